//! The cells of an xlsx or an xls file.

use std::io::Cursor;

use calamine::{Data, DataRef, ExcelDateTime, ExcelDateTimeType, Reader, Xls, Xlsx, XlsxError};

use super::{
    sheet::{Cell, Sheet, UNREADABLE},
    shown::{self, Dates, Shows},
    xls::Records,
};
use crate::source::page::{LARGEST, LONGEST_CELL, TOO_LARGE_UNPACKED, UNCALCULATED};

pub type Bytes<'a> = Cursor<&'a [u8]>;

fn cell((row, column): (usize, usize), value: &Data, shows: Shows, dates: &mut Dates) -> Cell {
    let (text, is_date) = match value {
        Data::Float(number) => (shown::number(*number), false),
        Data::DateTime(own) if own.is_duration() => (shown::time((own.as_f64() * 86400.0).round() as i64), false),
        Data::DateTime(own) => {
            let is_from_1904 = *own == ExcelDateTime::new(own.as_f64(), ExcelDateTimeType::DateTime, true);
            (dates.of_serial(own.as_f64(), is_from_1904, shows), true)
        }
        Data::DateTimeIso(iso) => (dates.of_iso(iso, |_| shows), true),
        Data::DurationIso(iso) => (shown::duration(iso).unwrap_or_else(|| iso.clone()), false),
        other => (other.to_string(), false),
    };
    Cell { row, column, text, is_date }
}

pub fn fill_from_xls(
    sheet: &mut Sheet,
    at: usize,
    xls: &mut Xls<Bytes>,
    records: &Records,
) -> Result<(), &'static str> {
    let range = xls.worksheet_range(&sheet.name).map_err(|_| UNREADABLE)?;
    let (top, left) = range.start().unwrap_or_default();
    for (row, column, value) in range.used_cells() {
        let (row, column) = (top as usize + row, left as usize + column);
        let shows = records.shows.get(&(at, row, column)).copied().unwrap_or_default();
        sheet.cells.push(cell((row, column), value, shows, &mut sheet.dates));
    }
    Ok(())
}

/// Where a sheet has formulas whose values it does not hold. A library that works none may put 0 for them all, and mark
/// the workbook `is_unworked`.
fn uncalculated(name: &str, xlsx: &mut Xlsx<Bytes>, is_unworked: bool) -> Result<Vec<(u32, u32)>, XlsxError> {
    let (mut cells, mut empty, mut noughts, mut has_other) =
        (xlsx.worksheet_cells_reader(name)?, vec![], vec![], false);
    while let Some(own) = cells.next_cell_with_formula_metadata()? {
        match own.value {
            _ if own.formula.is_none() => {}
            DataRef::Empty => empty.push(own.pos),
            DataRef::Float(0.0) => noughts.push(own.pos),
            DataRef::DateTime(date) if date.as_f64() == 0.0 => noughts.push(own.pos),
            _ => has_other = true,
        }
    }
    empty.extend(if has_other || !is_unworked { Vec::new() } else { noughts });
    empty.sort_unstable();
    Ok(empty)
}

/// Cell by cell, for two cells far apart would make a vast range.
pub fn fill_from_xlsx(sheet: &mut Sheet, xlsx: &mut Xlsx<Bytes>, is_unworked: bool) -> Result<(), &'static str> {
    let uncalculated = match uncalculated(&sheet.name, xlsx, is_unworked) {
        // Such as a chart.
        Err(XlsxError::NotAWorksheet(_)) => return Ok(()),
        found => found.map_err(|_| UNREADABLE)?,
    };
    let (mut cells, mut size) = (xlsx.worksheet_cells_reader(&sheet.name).map_err(|_| UNREADABLE)?, 0);
    let formats = cells.styles().iter().map(|style| style.number_format.as_ref());
    let shows: Vec<Shows> = formats.map(|own| own.map_or(Shows::All, |own| Shows::of_code(&own.format_code))).collect();
    while let Some((own, style)) = cells.next_cell_with_style_id().map_err(|_| UNREADABLE)? {
        let (row, column) = own.get_position();
        let value = match own.get_value() {
            _ if uncalculated.binary_search(&(row, column)).is_ok() => Data::String(UNCALCULATED.into()),
            DataRef::Empty => continue,
            // One long text may stand in any number of cells.
            DataRef::SharedString(text) => Data::String(text.chars().take(LONGEST_CELL + 1).collect()),
            value => value.clone().into(),
        };
        let shows = shows.get(style).copied().unwrap_or_default();
        let cell = cell((row as usize, column as usize), &value, shows, &mut sheet.dates);
        size += cell.text.len() as u64;
        if size > LARGEST {
            return Err(TOO_LARGE_UNPACKED);
        }
        sheet.cells.push(cell);
    }
    Ok(())
}
