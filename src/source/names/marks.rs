//! The marks that stand among an ephemeris' figures: signs, `R` and `D`, north and south.

use serde::{Deserialize, Serialize};

use super::words::{has_digit, is_among};
use crate::{
    source::figure::{is_motion, is_unreadable, zodiac_named},
    text::fold,
};

const NORTH: &str =
    "north|northern|northerly|nord|nordlich|septentrionalis|borealis|boreal|sep|sept|septen|septent|bor|nor";
const SOUTH: &str = "south|southern|southerly|sud|sudlich|meridionalis|australis|austral|mer|meri|merid|aust|austr|sou";
const COURSES: &str = "a|d|asc|ascend|ascendens|ascending|desc|descend|descendens|descending";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    North,
    South,
}

/// What a lone S and a lone A mean. N and B are always north, and M south.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Compass {
    /// N and S.
    #[default]
    English,
    /// S and M: *septentrionalis* and *meridionalis*.
    Latin,
    /// B and A: *borealis* and *australis*.
    Boreal,
}

/// A cell's runs of letters, and its symbols of signs and of motion.
fn marks(cell: &str) -> impl Iterator<Item = &str> + Clone {
    let symbols = cell.matches(|c: char| matches!(c, '♈'..='♓' | '℞' | '℟'));
    cell.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).chain(symbols)
}

fn is_of_motion(mark: &str) -> bool {
    matches!(mark, "℞" | "℟") || is_motion(&fold(mark))
}

/// The sign that a cell names, beside whatever else it has.
pub fn sign_within(cell: &str) -> Option<i32> {
    marks(cell).filter(|mark| !is_of_motion(mark)).find_map(zodiac_named)
}

/// Whether a cell is nothing but a sign, a mark of motion, or both.
pub fn is_mark(cell: &str) -> bool {
    let is_one = |mark: &str| is_of_motion(mark) || zodiac_named(mark).is_some();
    cell.len() < 30
        && !has_digit(cell)
        && !is_unreadable(cell)
        && marks(cell).next().is_some()
        && marks(cell).all(is_one)
}

/// Whether a cell is one place of a figure, or a gap where one stood.
pub fn is_place(cell: &str) -> bool {
    cell.starts_with(|c: char| c.is_ascii_digit()) || !cell.is_empty() && is_unreadable(cell)
}

/// A folded word as the letter or the word for a side, and whether the course follows it, as in `MD`.
fn side_word(word: &str) -> Option<(&str, bool)> {
    match word.as_bytes() {
        [b'n' | b's' | b'm' | b'b'] => Some((word, false)),
        [b'n' | b's' | b'm' | b'b', b'a' | b'd'] => Some((&word[..1], true)),
        _ => (is_among(word, NORTH) || is_among(word, SOUTH)).then_some((word, false)),
    }
}

/// Whether a cell is a side and no more, but for the course: `M. A.`, `South.`
pub fn is_side(cell: &str) -> bool {
    let words = if cell.len() < 40 && !has_digit(cell) { fold(cell) } else { return false };
    let mut words = words.split(' ');
    words.next().and_then(side_word).is_some() && words.all(|word| is_among(word, COURSES))
}

/// Whether a cell says that a latitude is ascending or descending, and no more.
pub fn is_course(cell: &str) -> bool {
    cell.len() < 16 && is_among(&fold(cell), COURSES)
}

/// A sign, a mark of motion, or a side.
pub fn is_marked(cell: &str) -> bool {
    is_mark(cell) || is_side(cell) || is_course(cell)
}

/// Whether a row has only what stands over an ephemeris' figures: signs, `R`, and pairs such as `S A`, `M D`.
pub fn is_of_marks<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let is_one = |cell: &&str| is_marked(cell) || is_unreadable(cell);
    let filled = cells.filter(|cell| !cell.is_empty());
    if filled.clone().filter(|cell| has_digit(cell)).nth(1).is_some() {
        return false;
    }
    // Among many marks, one cell may be a misprint or a label.
    let mut odd = filled.clone().filter(|cell| has_digit(cell) || !is_one(cell));
    if odd.next().is_some() && (odd.next().is_some() || filled.clone().count() < 5) {
        return false;
    }
    let filled = filled.filter(|cell| !has_digit(cell)).filter(is_one);
    let is_september = |cell: &str| cell.get(..3).is_some_and(|own| own.eq_ignore_ascii_case("sep"));
    if filled.clone().all(|cell| is_unreadable(cell) || is_september(cell)) {
        return false;
    }
    let letters: Vec<&str> = filled.clone().filter(|cell| is_side(cell) || is_course(cell)).collect();
    let has_signs = filled.clone().any(|cell| !is_side(cell) && sign_within(cell).is_some());
    // `D M D M`, `S D M` and `M S` are degrees, minutes and seconds.
    let is_paired = |pair: &[&str]| is_side(pair[0]) && is_course(pair[1]);
    let are_sides = letters.len() >= 4 && letters.chunks(2).all(|pair| pair.len() == 2 && is_paired(pair))
        || letters.iter().any(|cell| !matches!(fold(cell).as_str(), "s" | "d" | "m" | "a"))
        || letters.windows(2).any(|pair| is_paired(pair) && fold(pair[1]) == "a")
        || filled.clone().any(is_unreadable) && letters.windows(2).any(is_paired);
    has_signs || are_sides
}

