//! One column of a copy, beside the exemplars that it may be from. Figures are in units of the copy's last place.

use std::{collections::BTreeMap, ops::Range};

use super::{
    align::{self, Source},
    wander::ORDINARY,
};
use crate::{
    research::fitting::{
        errors::{Scatter, limit_of_sound, of_rounding},
        quantile,
        solver::{Condition, Problem},
    },
    sexagesimal::Ratio,
    source::copy::Transcription,
    table::{Edition, Fold, Rows, Symmetry, Table},
};

/// A table worked by hand may be this far from its model, however well the rest of the column agrees.
pub const LEEWAY: f64 = 2.5;
/// No column's own scatter excuses a greater stray.
const WIDEST: f64 = 30.0;
/// What is expected of a column's scatter, in units of the last place.
pub const SCATTER: Scatter = Scatter { usual: 0.3, most: WIDEST / 4.0 };
/// The share of a column that must agree with the table: a little under the half that slips may leave.
pub const ENOUGH: f64 = 0.4;

#[derive(Clone, Copy, Debug)]
pub struct Cell {
    /// Its place among the transcription's cells.
    pub index: usize,
    pub line: usize,
    pub row: usize,
    /// How many times the file has given this row before.
    pub pass: usize,
    pub figure: f64,
    pub overruns: bool,
    pub source: Source,
    /// Whether its departure may be the book's own.
    pub wanders: bool,
}

/// A column that the copyist may have had before him, to the copy's last place.
pub struct Exemplar {
    figures: Vec<f64>,
    /// Whether the further places are dropped, not rounded.
    pub is_cut: bool,
    pub is_fitted: bool,
}

pub struct Column {
    pub table: &'static Table,
    pub at: usize,
    /// The worth of the last place.
    pub unit: f64,
    /// The readable cells, by pass and then by row.
    pub cells: Vec<Cell>,
    /// The commonest number of the table's rows from one of the copy's to the next.
    pub step: usize,
    /// The likeliest is first.
    pub exemplars: Vec<Exemplar>,
    /// How far a sound cell may stray.
    pub limit: f64,
    /// The least and the greatest that the limit may be.
    pub leeway: f64,
    widest: f64,
    pub fits: bool,
    /// Whether it fits only as the hand work of a book that we lack may.
    pub is_loose: bool,
}

/// No more than `count` items, evenly spread.
pub fn spread<T>(items: &[T], count: usize) -> impl Iterator<Item = &T> + Clone {
    let count = count.min(items.len());
    (0..count).map(move |index| &items[(2 * index + 1) * items.len() / (2 * count)])
}

/// The worth of the last place that the table gives in a column.
pub fn last_place(table: &Table, column: usize) -> f64 {
    table.headings[column].last_place()
}

