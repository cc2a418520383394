//! The geometry behind the tables. A deferent's radius is the unit.

use crate::table::{At, Constant, Provenance};
use crate::{
    books::common::proportion::{equation_of, parallax_of, proportional_minutes},
    sexagesimal::{Point, cis, cos, sin},
};

/// The Sun's eccentric, whose centre goes round a small circle.
#[derive(Clone, Copy, Debug)]
pub struct MovingEccentric {
    pub least: f64,
    pub circlet: f64,
}

impl MovingEccentric {
    /// On the constants that a table is being tried with.
    pub fn on(self, at: At) -> Self {
        Self { least: at.constant, circlet: self.circlet * at.factors[0] }
    }

    pub const fn with_least(self, least: f64) -> Self {
        Self { least, ..self }
    }

    /// The centre, with x towards the mean apogee.
    pub fn centre(self, simple_anomaly: f64) -> Point {
        self.least + self.circlet + self.circlet * cis(simple_anomaly)
    }

    fn greatest(self) -> f64 {
        self.least + 2.0 * self.circlet
    }

    pub fn minutes(self, simple_anomaly: f64) -> f64 {
        proportional_minutes(self.centre(simple_anomaly).length(), self.least, self.greatest())
    }

    pub fn equation(self, anomaly: f64) -> f64 {
        equation_of(self.least, anomaly)
    }

    pub fn excess(self, anomaly: f64) -> f64 {
        equation_of(self.greatest(), anomaly) - self.equation(anomaly)
    }
}

/// The Moon's epicycle, and the lesser one that it carries.
#[derive(Clone, Copy, Debug)]
pub struct TwoEpicycles {
    pub first: f64,
    pub second: f64,
}

impl TwoEpicycles {
    /// On the constants that a table is being tried with.
    pub fn on(self, at: At) -> Self {
        Self { first: at.constant, second: self.second * at.factors[0] }
    }

    pub const fn with_first(self, first: f64) -> Self {
        Self { first, ..self }
    }

    /// The two together, at new and full Moon.
    pub const fn at_syzygy(self) -> f64 {
        self.first - self.second
    }

    pub const fn at_quarter(self) -> f64 {
        self.first + self.second
    }

    /// The Moon from the centre of the first, with x towards the centre of the second.
    pub fn radius(self, doubled_elongation: f64) -> Point {
        self.first - self.second * cis(-doubled_elongation)
    }

    /// The Moon from the Earth, with x towards the mean Moon.
    pub fn moon(self, elongation: f64, anomaly: f64) -> Point {
        let radius = self.radius(2.0 * elongation);
        1.0 + radius.length() * cis(-anomaly - radius.arg())
    }

    pub fn minutes(self, doubled_elongation: f64) -> f64 {
        proportional_minutes(self.radius(doubled_elongation).length(), self.at_syzygy(), self.at_quarter())
    }

    pub fn equation(self, anomaly: f64) -> f64 {
        equation_of(self.at_syzygy(), anomaly)
    }

    pub fn excess(self, anomaly: f64) -> f64 {
        equation_of(self.at_quarter(), anomaly) - self.equation(anomaly)
    }
}

/// A planet's eccentric, epicyclet and orb.
#[derive(Clone, Copy, Debug)]
pub struct Orbs {
    pub eccentricity: f64,
    /// The small circle that does the work of an equant.
    pub epicyclet: f64,
    /// The Earth's orb as the planet's epicycle, or an inner planet's own.
    pub orb: f64,
    /// How much Mercury's orb swells between the apsides.
    pub libration: f64,
    /// The anomaly at which the orb looks greatest.
    pub nearest: f64,
}

impl Orbs {
    pub const fn constant(&self, from: Provenance) -> Constant {
        let others =
            [("eccentricity", self.eccentricity), ("epicyclet", self.epicyclet), ("libration", self.libration)];
        Constant::new("radius of the orb", self.orb, from).with_others(&others)
    }

    /// On the constants that a table is being tried with.
    pub fn on(self, at: At) -> Self {
        let [eccentricity, epicyclet, libration] = at.factors;
        Self {
            orb: at.constant,
            eccentricity: self.eccentricity * eccentricity,
            epicyclet: self.epicyclet * epicyclet,
            libration: self.libration * libration,
            ..self
        }
    }

    pub const fn new(eccentricity: f64, epicyclet: f64, orb: f64) -> Self {
        Self { eccentricity, epicyclet, orb, libration: 0.0, nearest: 180.0 }
    }

    /// Mercury's, which is nearest a third of a circle from its apogee.
    pub const fn librating(self, libration: f64) -> Self {
        Self { libration, nearest: 120.0, ..self }
    }

    pub const fn with_orb(self, orb: f64) -> Self {
        Self { orb, ..self }
    }

    /// The orb's centre from the Earth, turned so that its direction is the equation to be taken off.
    pub fn centre(self, anomaly: f64) -> Point {
        Point::new(
            1.0 + (self.eccentricity - self.epicyclet) * cos(anomaly),
            (self.eccentricity + self.epicyclet) * sin(anomaly),
        )
    }

    pub fn radius(self, anomaly: f64) -> f64 {
        self.orb + self.libration * sin(anomaly).powi(2)
    }

    /// The orb's radius over the distance of its centre.
    pub fn apparent_orb(self, anomaly: f64) -> f64 {
        self.radius(anomaly) / self.centre(anomaly).length()
    }

    pub fn parallax(self, anomaly: f64, commutation: f64) -> f64 {
        parallax_of(self.apparent_orb(anomaly), commutation)
    }

    /// The equation of the eccentric, with the sign that it has for the longitude.
    pub fn eccentric(self, anomaly: f64) -> f64 {
        -self.centre(anomaly).arg()
    }

    pub fn minutes(self, anomaly: f64) -> f64 {
        proportional_minutes(self.apparent_orb(anomaly), self.apparent_orb(0.0), self.apparent_orb(self.nearest))
    }

    pub fn excess(self, commutation: f64) -> f64 {
        self.parallax(self.nearest, commutation) - self.parallax(0.0, commutation)
    }
}
