//! How many cells a row has, and should have.

use super::{
    names::marks::{is_mark, is_place},
    page::Row,
};
use std::collections::HashMap;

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
pub fn inserted(row: &Row) -> impl DoubleEndedIterator<Item = usize> {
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
