//! The grid that every file is read into: rows of cells, as text.

use std::{
    borrow::Cow,
    ops::Range,
    path::{Path, PathBuf},
};

use crate::text::{FileError, plain, quoted};

pub const LARGEST: u64 = 64 * 1024 * 1024;
pub const MOST_ROWS: usize = 1_000_000;
pub const MOST_COLUMNS: usize = 2000;
/// Of all the pages of a source, with the empty cells between others.
pub const MOST_CELLS: usize = 20_000_000;
/// In characters. A longer cell is cut, and is then no date and no figure.
pub const LONGEST_CELL: usize = 1000;
/// The header is looked for among so many rows, which do not count towards the limit.
pub const LONGEST_PREAMBLE: usize = 400;
pub const TOO_MANY_ROWS: &str = "it has more than the limit of a million rows; split it";
pub const TOO_MANY_CELLS: &str = "it has more than the limit of 20 million cells; split it";
/// Stands for a formula whose value the workbook does not hold.
pub const UNCALCULATED: &str = "=?";
pub const RECALCULATE: &str = "the workbook must be recalculated; open it in a spreadsheet, and save it again";
pub const TOO_LARGE_UNPACKED: &str = "unpacked, it is larger than the limit of 64 MB; split it";

/// The cells lie end to end in one string, so that a page takes little more memory than its file.
#[derive(Clone, Debug, Default)]
pub struct Page {
    pub path: PathBuf,
    text: String,
    /// Where each cell ends in the text.
    ends: Vec<u32>,
    /// Each row's line in the file, and its first cell.
    rows: Vec<(u32, u32)>,
    /// None if the file has true cells, as a workbook does.
    pub separator: Option<char>,
    /// Those above the hundredth row.
    pub comments: Vec<String>,
    /// This sheet's name, and the names of all in the workbook.
    pub sheet: Option<String>,
    pub sheets: Vec<String>,
    /// Its number from 1, if it is one of a file's several tables.
    pub table: Option<usize>,
    /// What a reader must be told of the file's format.
    pub remarks: Vec<String>,
    /// The line of the first cell that was cut.
    pub cut: Option<usize>,
    has_uncalculated: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    /// The line of the file, from 1.
    pub line: usize,
    /// Among the page's rows.
    pub index: usize,
    pub cells: Vec<String>,
    /// The file's column of each cell, if some were joined.
    pub origins: Vec<usize>,
}

impl Row {
    /// Empty beyond the row's end.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// Where a cell stands in the file.
    pub fn origin(&self, column: usize) -> usize {
        self.origins.get(column).copied().unwrap_or(column)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }
}

/// A column's letter in a spreadsheet: A to Z, then AA.
pub fn letter(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", letter(column / 26 - 1)) }
}

/// A column of whole numbers that has a gap is often saved as 1.0, 2.0.
pub fn without_nought(cell: &str) -> &str {
    cell.strip_suffix(".0").filter(|whole| whole.trim_start_matches('-').parse::<u32>().is_ok()).unwrap_or(cell)
}

/// A cell without what programs add to it, or the hands with which a printer points at it.
fn tidied(cell: &str) -> Cow<'_, str> {
    if cell.len() <= LONGEST_CELL && cell.bytes().all(|byte| (b' '..=b'~').contains(&byte) && byte != b'\'') {
        return cell.trim().into();
    }
    let narrow =
        |c: char| if ('０'..='９').contains(&c) { char::from(b'0' + (c as u32 - '０' as u32) as u8) } else { c };
    let kept = cell.trim().chars().take(LONGEST_CELL + 1).filter(|c| !matches!(c, '☞' | '☜'));
    let cell = plain(&kept.map(narrow).collect::<String>());
    // A spreadsheet keeps a signed figure from being taken for a formula by an apostrophe.
    cell.strip_prefix('\'').filter(|rest| rest.starts_with(['-', '+'])).unwrap_or(&cell).to_owned().into()
}

impl Page {
    pub fn new(path: &Path) -> Self {
        Self { path: path.to_owned(), ..Self::default() }
    }

    /// The same file, with no rows yet.
    pub fn emptied(&self) -> Self {
        Self {
            sheet: self.sheet.clone(),
            sheets: self.sheets.clone(),
            remarks: self.remarks.clone(),
            ..Self::new(&self.path)
        }
    }

