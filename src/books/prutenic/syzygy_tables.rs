//! The canons of mean and true syzygies (precepts 39, 42 and 43).

use super::{
    moon::{FIRST_EPICYCLE, from_earth},
    motions::{ELONGATION, LUNAR_ANOMALY},
};
use crate::{
    sexagesimal::{
        Hours, SECONDS, Unit,
        kind::{Degree, Hour},
    },
    table::{At, Canon, Column, Constant, Entry, Fold, Layout, Provenance::Printed, Rows, Scale, Span},
};

const MONTH: Constant = Constant::new("synodic month, hours", 24.0 * 360.0 / ELONGATION.daily.to_f64(), Printed);

/// The hours left over when whole months are cast out of `time`.
fn age(time: Hours, month: f64) -> f64 {
    time.to_f64().rem_euclid(month)
}

const fn ages(scale: Scale, columns: &'static [Column]) -> Rows {
    Rows::Scaled { scale, fold: Fold::None, across: None, columns, constant: MONTH }
}

pub static AGES_BY_CENTURY: Canon = Canon::new(Layout {
    id: "prutenic.syzygy-epochs",
    title: "epochs of the mean syzygies",
    latin: "Epochae coniunctionum et oppositionum mediarum a Christo",
    source: "precept 39",
    note: "The mean Moon's age in hours when so many years of Christ are complete. Carried over the whole range of dates.",
    rows: ages(
        Scale::new("years", Unit::Parts, -4800, 10_000, 100),
        &[Column::even("age", "age", Unit::Hours, SECONDS, |at| {
            let at_epoch = Hours::from_f64(ELONGATION.radix.to_f64() / 360.0 * at.constant);
            age(at_epoch + Span::Years.length(at.argument as i64), at.constant)
        })],
    ),
    transcription: None,
});

pub static AGES_BY_YEAR: Canon = Canon::new(Layout {
    id: "prutenic.syzygy-years",
    title: "mean syzygies in single years",
    latin: "Canon coniunctionum et oppositionum in annis simplicibus",
    source: "precept 39",
    note: "The hours by which so many Julian years exceed whole months.",
    rows: ages(
        Scale::new("years", Unit::Parts, 0, 100, 1),
        &[Column::even("age", "age", Unit::Hours, SECONDS, |at| {
            age(Span::Years.length(at.argument as i64), at.constant)
        })],
    ),
    transcription: None,
});

pub static AGES_BY_MONTH: Canon = Canon::new(Layout {
    id: "prutenic.syzygy-months",
    title: "mean syzygies in months",
    latin: "Canon coniunctionum et oppositionum in mensibus",
    source: "precept 39",
    note: "The hours by which so many Julian months exceed whole months of the Moon.",
    rows: ages(
        Scale::new("months", Unit::Parts, 0, 12, 1),
        &[
            Column::even("common", "common", Unit::Hours, SECONDS, |at| {
                age(Span::Months.length(at.argument as i64), at.constant)
            }),
            Column::even("leap", "bissextile", Unit::Hours, SECONDS, |at| {
                age(Span::LeapMonths.length(at.argument as i64), at.constant)
            }),
        ],
    ),
    transcription: None,
});

pub static REVOLUTIONS: Canon = Canon::new(Layout {
    id: "prutenic.syzygy-revolutions",
    title: "revolutions of the syzygies",
    latin: "Canonion revolutionum",
    source: "precept 39",
    note: "The hours in so many half months: an even number leads to a conjunction, an odd one to an opposition.",
    rows: ages(
        Scale::new("half months", Unit::Parts, 0, 9, 1),
        &[Column::even("time", "time", Unit::Hours, SECONDS, |at| at.argument * at.constant / 2.0)],
    ),
    transcription: None,
});

/// How far the true Moon goes from the mean Sun in the `hours` after a mean syzygy.
fn course(At { argument: anomaly, constant: epicycle, .. }: At, hours: f64) -> f64 {
    let elongation = ELONGATION.daily.to_f64() * hours / 24.0;
    let later = anomaly + LUNAR_ANOMALY.daily.to_f64() * hours / 24.0;
    elongation + from_earth(epicycle, elongation, later).arg() - from_earth(epicycle, 0.0, anomaly).arg()
}

pub static DISTANCES: Canon = Canon::new(Layout {
    id: "prutenic.syzygy-distances",
    title: "distance of the true syzygy from the mean",
    latin: "Canon distantiae verae coniunctionis vel oppositionis a media",
    source: "precepts 42, 43",
    note: "The Moon's course from the mean Sun in so many hours after a mean syzygy, and in the hour that follows. \
           For hours before it, enter with what the anomaly lacks of a circle. The book's two canons are one here.",
    rows: Rows::Scaled {
        scale: Scale::new("anomaly", Unit::Arc, 0, 360, 10),
        fold: Fold::Circle,
        across: Some(Scale::new("hours", Unit::Parts, 0, 15, 1)),
        columns: &[
            Column::even("course", "course", Unit::Angle, SECONDS, |at| course(at, at.across)),
            Column::even("hourly", "hourly", Unit::Angle, SECONDS, |at| {
                course(at, at.across + 1.0) - course(at, at.across)
            }),
        ],
        constant: FIRST_EPICYCLE,
    },
    transcription: None,
});

pub static TABLES: &[&Canon] = &[&AGES_BY_CENTURY, &AGES_BY_YEAR, &AGES_BY_MONTH, &REVOLUTIONS, &DISTANCES];

pub static CENTURY_COLUMN: Entry<Hour> = AGES_BY_CENTURY.entry("age");
pub static YEAR_COLUMN: Entry<Hour> = AGES_BY_YEAR.entry("age");
pub static COMMON_COLUMN: Entry<Hour> = AGES_BY_MONTH.entry("common");
pub static LEAP_COLUMN: Entry<Hour> = AGES_BY_MONTH.entry("leap");
pub static REVOLUTION_COLUMN: Entry<Hour> = REVOLUTIONS.entry("time");
pub static COURSE_COLUMN: Entry<Degree> = DISTANCES.entry("course");
pub static HOURLY_COLUMN: Entry<Degree> = DISTANCES.entry("hourly");

pub const HALF_MONTH: f64 = MONTH.value / 2.0;
