//! Precepts 18 to 20: the Sun's daily and hourly motion.

use super::{
    motions,
    sun::{self, Sun, equation_of},
};
use crate::{
    sexagesimal::{Angle, Hours, Parts, SECONDS, Unit, kind::Degree},
    system::Question,
    table::{Canon, Column, Constant, Entry, Fold, Layout, Provenance::Derived, Rows, Scale},
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

pub static DAILY_MOTIONS: Canon = Canon::new(Layout {
    id: "prutenic.sun-daily-motion",
    title: "daily motion of the Sun",
    latin: "Canon motus Solis diurni perpetuus",
    source: "precepts 18, 20",
    note: "Made as precept 20 teaches, from the equations half a day before and after.",
    rows: Rows::Scaled {
        scale: Scale::new("anomaly", Unit::Arc, 0, 180, 10),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: Some(sun::THREE_ECCENTRICITIES),
        columns: &[Column::even("motion", "motion", Unit::Angle, SECONDS, |at| {
            let equation = |half_days: f64| equation_of(at.across / 1e6, at.argument + half_days * at.constant / 2.0);
            at.constant + equation(1.0) - equation(-1.0)
        })],
        constant: Constant::new("mean daily motion", motions::SIMPLE_SUN.daily.to_f64(), Derived),
    },
    transcription: None,
});

pub static TABLES: &[&Canon] = &[&DAILY_MOTIONS];

static MOTION_COLUMN: Entry<Degree> = DAILY_MOTIONS.entry("motion");

terms! { "precept 18";
    TOMORROW: Longitude, "sun.next-day", "A day later", "locus sequentis diei";
    DAILY: Angle, "sun.daily-motion", "Daily motion", "motus diurnus";
}
terms! { "precept 19";
    HOURLY: Angle, "sun.hourly-motion", "Hourly motion", "motus horarius";
}
terms! { "precept 20";
    BY_CANON: Angle, "sun.daily-by-canon", "Daily motion, by canon", "motus diarius ex canone";
}

pub fn reckon<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    moment: Traced<Moment>,
    sun: &Sun,
    eccentricity: Traced<Parts>,
) {
    logista.begin(const { &Section::titled("Daily motion") });
    let rows = motions::rows(logista, question.options.motions, moment + Hours::DAY);
    let tomorrow = logista.note(TOMORROW, sun::at(&mut logista.aside(), &rows).longitude);
    let daily = logista.note(DAILY, (tomorrow - sun.longitude).centred());
    logista.note_rounded(HOURLY, daily / 24);

    logista.enter_twice(BY_CANON, &MOTION_COLUMN, (sun.anomaly, eccentricity));
}
