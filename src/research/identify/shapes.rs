//! The shapes that other constants give to a body's residuals: a constant, a drift, and a wave in each anomaly.

use crate::{
    sexagesimal::{Point, cis, cos, sin},
    source::{Quantity, almanac::Position},
    sphere::{declination, right_ascension},
    system::{EachPlanet, Subject, subject},
};

pub const CENTURY: f64 = 36_525.0;
const OBLIQUITY: f64 = 23.5;

/// A rough model of an orbit, for only the shape of a change counts. The mean longitude is for the start of 2000.
#[derive(Clone, Copy)]
struct Orbit {
    radix: f64,
    daily: f64,
    apogee: f64,
    eccentricity: f64,
    radius: f64,
}

const fn orbit(radix: f64, daily: f64, apogee: f64, eccentricity: f64, radius: f64) -> Orbit {
    Orbit { radix, daily, apogee, eccentricity, radius }
}

const SUN: Orbit = orbit(280.47, 0.985_647_4, 96.0, 0.017, 1.0);
const PLANETS: EachPlanet<Orbit> = EachPlanet([
    orbit(50.08, 0.033_498, 265.0, 0.056, 9.55),
    orbit(34.35, 0.083_129, 187.0, 0.048, 5.2),
    orbit(355.43, 0.524_071, 148.0, 0.093, 1.524),
    orbit(181.98, 1.602_169, 305.0, 0.007, 0.723),
    orbit(252.25, 4.092_377, 251.0, 0.2, 0.387),
]);
/// The Moon's mean longitude, its anomaly and its node, each with its daily motion.
const LUNAR: [(f64, f64); 3] = [(218.32, 13.176_396_5), (134.96, 13.064_993), (125.04, -0.052_953_8)];

impl Orbit {
    fn mean(self, days: f64) -> f64 {
        self.radix + self.daily * days
    }

    /// What a unit of eccentricity, with its apogee so placed, adds to the radius vector.
    fn moved(self, days: f64, apogee: f64) -> Point {
        self.radius * (1.5 * cis(apogee) - 0.5 * cis(2.0 * self.mean(days) - apogee))
    }

    fn at(self, days: f64) -> Point {
        self.radius * cis(self.mean(days)) + self.eccentricity * self.moved(days, self.apogee)
    }
}

/// One of a body's anomalies.
#[derive(Clone, Copy, Debug)]
pub struct Anomaly {
    pub id: &'static str,
    /// As a sentence names it.
    pub name: &'static str,
    /// In days.
    pub period: f64,
}

const fn anomaly(id: &'static str, name: &'static str, daily: f64) -> Anomaly {
    Anomaly { id, name, period: 360.0 / daily.abs() }
}

/// In the order of their waves among the [`shapes`].
pub fn anomalies(body: &Subject, is_latitude: bool) -> Vec<Anomaly> {
    let solar = anomaly("solar-anomaly", "the Sun's anomaly", SUN.daily);
    let [(_, moon), (_, lunar), (_, node)] = LUNAR;
    let doubled = 2.0 * (moon - SUN.daily);
    match body.planet().map(|planet| PLANETS.of(planet).daily) {
        Some(own) => vec![
            anomaly("eccentric", "the anomaly of its eccentric", own),
            anomaly("commutation", "its commutation, or synodic anomaly", SUN.daily - own),
            solar,
        ],
        None if body == &subject::SUN => vec![Anomaly { name: "its anomaly", ..solar }],
        None if body == &subject::NODE => {
            vec![anomaly("sun-from-node", "twice the Sun's distance from it", 2.0 * (SUN.daily - node))]
        }
        None if is_latitude => vec![
            anomaly("argument-of-latitude", "its distance from the node", moon - node),
            anomaly("nodal-evection", "the doubled elongation less that distance", doubled - moon + node),
        ],
        None => vec![
            anomaly("anomaly", "its anomaly", lunar),
            anomaly("evection", "the argument of the evection", doubled - lunar),
            anomaly("variation", "the doubled elongation, as the variation is", doubled),
            solar,
        ],
    }
}

fn wave(angle: f64) -> [f64; 2] {
    [sin(angle), cos(angle)]
}

/// A body's longitude, roughly, and its waves.
fn waves(body: &Subject, is_latitude: bool, days: f64) -> (f64, Vec<[f64; 2]>) {
    let (sun, mean_sun) = (SUN.at(days), SUN.mean(days));
    let [moon, lunar, node] = LUNAR.map(|(radix, daily)| radix + daily * days);
    let doubled = 2.0 * (moon - mean_sun);
    match body.planet().map(|planet| *PLANETS.of(planet)) {
        Some(orbit) => {
            let (own, seen) = (orbit.at(days), orbit.at(days) + sun);
            let turn = |by: Point| (seen.x * by.y - seen.y * by.x) / seen.length().powi(2);
            let eccentric = |orbit: Orbit| [0.0, 90.0].map(|apogee| turn(orbit.moved(days, apogee)) / 2.0);
            // The lesser orb is the epicycle. It may be turned or widened.
            let epicycle = if orbit.radius > 1.0 { orbit.radius * sun } else { orbit.radius.recip() * own };
            let waves = match is_latitude {
                true => [own.arg(), mean_sun - own.arg(), mean_sun].map(wave),
                false => {
                    [eccentric(orbit), [turn(epicycle), turn(Point::new(-epicycle.y, epicycle.x))], eccentric(SUN)]
                }
            };
            (seen.arg(), waves.into())
        }
        None if body == &subject::SUN => (sun.arg(), vec![wave(mean_sun)]),
        None if body == &subject::NODE => (node, vec![wave(2.0 * (mean_sun - node))]),
        None if is_latitude => (moon, [moon - node, doubled - moon + node].map(wave).into()),
        None => (moon + 6.3 * sin(lunar), [lunar, doubled - lunar, doubled, mean_sun].map(wave).into()),
    }
}

/// What a figure gains for a unit of each: a constant; a century's drift from the day `middle`; two for each wave; and
/// last the obliquity.
pub fn shapes(position: &Position, middle: f64) -> Vec<f64> {
    let day = position.moment.julian_day();
    let (longitude, waves) = waves(position.body, position.quantity == Quantity::Latitude, day - 2_451_545.0);
    let (by_longitude, by_obliquity) = match position.quantity {
        Quantity::Declination | Quantity::Altitude => (
            sin(OBLIQUITY) * cos(longitude) / cos(declination(longitude, 0.0, OBLIQUITY)),
            sin(right_ascension(longitude, OBLIQUITY)),
        ),
        _ => (1.0, 0.0),
    };
    let shapes = [1.0, (day - middle) / CENTURY].into_iter().chain(waves.into_iter().flatten());
    shapes.map(|own| own * by_longitude).chain([by_obliquity]).collect()
}
