//! Chapter 8: the distances and parallaxes of the Sun and Moon.

use super::{
    latitude::MINUTES_COLUMN,
    moon::{ORB, from_earth},
    school::{Inequality, Theory, moon_at},
    sun, time,
};
use crate::{
    books::common::parallax::Aloft,
    eclipse::sphere::parallax,
    sexagesimal::{Angle, Ratio, SECONDS, Unit, kind::Degree, sin},
    system::{Answer, Question},
    table::{Canon, Column, Constant, Entry, Fold, Layout, Provenance::Printed, Rows, Scale},
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

/// In Earth radii: the mean distance, the greatest and least at new or full Moon, and how far the quarters pass those.
const MEAN_DISTANCE: f64 = 56.0;
const APOGEE: Ratio = Ratio::literal("57;38");
const PERIGEE: Ratio = Ratio::literal("54;23");
const AT_QUARTERS: Ratio = Ratio::literal("2;26");

const ALTITUDES: Scale = Scale::new("altitude", Unit::Angle, 0, 90, 1);

pub static OF_MOON: Canon = Canon::new(Layout {
    id: "longomontanus.parallax-moon",
    title: "parallaxes of the Moon",
    latin: "Tabula parallaxium Solis et Lunae in circulo altitudinis",
    source: "chapter 8",
    note: "The true altitude is in the margin, the distance in Earth radii at the head. The text breaks off after 60.",
    rows: Rows::Scaled {
        scale: ALTITUDES,
        fold: Fold::None,
        across: Some(Scale::new("distance", Unit::EarthRadii, 52, 60, 1)),
        columns: &[Column::even("parallax", "parallax", Unit::Angle, SECONDS, |at| {
            parallax(90.0 - at.argument, at.across / at.constant)
        })],
        constant: Constant::new("radius of the Earth", 1.0, Printed),
    },
    transcription: Some(include_str!("data/parallax-moon.tsv")),
});

pub static OF_SUN: Canon = Canon::new(Layout {
    id: "longomontanus.parallax-sun",
    title: "parallaxes of the Sun",
    latin: "Parallaxis Solis media, et scrupula longitudinis et latitudinis",
    source: "chapter 8",
    note: "The first and last columns of the table of parallaxes. The minutes are sines, for parting a parallax.",
    rows: Rows::Scaled {
        scale: ALTITUDES,
        fold: Fold::None,
        across: None,
        columns: &[
            Column::even("sun", "Sun", Unit::Angle, SECONDS, |at| parallax(90.0 - at.argument, at.constant)),
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| sin(at.argument)),
        ],
        constant: sun::DISTANCE,
    },
    transcription: Some(include_str!("data/parallax-sun.tsv")),
});

static MOON_COLUMN: Entry<Degree> = OF_MOON.entry("parallax");
static SUN_COLUMN: Entry<Degree> = OF_SUN.entry("sun");

terms! { "chapter 8";
    BY_PHASE: Ratio, "distance.phase-minutes", "Minutes by the phase", "scrupula proportionalia";
    GREATEST: EarthRadii, "distance.greatest", "Greatest distance then", "limes summus";
    LEAST: EarthRadii, "distance.least", "Least distance then", "limes imus";
    HALF: Arc, "distance.half-anomaly", "Half anomaly from perigee", "dimidium relicti";
    BY_ANOMALY: Ratio, "distance.anomaly-minutes", "Minutes by it", "scrupula proportionalia";
    DISTANCE: EarthRadii, "parallax.distance", "Distance, Earth radii", "distantia Lunae a terra";
    ALTITUDE: Angle, "parallax.altitude", "True altitude", "altitudo vera";
    OF_THE_SUN: Angle, "parallax.sun", "Sun's, at that altitude", "parallaxis Solis";
    PARALLAX: Angle, "parallax.moon", "Moon's parallax", "parallaxis Lunae";
}

/// The Moon's distance in Earth radii. The minutes of the table of nodes serve twice.
pub fn distance<R: Recorder>(logista: &mut Logista<R>, moon: &Inequality) -> Traced<Ratio> {
    logista.begin(const { &Section::titled("Distance of the Moon") });
    let [anomaly, coequated] = moon.anomalies;
    if logista.is_geometric() {
        return logista.solve(DISTANCE, (anomaly, moon.distance), |(anomaly, from_sun)| {
            MEAN_DISTANCE * from_earth(anomaly, 2.0 * from_sun).length() / ORB
        });
    }
    let by_phase = logista.enter(BY_PHASE, &MINUTES_COLUMN, moon.distance);
    let greatest = logista.note_rounded(GREATEST, APOGEE + AT_QUARTERS * by_phase);
    let least = logista.note_rounded(LEAST, PERIGEE - AT_QUARTERS * by_phase);
    let half = logista.note_rounded(HALF, (coequated - Angle::SEMICIRCLE).abs() / 2);
    let by_anomaly = logista.enter(BY_ANOMALY, &MINUTES_COLUMN, half);
    logista.note_rounded(DISTANCE, least + (greatest - least) * by_anomaly)
}

pub fn work<T: Theory, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moon = moon_at::<T, R>(logista, question);
    let distance = distance(logista, &moon.inequality);
    logista.begin(const { &Section::titled("Parallax") });
    let places = [moon.sun.longitude, moon.sun.obliquity, moon.longitude, moon.latitude];
    let aloft = Aloft::find(logista, question, time::apparent_hour(question, moon.times.given, &moon.sun), places);
    let altitude = logista.note(ALTITUDE, Angle::QUADRANT - aloft.entry());
    logista.enter(OF_THE_SUN, &SUN_COLUMN, altitude);
    let parallax = logista.enter_twice(PARALLAX, &MOON_COLUMN, (altitude, distance));
    Ok(aloft.outcome(logista, parallax))
}
