//! What the selected line means, and the glossary.

use super::{Paragraph, Reader};
use crate::{
    reckon::systems,
    text::fold,
    tui::{component::Explanation, theme::Role},
};

/// A term, the stems by which it is known in a line, and what it means.
const GLOSSARY: &str = include_str!("glossary.tsv");

/// What the screen has to say, and then every term: first those of its words.
pub fn explanation(Explanation { mut paragraphs, words }: Explanation) -> Reader {
    let line = format!(" {}", fold(&words));
    let lines = GLOSSARY.lines().chain(systems().flat_map(|system| system.book.glossary.lines()));
    let mut entries: Vec<[&str; 3]> =
        lines.filter_map(|entry| entry.split('\t').collect::<Vec<_>>().try_into().ok()).collect();
    entries.sort_unstable();
    entries.dedup();
    let (here, rest): (Vec<_>, Vec<_>) =
        entries.into_iter().partition(|[_, stems, _]| stems.split('|').any(|stem| line.contains(&format!(" {stem}"))));
    for (title, entries) in [("Words here", here), ("Other words", rest)].into_iter().filter(|(_, own)| !own.is_empty())
    {
        paragraphs.extend((!paragraphs.is_empty()).then(|| Paragraph::new(Role::Text, "")));
        paragraphs.push(Paragraph::new(Role::Heading, title));
        paragraphs.extend(entries.into_iter().map(|[term, _, meaning]| Paragraph::led(term, meaning)));
    }
    Reader::new("What it means", paragraphs)
}
