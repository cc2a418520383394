//! The constants that most books have, each with its key and its limits.

use crate::table::Element;

/// Of the Sun's circle, with its radius as 1.
pub const fn solar_eccentricity(value: f64) -> Element {
    Element::number("sun", "eccentricity", value, "with the radius as 1").within(0.0, 0.1)
}

pub const fn distance(body: &'static str, value: f64) -> Element {
    Element::number(body, "distance", value, "its mean distance, in radii of the Earth")
}

pub const fn lunar_distance(value: f64) -> Element {
    distance("moon", value).sized()
}

pub const fn solar_distance(value: f64) -> Element {
    distance("sun", value).within(500.0, 30_000.0)
}

pub const fn lunar_inclination(value: &str) -> Element {
    Element::arc("moon", "inclination", value, "of its orbit to the ecliptic").within(4.0, 6.0)
}

pub const fn inclination(planet: &'static str, value: &str) -> Element {
    Element::arc(planet, "inclination", value, "of its orbit to the ecliptic").within(0.0, 15.0)
}

pub const VARIATION: Element = Element::arc("moon", "variation", "0;40,30", "the greatest, at the octants");
