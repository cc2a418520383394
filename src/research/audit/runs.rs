//! Naming what the alignment finds: rows moved, repeated and left out.

use std::{cmp::Reverse, collections::HashMap, ops::Range};

use super::{
    align::Source,
    column::{Cell, Column},
};
use crate::source::copy::{CopiedCell, Transcription};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RunFault {
    /// The figures of these rows are nowhere in the copy.
    LeftOut,
    /// The figures of these rows stand twice.
    Repeated,
    /// One figure is repeated through all these rows.
    Stuck,
    /// Each row holds the figure, or one `place` of the figure, that the table has `by` rows further on.
    Moved { by: isize, place: Option<u8>, is_up: bool },
}

impl RunFault {
    pub fn id(self) -> &'static str {
        match self {
            Self::LeftOut => "left out",
            Self::Repeated | Self::Stuck => "repeated",
            Self::Moved { .. } => "moved",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Run {
    /// The line of the file where it begins.
    pub line: usize,
    pub fault: RunFault,
    /// The first and last of its rows, in the table's order.
    pub rows: (usize, usize),
    pub columns: Vec<usize>,
    /// How many cells it spoils. Those of a skip or a repetition are counted with the rows that it moves.
    pub cells: usize,
}

/// What one column has of a run.
struct Strand<'a> {
    column: &'a Column,
    cells: Range<usize>,
    spoiled: usize,
    /// How many moved cells of the column hold each row, by pass and row.
    arrivals: &'a HashMap<(usize, usize), usize>,
}

/// The row whose whole figure a cell holds, if it is another's.
fn held(cell: &Cell) -> Option<usize> {
    match cell.source {
        Source::Moved { by, place: None } => cell.row.checked_add_signed(by),
        _ => None,
    }
}

fn run_of(fault: RunFault, cells: &[&Cell], columns: &[usize], spoiled: usize) -> Option<Run> {
    let (line, rows) = (cells.iter().map(|cell| cell.line).min()?, (cells.first()?.row, cells.last()?.row));
    Some(Run { line, fault, rows, columns: columns.to_vec(), cells: spoiled })
}

impl Strand<'_> {
    fn first(&self) -> &Cell {
        &self.column.cells[self.cells.start]
    }

    fn last(&self) -> &Cell {
        &self.column.cells[self.cells.end - 1]
    }

    fn pass(&self) -> &[Cell] {
        &self.column.cells[self.column.between(self.first().pass, 0, self.column.table.rows())]
    }

    /// Whether the file runs down the table here, and not up it from the foot.
    fn runs_down(&self) -> bool {
        let cells = if self.cells.len() > 1 { &self.column.cells[self.cells.clone()] } else { self.pass() };
        cells.windows(2).map(|pair| pair[1].line.cmp(&pair[0].line) as isize).sum::<isize>() >= 0
    }

    /// The rows that the move leaves out, and those that it makes stand twice.
    fn ends(&self, columns: &[usize]) -> impl Iterator<Item = Run> + use<> {
        let (cells, pass) = (&self.column.cells[self.cells.clone()], self.pass());
        let arrivals = |cell: &Cell| self.arrivals.get(&(cell.pass, cell.row)).copied().unwrap_or(0);
        let mut lost: Vec<&Cell> = cells.iter().filter(|cell| arrivals(cell) == 0).collect();
        // Rows that are pushed off the end of the copy were never reached.
        let end = if self.runs_down() { pass.last() } else { pass.first() };
        if lost.iter().any(|cell| Some(cell.index) == end.map(|end| end.index)) {
            lost.clear();
        }
        let holders = cells.iter().filter_map(|cell| pass.binary_search_by_key(&held(cell)?, |own| own.row).ok());
        let stands_twice = |cell: &&Cell| arrivals(cell) + usize::from(held(cell).is_none()) > 1;
        let twice: Vec<&Cell> = holders.map(|at| &pass[at]).filter(stands_twice).collect();
        [run_of(RunFault::LeftOut, &lost, columns, 0), run_of(RunFault::Repeated, &twice, columns, 0)]
            .into_iter()
            .flatten()
    }
}

