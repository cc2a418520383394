//! The geometry of syzygies, eclipses, transits and occultations that all systems share.

mod circumstances;
mod covering;
mod covering_diagram;
mod diagram;
pub mod geometry;
mod lunation;

pub use circumstances::{Contact, Eclipse, Event, Extent, Luminary, Origins, Penumbra, Scene, Visibility};
pub use covering::{Cover, Covering, Passing, Path};
pub use lunation::{Lunation, Phase};
