//! The functions that the tables of the period hold. Arguments and entries are in degrees.

use crate::{
    books::rudolphine::ellipse::{Ellipse, Rule},
    error::Error,
    sexagesimal::{Point, asin, centred, cis, sin, tan},
    sphere::{declination, right_ascension},
    system::subject,
    text::choose,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameter {
    pub id: &'static str,
    /// In degrees, or else a ratio.
    pub is_arc: bool,
    pub limits: [f64; 2],
}

/// What decides the ways in which a table may set a function out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// An arc from a great circle, north or south.
    Across,
    Ascension,
    /// What is taken from a mean anomaly in the first half of the circle.
    Equation,
    MeanMotion,
}

#[derive(Debug)]
pub struct Function {
    pub id: &'static str,
    /// As a sentence names it.
    pub name: &'static str,
    pub family: Family,
    pub parameters: &'static [Parameter],
    pub at: fn(f64, &[f64]) -> f64,
}

impl Function {
    /// Whether it falls in its second quadrant as it rose in its first.
    pub fn is_symmetric(&self) -> bool {
        let values = Vec::from_iter(self.parameters.iter().map(|own| own.limits[1]));
        ((self.at)(30.0, &values) - (self.at)(150.0, &values)).abs() < 1e-9
    }
}

impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

const fn arc(id: &'static str, least: f64, greatest: f64) -> Parameter {
    Parameter { id, is_arc: true, limits: [least, greatest] }
}

const fn ratio(id: &'static str, least: f64, greatest: f64) -> Parameter {
    Parameter { id, is_arc: false, limits: [least, greatest] }
}

pub const fn anywhere(id: &'static str) -> Parameter {
    arc(id, -360.0, 720.0)
}

// A declination and a latitude are one function, and only the size of the angle tells them apart.
const OBLIQUITY: Parameter = arc("obliquity", 20.0, 27.0);
const INCLINATION: Parameter = arc("inclination", 0.1, 12.0);
const POLE: Parameter = arc("pole", -66.0, 66.0);
const ECCENTRICITY: Parameter = ratio("eccentricity", 0.001, 0.3);

fn ascensional_difference(longitude: f64, obliquity: f64, pole: f64) -> f64 {
    asin((tan(declination(longitude, 0.0, obliquity)) * tan(pole)).clamp(-1.0, 1.0))
}

/// The mean anomaly less the direction of the body, with the apogee along x.
fn equation(anomaly: f64, body: Point) -> f64 {
    centred(anomaly - body.arg())
}

fn by_eccentric(anomaly: f64, eccentricity: f64) -> f64 {
    equation(anomaly, cis(anomaly) + Point::new(eccentricity, 0.0))
}

fn by_equant(anomaly: f64, eccentricity: f64) -> f64 {
    let from_centre = anomaly - asin(eccentricity * sin(anomaly));
    equation(anomaly, cis(from_centre) + Point::new(eccentricity, 0.0))
}

/// Copernicus gives three quarters of the equant's whole eccentricity to the centre, and one to a small circle.
fn by_epicyclet(anomaly: f64, eccentricity: f64) -> f64 {
    equation(anomaly, cis(anomaly) + Point::new(1.5 * eccentricity, 0.0) - eccentricity / 2.0 * cis(2.0 * anomaly))
}

fn by_ellipse(anomaly: f64, eccentricity: f64, rule: Rule) -> f64 {
    let ellipse = Ellipse { rule, ..Ellipse::new(&subject::SUN, 1.0, eccentricity) };
    let mut eccentric = anomaly;
    for _ in 0..12 {
        let step = (anomaly - eccentric - ellipse.physical_part(eccentric)) / ellipse.interval(eccentric);
        eccentric += step;
        if step.abs() < 1e-10 {
            break;
        }
    }
    equation(anomaly, ellipse.point(eccentric))
}

