//! The printed edition of a table, from its TSV.
//!
//! The first field of a line is the row's argument, and the rest are its cells in the layout's order. A plain cell is as
//! the text has it; `ours<text>` is emended; `[ours]` is supplied by the model.

use super::{Canon, Constants, Marks, Provenance, Table};
use crate::{sexagesimal::Ratio, text::data_lines};

impl Table {
    /// A cell that the transcription lacks or garbles is supplied by the model, and marked so.
    pub(super) fn transcribed(canon: &'static Canon, tsv: &'static str) -> Self {
        let mut table = Self::recomputed(canon, Constants::OF_BOOK);
        table.provenance = Provenance::Printed;
        table.marks.fill(Provenance::Supplied);
        table.grounds.iter_mut().for_each(|grounds| *grounds = *grounds | Marks::of(Provenance::Supplied));
        let columns = table.columns();
        for (row, line) in data_lines(tsv).take(table.rows()).enumerate() {
            for (column, text) in line.split('\t').skip(1).take(columns).enumerate() {
                let (figure, reading) =
                    text.split_once('<').map_or((text, None), |(ours, theirs)| (ours, Some(theirs)));
                let Some(figure) = figure.parse().ok().and_then(Ratio::from_exact) else { continue };
                table.cells[row * columns + column] = figure;
                table.marks[row * columns + column] = reading.map_or(Provenance::Printed, |_| Provenance::Emended);
                table.grounds[row * columns + column] = Marks::of(table.mark(row, column));
                table.apparatus.extend(reading.map(|reading| ((row, column), reading.trim_end_matches('>'))));
            }
        }
        table
    }
}
