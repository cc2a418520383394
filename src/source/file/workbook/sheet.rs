//! A sheet as any kind of workbook gives it.

use super::shown::Dates;

pub(super) const UNREADABLE: &str =
    "it is damaged, locked by a password, or no spreadsheet; save it again as xlsx, ods or CSV";

#[derive(Clone, Debug)]
pub(super) struct Cell {
    pub row: usize,
    pub column: usize,
    pub text: String,
    pub is_date: bool,
}

#[derive(Debug, Default)]
pub(super) struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    /// Those that have something, row by row.
    pub cells: Vec<Cell>,
    pub dates: Dates,
}
