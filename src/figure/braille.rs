//! Drawing a figure in braille: two dots across and four down in each cell.

use super::{Figure, Fill, Ink, Shape, Side, Stroke};
use crate::{
    sexagesimal::{Point, cis},
    text::to_ascii,
};

const BITS: [[u8; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];

/// A model that is fewer dots across than this is drawn as its circles and arms alone, as large as they will go.
const LEAST_FOR_GUIDES: f64 = 72.0;

const MOST_STRETCH: f64 = 2.2;

#[derive(Clone, Copy, Debug, Default)]
struct Cell {
    dots: u8,
    ink: Ink,
    /// Shown only where the cell has no other dots, for a cell has but one colour.
    stipple: u8,
    stipple_ink: Ink,
    letter: Option<char>,
}

/// A figure, fitted to a grid of character cells.
#[derive(Debug)]
pub struct Picture {
    columns: i32,
    rows: i32,
    cells: Vec<Cell>,
    /// The figure's middle, and dots to its unit across and down.
    middle: Point,
    scale: Point,
}

fn is_guide(ink: Ink, shape: &Shape) -> bool {
    ink == Ink::Guide
        || matches!(shape, Shape::Line { stroke: Stroke::Dotted, .. } | Shape::Circle { stroke: Stroke::Dotted, .. })
}

/// The corners of the least box that holds the shapes.
fn extent<'a>(shapes: impl Iterator<Item = &'a (Ink, Shape)>) -> Option<[Point; 2]> {
    let points = shapes.flat_map(|(_, shape)| match shape {
        &Shape::Circle { centre, radius, .. } | &Shape::Ring { centre, radius } => {
            vec![centre - Point::new(radius, radius), centre + Point::new(radius, radius)]
        }
        Shape::Line { points, .. } | Shape::Dots(points) => points.clone(),
        Shape::Area { rings, .. } => rings.concat(),
        Shape::Label { .. } => Vec::new(),
    });
    let corners = points.map(|point| [point, point]).reduce(|[low, high], [point, _]| {
        [Point::new(low.x.min(point.x), low.y.min(point.y)), Point::new(high.x.max(point.x), high.y.max(point.y))]
    });
    corners.filter(|[low, high]| low.x < high.x && low.y < high.y)
}

impl Picture {
    /// `cell_ratio` is a cell's height over its width; circles come out round at any size.
    pub fn of(figure: &Figure, columns: u16, rows: u16, cell_ratio: f64) -> Self {
        let dot_ratio = cell_ratio / 2.0;
        let scale_for = |size: Point| {
            ((2.0 * f64::from(columns) - 1.0) / size.x).min((4.0 * f64::from(rows) - 1.0) * dot_ratio / size.y)
        };
        let size = figure.bounds[1] - figure.bounds[0];
        let is_crowded = figure.has_spare_guides && scale_for(size) * size.x.min(size.y) < LEAST_FOR_GUIDES;
        let shapes = figure.shapes.iter().filter(|(ink, shape)| !(is_crowded && is_guide(*ink, shape)));
        let [low, high] = if is_crowded { extent(shapes.clone()) } else { None }.unwrap_or(figure.bounds);
        let across = scale_for(high - low);
        let widest = ((2.0 * f64::from(columns) - 1.0) / size.x).min(MOST_STRETCH * across);
        let mut picture = Self {
            columns: columns.into(),
            rows: rows.into(),
            cells: vec![Cell::default(); usize::from(columns) * usize::from(rows)],
            middle: 0.5 * (low + high),
            scale: Point::new(if figure.may_stretch { widest } else { across }, across / dot_ratio),
        };
        if picture.cells.is_empty() {
            return picture;
        }
        for (ink, shape) in shapes.clone() {
            match shape {
                Shape::Circle { centre, radius, stroke } => picture.circle(*ink, *centre, *radius, *stroke),
                Shape::Ring { centre, radius } => picture.ring(*ink, *centre, *radius),
                Shape::Line { points, stroke } => picture.line(*ink, points, *stroke),
                Shape::Area { rings, fill } => picture.area(*ink, rings, *fill),
                Shape::Dots(points) => {
                    points.iter().for_each(|&point| picture.line(*ink, &[point, point], Stroke::Solid))
                }
                Shape::Label { .. } => {}
            }
        }
        let mut has_all = true;
        for (ink, shape) in shapes {
            if let Shape::Label { at, text, side } = shape {
                has_all &= picture.label(*ink, *at, text, *side);
            }
        }
        figure.smaller.as_ref().filter(|_| !has_all).map_or(picture, |own| Self::of(own, columns, rows, cell_ratio))
    }

