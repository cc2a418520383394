//! Which row of the exemplar does each cell hold?
//!
//! A cell costs more the further it is from its source, up to the cost of a slip, and each change of source pays a
//! toll. The cheapest path down the column is found by Viterbi's method, in time proportional to its length.

use std::{cmp::Reverse, collections::BTreeMap, ops::Range};

use super::{
    column::{Cell, Column, Exemplar, LEEWAY, spread},
    wander,
};

/// The cost of a cell that its source does not explain.
const SLIP: f64 = 8.0;
/// Into a run and out again costs more than one slip, and less than two.
const TOLL: f64 = 5.5;
/// A run in which no cell would be an outlier by itself needs this many that differ from their own rows.
const FAINTEST: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    Own,
    /// The row `by` rows further on in the table; or only one `place` of it, counted from the degrees.
    Moved {
        by: isize,
        place: Option<u8>,
    },
    /// The copy's own cell before.
    Ditto,
}

impl Source {
    const fn moved(by: isize) -> Self {
        Self::Moved { by, place: None }
    }

    /// The rarer the slip, the more it must explain.
    fn toll(self, step: usize) -> f64 {
        match self {
            Self::Own => TOLL,
            Self::Moved { by, place: None } if by.unsigned_abs() <= 3 * step => TOLL + 0.01 * by.abs() as f64,
            _ => TOLL + 3.0,
        }
    }
}

/// The sexagesimal places after the point; none in a decimal copy.
fn places(column: &Column) -> u8 {
    (1..=4).find(|&places| (column.unit * 60_f64.powi(places.into()) - 1.0).abs() < 1e-6).unwrap_or(0)
}

/// `own`, with one place taken from `other`.
fn spliced(column: &Column, own: f64, other: f64, place: u8) -> f64 {
    let worth = (1.0 / column.unit).round() as i64 / 60_i64.pow(place.into());
    let digit = |figure: f64| if place == 0 { figure.abs() as i64 / worth } else { figure.abs() as i64 / worth % 60 };
    (own.abs() + ((digit(other) - digit(own)) * worth) as f64).copysign(own)
}

/// How far a cell is from what a source would put there.
pub fn miss(column: &Column, at: usize, source: Source) -> f64 {
    let (cell, exemplar) = (&column.cells[at], &column.exemplars[0]);
    let figure = |by| column.figure(exemplar, cell.row, by);
    let expected = match source {
        Source::Own => return column.departure(cell, exemplar).abs(),
        Source::Moved { by, place: None } => figure(by),
        Source::Moved { by, place: Some(place) } => {
            figure(0).zip(figure(by)).map(|(own, other)| spliced(column, own, other, place))
        }
        Source::Ditto => {
            let before = column.cells[..at].last().filter(|before| before.pass == cell.pass);
            before.map(|before| before.figure).filter(|&before| before == cell.figure)
        }
    };
    expected.map_or(f64::INFINITY, |expected| column.shortest(cell.figure - expected).abs())
}

fn cost_of(miss: f64, limit: f64) -> f64 {
    SLIP.min(7.5 * miss / limit)
}

fn cost(column: &Column, at: usize, source: Source) -> f64 {
    // A cell that follows another exemplar is sound, but speaks less for this one.
    let miss = match source {
        Source::Own => miss(column, at, source).min(column.stray(&column.cells[at]) + column.limit / 2.0),
        _ => miss(column, at, source),
    };
    cost_of(miss, column.limit)
}

/// What a column would cost beside an exemplar, roughly: each cell may be its neighbour's, at a price.
pub fn rough_cost(column: &Column, exemplar: &Exemplar) -> f64 {
    let cost = |cell: &Cell| {
        let beside = |lines: isize| {
            let figure = column.figure(exemplar, cell.row, lines * column.step as isize);
            figure.map_or(SLIP, |figure| cost_of(column.shortest(cell.figure - figure).abs(), LEEWAY))
        };
        let own = beside(0);
        if own <= 2.0 { own } else { [-2, -1, 1, 2].map(|lines| beside(lines) + 2.0).into_iter().fold(own, f64::min) }
    };
    spread(&column.cells, 400).map(cost).sum()
}

