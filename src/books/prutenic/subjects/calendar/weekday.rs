//! Precept 7: the day of the week, in three ways.

use crate::{
    books::prutenic::calendar_tables::{
        WEEKDAYS_BY_MONTH, WEEKDAYS_BY_SEXAGENE, WEEKDAYS_BY_YEAR, day_of_first_year, month_column,
    },
    sexagesimal::{Days, Parts},
    time::{Calendar, Date, Day},
    worksheet::{Logista, Recorder, Section, Term, Traced, terms},
};

/// The last day before the years of Christ was a Friday.
const RADIX: Parts = Parts::whole(6);

terms! { "precept 7";
    CYCLE: Parts, "calendar.cycle", "Years of the solar cycle", "anni cycli solaris";
    BY_YEARS: Parts, "calendar.feriae-years", "Weekdays in the years", "feriae";
    BY_MONTHS: Parts, "calendar.feriae-months", "In the months complete", "feriae";
    DAYS_LEFT: Parts, "calendar.days-left", "Days left", "reliqui dies";
    BY_DAYS: Parts, "calendar.feriae-days", "Weekdays in the days", "feriae";
    SUM: Parts, "calendar.feriae", "Weekdays together", "feriae omnes coniunctae";
    FERIA: Parts, "calendar.feria", "Weekday, Sunday being 1", "feria";
    COUNT: Days, "calendar.days-counted", "Days from the radix", "dies";
    BY_THIRD: Parts, "calendar.feriae-third", "In the third sexagenes", "sexagenae tertiae";
    BY_SECOND: Parts, "calendar.feriae-second", "In the second sexagenes", "sexagenae secundae";
    BY_FIRST: Parts, "calendar.feriae-first", "In the first sexagenes", "sexagenae primae";
    WHOLE_YEARS: Parts, "calendar.years-counted", "Egyptian years complete", "anni Aegyptii pleni";
}

/// Which way the time runs from the radix.
#[derive(Clone, Copy, PartialEq)]
enum Counted {
    Forwards,
    Backwards,
}

/// A date as the first way takes it.
struct Complete {
    years: Traced<i64>,
    /// The last month that is complete, and its column in the canon.
    month: Traced<i64>,
    column: &'static str,
    days: Traced<i64>,
}

impl Complete {
    fn forwards(date: Traced<Date>) -> Self {
        Self {
            years: date.map(|date| i64::from(date.year.0) - 1),
            month: date.map(|date| i64::from(date.month) - 1),
            column: month_column(date.peek()),
            days: date.map(|date| date.day.into()),
        }
    }

    /// Going back, the first year is a leap year, and the canon of years lacks that day until the fourth. The example
    /// makes it good by counting the day itself. In a leap year none is lacking, as he warns of 1 BC.
    fn backwards(date: Traced<Date>) -> Self {
        let is_leap = Calendar::Julian.is_leap(date.peek().year);
        let next_month = |date: Date| Date::julian(date.year.0 + i32::from(date.month / 12), date.month % 12 + 1, 1);
        Self {
            years: date.map(|date| -i64::from(date.year.0)),
            month: date.map(|date| i64::from(date.month) + 1),
            column: if is_leap { "leap-before" } else { "common-before" },
            days: date.map(|date| next_month(date).day().0 - date.day().0 - i64::from(is_leap)),
        }
    }
}

fn less_whole_weeks(days: Traced<Parts>) -> Traced<Parts> {
    days.modulo(Parts::whole(7))
}

/// Adds the weekdays to the radix, or takes them from it.
fn feria<R: Recorder>(logista: &mut Logista<R>, weekdays: Traced<Parts>, counted: Counted) {
    let sum = logista.note(SUM, weekdays);
    let feria = RADIX + sum.negated_if(counted == Counted::Backwards);
    let feria = logista.note(FERIA, less_whole_weeks(feria - Parts::whole(1)) + Parts::whole(1));
    let radix_day = day_of_first_year(0);
    logista.remark(Day(radix_day.0 + (feria.peek() - RADIX).floor()).weekday());
}

fn by_julian_years<R: Recorder>(logista: &mut Logista<R>, complete: &Complete, counted: Counted) {
    let cycle = logista.note(CYCLE, complete.years.map(|years| Parts::whole((years - 1).rem_euclid(28) + 1)));
    let by_years: Traced<Parts> = logista.enter(BY_YEARS, &WEEKDAYS_BY_YEAR.entry("feriae"), cycle);
    let by_months: Traced<Parts> =
        logista.enter(BY_MONTHS, &WEEKDAYS_BY_MONTH.entry(complete.column), complete.month.map(Parts::whole));
    let days = logista.note(DAYS_LEFT, complete.days.map(Parts::whole));
    let by_days = logista.note(BY_DAYS, less_whole_weeks(days));
    feria(logista, by_years + by_months + by_days, counted);
}

fn by_sexagenes<R: Recorder>(logista: &mut Logista<R>, days: Traced<i64>, counted: Counted) {
    let mut weekdays = |term: &'static Term, column: &str, place: u32| -> Traced<Parts> {
        let count = days.map(|days| Parts::whole(days / 60_i64.pow(place) % 60));
        // An empty place has no row.
        if count == Parts::ZERO { count } else { logista.enter(term, &WEEKDAYS_BY_SEXAGENE.entry(column), count) }
    };
    let sum = weekdays(BY_THIRD, "third", 3)
        + weekdays(BY_SECOND, "second", 2)
        + weekdays(BY_FIRST, "first", 1)
        + weekdays(BY_DAYS, "days", 0);
    feria(logista, sum, counted);
}

/// No canon is needed, for an Egyptian year is one day more than whole weeks.
fn by_egyptian_years<R: Recorder>(logista: &mut Logista<R>, days: Traced<i64>, counted: Counted) {
    let years = logista.note(WHOLE_YEARS, days.map(|days| Parts::whole(days / 365)));
    let by_years = logista.note(BY_YEARS, less_whole_weeks(years));
    let days = logista.note(DAYS_LEFT, days.map(|days| Parts::whole(days % 365)));
    let by_days = logista.note(BY_DAYS, less_whole_weeks(days));
    feria(logista, by_years + by_days, counted);
}

pub fn compare_ways<R: Recorder>(logista: &mut Logista<R>, day: Traced<Day>) {
    let date = day.map(Day::julian);
    let counted = if date.peek().year.0 < 1 { Counted::Backwards } else { Counted::Forwards };
    logista.begin(const { &Section::titled("The weekday, by Julian years") });
    by_julian_years(logista, &Complete::forwards(date), Counted::Forwards);
    if counted == Counted::Backwards {
        logista.begin(const { &Section::prefixed("backwards", "The same, counted back as the book does") });
        by_julian_years(logista, &Complete::backwards(date), counted);
    }

    logista.begin(const { &Section::prefixed("alfonsine", "The weekday, by sexagenes of days") });
    let days = logista.note(COUNT, day.map(|day| Days::whole(day.0 - day_of_first_year(0).0).abs())).map(Days::floor);
    by_sexagenes(logista, days, counted);
    logista.begin(const { &Section::prefixed("egyptian", "The weekday, by Egyptian years") });
    by_egyptian_years(logista, days, counted);
}
