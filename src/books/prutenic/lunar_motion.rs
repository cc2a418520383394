//! Precepts 30 and 31: the Moon's daily and hourly motion.

use super::{
    moon::{self, Moon},
    motions::{self, column},
};
use crate::{
    sexagesimal::{Hours, SECONDS},
    system::Question,
    table::Provenance::Derived,
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

terms! { "precept 30";
    NEXT_ELONGATION: Arc, "moon.next-elongation", "Elongation a day later", "aequalis motus longitudinis";
    NEXT_ANOMALY: Arc, "moon.next-anomaly", "Anomaly a day later", "aequalis motus anomaliae";
    TOMORROW: Arc, "moon.next-day", "From the Sun a day later", "motus posterioris diei";
    FROM_SUN: Angle, "moon.daily-from-sun", "Daily motion from the Sun", "motus diarius a medio Sole";
    DAILY: Angle, "moon.daily-motion", "Daily motion", "motus diarius";
    MEAN_FROM_SUN: Angle, "moon.mean-daily-from-sun", "Mean daily, from the Sun", "aequalis motus diurnus a Sole";
    MEAN: Angle, "moon.mean-daily-motion", "Mean daily motion", "a prima stella";
}
terms! { "precept 31";
    HOURLY: Angle, "moon.hourly-motion", "Hourly motion", "motus horarius";
}

pub fn reckon<R: Recorder>(logista: &mut Logista<R>, question: &Question, moment: Traced<Moment>, moon: &Moon) {
    logista.begin(const { &Section::titled("Daily motion") });
    let rows = motions::rows(logista, question, moment + Hours::DAY);
    let elongation = logista.collect(NEXT_ELONGATION, &rows, &column::ELONGATION);
    let anomaly = logista.collect(NEXT_ANOMALY, &rows, &column::LUNAR_ANOMALY);
    let next = moon::THEORY.equated(&mut logista.aside(), elongation, anomaly);
    let tomorrow = logista.note_rounded(TOMORROW, next.elongation + next.equation);
    let from_sun = logista.note_rounded(FROM_SUN, (tomorrow - moon.elongation - moon.equation).centred());
    let sun = motions::daily(logista, &motions::SIMPLE_SUN).resting_on(Derived);
    let daily = logista.note_rounded(DAILY, from_sun + sun);
    logista.remark("The mean Sun's own 0;59,8 is added.");
    logista.note_rounded(HOURLY, daily / 24);

    let mean = logista.take(
        MEAN_FROM_SUN,
        motions::daily(logista, &motions::ELONGATION).map(|own| own.round(SECONDS)),
        Derived,
    );
    let mean = logista.note_rounded(MEAN, mean + sun);
    logista.remark(if daily > mean { "The Moon is swift." } else { "The Moon is slow." });
}
