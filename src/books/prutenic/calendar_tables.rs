//! The book's opening canons of time, all transcribed. Their model is plain arithmetic.

use crate::{
    sexagesimal::{MINUTES, SECONDS, Unit},
    table::{At, Canon, Column, Layout, Rows, TimeUnit},
    time::{Calendar, Date, Day, EGYPTIAN_MONTHS, Era, MONTHS},
};

fn numbered(numbers: impl Iterator<Item = i64>) -> Vec<(String, i64)> {
    numbers.map(|number| (number.to_string(), number)).collect()
}

fn years() -> Vec<(String, i64)> {
    numbered((1..100).chain((100..=3000).step_by(100)).chain([4000, 5000]))
}

fn to_sixty() -> Vec<(String, i64)> {
    numbered(1..=60)
}

fn months() -> Vec<(String, i64)> {
    MONTHS.map(String::from).into_iter().zip(1..).collect()
}

fn days_in(span: TimeUnit, count: f64) -> f64 {
    span.length(count as i64).to_f64() / 24.0
}

/// From 1 to 7.
fn feriae(days: f64) -> f64 {
    (days - 1.0).rem_euclid(7.0) + 1.0
}

const fn whole(id: &'static str, model: fn(At) -> f64) -> Column {
    Column::even(id, id, Unit::Parts, 0, model)
}

const fn days(id: &'static str, places: u8, model: fn(At) -> f64) -> Column {
    Column::even(id, id, Unit::Days, places, model)
}

/// The days between two eras. The argument is the first's number times ten, plus the second's.
fn interval(at: At) -> f64 {
    let era = |number: usize| Era::ALL[number % Era::ALL.len()].epoch();
    (era(at.argument as usize % 10) - era(at.argument as usize / 10)).to_f64() / 24.0
}

fn intervals() -> Vec<(String, i64)> {
    let pairs = (0..5).flat_map(|from| (from + 1..5).map(move |to| (from, to)));
    pairs
        .map(|(from, to)| (format!("{} to {}", Era::ALL[from].name(), Era::ALL[to].name()), (10 * from + to) as i64))
        .collect()
}

/// The day with this number in AD 1.
pub fn day_of_first_year(number: i64) -> Day {
    Day(Date::julian(1, 1, 1).day().0 + number - 1)
}

macro_rules! canons {
    ($($name:ident: $id:literal, $title:literal, $latin:literal, $source:literal, $note:literal, $argument:literal in $rows:expr, $columns:expr;)*) => {$(
        pub static $name: Canon = Canon::new(Layout {
            id: concat!("prutenic.", $id),
            title: $title,
            latin: $latin,
            source: $source,
            note: $note,
            rows: Rows::Listed { name: $argument, rows: $rows, columns: &$columns },
            transcription: Some(include_str!(concat!("data/", $id, ".tsv"))),
        });
    )*};
}

