//! A book's own errors, in a table that we only recompute.
//!
//! Its maker worked some rows and filled in the rest, so his errors wander from row to row. A copyist's slips jump.

use std::ops::Range;

use super::column::{Cell, Column};

/// In the printed tables that we have, an error changes its course by up to so many units from a row to the next; and
/// the greatest is 69.
const TURN: f64 = 4.5;
const FURTHEST: f64 = 70.0;
/// Most of their columns keep within so many units. In a copy that skips rows, such an error may come with no warning.
pub const ORDINARY: f64 = 15.0;
const SKIPPING: usize = 3;

/// Rows together whose cells are further from the model than the limit, but go smoothly.
#[derive(Clone, Copy, Debug)]
pub struct Wander {
    pub column: usize,
    pub rows: (usize, usize),
    /// In units of the last place.
    pub greatest: f64,
}

/// Follows the errors along some cells, each with its departure, from those that are `sound`.
fn follow<'a>(cells: impl Iterator<Item = &'a mut (Cell, f64)>, is_sound: impl Fn(&Cell) -> bool) {
    let (mut last, mut slope) = (None::<(usize, f64)>, 0.0);
    for (cell, departure) in cells {
        let from_last = last.map(|(row, last)| (cell.row.abs_diff(row).max(1) as f64, *departure - last));
        let is_smooth =
            |(rows, change): (f64, f64)| change.abs().min((change - slope * rows).abs()) <= TURN * rows.min(5.0);
        cell.wanders |= departure.abs() <= FURTHEST && from_last.is_some_and(is_smooth);
        if cell.wanders || is_sound(cell) {
            (last, slope) = (Some((cell.row, *departure)), from_last.map_or(0.0, |(rows, change)| change / rows));
        }
    }
}

/// Marks the cells whose departures the book itself may have. Those within `reach` are taken to be sound.
pub fn mark(column: &mut Column, reach: f64) {
    column.cells.iter_mut().for_each(|cell| cell.wanders = false);
    if !column.is_unseen() {
        return;
    }
    let near: Vec<f64> =
        column.cells.iter().map(|cell| column.stray(cell)).filter(|&own| own <= column.leeway).collect();
    let is_by_hand = 20 * near.iter().filter(|&&own| own > 0.0).count() > near.len() || reach > column.limit;
    for pass in column.passes() {
        let with_departure = |cell: &Cell| (*cell, column.departure(cell, &column.exemplars[0]));
        let mut cells: Vec<(Cell, f64)> = column.cells[pass.clone()].iter().map(with_departure).collect();
        follow(cells.iter_mut(), |cell| column.stray(cell) <= reach);
        follow(cells.iter_mut().rev(), |cell| column.stray(cell) <= reach);
        // A cell that strays alone is a slip, however little.
        let is_shared = |at: usize| {
            let beside = [at.wrapping_sub(1), at + 1].into_iter().filter_map(|other| cells.get(other));
            beside.into_iter().any(|(cell, other)| (cell.wanders || other.abs() <= reach) && other / cells[at].1 >= 0.3)
        };
        let is_sudden = |at: usize| column.step >= SKIPPING && cells[at].1.abs() <= ORDINARY;
        let marks: Vec<bool> =
            (0..cells.len()).map(|at| is_by_hand && (cells[at].0.wanders && is_shared(at) || is_sudden(at))).collect();
        column.cells[pass].iter_mut().zip(marks).for_each(|(cell, wanders)| cell.wanders = wanders);
    }
}

/// Whether the departures jump at either end of some cells, as they do where a run of moved rows begins.
pub fn is_abrupt(column: &Column, cells: &Range<usize>) -> bool {
    let departure = |at: usize| Some(column.departure(column.cells.get(at)?, &column.exemplars[0]));
    let jump = |after: usize| Some((departure(after)? - departure(after.checked_sub(1)?)?).abs());
    [cells.start, cells.end].into_iter().filter_map(jump).any(|own| own > TURN * column.step as f64)
}

/// Those of a column that pass only because they wander.
pub fn all(column: &Column) -> Vec<Wander> {
    let is_excused = |at: usize| column.stray(&column.cells[at]) > column.limit && !column.is_spoiled(at);
    let excused: Vec<usize> = (0..column.cells.len()).filter(|&at| is_excused(at)).collect();
    let wander = |run: &[usize]| Wander {
        column: column.at,
        rows: (column.cells[run[0]].row, column.cells[run[run.len() - 1]].row),
        greatest: run.iter().map(|&at| column.stray(&column.cells[at])).fold(0.0, f64::max),
    };
    excused
        .chunk_by(|&one, &next| next == one + 1 && column.cells[one].pass == column.cells[next].pass)
        .map(wander)
        .collect()
}
