//! Spreadsheets: xlsx, xls and ods.

mod excel;
mod ods;
mod sheet;
mod shown;
mod xls;

use std::{
    collections::BTreeSet,
    io::{self, Cursor, Read},
    path::Path,
};

use calamine::{Reader, SheetVisible, Xls, Xlsx};
use zip::ZipArchive;

use self::{
    excel::Bytes,
    sheet::{Cell, Sheet, UNREADABLE},
    shown::Dates,
};
use super::own::recast;
use crate::{
    error::Error,
    source::{
        header::{Header, MOST_TABLES, Score},
        page::{EMPTY, LARGEST, MOST_CELLS, MOST_COLUMNS, Page, TOO_LARGE_UNPACKED, TOO_MANY_CELLS},
    },
    text::{FileError, fold, list, quoted},
    time::month_named,
};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
/// Whence the sheets' cells come.
enum Book<'a> {
    /// Its sheets are filled already.
    Ods,
    Xls(Box<Xls<Bytes<'a>>>, xls::Records),
    /// With whether it asks to be calculated when it is opened.
    Xlsx(Box<Xlsx<Bytes<'a>>>, bool),
}

pub fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// Unpacks it all and keeps nothing, for the sizes that an archive declares may be false.
fn check_size(archive: &mut ZipArchive<Bytes>) -> Result<(), &'static str> {
    let mut room = LARGEST;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| UNREADABLE)?;
        if part.size() > room {
            return Err(TOO_LARGE_UNPACKED);
        }
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(|_| UNREADABLE)?;
        room = room.checked_sub(size).ok_or(TOO_LARGE_UNPACKED)?;
    }
    Ok(())
}

fn opened(bytes: &[u8]) -> Result<(Book<'_>, Vec<Sheet>), Error> {
    let sheets = |all: &[calamine::Sheet], is_libreoffice: bool| {
        let sheet = |own: &calamine::Sheet| Sheet {
            name: own.name.clone(),
            is_hidden: own.visible != SheetVisible::Visible,
            cells: Vec::new(),
            dates: Dates { is_libreoffice, ..Dates::default() },
        };
        all.iter().map(sheet).collect()
    };
    if !bytes.starts_with(ZIP) {
        let records = xls::records(bytes)?;
        let xls = Xls::new(Cursor::new(bytes)).map_err(|_| UNREADABLE)?;
        let sheets = sheets(xls.sheets_metadata(), records.is_libreoffice);
        return Ok((Book::Xls(Box::new(xls), records), sheets));
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| UNREADABLE)?;
    check_size(&mut archive)?;
    let mut part = |name: &str| io::read_to_string(archive.by_name(name).ok()?).ok();
    let is_libreoffice =
        ["meta.xml", "docProps/app.xml", "xl/workbook.xml"].into_iter().filter_map(&mut part).any(|own| {
            [">LibreOffice", ">OpenOffice", ">Collabora", "appName=\"Calc\""]
                .iter()
                .any(|program| own.contains(program))
        });
    if let Some(content) = part("content.xml") {
        return Ok((Book::Ods, ods::sheets(&content, is_libreoffice)?));
    }
    let is_unworked = part("xl/workbook.xml").is_some_and(|own| own.contains("fullCalcOnLoad=\"1\""));
    let xlsx = Xlsx::new(Cursor::new(bytes)).map_err(|_| UNREADABLE)?;
    let sheets = sheets(xlsx.sheets_metadata(), is_libreoffice);
    Ok((Book::Xlsx(Box::new(xlsx), is_unworked), sheets))
}

