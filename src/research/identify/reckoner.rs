//! What one system gives for an author's dates.

use crate::held::Held;
use std::collections::BTreeMap;

use super::offset::{Prior, Timing};
use crate::{
    reckon::{Context, Request, Worksheet},
    sexagesimal::{Hours, centred},
    source::{
        Quantity,
        almanac::{Position, SiteNamed},
    },
    sphere::{declination, horizon::Allowance},
    system::{Options, Question, Subject, System, subject},
    table::Marks,
    time::Clock,
    worksheet::{Method, Role},
};

/// A body's motion is taken over so many hours either way, so that a book's last place does not disturb it.
const REACH: f64 = 18.0;

/// One system's way of reckoning each body at each place.
pub struct Reckoner {
    pub system: Held<System>,
    pub prior: Prior,
    /// Of its sites, in degrees east of Greenwich.
    longitude: f64,
    /// In an altitude.
    allowance: Allowance,
    questions: BTreeMap<(&'static str, usize), Question>,
}

/// A way of taking a figure that a source seldom states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Way {
    pub clock: Clock,
    /// Of the Moon's node: whether it is equated, or mean.
    pub is_equated: bool,
}

impl Way {
    pub const PLAIN: Self = Self { clock: Clock::Apparent, is_equated: false };
}

/// How a residual goes with the offset: a parabola, which holds the Moon to a minute of arc for a day either way.
#[derive(Clone, Copy, Debug)]
pub struct Track {
    /// The offset at which the rest are taken.
    pub from: f64,
    /// The author's figure less the system's, in degrees.
    pub arc: f64,
    /// The body's motion in an hour, and the gain of that in an hour.
    pub hourly: f64,
    pub gain: f64,
    /// What an hour that is not known adds to the scatter.
    pub doubt: f64,
}

impl Track {
    /// The residual at an offset.
    pub fn at(&self, offset: f64) -> f64 {
        centred(self.arc - (self.hourly + self.gain * (offset - self.from) / 2.0) * (offset - self.from))
    }

