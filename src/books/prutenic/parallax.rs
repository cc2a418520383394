//! Precept 32: the Moon's parallax in the circle of altitude, at any phase.

use super::{
    distances::{MOON_DISTANCE, SUN_DISTANCE, towards_perigee},
    moon::{CIRCLES, FIRST_EPICYCLE, Moon},
};
use crate::{
    books::common::copernican::circles::TwoEpicycles,
    sexagesimal::{
        Angle, Ratio, SECONDS, Unit,
        kind::{Degree, Whole},
    },
    sphere::parallax,
    table::{At, Canon, Column, Constant, Entry, Fold, Layout, Provenance::Conjectural, Rows, Scale},
    worksheet::{Logista, Recorder, Traced, terms},
};

/// The parallax with the Moon at apogee (`side` 1) or perigee (-1). The canon's argument is twice the zenith distance.
fn at_limit(at: At, side: f64, epicycle: fn(TwoEpicycles) -> f64) -> f64 {
    parallax(at.argument / 2.0, at.constant * (1.0 + side * epicycle(at.of(CIRCLES))))
}

const AT_SYZYGY: fn(TwoEpicycles) -> f64 = TwoEpicycles::at_syzygy;
const AT_QUARTER: fn(TwoEpicycles) -> f64 = TwoEpicycles::at_quarter;

pub static PARALLAXES: Canon = Canon::new(Layout {
    id: "prutenic.parallax",
    title: "general canon of parallaxes",
    latin: "Canon generalis parallaxeon Solis et Lunae",
    source: "precept 32",
    note: "Entered with twice the distance from the zenith.",
    rows: Rows::Scaled {
        scale: Scale::new("doubled distance", Unit::Angle, 0, 180, 2),
        fold: Fold::None,
        across: None,
        columns: &[
            Column::even("sun", "Sun", Unit::Angle, SECONDS, |at| parallax(at.argument / 2.0, at.of(SUN_DISTANCE))),
            Column::even("defect", "defect", Unit::Angle, SECONDS, |at| {
                at_limit(at, 1.0, AT_SYZYGY) - at_limit(at, 1.0, AT_QUARTER)
            }),
            Column::even("apogee", "apogee", Unit::Angle, SECONDS, |at| at_limit(at, 1.0, AT_SYZYGY)),
            Column::even("perigee", "perigee", Unit::Angle, SECONDS, |at| at_limit(at, -1.0, AT_SYZYGY)),
            Column::even("excess", "excess", Unit::Angle, SECONDS, |at| {
                at_limit(at, -1.0, AT_QUARTER) - at_limit(at, -1.0, AT_SYZYGY)
            }),
        ],
        constant: super::distances::OF_MOON,
    },
    transcription: None,
});

pub static PARALLAX_MINUTES: Canon = Canon::new(Layout {
    id: "prutenic.parallax-minutes",
    title: "proportional minutes of parallax",
    latin: "Scrupula proportionalia",
    source: "precept 32",
    note: "The last two columns of the general canon. Their rule is not stated: these go by the Moon's distance, \
           and give 9;23 and 1;17 where the precept quotes 9;28 and 1;16.",
    rows: Rows::Scaled {
        scale: Scale::new("argument", Unit::Arc, 0, 180, 2),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::even("lesser-epicycle", "lesser epicycle", Unit::Ratio, SECONDS, |at| {
                ((1.0 + CIRCLES.on(at).radius(at.argument)).length() - (1.0 + at.constant - at.of(CIRCLES).second))
                    / (2.0 * at.of(CIRCLES).second)
            }),
            Column::even("greater-epicycle", "greater epicycle", Unit::Ratio, SECONDS, |at| {
                towards_perigee(at.constant, at.argument)
            }),
        ],
        constant: Constant::of(FIRST_EPICYCLE.name, CIRCLES.main().attested(Conjectural)),
    },
    transcription: None,
});

static SUN_COLUMN: Entry<Degree> = PARALLAXES.entry("sun");
static DEFECT_COLUMN: Entry<Degree> = PARALLAXES.entry("defect");
static APOGEE_COLUMN: Entry<Degree> = PARALLAXES.entry("apogee");
static PERIGEE_COLUMN: Entry<Degree> = PARALLAXES.entry("perigee");
static EXCESS_COLUMN: Entry<Degree> = PARALLAXES.entry("excess");
static LESSER_COLUMN: Entry<Whole> = PARALLAX_MINUTES.entry("lesser-epicycle");
static GREATER_COLUMN: Entry<Whole> = PARALLAX_MINUTES.entry("greater-epicycle");

terms! { "precept 32";
    DOUBLED: Angle, "parallax.doubled-distance", "Doubled", "duplex distantia";
    DEFECT: Angle, "parallax.defect", "Defect at the quarters", "defectus primi limitis";
    APOGEE: Angle, "parallax.apogee", "At apogee, new or full", "parallaxis secundi limitis";
    PERIGEE: Angle, "parallax.perigee", "At perigee, new or full", "parallaxis tertii limitis";
    EXCESS: Angle, "parallax.excess", "Excess at the quarters", "excessus tertii et quarti";
    LESSER: Ratio, "parallax.lesser-minutes", "Minutes, lesser epicycle", "scrupula priora";
    AT_APOGEE: Angle, "parallax.emended-apogee", "Emended, at apogee", "parallaxis apogea emendata";
    AT_PERIGEE: Angle, "parallax.emended-perigee", "Emended, at perigee", "parallaxis perigea emendata";
    GREATER: Ratio, "parallax.greater-minutes", "Minutes, greater epicycle", "scrupula ultima";
    DISTANCE: EarthRadii, "parallax.distance", "Distance, Earth radii", "[distantia a terra]";
    PARALLAX: Angle, "parallax.moon", "Moon's parallax", "parallaxis absoluta";
    OF_SUN: Angle, "parallax.sun", "Sun's, at that distance", "parallaxis Solis";
}

pub fn in_altitude<R: Recorder>(logista: &mut Logista<R>, moon: &Moon, zenith: Traced<Angle>) -> Traced<Angle> {
    let doubled = logista.note(DOUBLED, zenith * 2);
    logista.enter(OF_SUN, &SUN_COLUMN, doubled);
    if logista.is_geometric() {
        let distance = moon.distance(logista.of(CIRCLES), logista.of(MOON_DISTANCE));
        let distance = logista.take(DISTANCE, distance.map(Ratio::from_f64), MOON_DISTANCE.provenance);
        return logista.solve(PARALLAX, "arctan(sin A / (B - cos A))", (zenith, distance), |(zenith, distance)| {
            parallax(zenith, distance)
        });
    }
    let defect = logista.enter(DEFECT, &DEFECT_COLUMN, doubled);
    let apogee = logista.enter(APOGEE, &APOGEE_COLUMN, doubled);
    let perigee = logista.enter(PERIGEE, &PERIGEE_COLUMN, doubled);
    let excess = logista.enter(EXCESS, &EXCESS_COLUMN, doubled);
    let lesser = logista.enter(LESSER, &LESSER_COLUMN, moon.doubled);
    let apogee = logista.note_rounded(AT_APOGEE, apogee - defect * lesser);
    let perigee = logista.note_rounded(AT_PERIGEE, perigee + excess * lesser);
    let greater = logista.enter(GREATER, &GREATER_COLUMN, moon.anomaly);
    logista.note_rounded(PARALLAX, apogee + (perigee - apogee) * greater)
}
