//! Precepts 3 to 7: a date in days since each era, in the Egyptian year, and in the week.

mod church;
mod egyptian;
mod hours;
mod weekday;

use crate::{
    books::prutenic::{
        calendar_tables::{ERAS, HOURS_IN_DAYS, MONTHS_IN_DAYS, YEARS_IN_DAYS, YEARS_IN_EGYPTIAN, month_column},
        time::MERIDIANS,
    },
    sexagesimal::{Days, Hours, Parts, Unit},
    system::{Answer, Datum, Finding, Outcome, Question},
    table::Canon,
    time::{Calendar, Day, Moment},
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
    DAYS_OVER: Days, "calendar.days-over", "And days", "dies";
    LEAPS_IN_CENTURIES: Days, "calendar.centuries-leap-days", "Leap days in the centuries", "dies";
    LEAPS_IN_YEARS: Days, "calendar.years-leap-days", "Leap days in the years", "dies";
    COPERNICAN_YEARS: Parts, "calendar.copernican-years", "Years, taken as Egyptian", "anni Aegyptii";
    COPERNICAN_DAYS: Days, "calendar.copernican-days", "And all the days", "summa";
}
terms! { "precept 4";
    OLYMPIADS_TO_CHRIST: Days, "calendar.olympiads", "Olympiads to Christ", "intervallum epocharum";
    OLYMPIADS: Days, "calendar.since-olympiads", "Since the Olympiads", "ab Olympiadibus";
    NABONASSAR_TO_CHRIST: Days, "calendar.nabonassar", "Nabonassar to Christ", "intervallum epocharum";
    NABONASSAR: Days, "calendar.since-nabonassar", "Since Nabonassar", "a Nabonassaro";
    ALEXANDER_TO_CHRIST: Days, "calendar.alexander", "Alexander to Christ", "intervallum epocharum";
    ALEXANDER: Days, "calendar.since-alexander", "Since Alexander", "ab obitu Alexandri";
    CAESAR_TO_CHRIST: Days, "calendar.caesar", "Caesar to Christ", "intervallum epocharum";
    CAESAR: Days, "calendar.since-caesar", "Since Caesar", "C. Iulii Caesaris";
}

/// A number that has no row is worked as the rows are.
fn row<R: Recorder>(
    logista: &mut Logista<R>,
    term: &'static Term,
    (canon, column): (&'static Canon, &str),
    count: Traced<i64>,
) -> Traced<Days> {
    logista.enter(term, &canon.entry(column), count.map(Parts::whole))
}

/// Precept 3, in the Alfonsine form and in Copernicus'. Gives the days.
fn since_christ<R: Recorder>(logista: &mut Logista<R>, moment: Traced<Moment>) -> Traced<Days> {
    logista.begin(const { &Section::titled("Days since Christ") });
    let date = moment.day().map(Day::julian);
    let complete = date.map(|date| i64::from(date.year.0) - 1);
    let (centuries, years) =
        (complete.map(|years| years.div_euclid(100) * 100), complete.map(|years| years.rem_euclid(100)));
    let months = date.map(|date| i64::from(date.month) - 1);
    let in_years = row(logista, CENTURIES, (&YEARS_IN_DAYS, "days"), centuries)
        + row(logista, YEARS, (&YEARS_IN_DAYS, "days"), years);
    let in_last_year = row(logista, MONTHS, (&MONTHS_IN_DAYS, month_column(date.peek())), months)
        + row(logista, HOURS, (&HOURS_IN_DAYS, "days"), moment.hour().map(Hours::floor))
        + logista.note(MINUTES, moment.hour().modulo(Hours::whole(1)).in_days())
        + logista.note(DAYS, date.map(|date| Days::whole(i64::from(date.day) - 1)));
    let days = logista.note(CHRIST, in_years + in_last_year);
    logista.note(EGYPTIAN_YEARS, days.map(|days| Parts::whole(days.floor().div_euclid(365))));
    logista.note(DAYS_OVER, days.modulo(Days::whole(365)));

    logista.begin(const { &Section::titled("The same, in Copernicus' form") });
    let leap_days = row(logista, LEAPS_IN_CENTURIES, (&YEARS_IN_EGYPTIAN, "days"), centuries)
        + row(logista, LEAPS_IN_YEARS, (&YEARS_IN_EGYPTIAN, "days"), years);
    logista.note(COPERNICAN_YEARS, complete.map(Parts::whole));
    logista.note(COPERNICAN_DAYS, leap_days + in_last_year);
    logista.remark("The book leaves these as days, though they may make up a year.");
    days
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let time = MERIDIANS.reduce(logista, question);
    let days = since_christ(logista, time.reduced);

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

    // What follows is of the civil day at the place.
    let day = time.given.day();
    egyptian::from_julian(logista, day);
    egyptian::to_julian(logista, day)?;
    weekday::compare_ways(logista, day);
    let julian_day = day.map(|day| Days::whole(day.0)) + time.given.hour().in_days() - Days::minutes(30);
    let mut findings = vec![
        Finding::words("weekday", day.map(Day::weekday)),
        Finding::words("egyptian", day.map(|day| day.date(Calendar::Egyptian).in_words())),
        Finding::new("date", day.map(Datum::Date)),
        Finding::words("gregorian", day.map(|day| day.date(Calendar::Gregorian).iso())),
        Finding::figure("julian_day", julian_day, Unit::Days),
    ];
    findings.extend(church::work(logista, day, question.shown_in));
    findings.extend(hours::work(logista, question, time.given));
    Ok(Outcome::Findings(findings))
}
