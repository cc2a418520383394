//! Unsaved work, as it lies on disk.
//!
//! A draft is a session file. If its session has a file of its own, a comment on the first line says which, and what
//! that held; so the session format knows nothing of drafts.

use std::{
    cell::LazyCell,
    fs::{self, File},
    path::Path,
    time::SystemTime,
};

use super::{
    Keeping, Listed, Opened, Origin, Renaming, Session, Store,
    files::{make_folder, toml_files, write_toml},
};
use crate::text::{FileError, read_limited};

/// More than a session may hold, for work that is too large to save must still be kept until it is shortened.
const LARGEST_DRAFT: u64 = 64 * 1024 * 1024;
const HEAD: &str = "# Unsaved work on ";

/// A session that is not saved as it stands.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub session: Session,
    /// The session's own file, if it has one.
    pub origin: Option<Origin>,
}

/// What has become of a session's file since a draft was begun from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Freshness {
    /// Nothing: the draft is the latest work.
    Latest,
    /// It was saved again, but the draft went on after that.
    Forked,
    /// It was saved after the draft was last written.
    Stale,
}

/// The file that a draft is unsaved work on.
#[derive(Clone, Debug)]
pub struct Parent {
    pub origin: Origin,
    pub freshness: Freshness,
}

/// Whether a running copy of the program is writing this draft.
fn is_held(draft: &Path) -> bool {
    File::open(draft.with_extension("lock"))
        .is_ok_and(|lock| matches!(lock.try_lock_shared(), Err(fs::TryLockError::WouldBlock)))
}

pub(super) fn remove(draft: &Path) {
    let _ = (fs::remove_file(draft), fs::remove_file(draft.with_extension("lock")));
}

fn modified(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).and_then(|about| about.modified()).ok()
}

impl Draft {
    fn read(path: &Path) -> Result<(Self, Origin), FileError> {
        let bytes = read_limited(path, LARGEST_DRAFT)?;
        let head = bytes.strip_prefix(HEAD.as_bytes()).and_then(|rest| rest.split(|&byte| byte == b'\n').next());
        let origin = head.and_then(|head| serde_json::from_slice(head).ok());
        Ok((Self { session: Session::parse(path, &bytes)?, origin }, Origin::of(path, &bytes)))
    }

    pub(super) fn write(&self, path: &Path) -> Result<(), FileError> {
        // JSON escapes all that a comment may not hold, but DEL.
        let origin = self.origin.as_ref().and_then(|origin| serde_json::to_string(origin).ok());
        let head = origin.map(|origin| format!("{HEAD}{}\n", origin.replace('\x7f', "\\u007f")));
        let text = head.unwrap_or_default() + &self.session.to_toml();
        Session::check(path, &text, LARGEST_DRAFT)?;
        path.parent().map_or(Ok(()), make_folder)?;
        write_toml(path, &text)
    }
}

impl Store {
    pub(super) fn load_draft(&self, path: &Path) -> Listed {
        let (draft, own) = Draft::read(path)?;
        let parent = self.parent_of(&draft, path);
        Ok(Opened { session: draft.session, keeping: Keeping::Unsaved, origin: Some(own), parent })
    }

    fn parent_of(&self, draft: &Draft, path: &Path) -> Option<Parent> {
        let file = draft.origin.as_ref().map_or_else(|| self.path_for(&draft.session.name), |own| own.path.clone());
        let saved = self.load(&file, Keeping::Saved).ok();
        let stamp = saved.as_ref().and_then(|saved| saved.session.saved);
        let is_later = file.exists() && modified(&file) >= modified(path);
        let is_stamped_later = stamp.is_some() && stamp > draft.session.saved;
        let Some(origin) = draft.origin.clone() else {
            // A draft that names no file is outdone only by a later session of its name.
            let is_stale = is_stamped_later || is_later && (stamp.is_none() || stamp == draft.session.saved);
            return is_stale.then(|| Parent { origin: Origin::unread(file), freshness: Freshness::Stale });
        };
        let freshness = match saved.and_then(|saved| saved.origin) {
            now if now.as_ref() == Some(&origin) || !file.exists() => Freshness::Latest,
            _ if is_later || is_stamped_later => Freshness::Stale,
            _ => Freshness::Forked,
        };
        Some(Parent { origin, freshness })
    }

    /// Unsaved work that no running copy holds, the latest first.
    /// A draft whose work is also in a later draft, or is saved, is removed on the way.
    pub fn unsaved(&self) -> Vec<Listed> {
        let saved = LazyCell::new(|| self.saved().flatten().collect::<Vec<_>>());
        let file_of = |opened: &Opened| opened.parent.as_ref().map(|parent| parent.origin.path.clone());
        let mut kept: Vec<Listed> = Vec::new();
        for path in toml_files(&self.drafts()).into_iter().rev().filter(|path| !is_held(path)) {
            let listed = self.load_draft(&path);
            let is_needless = listed.as_ref().is_ok_and(|draft| {
                let holds_it = |other: &Opened| other.session.same_work(&draft.session);
                let is_twin = |later: &Opened| {
                    holds_it(later) && later.session.name == draft.session.name && file_of(later) == file_of(draft)
                };
                kept.iter().flatten().any(is_twin)
                    || match file_of(draft) {
                        Some(file) => self.load(&file, Keeping::Saved).iter().any(holds_it),
                        None => saved.iter().any(holds_it),
                    }
            });
            if is_needless { remove(&path) } else { kept.push(listed) }
        }
        kept
    }

    /// Has the drafts of a session follow it to its new name.
    pub(super) fn rename_drafts(&self, Renaming { before, after, name }: &Renaming) {
        for path in toml_files(&self.drafts()).into_iter().filter(|path| !is_held(path)) {
            let Ok((Draft { session, origin: Some(origin) }, _)) = Draft::read(&path) else { continue };
            if let (Some(origin), Some(written)) = (origin.renamed(before, after), modified(&path)) {
                let draft = Draft { session: Session { name: name.clone(), ..session }, origin: Some(origin) };
                // Its age tells whether it is stale.
                let _ = draft.write(&path).map(|()| File::open(&path)?.set_modified(written));
            }
        }
    }
}
