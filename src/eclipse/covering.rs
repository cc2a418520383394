//! A small body and a large disc: a planet before the Sun, or a star or a planet behind the Moon.

use super::{Contact, Event, Scene, Visibility, circumstances::Origins};
use crate::{
    sexagesimal::{Angle, Hours, Point, SECONDS, centred, cis, sin},
    sphere::{
        Zenith, crossing,
        horizon::{displaced, flattened, refraction},
    },
    time::{Day, Moment},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cover {
    Transit,
    Occultation,
}

impl Cover {
    pub fn id(self) -> &'static str {
        ["transit", "occultation"][self as usize]
    }

    /// Whose the disc is.
    pub fn disc(self) -> &'static str {
        ["Sun", "Moon"][self as usize]
    }

    /// So many hours from the conjunction hold every contact, even with Ptolemy's parallax.
    fn reach(self) -> f64 {
        [36.0, 7.0][self as usize]
    }
}

/// One body in the hours about the conjunction, from the centre of the Earth.
#[derive(Clone, Copy, Debug)]
pub struct Path {
    /// Its longitude and latitude at the conjunction, and the first and second terms of their hourly change.
    pub terms: [Point; 3],
    /// Its horizontal parallax, and what that gains in an hour.
    pub parallax: [f64; 2],
    pub radius: f64,
}

impl Path {
    fn place(&self, hours: f64) -> Point {
        self.terms[0] + hours * (self.terms[1] + hours * self.terms[2])
    }

    /// Its longitude and latitude for an `eye`, and its semidiameter.
    fn seen(&self, hours: f64, eye: [f64; 3]) -> (f64, f64, f64) {
        let (place, parallax) = (self.place(hours), self.parallax[0] + hours * self.parallax[1]);
        let (longitude, latitude, enlarged) = displaced((place.x, place.y), eye.map(|own| own * sin(parallax)));
        (longitude, latitude, enlarged * if self.parallax[0] > 0.0 { parallax / self.parallax[0] } else { 1.0 })
    }
}

/// The two as they are seen from a place. Hours count from their conjunction.
#[derive(Clone, Copy, Debug)]
pub struct Passing {
    pub cover: Cover,
    /// Local apparent time.
    pub conjunction: Moment,
    pub disc: Path,
    pub body: Path,
    pub scene: Scene,
    /// Whether to allow for the Earth's flattening, and the Moon's greater size when it is high. No book does.
    pub refined: bool,
}

impl Passing {
    fn sun(&self, hours: f64) -> f64 {
        self.scene.sun.to_f64() + hours / 24.0
    }

    fn zenith(&self, hours: f64, pole: f64) -> Zenith {
        Zenith::at(self.conjunction.hour().to_f64() + hours, self.sun(hours), self.scene.obliquity.to_f64(), pole)
    }

    fn eye(&self, hours: f64) -> [f64; 3] {
        let pole = self.scene.pole.to_f64();
        let (pole, radius) = if self.refined { flattened(pole) } else { (pole, 1.0) };
        self.zenith(hours, pole).direction().map(|own| radius * own)
    }

    fn apart_from(&self, hours: f64, eye: [f64; 3]) -> (Point, f64) {
        let (disc, body) = (self.disc.seen(hours, eye), self.body.seen(hours, eye));
        let (east, own, other) = (cis(centred(body.0 - disc.0)), cis(body.1), cis(disc.1));
        let across = Point::new(own.x * east.y, own.y * other.x - own.x * other.y * east.x);
        let arc = Point::new(own.y * other.y + own.x * other.x * east.x, across.length()).arg();
        (arc * cis(across.arg()), if self.refined { disc.2 } else { 1.0 })
    }

    /// The body's centre from the disc's, x to the east and y to the north; and how many times its true size the disc looks.
    pub fn seen(&self, hours: f64) -> (Point, f64) {
        self.apart_from(hours, self.eye(hours))
    }

    /// What parallax adds to that.
    pub fn parallax(&self, hours: f64) -> Point {
        self.seen(hours).0 - self.apart_from(hours, [0.0; 3]).0
    }

    pub fn nearest(&self) -> f64 {
        let (reach, distance) = (self.cover.reach(), |hours| self.seen(hours).0.length());
        crossing(-reach, reach, 20, |hours| distance(hours + 0.002) - distance(hours - 0.002))
    }

    /// When the centres are so far apart, before the `middle` (`side` -1) or after it (1).
    pub fn touching(&self, middle: f64, side: f64, reach: f64) -> f64 {
        let at_middle = self.seen(middle).1;
        crossing(middle, middle + side * self.cover.reach(), 20, |hours| {
            let (apart, enlarged) = self.seen(hours);
            apart.length() - reach - self.disc.radius * (enlarged - at_middle)
        })
    }

