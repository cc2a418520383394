//! The geometry behind the tables, in parts of which a deferent's radius has 60.

use crate::{
    books::common::proportion::{equation_of, greatest_round, proportional_minutes},
    sexagesimal::{Point, Sexagesimal, cis, cos, sin},
    system::{EachPlanet, Planet},
    table::{At, Circles, Element},
};

pub const RADIUS: f64 = 60.0;
const IN_PARTS: &str = "in parts of which the deferent has 60";

pub const fn parts(text: &str) -> f64 {
    Sexagesimal::literal(text).to_f64()
}

/// The Moon's deferent, whose centre goes round the Earth twice a month, and its epicycle.
#[derive(Clone, Copy, Debug)]
pub struct Crank {
    pub eccentricity: f64,
    pub epicycle: f64,
}

pub const MOON: Crank = Crank { eccentricity: parts("10;19"), epicycle: parts("5;15") };

impl Circles for Crank {
    fn with_each(self, figure: &mut impl FnMut(Element) -> f64) -> Self {
        let eccentricity = Element::number("moon", "eccentricity", self.eccentricity, IN_PARTS).within(0.0, 15.0);
        Self { eccentricity: figure(eccentricity), epicycle: figure(self.main()) }
    }
}

impl Crank {
    pub const fn main(self) -> Element {
        Element::number("moon", "epicycle", self.epicycle, IN_PARTS).sized()
    }

    pub const fn with_epicycle(self, epicycle: f64) -> Self {
        Self { epicycle, ..self }
    }

    /// On the constants that a table is being tried with.
    pub fn on(self, at: At) -> Self {
        Self { epicycle: at.constant, eccentricity: at.of(self).eccentricity * at.factors[0] }
    }

    /// Of the epicycle's centre from the Earth.
    pub fn distance(self, doubled_elongation: f64) -> f64 {
        let (deferent, aside) = (RADIUS - self.eccentricity, self.eccentricity * sin(doubled_elongation));
        self.eccentricity * cos(doubled_elongation) + (deferent * deferent - aside * aside).sqrt()
    }

    /// What is added to the anomaly, because the epicycle's apogee points from a spot opposite the deferent's centre.
    pub fn nodding(self, doubled_elongation: f64) -> f64 {
        (self.distance(doubled_elongation) + self.eccentricity * cis(doubled_elongation)).arg()
    }

    pub fn equation(self, doubled_elongation: f64, anomaly: f64) -> f64 {
        equation_of(self.epicycle / self.distance(doubled_elongation), anomaly)
    }

    /// Of the equation at the quarters over that at the syzygies.
    pub fn excess(self, anomaly: f64) -> f64 {
        self.equation(180.0, anomaly) - self.equation(0.0, anomaly)
    }

    pub fn minutes(self, doubled_elongation: f64) -> f64 {
        let [own, least, greatest] = [doubled_elongation, 0.0, 180.0].map(|at| self.epicycle / self.distance(at));
        proportional_minutes(own, least, greatest)
    }
}

/// A planet's deferent, equant and epicycle.
#[derive(Clone, Copy, Debug)]
pub struct Equant {
    pub planet: Planet,
    pub eccentricity: f64,
    pub epicycle: f64,
    /// Mercury's deferent has its centre on a small circle, and its equant at half the usual distance.
    pub has_crank: bool,
}

const fn equant(planet: Planet, eccentricity: &str, epicycle: &str) -> Equant {
    Equant { planet, eccentricity: parts(eccentricity), epicycle: parts(epicycle), has_crank: false }
}

pub const PLANETS: EachPlanet<Equant> = EachPlanet([
    equant(Planet::Saturn, "3;25", "6;30"),
    equant(Planet::Jupiter, "2;45", "11;30"),
    equant(Planet::Mars, "6", "39;30"),
    equant(Planet::Venus, "1;15", "43;10"),
    Equant { has_crank: true, ..equant(Planet::Mercury, "3", "22;30") },
]);

impl Circles for Equant {
    fn with_each(self, figure: &mut impl FnMut(Element) -> f64) -> Self {
        let eccentricity = Element::number(self.planet.id(), "eccentricity", self.eccentricity, IN_PARTS);
        Self { eccentricity: figure(eccentricity.within(0.01, 12.0)), epicycle: figure(self.main()), ..self }
    }
}

impl Equant {
    pub const fn main(self) -> Element {
        Element::number(self.planet.id(), "epicycle", self.epicycle, IN_PARTS).sized()
    }

    /// The most that the epicycle can look.
    pub fn widest(self) -> f64 {
        greatest_round(|centre| self.epicycle / self.distance(centre))
    }

    /// On the constants that a table is being tried with.
    pub fn on(self, at: At) -> Self {
        Self { epicycle: at.constant, eccentricity: at.of(self).eccentricity * at.factors[0], ..self }
    }

    pub const fn with_eccentricity(self, eccentricity: f64) -> Self {
        Self { eccentricity, ..self }
    }

    /// How far from the Earth the point of even motion is.
    pub fn equant(self) -> f64 {
        if self.has_crank { self.eccentricity } else { 2.0 * self.eccentricity }
    }

    /// The epicycle's centre from the Earth, with x towards its mean place. Its direction is the equation of centre.
    pub fn centre(self, mean_centre: f64) -> Point {
        let to_apogee = cis(-mean_centre);
        let from_equant = match self.has_crank {
            true => self.eccentricity * (to_apogee + cis(-2.0 * mean_centre)),
            false => -self.eccentricity * to_apogee,
        };
        from_equant.x + (RADIUS * RADIUS - from_equant.y * from_equant.y).sqrt() + self.equant() * to_apogee
    }

    pub fn distance(self, mean_centre: f64) -> f64 {
        self.centre(mean_centre).length()
    }

    fn greatest_distance(self) -> f64 {
        self.distance(0.0)
    }

    fn least_distance(self) -> f64 {
        self.distance(if self.has_crank { 120.0 } else { 180.0 })
    }

    /// The distance that the epicycle is departing towards: the greatest or the least.
    pub fn extreme_beyond(self, distance: f64) -> f64 {
        if distance > RADIUS { self.greatest_distance() } else { self.least_distance() }
    }

    /// The epicycle's equation when it is `distance` away.
    pub fn equation(self, distance: f64, anomaly: f64) -> f64 {
        (distance + self.epicycle * cis(anomaly)).arg()
    }

    /// What the equation lacks at the greatest distance.
    pub fn defect(self, anomaly: f64) -> f64 {
        self.equation(RADIUS, anomaly) - self.equation(self.greatest_distance(), anomaly)
    }

    /// What it gains at the least.
    pub fn excess(self, anomaly: f64) -> f64 {
        self.equation(self.least_distance(), anomaly) - self.equation(RADIUS, anomaly)
    }

    /// From -1 at the greatest distance, through 0 at the mean, to 1 at the least.
    pub fn minutes(self, mean_centre: f64) -> f64 {
        let distance = self.distance(mean_centre);
        let [own, mean, extreme] = [distance, RADIUS, self.extreme_beyond(distance)].map(|at| self.epicycle / at);
        proportional_minutes(own, mean, extreme).copysign(RADIUS - distance)
    }
}
