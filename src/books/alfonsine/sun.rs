//! The Sun.

use super::{motions::collect, precession};
use crate::{
    books::common::{
        elements,
        proportion::equation_of,
        ptolemaic::circles::{RADIUS, parts},
    },
    sexagesimal::{Angle, SECONDS, kind::Degree},
    table::{Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Derived, Rows, Scale},
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

/// It makes the greatest equation 2;10.
pub const ECCENTRICITY: Element = elements::solar_eccentricity(parts("2;16,6") / RADIUS).attested(Derived);
pub const APOGEE: Element = precession::radix("sun", "71;25,23");

pub static EQUATIONS: Canon = Canon::new(Layout {
    id: "alfonsine.sun",
    title: "equation of the Sun",
    latin: "[Tabula aequationis Solis]",
    source: "as reported",
    note: "The book's cells stray from these by 12 seconds in the mean, and by 30 at the most.",
    rows: Rows::Scaled {
        scale: Scale::degrees("argument", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[Column::odd("equation", "equation", SECONDS, |at| equation_of(at.constant, at.argument))],
        constant: Constant::of("eccentricity", ECCENTRICITY),
    },
    transcription: None,
})
.of(&crate::subject::SUN);

static EQUATION_COLUMN: Entry<Degree> = EQUATIONS.entry("equation");

terms! { "the Sun";
    pub MEAN: Longitude, "sun.mean", "Mean Sun", "[medius motus Solis]";
    TRUE_APOGEE: Longitude, "sun.apogee", "Apogee", "[aux Solis]";
    ARGUMENT: Arc, "sun.anomaly", "Argument", "[argumentum Solis]";
    EQUATION: Equation, "sun.equation", "Sun's equation", "[aequatio Solis]";
    TRUE_SUN: Longitude, "sun.longitude", "True Sun", "[verus locus Solis]";
}

#[derive(Clone, Copy, Debug)]
pub struct Sun {
    pub mean: Traced<Angle>,
    pub argument: Traced<Angle>,
    pub longitude: Traced<Angle>,
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> Sun {
    let precession = precession::at(logista, rows);
    logista.begin(const { &Section::titled("The Sun") });
    let mean = collect(logista, MEAN, rows, "sun");
    let apogee = logista.note(TRUE_APOGEE, logista.attested(APOGEE) + precession);
    let argument = logista.note(ARGUMENT, mean - apogee);
    let equation = logista.enter(EQUATION, &EQUATION_COLUMN, argument);
    Sun { mean, argument, longitude: logista.note_rounded(TRUE_SUN, mean + equation) }
}