/// What a column costs as it is aligned: its cells, and the tolls into each run and out of it.
pub fn aligned_cost(column: &Column) -> f64 {
    let cells = column.cells.iter().enumerate().map(|(at, cell)| cost_of(miss(column, at, cell.source), LEEWAY));
    let runs = column.displaced().into_iter().map(|run| column.cells[run.start].source.toll(column.step) + TOLL);
    cells.chain(runs).sum()
}

/// The distances at which the exemplar most often has the very figure of a cell that strays.
fn far_moves(column: &Column) -> Vec<isize> {
    let mut rows: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
    for row in 0..column.table.rows() {
        let figure = column.figure(&column.exemplars[0], row, 0);
        figure.into_iter().for_each(|figure| rows.entry(figure as i64).or_default().push(row));
    }
    let mut votes: BTreeMap<isize, usize> = BTreeMap::new();
    for cell in column.cells.iter().filter(|cell| column.stray(cell) > column.limit) {
        for &row in rows.get(&(cell.figure as i64)).into_iter().flatten().take(8) {
            *votes.entry(row as isize - cell.row as isize).or_default() += 1;
        }
    }
    let mut moves: Vec<_> = votes.into_iter().filter(|&(_, votes)| votes >= 3).collect();
    moves.sort_by_key(|&(by, votes)| (Reverse(votes), by.abs()));
    moves.into_iter().take(6).map(|(by, _)| by).collect()
}

/// The sources worth trying, the cell's own row first. They are fewer than 64.
fn sources(column: &Column) -> Vec<Source> {
    let lines = |most: isize, step: usize| (1..=most).flat_map(move |by| [by * step as isize, -by * step as isize]);
    let moves = lines(5, column.step).chain(lines(2, 1)).chain(far_moves(column));
    let mut sources: Vec<Source> = [Source::Own, Source::Ditto].into_iter().chain(moves.map(Source::moved)).collect();
    for place in (0..=places(column)).filter(|_| places(column) > 0) {
        sources.extend(lines(3, column.step).map(|by| Source::Moved { by, place: Some(place) }));
    }
    sources.sort_unstable();
    sources.dedup();
    sources
}

fn cheapest(costs: &[f64]) -> usize {
    (1..costs.len()).fold(0, |best, at| if costs[at] < costs[best] { at } else { best })
}

fn trace(column: &mut Column, pass: Range<usize>, sources: &[Source]) {
    let tolls: Vec<f64> = sources.iter().map(|source| source.toll(column.step)).collect();
    let mut costs = tolls.clone();
    costs[0] = 0.0;
    // For each cell: the cheapest source of the cell before, and a bit for each source that is best reached from it.
    let mut turns: Vec<(usize, u64)> = Vec::with_capacity(pass.len());
    for at in pass.clone() {
        let (from, mut turned) = (cheapest(&costs), 0);
        let least = costs[from];
        for (index, own) in costs.iter_mut().enumerate() {
            if least + tolls[index] < *own {
                (*own, turned) = (least + tolls[index], turned | 1 << index);
            }
            // Where the column stands still, a run is no longer than it need be.
            *own += cost(column, at, sources[index]) + if index == 0 { 0.0 } else { 0.001 };
        }
        turns.push((from, turned));
    }
    let mut index = cheapest(&costs);
    for (at, (from, turned)) in pass.zip(turns).rev() {
        column.cells[at].source = sources[index];
        index = if turned >> index & 1 == 1 { from } else { index };
    }
}

/// Whether the cells that are in place and sound agree with the exemplar to the unit, 19 times in 20.
fn is_exact(column: &Column) -> bool {
    let strays = column.cells.iter().filter(|cell| cell.source == Source::Own).map(|cell| column.stray(cell));
    let sound = strays.filter(|&stray| stray <= column.limit);
    sound.clone().filter(|&stray| stray > 0.0).count() * 20 <= sound.count()
}

