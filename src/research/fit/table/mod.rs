//! The function and the constants behind a table that is none of ours.
//!
//! Each `function` is tried in each `form`. The best are tried again as filled in, or cut off. Columns that stand together are
//! given one function if they can have it.

mod column;
mod form;
mod functions;
#[cfg(test)]
#[path = "../../../../tests/inner/fit/table.rs"]
mod tests;
mod trial;
mod tried;

pub use self::{
    column::{Candidate, ColumnFit, Constant, Rounding},
    form::{Form, Origin, Setting},
    functions::{FUNCTIONS, Family, Function, function_named},
};
use self::{trial::Tabulated, tried::Tried};
use super::{Watcher, stopped};
use crate::{
    error::Error,
    research::{
        fitting::{errors::DECISIVE, quantile},
        spread,
    },
    source::{
        Reading, letter,
        lone::{Column, Entry, Lone},
    },
    text::{fold, list, quoted},
};

/// The functions are compared on so many entries.
const SAMPLE: usize = 400;

#[derive(Clone, Debug, Default)]
pub struct Asked {
    /// By its heading or its letter.
    pub column: Option<String>,
    pub function: Option<&'static Function>,
}

impl Asked {
    pub fn is_given(&self) -> bool {
        self.column.is_some() || self.function.is_some()
    }
}

#[derive(Clone, Debug)]
pub struct TableFit {
    pub columns: Vec<ColumnFit>,
    pub reading: Reading,
    /// Why the file is not of dated figures, if that was tried.
    pub undated: Option<String>,
}

/// The step in which nine entries in ten go: a table to the second may give only every fifth.
fn last_place(entries: &[Entry]) -> f64 {
    let written = quantile(entries.iter().map(|own| own.last_place), 0.25).max(1e-12);
    let is_step = |count: &f64| {
        let multiples = entries.iter().filter(|own| (own.value / written).round() % count == 0.0).count();
        entries.len() >= 20 && 10 * multiples >= 9 * entries.len()
    };
    written * [3600.0, 60.0, 30.0, 15.0, 10.0, 5.0, 2.0].into_iter().find(is_step).unwrap_or(1.0)
}

fn chosen(mut columns: Vec<Column>, typed: Option<&str>) -> Result<Vec<Column>, Error> {
    let Some(typed) = typed else { return Ok(columns) };
    let by_name =
        columns.iter().position(|own| own.name == typed || !fold(typed).is_empty() && fold(&own.name) == fold(typed));
    match by_name.or_else(|| columns.iter().position(|own| letter(own.first).eq_ignore_ascii_case(typed))) {
        Some(at) => Ok(vec![columns.swap_remove(at)]),
        None => {
            let names = list(columns.iter().map(|own| quoted(&own.name)), "or");
            Err(error!(UnknownName, "column: it has no {}; choose {names}", quoted(typed)))
        }
    }
}

pub fn fit(Lone { columns, reading }: Lone, asked: &Asked, watcher: Watcher) -> Result<TableFit, Error> {
    let (columns, mut all) = (chosen(columns, asked.column.as_deref())?, Vec::new());
    for (at, Column { entries, .. }) in columns.iter().enumerate() {
        watcher(at as f64 / columns.len() as f64).then_some(()).ok_or_else(stopped)?;
        // Runs of rows are sampled, for a mean motion is first guessed from neighbours.
        let runs = spread(entries.len().div_ceil(8), SAMPLE / 8);
        let sample = Vec::from_iter(runs.flat_map(|run| entries[8 * run..].iter().take(8).cloned()));
        let last_place = last_place(entries);
        all.push((last_place, Tried::of(Tabulated { entries: &sample, last_place }, asked.function)));
    }
    // The function that the most columns can have, and of those the likeliest for them all.
    let short_of =
        |function| all.iter().flat_map(|own| &own.1).map(move |own| own.short_of(function).min(2.0 * DECISIVE));
    let common = FUNCTIONS.iter().map(|own| (short_of(own).sum::<f64>(), own));
    let common = common.reduce(|best, own| if own.0 < best.0 - 1.0 { own } else { best }).map(|own| own.1);
    let of_column = |(column, (last_place, tried)): (Column, &(f64, Option<Tried>))| {
        let (name, tried) = (quoted(&column.name), tried.as_ref());
        // Of two that the entries cannot tell apart, the more usual.
        let function = tried.and_then(|tried| {
            common
                .filter(|own| tried.short_of(own) < DECISIVE)
                .or(FUNCTIONS.iter().find(|own| tried.short_of(own) < 1.0))
        });
        let found =
            tried.zip(function).and_then(|(tried, function)| ColumnFit::of(column, *last_place, tried, function));
        found.ok_or_else(|| {
            invalid!(
                "no function can be fitted to column {name}; see that its arguments differ, or leave it out with --role"
            )
        })
    };
    let columns = columns.into_iter().zip(&all).map(of_column).collect::<Result<_, _>>()?;
    Ok(TableFit { columns, reading, undated: None })
}
