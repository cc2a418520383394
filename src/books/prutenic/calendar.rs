//! Precepts 3 to 7: a date in days since each era, in the Egyptian year, and in the week.

use super::{
    calendar_tables::{
        EGYPTIAN_DAYS, ERAS, HOURS_IN_DAYS, MONTHS_IN_DAYS, WEEKDAYS_BY_MONTH, WEEKDAYS_BY_YEAR, YEARS_IN_DAYS,
    },
    time::MERIDIANS,
};
use crate::{
    sexagesimal::{Days, Hours, Parts, Unit},
    system::{Answer, Datum, Finding, Outcome, Question},
    table::Canon,
    time::{Calendar, Date, Day, Moment},
    worksheet::{Logista, Recorder, Section, Term, Traced, constant, terms},
};

terms! { "precept 3";
    CENTURIES: Days, "calendar.centuries", "Centuries complete", "hecatontaeterides";
    YEARS: Days, "calendar.years", "Years complete", "anni simplices";
    MONTHS: Days, "calendar.months", "Months complete", "menses";
    DAYS: Days, "calendar.days", "Days complete", "dies";
    HOURS: Days, "calendar.hours", "Hours", "horae";
    MINUTES: Days, "calendar.minutes", "Minutes and seconds", "scrupula";
    CHRIST: Days, "calendar.since-christ", "Since Christ", "ab initio annorum Christi";
    EGYPTIAN_YEARS: Parts, "calendar.egyptian-years", "In Egyptian years", "anni Aegyptii";
    DAYS_OVER: Days, "calendar.days-over", "And days", "dies reliqui";
}
terms! { "precept 4";
    OLYMPIADS_TO_CHRIST: Days, "calendar.olympiads", "Olympiads to Christ", "intervallum epocharum";
    OLYMPIADS: Days, "calendar.since-olympiads", "Since the Olympiads", "ab Olympiadibus";
    NABONASSAR_TO_CHRIST: Days, "calendar.nabonassar", "Nabonassar to Christ", "intervallum epocharum";
    NABONASSAR: Days, "calendar.since-nabonassar", "Since Nabonassar", "a Nabonassaro";
    ALEXANDER_TO_CHRIST: Days, "calendar.alexander", "Alexander to Christ", "intervallum epocharum";
    ALEXANDER: Days, "calendar.since-alexander", "Since Alexander", "ab obitu Alexandri";
    CAESAR_TO_CHRIST: Days, "calendar.caesar", "Caesar to Christ", "intervallum epocharum";
    CAESAR: Days, "calendar.since-caesar", "Since Caesar", "a Caio Iulio Caesare";
}
terms! { "precept 5";
    COLLECTED: Parts, "calendar.collected-days", "Day of year, and leap days", "dies collecti";
    DAY: Parts, "calendar.egyptian-day", "Day of Egyptian month", "dies mensis Aegyptii";
    YEAR: Parts, "calendar.egyptian-year", "Year of Nabonassar", "annus Nabonassari";
}
terms! { "precept 7";
    CYCLE: Parts, "calendar.cycle", "Years of the solar cycle", "anni cycli solaris";
    BY_YEARS: Parts, "calendar.feriae-years", "Weekdays in them", "feriae annorum";
    BY_MONTHS: Parts, "calendar.feriae-months", "In the months complete", "feriae mensium";
    FERIA: Parts, "calendar.feria", "Weekday, Sunday being 1", "feria";
}

fn month_column(date: Date) -> &'static str {
    if Calendar::Julian.is_leap(date.year) { "leap" } else { "common" }
}

