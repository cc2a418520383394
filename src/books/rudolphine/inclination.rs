//! From a tilted orbit to the ecliptic.

use super::ellipse::logarithm;
use crate::{
    sexagesimal::{Angle, SECONDS, Unit, asin, cos, sin},
    sphere::right_ascension,
    table::{At, Column, Constant, Element, Fold, Rows, Scale, Symmetry},
};

fn inclination(at: At) -> f64 {
    asin(sin(at.constant) * sin(at.argument))
}

const COLUMNS: [Column; 3] = [
    Column { symmetry: Symmetry::Alternating, ..Column::odd("inclination", "inclination", SECONDS, inclination) },
    Column::odd("reduction", "reduction", SECONDS, |at| right_ascension(at.argument, at.constant) - at.argument),
    Column::even("curtation", "curtation", Unit::Parts, 0, |at| logarithm(cos(inclination(at)))),
];

/// The table of an orbit that is tilted by so much. One quadrant serves for all.
pub const fn rows(greatest: Element) -> Rows {
    Rows::Scaled {
        scale: Scale::degrees("from the node", 90),
        fold: Fold::Mirror(Angle::SEMICIRCLE),
        across: None,
        columns: &COLUMNS,
        constant: Constant::of("greatest inclination", greatest),
    }
}

pub const NOTE: &str =
    "North in the first six signs from the ascending node. The curtation is added to the logarithm of the interval.";
