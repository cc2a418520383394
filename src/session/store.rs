//! The folder of a user's sessions.

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
};

use super::{
    Freshness, Origin, Parent, Session, examples,
    files::{LARGEST_FILE, in_form_of, make_folder, toml_files, write_toml},
};
use crate::{
    error::Error,
    text::{FileError, list, own_folder, quoted, read_limited, suggest},
};

/// The user's own folder for this program.
#[derive(Clone, Debug)]
pub struct Store {
    pub root: PathBuf,
}

/// How a session is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keeping {
    Saved,
    Example,
    Unsaved,
}

#[derive(Clone, Debug)]
pub struct Opened {
    pub session: Session,
    pub keeping: Keeping,
    /// None for an example.
    pub origin: Option<Origin>,
    /// For unsaved work, the file that it belongs to.
    pub parent: Option<Parent>,
}

impl Opened {
    /// A session that has no file, and nothing in it to lose.
    pub fn example(session: Session) -> Self {
        Self { session, keeping: Keeping::Example, origin: None, parent: None }
    }

    /// Whether it is unsaved work that a later save has outdone.
    pub fn is_stale(&self) -> bool {
        self.parent.as_ref().is_some_and(|parent| parent.freshness == Freshness::Stale)
    }
}

#[derive(Clone, Debug)]
pub struct Saving {
    pub session: Session,
    /// The file to write back to. With none, the session is saved under its name.
    pub origin: Option<Origin>,
    /// The file whose comments it takes with it.
    pub former: Option<PathBuf>,
    /// What the user has agreed to replace. Else only what we have ourselves read or written is replaced.
    pub replacing: Option<Origin>,
}

/// A session's file, as it was and as it is.
#[derive(Clone, Debug)]
pub struct Renaming {
    pub before: Origin,
    pub after: Origin,
    pub name: String,
}

pub type Listed = Result<Opened, FileError>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SaveError {
    /// Another session has that name. Each of these has the file as it was found.
    Taken(Origin),
    /// The file has been changed since it was opened here.
    Changed(Origin),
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
    pub fn of_user() -> Option<Self> {
        own_folder().map(|root| Self { root })
    }

    pub fn sessions(&self) -> PathBuf {
        self.root.join("sessions")
    }

    pub(super) fn drafts(&self) -> PathBuf {
        self.root.join("unsaved")
    }

    pub(super) fn path_for(&self, name: &str) -> PathBuf {
        self.sessions().join(file_name(name))
    }

    pub fn load(&self, path: &Path, keeping: Keeping) -> Listed {
        if keeping == Keeping::Unsaved {
            return self.load_draft(path);
        }
        let bytes = read_limited(path, LARGEST_FILE)?;
        let (session, origin) = (Session::parse(path, &bytes)?, Some(Origin::of(path, &bytes)));
        Ok(Opened { session, keeping, origin, parent: None })
    }

    /// The saved sessions, the examples, and unsaved work that no running copy holds.
    /// A damaged file stands as its error.
    pub fn list(&self) -> Vec<Listed> {
        self.saved().chain(examples().map(Opened::example).map(Ok)).chain(self.unsaved()).collect()
    }

    pub(super) fn saved(&self) -> impl Iterator<Item = Listed> {
        toml_files(&self.sessions()).into_iter().map(|path| self.load(&path, Keeping::Saved))
    }

    /// A saved session by name, else a file, else an example.
    pub fn find(&self, wanted: &str) -> Result<Opened, Error> {
        let paths = [self.path_for(wanted), PathBuf::from(wanted)];
        if let Some(path) = paths.iter().find(|path| path.is_file()) {
            return self.load(path, Keeping::Saved).map_err(Error::from);
        }
        let mut all: Vec<Opened> = self.saved().flatten().chain(examples().map(Opened::example)).collect();
        if let Some(at) = all.iter().position(|opened| opened.session.name.to_lowercase() == wanted.to_lowercase()) {
            return Ok(all.swap_remove(at));
        }
        let names = || all.iter().map(|opened| opened.session.name.as_str());
        let near =
            Some(suggest(wanted, names())).filter(|near| !near.is_empty()).unwrap_or_else(|| names().take(8).collect());
        Err(error!(
            MissingFile,
            "no session or file is named {}; try {}",
            quoted(wanted),
            list(near.into_iter().map(quoted), "or")
        ))
    }

    /// Keeps two running copies from checking and writing at the same instant. It is let go when dropped.
    fn lock(&self) -> Option<File> {
        fs::create_dir_all(&self.root).ok()?;
        File::create(self.root.join("sessions.lock")).ok().filter(|file| file.lock().is_ok())
    }

    pub fn save(&self, Saving { session, origin, former, replacing }: &Saving) -> Result<Origin, SaveError> {
        let path = origin.as_ref().map_or_else(|| self.path_for(&session.name), |origin| origin.path.clone());
        let _lock = self.lock();
        let text = former.iter().fold(session.to_toml(), |text, former| in_form_of(former, text));
        Session::check(&path, &text, LARGEST_FILE)?;
        if path.symlink_metadata().is_ok() {
            let bytes = read_limited(&path, LARGEST_FILE);
            let found = bytes.map_or_else(|_| Origin::unread(path.clone()), |bytes| Origin::of(&path, &bytes));
            if replacing.as_ref() != Some(&found) && origin.as_ref().is_none_or(|own| !own.is_read() || *own != found) {
                return Err(if origin.is_some() { SaveError::Changed(found) } else { SaveError::Taken(found) });
            }
        }
        if path.starts_with(self.sessions()) {
            make_folder(&self.sessions())?;
        }
        write_toml(&path, &text)?;
        Ok(Origin::of(&path, text.as_bytes()))
    }

    /// Gives a saved session another name, as it stands on disk now. It never replaces another session.
    pub fn rename(&self, path: &Path, name: &str) -> Result<Renaming, SaveError> {
        let _lock = self.lock();
        let (bytes, renamed) = (read_limited(path, LARGEST_FILE)?, self.path_for(name));
        let text = in_form_of(path, Session { name: name.to_owned(), ..Session::parse(path, &bytes)? }.to_toml());
        Session::check(path, &text, LARGEST_FILE)?;
        if renamed != path && renamed.symlink_metadata().is_ok() {
            return Err(SaveError::Taken(Origin::unread(renamed)));
        }
        // If it is a link, the link is renamed, and the file that it leads to is written.
        fs::rename(path, &renamed).map_err(|error| FileError::io(path, &error))?;
        if let Err(error) = write_toml(&renamed, &text) {
            let _ = fs::rename(&renamed, path);
            return Err(FileError { path: path.to_owned(), ..error }.into());
        }
        let (before, after) = (Origin::of(path, &bytes), Origin::of(&renamed, text.as_bytes()));
        let renaming = Renaming { before, after, name: name.to_owned() };
        self.rename_drafts(&renaming);
        Ok(renaming)
    }

    pub fn delete(path: &Path) -> Result<(), FileError> {
        fs::remove_file(path).map_err(|error| FileError::io(path, &error))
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