canons! {
    EQUATOR_IN_HOURS: "equator-in-hours", "degrees of the equator in hours", "Canon conversionis temporum aequinoctialis in horas",
        "precept 1", "", "degrees" in || numbered((1..=60).chain((70..=360).step_by(10))),
        [Column::even("hours", "hours", Unit::Hours, MINUTES, |at| at.argument / 15.0)];
    EQUATOR_IN_DAYS: "equator-in-days", "degrees of the equator in days", "Canon conversionis temporum aequinoctialis in scrupula dierum",
        "precept 1", "", "degrees" in to_sixty, [days("days", SECONDS, |at| at.argument / 360.0)];
    YEARS_IN_DAYS: "julian-years-in-days", "Julian years in days", "Canon convertendi annos Iulianos in dies",
        "precept 3", "The book writes the days in sexagenes.", "years" in years, [days("days", 0, |at| days_in(TimeUnit::Years, at.argument))];
    MONTHS_IN_DAYS: "months-in-days", "Julian months in days", "Menses anni communis et bissextilis",
        "precept 3", "To the end of each month.", "month" in months,
        [days("common", 0, |at| days_in(TimeUnit::Months, at.argument)), days("leap", 0, |at| days_in(TimeUnit::LeapMonths, at.argument))];
    YEARS_IN_EGYPTIAN: "julian-years-in-egyptian", "Julian years in Egyptian", "Canon convertendi annos Iulianos in annos Aegyptios",
        "precept 3", "As many Egyptian years, and the leap days.", "years" in years,
        [whole("years", |at| at.argument), whole("days", |at| (at.argument / 4.0).floor())];
    MONTHS_OF_EGYPT: "egyptian-months", "Egyptian months", "Menses anni Aegyptii",
        "precept 3", "Printed beside the canon of Julian years in Egyptian.", "month" in || EGYPTIAN_MONTHS.map(String::from).into_iter().zip(1..).collect(),
        [whole("days", |at| if at.argument < 13.0 { 30.0 } else { 5.0 }), whole("collected", |at| (30.0 * at.argument).min(365.0))];
    HOURS_IN_DAYS: "hours-in-days", "hours in parts of a day", "Canon conversionis horarum in scrupula diei",
        "precept 3", "It serves for minutes too, read one place lower.", "hours" in to_sixty, [days("days", SECONDS, |at| at.argument / 24.0)];
    DAYS_IN_HOURS: "days-in-hours", "sixtieths of a day in hours", "Canon conversionis scrupulorum diei in horas",
        "precept 3", "", "sixtieths" in to_sixty, [Column::even("hours", "hours", Unit::Hours, MINUTES, |at| 0.4 * at.argument)];
    EGYPTIAN_YEARS_IN_DAYS: "egyptian-years-in-days", "Egyptian years in days", "Canon convertendi annos Aegyptios in dies",
        "precept 3", "The book writes the days in sexagenes.", "years" in years, [days("days", 0, |at| 365.0 * at.argument)];
    ERAS: "eras", "intervals of the eras", "Intervalla epocharum",
        "precept 4", "In Egyptian years and days, the same as the book repeats them in sexagenes, in Julian years and days, and in days.",
        "interval" in intervals,
        [
            whole("egyptian-years", |at| (interval(at) / 365.0).floor()),
            days("egyptian-days", MINUTES, |at| interval(at) % 365.0),
            whole("sexagenary-years", |at| (interval(at) / 365.0).floor()),
            days("sexagenary-days", MINUTES, |at| interval(at) % 365.0),
            whole("julian-years", |at| (interval(at) / 365.25).floor()),
            days("julian-days", MINUTES, |at| interval(at) - days_in(TimeUnit::Years, interval(at) / 365.25)),
            days("days", MINUTES, interval),
        ];
    EGYPTIAN_DAYS: "egyptian-days", "Julian days in the Egyptian month", "Canon vertendi dies anni Iuliani in dies anni Aegyptii",
        "precepts 5, 6", "For the first three years of Christ. For others, a day is added for each leap year since.",
        "day" in || (1..=365).map(|number| (day_of_first_year(number).julian().in_words().trim_end_matches(" 1").into(), number)).collect(),
        [whole("day", |at| day_of_first_year(at.argument as i64).date(Calendar::Egyptian).day.into())];
    WEEKDAYS_BY_YEAR: "weekdays-years", "weekdays in a solar cycle", "Canon feriarum: anni unius cycli solaris",
        "precept 7", "", "years" in || numbered(1..=28), [whole("feriae", |at| feriae(days_in(TimeUnit::Years, at.argument)))];
    WEEKDAYS_BY_MONTH: "weekdays-months", "weekdays in the months", "Canon feriarum: menses",
        "precept 7", "After Christ, to the month's end; before Christ, back from the year's end to the month's beginning.", "month" in months,
        [
            whole("common", |at| feriae(days_in(TimeUnit::Months, at.argument))),
            whole("leap", |at| feriae(days_in(TimeUnit::LeapMonths, at.argument))),
            whole("common-before", |at| feriae(365.0 - days_in(TimeUnit::Months, at.argument - 1.0))),
            whole("leap-before", |at| feriae(366.0 - days_in(TimeUnit::LeapMonths, at.argument - 1.0))),
        ];
    WEEKDAYS_BY_SEXAGENE: "weekdays-sexagenes", "weekdays in sexagenes of days", "Canon feriarum iuxta formam Alfonsi",
        "precept 7", "", "count" in to_sixty,
        [
            whole("days", |at| feriae(at.argument)),
            whole("first", |at| feriae(at.argument * 60.0)),
            whole("second", |at| feriae(at.argument * 3600.0)),
            whole("third", |at| feriae(at.argument * 216_000.0)),
        ];
}

pub fn month_column(date: Date) -> &'static str {
    if Calendar::Julian.is_leap(date.year) { "leap" } else { "common" }
}
