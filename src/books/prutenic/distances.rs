//! How far off the Sun and the Moon are, for their parallaxes and semidiameters.

use super::moon;
use crate::{
    sexagesimal::cis,
    sphere::parallax,
    table::{Constant, Provenance::Derived},
};

/// The radius of the Moon's deferent, in Earth radii.
pub const MOON_DISTANCE: Constant = Constant::new("mean distance of the Moon", 59.785, Derived);
pub const SUN_DISTANCE: f64 = 1158.0;

/// The new or full Moon's distance, with its deferent's radius as unit.
pub fn lunar_distance(anomaly: f64) -> f64 {
    (1.0 + moon::CIRCLES.at_syzygy() * cis(anomaly)).length()
}

/// How far the Moon has come from its apogee towards its perigee, in distance, on an epicycle of this radius.
pub fn towards_perigee(epicycle: f64, anomaly: f64) -> f64 {
    (1.0 + epicycle - (1.0 + epicycle * cis(anomaly)).length()) / (2.0 * epicycle)
}

/// The new Moon's parallax as precept 32 finds it: between apogee and perigee, by proportional minutes.
pub fn of_new_moon(zenith: f64, anomaly: f64, mean_distance: f64) -> f64 {
    let [apogee, perigee] = [moon::CIRCLES.at_syzygy(), -moon::CIRCLES.at_syzygy()]
        .map(|beyond| parallax(zenith, mean_distance * (1.0 + beyond)));
    apogee + (perigee - apogee) * towards_perigee(moon::CIRCLES.at_syzygy(), anomaly)
}
