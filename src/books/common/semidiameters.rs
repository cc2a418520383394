//! A table of semidiameters, for a book of which only the limits are known.

use crate::{
    sexagesimal::{Angle, SECONDS, Unit, cos},
    table::{
        At, Column, Constant, Fold,
        Provenance::{self, Conjectural},
        Rows, Scale,
    },
};

/// So many minutes at apogee and so many at perigee, joined by the versed sine of the anomaly.
pub fn between(at: At, apogee: f64, perigee: f64) -> f64 {
    at.constant * (apogee + (perigee - apogee) * (1.0 - cos(at.argument)) / 2.0) / 60.0
}

pub const fn column(id: &'static str, heading: &'static str, basis: Provenance, model: fn(At) -> f64) -> Column {
    Column { basis: Some(basis), ..Column::even(id, heading, Unit::Angle, SECONDS, model) }
}

pub const fn rows(columns: &'static [Column]) -> Rows {
    Rows::Scaled {
        scale: Scale::new("anomaly", Unit::Arc, 0, 180, 6),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns,
        constant: Constant::new("scale", 1.0, Conjectural),
    }
}
