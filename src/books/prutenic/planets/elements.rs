//! The planets' mean motions, circles and tables.
//!
//! The apogees for 17 May 1490 are printed. The rest is derived from the precepts, from the Prutenic figures in
//! Blundeville's *Theoriques of the Seven Planets* (1602), from Copernicus, and from Tycho's horoscope of 1577.

use crate::{
    books::prutenic::motions::{SIMPLE_SUN, julian_rows, motion, sexagenary_rows},
    sexagesimal::{Angle, Hours, Point, SECONDS, Sexagesimal, THIRDS, Unit, asin, cis, cos, sin},
    table::{
        Canon, Column, Constant, Fold, Layout, MeanMotion,
        Provenance::{self, Conjectural, Derived, Printed},
        Rows, Scale, parameter,
    },
    time::{Date, Moment},
};

#[derive(Debug)]
pub struct Planet {
    pub commutation: &'static MeanMotion,
    pub apogee: &'static MeanMotion,
    pub eccentricity: f64,
    /// The small circle that does the work of an equant.
    pub epicyclet: f64,
    /// The Earth's orb as the planet's epicycle, or an inner planet's own.
    pub orb: f64,
    /// How much Mercury's orb swells between the apsides.
    pub libration: f64,
    /// The anomaly at which the orb looks greatest.
    pub nearest: f64,
    /// Saturn, Jupiter and Mars.
    pub is_upper: bool,
    /// The Sun's depth below the horizon at which it is first seen (reported by Blundeville).
    pub arc_of_vision: f64,
}

const fn commutation(id: &'static str, radix: &str, daily: &str) -> MeanMotion {
    motion(id, id, parameter(radix, Derived), parameter(daily, Derived))
}

/// An apogee from its place at the nativity (precept 33), and its period in Egyptian years.
const fn apogee(id: &'static str, place: &str, period: i32, from: Provenance) -> MeanMotion {
    const NATIVITY: Moment = Moment::new(Date::julian(1490, 5, 17).day(), Hours::minutes(656));
    let daily = if period == 0 {
        Sexagesimal::whole(0)
    } else {
        Sexagesimal::whole(360).spread_over(Sexagesimal::whole(365 * period))
    };
    MeanMotion::new(id, id, NATIVITY, parameter(place, from), (daily, from))
}

pub const PLANETS: [Planet; 5] = [
    Planet {
        commutation: &commutation("saturn", "205;48,0,6", "0;57,7,44,4,22,27"),
        apogee: &apogee("saturn-apogee", "240;11,12", 35_333, Derived),
        eccentricity: 0.0854,
        epicyclet: 0.0285,
        orb: 0.109_112,
        libration: 0.0,
        nearest: 180.0,
        is_upper: true,
        arc_of_vision: 11.0,
    },
    Planet {
        commutation: &commutation("jupiter", "98;15,48,7", "0;54,9,3,47,31,2"),
        apogee: &apogee("jupiter-apogee", "158;24,48", 119_734, Conjectural),
        eccentricity: 0.068_64,
        epicyclet: 0.022_86,
        orb: 0.190_64,
        libration: 0.0,
        nearest: 180.0,
        is_upper: true,
        arc_of_vision: 10.0,
    },
    Planet {
        commutation: &commutation("mars", "238;22,7", "0;27,41,40,23,18,31"),
        apogee: &apogee("mars-apogee", "119;39,31", 45_088, Derived),
        eccentricity: 0.1453,
        epicyclet: 0.05,
        orb: 0.657_716,
        libration: 0.0,
        nearest: 180.0,
        is_upper: true,
        arc_of_vision: 11.5,
    },
    Planet {
        commutation: &commutation("venus", "126;46,32", "0;36,59,28,0,7,20"),
        apogee: &apogee("venus-apogee", "48;21", 0, Printed),
        eccentricity: 0.0246,
        epicyclet: 0.0104,
        orb: 0.7193,
        libration: 0.0,
        nearest: 180.0,
        is_upper: false,
        arc_of_vision: 5.0,
    },
    Planet {
        commutation: &commutation("mercury", "46;53,3", "3;6,24,14,5,35,19"),
        apogee: &apogee("mercury-apogee", "210;31,40", 22_405, Derived),
        eccentricity: 0.073_56,
        epicyclet: -0.021_24,
        orb: 0.357_36,
        libration: 0.0379,
        nearest: 120.0,
        is_upper: false,
        arc_of_vision: 10.0,
    },
];

