//! Equal time: the difference of meridians, and the equation of time.

use super::sun::{self, Sun};
use crate::{
    books::common::meridian::Meridians,
    eclipse::sphere::right_ascension,
    sexagesimal::{Angle, Hours},
    system::Question,
    time::{Clock, Moment},
    worksheet::{Logista, Recorder, terms},
};

terms! { "time";
    GIVEN: Hours, "given", "Given time", "tempus datum";
    EAST: HoursAdded, "meridian", "East of book's meridian", "differentia meridianorum";
    pub REDUCED: Hours, "reduced", "On the book's meridian", "sub meridiano tabularum";
    pub ASCENSION: Arc, "right-ascension", "Its right ascension", "ascensio recta";
    pub EQUATION: HoursAdded, "equation", "Equation of time", "aequatio diei naturalis";
    pub EQUAL: Hours, "equal", "Equal time", "tempus aequatum";
}

pub const MERIDIANS: Meridians = Meridians { given: GIVEN, east: EAST, reduced: REDUCED, sources: &[GIVEN, EAST] };

/// Writes down a Sun found for the apparent time, and gives its right ascension.
pub fn ascension<R: Recorder>(logista: &mut Logista<R>, sun: &Sun) -> Angle {
    logista.note(sun::TRUE_SUN, sun.longitude, &[REDUCED]);
    logista.remark("Found for the apparent time, as if it were equal.");
    logista.solve(ASCENSION, right_ascension(sun.longitude.to_f64(), sun.obliquity.to_f64()), &[sun::TRUE_SUN])
}

/// His equation is the reduction to the equator alone: it leaves out the Sun's own inequality.
pub fn equation<R: Recorder>(logista: &mut Logista<R>, sun: &Sun, ascension: Angle) -> Hours {
    logista.note_rounded(EQUATION, (ascension - sun.longitude).centred().in_time(), &[ASCENSION, sun::TRUE_SUN])
}

pub fn equal<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Moment {
    let moment = MERIDIANS.reduce(logista, question);
    if question.clock == Clock::Mean {
        return logista.moment(EQUAL, moment, &[REDUCED]);
    }
    let sun = sun::at(&mut logista.aside(), question, moment);
    let ascension = ascension(logista, &sun);
    let equation = equation(logista, &sun, ascension);
    logista.remark("The rule is derived from his two lunar examples.");
    logista.moment(EQUAL, moment + equation, &[REDUCED, EQUATION])
}

/// The hour of local apparent time at the question's moment.
pub fn apparent_hour(question: &Question, sun: &Sun) -> Hours {
    let equation = Angle::from_f64(right_ascension(sun.longitude.to_f64(), sun.obliquity.to_f64())) - sun.longitude;
    question.moment.hour() - if question.clock == Clock::Mean { equation.in_time() } else { Hours::ZERO }
}
