//! The planets' mean motions, circles and tables.
//!
//! The apogees for 17 May 1490 are printed. The rest is derived from the precepts, from the Prutenic figures in
//! Blundeville's *Theoriques of the Seven Planets* (1602), from Copernicus, and from Tycho's horoscope of 1577.

use crate::{
    books::{
        common::copernican::{circles::Orbs, planets::four_columns},
        prutenic::motions::{SIMPLE_SUN, julian_rows, motion, sexagenary_rows},
    },
    sexagesimal::{Angle, Hours, SECONDS, Sexagesimal, THIRDS},
    system::{EachPlanet, Planet, each_planet},
    table::{
        Canon, Fold, Layout, MeanMotion,
        Provenance::{self, Conjectural, Derived, Printed},
        Reader, Rows, Scale, parameter,
    },
    time::{Date, Moment},
};

const fn commutation(id: &'static str, radix: &str, daily: &str) -> MeanMotion {
    motion(id, id, parameter(radix, Derived), parameter(daily, Derived)).named(id, "commutation")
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

#[derive(Debug)]
pub struct Elements {
    pub planet: Planet,
    pub commutation: &'static MeanMotion,
    pub apogee: &'static MeanMotion,
    pub orbs: Orbs,
}

pub const ELEMENTS: EachPlanet<Elements> = EachPlanet([
    Elements {
        planet: Planet::Saturn,
        commutation: &commutation("saturn", "205;48,0,6", "0;57,7,44,4,22,27"),
        apogee: &apogee("saturn-apogee", "240;11,12", 35_333, Derived).named("saturn", "apogee"),
        orbs: Orbs::new(Planet::Saturn, 0.0854, 0.0285, 0.109_112),
    },
    Elements {
        planet: Planet::Jupiter,
        commutation: &commutation("jupiter", "98;15,48,7", "0;54,9,3,47,31,2"),
        apogee: &apogee("jupiter-apogee", "158;24,48", 119_734, Conjectural).named("jupiter", "apogee"),
        orbs: Orbs::new(Planet::Jupiter, 0.068_64, 0.022_86, 0.190_64),
    },
    Elements {
        planet: Planet::Mars,
        commutation: &commutation("mars", "238;22,7", "0;27,41,40,23,18,31"),
        apogee: &apogee("mars-apogee", "119;39,31", 45_088, Derived).named("mars", "apogee"),
        orbs: Orbs::new(Planet::Mars, 0.1453, 0.05, 0.657_716),
    },
    Elements {
        planet: Planet::Venus,
        commutation: &commutation("venus", "126;46,32", "0;36,59,28,0,7,20"),
        apogee: &apogee("venus-apogee", "48;21", 0, Printed).named("venus", "apogee"),
        orbs: Orbs::new(Planet::Venus, 0.0246, 0.0104, 0.7193),
    },
    Elements {
        planet: Planet::Mercury,
        commutation: &commutation("mercury", "46;53,3", "3;6,24,14,5,35,19"),
        apogee: &apogee("mercury-apogee", "210;31,40", 22_405, Derived).named("mercury", "apogee"),
        orbs: Orbs::new(Planet::Mercury, 0.073_56, -0.021_24, 0.357_36).librating(0.0379),
    },
]);

impl Elements {
    /// The mean daily motions in longitude and in commutation.
    pub fn daily(&self, reader: &Reader) -> [f64; 2] {
        let [sun, commutation] = [&SIMPLE_SUN, self.commutation].map(|own| reader.of(own).daily.to_f64());
        [sun - if self.planet.is_upper() { commutation } else { 0.0 }, commutation]
    }
}

macro_rules! canon {
    ($planet:expr, $id:literal, $name:literal, $genitive:literal) => {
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
                columns: four_columns!(ELEMENTS.of($planet).orbs, SECONDS),
                constant: ELEMENTS.of($planet).orbs.constant(Derived),
            },
            transcription: None,
        })
        .of($planet.subject())
    };
}

pub static PROSTHAPHAERESES: EachPlanet<Canon> = each_planet!(canon);

const MOTIONS: &[&MeanMotion] = &[
    ELEMENTS.of(Planet::Saturn).commutation,
    ELEMENTS.of(Planet::Saturn).apogee,
    ELEMENTS.of(Planet::Jupiter).commutation,
    ELEMENTS.of(Planet::Jupiter).apogee,
    ELEMENTS.of(Planet::Mars).commutation,
    ELEMENTS.of(Planet::Mars).apogee,
    ELEMENTS.of(Planet::Venus).commutation,
    ELEMENTS.of(Planet::Venus).apogee,
    ELEMENTS.of(Planet::Mercury).commutation,
    ELEMENTS.of(Planet::Mercury).apogee,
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
