//! What the records of an xls file tell beyond its values: its extent, its program, and its cells' formats.

use std::{
    collections::HashMap,
    io::{Cursor, Read},
};

use cfb::CompoundFile;

use super::{sheet::UNREADABLE, shown::Shows};
use crate::source::page::{LARGEST, TOO_LARGE_UNPACKED};

/// What a cell counts for against the limit, for it is unpacked though it is empty.
const BYTES_A_CELL: u64 = 8;

const SHEET_BEGINS: u16 = 0x809;
const SHEET_NAMED: u16 = 0x85;
const WRITER: u16 = 0x5c;
const FORMAT: u16 = 0x41e;
const STYLE: u16 = 0xe0;
const SEVERAL_NUMBERS: u16 = 0xbd;
const CELLS: [u16; 8] = [0x6, SEVERAL_NUMBERS, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e];

#[derive(Default)]
pub struct Records {
    pub is_libreoffice: bool,
    /// By sheet, row and column, where that is less than the whole date.
    pub shows: HashMap<(usize, usize, usize), Shows>,
}

/// Its letters in ASCII, whether each takes one byte or two.
fn letters(bytes: &[u8]) -> String {
    bytes.iter().filter(|byte| byte.is_ascii_graphic()).map(|&byte| char::from(byte)).collect()
}

/// Every sheet is unpacked at once, as far as its last row and column, so one that reaches too far is refused.
pub fn records(bytes: &[u8]) -> Result<Records, &'static str> {
    let (mut file, mut stream) = (CompoundFile::open(Cursor::new(bytes)).map_err(|_| UNREADABLE)?, Vec::new());
    let name = if file.is_stream("/Workbook") { "/Workbook" } else { "/Book" };
    file.open_stream(name).and_then(|own| own.take(LARGEST).read_to_end(&mut stream)).map_err(|_| UNREADABLE)?;
    let word = |at: usize| Some(u16::from_le_bytes([*stream.get(at)?, *stream.get(at + 1)?]));
    let (mut records, mut formats, mut styles, mut starts) =
        (Records::default(), HashMap::new(), Vec::new(), HashMap::new());
    let (mut at, mut sheet, mut cells, mut extent) = (0, 0, 0, (0, 0));
    while let Some((kind, length)) = word(at).zip(word(at + 2)) {
        let end = at + 4 + usize::from(length);
        let (body, [first, second]) = (stream.get(at + 4..end).unwrap_or_default(), [4, 6].map(|own| word(at + own)));
        let (first, second) = (first.unwrap_or_default(), second.unwrap_or_default());
        match kind {
            SHEET_BEGINS => {
                (cells, extent) = (cells + extent.0 * extent.1, (0, 0));
                sheet = starts.get(&at).copied().unwrap_or(sheet);
            }
            SHEET_NAMED => drop(starts.insert(usize::from(first) + (usize::from(second) << 16), starts.len())),
            WRITER => records.is_libreoffice = letters(body) == "Calc",
            FORMAT => drop(formats.insert(first, Shows::of_code(&letters(body.get(5..).unwrap_or_default())))),
            STYLE => styles.push(formats.get(&second).copied().unwrap_or(Shows::of_id(second.into()))),
            _ if CELLS.contains(&kind) => {
                let count = if kind == SEVERAL_NUMBERS { body.len().saturating_sub(6) / 6 } else { 1 };
                extent = (extent.0.max(u64::from(first) + 1), extent.1.max(u64::from(second) + count as u64));
                for own in 0..count {
                    let shows = word(at + 8 + 6 * own).and_then(|style| styles.get(usize::from(style)).copied());
                    let cell = (sheet, usize::from(first), usize::from(second) + own);
                    records.shows.extend(shows.filter(|&shows| shows != Shows::All).map(|shows| (cell, shows)));
                }
            }
            _ => {}
        }
        at = end;
    }
    if (cells + extent.0 * extent.1) * BYTES_A_CELL > LARGEST { Err(TOO_LARGE_UNPACKED) } else { Ok(records) }
}