/// The runs that strands of one source make, side by side.
fn named(strands: &[Strand]) -> Vec<Run> {
    let spoiled = strands.iter().map(|strand| strand.spoiled).sum();
    let plainest = strands.iter().min_by_key(|strand| Reverse(strand.spoiled));
    let Some(plainest) = plainest.filter(|_| spoiled >= 2) else { return Vec::new() };
    let mut columns: Vec<usize> = strands.iter().map(|strand| strand.column.at).collect();
    columns.sort_unstable();
    columns.dedup();
    let mut bounds: Vec<&Cell> = strands.iter().flat_map(|strand| [strand.first(), strand.last()]).collect();
    let fault = match plainest.first().source {
        Source::Moved { by, place } => RunFault::Moved { by, place, is_up: (by > 0) == plainest.runs_down() },
        _ => {
            bounds.extend(plainest.column.cells[..plainest.cells.start].last());
            RunFault::Stuck
        }
    };
    bounds.sort_by_key(|cell| cell.row);
    let is_by_lines =
        matches!(fault, RunFault::Moved { by, place: None, .. } if by % plainest.column.step as isize == 0);
    let ends = (is_by_lines && plainest.column.fits).then(|| plainest.ends(&columns));
    run_of(fault, &bounds, &columns, spoiled).into_iter().chain(ends.into_iter().flatten()).collect()
}

fn of_figures(columns: &[Column]) -> Vec<Run> {
    let arrivals = |column: &Column| {
        let mut arrivals = HashMap::new();
        for key in column.cells.iter().filter_map(|cell| Some((cell.pass, held(cell)?))) {
            *arrivals.entry(key).or_insert(0) += 1;
        }
        arrivals
    };
    let (arrivals, mut strands): (Vec<_>, _) = (columns.iter().map(arrivals).collect(), Vec::new());
    for (column, arrivals) in columns.iter().zip(&arrivals) {
        for cells in column.displaced() {
            let spoiled = cells.clone().filter(|&at| column.is_displaced(at)).count();
            strands.extend((spoiled > 0).then_some(Strand { column, cells, spoiled, arrivals }));
        }
    }
    let kind = |strand: &Strand| (strand.first().pass, strand.first().source);
    strands.sort_by_key(|strand| (kind(strand), strand.first().row));
    let (mut runs, mut rest) = (Vec::new(), &strands[..]);
    while let Some(first) = rest.first() {
        let mut reach = first.last().row;
        let overlaps = |strand: &&Strand| {
            let overlaps = kind(strand) == kind(first) && strand.first().row <= reach;
            reach = reach.max(strand.last().row);
            overlaps
        };
        let together;
        (together, rest) = rest.split_at(rest.iter().take_while(overlaps).count());
        runs.extend(named(together));
    }
    runs
}

/// Lines that are left out or repeated together with their arguments. These spoil no cell, and are named only where
/// the copy otherwise goes in even steps.
fn of_arguments(copy: &Transcription, columns: &[Column]) -> Vec<Run> {
    let Some(&Column { table, at, step, .. }) = columns.first() else { return Vec::new() };
    let mut cells: Vec<&CopiedCell> = copy.cells.iter().filter(|cell| cell.column == at).collect();
    cells.sort_by_key(|cell| cell.row);
    let uneven: Vec<_> = cells.windows(2).filter(|pair| pair[1].row - pair[0].row != step).collect();
    let all: Vec<usize> = columns.iter().map(|column| column.at).collect();
    let run = |pair: &[&CopiedCell]| {
        let (before, after) = (pair[0], pair[1]);
        let (gap, apart) = (after.row - before.row, after.line.abs_diff(before.line));
        // The books give the row that ends one sign again at the head of the next.
        let ends_a_sign = table.scale().is_some_and(|scale| scale.at(after.row).to_f64() % 30.0 == 0.0);
        let (fault, rows) = match gap {
            0 if apart == 1 && !ends_a_sign => (RunFault::Repeated, (after.row, after.row)),
            _ if gap % step == 0 && (2..=4).contains(&(gap / step)) => {
                (RunFault::LeftOut, (before.row + step, after.row - step))
            }
            _ => return None,
        };
        Some(Run { line: before.line.max(after.line), fault, rows, columns: all.clone(), cells: 0 })
    };
    if uneven.len() * 10 <= cells.len() { uneven.into_iter().filter_map(run).collect() } else { Vec::new() }
}

/// In the file's order.
pub fn all(copy: &Transcription, columns: &[Column]) -> Vec<Run> {
    let mut runs = of_figures(columns);
    runs.extend(of_arguments(copy, columns));
    runs.sort_unstable();
    runs.dedup();
    runs
}
