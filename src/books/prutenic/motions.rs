//! Precept 8: the mean motions, and the three ways of collecting them.

use super::ways::MotionsWay;
use crate::{
    sexagesimal::{Angle, Hours, SECONDS, THIRDS, kind::Degree},
    system::Question,
    table::{
        Canon, Entry, Layout, MeanMotion, Parameter, Period,
        Provenance::{self, Derived, Printed, Reported},
        Rows, SPHERE, TimeUnit, calendar_rows, parameter, rate,
    },
    time::{Era, Moment},
    worksheet::{Logista, Motions, Recorder, Traced},
};

/// A motion with its radix at the midnight that begins the years of Christ at Königsberg.
pub const fn motion(id: &'static str, heading: &'static str, radix: Parameter, daily: Parameter) -> MeanMotion {
    MeanMotion::new(id, heading, Era::Christ.epoch(), radix, daily)
}

const fn yearly(arc: &str, from: Provenance) -> Parameter {
    rate(arc, "365", from)
}

// What is reported is from L. Gislén, Commentary to the Prutenic Tables.
pub const PRECESSION: MeanMotion =
    motion("precession", "precession", parameter("5;32,24,6,59", Reported), yearly("0;0,50,12,5,7,54", Derived))
        .named(SPHERE, "precession");
pub const SIMPLE_ANOMALY: MeanMotion = motion(
    "simple-anomaly",
    "simple anomaly",
    parameter("6;40,27,28,6", Reported),
    yearly("0;6,17,24,8,48,22", Reported),
)
.named(SPHERE, "anomaly");
pub const SIMPLE_SUN: MeanMotion = motion(
    "simple-sun",
    "simple Sun",
    parameter("272;29,51,32,55", Printed),
    parameter("0;59,8,11,22,16,11,14,40", Derived),
)
.named("sun", "longitude");
pub const COMPOSITE_SUN: MeanMotion = motion(
    "composite-sun",
    "composite Sun",
    (SIMPLE_SUN.radix.and(PRECESSION.radix), Derived),
    (SIMPLE_SUN.daily.and(PRECESSION.daily), Derived),
)
.following(&SIMPLE_SUN.and("", &PRECESSION));
pub const SOLAR_APOGEE: MeanMotion =
    motion("apogee", "mean apogee", parameter("60;50,50", Derived), yearly("0;0,25,33,12", Derived))
        .named("sun", "apogee");
pub const ANNUAL_ANOMALY: MeanMotion = motion(
    "annual-anomaly",
    "annual anomaly",
    (SIMPLE_SUN.radix.less(SOLAR_APOGEE.radix), Derived),
    (SIMPLE_SUN.daily.less(SOLAR_APOGEE.daily), Derived),
)
.following(&SIMPLE_SUN.less("", &SOLAR_APOGEE));
pub const ELONGATION: MeanMotion = motion(
    "elongation",
    "elongation",
    parameter("209;58,22,36,56", Printed),
    parameter("12;11,26,41,29,57,49,37,11", Printed),
)
.named("moon", "elongation");
pub const LUNAR_ANOMALY: MeanMotion = motion(
    "lunar-anomaly",
    "lunar anomaly",
    parameter("207;13,27,41,16", Printed),
    parameter("13;3,53,56,23,57,40,46", Derived),
)
.named("moon", "anomaly");
pub const LATITUDE: MeanMotion = motion(
    "latitude",
    "latitude",
    parameter("129;41,50,37,59", Printed),
    parameter("13;13,45,39,30,46,28,53", Derived),
)
.named("moon", "latitude");

const COLUMNS: &[&MeanMotion] = &[
    &PRECESSION,
    &SIMPLE_ANOMALY,
    &SIMPLE_SUN,
    &COMPOSITE_SUN,
    &ANNUAL_ANOMALY,
    &ELONGATION,
    &LUNAR_ANOMALY,
    &LATITUDE,
];

