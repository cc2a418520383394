//! Syzygies and eclipses for Tycho's school, on the geometry that all systems share.

use super::{
    parallax,
    school::{Moon, Theory, moon_at},
};
use crate::{
    books::common::site::pole,
    eclipse::{
        Eclipse, Luminary, Lunation,
        geometry::{self, Measures, Places},
    },
    sexagesimal::{Angle, SECONDS, Unit, cos, kind::Degree},
    system::{Answer, Outcome, Question},
    table::{At, Canon, Column, Constant, Entry, Fold, Layout, Provenance::Conjectural, Rows, Scale},
    time::Moment,
    worksheet::{Floats, Logista, Recorder, Section, Together, Traced, constant, terms},
};

/// So many minutes at apogee, and so many at perigee.
fn between(at: At, apogee: f64, perigee: f64) -> f64 {
    at.constant * (apogee + (perigee - apogee) * (1.0 - cos(at.argument)) / 2.0) / 60.0
}

pub static SEMIDIAMETERS: Canon = Canon::new(Layout {
    id: "tycho.semidiameters",
    title: "semidiameters",
    latin: "Semidiametri luminarium et umbrae",
    source: "in none of the pages transcribed",
    note: "Model-recalled limits, joined by a cosine. The new Moon is four fifths of the full (Tycho, Opera Omnia VIII, 55). \
           The Sun and the variation are entered with the solar anomaly.",
    rows: Rows::Scaled {
        scale: Scale::new("anomaly", Unit::Arc, 0, 180, 6),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::even("sun", "Sun", Unit::Angle, SECONDS, |at| between(at, 15.0, 16.0)),
            Column::even("new-moon", "new Moon", Unit::Angle, SECONDS, |at| 0.8 * between(at, 16.0, 18.0)),
            Column::even("full-moon", "full Moon", Unit::Angle, SECONDS, |at| between(at, 16.0, 18.0)),
            Column::even("shadow", "shadow", Unit::Angle, SECONDS, |at| between(at, 43.0, 47.0)),
            Column::even("variation", "variation", Unit::Angle, SECONDS, |at| between(at, 0.0, 1.0)),
        ],
        constant: Constant::new("scale", 1.0, Conjectural),
    },
    transcription: None,
});

static SUN_COLUMN: Entry<Degree> = SEMIDIAMETERS.entry("sun");
static NEW_COLUMN: Entry<Degree> = SEMIDIAMETERS.entry("new-moon");
static FULL_COLUMN: Entry<Degree> = SEMIDIAMETERS.entry("full-moon");
static SHADOW_COLUMN: Entry<Degree> = SEMIDIAMETERS.entry("shadow");
static VARIATION_COLUMN: Entry<Degree> = SEMIDIAMETERS.entry("variation");

terms! { "conjecture";
    SUN: Angle, "semidiameter.sun", "Semidiameter of the Sun", "semidiameter Solis";
    MOON: Angle, "semidiameter.moon", "Semidiameter of the Moon", "semidiameter Lunae";
    GREATEST: Angle, "semidiameter.greatest-shadow", "Shadow, Sun at apogee", "semidiameter umbrae";
    VARIATION: Angle, "semidiameter.variation", "Its variation", "variatio umbrae";
    SHADOW: Angle, "semidiameter.shadow", "Semidiameter of shadow", "semidiameter umbrae aequata";
}

fn places<T: Theory>(question: &Question, moment: Moment) -> Traced<Places> {
    let moon = moon_at::<T, _>(&mut Logista::silent(question.method), &question.at_apparent(moment));
    Places::of((moon.sun.longitude, moon.longitude, moon.latitude))
}

/// The true syzygy, found by trial, with the Moon's whole worksheet for that moment.
fn true_syzygy<T: Theory, R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    lunation: Lunation,
) -> (Traced<Moment>, Moon) {
    let found = geometry::true_syzygy(lunation, question.site.east, |moment| places::<T>(question, moment));
    let moment = geometry::note_syzygy(logista, found);
    (moment, moon_at::<T, R>(logista, &question.at_apparent(moment)))
}

fn at<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Option<Eclipse> {
    let (moment, Moon { sun, inequality, longitude, latitude, .. }) = true_syzygy::<T, R>(logista, question, lunation);
    let (is_solar, anomaly) = (lunation.luminary() == Luminary::Sun, inequality.anomalies[1]);
    let moon_distance = if is_solar { parallax::distance(logista, &inequality).floats() } else { constant(0.0) };

    logista.begin(const { &Section::titled("Semidiameters: Tycho's, conjectural") });
    let moon_radius = logista.enter(MOON, if is_solar { &NEW_COLUMN } else { &FULL_COLUMN }, anomaly);
    logista.remark("No page transcribed has them. Longomontanus and Kepler borrow Tycho's here.");
    let other_radius = if is_solar {
        logista.enter(SUN, &SUN_COLUMN, sun.anomaly)
    } else {
        let shadow =
            logista.enter(GREATEST, &SHADOW_COLUMN, anomaly) - logista.enter(VARIATION, &VARIATION_COLUMN, sun.anomaly);
        logista.take(SHADOW, shadow, Conjectural)
    };
    logista.begin(const { &Section::titled("The place") });
    let measures = Measures {
        moon_radius,
        other_radius,
        distances: (moon_distance, sun.distance).together(),
        obliquity: sun.obliquity,
        pole: pole(logista, &question.site),
        conjectural: true,
        refined: false,
    };
    let then = Places::of((sun.longitude, longitude, latitude));
    geometry::reckon(logista, lunation, (moment, then), measures, |moment| places::<T>(question, moment))
}

pub fn silently<T: Theory>(question: &Question, lunation: Lunation) -> Option<Eclipse> {
    at::<T, _>(&mut Logista::silent(question.method), question, lunation)
}

pub fn lunar<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(at::<T, R>(logista, question, question.first_eclipse(Luminary::Moon)?))
}

pub fn solar<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(at::<T, R>(logista, question, question.first_eclipse(Luminary::Sun)?))
}

pub fn syzygy<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let lunation =
        question.first_of_phase(|lunation| true_syzygy::<T, _>(&mut logista.aside(), question, lunation).0.peek())?;
    let (moment, moon) = true_syzygy::<T, R>(logista, question, lunation);
    Ok(Outcome::syzygy(lunation.phase(), moment, moon.sun.longitude, moon.latitude))
}
