//! Chapter 6: the Moon's circles, which are Tycho's.

use crate::{
    sexagesimal::{Point, cis},
    table::{Circles, Element, Provenance::Printed},
};

/// The whole sine of his tables of sines and tangents.
pub const WHOLE_SINE: f64 = 1e7;

/// The radius of the orb, in the parts of the other three.
pub const ORB: f64 = 100_000.0;
pub const FIRST_EPICYCLE: Element =
    Element::number("moon", "first_epicycle", 5800.0, "with the orb as 100000; the second is half of it")
        .attested(Printed)
        .sized();
pub const CIRCLET: Element =
    Element::number("moon", "circlet", 2174.0, "on which the orb's centre passes through the Earth twice a month")
        .attested(Printed)
        .within(1.0, 4000.0);

/// The Moon from the centre of its orb, with x towards the mean Moon.
pub fn from_centre(epicycle: f64, anomaly: f64) -> Point {
    ORB + epicycle * cis(-anomaly) - epicycle / 2.0 * cis(anomaly)
}

/// The radii of the first epicycle and of the circlet.
#[derive(Clone, Copy, Debug)]
pub struct Radii {
    pub first: f64,
    pub circlet: f64,
}

pub const RADII: Radii = Radii { first: FIRST_EPICYCLE.value, circlet: CIRCLET.value };

impl Circles for Radii {
    fn with_each(self, figure: &mut impl FnMut(Element) -> f64) -> Self {
        Self { first: figure(FIRST_EPICYCLE), circlet: figure(CIRCLET) }
    }
}

impl Radii {
    /// The Moon from the Earth, without the variation.
    pub fn moon(self, anomaly: f64, doubled_distance: f64) -> Point {
        from_centre(self.first, anomaly) + self.circlet * (cis(-anomaly) - cis(doubled_distance - anomaly))
    }

    /// The first epicycle and the circlet, with the orb as 1.
    pub fn in_orbs(self) -> [f64; 2] {
        [self.first / ORB, self.circlet / ORB]
    }
}
