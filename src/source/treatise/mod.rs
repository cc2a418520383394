//! A user's text of a book, and the precepts in it.

mod headings;
mod letters;
mod reading;

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

pub use headings::{is_ordinal, number_of};
use letters::Letters;
pub use letters::marks;

use crate::{
    error::Error,
    text::{FileError, line_at, quoted},
};

/// Where nothing shows its end, a precept is cut after so many bytes: one with a heading, and one without.
const LONGEST: [usize; 2] = [60_000, 1500];

/// How a precept is known in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cue {
    pub number: u32,
    /// Its first words, if it has no heading.
    pub opens: &'static str,
    /// The words that follow it, if no precept does.
    pub ends: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Ground {
    Read,
    /// Its heading has this other number.
    Order(u32),
    User,
}

#[derive(Debug)]
pub struct Treatise {
    pub path: PathBuf,
    text: String,
    letters: Letters,
    cues: Vec<Cue>,
    beginnings: BTreeMap<u32, (usize, Ground)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Passage {
    /// A line for each paragraph.
    pub words: String,
    pub line: usize,
    /// What was assumed in finding it.
    pub remarks: Vec<String>,
}

impl Treatise {
    pub fn read(path: &Path, cues: Vec<Cue>) -> Result<Self, FileError> {
        let text = reading::text_in(path)?;
        let mut treatise =
            Self { path: path.into(), letters: Letters::of(&text), text, cues, beginnings: BTreeMap::new() };
        let last = treatise.cues.iter().filter(|own| own.opens.is_empty()).map(|own| own.number).max();
        for (number, own) in
            last.map(|last| headings::in_order(&headings::headings(&treatise.text), last)).unwrap_or_default()
        {
            let ground = if own.number == number { Ground::Read } else { Ground::Order(own.number) };
            treatise.beginnings.insert(number, (own.at, ground));
        }
        let opened = treatise.cues.iter().filter_map(|cue| Some((cue.number, (treatise.opening(cue)?, Ground::Read))));
        treatise.beginnings.extend(Vec::from_iter(opened));
        Ok(treatise)
    }

    /// By its first words; failing those by its ordinal, if just one sentence begins with that.
    fn opening(&self, cue: &Cue) -> Option<usize> {
        let (ordinal, _) = cue.opens.split_once(' ')?;
        let begins = |&at: &usize| {
            let before = self.text[..at].trim_end_matches([' ', '*', '#', '\t']);
            (before.is_empty() || before.ends_with(['\n', '.'])) && self.text[at..].starts_with(char::is_uppercase)
        };
        let alone = Vec::from_iter(self.letters.find(ordinal).into_iter().filter(begins));
        self.letters.find(cue.opens).first().or(alone.first().filter(|_| alone.len() == 1)).copied()
    }

    /// The place of a line, by its number; or of some words, which must stand once.
    pub fn place_of(&self, typed: &str) -> Result<usize, Error> {
        if let Ok(line) = typed.trim().parse::<usize>() {
            let mut starts = [0].into_iter().chain(self.text.match_indices('\n').map(|(at, _)| at + 1));
            let beyond = || error!(OutOfRange, "the text has lines 1 to {}", self.text.lines().count());
            return line.checked_sub(1).and_then(|at| starts.nth(at)).ok_or_else(beyond);
        }
        match self.letters.find(typed)[..] {
            [at] => Ok(at),
            [] => {
                Err(invalid!("the text does not have {}; give fewer words, or the number of the line", quoted(typed)))
            }
            ref all => {
                let lines =
                    Vec::from_iter(all.iter().take(6).map(|&at| line_at(&self.text, at).to_string())).join(", ");
                Err(invalid!(
                    "{} stands {} times, first in lines {lines}; give more words, or the line",
                    quoted(typed),
                    all.len()
                ))
            }
        }
    }

    /// `2893: De epochis et earum`, by which a place is found again though the file be edited.
    pub fn bookmark(&self, at: usize) -> String {
        format!("{}: {}", line_at(&self.text, at), Vec::from_iter(self.text[at..].split_whitespace().take(8)).join(" "))
    }

