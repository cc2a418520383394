//! Sunrise and sunset at the place, by the system's own Sun and in the question's clock.

use std::cell::OnceCell;

use crate::{
    eclipse::{Luminary, Lunation},
    sexagesimal::{Hours, SECONDS},
    system::{
        Question,
        subject::{PRECESSION, SUN},
    },
    time::{Clock, Day, Horizon, Moment},
    worksheet::Method,
};

pub struct Sky<'a> {
    question: &'a Question,
    obliquity: OnceCell<Option<f64>>,
}

impl<'a> Sky<'a> {
    pub fn of(question: &'a Question) -> Self {
        Self { question, obliquity: OnceCell::new() }
    }

    pub fn crossing(&self, horizon: Horizon, day: Day) -> Result<Moment, String> {
        let question = self.question;
        if !question.site.has_own_pole() {
            return Err(
                "an hour by the Sun needs the pole, and a meridian alone has none; give a pole or a place".into()
            );
        }
        let obliquity = self.obliquity.get_or_init(|| obliquity(&question.at(Moment::noon(day))));
        let obliquity = obliquity.ok_or("this system has no obliquity for that date; give the clock's time")?;
        let sun = |moment| question.at_apparent(moment).longitude_of(&SUN, moment).peek().to_f64();
        let apparent = horizon.crossed(day, question.site.pole.to_f64(), obliquity, sun).map_err(|cause| {
            format!("{cause} (pole {}); count the hours from noon or midnight", question.site.latitude())
        })?;
        Ok(if question.clock == Clock::Mean { in_equal_time(question, apparent) } else { apparent })
    }
}

/// The one that the system finds with its precession, or else the one by which it sets an eclipse against the horizon.
fn obliquity(question: &Question) -> Option<f64> {
    let with_precession = question.about(&PRECESSION).and_then(|own| own.answer().ok()?.number("obliquity"));
    with_precession.or_else(|| {
        let full = Lunation::well_before(question.moment).onwards().filter(|own| own.luminary() == Luminary::Moon);
        Some(full.take(60).find_map(|lunation| question.eclipse_at(lunation))?.scene.obliquity.to_f64())
    })
}

/// The equal time at which the Sun stands where it does at an `apparent` one. Geometry has the places to tell it.
fn in_equal_time(question: &Question, apparent: Moment) -> Moment {
    let sun =
        |clock, moment| Question { clock, method: Method::Geometric, ..*question }.longitude_of(&SUN, moment).peek();
    let as_if_equal = sun(Clock::Mean, apparent);
    let hourly = (sun(Clock::Mean, apparent + Hours::whole(1)) - as_if_equal).centred();
    let ahead = (sun(Clock::Apparent, apparent) - as_if_equal).centred();
    (apparent + Hours::from_f64(ahead.to_f64() / hourly.to_f64())).round(SECONDS)
}
