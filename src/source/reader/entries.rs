//! One cell of a table in each row of a copy.

use std::borrow::Cow;

use crate::{
    error::Error,
    source::{
        ditto::{Places, Taken, plus_or_minus},
        layout::{Figure, Manner},
        page::Row,
    },
    table::Table,
};

#[derive(Clone, Debug)]
pub struct Entries {
    pub places: Places,
    pub manner: Manner,
    /// Whether the table's column is of whole numbers.
    is_whole: bool,
}

/// In a column of whole numbers a comma is no decimal one: `102,900` is in thousands, and `6,5` in sexagenes.
fn as_whole(text: &str) -> String {
    let groups: Vec<&str> = text.split([',', '.', ' ', '\'']).collect();
    let is_thousands = |group: &&str| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit());
    match &groups[..] {
        [first, rest @ ..] if first.len() <= 4 && rest.iter().all(is_thousands) => groups.concat(),
        _ if text.contains(',') && !text.contains([';', 'e', 'E']) && text.len() > 2 => format!("{text};"),
        _ => text.to_owned(),
    }
}

/// `0 43 25 A` and `sub. 0 2 5`, with the title as a sign.
pub fn titled(cell: &str) -> Cow<'_, str> {
    let after =
        cell.rsplit_once(' ').map(|(figure, title)| (title, figure)).filter(|(_, figure)| figure.contains([' ', ';']));
    let mut ways = [cell.split_once(' '), after].into_iter().flatten();
    ways.find_map(|(title, figure)| Some(format!("{}{figure}", plus_or_minus(title)?).into())).unwrap_or(cell.into())
}

impl Entries {
    /// `column` is the table's.
    pub fn of(figure: &Figure, table: &Table, column: usize) -> Self {
        Self {
            places: Places::new(figure.columns.clone()),
            manner: figure.manner,
            is_whole: table.headings[column].places == 0,
        }
    }

    /// None if the cell is unreadable.
    pub fn take(&mut self, row: &Row) -> Result<Option<Taken>, Error> {
        let mut cells: Vec<&str> = self.places.columns.iter().map(|own| row.cell(own.0)).collect();
        let only = (cells.len() == 1)
            .then(|| titled(cells[0]))
            .map(|own| if self.is_whole { as_whole(&own).into() } else { own });
        if let Some(only) = &only {
            cells[0] = only;
        }
        Ok(self.places.take(&cells, cells.len(), self.manner.carry)?.filter(|taken| taken.written.has_places()))
    }
}
