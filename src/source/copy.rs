//! Reading a user's transcription of a table, whole or in part.

use std::{collections::BTreeMap, path::Path};

use super::sheet::{Part, Row, Sheet, written};
use crate::{
    sexagesimal::{Ratio, Sexagesimal},
    table::{Symmetry, Table, Title},
    text::{FileError, fold, list, quoted},
};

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
    /// What was assumed or left aside in reading it.
    pub remarks: Vec<String>,
}

fn column_named(table: &Table, name: &str) -> Option<usize> {
    let exact = table.headings.iter().position(|heading| heading.id.eq_ignore_ascii_case(name));
    let (name, mut headings) = (fold(name), table.headings.iter());
    exact.or_else(|| {
        headings.position(|heading| !name.is_empty() && (fold(&heading.id) == name || fold(&heading.title) == name))
    })
}

/// The file's column of arguments; and for each column of the table, the file's columns that hold its places.
fn layout(table: &Table, only: Option<usize>, headings: &[String]) -> Option<(usize, BTreeMap<usize, Vec<usize>>)> {
    let names = [table.argument_name(), "argument", "arg", "argumentum", "row"].map(fold);
    let argument = headings.iter().position(|heading| names.contains(&fold(heading)));
    let mut parts: BTreeMap<usize, BTreeMap<usize, usize>> = BTreeMap::new();
    let mut last: Option<(usize, usize)> = None;
    for (at, heading) in headings.iter().enumerate().filter(|&(at, _)| Some(at) != argument) {
        let later = headings[at..].iter().any(|heading| !heading.is_empty());
        last = match (column_named(table, heading), Part::named(heading)) {
            (Some(column), _) => Some((column, 0)),
            (_, Some((rest, Part::Place(place)))) => {
                let implied = || if place > 0 { last.map(|(column, _)| column).or(only) } else { only };
                (if rest.is_empty() { implied() } else { column_named(table, &rest) }).map(|column| (column, place))
            }
            // A heading that spans its places leaves empty ones after it.
            _ if heading.is_empty() && (later || at > 0) => last.map(|(column, place)| (column, place + 1)),
            _ if ["value", "entry"].contains(&fold(heading).as_str()) => only.map(|column| (column, 0)),
            _ => None,
        };
        if let Some((column, place)) = last {
            parts.entry(column).or_default().insert(place, at);
        }
    }
    let used = |at: &usize| parts.values().any(|places| places.values().any(|own| own == at));
    let argument = argument.or_else(|| (0..headings.len()).find(|at| !used(at)))?;
    let columns: BTreeMap<_, _> =
        parts.into_iter().map(|(column, places)| (column, places.into_values().collect())).collect();
    (!columns.is_empty()).then_some((argument, columns))
}

/// A row by its argument, and whether it is entered from the foot.
fn row_named(table: &Table, labels: &[String], text: &str) -> Option<(usize, bool)> {
    let number = |text: &str| Some(written(&[text]).ok()??.figure).filter(|_| table.scale().is_some());
    let (wanted, folded) = (number(text), fold(text));
    let is =
        |label: &str| wanted.map_or_else(|| fold(label) == folded, |wanted: Sexagesimal| number(label) == Some(wanted));
    let direct = labels.iter().position(|label| label == text).or_else(|| labels.iter().position(|label| is(label)));
    let returning = || (0..table.rows()).find(|&row| table.returning_label(row).is_some_and(|label| is(&label)));
    direct.map(|row| (row, false)).or_else(|| returning().map(|row| (row, true)))
}

