//! Reading a user's transcription of a table, whole or in part.

mod arguments;
mod entries;
mod groups;
mod layout;
mod rates;
mod rows;

use std::{collections::BTreeMap, path::Path};

use self::{
    arguments::Margins,
    groups::{Kind, Names},
    layout::{Choosing, Layout},
};
use super::{Assignment, Page, Reading, file, header::Header, page::Row};
use crate::{
    sexagesimal::Ratio,
    table::Table,
    text::{FileError, list, quoted},
};

/// So many lines decide between two readings.
const TRIED: usize = 120;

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

/// What a file is a copy of.
#[derive(Clone, Copy)]
pub struct Original<'a> {
    names: Names<'a>,
    /// The column of a file whose headings do not name it.
    only: Option<usize>,
    /// Whether a cell that is no number counts as unreadable, and does not refuse the file.
    is_lenient: bool,
}

fn ids(table: &Table) -> String {
    list(table.headings.iter().take(12).map(|heading| &heading.id), "or")
}

impl<'a> Original<'a> {
    pub fn of(table: &'a Table) -> Self {
        Self { names: Names { table, entry: None }, only: (table.columns() == 1).then_some(0), is_lenient: false }
    }

    pub fn lenient(self) -> Self {
        Self { is_lenient: true, ..self }
    }

    /// For a file of one `column`, or of one kind of entry in a two-way table.
    pub fn with_column(self, column: Option<&'a str>) -> Result<Self, String> {
        let (Some(name), names, table) = (column, self.names, self.names.table) else { return Ok(self) };
        let is_kind =
            table.across().is_some() && table.headings.iter().any(|own| own.id.starts_with(&format!("{name} ")));
        match names.column(name) {
            None if is_kind => Ok(Self { names: Names { table, entry: column }, only: None, ..self }),
            None => Err(format!("the table has no column {}; choose {}", quoted(name), ids(table))),
            only => Ok(Self { only, ..self }),
        }
    }

    pub fn open(self, path: &Path, sheet: Option<&str>) -> Result<Page, FileError> {
        let directions = super::Directions { sheet: sheet.map(String::from), ..Default::default() };
        Ok(file::open(path, &directions, &|row| self.names.score(row))?.swap_remove(0))
    }

    /// The roles that a user can give to a column.
    pub fn role_names(self) -> Vec<String> {
        self.names.roles()
    }

    /// Each column's role, whether or not the rows can then be read.
    pub fn roles(self, page: &Page, assignments: &[Assignment]) -> Vec<Option<String>> {
        let table = self.names.table;
        let found = self.layout(page, assignments, &Margins::of(table));
        found.map(|(header, layout, _)| layout.roles(table, header.headings.len())).unwrap_or_default()
    }

    /// With the columns in which a figure may have been cut at the file's separator.
    fn layout(
        self,
        page: &Page,
        assignments: &[Assignment],
        margins: &Margins,
    ) -> Result<(Header, Layout, Vec<usize>), FileError> {
        let Self { names, only, .. } = self;
        let header = Header::of(page, &|row| names.score(row))?;
        let groups = names.groups(&header, assignments).map_err(|cause| page.refuse(cause))?;
        let has_known = groups.iter().any(|group| group.kind.is_entry());
        let is_cut = |&(index, group): &(usize, &groups::Group)| match group.kind {
            Kind::Unknown(_) => group.columns.len() > 1 || index > 0 && !has_known,
            Kind::Argument | Kind::Aside => group.columns.len() > 1,
            _ => true,
        };
        let figures = groups.iter().enumerate().filter(is_cut).flat_map(|(_, group)| &group.columns);
        let figures: Vec<usize> = figures.map(|&(at, _)| at).collect();
        let mended = |row: &Row| {
            let mut row = row.clone();
            header.mend(page, &mut row, &figures).ok().map(|()| row)
        };
        let sample: Vec<Row> = header.sample.iter().take(TRIED).filter_map(mended).collect();
        let layout = Choosing { names, margins, header: &header, sample: &sample, only }.layout(&groups);
        let layout = layout.ok_or_else(|| {
            let (own, argument, ids) = (header.in_words(), quoted(names.table.argument_name()), ids(names.table));
            page.refuse(format!(
                "{own}, and no column is like one of this table's; it needs the heading {argument}, \
                 and one or more of {ids}. Or name its one column with --column, \
                 or give roles such as --role A=argument"
            ))
        })?;
        Ok((header, layout, figures))
    }
}

impl Transcription {
    pub fn read(page: &Page, assignments: &[Assignment], original: Original) -> Result<Self, FileError> {
        if let Some(copy) = rates::read(page, original.names.table) {
            return copy;
        }
        let (table, margins) = (original.names.table, Margins::of(original.names.table));
        let (header, layout, figures) = original.layout(page, assignments, &margins)?;
        rows::Rows {
            page,
            header: &header,
            table,
            margins: &margins,
            figures: &figures,
            is_lenient: original.is_lenient,
        }
        .read(layout)
    }
}
