//! Apparent places by the modern theories: VSOP87 for the Earth and planets, Meeus' Moon, the IAU 2000B nutation, and
//! the ΔT of Stephenson, Morrison and Hohenkerk (2016).

use sofars::{eph::plan94, erst::gmst06};
use xalen_time::{DeltaTModel, delta_t_with_uncertainty};

use super::{
    precession::Ecliptic,
    recent::Recent,
    series::{EARTH, MOON, NUTATION, PLANETS},
    vector::{Axes, J2000, Motion, Vector, along, dot},
};
use crate::{
    sexagesimal::{Point, centred, cis},
    sphere::right_ascension,
    system::Planet,
};

const DAYS_OF_LIGHT_IN_AN_AU: f64 = 0.005_775_518_3;
const EARTH_RADII_IN_AN_AU: f64 = 23_454.791;
/// The Moon's mean daily motion, in degrees.
const MEAN_MOON: f64 = 13.176_396;

#[derive(Clone, Copy, Debug)]
pub enum Body {
    Sun,
    Moon,
    Planet(Planet),
}

/// An apparent place from the Earth's centre, in degrees from the true equinox of the date.
#[derive(Clone, Copy, Debug)]
pub struct Apparent {
    pub longitude: f64,
    pub latitude: f64,
    /// In Earth radii.
    pub distance: f64,
}

/// One instant, with the equinox that it has.
#[derive(Clone, Copy, Debug)]
pub struct Instant {
    /// The Julian Day in Terrestrial Time.
    terrestrial: f64,
    pub nutation: f64,
    pub obliquity: f64,
}

/// Terrestrial less Universal Time at a Julian Day, and its standard error, in seconds.
pub fn delta_t(universal: f64) -> (f64, f64) {
    thread_local!(static LAST: Recent<(f64, f64)> = const { Recent::new() });
    let model = DeltaTModel::StephensonMorrisonHohenkerk2016;
    LAST.with(|last| last.at(universal, || delta_t_with_uncertainty(universal, &model)))
}

/// From the Sun, on the ecliptic of 2000.
fn earth(day: f64) -> Motion {
    thread_local!(static LAST: Recent<Motion> = const { Recent::new() });
    LAST.with(|last| last.at(day, || EARTH.at(day)))
}

/// The Moon's longitude and latitude in degrees, on its theory's own ecliptic of the date, and its distance in au.
pub fn moon(day: f64) -> Motion {
    let mut moon = MOON.at(day);
    moon.daily[0] += MEAN_MOON;
    moon
}

impl Instant {
    pub fn at(terrestrial: f64) -> Self {
        thread_local!(static LAST: Recent<Instant> = const { Recent::new() });
        LAST.with(|last| {
            last.at(terrestrial, || {
                let [nutation, nodding, _] = NUTATION.at(terrestrial).place;
                Self { terrestrial, nutation, obliquity: Ecliptic::at(terrestrial).obliquity + nodding }
            })
        })
    }

    fn seen(&self, axes: &Axes, direction: Vector) -> Apparent {
        let [x, y, z] = along(axes, direction);
        let along = Point::new(x, y);
        let raised = Point::new(along.length(), z);
        Apparent {
            longitude: (along.arg() + self.nutation).rem_euclid(360.0),
            latitude: raised.arg(),
            distance: raised.length() * EARTH_RADII_IN_AN_AU,
        }
    }

    /// Both the body and the Earth are taken when the light left, which allows for aberration too.
    fn seen_from(&self, axes: &Axes, earth: Motion, body: Motion) -> Apparent {
        let apart = body.less(earth);
        self.seen(axes, apart.before(dot(apart.place, apart.place).sqrt() * DAYS_OF_LIGHT_IN_AN_AU))
    }

    pub fn place_of(&self, body: Body) -> Apparent {
        let (day, ecliptic) = (self.terrestrial, Ecliptic::at(self.terrestrial));
        match body {
            Body::Sun => self.seen_from(&ecliptic.from_planets, earth(day), Motion::default()),
            Body::Planet(planet) => self.seen_from(&ecliptic.from_planets, earth(day), PLANETS.of(planet).at(day)),
            Body::Moon => {
                let moon = moon(day);
                let [longitude, latitude, distance] = moon.before(moon.place[2] * DAYS_OF_LIGHT_IN_AN_AU);
                let (along, raised) = (cis(longitude), distance * cis(latitude));
                self.seen(&ecliptic.from_moon, [raised.x * along.x, raised.x * along.y, raised.y])
            }
        }
    }

    /// The Moon's mean ascending node, from the mean equinox (IERS Conventions, 2003).
    pub fn mean_node(&self) -> f64 {
        sofars::fundargs::faom03((self.terrestrial - J2000) / 36_525.0).to_degrees().rem_euclid(360.0)
    }

    /// The Sun's longitude by the short series of Simon and others (1994), which is enough for the equation of time.
    pub fn rough_sun(&self) -> f64 {
        const OF_THE_EARTH: i32 = 3;
        let Ok(([place, daily], _)) = plan94(J2000, self.terrestrial - J2000, OF_THE_EARTH) else {
            return self.place_of(Body::Sun).longitude;
        };
        let axes = Ecliptic::at(self.terrestrial).from_equator;
        self.seen_from(&axes, Motion { place, daily }, Motion::default()).longitude
    }
}

/// The Julian Day of Terrestrial Time at one of Universal Time.
pub fn terrestrial(universal: f64) -> f64 {
    universal + delta_t(universal).0 / 86_400.0
}

/// Apparent time less mean time at a Julian Day of Universal Time, in hours.
pub fn equation_of_time(universal: f64) -> f64 {
    thread_local!(static LAST: Recent<f64> = const { Recent::new() });
    let work = || {
        let now = Instant::at(terrestrial(universal));
        let sidereal = gmst06(J2000, universal - J2000, J2000, now.terrestrial - J2000).to_degrees()
            + now.nutation * cis(now.obliquity).x;
        let sun = right_ascension(now.rough_sun(), now.obliquity);
        centred(sidereal - sun - 360.0 * universal.rem_euclid(1.0)) / 15.0
    };
    LAST.with(|last| last.at(universal, work))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn place(body: Body, terrestrial: f64) -> Apparent {
        Instant::at(terrestrial).place_of(body)
    }

    // Meeus, Astronomical Algorithms, examples 25.b, 47.a, 33.a and 28.a, model-recalled.
    #[test]
    fn the_places_are_those_of_meeus_to_a_second() {
        let moon = place(Body::Moon, 2_448_724.5);
        for (ours, his) in [
            (place(Body::Sun, 2_448_908.5).longitude, 199.906_06),
            (moon.longitude, 133.167_265),
            (moon.latitude, -3.229_126),
            (place(Body::Planet(Planet::Venus), 2_448_976.5).longitude, 313.081_5),
            (equation_of_time(2_448_908.5) / 5.0, 13.71 / 60.0 / 5.0),
        ] {
            assert!((ours - his).abs() < 1.0 / 3600.0, "{ours} for {his}");
        }
    }
}
