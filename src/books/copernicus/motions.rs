//! The mean motions, from the midnight that begins the years of Christ at Cracow.
//!
//! What is printed was read in the Latin or in Menzzer's translation. What is reported is at second hand from the text of
//! 1543, or from Swerdlow and Neugebauer. Menzzer has the manuscript's rates for four planets, and those are not used.

use crate::{
    sexagesimal::THIRDS,
    system::EachPlanet,
    table::{
        Canon, Layout, MeanMotion, Period,
        Provenance::{self, Conjectural, Derived, Printed, Reported},
        Rows, SPHERE, TimeUnit, parameter, rate,
    },
    time::{Era, Moment},
    worksheet::{Logista, Motions, Recorder, Traced},
};

/// From its radix, and its motion in an Egyptian year.
const fn motion(id: &'static str, radix: (&str, Provenance), yearly: (&str, Provenance)) -> MeanMotion {
    MeanMotion::new(id, id, Era::Christ.epoch(), parameter(radix.0, radix.1), rate(yearly.0, "365", yearly.1))
}

pub const PRECESSION: MeanMotion =
    motion("precession", ("5;32", Printed), ("0;0,50,12,5", Reported)).named(SPHERE, "precession");
pub const SIMPLE_ANOMALY: MeanMotion =
    motion("simple-anomaly", ("6;45", Reported), ("0;6,17,24,9", Reported)).named(SPHERE, "anomaly");
pub const SIMPLE_SUN: MeanMotion =
    motion("simple-sun", ("272;31", Printed), ("359;44,49,7,4", Printed)).named("sun", "longitude");
pub const SOLAR_APOGEE: MeanMotion =
    motion("apogee", ("61;17", Reported), ("0;0,24,20,14", Reported)).named("sun", "apogee");
pub const ELONGATION: MeanMotion =
    motion("elongation", ("209;58", Reported), ("4449;37,22,36,25", Reported)).named("moon", "elongation");
pub const LUNAR_ANOMALY: MeanMotion =
    motion("lunar-anomaly", ("207;7", Reported), ("4768;43,9,7,15", Reported)).named("moon", "anomaly");
pub const LATITUDE: MeanMotion =
    motion("latitude", ("129;45", Reported), ("4828;42,45,17,21", Reported)).named("moon", "latitude");

const OF_SUN_AND_MOON: &[&MeanMotion] = &[
    &PRECESSION,
    &SIMPLE_ANOMALY,
    &SIMPLE_SUN,
    &SIMPLE_SUN.less("annual-anomaly", &SOLAR_APOGEE),
    &ELONGATION,
    &LUNAR_ANOMALY,
    &LATITUDE,
];

pub const COMMUTATIONS: EachPlanet<&MeanMotion> = EachPlanet([
    &motion("saturn", ("205;49", Printed), ("347;32,3,9,40", Reported)).named("saturn", "commutation"),
    &motion("jupiter", ("98;16", Printed), ("329;25,8,15,6", Printed)).named("jupiter", "commutation"),
    &motion("mars", ("238;22", Reported), ("168;28,30,36,4", Reported)).named("mars", "commutation"),
    &motion("venus", ("126;45", Conjectural), ("225;1,45,3,40", Conjectural)).named("venus", "commutation"),
    &motion("mercury", ("46;24", Printed), ("1133;57,23,6,30", Conjectural)).named("mercury", "commutation"),
]);

/// Mars' joins Ptolemy's 108;50 to his own 119;40 of 1523. Mercury's is taken back from his 211;30 of 1504.
pub const APOGEES: EachPlanet<&MeanMotion> = EachPlanet([
    &motion("saturn-apogee", ("225;2", Reported), ("0;0,36", Reported)).named("saturn", "apogee"),
    &motion("jupiter-apogee", ("153;55", Reported), ("0;0,12", Reported)).named("jupiter", "apogee"),
    &motion("mars-apogee", ("107;45", Derived), ("0;0,28,10", Derived)).named("mars", "apogee"),
    &motion("venus-apogee", ("48;20", Printed), ("0", Printed)).named("venus", "apogee"),
    &motion("mercury-apogee", ("187;33", Derived), ("0;0,57,20", Reported)).named("mercury", "apogee"),
]);

fn periods() -> Vec<Period> {
    let rows = TimeUnit::EGYPTIAN.into_iter().flat_map(|unit| unit.rows(1..=60));
    rows.chain([Period::unseen_epoch("epoch of Christ", Era::Christ.epoch())]).collect()
}

pub static OF_LUMINARIES: Canon = Canon::new(Layout {
    id: "copernicus.mean-motions",
    title: "mean motions of the equinoxes, Sun and Moon",
    latin: "[Aequales motus in annis et sexagenis]",
    source: "books III and IV",
    note: "In Egyptian years and days. The book has one row for each number, read from a different place under each title. \
           Here each title has its own rows.",
    rows: Rows::Timed { periods, motions: OF_SUN_AND_MOON, places: THIRDS },
    transcription: None,
});

const OF_ALL: &[&MeanMotion] = {
    let ([saturn, jupiter, mars, venus, mercury], [first, second, third, fourth, fifth]) = (COMMUTATIONS.0, APOGEES.0);
    &[saturn, jupiter, mars, venus, mercury, first, second, third, fourth, fifth]
};

pub static OF_PLANETS: Canon = Canon::new(Layout {
    id: "copernicus.planet-motions",
    title: "commutations and apogees of the planets",
    source: "book V",
    note: "The columns of the apogees are ours. Venus' radix and rate, and Mercury's rate, are model-recalled.",
    rows: Rows::Timed { periods, motions: OF_ALL, places: THIRDS },
    ..OF_LUMINARIES.layout
});

/// The rows for a moment of equal time at Cracow.
pub fn rows<R: Recorder>(logista: &Logista<R>, canon: &'static Canon, moment: Traced<Moment>) -> Motions {
    logista.motions_by(&TimeUnit::EGYPTIAN, canon, moment)
}
