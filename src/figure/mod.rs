//! Figures as shapes in a plane, which know nothing of what they are drawn on.

mod braille;
mod labels;
mod model;
mod outline;
mod pdf;
mod phase;
mod plot;
mod svg;
mod ticks;

pub use braille::{Picture, ascii_for};
pub use model::{Magnify, Model};
pub use outline::{arc, disc_less};
pub use phase::phase;
pub use plot::{Plot, Series, Trace};
pub use svg::Citing;
pub use ticks::dates_on_axis;

use crate::sexagesimal::Point;

/// What a shape stands for. A theme gives each its colour. Where two share a cell, the later one here wins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ink {
    #[default]
    Guide,
    Shadow,
    Path,
    Second,
    Eclipsed,
    Sun,
    Moon,
    Marked,
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    Solid,
    Dotted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    Solid,
    Stippled,
    /// Hides what was drawn before.
    Blank,
}

/// The side of its point on which a label would rather stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Above,
    Below,
    Left,
    Right,
    /// On the point itself; for where it stands is what it tells.
    On,
    /// Anywhere in the field that the lines about its point enclose.
    Within,
}

#[derive(Clone, Debug)]
pub enum Shape {
    Circle {
        centre: Point,
        radius: f64,
        stroke: Stroke,
    },
    Line {
        points: Vec<Point>,
        stroke: Stroke,
    },
    /// A circle that must be seen over whatever is filled. In dots it is cut out of that.
    Ring {
        centre: Point,
        radius: f64,
    },
    Dots(Vec<Point>),
    /// What lies within an odd number of the rings.
    Area {
        rings: Vec<Vec<Point>>,
        fill: Fill,
    },
    Label {
        at: Point,
        text: String,
        side: Side,
    },
}

/// x runs to the right and y upwards, both to one scale.
#[derive(Clone, Debug)]
pub struct Figure {
    pub title: String,
    /// The lower left and upper right corners of what must be in view.
    pub bounds: [Point; 2],
    pub shapes: Vec<(Ink, Shape)>,
    /// The figure's quantities as text, the most needed first.
    pub caption: Vec<String>,
    /// What must be said even where the caption has no room. If this is empty, its first line will do.
    pub brief: Vec<String>,
    /// Whether it is better without its guides than crowded.
    pub has_spare_guides: bool,
    /// Whether a page gives it its whole width, however tall that makes it.
    pub is_full_width: bool,
    /// Whether characters may draw it wider than it is, to make room for its words.
    pub may_stretch: bool,
    /// The same with fewer words, for a pane that has no room for them all.
    pub smaller: Option<Box<Self>>,
}

impl Figure {
    /// An empty figure that reaches `x` and `y` to either side of the origin.
    pub fn new(title: impl Into<String>, x: f64, y: f64) -> Self {
        Self {
            title: title.into(),
            bounds: [Point::new(-x, -y), Point::new(x, y)],
            shapes: Vec::new(),
            caption: Vec::new(),
            brief: Vec::new(),
            has_spare_guides: false,
            is_full_width: false,
            may_stretch: false,
            smaller: None,
        }
    }

    pub fn circle(&mut self, ink: Ink, centre: Point, radius: f64, stroke: Stroke) {
        self.shapes.push((ink, Shape::Circle { centre, radius, stroke }));
    }

    pub fn line(&mut self, ink: Ink, points: impl Into<Vec<Point>>, stroke: Stroke) {
        self.shapes.push((ink, Shape::Line { points: points.into(), stroke }));
    }

    pub fn area(&mut self, ink: Ink, rings: Vec<Vec<Point>>, fill: Fill) {
        self.shapes.push((ink, Shape::Area { rings, fill }));
    }

    pub fn disc(&mut self, ink: Ink, centre: Point, radius: f64, fill: Fill) {
        self.area(ink, vec![arc(centre, radius, 0.0, 360.0)], fill);
    }

    pub fn label(&mut self, ink: Ink, at: Point, side: Side, text: impl Into<String>) {
        self.shapes.push((ink, Shape::Label { at, text: text.into(), side }));
    }
}
