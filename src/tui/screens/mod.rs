//! The screens: each file holds one's state, its keys and its layout.

mod basis;
mod calculations;
mod compare;
mod eclipses;
mod ephemeris;
mod examples;
mod fields;
mod reckon;
mod sessions;
mod tables;

use basis::{Basis, draw_refusal};
pub use compare::Compare;
pub use eclipses::Eclipses;
pub use ephemeris::Pages;
pub use examples::Examples;
pub use fields::Editing;
pub use reckon::Reckon;
pub use sessions::Sessions;
pub use tables::Tables;
