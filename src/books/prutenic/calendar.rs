//! Precepts 3 to 7: a date in days since each era, in the Egyptian year, and in the week.

use super::time::{self, AT_KOENIGSBERG, GIVEN};
use crate::{
    sexagesimal::{Days, Parts, Unit},
    system::{Answer, Datum, Finding, Outcome, Question},
    time::{Calendar, Era},
    worksheet::{Logista, Recorder, Section, terms},
};

terms! { "precept 3";
    CHRIST: Days, "calendar.since-christ", "Since Christ", "ab initio annorum Christi";
    EGYPTIAN_YEARS: Parts, "calendar.egyptian-years", "In Egyptian years", "anni Aegyptii";
    DAYS_OVER: Days, "calendar.days-over", "And days", "dies reliqui";
}
terms! { "precept 4";
    OLYMPIADS: Days, "calendar.since-olympiads", "Since the Olympiads", "ab Olympiadibus";
    NABONASSAR: Days, "calendar.since-nabonassar", "Since Nabonassar", "a Nabonassaro";
    ALEXANDER: Days, "calendar.since-alexander", "Since Alexander", "ab obitu Alexandri";
    CAESAR: Days, "calendar.since-caesar", "Since Caesar", "a Caio Iulio Caesare";
}
terms! { "precept 5";
    YEAR: Parts, "calendar.egyptian-year", "Year of Nabonassar", "annus Nabonassari";
    MONTH: Parts, "calendar.egyptian-month", "Egyptian month", "mensis Aegyptius";
    DAY: Parts, "calendar.egyptian-day", "Its day", "dies mensis Aegyptii";
}
terms! { "precept 7";
    FERIA: Parts, "calendar.feria", "Weekday, Sunday being 1", "feria";
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moment = time::at_koenigsberg(logista, question);
    let since = |era: Era| (moment - era.epoch()).in_days();
    logista.begin(const { &Section::titled("Days since each era") });
    let days = logista.note(CHRIST, since(Era::Christ), &[AT_KOENIGSBERG]);
    logista.note(EGYPTIAN_YEARS, Parts::whole(days.floor().div_euclid(365)), &[CHRIST]);
    logista.note(DAYS_OVER, days.modulo(Days::whole(365)), &[CHRIST]);
    for (term, era) in [OLYMPIADS, NABONASSAR, ALEXANDER, CAESAR].into_iter().zip(Era::ALL) {
        logista.note(term, since(era), &[CHRIST]);
    }

    logista.begin(const { &Section::titled("The day") });
    let day = question.moment.day();
    let egyptian = day.date(Calendar::Egyptian);
    logista.note(YEAR, Parts::whole(egyptian.year.0.into()), &[GIVEN]);
    logista.note(MONTH, Parts::whole(egyptian.month.into()), &[GIVEN]);
    logista.remark(egyptian.month_name());
    logista.note(DAY, Parts::whole(egyptian.day.into()), &[GIVEN]);
    logista.note(FERIA, Parts::whole((day.0 + 1).rem_euclid(7) + 1), &[GIVEN]);
    logista.remark(day.weekday());
    Ok(Outcome::Findings(vec![
        Finding::words("weekday", day.weekday()),
        Finding::words("egyptian", egyptian.in_words()),
        Finding { key: "date", datum: Datum::Date(day) },
        Finding::words("gregorian", day.date(Calendar::Gregorian).iso()),
        Finding::figure(
            "julian_day",
            Days::whole(day.0) + question.moment.hour().in_days() - Days::minutes(30),
            Unit::Days,
        ),
    ]))
}
