//! Precepts 71 and 72: the planets' latitudes. Both tables are conjectural.

use crate::{
    books::common::planets::{
        cells::{between_rows, folded},
        latitude::{Deviation, Latitudes, RECALLED_ROWS},
    },
    sexagesimal::{Angle, SECONDS, Unit},
    table::{At, Canon, Column, Constant, Fold, Layout, Provenance::Conjectural, Rows, Scale},
    worksheet::Section,
};

/// Ptolemy's sixtieths, which are nearly a cosine, for every sixth degree.
fn sixtieths(at: At) -> f64 {
    const QUADRANT: [f64; 16] =
        [60.0, 59.6, 58.6, 57.0, 54.6, 52.0, 48.4, 44.4, 40.0, 35.2, 30.0, 24.4, 18.4, 12.4, 6.4, 0.0];
    let cell = |row: usize| if row <= 15 { QUADRANT[row] } else { -QUADRANT[30 - row] };
    at.constant * between_rows(31, folded(at.argument) / 6.0, cell) / 60.0
}

pub static LATITUDES: Canon = Canon::new(Layout {
    id: "prutenic.planet-latitudes",
    title: "latitudes of the planets",
    latin: "Canones latitudinum",
    source: "precepts 71, 72",
    note: "Model-recalled, after Copernicus VI.8. Printed figures confirm about twenty cells.",
    rows: RECALLED_ROWS,
    transcription: None,
});

pub static SIXTIETHS: Canon = Canon::new(Layout {
    id: "prutenic.planet-latitude-minutes",
    title: "proportional minutes of latitude",
    latin: "Canon scrupulorum proportionalium",
    source: "precepts 71, 72",
    note: "One table for all, entered with the distance from the northern limit. The book has one for each planet.",
    rows: Rows::Scaled {
        scale: Scale::new("from the limit", Unit::Arc, 0, 180, 6),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[Column::even("minutes", "minutes", Unit::Ratio, SECONDS, sixtieths)],
        constant: Constant::new("scale", 1.0, Conjectural),
    },
    transcription: None,
});

pub static THEORY: Latitudes = Latitudes {
    section: Section::titled("Latitude (conjectural tables)"),
    canon: &LATITUDES,
    minutes: SIXTIETHS.entry("minutes"),
    deviation: Deviation::Tabulated,
    remark: "The square of the minutes of reflection, in place of his lost canon.",
    provenance: Conjectural,
};