    /// The offset at which the figure is exact. Near a station there may be none, and then this is wild.
    pub fn root(&self) -> f64 {
        (0..3).fold(self.from, |offset, _| offset + self.at(offset) / (self.hourly + self.gain * (offset - self.from)))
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
        system: &Held<System>,
        positions: &[Position],
        sites: &[SiteNamed],
        timing: Timing,
        context: &Context,
    ) -> Self {
        let question = |(key @ (_, site), body): ((&'static str, usize), &'static Subject)| {
            let own = at_site(request.about(body), sites.get(site));
            // Where no place is named, each book is at its own.
            let own = if own.place.is_given() {
                own.in_system(system.clone())
            } else {
                Request { system: system.clone(), ..own }
            };
            Some((key, own.question(context).ok()?))
        };
        let keys: BTreeMap<_, _> = positions.iter().map(|own| (key(own), own.body)).collect();
        let is_placed = request.place.is_given() || keys.keys().all(|&(_, site)| named(sites.get(site)).is_some());
        let questions: BTreeMap<_, _> = keys.into_iter().filter_map(question).collect();
        let longitude = questions.values().map(|own| own.site.longitude).sum::<f64>() / questions.len().max(1) as f64;
        Self {
            system: system.clone(),
            prior: Prior::new(longitude, system.leeway().meridian, is_placed, timing),
            longitude,
            allowance: request.options.allowance,
            questions,
        }
    }

    /// The same questions, put by a `method` to a system that has the same books.
    pub fn in_system(&self, system: Held<System>, method: Method) -> Self {
        let mut questions = self.questions.clone();
        questions.values_mut().for_each(|own| (own.system, own.method) = (system.clone(), method));
        Self { system, prior: self.prior.clone(), questions, ..*self }
    }

    /// How much later its times are than another's. They are the same if a place is named; if not, each is at its book's.
    pub fn hours_east_of(&self, other: &Self) -> f64 {
        if self.prior.is_placed { 0.0 } else { (self.longitude - other.longitude) / 15.0 }
    }

    pub fn has(&self, position: &Position) -> bool {
        self.questions.contains_key(&key(position))
    }

    fn question(&self, position: &Position, clock: Clock, offset: f64) -> Option<Question> {
        let mut question = self.questions.get(&key(position))?.at(position.moment + Hours::from_f64(offset));
        question.clock = clock;
        Some(question)
    }

    /// The equation of the node, if the system has one; and whether its own node includes it.
    fn of_node(&self, position: &Position, offset: f64) -> Option<(f64, bool, Marks)> {
        let worksheet = Worksheet::unchecked(self.question(position, Clock::Apparent, offset)?, Vec::new()).ok()?;
        worksheet.steps.all().iter().find_map(|step| match step.term.role {
            Role::OfNode(is_included) => Some((step.value.to_f64(), is_included, step.origin.marks())),
            _ => None,
        })
    }

    /// The ways in which a figure may be meant. One date cannot tell the clock from the meridian.
    pub fn ways(&self, position: &Position, is_of_one_date: bool) -> Vec<Way> {
        let other = match position.body == &subject::NODE {
            true => self.of_node(position, 0.0).map(|_| Way { is_equated: true, ..Way::PLAIN }),
            false => (!is_of_one_date).then_some(Way { clock: Clock::Mean, ..Way::PLAIN }),
        };
        [Way::PLAIN].into_iter().chain(other).collect()
    }

    /// The system's figure, and what it rests on. A declination is by its own obliquity, with so many degrees `added`.
    pub fn figure(&self, position: &Position, way: Way, offset: f64, added: f64) -> Option<(f64, Marks)> {
        let question = self.question(position, way.clock, offset)?;
        let (longitude, latitude) = question.place_of(position.body)?;
        let of_node = (position.body == &subject::NODE).then(|| self.of_node(position, offset)).flatten();
        let (equation, marks) = match of_node {
            Some((equation, false, marks)) if way.is_equated => (equation, marks),
            Some((equation, true, _)) if !way.is_equated => (-equation, Marks::NONE),
            _ => (0.0, Marks::NONE),
        };
        let figure = match (position.quantity, longitude.peek().to_f64() + equation, latitude.peek().to_f64()) {
            (Quantity::Longitude, longitude, _) => longitude.rem_euclid(360.0),
            (Quantity::Latitude, _, latitude) => latitude,
            (Quantity::Declination, longitude, latitude) => {
                declination(longitude, latitude, question.obliquity()?.peek().to_f64() + added)
            }
            (Quantity::Altitude, longitude, latitude) => {
                let obliquity = question.obliquity()?.peek().to_f64();
                let [with, without] = [added, 0.0].map(|own| declination(longitude, latitude, obliquity + own));
                self.altitude(position, way.clock, offset)? + with - without
            }
        };
        Some((figure, [longitude.origin().marks(), marks].into_iter().collect()))
    }

    /// The observer knew his own hour, so an offset moves only the meridian.
    fn altitude(&self, position: &Position, clock: Clock, offset: f64) -> Option<f64> {
        let mut question = self.question(position, clock, 0.0)?;
        question.site.east = question.site.east - Hours::from_f64(offset);
        question.site.longitude -= 15.0 * offset;
        question.options = Options { body: Some(position.body), allowance: self.allowance, ..question.options };
        let key = if position.has_hour { "altitude" } else { "meridian_altitude" };
        Some(question.figure_of(&subject::HORIZON, key)?.peek().to_f64())
    }

    /// In degrees, at a figure's date.
    pub fn obliquity(&self, position: &Position) -> Option<f64> {
        Some(self.question(position, Clock::Apparent, 0.0)?.obliquity()?.peek().to_f64())
    }

    /// The author's figure less the system's. One that it lacks is as far off as can be.
    pub fn residual(&self, position: &Position, way: Way, offset: f64) -> f64 {
        self.figure(position, way, offset, 0.0).map_or(180.0, |(figure, _)| centred(position.value - figure))
    }

    /// About the offset `from`. If each figure has an hour of its own, no offset counts, and its motion is a doubt.
    pub fn track(&self, position: &Position, way: Way, from: f64) -> Track {
        let from = self.prior.of_each().map_or(from, |each| each.hours);
        let [before, arc, after] = [-REACH, 0.0, REACH].map(|hours| self.residual(position, way, from + hours));
        let (earlier, later) = (centred(before - arc) / REACH, centred(arc - after) / REACH);
        let (hourly, gain) = ((earlier + later) / 2.0, (later - earlier) / REACH);
        match self.prior.of_each() {
            Some(each) => Track { from, arc, hourly: 0.0, gain: 0.0, doubt: each.uncertainty * hourly.abs() },
            None => Track { from, arc, hourly, gain, doubt: 0.0 },
        }
    }
}