    /// Has a precept begin at a bookmark, if this text has its words.
    pub fn begin(&mut self, number: u32, bookmark: &str) {
        let Some((line, words)) = bookmark.split_once(": ") else { return };
        let near = self.place_of(line).unwrap_or(0);
        let at = self.letters.find(words).into_iter().min_by_key(|at| at.abs_diff(near));
        // A number that begins the line is the precept's too.
        let whole = |at: usize| self.text[..at].trim_end_matches(|c: char| c != '\n' && !c.is_alphabetic());
        let at = at.map(|at| if whole(at).is_empty() || whole(at).ends_with('\n') { whole(at).len() } else { at });
        self.beginnings.extend(at.map(|at| (number, (at, Ground::User))));
    }

    fn extent(&self, cue: &Cue) -> Option<(std::ops::Range<usize>, Option<u32>)> {
        let &(start, _) = self.beginnings.get(&cue.number)?;
        let next = self.beginnings.iter().filter(|own| own.1.0 > start).map(|(&number, own)| (own.0, number)).min();
        let closing = if cue.opens.is_empty() { reading::CLOSING } else { cue.ends };
        let closed = next.is_none().then(|| self.letters.find(closing).into_iter().find(|&at| at > start)).flatten();
        let most = self.text.floor_char_boundary(start + LONGEST[usize::from(!cue.opens.is_empty())]);
        let cut = || {
            Some(most).filter(|&own| own == self.text.len()).or(self.text[start..most].rfind('\n').map(|at| start + at))
        };
        Some((start..next.map(|own| own.0).or(closed).or_else(cut).unwrap_or(most), next.map(|own| own.1)))
    }

    pub fn passage(&self, cue: &Cue) -> Option<Passage> {
        let ((extent, next), number) = (self.extent(cue)?, cue.number);
        let mut remarks = Vec::from_iter(match self.beginnings.get(&number)?.1 {
            Ground::Read => None,
            Ground::Order(read) => Some(format!(
                "Its heading has the number {read}. It is taken for {number} by its place among the others."
            )),
            Ground::User => Some("It begins where you have set it.".into()),
        });
        remarks.extend(next.filter(|&next| next != number + 1).map(|next| {
            format!("The next beginning that is known is that of precept {next}, so these words may hold another precept too.")
        }));
        let is_cut = next.is_none() && extent.end < self.text.len() && cue.ends.is_empty() && !cue.opens.is_empty();
        remarks.extend(is_cut.then(|| "Nothing shows where it ends.".into()));
        Some(Passage {
            words: paragraphs(&self.text[extent.clone()]),
            line: line_at(&self.text, extent.start),
            remarks,
        })
    }

    /// Each precept that has these words, with a little of the text from them on.
    pub fn search(&self, words: &str) -> Vec<(u32, String)> {
        let found = self.letters.find(words);
        let within = |cue: &Cue| {
            let extent = self.extent(cue)?.0;
            let at = *found.iter().find(|at| extent.contains(at))?;
            Some((cue.number, paragraphs(&self.text[at..self.text.floor_char_boundary(at + 90)]).replace('\n', " ")))
        };
        if found.is_empty() { Vec::new() } else { self.cues.iter().filter_map(within).collect() }
    }
}

/// Lines that are only those of the page are joined, and a word that they broke is made whole. A table keeps its rows.
fn paragraphs(text: &str) -> String {
    let (mut all, mut goes_on) = (String::new(), false);
    for line in text.lines().map(|line| line.trim().trim_matches('*')) {
        let is_prose = !line.is_empty() && !line.contains('\t') && line != reading::SCRAPS;
        match (goes_on && is_prose, all.ends_with(['-', '¬', '⸗']) && line.starts_with(char::is_alphabetic)) {
            _ if line.is_empty() => {}
            (true, true) => _ = all.pop(),
            (true, false) => all.push(' '),
            (false, _) => all.push('\n'),
        }
        all += &line.replace('\t', "  ");
        goes_on = is_prose;
    }
    all.trim().into()
}
