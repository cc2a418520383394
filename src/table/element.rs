//! A book's constants, each under the key by which a system file may change it.

use std::fmt;

use super::{MeanMotion, Provenance, Reader};
use crate::{sexagesimal::Angle, time::Moment};

/// The section of the obliquity and the precession. Every other is a body's id.
pub const SPHERE: &str = "sphere";

/// `mars.orb`. A constant is known by this alone, so a table that a book borrows follows the borrower's file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key {
    pub section: &'static str,
    pub name: &'static str,
}

impl fmt::Display for Key {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}.{}", self.section, self.name)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Number,
    Arc,
    /// Its value is the place of one of these words.
    Choice(&'static [&'static str]),
}

/// A constant that does not change with time.
#[derive(Clone, Copy, Debug)]
pub struct Element {
    pub key: Key,
    pub about: &'static str,
    pub sort: Sort,
    /// The book's.
    pub value: f64,
    pub provenance: Provenance,
    /// Between which the book's precepts still work.
    pub limits: [f64; 2],
}

impl Element {
    /// It may be anything from nothing to twice the book's.
    pub const fn number(section: &'static str, name: &'static str, value: f64, about: &'static str) -> Self {
        let (key, limits) = (Key { section, name }, [0.0, 2.0 * value]);
        Self { key, about, sort: Sort::Number, value, provenance: Provenance::Conjectural, limits }
    }

    pub const fn arc(section: &'static str, name: &'static str, value: &str, about: &'static str) -> Self {
        Self::number(section, name, Angle::literal(value).to_f64(), about).in_degrees()
    }

    pub const fn in_degrees(self) -> Self {
        Self { sort: Sort::Arc, ..self }
    }

    pub const fn obliquity(value: &str, about: &'static str) -> Self {
        Self::arc(SPHERE, "obliquity", value, about).within(20.0, 27.0)
    }

    pub const fn attested(self, provenance: Provenance) -> Self {
        Self { provenance, ..self }
    }

    pub const fn within(self, least: f64, greatest: f64) -> Self {
        Self { limits: [least, greatest], ..self }
    }

    /// For a radius, a distance or a disc, which cannot shrink to nothing.
    pub const fn sized(self) -> Self {
        self.within(self.value / 1.5, self.value * 1.5)
    }
}

/// Several elements that make one figure of geometry.
pub trait Circles: Copy {
    /// The same, with what `figure` gives for each element.
    fn with_each(self, figure: &mut impl FnMut(Element) -> f64) -> Self;

    fn listed(self, provenance: Provenance) -> Vec<Listed> {
        let mut all = Vec::new();
        self.with_each(&mut |element| {
            all.push(element.attested(provenance).into());
            element.value
        });
        all
    }
}

/// A mean motion as a file gives it. It may be a sum of the book's own, as an anomaly is.
#[derive(Clone, Copy, Debug)]
pub struct Motion {
    pub key: Key,
    pub about: &'static str,
    pub motion: MeanMotion,
    /// The one of the book's own that moves to meet it.
    pub sets: Key,
    /// Whether a source may give the opposite point for it, as the Earth's for the Sun's.
    pub has_two_ends: bool,
    /// Whether it is counted from a star, and not from the equinox.
    pub is_sidereal: bool,
}

/// A place that is a fixed radix and whatever the precession has added to it.
#[derive(Clone, Copy, Debug)]
pub struct Precessed {
    pub key: Key,
    pub about: &'static str,
    pub radix: Element,
    pub added: fn(&Reader, Moment) -> f64,
}

/// One of the things that a book's system file can hold.
#[derive(Clone, Copy, Debug)]
pub enum Listed {
    Element(Element),
    Motion(Motion),
    Precessed(Precessed),
}

impl Listed {
    pub fn key(&self) -> Key {
        match self {
            Self::Element(Element { key, .. })
            | Self::Motion(Motion { key, .. })
            | Self::Precessed(Precessed { key, .. }) => *key,
        }
    }

    /// The book's own constant that it changes.
    pub fn sets(&self) -> Key {
        match self {
            Self::Element(element) => element.key,
            Self::Motion(motion) => motion.sets,
            Self::Precessed(place) => place.radix.key,
        }
    }

    pub fn sidereal(self) -> Self {
        if let Self::Motion(own) = self { Self::Motion(Motion { is_sidereal: true, ..own }) } else { self }
    }

    pub fn or_opposite(self) -> Self {
        if let Self::Motion(own) = self { Self::Motion(Motion { has_two_ends: true, ..own }) } else { self }
    }
}

impl From<Element> for Listed {
    fn from(element: Element) -> Self {
        Self::Element(element)
    }
}

impl MeanMotion {
    /// Under the key that it was `named` by.
    pub fn listed(&self, about: &'static str) -> Listed {
        self.listed_for(self, self.key().name, about)
    }

    /// As another way, under this `name`, to give the motion `own`, of which it is partly made.
    pub fn listed_for(&self, own: &Self, name: &'static str, about: &'static str) -> Listed {
        let (sets, motion) = (own.key(), *self);
        Listed::Motion(Motion {
            key: Key { name, ..sets },
            about,
            motion,
            sets,
            has_two_ends: false,
            is_sidereal: false,
        })
    }
}
