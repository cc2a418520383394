//! Is this copy of a table sound?
//!
//! The table's main parameter is fitted to the copy, so that a table built on another is not all slips. A cell is an
//! outlier if it strays from the fitted table by far more than its column does, and is not what the book prints.

use super::errors::{Statistics, weighted_median};
use crate::{
    eclipse::sphere::centred,
    sexagesimal::{Notation, Ratio, Value},
    source::copy::{CopiedCell, Transcription},
    table::{Canon, Edition, Table},
};

/// No column's own scatter excuses a stray of more units than this.
const WIDEST: f64 = 300.0;

#[derive(Clone, Debug)]
pub struct Outlier {
    pub cell: CopiedCell,
    pub copied: Value,
    pub expected: Value,
    /// The slip that would explain it, if one would.
    pub slip: Option<&'static str>,
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    pub name: &'static str,
    pub ours: f64,
    pub fitted: f64,
    /// One standard error.
    pub uncertainty: f64,
}

#[derive(Clone, Debug)]
pub struct Audit {
    pub table: &'static Table,
    pub copy: Transcription,
    pub outliers: Vec<Outlier>,
    /// For each column copied, of the copy less the recomputed table, in units of the last place, without outliers.
    pub residuals: Vec<(usize, Statistics)>,
    pub parameter: Option<Parameter>,
}

/// A readable cell, with the worth of its last place.
type Read = (CopiedCell, Ratio, f64);

/// `figure` less `other`, the shorter way round if the column goes round.
fn less(table: &Table, column: usize, figure: f64, other: f64) -> f64 {
    if table.headings[column].unit.is_circular() { centred(figure - other) } else { figure - other }
}

/// A cell less the model's with the parameter `constant`, in units of the last place.
fn stray(table: &Table, &(cell, figure, unit): &Read, constant: f64) -> f64 {
    less(table, cell.column, figure.to_f64(), table.model(cell.row, cell.column, constant)) / unit
}

/// For each column, how far a cell may stray: five times as far as three in four do, and at least 2½ units.
fn limits(table: &Table, cells: &[Read], strays: &[f64]) -> Vec<f64> {
    let mut sizes = vec![Vec::new(); table.columns()];
    cells.iter().zip(strays).for_each(|((cell, ..), stray)| sizes[cell.column].push(stray.abs()));
    let limit = |mut sizes: Vec<f64>| {
        sizes.sort_unstable_by(f64::total_cmp);
        // Too few cells tell nothing of their column.
        sizes
            .get(sizes.len().saturating_sub(1) * 3 / 4)
            .filter(|_| sizes.len() > 3)
            .map_or(0.0, |size| 5.0 * size)
            .max(2.5)
    };
    sizes.into_iter().map(limit).collect()
}

/// By least squares, from a median that no slip can move, leaving out the cells that stray.
fn fit(table: &Table, cells: &[Read]) -> Option<Parameter> {
    let (name, ours) = table.parameter()?;
    let (nudge, mut fitted, mut uncertainty) = (ours.abs().max(1e-3) * 1e-8, ours, 0.0);
    for round in 0..5 {
        let strays: Vec<f64> = cells.iter().map(|cell| stray(table, cell, fitted)).collect();
        let limits = limits(table, cells, &strays);
        let terms = cells
            .iter()
            .zip(&strays)
            .map(|(cell, &own)| (own, (own - stray(table, cell, fitted + nudge)) / nudge, limits[cell.0.column]));
        let terms =
            terms.filter(|(stray, slope, _)| stray.is_finite() && slope.is_finite() && slope.abs() * nudge > 1e-9);
        if round < 2 {
            fitted += weighted_median(terms.map(|(stray, slope, _)| (stray / slope, slope.abs().sqrt())).collect());
            continue;
        }
        let sound: Vec<_> = terms.filter(|(stray, _, limit)| stray.abs() <= *limit).collect();
        let sum = |term: fn(f64, f64) -> f64| sound.iter().map(|&(stray, slope, _)| term(stray, slope)).sum::<f64>();
        let weight = Some(sum(|_, slope| slope * slope)).filter(|_| sound.len() > 3)?;
        fitted += sum(|stray, slope| stray * slope) / weight;
        uncertainty = ((sum(|stray, _| stray * stray) / (sound.len() - 1) as f64).max(1.0 / 12.0) / weight).sqrt();
    }
    fitted.is_finite().then_some(Parameter { name, ours, fitted, uncertainty })
}

/// Each place as two decimal digits, as a copyist sees it.
fn digits(value: Value) -> Vec<u8> {
    let text = Value { amount: value.amount.abs(), ..value }.figure(Notation::Sexagesimal);
    let places = text.split([';', ',']).enumerate();
    places.flat_map(|(index, place)| format!("{place:0>0$}", if index == 0 { 10 } else { 2 }).into_bytes()).collect()
}

