//! The words of a date, and the phrases that are sought among them.
//!
//! A phrase is keys apart by spaces, and `|` parts phrases that mean the same. A key that ends in `*` takes any Latin
//! ending, one that ends in `?` may be missing, and a number matches in any notation. I, j and y are one letter, as
//! are u and v.

use std::ops::Range;

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::{figure::MINUTES, names, numbers};
use crate::text::plain;

const ENDINGS: &str = "|a|ae|am|as|e|em|en|es|i|is|o|os|s|u|um|us|arum|orum|ibus|ate|atis";

/// What may be joined to a figure to make it an ordinal.
const ORDINAL_SIGNS: &str = "st|nd|rd|th|d|er|e|a|o|ten|te|ste|sten|de|den|ma|mo|da|do|ta|to|tia|tio";

const PARTICLES: &str =
    "of|at|the|on|in|and|et|den|der|dem|des|um|om|le|la|las|de|del|il|el|alle|a|d|di|mensis|mense|ipso|ipsa|ipsis";

const DAYS: &str = "day|days|die|dies|diem|diebus";

/// In lower case, without accents or stops. A figure keeps the punctuation within it.
#[derive(Clone, Debug)]
pub struct Words(pub Vec<String>);

fn letter(byte: u8) -> u8 {
    match byte.to_ascii_lowercase() {
        b'j' | b'y' => b'i',
        b'v' => b'u',
        byte => byte,
    }
}

pub fn starts(word: &str, with: &str) -> bool {
    word.len() >= with.len() && word.bytes().zip(with.bytes()).all(|(own, other)| letter(own) == letter(other))
}

/// The parts between the strokes. They are short, and a search for each stroke would cost more than this walk.
fn apart(keys: &str) -> impl Iterator<Item = &str> {
    let mut from = 0;
    keys.as_bytes().split(|&byte| byte == b'|').map(move |key| {
        from += key.len() + 1;
        &keys[from - key.len() - 1..from - 1]
    })
}

fn may_begin(word: &str, key: &str) -> bool {
    key.bytes().next().is_none_or(|first| word.bytes().next().is_some_and(|own| letter(own) == letter(first)))
}

/// Whether `word` is one of the `keys`.
pub fn is(word: &str, keys: &str) -> bool {
    apart(keys).filter(|key| may_begin(word, key)).any(|key| match key.strip_suffix('*') {
        Some(stem) => starts(word, stem) && word.get(stem.len()..).is_some_and(|ending| is(ending, ENDINGS)),
        None => word.len() == key.len() && starts(word, key),
    })
}

/// The number of words in the longest of the `phrases` that `words` begin with.
pub fn opening(words: &[String], phrases: &str) -> Option<usize> {
    let length = |phrase: &str| {
        phrase.split(' ').try_fold(0, |at, key| {
            let fits = |word: &String| match numbers::whole(key) {
                Some(number) => numbers::number(word) == Some(number),
                None => is(word, key.trim_end_matches('?')),
            };
            if words.get(at).is_some_and(fits) { Some(at + 1) } else { key.ends_with('?').then_some(at) }
        })
    };
    let first = words.first()?;
    let is_open = |phrase: &str| {
        phrase.starts_with(|c: char| c.is_ascii_digit())
            || phrase.bytes().take_while(|&own| own != b' ').any(|own| own == b'?')
    };
    apart(phrases)
        .filter(|phrase| may_begin(first, phrase) || is_open(phrase))
        .filter_map(length)
        .max()
        .filter(|&length| length > 0)
}

fn letters(typed: &str) -> Vec<char> {
    let mut text = plain(typed).to_lowercase();
    let fractions = [(" ½", ":30"), ("½", ":30"), (" ¼", ":15"), ("¼", ":15"), (" ¾", ":45"), ("¾", ":45")];
    for (sign, spelt) in
        fractions.into_iter().chain([("æ", "ae"), ("œ", "oe"), ("ø", "o"), ("ß", "ss"), ("’", "'"), ("&", " ")])
    {
        if text.contains(sign) {
            text = text.replace(sign, spelt);
        }
    }
    text.nfkd().filter(|&c| !is_combining_mark(c)).collect()
}

/// A word, and what stood between it and the last.
struct Piece {
    gap: String,
    text: String,
}

fn pieces(letters: &[char]) -> Vec<Piece> {
    let is_digit = |at: usize| letters.get(at).is_some_and(char::is_ascii_digit);
    let (mut pieces, mut gap, mut at) = (Vec::new(), String::new(), 0);
    while let Some(&first) = letters.get(at) {
        let is_minus = first == '-' && is_digit(at + 1) && (at == 0 || !gap.is_empty() && !gap.ends_with('.'));
        let mut end = at + 1;
        if is_digit(at) || is_minus {
            // A comma before three digits parts a day from its year.
            let joins = |at: usize| match letters.get(at) {
                Some(',') => is_digit(at + 1) && !(is_digit(at + 2) && is_digit(at + 3)),
                stop => stop.is_some_and(|&stop| "-/.:;".contains(stop)) && is_digit(at + 1),
            };
            while is_digit(end) || joins(end) {
                end += 1;
            }
        } else if first.is_alphabetic() {
            end += letters[end..].iter().take_while(|c| c.is_alphabetic()).count();
        } else if " .,:;-()[]'\"°′".contains(first) {
            gap.push(first);
            at = end;
            continue;
        }
        pieces.push(Piece { gap: std::mem::take(&mut gap), text: letters[at..end].iter().collect() });
        at = end;
    }
    pieces
}

