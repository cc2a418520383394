//! A figure from the user's source, set beside the systems'. It is shown only where the same thing is compared.

use serde::{Deserialize, Serialize};

use super::compare::{Comparison, Quantity, Rivals};
use crate::{
    error::Error,
    place::parse_latitude,
    sexagesimal::{Hours, Unit, read_with_colons},
    system::{
        Field,
        subject::{CONJUNCTION, OCCULTATION, STAR},
    },
    text::{choose, loose, quoted},
    time::{Calendar, parse_hour},
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Observed {
    pub subject: String,
    /// Its key in a result.
    pub quantity: String,
    pub place: String,
    /// Julian, in local apparent time. For an event it is the day alone.
    #[serde(deserialize_with = "loose")]
    pub date: String,
    /// As it was typed.
    #[serde(deserialize_with = "loose")]
    pub figure: String,
    /// Who reports it, and where.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub source: String,
}

pub fn read(text: &str, quantity: Quantity) -> Result<f64, Error> {
    if quantity.is_hour {
        let no_hour = || invalid!("{} is no hour; write it as 13:30, 1:30 pm or 1;30 from noon.", quoted(text));
        return parse_hour(text).map(Hours::to_f64).ok_or_else(no_hour);
    }
    let with_a_side = || parse_latitude(text, "").ok().filter(|_| quantity.unit == Unit::Equation);
    let figure = read_with_colons(text)
        .map(|own| own.to_f64())
        .or_else(|cause| Ok::<_, Error>(with_a_side().ok_or(cause)?.to_f64()))?;
    let (range, form) = match quantity.unit {
        Unit::Hours => (0.0..=24.0, "a duration is from 00:00 to 24:00"),
        Unit::Digits => (0.0..=24.0, "digits are from 0 to 24"),
        Unit::Longitude => (0.0..=360.0, "a longitude is from 0 to 360, or as Taurus 12;20"),
        Unit::Arc => (0.0..=360.0, "it is from 0 to 360"),
        _ => (-90.0..=90.0, "it is from -90 to 90"),
    };
    if range.contains(&figure) { Ok(figure) } else { Err(invalid!("That is out of range: {form}.")) }
}

impl Observed {
    /// What a figure for this quantity would be kept as, `days` from the date compared.
    fn blank(rivals: &Rivals, comparison: &Comparison, quantity: Quantity, days: i64) -> Self {
        let date = match rivals.is_search() {
            true => (comparison.moment + Hours::DAY * days).day().julian().iso(),
            false => comparison.moment.write(Calendar::Julian),
        };
        let (sky, (body, other)) = (&rivals.sky, rivals.sky.bodies());
        let subject = match sky.offer.subject {
            own if own == &STAR || [body, other].contains(&&STAR) && sky.offer.reads(Field::Star) => {
                let (kind, star) = (
                    if own == &CONJUNCTION { sky.options.aspect.id() } else { own.id },
                    sky.star().map_or("", |own| &own.name),
                );
                if own == &CONJUNCTION {
                    format!("{kind} of {} and {star}", body.id)
                } else {
                    format!("{kind} of {star}")
                }
            }
            own if own == &OCCULTATION => format!("{} of {}", own.id, other.id),
            own if own == &CONJUNCTION => format!("{} of {} and {}", sky.options.aspect.id(), body.id, other.id),
            own if sky.offer.reads(Field::Body) && !sky.offer.reads(Field::Target) => {
                format!("{} of {}", own.id, body.id)
            }
            own => own.id.into(),
        };
        let (figure, source) = Default::default();
        Self { subject, quantity: quantity.key.into(), place: rivals.place(), date, figure, source }
    }

    /// From `middle=11:20`.
    pub fn typed(text: &str, source: &str, rivals: &Rivals, comparison: &Comparison) -> Result<Self, Error> {
        let (key, figure) = text.split_once('=').unwrap_or((comparison.quantities[0].key, text));
        let quantity = choose(key.trim(), &comparison.quantities, |own| own.key)?;
        read(figure.trim(), quantity)?;
        Ok(Self { figure: figure.trim().into(), source: source.into(), ..Self::blank(rivals, comparison, quantity, 0) })
    }

    /// Whether the two are of the same thing.
    pub fn is_of(&self, other: &Self) -> bool {
        [&self.subject, &self.quantity, &self.place, &self.date]
            == [&other.subject, &other.quantity, &other.place, &other.date]
    }

    /// The one `among` these that is for this quantity, or else a blank. Books may put one event on different days.
    pub fn of(rivals: &Rivals, comparison: &Comparison, quantity: Quantity, among: &[Self]) -> Self {
        let blanks = [0, -1, 1].map(|days| Self::blank(rivals, comparison, quantity, days));
        among.iter().find(|own| blanks.iter().any(|blank| own.is_of(blank))).unwrap_or(&blanks[0]).clone()
    }
}

impl Comparison {
    /// Takes up those `among` these that are of what is compared.
    pub fn observe(&mut self, rivals: &Rivals, among: &[Observed]) {
        let (mut figures, mut sources) = (Vec::new(), Vec::new());
        for (index, &quantity) in self.quantities.iter().enumerate() {
            let own = Observed::of(rivals, self, quantity, among);
            let figure = read(&own.figure, quantity);
            let unread = figure.as_ref().err().filter(|_| !own.figure.is_empty());
            sources.extend(unread.map(|cause| format!("its {} is left out. {cause}", quantity.key)));
            let figure = figure.ok();
            // An hour is of the day that brings it nearest the sky's.
            let sky = self.sky[index].filter(|_| quantity.is_hour);
            figures.push(figure.map(|figure| figure + 24.0 * ((sky.unwrap_or(figure) - figure) / 24.0).round()));
            sources.extend(Some(own.source).filter(|own| !own.is_empty() && !sources.contains(own)));
        }
        (self.observed, self.observers) =
            (if figures.iter().any(Option::is_some) { figures } else { Vec::new() }, sources);
    }
}
