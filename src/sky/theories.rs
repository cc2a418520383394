//! The only file that knows the modern theories: VSOP87 for the Earth and planets, Meeus' Moon, the long-term
//! precession of Vondrák and others, the IAU 2000B nutation, and the ΔT of Stephenson, Morrison and Hohenkerk (2016).

use std::cell::Cell;

use sofars::{coords::ltecm, eph, erst::gmst06, pnp};
use vsop87::{RectangularCoordinates, vsop87a};
use xalen_time::{DeltaTModel, delta_t_with_uncertainty};

use crate::{
    eclipse::sphere::{centred, right_ascension},
    sexagesimal::{Point, cis},
    system::Planet,
};

type Vector = [f64; 3];

const J2000: f64 = 2_451_545.0;
const OBLIQUITY_2000: f64 = 23.439_291_1;
const DAYS_OF_LIGHT_IN_AN_AU: f64 = 0.005_775_518_3;
const EARTH_RADII_IN_AN_AU: f64 = 23_454.791;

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

/// One instant, with the ecliptic and equinox that it has.
#[derive(Clone, Copy, Debug)]
pub struct Instant {
    /// The Julian Day in Terrestrial Time.
    terrestrial: f64,
    pub nutation: f64,
    pub obliquity: f64,
    to_ecliptic: [Vector; 3],
}

fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn less(a: Vector, b: Vector) -> Vector {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}

/// A body that goes round the Sun: its long series, and its number in the short one.
#[derive(Clone, Copy)]
struct Orbit {
    series: fn(f64) -> RectangularCoordinates,
    number: i32,
}

impl Orbit {
    const EARTH: Self = Self { series: vsop87a::earth, number: 3 };

    fn of(planet: Planet) -> Self {
        match planet {
            Planet::Saturn => Self { series: vsop87a::saturn, number: 6 },
            Planet::Jupiter => Self { series: vsop87a::jupiter, number: 5 },
            Planet::Mars => Self { series: vsop87a::mars, number: 4 },
            Planet::Venus => Self { series: vsop87a::venus, number: 2 },
            Planet::Mercury => Self { series: vsop87a::mercury, number: 1 },
        }
    }
}

/// From the Sun, on the equator of 2000.
fn heliocentric(orbit: Orbit, day: f64) -> Vector {
    let (place, tilt) = ((orbit.series)(day), cis(OBLIQUITY_2000));
    [place.x, place.y * tilt.x - place.z * tilt.y, place.y * tilt.y + place.z * tilt.x]
}

/// The same by a short series, which is enough for light time and for the equation of time.
fn roughly(orbit: Orbit, day: f64) -> Vector {
    eph::plan94(J2000, day - J2000, orbit.number).map_or_else(|_| heliocentric(orbit, day), |(motion, _)| motion[0])
}

/// The Earth's long series, remembered for two instants: all the bodies of one date, and of the next, share it.
fn earth(day: f64) -> Vector {
    thread_local!(static KNOWN: Cell<[(f64, Vector); 2]> = const { Cell::new([(f64::NAN, [0.0; 3]); 2]) });
    let known = KNOWN.get();
    known.into_iter().find(|&(own, _)| own == day).map_or_else(
        || {
            let place = heliocentric(Orbit::EARTH, day);
            KNOWN.set([(day, place), known[0]]);
            place
        },
        |(_, place)| place,
    )
}

/// Terrestrial less Universal Time at a Julian Day, and its standard error, in seconds.
pub fn delta_t(universal: f64) -> (f64, f64) {
    delta_t_with_uncertainty(universal, &DeltaTModel::StephensonMorrisonHohenkerk2016)
}

impl Instant {
    pub fn at(terrestrial: f64) -> Self {
        let days = terrestrial - J2000;
        let (epoch, (nutation, nodding)) = (2000.0 + days / 365.25, pnp::nut00b(J2000, days));
        let to_ecliptic = ltecm(epoch);
        let obliquity = (dot(to_ecliptic[2], pnp::ltpequ(epoch)).acos() + nodding).to_degrees();
        Self { terrestrial, nutation: nutation.to_degrees(), obliquity, to_ecliptic }
    }

    fn seen(&self, direction: Vector) -> Apparent {
        let [x, y, z] = self.to_ecliptic.map(|axis| dot(axis, direction));
        let along = Point::new(x, y);
        let raised = Point::new(along.length(), z);
        Apparent {
            longitude: (along.arg() + self.nutation).rem_euclid(360.0),
            latitude: raised.arg(),
            distance: raised.length() * EARTH_RADII_IN_AN_AU,
        }
    }

    /// Both the body and the Earth are taken when the light left, which allows for aberration too.
    fn by(&self, earth: Vector, planet: Option<Orbit>) -> Apparent {
        let (now, roughly_now) = (self.terrestrial, roughly(Orbit::EARTH, self.terrestrial));
        let apart = less(planet.map_or([0.0; 3], |orbit| roughly(orbit, now)), earth);
        let then = now - dot(apart, apart).sqrt() * DAYS_OF_LIGHT_IN_AN_AU;
        let earth_then = less(earth, less(roughly_now, roughly(Orbit::EARTH, then)));
        self.seen(less(planet.map_or([0.0; 3], |orbit| heliocentric(orbit, then)), earth_then))
    }

    pub fn place_of(&self, body: Body) -> Apparent {
        match body {
            Body::Sun => self.by(earth(self.terrestrial), None),
            Body::Planet(planet) => self.by(earth(self.terrestrial), Some(Orbit::of(planet))),
            Body::Moon => {
                let [place, motion] = eph::moon98(J2000, self.terrestrial - J2000);
                let light_time = dot(place, place).sqrt() * DAYS_OF_LIGHT_IN_AN_AU;
                self.seen(less(place, motion.map(|daily| daily * light_time)))
            }
        }
    }
}

/// Apparent time less mean time at a Julian Day of Universal Time, in hours.
pub fn equation_of_time(universal: f64) -> f64 {
    let now = Instant::at(universal + delta_t(universal).0 / 86_400.0);
    let sidereal = gmst06(J2000, universal - J2000, J2000, now.terrestrial - J2000).to_degrees()
        + now.nutation * cis(now.obliquity).x;
    let sun = right_ascension(now.by(roughly(Orbit::EARTH, now.terrestrial), None).longitude, now.obliquity);
    centred(sidereal - sun - 360.0 * universal.rem_euclid(1.0)) / 15.0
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
