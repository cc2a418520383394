//! From the bytes of a file, in any format, to a page.

mod delimited;
mod dishas;
mod own;
mod workbook;

use std::path::Path;

use serde_json::Value as Json;

use super::{
    header::Score,
    page::{LARGEST, Page},
};
use crate::text::{FileError, decode, decode_western, read_limited};

const EMPTY: &str = "it is empty; give it a header row and some figures";

/// The format is told from the contents, for a file's name is often wrong. `score` picks the separator, and the sheet.
pub fn open(path: &Path, sheet: Option<&str>, score: Score) -> Result<Page, FileError> {
    let bytes = read_limited(path, LARGEST)?;
    let refuse = |cause: &str| Err(FileError::new(path, None, cause));
    if workbook::is_one(&bytes) {
        return workbook::read(path, &bytes, sheet, score);
    } else if sheet.is_some() {
        return refuse("it is no workbook, and has no sheets; leave --sheet out");
    } else if bytes.starts_with(b"%PDF") {
        return refuse("it is a PDF; type its figures into a spreadsheet, or save them as CSV");
    } else if bytes.starts_with(&[0x1f, 0x8b]) {
        return refuse("it is packed with gzip; unpack it first");
    }
    let text = decode(&bytes).unwrap_or_else(|_| decode_western(&bytes));
    drop(bytes);
    if text.trim_matches('\0').contains('\0') {
        return refuse("it is neither text nor a workbook; save it as CSV, xlsx, xls or ods");
    } else if text.trim().is_empty() {
        return refuse(EMPTY);
    } else if is_json(&text) {
        return json(path, &text);
    }
    delimited::read(path, text.trim_end_matches('\0'), score)
}

/// A title such as `[Folio 3]` also begins with a bracket.
fn is_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !c.is_whitespace());
    matches!((marks.next(), marks.next()), (Some('{'), Some('"' | '}')) | (Some('['), Some('{' | ']')))
}

fn json(path: &Path, text: &str) -> Result<Page, FileError> {
    let json: Json = serde_json::from_str(text).map_err(|error| {
        let cause = if error.is_eof() { "its JSON is cut short; save it again" } else { "its JSON is damaged here" };
        FileError::new(path, Some(error.line()), cause)
    })?;
    dishas::of_json(path, &json).or_else(|| own::of_json(path, &json)).unwrap_or_else(|| {
        let cause = "this JSON is no table of DISHAS, nor our table, ephemeris or calc; give one of those, or CSV";
        Err(FileError::new(path, None, cause))
    })
}

/// Two kinds of grid hold their rows in a frame of their own.
fn recast(page: Page) -> Result<Page, FileError> {
    dishas::of_numbered_grid(&page).or_else(|| own::of_worksheet(&page)).unwrap_or(Ok(page))
}
