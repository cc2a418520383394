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
#[derive(Clone, Copy)]
enum Whose {
    Book,
    User,
    Modern,
}

fn whose(own: &Placed) -> Whose {
    match (own.star.frame, own.star.longitude.1) {
        (Frame::Moving(_), _) | (_, Some(Provenance::Modern)) => Whose::Modern,
        (_, None) => Whose::User,
        _ => Whose::Book,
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
        let magnitude = own.bright.map(|own| format!("{:.1}", (own.magnitude * 10.0).round() / 10.0 + 0.0));
        let is_designated = own.bright.is_some_and(|bright| bright.designation == own.star.name);
        let (short, period) = own.bright.map(|own| (own.in_short(), own.period_names().next())).unzip();
        let (name, short) = if is_designated { (short, None) } else { (Some(own.star.name.to_string()), short) };
        let name = name.unwrap_or_default() + [" (book)", " (yours)", ""][whose(own) as usize];
        let names = Vec::from_iter(short.into_iter().chain(period.flatten().map(String::from)));
        Row::Cells(vec![name, magnitude.unwrap_or_default(), longitude, latitude, names.join(", ")])
    };
    let record = |own: &Placed| {
        let [longitude, latitude, ascension, declination] = own.place.map(|own| own.to_f64());
        let whose = ["book", "yours", "modern"][whose(own) as usize];
        json!({
            "name": own.star.name, "designation": own.bright.map(|own| own.designation), "other_names": other_names(own),
            "number": own.bright.map(|own| own.number), "magnitude": own.bright.map(|own| own.magnitude),
            "longitude": longitude, "latitude": latitude, "right_ascension": ascension, "declination": declination,
            "place_from": whose, "rests_on": own.marks.ids(),
        })
    };
    let records: Vec<Json> = list.stars.iter().map(record).collect();
    let data = Grid::new(DATA, records.iter().map(|own| json::row(DATA, own)));
    let mut notes = Vec::from_iter(list.faults.iter().map(|own| format!("Not read: {own}.")));
    let year = question.system.book.year_of_stars;
    notes.extend([CREDIT.into()].into_iter().chain(resting_on(list.stars.iter().map(|own| own.marks).collect())));
    let title =
        format!("Stars, {}, {}", question.system.name, question.moment.day().date(question.shown_in).with_calendar());
    let mut citation = citation_of(question);
    citation.extend((!question.system.is_sky).then(|| {
        format!(
            "A star that is not marked has its modern place for {year}, carried to the date by the book's precession."
        )
    }));
    citation.extend(question.system.book.warnings(&[question.moment.day()]).into_iter().map(String::from));
    let grid = Grid::new("star|>mag.|>longitude|>latitude|also called", list.stars.iter().map(row));
    Document {
        data: Some(data),
        ..Document::new(Report { notes, ..Report::new(title, citation, grid) }, records.into())
    }
}
