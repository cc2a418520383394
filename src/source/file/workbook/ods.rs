//! OpenDocument's spreadsheets. They are read from their XML, which has each cell's text as it is shown.

use std::collections::HashSet;

use super::{
    sheet::{Cell, Sheet},
    shown::{self, Dates, Shows},
};
use crate::{
    error::Error,
    source::{
        file::xml::{self, Fault, Piece, Tag},
        page::{LARGEST, LONGEST_PREAMBLE, MOST_COLUMNS, MOST_ROWS, TOO_LARGE_UNPACKED, TOO_MANY_ROWS, UNCALCULATED},
    },
    time::{Calendar, Day, month_named},
};

/// What a cell that is repeated counts for against the limit, beside its text.
const BYTES_A_CELL: usize = 8;

/// The cell in hand.
#[derive(Default)]
struct Open {
    across: usize,
    has_formula: bool,
    /// By its kind: `value`, `date-value`, `time-value` or `string-value`.
    value: Option<(&'static str, String)>,
    has_type: bool,
    shown: String,
}

#[derive(Default)]
struct Content {
    sheets: Vec<Sheet>,
    hidden_styles: HashSet<String>,
    style: String,
    is_libreoffice: bool,
    /// The next row and column, and how many times the row stands.
    row: usize,
    column: usize,
    down: usize,
    cells: Vec<Cell>,
    open: Option<Open>,
    is_in_comment: bool,
    size: usize,
}

/// A date shows three things, unless it hides one.
fn shows(shown: &str, day: Day) -> Shows {
    let date = shown.split(' ').filter(|word| !word.contains(':')).collect::<Vec<_>>().join(" ");
    let words = || date.split(|c: char| !c.is_alphanumeric());
    let numbers: Vec<u32> = words().filter_map(|word| word.parse().ok()).collect();
    match numbers.len() + usize::from(words().any(|word| month_named(word).is_some())) {
        2 if numbers.contains(&day.date(Calendar::Gregorian).day.into()) => Shows::NoYear,
        2 => Shows::NoDay,
        _ => Shows::All,
    }
}

/// Whether a cell shows the Julian day of the month, and not the one that it holds.
fn shows_julian(shown: &str, day: Day) -> bool {
    let has = |calendar| {
        let mut numbers = shown.split(|c: char| !c.is_ascii_digit());
        numbers.any(|number| number.parse() == Ok(day.date(calendar).day))
    };
    has(Calendar::Julian) && !has(Calendar::Gregorian)
}

impl Open {
    fn of(tag: &Tag) -> Self {
        let value = ["value", "date-value", "time-value", "string-value"]
            .into_iter()
            .find_map(|kind| Some((kind, tag.attribute(kind)?)));
        let (has_formula, has_type) = (tag.attribute("formula").is_some(), tag.attribute("value-type").is_some());
        Self { across: tag.count("number-columns-repeated"), has_formula, value, has_type, shown: String::new() }
    }

    /// With whether it is a date.
    fn text(self, dates: &mut Dates) -> (String, bool) {
        let shown = self.shown.trim();
        let text = match &self.value {
            _ if self.has_formula && (shown.starts_with("Err:") || shown.starts_with('#') && shown.len() > 3) => {
                format!("#{}", shown.trim_start_matches('#'))
            }
            Some(("date-value", iso)) => {
                let is_julian = std::cell::Cell::new(false);
                Dates::default().of_iso(iso, |day| {
                    is_julian.set(shows_julian(shown, day));
                    Shows::All
                });
                dates.is_libreoffice |= is_julian.get();
                return (dates.of_iso(iso, |day| shows(shown, day)), true);
            }
            Some(("string-value", text)) => if shown.is_empty() { text } else { shown }.into(),
            Some(("time-value", iso)) => shown::duration(iso).unwrap_or_else(|| iso.clone()),
            Some((_, number)) => number.parse().map_or_else(|_| number.clone(), shown::number),
            None if self.has_formula && !self.has_type && self.shown.is_empty() => UNCALCULATED.into(),
            None => shown.into(),
        };
        (text, false)
    }
}

impl Content {
    fn begin(&mut self, tag: &Tag) {
        match (tag.name(), &mut self.open) {
            ("annotation", _) => self.is_in_comment = true,
            ("p" | "s" | "tab" | "line-break", Some(open)) => open.shown.push(' '),
            (_, Some(_)) => {}
            ("style", _) => self.style = tag.attribute("name").unwrap_or_default(),
            ("table-properties", _) if tag.attribute("display").is_some_and(|own| own == "false") => {
                self.hidden_styles.insert(self.style.clone());
            }
            ("table", _) => {
                let is_hidden = tag.attribute("style-name").is_some_and(|style| self.hidden_styles.contains(&style));
                let dates = Dates { is_libreoffice: self.is_libreoffice, ..Dates::default() };
                let name = tag.attribute("name").unwrap_or_default();
                self.sheets.push(Sheet { name, is_hidden, cells: Vec::new(), dates });
                self.row = 0;
            }
            ("table-row", _) => (self.down, self.column) = (tag.count("number-rows-repeated"), 0),
            ("table-cell" | "covered-table-cell", _) => self.open = Some(Open::of(tag)),
            _ => {}
        }
    }

