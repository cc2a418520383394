//! A figure as SVG, in inks that print well on white paper.

use std::fmt::Write;

use super::{Figure, Fill, Ink, Shape, Stroke};
use crate::{
    sexagesimal::Point,
    text::{in_markup, wrap},
};

const WIDTH: f64 = 800.0;
const TALLEST: f64 = 620.0;
const MARGIN: f64 = 50.0;
const LINE: f64 = 17.0;

impl Ink {
    /// For lines, and for areas.
    pub(super) fn colours(self) -> (&'static str, &'static str) {
        match self {
            Self::Guide => ("#777777", "#777777"),
            Self::Shadow => ("#4a5568", "#d5d9e0"),
            Self::Path => ("#1f5fa8", "#1f5fa8"),
            Self::Second => ("#1b7f5c", "#1b7f5c"),
            Self::Eclipsed => ("#9c3d1e", "#d9a590"),
            Self::Sun => ("#a86f00", "#f6c445"),
            Self::Moon => ("#5c5638", "#f3ebc4"),
            Self::Marked => ("#b3166b", "#b3166b"),
            Self::Text => ("#111111", "#111111"),
        }
    }
}

fn escaped(text: &str) -> String {
    in_markup(text).replace(['\u{fffe}', '\u{ffff}'], "?")
}

fn stroked(ink: Ink, stroke: Stroke) -> String {
    let dashes = if stroke == Stroke::Dotted { " stroke-dasharray=\"2 4\"" } else { "" };
    format!("fill=\"none\" stroke=\"{}\"{dashes}", ink.colours().0)
}

/// What a picture rests on. It is always in the file's metadata.
#[derive(Clone, Debug, Default)]
pub struct Citing {
    pub lines: Vec<String>,
    /// Whether it is drawn under the picture too.
    pub is_drawn: bool,
}

impl Figure {
    /// With its title above, and its own figures below.
    pub fn svg(&self, citing: &Citing) -> String {
        let [low, high] = self.bounds;
        let widest = (WIDTH - 2.0 * MARGIN) / (high.x - low.x);
        let scale = if self.is_full_width { widest } else { widest.min(TALLEST / (high.y - low.y)) };
        let place = |point: Point| {
            Point::new(WIDTH / 2.0 + (point.x - (low.x + high.x) / 2.0) * scale, 70.0 + (high.y - point.y) * scale)
        };
        let path = |points: &[Point]| {
            let points = points.iter().map(|&point| format!("{:.2},{:.2}", place(point).x, place(point).y));
            format!("M{}", points.collect::<Vec<_>>().join(" "))
        };
        let text = |at: Point, more: &str, text: &str| {
            format!("<text x=\"{:.1}\" y=\"{:.1}\" {more}>{}</text>\n", at.x, at.y, escaped(text))
        };
        let (mut shapes, mut words) = (String::new(), String::new());
        for (ink, shape) in &self.shapes {
            let _ = match shape {
                Shape::Circle { centre, radius, .. } | Shape::Ring { centre, radius } => {
                    let stroke = if let Shape::Circle { stroke, .. } = shape { *stroke } else { Stroke::Solid };
                    let (Point { x, y }, radius, style) = (place(*centre), radius * scale, stroked(*ink, stroke));
                    writeln!(shapes, "<circle cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"{radius:.2}\" {style}/>")
                }
                Shape::Line { points, stroke } => {
                    writeln!(shapes, "<path d=\"{}\" {}/>", path(points), stroked(*ink, *stroke))
                }
                Shape::Dots(points) => {
                    let dots: String = points.iter().map(|&point| path(&[point]) + "h0").collect();
                    writeln!(shapes, "<path d=\"{dots}\" stroke-width=\"2.4\" {}/>", stroked(*ink, Stroke::Solid))
                }
                Shape::Area { rings, .. } if rings.is_empty() => Ok(()),
                Shape::Area { rings, fill } => {
                    let rings: String = rings.iter().map(|ring| path(ring) + "Z").collect();
                    let (line, area) = ink.colours();
                    let style = match fill {
                        Fill::Solid => format!("fill=\"{area}\" stroke=\"{line}\""),
                        Fill::Stippled => format!("fill=\"{area}\" fill-opacity=\"0.7\""),
                        Fill::Blank => "fill=\"#ffffff\" fill-opacity=\"0.55\"".into(),
                    };
                    writeln!(shapes, "<path d=\"{rings}\" fill-rule=\"evenodd\" {style}/>")
                }
                Shape::Label { .. } => Ok(()),
            };
        }
        for own in self.labels(place, WIDTH) {
            if own.is_on_a_line {
                let (Point { x, y }, Point { x: wide, y: high }) = (own.middle - own.half, 2.0 * own.half);
                let _ = writeln!(
                    shapes,
                    "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{wide}\" height=\"{high}\" rx=\"3\" fill=\"#ffffff\"/>"
                );
            }
            let style = format!("text-anchor=\"middle\" fill=\"{}\"", own.ink.colours().0);
            words += &text(own.middle + Point::new(0.0, 4.5), &style, own.text);
        }
        words += &text(
            Point::new(WIDTH / 2.0, 30.0),
            "text-anchor=\"middle\" font-size=\"17\"",
            &crate::text::capitalised(&self.title),
        );
        let mut bottom = place(low).y + 30.0;
        let citation = if citing.is_drawn { &citing.lines[..] } else { &[] };
        for (lines, style) in [(&self.caption[..], ""), (citation, "font-size=\"11\" fill=\"#555555\"")] {
            for line in lines.iter().flat_map(|line| wrap(line, 120)) {
                bottom += LINE;
                words += &text(Point::new(MARGIN, bottom), style, &line);
            }
            bottom += LINE / 2.0;
        }
        let (height, title) = ((bottom + LINE).round(), escaped(&self.title));
        let source = Vec::from_iter(citing.lines.iter().map(|own| escaped(own))).join("\n");
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" \
             viewBox=\"0 0 {WIDTH} {height}\" font-family=\"serif\" font-size=\"13\" stroke-linecap=\"round\">\n\
             <title>{title}</title>\n<metadata><rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\" \
             xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><rdf:Description rdf:about=\"\">\n<dc:title>{title}</dc:title>\n\
             <dc:source>\n{source}\n</dc:source></rdf:Description></rdf:RDF></metadata>\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n{shapes}{words}</svg>\n"
        )
    }
}
