//! The library's public surface: small, and kept in every release. Its types wrap the program's own, which may change.

mod calculation;
mod cell;
mod choices;
mod eclipse;
mod moment;
mod place;
mod position;
mod reckoner;
mod step;
mod system;
mod table;
mod worksheet;

pub use calculation::Calculation;
pub use cell::Cell;
pub use choices::{Body, Calendar, Clock, EclipseKind, Extent, Method, Provenance, Unit, Visibility};
pub use eclipse::Eclipse;
pub use moment::Moment;
pub use place::Place;
pub use position::Position;
pub use reckoner::Reckoner;
pub use step::Step;
pub use system::System;
pub use table::{LookUp, Table};
pub use worksheet::Worksheet;

use crate::system::Refusal;

/// Why a calculation cannot be made. Its message names the option, the cause and the remedy.
///
/// ```
/// let error: logista::Error = logista::Moment::julian(1577, 2, 29, 12, 0).unwrap_err();
/// assert_eq!(error.to_string(), "date: February 1577 has no day 29; it has 28 days in the Julian calendar");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    fn of(option: &str, cause: impl std::fmt::Display) -> Self {
        Self(format!("{option}: {cause}"))
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        Self(refusal.to_string())
    }
}
