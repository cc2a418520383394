//! Rows whose cells do not stand under their headings: a figure cut at the file's separator, a sign set in a cell of its
//! own, a cell that is lost.

use std::collections::HashMap;

use super::{
    layout::{Figure, Plan},
    leaf::Leaf,
    names::{
        marks::{is_mark, is_place},
        words::Part,
    },
    page::Row,
};
use crate::text::quoted;

/// As far as its last cell that has something.
pub fn length(row: &Row) -> usize {
    row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

/// The commonest of some counts, and how common it is. Of equals, the greatest.
pub fn commonest(counts: impl Iterator<Item = usize>) -> Option<(usize, usize)> {
    let mut tally = HashMap::new();
    counts.for_each(|count| *tally.entry(count).or_insert(0) += 1);
    tally.into_iter().max_by_key(|&(count, times)| (times, count))
}

/// Where a row has a sign, an `R` or a `D` between two places. The first cells are the day's.
fn inserted(row: &Row) -> impl DoubleEndedIterator<Item = usize> {
    let is_between =
        |at: usize| is_place(row.cell(at - 1)) && (is_place(row.cell(at + 1)) || is_mark(row.cell(at + 1)));
    (2..row.cells.len())
        .filter(move |&at| is_mark(row.cell(at)) && (is_between(at) || at > 2 && is_mark(row.cell(at - 1))))
}

/// How long the rows would be without their marks, if those make some longer than others.
pub fn closed_width(rows: &[Row]) -> Option<usize> {
    let bare = |row: &Row| length(row) - inserted(row).count();
    let (width, times) = commonest(rows.iter().map(bare))?;
    let (_, alike) = commonest(rows.iter().filter(|row| bare(row) == width).map(length))?;
    (2 * times > rows.len() && alike < times).then_some(width)
}

/// Puts each mark that makes a row longer than `width` into the cell before it, if it stands where a place should.
pub fn close_up(row: &mut Row, width: usize, is_of_places: impl Fn(usize) -> bool) {
    while length(row) > width {
        let Some(at) = inserted(row).find(|&at| is_of_places(at)) else { break };
        if row.origins.is_empty() {
            row.origins = (0..row.cells.len()).collect();
        }
        let mark = row.cells.remove(at);
        row.origins.remove(at);
        row.cells[at - 1].extend([" ", &mark]);
    }
}

/// What a plan expects of every row.
pub struct Mending {
    separator: Option<char>,
    headings: usize,
    /// As far as the last column that is used or headed.
    width: usize,
    /// For each column: whether a figure in it may have been cut; and whether it is one of a figure's several places.
    may_be_cut: Vec<bool>,
    is_place: Vec<bool>,
    cut_columns: usize,
    /// Whether the last cells of a row are the places of its last figure, with other such figures before it.
    ends_in_places: bool,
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
            && plan.figures().filter(of_two_places).count() > 1
            && plan.figures().filter(of_two_places).any(|own| own.columns.last().is_some_and(|own| own.0 + 1 == width));
        Self {
            separator: page.separator,
            headings: header.written,
            width,
            may_be_cut,
            is_place,
            cut_columns,
            ends_in_places,
        }
    }

    /// Joins up figures that were cut at their own `;` or `,` for want of quotation marks.
    fn join(&self, row: &mut Row, separator: char) -> Result<(), String> {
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
        let is_whole = |cell: &str| {
            !cell.contains(';') && cell.split(|c: char| !c.is_ascii_digit()).filter(|own| !own.is_empty()).count() > 1
        };
        let is_cut =
            |at: usize| self.may_be_cut[at] && !is_whole(row.cell(at)) && row.cells.get(at + 1).is_some_and(is_piece);
        if left == 0 || !(0..self.width).any(is_cut) {
            return Ok(());
        }
        let (cells, last) = (self.width + surplus, quoted(row.cells.last().map_or("", String::as_str)));
        Err(format!(
            "the row has {cells} cells for {} headings, and ends with {last}; give that a heading, \
             or put quotation marks round a cell that holds {separator:?}",
            self.width
        ))
    }

    /// Where two cells have run together, as 12 and 9 in `129`, those after them go back to their columns.
    fn part(&self, row: &mut Row) -> Result<(), String> {
        let is_two = |&at: &usize| self.is_place[at] && row.cell(at).len() > 2 && row.cell(at).parse::<u16>().is_ok();
        let is_degrees = |at: usize| self.is_place[..at].iter().rev().take_while(|&&own| own).count() % 2 == 0;
        let mut joined = (0..self.width).filter(is_two).filter(|&at| !is_degrees(at) || row.cell(at).len() > 3);
        match (joined.next(), joined.next()) {
            (Some(at), None) => {
                row.origins = (0..=at).chain(at..row.cells.len()).collect();
                row.cells.insert(at + 1, "?".into());
                Ok(())
            }
            _ if row.cells.len() >= self.width => Ok(()),
            _ => Err(format!("the row has {} cells for {}; put in the one that is lost", self.width - 1, self.width)),
        }
    }

    /// The error is of a row whose cells cannot be put in their columns.
    pub fn mend(&self, row: &mut Row) -> Result<(), String> {
        close_up(row, self.width, |at| self.is_place.get(at) == Some(&true));
        match self.separator {
            _ if self.ends_in_places && length(row) + 1 == self.width => self.part(row),
            Some(separator) if row.cells.len() > self.width && self.width > 0 => self.join(row, separator),
            _ => Ok(()),
        }
    }
}
