//! Reading a user's transcription of a table, whole or in part.

mod rates;
mod transcription;

pub use transcription::{CopiedCell, Transcription};

use std::path::Path;

use super::{
    Directions, Layout, Page, Quantity, Reading, file,
    layout::Plan,
    leaf::{self, Leaf},
    propose::{groups::Names, partings},
    reader::{arguments::Margins, copied},
};
use crate::{
    error::Error,
    sexagesimal::{Notation, Value},
    table::Table,
    text::{FileError, quoted},
};

/// What a file is a copy of.
#[derive(Clone, Copy)]
pub struct Original<'a> {
    names: Names<'a>,
    /// The column of a file whose headings do not name it.
    only: Option<usize>,
}

impl<'a> Original<'a> {
    pub fn of(table: &'a Table) -> Self {
        Self { names: Names { table, entry: None }, only: (table.columns() == 1).then_some(0) }
    }

    /// For a file of one `column`, or of one kind of entry in a two-way table.
    pub fn with_column(self, column: Option<&'a str>) -> Result<Self, Error> {
        let (Some(name), names, table) = (column, self.names, self.names.table) else { return Ok(self) };
        let is_kind =
            table.across().is_some() && table.headings.iter().any(|own| own.id.starts_with(&format!("{name} ")));
        match names.column(name) {
            None if is_kind => Ok(Self { names: Names { table, entry: column }, only: None }),
            None => Err(invalid!("the table has no column {}; choose {}", quoted(name), names.ids())),
            only => Ok(Self { only, ..self }),
        }
    }

    pub fn open(self, path: &Path, directions: &Directions) -> Result<Vec<Page>, FileError> {
        file::open(path, directions, &|row| self.names.score(row))
    }

    /// The roles that a user can give to a column.
    pub fn role_names(self) -> Vec<String> {
        self.names.roles()
    }

    fn leaves(self, pages: &[Page]) -> Result<Vec<Leaf<'_>>, FileError> {
        leaf::leaves(pages, &|row| self.names.score(row))
    }

    /// Each column's role in the first table, whether or not the rows can then be read.
    pub fn roles(self, pages: &[Page], directions: &Directions) -> Vec<Option<String>> {
        let (leaves, margins) = (self.leaves(pages).unwrap_or_default(), Margins::of(self.names.table));
        let plan = leaves.first().and_then(|leaf| self.plan(leaf, directions, &margins).ok());
        plan.map(|(plan, _)| plan.roles(Quantity::default())).unwrap_or_default()
    }

    /// With what must be said of it.
    fn plan(self, leaf: &Leaf, directions: &Directions, margins: &Margins) -> Result<(Plan, Vec<String>), FileError> {
        match &directions.layout {
            Some(Layout { copy_of: None, .. }) => {
                Err(leaf.page.refuse("the layout is of dated figures, and not of a copy; give it to read or identify"))
            }
            Some(layout) => leaf.plan_in(layout).map(|(plan, remark)| (plan.clone(), remark.into_iter().collect())),
            None => partings::plan(leaf, &directions.roles, (self.names, self.only), margins),
        }
    }

    /// Opens a file and reads it.
    pub fn copy_in(self, path: &Path, directions: &Directions) -> Result<Transcription, FileError> {
        self.read(&self.open(path, directions)?, directions)
    }

    pub fn read(self, pages: &[Page], directions: &Directions) -> Result<Transcription, FileError> {
        let table = self.names.table;
        if let Some(copy) =
            pages.first().filter(|_| directions.layout.is_none()).and_then(|page| rates::read(page, table))
        {
            return copy;
        }
        let (margins, mut reading, mut found) = (Margins::of(table), Reading::of(pages), Vec::new());
        reading.layout.copy_of = Some(table.id().into());
        super::reader::read_each(&self.leaves(pages)?, &mut reading, |leaf, is_of_several, reading| {
            let (plan, choices) = self.plan(leaf, directions, &margins)?;
            let (own, remarks, tally) = copied::read(leaf, &plan, table, &margins)?;
            let tally = tally.judged(leaf.page, is_of_several)?;
            reading.describe(leaf, plan.roles(Quantity::default()));
            reading.layout.add(&plan);
            choices.into_iter().chain(remarks).for_each(|remark| reading.remark(remark));
            found.extend(own);
            Ok(tally)
        })?;
        let cells: Vec<CopiedCell> = found.iter().map(|own| own.cell).collect();
        let overruns = found.into_iter().enumerate().filter_map(|(index, own)| Some((index, own.overrun?))).collect();
        reading.first_row = first_row(table, &cells);
        Ok(Transcription { cells, overruns, reading })
    }
}

fn first_row(table: &Table, cells: &[CopiedCell]) -> String {
    let Some(first) = cells.iter().find(|cell| cell.figure.is_some()) else { return String::new() };
    let in_words = |cell: &CopiedCell| {
        let value = Value { amount: cell.figure?, ..table.value(cell.row, cell.column) };
        Some(format!("{} {}", table.headings[cell.column].id, value.figure(Notation::Sexagesimal)))
    };
    let own = cells.iter().filter(|cell| (cell.line, cell.row) == (first.line, first.row)).filter_map(in_words);
    let (name, label) = (table.argument_name(), table.label(first.row));
    format!("row {}: at {name} {label}, {}", first.line, own.take(4).collect::<Vec<_>>().join("; "))
}
