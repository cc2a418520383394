//! Saved work: the session format, the folder that holds sessions, and the keeping of unsaved work.

mod drafts;
mod examples;
mod files;
mod format;
mod store;

pub use crate::text::FileError;
pub use drafts::Keeper;
pub use examples::examples;
pub use files::{parse_toml, read_toml, toml_files, write_atomically};
pub use format::{Calculation, Difference, Pane, Session, check_name};
pub use store::{Listed, Opened, Origin, SaveError, Shelf, Store};
