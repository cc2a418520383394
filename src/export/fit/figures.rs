//! Fitted figures, in words.

use crate::research::fit::{Interval, sexagesimal};

/// The roundest figure within an interval, with at least so many `places`.
pub fn roundest(interval: Interval, places: u8) -> String {
    let (figure, own) = interval.roundest();
    sexagesimal(figure, own.max(places))
}

pub fn roundest_decimal(interval: Interval) -> String {
    let (figure, decimals) = interval.roundest_decimal();
    format!("{figure:.decimals$}")
}
