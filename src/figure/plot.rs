//! Plots: one strip for each series, over one axis.

use std::ops::RangeInclusive;

use super::{Figure, Fill, Ink, Shape, Side, Stroke, ticks::round_heights};
use crate::{
    sexagesimal::{Point, Unit},
    text::width,
};

/// Fewer points than this stay dots.
const FEWEST_FOR_A_CURVE: usize = 120;
/// Points make a curve if the step from one to the next is, on the whole, under this part of their scatter.
const SMOOTH: f64 = 0.55;
/// An envelope is taken over so many points at a time, at the least; and in no more parts than the second.
const ENVELOPE: [usize; 2] = [20, 50];
/// Strips share a scale unless one reaches so many times as far as another.
const MOST_FLATTENED: f64 = 3.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trace {
    Line,
    Dots,
    /// A curve if the points are smooth, and otherwise their envelope.
    Fitting,
}

#[derive(Clone, Debug, Default)]
pub struct Series {
    pub name: String,
    pub points: Vec<Point>,
    /// A second curve in the same strip, which is dotted.
    pub beside: Vec<Point>,
    /// Further curves, which are numbered from 2.
    pub numbered: Vec<Vec<Point>>,
}

#[derive(Clone, Debug)]
pub struct Plot {
    pub title: String,
    pub series: Vec<Series>,
    pub trace: Trace,
    pub span: RangeInclusive<f64>,
    /// Places on the axis, with their labels.
    pub ticks: Vec<(f64, String)>,
    pub cursor: Option<f64>,
    /// With one, the axis takes in zero, and has round heights. Without, it has each strip's least and greatest.
    pub unit: Option<Unit>,
}

impl Series {
    fn extremes(&self) -> [f64; 2] {
        let heights = self.points.iter().chain(&self.beside).chain(self.numbered.iter().flatten()).map(|own| own.y);
        [f64::min, f64::max].map(|extreme| heights.clone().reduce(extreme).unwrap_or(0.0))
    }

    fn reach(&self) -> f64 {
        let [low, high] = self.extremes();
        high.max(-low)
    }
}

/// Of points in order.
fn is_smooth(points: &[Point]) -> bool {
    let mean = points.iter().map(|own| own.y).sum::<f64>() / points.len() as f64;
    let steps: f64 = points.windows(2).map(|own| (own[1].y - own[0].y).abs()).sum();
    steps <= SMOOTH * points.iter().map(|own| (own.y - mean).abs()).sum::<f64>()
}

/// The lower edge, the mean and the upper edge of points in order. No point is outside them.
fn envelope(points: &[Point]) -> [Vec<Point>; 3] {
    let parts = || points.chunks((points.len() / ENVELOPE[1]).max(ENVELOPE[0]));
    let ends = |part: &[Point], y: f64| [part[0].x, part[part.len() - 1].x].map(|x| Point::new(x, y));
    let edge = |extreme: fn(f64, f64) -> f64| {
        parts().flat_map(|part| ends(part, part.iter().map(|own| own.y).reduce(extreme).unwrap_or(0.0))).collect()
    };
    let mean = |part: &[Point]| (1.0 / part.len() as f64) * part.iter().fold(Point::ORIGIN, |sum, &own| sum + own);
    [edge(f64::min), parts().map(mean).collect(), edge(f64::max)]
}

impl Trace {
    /// Says whether it drew an envelope.
    fn draw(self, figure: &mut Figure, mut points: Vec<Point>) -> bool {
        if self == Self::Fitting {
            points.sort_by(|a, b| a.x.total_cmp(&b.x));
        }
        match self {
            Self::Line => figure.line(Ink::Path, points, Stroke::Solid),
            _ if self == Self::Dots || points.len() < FEWEST_FOR_A_CURVE => {
                figure.shapes.push((Ink::Path, Shape::Dots(points)))
            }
            _ if is_smooth(&points) => figure.line(Ink::Path, points, Stroke::Solid),
            _ => {
                let [low, mean, high] = envelope(&points);
                figure.area(Ink::Shadow, vec![low.iter().chain(high.iter().rev()).copied().collect()], Fill::Stippled);
                [low, high].into_iter().for_each(|edge| figure.line(Ink::Shadow, edge, Stroke::Solid));
                figure.line(Ink::Path, mean, Stroke::Solid);
                return true;
            }
        }
        false
    }
}

impl Plot {
    /// For each strip, its lowest and its highest.
    fn ranges(&self) -> Vec<[f64; 2]> {
        if self.unit.is_none() {
            return self.series.iter().map(Series::extremes).collect();
        }
        let mut leaders: Vec<f64> = self.series.iter().map(Series::reach).collect();
        leaders.sort_by(|a, b| b.total_cmp(a));
        leaders.dedup_by(|own, leader| *own * MOST_FLATTENED >= *leader);
        let leader = |own: &Series| leaders.iter().rposition(|&leader| leader >= own.reach());
        let range = |own: &Series| {
            let fellows = self.series.iter().filter(|other| leader(other) == leader(own)).map(Series::extremes);
            fellows.fold([0.0, 0.0], |[low, high], own| [own[0].min(low), own[1].max(high)])
        };
        self.series.iter().map(range).collect()
    }

    pub fn has_one_scale(&self) -> bool {
        self.ranges().windows(2).all(|own| own[0] == own[1])
    }

