//! A book's catalogue of places.

use serde_json::{Map, Value as Json};

use super::{Document, Grid, Report, Row};
use crate::{PROGRAM, place::Authority, system::System};

const HEADINGS: &str = "place|heading|meridian|pole|note";

pub fn document(system: &System) -> Document {
    let figure = |figure: Option<(crate::Sexagesimal, Authority)>| match figure {
        Some((figure, Authority::Book)) => figure.to_string(),
        Some((figure, authority)) => format!("{figure} ({})", authority.id()),
        None => String::new(),
    };
    let rows: Vec<[String; 5]> = (system.catalogue.entries().iter())
        .map(|entry| {
            let meridian = figure(entry.meridian.map(|(hours, from)| (hours.exact(), from)));
            let pole = figure(entry.pole.map(|(angle, from)| (angle.exact(), from)));
            [entry.place.into(), entry.heading.into(), meridian, pole, entry.note.into()]
        })
        .collect();
    let entry = |row: &[String; 5]| {
        HEADINGS.split('|').map(String::from).zip(row.clone().map(Json::from)).collect::<Map<_, _>>()
    };
    let json = rows.iter().map(entry).collect();
    let citation = vec![
        format!("{}; {PROGRAM}", system.source),
        format!("Meridians are in hours east of {}.", system.catalogue.home),
    ];
    Document::new(
        Report::new("Places", citation, Grid::new(HEADINGS, rows.into_iter().map(|row| Row::Cells(row.into())))),
        json,
    )
}
