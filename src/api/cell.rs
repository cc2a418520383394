//! One cell of a table.

use std::fmt;

use super::{Provenance, Table, Unit};
use crate::{
    sexagesimal::{Notation, Sexagesimal},
    table,
};

/// One cell of a [`Table`]. It is written as a line to cite, with the text's own reading if it is emended.
///
/// ```
/// let cell = logista::Table::named("longomontanus.sun")?.cell(1, "equation")?;
/// assert!(cell.to_string().ends_with("at 1: -0;2,5, printed: read in the book's text"));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Cell {
    pub(super) table: Table,
    pub(super) row: usize,
    pub(super) column: usize,
}

impl Cell {
    pub(super) fn all(table: &'static table::Table, cells: Vec<(usize, usize)>) -> Vec<Self> {
        cells.into_iter().map(|(row, column)| Self { table: Table(table), row, column }).collect()
    }

    /// The table that it stands in.
    ///
    /// ```
    /// let cell = logista::Table::named("longomontanus.sun")?.cell(1, "equation")?;
    /// assert_eq!(cell.table().id(), "longomontanus.sun");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn table(&self) -> Table {
        self.table
    }

    /// The number of its row, as [`Table::cell`] takes it.
    ///
    /// ```
    /// let cell = logista::Table::named("longomontanus.sun")?.cell(1, "equation")?;
    /// assert_eq!(cell.row(), 1);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn row(&self) -> usize {
        self.row
    }

    /// Its row, as the margin names it.
    ///
    /// ```
    /// let cell = logista::Table::named("longomontanus.sun")?.cell(1, "equation")?;
    /// assert_eq!(cell.argument(), "1");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn argument(&self) -> String {
        self.table.0.label(self.row)
    }

    /// The id of its column.
    ///
    /// ```
    /// let cell = logista::Table::named("longomontanus.sun")?.cell(1, "equation")?;
    /// assert_eq!(cell.column(), "equation");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn column(&self) -> &'static str {
        &self.table.0.headings[self.column].id
    }

    /// Its figure, exactly. An equation has the sign that the title at the head of its column gives it.
    ///
    /// ```
    /// let cell = logista::Table::named("longomontanus.sun")?.cell(1, "equation")?;
    /// assert_eq!(cell.value().to_string(), "-0;2,5");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn value(&self) -> Sexagesimal {
        self.table.0.cell(self.row, self.column).exact()
    }

    /// What the figure counts.
    ///
    /// ```
    /// let cell = logista::Table::named("longomontanus.sun")?.cell(1, "equation")?;
    /// assert_eq!(cell.unit(), logista::Unit::Degrees);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn unit(&self) -> Unit {
        Unit::of(self.table.0.headings[self.column].unit)
    }

    /// Where the figure comes from.
    ///
    /// ```
    /// let cell = logista::Table::named("longomontanus.sun")?.cell(1, "equation")?;
    /// assert_eq!(cell.provenance(), logista::Provenance::Printed);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn provenance(&self) -> Provenance {
        Provenance::of(self.table.0.mark(self.row, self.column))
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::padded(
            out,
            &format!(
                "{}, {}",
                self.table.0.id(),
                self.table.0.describe_cell(self.row, self.column, Notation::Sexagesimal)
            ),
        )
    }
}

super::debug!(Cell, |own| own);
