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
    let mut books: Vec<&str> = systems.map(|system| system.bibtex).collect();
    books.dedup();
    [HEAD].into_iter().chain(books).chain([of_program().as_str()]).collect::<Vec<_>>().join("\n")
}
