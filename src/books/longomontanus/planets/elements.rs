//! The planets' mean motions and circles.
//!
//! The radices are derived from the dated examples, for noon of 1 January 1601 at Copenhagen and the mean equinox. The rest
//! is reported; the inclinations by the *Lixiang kaocheng* (1722).

use crate::{
    books::common::proportion::{greatest_round, proportional_minutes},
    sexagesimal::{Angle, Point, cis, cos},
    system::{EachPlanet, Planet},
    table::{
        At, Circles, Element, MeanMotion,
        Provenance::{Derived, Reported},
        parameter, rate,
    },
    time::{Date, Moment},
};

pub const EPOCH: Moment = Moment::noon(Date::julian(1601, 1, 1).day());

const fn motion(id: &'static str, radix: &str, yearly: &str) -> MeanMotion {
    MeanMotion::new(id, id, EPOCH, parameter(radix, Derived), rate(yearly, "365", Reported))
}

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
    /// What the orb gains at the most: with the Sun at its apogee, and with the planet at its own.
    pub swelling: [f64; 2],
    pub inclination: f64,
}

pub const ELEMENTS: EachPlanet<Elements> = EachPlanet([
    Elements {
        planet: Planet::Saturn,
        motion: &motion("saturn", "208;21,18", "12;13,35,20").named("saturn", "longitude"),
        apogee: &motion("saturn-apogee", "266;25,45", "0;1,20,12").named("saturn", "apogee"),
        node: &motion("saturn-node", "110;14", "0;0,41,52,48").named("saturn", "node"),
        first: 0.087_21,
        second: 0.029_07,
        orb: 0.104_26,
        swelling: [0.0; 2],
        inclination: Angle::literal("2;31").to_f64(),
    },
    Elements {
        planet: Planet::Jupiter,
        motion: &motion("jupiter", "160;38,55", "30;20,32").named("jupiter", "longitude"),
        apogee: &motion("jupiter-apogee", "187;31,52", "0;0,57,52,12").named("jupiter", "apogee"),
        node: &motion("jupiter-node", "96;54", "0;0,13,36").named("jupiter", "node"),
        first: 0.071_55,
        second: 0.023_85,
        orb: 0.192_948,
        swelling: [0.0; 2],
        inclination: Angle::literal("1;19,40").to_f64(),
    },
    Elements {
        planet: Planet::Mars,
        motion: &motion("mars", "307;6,30", "191;17,10").named("mars", "longitude"),
        apogee: &motion("mars-apogee", "148;42,35", "0;1,14,52,12").named("mars", "apogee"),
        node: &motion("mars-node", "46;47,40", "0;0,52,57").named("mars", "node"),
        first: 0.1484,
        second: 0.0371,
        orb: 0.630_275,
        swelling: [0.0235, 0.025_85],
        inclination: Angle::literal("1;50").to_f64(),
    },
    // The node is 16 degrees short of the apogee.
    Elements {
        planet: Planet::Venus,
        motion: &motion("venus", "61;50,50", "225;1,50").named("venus", "commutation"),
        apogee: &motion("venus-apogee", "89;28,50", "0;1,22,57").named("venus", "apogee"),
        node: &motion("venus-node", "73;28,50", "0;1,22,57").named("venus", "node"),
        first: 0.024_06,
        second: 0.008_02,
        orb: 0.722_485,
        swelling: [0.0; 2],
        inclination: Angle::literal("3;29").to_f64(),
    },
    // The node is at the perigee. The rate is a mended reading: the text has 53;53,32 and 53;57,26 past three turns.
    Elements {
        planet: Planet::Mercury,
        motion: &motion("mercury", "144;50,10", "1133;57,32").named("mercury", "commutation"),
        apogee: &motion("mercury-apogee", "240;49", "0;1,45,13,48").named("mercury", "apogee"),
        node: &motion("mercury-node", "60;49", "0;1,45,13,48").named("mercury", "node"),
        first: 0.056_85,
        second: 0.011_37,
        orb: 0.385,
        swelling: [0.0; 2],
        inclination: Angle::literal("5;40").to_f64(),
    },
]);

/// How much of a swelling there is at this distance from an apogee: all of it there, and none at the perigee.
pub fn share(true_anomaly: f64) -> f64 {
    (1.0 + cos(true_anomaly)) / 2.0
}

impl Circles for Elements {
    fn with_each(mut self, figure: &mut impl FnMut(Element) -> f64) -> Self {
        let own = |name, value, about| Element::number(self.planet.id(), name, value, about);
        self.first = figure(own("first_epicycle", self.first, "with the deferent's radius as 1").within(0.0, 0.3));
        self.second = figure(own("second_epicycle", self.second, "the same").within(0.0, 0.1));
        self.orb = figure(self.main());
        if self.planet == Planet::Mars {
            self.swelling = [
                figure(own("swelling_by_sun", self.swelling[0], "what the orb gains with the Sun at its apogee")),
                figure(own("swelling_by_mars", self.swelling[1], "what it gains with Mars at its own")),
            ];
        }
        let inclination = own("inclination", self.inclination, "to the ecliptic").in_degrees().within(0.0, 15.0);
        Self { inclination: figure(inclination), ..self }
    }
}

impl Elements {
    pub const fn main(self) -> Element {
        Element::number(self.planet.id(), "orb", self.orb, "the radius of the lesser orb, with the greater's as 1")
            .sized()
    }

    /// The most that the orb can look.
    pub fn widest(self) -> f64 {
        greatest_round(|anomaly| self.apparent_orb(anomaly, 1.0))
    }

    /// On the constants that a table is being tried with.
    pub fn on(self, at: At) -> Self {
        let own = at.of(self);
        Self { orb: at.constant, first: own.first * at.factors[0], second: own.second * at.factors[1], ..own }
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
            Planet::Mars => {
                self.orb
                    + self.swelling[0] * solar_share
                    + self.swelling[1] * share(anomaly + self.centre(anomaly).arg())
            }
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
