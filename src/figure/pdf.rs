//! A figure for LaTeX, in PDF's own strokes, so that it needs no package.

use std::fmt::Write;

use super::{Figure, Fill, Shape, Stroke, arc};
use crate::sexagesimal::Point;

/// The most room that it takes, in points.
const WIDTH: f64 = 420.0;
const TALLEST: f64 = 300.0;

/// Each engine has its own word for it.
const LITERAL: &str = "\\providecommand{\\logistaink}[1]{\\ifdefined\\pdfliteral\\pdfliteral{#1}\\else\\ifdefined\\pdfextension\\pdfextension literal{#1}\\else\\special{pdf:content #1}\\fi\\fi}";

/// From `#1f5fa8`.
fn colour(hex: &str) -> String {
    let part = |at: usize| f64::from(u8::from_str_radix(&hex[at..at + 2], 16).unwrap_or(0)) / 255.0;
    format!("{:.2} {:.2} {:.2}", part(1), part(3), part(5))
}

impl Figure {
    /// A `picture`, whose labels are made safe by `escaped`.
    pub fn latex(&self, escaped: fn(&str) -> String) -> String {
        let ([low, high], margin) = (self.bounds, Point::new(30.0, 15.0));
        let scale = (WIDTH / (high.x - low.x)).min(TALLEST / (high.y - low.y));
        let place = |point: Point| scale * (point - low) + margin;
        let path = |points: &[Point]| {
            let step = |(at, &point): (usize, &Point)| {
                format!("{:.1} {:.1} {}\n", place(point).x, place(point).y, if at == 0 { 'm' } else { 'l' })
            };
            points.iter().enumerate().map(step).collect::<String>()
        };
        let (mut inked, mut labels) = (String::new(), String::new());
        for (ink, shape) in &self.shapes {
            let (line, area) = (colour(ink.colours().0), colour(ink.colours().1));
            let stroked = |points: &[Point], stroke| {
                format!("{line} RG [{}] 0 d {}S", if stroke == Stroke::Dotted { "1 3" } else { "" }, path(points))
            };
            inked += &match shape {
                &Shape::Circle { centre, radius, stroke } => stroked(&arc(centre, radius, 0.0, 360.0), stroke),
                &Shape::Ring { centre, radius } => stroked(&arc(centre, radius, 0.0, 360.0), Stroke::Solid),
                Shape::Line { points, stroke } => stroked(points, *stroke),
                Shape::Dots(points) => {
                    points.iter().map(|&point| stroked(&[point, point], Stroke::Solid) + "\n").collect()
                }
                Shape::Area { rings, fill } if *fill == Fill::Blank || rings.is_empty() => continue,
                Shape::Area { rings, .. } => {
                    format!("{area} rg {}f*", rings.iter().map(|ring| path(ring) + "h ").collect::<String>())
                }
                Shape::Label { .. } => continue,
            };
            inked.push('\n');
        }
        let size = place(high) + margin;
        // SVG's labels are larger, and its y runs down.
        for own in self.labels(|own| Point::new(1.5 * place(own).x, -1.5 * place(own).y), 1.5 * size.x) {
            let (Point { x, y }, half) = (Point::new(own.middle.x / 1.5, -own.middle.y / 1.5), (1.0 / 1.5) * own.half);
            if own.is_on_a_line {
                let _ = writeln!(
                    inked,
                    "1 1 1 rg {:.1} {:.1} {:.1} {:.1} re f",
                    x - half.x,
                    y - half.y,
                    2.0 * half.x,
                    2.0 * half.y
                );
            }
            let _ = writeln!(labels, "\\put({x:.1},{y:.1}){{\\makebox(0,0){{{}}}}}", escaped(own.text));
        }
        format!(
            "{LITERAL}\n\\begin{{center}}\\setlength{{\\unitlength}}{{1bp}}\\begin{{picture}}({:.0},{:.0})\n\\put(0,0){{\\logistaink{{q 0.6 w 1 J\n{inked}Q}}}}\n{labels}\\end{{picture}}\\end{{center}}\n",
            size.x, size.y
        )
    }
}
