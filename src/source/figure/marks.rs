//! The words and marks that stand beside a figure, or in its stead.

use crate::{sexagesimal::sign_named, text::fold};

const DITTOS: [&str; 16] =
    ["\"", "\"\"", "''", "″", "〃", "„", "“", "”", "»", ",,", "do", "do.", "ditto", "id.", "idem", "-\"-"];
const MOTIONS: &str = "r rx re ret retr retro retrog retrogr retrograde retrogradus retrograda rucklaufig ʀ dir direct \
    directus directa d st sta stat stationary sr sd";
/// Each sign's abbreviations that are not the beginning of its name, and its German name.
const OTHER_NAMES: [&str; 12] = [
    "ar widder ariete",
    "ta stier tauro",
    "ge zwillinge geminis",
    "cn cnc krebs cancro",
    "le lowe loewe leone",
    "vi jungfrau virgine",
    "li waage",
    "sc skorpion scorpione",
    "sg sa sgr schutze schuetze sagittario",
    "cp steinbock capricorno",
    "aq aqr wassermann aquario",
    "pi psc fische piscibus",
];

pub fn is_ditto(cell: &str) -> bool {
    DITTOS.iter().any(|mark| mark.eq_ignore_ascii_case(cell))
}

/// Whether a folded word says that a planet is retrograde, direct or stationary.
pub fn is_motion(word: &str) -> bool {
    MOTIONS.split_whitespace().any(|mark| mark == word)
}

/// Stars, a blot, a query or dots where a place should be; or a spreadsheet's error, such as `#DIV/0!`.
pub fn is_unreadable(cell: &str) -> bool {
    // Most cells are plain figures.
    if cell.starts_with(|c: char| c.is_ascii_digit())
        && cell.bytes().all(|byte| byte.is_ascii_digit() || b" ;,.".contains(&byte))
    {
        return cell.as_bytes().windows(2).any(|pair| pair == b"..");
    }
    let is_gap = |place: &str| place.contains(['?', '…']) && !place.contains(|c: char| c.is_alphanumeric());
    cell.contains(['*', '•', '◊', '●', '▪', '\u{fffd}'])
        || cell.strip_prefix('#').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_uppercase() || c == '#'))
        || cell.chars().all(|c| "?-. …[]()〈〉〈〉".contains(c))
        || cell.contains("..")
        || cell.starts_with("Err:")
        || cell.split([';', ',', ':', '°']).any(is_gap)
        || ["n/a", "#n/a", "na", "nan", "illegible", "[illegible]"].iter().any(|word| word.eq_ignore_ascii_case(cell))
}

/// The sign, from 0, of which `word` is the name or the symbol, and nothing more.
pub fn zodiac_named(word: &str) -> Option<i32> {
    let folded = fold(word);
    if folded.contains(|c: char| c == ' ' || c.is_ascii_digit()) {
        return None;
    }
    let other = || OTHER_NAMES.iter().position(|names| names.split(' ').any(|name| name == folded));
    sign_named(word).or_else(|| other().map(|sign| sign as i32))
}
