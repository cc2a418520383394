//! The grid that every file is read into: rows of cells, as text.

use std::path::{Path, PathBuf};

use crate::text::{FileError, plain};

pub const LARGEST: u64 = 64 * 1024 * 1024;
pub const MOST_ROWS: usize = 1_000_000;
pub const MOST_COLUMNS: usize = 2000;
/// The header is looked for among so many rows, which do not count towards the limit.
pub const LONGEST_PREAMBLE: usize = 400;
pub const TOO_MANY_ROWS: &str = "it has more than the limit of a million rows; split it";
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
    /// What a reader must be told of the file's format.
    pub remarks: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    /// The line of the file, from 1.
    pub line: usize,
    pub cells: Vec<String>,
}

impl Row {
    /// Empty beyond the row's end.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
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

/// A cell without what programs add to it.
fn tidied(cell: &str) -> String {
    let narrow =
        |c: char| if ('０'..='９').contains(&c) { char::from(b'0' + (c as u32 - '０' as u32) as u8) } else { c };
    let cell = if cell.is_ascii() { plain(cell) } else { plain(cell).chars().map(narrow).collect() };
    // A spreadsheet keeps a signed figure from being taken for a formula by an apostrophe.
    cell.strip_prefix('\'').filter(|rest| rest.starts_with(['-', '+'])).unwrap_or(&cell).to_owned()
}

impl Page {
    pub fn new(path: &Path) -> Self {
        Self { path: path.to_owned(), ..Self::default() }
    }

    /// The same file, with no rows yet.
    pub fn emptied(&self) -> Self {
        Self { sheet: self.sheet.clone(), sheets: self.sheets.clone(), ..Self::new(&self.path) }
    }

    /// Adds a row, unless it is blank or a comment.
    pub fn push<S: AsRef<str>>(&mut self, line: usize, cells: &[S]) -> Result<(), FileError> {
        let cells: Vec<String> = cells.iter().map(|cell| tidied(cell.as_ref())).collect();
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
        } else if self.text.len().max(self.ends.len()) as u64 > 2 * LARGEST {
            // Twice, for a byte of Windows-1252 may take two.
            return Err(self.refuse(TOO_LARGE_UNPACKED));
        }
        self.rows.push((u32::try_from(line).unwrap_or(u32::MAX), self.ends.len() as u32));
        for cell in cells.iter().take(MOST_COLUMNS) {
            self.text.push_str(cell);
            self.ends.push(self.text.len() as u32);
        }
        Ok(())
    }

    #[must_use]
    pub fn first_rows(mut self, count: usize) -> Self {
        if let Some(&(_, cell)) = self.rows.get(count) {
            self.rows.truncate(count);
            self.ends.truncate(cell as usize);
        }
        self
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    /// Empty beyond the last.
    pub fn row(&self, index: usize) -> Row {
        let Some(&(line, first)) = self.rows.get(index) else { return Row::default() };
        let next = self.rows.get(index + 1).map_or(self.ends.len(), |&(_, next)| next as usize);
        let cell = |at: usize| {
            let start = at.checked_sub(1).map_or(0, |before| self.ends[before]);
            self.text[start as usize..self.ends[at] as usize].to_owned()
        };
        Row { line: line as usize, cells: (first as usize..next).map(cell).collect() }
    }

    pub fn rows_from(&self, index: usize) -> impl Iterator<Item = Row> {
        (index..self.height()).map(|index| self.row(index))
    }

    pub fn refuse(&self, cause: impl AsRef<str>) -> FileError {
        let sheet = self.sheet.as_ref().filter(|_| self.sheets.len() > 1);
        let sheet = sheet.map(|name| format!("sheet {}: ", crate::text::quoted(name))).unwrap_or_default();
        FileError::new(&self.path, None, sheet + cause.as_ref())
    }
}
