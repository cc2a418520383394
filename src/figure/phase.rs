//! The Moon's phase.

use super::{Figure, Fill, Ink, Stroke, arc};
use crate::sexagesimal::{Angle, Notation, Point, Unit, Value, cos};

/// The Moon at `elongation` east of the Sun, with north up and east to the left.
pub fn phase(elongation: Angle) -> Figure {
    const NAMES: [&str; 8] = [
        "New Moon",
        "Waxing crescent",
        "First quarter",
        "Waxing gibbous",
        "Full Moon",
        "Waning gibbous",
        "Last quarter",
        "Waning crescent",
    ];
    let degrees = elongation.reduced().to_f64();
    let towards_sun = if degrees < 180.0 { 1.0 } else { -1.0 };
    let limb = arc(Point::ORIGIN, 1.0, -90.0, 90.0).into_iter().map(|point| Point::new(towards_sun * point.x, point.y));
    let terminator = limb.clone().rev().map(|point| Point::new(point.x * cos(degrees), point.y));

    let mut figure = Figure::new("phase of the Moon", 1.08, 1.08);
    figure.circle(Ink::Guide, Point::ORIGIN, 1.0, Stroke::Dotted);
    figure.area(Ink::Moon, vec![limb.chain(terminator).collect()], Fill::Solid);
    let quarter = (degrees / 90.0).round();
    let name =
        if (degrees - 90.0 * quarter).abs() < 6.0 { 2.0 * quarter } else { 2.0 * (degrees / 90.0).floor() + 1.0 };
    figure.caption = vec![
        format!("{}, {:.0}% lit", NAMES[name as usize % 8], 50.0 * (1.0 - cos(degrees))),
        format!("{} east of the true Sun", Value::usual(elongation, Unit::Arc).write(Notation::Sexagesimal)),
    ];
    figure
}
