//! Equal time.

use super::site::{Meridians, Reduction};
use crate::{
    sexagesimal::{Angle, Hours},
    system::Question,
    time::{Clock, Moment},
    worksheet::{Logista, Recorder, Traced, terms},
};

// For a book whose own words we have not read.
terms! { "time";
    GIVEN: Hours, "given", "Given time", "";
    EAST: HoursAdded, "meridian", "East of book's meridian", "" => Meridian;
    REDUCED: Hours, "reduced", "On the book's meridian", "";
    TRUE_SUN: Longitude, "sun.longitude", "True Sun", "";
    pub EQUATION: HoursAdded, "equation", "Equal less apparent time", "" => EquationOfDays;
    pub EQUAL: Hours, "equal", "Equal time", "" => EqualTime;
}

pub const MERIDIANS: Meridians = Meridians { given: GIVEN, east: EAST, reduced: REDUCED };

#[derive(Clone, Copy, Debug)]
pub struct Times {
    /// At the place, by the question's clock.
    pub given: Traced<Moment>,
    /// On the book's meridian. Where the Sun and Moon each have their own, it is the Moon's if that is to follow.
    pub equal: Traced<Moment>,
}

/// The question's moment in a book's equal time. `equation` gives what is added to an apparent time.
pub fn equal<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    equation: impl FnOnce(&mut Logista<R>, Traced<Moment>) -> Traced<Hours>,
) -> Times {
    let Reduction { given, reduced, .. } = MERIDIANS.reduce(logista, question);
    let equal = match question.clock {
        Clock::Mean => reduced,
        Clock::Apparent => reduced + equation(logista, reduced),
    };
    Times { given, equal: logista.moment(EQUAL, equal) }
}

/// Writes down the Sun that an equation of time is entered with.
pub fn sun_at_first<R: Recorder>(logista: &mut Logista<R>, longitude: Traced<Angle>) -> Traced<Angle> {
    let longitude = logista.note(TRUE_SUN, longitude);
    logista.remark("Found for the apparent time, as if it were equal.");
    longitude
}
