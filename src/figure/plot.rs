//! Plots: one strip for each series, over one axis.

use std::ops::RangeInclusive;

use super::{CommonScale, Figure, Ink, Shape, Side, Stroke};
use crate::{sexagesimal::Point, text::width};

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
    /// Whether the points are joined by a line.
    pub joined: bool,
    pub span: RangeInclusive<f64>,
    /// Places on the axis, with their labels.
    pub ticks: Vec<(f64, String)>,
    pub cursor: Option<f64>,
    /// Without one, each strip runs from its own least height to its greatest.
    pub scale: Option<CommonScale>,
}

impl Plot {
    /// Laid out for a grid of characters `cell_ratio` times as tall as wide. `write` labels a height.
    pub fn figure(&self, (columns, rows): (u16, u16), cell_ratio: f64, write: impl Fn(f64) -> String) -> Figure {
        let (columns, rows) = (f64::from(columns.max(20)), f64::from(rows.max(3)));
        let mut figure = Figure::new(&self.title, 0.0, 0.0);
        figure.is_full_width = true;
        figure.bounds =
            [Point::new(0.25, -(rows - 0.125) * cell_ratio), Point::new(columns - 0.25, -0.125 * cell_ratio)];
        let at = |column: f64, row: f64| Point::new(column, -row * cell_ratio);
        let each = ((rows - 1.0) / self.series.len().max(1) as f64).floor();
        let heights = |series: &Series| match self.scale {
            Some(scale) => scale.ticks((each as i64 - 2).min(6)),
            None => {
                let heights = series
                    .points
                    .iter()
                    .chain(&series.beside)
                    .chain(series.numbered.iter().flatten())
                    .map(|point| point.y);
                let mut extremes =
                    vec![heights.clone().reduce(f64::min).unwrap_or(0.0), heights.reduce(f64::max).unwrap_or(0.0)];
                extremes.dedup();
                extremes.into_iter().map(|height| (height, write(height))).collect()
            }
        };
        let widths = self.series.iter().flat_map(heights).map(|(_, label)| width(&label));
        let left = widths.max().unwrap_or(0) as f64 + 0.75;
        let (first, length) = (self.span.start(), (self.span.end() - self.span.start()).max(1e-9));
        let across = |x: f64| left + 0.5 + (x - first) / length * (columns - left - 1.0);
        for (index, series) in self.series.iter().enumerate() {
            let (named, heights) = (!series.name.is_empty(), heights(series));
            let [low, high] = [heights.first(), heights.last()].map(|tick| tick.map_or(0.0, |&(height, _)| height));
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
            figure.shapes.push((
                Ink::Path,
                if self.joined { Shape::Line { points, stroke: Stroke::Solid } } else { Shape::Dots(points) },
            ));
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
        figure
    }
}
