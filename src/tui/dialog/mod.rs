//! What opens over a screen. Each is a component, and they may stand one over another.

mod calculations;
mod calculator;
mod diagnosis;
mod directions;
mod explanation;
pub mod fit;
mod help;
mod menu;
mod notes;
mod picker;
mod preview;
mod prompt;
mod question;
mod reader;
pub mod systems;
mod texts;
mod values;
pub mod when;

pub use calculations::{add_calculation, calculations, rename_calculation};
pub use calculator::Calculator;
pub use diagnosis::{Slips, ask_printed};
pub use explanation::explanation;
pub use help::help;
pub use menu::{books, menu, options, tables, tables_beside};
pub use notes::Notes;
pub use picker::{Item, Picker};
pub use preview::{Preview, ask_file};
pub use prompt::Prompt;
pub use question::Question;
pub use reader::{Paragraph, Reader};
pub use texts::{ask_beginning, ask_text};
pub use values::Values;
