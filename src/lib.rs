//! The astronomical tables of the sixteenth and seventeenth centuries, worked by their own precepts.
//!
//! A [`System`] at a [`Place`] is a [`Reckoner`]. For a [`Moment`] it gives a [`Body`]'s [`Position`], or a [`Worksheet`]
//! whose [`Step`]s name the [`Cell`]s that they read, each with its [`Provenance`]. For a span it gives an ephemeris,
//! or a canon of [`Eclipse`]s.
//!
//! ```
//! use logista::{Body, Moment, Place, System};
//!
//! let (place, birth) = (Place::named("Copenhagen")?, Moment::julian(1577, 4, 12, 16, 30)?);
//! let by_reinhold = System::Prutenic.at(&place)?.position(Body::Mercury, birth)?;
//! let in_the_sky = System::Modern.at(&place)?.position(Body::Mercury, birth)?;
//! println!("{by_reinhold} is {:+.2} degrees out", by_reinhold.past(&in_the_sky));
//! # Ok::<(), logista::Error>(())
//! ```
//!
//! A [`Variant`] is a book with other constants, as a system file gives them.
//!
//! A [`Calculation`] reaches every other subject and option of `logista calc`, by name. A [`Table`] can be entered by
//! itself, and [`Sexagesimal`] is the exact arithmetic that the books use.
//!
//! A [`Source`] is a user's own files, to identify, fit, audit or collate, and a [`Diagnosis`] seeks the slip behind one figure.
//! Each result has a [`Report`], which is what the command would print.

#![warn(missing_docs, clippy::unwrap_used, clippy::expect_used)]
// Much of the research and the exports serves only the commands as yet.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[macro_use]
mod error;

mod api;
mod books;
#[cfg(feature = "cli")]
mod cli;
mod eclipse;
mod export;
mod figure;
mod held;
mod place;
mod reckon;
mod research;
#[cfg(feature = "workbench")]
mod session;
mod sexagesimal;
mod sky;
mod source;
mod sphere;
mod subject;
mod system;
mod table;
#[cfg(test)]
mod testing;
mod text;
mod time;
#[cfg(feature = "workbench")]
mod tui;
mod worksheet;

pub use api::{
    Attribution, Audit, Body, Calculation, Calendar, Cell, Clock, Collation, Constant, Corpus, Diagnosis, Disagreement,
    Eclipse, EclipseKind, Ephemeris, Error, ErrorKind, Explanation, Extent, Finding, Fit, Format, Group,
    Identification, LookUp, Method, Moment, Outlier, Place, Position, Provenance, Quantity, Ranked, Reckoner, Report,
    Residual, Run, Source, Step, System, Table, Unit, Variant, Visibility, Worksheet,
};
#[cfg(feature = "cli")]
pub use cli::{run, run_with};
pub use sexagesimal::{ArithmeticError, NumberError, Sexagesimal};
#[cfg(feature = "workbench")]
#[doc(hidden)]
pub use tui::harness;

#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct TheManualsExampleRuns;

/// The program and its version, as exports and sessions name them.
const PROGRAM: &str = concat!("logista ", env!("CARGO_PKG_VERSION"));
