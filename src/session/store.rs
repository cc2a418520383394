//! The folder of a user's sessions.

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
};

use super::{
    Session, drafts, examples,
    files::{FileError, LARGEST_FILE, read_limited, toml_files, write_atomically},
};
use crate::text::{list, quoted, suggest};

/// The user's own folder for this program.
#[derive(Clone, Debug)]
pub struct Store {
    pub root: PathBuf,
}

/// A session's file, and what it held when we last read or wrote it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Origin {
    pub path: PathBuf,
    bytes: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shelf {
    Saved,
    Example,
    Unsaved,
}

#[derive(Clone, Debug)]
pub struct Opened {
    pub session: Session,
    pub shelf: Shelf,
    /// None for an example.
    pub origin: Option<Origin>,
}

pub type Listed = Result<Opened, FileError>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SaveError {
    /// Another session has that name.
    Taken,
    /// The file has been changed since it was opened here.
    Changed,
    Failed(FileError),
}

impl From<FileError> for SaveError {
    fn from(error: FileError) -> Self {
        Self::Failed(error)
    }
}

/// A name as a file's name: whatever a file system or shell might act on is written as `%2F`.
fn file_name(name: &str) -> String {
    let mut file = String::new();
    for (at, c) in name.char_indices() {
        if c.is_alphanumeric() || c == '_' || at > 0 && matches!(c, '-' | ' ' | '.' | ',') {
            file.push(c);
        } else {
            file.extend(c.to_string().bytes().map(|byte| format!("%{byte:02X}")));
        }
    }
    // File systems allow 255 bytes. Two long names that agree so far are told apart when the second is saved.
    while file.len() > 240 {
        file.pop();
    }
    file + ".toml"
}

impl Store {
    /// `logista` in the user's configuration folder.
    pub fn of_user() -> Option<Self> {
        directories::ProjectDirs::from("", "", "logista").map(|folders| Self { root: folders.config_dir().to_owned() })
    }

    fn sessions(&self) -> PathBuf {
        self.root.join("sessions")
    }

    pub(super) fn drafts(&self) -> PathBuf {
        self.root.join("unsaved")
    }

    pub fn load(path: &Path, shelf: Shelf) -> Listed {
        let bytes = read_limited(path, LARGEST_FILE)?;
        Ok(Opened {
            session: Session::parse(path, &bytes)?,
            shelf,
            origin: Some(Origin { path: path.to_owned(), bytes }),
        })
    }

    /// Whether nothing was ever saved or kept here.
    pub fn is_new(&self) -> bool {
        !self.sessions().exists() && !self.drafts().exists()
    }

    /// The saved sessions, the examples, and unsaved work that no running copy holds. A damaged file stands as its error.
    pub fn list(&self) -> Vec<Listed> {
        let saved = toml_files(&self.sessions()).into_iter().map(|path| Self::load(&path, Shelf::Saved));
        let examples = examples().map(|session| Ok(Opened { session, shelf: Shelf::Example, origin: None }));
        saved.chain(examples).chain(self.unsaved()).collect()
    }

    /// Unsaved work that no running copy holds, the latest first.
    pub fn unsaved(&self) -> impl Iterator<Item = Listed> {
        let abandoned = toml_files(&self.drafts()).into_iter().rev().filter(|path| !drafts::is_held(path));
        abandoned.map(|path| Self::load(&path, Shelf::Unsaved))
    }

    /// A saved session by name, else a file, else an example.
    pub fn find(&self, wanted: &str) -> Result<Opened, String> {
        let paths = [self.sessions().join(file_name(wanted)), PathBuf::from(wanted)];
        if let Some(path) = paths.iter().find(|path| path.is_file()) {
            return Self::load(path, Shelf::Saved).map_err(|error| error.to_string());
        }
        let mut all: Vec<Opened> =
            self.list().into_iter().flatten().filter(|opened| opened.shelf != Shelf::Unsaved).collect();
        if let Some(at) = all.iter().position(|opened| opened.session.name.to_lowercase() == wanted.to_lowercase()) {
            return Ok(all.swap_remove(at));
        }
        let names = || all.iter().map(|opened| opened.session.name.as_str());
        let near =
            Some(suggest(wanted, names())).filter(|near| !near.is_empty()).unwrap_or_else(|| names().take(8).collect());
        Err(format!("no session or file is named {}; try {}", quoted(wanted), list(near.into_iter().map(quoted), "or")))
    }

    /// Keeps two running copies from checking and writing at the same instant. It is let go when dropped.
    fn lock(&self) -> Option<File> {
        fs::create_dir_all(&self.root).ok()?;
        File::create(self.root.join("sessions.lock")).ok().filter(|file| file.lock().is_ok())
    }

    /// Writes `session` back to its `origin`, or under its name if it has none.
    /// Unless told to `overwrite`, it replaces only what it has itself read or written.
    pub fn save(&self, session: &Session, origin: Option<&Origin>, overwrite: bool) -> Result<Origin, SaveError> {
        let path = origin.map_or_else(|| self.sessions().join(file_name(&session.name)), |origin| origin.path.clone());
        let bytes = session.to_toml().into_bytes();
        if bytes.len() as u64 > LARGEST_FILE {
            return Err(FileError::new(&path, None, "it would pass the limit of 4 MB; shorten the notes").into());
        }
        let _lock = self.lock();
        if !overwrite && path.exists() {
            let origin = origin.ok_or(SaveError::Taken)?;
            if read_limited(&path, LARGEST_FILE).ok().as_ref() != Some(&origin.bytes) {
                return Err(SaveError::Changed);
            }
        }
        write_atomically(&path, &bytes)?;
        Ok(Origin { path, bytes })
    }

    /// Gives a saved session another name, as it stands on disk now. It never replaces another session.
    pub fn rename(&self, path: &Path, name: &str) -> Result<Origin, SaveError> {
        let _lock = self.lock();
        let session = Session { name: name.to_owned(), ..Self::load(path, Shelf::Saved)?.session };
        let (renamed, bytes) = (self.sessions().join(file_name(name)), session.to_toml().into_bytes());
        if renamed != path && renamed.exists() {
            return Err(SaveError::Taken);
        }
        write_atomically(&renamed, &bytes)?;
        if renamed != path {
            Self::delete(path)?;
        }
        Ok(Origin { path: renamed, bytes })
    }

    pub fn delete(path: &Path) -> Result<(), FileError> {
        fs::remove_file(path).map_err(|error| FileError::io(path, &error))
    }
}

impl Origin {
    /// Whether the file held the same work as `session`.
    pub fn holds(&self, session: &Session) -> bool {
        Session::parse(&self.path, &self.bytes).is_ok_and(|held| held.same_work(session))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_cannot_leave_the_folder_or_hide_in_it() {
        assert_eq!(file_name("../a\\b\x1b"), "%2E.%2Fa%5Cb%1B.toml");
        assert_eq!(file_name("-rf Königsberg"), "%2Drf Königsberg.toml");
        assert!(file_name(&"🌑".repeat(60)).len() <= 255);
    }
}
