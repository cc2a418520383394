//! Chapter 6: the Moon's circles, which are Tycho's.

use crate::{
    sexagesimal::{Point, cis},
    table::{Constant, Provenance::Printed},
};

/// The whole sine of his tables of sines and tangents.
pub const WHOLE_SINE: f64 = 1e7;

/// The radius of the orb, in the parts of the other three.
pub const ORB: f64 = 100_000.0;
/// The second epicycle is half the first.
pub const FIRST_EPICYCLE: Constant = Constant::new("first epicycle", 5800.0, Printed);
/// The circle on which the orb's centre passes through the Earth twice a month.
pub const CIRCLET: f64 = 2174.0;

/// The Moon from the centre of its orb, with x towards the mean Moon.
pub fn from_centre(epicycle: f64, anomaly: f64) -> Point {
    ORB + epicycle * cis(-anomaly) - epicycle / 2.0 * cis(anomaly)
}

/// The Moon from the Earth, without the variation.
pub fn from_earth(anomaly: f64, doubled_distance: f64) -> Point {
    from_centre(FIRST_EPICYCLE.value, anomaly) + CIRCLET * (cis(-anomaly) - cis(doubled_distance - anomaly))
}
