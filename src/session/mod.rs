//! Saved work: the session format, the folder that holds sessions, and the keeping of unsaved work.

mod comments;
mod corrections;
mod drafts;
mod examples;
mod exhibit;
mod files;
mod format;
mod keeper;
mod last;
mod origin;
mod record;
mod source;
mod store;
mod texts;
mod view;

pub use crate::text::FileError;
pub use corrections::Correction;
pub use drafts::{Draft, Freshness, Parent};
pub use examples::examples;
pub use exhibit::{Exhibit, Kind};
pub use files::{parse_toml, read_toml, set_in_toml, toml_files};
pub use format::{Calculation, Session, check_name};
pub use keeper::{Keeper, rescue, rescued};
pub use origin::Origin;
pub use record::{Difference, Record, as_saved, differences};
pub use source::{Source, Use};
pub use store::{Keeping, Listed, Opened, Renaming, SaveError, Saving, Store};
pub use view::{ChosenSpan, EclipsesView, Pane, View};
