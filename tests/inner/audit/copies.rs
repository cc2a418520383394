//! Sound copies of one column of a table. Figures are whole units of the copy's last place.

use std::collections::BTreeMap;

use crate::{
    reckon::canon_named,
    research::audit::{Audit, audit},
    sexagesimal::Ratio,
    source::copy::{CopiedCell, Transcription},
    table::{Edition, Table},
    testing::Dice,
};

/// Tables that we have in print.
const PRINTED: [&str; 6] = [
    "longomontanus.sun",
    "longomontanus.moon",
    "longomontanus.latitude",
    "longomontanus.sun-motions",
    "longomontanus.equinoxes",
    "prutenic.right-ascensions",
];
/// With those, the printed tables that are furthest from their models.
const ROUGH: [&str; 3] = ["longomontanus.moon-second", "longomontanus.nodes", "longomontanus.reduction"];
/// Tables that we only recompute.
const UNPRINTED: [&str; 6] =
    ["prutenic.sun", "prutenic.moon", "prutenic.mars", "prutenic.latitude", "tycho.sun", "kepler.first-inequality"];

/// What the copyist had before him.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Original {
    Recomputed,
    Printed,
    Rounded,
    Cut,
    /// The model, with up to a unit and a half of error before rounding.
    Scattered,
    /// A table that we only recompute, with the errors of one that we have in print.
    UnseenBook,
    OtherParameter,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extent {
    Whole,
    /// So many rows together.
    Rows(usize),
    EveryFifth,
}

#[derive(Clone)]
pub struct Draft {
    pub table: &'static Table,
    pub column: usize,
    pub places: u8,
    /// The original's figure in each row of the table.
    pub original: Vec<i64>,
    /// The parameter that the original is built on.
    pub parameter: f64,
    /// The rows copied, and what is written in each.
    pub rows: Vec<usize>,
    pub figures: Vec<i64>,
    pub overruns: BTreeMap<usize, String>,
}

pub fn recomputed(id: &str) -> &'static Table {
    canon_named(id).unwrap().table(Edition::Recomputed)
}

pub fn units(figure: f64, places: u8) -> f64 {
    figure * 60_f64.powi(places.into())
}

/// The departures of a printed column from its model.
fn errors_of_a_book(dice: &mut Dice) -> Vec<f64> {
    let table = recomputed(dice.pick(&[&PRINTED[..], &ROUGH].concat()));
    let (printed, column) = (table.canon.table(Edition::Printed), dice.below(table.columns()));
    let error = |row| units(printed.departure(table, row, column).to_f64(), table.headings[column].places);
    (0..table.rows()).map(error).collect()
}

/// A table and a column of which there can be such an original.
fn column_for(kind: Original, dice: &mut Dice) -> (&'static Table, usize) {
    loop {
        let is_printed = kind == Original::Printed || kind != Original::UnseenBook && dice.pick(&[false, true]);
        let table = recomputed(dice.pick(if is_printed { &PRINTED } else { &UNPRINTED }));
        let (column, ours) = (dice.below(table.columns()), table.parameter().unwrap().1);
        let serves = match kind {
            Original::Rounded | Original::Cut => table.headings[column].places >= 2,
            Original::OtherParameter => {
                table.scale().is_some() && table.model(40, column, ours) != table.model(40, column, ours * 1.01)
            }
            _ => true,
        };
        if serves {
            return (table, column);
        }
    }
}

impl Draft {
    pub fn new(kind: Original, extent: Extent, dice: &mut Dice) -> Self {
        let (table, column) = column_for(kind, dice);
        Self::of(table, column, kind, extent, dice)
    }

    pub fn of(table: &'static Table, column: usize, kind: Original, extent: Extent, dice: &mut Dice) -> Self {
        let places = table.headings[column].places - u8::from(matches!(kind, Original::Rounded | Original::Cut));
        let (mut parameter, errors) = (table.parameter().unwrap().1, errors_of_a_book(dice));
        if kind == Original::OtherParameter {
            parameter *= 1.0 + dice.between(0.002, 0.05) * dice.pick(&[-1.0, 1.0]);
        }
        let figure = |row: usize| {
            let cell = |edition| units(table.canon.table(edition).cell(row, column).to_f64(), places);
            let figure = match kind {
                Original::Recomputed => cell(Edition::Recomputed),
                Original::Printed => cell(Edition::Printed),
                Original::Rounded => cell(Edition::Printed) * (1.0 + 1e-12),
                Original::Cut => (cell(Edition::Printed) * (1.0 + 1e-12)).trunc(),
                Original::Scattered => cell(Edition::Recomputed) + dice.between(-1.5, 1.5),
                Original::UnseenBook => cell(Edition::Recomputed) + errors[row * errors.len() / table.rows()],
                Original::OtherParameter => units(table.model(row, column, parameter), places),
            };
            figure.round() as i64
        };
        let original: Vec<i64> = (0..table.rows()).map(figure).collect();
        let rows: Vec<usize> = match extent {
            Extent::Whole => (0..table.rows()).collect(),
            Extent::Rows(count) => (dice.below(table.rows() + 1 - count)..).take(count).collect(),
            Extent::EveryFifth => (0..table.rows()).step_by(5).collect(),
        };
        let figures = rows.iter().map(|&row| original[row]).collect();
        Self { table, column, places, original, parameter, rows, figures, overruns: BTreeMap::new() }
    }

    pub fn is_spoiled(&self, at: usize) -> bool {
        self.figures[at] != self.original[self.rows[at]] || self.overruns.contains_key(&at)
    }

    /// Each cell's line is its index.
    fn transcription(&self) -> Transcription {
        let cell = |(line, (&row, &figure)): (usize, (&usize, &i64))| CopiedCell {
            line,
            row,
            column: self.column,
            figure: Some(Ratio::from_fourths(figure * 60_i64.pow(4 - u32::from(self.places)))),
            precision: 1.0 / units(1.0, self.places),
        };
        let cells = self.rows.iter().zip(&self.figures).enumerate().map(cell).collect();
        Transcription { cells, overruns: self.overruns.clone(), ..Transcription::default() }
    }

    pub fn audit(&self) -> Audit {
        audit(self.table.canon, self.transcription())
    }
}