impl Book<'_> {
    fn page(&mut self, mut sheet: Sheet, at: usize, mut page: Page) -> Result<Page, FileError> {
        page.sheet = Some(sheet.name.clone());
        let filled = match self {
            Self::Ods => Ok(()),
            Self::Xls(xls, records) => excel::fill_from_xls(&mut sheet, at, xls, records),
            Self::Xlsx(xlsx, is_unworked) => excel::fill_from_xlsx(&mut sheet, xlsx, *is_unworked),
        };
        filled.map_err(|cause| page.refuse(cause))?;
        page.remarks.extend(sheet.dates.remarks.iter().map(|&remark| remark.into()));
        // A date at midnight is a date alone, unless others in its column have an hour.
        let has_both = |cell: &&Cell| cell.is_date && cell.text.contains(' ') && cell.text.contains(':');
        let with_hours: BTreeSet<usize> = sheet.cells.iter().filter(has_both).map(|cell| cell.column).collect();
        for row in sheet.cells.chunk_by_mut(|one, other| one.row == other.row) {
            let mut cells = Vec::new();
            for Cell { column, text, is_date, .. } in row.iter_mut() {
                let at = (*column).min(MOST_COLUMNS);
                cells.resize(cells.len().max(at + 1), String::new());
                let lacks_hour = *is_date && with_hours.contains(column) && !text.contains(':');
                cells[at] = std::mem::take(text) + if lacks_hour { " 0:00" } else { "" };
            }
            page.push(row[0].row + 1, &cells)?;
        }
        recast(page)
    }
}

fn sheet_named(names: &[String], wanted: &str) -> Result<usize, Error> {
    let by_name = names.iter().position(|name| name == wanted);
    let by_name = by_name.or_else(|| names.iter().position(|name| fold(name) == fold(wanted)));
    by_name.or_else(|| wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&at| at < names.len())).ok_or_else(|| {
        let choices = list(names.iter().take(20).map(|name| quoted(name)), "or");
        error!(UnknownName, "it has no sheet {}; choose {choices}, or all", quoted(wanted))
    })
}

fn is_of_a_month(name: &str) -> bool {
    name.split(|c: char| !c.is_alphabetic()).any(|word| month_named(word).is_some() && fold(word) != "mars")
}

/// With no sheet `wanted`, the first whose headings suit is read, and the rest with it if they are its fellow months;
/// or else the first that has rows. A hidden sheet is read only if it is asked for.
pub fn read(path: &Path, bytes: &[u8], wanted: Option<&str>, score: Score) -> Result<Vec<Page>, FileError> {
    let refuse = |cause: &str| FileError::new(path, None, cause);
    let (mut book, mut sheets) = opened(bytes).map_err(|cause| refuse(&cause.message))?;
    if sheets.len() > MOST_TABLES {
        return Err(refuse(&format!("it has more than the limit of {MOST_TABLES} sheets; split it")));
    }
    let mut empty = Page::new(path);
    empty.sheets = sheets.iter().map(|sheet| sheet.name.clone()).collect();
    let wants_all = match wanted.map(|wanted| sheet_named(&empty.sheets, wanted)) {
        Some(Ok(at)) => return Ok(vec![book.page(sheets.swap_remove(at), at, empty)?]),
        Some(Err(cause)) if wanted != Some("all") => return Err(refuse(&cause.message)),
        found => found.is_some(),
    };
    let hidden: Vec<String> = sheets.iter().filter(|own| own.is_hidden).take(6).map(|own| quoted(&own.name)).collect();
    let hidden = (!hidden.is_empty()).then(|| format!("passed over as hidden: {}", list(hidden, "and")));
    empty.remarks.extend(hidden.as_ref().map(|hidden| format!("Sheets that are {hidden}. --sheet reads one.")));
    let (mut suited, mut other, mut size) = (Vec::<Page>::new(), None, 0);
    for (at, sheet) in sheets.into_iter().enumerate().filter(|(_, sheet)| !sheet.is_hidden) {
        let first = suited.first().and_then(|page| page.sheet.as_deref());
        if !wants_all && first.is_some_and(|first| !is_of_a_month(first) || !is_of_a_month(&sheet.name)) {
            continue;
        }
        let page = book.page(sheet, at, empty.clone());
        size += page.as_ref().map_or(0, Page::size);
        match page {
            _ if size > MOST_CELLS => return Err(refuse(TOO_MANY_CELLS)),
            Ok(page) if page.height() == 0 => {}
            Ok(page) if wants_all || Header::merit(&page, score) > 0 => suited.push(page),
            Err(fault) if wants_all || !suited.is_empty() => return Err(fault),
            page => other = other.or(Some(page)),
        }
    }
    let none =
        || refuse(&hidden.map_or(EMPTY.into(), |hidden| format!("its sheets are empty, or {hidden}; give --sheet")));
    if suited.is_empty() { Ok(vec![other.ok_or_else(none)??]) } else { Ok(suited) }
}
