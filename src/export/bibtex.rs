//! BibTeX entries for the books, and for the program.

use super::latex;
use crate::{held::Held, system::System, text::fold};

const HEAD: &str = "% The imprints are model-recalled: check them against the copy that you cite.\n";

fn of_program() -> String {
    let (version, about) = (env!("CARGO_PKG_VERSION"), env!("CARGO_PKG_DESCRIPTION"));
    format!(
        "@misc{{logista,\n  key = {{logista}},\n  title = {{{{logista}}}},\n  howpublished = {{{about}}},\n  note = {{Version {version}}},\n}}\n"
    )
}

/// Each system's entry once, and the program's last.
pub fn entries(systems: &[Held<System>]) -> String {
    let of_system = |system: &Held<System>| {
        let of_books = system.books().flat_map(|book| book.bibtex.split("\n\n")).map(String::from);
        of_file(system).into_iter().chain(of_books).collect::<Vec<_>>()
    };
    let mut entries = vec![HEAD.trim().to_owned()];
    for entry in systems.iter().flat_map(of_system).chain([of_program()]).map(|own| own.trim().to_owned()) {
        entries.extend((!entries.contains(&entry)).then_some(entry));
    }
    entries.join("\n\n") + "\n"
}

fn of_file(system: &System) -> Option<String> {
    let key = fold(&system.id).replace(|c: char| !c.is_ascii_alphanumeric(), "-");
    let [name, source] = [&system.id, &system.source].map(|own| latex::escaped(own));
    let entry = format!(
        "@misc{{system-{key},\n  key = {{{name}}},\n  title = {{{{{source}}}}},\n  note = {{As the system file {name} has it}},\n}}"
    );
    system.file.as_ref().map(|_| entry)
}
