//! A user's copy of a table, as it was read.

use crate::{sexagesimal::Ratio, source::Reading};
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug)]
pub struct CopiedCell {
    /// The line of the file.
    pub line: usize,
    pub row: usize,
    pub column: usize,
    /// None if it is unreadable.
    pub figure: Option<Ratio>,
    /// The worth of the last place given.
    pub precision: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Transcription {
    pub cells: Vec<CopiedCell>,
    /// The cells that have a place over 59, by their index, as they are written. Their figures have it carried.
    pub overruns: BTreeMap<usize, String>,
    pub reading: Reading,
}
