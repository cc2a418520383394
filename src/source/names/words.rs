//! The words of a heading, and the part of a figure that they may name.

use crate::{source::figure::Written, text::fold};

/// A place of a figure that has a column to itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Sign,
    /// 0 for degrees, 1 for minutes, and so on.
    Place(usize),
}

impl Part {
    pub const DEGREES: Self = Self::Place(0);
    pub const MINUTES: Self = Self::Place(1);
    pub const SECONDS: Self = Self::Place(2);
    pub const ALL: [Self; 6] =
        [Self::Sign, Self::DEGREES, Self::MINUTES, Self::SECONDS, Self::Place(3), Self::Place(4)];

    pub fn id(self) -> &'static str {
        match self {
            Self::Sign => "sign",
            Self::Place(place) => ["degrees", "minutes", "seconds", "thirds", "fourths"][place.min(4)],
        }
    }

    pub fn of_word(word: &str) -> Option<Self> {
        const NAMES: [&str; 6] = [
            "sign signs sig signum signa zodiac zeichen signe segno sex sexagena sexagenae sexagenes",
            "d deg degs degr degree degrees g gr grad gradus grade degre degres gradi grados partes par part",
            "m mi min mins minute minutes minuta minuten minuti arcmin scr scrup scrupula",
            "s sec secs second seconds secunda sek sekunden secondes arcsec",
            "third thirds tertia",
            "fourth fourths quarta",
        ];
        NAMES.iter().position(|names| names.split(' ').any(|name| name == word)).map(|at| Self::ALL[at])
    }

    /// The part that a heading names at its end or its beginning, and its other words.
    pub fn named(heading: &str) -> Option<(String, Self)> {
        let words = words(heading);
        let words = ["index", "number", "no", "nr", "name"]
            .iter()
            .find_map(|last| words.strip_suffix(last)?.strip_suffix(' '))
            .unwrap_or(&words);
        let (rest, last) = words.rsplit_once(' ').unwrap_or(("", words));
        // `s d ′ ″` names all the places of one cell.
        let is_arcs = |own: Self| own == Self::DEGREES || own == Self::MINUTES;
        let before = rest.rsplit(' ').next().and_then(Self::of_word).filter(|&own| is_arcs(own));
        if before.is_some() && before < Self::of_word(last) {
            return None;
        }
        let at_end = Self::of_word(last).map(|part| (rest.to_owned(), part));
        at_end
            .or_else(|| words.split_once(' ').and_then(|(first, rest)| Some((rest.to_owned(), Self::of_word(first)?))))
    }

    /// A lone `s` before the degrees is for signs, and after them for seconds.
    pub fn of_each(headings: &[String]) -> Vec<Option<(String, Self)>> {
        let mut parts: Vec<_> = headings.iter().map(|heading| Self::named(heading)).collect();
        let mut has_signs = false;
        for at in 1..parts.len() {
            let is_part = |at: usize, wanted: Self| parts[at].as_ref().is_some_and(|&(_, part)| part == wanted);
            let title = |at: usize| parts[at].as_ref().map(|(rest, _)| rest);
            let follows_minutes =
                at > 1 && is_part(at - 2, Self::MINUTES) && title(at - 2) == title(at - 1) && !has_signs;
            let is_letter = words(&headings[at - 1]).rsplit(' ').next() == Some("s");
            let is_signs = is_letter && is_part(at, Self::DEGREES) && !follows_minutes;
            if let Some((_, part)) = parts[at - 1].as_mut().filter(|_| is_signs) {
                (*part, has_signs) = (Self::Sign, true);
            }
        }
        parts
    }
}

/// A heading's words, folded, with the marks of the places spelled out.
pub fn words(heading: &str) -> String {
    let marks = [("‴", " third"), ("'''", " third"), ("″", " sec"), ("\"", " sec"), ("''", " sec"), ("′′", " sec")];
    let marks = marks.into_iter().chain([
        ("'s ", " "),
        ("’s ", " "),
        ("′", " min"),
        ("'", " min"),
        ("’", " min"),
        ("°", " deg"),
        ("º", " deg"),
    ]);
    let mut text = String::with_capacity(heading.len() + 4);
    // `ZodiacIndex` is two words.
    for (own, before) in heading.chars().zip(" ".chars().chain(heading.chars())) {
        text.extend((own.is_uppercase() && before.is_lowercase()).then_some(' ').into_iter().chain([own]));
    }
    if !text.chars().all(|c| c.is_ascii() && !matches!(c, '\'' | '"')) {
        text = marks.fold(text, |text, (mark, word)| text.replace(mark, word));
    }
    fold(&text)
}

/// Whether one of the `names`, which stand apart by `|`, is among the `words`.
pub fn has_word(words: &str, names: &str) -> bool {
    let starts = [0].into_iter().chain(words.bytes().enumerate().filter(|own| own.1 == b' ').map(|own| own.0 + 1));
    starts.map(|at| &words.as_bytes()[at..]).any(|rest| {
        let mut names = names.as_bytes().split(|&byte| byte == b'|');
        names.any(|name| rest.starts_with(name) && rest.get(name.len()).is_none_or(|&next| next == b' '))
    })
}

/// Whether a whole word is one of the `names`, which strokes divide.
pub fn is_among(word: &str, names: &str) -> bool {
    names.split('|').any(|name| name == word)
}

/// Whether a heading is nothing but the names of places: `deg. mi.`
pub fn is_of_parts(words: &str) -> bool {
    words.split(' ').all(|word| Part::of_word(word).is_some())
}

pub fn has_digit(cell: &str) -> bool {
    cell.bytes().any(|byte| byte.is_ascii_digit())
}

pub fn digit_runs(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty())
}

/// Whether a cell is a figure, and not a word that only happens to be the name of a sign.
pub fn is_figure(cell: &str) -> bool {
    (has_digit(cell) || !cell.is_ascii()) && matches!(Written::read(cell), Ok(Some(written)) if written.has_places())
}
