//! Rows and columns as people save them: any of three separators, any usual encoding, and a title above the header.

use std::path::Path;

use csv::{ReaderBuilder, StringRecord};
use encoding_rs::WINDOWS_1252;

use crate::{
    sexagesimal::Sexagesimal,
    text::{FileError, decode, fold, plain, quoted, read_limited},
};

const LARGEST: u64 = 64 * 1024 * 1024;
const MOST_ROWS: usize = 1_000_000;
/// The header is looked for among so many lines.
const LONGEST_PREAMBLE: usize = 400;

pub struct Sheet<'a> {
    path: &'a Path,
    text: String,
    /// Where the rows begin in the text, and on which line.
    start: (usize, usize),
    separator: u8,
    pub headings: Vec<String>,
}

pub struct Row {
    /// The line of the file, from 1.
    pub line: usize,
    pub cells: Vec<String>,
}

/// A place of a figure that has a column to itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Sign,
    /// 0 for degrees, 1 for minutes, and so on.
    Place(usize),
}

impl Part {
    /// The part that a heading's last word names, and the words before it.
    pub fn named(heading: &str) -> Option<(String, Self)> {
        let marks = [("″", " sec"), ("\"", " sec"), ("''", " sec"), ("′", " min"), ("'", " min"), ("°", " deg")];
        let heading = fold(&marks.iter().fold(heading.to_owned(), |text, (mark, word)| text.replace(mark, word)));
        let (rest, last) = heading.rsplit_once(' ').unwrap_or(("", &heading));
        let part = match last {
            "sign" | "signs" | "signum" | "signa" | "zodiac" => Self::Sign,
            "d" | "deg" | "degree" | "degrees" | "g" | "gr" | "grad" | "gradus" => Self::Place(0),
            "m" | "min" | "minute" | "minutes" | "minuta" | "scr" | "scrupula" => Self::Place(1),
            "s" | "sec" | "second" | "seconds" | "secunda" => Self::Place(2),
            "third" | "thirds" | "tertia" => Self::Place(3),
            "fourth" | "fourths" | "quarta" => Self::Place(4),
            _ => return None,
        };
        Some((rest.to_owned(), part))
    }
}

fn records(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes())
}

fn cells(record: &StringRecord) -> Vec<String> {
    // A spreadsheet keeps a negative figure from being taken for a formula by an apostrophe.
    let cell = |cell: String| if cell.starts_with("'-") { cell[1..].to_owned() } else { cell };
    record.iter().map(plain).map(cell).collect()
}

impl<'a> Sheet<'a> {
    /// The header is the first line for which `score` is highest, and above 0. `wanted` describes one.
    pub fn open(path: &'a Path, score: impl Fn(&[String]) -> usize, wanted: &str) -> Result<Self, FileError> {
        Self::of(path, &read_limited(path, LARGEST)?, score, wanted)
    }

    pub fn of(
        path: &'a Path,
        bytes: &[u8],
        score: impl Fn(&[String]) -> usize,
        wanted: &str,
    ) -> Result<Self, FileError> {
        let western = |_| WINDOWS_1252.decode(bytes).0.replace("\r\n", "\n").replace('\r', "\n");
        let text = decode(bytes).unwrap_or_else(western);
        let (mut best, mut found, mut end) = (0, None, 0);
        for (index, line) in text.split_inclusive('\n').take(LONGEST_PREAMBLE).enumerate() {
            end += line.len();
            for separator in [b'\t', b',', b';'].into_iter().filter(|&own| line.contains(char::from(own))) {
                let record = records(line, separator).records().next().and_then(Result::ok).unwrap_or_default();
                let headings = cells(&record);
                if !line.starts_with("# ") && headings.len() < 2000 && score(&headings) > best {
                    (best, found) = (score(&headings), Some(((end, index + 2), separator, headings)));
                }
            }
        }
        let (start, separator, headings) =
            found.ok_or_else(|| FileError::new(path, None, format!("it has no header row; {wanted}")))?;
        if text[start.0..].lines().filter(|line| !line.is_empty()).count() > MOST_ROWS {
            return Err(FileError::new(path, None, "it has more than the limit of a million rows; split it"));
        }
        Ok(Self { path, text, start, separator, headings })
    }

    /// Every row but blank ones, comments, and the header repeated.
    pub fn rows(&self) -> impl Iterator<Item = Row> {
        let text = &self.text[self.start.0..];
        let rows = records(text, self.separator).into_records().flatten().map(move |record| {
            let (byte, line) = record.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
            let blank = text.bytes().skip(byte).take_while(|&byte| byte == b'\n').count();
            let mut cells = cells(&record);
            while cells.len() > self.headings.len() && cells.last().is_some_and(String::is_empty) {
                cells.pop();
            }
            Row { line: self.start.1 + line + blank - 1, cells }
        });
        let is_comment = |row: &Row| row.cells.first().is_some_and(|first| first.starts_with("# "));
        rows.filter(move |row| {
            row.cells.iter().any(|cell| !cell.is_empty()) && row.cells != self.headings && !is_comment(row)
        })
    }

