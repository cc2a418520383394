//! The astronomical tables of the sixteenth and seventeenth centuries, worked by their own precepts.
//!
//! A [`Calculation`] takes the same subjects and options as `logista calc`, and gives a result or a whole [`Worksheet`].
//! [`Sexagesimal`] is the exact arithmetic that the books use.

#![warn(missing_docs, clippy::unwrap_used, clippy::expect_used)]

mod almanac;
mod api;
mod books;
mod cli;
mod eclipse;
mod export;
mod figure;
mod place;
mod reckon;
mod research;
mod session;
mod sexagesimal;
mod sky;
mod source;
mod system;
mod table;
#[cfg(test)]
mod testing;
mod text;
mod time;
mod tui;
mod worksheet;

pub use api::{Calculation, Error, Step, Worksheet};
pub use cli::run;
pub use sexagesimal::{ArithmeticError, NumberError, Sexagesimal};
#[doc(hidden)]
pub use tui::harness;

/// The program and its version, as exports and sessions name them.
const PROGRAM: &str = concat!("logista ", env!("CARGO_PKG_VERSION"));
