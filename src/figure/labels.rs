//! Where the labels go on a page, so that none touches another and no line strikes through one.

use super::{Figure, Ink, Shape, Side, arc};
use crate::{sexagesimal::Point, text::width};

/// Half of what a character takes, in the page's units, whose y runs down.
const HALF: Point = Point::new(3.5, 7.0);
/// How far a label may stray from its place, and by what steps. One that has a whole field may go further.
const STRAY: [i32; 2] = [5, 16];
const STEP: f64 = 5.0;

type Segment = [Point; 2];

#[derive(Clone, Debug)]
pub struct Placed<'a> {
    pub ink: Ink,
    pub text: &'a str,
    pub middle: Point,
    pub half: Point,
    /// Whether the lines must be blanked behind it.
    pub is_on_a_line: bool,
}

impl Placed<'_> {
    fn touches(&self, other: &Self) -> bool {
        let apart = self.middle - other.middle;
        apart.x.abs() < self.half.x + other.half.x + 2.0 && apart.y.abs() < self.half.y + other.half.y
    }

    fn is_struck_by(&self, [from, to]: Segment) -> bool {
        let (start, run) = (from - self.middle, to - from);
        let (mut first, mut last) = (0.0_f64, 1.0_f64);
        for (start, run, half) in [(start.x, run.x, self.half.x), (start.y, run.y, self.half.y)] {
            let [one, other] = [-half, half].map(|edge| (edge - start) / if run == 0.0 { 1e-9 } else { run });
            (first, last) = (first.max(one.min(other)), last.min(one.max(other)));
        }
        first <= last
    }
}

fn cross(one: Segment, other: Segment) -> bool {
    let side = |[from, to]: Segment, at: Point| (to - from).x * (at - from).y > (to - from).y * (at - from).x;
    side(one, other[0]) != side(one, other[1]) && side(other, one[0]) != side(other, one[1])
}

fn segments(shape: &Shape) -> Vec<Segment> {
    let of_line = |points: &[Point]| points.windows(2).map(|own| [own[0], own[1]]).collect::<Vec<_>>();
    match shape {
        &Shape::Circle { centre, radius, .. } | &Shape::Ring { centre, radius } => {
            of_line(&arc(centre, radius, 0.0, 360.0))
        }
        Shape::Line { points, .. } => of_line(points),
        Shape::Dots(points) => points.iter().map(|&own| [own; 2]).collect(),
        Shape::Area { rings, .. } => rings.iter().flat_map(|own| of_line(own)).collect(),
        Shape::Label { .. } => Vec::new(),
    }
}

/// From the nearest, within so many steps.
fn shifts(steps: i32) -> Vec<Point> {
    let all = (-steps..=steps).flat_map(|x| (-steps..=steps).map(move |y| Point::new(x.into(), y.into())));
    let mut all: Vec<Point> = all.map(|own| STEP * own).collect();
    // A label is wider than it is high, so it clears a line sooner up or down.
    all.sort_by(|a, b| (1.5 * a.x).hypot(a.y).total_cmp(&(1.5 * b.x).hypot(b.y)));
    all
}

impl Figure {
    /// `on_page` turns a point of the figure into one of a page that is so `wide`.
    pub(super) fn labels(&self, on_page: impl Fn(Point) -> Point, wide: f64) -> Vec<Placed<'_>> {
        let lines: Vec<Segment> =
            self.shapes.iter().flat_map(|own| segments(&own.1)).map(|own| own.map(&on_page)).collect();
        let (shifts, mut placed) = (STRAY.map(shifts), Vec::<Placed>::new());
        for (ink, shape) in &self.shapes {
            let Shape::Label { at, text, side } = shape else { continue };
            let (at, half) = (on_page(*at), Point::new(HALF.x * width(text) as f64, HALF.y));
            let wanted = at
                + match side {
                    Side::On | Side::Within => Point::ORIGIN,
                    Side::Above => Point::new(0.0, -10.0),
                    Side::Below => Point::new(0.0, 11.0),
                    Side::Left => Point::new(-half.x - 5.0, 0.0),
                    Side::Right => Point::new(half.x + 5.0, 0.0),
                };
            let moved = |shift: &Point| {
                let middle = Point::new((wanted.x + shift.x).min(wide - half.x).max(half.x), wanted.y + shift.y);
                Placed { ink: *ink, text, middle, half, is_on_a_line: false }
            };
            let about = Placed { half: half + Point::new(120.0, 120.0), ..moved(&Point::ORIGIN) };
            let near: Vec<Segment> = lines.iter().copied().filter(|&own| about.is_struck_by(own)).collect();
            let is_struck = |own: &Placed| near.iter().any(|&line| own.is_struck_by(line));
            let is_in_its_field =
                |own: &Placed| *side != Side::Within || !near.iter().any(|&line| cross(line, [at, own.middle]));
            let free = |shifts: &'_ [Point]| {
                Vec::from_iter(shifts.iter().map(moved).filter(|own| !placed.iter().any(|other| other.touches(own))))
            };
            let (close, far) = (free(&shifts[usize::from(*side == Side::Within)]), || free(&shifts[1]));
            let clear = close.iter().find(|own| is_in_its_field(own) && (*side == Side::On || !is_struck(own)));
            let own =
                clear.or(close.iter().find(|own| is_in_its_field(own))).cloned().or_else(|| far().into_iter().next());
            let own = own.unwrap_or_else(|| moved(&Point::ORIGIN));
            placed.push(Placed { is_on_a_line: is_struck(&own), ..own });
        }
        placed
    }
}
