//! A list of transits or of occultations.

use serde_json::Value as Json;

use super::{Document, Grid, Report, Row, citation_of, citing::in_rows, json, resting_on};
use crate::{
    eclipse::{Cover, Covering, Event},
    reckon::Span,
    research::coverings::Coverings,
    sexagesimal::{Angle, Notation, Unit, Value},
    system::{Outcome, Question},
    table::{Marks, Provenance},
};

/// For a spreadsheet: the names and the decimal figures of JSON.
const DATA: &str = "date|body|kind|begins|middle|ends|least_distance|miss|visibility|light|calendar|rests_on";

fn arc(arc: Angle, notation: Notation) -> String {
    Value::usual(arc, Unit::Angle).write(notation)
}

/// `Occultations of Spica, and approaches within 0;15,0`
pub fn describe(asked: &Coverings) -> String {
    let names =
        Vec::from_iter(asked.questions.iter().map(|own| own.names()[usize::from(asked.cover == Cover::Occultation)]));
    let of = asked.magnitude.map_or_else(|| names.join(" and "), |own| format!("planets and stars to magnitude {own}"));
    let near = (asked.within() > Angle::ZERO)
        .then(|| format!(", and approaches within {}", arc(asked.within(), Notation::Sexagesimal)));
    format!("{}s of {of}{}", crate::text::capitalised(asked.cover.id()), near.unwrap_or_default())
}

fn mark(own: &Covering) -> &'static str {
    if own.origins.whole().marks().of_tables().contains(Provenance::Conjectural) { "c" } else { "" }
}

/// What its stars rest on. Each has a caveat of its own, and they would fill a page.
fn of_stars(asked: &Coverings) -> Option<String> {
    let is_modern = |own: &Question| own.star.as_ref().is_some_and(|own| own.longitude.1 == Some(Provenance::Modern));
    let year = asked.questions[0].system.book.year_of_stars;
    (asked.magnitude.is_some() && asked.questions.iter().any(is_modern))
        .then(|| format!("A star that neither the book nor your file has stands at its modern place for {year}, carried by the book's precession."))
}

/// Those `found` in so much of the span as was searched.
pub fn document(asked: &Coverings, searched: Span, found: &[Covering], notation: Notation) -> Document {
    let (calendar, is_transit) = (searched.calendar, asked.cover == Cover::Transit);
    let question = &Question {
        star: asked.questions[0].star.clone().filter(|_| asked.magnitude.is_none()),
        ..asked.questions[0].clone()
    };
    let row = |own: &Covering| {
        let [begins, middle, ends] = [Event::Begins, Event::Middle, Event::Ends]
            .map(|event| own.at(event).map(|own| own.hour_and_minute()).unwrap_or_default());
        let miss = if own.is_covered() { String::new() } else { arc(own.miss(), notation) };
        let seen = format!(
            "{}{}",
            own.visibility().id(),
            if is_transit { String::new() } else { format!(", {}", own.light()) }
        );
        let north = Value::usual(own.north(), Unit::Equation).write(notation);
        Row::Cells(vec![
            own.day().date(calendar).to_string(),
            own.name.clone(),
            begins,
            middle,
            ends,
            north,
            miss,
            seen,
            mark(own).into(),
        ])
    };
    let mut caveats: Vec<String> =
        searched.warnings(&question.system).into_iter().map(String::from).chain(of_stars(asked)).collect();
    caveats.extend(
        (!question.system.is_sky)
            .then(|| "The procedure is ours, on the system's own places, parallaxes and sizes.".into()),
    );
    let marks: Marks = found.iter().map(|own| own.origins.whole().marks()).collect();
    let title = format!("{}, {}, {}", describe(asked), question.system.name, searched.describe());
    let citation = [citation_of(question), vec!["Local apparent time.".into()], caveats.clone()].concat();
    let mut notes = vec![format!(
        "North is the least distance from the {}'s centre. A close approach has no contacts, and misses the limb by so much.",
        asked.cover.disc()
    )];
    notes.extend((!is_transit).then(|| "Those that are wholly below the horizon are left out.".into()));
    notes.extend(
        found.iter().any(|own| !mark(own).is_empty()).then(|| "A row marked c rests partly on conjecture.".into()),
    );
    notes.extend(resting_on(marks));
    let grid = Grid::new("date|body|>begins|>middle|>ends|>north|>miss|seen|", found.iter().map(row));

    caveats.extend(question.caveats().map(String::from));
    let result = |own: &Covering| {
        let result = json::result(&Outcome::Covering(Box::new(own.clone())));
        json::in_a_list(result, question, caveats.iter().map(String::as_str), own.origins.whole().marks())
    };
    let results: Vec<Json> = found.iter().map(result).collect();
    let record = |(own, result): (&Covering, &Json)| {
        let cell = |key: &str| match key {
            "date" => in_rows(own.day().date(calendar)),
            "calendar" => calendar.id().into(),
            "rests_on" => own.origins.whole().marks().ids().join(" "),
            _ => json::cell(&result[key]),
        };
        Row::Cells(DATA.split('|').map(cell).collect())
    };
    let data = Some(Grid::new(DATA, found.iter().zip(&results).map(record)));
    Document { data, ..Document::new(Report { notes, ..Report::new(title, citation, grid) }, results.into()) }
}
