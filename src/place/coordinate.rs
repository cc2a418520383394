//! A longitude, latitude or difference of time as it is written: its figures, their marks, and a side of the compass.

use crate::{
    error::Error,
    sexagesimal::{NumberError, Sexagesimal},
    text::{fold, plain, quoted},
};

/// The words for the two sides, the positive first. `O` is neither: it is east in German and west in French.
pub(super) type Sides = [&'static str; 2];
pub(super) const EAST_WEST: Sides = ["e east ost est este oost", "w west ouest ovest oeste"];
pub(super) const NORTH_SOUTH: Sides = ["n north nord norte noord", "s south sud sued sur zuid"];

/// What the marks say that the figures are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Marked {
    /// `12°34′`, `12e34`
    Arc,
    /// `0h56m`
    Time,
    /// `0:56`
    Colon,
    /// `0;56`
    Semicolon,
    /// `12.57`, `12 34`
    Bare,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Coordinate {
    /// East or north is positive.
    pub figure: Sexagesimal,
    pub marked: Marked,
    pub has_side: bool,
}

/// In a figure with no other point, a lone comma is the decimal one.
pub fn with_decimal_point(text: &str) -> String {
    let between_digits = text.split_once(',').is_some_and(|(before, after)| {
        before.ends_with(|c: char| c.is_ascii_digit()) && after.starts_with(|c: char| c.is_ascii_digit())
    });
    let is_decimal = between_digits && text.matches(',').count() == 1 && !text.contains([';', '.']);
    if is_decimal { text.replace(',', ".") } else { text.to_owned() }
}

/// Takes off the word that we print after a figure: `0h56m W (printed)`, `49;18 N, modern`.
fn without_authority(text: &str) -> &str {
    let cut = text.trim_end_matches(')').rsplit_once([',', '(']);
    cut.filter(|(_, word)| super::Authority::is_word(word.trim())).map_or(text, |(figure, _)| figure.trim())
}

/// The side that a word names: whether it is the negative one.
fn side_named(word: &str, sides: Sides) -> Option<bool> {
    let word = fold(word);
    sides.iter().position(|words| words.split(' ').any(|own| own == word)).map(|side| side == 1)
}

/// Takes off a side that stands last, first, or in the place of the mark of degrees (`12e34`).
fn split_side(text: &str, sides: Sides) -> (String, Option<bool>) {
    let is_letter = |c: char| c.is_alphabetic() && !matches!(c, 'º' | 'ʰ' | 'ᵐ' | 'ˢ');
    let (head, last) = text.split_at(text.trim_end_matches(is_letter).len());
    let (first, tail) = text.split_at(text.len() - text.trim_start_matches(is_letter).len());
    // After minutes marked with a letter, a small s that touches its figure is seconds.
    let is_seconds = last == "s" && head.contains('m') && head.ends_with(|c: char| c.is_ascii_digit());
    if let Some(side) = side_named(last, sides).filter(|_| !is_seconds) {
        return (head.trim_end_matches([' ', ',']).to_owned(), Some(side));
    } else if let Some(side) = side_named(first, sides) {
        return (tail.trim().to_owned(), Some(side));
    } else if let Some(side) =
        last.get(1..).filter(|_| last.starts_with(['h', 'm', 's'])).and_then(|word| side_named(word, sides))
    {
        return (format!("{head}{}", &last[..1]), Some(side));
    }
    let (degrees, rest) = text.split_at(text.find(is_letter).unwrap_or(text.len()));
    let (word, minutes) = rest.split_at(rest.len() - rest.trim_start_matches(is_letter).len());
    // `1s 24°17′` is one sign and so many degrees, as we print it.
    let is_signs = word == "s" && (minutes.contains(['°', 'º', ';']) || minutes.starts_with(' ') && degrees.len() == 1);
    match (side_named(word, sides).filter(|_| !is_signs), minutes.trim()) {
        (None, _) => (text.to_owned(), None),
        (side, minutes) => {
            let is_run_together = minutes.len() == 4 && minutes.bytes().all(|byte| byte.is_ascii_digit());
            let minutes = if is_run_together { format!("{} {}", &minutes[..2], &minutes[2..]) } else { minutes.into() };
            (format!("{}°{minutes}", degrees.trim().trim_end_matches(['°', 'º'])), side)
        }
    }
}

/// Figures apart by colons, spaces or the marks of their units, written again with the marks of arc.
fn places(text: &str) -> Option<(String, Marked)> {
    let is_figure = |c: char| c.is_ascii_digit() || c == '.';
    let (mut written, mut marked, mut next, mut rest) = (String::new(), None, 0, text);
    while !rest.is_empty() {
        let (figure, after) = rest.split_at(rest.find(|c| !is_figure(c)).unwrap_or(rest.len()));
        let (mark, after) = after.split_at(after.find(is_figure).unwrap_or(after.len()));
        let (place, says) = match mark.trim().to_lowercase().as_str() {
            "°" | "º" | "˚" | "d" | "deg" | "degrees" | "g" | "gr" => (0, Marked::Arc),
            "h" | "hr" | "hour" | "hours" | "ʰ" => (0, Marked::Time),
            "′" | "'" | "’" | "´" => (1, Marked::Arc),
            "m" | "min" | "minutes" | "ᵐ" => (1, Marked::Time),
            "″" | "\"" | "”" | "''" | "′′" | "’’" => (2, Marked::Arc),
            "s" | "sec" | "ˢ" if next == 2 => (2, Marked::Time),
            ":" if !after.is_empty() => (next, Marked::Colon),
            "" => (next, Marked::Bare),
            _ => return None,
        };
        if figure.is_empty() || place < next || figure.contains('.') && !after.is_empty() {
            return None;
        }
        written.push_str(figure);
        written.push(*['°', '′', '″'].get(place)?);
        (marked, next, rest) = (marked.or(Some(says)), place + 1, after);
    }
    Some((written, marked?))
}

/// The figure without its sign or side. None if it is in no known form.
fn unsigned(text: &str) -> Option<Result<(Sexagesimal, Marked), NumberError>> {
    let read = |text: &str, marked| Some(text.parse().map(|figure| (figure, marked)));
    if text.contains(';') {
        return match (text.strip_suffix(['h', 'ʰ']), text.strip_suffix(['°', 'º'])) {
            (Some(hours), _) => read(hours, Marked::Time),
            (_, Some(degrees)) => read(degrees, Marked::Arc),
            _ => read(text, Marked::Semicolon),
        };
    }
    // In `0:56,30` the comma parts sexagesimal places, as it does in `0;56,30`.
    let has_seconds = text.matches([':', 'h']).count() == 1
        && text
            .split_once(',')
            .is_some_and(|(_, rest)| matches!(rest.len(), 1 | 2) && rest.bytes().all(|byte| byte.is_ascii_digit()));
    let text = if has_seconds { text.replace(',', " ") } else { with_decimal_point(text) };
    match places(&text) {
        Some((written, marked)) => read(&written, marked),
        // Signs of the zodiac, and thirds.
        None if !text.contains(',')
            && text.contains(|c: char| c.is_alphabetic() || matches!(c, '♈'..='♓' | '‴' | '⁗')) =>
        {
            read(&text, Marked::Arc).filter(Result::is_ok)
        }
        None => None,
    }
}

impl Coordinate {
    /// `forms` is the remedy for a text in no known form.
    pub fn read(typed: &str, sides: Sides, forms: &str) -> Result<Self, Error> {
        let marks = [("½", ".5"), ("¼", ".25"), ("¾", ".75"), (" gr.", "°"), (" min.", "′")];
        let text = marks.iter().fold(plain(typed), |text, (written, mark)| text.replace(written, mark));
        let text = without_authority(&text);
        let (text, side) = split_side(text.strip_suffix('.').unwrap_or(text), sides);
        let (minus, text) = text.strip_prefix('-').map_or((false, text.trim_start_matches('+')), |rest| (true, rest));
        if minus && side.is_some() {
            return Err("it has both a minus sign and a side of the compass; keep one".into());
        }
        let (figure, marked) = match unsigned(text.trim()) {
            Some(Ok(read)) if !text.trim().starts_with(['-', '+']) => read,
            Some(Err(error)) if error.overruns => {
                return Err(invalid!(
                    "{} has a place of 60 or more; minutes and seconds run from 0 to 59",
                    quoted(typed)
                ));
            }
            _ if text.ends_with(['O', 'o']) && sides == EAST_WEST => {
                return Err(invalid!("in {}, O may be Ost or Ouest; write E or W", quoted(typed)));
            }
            _ => return Err(invalid!("{} cannot be read; {forms}", quoted(typed))),
        };
        Ok(Self {
            figure: if minus || side == Some(true) { -figure } else { figure },
            marked,
            has_side: side.is_some(),
        })
    }
}
