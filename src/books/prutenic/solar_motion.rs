//! Precepts 18 to 20: the Sun's daily and hourly motion.

mod building;

use super::{
    motions,
    sun::{self, Sun},
};
use crate::{
    books::common::proportion::equation_of,
    sexagesimal::{Angle, Hours, Parts, SECONDS, Unit, kind::Degree},
    system::Question,
    table::{Canon, Column, Constant, Entry, Fold, Layout, Provenance::Derived, Rows, Scale},
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, constant, terms},
};

pub static DAILY_MOTIONS: Canon = Canon::new(Layout {
    id: "prutenic.sun-daily-motion",
    title: "daily motion of the Sun",
    latin: "Canon motus Solis diarii",
    source: "precept 18",
    note: "The book's own canon, for the least, mean and greatest eccentricity. Its index of canons calls it that \
        of the hourly motion. Precept 20 teaches how to build one for any other eccentricity.",
    rows: Rows::Scaled {
        scale: Scale::new("anomaly", Unit::Arc, 0, 180, 10),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: Some(sun::THREE_ECCENTRICITIES),
        columns: &[Column::even("motion", "motion", Unit::Angle, SECONDS, |at| {
            let equation = |half_days: f64| equation_of(at.across / 1e6, at.argument + half_days * at.constant / 2.0);
            at.constant + equation(1.0) - equation(-1.0)
        })],
        constant: Constant::new("mean daily motion", motions::SIMPLE_SUN.daily.to_f64(), Derived)
            .by(|reader| reader.of(&motions::SIMPLE_SUN).daily.to_f64()),
    },
    transcription: None,
});

pub static TABLES: &[&Canon] = &[&DAILY_MOTIONS, &building::FOR_1013, &building::BY_AGE];

static MOTION_COLUMN: Entry<Degree> = DAILY_MOTIONS.entry("motion");

terms! { "precept 18";
    TOMORROW: Longitude, "sun.next-day", "A day later", "motus posterioris diei";
    DAILY: Angle, "sun.daily-motion", "Daily motion", "motus diurnus";
    BY_CANON: Angle, "sun.daily-by-canon", "Daily motion, by canon", "motus diarius";
    AT_LEAST: Angle, "sun.daily-at-least", "At the least eccentricity", "sub minima eccentrotete";
    AT_GREATEST: Angle, "sun.daily-at-greatest", "At the greatest", "in maxima eccentrotete";
    MINUTES: Ratio, "sun.daily-minutes", "Proportional minutes", "scrupula proportionum";
    PART: Equation, "sun.daily-part", "Their part of the difference", "pars congruens";
    BY_MINUTES: Angle, "sun.daily-by-minutes", "Daily motion, by minutes", "motus diarius emendatus";
}
terms! { "precept 19";
    HOURLY: Angle, "sun.hourly-motion", "Hourly motion", "motus horarius";
}

/// The way that precept 18 calls most scrupulous: between the outer columns, by the proportional minutes.
fn by_minutes<R: Recorder>(logista: &mut Logista<R>, sun: &Sun) {
    let columns = sun::THREE_ECCENTRICITIES;
    let least = logista.enter_twice(AT_LEAST, &MOTION_COLUMN, (sun.anomaly, constant(columns.first)));
    let greatest = logista.enter_twice(AT_GREATEST, &MOTION_COLUMN, (sun.anomaly, constant(columns.last())));
    let minutes = logista.enter(MINUTES, &sun::THEORY.orb.minutes, sun.precession.anomaly);
    let part = logista.note_rounded(PART, (greatest - least) * minutes);
    logista.note(BY_MINUTES, least + part);
}

pub fn reckon<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    moment: Traced<Moment>,
    sun: &Sun,
    eccentricity: Traced<Parts>,
) {
    logista.begin(const { &Section::titled("Daily motion") });
    let rows = motions::rows(logista, question, moment + Hours::DAY);
    let tomorrow = logista.note(TOMORROW, sun::THEORY.at(&mut logista.aside(), &rows).longitude);
    let daily = logista.note(DAILY, (tomorrow - sun.longitude).centred());
    logista.note_rounded(HOURLY, daily / 24);

    logista.enter_twice(BY_CANON, &MOTION_COLUMN, (sun.anomaly, eccentricity));
    logista.remark("The precept takes the nearest of the three columns. Here a part is taken between them.");
    by_minutes(logista, sun);
    building::show_row(logista, sun);
}