    /// The characters, a row at a time.
    pub fn rows(&self) -> impl Iterator<Item = impl Iterator<Item = (char, Ink)>> {
        let braille = |dots: u8| char::from_u32(0x2800 + u32::from(dots)).unwrap_or(' ');
        self.cells.chunks(self.columns.max(1) as usize).map(move |row| {
            row.iter().map(move |cell| match (cell.letter, cell.dots, cell.stipple) {
                (Some(letter), ..) => (letter, cell.ink),
                (_, 0, 0) => (' ', cell.ink),
                (_, 0, stipple) => (braille(stipple), cell.stipple_ink),
                (_, dots, _) => (braille(dots), cell.ink),
            })
        })
    }

    /// The picture as lines of text.
    pub fn lines(&self) -> Vec<String> {
        self.rows().map(|row| row.map(|(c, _)| c).collect::<String>().trim_end().to_owned()).collect()
    }

    /// In dots from the upper left corner. The figure's middle falls on a dot, so that symmetrical shapes look so.
    fn place(&self, point: Point) -> Point {
        let from_middle = point - self.middle;
        Point::new(
            f64::from(self.columns) - 0.5 + from_middle.x * self.scale.x,
            f64::from(2 * self.rows) - 0.5 - from_middle.y * self.scale.y,
        )
    }

    fn cell(&mut self, column: i32, row: i32) -> Option<&mut Cell> {
        let inside = (0..self.columns).contains(&column) && (0..self.rows).contains(&row);
        inside.then(|| &mut self.cells[(row * self.columns + column) as usize])
    }

    fn dot(&mut self, x: i32, y: i32, ink: Ink, fill: Fill) {
        let bit = BITS[(y & 3) as usize][(x & 1) as usize];
        let Some(cell) = self.cell(x >> 1, y >> 2) else { return };
        match fill {
            Fill::Solid => {
                (cell.dots, cell.ink) = (cell.dots | bit, if cell.dots == 0 { ink } else { cell.ink.max(ink) })
            }
            Fill::Stippled if y % 2 == 0 && (x + y) % 4 == 0 => {
                (cell.stipple, cell.stipple_ink) = (cell.stipple | bit, ink)
            }
            Fill::Stippled => {}
            Fill::Blank => (cell.dots, cell.stipple) = (cell.dots & !bit, cell.stipple & !bit),
        }
    }

    /// The dots of a circle.
    fn around(&self, centre: Point, radius: f64, stroke: Stroke) -> Vec<(i32, i32)> {
        let around = std::f64::consts::TAU * radius * self.scale.x.max(self.scale.y);
        let count = 4 * (around / if stroke == Stroke::Solid { 3.6 } else { 11.0 }).ceil().clamp(1.0, 2000.0) as u32;
        let places =
            (0..count).map(|step| self.place(centre + radius * cis(360.0 * f64::from(step) / f64::from(count))));
        places.map(|at| (at.x.floor() as i32, at.y.floor() as i32)).collect()
    }

    fn circle(&mut self, ink: Ink, centre: Point, radius: f64, stroke: Stroke) {
        self.around(centre, radius, stroke).into_iter().for_each(|(x, y)| self.dot(x, y, ink, Fill::Solid));
    }

    /// A cell has one colour, so one that is lit keeps its own. If it is nearly full, the ring is cut out of it.
    fn ring(&mut self, ink: Ink, centre: Point, radius: f64) {
        let dots = self.around(centre, radius, Stroke::Solid);
        let lit = |&(x, y): &(i32, i32)| self.cell(x >> 1, y >> 2).map_or(0, |cell| cell.dots.count_ones());
        for (&(x, y), lit) in dots.iter().zip(Vec::from_iter(dots.iter().map(lit))) {
            match lit {
                0 => self.dot(x, y, ink, Fill::Solid),
                6.. => self.dot(x, y, ink, Fill::Blank),
                _ => {}
            }
        }
    }

    fn line(&mut self, ink: Ink, points: &[Point], stroke: Stroke) {
        let (mut drawn, mut last) = (0, None);
        for pair in points.windows(2) {
            let (from, run) = (self.place(pair[0]), self.place(pair[1]) - self.place(pair[0]));
            let steps = run.x.abs().max(run.y.abs()).ceil().clamp(1.0, 8000.0);
            for step in 0..=steps as u32 {
                let at = from + f64::from(step) / steps * run;
                let (x, y) = (at.x.floor() as i32, at.y.floor() as i32);
                if last.replace((x, y)) != Some((x, y)) {
                    if stroke == Stroke::Solid || drawn % 3 == 0 {
                        self.dot(x, y, ink, Fill::Solid);
                    }
                    drawn += 1;
                }
            }
        }
    }

    fn area(&mut self, ink: Ink, rings: &[Vec<Point>], fill: Fill) {
        let (width, height) = (f64::from(2 * self.columns), f64::from(4 * self.rows));
        let mut crossings: Vec<(i32, i32)> = Vec::new();
        for ring in rings {
            for (from, to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                let (from, to) = (self.place(*from), self.place(*to));
                let scanline = |y: f64| y.round().clamp(0.0, height) as i32;
                for y in scanline(from.y.min(to.y))..scanline(from.y.max(to.y)) {
                    let x = from.x + (to.x - from.x) * (f64::from(y) + 0.5 - from.y) / (to.y - from.y);
                    crossings.push((y, x.round().clamp(0.0, width) as i32));
                }
            }
        }
        crossings.sort_unstable();
        for pair in crossings.chunks_exact(2) {
            for x in pair[0].1..pair[1].1 {
                self.dot(x, pair[0].0, ink, fill);
            }
        }
    }

