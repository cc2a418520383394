//! Fitted figures, in words.

use crate::{research::fit::Interval, sexagesimal::Ratio};

/// With so many places, the last of which may be noughts.
pub fn sexagesimal(figure: f64, places: u8) -> String {
    format!("{:.*}", usize::from(places), Ratio::from_f64(figure).round(places).exact())
}

/// The roundest figure within an interval, with at least so many `places`.
pub fn roundest(interval: Interval, places: u8) -> String {
    let (figure, own) = interval.roundest();
    sexagesimal(figure, own.max(places))
}

pub fn roundest_decimal(interval: Interval) -> String {
    let (figure, decimals) = interval.roundest_decimal();
    format!("{figure:.decimals$}")
}