const fn function(
    (id, name): (&'static str, &'static str),
    family: Family,
    parameters: &'static [Parameter],
    at: fn(f64, &[f64]) -> f64,
) -> Function {
    Function { id, name, family, parameters, at }
}

/// Of two that fit alike, the earlier here is named.
pub static FUNCTIONS: [Function; 18] = {
    use Family::{Across, Ascension, Equation, MeanMotion};
    [
        function(("declination", "the declination of the ecliptic"), Across, &[OBLIQUITY], |x, of| {
            declination(x, 0.0, of[0])
        }),
        function(
            ("latitude", "the latitude in an inclined orbit, as the Moon's is"),
            Across,
            &[INCLINATION],
            |x, of| declination(x, 0.0, of[0]),
        ),
        function(("right-ascension", "the right ascension"), Ascension, &[OBLIQUITY], |x, of| {
            right_ascension(x, of[0])
        }),
        function(("oblique-ascension", "the oblique ascension"), Ascension, &[OBLIQUITY, POLE], |x, of| {
            right_ascension(x, of[0]) - ascensional_difference(x, of[0], of[1])
        }),
        function(
            ("ascensional-difference", "the ascensional difference"),
            Across,
            &[OBLIQUITY, arc("pole", 0.0, 66.0)],
            |x, of| ascensional_difference(x, of[0], of[1]),
        ),
        function(("eccentric", "the equation of an eccentric circle"), Equation, &[ECCENTRICITY], |x, of| {
            by_eccentric(x, of[0])
        }),
        function(("epicycle", "the equation of an epicycle"), Equation, &[ratio("radius", 0.001, 0.9)], |x, of| {
            by_eccentric(x, of[0])
        }),
        function(("kepler", "the equation of Kepler's ellipse"), Equation, &[ECCENTRICITY], |x, of| {
            by_ellipse(x, of[0], Rule::Kepler)
        }),
        function(("equant", "the equation of a circle with an equant"), Equation, &[ECCENTRICITY], |x, of| {
            by_equant(x, of[0])
        }),
        function(("ward", "the equation of an ellipse by Ward's rule"), Equation, &[ECCENTRICITY], |x, of| {
            by_ellipse(x, of[0], Rule::Ward)
        }),
        function(("boulliau", "the equation of an ellipse by Boulliau's rule"), Equation, &[ECCENTRICITY], |x, of| {
            by_ellipse(x, of[0], Rule::Boulliau)
        }),
        function(
            ("epicyclet", "the equation of Copernicus' eccentric and epicyclet"),
            Equation,
            &[ECCENTRICITY],
            |x, of| by_epicyclet(x, of[0]),
        ),
        function(
            ("true-anomaly", "the equation of an eccentric, by the true anomaly"),
            Equation,
            &[ECCENTRICITY],
            |x, of| asin(of[0] * sin(x)),
        ),
        function(("sine", "a greatest value times the sine"), Equation, &[arc("greatest", 0.01, 30.0)], |x, of| {
            of[0] * sin(x)
        }),
        function(
            ("by-declinations", "an equation in proportion to the declinations"),
            Equation,
            &[arc("greatest", 0.01, 12.0), OBLIQUITY],
            |x, of| of[0] * declination(x, 0.0, of[1]) / of[1],
        ),
        function(
            ("latitude-by-tangents", "a latitude by the longitude from the node"),
            Across,
            &[INCLINATION],
            |x, of| (tan(of[0]) * sin(x)).atan().to_degrees(),
        ),
        function(("mean-motion", "a mean motion"), MeanMotion, &[anywhere("motion")], |x, of| of[0] * x),
        function(
            ("julian-years", "a mean motion in Julian years"),
            MeanMotion,
            &[anywhere("motion"), anywhere("leap_day")],
            |x, of| of[0] * x + of[1] * (x / 4.0).floor(),
        ),
    ]
};

pub fn function_named(typed: &str) -> Result<&'static Function, Error> {
    choose(typed, &Vec::from_iter(&FUNCTIONS), |own| own.id)
}
