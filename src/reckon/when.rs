//! From a date as it was asked to a moment at the place. Sunrise and sunset are by the system's own Sun, and the question's clock.

use std::cell::OnceCell;

use crate::{
    error::Error,
    sexagesimal::{Hours, SECONDS},
    system::{Question, Refusal, subject::SUN},
    time::{Clock, Day, Horizon, Moment, When},
    worksheet::{Method, Traced},
};

impl Question {
    pub fn moment_of(&self, when: When) -> Result<Moment, Error> {
        match when {
            When::At(moment) => Ok(moment),
            When::Now => Ok(Moment::now(self.site.longitude, self.clock)),
            When::BySun(day, hour) => {
                let sky = Sky { question: self, obliquity: OnceCell::new() };
                hour.on(day, &|horizon, day| sky.crossing(horizon, day))
            }
        }
    }
}

struct Sky<'a> {
    question: &'a Question,
    obliquity: OnceCell<Option<f64>>,
}

impl Sky<'_> {
    fn crossing(&self, horizon: Horizon, day: Day) -> Result<Moment, Error> {
        let question = self.question;
        if !question.site.has_own_pole() {
            return Err(
                "an hour by the Sun needs the pole, and a meridian alone has none; give a pole or a place".into()
            );
        }
        let obliquity =
            self.obliquity.get_or_init(|| question.at(Moment::noon(day)).obliquity().map(|own| own.peek().to_f64()));
        let obliquity = obliquity.ok_or("this system has no obliquity for that date; give the clock's time")?;
        let sun = |moment| Ok(question.at_apparent(moment).degrees_of(&SUN, moment)?);
        let apparent = horizon.crossed(day, question.site.pole.to_f64(), obliquity, sun).map_err(|cause| {
            error!(OutOfRange, "{cause} (pole {}); count the hours from noon or midnight", question.site.latitude())
        })?;
        Ok(if question.clock == Clock::Mean { in_equal_time(question, apparent)? } else { apparent })
    }
}

/// The equal time at which the Sun stands where it does at an `apparent` one. Geometry has the places to tell it.
fn in_equal_time(question: &Question, apparent: Moment) -> Result<Moment, Refusal> {
    let sun = |clock, moment| {
        Question { clock, method: Method::Geometric, ..question.clone() }.longitude_of(&SUN, moment).map(Traced::peek)
    };
    let as_if_equal = sun(Clock::Mean, apparent)?;
    let hourly = (sun(Clock::Mean, apparent + Hours::whole(1))? - as_if_equal).centred();
    let ahead = (sun(Clock::Apparent, apparent)? - as_if_equal).centred();
    Ok((apparent + Hours::from_f64(ahead.to_f64() / hourly.to_f64())).round(SECONDS))
}
