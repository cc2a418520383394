//! The table's main parameter, as a copy has it, with the others held to ours.

use std::ops::Range;

use super::{
    align::{Source, rough_cost},
    column::{Cell, Column, ENOUGH, Exemplar, LEEWAY, SCATTER, spread},
    wander::ORDINARY,
};
use crate::research::fitting::{
    quantile,
    solver::{Condition, Problem},
};

/// Another astronomer's parameter lies within these multiples of ours. Beyond them it stands for another unit or sign.
const PLAUSIBLE: Range<f64> = 0.55..1.8;
/// What another parameter must save of the cost of alignment: as much as four cells that are each a unit off.
pub const PRICE: f64 = 7.0;

/// Fewer cells than this fit no parameter.
pub const FEWEST: usize = 4;

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    pub name: &'static str,
    pub ours: f64,
    pub fitted: f64,
    /// One standard error.
    pub uncertainty: f64,
    /// Whether the copy is built on it, and not on ours.
    pub is_another: bool,
}

/// A cell that depends on the parameter.
#[derive(Clone, Copy)]
struct Witness<'a> {
    column: &'a Column,
    cell: &'a Cell,
    is_cut: bool,
    /// How many units the cell gains for a unit of the parameter, at our value.
    slope: f64,
}

impl<'a> Witness<'a> {
    fn of(column: &'a Column, cell: &'a Cell, ours: f64) -> Option<Self> {
        let witness = Self { column, cell, is_cut: column.exemplars[0].is_cut, slope: 0.0 };
        let (_, slope) = witness.at(ours);
        (slope.is_finite() && (slope * ours).abs() > 0.1).then_some(Self { slope, ..witness })
    }

    /// The cell less the model's. A figure that is cut stands for half a unit more.
    fn stray(&self, parameter: f64) -> f64 {
        let model = self.column.table.model(self.cell.row, self.column.at, parameter) / self.column.unit;
        self.column.shortest(self.cell.figure + if self.is_cut { 0.5_f64.copysign(model) } else { 0.0 } - model)
    }

    /// The stray and the slope.
    fn at(&self, parameter: f64) -> (f64, f64) {
        let (stray, nudge) = (self.stray(parameter), parameter.abs().max(1e-3) * 1e-8);
        (stray, self.column.shortest(stray - self.stray(parameter + nudge)) / nudge)
    }

    /// The parameter that would give this cell, by Newton's method.
    fn solved(&self, ours: f64) -> Option<f64> {
        (0..4).try_fold(ours, |parameter, _| {
            let (stray, slope) = self.at(parameter);
            Some(parameter + stray / slope).filter(|next| PLAUSIBLE.contains(&(next / ours)))
        })
    }
}

/// From each cell's stray and its slope: what to add to the parameter, and its standard error.
fn step(terms: impl Iterator<Item = (f64, f64)>, parameter: f64) -> Option<(f64, f64)> {
    let condition = |(stray, slope)| Condition { stray, slopes: vec![slope], last_place: 1.0, doubt: 0.0, column: 0 };
    let conditions: Vec<Condition> =
        terms.filter(|(stray, slope)| (stray + slope).is_finite()).map(condition).collect();
    let problem = Problem { conditions: &conditions, sizes: &[parameter.abs()], scatter: SCATTER, worths: &[] };
    (conditions.len() >= FEWEST).then(|| problem.solve()).flatten().map(|own| (own.values[0], own.standard_errors()[0]))
}

/// From `start`, over the cells that are near it: half of the others may be spoiled.
fn refined(witnesses: &[Witness], is_cut: bool, start: f64) -> Option<f64> {
    (0..2).try_fold(start, |parameter, _| {
        let terms: Vec<_> = witnesses.iter().map(|&own| Witness { is_cut, ..own }.at(parameter)).collect();
        let reach = (4.0 * quantile(terms.iter().map(|(stray, _)| stray.abs()), ENOUGH)).clamp(1.2, 4.0 * LEEWAY);
        Some(parameter + step(terms.into_iter().filter(|(stray, _)| stray.abs() <= reach), parameter)?.0)
    })
}

