//! The running text of a file: plain, as a machine has read it, or TEI.

use std::path::Path;

use super::letters::Letters;
use crate::{
    source::file::{
        encoding::text_of,
        xml::{self, Fault, Piece},
    },
    text::{FileError, read_limited},
};

const LARGEST: u64 = 16 * 1024 * 1024;
/// Stands for the scraps of a page that is also there whole.
pub const SCRAPS: &str = "[A page that the text repeats in scraps is left out.]";
/// What follows the last of a book's numbered precepts.
pub const CLOSING: &str = "finis praeceptorum";

pub fn text_in(path: &Path) -> Result<String, FileError> {
    let bytes = read_limited(path, LARGEST)?;
    let text = text_of(&bytes, xml::declared_encoding(&bytes)).0;
    if text.starts_with("%PDF") || text.contains('\0') {
        return Err(FileError::new(path, None, "it is not text; save the book as plain text or TEI"));
    }
    let opening = text.trim_start();
    match opening.starts_with("<?xml")
        || opening.starts_with("<TEI")
        || opening.starts_with("<!DOCTYPE")
        || opening.starts_with("<text")
    {
        true => of_tei(&text).map_err(|Fault(line, cause)| FileError::new(path, line, cause)),
        false => Ok(without_scraps(&text)),
    }
}

/// A line for each heading, paragraph or row. Of an editor's choice, the reading that is spelt out is taken.
fn of_tei(xml: &str) -> Result<String, Fault> {
    let (mut text, mut open, mut is_broken) = (String::new(), Vec::<String>::new(), false);
    let is_block =
        |name: &str| ["head", "p", "ab", "row", "item", "l", "label"].contains(&name) || name.starts_with("div");
    xml::walk(xml, |piece| {
        let is_aside = |open: &[String]| {
            let is_other_reading = |two: &[String]| two[0] == "choice" && ["abbr", "sic", "orig"].contains(&&*two[1]);
            open.iter().any(|own| ["teiHeader", "fw", "note", "del"].contains(&&**own))
                || open.windows(2).any(is_other_reading)
        };
        match piece {
            Piece::Open(tag) => {
                let joins = tag.attribute("break").is_some_and(|own| own == "no")
                    || tag.attribute("ref").is_some_and(|own| own.contains("EOL"));
                match tag.name() {
                    _ if is_aside(&open) => {}
                    _ if joins => {
                        text.truncate(text.trim_end_matches([' ', '-', '¬']).len());
                        is_broken = true;
                    }
                    name if is_block(name) && !text.ends_with('\n') => text.push('\n'),
                    "lb" | "cell" if !text.ends_with([' ', '\n']) => text.push(' '),
                    _ => {}
                }
                open.push(tag.name().into());
            }
            Piece::Close(name) => {
                text.extend((is_block(name) && !is_aside(&open) && !text.ends_with("\n\n")).then_some("\n\n"));
                open.pop();
            }
            Piece::Text(_) if is_aside(&open) => {}
            Piece::Text(own) => {
                for c in own.chars().map(|c| if c.is_whitespace() { ' ' } else { c }) {
                    if c != ' ' || !(is_broken || text.is_empty() || text.ends_with([' ', '\n'])) {
                        text.push(c);
                        is_broken = false;
                    }
                }
            }
        }
        Ok(())
    })?;
    Ok(text)
}

/// A scan often catches the edge of the facing page. Such a run of short lines is blanked, if most of them also stand
/// near by. The lines keep their numbers.
fn without_scraps(text: &str) -> String {
    const NEAR: usize = 60;
    let mut lines: Vec<&str> = text.lines().collect();
    let closing = Letters::of(CLOSING).all;
    let is_short = |line: &&str| line.chars().count() < 30 && !line.contains('\t') && Letters::of(line).all != closing;
    let (whole, mut at) = (lines.clone(), 0);
    for run in whole.chunk_by(|a, b| is_short(a) == is_short(b)) {
        let own = at..at + run.len();
        at = own.end;
        let scraps = || run.iter().map(|line| Letters::of(line).all).filter(|own| own.len() >= 6);
        if !is_short(&run[0]) || run.len() < 10 || scraps().count() < 8 {
            continue;
        }
        let about =
            [&whole[own.start.saturating_sub(NEAR)..own.start], &whole[own.end..whole.len().min(own.end + NEAR)]];
        let about = Letters::of(&about.concat().concat()).all;
        if 2 * scraps().filter(|own| about.contains(own)).count() > scraps().count() {
            lines[own.clone()].fill("");
            lines[own.start] = SCRAPS;
        }
    }
    lines.join("\n")
}
