//! From typed input to a finished worksheet, in any system.

mod choices;
mod input;
mod sheet;

pub use choices::{Choice, choices};
pub use input::Input;
pub use sheet::Worksheet;

use crate::{books::SYSTEMS, system::System};

/// Every system, the default first.
pub fn systems() -> impl Iterator<Item = &'static System> + Clone {
    SYSTEMS.iter().copied()
}
