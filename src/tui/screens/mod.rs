//! The screens: each file holds one's state, its keys and its layout.

mod calculations;
mod fields;
mod reckon;
mod sessions;

pub use fields::Editing;
pub use reckon::Reckon;
pub use sessions::Sessions;
