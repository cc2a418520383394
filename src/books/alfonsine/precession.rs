//! The motion of the apogees and the stars: an even one of 49,000 years, and a trepidation of 7,000.

use super::{motions, motions::collect};
use crate::{
    sexagesimal::{Angle, SECONDS, asin, kind::Degree, sin},
    table::{
        Canon, Column, Constant, Element, Entry, Fold, Layout,
        Provenance::{Derived, Reported},
        Reader, Rows, SPHERE, Scale, Symmetry,
    },
    time::Moment,
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

pub const GREATEST: Element =
    Element::arc(SPHERE, "equation", "9", "the greatest of the trepidation").attested(Derived);

/// Of an apogee.
pub const fn radix(body: &'static str, value: &str) -> Element {
    let about = "the apogee before the precession and the trepidation are added";
    Element::arc(body, "apogee_radix", value, about).attested(Reported).within(0.0, 360.0)
}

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
        constant: Constant::of("greatest equation", GREATEST),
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

/// The same by the model.
pub fn added(reader: &Reader, moment: Moment) -> f64 {
    let [mean, argument] = [&motions::APOGEES, &motions::TREPIDATION].map(|own| reader.of(own).at(moment).to_f64());
    mean + EQUATION_COLUMN.model(argument, 0.0, reader)
}
