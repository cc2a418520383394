//! What one system gives for an author's dates.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::offset::Prior;
use crate::{
    reckon::{Context, Request},
    sexagesimal::{Hours, centred},
    source::{
        Quantity,
        almanac::{Position, SiteNamed},
    },
    sphere::declination,
    system::{Question, Subject, System},
    table::Marks,
    time::Clock,
};

/// One system's way of reckoning each body at each place.
pub struct Reckoner {
    pub system: &'static System,
    pub prior: Prior,
    /// Of its sites, in degrees east of Greenwich.
    longitude: f64,
    questions: BTreeMap<(&'static str, usize), Question>,
}

/// An author's figure beside a system's.
#[derive(Clone, Copy, Debug)]
pub struct Residual {
    pub position: Position,
    /// The author's figure less the system's, in degrees.
    pub arc: f64,
    /// The body's motion in an hour.
    pub hourly: f64,
    /// How far a sound figure may be from ours, in degrees: by our reconstruction, and by an hour that is not known.
    pub doubt: f64,
}

/// How a residual goes with the offset: a parabola, which holds the Moon to a minute of arc for a day either way.
#[derive(Clone, Copy, Debug)]
pub struct Track {
    at_zero: Residual,
    /// The gain of the hourly motion in an hour.
    gain: f64,
}

impl Track {
    pub fn position(&self) -> &Position {
        &self.at_zero.position
    }

    pub fn at(&self, offset: f64) -> Residual {
        let Residual { arc, hourly, .. } = self.at_zero;
        let arc = centred(arc - (hourly + self.gain * offset / 2.0) * offset);
        Residual { arc, hourly: hourly + self.gain * offset, ..self.at_zero }
    }

    /// The offset at which the figure is exact. Near a station there may be none, and then this is wild.
    pub fn root(&self) -> f64 {
        (0..3).fold(0.0, |offset, _| {
            let Residual { arc, hourly, .. } = self.at(offset);
            offset + arc / hourly
        })
    }
}

fn key(position: &Position) -> (&'static str, usize) {
    (position.body.id, position.site)
}

/// None if the file names neither a place nor a meridian for it.
fn named(site: Option<&SiteNamed>) -> Option<&SiteNamed> {
    site.filter(|&site| *site != SiteNamed::default())
}

/// The file's own place, where it names one, overrules the request's.
pub fn at_site(mut request: Request, site: Option<&SiteNamed>) -> Request {
    if let Some(SiteNamed { place, meridian, .. }) = named(site) {
        (request.place.name, request.place.meridian) = (Some(place.clone()).filter(|name| !name.is_empty()), *meridian);
    }
    request
}

impl Reckoner {
    pub fn new(
        request: &Request,
        system: &'static System,
        positions: &[Position],
        sites: &[SiteNamed],
        context: &Context,
    ) -> Self {
        let question = |(key @ (_, site), body): ((&'static str, usize), &'static Subject)| {
            let own = at_site(request.about(body), sites.get(site));
            // Where no place is named, each book is at its own.
            let own = if own.place.is_given() { own.in_system(system) } else { Request { system, ..own } };
            Some((key, own.question(context).ok()?))
        };
        let keys: BTreeMap<_, _> = positions.iter().map(|own| (key(own), own.body)).collect();
        let is_placed = request.place.is_given() || keys.keys().all(|&(_, site)| named(sites.get(site)).is_some());
        let questions: BTreeMap<_, _> = keys.into_iter().filter_map(question).collect();
        let longitude = questions.values().map(|own| own.site.longitude).sum::<f64>() / questions.len().max(1) as f64;
        Self { system, prior: Prior::new(longitude, system.leeway.meridian, is_placed), longitude, questions }
    }

    /// How much later its times are than another's. They are the same if a place is named; if not, each is at its book's.
    pub fn hours_east_of(&self, other: &Self) -> f64 {
        if self.prior.is_placed { 0.0 } else { (self.longitude - other.longitude) / 15.0 }
    }

    pub fn has(&self, position: &Position) -> bool {
        match position.quantity {
            Quantity::Longitude => self.questions.contains_key(&key(position)),
            _ => self.figure(position, Clock::Apparent, 0.0, 0.0).is_some(),
        }
    }

    /// The system's figure, and what it rests on. A declination is by its own obliquity, with so many degrees `added`.
    pub fn figure(&self, position: &Position, clock: Clock, offset: f64, added: f64) -> Option<(f64, Marks)> {
        let mut question = self.questions.get(&key(position))?.at(position.moment + Hours::from_f64(offset));
        question.clock = clock;
        let (longitude, latitude) = question.place_of(position.body)?;
        let figure = match (position.quantity, longitude.peek().to_f64(), latitude.peek().to_f64()) {
            (Quantity::Longitude, longitude, _) => longitude,
            (Quantity::Latitude, _, latitude) => latitude,
            (Quantity::Declination, longitude, latitude) => {
                declination(longitude, latitude, question.obliquity()?.peek().to_f64() + added)
            }
        };
        Some((figure, longitude.origin().marks()))
    }

    /// In degrees, at a figure's date.
    pub fn obliquity(&self, position: &Position) -> Option<f64> {
        Some(self.questions.get(&key(position))?.at(position.moment).obliquity()?.peek().to_f64())
    }

    /// The author's figure less the system's, and what the system's rests on. One that it lacks is as far off as can be.
    pub fn residual(&self, position: &Position, clock: Clock, offset: f64) -> (f64, Marks) {
        let figure = self.figure(position, clock, offset, 0.0);
        figure.map_or((180.0, Marks::NONE), |(figure, marks)| (centred(position.value - figure), marks))
    }

    /// The body's motion in an hour.
    pub fn hourly(&self, position: &Position, clock: Clock, offset: f64) -> f64 {
        let [before, after] = [-1.0, 1.0].map(|hours| self.residual(position, clock, offset + hours).0);
        centred(before - after) / 2.0
    }

    pub fn tracks(&self, positions: &[Position], clock: Clock) -> Vec<Track> {
        let track = |&position: &Position| {
            let [before, arc, after] = [-24.0, 0.0, 24.0].map(|hours| self.residual(&position, clock, hours).0);
            let (yesterday, today) = (centred(before - arc) / 24.0, centred(arc - after) / 24.0);
            let at_zero = Residual {
                position,
                arc,
                hourly: (yesterday + today) / 2.0,
                doubt: self.system.leeway.of(position.body),
            };
            Track { at_zero, gain: (today - yesterday) / 24.0 }
        };
        positions.par_iter().map(track).collect()
    }
}