/// Precept 3, in the Alfonsine form. A number that has no row is worked as the rows are.
fn days_since_christ<R: Recorder>(logista: &mut Logista<R>, moment: Traced<Moment>) -> Traced<Days> {
    let date = moment.day().map(Day::julian);
    let years = date.map(|date| i64::from(date.year.0) - 1);
    let mut row = |term: &'static Term, canon: &'static Canon, column: &str, count: Traced<i64>| -> Traced<Days> {
        logista.enter(term, &canon.entry(column), count.map(Parts::whole))
    };
    let collected = row(CENTURIES, &YEARS_IN_DAYS, "days", years.map(|years| years.div_euclid(100) * 100))
        + row(YEARS, &YEARS_IN_DAYS, "days", years.map(|years| years.rem_euclid(100)))
        + row(MONTHS, &MONTHS_IN_DAYS, month_column(date.peek()), date.map(|date| i64::from(date.month) - 1))
        + row(HOURS, &HOURS_IN_DAYS, "days", moment.hour().map(Hours::floor));
    let minutes = logista.note(MINUTES, moment.hour().modulo(Hours::whole(1)).in_days());
    let days = logista.note(DAYS, date.map(|date| Days::whole(i64::from(date.day) - 1)));
    logista.note(CHRIST, collected + days + minutes)
}

/// Precepts 5 and 7: the civil day at the place, in the Egyptian year and in the week.
fn name_the_day<R: Recorder>(logista: &mut Logista<R>, day: Traced<Day>) {
    let (date, egyptian) = (day.map(Day::julian), day.map(|day| day.date(Calendar::Egyptian)));
    let years = date.map(|date| i64::from(date.year.0) - 1);
    let in_year = date.map(|date| date.day().0 - Date::julian(date.year.0, 1, 1).day().0);
    let collected = in_year + years.map(|years| years.div_euclid(4));
    let collected = logista.note(COLLECTED, collected.map(|days| Parts::whole(days.rem_euclid(365) + 1)));
    let _: Traced<Parts> = logista.enter(DAY, &EGYPTIAN_DAYS.entry("day"), collected);
    logista.remark(egyptian.peek().month_name());
    logista.note(YEAR, egyptian.map(|date| Parts::whole(date.year.0.into())));

    let cycle = logista.note(CYCLE, years.map(|years| Parts::whole((years - 1).rem_euclid(28) + 1)));
    let by_years: Traced<Parts> = logista.enter(BY_YEARS, &WEEKDAYS_BY_YEAR.entry("feriae"), cycle);
    let months = date.map(|date| Parts::whole(i64::from(date.month) - 1));
    let by_months: Traced<Parts> =
        logista.enter(BY_MONTHS, &WEEKDAYS_BY_MONTH.entry(month_column(date.peek())), months);
    // The radix is 6, for the last day before the years of Christ was a Friday.
    let sum = (by_years + by_months).map(Parts::floor) + date.map(|date| i64::from(date.day)) + 6;
    logista.note(FERIA, sum.map(|sum| Parts::whole((sum - 1).rem_euclid(7) + 1)));
    logista.remark(day.peek().weekday());
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let time = MERIDIANS.reduce(logista, question);
    logista.begin(const { &Section::titled("Days since Christ") });
    let days = days_since_christ(logista, time.reduced);
    logista.note(EGYPTIAN_YEARS, days.map(|days| Parts::whole(days.floor().div_euclid(365))));
    logista.note(DAYS_OVER, days.modulo(Days::whole(365)));

    logista.begin(const { &Section::titled("Days since the other eras") });
    let eras = [
        (OLYMPIADS_TO_CHRIST, OLYMPIADS),
        (NABONASSAR_TO_CHRIST, NABONASSAR),
        (ALEXANDER_TO_CHRIST, ALEXANDER),
        (CAESAR_TO_CHRIST, CAESAR),
    ];
    for (era, (to_christ, since)) in (0..).zip(eras) {
        let interval: Traced<Days> =
            logista.enter(to_christ, &ERAS.entry("days"), constant(Parts::whole(10 * era + 4)));
        logista.note(since, interval + days);
    }

    logista.begin(const { &Section::titled("The day") });
    let day = time.given.day();
    name_the_day(logista, day);
    let julian_day = day.map(|day| Days::whole(day.0)) + time.given.hour().in_days() - Days::minutes(30);
    Ok(Outcome::Findings(vec![
        Finding::words("weekday", day.map(Day::weekday)),
        Finding::words("egyptian", day.map(|day| day.date(Calendar::Egyptian).in_words())),
        Finding::new("date", day.map(Datum::Date)),
        Finding::words("gregorian", day.map(|day| day.date(Calendar::Gregorian).iso())),
        Finding::figure("julian_day", julian_day, Unit::Days),
    ]))
}
