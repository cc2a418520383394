//! Tables that no model gives: their cells are the data, and between the rows they run straight.

use crate::{sexagesimal::Sexagesimal, text::data_lines};

/// An argument as a table of half the circle takes it.
pub fn folded(argument: f64) -> f64 {
    180.0 - (argument.rem_euclid(360.0) - 180.0).abs()
}

/// The figure `rows` rows below the first of `count`, where `cell` gives each row's.
pub fn between_rows(count: usize, rows: f64, cell: impl Fn(usize) -> f64) -> f64 {
    let row = (rows as usize).min(count - 2);
    cell(row) + (cell(row + 1) - cell(row)) * (rows - row as f64)
}

#[derive(Debug)]
pub struct Cells(Vec<Vec<f64>>);

impl Cells {
    /// From a TSV with a line of headings. A row's figures follow its argument, and words may follow them.
    pub fn read(tsv: &str) -> Self {
        let row = |line: &str| {
            line.split('\t').skip(1).map_while(|cell| cell.parse().ok()).map(Sexagesimal::to_f64).collect()
        };
        Self(data_lines(tsv).map(row).collect())
    }

    pub fn at(&self, column: usize, rows: f64) -> f64 {
        between_rows(self.0.len(), rows, |row| self.0[row][column])
    }
}
