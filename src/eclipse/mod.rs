//! The geometry of syzygies and eclipses that all systems share.

mod circumstances;
mod diagram;
pub mod geometry;
mod lunation;

pub use circumstances::{Contact, Eclipse, Event, Extent, Luminary, Scene, Visibility};
pub use lunation::{Lunation, Phase};
