//! The help, made from the key map.

use super::{Paragraph, Reader};
use crate::{
    table::Provenance,
    tui::{
        keys::{Context, KEY_MAP, bindings},
        theme::Role,
    },
};

/// Every key: those of the `present` contexts first.
pub fn help(present: &[Context]) -> Reader {
    let mut contexts: Vec<Context> = present.iter().copied().filter(|&own| bindings(&[own]).next().is_some()).collect();
    for binding in KEY_MAP {
        if !contexts.contains(&binding.context) {
            contexts.push(binding.context);
        }
    }
    let heading = |title: &str| [Paragraph::new(Role::Text, ""), Paragraph::new(Role::Heading, title)];
    let mut paragraphs = Vec::new();
    for context in contexts {
        paragraphs.extend(heading(context.title()));
        paragraphs.extend(bindings(&[context]).map(|binding| Paragraph::led(binding.key_names(), binding.help)));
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
