//! Finding where each precept begins, though a heading's number be misprinted or misread.

use super::letters::Letters;

const ORDINALS: [&str; 10] = ["prim", "secund", "terti", "quart", "quint", "sext", "septim", "octau", "non", "decim"];
const PRECEPT: &str = "prece";

/// A line that calls itself the beginning of a precept.
#[derive(Clone, Copy, Debug)]
pub struct Heading {
    pub at: usize,
    pub number: u32,
    /// A word in the margin, or the scrap of a page, has no title.
    has_title: bool,
}

fn roman(letters: &str) -> Option<u32> {
    let worth =
        |c| [('i', 1), ('u', 5), ('x', 10), ('l', 50), ('c', 100)].into_iter().find(|own| own.0 == c).map(|own| own.1);
    let all: Vec<i32> = letters.chars().map(worth).collect::<Option<_>>()?;
    let signed = all
        .iter()
        .enumerate()
        .map(|(at, &own)| if all.get(at + 1).is_some_and(|&next| next > own) { -own } else { own });
    u32::try_from(signed.sum::<i32>()).ok().filter(|&own| own > 0 && all.len() < 12)
}

fn ordinal(letters: &str) -> Option<u32> {
    let stem = letters.strip_suffix("um").or(letters.strip_suffix('o'))?;
    ORDINALS.iter().position(|own| *own == stem).map(|at| at as u32 + 1)
}

pub fn is_ordinal(word: &str) -> bool {
    ordinal(&Letters::of(word).all).is_some()
}

/// `24`, `XXIIII` or `secundo`.
pub fn number_of(word: &str) -> Option<u32> {
    let letters = Letters::of(word).all;
    word.trim_matches(|c: char| !c.is_alphanumeric() && c != '-')
        .parse()
        .ok()
        .or_else(|| ordinal(&letters))
        .or_else(|| roman(&letters))
}

/// The number stands before the word, or after it and before a stop.
fn heading(text: &str, at: usize) -> Option<Heading> {
    let opening: String = text[at..].chars().take(120).collect();
    let (letters, line) = (Letters::of(&opening), opening.lines().next()?);
    let word = *letters.find(PRECEPT).first().filter(|&&own| own < line.len().min(28))?;
    let is_capital = opening[word..].starts_with('P');
    let number = match number_of(&opening[..word]) {
        // `per 10. praeceptum` may begin a line.
        Some(number) => (is_capital || !opening[..word].contains(|c: char| c.is_ascii_digit())).then_some(number)?,
        None if is_capital && letters.at(word) == 0 => {
            let after = &line[line.find(['m', 'M'])? + 1..];
            number_of(after.trim_start_matches(['.', ' ']).split(['.', ':', ',']).next()?)?
        }
        None => return None,
    };
    let rest = &letters.all[letters.at(word) + PRECEPT.len()..];
    // It may be cut short, but is in no other case and no other word.
    let is_short = opening[word..].split_once('.').is_some_and(|(own, _)| Letters::of(own).all == PRECEPT);
    let is_other =
        !is_short && (!rest.starts_with('p') || ["pto", "pti", "pta"].iter().any(|ending| rest.starts_with(ending)));
    (!is_other).then_some(Heading { at, number, has_title: Letters::of(line).all.len() > letters.at(word) + 16 })
}

pub fn headings(text: &str) -> Vec<Heading> {
    let starts = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1));
    let may_be = |&at: &usize| text[at..].bytes().take(28).take_while(|&own| own != b'\n').any(|own| own | 32 == b'p');
    starts.filter(may_be).filter_map(|at| heading(text, at)).take(2000).collect()
}

/// Each precept's number with its heading, in order. The longest run of rising numbers is believed; and then the
/// headings between two of those, if they are as many as the numbers that are missing there.
pub fn in_order(all: &[Heading], last: u32) -> Vec<(u32, Heading)> {
    let mut runs: Vec<(usize, Option<usize>)> = Vec::new();
    for (at, own) in all.iter().enumerate() {
        let earlier = (0..at).filter(|&before| all[before].number < own.number);
        // Of two with one number the first is taken, for the second is the next precept's, misprinted.
        let before = earlier.rev().max_by_key(|&before| runs[before].0);
        let weight = if own.number > last { 0 } else { 2 + usize::from(own.has_title) };
        runs.push((before.map_or(0, |before| runs[before].0) + weight, before));
    }
    let end = (0..all.len()).rev().max_by_key(|&at| runs[at].0);
    let mut believed: Vec<usize> = std::iter::successors(end, |&at| runs[at].1).collect();
    believed.reverse();
    let mut found: Vec<(u32, Heading)> = believed.iter().map(|&at| (all[at].number, all[at])).collect();
    for pair in believed.windows(2) {
        let missing = all[pair[0]].number + 1..all[pair[1]].number;
        let between: Vec<Heading> = all[pair[0] + 1..pair[1]].iter().copied().filter(|own| own.has_title).collect();
        found.extend(missing.clone().zip(between.iter().copied()).filter(|_| between.len() == missing.len()));
    }
    found.sort_by_key(|own| own.0);
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_read_in_figures_in_numerals_and_in_latin() {
        assert_eq!(
            ["24", "xxiiii.", "X L I V", "Secundo", "TERTIVM", "-3", "De"].map(number_of),
            [Some(24), Some(24), Some(44), Some(2), Some(3), None, None]
        );
    }
}
