//! Reading and writing the program's own files without ever leaving one half written.

use std::{
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};

use serde::{Deserialize, de::DeserializeOwned};

pub use crate::text::{FileError, read_limited};
use crate::text::{decode, line_at};

/// The most that a session, theme or settings file may hold.
pub const LARGEST_FILE: u64 = 4 * 1024 * 1024;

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
