//! Which session was open last, so that the next start can go on with it.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::{
    Keeping, Opened, Store, examples,
    files::{is_newer, make_folder, read_toml, write_toml},
};

const FORMAT: u32 = 1;

/// With neither path, it was an example or a new session, and nothing was done in it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Last {
    format: u32,
    file: Option<PathBuf>,
    draft: Option<PathBuf>,
}

impl Last {
    pub fn new(file: Option<PathBuf>, draft: Option<PathBuf>) -> Self {
        Self { format: FORMAT, file, draft }
    }
}

/// What a start finds.
#[derive(Debug, Default)]
pub struct Found {
    /// None if a new session is to begin.
    pub last: Option<Opened>,
    /// Why the last session could not be read.
    pub fault: Option<super::FileError>,
}

impl Store {
    fn last_path(&self) -> PathBuf {
        self.root.join("last.toml")
    }

    /// Then it is another release's, and is left alone.
    pub fn has_newer_last(&self) -> bool {
        is_newer(&self.last_path(), FORMAT)
    }

    /// No work depends on it, so a failure is passed over.
    pub(super) fn write_last(&self, last: &Last) {
        if let (Ok(()), Ok(text), false) = (make_folder(&self.root), toml::to_string(last), self.has_newer_last()) {
            let _ = write_toml(&self.last_path(), &text);
        }
    }

    /// Whether the workbench has never run here.
    pub fn is_new(&self) -> bool {
        !self.sessions().is_dir() && !self.drafts().is_dir() && !self.last_path().exists()
    }

    /// The last session, with its unsaved work if that is among `drafts`. A first start has the example.
    pub fn last(&self, drafts: &[Opened]) -> Found {
        let found = |last: Option<Opened>| Found { last, fault: None };
        let Ok(Last { file, draft, .. }) = read_toml(&self.last_path(), FORMAT) else {
            // The first release kept no such record.
            let latest = || self.saved().flatten().max_by_key(|opened| opened.session.saved);
            let example = || examples().next().filter(|_| self.is_new()).map(Opened::example);
            return found(drafts.first().cloned().or_else(latest).or_else(example));
        };
        let name = |path: &PathBuf| path.file_name().map(ToOwned::to_owned);
        let is_it =
            |own: &&Opened| own.origin.as_ref().and_then(|own| name(&own.path)) == draft.as_ref().and_then(name);
        match (drafts.iter().find(is_it), file.filter(|file| file.exists())) {
            (Some(draft), _) => found(Some(draft.clone())),
            (None, Some(file)) => self
                .load(&file, Keeping::Saved)
                .map_or_else(|fault| Found { last: None, fault: Some(fault) }, |opened| found(Some(opened))),
            (None, None) => Found::default(),
        }
    }
}
