//! The program's own files, which are TOML.

use std::{
    fs,
    path::{Path, PathBuf},
};

use serde::{Deserialize, de::DeserializeOwned};

use super::comments::rewritten;
use crate::text::{Consent, FileError, Target, decode, line_at, read_limited};

/// The most that a session, theme or settings file may hold.
pub const LARGEST_FILE: u64 = 4 * 1024 * 1024;

#[derive(Deserialize)]
struct Versioned {
    format: toml::Spanned<u32>,
}

/// Whether a later release wrote the file.
pub fn is_newer(path: &Path, newest: u32) -> bool {
    let text = read_limited(path, LARGEST_FILE).ok().and_then(|bytes| decode(&bytes).ok());
    text.and_then(|text| toml::from_str::<Versioned>(&text).ok()).is_some_and(|own| *own.format.get_ref() > newest)
}

/// Parses TOML that carries its version as `format`, of which `newest` is the last that this program knows.
pub fn parse_toml<T: DeserializeOwned>(path: &Path, bytes: &[u8], newest: u32) -> Result<T, FileError> {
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

/// `new`, with the comments and the layout of the file `former`, if that can be read.
pub fn in_form_of(former: &Path, new: String) -> String {
    let old = former.is_file().then(|| decode(&read_limited(former, LARGEST_FILE).ok()?).ok()).flatten();
    old.map(|old| rewritten(&old, &new)).unwrap_or(new)
}

/// Only the program's own folders are made for the asking.
pub fn make_folder(folder: &Path) -> Result<(), FileError> {
    fs::create_dir_all(folder).map_err(|error| FileError::io(folder, &error))
}

/// Replaces a file. The caller has seen to the user's consent.
pub fn write_toml(path: &Path, text: &str) -> Result<(), FileError> {
    match Target::of(path, Consent::Given)? {
        target if target.is_stream() => Err(FileError::new(path, None, "it is not a plain file; move it")),
        target => Ok(target.write(text.as_bytes())?),
    }
}

/// Refuses to write what would be too large to read.
pub fn check_size(path: &Path, text: &str, limit: u64) -> Result<(), FileError> {
    let cause = || format!("it would pass the limit of {} MB; shorten the notes or comments", limit >> 20);
    if text.len() as u64 > limit { Err(FileError::new(path, None, cause())) } else { Ok(()) }
}

/// Sets one key in a file of the user's folder, and leaves the rest as it is. A new file begins with its `format`.
pub fn set_in_toml(path: &Path, format: u32, (key, value): (&str, &str)) -> Result<(), FileError> {
    let mut table = if path.exists() {
        read_toml(path, format)?
    } else {
        toml::Table::from_iter([("format".into(), format.into())])
    };
    table.insert(key.into(), value.into());
    let text = in_form_of(path, table.to_string());
    check_size(path, &text, LARGEST_FILE)?;
    path.parent().map_or(Ok(()), make_folder)?;
    write_toml(path, &text)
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
