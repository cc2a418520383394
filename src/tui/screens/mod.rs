//! The screens: each file holds one's state, its keys and its layout.

mod calculations;
mod compare;
mod eclipses;
mod ephemeris;
mod examples;
mod fields;
mod reckon;
mod sessions;
mod survey;
mod tables;

pub use compare::Compare;
pub use eclipses::Eclipses;
pub use ephemeris::Pages;
pub use examples::Examples;
pub use fields::Editing;
pub use reckon::Reckon;
pub use sessions::Sessions;
use survey::{Survey, draw_refusal};
pub use tables::Tables;
