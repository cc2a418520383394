//! From typed input to a request, and from that to a finished worksheet, in any system.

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
pub use systems::{canon_named, canons, system_named, system_of, systems};
pub use witnesses::digest;
pub use worksheet::Worksheet;
