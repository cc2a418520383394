//! A planet's daily motion, from its places on two days (Reinhold, precept 35).

use crate::{
    sexagesimal::Angle,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

terms! { "precept 35";
    TOMORROW: Arc, "motion.next-day", "A day later", "motus posterioris diei";
    DAILY: Equation, "planet.daily-motion", "Daily motion", "verus diarius";
    HOURLY: Equation, "planet.hourly-motion", "Hourly motion", "motus horarius";
}

pub fn by_next_day<R: Recorder>(
    logista: &mut Logista<R>,
    today: Traced<Angle>,
    tomorrow: Traced<Angle>,
) -> Traced<Angle> {
    logista.begin(const { &Section::titled("Daily motion") });
    let tomorrow = logista.note(TOMORROW, tomorrow);
    if logista.comes_of_given(&today) && !logista.comes_of_given(&tomorrow) {
        logista.warn(
            "Disregard the daily motion: it sets a place that rests on a given figure against ours for the next day.",
        );
    }
    let daily = logista.note(DAILY, (tomorrow - today).centred());
    logista.note_rounded(HOURLY, daily / 24);
    daily
}
