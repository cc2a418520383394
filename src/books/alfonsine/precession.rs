//! The motion of the apogees and the stars: an even one of 49,000 years, and a trepidation of 7,000.

use super::motions::collect;
use crate::{
    sexagesimal::{Angle, SECONDS, asin, kind::Degree, sin},
    table::{Canon, Column, Constant, Entry, Fold, Layout, Provenance::Derived, Rows, Scale, Symmetry},
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

pub static TREPIDATION: Canon = Canon::new(Layout {
    id: "alfonsine.trepidation",
    title: "equation of trepidation",
    latin: "[Tabula aequationis motus accessus et recessus]",
    source: "as reported",
    note: "One quadrant serves for all. The equation is added in the first half of the circle, and taken away in the second.",
    rows: Rows::Scaled {
        scale: Scale::degrees("argument", 90),
        fold: Fold::Mirror(Angle::SEMICIRCLE),
        across: None,
        columns: &[Column {
            symmetry: Symmetry::Alternating,
            ..Column::odd("equation", "equation", SECONDS, |at| asin(sin(at.constant) * sin(at.argument)))
        }],
        constant: Constant::new("greatest equation", 9.0, Derived),
    },
    transcription: None,
});

static EQUATION_COLUMN: Entry<Degree> = TREPIDATION.entry("equation");

terms! { "eighth sphere";
    MEAN: Arc, "precession.mean", "Motion of the apogees", "[motus augium et stellarum]";
    ARGUMENT: Arc, "precession.anomaly", "Argument of trepidation", "[motus accessus et recessus]";
    EQUATION: Equation, "precession.equation", "Equation of trepidation", "[aequatio octavae sphaerae]";
    COMMON: Arc, "precession.true", "Both together", "[aux communis]";
}

/// What every apogee has gained on its radix.
pub fn at<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> Traced<Angle> {
    logista.begin(const { &Section::titled("Precession and trepidation") });
    let mean = collect(logista, MEAN, rows, "apogees");
    let argument = collect(logista, ARGUMENT, rows, "trepidation");
    let equation = logista.enter(EQUATION, &EQUATION_COLUMN, argument);
    logista.note(COMMON, mean + equation)
}
