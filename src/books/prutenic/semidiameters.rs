//! Precept 49: the apparent semidiameters of the Sun, the Moon and the shadow.

use super::{
    distances::{MOON_DISTANCE, SUN_DISTANCE, lunar_distance},
    moon::Moon,
    sun::{self, Sun, THREE_ECCENTRICITIES},
};
use crate::{
    sexagesimal::{Angle, Parts, SECONDS, Unit, asin, cis, kind::Degree},
    table::{At, Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Derived, Rows, Scale},
    worksheet::{Logista, Recorder, Traced, terms},
};

const NARROWING: Element =
    Element::arc("moon", "narrowing", "0;13,9", "what the shadow lacks of the Moon's parallax, with the Sun at apogee")
        .attested(Derived)
        .sized();
const SUN_AT_APOGEE: Element = Element::arc("sun", "semidiameter", "0;15,49", "at apogee").attested(Derived).sized();
const MOON_AT_APOGEE: Element = Element::arc("moon", "semidiameter", "0;15", "at apogee").attested(Derived).sized();

pub const SIZES: [Element; 5] = [SUN_DISTANCE, SUN_AT_APOGEE, MOON_DISTANCE, MOON_AT_APOGEE, NARROWING];

/// How much nearer the Sun is than at apogee under the least eccentricity. It is the mean distance that stays the same:
/// else precept 49 would not head the shadow of the Sun at apogee by the eccentricity.
fn nearness(At { argument: anomaly, across: millionths, reader, .. }: At) -> f64 {
    1e6 * (1.0 + reader.of(sun::CIRCLES.main())) / (1e6 + millionths * cis(anomaly)).length()
}

pub static OF_SUN: Canon = Canon::new(Layout {
    id: "prutenic.semidiameters-sun",
    title: "semidiameter of the Sun",
    latin: "Canon semidiametrorum adparentium Solis",
    source: "precept 49",
    note: "With the variation of the shadow, under the least, mean and greatest eccentricity. Each variation is from the \
           shadow under the least, so it may be negative.",
    rows: Rows::Scaled {
        scale: Scale::degrees("annual anomaly", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: Some(THREE_ECCENTRICITIES),
        columns: &[
            Column::even("sun", "Sun", Unit::Angle, SECONDS, |at| at.constant * nearness(at)),
            Column::even("variation", "variation", Unit::Angle, SECONDS, |at| at.of(NARROWING) * (nearness(at) - 1.0)),
        ],
        constant: Constant::of("semidiameter at apogee", SUN_AT_APOGEE),
    },
    transcription: None,
});

pub static OF_MOON: Canon = Canon::new(Layout {
    id: "prutenic.semidiameters-moon",
    title: "semidiameters of the Moon and shadow",
    latin: "Canon semidiametrorum adparentium Lunae tum umbrae",
    source: "precept 49",
    note: "For the new or full Moon. The shadow is that of the Sun at apogee. The book gives it for each \
           eccentricity of the Sun, but quotes it only for the least. That serves here, and our variation takes up the rest.",
    rows: Rows::Scaled {
        scale: Scale::degrees("anomaly", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::even("moon", "Moon", Unit::Angle, SECONDS, |at| {
                at.of(MOON_AT_APOGEE) * lunar_distance(0.0, at.reader) / lunar_distance(at.argument, at.reader)
            }),
            Column::even("shadow", "shadow", Unit::Angle, SECONDS, |at| {
                asin(1.0 / (at.constant * lunar_distance(at.argument, at.reader))) - at.of(NARROWING)
            }),
        ],
        constant: super::distances::OF_MOON,
    },
    transcription: None,
});

static SUN_COLUMN: Entry<Degree> = OF_SUN.entry("sun");
static VARIATION_COLUMN: Entry<Degree> = OF_SUN.entry("variation");
static MOON_COLUMN: Entry<Degree> = OF_MOON.entry("moon");
static SHADOW_COLUMN: Entry<Degree> = OF_MOON.entry("shadow");

terms! { "precept 49";
    SUN: Angle, "semidiameter.sun", "Semidiameter of the Sun", "semidiameter Solis";
    MOON: Angle, "semidiameter.moon", "Semidiameter of the Moon", "semidiameter Lunae";
    GREATEST_SHADOW: Angle, "semidiameter.greatest-shadow", "Shadow, Sun at apogee", "semidiameter umbrae";
    VARIATION: Angle, "semidiameter.variation", "Its variation", "variatio umbrae";
    SHADOW: Angle, "semidiameter.shadow", "Semidiameter of shadow", "semidiameter umbrae aequata";
}

/// The Sun's eccentricity. The canon is entered under whichever of its three is nearest.
fn eccentricity<R: Recorder>(logista: &mut Logista<R>, sun: &Sun) -> Traced<Parts> {
    let eccentricity = sun::eccentricity(logista, &sun.precession);
    if logista.is_geometric() {
        return eccentricity;
    }
    let headings = (0..THREE_ECCENTRICITIES.count).map(|column| THREE_ECCENTRICITIES.at(column).cast());
    eccentricity.map(|own| headings.min_by_key(|&heading: &Parts| (heading - own).abs()).unwrap_or(own))
}

pub fn of_sun<R: Recorder>(logista: &mut Logista<R>, sun: &Sun) -> Traced<Angle> {
    let entry = (sun.anomaly, eccentricity(logista, sun));
    logista.enter_twice(SUN, &SUN_COLUMN, entry)
}

pub fn of_moon<R: Recorder>(logista: &mut Logista<R>, moon: &Moon) -> Traced<Angle> {
    logista.enter(MOON, &MOON_COLUMN, moon.anomaly)
}

pub fn of_shadow<R: Recorder>(logista: &mut Logista<R>, sun: &Sun, moon: &Moon) -> Traced<Angle> {
    let greatest = logista.enter(GREATEST_SHADOW, &SHADOW_COLUMN, moon.anomaly);
    let entry = (sun.anomaly, eccentricity(logista, sun));
    let variation = logista.enter_twice(VARIATION, &VARIATION_COLUMN, entry);
    logista.note(SHADOW, greatest - variation)
}
