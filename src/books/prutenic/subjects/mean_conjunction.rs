//! Precepts 37, 38 and 40: the period of two bodies' mean conjunctions, and the next one.

use crate::{
    books::{
        common::{
            conjunction::pair,
            search::{Pace, settled},
        },
        prutenic::{
            motions::{self, column},
            planets::elements::{BY_SEXAGENES, BY_YEARS, ELEMENTS},
            time,
        },
    },
    sexagesimal::{Angle, Days, Sexagesimal, THIRDS, Unit},
    system::{Answer, Field, Finding, Outcome, Question, Refusal, Subject, subject::MOON},
    table::{Provenance::Derived, Reader},
    time::{Day, Moment},
    worksheet::{Logista, Recorder, Section, Together, Traced, constant, terms},
};

terms! { "precept 37";
    GAIN: Angle, "conjunction.daily-gain", "The swifter's daily gain", "superatio diurna";
    PERIOD: Days, "conjunction.period", "Period", "tempus periodicae syzygiae";
    HALF: Days, "conjunction.half-period", "Its half", "semissis";
    QUARTER: Days, "conjunction.quarter-period", "Its quarter", "quadrans";
}
terms! { "precept 38";
    SUN: Arc, "sun", "Simple mean Sun", "motus Solis simplex";
    OWN: Arc, "own", "Its own mean motion", "aequalis motus";
    MEAN: Arc, "mean", "Mean longitude", "aequalis longitudo";
    AHEAD: Arc, "conjunction.ahead", "The swifter is ahead by", "superatio";
    SINCE: Days, "conjunction.since", "Days since the last", "a proxima syzygia";
    UNTIL: Days, "conjunction.until", "Days to the next", "[ad proximam syzygiam]";
    BEHIND: Arc, "conjunction.behind", "Or the rest of the circle", "reliquus arcus de toto circulo";
    BY_DIVISION: Days, "conjunction.until-by-division", "Days to the next, from that", "[ad proximam syzygiam]";
    TIME: Hours, "conjunction.time", "Equal time at Königsberg", "tempus mediae syzygiae";
}
terms! { "precept 40";
    SWIFTER_THEN: Arc, "conjunction.place", "The swifter, from first star", "aequalis longitudo";
    SLOWER_THEN: Arc, "conjunction.other-place", "The slower", "aequalis longitudo";
    AGREED: Hours, "conjunction.agreed", "When the two agree", "[tempus examinatum]";
}

fn daily(body: &Subject, reader: &Reader) -> Sexagesimal {
    let sun = reader.of(&motions::SIMPLE_SUN).daily;
    match body.planet() {
        Some(planet) if planet.is_upper() => sun.less(reader.of(ELEMENTS.of(planet).commutation).daily),
        None if body == &MOON => sun.and(reader.of(&motions::ELONGATION).daily),
        _ => sun,
    }
}

/// From the first star. A second of arc is eight minutes of a great conjunction's time, so this takes the tables with thirds.
fn mean_longitude<R: Recorder>(logista: &mut Logista<R>, body: &Subject, moment: Traced<Moment>) -> Traced<Angle> {
    let common = motions::sexagenary(logista, &motions::BY_SEXAGENES, moment);
    let sun = logista.collect(SUN, &common, &column::SIMPLE_SUN);
    let own = match body.planet() {
        Some(planet) if planet.is_upper() => {
            let rows = motions::sexagenary(logista, &BY_SEXAGENES, moment);
            -logista.collect(OWN, &rows, &BY_YEARS.entry(planet.id()))
        }
        None if body == &MOON => logista.collect(OWN, &common, &column::ELONGATION),
        _ => return logista.note(MEAN, sun),
    };
    logista.note(MEAN, sun + own)
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (body, other) = pair(question)?;
    let rates = logista.consult(|reader| [body, other].map(|own| daily(own, reader)));
    let [own, others] = rates.peek();
    let (swifter, slower) = if own > others { (body, other) } else { (other, body) };
    let gain = own.max(others).less(own.min(others));
    if gain == Sexagesimal::default() {
        return Err(
            Field::With.refuse("the Sun, Venus and Mercury have one mean motion, and are always in mean conjunction")
        );
    }
    let time::Times { equal: moment, east, .. } = time::equal(logista, question);
    logista.begin(const { &Section::prefixed("swifter", "The swifter") });
    let ahead = mean_longitude(logista, swifter, moment);
    logista.remark(swifter.name);
    logista.begin(const { &Section::prefixed("slower", "The slower") });
    let ahead = ahead - mean_longitude(logista, slower, moment);
    logista.remark(slower.name);

    logista.begin(const { &Section::titled("The mean syzygy") });
    // The worksheet has four places of the gain. The division needs the rest as well.
    let shown = Angle::from_exact(gain).unwrap_or_default();
    let gain =
        logista.take(GAIN, rates.map(|_| shown), Derived).map(|own| if own == shown { gain } else { own.exact() });
    let days_over = |arc: Traced<Angle>| {
        let days = |(arc, gain): (Angle, Sexagesimal)| arc.exact().divided_by(gain).ok().and_then(Days::from_exact);
        let days = (arc, gain).together().map(days);
        let none = || Field::Given.refuse("with that daily gain the two never meet; give a greater");
        days.peek().map(|own| days.map(|_| own)).ok_or_else(none)
    };
    let period = logista.note(PERIOD, logista.round(days_over(constant(Angle::CIRCLE))?, THIRDS));
    logista.note(HALF, period / 2);
    logista.note(QUARTER, period / 4);
    // A sextile, square or trine comes twice in a period. The next is meant.
    let (arc, own) = (question.options.aspect.arc(), ahead.peek().reduced());
    let aspect = if own > arc && own <= Angle::CIRCLE - arc && arc != Angle::ZERO { Angle::CIRCLE - arc } else { arc };
    let ahead = logista.note(AHEAD, ahead - aspect);
    let since = logista.note(SINCE, logista.round(days_over(ahead)?, THIRDS));
    let until = logista.note(UNTIL, period - since);
    let behind = logista.note(BEHIND, Angle::CIRCLE - ahead);
    logista.note(BY_DIVISION, logista.round(days_over(behind)?, THIRDS));
    let then = logista.moment(TIME, moment + until.in_hours());
    if !Day::RANGE.contains(&then.day().peek()) {
        return Err(Refusal::past_the_range("mean syzygy"));
    }
    let past = |moment| {
        let [own, other] = [swifter, slower].map(|body| mean_longitude(&mut logista.aside(), body, moment));
        own - other - aspect
    };
    let near = period.peek().in_hours() / 100;
    let pace = Pace::of(2.0 * shown.to_f64(), &question.habits);
    let agreed = if logista.comes_of_given(&then) { then } else { settled(then, near, pace, past) };
    let place = logista.note(SWIFTER_THEN, mean_longitude(&mut logista.aside(), swifter, then));
    logista.note(SLOWER_THEN, mean_longitude(&mut logista.aside(), slower, then));
    let then = logista.moment(AGREED, agreed);
    logista.remark("The division carries the rounding of the date's own motions. This is the same from any date.");

    let kind = format!("mean {}", question.options.aspect.id());
    let more = vec![
        Finding::figure("from_first_star", place, Unit::Arc),
        Finding::figure("period", period, Unit::Days),
        Finding::words("clock", constant("equal (mean) time at the place")),
    ];
    Ok(Outcome::event(constant(&kind), then + east, more))
}
