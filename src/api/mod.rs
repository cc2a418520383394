//! The library's public surface: small, and kept in every release. Its types wrap the program's own, which may change.

mod calculation;
mod cell;
mod choices;
mod copies;
mod diagnosis;
mod eclipse;
mod ephemeris;
mod fit;
mod identification;
mod keeping;
mod moment;
mod options;
mod place;
mod position;
mod reckoner;
mod report;
mod source;
mod step;
mod system;
mod table;
mod variant;
mod worksheet;

pub use calculation::Calculation;
pub use cell::Cell;
pub use choices::{Body, Calendar, Clock, EclipseKind, Extent, Method, Provenance, Unit, Visibility};
pub use copies::{Audit, Collation, Disagreement, Outlier, Run};
pub use diagnosis::{Diagnosis, Explanation};
pub use eclipse::Eclipse;
pub use ephemeris::Ephemeris;
pub use fit::{Constant, Fit};
pub use identification::{Attribution, Corpus, Finding, Group, Identification, Quantity, Ranked, Residual};
pub use moment::Moment;
pub use place::Place;
pub use position::Position;
pub use reckoner::Reckoner;
pub use report::{Format, Report};
pub use source::Source;
pub use step::Step;
pub use system::System;
pub use table::{LookUp, Table};
pub use variant::Variant;
pub use worksheet::Worksheet;

use std::fmt;

pub use crate::error::ErrorKind;
use crate::{error, system::Refusal, text::FileError};

/// Why a calculation cannot be made. Its message names the option, the cause and the remedy.
///
/// ```
/// let error: logista::Error = logista::Moment::julian(1577, 2, 29, 12, 0).unwrap_err();
/// assert_eq!(error.to_string(), "date: February 1577 has no day 29; it has 28 days in the Julian calendar");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(error::Error);

impl Error {
    /// What kind of thing went wrong, for a program to act on.
    ///
    /// ```
    /// use logista::{Calculation, ErrorKind};
    ///
    /// let kind = |option| Calculation::new("sun", [option]).unwrap_err().kind();
    /// assert_eq!(kind(("date", "Smarch 1577")), ErrorKind::Invalid);
    /// assert_eq!(kind(("witness", "prutenic.sun=nowhere.csv")), ErrorKind::MissingFile);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    fn of(option: &str, cause: error::Error) -> Self {
        Self(cause.of(option))
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        Self(refusal.into())
    }
}

impl From<FileError> for Error {
    fn from(error: FileError) -> Self {
        Self(error.into())
    }
}

/// Writes `text` to the width asked for. Unlike `Formatter::pad`, it is never cut to a precision.
fn padded(out: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    let lacking = out.width().unwrap_or(0).saturating_sub(text.chars().count());
    let before = match out.align() {
        Some(fmt::Alignment::Right) => lacking,
        Some(fmt::Alignment::Center) => lacking / 2,
        _ => 0,
    };
    let fill = out.fill().to_string();
    write!(out, "{}{text}{}", fill.repeat(before), fill.repeat(lacking - before))
}

/// `Debug` as the type's name and a few words. A derived one would print the program's own types, and whole books.
macro_rules! debug {
    ($type:ty, |$own:ident| $words:expr) => {
        impl std::fmt::Debug for $type {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                let $own = self;
                write!(out, "{}({})", stringify!($type).trim_end_matches("<'_>"), $words)
            }
        }
    };
}
use debug;