impl Transcription {
    /// `column` names the one column of a file whose headings do not.
    pub fn read(path: &Path, table: &Table, column: Option<&str>) -> Result<Self, FileError> {
        let ids = list(table.headings.iter().take(12).map(|heading| &heading.id), "or");
        let unknown =
            |name| FileError::new(path, None, format!("the table has no column {}; choose {ids}", quoted(name)));
        let only = column.map(|name| column_named(table, name).ok_or_else(|| unknown(name))).transpose()?;
        let only = only.or((table.columns() == 1).then_some(0));
        let score = |headings: &[String]| {
            let is_named = headings.iter().any(|heading| heading.contains(char::is_alphabetic));
            layout(table, only, headings).filter(|_| is_named).map_or(0, |(_, columns)| columns.len())
        };
        let wanted = format!("it needs the heading {}, and one or more of {ids}", quoted(table.argument_name()));
        let sheet = Sheet::open(path, score, &wanted)?;
        let (argument, mut columns) = layout(table, only, &sheet.headings).unwrap_or_default();
        // An empty heading over an empty column is only a separator too many.
        let is_filled =
            |at: usize| sheet.rows().take(2000).any(|row| row.cells.get(at).is_some_and(|cell| !cell.is_empty()));
        columns.values_mut().for_each(|places| places.retain(|&at| !sheet.headings[at].is_empty() || is_filled(at)));
        let mut figures: Vec<usize> = columns.values().flatten().copied().collect();
        figures.sort_unstable();

        let mut copy = Self::default();
        let aside = sheet
            .headings
            .iter()
            .enumerate()
            .filter(|(at, heading)| *at != argument && !figures.contains(at) && !heading.is_empty());
        copy.remarks.extend(
            aside.map(|(_, heading)| format!("The column {} is not the table's, and is left aside.", quoted(heading))),
        );
        let labels: Vec<String> = (0..table.rows()).map(|row| table.label(row)).collect();
        let mut returning = Vec::new();
        for mut line in sheet.rows() {
            sheet.mend(&mut line, &figures)?;
            let (row, from_foot) = row_named(table, &labels, &line.cells[argument]).ok_or_else(|| {
                let (text, first, last) = (quoted(&line.cells[argument]), &labels[0], &labels[labels.len() - 1]);
                sheet.fault(
                    &line,
                    argument,
                    format!("the table has no row {text}; its rows run from {first} to {last}"),
                )
            })?;
            for (&column, places) in &columns {
                copy.cells.push(cell(&sheet, &line, places, (row, column), table.headings[column].places == 0)?);
                returning.push(from_foot && table.headings[column].symmetry == Symmetry::Odd);
            }
        }
        if copy.cells.iter().all(|cell| cell.figure.is_none()) {
            return Err(sheet.refuse("it has no readable cell under its header; add some"));
        }
        columns.keys().for_each(|&column| copy.settle_signs(table, column, &returning));
        Ok(copy)
    }

    /// The books leave the sign to the column's title, and so may a copy.
    fn settle_signs(&mut self, table: &Table, column: usize, returning: &[bool]) {
        let own = || self.cells.iter().filter(|cell| cell.column == column).filter_map(|cell| cell.figure);
        let unsigned = own().filter(|figure| figure.is_negative()).count() * 10 < own().count();
        let subtracts =
            unsigned && table.titles(column) == Some(Title::Subtract) && own().any(|figure| figure > Ratio::ZERO);
        for (cell, &returning) in self.cells.iter_mut().zip(returning).filter(|(cell, _)| cell.column == column) {
            cell.figure = cell.figure.map(|figure| figure.negated_if(if unsigned { subtracts } else { returning }));
        }
        if subtracts {
            self.remarks
                .push(format!("The column {} has no signs, and is taken as subtracted.", table.headings[column].id));
        }
    }
}

/// In a column of whole numbers a comma is no decimal one: `102,900` is in thousands, and `6,5` in sexagenes.
fn as_whole(text: &str) -> String {
    let groups: Vec<&str> = text.split([',', '.', ' ', '\'']).collect();
    let is_thousands = |group: &&str| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit());
    match &groups[..] {
        [first, rest @ ..] if first.len() <= 4 && rest.iter().all(is_thousands) => groups.concat(),
        _ if text.contains(',') && !text.contains(';') => format!("{text};0"),
        _ => text.to_owned(),
    }
}

fn cell(
    sheet: &Sheet,
    line: &Row,
    places: &[usize],
    (row, column): (usize, usize),
    is_whole: bool,
) -> Result<CopiedCell, FileError> {
    let fault = |cause: String| sheet.fault(line, places[0], cause);
    let found = match places {
        &[only] if is_whole => written(&[&as_whole(&line.cells[only])]),
        _ => written(&places.iter().map(|&at| line.cells[at].as_str()).collect::<Vec<_>>()),
    };
    let found = found.map_err(fault)?;
    let within = |figure| Ratio::from_exact(figure).filter(|figure| figure.abs() < Ratio::whole(100_000_000));
    let figure = found
        .map(|found| within(found.figure).ok_or_else(|| fault("it is too large for any table".into())))
        .transpose()?;
    Ok(CopiedCell { line: line.line, row, column, figure, precision: found.map_or(0.0, |found| found.precision) })
}