/// A recomputed table, and then the printed one if we have it.
pub fn editions(table: &'static Table) -> impl Iterator<Item = &'static Table> {
    let printed = table.canon.layout.transcription.map(|_| table.canon.table(Edition::Printed));
    [table].into_iter().chain(printed)
}

/// A whole number of units. The hair's breadth keeps a half or a whole from falling short in binary.
pub fn to_last_place(units: f64, is_cut: bool) -> f64 {
    (units.abs() + if is_cut { 1e-5 } else { 0.5 + 1e-5 }).floor().copysign(units)
}

/// The row that an argument enters without interpolation, and the sign that the cell then takes.
pub fn entered(table: &Table, column: usize, argument: Ratio) -> Option<(usize, f64)> {
    let Rows::Scaled { scale, fold, .. } = table.canon.layout.rows else { return None };
    let symmetry = table.headings[column].symmetry;
    let (argument, is_opposite) = match fold {
        _ if (scale.first..=scale.last()).contains(&argument) => (argument, false),
        Fold::None => return None,
        Fold::Circle => (argument.modulo(Ratio::whole(360)), false),
        Fold::Mirror(period) => {
            let (period, within) = (period.cast(), argument.modulo(period.cast()));
            let (upwards, turns) = (within * 2 > period, argument.fourths().div_euclid(period.fourths()));
            let is_opposite = match symmetry {
                Symmetry::Even => false,
                Symmetry::Odd => upwards,
                Symmetry::Alternating => turns % 2 != 0,
            };
            (if upwards { period - within } else { within }, is_opposite)
        }
    };
    let row = scale.row_of(argument)?;
    Some((row, if is_opposite { -1.0 } else { 1.0 }))
}

/// The row `by` rows on, and its sign. Past its ends a table goes on as it is entered.
pub fn row_beyond(table: &Table, column: usize, row: usize, by: isize) -> Option<(usize, f64)> {
    match row.checked_add_signed(by).filter(|&row| row < table.rows()) {
        Some(row) => Some((row, 1.0)),
        None => table.scale().and_then(|scale| entered(table, column, scale.beyond(row as i64 + by as i64))),
    }
}

fn commonest_step(cells: &[Cell]) -> usize {
    let mut counts = BTreeMap::new();
    for pair in cells.windows(2).filter(|pair| pair[1].pass == 0) {
        *counts.entry(pair[1].row - pair[0].row).or_insert(0) += 1;
    }
    counts.into_iter().rev().max_by_key(|&(_, count)| count).map_or(1, |(step, _)| step)
}

/// The least and the greatest limit of a column. One of counts, such as weekdays, has no rounding to excuse; and scatter
/// that is over a tenth of a column's range would excuse any figure.
fn bounds(table: &Table, at: usize, unit: f64) -> (f64, f64) {
    let ours = table.parameter().map_or(1.0, |(_, ours)| ours);
    let cells = (0..table.rows()).map(|row| table.cell(row, at).to_f64() / unit);
    let is_exact = |(row, cell): (usize, f64)| (table.model(row, at, ours) / unit - cell.round()).abs() < 1e-6;
    let range = cells.clone().fold(f64::MIN, f64::max) - cells.clone().fold(f64::MAX, f64::min);
    if cells.enumerate().all(is_exact) { (0.5, 0.5) } else { (LEEWAY, (range / 10.0).clamp(LEEWAY, WIDEST)) }
}

impl Column {
    /// Those that have a readable cell.
    pub fn all(table: &'static Table, copy: &Transcription) -> Vec<Self> {
        let mut passes = vec![0; table.rows() * table.columns()];
        let mut columns = vec![Vec::new(); table.columns()];
        for (index, cell) in copy.cells.iter().enumerate() {
            let pass = &mut passes[cell.row * table.columns() + cell.column];
            columns[cell.column].extend(cell.figure.map(|figure| Cell {
                index,
                line: cell.line,
                row: cell.row,
                pass: *pass,
                figure: figure.to_f64(),
                overruns: copy.overruns.contains_key(&index),
                source: Source::Own,
                wanders: false,
            }));
            *pass += 1;
        }
        let copied = columns.into_iter().enumerate().filter(|(_, cells)| !cells.is_empty());
        copied.map(|(at, cells)| Self::new(table, at, cells, copy)).collect()
    }

    fn new(table: &'static Table, at: usize, mut cells: Vec<Cell>, copy: &Transcription) -> Self {
        // A copy to the minute is judged to the minute. Its finer cells tell, for a round figure may be written short.
        let precisions = cells.iter().filter(|cell| cell.figure != 0.0).map(|cell| copy.cells[cell.index].precision);
        let finest = cells.iter().map(|cell| copy.cells[cell.index].precision).fold(f64::INFINITY, f64::min);
        let unit = quantile(precisions, 0.1).max(finest).max(last_place(table, at));
        cells.iter_mut().for_each(|cell| cell.figure = to_last_place(cell.figure / unit, false));
        cells.sort_by_key(|cell| (cell.pass, cell.row));
        let step = commonest_step(&cells);
        let (leeway, widest) = bounds(table, at, unit);
        let (exemplars, limit) = (Vec::new(), leeway);
        let mut column =
            Self { table, at, unit, cells, step, exemplars, limit, leeway, widest, fits: true, is_loose: false };
        let mut exemplars = Vec::new();
        for is_cut in [false, true].into_iter().filter(|&is_cut| !is_cut || column.is_coarse()) {
            for edition in editions(table) {
                exemplars.push(column.exemplar(|row| edition.cell(row, at).to_f64(), is_cut, false));
            }
        }
        exemplars.sort_by_cached_key(|exemplar| align::rough_cost(&column, exemplar) as u64);
        let is_cut = exemplars[0].is_cut;
        column.exemplars = exemplars.into_iter().filter(|exemplar| exemplar.is_cut == is_cut).collect();
        column
    }

    pub fn exemplar(&self, cell: impl Fn(usize) -> f64, is_cut: bool, is_fitted: bool) -> Exemplar {
        let figures = (0..self.table.rows()).map(|row| to_last_place(cell(row) / self.unit, is_cut)).collect();
        Exemplar { figures, is_cut, is_fitted }
    }

    /// Whether the copy has fewer places than the table.
    fn is_coarse(&self) -> bool {
        self.unit > 1.5 * last_place(self.table, self.at)
    }

    /// How near a cell must be to speak for the table. Dropping places hides the errors of hand work.
    pub fn nearness(&self) -> f64 {
        if self.is_coarse() { self.leeway.min(1.5) } else { self.leeway }
    }

    pub fn follows_parameter(&self) -> bool {
        self.fits && self.exemplars[0].is_fitted
    }

    /// A difference, the shorter way round if the column goes round.
    pub fn shortest(&self, difference: f64) -> f64 {
        let circle = 360.0 / self.unit;
        match difference.abs() * 2.0 > circle && self.table.headings[self.at].unit.is_circular() {
            true => difference - (difference / circle).round() * circle,
            false => difference,
        }
    }

    /// What an exemplar has `by` rows on from `row`.
    pub fn figure(&self, exemplar: &Exemplar, row: usize, by: isize) -> Option<f64> {
        row_beyond(self.table, self.at, row, by).map(|(row, sign)| sign * exemplar.figures[row])
    }

    /// A cell less what an exemplar has in its row.
    pub fn departure(&self, cell: &Cell, exemplar: &Exemplar) -> f64 {
        self.shortest(cell.figure - exemplar.figures[cell.row])
    }

    /// From the nearest exemplar, so that neither the book's own error nor its correction is a slip. A column on
    /// another parameter has that exemplar alone.
    pub fn stray(&self, cell: &Cell) -> f64 {
        let count = if self.exemplars[0].is_fitted { 1 } else { self.exemplars.len() };
        self.exemplars[..count]
            .iter()
            .map(|exemplar| self.departure(cell, exemplar).abs())
            .fold(f64::INFINITY, f64::min)
    }

    /// The cells of each pass, as ranges of `cells`.
    pub fn passes(&self) -> Vec<Range<usize>> {
        self.stretches(|a, b| a.pass == b.pass)
    }

    /// The stretches of neighbours that have one source, other than their own rows.
    pub fn displaced(&self) -> Vec<Range<usize>> {
        let mut stretches = self.stretches(|a, b| (a.pass, a.source) == (b.pass, b.source));
        stretches.retain(|stretch| self.cells[stretch.start].source != Source::Own);
        stretches
    }

    fn stretches(&self, together: fn(&Cell, &Cell) -> bool) -> Vec<Range<usize>> {
        let mut end = 0;
        let range = |chunk: &[Cell]| {
            end += chunk.len();
            end - chunk.len()..end
        };
        self.cells.chunk_by(together).map(range).collect()
    }

    /// The cells of a pass from the row `first` to the row `last`.
    pub fn between(&self, pass: usize, first: usize, last: usize) -> Range<usize> {
        let before = |row| self.cells.partition_point(|cell| (cell.pass, cell.row) < (pass, row));
        before(first)..before(last + 1)
    }

    /// Whether a cell is nearer to the source that alignment gives it than to its own row.
    pub fn is_displaced(&self, at: usize) -> bool {
        let source = self.cells[at].source;
        source != Source::Own && {
            let miss = align::miss(self, at, source);
            miss <= self.limit && miss < align::miss(self, at, Source::Own)
        }
    }

    /// Whether a cell is further from its own row than scatter, or the book's own error, would put it.
    pub fn is_astray(&self, cell: &Cell) -> bool {
        self.stray(cell) > self.limit && !cell.wanders
    }

    /// Whether the book's own cells are unknown to us, and may have errors that the copy shows.
    pub fn is_unseen(&self) -> bool {
        let is_unprinted = self.table.canon.layout.transcription.is_none() || self.exemplars[0].is_fitted;
        is_unprinted && !self.is_coarse() && self.cells.len() >= 4 && self.leeway >= LEEWAY
    }

    pub fn is_spoiled(&self, at: usize) -> bool {
        self.cells[at].overruns || self.is_astray(&self.cells[at]) || self.is_displaced(at)
    }

    pub fn sound_cells(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().enumerate().filter(|&(at, _)| !self.is_spoiled(at)).map(|(_, cell)| cell)
    }

    /// The limit before alignment, from the nearest cells alone: half of the others may be spoiled.
    pub fn first_limit(&self) -> f64 {
        let near = self.usual_stray(ENOUGH);
        let tells = (near <= LEEWAY || self.is_loose) && self.cells.len() >= 4;
        if tells { (6.0 * near).clamp(self.leeway, self.widest) } else { self.leeway }
    }

    /// The stray that `share` of the cells do not exceed.
    pub fn usual_stray(&self, share: f64) -> f64 {
        quantile(self.cells.iter().map(|cell| self.stray(cell)), share)
    }

    /// Whether the book itself may be this far from its model: most cells wander, or are near to the table's and by far
    /// less than a hundredth of their figures.
    pub fn may_be_hand_work(&self) -> bool {
        let (near, size) = (self.usual_stray(ENOUGH), quantile(self.cells.iter().map(|cell| cell.figure.abs()), 0.5));
        let smooth = self.cells.iter().filter(|cell| cell.wanders || self.stray(cell) <= self.leeway).count();
        let is_near = near > LEEWAY && near <= ORDINARY.min(self.widest / 2.0).min(size / 100.0);
        self.is_unseen() && (is_near || 5 * smooth >= 4 * self.cells.len())
    }

    /// The limit after alignment, by the scatter of the cells about their sources.
    pub fn settled_limit(&self) -> f64 {
        let miss = |(at, cell): (usize, &Cell)| align::miss(self, at, cell.source).min(self.stray(cell));
        let misses: Vec<f64> =
            self.cells.iter().enumerate().map(miss).filter(|&miss| miss <= 2.0 * self.limit).collect();
        let condition = |&stray: &f64| Condition { stray, slopes: Vec::new(), last_place: 1.0, doubt: 0.0, column: 0 };
        let conditions: Vec<Condition> = spread(&misses, 400).map(condition).collect();
        // Too few cells tell nothing of their column.
        let solution = (misses.len() >= 4)
            .then(|| Problem { conditions: &conditions, sizes: &[], scatter: SCATTER, worths: &[] }.solve());
        let limit = solution.flatten().map_or(0.0, |own| limit_of_sound(of_rounding(1.0) + own.scatters[0].powi(2)));
        limit.clamp(self.leeway, self.widest)
    }

    /// Whether nearly every cell is off by one and the same amount, which no rounding does.
    fn is_offset(&self) -> bool {
        let departures = self.cells.iter().map(|cell| self.departure(cell, &self.exemplars[0]));
        let (usual, count) = (quantile(departures.clone(), 0.5), self.cells.len());
        let is_flat = self.cells.iter().all(|cell| (cell.figure - self.cells[0].figure).abs() <= LEEWAY);
        usual != 0.0 && count >= 10 && !is_flat && departures.filter(|&own| own == usual).count() * 20 >= count * 19
    }

    /// The share of the cells that stand in the `runs` longest runs of moved rows.
    fn share_moved(&self, runs: usize) -> f64 {
        let mut counts = BTreeMap::new();
        for (at, cell) in self.cells.iter().enumerate() {
            if matches!(cell.source, Source::Moved { .. }) && align::miss(self, at, cell.source) <= self.nearness() {
                *counts.entry(cell.source).or_insert(0) += 1;
            }
        }
        let mut counts: Vec<usize> = counts.into_values().collect();
        counts.sort_unstable();
        counts.iter().rev().take(runs).sum::<usize>() as f64 / self.cells.len() as f64
    }

    /// The share that speaks for the table. Moved rows do, if some are in place and a few runs account for the rest.
    pub fn share_that_fits(&self) -> f64 {
        if self.is_offset() {
            return 0.0;
        }
        // A nought is a nought in any unit.
        let telling = self.cells.iter().filter(|cell| cell.figure != 0.0 || self.stray(cell) != 0.0);
        let is_near = |cell: &&Cell| self.stray(cell) <= self.nearness();
        let in_place = self.cells.iter().filter(is_near).filter(|cell| cell.source == Source::Own).count();
        let explained = in_place as f64 / self.cells.len() as f64 + self.share_moved(3);
        match telling.clone().count() {
            0 => 1.0,
            _ if in_place >= 2 && explained >= 0.8 => explained,
            _ if in_place < 2 && self.share_moved(1) >= 0.8 => 0.0,
            count => telling.filter(is_near).count() as f64 / count as f64,
        }
    }

    /// The scatter of a column that mostly strays excuses nothing, and its runs are chance unless one fills it.
    pub fn distrust(&mut self) {
        if self.share_moved(1) < 0.8 {
            self.cells.iter_mut().for_each(|cell| cell.source = Source::Own);
        }
        self.limit = if self.is_offset() { 0.5 } else { self.nearness() };
    }
}
