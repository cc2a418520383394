//! The canon of sines, tangents and chords, to any radius.

use super::{Sexagesimal, asin, cos, sin};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Line {
    Sine,
    Cosine,
    Tangent,
    Secant,
    VersedSine,
    Chord,
}

const LINES: [(Line, &str); 6] = [
    (Line::Sine, "sin|sine"),
    (Line::Cosine, "cos|cosine"),
    (Line::Tangent, "tan|tangent"),
    (Line::Secant, "sec|secant"),
    (Line::VersedSine, "vers|versin"),
    (Line::Chord, "crd|chord"),
];

/// A line of an arc, or the arc of a line.
#[derive(Clone, Copy, Debug)]
pub struct Function {
    line: Line,
    is_inverse: bool,
}

impl Function {
    /// `sin`, `arcsin` or `asin`
    pub fn named(word: &str) -> Option<Self> {
        let line = |word: &str| LINES.iter().find(|own| own.1.split('|').any(|name| name == word)).map(|own| own.0);
        let inverse = || line(word.strip_prefix("arc").or(word.strip_prefix('a'))?);
        line(word)
            .map(|line| Self { line, is_inverse: false })
            .or_else(|| Some(Self { line: inverse()?, is_inverse: true }))
    }

    /// With the size of what it rests on, from which its sure places follow.
    pub fn of(self, figure: Sexagesimal, radius: Sexagesimal) -> Result<(f64, f64), &'static str> {
        let whole = radius.to_f64();
        if !self.is_inverse {
            // Whole circles are cast out exactly. A chord takes two to come round.
            let arc = figure.modulo(720.into()).map_err(|_| "the arc is too large")?;
            let (is_quadrant, arc) = (arc.modulo(180.into()) == Ok(90.into()), arc.to_f64());
            let line = match self.line {
                Line::Tangent | Line::Secant if is_quadrant => return Err("a quadrant has no tangent or secant"),
                Line::Sine => sin(arc),
                Line::Cosine => cos(arc),
                Line::Tangent => sin(arc) / cos(arc),
                Line::Secant => cos(arc).recip(),
                Line::VersedSine => 1.0 - cos(arc),
                Line::Chord => 2.0 * sin(arc / 2.0).abs(),
            };
            return Ok((whole * line, whole * (line * line).max(1.0)));
        }
        let line = figure.to_f64() / whole;
        let arc = match self.line {
            Line::Tangent => line.atan().to_degrees(),
            Line::Sine | Line::Cosine if line.abs() > 1.0 => {
                return Err("no sine is greater than the radius; give the radius, as in: radius 60");
            }
            Line::Sine => asin(line),
            Line::Cosine => 90.0 - asin(line),
            Line::Secant if line.abs() < 1.0 => return Err("no secant is less than the radius"),
            Line::Secant => 90.0 - asin(line.recip()),
            _ if !(0.0..=2.0).contains(&line) => {
                return Err("it must lie between 0 and the diameter; give the radius, as in: radius 60");
            }
            Line::VersedSine => 2.0 * asin((line / 2.0).sqrt()),
            Line::Chord => 2.0 * asin(line / 2.0),
        };
        Ok((arc, 60.0))
    }
}

/// How many places of a figure of this size a float has right, with some to spare.
pub fn sure_places(size: f64) -> u8 {
    (1e12 / size.max(60.0)).log(60.0).floor().max(0.0) as u8
}