    /// A file may say in a few bytes that a cell stands a million times.
    fn end(&mut self, name: &str) -> Result<(), &'static str> {
        let Some(sheet) = self.sheets.last_mut() else { return Ok(()) };
        match name {
            "annotation" => self.is_in_comment = false,
            "table-cell" | "covered-table-cell" => {
                let Some(open) = self.open.take() else { return Ok(()) };
                let (first, end) = (self.column.min(MOST_COLUMNS), self.column.saturating_add(open.across));
                let (text, is_date) = open.text(&mut sheet.dates);
                self.column = end;
                if text.is_empty() {
                    return Ok(());
                } else if self.row.saturating_add(self.down) > MOST_ROWS + LONGEST_PREAMBLE {
                    return Err(TOO_MANY_ROWS);
                }
                let columns = first..end.min(MOST_COLUMNS + 1);
                self.size += self.down * columns.len() * (text.len() + BYTES_A_CELL);
                if self.size as u64 > LARGEST {
                    return Err(TOO_LARGE_UNPACKED);
                }
                self.cells.extend(columns.map(|column| Cell { row: 0, column, text: text.clone(), is_date }));
            }
            "table-row" => {
                let (cells, first) = (std::mem::take(&mut self.cells), self.row);
                self.row = first.saturating_add(self.down);
                for row in (first..self.row).take_while(|_| !cells.is_empty()) {
                    sheet.cells.extend(cells.iter().map(|cell| Cell { row, ..cell.clone() }));
                }
            }
            _ => {}
        }
        Ok(())
    }
}

pub fn sheets(xml: &str, is_libreoffice: bool) -> Result<Vec<Sheet>, Error> {
    let mut content = Content { is_libreoffice, ..Content::default() };
    let walked = xml::walk(xml, |piece| {
        match (piece, &mut content.open) {
            (Piece::Open(tag), _) => content.begin(tag),
            (Piece::Close(name), _) => content.end(name)?,
            (Piece::Text(text), Some(open)) if !content.is_in_comment => open.shown.push_str(text),
            (Piece::Text(_), _) => {}
        }
        Ok(())
    });
    walked.map(|()| content.sheets).map_err(|Fault(_, cause)| cause)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repeats_count_only_where_there_are_cells() {
        let cells = |down: u32, across: u32, cell: &str| {
            let xml = format!(
                "<table:table><table:table-row table:number-rows-repeated='{down}'>\
                 <table:table-cell table:number-columns-repeated='{across}' {cell}/></table:table-row></table:table>"
            );
            sheets(&xml, false).map(|sheets| sheets[0].cells.len())
        };
        assert_eq!(cells(1_048_000, 16_384, ""), Ok(0));
        assert_eq!(cells(3, 2, "office:value='1'"), Ok(6));
        assert_eq!(cells(1_048_000, 1, "office:value='1'"), Err(TOO_MANY_ROWS.into()));
        assert_eq!(cells(50_000, 1000, "office:value='1'"), Err(TOO_LARGE_UNPACKED.into()));
    }
}
