//! The semidiameters and the distances in an eclipse.

use super::circles::{MOON, RADIUS};
use crate::{
    books::common::elements,
    eclipse::Luminary,
    sexagesimal::{Angle, MINUTES, Ratio, cis},
    table::{Canon, Element, Provenance::Recomputed},
    worksheet::{Floats, Logista, Recorder, Section, Together, Traced, constant, terms},
};

/// In Earth radii: the centre of the Moon's epicycle at a syzygy, and the Sun.
pub const MOON_DISTANCE: Element = elements::lunar_distance(59.0);
pub const SUN_DISTANCE: Element = elements::solar_distance(1210.0);

terms! { "eclipses";
    OF_SUN: Angle, "semidiameter.sun", "Semidiameter of the Sun", "";
    OF_MOON: Angle, "semidiameter.moon", "Semidiameter of the Moon", "";
    SHADOW: Angle, "semidiameter.shadow", "Semidiameter of shadow", "";
    DISTANCE: EarthRadii, "parallax.distance", "Moon's distance, Earth radii", "";
}

/// The Moon's, and the Sun's or the shadow's, from a table with the columns `sun`, `moon` and `shadow`.
pub fn semidiameters<R: Recorder>(
    logista: &mut Logista<R>,
    canon: &'static Canon,
    eclipsed: Luminary,
    [solar_anomaly, lunar_anomaly]: [Traced<Angle>; 2],
) -> [Traced<Angle>; 2] {
    logista.begin(const { &Section::titled("Semidiameters") });
    let moon = logista.enter(OF_MOON, &canon.entry("moon"), lunar_anomaly);
    match eclipsed {
        Luminary::Sun => [moon, logista.enter(OF_SUN, &canon.entry("sun"), solar_anomaly)],
        Luminary::Moon => [moon, logista.enter(SHADOW, &canon.entry("shadow"), lunar_anomaly)],
    }
}

/// The Moon's at any phase, in Earth radii. At the quarters his crank brings it to little more than half.
pub fn lunar_distance<R: Recorder>(
    logista: &Logista<R>,
    doubled: Traced<Angle>,
    anomaly: Traced<Angle>,
) -> Traced<f64> {
    let figures = ((doubled, anomaly).floats(), logista.of(MOON), logista.of(MOON_DISTANCE)).together();
    figures.map(|((doubled, anomaly), moon, mean)| {
        (moon.distance(doubled) + moon.epicycle * cis(anomaly)).length() * mean / RADIUS
    })
}

/// Of the new Moon and of the Sun, for their parallaxes. An eclipse of the Moon needs neither.
pub fn distances<R: Recorder>(
    logista: &mut Logista<R>,
    eclipsed: Luminary,
    anomaly: Traced<Angle>,
) -> Traced<(f64, f64)> {
    if eclipsed == Luminary::Moon {
        return constant((0.0, 0.0));
    }
    let distance = (anomaly.floats(), logista.of(MOON), logista.of(MOON_DISTANCE)).together();
    let distance =
        distance.map(|(anomaly, moon, mean)| (RADIUS + moon.epicycle * cis(anomaly)).length() * mean / RADIUS);
    let distance = logista.take(DISTANCE, logista.round(distance.map(Ratio::from_f64), MINUTES), Recomputed);
    logista.remark_on_book("By Ptolemy's measures, with the Sun at 1210.");
    (distance.floats(), logista.of(SUN_DISTANCE)).together()
}
