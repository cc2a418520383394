//! Equinoxes, solstices and a body's return to a given place (Reinhold, precepts 22 and 23).

use super::search::{fastest, first_crossing};
use crate::{
    sexagesimal::{Angle, Hours, SECONDS, Unit},
    system::{Answer, Finding, Outcome, Question, Refusal, Subject, subject::SUN},
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, constant, terms},
};

terms! { "Reinhold 22";
    TARGET: Longitude, "season.target", "The place sought", "datum punctum zodiaci";
    NOON: Hours, "season.noon", "The nearest noon", "meridies proximi diei";
    AT_NOON: Longitude, "season.sun-at-noon", "True Sun then", "locus Solis adparens";
    SHORT: Equation, "season.distance", "Short of the place", "distantia Solis";
    DAILY: Angle, "season.daily-motion", "Daily motion", "motus diurnus";
    INTERVAL: HoursAdded, "season.interval", "Time over that arc", "horae";
    TIME: Hours, "season.time", "The time sought", "dies et hora";
    CHECK: Longitude, "season.check", "True Sun at that time", "examen";
}

terms! { "by trial";
    PLACE: Longitude, "season.target", "The place sought", "";
    RETURN: Hours, "season.time", "The time sought", "";
    THEN: Longitude, "season.check", "The body then", "" => OfBodies("{body} at that time");
}

pub struct Arrival {
    /// Of the day on which it falls, at the place.
    pub noon: Traced<Moment>,
    pub outcome: Outcome,
}

/// The first arrival from `from` at `place`, or at any whole number of `period`s from it.
fn arrival<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    from: Moment,
    place: Traced<Angle>,
    period: Angle,
) -> Result<Arrival, Refusal> {
    // The precept's time may be seconds from the Sun's own crossing. Where that is near `from`, the precept decides.
    let (early, late) = (from - Hours::whole(1), from + Hours::whole(1));
    let to_go = (place - question.longitude_of(&SUN, early)?).modulo(period);
    let mut start = from;
    if to_go > Angle::ZERO && to_go < Angle::minutes(4) {
        let near = arrival_after(&mut question.aside(), question, early, place, period)?.outcome.moment();
        start = if near.is_some_and(|time| time.round(SECONDS) < from) { late } else { early };
    }
    arrival_after(logista, question, start, place, period)
}

fn arrival_after<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    from: Moment,
    place: Traced<Angle>,
    period: Angle,
) -> Result<Arrival, Refusal> {
    let sun = |moment: Traced<Moment>| question.longitude_of(&SUN, moment);
    let at_first = sun(constant(from))?.peek();
    logista.begin(const { &Section::titled("By the given clock, at the place") });
    let target = logista.note(TARGET, (place - at_first).modulo(period) + at_first);
    let about = first_crossing(from, question.pace(fastest(&SUN)), "such day", &|moment| {
        Ok((sun(constant(moment))? - target).centred().map(Angle::to_f64))
    })?;
    let noon = logista.moment(NOON, about.day().map(Moment::noon));
    let at_noon = logista.refer(AT_NOON, sun(noon)?, &SUN, noon);
    let short = logista.note(SHORT, (target - at_noon).centred());
    let daily = logista.note(DAILY, (sun(noon + Hours::DAY)? - sun(noon)?).centred());
    let interval = logista.note_rounded(INTERVAL, constant(Hours::DAY).share(short, daily));
    let time = logista.moment(TIME, noon + interval);
    logista.remark("A second of the Sun's arc is some 24 seconds of time.");
    logista.refer(CHECK, sun(time)?, &SUN, time);
    let names = ["vernal equinox", "summer solstice", "autumnal equinox", "winter solstice"];
    let kind = match period {
        Angle::CIRCLE => constant("return"),
        _ => target.map(|target| names[(target.floor() / 90 % 4) as usize]),
    };
    Ok(Arrival {
        noon,
        outcome: Outcome::event(kind, time, vec![Finding::figure("longitude", target, Unit::Longitude)]),
    })
}

pub fn equinox<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Ok(arrival(logista, question, question.start_of_day(), constant(Angle::ZERO), Angle::SEMICIRCLE)?.outcome)
}

pub fn solstice<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Ok(arrival(logista, question, question.start_of_day(), constant(Angle::QUADRANT), Angle::SEMICIRCLE)?.outcome)
}

/// To a given longitude, or else to where the Sun stands at the given moment. A second date moves the search there.
pub fn return_to_place<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Result<Arrival, Refusal> {
    let (from, place) = match question.options.target {
        Some(target) => (question.start_of_day(), constant(target)),
        None => (question.moment + Hours::DAY, question.longitude_of(&SUN, question.moment)?),
    };
    let from = question.until.map_or(from, |until| Moment::midnight(until.day()));
    arrival(logista, question, from, place, Angle::CIRCLE)
}

/// The same for the Moon or a planet, whose motion is too uneven for a proportion.
fn return_by_trial<R: Recorder>(logista: &mut Logista<R>, question: &Question, body: &'static Subject) -> Answer {
    let reaching = |from: Moment, place: Traced<Angle>| {
        let past = |moment| Ok((question.longitude_of(body, moment)? - place).centred().map(Angle::to_f64));
        first_crossing(from, question.pace(fastest(body)), "return", &past)
    };
    logista.begin(const { &Section::titled("By the given clock, at the place") });
    let place = match question.options.target {
        Some(target) => logista.note(PLACE, constant(target)),
        None => logista.refer(PLACE, question.longitude_of(body, question.time())?, body, question.moment),
    };
    let from = match (question.until, question.options.target) {
        (Some(until), _) => Moment::midnight(until.day()),
        (None, Some(_)) => question.start_of_day(),
        // It must go round. To pass its place again in the same loop is no return.
        (None, None) => reaching(question.moment, place + Angle::SEMICIRCLE)?.peek(),
    };
    let time = logista.moment(RETURN, reaching(from, place)?);
    logista.refer(THEN, question.longitude_of(body, time)?, body, time);
    let more = vec![Finding::figure("longitude", place, Unit::Longitude), Finding::words("body", constant(body.name))];
    Ok(Outcome::event(constant("return"), time, more))
}

pub fn revolution<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    match question.bodies().0 {
        body if body == &SUN => Ok(return_to_place(logista, question)?.outcome),
        body => return_by_trial(logista, question, body),
    }
}
