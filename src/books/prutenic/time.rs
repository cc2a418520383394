//! Precepts 1 and 2: from the time at a place to equal time at Königsberg, and back.

use super::{
    days, motions,
    sun::{self, Sun},
    ways::DaysWay,
};
use crate::{
    books::common::site::{Meridians, Reduction},
    sexagesimal::{Hours, SECONDS},
    system::Question,
    table::Provenance::Recomputed,
    time::{Clock, Moment},
    worksheet::{Logista, Motions, Recorder, Section, Together, Traced, terms},
};

terms! { "precept 2";
    GIVEN: Hours, "given", "Given time", "tempus datum";
    MERIDIAN: HoursAdded, "meridian", "East of Königsberg", "differentia temporis" => Meridian;
    AT_KOENIGSBERG: Hours, "at-koenigsberg", "At Königsberg", "sub meridiano Regii montis";
    LOCAL: Hours, "local", "At the place", "tempus alterius loci";
    SAME_HOUR: Longitude, "meridian.same-hour", "At that hour in Königsberg", "motus ad meridianum Regii montis";
    MOTION: Equation, "meridian.motion", "Mean motion between", "motus respondens differentiae temporis";
    MOVED: Longitude, "meridian.sun", "True Sun at the place", "verus motus";
}
terms! { "precept 1";
    EQUAL: Hours, "equal", "Equal time", "tempus aequale" => EqualTime;
}
terms! { "precept 48";
    TO_APPARENT: HoursAdded, "equation", "To apparent time", "aequatio dierum" => EquationOfDays;
    APPARENT: Hours, "apparent", "Apparent time", "tempus adparens";
}

pub const MERIDIANS: Meridians = Meridians { given: GIVEN, east: MERIDIAN, reduced: AT_KOENIGSBERG };

#[derive(Clone, Copy, Debug)]
pub struct Times {
    /// At the place, by the question's clock.
    pub given: Traced<Moment>,
    pub east: Traced<Hours>,
    /// At Königsberg.
    pub equal: Traced<Moment>,
}

/// The question's moment in equal time at Königsberg.
pub fn equal<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Times {
    let Reduction { given, east, reduced } = MERIDIANS.reduce(logista, question);
    if question.clock == Clock::Mean {
        return Times { given, east, equal: logista.moment(EQUAL, reduced) };
    }
    // The Sun is first found for the apparent time "as if it were equal".
    let rows = motions::rows(logista, question, reduced);
    let mut sun = sun::THEORY.at(&mut logista.aside(), &rows);
    sun.longitude = logista.note(sun::TRUE_SUN, sun.longitude);
    logista.remark("Found by precept 15 for the apparent time, as if it were equal.");
    let equation = days::equation(logista, DaysWay::of(question), &rows, &sun);
    Times { given, east, equal: logista.moment(EQUAL, reduced + equation) }
}

/// The rows of mean motion for the question's moment.
pub fn rows<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> (Times, Motions) {
    let times = equal(logista, question);
    (times, motions::rows(logista, question, times.equal))
}

/// Precept 48: a moment of equal time at Königsberg, as the sundial shows it there.
pub fn apparent<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    equal: Traced<Moment>,
    rows: &Motions,
    sun: &Sun,
) -> Traced<Moment> {
    let equation = days::equation(logista, DaysWay::of(question), rows, sun);
    let equation = logista.note(TO_APPARENT, -equation);
    logista.moment(APPARENT, equal + equation)
}

/// A moment at Königsberg, on the meridian of the place.
pub fn local<R: Recorder>(logista: &mut Logista<R>, question: &Question, moment: Traced<Moment>) -> Traced<Moment> {
    let east = MERIDIANS.east(logista, &question.site);
    logista.moment(LOCAL, moment + east)
}

/// Precept 2, the other way: the hour is left as it is, and the place found at Königsberg is moved instead.
pub fn correct_the_sun<R: Recorder>(logista: &mut Logista<R>, question: &Question, times: &Times) {
    if times.east == Hours::ZERO {
        return;
    }
    logista.begin(const { &Section::titled("The meridian, by correcting the motion") });
    let rows = motions::rows(logista, question, times.equal + times.east);
    let at_koenigsberg = logista.note(SAME_HOUR, sun::THEORY.at(&mut logista.aside(), &rows).longitude);
    let motion =
        (times.east, logista.of(&motions::COMPOSITE_SUN)).together().map(|(east, sun)| sun.over(-east).centred());
    let motion = logista.take(MOTION, logista.round(motion, SECONDS), Recomputed);
    logista.note(MOVED, at_koenigsberg + motion);
}
