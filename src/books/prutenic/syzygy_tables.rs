//! The canons of mean and true syzygies (precepts 39 to 43).

use super::{
    moon::{self, FIRST_EPICYCLE},
    motions::{ELONGATION, LUNAR_ANOMALY, SIMPLE_SUN},
};
use crate::{
    sexagesimal::{
        Hours, SECONDS, Unit,
        kind::{Degree, Hour},
    },
    table::{At, Canon, Column, Constant, Entry, Fold, Layout, Provenance::Derived, Reader, Rows, Scale, TimeUnit},
};

const MONTH: Constant =
    Constant::new("synodic month, hours", 24.0 * 360.0 / ELONGATION.daily.to_f64(), Derived).by(month);

/// In hours.
pub fn month(reader: &Reader) -> f64 {
    24.0 * 360.0 / reader.of(&ELONGATION).daily.to_f64()
}

/// The hours left over when whole months are cast out of `time`.
fn age(time: Hours, month: f64) -> f64 {
    time.to_f64().rem_euclid(month)
}

/// The mean Moon's age when so many `years` of Christ are complete.
fn age_after(At { argument: years, constant: month, reader, .. }: At) -> f64 {
    let at_first = Hours::from_f64(reader.of(&ELONGATION).radix.to_f64() / 360.0 * month);
    age(at_first + TimeUnit::Years.length(years as i64), month)
}

fn sun_in(hours: f64, at: At) -> f64 {
    at.of(&SIMPLE_SUN).daily.to_f64() * hours / 24.0
}

/// The mean Sun's motion in the whole months that are cast out of the row's `span`.
fn sun_in_whole_months(span: TimeUnit, at: At) -> f64 {
    let time = span.length(at.argument as i64);
    sun_in(time.to_f64() - age(time, at.constant), at).rem_euclid(360.0)
}

const fn ages(scale: Scale, columns: &'static [Column]) -> Rows {
    Rows::Scaled { scale, fold: Fold::None, across: None, columns, constant: MONTH }
}

pub static AGES_BY_CENTURY: Canon = Canon::new(Layout {
    id: "prutenic.syzygy-epochs",
    title: "epochs of the mean syzygies",
    latin: "Epochae coniunctionum et oppositionum mediarum a Christo",
    source: "precepts 39, 41",
    note: "The mean Moon's age in hours when so many years of Christ are complete, and the mean Sun at the conjunction \
           before. Carried over the whole range of dates.",
    rows: ages(
        Scale::of_periods("years", -4800, 10_000, 100),
        &[
            Column::even("age", "age", Unit::Hours, SECONDS, age_after),
            Column::even("sun", "Sun", Unit::Arc, SECONDS, |at| {
                let hours = TimeUnit::Years.length(at.argument as i64).to_f64() - age_after(at);
                (at.of(&SIMPLE_SUN).radix.to_f64() + sun_in(hours, at)).rem_euclid(360.0)
            }),
        ],
    ),
    transcription: None,
});

pub static AGES_BY_YEAR: Canon = Canon::new(Layout {
    id: "prutenic.syzygy-years",
    title: "mean syzygies in single years",
    latin: "Canon coniunctionum et oppositionum in annis simplicibus",
    source: "precepts 39, 41",
    note: "The hours by which so many Julian years exceed whole months, and the mean Sun's motion in those months.",
    rows: ages(
        Scale::of_periods("years", 0, 100, 1),
        &[
            Column::even("age", "age", Unit::Hours, SECONDS, |at| {
                age(TimeUnit::Years.length(at.argument as i64), at.constant)
            }),
            Column::even("sun", "Sun", Unit::Arc, SECONDS, |at| sun_in_whole_months(TimeUnit::Years, at)),
        ],
    ),
    transcription: None,
});

pub static AGES_BY_MONTH: Canon = Canon::new(Layout {
    id: "prutenic.syzygy-months",
    title: "mean syzygies in months",
    latin: "Canon coniunctionum et oppositionum in mensibus",
    source: "precepts 39, 41",
    note: "The hours by which so many Julian months exceed whole months of the Moon, and the mean Sun's motion in the latter.",
    rows: ages(
        Scale::of_periods("months", 0, 12, 1),
        &[
            Column::even("common", "common", Unit::Hours, SECONDS, |at| {
                age(TimeUnit::Months.length(at.argument as i64), at.constant)
            }),
            Column::even("leap", "bissextile", Unit::Hours, SECONDS, |at| {
                age(TimeUnit::LeapMonths.length(at.argument as i64), at.constant)
            }),
            Column::even("sun-common", "Sun, common", Unit::Arc, SECONDS, |at| {
                sun_in_whole_months(TimeUnit::Months, at)
            }),
            Column::even("sun-leap", "Sun, bissextile", Unit::Arc, SECONDS, |at| {
                sun_in_whole_months(TimeUnit::LeapMonths, at)
            }),
        ],
    ),
    transcription: None,
});

