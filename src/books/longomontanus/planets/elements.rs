//! The planets' mean motions and circles.
//!
//! The radices are derived from the dated examples, for noon of 1 January 1601 at Copenhagen and the mean equinox. The rest
//! is reported; the inclinations by the *Lixiang kaocheng* (1722).

use crate::table::At;
use crate::{
    books::common::proportion::proportional_minutes,
    sexagesimal::{Angle, Point, cis, cos},
    system::{EachPlanet, Planet},
    table::{
        MeanMotion,
        Provenance::{Derived, Reported},
        parameter, rate,
    },
    time::{Date, Moment},
};

pub const EPOCH: Moment = Moment::noon(Date::julian(1601, 1, 1).day());

const fn motion(id: &'static str, radix: &str, yearly: &str) -> MeanMotion {
    MeanMotion::new(id, id, EPOCH, parameter(radix, Derived), rate(yearly, "365", Reported))
}

/// What Mars' orb gains at the most: with the Sun at its apogee, and with Mars at its own.
const BY_SUN: f64 = 0.0235;
const BY_MARS: f64 = 0.025_85;

#[derive(Clone, Copy, Debug)]
pub struct Elements {
    pub planet: Planet,
    /// An upper planet's mean longitude, or a lower one's anomaly of the orb.
    pub motion: &'static MeanMotion,
    pub apogee: &'static MeanMotion,
    pub node: &'static MeanMotion,
    /// The radii of the two epicycles, and of the orb; Mars' is its least.
    pub first: f64,
    pub second: f64,
    pub orb: f64,
    pub inclination: Angle,
}

pub const ELEMENTS: EachPlanet<Elements> = EachPlanet([
    Elements {
        planet: Planet::Saturn,
        motion: &motion("saturn", "208;21,18", "12;13,35,20"),
        apogee: &motion("saturn-apogee", "266;25,45", "0;1,20,12"),
        node: &motion("saturn-node", "110;14", "0;0,41,52,48"),
        first: 0.087_21,
        second: 0.029_07,
        orb: 0.104_26,
        inclination: Angle::literal("2;31"),
    },
    Elements {
        planet: Planet::Jupiter,
        motion: &motion("jupiter", "160;38,55", "30;20,32"),
        apogee: &motion("jupiter-apogee", "187;31,52", "0;0,57,52,12"),
        node: &motion("jupiter-node", "96;54", "0;0,13,36"),
        first: 0.071_55,
        second: 0.023_85,
        orb: 0.192_948,
        inclination: Angle::literal("1;19,40"),
    },
    Elements {
        planet: Planet::Mars,
        motion: &motion("mars", "307;6,30", "191;17,10"),
        apogee: &motion("mars-apogee", "148;42,35", "0;1,14,52,12"),
        node: &motion("mars-node", "46;47,40", "0;0,52,57"),
        first: 0.1484,
        second: 0.0371,
        orb: 0.630_275,
        inclination: Angle::literal("1;50"),
    },
    // The node is 16 degrees short of the apogee.
    Elements {
        planet: Planet::Venus,
        motion: &motion("venus", "61;50,50", "225;1,50"),
        apogee: &motion("venus-apogee", "89;28,50", "0;1,22,57"),
        node: &motion("venus-node", "73;28,50", "0;1,22,57"),
        first: 0.024_06,
        second: 0.008_02,
        orb: 0.722_485,
        inclination: Angle::literal("3;29"),
    },
    // The node is at the perigee. The rate is a mended reading: the text has 53;53,32 and 53;57,26 past three turns.
    Elements {
        planet: Planet::Mercury,
        motion: &motion("mercury", "144;50,10", "1133;57,32"),
        apogee: &motion("mercury-apogee", "240;49", "0;1,45,13,48"),
        node: &motion("mercury-node", "60;49", "0;1,45,13,48"),
        first: 0.056_85,
        second: 0.011_37,
        orb: 0.385,
        inclination: Angle::literal("5;40"),
    },
]);

/// How much of a swelling there is at this distance from an apogee: all of it there, and none at the perigee.
pub fn share(true_anomaly: f64) -> f64 {
    (1.0 + cos(true_anomaly)) / 2.0
}

impl Elements {
    /// On the constants that a table is being tried with.
    pub fn on(self, at: At) -> Self {
        Self { orb: at.constant, first: self.first * at.factors[0], second: self.second * at.factors[1], ..self }
    }

    /// Where the second epicycle points, from the mean longitude.
    pub fn second_direction(self, anomaly: f64) -> f64 {
        if self.planet == Planet::Mercury { 2.0 * anomaly } else { anomaly + 180.0 }
    }

    /// The end of the two epicycles, with x towards the mean longitude. Its direction is the equation of the eccentric.
    pub fn centre(self, anomaly: f64) -> Point {
        1.0 + self.first * cis(-anomaly) + self.second * cis(self.second_direction(anomaly))
    }

    /// The orb's radius. Mars' has this `share` of the swelling that follows the Sun.
    pub fn radius(self, anomaly: f64, solar_share: f64) -> f64 {
        match self.planet {
            Planet::Mars => self.orb + BY_SUN * solar_share + BY_MARS * share(anomaly + self.centre(anomaly).arg()),
            _ => self.orb,
        }
    }

    /// The orb's radius over the distance of its centre.
    pub fn apparent_orb(self, anomaly: f64, solar_share: f64) -> f64 {
        self.radius(anomaly, solar_share) / self.centre(anomaly).length()
    }

    /// The least and the greatest that the orb can look.
    pub fn limits(self) -> [f64; 2] {
        [self.apparent_orb(0.0, 0.0), self.apparent_orb(180.0, 1.0)]
    }

    pub fn minutes(self, anomaly: f64, solar_share: f64) -> f64 {
        let [least, greatest] = self.limits();
        proportional_minutes(self.apparent_orb(anomaly, solar_share), least, greatest)
    }
}
