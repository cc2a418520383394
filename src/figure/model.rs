//! A model of circles on circles, seen from the north: longitude grows anticlockwise, from Aries at the right.

use super::{Figure, Fill, Ink, Side, Stroke, arc};
use crate::sexagesimal::{Point, centred, cis};

/// How much the small circles of a model are enlarged.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
pub enum Magnify {
    #[default]
    Usual,
    Double,
    None,
}

impl Magnify {
    pub const ALL: [Self; 3] = [Self::Usual, Self::Double, Self::None];
}

/// One radius of a model: where it starts, and which way it points.
#[derive(Clone, Copy, Debug)]
pub struct Arm {
    pub centre: Point,
    pub direction: f64,
    pub length: f64,
}

impl Arm {
    pub fn end(&self) -> Point {
        self.centre + self.length * cis(self.direction)
    }
}

#[derive(Debug)]
pub struct Model {
    pub figure: Figure,
    /// Whether that is asked for.
    pub is_about_sun: bool,
    /// The id of the selected step, and its label and figure.
    selected: (String, String),
    magnify: Magnify,
    factor: f64,
    tip: Point,
    reach: f64,
}

impl Model {
    pub fn new(selected: (String, String), magnify: Magnify) -> Self {
        Self {
            figure: Figure::new("", 1.0, 1.0),
            is_about_sun: false,
            selected,
            magnify,
            factor: 1.0,
            tip: Point::ORIGIN,
            reach: 0.0,
        }
    }

    /// Names the model, and says how much its small circles need enlarging to be seen.
    pub fn begin(&mut self, title: &str, usual: f64) {
        self.begin_with(title, "Small circles", usual);
    }

    /// The same where something else is `enlarged`.
    pub fn begin_with(&mut self, title: &str, enlarged: &str, usual: f64) {
        (self.figure.title, self.figure.has_spare_guides) = (title.into(), true);
        self.factor = match self.magnify {
            Magnify::Usual => usual,
            Magnify::Double => 2.0 * usual,
            Magnify::None => 1.0,
        };
        let scale = if self.factor == 1.0 {
            "All to scale".into()
        } else {
            format!("{enlarged} magnified {} times", self.factor)
        };
        self.figure.caption.push(scale);
    }

    pub fn magnified(&self, length: f64) -> f64 {
        length * self.factor
    }

    /// Keeps everything in view that is as near the origin as `point`.
    pub fn reach(&mut self, point: Point) {
        self.reach = self.reach.max(point.length());
    }

    /// Begins another chain of arms at the centre, and gives the end of the last.
    pub fn anew(&mut self) -> Point {
        std::mem::replace(&mut self.tip, Point::ORIGIN)
    }

    /// A line from the present point, with no circle: a fixed eccentricity. It is magnified.
    pub fn offset(&mut self, length: f64, direction: f64, end: &str) -> Arm {
        self.arm(length * self.factor, direction, end, None)
    }

    /// A circle about the present point, which then moves to its rim.
    pub fn circle(&mut self, radius: f64, direction: f64, end: &str) -> Arm {
        self.arm(radius, direction, end, Some(Ink::Shadow))
    }

    /// The same, magnified.
    pub fn small_circle(&mut self, radius: f64, direction: f64, end: &str) -> Arm {
        self.arm(radius * self.factor, direction, end, Some(Ink::Second))
    }

    fn arm(&mut self, length: f64, direction: f64, end: &str, circle: Option<Ink>) -> Arm {
        let arm = Arm {
            centre: self.tip,
            direction: if length < 0.0 { direction + 180.0 } else { direction },
            length: length.abs(),
        };
        if let Some(ink) = circle {
            self.figure.circle(ink, arm.centre, arm.length, Stroke::Solid);
        }
        self.figure.line(Ink::Path, [arm.centre, arm.end()], Stroke::Solid);
        (self.tip, self.reach) = (arm.end(), self.reach.max(arm.centre.length() + arm.length));
        if !end.is_empty() {
            self.name(Ink::Guide, self.tip, end);
        }
        arm
    }

    /// A point off the chain of arms, so far from the Earth. It is magnified.
    pub fn point(&mut self, distance: f64, direction: f64, name: &str) -> Point {
        let at = distance * self.factor * cis(direction);
        self.figure.disc(Ink::Second, at, 0.02, Fill::Solid);
        self.name(Ink::Guide, at + Point::new(0.02_f64.copysign(at.x), 0.0), name);
        at
    }

