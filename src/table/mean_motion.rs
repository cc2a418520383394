//! A motion that is even in time.

use super::{Key, Provenance, Shift};
use crate::{
    sexagesimal::{Angle, Hours, Sexagesimal},
    time::Moment,
};

/// A radix or a rate, with its provenance.
pub type Parameter = (Sexagesimal, Provenance);

pub const fn parameter(text: &str, from: Provenance) -> Parameter {
    (Sexagesimal::literal(text), from)
}

/// The daily rate of a motion that goes `arc` in `days`.
pub const fn rate(arc: &str, days: &str, from: Provenance) -> Parameter {
    (Sexagesimal::literal(arc).spread_over(Sexagesimal::literal(days)), from)
}

/// No motion is made of more of a book's own.
const PARTS: usize = 3;

#[derive(Clone, Copy, Debug)]
pub struct MeanMotion {
    pub id: &'static str,
    pub heading: &'static str,
    /// When the motion stands at its radix, on the book's meridian.
    pub epoch: Moment,
    pub radix: Sexagesimal,
    pub radix_from: Provenance,
    pub daily: Sexagesimal,
    pub rate_from: Provenance,
    /// The keys of the motions that it is made of, and whether each is taken away.
    parts: [Option<(Key, bool)>; PARTS],
}

impl MeanMotion {
    pub const fn new(
        id: &'static str,
        heading: &'static str,
        epoch: Moment,
        (radix, radix_from): Parameter,
        (daily, rate_from): Parameter,
    ) -> Self {
        Self { id, heading, epoch, radix, radix_from, daily, rate_from, parts: [None; PARTS] }
    }

    /// As one of the book's own, which a file changes under this key.
    pub const fn named(self, section: &'static str, name: &'static str) -> Self {
        Self { parts: [Some((Key { section, name }, false)), None, None], ..self }
    }

    /// The same, which any change in `other` moves as much.
    pub const fn following(self, other: &Self) -> Self {
        self.with_parts(other, false)
    }

    const fn with_parts(mut self, other: &Self, is_taken: bool) -> Self {
        let (mut from, mut to) = (0, 0);
        while from < PARTS {
            match other.parts[from] {
                Some(_) if self.parts[to].is_some() => to += 1,
                Some((key, own)) => (self.parts[to], from) = (Some((key, own != is_taken)), from + 1),
                None => break,
            }
        }
        self
    }

    /// What this motion gains on `other`, which has the same epoch. It is as well attested as the weaker.
    pub const fn less(&self, id: &'static str, other: &Self) -> Self {
        let radix = (self.radix.less(other.radix), self.radix_from.or_weaker(other.radix_from));
        let daily = (self.daily.less(other.daily), self.rate_from.or_weaker(other.rate_from));
        Self::new(id, id, self.epoch, radix, daily).following(self).with_parts(other, true)
    }

    /// The two together, likewise.
    pub const fn and(&self, id: &'static str, other: &Self) -> Self {
        self.less(id, &other.reversed())
    }

    /// What it lacks of a circle.
    pub const fn reversed(&self) -> Self {
        let (radix, daily) = (Sexagesimal::whole(0).less(self.radix), Sexagesimal::whole(0).less(self.daily));
        Self { radix, daily, parts: [None; PARTS], ..*self }.with_parts(self, true)
    }

    /// The same, counted from a point so many `degrees` further on.
    pub const fn short_by(&self, degrees: i32) -> Self {
        Self { radix: self.radix.less(Sexagesimal::whole(degrees)), ..*self }
    }

    pub fn parts(&self) -> impl Iterator<Item = (Key, bool)> + use<> {
        self.parts.into_iter().flatten()
    }

    /// That of its first part.
    pub fn key(&self) -> Key {
        self.parts().next().map_or(Key { section: "", name: self.id }, |own| own.0)
    }

    pub(super) fn shifted(self, Shift { epoch, radix, daily }: Shift, is_taken: bool) -> Self {
        let shift = Self { epoch, radix, daily, ..self };
        let shift = if is_taken { shift.reversed() } else { shift };
        let radix = self.radix.and(shift.exactly_at(self.epoch)).within_circle();
        Self { radix, daily: self.daily.and(shift.daily), ..self }
    }

    /// Its place at `moment`, with no table between.
    pub fn at(&self, moment: Moment) -> Angle {
        Angle::after(self.radix, self.daily, moment - self.epoch)
    }

    /// The same to all the places that a radix may have.
    pub fn exactly_at(&self, moment: Moment) -> Sexagesimal {
        Sexagesimal::after(self.radix, self.daily, moment - self.epoch)
    }

    /// How far it goes in `time`, less whole circles.
    pub fn over(&self, time: Hours) -> Angle {
        Angle::after(Sexagesimal::default(), self.daily, time)
    }
}