    /// Puts a label by its point, where it touches no other and hides the fewest dots. Says whether there is such a place.
    fn label(&mut self, ink: Ink, at: Point, text: &str, side: Side) -> bool {
        let (at, length) = (self.place(at), text.chars().count() as i32);
        let (column, row) = ((at.x / 2.0).floor() as i32, (at.y / 4.0).floor() as i32);
        let centred = (at.x / 2.0 - f64::from(length) / 2.0).round() as i32;
        let (above, below) = ((centred, row - 1), (centred, row + 1));
        let (left, right) = ((column - length, row), (column + 1, row));
        let places = match side {
            Side::On => vec![(centred, row)],
            Side::Within => vec![(centred, row), above, below],
            Side::Above => vec![above, (centred, row - 2), right, left],
            Side::Below => vec![below, (centred, row + 2), right, left],
            Side::Left => vec![left, (left.0, row - 1), (left.0, row + 1), above, below, right],
            Side::Right => vec![right, (right.0, row - 1), (right.0, row + 1), above, below, left],
        };
        if length > self.columns || !(-2..self.columns + 2).contains(&column) || !(-1..=self.rows).contains(&row) {
            return false;
        }
        let places =
            places.into_iter().map(|own| (own.0.clamp(0, self.columns - length), own.1.clamp(0, self.rows - 1)));
        let hidden = |(column, row): (i32, i32)| {
            let cell = |column: i32| self.cells[(row * self.columns + column) as usize];
            let is_free =
                ((column - 1).max(0)..(column + length + 1).min(self.columns)).all(|own| cell(own).letter.is_none());
            let hidden = (column..column + length).filter(|&own| cell(own).dots != 0).count();
            (is_free && (side != Side::Within || hidden < 3)).then_some((hidden / 2, column, row))
        };
        let Some((_, column, row)) = places.filter_map(hidden).min_by_key(|own| own.0) else { return false };
        for (column, letter) in (column..).zip(text.chars()) {
            if let Some(cell) = self.cell(column, row) {
                (cell.letter, cell.ink) = (Some(letter), ink);
            }
        }
        true
    }
}

/// The ASCII character that stands for any other, braille included.
pub fn ascii_for(c: char) -> char {
    like_dots(c).unwrap_or_else(|| to_ascii(c))
}

/// The ASCII character that looks most like a braille one.
fn like_dots(braille: char) -> Option<char> {
    let dots = u8::try_from(u32::from(braille).checked_sub(0x2800)?).ok()?;
    let rows = BITS.map(|[left, right]| dots & (left | right) != 0);
    Some(match (dots.count_ones(), rows) {
        (0, _) => ' ',
        (6.., _) => '#',
        (5, _) => '*',
        (_, [true, false, false, false] | [true, true, false, false]) => '\'',
        (2.., [false, _, _, false]) => '-',
        (1, _) | (_, [false, false, _, _]) => '.',
        (3.., [true, _, _, true]) => '|',
        _ => ':',
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The width and height, in dots, of a unit circle.
    fn drawn(columns: u16, rows: u16, cell_ratio: f64) -> (f64, f64) {
        let mut figure = Figure::new("", 1.0, 1.0);
        figure.circle(Ink::Moon, Point::ORIGIN, 1.0, Stroke::Solid);
        let picture = Picture::of(&figure, columns, rows, cell_ratio);
        let set = |x: i32, y: i32| {
            picture.cells[(y / 4 * picture.columns + x / 2) as usize].dots & BITS[y as usize % 4][x as usize % 2] != 0
        };
        let (xs, ys) = (0..2 * picture.columns, 0..4 * picture.rows);
        let wide = xs.clone().filter(|&x| ys.clone().any(|y| set(x, y))).count();
        let high = ys.filter(|&y| xs.clone().any(|x| set(x, y))).count();
        (wide as f64, high as f64)
    }

    #[test]
    fn circles_stay_round_at_any_size_and_cell_ratio() {
        for (columns, rows) in [(34, 10), (20, 40), (120, 12), (200, 58)] {
            for cell_ratio in [1.6, 2.0, 2.4] {
                let (wide, high) = drawn(columns, rows, cell_ratio);
                assert!(
                    (wide - high * cell_ratio / 2.0).abs() <= 2.0,
                    "{columns}x{rows} at {cell_ratio}: {wide} by {high}"
                );
                assert!(wide >= f64::from(2 * columns) - 1.0 || high >= f64::from(4 * rows) - 1.0);
            }
        }
    }
}