    fn name(&mut self, ink: Ink, at: Point, text: &str) {
        self.figure.label(ink, at, if at.x < 0.0 { Side::Left } else { Side::Right }, text);
    }

    /// The letters that a book argues with. They are placed before any name.
    pub fn letters(&mut self, letters: &[(&str, Point)]) {
        let named = std::mem::take(&mut self.figure.shapes);
        letters.iter().for_each(|&(letter, at)| self.figure.label(Ink::Text, at, Side::Above, letter));
        self.figure.shapes.extend(named);
    }

    /// A dotted line from the Earth to the rim, such as that to the mean Sun.
    pub fn towards(&mut self, longitude: f64, name: &str) {
        self.figure.line(Ink::Guide, [Point::ORIGIN, cis(longitude)], Stroke::Dotted);
        self.name(Ink::Guide, cis(longitude), name);
    }

    /// A dotted line that governs a motion, such as that from the equant.
    pub fn guide(&mut self, from: Point, to: Point) {
        self.figure.line(Ink::Second, [from, to], Stroke::Dotted);
    }

    /// Marks an angle at `centre`, `sweep` degrees round from the direction `from`, if one of `steps` is selected.
    pub fn angle(&mut self, steps: &[&str], centre: Point, radius: f64, from: f64, sweep: f64) {
        self.outline(steps, [vec![centre], arc(centre, radius, from, from + sweep), vec![centre]].concat());
    }

    /// Marks a length, if one of `steps` is selected.
    pub fn segment(&mut self, steps: &[&str], from: Point, to: Point) {
        self.outline(steps, vec![from, to]);
    }

    /// Marks a line, if one of `steps` is selected.
    pub fn outline(&mut self, steps: &[&str], line: Vec<Point>) {
        if steps.contains(&self.selected.0.as_str()) {
            self.figure.line(Ink::Marked, line, Stroke::Solid);
            self.figure.caption.push(format!("Marked: {}", self.selected.1));
        }
    }

    /// Marks the angle through which `arm` has turned, `sweep` degrees to where it now points.
    pub fn turned(&mut self, steps: &[&str], arm: Arm, sweep: f64) {
        self.angle(steps, arm.centre, arm.length.min(0.45), arm.direction - sweep, sweep);
    }

    /// Marks the angle that the Earth sees between a direction and a point.
    pub fn seen(&mut self, steps: &[&str], from: f64, to: Point) {
        self.angle(steps, Point::ORIGIN, to.length(), from, centred(to.arg() - from));
    }

    /// Puts the body at the present point, and marks its longitude if one of `steps` is selected.
    pub fn body(&mut self, ink: Ink, name: &str, steps: &[&str]) {
        self.figure.line(Ink::Guide, [Point::ORIGIN, self.tip], Stroke::Dotted);
        self.angle(steps, Point::ORIGIN, 0.3, 0.0, self.tip.arg().rem_euclid(360.0));
        self.bodies((Ink::Text, "Earth"), &[(ink, name, self.tip)]);
    }

    /// Ends the model with the body at its `centre`, and those `about` it.
    pub fn bodies(&mut self, centre: (Ink, &str), about: &[(Ink, &str, Point)]) {
        if self.is_about_sun && centre.0 != Ink::Sun {
            self.figure.caption.insert(0, "This model has the Earth at its centre".into());
        }
        let reach = self.reach.max(1.0) * 1.04;
        self.figure.bounds = [Point::new(-reach, -reach), Point::new(reach, reach)];
        self.figure.disc(centre.0, Point::ORIGIN, 0.035 * reach, Fill::Solid);
        for &(ink, _, at) in about {
            self.figure.disc(ink, at, if ink == Ink::Text { 0.035 } else { 0.05 } * reach, Fill::Solid);
        }
        // Labels are placed in order, and these must not be crowded out.
        let lesser = std::mem::take(&mut self.figure.shapes);
        for &(ink, name, at) in about {
            self.name(ink, at + 0.05 * reach * cis(if at.x < 0.0 { 180.0 } else { 0.0 }), name);
        }
        let is_above = about.last().is_some_and(|(.., at)| at.y > 0.0);
        let (side, edge) = if is_above { (Side::Below, -0.035) } else { (Side::Above, 0.035) };
        self.figure.label(centre.0, Point::new(0.0, edge * reach), side, centre.1);
        self.figure.shapes.extend(lesser);
        self.figure.label(Ink::Guide, Point::new(reach, 0.0), Side::Right, "Aries");
    }
}
