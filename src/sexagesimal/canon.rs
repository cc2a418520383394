//! The canon of sines, tangents and chords, to any radius.

use super::{Sexagesimal, asin, cos, sin};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Line {
    Sine,
    Tangent,
    Secant,
    VersedSine,
    Chord,
}

const LINES: [(Line, bool, &str); 8] = [
    (Line::Sine, false, "sin|sine"),
    (Line::Sine, true, "cos|cosine"),
    (Line::Tangent, false, "tan|tangent"),
    (Line::Tangent, true, "cot|cotangent"),
    (Line::Secant, false, "sec|secant"),
    (Line::Secant, true, "csc|cosec|cosecant"),
    (Line::VersedSine, false, "vers|versin"),
    (Line::Chord, false, "crd|chord"),
];

/// A line of an arc, or the arc of a line.
#[derive(Clone, Copy, Debug)]
pub struct Function {
    line: Line,
    /// Whether it is the line of the arc's complement.
    is_co: bool,
    is_inverse: bool,
}

impl Function {
    /// `sin`, `arcsin` or `asin`
    pub fn named(word: &str) -> Option<Self> {
        let line = |word: &str, is_inverse| {
            let &(line, is_co, _) = LINES.iter().find(|own| own.2.split('|').any(|name| name == word))?;
            Some(Self { line, is_co, is_inverse })
        };
        line(word, false).or_else(|| line(word.strip_prefix("arc").or(word.strip_prefix('a'))?, true))
    }

    /// With the size of what it rests on, from which its sure places follow.
    pub fn of(self, figure: Sexagesimal, radius: Sexagesimal) -> Result<(f64, f64), &'static str> {
        let whole = radius.to_f64();
        if !self.is_inverse {
            // Whole circles are cast out exactly. A chord takes two to come round.
            let arc = figure.modulo(720.into()).map_err(|_| "the arc is too large")?;
            let is_infinite = arc.modulo(180.into()) == Ok(if self.is_co { 0 } else { 90 }.into());
            let arc = if self.is_co { 90.0 - arc.to_f64() } else { arc.to_f64() };
            let line = match self.line {
                Line::Tangent | Line::Secant if is_infinite => return Err("that line is infinite at this arc"),
                Line::Sine => sin(arc),
                Line::Tangent => sin(arc) / cos(arc),
                Line::Secant => cos(arc).recip(),
                Line::VersedSine => 1.0 - cos(arc),
                Line::Chord => 2.0 * sin(arc / 2.0).abs(),
            };
            // These are the only lines that are exact, and a float misses them.
            let exact = (2.0 * line).round() / 2.0;
            let line = if (line - exact).abs() < 4e-15 { exact } else { line };
            return Ok((whole * line, whole * (line * line).max(1.0)));
        }
        let line = figure.to_f64() / whole;
        let arc = match self.line {
            Line::Tangent => line.atan().to_degrees(),
            Line::Sine if line.abs() > 1.0 => {
                return Err("no sine is greater than the radius; give the radius, as in: radius 60");
            }
            Line::Sine => asin(line),
            Line::Secant if line.abs() < 1.0 => return Err("no secant is less than the radius"),
            Line::Secant => 90.0 - asin(line.recip()),
            _ if !(0.0..=2.0).contains(&line) => {
                return Err("it must lie between 0 and the diameter; give the radius, as in: radius 60");
            }
            Line::VersedSine => 2.0 * asin((line / 2.0).sqrt()),
            Line::Chord => 2.0 * asin(line / 2.0),
        };
        Ok((if self.is_co { 90.0 - arc } else { arc }, 60.0))
    }
}

/// How many places of a figure of this size a float has right, with some to spare.
pub fn sure_places(size: f64) -> u8 {
    (1e12 / size.max(60.0)).log(60.0).floor().max(0.0) as u8
}
