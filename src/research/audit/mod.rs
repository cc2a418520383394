//! Is this copy of a table sound?
//!
//! Each column is set beside its likeliest exemplar: the recomputed table, the printed one, or the model on another
//! parameter. It is aligned with that exemplar, so that a run of moved rows is neither scatter nor a parameter. What
//! still strays is a slip; and if most of a column strays, our other tables are tried. See docs/audit.md.

mod align;
mod column;
mod finding;
mod joint_fit;
mod main_parameter;
mod runs;
mod search;
mod slips;
#[cfg(test)]
#[path = "../../../tests/inner/audit/mod.rs"]
mod tests;
mod wander;

use std::path::Path;

use self::{column::Column, search::Search};
pub use self::{
    finding::{find_table, named_or_found},
    joint_fit::Fitted,
    main_parameter::Parameter,
    runs::{Run, RunFault},
    search::{Change, Match},
    wander::Wander,
};
use super::errors::Statistics;
use crate::{
    error::Error,
    sexagesimal::Value,
    source::{
        Directions,
        copy::{CopiedCell, Original, Transcription},
    },
    table::{Canon, Edition, Table},
};

#[derive(Clone, Debug)]
pub struct Outlier {
    pub cell: CopiedCell,
    pub copied: Value,
    pub expected: Value,
    /// The slip that would explain it, if one would.
    pub slip: Option<&'static str>,
    /// The cell as it is written, if it has a place over 59.
    pub written: Option<String>,
}

/// A column that is wrong throughout.
#[derive(Clone, Debug)]
pub struct Misfit {
    pub column: usize,
    /// What would fit it, the likeliest first.
    pub matches: Vec<Match>,
}

/// A column that is further from the model than rounding explains, but no further than hand work may be.
#[derive(Clone, Copy, Debug)]
pub struct Loose {
    pub column: usize,
    /// The median stray, and the greatest that passes, in units of the last place.
    pub usual: f64,
    pub limit: f64,
}

#[derive(Clone, Debug)]
pub struct Audit {
    pub table: &'static Table,
    pub copy: Transcription,
    /// Every spoiled cell, in the file's order.
    pub outliers: Vec<Outlier>,
    pub runs: Vec<Run>,
    pub misfits: Vec<Misfit>,
    pub loose: Vec<Loose>,
    pub wanders: Vec<Wander>,
    /// For each column copied, of the copy less the recomputed table, in units of the last place, without outliers.
    pub residuals: Vec<(usize, Statistics)>,
    /// The main one, with the others held to ours.
    pub parameter: Option<Parameter>,
    /// All of them, fitted together.
    pub parameters: Vec<Fitted>,
}

impl Audit {
    pub fn is_on_another_parameter(&self) -> bool {
        self.parameter.is_some_and(|parameter| parameter.is_another)
    }

    /// Whether it is a copy of this table, whatever its slips.
    pub fn fits(&self) -> bool {
        self.misfits.is_empty() && !self.is_on_another_parameter()
    }
}

/// Aligns the columns, and marks those that are wrong throughout. Returns the cost of the alignment.
fn judge(columns: &mut [Column]) -> f64 {
    columns.iter_mut().for_each(align::align);
    align::carry_across(columns);
    let cost = columns.iter().map(align::aligned_cost).sum();
    let shares: Vec<f64> = columns.iter().map(Column::share_that_fits).collect();
    // Slips may crowd into one column by chance, so less is asked of it if the copy as a whole fits.
    let whole_fits = shares.iter().sum::<f64>() >= column::ENOUGH * shares.len() as f64;
    for (column, share) in columns.iter_mut().zip(shares).filter(|(_, share)| *share < column::ENOUGH) {
        column.distrust();
        column.fits = whole_fits && (share >= 0.25 || column.cells.len() < 4);
    }
    cost
}

/// A parameter can mimic another table, or a constant added. If something of ours fits every column that follows the
/// parameter as well as the parameter does, these are the matches.
fn mimicked(columns: &[Column], search: &Search) -> Option<Vec<Misfit>> {
    let misfit = |column: &Column| {
        let matches = search.rivals(column);
        (!matches.is_empty()).then_some(Misfit { column: column.at, matches })
    };
    columns.iter().filter(|column| column.follows_parameter()).map(misfit).collect()
}

