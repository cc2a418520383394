//! Apparent places by the modern theories: VSOP87 for the Earth and planets, Meeus' Moon, the IAU 2000B nutation, and
//! the ΔT of Stephenson, Morrison and Hohenkerk (2016).

use sofars::{eph::plan94, erst::gmst06, fundargs};
use xalen_time::{DeltaTModel, delta_t_with_uncertainty};

use super::{
    precession::Ecliptic,
    recent::Recent,
    series::{EARTH, MOON, NUTATION, PLANETS},
    vector::{Axes, J2000, Motion, Vector, along, dot},
};
use crate::{
    sexagesimal::{Point, centred, cis},
    sphere::horizon::displaced,
    sphere::right_ascension,
    system::{Planet, Subject, subject},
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

impl Body {
    pub fn of(subject: &Subject) -> Self {
        subject.planet().map_or(if subject == &subject::MOON { Self::Moon } else { Self::Sun }, Self::Planet)
    }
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
    pub terrestrial: f64,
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

fn towards([longitude, latitude]: [f64; 2]) -> Vector {
    let (along, raised) = (cis(longitude), cis(latitude));
    [raised.x * along.x, raised.x * along.y, raised.y]
}

/// The direction at a Julian Day of a star that had this place in 2000, and goes so far east and north in a year.
pub fn fixed_star(place: [f64; 2], motion: [f64; 2], day: f64) -> Vector {
    let [east, north] = motion.map(|own| own.to_radians() * (day - J2000) / 365.25);
    let [own, eastwards, northwards] = [place, [place[0] + 90.0, 0.0], [place[0], place[1] + 90.0]].map(towards);
    std::array::from_fn(|axis| own[axis] + east * eastwards[axis] + north * northwards[axis])
}

/// The direction on the ecliptic of 2000 of a place for the mean equinox of a Julian Day.
pub fn carried(place: [f64; 2], day: f64) -> Vector {
    let (axes, own) = (Ecliptic::at(day).from_planets, towards(place));
    std::array::from_fn(|part| dot(axes.map(|axis| axis[part]), own))
}

/// The other way: the longitude and latitude for the mean equinox of a Julian Day.
pub fn mean_place(direction: Vector, day: f64) -> [f64; 2] {
    let [x, y, z] = along(&Ecliptic::at(day).from_planets, direction);
    [Point::new(x, y).arg().rem_euclid(360.0), Point::new(Point::new(x, y).length(), z).arg()]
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

    /// What the Earth's motion adds to a star's longitude and latitude.
    pub fn aberration(&self, place: (f64, f64)) -> (f64, f64) {
        let daily = along(&Ecliptic::at(self.terrestrial).from_planets, earth(self.terrestrial).daily);
        let (longitude, latitude, _) = displaced(place, daily.map(|own| -own * DAYS_OF_LIGHT_IN_AN_AU));
        (centred(longitude - place.0), latitude - place.1)
    }

    /// From the mean equinox. Venus and Mercury have the Sun's, as in the books.
    pub fn mean_longitude(&self, body: Body) -> f64 {
        let centuries = (self.terrestrial - J2000) / 36_525.0;
        let sun = fundargs::fae03(centuries) + std::f64::consts::PI;
        let fixed = match body {
            Body::Moon => sun + fundargs::fad03(centuries),
            Body::Planet(Planet::Saturn) => fundargs::fasa03(centuries),
            Body::Planet(Planet::Jupiter) => fundargs::faju03(centuries),
            Body::Planet(Planet::Mars) => fundargs::fama03(centuries),
            _ => sun,
        };
        (fixed + fundargs::fapa03(centuries)).to_degrees().rem_euclid(360.0)
    }

    /// The node of the plane in which the Moon is then moving, from the mean equinox.
    pub fn true_node(&self) -> f64 {
        let Motion { place: [longitude, latitude, _], daily } = moon(self.terrestrial);
        let raised = cis(latitude);
        longitude - Point::new(daily[1] / daily[0], raised.x * raised.y).arg()
    }

    /// The Moon's mean ascending node, from the mean equinox (IERS Conventions, 2003).
    pub fn mean_node(&self) -> f64 {
        fundargs::faom03((self.terrestrial - J2000) / 36_525.0).to_degrees().rem_euclid(360.0)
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

impl Instant {
    /// Apparent time less mean time in hours, at this Julian Day of Universal Time, when the Sun has this longitude.
    pub fn equation_of_time(&self, universal: f64, sun: f64) -> f64 {
        let sidereal = gmst06(J2000, universal - J2000, J2000, self.terrestrial - J2000).to_degrees()
            + self.nutation * cis(self.obliquity).x;
        centred(sidereal - right_ascension(sun, self.obliquity) - 360.0 * universal.rem_euclid(1.0)) / 15.0
    }
}

/// The same to a second, which is enough for any body's place.
pub fn equation_of_time(universal: f64) -> f64 {
    thread_local!(static LAST: Recent<f64> = const { Recent::new() });
    let work = || {
        let now = Instant::at(terrestrial(universal));
        now.equation_of_time(universal, now.rough_sun())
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
