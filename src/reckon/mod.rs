//! From typed input to a finished worksheet, in any system.

mod choices;
mod figures;
mod input;
mod sheet;

pub use choices::{Choice, choices};
pub use figures::{Drawing, Overlay};
pub use input::Input;
pub use sheet::Worksheet;

use crate::{
    books::SYSTEMS,
    sky,
    system::System,
    table::Canon,
    text::{fold, list, quoted, suggest},
};

/// Every system: the default first, and the modern sky last.
pub fn systems() -> impl Iterator<Item = &'static System> + Clone {
    SYSTEMS.iter().copied().chain([&sky::SYSTEM])
}

/// Every table of every book, once each.
pub fn canons() -> impl Iterator<Item = &'static Canon> {
    systems().flat_map(|system| system.tables.iter().copied().filter(|canon| canon.system() == system.id))
}

/// The system whose book a table is from.
pub fn system_of(canon: &Canon) -> &'static System {
    systems().find(|system| system.id == canon.system()).unwrap_or(&sky::SYSTEM)
}

pub fn canon_named(id: &str) -> Result<&'static Canon, String> {
    let ids = || canons().map(|canon| canon.layout.id);
    canons().find(|canon| fold(canon.layout.id) == fold(id)).ok_or_else(|| {
        let likely = list(suggest(id, ids()), "or");
        let likely = if likely.is_empty() { likely } else { format!(" Perhaps {likely}?") };
        format!("table: {} is unknown.{likely}\nThe tables are {}", quoted(id), list(ids(), "and"))
    })
}
