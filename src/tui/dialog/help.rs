//! The help, made from the key map.

use super::Dialog;
use crate::{
    table::Provenance,
    text::pad,
    tui::{
        keys::{Context, KEY_MAP, bindings},
        pen::{Run, run, wrapped},
        scroll::Scroll,
        theme::Role,
    },
};

const MARGIN: u16 = 20;

impl Dialog {
    /// Every key: those of the `present` contexts first.
    pub fn help(present: &[Context]) -> Self {
        let mut contexts = present.to_vec();
        for binding in KEY_MAP {
            if !contexts.contains(&binding.context) {
                contexts.push(binding.context);
            }
        }
        let heading = |title: &str| (String::new(), run(Role::Heading, format!("\n{title}")));
        let mut paragraphs = Vec::new();
        for context in contexts {
            paragraphs.push(heading(context.title()));
            paragraphs.extend(bindings(&[context]).map(|binding| (binding.key_names(), run(Role::Text, binding.help))));
        }
        paragraphs.push(heading("Marks beside a figure"));
        paragraphs.extend(
            Provenance::ALL.map(|mark| (format!("{} {}", mark.letter(), mark.id()), run(Role::Text, mark.meaning()))),
        );
        paragraphs.push(("g given".into(), run(Role::Text, "given in place of the computed figure")));
        paragraphs.push(("+".into(), run(Role::Text, "a step that the selected one came from")));
        paragraphs.push(("[ ]".into(), run(Role::Text, "a cell that the selected step read")));
        paragraphs[0].1.1.remove(0);
        Self::Text { title: "Help".into(), paragraphs, scroll: Scroll::default() }
    }
}

/// Paragraphs as lines, with each lead in the margin.
pub fn set_out(paragraphs: &[(String, Run)], room: u16) -> Vec<Vec<Run>> {
    let mut lines = Vec::new();
    for (lead, (role, text)) in paragraphs {
        if lead.is_empty() {
            lines.extend(wrapped(*role, text, room));
            continue;
        }
        let (leads, texts): (Vec<_>, Vec<_>) = (
            wrapped(Role::Key, lead, MARGIN - 2).collect(),
            wrapped(*role, text, room.saturating_sub(MARGIN)).collect(),
        );
        for row in 0..leads.len().max(texts.len()) {
            let lead = pad(leads.get(row).map_or("", |line| &line[0].1), MARGIN.into());
            lines.push(
                [run(Role::Key, lead)].into_iter().chain(texts.get(row).into_iter().flatten().cloned()).collect(),
            );
        }
    }
    lines
}
