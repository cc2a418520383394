//! From typed input to a request, and from that to a finished worksheet, in any system.

mod altitudes;
mod carried;
mod chart;
mod context;
mod figures;
mod fineness;
mod input;
mod positions;
mod request;
mod span;
mod star;
pub mod system_file;
mod systems;
#[cfg(test)]
#[path = "../../tests/inner/reckon/mod.rs"]
mod tests;
mod tracks;
mod when;
mod witnesses;
mod worksheet;

pub use carried::Carried;
pub use context::Context;
pub use figures::{Drawing, Overlay};
pub use input::{Choice, Input, SEVERAL, choices, each_of, habit_id};
pub use positions::{Position, sign_and_degree};
pub use request::{Request, offer_of};
pub use span::Span;
pub use star::StarAsked;
pub use systems::{book_of, books, canon_in, canon_named, canons, default_system, system_named, systems, the_sky};
pub use witnesses::digest;
pub use worksheet::Worksheet;
