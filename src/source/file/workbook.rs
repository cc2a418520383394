//! Spreadsheets: xlsx, xls and ods.

use std::{
    collections::BTreeSet,
    io::{self, Cursor, Read},
    path::Path,
};

use calamine::{Data, ExcelDateTime, ExcelDateTimeType, Reader, Sheets, open_workbook_auto_from_rs};
use cfb::CompoundFile;
use zip::ZipArchive;

use super::{EMPTY, recast};
use crate::{
    source::{
        header::{Header, Score},
        page::{LARGEST, LONGEST_PREAMBLE, MOST_COLUMNS, MOST_ROWS, Page, TOO_LARGE_UNPACKED, TOO_MANY_ROWS},
    },
    text::{FileError, fold, list, quoted},
    time::{Calendar, Day},
};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
const UNREADABLE: &str = "it is damaged, locked by a password, or no spreadsheet; save it again as xlsx, ods or CSV";
/// The Julian Days from which spreadsheets count: 30 December 1899, and 1 January 1904.
const EPOCHS: [i64; 2] = [2_415_019, 2_416_481];

/// What a cell counts for against the limit, if it is unpacked though it is empty.
const BYTES_A_CELL: u64 = 8;

type Workbook<'a> = Sheets<Cursor<&'a [u8]>>;

pub fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// Unpacks it all and keeps nothing, for the sizes that an archive declares may be false.
fn check_size(bytes: &[u8]) -> Result<(), &'static str> {
    let (mut archive, mut room) = (ZipArchive::new(Cursor::new(bytes)).map_err(|_| UNREADABLE)?, LARGEST);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| UNREADABLE)?;
        if part.size() > room {
            return Err(TOO_LARGE_UNPACKED);
        }
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(|_| UNREADABLE)?;
        room = room.checked_sub(size).ok_or(TOO_LARGE_UNPACKED)?;
    }
    let mut content = String::new();
    if let Ok(mut part) = archive.by_name("content.xml") {
        part.read_to_string(&mut content).map_err(|_| UNREADABLE)?;
    }
    check_repeats(&content)
}

/// Every sheet of an xls file is unpacked at once, as far as its last row and column, however few cells it has.
fn check_extent(bytes: &[u8]) -> Result<(), &'static str> {
    const SHEET_BEGINS: u16 = 0x809;
    const CELLS: [u16; 8] = [0x6, 0xbd, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e];
    let (mut file, mut stream) = (CompoundFile::open(Cursor::new(bytes)).map_err(|_| UNREADABLE)?, Vec::new());
    let name = if file.is_stream("/Workbook") { "/Workbook" } else { "/Book" };
    file.open_stream(name).and_then(|own| own.take(LARGEST).read_to_end(&mut stream)).map_err(|_| UNREADABLE)?;
    let word = |at: usize| Some(u16::from_le_bytes([*stream.get(at)?, *stream.get(at + 1)?]));
    let (mut at, mut cells, mut extent) = (0, 0, (0, 0));
    while let Some((kind, length)) = word(at).zip(word(at + 2)) {
        if kind == SHEET_BEGINS {
            (cells, extent) = (cells + extent.0 * extent.1, (0, 0));
        } else if let Some((row, column)) = word(at + 4).zip(word(at + 6)).filter(|_| CELLS.contains(&kind)) {
            extent = (extent.0.max(u64::from(row) + 1), extent.1.max(u64::from(column) + 1));
        }
        at += 4 + usize::from(length);
    }
    if (cells + extent.0 * extent.1) * BYTES_A_CELL > LARGEST { Err(TOO_LARGE_UNPACKED) } else { Ok(()) }
}

/// The count in an attribute of the tag that `xml` begins within.
fn repeats(xml: &str, attribute: &str) -> u64 {
    let tag = xml.split('>').next().unwrap_or_default();
    let digits = tag.split_once(attribute).and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
    digits.and_then(|digits| digits.parse().ok()).unwrap_or(1)
}