/// The columns, which stand in the same order in both tables.
pub mod column {
    use super::{BY_YEARS, Degree, Entry};

    pub static SIMPLE_SUN: Entry<Degree> = BY_YEARS.entry("simple-sun");
    pub static COMPOSITE_SUN: Entry<Degree> = BY_YEARS.entry("composite-sun");
    pub static ELONGATION: Entry<Degree> = BY_YEARS.entry("elongation");
    pub static LUNAR_ANOMALY: Entry<Degree> = BY_YEARS.entry("lunar-anomaly");
    pub static LATITUDE: Entry<Degree> = BY_YEARS.entry("latitude");
}

const EPOCH: Period = Period::Epoch { rank: 0, name: "epoch of Christ", moment: Era::Christ.epoch() };

pub static BY_YEARS: Canon = Canon::new(Layout {
    id: "prutenic.mean-motions",
    title: "mean motions in Julian years",
    latin: "Canones aequalium motuum iuxta vulgarem rationem",
    source: "precept 8",
    note: "A month's row reaches to the end of that month. Minutes stop at 30, so more take two entries.",
    rows: Rows::Timed { periods: julian_rows, motions: COLUMNS, places: SECONDS },
    transcription: None,
});

pub fn julian_rows() -> Vec<Period> {
    calendar_rows((100..=3000).step_by(100).chain([4000, 5000]), 1..=30, &[EPOCH])
}

pub static BY_SEXAGENES: Canon = Canon::new(Layout {
    id: "prutenic.mean-motions-sexagenary",
    title: "mean motions in sexagenes",
    latin: "Canones aequalium motuum iuxta Alphonsi et Copernici formam",
    source: "precept 8",
    note: "The book has one row for each number, read from a different place under each title. Here each title has its own rows.",
    rows: Rows::Timed { periods: sexagenary_rows, motions: COLUMNS, places: THIRDS },
    transcription: None,
});

pub fn sexagenary_rows() -> Vec<Period> {
    TimeUnit::EGYPTIAN[..2]
        .iter()
        .chain(&TimeUnit::SEXAGENARY)
        .flat_map(|unit| unit.rows(1..=60))
        .chain([EPOCH])
        .collect()
}

/// How far a motion goes in a day.
pub fn daily<R: Recorder>(logista: &Logista<R>, motion: &MeanMotion) -> Traced<Angle> {
    logista.of(motion).map(|own| own.over(Hours::DAY))
}

/// The rows for a moment of equal time at Königsberg, in the way that the question chooses.
pub fn rows<R: Recorder>(logista: &Logista<R>, question: &Question, moment: Traced<Moment>) -> Motions {
    rows_of([&BY_YEARS, &BY_SEXAGENES], logista, question, moment)
}

/// The same in another pair of tables: by years, and by sexagenes.
pub fn rows_of<R: Recorder>(
    [by_years, by_sexagenes]: [&'static Canon; 2],
    logista: &Logista<R>,
    question: &Question,
    moment: Traced<Moment>,
) -> Motions {
    match MotionsWay::of(question) {
        MotionsWay::Julian => logista.motions(by_years, moment, false),
        MotionsWay::Sexagenary => sexagenary(logista, by_sexagenes, moment),
        MotionsWay::Egyptian => logista.motions_by(&TimeUnit::EGYPTIAN, by_sexagenes, moment),
    }
}

/// The rows by sexagenes of days, which have thirds.
pub fn sexagenary<R: Recorder>(logista: &Logista<R>, canon: &'static Canon, moment: Traced<Moment>) -> Motions {
    logista.motions_by(&TimeUnit::SEXAGENARY, canon, moment)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sexagesimal::Sexagesimal;

    #[test]
    fn the_elongation_in_365_days_is_the_product_in_the_logistice() {
        let printed: Sexagesimal = "1,14,9;37,22,27,16,46,51,11,55".parse().unwrap();
        assert_eq!(ELONGATION.daily.times(365.into()).unwrap(), printed);
    }
}
