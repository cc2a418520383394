//! A star, from what was typed.

use super::input::angle;
use crate::{
    system::{Star, System},
    text::choose,
};

/// A star by name, or as `longitude` or `longitude / latitude`.
pub fn star(text: &str, system: &System) -> Result<Star, String> {
    if !text.contains(|c: char| c.is_ascii_digit()) {
        return choose(text, system.stars, |star| star.name).map_err(|cause| format!("{cause}, or type a longitude"));
    }
    let (longitude, latitude) = text.split_once('/').unwrap_or((text, "0"));
    Ok(Star { name: "", longitude: (angle(longitude, 0, 360)?, None), latitude: (angle(latitude, -90, 90)?, None) })
}
