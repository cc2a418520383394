//! The mean motions, from noon at Copenhagen.

use crate::{
    sexagesimal::{SECONDS, kind::Degree},
    system::{Field, Question, Setting},
    table::{
        Canon, Entry, Layout, MeanMotion, Parameter, Period,
        Provenance::{Derived, Emended, Printed},
        Rows, SPHERE, calendar_rows, parameter, rate,
    },
    time::{Date, Moment},
    worksheet::{Logista, Motions, Recorder, Traced},
};

const CHRIST: Moment = Moment::noon(Date::julian(1, 1, 1).day());
/// 3964 Julian years earlier.
const WORLD: Moment = Moment::noon(Date::julian(-3963, 1, 1).day());

/// Each daily motion is derived from the table's row for 6300 years.
const fn motion(id: &'static str, radix: Parameter, daily: &str) -> MeanMotion {
    MeanMotion::new(id, id, CHRIST, radix, parameter(daily, Derived))
}

pub const SUN: MeanMotion =
    motion("longitude", parameter("278;38,10", Printed), "0;59,8,19,45,48,8").named("sun", "longitude");
// The table has 44 seconds, but every example uses 40.
pub const SOLAR_ANOMALY: MeanMotion =
    motion("anomaly", parameter("210;30,40", Emended), "0;59,8,9,36,48,37").named("sun", "anomaly");
pub const ELONGATION: MeanMotion =
    motion("elongation", parameter("216;19,38", Printed), "12;11,26,41,29,57,51").named("moon", "elongation");
pub const LUNAR_ANOMALY: MeanMotion =
    motion("anomaly", parameter("214;14,22", Printed), "13;3,53,56,23,57,42").named("moon", "anomaly");
pub const LATITUDE: MeanMotion =
    motion("latitude", parameter("226;40,0", Printed), "13;13,45,39,35,38,44").named("moon", "latitude");

// Derived from the two examples of chapter 4: 41;29,12 in 3000 Julian years, and a degree of anomaly in ten.
pub const PRECESSION: MeanMotion = MeanMotion::new(
    "precession",
    "precession",
    WORLD,
    parameter("0;1,49", Derived),
    rate("41;29,12", "1095750", Derived),
)
.named(SPHERE, "precession");
pub const ANOMALY_OF_EQUINOXES: MeanMotion =
    MeanMotion::new("anomaly", "anomaly", WORLD, parameter("0;13,5", Derived), rate("1", "3652;30", Derived))
        .named(SPHERE, "anomaly");

/// The rows of his tables, after these `epochs`.
pub fn periods(epochs: &[Period]) -> Vec<Period> {
    calendar_rows((100..=2000).step_by(100).chain((2500..=6000).step_by(500)).chain([6300]), 25..=60, epochs)
}

const fn timed(motions: &'static [&'static MeanMotion]) -> Rows {
    const EPOCHS: [Period; 2] = [
        Period::Epoch { rank: 0, name: "epoch of Christ", moment: CHRIST },
        Period::Epoch { rank: 1, name: "epoch of the world", moment: WORLD },
    ];
    Rows::Timed { periods: || periods(&EPOCHS), motions, places: SECONDS }
}

pub const HOURS_SERVE: &str =
    "Days begin at noon. Up to 24, an hour's row serves for as many minutes, read one place lower.";

pub static OF_EQUINOXES: Canon = Canon::new(Layout {
    id: "longomontanus.equinox-motions",
    title: "mean motions of the equinoxes",
    latin: "Tabula mediorum motuum",
    source: "chapter 4",
    note: "The text begins just after this table. It is rebuilt from the figures that the examples take from it.",
    rows: timed(&[&PRECESSION, &ANOMALY_OF_EQUINOXES]),
    transcription: None,
});

pub static OF_SUN: Canon = Canon::new(Layout {
    id: "longomontanus.sun-motions",
    title: "mean motions of the Sun",
    latin: "Simplex longitudo et anomalia Solis",
    source: "chapter 5",
    note: "Days begin at noon. Up to 24, an hour's row serves for as many minutes, read one place lower. \
           The rows of single years are lost: 1 is read in the chapter, and 15 and 19 in its first example.",
    rows: timed(&[&SUN, &SOLAR_ANOMALY]),
    transcription: Some(include_str!("data/sun-motions.tsv")),
});

pub static OF_MOON: Canon = Canon::new(Layout {
    id: "longomontanus.moon-motions",
    title: "mean motions of the Moon",
    latin: "Tabula mediorum motuum Lunae",
    source: "chapter 6",
    note: HOURS_SERVE,
    rows: timed(&[&ELONGATION, &LUNAR_ANOMALY, &LATITUDE]),
    transcription: Some(include_str!("data/moon-motions.tsv")),
});

// Tycho's tables have their columns in the same order.
pub static PRECESSION_COLUMN: Entry<Degree> = OF_EQUINOXES.entry("precession");
pub static EQUINOX_ANOMALY_COLUMN: Entry<Degree> = OF_EQUINOXES.entry("anomaly");
pub static SUN_COLUMN: Entry<Degree> = OF_SUN.entry("longitude");
pub static SOLAR_ANOMALY_COLUMN: Entry<Degree> = OF_SUN.entry("anomaly");
pub static ELONGATION_COLUMN: Entry<Degree> = OF_MOON.entry("elongation");
pub static LUNAR_ANOMALY_COLUMN: Entry<Degree> = OF_MOON.entry("anomaly");
pub static LATITUDE_COLUMN: Entry<Degree> = OF_MOON.entry("latitude");

pub const EPOCH: Setting = Setting {
    field: Field::Epoch,
    ways: &[("christ", "of Christ, where it serves"), ("world", "of the world, always")],
};

/// The rows of `canon` for a moment of equal time. Before Christ they count from the epoch of the world.
pub fn rows<R: Recorder>(
    logista: &Logista<R>,
    canon: &'static Canon,
    question: &Question,
    moment: Traced<Moment>,
) -> Motions {
    logista.motions(canon, moment, question.options.ways.chosen(&EPOCH, &[false, true]))
}