impl Planet {
    /// The orb's centre from the Earth, turned so that its direction is the equation to be taken off.
    pub fn centre(&self, anomaly: f64) -> Point {
        Point::new(
            1.0 + (self.eccentricity - self.epicyclet) * cos(anomaly),
            (self.eccentricity + self.epicyclet) * sin(anomaly),
        )
    }

    /// The radius of an orb of size `orb` over the distance of its centre.
    pub fn apparent_orb(&self, orb: f64, anomaly: f64) -> f64 {
        (orb + self.libration * sin(anomaly).powi(2)) / self.centre(anomaly).length()
    }

    pub fn parallax(&self, orb: f64, anomaly: f64, commutation: f64) -> f64 {
        (1.0 + self.apparent_orb(orb, anomaly) * cis(commutation)).arg()
    }

    /// The equation of the eccentric, with the sign that it has for the longitude.
    pub fn eccentric(&self, anomaly: f64) -> f64 {
        -self.centre(anomaly).arg()
    }

    /// How far the orb's greatest parallax lies from that at the apogee towards the greatest of all.
    pub fn minutes(&self, orb: f64, anomaly: f64) -> f64 {
        let greatest_at = |anomaly| asin(self.apparent_orb(orb, anomaly));
        (greatest_at(anomaly) - greatest_at(0.0)) / (greatest_at(self.nearest) - greatest_at(0.0))
    }

    pub fn excess(&self, orb: f64, commutation: f64) -> f64 {
        self.parallax(orb, self.nearest, commutation) - self.parallax(orb, 0.0, commutation)
    }

    /// The mean daily motion in longitude.
    pub fn daily(&self) -> f64 {
        SIMPLE_SUN.daily.to_f64() - if self.is_upper { self.commutation.daily.to_f64() } else { 0.0 }
    }
}

macro_rules! canon {
    ($planet:literal, $id:literal, $name:literal, $genitive:literal) => {
        Canon::new(Layout {
            id: concat!("prutenic.", $id),
            title: concat!("prosthaphaereses of ", $name),
            latin: concat!("Canon prosthaphaereseon ", $genitive),
            source: "precepts 9, 34",
            note: "The first two columns are entered with the anomaly of the eccentric, the last two with the coequated commutation.",
            rows: Rows::Scaled {
                scale: Scale::degrees("anomaly", 180),
                fold: Fold::Mirror(Angle::CIRCLE),
                across: None,
                columns: &[
                    Column::odd("eccentric", "eccentric", SECONDS, |at| PLANETS[$planet].eccentric(at.argument)),
                    Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| PLANETS[$planet].minutes(at.constant, at.argument)),
                    Column::odd("parallax", "parallax", SECONDS, |at| PLANETS[$planet].parallax(at.constant, 0.0, at.argument)),
                    Column::odd("excess", "excess", SECONDS, |at| PLANETS[$planet].excess(at.constant, at.argument)),
                ],
                constant: Constant::new("radius of the orb", PLANETS[$planet].orb, Derived),
            },
            transcription: None,
        })
    };
}

pub static PROSTHAPHAERESES: [Canon; 5] = [
    canon!(0, "saturn", "Saturn", "Saturni"),
    canon!(1, "jupiter", "Jupiter", "Iovis"),
    canon!(2, "mars", "Mars", "Martis"),
    canon!(3, "venus", "Venus", "Veneris"),
    canon!(4, "mercury", "Mercury", "Mercurii"),
];

const MOTIONS: &[&MeanMotion] = &[
    PLANETS[0].commutation,
    PLANETS[0].apogee,
    PLANETS[1].commutation,
    PLANETS[1].apogee,
    PLANETS[2].commutation,
    PLANETS[2].apogee,
    PLANETS[3].commutation,
    PLANETS[3].apogee,
    PLANETS[4].commutation,
    PLANETS[4].apogee,
];

pub static BY_YEARS: Canon = Canon::new(Layout {
    id: "prutenic.planet-motions",
    title: "planets' mean motions in Julian years",
    latin: "Canones aequalium motuum",
    source: "precepts 8, 33, 34",
    note: "Each planet's commutation, and its apogee. The period of Jupiter's apogee is conjectural.",
    rows: Rows::Timed { periods: julian_rows, motions: MOTIONS, places: SECONDS },
    transcription: None,
});

pub static BY_SEXAGENES: Canon = Canon::new(Layout {
    id: "prutenic.planet-motions-sexagenary",
    title: "planets' mean motions in sexagenes",
    rows: Rows::Timed { periods: sexagenary_rows, motions: MOTIONS, places: THIRDS },
    ..BY_YEARS.layout
});
