//! What follows from a planet's place in any book of epicycles: its latitude, stations, visibility and daily motion.

pub mod cells;
pub mod daily;
pub mod latitude;
mod place;
pub mod stations;
pub mod turning;
pub mod visibility;

pub use place::TruePlace;
