//! A calculation as it is typed: on the command line, in the workbench, in a session or for the library.

mod choices;
mod editing;
mod parsing;
mod text;
mod unread;
mod ways;

pub use choices::{Choice, choices};
pub use text::{Input, SEVERAL, each_of};
pub use ways::habit_id;