pub static REVOLUTIONS: Canon = Canon::new(Layout {
    id: "prutenic.syzygy-revolutions",
    title: "revolutions of the syzygies",
    latin: "Canonion revolutionum",
    source: "precepts 39, 41",
    note: "The hours and the mean Sun's motion in so many half months: an even number leads to a conjunction, an odd one to an opposition.",
    rows: ages(
        Scale::of_periods("half months", 0, 9, 1),
        &[
            Column::even("time", "time", Unit::Hours, SECONDS, |at| at.argument * at.constant / 2.0),
            Column::even("sun", "Sun", Unit::Arc, SECONDS, |at| sun_in(at.argument * at.constant / 2.0, at)),
        ],
    ),
    transcription: None,
});

pub static LUNATIONS: Canon = Canon::new(Layout {
    id: "prutenic.syzygy-lunations",
    title: "general canon of mean syzygies",
    latin: "Canon generalis coniunctionum et oppositionum mediarum in mensibus",
    source: "precept 39",
    note: "The hours in so many months of the Moon.",
    rows: ages(
        Scale::of_periods("lunations", 0, 12, 1),
        &[Column::even("time", "time", Unit::Hours, SECONDS, |at| at.argument * at.constant)],
    ),
    transcription: None,
});

fn elongation_in(hours: f64, at: At) -> f64 {
    at.of(&ELONGATION).daily.to_f64() * hours / 24.0
}

fn anomaly_in(hours: f64, at: At) -> f64 {
    at.of(&LUNAR_ANOMALY).daily.to_f64() * hours / 24.0
}

pub static HOURS: Canon = Canon::new(Layout {
    id: "prutenic.syzygy-hours",
    title: "general canon of true syzygies",
    latin: "Canonion generale coniunctionum et oppositionum verarum",
    source: "precept 42",
    note: "For so many hours from a mean syzygy: the mean elongation, the motion of anomaly with the second epicycle's \
           equation added, and the proportional minutes.",
    rows: Rows::Scaled {
        scale: Scale::new("hours", Unit::Parts, 0, 15, 1),
        fold: Fold::None,
        across: None,
        columns: &[
            Column::even("elongation", "elongation", Unit::Angle, SECONDS, |at| elongation_in(at.argument, at)),
            Column::even("anomaly", "true anomaly", Unit::Angle, SECONDS, |at| {
                anomaly_in(at.argument, at) + moon::CIRCLES.on(at).radius(2.0 * elongation_in(at.argument, at)).arg()
            }),
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| {
                moon::THEORY.first.minutes.model(2.0 * elongation_in(at.argument, at), 0.0, at.reader)
            }),
        ],
        constant: FIRST_EPICYCLE,
    },
    transcription: None,
});

/// How far the true Moon goes from the mean Sun in the `hours` after a mean syzygy.
fn course(at: At, hours: f64) -> f64 {
    let (anomaly, circles) = (at.argument, at.of(moon::CIRCLES).with_first(at.constant));
    let (elongation, later) = (elongation_in(hours, at), anomaly + anomaly_in(hours, at));
    elongation + circles.moon(elongation, later).arg() - circles.moon(0.0, anomaly).arg()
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

pub static TABLES: &[&Canon] =
    &[&AGES_BY_CENTURY, &AGES_BY_YEAR, &AGES_BY_MONTH, &REVOLUTIONS, &LUNATIONS, &HOURS, &DISTANCES];

pub static CENTURY_COLUMN: Entry<Hour> = AGES_BY_CENTURY.entry("age");
pub static YEAR_COLUMN: Entry<Hour> = AGES_BY_YEAR.entry("age");
pub static COMMON_COLUMN: Entry<Hour> = AGES_BY_MONTH.entry("common");
pub static LEAP_COLUMN: Entry<Hour> = AGES_BY_MONTH.entry("leap");
pub static REVOLUTION_COLUMN: Entry<Hour> = REVOLUTIONS.entry("time");
pub static LUNATION_COLUMN: Entry<Hour> = LUNATIONS.entry("time");
pub static COURSE_COLUMN: Entry<Degree> = DISTANCES.entry("course");
pub static HOURLY_COLUMN: Entry<Degree> = DISTANCES.entry("hourly");

pub const HALF_MONTH: f64 = MONTH.value / 2.0;
