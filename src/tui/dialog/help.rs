//! The help, made from the key map.

use super::{Paragraph, Reader};
use crate::{
    table::Provenance,
    tui::{
        keys::{KEY_MAP, Scope, bindings},
        theme::Role,
    },
};

/// Every key: those of the `present` scopes first.
pub fn help(present: &[Scope]) -> Reader {
    let mut scopes: Vec<Scope> = present.iter().copied().filter(|&own| bindings(&[own]).next().is_some()).collect();
    for binding in KEY_MAP {
        if !scopes.contains(&binding.scope) {
            scopes.push(binding.scope);
        }
    }
    let heading = |title: &str| [Paragraph::new(Role::Text, ""), Paragraph::new(Role::Heading, title)];
    let mut paragraphs = Vec::new();
    for scope in scopes {
        paragraphs.extend(heading(scope.title()));
        paragraphs.extend(bindings(&[scope]).map(|binding| Paragraph::led(binding.key_names(), binding.help)));
    }
    paragraphs.extend(heading("Marks beside a figure"));
    paragraphs
        .extend(Provenance::ALL.map(|mark| Paragraph::led(format!("{} {}", mark.letter(), mark.id()), mark.meaning())));
    paragraphs.push(Paragraph::led("g given", "given in place of the computed figure"));
    paragraphs.push(Paragraph::led("+", "a step that the selected one came from"));
    paragraphs.push(Paragraph::led("[ ]", "a cell that the selected step read"));
    paragraphs.remove(0);
    Reader::new("Help", paragraphs)
}