/// The parameter that most cells agree on, if they are rounded and if they are cut. Each of a few cells proposes one,
/// for no median is safe when half of them have moved the same way.
fn agreed(columns: &[Column], ours: f64) -> Option<[f64; 2]> {
    let mut witnesses = Vec::new();
    for column in columns {
        let cells = spread(&column.cells, 200_usize.div_ceil(columns.len()).max(24)).filter(|cell| !cell.overruns);
        witnesses.extend(cells.filter_map(|cell| Witness::of(column, cell, ours)));
    }
    let mut jury: Vec<&Witness> = spread(&witnesses, 40).collect();
    jury.sort_by(|a, b| b.slope.abs().total_cmp(&a.slope.abs()));
    let proposals = jury.iter().take(5).chain(spread(&jury, 9)).filter_map(|witness| witness.solved(ours));
    let dissent = |parameter| jury.iter().map(|witness| witness.stray(parameter).abs().min(4.0)).sum::<f64>();
    let (_, best) = proposals.map(|own| (dissent(own), own)).min_by(|a, b| a.0.total_cmp(&b.0))?;
    let both = [refined(&witnesses, false, best)?, refined(&witnesses, true, best)?];
    both.iter().all(|own| PLAUSIBLE.contains(&(own / ours))).then_some(both)
}

/// Whether an exemplar is further from the recomputed table than hand work is, in a quarter of the rows copied. The
/// errors of a book that we lack may have the very shape of a parameter, but do not follow it to the unit.
fn is_apart(column: &Column, exemplar: &Exemplar) -> bool {
    let apart = |cell: &Cell| {
        let ours = column.table.cell(cell.row, column.at).to_f64() / column.unit;
        column.shortest(cell.figure - column.departure(cell, exemplar) - ours).abs()
    };
    let exact = spread(&column.cells, 400).filter(|cell| column.departure(cell, exemplar) == 0.0).count();
    let may_wander = column.is_unseen() && (exact < 20 || 5 * exact < 4 * column.cells.len().min(400));
    quantile(spread(&column.cells, 400).map(apart), 0.75) > if may_wander { ORDINARY } else { LEEWAY }
}

/// If the model on another parameter is a likelier exemplar than our tables, gives it to the columns that follow it.
pub fn adopt_another(columns: &mut [Column]) -> Option<f64> {
    let table = columns.first()?.table;
    let costs: Vec<f64> = columns.iter().map(|column| rough_cost(column, &column.exemplars[0])).collect();
    let (_, ours) = table.parameter().filter(|_| costs.iter().sum::<f64>() > PRICE)?;
    let trial = |(parameter, is_cut): (f64, bool)| {
        let (mut exemplars, mut saving) = (Vec::new(), 0.0);
        for (column, cost) in columns.iter().zip(&costs) {
            let model = |row, parameter| table.model(row, column.at, parameter);
            let depends = spread(&column.cells, 24).any(|cell| model(cell.row, parameter) != model(cell.row, ours));
            let exemplar = depends.then(|| column.exemplar(|row| model(row, parameter), is_cut, true));
            // One table has one parameter, so a column that keeps to ours speaks against another.
            let saved = exemplar.as_ref().map_or(0.0, |exemplar| cost - rough_cost(column, exemplar));
            exemplars.push(exemplar.filter(|_| saved >= 0.0));
            saving += saved;
        }
        (saving, parameter, exemplars)
    };
    let [rounded, cut] = agreed(columns, ours)?;
    let [rounded, cut] = [(rounded, false), (cut, true)].map(trial);
    // Over a few rows, cutting passes for a slightly smaller parameter. Rounding is the commoner.
    let (saving, parameter, exemplars) = if cut.0 > rounded.0 + PRICE { cut } else { rounded };
    let is_plain =
        columns.iter().zip(&exemplars).any(|(column, own)| own.as_ref().is_some_and(|own| is_apart(column, own)));
    (saving > PRICE && is_plain).then(|| {
        for (column, exemplar) in columns.iter_mut().zip(exemplars) {
            column.exemplars.splice(0..0, exemplar);
        }
        parameter
    })
}

/// By least squares over the sound cells, from `other` if the copy follows it. A row given twice counts once.
pub fn fit(columns: &[Column], other: Option<f64>) -> Option<Parameter> {
    let (name, ours) = columns.first()?.table.parameter()?;
    let other = other.filter(|_| columns.iter().any(Column::follows_parameter));
    let mut witnesses = Vec::new();
    for column in columns.iter().filter(|column| column.fits) {
        let mut is_heard = vec![false; column.table.rows()];
        let is_near =
            |cell: &Cell| other.is_none() || column.departure(cell, &column.exemplars[0]).abs() <= column.limit;
        let cells = column.sound_cells().filter(|cell| cell.source == Source::Own && is_near(cell));
        let cells = cells.filter(|cell| !std::mem::replace(&mut is_heard[cell.row], true));
        witnesses.extend(cells.filter_map(|cell| Witness::of(column, cell, ours)));
    }
    let start = other.unwrap_or(ours);
    let (step, uncertainty) = step(witnesses.iter().map(|witness| witness.at(start)), start)?;
    let fitted = start + step;
    let is_another = other.is_some() && (fitted - ours).abs() > 4.0 * uncertainty;
    Some(Parameter { name, ours, fitted, uncertainty, is_another })
}
