//! An export on its way. What may take long, an ephemeris or a pipe, is written off the input thread.

use std::{
    cell::Cell,
    io::{self, Write},
    path::PathBuf,
};

use super::{
    clipboard::{LONGEST_COPY, TOO_LONG},
    jobs::{Search, StopFlag},
};
use crate::{
    export::{self, Format},
    research::ephemeris::Ephemeris,
    sexagesimal::Notation,
    text::{Consent, FileError, Target},
};

/// What is to go out.
#[derive(Clone, Debug)]
pub enum Contents {
    Text(String),
    /// It is worked as it is written.
    Ephemeris(Box<Ephemeris>, (Format, Option<Notation>)),
}

#[derive(Clone, Debug)]
pub struct Export {
    pub path: PathBuf,
    pub contents: Contents,
    pub consent: Consent,
}

/// An export that is being written, a fit, or the dating of a chart. It stops when this is dropped, and leaves no file.
pub struct UnderWay {
    pub _search: Search,
    /// `Fitting`
    pub doing: &'static str,
    pub percent: i64,
}

#[derive(Debug)]
pub enum Progress {
    Percent(i64),
    Written(PathBuf),
    /// The text for the clipboard.
    Gathered(String),
    Failed(String),
}

/// A writer that refuses once it is not wanted, or has no more room.
struct Watched<'a, W> {
    out: W,
    stop_flag: &'a StopFlag,
    room: usize,
}

impl<W: Write> Write for Watched<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.flush()?;
        if bytes.len() > self.room {
            return Err(io::Error::other(TOO_LONG));
        }
        self.out.write(bytes).inspect(|count| self.room -= count)
    }

    fn flush(&mut self) -> io::Result<()> {
        if self.stop_flag.is_void() { Err(io::Error::other("it was stopped")) } else { self.out.flush() }
    }
}

impl Contents {
    fn write(&self, out: &mut dyn Write, tell: &impl Fn(Progress)) -> io::Result<()> {
        match self {
            Self::Text(text) => out.write_all(text.as_bytes())?,
            Self::Ephemeris(ephemeris, style) => {
                let (rows, told) = (ephemeris.rows(), Cell::new(0));
                export::ephemeris::write(out, ephemeris, *style, false, |done| {
                    let percent = 100 * done / rows;
                    if told.replace(percent) != percent {
                        tell(Progress::Percent(percent));
                    }
                })?;
            }
        }
        out.flush()
    }

    fn file(&self, target: Target, stop_flag: &StopFlag, tell: &impl Fn(Progress)) -> Result<Progress, FileError> {
        let path = target.path.clone();
        let mut watched = Watched { out: target.begin()?, stop_flag, room: usize::MAX };
        self.write(&mut watched, tell).map_err(|error| FileError::io(&path, &error))?;
        watched.out.finish()?;
        Ok(Progress::Written(path))
    }

    fn gather(&self, stop_flag: &StopFlag, tell: &impl Fn(Progress)) -> io::Result<Progress> {
        let mut watched = Watched { out: Vec::new(), stop_flag, room: LONGEST_COPY };
        self.write(&mut watched, tell)?;
        Ok(Progress::Gathered(String::from_utf8_lossy(&watched.out).into_owned()))
    }

    /// Writes to `target`, or for the clipboard if there is none.
    pub fn send(&self, target: Option<Target>, stop_flag: &StopFlag, tell: impl Fn(Progress)) {
        let ended = match target {
            Some(target) => self.file(target, stop_flag, &tell).map_err(|error| format!("Not exported. {error}")),
            None => self.gather(stop_flag, &tell).map_err(|error| error.to_string()),
        };
        tell(ended.unwrap_or_else(Progress::Failed));
    }
}
