//! Rows whose cells do not stand under their headings: a figure cut at the file's separator, a sign set in a cell of its
//! own, a cell that is lost.

use super::{
    layout::{Figure, Plan},
    leaf::Leaf,
    names::words::{Part, digit_runs},
    page::Row,
    widths::{close_up, length},
};
use crate::{error::Error, text::quoted};

/// Stands for a cell that may not be in its column.
pub const ASTRAY: &str = "?!";

/// What a plan expects of every row.
pub struct Mending {
    separator: Option<char>,
    headings: usize,
    /// As far as the last column that is used or headed.
    width: usize,
    /// For each column: whether a figure in it may have been cut; and whether it is one of a figure's several places.
    may_be_cut: Vec<bool>,
    is_place: Vec<bool>,
    /// Whether a mark in it is out of place. It may be among the places of a body that is not read.
    may_close: Vec<bool>,
    cut_columns: usize,
    /// The column of each figure's degrees, if the rows are of such figures in two places, to their ends.
    firsts: Vec<usize>,
    /// Whether the file writes the empty cells at the end of a row, as a workbook does not.
    keeps_empty_cells: bool,
    /// The last two whole rows.
    above: [Row; 2],
}

impl Mending {
    pub fn of(Leaf { page, header, .. }: &Leaf, plan: &Plan) -> Self {
        let columns = plan.width().max(header.headings.len());
        let (mut may_be_cut, mut is_place, mut is_used) =
            (vec![false; columns], vec![false; columns], vec![false; columns]);
        plan.used().chain(plan.cut.iter().copied()).for_each(|at| is_used[at] = true);
        plan.cut.iter().for_each(|&at| may_be_cut[at] = true);
        for figure in plan.figures() {
            for &(at, part) in &figure.columns {
                may_be_cut[at] |= figure.columns.len() > 1 || !figure.is_argument();
                is_place[at] = figure.columns.len() > 1 && part != Some(Part::Sign);
            }
        }
        let last = (0..columns).rfind(|&at| header.is_absent() || !header.heading(at).is_empty() || is_used[at]);
        let (width, cut_columns) = (last.map_or(0, |last| last + 1), may_be_cut.iter().filter(|&&own| own).count());
        let of_two_places = |own: &&Figure| own.columns.iter().filter(|own| is_place[own.0]).count() == 2;
        let ends_in_places = plan.blocks.len() == 1
            && plan.figures().all(|own| own.body().is_some())
            && plan.figures().filter(of_two_places).count() > 1
            && plan.figures().filter(of_two_places).any(|own| own.columns.last().is_some_and(|own| own.0 + 1 == width));
        let firsts = plan.figures().filter(|_| ends_in_places).filter_map(|own| own.places().next()).collect();
        let has_places = is_place.contains(&true);
        let may_close = (0..columns).map(|at| is_place[at] || has_places && !is_used[at]).collect();
        let (separator, headings) = (page.separator, header.written);
        Self {
            separator,
            headings,
            width,
            may_be_cut,
            is_place,
            may_close,
            cut_columns,
            firsts,
            keeps_empty_cells: page.sheet.is_none(),
            above: Default::default(),
        }
    }