/// In a slow column, a stretch that is a unit too high looks like a move. It is one only if all else is exact.
fn drop_faint_runs(column: &mut Column) {
    let is_exact = is_exact(column);
    for run in column.displaced() {
        let displaced = run.clone().filter(|&at| column.is_displaced(at));
        let misses: f64 = run.clone().map(|at| miss(column, at, column.cells[at].source)).sum();
        // Cells that wander make a run only if it begins or ends with a jump, and gives them to about a unit.
        let is_abrupt = wander::is_abrupt(column, &run) && misses <= run.len() as f64;
        let is_plain = |cell: &Cell| column.stray(cell) > column.limit && (is_abrupt || !cell.wanders);
        let plain = displaced.clone().filter(|&at| is_plain(&column.cells[at])).count();
        let is_faithful = is_exact && run.clone().all(|at| miss(column, at, column.cells[at].source) == 0.0);
        let count = displaced.count();
        if !(plain >= 2 || is_faithful && (count >= FAINTEST || plain == 1 && count >= 2)) {
            column.cells[run].iter_mut().for_each(|cell| cell.source = Source::Own);
        }
    }
}

fn trace_all(column: &mut Column, sources: &[Source]) {
    wander::mark(column, if column.is_loose { wander::ORDINARY.max(column.limit) } else { column.limit });
    for pass in column.passes() {
        if pass.len() > 1 && pass.clone().any(|at| miss(column, at, Source::Own) > 0.0) {
            trace(column, pass, sources);
        }
    }
    drop_faint_runs(column);
}

/// Gives each cell its source, and the column its limit.
pub fn align(column: &mut Column) {
    if column.cells.iter().all(|cell| column.stray(cell) == 0.0) {
        return;
    }
    column.limit = column.first_limit();
    let sources = sources(column);
    trace_all(column, &sources);
    let limit = column.settled_limit();
    if limit != column.limit {
        column.limit = limit;
        trace_all(column, &sources);
    }
    // A lone cell that is its neighbour's makes a run if other columns of its line are so too.
    for at in 0..column.cells.len() {
        if column.cells[at].source == Source::Own && column.is_astray(&column.cells[at]) {
            let neighbours = [-1, 1].map(|lines| Source::moved(lines * column.step as isize));
            let source = neighbours.into_iter().find(|&source| miss(column, at, source) == 0.0);
            column.cells[at].source = source.unwrap_or(Source::Own);
        }
    }
}

/// Whole lines move more often than one column does. So a run that is plain in one column is tried in the others, where
/// it may be too faint to be seen alone.
pub fn carry_across(columns: &mut [Column]) {
    let mut runs = Vec::new();
    for column in columns.iter() {
        for run in column.displaced().into_iter().filter(|run| run.len() >= 2) {
            let (first, last) = (column.cells[run.start], column.cells[run.end - 1]);
            if matches!(first.source, Source::Moved { place: None, .. }) {
                runs.push((run.filter(|&at| column.is_displaced(at)).count(), first, last.row));
            }
        }
    }
    // The plainest run has the last word.
    runs.sort_by_key(|&(count, ..)| count);
    for column in columns.iter_mut().filter(|column| column.limit <= LEEWAY) {
        for &(_, Cell { pass, row, source, .. }, last) in &runs {
            let run = column.between(pass, row, last);
            let total = |source: &dyn Fn(usize) -> Source| run.clone().map(|at| cost(column, at, source(at))).sum();
            let [moved, own, aligned]: [f64; 3] =
                [total(&|_| source), total(&|_| Source::Own), total(&|at| column.cells[at].source)];
            if 4.0 * moved < own && moved <= aligned {
                column.cells[run].iter_mut().for_each(|cell| cell.source = source);
            }
        }
    }
}
