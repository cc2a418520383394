//! A file's cells as a session carries them, and the user's emendations of them. The file itself is never written.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{Page, Row, letter, page::LARGEST};
use crate::text::{FileError, counted, fnv, loose, read_limited};

/// A larger file is known by its digest alone.
const MOST_CARRIED: usize = 1 << 20;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct KeptPage {
    sheet: Option<String>,
    table: Option<usize>,
    separator: Option<char>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    comments: Vec<String>,
    /// A line for each row: its number, and its cells, apart by tabs.
    cells: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct KeptFile {
    pub path: PathBuf,
    digest: String,
    #[serde(default, rename = "page", skip_serializing_if = "Vec::is_empty")]
    pages: Vec<KeptPage>,
}

fn digest(path: &Path) -> Option<String> {
    read_limited(path, LARGEST).ok().map(|bytes| format!("{:016x}", fnv(&bytes)))
}

impl KeptFile {
    /// One spelling for a file, however it was reached.
    pub fn whole(path: &Path) -> PathBuf {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.into());
        let folder = path.parent().and_then(|own| own.canonicalize().ok());
        folder.zip(path.file_name()).map(|(folder, name)| folder.join(name)).unwrap_or(path)
    }

    /// Of those `pages` that are this file's.
    pub fn of(path: &Path, pages: &[Page]) -> Self {
        let kept = |page: &Page| {
            let rows = page.rows_from(0).map(|row| format!("{}\t{}\n", row.line, row.cells.join("\t")));
            let (sheet, comments) = (page.sheet.clone(), page.comments.clone());
            KeptPage { sheet, table: page.table, separator: page.separator, comments, cells: rows.collect() }
        };
        let own = || pages.iter().filter(|own| own.path == path);
        let is_small = own().map(Page::bytes).sum::<usize>() <= MOST_CARRIED;
        Self {
            path: Self::whole(path),
            digest: digest(path).unwrap_or_default(),
            pages: own().filter(|_| is_small).map(kept).collect(),
        }
    }

    pub fn is_carried(&self) -> bool {
        !self.pages.is_empty()
    }

    /// What has become of the file, unless it is as it was.
    pub fn fate(&self) -> Option<String> {
        let what = match digest(&self.path) {
            Some(now) if now == self.digest => return None,
            Some(_) => "has changed since the session took it up",
            None => "has moved, or cannot be read",
        };
        let so = if self.is_carried() {
            "the session's copy of it is read"
        } else {
            "it was too large for the session to carry"
        };
        Some(format!("{} {what}; {so}.", self.path.file_name().unwrap_or_default().to_string_lossy()))
    }

    /// The carried pages, if they must stand in for the file.
    pub(super) fn stand_in(&self) -> Option<Result<Vec<Page>, FileError>> {
        let (fate, sheets) =
            (self.fate().filter(|_| self.is_carried())?, self.pages.iter().filter_map(|own| own.sheet.clone()));
        let page = |KeptPage { sheet, table, separator, comments, cells }: KeptPage| {
            let mut page = Page::new(&self.path);
            (page.sheet, page.sheets, page.table, page.separator) = (sheet, sheets.clone().collect(), table, separator);
            (page.comments, page.remarks) = (comments, vec![fate.clone()]);
            for row in cells.lines().filter(|own| !own.trim().is_empty()) {
                let (line, cells) = row.split_once('\t').unwrap_or((row, ""));
                let line = line
                    .trim()
                    .parse()
                    .map_err(|_| page.refuse("a row of the session's copy has lost its number; mend that"))?;
                page.push(line, &Vec::from_iter(cells.split('\t')))?;
            }
            Ok(page)
        };
        Some(self.pages.iter().cloned().map(page).collect())
    }
}

/// Another reading of one cell.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Emendation {
    /// Among all the source's, from 1.
    pub page: usize,
    pub row: usize,
    /// Its letter.
    pub column: String,
    /// What the page has.
    #[serde(deserialize_with = "loose")]
    pub was: String,
    #[serde(deserialize_with = "loose")]
    pub reading: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub note: String,
    /// Of the whole row as it was, since a degree may stand in one column for weeks.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub digest: String,
}

fn row_digest(row: &Row) -> String {
    format!("{:016x}", fnv(row.cells.join("\t").trim_end().as_bytes()))
}

impl Emendation {
    /// Its column, from 0.
    fn at(&self) -> Option<usize> {
        (0..super::page::MOST_COLUMNS).find(|&at| letter(at) == self.column)
    }

    pub fn is_at(&self, page: usize, line: usize, column: usize) -> bool {
        (self.page, self.row) == (page + 1, line) && self.column == letter(column)
    }

    /// Whether the page, as it came, still has what it was made for.
    pub fn holds(&self, pages: &[Page]) -> bool {
        let is_there = |(row, column): (Row, usize)| {
            row.cell(column) == self.was && (self.digest.is_empty() || self.digest == row_digest(&row))
        };
        self.row_in(pages).zip(self.at()).is_some_and(is_there)
    }

    fn row_in(&self, pages: &[Page]) -> Option<Row> {
        pages.get(self.page.wrapping_sub(1)).and_then(|page| Some(page.row(page.index_of(self.row)?)))
    }

    /// Of one cell, reading as yet what the page has.
    pub fn of(pages: &[Page], page: usize, row: usize, column: usize) -> Self {
        let mut own = Self { page: page + 1, row, column: letter(column), ..Self::default() };
        if let Some(row) = own.row_in(pages) {
            (own.was, own.reading, own.digest) = (row.cell(column).into(), row.cell(column).into(), row_digest(&row));
        }
        own
    }
}

/// The pages as the user reads them. Each says how many of its cells are his.
pub fn emended(pages: &[Page], all: &[Emendation]) -> Result<Vec<Page>, FileError> {
    let (held, lost): (Vec<_>, Vec<_>) = all.iter().partition(|own| own.holds(pages));
    let emended = |(at, page): (usize, &Page)| {
        let own = Vec::from_iter(held.iter().filter(|own| own.page == at + 1));
        let mut new = if own.is_empty() { page.clone() } else { page.emptied_with_comments() };
        for mut row in page.rows_from(0).take_while(|_| !own.is_empty()) {
            for own in own.iter().filter(|own| own.row == row.line) {
                let column = own.at().unwrap_or(0);
                row.cells.resize(row.cells.len().max(column + 1), String::new());
                row.cells[column].clone_from(&own.reading);
            }
            new.push(row.line, &row.cells)?;
        }
        let [held, lost] = [&held, &lost].map(|own| (!own.is_empty()).then(|| counted(own.len() as i64, "cell")));
        new.remarks.extend(held.map(|own| format!("The user has emended {own}.")));
        new.remarks.extend(
            lost.map(|own| format!("The emendations of {own} are not used, for their rows have changed or moved.")),
        );
        Ok(new)
    };
    pages.iter().enumerate().map(emended).collect()
}
