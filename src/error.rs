//! What went wrong: a kind for a program, and for a reader a message that names the cause and the remedy.

use std::fmt::Display;

/// What kind of thing went wrong. Later releases may add kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A value cannot be read, or the options do not go together.
    Invalid,
    /// A name is that of no system, subject, place, star, table, column or step; or it is that of several places.
    UnknownName,
    /// A figure or a date is beyond its range, or a search finds nothing before the range of dates ends.
    OutOfRange,
    /// The system has no such subject, or the table is not read in that way.
    Unsupported,
    /// There is no such file or folder.
    MissingFile,
    /// A file is there, but cannot be read or written, is damaged, or is past a limit.
    BadFile,
    /// The work was stopped, as its watcher asked.
    Stopped,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    pub kind: ErrorKind,
    pub message: String,
}

/// `error!(OutOfRange, "{figure} is too large")`
macro_rules! error {
    ($kind:ident, $($message:tt)*) => {
        $crate::error::Error { kind: $crate::error::ErrorKind::$kind, message: format!($($message)*) }
    };
}

/// The commonest kind.
macro_rules! invalid {
    ($($message:tt)*) => { error!(Invalid, $($message)*) };
}

impl Error {
    /// The same fault in other words.
    #[must_use]
    pub fn reworded(self, words: impl FnOnce(&str) -> String) -> Self {
        Self { message: words(&self.message), ..self }
    }

    /// With the name of the option that it is of.
    #[must_use]
    pub fn of(self, option: impl Display) -> Self {
        self.reworded(|cause| format!("{option}: {cause}"))
    }

    #[must_use]
    pub fn with_remedy(self, remedy: impl Display) -> Self {
        self.reworded(|cause| format!("{cause}; {remedy}"))
    }
}

/// A fixed message is of input that is invalid.
impl From<&str> for Error {
    fn from(message: &str) -> Self {
        invalid!("{message}")
    }
}

/// Where there is no file to name. See `FileError` for the rest.
impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        error!(BadFile, "{error}")
    }
}
