//! What the workbench is told, and what it asks to have done. It touches no file and no terminal itself.

use std::path::PathBuf;

use crossterm::event::{KeyEvent, MouseEvent};

use super::jobs::{Batch, Job};
use crate::{
    eclipse::Eclipse,
    export::Document,
    research::{audit::Audit, errors::Sample},
    session::{FileError, Listed, Origin, SaveError, Session},
};

#[derive(Debug)]
pub enum Message {
    Key(KeyEvent),
    Paste(String),
    Mouse(MouseEvent),
    Resized,
    Suspend,
    /// A signal to stop, or the line has dropped.
    End,
    Saved(Box<Saving>, Result<Origin, SaveError>),
    Listed(Vec<Listed>),
    Loaded(Box<Listed>),
    Renamed {
        from: PathBuf,
        name: String,
        result: Result<Origin, SaveError>,
    },
    Deleted(PathBuf),
    /// It is time for the next frame of an eclipse that is being played.
    Tick,
    Eclipses(Batch<Eclipse>),
    Samples(Batch<Sample>),
    Report(Box<Document>),
    Audited(Box<Audit>, PathBuf),
    Exported(PathBuf),
    /// The text was not exported, for a file has its name.
    Taken(PathBuf, String),
    DraftFailed(FileError),
    Failed(FileError),
}

#[derive(Clone, Debug)]
pub struct Saving {
    pub session: Session,
    pub origin: Option<Origin>,
    pub overwrite: bool,
}

#[derive(Clone, Debug)]
pub enum Command {
    Quit,
    Suspend,
    Repaint,
    Save(Box<Saving>),
    List,
    Load(PathBuf, crate::session::Shelf),
    Rename {
        path: PathBuf,
        name: String,
    },
    Delete(PathBuf),
    KeepDraft(Box<Session>),
    DiscardDraft,
    SetDraftAside,
    SupersedeDraft(PathBuf),
    SaveTheme(String),
    Work(Job),
    Export {
        path: PathBuf,
        text: String,
        replace: bool,
    },
    /// Bytes for the terminal that are no part of the picture.
    Send(String),
}
