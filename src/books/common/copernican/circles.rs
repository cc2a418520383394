//! The geometry behind the tables. A deferent's radius is the unit.

use crate::{
    books::common::proportion::{equation_of, greatest_round, parallax_of, proportional_minutes},
    sexagesimal::{Point, cis, cos, sin},
    system::Planet,
    table::{At, Circles, Constant, Element, Provenance},
};

/// The Sun's eccentric, whose centre goes round a small circle.
#[derive(Clone, Copy, Debug)]
pub struct MovingEccentric {
    pub least: f64,
    pub circlet: f64,
}

impl Circles for MovingEccentric {
    fn with_each(self, figure: &mut impl FnMut(Element) -> f64) -> Self {
        let circlet =
            Element::number("sun", "circlet", self.circlet, "half of what the eccentricity gains at the most");
        Self { least: figure(self.main()), circlet: figure(circlet.within(0.0, 0.02)) }
    }
}

impl MovingEccentric {
    pub const fn main(self) -> Element {
        Element::number("sun", "eccentricity", self.least, "the least, with the radius as 1").within(0.0, 0.1)
    }

    /// On the constants that a table is being tried with.
    pub fn on(self, at: At) -> Self {
        Self { least: at.constant, circlet: at.of(self).circlet * at.factors[0] }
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

impl Circles for TwoEpicycles {
    fn with_each(self, figure: &mut impl FnMut(Element) -> f64) -> Self {
        let second = Element::number("moon", "second_epicycle", self.second, "its radius");
        Self { first: figure(self.main()), second: figure(second) }
    }
}

impl TwoEpicycles {
    pub const fn main(self) -> Element {
        Element::number("moon", "first_epicycle", self.first, "its radius, with the deferent's as 1").sized()
    }

    /// On the constants that a table is being tried with.
    pub fn on(self, at: At) -> Self {
        Self { first: at.constant, second: at.of(self).second * at.factors[0] }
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
    pub planet: Planet,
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

impl Circles for Orbs {
    fn with_each(mut self, figure: &mut impl FnMut(Element) -> f64) -> Self {
        let mut own = |name, value, least, greatest, about| {
            figure(Element::number(self.planet.id(), name, value, about).within(least, greatest))
        };
        self.eccentricity = own("eccentricity", self.eccentricity, 0.0, 0.3, "with the deferent's radius as 1");
        self.epicyclet = own("epicyclet", self.epicyclet, -0.1, 0.1, "the small circle that does an equant's work");
        if self.planet == Planet::Mercury {
            self.libration = own("libration", self.libration, 0.0, 0.1, "what the orb gains between the apsides");
        }
        self.with_orb(figure(self.main()))
    }
}

impl Orbs {
    pub const fn main(&self) -> Element {
        Element::number(self.planet.id(), "orb", self.orb, "the radius of the lesser orb, with the greater's as 1")
            .sized()
    }

    /// The most that the orb can look.
    pub fn widest(self) -> f64 {
        greatest_round(|anomaly| self.apparent_orb(anomaly))
    }

    pub const fn constant(&self, from: Provenance) -> Constant {
        let others =
            [("eccentricity", self.eccentricity), ("epicyclet", self.epicyclet), ("libration", self.libration)];
        Constant::of("radius of the orb", self.main().attested(from)).with_others(&others)
    }

    /// On the constants that a table is being tried with.
    pub fn on(self, at: At) -> Self {
        let (own, [eccentricity, epicyclet, libration]) = (at.of(self), at.factors);
        Self {
            orb: at.constant,
            eccentricity: own.eccentricity * eccentricity,
            epicyclet: own.epicyclet * epicyclet,
            libration: own.libration * libration,
            ..self
        }
    }

    pub const fn new(planet: Planet, eccentricity: f64, epicyclet: f64, orb: f64) -> Self {
        Self { planet, eccentricity, epicyclet, orb, libration: 0.0, nearest: 180.0 }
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