fn likely_slip(
    tables: [&Table; 2],
    cell: CopiedCell,
    copied: Value,
    expected: Value,
    limit: f64,
) -> Option<&'static str> {
    let unit = Ratio::from_fourths(60_i64.pow(4_u32.saturating_sub(copied.places.into())));
    let stands_at = |rows: isize, columns: isize| {
        let (row, column) = (cell.row.checked_add_signed(rows), cell.column.checked_add_signed(columns));
        let at = row.zip(column).filter(|&(row, column)| row < tables[0].rows() && column < tables[0].columns());
        at.is_some_and(|(row, column)| tables.iter().any(|table| table.cell(row, column) == copied.amount))
    };
    let ours = digits(copied);
    // The exemplar itself may have been a unit or two from our figure.
    let slip_from = |exemplar: Ratio| {
        let theirs = digits(Value { amount: exemplar, ..expected });
        let wrong: Vec<usize> = (0..ours.len()).filter(|&at| theirs.get(at) != ours.get(at)).collect();
        let exchanged = |at: usize, width: usize| {
            let mut theirs = theirs.clone();
            theirs.get_mut(at..at + 2 * width).map(|pair| pair.rotate_left(width)).is_some() && theirs == ours
        };
        match wrong[..] {
            [] => Some("the sign is wrong"),
            [_] => Some("one digit is wrong"),
            [first, _] if exchanged(first, 1) => Some("two digits are swapped"),
            [first, ..] if exchanged(first / 2 * 2, 2) => Some("two places are swapped"),
            _ => None,
        }
    };
    let neighbours = [
        (-1, 0, "it is the row before's"),
        (1, 0, "it is the row after's"),
        (-2, 0, "a row is out of place"),
        (2, 0, "a row is out of place"),
        (0, -1, "it is the column before's"),
        (0, 1, "it is the column after's"),
    ];
    let reach = if limit > 2.5 { 2 } else { 0 };
    (neighbours.into_iter().find(|&(rows, columns, _)| stands_at(rows, columns)).map(|(.., slip)| slip))
        .or_else(|| slip_from(tables[1].cell(cell.row, cell.column)))
        .or_else(|| (-reach..=reach).find_map(|units| slip_from(expected.amount + unit * units)))
}

pub fn audit(canon: &'static Canon, mut copy: Transcription) -> Audit {
    let (table, printed) = (canon.table(Edition::Recomputed), canon.table(Edition::Printed));
    // A copy to the minute is judged to the minute. Its finest cell tells, for a round figure may be written short.
    let mut units = vec![f64::INFINITY; table.columns()];
    for cell in copy.cells.iter().filter(|cell| cell.figure.is_some()) {
        let own = 60_f64.powi(-i32::from(table.headings[cell.column].places));
        units[cell.column] = units[cell.column].min(cell.precision.max(own));
    }
    let cells: Vec<Read> =
        copy.cells.iter().filter_map(|&cell| Some((cell, cell.figure?, units[cell.column]))).collect();
    let parameter = fit(table, &cells);
    let from = |other: &Table, &(cell, figure, unit): &Read| {
        less(table, cell.column, figure.to_f64(), other.cell(cell.row, cell.column).to_f64()) / unit
    };
    let least_stray = |cell: &Read| {
        let fitted = parameter.map_or(f64::INFINITY, |parameter| stray(table, cell, parameter.fitted).abs());
        from(table, cell).abs().min(from(printed, cell).abs()).min(fitted)
    };
    let strays: Vec<f64> = cells.iter().map(least_stray).collect();
    let mut limits = limits(table, &cells, &strays);
    for (heading, limit) in table.headings.iter().zip(&mut limits).filter(|(_, limit)| **limit > WIDEST) {
        copy.reading
            .remarks
            .push(format!("Much of the column {} is far from this table: is it the right one?", heading.id));
        *limit = WIDEST;
    }
    let (mut outliers, mut residuals) = (Vec::new(), vec![Vec::new(); table.columns()]);
    for (read @ &(cell, figure, _), stray) in cells.iter().zip(strays) {
        let expected = table.value(cell.row, cell.column);
        let copied = Value { amount: figure, ..expected };
        let slip = || likely_slip([table, printed], cell, copied, expected, limits[cell.column]);
        // So many rows may be out of place that they set the column's limit themselves.
        if stray > limits[cell.column] || stray > 60.0 && slip().is_some_and(|slip| slip.contains("row")) {
            outliers.push(Outlier { cell, copied, expected, slip: slip() });
        } else {
            residuals[cell.column].push(from(table, read));
        }
    }
    let residuals =
        residuals.iter().enumerate().filter_map(|(column, own)| Some((column, Statistics::of(own.iter().copied())?)));
    Audit { table, residuals: residuals.collect(), copy, outliers, parameter }
}
