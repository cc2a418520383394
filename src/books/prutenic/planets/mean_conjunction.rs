//! Precepts 37, 38 and 40: the period of two bodies' mean conjunctions, and the next one.

use super::elements::{BY_SEXAGENES, BY_YEARS, PLANETS};
use crate::{
    books::{
        common::conjunction::pair,
        prutenic::{
            motions::{self, column},
            time::{self, EQUAL},
        },
    },
    sexagesimal::{Angle, Days, Sexagesimal, THIRDS, Unit},
    system::{Answer, Field, Finding, MotionsWay, Outcome, Question, Refusal, Subject, subject::MOON},
    table::Provenance::Derived,
    time::{Day, Moment},
    worksheet::{Logista, Recorder, Section, terms},
};

terms! { "precept 37";
    GAIN: Angle, "conjunction.daily-gain", "The swifter's daily gain", "superatio diurna";
    PERIOD: Days, "conjunction.period", "Period", "tempus periodicae syzygiae";
}
terms! { "precept 38";
    SUN: Arc, "sun", "Simple mean Sun", "motus Solis simplex";
    OWN: Arc, "own", "Its own mean motion", "commutatio vel longitudo a Sole";
    MEAN: Arc, "mean", "Mean longitude", "aequalis longitudo";
    AHEAD: Arc, "conjunction.ahead", "The swifter is ahead by", "superatio";
    SINCE: Days, "conjunction.since", "Days since the last", "a proxima syzygia";
    UNTIL: Days, "conjunction.until", "Days to the next", "ad proximam syzygiam";
    TIME: Hours, "conjunction.time", "Equal time at Königsberg", "tempus mediae syzygiae";
}
terms! { "precept 40";
    SWIFTER_THEN: Arc, "conjunction.place", "The swifter, from first star", "aequalis longitudo";
    SLOWER_THEN: Arc, "conjunction.other-place", "The slower", "aequalis longitudo";
}

fn daily(body: &Subject) -> Sexagesimal {
    match body.planet().map(|planet| &PLANETS[planet]) {
        Some(planet) if planet.is_upper => motions::SIMPLE_SUN.daily.less(planet.commutation.daily),
        None if body == &MOON => motions::SIMPLE_SUN.daily.and(motions::ELONGATION.daily),
        _ => motions::SIMPLE_SUN.daily,
    }
}

/// From the first star. A second of arc is eight minutes of a great conjunction's time, so this takes the tables with thirds.
fn mean_longitude<R: Recorder>(logista: &mut Logista<R>, body: &Subject, moment: Moment) -> Angle {
    let common = motions::rows(logista, MotionsWay::Sexagenary, moment, &[EQUAL]);
    let sun = logista.collect(SUN, &common, &column::SIMPLE_SUN);
    let own = match body.planet().map(|planet| &PLANETS[planet]) {
        Some(planet) if planet.is_upper => {
            let rows = motions::rows_of([&BY_YEARS, &BY_SEXAGENES], logista, MotionsWay::Sexagenary, moment, &[EQUAL]);
            -logista.collect(OWN, &rows, &BY_YEARS.entry(planet.commutation.id))
        }
        None if body == &MOON => logista.collect(OWN, &common, &column::ELONGATION),
        _ => return logista.note(MEAN, sun, &[SUN]),
    };
    logista.note(MEAN, sun + own, &[SUN, OWN])
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (body, other, aspect) = pair(question)?;
    let (swifter, slower) = if daily(body) > daily(other) { (body, other) } else { (other, body) };
    let gain = daily(swifter).less(daily(slower));
    let days_over = |arc: Angle| {
        let days = arc.exact().divided_by(gain).ok().and_then(Days::from_exact);
        days.ok_or_else(|| {
            Field::With.refuse("the Sun, Venus and Mercury have one mean motion, and are always in mean conjunction")
        })
    };
    let moment = time::equal(logista, question);
    logista.begin(const { &Section::prefixed("swifter", "The swifter") });
    let ahead = mean_longitude(logista, swifter, moment);
    logista.remark(swifter.name);
    logista.begin(const { &Section::prefixed("slower", "The slower") });
    let ahead = ahead - mean_longitude(logista, slower, moment);
    logista.remark(slower.name);

    logista.begin(const { &Section::titled("The mean syzygy") });
    logista.take(GAIN, Angle::from_exact(gain).unwrap_or_default(), Derived, &[]);
    let period = logista.note(PERIOD, logista.round(days_over(Angle::CIRCLE)?, THIRDS), &[GAIN]);
    let ahead = logista.note(AHEAD, ahead - aspect, &[MEAN]);
    let since = logista.note(SINCE, logista.round(days_over(ahead)?, THIRDS), &[AHEAD, GAIN]);
    let until = logista.note(UNTIL, period - since, &[PERIOD, SINCE]);
    let then = logista.moment(TIME, moment + until.in_hours(), &[EQUAL, UNTIL]);
    let place = logista.note(SWIFTER_THEN, mean_longitude(&mut logista.aside(), swifter, then), &[TIME]);
    logista.note(SLOWER_THEN, mean_longitude(&mut logista.aside(), slower, then), &[TIME]);
    if !Day::RANGE.contains(&then.day()) {
        return Err(Refusal::past_the_range("mean syzygy"));
    }
    let kind = if question.options.opposed { "mean opposition" } else { "mean conjunction" };
    let more =
        vec![Finding::figure("from_first_star", place, Unit::Arc), Finding::figure("period", period, Unit::Days)];
    Ok(Outcome::event(kind, then + question.site.east, more))
}
