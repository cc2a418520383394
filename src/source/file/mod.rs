//! From the bytes of a file, in any format, to its pages.

mod delimited;
mod dishas;
pub mod encoding;
mod json;
mod own;
mod tei;
mod workbook;
pub(super) mod xml;

use std::path::Path;

use self::json::Node;
use super::{
    Directions, dating,
    header::Score,
    page::{EMPTY, LARGEST, Page},
};
use crate::text::{FileError, read_limited};

/// There is at least one page. The format is told from the contents, for a file's name is often wrong. `score` picks
/// the separator, and the sheet.
pub fn open(path: &Path, directions: &Directions, score: Score) -> Result<Vec<Page>, FileError> {
    dating::begin();
    if let Some(pages) = directions.kept.iter().find(|own| own.path == path).and_then(|own| own.stand_in()) {
        return pages;
    }
    let (refuse, sheet) = (|cause: &str| Err(FileError::new(path, None, cause)), directions.sheet.as_deref());
    let (bytes, encoding) = match directions.texts.iter().find(|own| own.0 == path) {
        Some((_, text)) if text.len() as u64 > LARGEST => {
            return refuse("it is larger than the limit of 64 MB; split it");
        }
        Some((_, text)) => (text.as_bytes().to_vec(), Some(encoding_rs::UTF_8)),
        None => (read_limited(path, LARGEST)?, directions.encoding),
    };
    if workbook::is_one(&bytes) {
        return workbook::read(path, &bytes, sheet, score);
    } else if sheet.is_some() {
        return refuse("it is no workbook, and has no sheets; leave --sheet out");
    } else if bytes.starts_with(b"%PDF") {
        return refuse("it is a PDF; type its figures into a spreadsheet, or save them as CSV");
    } else if bytes.starts_with(&[0x1f, 0x8b]) {
        return refuse("it is packed with gzip; unpack it first");
    }
    let (text, guess) = encoding::text_of(&bytes, encoding.or_else(|| xml::declared_encoding(&bytes)));
    drop(bytes);
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\0');
    let mut pages = if text.trim_start_matches('\0').contains('\0') {
        return refuse("it is neither text nor a workbook; save it as CSV, xlsx, xls or ods");
    } else if text.trim().is_empty() {
        return refuse(EMPTY);
    } else if is_json(text) {
        vec![of_json(path, text)?]
    } else if tei::is_xml(text) {
        tei::read(path, text)?
    } else {
        vec![delimited::read(path, text, score)?]
    };
    pages.iter_mut().for_each(|page| page.remarks.extend(guess.clone()));
    Ok(pages)
}

/// A title such as `[Folio 3]` also begins with a bracket.
fn is_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !c.is_whitespace());
    matches!((marks.next(), marks.next()), (Some('{'), Some('"' | '}')) | (Some('['), Some('{' | ']')))
}

fn of_json(path: &Path, text: &str) -> Result<Page, FileError> {
    let json = Node::of(text).map_err(|error| {
        let cause = if error.is_eof() { "its JSON is cut short; save it again" } else { "its JSON is damaged here" };
        FileError::new(path, Some(error.line()), cause)
    })?;
    let fields = json.fields();
    dishas::of_json(path, &fields).or_else(|| own::of_json(path, json, &fields)).unwrap_or_else(|| {
        let cause = "this JSON is no table of DISHAS, nor our table, ephemeris or calc; give one of those, or CSV";
        Err(FileError::new(path, None, cause))
    })
}
