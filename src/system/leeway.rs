//! How far our reconstruction may be from its book.

use super::{EachPlanet, Subject, subject::SUN};

/// The usual departure of each body's longitude, in minutes of arc. docs/identify.md gives the grounds.
#[derive(Clone, Copy, Debug)]
pub struct Leeway {
    pub sun: f64,
    pub moon: f64,
    pub planets: EachPlanet<f64>,
    /// The hours by which a user of the book may put a town from where we do.
    pub meridian: f64,
}

impl Leeway {
    /// Of a book whose own cells we have, or can rebuild to its last place.
    pub const LEAST: Self = Self { sun: 0.0, moon: 0.0, planets: EachPlanet([0.0; 5]), meridian: 0.25 };

    /// In degrees. The node has the Moon's.
    pub fn of(&self, body: &Subject) -> f64 {
        let minutes = match body.planet() {
            Some(planet) => *self.planets.of(planet),
            None if body == &SUN => self.sun,
            None => self.moon,
        };
        minutes / 60.0
    }
}