    /// Laid out for a grid of characters `cell_ratio` times as tall as wide. `write` labels a height.
    pub fn figure(&self, (columns, rows): (u16, u16), cell_ratio: f64, write: impl Fn(f64) -> String) -> Figure {
        let (columns, rows) = (f64::from(columns.max(20)), f64::from(rows.max(3)));
        let mut figure = Figure::new(&self.title, 0.0, 0.0);
        figure.is_full_width = true;
        figure.bounds =
            [Point::new(0.25, -(rows - 0.125) * cell_ratio), Point::new(columns - 0.25, -0.125 * cell_ratio)];
        let at = |column: f64, row: f64| Point::new(column, -row * cell_ratio);
        let each = ((rows - 1.0) / self.series.len().max(1) as f64).floor();
        let heights = |range: [f64; 2]| match self.unit {
            Some(unit) => round_heights(range, unit, (each as i64 - 2).min(5)),
            None => range[..1 + usize::from(range[0] < range[1])].iter().map(|&own| (own, write(own))).collect(),
        };
        let (ranges, mut has_envelope) = (self.ranges(), false);
        let widths = ranges.iter().copied().flat_map(heights).map(|(_, label)| width(&label));
        let left = widths.max().unwrap_or(0) as f64 + 0.75;
        let (first, length) = (self.span.start(), (self.span.end() - self.span.start()).max(1e-9));
        let across = |x: f64| left + 0.5 + (x - first) / length * (columns - left - 1.0);
        for (index, series) in self.series.iter().enumerate() {
            let (named, heights, [low, high]) = (!series.name.is_empty(), heights(ranges[index]), ranges[index]);
            let (top, bottom) =
                (index as f64 * each + f64::from(u8::from(named)) + 0.125, (index + 1) as f64 * each - 0.125);
            let down = |y: f64| {
                if high > low { top + (high - y) / (high - low) * (bottom - top) } else { (top + bottom) / 2.0 }
            };
            figure.line(Ink::Guide, [at(left, top), at(left, bottom)], Stroke::Solid);
            if (low..=high).contains(&0.0) {
                figure.line(Ink::Guide, [at(left, down(0.0)), at(columns - 0.5, down(0.0))], Stroke::Dotted);
            }
            for (curve, (number, ink)) in
                series.numbered.iter().zip((2..).zip([Ink::Sun, Ink::Second].into_iter().cycle()))
            {
                let points: Vec<Point> = curve.iter().map(|point| at(across(point.x), down(point.y))).collect();
                // The number stands where the curve is furthest from the first.
                let apart = |own: &usize| (curve[*own].y - series.points.get(*own).map_or(0.0, |first| first.y)).abs();
                let furthest = (0..curve.len()).max_by(|one, other| apart(one).total_cmp(&apart(other)));
                furthest.into_iter().for_each(|own| figure.label(ink, points[own], Side::On, number.to_string()));
                figure.line(ink, points, Stroke::Solid);
            }
            let points = series.points.iter().map(|point| at(across(point.x), down(point.y))).collect();
            has_envelope |= self.trace.draw(&mut figure, points);
            if !series.beside.is_empty() {
                let points = series.beside.iter().map(|point| at(across(point.x), down(point.y)));
                figure.line(Ink::Sun, Vec::from_iter(points), Stroke::Dotted);
            }
            if let Some(column) = self.cursor.map(across) {
                figure.line(Ink::Marked, [at(column, top), at(column, bottom)], Stroke::Dotted);
            }
            for (height, label) in heights.iter().rev() {
                figure.label(Ink::Guide, at(left, down(*height)), Side::Left, label);
            }
            if named {
                figure.label(Ink::Text, at(left + 0.5, top - 0.6), Side::Right, &series.name);
            }
        }
        let foot = each * self.series.len() as f64 - 0.125;
        for (x, label) in &self.ticks {
            figure.label(Ink::Guide, at(across(*x), foot), Side::Below, label);
        }
        figure.caption.extend(
            has_envelope.then(|| "A band holds every error of its dates; the line within it is their mean.".into()),
        );
        figure
            .caption
            .extend((self.unit.is_some() && !self.has_one_scale()).then(|| "The strips differ in scale.".into()));
        figure
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plot(series: &[&dyn Fn(f64) -> f64]) -> Plot {
        let points = |own: &&dyn Fn(f64) -> f64| (0..1000).map(f64::from).map(|x| Point::new(x, own(x))).collect();
        let series = series.iter().map(|own| Series { points: points(own), ..Series::default() }).collect();
        let (title, ticks, cursor) = Default::default();
        Plot { title, series, trace: Trace::Fitting, span: 0.0..=999.0, ticks, cursor, unit: Some(Unit::Angle) }
    }

    #[test]
    fn a_slow_wave_is_a_curve_and_a_quick_one_a_band() {
        let has_band = |days: f64| {
            let figure = plot(&[&|x| (x / days).sin()]).figure((80, 10), 2.0, |_| String::new());
            figure.shapes.iter().any(|own| matches!(own.1, Shape::Area { .. }))
        };
        assert_eq!([has_band(10.0), has_band(0.7)], [false, true]);
    }

    #[test]
    fn a_great_error_does_not_flatten_the_others() {
        assert_eq!(plot(&[&|_| 1.0, &|_| -9.0, &|_| -2.0]).ranges(), [[-2.0, 1.0], [-9.0, 0.0], [-2.0, 1.0]]);
    }
}