impl Compass {
    /// By the letters that some cells use.
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let mut used = String::new();
        for cell in cells.filter(|cell| !cell.contains('/')) {
            let words: Vec<String> = letters_of(cell).map(fold).collect();
            if let Some((side, has_course)) =
                words.first().and_then(|word| side_word(word)).filter(|own| own.0.len() == 1)
            {
                used.extend([side, if has_course || words.len() > 1 { "+" } else { "" }]);
            } else if is_course(cell) {
                used.push('+');
            }
        }
        // One stray letter, as in n/a, must not turn every other side.
        let has_north = used.matches('n').count() >= used.matches('m').count().max(1);
        match () {
            _ if has_north => Self::English,
            _ if used.contains('b') => Self::Boreal,
            _ if used.contains(['m', '+']) => Self::Latin,
            _ => Self::English,
        }
    }

    pub fn in_words(self) -> &'static str {
        ["N is north and S south", "S is north and M south", "B is north and A south"][self as usize]
    }

    fn side(self, word: &str) -> Option<Side> {
        match side_word(word).map_or(word, |(side, _)| side) {
            "a" if self == Self::Boreal => Some(Side::South),
            "s" if self == Self::Latin => Some(Side::North),
            "s" | "m" => Some(Side::South),
            "n" | "b" => Some(Side::North),
            word => is_among(word, NORTH).then_some(Side::North).or(is_among(word, SOUTH).then_some(Side::South)),
        }
    }

    /// A cell's side, and the cell without it or its course.
    pub fn part(self, cell: &str) -> (Option<Side>, String) {
        let (mut side, mut rest, mut from) = (None, String::new(), 0);
        for word in letters_of(cell) {
            let (folded, at) = (fold(word), word.as_ptr().addr() - cell.as_ptr().addr());
            let own = self.side(&folded);
            if own.is_some() || is_among(&folded, COURSES) {
                side = side.or(own);
                rest.extend([&cell[from..at], " "]);
                from = at + word.len() + usize::from(cell[at + word.len()..].starts_with('.'));
            }
        }
        (side, (rest + &cell[from..]).trim().to_owned())
    }
}

/// A cell's words, but for the units in `1d 15m 3s`.
fn letters_of(cell: &str) -> impl Iterator<Item = &str> {
    let follows_digit =
        |word: &str| cell[..word.as_ptr().addr() - cell.as_ptr().addr()].ends_with(|c: char| c.is_ascii_digit());
    let words = || cell.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let has_units = words().any(|word| matches!(word, "m" | "d") && follows_digit(word));
    words().filter(move |word| !(has_units && matches!(*word, "d" | "m" | "s") && follows_digit(word)))
}

/// The one side that a line of words names.
pub fn side_within(words: &str) -> Option<Side> {
    let mut sides = words.split(' ').filter(|word| word.len() > 4).filter_map(|word| Compass::English.side(word));
    sides.next().filter(|&first| sides.all(|other| other == first))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_of_sides_is_told_from_a_row_of_units() {
        let is_one = |row: &str| is_of_marks(row.split(','));
        for row in [
            ",,S,A,S,D,M,D",
            "S.,D,M.,D",
            ",♑,,♋,R",
            "•,A,M,•,S,D",
            "S A,M D",
            "N,S",
            ",South.",
            "S,D,M,D,♈",
            "M,x,S,A,S,D",
        ] {
            assert!(is_one(row), "{row}");
        }
        for row in ["S,D,M,S,D,M", "D,M,D,M", ",d.,m.", "m,s,m,s", "S,G,M", "A,S", "•,•", "Mer.,1"] {
            assert!(!is_one(row), "{row}");
        }
    }

    #[test]
    fn a_letter_is_the_side_that_its_fellows_show() {
        let side = |cell: &str, others: &str| Compass::of(others.split(',').chain([cell])).part(cell);
        assert_eq!(side("0 S", "1 M"), (Some(Side::North), "0".into()));
        assert_eq!(side("0;31 S.", "2;4 N"), (Some(Side::South), "0;31".into()));
        assert_eq!(side("S. A.", ""), (Some(Side::North), "".into()));
        assert_eq!(side("2 A", "1 B"), (Some(Side::South), "2".into()));
        assert_eq!(side("1d 15m 3s", ""), (None, "1d 15m 3s".into()));
        assert_eq!(side("0 S", "1 M,2 M,n/a"), (Some(Side::North), "0".into()));
        assert_eq!(side("1s15", "2n04"), (Some(Side::South), "1 15".into()));
    }
}