    /// Adds a row, unless it is blank or a comment.
    pub fn push<S: AsRef<str>>(&mut self, line: usize, cells: &[S]) -> Result<(), FileError> {
        let cells: Vec<Cow<str>> = cells.iter().map(|cell| tidied(cell.as_ref())).collect();
        let Some(last) = cells.iter().rposition(|cell| !cell.is_empty()) else { return Ok(()) };
        if cells[0].starts_with("# ") {
            if self.rows.len() < 100 && self.comments.len() < LONGEST_PREAMBLE {
                self.comments.push(cells[..=last].join(&format!("{} ", self.separator.unwrap_or(',')))[2..].into());
            }
            return Ok(());
        } else if last >= MOST_COLUMNS {
            return Err(self.refuse(format!("row {line} has more than the limit of {MOST_COLUMNS} columns; split it")));
        } else if self.rows.len() >= MOST_ROWS + LONGEST_PREAMBLE {
            return Err(self.refuse(TOO_MANY_ROWS));
        } else if self.ends.len() >= MOST_CELLS {
            return Err(self.refuse(TOO_MANY_CELLS));
        } else if self.text.len() as u64 > 2 * LARGEST {
            // Twice, for a byte of Windows-1252 may take two.
            return Err(self.refuse(TOO_LARGE_UNPACKED));
        }
        self.rows.push((u32::try_from(line).unwrap_or(u32::MAX), self.ends.len() as u32));
        for cell in cells.iter().take(MOST_COLUMNS) {
            if cell.len() > LONGEST_CELL && cell.chars().count() > LONGEST_CELL {
                self.cut.get_or_insert(line);
            }
            self.has_uncalculated |= cell == UNCALCULATED;
            self.text.push_str(cell);
            self.ends.push(self.text.len() as u32);
        }
        Ok(())
    }

    /// The same, with all that stands about its rows.
    pub fn emptied_with_comments(&self) -> Self {
        Self { separator: self.separator, comments: self.comments.clone(), table: self.table, ..self.emptied() }
    }

    /// Its first rows and columns.
    pub fn corner(&self, rows: usize, columns: usize) -> Self {
        let mut corner = self.emptied_with_comments();
        for row in self.rows_from(0).take(rows) {
            // No part of a page is past a limit that the whole is within.
            let _ = corner.push(row.line, &row.cells[..row.cells.len().min(columns)]);
        }
        corner
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    /// About as many as it takes to write it.
    pub fn bytes(&self) -> usize {
        self.text.len() + self.ends.len() + 6 * self.rows.len()
    }

    /// Of the row on this line of the file.
    pub fn index_of(&self, line: usize) -> Option<usize> {
        self.rows.binary_search_by_key(&line, |own| own.0 as usize).ok()
    }

    pub fn size(&self) -> usize {
        self.ends.len()
    }

    /// Which of all the cells are a row's. There are none beyond the last row.
    fn span(&self, index: usize) -> Range<usize> {
        let first = |index: usize| self.rows.get(index).map_or(self.ends.len(), |&(_, first)| first as usize);
        first(index)..first(index + 1)
    }

    fn text_of(&self, at: usize) -> &str {
        let start = at.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start as usize..self.ends[at] as usize]
    }

    /// A row's cells, where they lie.
    pub fn cells(&self, index: usize) -> impl Iterator<Item = &str> + Clone {
        self.span(index).map(|at| self.text_of(at))
    }

    pub fn cell(&self, index: usize, column: usize) -> Option<&str> {
        self.span(index).nth(column).map(|at| self.text_of(at))
    }

    /// Empty beyond the last.
    pub fn row(&self, index: usize) -> Row {
        let line = self.rows.get(index).map_or(0, |&(line, _)| line as usize);
        Row { line, index, cells: self.cells(index).map(String::from).collect(), origins: Vec::new() }
    }

    pub fn rows_from(&self, index: usize) -> impl Iterator<Item = Row> {
        (index..self.height()).map(|index| self.row(index))
    }

    /// Which of its file's pages it is, if there are several: `sheet "March"`, `table 3`.
    pub fn part(&self) -> Option<String> {
        let sheet = self.sheet.as_ref().filter(|_| self.sheets.len() > 1).map(|name| format!("sheet {}", quoted(name)));
        sheet.or(self.table.map(|number| format!("table {number}")))
    }

    pub fn refuse(&self, cause: impl std::fmt::Display) -> FileError {
        let (part, cause) = (self.part().map(|part| part + ": ").unwrap_or_default(), cause.to_string());
        // Whatever else seems to be amiss may come of that.
        if self.has_uncalculated && !cause.contains(RECALCULATE) {
            return self.refuse(format!("{cause}. It has formulas with no value, so {RECALCULATE}"));
        }
        FileError::new(&self.path, None, part + &cause)
    }
}

pub const EMPTY: &str = "it is empty; give it a header row and some figures";
