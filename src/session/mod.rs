//! Saved work: the session format, the folder that holds sessions, and the keeping of unsaved work.

mod comments;
mod corrections;
mod drafts;
mod examples;
mod files;
mod format;
mod keeper;
mod last;
mod origin;
mod store;
mod view;

pub use crate::text::FileError;
pub use corrections::Correction;
pub use drafts::{Draft, Freshness, Parent};
pub use examples::examples;
pub use files::{parse_toml, read_toml, set_in_toml, toml_files};
pub use format::{Calculation, Difference, Observed, Session, as_saved, check_name};
pub use keeper::{Keeper, rescue};
pub use origin::Origin;
pub use store::{Keeping, Listed, Opened, Renaming, SaveError, Saving, Store};
pub use view::{ChosenSpan, Pane, View};
