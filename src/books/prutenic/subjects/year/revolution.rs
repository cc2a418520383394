//! Precept 23: the Sun's yearly return to its place at a nativity, in two ways.

use super::{HOURLY_SUN, SIDEREAL, sidereal_excess};
use crate::{
    books::{
        common::seasons,
        prutenic::{motions, precession, sun, time},
    },
    sexagesimal::{Days, Hours, Parts},
    system::{Answer, Field, Question, Refusal, subject::SUN},
    table::Provenance::Printed,
    time::{Date, Day, Moment},
    worksheet::{Logista, Recorder, Section, Together, Traced, constant, terms},
};

terms! { "precept 23";
    NATIVITY: Hours, "return.nativity", "Nativity, at Königsberg", "natalicium tempus";
    PRECESSION_THEN: Arc, "return.first-precession", "True precession then", "praecessio prior";
    EQUATION_THEN: Equation, "return.first-equation", "Absolute equation then", "prosthaphaeresis orbis absoluta";
    PRECESSION_LATER: Arc, "return.later-precession", "Precession, day of return", "praecessio posterior";
    EQUATION_LATER: Equation, "return.later-equation", "Equation, day of return", "posterior aequatio orbis";
    PRECESSIONS: Equation, "return.precessions", "Difference of precessions", "differentia praecessionum";
    EQUATIONS: Equation, "return.equations", "Difference of equations", "prosthaphaereseon differentia";
    SUM: Equation, "return.sum", "Both together", "summa utriusque differentiae";
    EARLIER: Hours, "return.earlier", "The Sun's time over it", "horae";
    YEARS: Parts, "return.years", "Years between", "annorum numerus";
    EXCESS: Hours, "return.excess", "So many, past Egyptian", "excessus";
    LEAP_DAYS: Days, "return.leap-days", "Leap days among them", "intercalati dies";
    COMPLETE: Hours, "return.sidereal-hour", "Their end, on the birthday", "annus sidereus plenus";
    AT_KOENIGSBERG: Hours, "return.equal", "The return, at Königsberg", "annua conversio";
    SECOND_WAY: Hours, "return.second-way", "By the second way", "alter modus" => Way;
}

/// The day with the same Julian date, so many `years` on.
fn birthday(nativity: Day, years: Parts) -> Option<Day> {
    let date = nativity.julian();
    let year = i32::try_from(years.floor()).ok()?.checked_add(date.year.0)?;
    let day = Day(Date::julian(year, date.month, 1).day().0 + i64::from(date.day) - 1);
    // The last return within the range may be some months before its birthday.
    ((day.0 - nativity.0).abs() <= Day::RANGE.end().0 + 365).then_some(day)
}

/// The return comes before the end of whole sidereal years by what the precession and the Sun's equation have gained.
fn by_sidereal_years<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    noon: Traced<Moment>,
) -> Result<(), Refusal> {
    logista.begin(const { &Section::titled("By sidereal years, in equal time") });
    let aside = &mut logista.aside();
    let nativity = logista.moment(NATIVITY, time::equal(aside, question).equal);
    let equal_noon = time::equal(aside, &question.at(noon)).equal;
    let [then, later] = [nativity, equal_noon].map(|moment| {
        let rows = motions::rows(aside, question, moment);
        sun::THEORY.at(aside, &rows)
    });
    let precession_then = logista.note(PRECESSION_THEN, then.precession.arc);
    let equation_then = logista.note(EQUATION_THEN, then.equation);
    let precession_later = logista.note(PRECESSION_LATER, later.precession.arc);
    let equation_later = logista.note(EQUATION_LATER, later.equation);
    logista.remark("Taken at noon, as the precept has it. Each hour from noon may cost the result two minutes.");
    let between = (equal_noon - nativity).peek();
    let precessions = logista.note(PRECESSIONS, precession::gained(precession_later - precession_then, between));
    let equations = logista.note(EQUATIONS, equation_later - equation_then);
    let sum = logista.note(SUM, precessions + equations);
    let earlier = logista.note_rounded(EARLIER, constant(Hours::whole(1)).share(sum, HOURLY_SUN));

    let years = (equal_noon - nativity).map(|time| Parts::from_f64(time.to_f64() / 24.0 / 365.25).round(0));
    let years = logista.note(YEARS, years).wholes();
    let birthday = (nativity.day(), years).together().map(|(nativity, years)| birthday(nativity, years));
    let day = birthday.peek().ok_or_else(|| Field::Given.refuse(Day::out_of_range()))?;
    let birthday = birthday.map(|_| day);
    let one_year = logista.take(SIDEREAL, logista.consult(sidereal_excess), Printed);
    let excess = logista.note(EXCESS, one_year * years.map(Parts::floor));
    let days = (birthday, nativity.day()).together().map(|(birthday, nativity)| Days::whole(birthday.0 - nativity.0));
    let leap_days = logista.note(LEAP_DAYS, days - years.cast() * 365);
    let complete = logista.note(COMPLETE, nativity.hour() + excess - leap_days.in_hours());
    let equal = logista.moment(AT_KOENIGSBERG, birthday.map(Moment::midnight) + (complete - earlier));
    logista.moment(SECOND_WAY, equal + (noon - equal_noon));
    logista.remark("At the place, and by the given clock.");
    Ok(())
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    if question.bodies().0 != &SUN {
        return seasons::revolution(logista, question);
    }
    let arrival = seasons::return_to_place(logista, question)?;
    // A bare longitude has no nativity to count the years from.
    if R::RECORDS && question.options.target.is_none() {
        by_sidereal_years(logista, question, arrival.noon)?;
    }
    Ok(arrival.outcome)
}
