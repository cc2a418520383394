//! From the equator to the horizon, and from the Earth's centre to an eye on its surface. All in degrees.

use crate::sexagesimal::{Point, asin, cis, cos, sin, tan};

/// The true altitude of a body that refraction lifts just to the horizon.
const LIFTED_TO_HORIZON: f64 = -0.575;

/// What an observer's figure has in it, that a figure for the Earth's centre has not.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Allowance {
    pub parallax: bool,
    pub refraction: bool,
}

/// The right ascension and the declination of a place in longitude and latitude.
pub fn on_equator(longitude: f64, latitude: f64, obliquity: f64) -> (f64, f64) {
    let tilted = Point::new(cos(latitude) * sin(longitude), sin(latitude));
    let tilted = tilted.length() * cis(tilted.arg() + obliquity);
    (Point::new(cos(latitude) * cos(longitude), tilted.x).arg(), asin(tilted.y))
}

/// The azimuth, from the north through the east, and the altitude of what is so far west of the meridian. The same
/// triangle gives back the hour angle and the declination from those two.
pub fn on_horizon(hour_angle: f64, declination: f64, pole: f64) -> (f64, f64) {
    let (west, raised, pole) = (cis(hour_angle), cis(declination), cis(pole));
    let level = Point::new(raised.y * pole.x - raised.x * west.x * pole.y, -raised.x * west.y);
    (level.arg().rem_euclid(360.0), Point::new(level.length(), raised.y * pole.y + raised.x * west.x * pole.x).arg())
}

/// How far from the meridian a body has this altitude. If it never has, 0 or 180.
pub fn from_meridian(altitude: f64, declination: f64, pole: f64) -> f64 {
    90.0 - asin((sin(altitude) - sin(declination) * sin(pole)) / (cos(declination) * cos(pole)))
}

/// The latitude of a place as the centre of the flattened Earth sees it, and its distance in equatorial radii.
pub fn flattened(pole: f64) -> (f64, f64) {
    (pole - 0.192_4 * sin(2.0 * pole), 1.0 - 0.003_35 * sin(pole).powi(2))
}

/// A direction along and across some circle, as it is from an eye that is `off` the centre, with the body's distance as unit.
/// The third figure is how many times larger the body then looks.
pub fn displaced((along, across): (f64, f64), off: [f64; 3]) -> (f64, f64, f64) {
    let (towards, raised) = (cis(along), cis(across));
    let level = Point::new(raised.x * towards.x - off[0], raised.x * towards.y - off[1]);
    let line = Point::new(level.length(), raised.y - off[2]);
    (level.arg(), line.arg(), line.length().recip())
}

/// Saemundsson's rule (1986), for 1010 hPa and 10 °C. It takes the true altitude. What stays under the horizon is not lifted.
pub fn refraction(altitude: f64) -> f64 {
    if altitude < LIFTED_TO_HORIZON { 0.0 } else { (0.017 / tan(altitude + 10.3 / (altitude + 5.11))).max(0.0) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sexagesimal::centred;

    #[test]
    fn the_horizon_gives_back_the_equator() {
        for (hour_angle, declination, pole) in [(-40.0, 16.0, 55.9), (100.0, -20.0, -34.0), (3.0, 70.0, 12.0)] {
            let (azimuth, altitude) = on_horizon(hour_angle, declination, pole);
            let (west, north) = on_horizon(azimuth, altitude, pole);
            assert!(centred(west - hour_angle).abs() < 1e-9 && (north - declination).abs() < 1e-9);
            assert!((from_meridian(altitude, declination, pole) - hour_angle.abs()).abs() < 1e-6);
            assert_eq!(azimuth < 180.0, hour_angle < 0.0);
        }
    }

    #[test]
    fn the_air_lifts_a_body_34_minutes_to_the_horizon_and_one_minute_at_45_degrees() {
        assert!((LIFTED_TO_HORIZON + refraction(LIFTED_TO_HORIZON)).abs() < 0.001);
        assert!((refraction(45.0) * 60.0 - 1.0).abs() < 0.02);
    }
}
