//! A list of stars.

use serde_json::{Value as Json, json};

use super::{Document, Grid, Report, Row, citation_of, json, resting_on};
use crate::{
    research::stars::{Placed, StarList},
    sexagesimal::{Notation, Unit, Value},
    system::Frame,
    table::Provenance,
};

const DATA: &str = "name|designation|magnitude|longitude|latitude|right_ascension|declination|place_from";
const CREDIT: &str = "The bright stars are from the Bright Star Catalogue (Hoffleit and Warren, 1991), with the IAU's names. \
    Their period names are model-recalled.";

/// Whose its place is.
fn whose(own: &Placed) -> &'static str {
    match (own.star.frame, own.star.longitude.1) {
        (Frame::Moving(_), _) | (_, Some(Provenance::Modern)) => "modern",
        (_, None) => "yours",
        _ => "book",
    }
}

fn other_names(own: &Placed) -> Vec<&'static str> {
    own.bright.into_iter().flat_map(|own| own.names()).filter(|&name| name != own.star.name).collect()
}

pub fn document(list: &StarList, notation: Notation) -> Document {
    let question = &list.question;
    let row = |own: &Placed| {
        let [longitude, latitude] = [(0, Unit::Longitude), (1, Unit::Equation)]
            .map(|(at, unit)| Value::usual(own.place[at], unit).write(notation));
        let magnitude = own.bright.map(|own| format!("{:.1}", own.magnitude)).unwrap_or_default();
        let names = other_names(own).into_iter().take(2).collect::<Vec<_>>().join(", ");
        Row::Cells(vec![own.star.name.to_string(), magnitude, longitude, latitude, whose(own).into(), names])
    };
    let record = |own: &Placed| {
        let [longitude, latitude, ascension, declination] = own.place.map(|own| own.to_f64());
        json!({
            "name": own.star.name, "designation": own.bright.map(|own| own.designation), "other_names": other_names(own),
            "number": own.bright.map(|own| own.number), "magnitude": own.bright.map(|own| own.magnitude),
            "longitude": longitude, "latitude": latitude, "right_ascension": ascension, "declination": declination,
            "place_from": whose(own), "rests_on": own.marks.ids(),
        })
    };
    let records: Vec<Json> = list.stars.iter().map(record).collect();
    let data = Grid::new(
        DATA,
        records.iter().map(|own| Row::Cells(DATA.split('|').map(|key| json::cell(&own[key])).collect())),
    );
    let mut notes = Vec::from_iter(list.faults.iter().map(|own| format!("Not read: {own}.")));
    let year = question.system.book.year_of_stars;
    notes.extend(
        (!question.system.is_sky)
            .then(|| format!("A modern place is that for {year}, carried to the date by the book's precession.")),
    );
    notes.extend([CREDIT.into()].into_iter().chain(resting_on(list.stars.iter().map(|own| own.marks).collect())));
    let title =
        format!("Stars, {}, {}", question.system.name, question.moment.day().date(question.shown_in).with_calendar());
    let mut citation = citation_of(question);
    citation.extend(question.system.book.warnings(&[question.moment.day()]).into_iter().map(String::from));
    let grid = Grid::new("star|>mag.|>longitude|>latitude|place|other names", list.stars.iter().map(row));
    Document {
        data: Some(data),
        ..Document::new(Report { notes, ..Report::new(title, citation, grid) }, records.into())
    }
}
