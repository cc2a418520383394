//! Equal time: the difference of meridians, and the equation of time.

use super::sun::{self, Sun};
use crate::{
    books::common::{
        site::{Meridians, Reduction},
        time::Times,
    },
    sexagesimal::{Angle, Hours, SECONDS},
    sphere::right_ascension,
    system::Question,
    table::Provenance::Derived,
    time::{Clock, Moment},
    worksheet::{Floats, Logista, Recorder, Traced, terms},
};

terms! { "time";
    GIVEN: Hours, "given", "Given time", "tempus datum";
    EAST: HoursAdded, "meridian", "East of book's meridian", "differentia meridianorum" => Meridian;
    REDUCED: Hours, "reduced", "On the book's meridian", "[sub meridiano tabularum]";
    TRUE_SUN: Longitude, "sun.longitude", "True Sun", "verus locus Solis";
    ASCENSION: Arc, "right-ascension", "Its right ascension", "[ascensio recta]";
    EQUATION: HoursAdded, "equation", "Equation of time", "aequatio diei naturalis" => EquationOfDays;
    pub EQUAL: Hours, "equal", "Equal time", "tempus aequatum" => EqualTime;
}

pub const MERIDIANS: Meridians = Meridians { given: GIVEN, east: EAST, reduced: REDUCED };

/// Writes down a Sun found for the apparent time. Gives its longitude and its right ascension.
pub fn ascension<R: Recorder>(logista: &mut Logista<R>, sun: &Sun) -> [Traced<Angle>; 2] {
    let longitude = logista.note(TRUE_SUN, sun.longitude);
    logista.remark("Found for the apparent time, as if it were equal.");
    [
        longitude,
        logista.solve(ASCENSION, "arctan(tan A × cos B)", (longitude, sun.obliquity), |(sun, tilt)| {
            right_ascension(sun, tilt)
        }),
    ]
}

/// His equation is the reduction to the equator alone: it leaves out the Sun's own inequality.
pub fn equation<R: Recorder>(logista: &mut Logista<R>, [longitude, ascension]: [Traced<Angle>; 2]) -> Traced<Hours> {
    logista.take(EQUATION, logista.round((ascension - longitude).centred().in_time(), SECONDS), Derived)
}

pub fn equal<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Times {
    let Reduction { given, reduced, .. } = MERIDIANS.reduce(logista, question);
    if question.clock == Clock::Mean {
        return Times { given, equal: logista.moment(EQUAL, reduced) };
    }
    let sun = sun::at(&mut logista.aside(), question, reduced);
    let ascension = ascension(logista, &sun);
    let equation = equation(logista, ascension);
    logista.remark("The rule is derived from his two lunar examples.");
    Times { given, equal: logista.moment(EQUAL, reduced + equation) }
}

/// The hour of local apparent time at the `given` moment.
pub fn apparent_hour(question: &Question, given: Traced<Moment>, sun: &Sun) -> Traced<Hours> {
    if question.clock == Clock::Apparent {
        return given.hour();
    }
    let ascension = (sun.longitude, sun.obliquity).floats().map(|(sun, tilt)| right_ascension(sun, tilt));
    given.hour() - (ascension.map(Angle::from_f64) - sun.longitude).in_time()
}
