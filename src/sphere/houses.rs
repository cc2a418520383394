//! The twelve houses: where the horizon, the meridian and the circles between them cut the ecliptic. All in degrees.

use super::{crossing, right_ascension};
use crate::sexagesimal::{Point, asin, centred, cos, sin, tan};

/// The keys of the cusps in a result, from the first.
pub const CUSPS: [&str; 12] = [
    "cusp_1", "cusp_2", "cusp_3", "cusp_4", "cusp_5", "cusp_6", "cusp_7", "cusp_8", "cusp_9", "cusp_10", "cusp_11",
    "cusp_12",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Division {
    #[default]
    Regiomontanus,
    Alcabitius,
    Campanus,
    Equal,
    Placidus,
    Porphyry,
    WholeSign,
}

impl Division {
    pub const ALL: [Self; 7] = [
        Self::Regiomontanus,
        Self::Alcabitius,
        Self::Campanus,
        Self::Equal,
        Self::Placidus,
        Self::Porphyry,
        Self::WholeSign,
    ];

    pub const fn id(self) -> &'static str {
        ["regiomontanus", "alcabitius", "campanus", "equal", "placidus", "porphyry", "whole-sign"][self as usize]
    }

    /// Whether the midheaven is the cusp of its tenth house.
    pub fn has_quadrants(self) -> bool {
        !matches!(self, Self::Equal | Self::WholeSign)
    }
}

/// The degree of the ecliptic that rises with an oblique ascension, under a pole.
pub fn rising_with(ascension: f64, obliquity: f64, pole: f64) -> f64 {
    Point::new(cos(ascension) * cos(obliquity) - tan(pole) * sin(obliquity), sin(ascension)).arg().rem_euclid(360.0)
}

/// The pole of the circle through the north and south points that cuts the equator so far from the meridian.
pub fn pole_of_circle(from_meridian: f64, pole: f64) -> f64 {
    (tan(pole) * sin(from_meridian)).atan().to_degrees()
}

/// How far from the meridian that circle cuts the equator, which cuts the prime vertical so far from the zenith.
pub fn on_equator(from_zenith: f64, pole: f64) -> f64 {
    Point::new(cos(from_zenith), sin(from_zenith) * cos(pole)).arg()
}

/// The part of an arc that is so many thirds of a `half_day`; past three, of the half night that follows it.
pub fn by_thirds(half_day: f64, thirds: f64) -> f64 {
    if thirds <= 3.0 { half_day * thirds / 3.0 } else { half_day + (180.0 - half_day) * (thirds - 3.0) / 3.0 }
}

/// The sky at one moment and place.
#[derive(Clone, Copy, Debug)]
pub struct Heavens {
    /// The right ascension of the midheaven.
    pub meridian: f64,
    pub obliquity: f64,
    pub pole: f64,
}

impl Heavens {
    /// The one of the ecliptic's two degrees on the horizon that is in the east.
    pub fn ascendant(self) -> f64 {
        let found = rising_with(self.meridian + 90.0, self.obliquity, self.pole);
        if self.is_upside_down() { (found + 180.0) % 360.0 } else { found }
    }

    /// Whether the midheaven is under the horizon, as it can be within a polar circle.
    pub fn is_upside_down(self) -> bool {
        1.0 + tan(self.pole) * tan(self.obliquity) * sin(self.meridian) <= 0.0
    }

    pub fn is_polar(self) -> bool {
        self.pole.abs() + self.obliquity >= 90.0
    }

    /// The half day of the degree that is so many thirds of its own half day or night east of the meridian, as Placidus has it.
    pub fn own_half_day(self, thirds: f64) -> f64 {
        // The tangent of a degree's declination is the obliquity's by the sine of its right ascension.
        let half_day = |ascension: f64| 90.0 + asin(tan(self.pole) * tan(self.obliquity) * sin(ascension));
        crossing(0.0, 180.0, 40, |own| own - half_day(self.meridian + by_thirds(own, thirds)))
    }

    /// The cusp of a house, from 1. None where the division fails.
    pub fn cusp(self, division: Division, house: usize) -> Option<f64> {
        // The eastern houses are found, from the tenth to the third, and the rest are opposite them.
        let (step, half) = (((house + 2) % 6) as f64, if (4..10).contains(&house) { 180.0 } else { 0.0 });
        let on_circle = |from_meridian: f64| {
            rising_with(self.meridian + from_meridian, self.obliquity, pole_of_circle(from_meridian, self.pole))
        };
        let on_equator_at = |from_meridian: f64| rising_with(self.meridian + from_meridian, self.obliquity, 0.0);
        let eastern = match division {
            Division::WholeSign => 30.0 * ((self.ascendant() / 30.0).floor() + step - 3.0),
            Division::Equal => self.ascendant() + 30.0 * (step - 3.0),
            _ if self.is_upside_down() => return None,
            Division::Regiomontanus => on_circle(30.0 * step),
            Division::Campanus => on_circle(on_equator(30.0 * step, self.pole)),
            Division::Alcabitius => {
                let half_day = centred(right_ascension(self.ascendant(), self.obliquity) - self.meridian);
                on_equator_at(by_thirds(half_day, step))
            }
            Division::Placidus if self.is_polar() => return None,
            Division::Placidus => on_equator_at(by_thirds(self.own_half_day(step), step)),
            Division::Porphyry => {
                on_equator_at(0.0) + by_thirds((self.ascendant() - on_equator_at(0.0)).rem_euclid(360.0), step)
            }
        };
        Some((eastern + half).rem_euclid(360.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sphere::Zenith;

    #[test]
    fn the_ascendant_is_on_the_horizon_in_the_east_under_any_pole() {
        for (pole, hour) in [-80.0, -34.0, 0.0, 55.7, 70.0]
            .into_iter()
            .flat_map(|pole| (0..24).map(move |hour| (pole, f64::from(hour))))
        {
            let heavens = Heavens { meridian: 15.0 * (hour - 12.0), obliquity: 23.5, pole };
            let altitude = |hour| Zenith::at(hour, 0.0, 23.5, pole).seen_from(heavens.ascendant(), 0.0).altitude();
            assert!(altitude(hour).abs() < 1e-7 && altitude(hour + 0.01) > 0.0, "{pole} {hour}");
        }
    }
}
