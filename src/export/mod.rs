//! Everything that goes out: as text, JSON, CSV, Markdown, LaTeX or SVG, and always fit to be cited.

pub mod almanac;
pub mod audit;
pub mod beside;
pub mod bibtex;
pub mod bodies;
mod citing;
pub mod collation;
pub mod compare;
pub mod corpus;
pub mod coverings;
pub mod diagnosis;
pub mod dishas;
mod document;
pub mod eclipses;
pub mod ephemeris;
pub mod examples;
pub mod exercise;
#[cfg(feature = "workbench")]
pub mod exhibit;
pub mod figures;
pub mod fit;
mod format;
mod greek;
mod grid;
pub mod html;
pub mod identification;
pub mod json;
pub mod latex;
mod latex_letters;
mod listing;
pub mod page;
pub mod places;
pub mod reading;
mod report;
mod residuals;
#[cfg(feature = "workbench")]
pub mod session;
#[cfg(feature = "workbench")]
pub mod source;
pub mod stars;
pub mod step;
pub mod summary;
pub mod system;
pub mod table;
pub mod when;
pub mod worksheet;

pub use citing::{citation_of, resting_on};
pub use document::Document;
pub use format::Format;
pub use grid::{Column, Grid, Row};
pub use listing::Listing;
pub use report::Report;
