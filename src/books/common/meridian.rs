//! The right ascension of the midheaven, on a system's own Sun and obliquity. The houses and the horizon begin from it.

use crate::{
    sexagesimal::{Angle, Hours, SECONDS},
    sphere::right_ascension,
    system::{
        Field, Question, Refusal,
        subject::{MOON, SUN},
    },
    time::{Clock, Moment},
    worksheet::{Logista, Method, Recorder, Traced, constant, terms},
};

terms! { "ours: the angles";
    GIVEN: Hours, "time.given", "Given time", "";
    APPARENT: Hours, "time.apparent", "Apparent time", "";
    pub TRUE_SUN: Longitude, "sun.longitude", "True Sun", "";
    OBLIQUITY: Angle, "houses.obliquity", "Obliquity", "";
    SUN_ASCENSION: Arc, "houses.sun-ascension", "Its right ascension", "";
    FROM_NOON: Arc, "houses.from-noon", "Time from noon, as an arc", "";
    MERIDIAN: Arc, "houses.midheaven-ascension", "Right ascension of midheaven", "";
}

pub const OURS: &str = "The procedure is ours, and not the book's. It works on the system's own Sun and obliquity.";

/// The sundial's time at a moment of the question's clock. For a book's equal time it is that which gives the Moon the
/// same place.
pub fn apparent(question: &Question, given: Traced<Moment>) -> Result<Traced<Moment>, Refusal> {
    match (question.clock, question.system.book.equation_of_time) {
        (Clock::Apparent, _) => return Ok(given),
        (_, Some(equation)) => return Ok(given.map(|own| own + equation(&question.at(own)))),
        _ => {}
    }
    let moon = |clock, moment: Traced<Moment>| {
        Question { clock, method: Method::Geometric, ..question.clone() }.longitude_of(&MOON, moment)
    };
    let sought = moon(Clock::Mean, given)?;
    let hourly = (moon(Clock::Mean, given + Hours::whole(1))? - sought).centred();
    let nearer = |moment: Traced<Moment>| {
        Ok(moment + constant(Hours::whole(1)).share((sought - moon(Clock::Apparent, moment)?).centred(), hourly))
    };
    Ok(nearer(nearer(given)?)?.round(SECONDS))
}

/// The hour, and how the ecliptic then lies.
#[derive(Clone, Copy, Debug)]
pub struct Hour {
    pub given: Traced<Moment>,
    pub apparent: Traced<Moment>,
    pub sun: Traced<Angle>,
    pub obliquity: Traced<Angle>,
}

pub fn obliquity<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Result<Traced<Angle>, Refusal> {
    let lacking = || Field::Date.refuse("this system has no obliquity for that date; choose another");
    Ok(logista.note_rounded(OBLIQUITY, question.obliquity().ok_or_else(lacking)?))
}

impl Hour {
    pub fn of<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Result<Self, Refusal> {
        let given = logista.moment(GIVEN, question.time());
        let apparent = match question.clock {
            Clock::Apparent => given,
            Clock::Mean => logista.carry_moment(APPARENT, apparent(question, given)?),
        };
        let sun = logista.refer(TRUE_SUN, question.longitude_of(&SUN, given)?, &SUN, given);
        Ok(Self { given, apparent, sun, obliquity: obliquity(logista, question)? })
    }

    pub fn meridian<R: Recorder>(&self, logista: &mut Logista<R>) -> Traced<Angle> {
        let sun_ascension: Traced<Angle> =
            logista.solve(SUN_ASCENSION, "arctan(tan A × cos B)", (self.sun, self.obliquity), |(sun, tilt)| {
                right_ascension(sun, tilt)
            });
        let from_noon = self.apparent.hour().map(|hour| (hour - Hours::whole(12)).in_arc());
        let from_noon = logista.note_rounded(FROM_NOON, from_noon);
        logista.note(MERIDIAN, sun_ascension + from_noon)
    }
}