fn outliers(copy: &Transcription, columns: &[Column]) -> Vec<Outlier> {
    let mut outliers = Vec::new();
    for column in columns {
        for (at, own) in column.cells.iter().enumerate().filter(|&(at, _)| column.is_spoiled(at)) {
            let (cell, expected) = (copy.cells[own.index], column.table.value(own.row, column.at));
            let copied = Value { amount: cell.figure.unwrap_or_default(), ..expected };
            let (slip, written) = (slips::likely(column, at, copied), copy.overruns.get(&own.index).cloned());
            outliers.push((own.index, Outlier { cell, copied, expected, slip, written }));
        }
    }
    outliers.sort_by_key(|&(index, _)| index);
    outliers.into_iter().map(|(_, outlier)| outlier).collect()
}

fn residuals(copy: &Transcription, column: &Column) -> Option<(usize, Statistics)> {
    let residual = |cell: &column::Cell| {
        let difference = copy.cells[cell.index].figure? - column.table.cell(cell.row, column.at);
        Some(column.shortest(difference.to_f64() / column.unit))
    };
    let residuals: Vec<f64> = column.sound_cells().filter_map(residual).collect();
    Some((column.at, Statistics::of(residuals.iter().copied())?))
}

/// The columns as they are judged; the other parameter that they follow, if they do; and any table that this mimics.
fn judged(table: &'static Table, copy: &Transcription, search: &Search) -> (Vec<Column>, Option<f64>, Vec<Misfit>) {
    let (mut ours, mut theirs) = (Column::all(table, copy), Column::all(table, copy));
    let cost = judge(&mut ours);
    // A long run can pass for a parameter, so the two are weighed once both are aligned.
    let other =
        main_parameter::adopt_another(&mut theirs).filter(|_| judge(&mut theirs) + main_parameter::PRICE < cost);
    let misfits = other.map(|_| mimicked(&theirs, search).unwrap_or_default());
    // Another table is truly on another parameter. This table with a change is not, and is judged without one.
    match misfits.filter(|misfits| misfits.iter().all(|misfit| misfit.matches[0].is_as_it_stands())) {
        Some(misfits) => (theirs, other, misfits),
        None => (ours, None, Vec::new()),
    }
}

/// With no table named, the file finds it.
pub fn audit_file(
    path: &Path,
    canon: Option<&'static Canon>,
    directions: &Directions,
    column: Option<&str>,
) -> Result<Audit, Error> {
    let (canon, remark) = named_or_found(canon, path, directions, column)?;
    let mut copy = Original::of(canon.table(Edition::Recomputed)).with_column(column)?.copy_in(path, directions)?;
    copy.reading.remarks.splice(..0, remark);
    Ok(audit(canon, copy))
}

pub fn audit(canon: &'static Canon, copy: Transcription) -> Audit {
    let table = canon.table(Edition::Recomputed);
    let search = Search::new(table);
    let (mut columns, other, mut misfits) = judged(table, &copy, &search);
    let mut loose = Vec::new();
    for column in columns.iter_mut().filter(|column| !column.fits) {
        let matches = search.matches(column);
        wander::mark(column, wander::ORDINARY);
        // Over a few rows, a book's own error may stand still.
        let is_steady = |own: &Match| {
            let is_small = matches!(own.change, Change::Added(added) if added.abs() <= wander::ORDINARY * column.unit);
            is_small && 3 * column.cells.len() < table.rows()
        };
        if column.may_be_hand_work() && !matches.iter().any(|own| own.is_exact() && !is_steady(own)) {
            (column.fits, column.is_loose) = (true, true);
            align::align(column);
            loose.push(Loose { column: column.at, usual: column.usual_stray(0.5), limit: column.limit });
        } else {
            // A parameter that does not fit either excuses no cell.
            column.cells.iter_mut().for_each(|cell| cell.wanders = false);
            column.exemplars.retain(|exemplar| !exemplar.is_fitted);
            misfits.push(Misfit { column: column.at, matches });
        }
    }
    let parameter = main_parameter::fit(&columns, other);
    Audit {
        table,
        parameters: joint_fit::all(table, &copy, parameter.map_or(1.0, |own| own.fitted / own.ours)),
        outliers: outliers(&copy, &columns),
        runs: runs::all(&copy, &columns),
        misfits,
        loose,
        wanders: columns.iter().flat_map(wander::all).collect(),
        residuals: columns.iter().filter_map(|column| residuals(&copy, column)).collect(),
        parameter,
        copy,
    }
}
