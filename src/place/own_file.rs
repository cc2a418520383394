//! A list that the user keeps in the configuration folder, as a spreadsheet or an editor saves it.

use std::{
    path::{Path, PathBuf},
    sync::{Arc, OnceLock},
};

use encoding_rs::Encoding;

use crate::text::{FileError, decode, decode_western, fold, list, plain, read_limited};

const LARGEST: u64 = 4 << 20;
pub const SEPARATORS: [u8; 3] = *b"\t;,";

/// The headings that a column may have, the usual one first.
pub type Column = &'static [&'static str];

/// A file's path and bytes. None if the user keeps no such file.
type Contents = Result<Option<(PathBuf, Vec<u8>)>, FileError>;

/// A user's list as it stood at one time. It is parsed when it is first wanted.
#[derive(Debug)]
pub struct OwnList<T>(Arc<(Contents, OnceLock<Result<T, FileError>>)>);

/// Of `stem`.csv, .tsv or .txt.
fn contents(folder: &Path, stem: &str) -> Contents {
    let paths = ["csv", "tsv", "txt"].map(|kind| folder.join(format!("{stem}.{kind}")));
    match paths.iter().filter(|path| path.exists()).collect::<Vec<_>>()[..] {
        [] => Ok(None),
        // A pipe would hold up every command.
        [path] if !path.is_file() && !path.is_dir() => {
            Err(FileError::new(path, None, "it is no plain file; make it one"))
        }
        [path] => Ok(Some((path.clone(), read_limited(path, LARGEST)?))),
        [path, other, ..] => {
            Err(FileError::new(path, None, format!("{} is there too; keep one of them", other.display())))
        }
    }
}

impl<T: Default> OwnList<T> {
    /// Takes up the file as it stands now. Its bytes are compared, for an edit may leave its size and its time as they were.
    pub fn refresh(&mut self, folder: &Path, stem: &str) {
        let contents = contents(folder, stem);
        if contents != self.0.0 {
            self.0 = Arc::new((contents, OnceLock::new()));
        }
    }

    pub fn get<const COLUMNS: usize>(
        &self,
        columns: [Column; COLUMNS],
        read: fn(&OwnFile<COLUMNS>) -> Result<T, FileError>,
    ) -> Result<&T, FileError> {
        self.read_by(|path, bytes| read(&OwnFile::parse(path, bytes, columns)?))
    }

    pub fn read_by(&self, read: impl FnOnce(&Path, &[u8]) -> Result<T, FileError>) -> Result<&T, FileError> {
        let parsed = || match self.0.0.as_ref().map_err(FileError::clone)? {
            Some((path, bytes)) => read(path, bytes),
            None => Ok(T::default()),
        };
        self.0.1.get_or_init(parsed).as_ref().map_err(FileError::clone)
    }
}

impl<T> Default for OwnList<T> {
    fn default() -> Self {
        Self(Arc::new((Ok(None), OnceLock::new())))
    }
}

impl<T> Clone for OwnList<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T> PartialEq for OwnList<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.0 == other.0.0
    }
}

/// The wanted columns of a user's list. Any others are the user's notes.
#[derive(Debug)]
pub struct OwnFile<const COLUMNS: usize> {
    path: PathBuf,
    /// The heading that each column has, folded.
    pub headings: [&'static str; COLUMNS],
    /// Each with its line.
    pub rows: Vec<(usize, [String; COLUMNS])>,
}

/// Every row that is neither blank nor a comment, with its line.
pub fn rows_of(text: &str, separator: u8) -> impl Iterator<Item = (usize, Vec<String>)> {
    let reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let rows = reader.into_records().flatten().map(|record| {
        let (line, at) = record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let blank_lines = text.bytes().skip(at).take_while(|&byte| byte == b'\n').count();
        (line + blank_lines, record.iter().map(String::from).collect::<Vec<_>>())
    });
    rows.filter(|(_, cells)| cells.iter().any(|cell| !plain(cell).is_empty()) && !cells[0].trim().starts_with('#'))
}

/// Where each column stands in a row of headings, and under which.
fn find_columns<const COLUMNS: usize>(
    cells: &[String],
    columns: [Column; COLUMNS],
) -> Option<[Vec<(usize, &'static str)>; COLUMNS]> {
    let found = columns.map(|headings| {
        let heading = |(at, cell): (usize, &String)| Some((at, *headings.iter().find(|own| **own == fold(cell))?));
        cells.iter().enumerate().filter_map(heading).collect::<Vec<_>>()
    });
    found.iter().all(|places| !places.is_empty()).then_some(found)
}

pub fn text_of(path: &Path, bytes: &[u8]) -> Result<String, FileError> {
    let is_unicode =
        || Encoding::for_bom(bytes).is_some() || bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    match decode(bytes) {
        Err(line) if is_unicode() => {
            let cause = "a letter is damaged, or in another encoding; type it again, and save the file as UTF-8";
            Err(FileError::new(path, Some(line), cause))
        }
        Err(_) => Ok(decode_western(bytes)),
        Ok(text) => Ok(text),
    }
}

impl<const COLUMNS: usize> OwnFile<COLUMNS> {
    pub fn parse(path: &Path, bytes: &[u8], columns: [Column; COLUMNS]) -> Result<Self, FileError> {
        let fault = |line, cause: &str| FileError::new(path, Some(line), cause);
        let text = text_of(path, bytes)?;
        let mut file = Self { path: path.to_owned(), headings: columns.map(|headings| headings[0]), rows: Vec::new() };
        let headed = SEPARATORS.into_iter().find_map(|separator| {
            let mut rows = rows_of(&text, separator);
            let (line, found, heading) =
                rows.find_map(|(line, cells)| Some((line, find_columns(&cells, columns)?, cells)))?;
            Some((separator, line, heading, found, rows))
        });
        let Some((separator, line, heading, found, rows)) = headed else {
            let Some((line, _)) = rows_of(&text, b',').next() else { return Ok(file) };
            return Err(fault(
                line,
                &format!("no row has the headings {}; put them above the first entry", list(file.headings, "and")),
            ));
        };
        if let Some(twice) = found.iter().find(|places| places.len() > 1) {
            return Err(fault(line, &format!("two columns are headed {} and {}; rename one", twice[0].1, twice[1].1)));
        }
        file.headings = found.each_ref().map(|places| places[0].1);
        let filled =
            |cells: &[String]| cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1);
        for (line, cells) in rows.filter(|(_, cells)| *cells != heading) {
            let holds_a_row = |part: &str| part.matches(char::from(separator)).count() >= COLUMNS - 1;
            if cells.iter().any(|cell| cell.lines().skip(1).any(holds_a_row)) {
                return Err(fault(line, "a quotation mark is not closed, and takes in the rows below; close it"));
            }
            // A figure may hold a comma or a semicolon, but never a tab. Only the count shows that one was cut.
            if filled(&cells) > filled(&heading) || cells.len() < filled(&heading) && separator != b'\t' {
                let remedy =
                    "give each heading a cell, and put a figure such as \"48;45\" or \"8,87\" in quotation marks";
                return Err(fault(
                    line,
                    &format!("it has {} cells for {} headings; {remedy}", cells.len(), filled(&heading)),
                ));
            }
            file.rows.push((
                line,
                found.each_ref().map(|places| cells.get(places[0].0).map(|cell| plain(cell)).unwrap_or_default()),
            ));
        }
        Ok(file)
    }

    pub fn name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    /// What is wrong with a cell.
    pub fn fault(&self, line: usize, column: usize, cause: &str) -> FileError {
        FileError::new(&self.path, Some(line), format!("{}: {cause}", self.headings[column]))
    }
}