/// An ods file may say in a few bytes that a cell stands a million times. Every sheet is unpacked at once, whole.
fn check_repeats(content: &str) -> Result<(), &'static str> {
    let mut size: u64 = 0;
    for sheet in content.split("<table:table ").skip(1) {
        let (mut rows, mut height, mut width) = (0_u64, 0, 0);
        for row in sheet.split("<table:table-row").skip(1) {
            let (down, mut columns) = (repeats(row, "number-rows-repeated"), 0_u64);
            rows = rows.saturating_add(down);
            for cell in row.split("table-cell").skip(1).filter(|cell| !cell.starts_with("></table:table-row")) {
                let across = repeats(cell, "number-columns-repeated");
                columns = columns.saturating_add(across);
                if cell.contains("value") || cell.contains("formula") {
                    (height, width) = (rows, width.max(columns));
                    let copies = down.saturating_mul(across).saturating_sub(1);
                    size = size.saturating_add(copies.saturating_mul(cell.len() as u64));
                }
            }
        }
        if height > (MOST_ROWS + LONGEST_PREAMBLE) as u64 {
            return Err(TOO_MANY_ROWS);
        }
        size = size.saturating_add(height.saturating_mul(width).saturating_mul(BYTES_A_CELL));
    }
    if size > LARGEST { Err(TOO_LARGE_UNPACKED) } else { Ok(()) }
}

/// `16:30`, with the seconds if there are any. A spreadsheet also makes a time of a figure typed as `20:21`.
fn time(seconds: i64) -> String {
    let (sign, seconds) = (if seconds < 0 { "-" } else { "" }, seconds.unsigned_abs());
    let last = if seconds % 60 == 0 { String::new() } else { format!(":{:02}", seconds % 60) };
    format!("{sign}{}:{:02}{last}", seconds / 3600, seconds / 60 % 60)
}

/// A date cell as its spreadsheet shows it. At midnight it is a date alone.
fn date(cell: &ExcelDateTime) -> String {
    let (days, seconds) = (cell.as_f64(), (cell.as_f64() * 86400.0).round() as i64);
    if cell.is_duration() || (0.0..1.0).contains(&days) {
        return time(seconds);
    }
    let from_1904 = *cell == ExcelDateTime::new(days, ExcelDateTimeType::DateTime, true);
    // Excel counts a 29 February 1900 that never was.
    let early = i64::from(!from_1904 && (1.0..60.0).contains(&days));
    let day = Day(EPOCHS[usize::from(from_1904)] + early + seconds.div_euclid(86400));
    if !Day::RANGE.contains(&day) {
        return days.to_string();
    }
    match (day.date(Calendar::Gregorian).iso(), seconds.rem_euclid(86400)) {
        (date, 0) => date,
        (date, seconds) => format!("{date} {}", time(seconds)),
    }
}

/// `PT16H30M00S`
fn duration(iso: &str) -> Option<String> {
    let (sign, rest) = iso.strip_prefix('-').map_or((1.0, iso), |rest| (-1.0, rest));
    let mut seconds = 0.0;
    for part in rest.strip_prefix('P')?.replace('T', "").split_inclusive(['D', 'H', 'M', 'S']) {
        let worth = [('D', 86400.0), ('H', 3600.0), ('M', 60.0), ('S', 1.0)];
        let (count, worth) = worth.iter().find_map(|&(unit, worth)| Some((part.strip_suffix(unit)?, worth)))?;
        seconds += count.parse::<f64>().ok()? * worth;
    }
    Some(time((sign * seconds).round() as i64))
}

fn text(cell: &Data) -> String {
    match cell {
        // A spreadsheet shows fifteen digits, and the rest are binary dust.
        Data::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
        Data::DateTime(cell) => date(cell),
        Data::DateTimeIso(iso) => iso.trim_end_matches('Z').trim_end_matches("T00:00:00").replace('T', " "),
        Data::DurationIso(iso) => duration(iso).unwrap_or_else(|| iso.clone()),
        other => other.to_string(),
    }
}

/// Gives each cell of a sheet that has something to `take`, row by row.
fn each_cell(
    workbook: &mut Workbook,
    page: &Page,
    mut take: impl FnMut(usize, usize, &Data) -> Result<(), FileError>,
) -> Result<(), FileError> {
    let (name, damaged) = (page.sheet.as_deref().unwrap_or_default(), || page.refuse(UNREADABLE));
    let Sheets::Xlsx(xlsx) = workbook else {
        let range = workbook.worksheet_range(name).map_err(|_| damaged())?;
        let (top, left) = range.start().unwrap_or_default();
        return range
            .used_cells()
            .try_for_each(|(row, column, cell)| take(top as usize + row, left as usize + column, cell));
    };
    // Cell by cell, for two cells far apart would make a vast range.
    let mut cells = match xlsx.worksheet_cells_reader(name) {
        Ok(cells) => cells,
        // Such as a chart.
        Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(()),
        Err(_) => return Err(damaged()),
    };
    while let Some(cell) = cells.next_cell().map_err(|_| damaged())? {
        let ((row, column), value) = (cell.get_position(), Data::from(cell.get_value().clone()));
        if value != Data::Empty {
            take(row as usize, column as usize, &value)?;
        }
    }
    Ok(())
}

