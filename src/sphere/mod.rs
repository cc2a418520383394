//! The doctrine of the sphere: from the ecliptic to the equator and the horizon. All in degrees.

pub mod horizon;
pub mod houses;

use crate::sexagesimal::{Point, asin, centred, cis, cos, sin};

/// Of a place in longitude and latitude. All are in degrees.
pub fn declination(longitude: f64, latitude: f64, obliquity: f64) -> f64 {
    let [longitude, latitude, obliquity] = [longitude, latitude, obliquity].map(f64::to_radians);
    (latitude.sin() * obliquity.cos() + latitude.cos() * obliquity.sin() * longitude.sin()).asin().to_degrees()
}

/// The right ascension of a point of the ecliptic, in the same turn of the circle as its longitude.
pub fn right_ascension(longitude: f64, obliquity: f64) -> f64 {
    let ascension = Point::new(cos(longitude), sin(longitude) * cos(obliquity)).arg();
    longitude + centred(ascension - longitude)
}

/// Where the zenith stands in the ecliptic's frame. Its longitude is the nonagesimal degree.
#[derive(Clone, Copy, Debug)]
pub struct Zenith {
    equatorial: Point,
    polar: f64,
}

/// The direction of the zenith from a body: towards greater longitude, towards the north, and along the body's own line.
#[derive(Clone, Copy, Debug)]
pub struct Bearing {
    pub east: f64,
    pub north: f64,
    pub up: f64,
}

impl Zenith {
    /// At `hour` of apparent time, when the true Sun has the longitude `sun`.
    pub fn at(hour: f64, sun: f64, obliquity: f64, pole: f64) -> Self {
        let midheaven = cos(pole) * cis(right_ascension(sun, obliquity) + 15.0 * (hour - 12.0));
        let (tilt, height) = (cis(obliquity), sin(pole));
        Self {
            equatorial: Point::new(midheaven.x, midheaven.y * tilt.x + height * tilt.y),
            polar: height * tilt.x - midheaven.y * tilt.y,
        }
    }

    pub fn direction(self) -> [f64; 3] {
        [self.equatorial.x, self.equatorial.y, self.polar]
    }

    pub fn seen_from(self, longitude: f64, latitude: f64) -> Bearing {
        let (towards, raised) = (cis(longitude), cis(latitude));
        let along = self.equatorial.x * towards.x + self.equatorial.y * towards.y;
        Bearing {
            east: self.equatorial.y * towards.x - self.equatorial.x * towards.y,
            north: self.polar * raised.x - along * raised.y,
            up: along * raised.x + self.polar * raised.y,
        }
    }
}

impl Bearing {
    /// The body's true altitude: that seen from the centre of the Earth.
    pub fn altitude(self) -> f64 {
        asin(self.up)
    }
}

/// How much lower a body appears than it is, at `zenith_distance` and `distance` Earth radii away.
pub fn parallax(zenith_distance: f64, distance: f64) -> f64 {
    -(distance - cis(zenith_distance)).arg()
}

/// Where `rises` passes from negative at `from` to positive at `to`, by so many halvings.
pub fn crossing(mut from: f64, mut to: f64, halvings: u8, rises: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..halvings {
        let half = (from + to) / 2.0;
        if rises(half) < 0.0 { from = half } else { to = half }
    }
    (from + to) / 2.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_noon_sun_stands_at_the_colatitude_plus_its_declination() {
        for (sun, pole, altitude) in [(0.0, 54.0, 36.0), (90.0, 54.0, 59.5), (90.0, -34.0, 32.5), (270.0, 80.0, -13.5)]
        {
            let found = Zenith::at(12.0, sun, 23.5, pole).seen_from(sun, 0.0).altitude();
            assert!((found - altitude).abs() < 1e-9, "{found}");
        }
    }
}
