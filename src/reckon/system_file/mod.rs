//! A user's system, in a file: a base, and what differs from it. docs/systems.md has the format.

mod building;
mod changing;
mod figures;
mod loading;
mod shelf;
mod tables;
mod varying;
mod within;
mod writing;

pub use shelf::{CarriedSystem, Shelf};
pub use varying::{Adjustable, Nature, varied};
pub use writing::{Line, amended, lines, name_of_copy, quoted_text, write};

use crate::{
    system::{Book, subject::BODIES},
    table::{Listed, SPHERE},
};

pub const FORMAT: i64 = 1;

/// In the order in which they are read, for a later one may count from an earlier.
fn sections() -> impl Iterator<Item = (&'static str, usize)> {
    [(SPHERE, 0)].into_iter().chain(BODIES.iter().enumerate().map(|(at, body)| (body.id, at)))
}

/// What one section of a file may hold, on this base.
fn listed_in(book: &Book, section: &str) -> Vec<Listed> {
    (book.constants)().into_iter().filter(|own| own.key().section == section).collect()
}