    /// Joins up figures that were cut at their own `;` or `,` for want of quotation marks. `figures` are their columns.
    pub fn mend(&self, row: &mut Row, figures: &[usize]) -> Result<(), FileError> {
        let named = self.headings.iter().rposition(|heading| !heading.is_empty()).map_or(0, |last| last + 1);
        let width = named.max(figures.iter().max().map_or(0, |last| last + 1));
        while row.cells.len() > width && row.cells.last().is_some_and(String::is_empty) {
            row.cells.pop();
        }
        let (surplus, separator) = (row.cells.len().saturating_sub(width), char::from(self.separator));
        let mut pieces = std::mem::take(&mut row.cells).into_iter().peekable();
        let is_digits = |piece: &String| piece.starts_with(|c: char| c.is_ascii_digit()) && !piece.contains(';');
        let mut left = surplus;
        while let Some(mut cell) = pieces.next() {
            let most = match separator {
                _ if !figures.contains(&row.cells.len()) => 0,
                ',' if cell.contains(';') => left,
                ';' if figures.len() == 1 || surplus == figures.len() => {
                    left.min(if figures.len() == 1 { 3 } else { 1 })
                }
                _ => 0,
            };
            for index in 0..most {
                let Some(piece) = pieces.next_if(is_digits) else { break };
                cell = format!("{cell}{}{piece}", if index == 0 { separator } else { ',' });
                left -= 1;
            }
            row.cells.push(cell);
        }
        if left > 0 {
            let cause = format!(
                "the row has {} cells for {width} headings; put quotation marks round a cell that holds {separator:?}",
                width + surplus
            );
            return Err(self.fault(row, figures.first().copied().unwrap_or(0), cause));
        }
        row.cells.resize(width, String::new());
        Ok(())
    }

    pub fn fault(&self, row: &Row, column: usize, cause: impl AsRef<str>) -> FileError {
        let heading = quoted(self.headings.get(column).map_or("", String::as_str));
        let place = format!("row {}, column {} ({heading})", row.line, column + 1);
        FileError::new(self.path, None, format!("{place}: {}", cause.as_ref()))
    }

    pub fn refuse(&self, cause: impl Into<String>) -> FileError {
        FileError::new(self.path, None, cause)
    }
}

/// A figure as it was written, and the worth of its last place.
#[derive(Clone, Copy, Debug)]
pub struct Written {
    pub figure: Sexagesimal,
    pub precision: f64,
}

pub fn is_unreadable(cell: &str) -> bool {
    cell.contains('*') || cell.chars().all(|c| matches!(c, '?' | '-' | ' '))
}

/// A figure from one cell, or from a cell for each place. None if any is unreadable. `-0` keeps its sign.
pub fn written(places: &[&str]) -> Result<Option<Written>, String> {
    if places.iter().any(|place| is_unreadable(place)) {
        return Ok(None);
    }
    // In a figure with no other point, a lone comma is the decimal one.
    let decimal = |text: &str| match text.matches(',').count() == 1 && !text.contains(';') {
        true => text.replace(',', "."),
        false => text.to_owned(),
    };
    // A spreadsheet may write 1.5E-05.
    let scientific = |text: &str| {
        decimal(text).parse::<f64>().ok().filter(|figure| text.contains(['e', 'E']) && figure.abs() < 1e15)
    };
    let text = match places {
        [whole] if scientific(whole).is_some() => scientific(whole).unwrap_or_default().to_string(),
        [whole]
            if whole.contains(|c: char| c.is_alphabetic())
                || !whole.contains([' ', ':'])
                || whole.contains([';', '°']) =>
        {
            decimal(&whole.replace(':', ";"))
        }
        [spaced] => return written(&spaced.split([' ', ':']).filter(|place| !place.is_empty()).collect::<Vec<_>>()),
        _ => {
            let bare = |place: &&str| decimal(place.trim_matches(['-', '°', '′', '″', '\'', '"']));
            let (bare, negative): (Vec<_>, _) =
                (places.iter().map(bare).collect(), places.iter().any(|place| place.starts_with('-')));
            let (whole, rest) = bare.split_first().ok_or("the figure is empty")?;
            format!("{}{whole};{}", if negative { "-" } else { "" }, rest.join(","))
        }
    };
    let figure = text.parse().map_err(|error| format!("{error}"))?;
    let within = text.split_once([';', '°']).map_or("", |(_, within)| within);
    let places = within.split(|c: char| !c.is_ascii_digit() && c != '.').filter(|place| !place.is_empty()).count();
    let decimals = text.rsplit_once('.').map_or(0, |(_, rest)| rest.bytes().take_while(u8::is_ascii_digit).count());
    Ok(Some(Written { figure, precision: 60_f64.powi(-(places as i32)) * 0.1_f64.powi(decimals.min(12) as i32) }))
}