fn sheet(workbook: &mut Workbook, empty: Page) -> Result<Page, FileError> {
    let is_date = |cell: &Data| matches!(cell, Data::DateTime(_) | Data::DateTimeIso(_));
    // A date at midnight is a date alone, unless others in its column have an hour.
    let mut with_hours = BTreeSet::new();
    each_cell(workbook, &empty, |_, column, cell| {
        with_hours.extend((is_date(cell) && text(cell).contains(' ')).then_some(column));
        Ok(())
    })?;
    let (mut page, mut line, mut cells) = (empty.clone(), 1, Vec::new());
    each_cell(workbook, &empty, |row, column, cell| {
        if row + 1 != line {
            page.push(std::mem::replace(&mut line, row + 1), &std::mem::take(&mut cells))?;
        }
        let (own, at) = (text(cell), column.min(MOST_COLUMNS));
        cells.resize(cells.len().max(at + 1), String::new());
        cells[at] =
            if is_date(cell) && with_hours.contains(&column) && !own.contains(':') { own + " 0:00" } else { own };
        Ok(())
    })?;
    page.push(line, &cells)?;
    Ok(page)
}

fn sheet_named<'a>(names: &'a [String], wanted: &str) -> Result<&'a String, String> {
    let by_name = names.iter().find(|&name| name == wanted).or(names.iter().find(|name| fold(name) == fold(wanted)));
    by_name.or_else(|| names.get(wanted.parse::<usize>().ok()?.checked_sub(1)?)).ok_or_else(|| {
        format!(
            "it has no sheet {}; choose {}",
            quoted(wanted),
            list(names.iter().take(20).map(|name| quoted(name)), "or")
        )
    })
}

/// With no sheet `wanted`, the first whose headings suit is read; or else the first that has rows.
pub fn read(path: &Path, bytes: &[u8], wanted: Option<&str>, score: Score) -> Result<Page, FileError> {
    let refuse = |cause: &str| FileError::new(path, None, cause);
    if bytes.starts_with(ZIP) { check_size(bytes) } else { check_extent(bytes) }.map_err(refuse)?;
    let mut workbook = open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|_| refuse(UNREADABLE))?;
    let names = workbook.sheet_names();
    let mut read = |name: &String| {
        let mut page = Page::new(path);
        (page.sheet, page.sheets) = (Some(name.clone()), names.clone());
        recast(sheet(&mut workbook, page)?)
    };
    if let Some(wanted) = wanted {
        return read(sheet_named(&names, wanted).map_err(|cause| refuse(&cause))?);
    }
    let mut first = None;
    for name in &names {
        let page = read(name)?;
        if Header::merit(&page, score) > 0 {
            return Ok(page);
        } else if first.is_none() && page.height() > 0 {
            first = Some(page);
        }
    }
    first.ok_or_else(|| refuse(EMPTY))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_date_cell_reads_as_it_is_shown() {
        let shown = |days, from_1904| date(&ExcelDateTime::new(days, ExcelDateTimeType::DateTime, from_1904));
        assert_eq!(shown(36526.6875, false), "2000-01-01 16:30");
        assert_eq!(
            [shown(1.0, false), shown(61.0, false), shown(1.0, true)],
            ["1900-01-01", "1900-03-01", "1904-01-02"]
        );
        assert_eq!([shown(-0.25, false), shown(0.25, false)], ["1899-12-29 18:00", "6:00"]);
        assert_eq!(duration("PT29H05M07S").unwrap(), "29:05:07");
    }

    #[test]
    fn repeats_count_only_where_there_are_cells() {
        let sheet = |down: u32, across: u32, cell: &str| {
            check_repeats(&format!(
                "<table:table ><table:table-row table:number-rows-repeated=\"{down}\">\
                 <table:table-cell table:number-columns-repeated=\"{across}\" {cell}/></table:table-row>"
            ))
        };
        assert_eq!(sheet(1_048_000, 16_384, ""), Ok(()));
        assert_eq!(sheet(1_048_000, 1, "office:value=\"1\""), Err(TOO_MANY_ROWS));
        assert_eq!(sheet(50_000, 1000, "office:value=\"1\""), Err(TOO_LARGE_UNPACKED));
    }
}
