//! How far off the Sun and the Moon are, for their parallaxes and semidiameters.

use super::moon;
use crate::{
    books::common::elements,
    sexagesimal::cis,
    sphere::parallax,
    table::{At, Constant, Element, Provenance::Derived, Reader},
};

/// The radius of the Moon's deferent, in Earth radii.
pub const MOON_DISTANCE: Element = elements::lunar_distance(59.785).attested(Derived);
pub const OF_MOON: Constant = Constant::of("mean distance of the Moon", MOON_DISTANCE);
pub const SUN_DISTANCE: Element = elements::solar_distance(1158.0).attested(Derived);

/// The new or full Moon's distance, with its deferent's radius as unit.
pub fn lunar_distance(anomaly: f64, reader: &Reader) -> f64 {
    (1.0 + reader.of(moon::CIRCLES).at_syzygy() * cis(anomaly)).length()
}

/// How far the Moon has come from its apogee towards its perigee, in distance, on an epicycle of this radius.
pub fn towards_perigee(epicycle: f64, anomaly: f64) -> f64 {
    (1.0 + epicycle - (1.0 + epicycle * cis(anomaly)).length()) / (2.0 * epicycle)
}

/// The new Moon's parallax as precept 32 finds it: between apogee and perigee, by proportional minutes.
pub fn of_new_moon(At { argument: zenith, across: anomaly, constant: mean_distance, reader, .. }: At) -> f64 {
    let epicycle = reader.of(moon::CIRCLES).at_syzygy();
    let [apogee, perigee] = [epicycle, -epicycle].map(|beyond| parallax(zenith, mean_distance * (1.0 + beyond)));
    apogee + (perigee - apogee) * towards_perigee(epicycle, anomaly)
}