    /// Joins up figures that were cut at their own `;` or `,` for want of quotation marks.
    fn join(&self, row: &mut Row, separator: char) -> Result<(), Error> {
        let is_piece = |piece: &String| piece.starts_with(|c: char| c.is_ascii_digit()) && !piece.contains(';');
        // A note may stand at the end, under no heading.
        while row.cells.len() > self.width && row.cells.last().is_some_and(|last| !is_piece(last)) {
            let is_pushed_out = row.cells.len() > self.headings && row.cells[self.width - 1..].iter().any(is_piece);
            if is_pushed_out
                && self.cut_columns > 0
                && !self.may_be_cut[self.width - 1]
                && !row.cell(row.cells.len() - 1).is_empty()
            {
                break;
            }
            row.cells.pop();
        }
        let surplus = row.cells.len().saturating_sub(self.width);
        if surplus == 0 {
            return Ok(());
        }
        let (mut pieces, mut left) = (std::mem::take(&mut row.cells).into_iter().peekable(), surplus);
        while let Some(mut cell) = pieces.next() {
            let most = match separator {
                _ if left == 0 || self.may_be_cut.get(row.cells.len()) != Some(&true) => 0,
                ',' if cell.contains(';') => left,
                ';' if self.cut_columns == 1 => left.min(3),
                ';' if surplus == self.cut_columns => 1,
                _ => 0,
            };
            for index in 0..most {
                let Some(piece) = pieces.next_if(is_piece) else { break };
                cell = format!("{cell}{}{piece}", if index == 0 { separator } else { ',' });
                left -= 1;
            }
            row.cells.push(cell);
        }
        // What stands beyond the headings has put no figure out of its place, unless one could have been cut.
        let is_whole = |cell: &str| !cell.contains(';') && digit_runs(cell).count() > 1;
        let is_headed = self.width + surplus <= self.headings;
        let is_cut = |at: usize| {
            self.may_be_cut[at]
                && !(is_headed && self.is_place[at])
                && !is_whole(row.cell(at))
                && row.cells.get(at + 1).is_some_and(is_piece)
        };
        if left == 0 || !(0..self.width).any(is_cut) {
            return Ok(());
        }
        let (cells, last) = (self.width + surplus, quoted(row.cells.last().map_or("", String::as_str)));
        Err(invalid!(
            "the row has {cells} cells for {} headings, and ends with {last}; give that a heading, \
             or put quotation marks round a cell that holds {separator:?}",
            self.width
        ))
    }

    fn degrees(row: &Row, at: usize) -> Option<i32> {
        row.cell(at).split(' ').next()?.trim_end_matches('.').parse::<i16>().ok().map(i32::from)
    }

    /// Whether a figure's degrees follow those of the rows above. None if they cannot tell.
    fn follows(&self, row: &Row, at: usize) -> Option<bool> {
        let (own, last) = (Self::degrees(row, at)?, Self::degrees(&self.above[1], at)?);
        let step = Self::degrees(&self.above[0], at).map(|before| last - before);
        let is_near = |expected: i32| (own - expected + 3).rem_euclid(30) <= 6;
        (is_near(last) || step.is_some_and(|step| is_near(last + step))).then_some(true).or(step.map(|_| false))
    }

    /// A short row has lost cells somewhere. If two have run together, as 12 and 9 in `129`, those after them go back to
    /// their columns. Otherwise its figures are kept only as far as they follow those above.
    fn lengthen(&self, row: &mut Row) {
        let (length, is_odd) = (length(row), (self.width - length(row)) % 2 == 1);
        let is_two = |&at: &usize| {
            let is_long = row.cell(at).len() > if self.firsts.contains(&at) { 3 } else { 2 };
            self.is_place[at] && is_long && row.cell(at).parse::<u16>().is_ok()
        };
        let mut joined = (0..length).filter(is_two);
        if let (Some(at), None, true) = (joined.next(), joined.next(), length + 1 == self.width) {
            row.origins = (0..=at).chain(at..row.cells.len()).collect();
            row.cells.insert(at + 1, ASTRAY.into());
        } else if row.cells.len() < self.width && self.keeps_empty_cells {
            let is_astray = |&&at: &&usize| at < length && !self.follows(row, at).unwrap_or(!is_odd);
            // The cell that is lost may be the minutes of the last figure that follows.
            let from = self
                .firsts
                .iter()
                .position(|at| is_astray(&at))
                .map(|at| at - usize::from(is_odd && at > 0 && self.firsts[at] + 1 < length));
            for at in from.map_or(length, |from| self.firsts[from])..length {
                row.cells[at] = ASTRAY.into();
            }
        }
    }

    /// The error is of a row whose cells cannot be put in their columns.
    pub fn mend(&mut self, row: &mut Row) -> Result<(), Error> {
        close_up(row, self.width, |at| self.may_close.get(at) == Some(&true));
        match self.separator {
            _ if !self.firsts.is_empty() && length(row) < self.width => self.lengthen(row),
            Some(separator) if row.cells.len() > self.width && self.width > 0 => self.join(row, separator)?,
            _ => {}
        }
        if !self.firsts.is_empty() && length(row) == self.width {
            self.above = [std::mem::take(&mut self.above[1]), row.clone()];
        }
        Ok(())
    }
}