    fn hours(&self, moment: Moment) -> f64 {
        (moment - self.conjunction).to_f64()
    }
}

/// A transit or an occultation; or, with no contact but its middle, a close approach.
#[derive(Clone, Debug)]
pub struct Covering {
    /// The small body's.
    pub name: String,
    pub passing: Passing,
    pub middle: Moment,
    /// In order, each with the body's centre from the disc's.
    pub contacts: Vec<Contact>,
    /// Between the centres.
    pub least: Angle,
    /// The semidiameters of the disc and of the body, at the middle.
    pub radii: [Angle; 2],
    /// The digits' are those of the least distance.
    pub origins: Origins,
}

impl Covering {
    pub fn at(&self, event: Event) -> Option<Moment> {
        self.contacts.iter().find(|contact| contact.event == event).map(|contact| contact.moment)
    }

    pub fn is_covered(&self) -> bool {
        self.at(Event::Begins).is_some()
    }

    pub fn kind(&self) -> &'static str {
        if self.is_covered() { self.passing.cover.id() } else { "close approach" }
    }

    /// By how much the limbs pass clear of each other.
    pub fn miss(&self) -> Angle {
        if self.is_covered() { Angle::ZERO } else { (self.least - self.radii[0] - self.radii[1]).max(Angle::ZERO) }
    }

    /// With no margin it must be covered, and in sight. With one, the limbs must come `within` that, at any altitude.
    pub fn counts(&self, within: Angle) -> bool {
        if within == Angle::ZERO { self.is_covered() && !self.is_unseen() } else { self.miss() < within }
    }

    /// The least distance, which is less than nought if the body passes to the south of the centre.
    pub fn north(&self) -> Angle {
        self.least.negated_if(self.body_at(self.middle).y < 0.0)
    }

    /// The day of the middle, from whose midnight all its hours are counted.
    pub fn day(&self) -> Day {
        self.middle.round(SECONDS).day()
    }

    /// From its first contact to its last; an approach is followed for a while to either side.
    pub fn course(&self) -> [Moment; 2] {
        let about = Hours::minutes(if self.passing.cover == Cover::Transit { 180 } else { 30 });
        [self.at(Event::Begins).unwrap_or(self.middle - about), self.at(Event::Ends).unwrap_or(self.middle + about)]
    }

    pub fn body_at(&self, moment: Moment) -> Point {
        self.passing.seen(self.passing.hours(moment)).0
    }

    /// The body's, in degrees: with its parallax, without refraction.
    pub fn altitude_at(&self, moment: Moment) -> f64 {
        let (own, hours) = (&self.passing, self.passing.hours(moment));
        let (longitude, latitude, _) = own.body.seen(hours, own.eye(hours));
        own.zenith(hours, own.scene.pole.to_f64()).seen_from(longitude, latitude).altitude()
    }

    fn above(&self, altitude: impl Fn(f64) -> f64) -> Visibility {
        let [begins, ends] = if self.is_covered() { self.course() } else { [self.middle; 2] };
        Visibility::between(begins, ends, |moment| altitude(self.altitude_at(moment)))
    }

    /// With refraction.
    pub fn visibility(&self) -> Visibility {
        self.above(|own| own + refraction(own))
    }

    /// Whether it is an occultation more than a degree under the horizon, where no part of the Moon is seen.
    pub fn is_unseen(&self) -> bool {
        self.passing.cover == Cover::Occultation && self.above(|own| own + 1.0) == Visibility::Unseen
    }

    /// By the Sun's depth at the middle. Twilight ends at 12°.
    pub fn light(&self) -> &'static str {
        let (own, hours) = (&self.passing, self.passing.hours(self.middle));
        match own.zenith(hours, own.scene.pole.to_f64()).seen_from(own.sun(hours), 0.0).altitude() {
            0.0.. => "day",
            ..-12.0 => "night",
            _ => "twilight",
        }
    }

    /// How far the disc is east of the Sun.
    pub fn elongation(&self) -> f64 {
        centred(self.passing.disc.terms[0].x - self.passing.sun(0.0))
    }

    pub fn name_of(&self, event: Event) -> &'static str {
        match (event, self.passing.cover) {
            (Event::Begins, _) => "begins",
            (Event::Closes, Cover::Transit) => "wholly on",
            (Event::Closes, _) => "wholly hidden",
            (Event::Middle, _) if self.is_covered() => "middle",
            (Event::Middle, _) => "nearest",
            (Event::Opens, Cover::Transit) => "leaving",
            (Event::Opens, _) => "shows again",
            (Event::Ends, _) => "ends",
        }
    }

    /// `transit of Venus`, `Spica near the Moon`
    pub fn title(&self) -> String {
        match self.is_covered() {
            true => format!("{} of {}", self.passing.cover.id(), self.name),
            false => format!("{} near the {}", self.name, self.passing.cover.disc()),
        }
    }
}
