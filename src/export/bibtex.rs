//! BibTeX entries for the books, and for the program.

use crate::system::System;

const HEAD: &str = "% The imprints are model-recalled: check them against the copy that you cite.\n";

fn of_program() -> String {
    let (version, about) = (env!("CARGO_PKG_VERSION"), env!("CARGO_PKG_DESCRIPTION"));
    format!(
        "@misc{{logista,\n  key = {{logista}},\n  title = {{{{logista}}}},\n  howpublished = {{{about}}},\n  note = {{Version {version}}},\n}}\n"
    )
}

/// Each system's entry once, and the program's last.
pub fn entries<'a>(systems: impl Iterator<Item = &'a System>) -> String {
    let (program, mut entries) = (of_program(), vec![HEAD.trim()]);
    for entry in systems.flat_map(|system| system.bibtex.split("\n\n")).chain([program.as_str()]).map(str::trim) {
        entries.extend((!entries.contains(&entry)).then_some(entry));
    }
    entries.join("\n\n") + "\n"
}