/// What the first few pieces come to, and how many they are.
fn joined(pieces: &[Piece]) -> Option<(String, usize)> {
    let text = |at: usize| pieces.get(at).map_or("", |piece| piece.text.as_str());
    let gap = |at: usize| pieces.get(at).map_or(" ", |piece| piece.gap.as_str());
    let is_whole = |at: usize| numbers::whole(text(at)).is_some();
    let is_short = |at: usize| is_whole(at) && text(at).len() <= 2;
    let ends_in_digit = text(0).ends_with(|c: char| c.is_ascii_digit());
    Some(match (text(0), text(1), text(2)) {
        ("b", "c", "e") => ("bc".into(), 3),
        ("b", "c", _) | ("a", "d" | "m", _) | ("p", "m", _) | ("n" | "o", "s", _) => ([text(0), text(1)].concat(), 2),
        ("o", "clock", _) => ("oclock".into(), 2),
        (name, "s", _) if gap(1) == "'" => (name.into(), 2),
        (number, "ber" | "bris" | "bre" | "br" | "bri" | "bres" | "bribus", _) => (format!("{number}ber"), 2),
        (date, "t", time) if ends_in_digit && gap(1).is_empty() && time.starts_with(|c: char| c.is_ascii_digit()) => {
            (date.into(), 2)
        }
        (day, sign, _) if ends_in_digit && gap(1).is_empty() && is(sign, ORDINAL_SIGNS) => (day.into(), 2),
        (day, month, year) if is_whole(0) && is_short(1) && gap(1) == ". " && gap(2) == ". " && is_whole(2) => {
            (format!("{day}.{month}.{year}"), 3)
        }
        // `12-Apr-77` has lost its century, which the reader of figures will say.
        (day, month, year) if is_short(0) && gap(1) == "-" && gap(2) == "-" && is_short(2) => {
            (format!("{day}/{}/{year}", names::month(month)?.number), 3)
        }
        (day, "/", month) if is_whole(0) && text(3) == "/" && is_whole(4) && !(is_short(0) && is_short(4)) => {
            (format!("{day} {month} {}", text(4)), 5)
        }
        (hour, "h", minute)
            if is_short(0) && is_short(2) && gap(1).is_empty() && gap(2).is_empty() && !is(text(3), MINUTES) =>
        {
            (format!("{hour}:{minute}"), 3)
        }
        _ => return numbers::compound(text(0), text(1), text(2)),
    })
}

impl Words {
    pub fn of(typed: &str) -> Self {
        let (pieces, mut words, mut at) = (pieces(&letters(typed)), Vec::<String>::new(), 0);
        while let Some(piece) = pieces.get(at) {
            let (word, length) = joined(&pieces[at..]).unwrap_or_else(|| (piece.text.clone(), 1));
            let month_and_day = word.trim_start_matches('-');
            match words.as_mut_slice() {
                // `158 BC-09-27`
                [.., year, era] if is(era, "bc|bce") && month_and_day.matches('-').count() == 1 => {
                    *year = format!("{year}-{month_and_day}");
                }
                _ => words.extend(word.split(' ').map(String::from)),
            }
            at += length;
        }
        Self(words)
    }

    pub fn find(&self, phrases: &str) -> Option<Range<usize>> {
        (0..self.0.len()).find_map(|at| Some(at..at + opening(&self.0[at..], phrases)?))
    }

    /// Removes any of the `phrases`, and says where the first stood.
    pub fn take(&mut self, phrases: &str) -> Option<usize> {
        let first = self.find(phrases)?.start;
        self.replace(phrases, None);
        Some(first)
    }

    /// Puts one word, or none, in the place of each of the `phrases`.
    pub fn replace(&mut self, phrases: &str, by: Option<&str>) {
        let (mut kept, mut at) = (Vec::with_capacity(self.0.len()), 0);
        while at < self.0.len() {
            let length = opening(&self.0[at..], phrases);
            kept.extend(if length.is_some() { by.map(String::from) } else { Some(std::mem::take(&mut self.0[at])) });
            at += length.unwrap_or(1);
        }
        self.0 = kept;
    }

    pub fn drop_particles(&mut self) {
        // A first `Di` is a German Tuesday.
        let first = self.0.first().filter(|word| *word == "di").cloned();
        self.0.retain(|word| !PARTICLES.split('|').any(|particle| particle == word));
        self.0.splice(..0, first);
    }

    /// Without the word "day", in either language.
    pub fn without_days(mut self) -> Vec<String> {
        let is_counted = |at: usize| at > 0 && numbers::number(&self.0[at - 1]).is_some_and(|count| count < 100);
        for (phrase, word) in [("day before", "pridie"), ("day after", "postridie")] {
            if let Some(at) = self.find(phrase).filter(|at| !is_counted(at.start)) {
                self.0.splice(at, [word.to_owned()]);
                break;
            }
        }
        self.0.retain(|word| !is(word, DAYS));
        self.0
    }
}
