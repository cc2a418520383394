//! Equal time, by the Tychonic one of his three equations. The eclipses that Hevelius and Hecker worked need that one.

use super::{
    motions::{self, OF_LUMINARIES},
    sun::{self, OBLIQUITY},
};
use crate::{
    books::common::time::{self, EQUATION, Times},
    sexagesimal::{Angle, SECONDS, Unit, kind::Hour},
    sphere::right_ascension,
    system::Question,
    table::{Canon, Column, Constant, Entry, Fold, Layout, Provenance::Derived, Rows, Scale},
    worksheet::{Logista, Motions, Recorder},
};

pub static EQUATIONS: Canon = Canon::new(Layout {
    id: "rudolphine.equation-of-time",
    title: "Tychonic equation of time",
    latin: "[Tabula aequationis temporis Tychonicae]",
    source: "its layout is ours",
    note: "The true Sun's right ascension less its longitude. The sign turns apparent time into equal.",
    rows: Rows::Scaled {
        scale: Scale::degrees("true Sun", 90),
        fold: Fold::Mirror(Angle::SEMICIRCLE),
        across: None,
        columns: &[Column {
            unit: Unit::HoursAdded,
            ..Column::odd("equation", "equation", SECONDS, |at| {
                (right_ascension(at.argument, at.constant) - at.argument) / 15.0
            })
        }],
        constant: Constant::of("obliquity", OBLIQUITY.attested(Derived)),
    },
    transcription: None,
});

static EQUATION_COLUMN: Entry<Hour> = EQUATIONS.entry("equation");

pub fn equal<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Times {
    time::equal(logista, question, |logista, apparent| {
        let sun = sun::at(&mut logista.aside(), &motions::rows(logista, &OF_LUMINARIES, apparent));
        let sun = time::sun_at_first(logista, sun.longitude);
        let equation = logista.enter(EQUATION, &EQUATION_COLUMN, sun);
        logista.remark("The Tychonic equation, which leaves out the Sun's own inequality. Kepler offers two others.");
        equation
    })
}

/// The rows of the Sun's and the Moon's mean motions for the question's moment.
pub fn rows<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Motions {
    let moment = equal(logista, question).equal;
    motions::rows(logista, &OF_LUMINARIES, moment)
}
