//! Cells apart by commas, semicolons or tabs. A reader of strict CSV would take a ditto mark for the start of a
//! quotation, and swallow the rows that follow.

use std::{borrow::Cow, path::Path};

use super::own::recast;
use crate::{
    source::{
        header::{Header, Score},
        page::{LONGEST_PREAMBLE, MOST_COLUMNS, Page},
    },
    text::FileError,
};

/// A quoted cell may run over so many lines.
const LONGEST_CELL: usize = 20;
/// So many rows decide the separator.
const TRIED: usize = LONGEST_PREAMBLE + 40;

#[derive(Clone, Copy)]
struct Records<'a> {
    rest: &'a str,
    line: usize,
    separator: char,
    /// The most cells of any record so far.
    widest: usize,
    /// Whether a quotation mark before a separator opens a cell, and is no ditto.
    is_strict: bool,
}

impl<'a> Records<'a> {
    fn of(text: &'a str, separator: char) -> Self {
        Self { rest: text, line: 1, separator, widest: 0, is_strict: false }
    }

    fn ends_cell(&self, after: &str) -> bool {
        let after = after.trim_start_matches(' ');
        after.is_empty() || after.starts_with([self.separator, '\n'])
    }

    /// The text within the quotation marks that open `text`, if they are closed where a cell ends.
    fn quotation(&self, text: &'a str) -> Option<&'a str> {
        let within = text
            .strip_prefix('"')
            .filter(|within| !self.ends_cell(within) || self.is_strict && !within.starts_with('\n'))?;
        let (mut breaks, mut marks) = (0, within.match_indices(['"', '\n']));
        let end = loop {
            match marks.next()? {
                (_, "\n") if breaks == LONGEST_CELL => return None,
                (_, "\n") => breaks += 1,
                (at, _) if within[at + 1..].starts_with('"') => {
                    marks.next();
                }
                (at, _) => break at,
            }
        };
        let cell = &within[..end];
        // Later lines that are all rows by themselves were never part of the cell.
        let is_row = |line: &str| self.widest > 1 && line.matches(self.separator).count() + 1 >= self.widest;
        let are_rows = breaks > 0 && cell.split('\n').skip(1).all(is_row);
        (self.ends_cell(&within[end + 1..]) && !are_rows).then_some(cell)
    }

    fn cell(&mut self) -> Cow<'a, str> {
        let text = self.rest.trim_start_matches(' ');
        if let Some(cell) = self.quotation(text) {
            self.rest = text[cell.len() + 2..].trim_start_matches(' ');
            self.line += cell.matches('\n').count();
            return if cell.contains('"') { cell.replace("\"\"", "\"").into() } else { cell.into() };
        }
        let (cell, rest) = text.split_at(text.find([self.separator, '\n']).unwrap_or(text.len()));
        self.rest = rest;
        cell.into()
    }

    fn record(&mut self) -> Vec<Cow<'a, str>> {
        let mut cells = vec![self.cell()];
        while let Some(rest) = self.rest.strip_prefix(self.separator) {
            self.rest = rest;
            let cell = self.cell();
            // One cell past the limit is enough to be refused for.
            if cells.len() < MOST_COLUMNS || cells.len() == MOST_COLUMNS && !cell.is_empty() {
                cells.push(cell);
            }
        }
        (self.rest, self.line) = (self.rest.strip_prefix('\n').unwrap_or(self.rest), self.line + 1);
        cells
    }
}

impl<'a> Iterator for Records<'a> {
    /// With the line on which it begins.
    type Item = (usize, Vec<Cow<'a, str>>);

    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_empty() {
            return None;
        }
        let (line, mut strict) = (self.line, Self { is_strict: true, ..*self });
        let mut cells = self.record();
        // A note that begins with a comma only looked like a ditto, and made the row too long.
        if cells.len() > self.widest && cells.iter().any(|cell| cell.trim() == "\"") {
            let fewer = strict.record();
            if fewer.len() == self.widest {
                (*self, cells) = (Self { is_strict: false, ..strict }, fewer);
            }
        }
        if !cells[0].starts_with("# ") {
            self.widest = self.widest.max(cells.len());
        }
        Some((line, cells))
    }
}

fn split(path: &Path, text: &str, separator: char, most: usize) -> Result<Page, FileError> {
    let mut page = Page::new(path);
    page.separator = Some(separator);
    for (line, cells) in Records::of(text, separator) {
        page.push(line, &cells)?;
        if page.height() >= most {
            break;
        }
    }
    Ok(page)
}

/// For a file whose headings do not tell: the rows that are cut, less those with a quotation mark left in a cell.
fn cleanly_cut(page: &Page) -> usize {
    let is_torn = |cell: &str| cell.len() > 1 && cell.contains('"');
    page.rows_from(0).filter(|row| row.cells.len() > 1 && !row.filled().any(is_torn)).count()
}

pub fn read(path: &Path, text: &str, score: Score) -> Result<Page, FileError> {
    let merit = |text: &str, separator: char| match split(path, text, separator, TRIED).and_then(recast) {
        Ok(page) => (Header::merit(&page, score), cleanly_cut(&page)),
        Err(_) => (0, usize::MAX),
    };
    // Of equals the last is taken.
    let merits = [';', ',', '\t'].map(|separator| (merit(text, separator), separator));
    let (best, separator) = merits.into_iter().max_by_key(|&(merit, _)| merit).unwrap_or_default();
    if best.0 == 0 && merit(&tabbed(text.lines().take(TRIED)), '\t').0 > 0 {
        return recast(split(path, &tabbed(text.lines()), '\t', usize::MAX)?);
    }
    recast(split(path, text, separator, usize::MAX)?)
}

/// Lines whose columns are ranged with spaces, two at least.
fn tabbed<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    let cells = |line: &'a str| line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect::<Vec<_>>();
    lines.map(|line| cells(line).join("\t") + "\n").collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn cells(text: &str) -> Vec<String> {
        let records = Records::of(text, ',');
        records.map(|(line, cells)| format!("{line}:{}", cells.join("|"))).collect()
    }

    #[test]
    fn a_ditto_or_a_stray_quotation_mark_swallows_no_row() {
        assert_eq!(cells("a,b\n\",\"\n\",1"), ["1:a|b", "2:\"|\"", "3:\"|1"]);
        assert_eq!(cells("a,b\n1,\"see\n2,x\n3,5\"\n"), ["1:a|b", "2:1|\"see", "3:2|x", "4:3|5\""]);
        assert_eq!(cells("a,b\n1,\"two\nlines\"\n\"\"\"\",\"\""), ["1:a|b", "2:1|two\nlines", "4:\"|"]);
    }

    #[test]
    fn a_note_may_begin_with_a_comma() {
        assert_eq!(cells("a,b\n1,\", and so on\""), ["1:a|b", "2:1|, and so on"]);
    }

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn what_a_spreadsheet_writes_is_read_back(
            rows in prop::collection::vec(prop::collection::vec("[a1\"][a1,;\" ]{0,5}", 3), 1..5)
        ) {
            let mut writer = csv::Writer::from_writer(Vec::new());
            rows.iter().for_each(|row| writer.write_record(row).unwrap());
            let written = String::from_utf8(writer.into_inner().unwrap()).unwrap();
            let expected: Vec<String> =
                rows.iter().zip(1..).map(|(row, line)| format!("{line}:{}", row.join("|"))).collect();
            prop_assert_eq!(cells(&written), expected);
        }
    }
}
