//! What the workbench is told, and what it asks to have done. It touches no file and no terminal itself.

use crate::system::Book;
use std::{path::PathBuf, sync::Arc};

use crossterm::event::{KeyEvent, MouseEvent};

use super::{
    filing::Leaving,
    jobs::{Batch, Events, Job, StopFlag},
    outgoing::{Contents, Export, Progress},
    trial::Trial,
};
use crate::{
    error::Error,
    research::{almanac::Almanac, collate::Collation, diagnose::Diagnosis, errors::Sample, precepts::Precept},
    session::{Correction, Draft, FileError, Listed, Origin, Renaming, SaveError, Saving, Source},
    source::treatise::Treatise,
    system::Refusal,
    table::Canon,
    text::Target,
};

/// What the sessions are listed for.
#[derive(Clone, Copy, Debug)]
pub enum Listing {
    Screen,
    Menu,
}

#[derive(Debug)]
pub enum Message {
    /// The first of all.
    Begin,
    Key(KeyEvent),
    Paste(String),
    Mouse(MouseEvent),
    Resized,
    /// A system file has been saved.
    Edited,
    SystemWritten(PathBuf),
    /// The terminal says what kind it is.
    #[cfg_attr(not(unix), expect(dead_code))]
    Terminal(u32),
    Suspend,
    /// A signal to stop, or the line has dropped.
    End,
    Saved(Box<Saving>, Result<Origin, SaveError>),
    Listed(Listing, Vec<Listed>),
    Loaded(Box<Listed>),
    /// With the name that was asked for.
    Renamed(String, Result<Renaming, SaveError>),
    Deleted(PathBuf),
    /// It is time for the next frame of an eclipse that is being played.
    Tick,
    Eclipses(Batch<Events>),
    Samples(Batch<Sample>),
    Almanac(StopFlag, Result<Box<Almanac>, Error>),
    /// The user's text of a book, if there is one.
    Text(&'static Book, Option<Arc<Treatise>>),
    Tried(Box<Trial>),
    /// How many parts in a hundred of a fit, or of the dating of a chart, are done.
    Fitting(StopFlag, i64),
    Fitted(StopFlag, Result<Box<Trial>, FileError>),
    Diagnosed(Result<Box<Diagnosis>, Refusal>),
    Collated(Result<Box<(Collation, Source)>, Error>),
    /// For the Source screen.
    Studied(StopFlag, Result<Box<Trial>, FileError>),
    /// The file that now holds the user's copy of a table.
    Corrected(&'static Canon, Result<PathBuf, Error>),
    Exported(PathBuf),
    /// Nothing was exported, for a file has that name.
    Taken(Export),
    /// The file may be written, and that may take long.
    Cleared(Contents, Target),
    Exporting(StopFlag, Progress),
    /// Why the unsaved work is not on disk; None once it is.
    DraftFault(Option<FileError>),
    /// Whether the unsaved work is on disk.
    MayLeave(Leaving, Result<(), FileError>),
    Abandoned(Leaving),
    Failed(FileError),
    Refused(Error),
}

#[derive(Clone, Debug)]
pub enum Command {
    Quit,
    /// Make sure of the draft, and then leave.
    Leave(Leaving),
    /// Leave, though the unsaved work is lost.
    Abandon(Leaving),
    Suspend,
    Repaint,
    Save(Box<Saving>),
    List(Listing),
    Load(PathBuf, crate::session::Keeping),
    Rename {
        path: PathBuf,
        name: String,
    },
    Delete(PathBuf),
    KeepDraft(Box<Draft>),
    /// The session's file, for the next start.
    NoteFile(Option<PathBuf>),
    DiscardDraft,
    SetDraftAside,
    SupersedeDraft(PathBuf),
    SaveTheme(String),
    ReadTexts,
    /// A new file, and its text.
    WriteSystem(PathBuf, String),
    ChooseText(&'static Book, Option<PathBuf>),
    SetBeginning(Box<Precept>, Arc<Treatise>, String),
    Correct(Correction),
    Work(Job),
    Export(Export),
    /// Bytes for the terminal that are no part of the picture.
    Send(String),
}
