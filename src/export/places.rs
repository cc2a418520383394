//! A book's catalogue of places.

use serde_json::{Map, Value as Json};

use super::{Document, Grid, Report, Row};
use crate::{
    PROGRAM,
    place::{Authority, Listing, Site},
    sexagesimal::MINUTES,
    system::System,
    text::fold,
};

const HEADINGS: &str = "place|heading|meridian|pole|note";

/// A place that is asked for by name.
pub struct Sought<'a> {
    pub name: &'a str,
    /// As a calculation would take it, if the name is that of one town.
    pub site: Option<Site>,
}

impl Sought<'_> {
    pub fn admits(&self, entry: &Listing) -> bool {
        match &self.site {
            Some(site) => site.name() == Some(entry.place),
            None => [entry.place, entry.heading].iter().any(|own| fold(own).contains(&fold(self.name))),
        }
    }
}

/// The whole catalogue, or what it has of one place.
pub fn document(system: &System, sought: Option<&Sought>) -> Document {
    let figure = |figure: Option<(crate::Sexagesimal, Authority)>| match figure {
        Some((figure, Authority::Book)) => figure.to_string(),
        Some((figure, authority)) => format!("{figure} ({})", authority.id()),
        None => String::new(),
    };
    let mut rows: Vec<[String; 5]> = (system.catalogue.entries().iter())
        .filter(|entry| sought.is_none_or(|sought| sought.admits(entry)))
        .map(|entry| {
            let meridian = figure(entry.meridian.map(|(hours, from)| (hours.exact(), from)));
            let pole = figure(entry.pole.map(|(angle, from)| (angle.exact(), from)));
            [entry.place.into(), entry.heading.into(), meridian, pole, entry.note.into()]
        })
        .collect();
    if let Some(site) = sought
        .and_then(|sought| sought.site.as_ref())
        .filter(|_| rows.iter().all(|[_, _, meridian, pole, _]| meridian.is_empty() || pole.is_empty()))
    {
        let [meridian, pole] =
            [(site.east.exact(), site.meridian_from), (site.pole.round(MINUTES).exact(), site.pole_from)];
        let note = if rows.is_empty() { "Not in the book's catalogue." } else { "As a calculation takes it." };
        let name = site.name().unwrap_or_default().into();
        rows.push([name, String::new(), figure(Some(meridian)), figure(Some(pole)), note.into()]);
    }
    let entry = |row: &[String; 5]| {
        HEADINGS.split('|').map(String::from).zip(row.clone().map(Json::from)).collect::<Map<_, _>>()
    };
    let json = rows.iter().map(entry).collect();
    let mut citation = vec![
        format!("{}; {PROGRAM}", system.source),
        format!("Meridians are in hours east of {}.", system.catalogue.home),
    ];
    citation.extend(sought.and_then(|sought| sought.site.as_ref()?.framing_in_full()));
    Document::new(
        Report::new("Places", citation, Grid::new(HEADINGS, rows.into_iter().map(|row| Row::Cells(row.into())))),
        json,
    )
}
