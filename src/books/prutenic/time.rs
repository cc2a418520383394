//! Precepts 1 and 2: from the time at a place to equal time at Königsberg, and back.

use super::{
    days, motions,
    sun::{self, Sun},
};
use crate::{
    books::common::meridian::Meridians,
    system::Question,
    time::{Clock, Moment},
    worksheet::{Logista, Motions, Recorder, terms},
};

terms! { "precept 2";
    pub GIVEN: Hours, "given", "Given time", "tempus datum";
    MERIDIAN: HoursAdded, "meridian", "East of Königsberg", "differentia temporis";
    pub AT_KOENIGSBERG: Hours, "at-koenigsberg", "At Königsberg", "sub meridiano Regii montis";
}
terms! { "precept 1";
    pub EQUAL: Hours, "equal", "Equal time", "tempus aequale";
}
terms! { "precept 48";
    TO_APPARENT: HoursAdded, "equation", "To apparent time", "aequatio dierum";
    APPARENT: Hours, "apparent", "Apparent time", "tempus adparens";
    pub LOCAL: Hours, "local", "At the place", "tempus adparens loci";
}

pub const MERIDIANS: Meridians =
    Meridians { given: GIVEN, east: MERIDIAN, reduced: AT_KOENIGSBERG, sources: &[GIVEN, MERIDIAN] };

/// The question's moment in equal time at Königsberg.
pub fn equal<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Moment {
    let moment = MERIDIANS.reduce(logista, question);
    if question.clock == Clock::Mean {
        return logista.moment(EQUAL, moment, &[AT_KOENIGSBERG]);
    }
    // The Sun is first found for the apparent time "as if it were equal".
    let rows = motions::rows(logista, question.options.motions, moment, &[AT_KOENIGSBERG]);
    let sun = sun::at(&mut logista.aside(), &rows);
    logista.note(sun::TRUE_SUN, sun.longitude, &[AT_KOENIGSBERG]);
    logista.remark("Found by precept 15 for the apparent time, as if it were equal.");
    let equation = days::equation(logista, question.options.days, &rows, &sun);
    logista.moment(EQUAL, moment + equation, &[AT_KOENIGSBERG, days::EQUATION])
}

/// The rows of mean motion for the question's moment.
pub fn rows<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> (Moment, Motions) {
    let moment = equal(logista, question);
    (moment, motions::rows(logista, question.options.motions, moment, &[EQUAL]))
}

/// Precept 48: a moment of equal time at Königsberg, as the sundial shows it at the place.
pub fn apparent<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    equal: Moment,
    rows: &Motions,
    sun: &Sun,
) -> Moment {
    let equation = days::equation(logista, question.options.days, rows, sun);
    let equation = logista.note(TO_APPARENT, -equation, &[days::EQUATION]);
    let apparent = logista.moment(APPARENT, equal + equation, &[EQUAL, TO_APPARENT]);
    let east = MERIDIANS.east(logista, &question.site);
    logista.moment(LOCAL, apparent + east, &[APPARENT, MERIDIAN])
}
