//! Precepts 5 and 6: from a Julian date to the Egyptian, and back.

use crate::{
    books::prutenic::calendar_tables::{EGYPTIAN_DAYS, day_of_first_year},
    sexagesimal::{Parts, kind::Part},
    system::{Field, Refusal},
    table::Entry,
    time::{Calendar, Date, Day, Year},
    worksheet::{Logista, Recorder, Section, Together, Traced, constant, terms},
};

static DAY_COLUMN: Entry<Part> = EGYPTIAN_DAYS.entry("day");

terms! { "precept 5";
    LEAP_DAYS: Parts, "calendar.leap-days", "Leap days since Christ", "exiens numerus";
    KEPT: Parts, "calendar.leap-days-kept", "Whole years cast out", "servatus numerus";
    JULIAN_ROW: Parts, "calendar.day-of-year", "Day of the year", "dies collecti";
    COLLECTED: Parts, "calendar.collected-days", "Day of year, and leap days", "dies collecti";
    DAY: Parts, "calendar.egyptian-day", "Day of Egyptian month", "dies mensis Aegyptii";
    YEAR: Parts, "calendar.egyptian-year", "Year of Nabonassar", "annus Nabonassari";
}
terms! { "precept 6";
    GIVEN_MONTH: Parts, "to-julian.egyptian-month", "Egyptian month", "mensis Aegyptius";
    GIVEN_DAY: Parts, "to-julian.egyptian-day", "Its day", "datus dies";
    GIVEN_ROW: Parts, "to-julian.collected-days", "Its row in the canon", "dies collecti";
    QUOTIENT: Parts, "to-julian.leap-days", "Leap days, by the year", "servatus numerus";
    ROW_LEFT: Parts, "to-julian.day-of-year", "The row, less these", "relictus dierum numerus";
    JULIAN_MONTH: Parts, "to-julian.month", "Julian month", "mensis nostri anni";
    JULIAN_DAY: Parts, "to-julian.day", "Day of that month", "dies anni Iuliani";
}

/// Whole Egyptian years are cast out of the leap days, which before Christ are negative.
fn less_whole_years(leap_days: i64) -> Parts {
    Parts::whole(leap_days % 365)
}

/// The canon runs from 1 to 365, and round again.
fn within_canon(row: Parts) -> Parts {
    Parts::whole((row.floor() - 1).rem_euclid(365) + 1)
}

/// The Egyptian date that stands in a row of the canon.
fn in_row(row: i64) -> Date {
    day_of_first_year(row).date(Calendar::Egyptian)
}

pub fn from_julian<R: Recorder>(logista: &mut Logista<R>, day: Traced<Day>) {
    logista.begin(const { &Section::titled("From Julian to Egyptian") });
    let date = day.map(Day::julian);
    let years = date.map(|date| i64::from(date.year.0) - i64::from(date.month <= 2));
    let leap_days = logista.note(LEAP_DAYS, years.map(|years| Parts::whole(years.div_euclid(4))));
    if Calendar::Julian.is_leap(date.peek().year) {
        logista.remark("This year's own leap day counts only from March. The precept does not say so.");
    }
    let kept = logista.note(KEPT, leap_days.map(|days| less_whole_years(days.floor())));
    let row = date.map(|date| Date::julian(1, date.month, 1).day().0 - day_of_first_year(1).0 + i64::from(date.day));
    let row = logista.note(JULIAN_ROW, row.map(Parts::whole));
    let collected = logista.note(COLLECTED, (row + kept).shifted(within_canon));
    logista.enter(DAY, &DAY_COLUMN, collected);
    logista.remark(in_row(collected.peek().floor()).month_name());
    logista.note(YEAR, day.map(|day| Parts::whole(day.date(Calendar::Egyptian).year.0.into())));
}

/// Looks through the body of the canon for a day of an Egyptian month.
fn row_of<R: Recorder>(logista: &Logista<R>, month: Traced<Parts>, day: Traced<Parts>) -> Option<Traced<Parts>> {
    let rows = (1..=365).filter(|&row| month == Parts::whole(in_row(row).month.into())).map(Parts::whole);
    let mut cells = rows.map(|row| (row, logista.aside().enter(DAY, &DAY_COLUMN, constant(row))));
    cells.find(|&(_, cell)| cell == day).map(|(row, cell)| (month, day, cell).together().map(|_| row))
}

/// The Julian date in the margin of a row, in this `year`.
fn in_margin(row: Parts, year: Year, egyptian_year: Year) -> Date {
    let (new_year, row) = (Date::julian(year.0, 1, 1).day(), within_canon(row).floor());
    match (Calendar::Julian.is_leap(year), row) {
        (false, _) => Day(new_year.0 + row - 1),
        // A leap year begins and ends on the same Egyptian day. Only the Egyptian year tells which is meant.
        (true, 365) if new_year.date(Calendar::Egyptian).year == egyptian_year => new_year,
        (true, _) => Day(new_year.0 + row),
    }
    .julian()
}

/// The precept is given an Egyptian month and day, and the year of Christ in which they fall.
pub fn to_julian<R: Recorder>(logista: &mut Logista<R>, day: Traced<Day>) -> Result<(), Refusal> {
    logista.begin(const { &Section::titled("From Egyptian to Julian") });
    let (egyptian, year) = (day.map(|day| day.date(Calendar::Egyptian)), day.map(|day| day.julian().year));
    let month = logista.note(GIVEN_MONTH, egyptian.map(|date| Parts::whole(date.month.into())));
    let given_month = (1..=365).map(in_row).find(|date| month == Parts::whole(date.month.into()));
    logista.remark(given_month.map_or("", |date| date.month_name()));
    let day = logista.note(GIVEN_DAY, egyptian.map(|date| Parts::whole(date.day.into())));
    let row = row_of(logista, month, day).ok_or_else(|| {
        Field::Given.refuse("the Egyptian year has no such day; months 1 to 12 have 30 days, and month 13 has 5")
    })?;
    let row = logista.note(GIVEN_ROW, row);
    let leap_days = logista.note(QUOTIENT, year.map(|year| less_whole_years(i64::from(year.0).div_euclid(4))));
    let row = logista.note(ROW_LEFT, (row - leap_days).shifted(within_canon));
    if Calendar::Julian.is_leap(year.peek()) {
        logista.remark("This year's own leap day is counted, so a row before March is read a day later.");
    }
    let date = (row, year, egyptian).together().map(|(row, year, egyptian)| in_margin(row, year, egyptian.year));
    logista.note(JULIAN_MONTH, date.map(|date| Parts::whole(date.month.into())));
    logista.remark(date.peek().month_name());
    logista.note(JULIAN_DAY, date.map(|date| Parts::whole(date.day.into())));
    Ok(())
}
