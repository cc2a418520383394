//! Reading and writing the program's own files without ever leaving one half written.

use std::{
    fmt,
    fs::{self, File},
    io::{self, Read, Write},
    path::{Path, PathBuf},
};

use serde::{Deserialize, de::DeserializeOwned};

use crate::text::{decode, line_at, printable};

/// The most that a session, theme or settings file may hold.
pub const LARGEST_FILE: u64 = 4 * 1024 * 1024;

/// What is wrong with a file, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct FileError {
    pub path: PathBuf,
    pub line: Option<usize>,
    pub cause: String,
}

impl fmt::Display for FileError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = self.line.map(|line| format!(", line {line}")).unwrap_or_default();
        out.write_str(&printable(&format!("{}{line}: {}", self.path.display(), self.cause)))
    }
}

impl FileError {
    pub fn new(path: &Path, line: Option<usize>, cause: impl Into<String>) -> Self {
        Self { path: path.to_owned(), line, cause: cause.into() }
    }

    pub fn io(path: &Path, error: &io::Error) -> Self {
        let cause = match error.kind() {
            io::ErrorKind::NotFound => "there is no such file or folder".into(),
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

/// Parses TOML that carries its version as `format`, of which `newest` is the last that this program knows.
pub fn parse_toml<T: DeserializeOwned>(path: &Path, bytes: &[u8], newest: u32) -> Result<T, FileError> {
    #[derive(Deserialize)]
    struct Versioned {
        format: toml::Spanned<u32>,
    }
    let text = decode(bytes).map_err(|line| FileError::new(path, Some(line), "it is not UTF-8; save it as UTF-8"))?;
    let damaged = |error: toml::de::Error| {
        let line = error.span().map_or(1, |span| line_at(&text, span.start));
        FileError::new(
            path,
            Some(line),
            format!("{}; mend it in an editor", error.message().trim().replace('\n', ", ")),
        )
    };
    let Versioned { format } = toml::from_str(&text).map_err(damaged)?;
    if !(1..=newest).contains(format.get_ref()) {
        let cause =
            format!("it has format {}, and this logista reads up to {newest}; use a newer logista", format.get_ref());
        return Err(FileError::new(path, Some(line_at(&text, format.span().start)), cause));
    }
    toml::from_str(&text).map_err(damaged)
}

pub fn read_toml<T: DeserializeOwned>(path: &Path, newest: u32) -> Result<T, FileError> {
    parse_toml(path, &read_limited(path, LARGEST_FILE)?, newest)
}

/// Writes beside `path`, syncs, and renames: after a crash the file is either the old one or the new.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    // Through a link, the file that it points to is the one replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let write = || -> io::Result<()> {
        fs::create_dir_all(folder)?;
        let mut file = tempfile::Builder::new().suffix(".tmp").make_in(folder, |path| File::create_new(path))?;
        if let Ok(existing) = fs::metadata(&target) {
            if existing.permissions().readonly() {
                return Err(io::ErrorKind::PermissionDenied.into());
            }
            file.as_file().set_permissions(existing.permissions())?;
        }
        file.as_file_mut().write_all(bytes)?;
        file.as_file().sync_all()?;
        file.persist(&target)?;
        // Not every system can sync a folder; the file itself is safe by now.
        let _ = File::open(folder).and_then(|folder| folder.sync_all());
        Ok(())
    };
    write().map_err(|error| FileError::io(path, &error))
}

/// The TOML files of a folder, by name. A folder that is not there has none.
pub fn toml_files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let is_toml =
        |path: &PathBuf| path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml")) && path.is_file();
    let mut paths: Vec<PathBuf> = paths.filter(is_toml).collect();
    paths.sort();
    paths
}
