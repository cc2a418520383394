//! Text files as editors on any system save them.

use std::{
    fmt,
    fs::{self, File},
    io::{self, Read},
    path::{Path, PathBuf},
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::printable;
use crate::error::Error;

/// What is wrong with a file, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct FileError {
    pub path: PathBuf,
    pub line: Option<usize>,
    pub cause: Error,
}

impl fmt::Display for FileError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = self.line.map(|line| format!(", line {line}")).unwrap_or_default();
        out.write_str(&printable(&format!("{}{line}: {}", self.path.display(), self.cause)))
    }
}

impl From<FileError> for Error {
    fn from(error: FileError) -> Self {
        Self { kind: error.cause.kind, message: error.to_string() }
    }
}

impl FileError {
    pub fn new(path: &Path, line: Option<usize>, cause: impl fmt::Display) -> Self {
        Self { path: path.to_owned(), line, cause: error!(BadFile, "{cause}") }
    }

    pub fn io(path: &Path, error: &io::Error) -> Self {
        let cause = match error.kind() {
            io::ErrorKind::NotFound => {
                return Self {
                    path: path.into(),
                    line: None,
                    cause: error!(MissingFile, "there is no such file or folder"),
                };
            }
            io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => "the disk is full; free some space".into(),
            io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => {
                "it is read-only, or not yours; change its permissions".into()
            }
            io::ErrorKind::NotADirectory | io::ErrorKind::AlreadyExists => {
                "a file stands where a folder should; move it".into()
            }
            _ => error.to_string(),
        };
        Self::new(path, None, cause)
    }
}

/// A file's bytes. One past `limit` is refused before it is read.
pub fn read_limited(path: &Path, limit: u64) -> Result<Vec<u8>, FileError> {
    let failed = |error| FileError::io(path, &error);
    let too_large =
        || FileError::new(path, None, format!("it is larger than the limit of {} MB; split it", limit >> 20));
    let about = fs::metadata(path).map_err(failed)?;
    if about.is_dir() {
        return Err(FileError::new(path, None, "it is a folder; name a file"));
    } else if about.len() > limit {
        return Err(too_large());
    }
    let mut bytes = Vec::new();
    File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes)).map_err(failed)?;
    if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with `\n`.
///
/// The error is the number of the first line that cannot be decoded.
pub fn decode(bytes: &[u8]) -> Result<String, usize> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [first, 0, ..] if *first != 0 => (UTF_16LE, 0),
        [0, second, ..] if *second != 0 => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    });
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let text = with_newlines(&text);
    match text.find('\u{fffd}') {
        Some(at) if damaged => Err(line_at(&text, at)),
        _ => Ok(text),
    }
}

/// The same for Windows' Western encoding, in which every byte is a character.
pub fn decode_western(bytes: &[u8]) -> String {
    with_newlines(&WINDOWS_1252.decode(bytes).0)
}

/// With every kind of line end made the plain one.
pub fn with_newlines(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// The lines of a bundled TSV file that hold data: no comments and no heading.
pub fn data_lines(tsv: &str) -> impl Iterator<Item = &str> {
    tsv.lines().filter(|line| !line.starts_with('#')).skip(1)
}

/// The first fields of each of those lines. One that a line lacks is empty.
pub fn records<const FIELDS: usize>(tsv: &str) -> impl Iterator<Item = [&str; FIELDS]> {
    data_lines(tsv).map(fields)
}

pub fn fields<const FIELDS: usize>(line: &str) -> [&str; FIELDS] {
    let mut fields = line.split('\t');
    std::array::from_fn(|_| fields.next().unwrap_or_default())
}

/// The line, counted from 1, that holds byte `at`.
pub fn line_at(text: &str, at: usize) -> usize {
    1 + text.bytes().take(at).filter(|&byte| byte == b'\n').count()
}

/// The 64-bit FNV-1a hash. Sessions record it, so it must be the same in every release.
pub fn fnv(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}
