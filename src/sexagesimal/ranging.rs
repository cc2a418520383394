//! Setting written figures in a column, place under place.

use crate::text::width;

/// What may stand between two places.
const SEPARATORS: [char; 6] = [';', ',', '°', '′', '″', '‴'];

/// The byte at which a figure's whole part ends. None for words.
fn point(figure: &str) -> Option<usize> {
    let follows_a_digit = |&at: &usize| figure[..at].ends_with(|c: char| c.is_ascii_digit());
    let marked = figure.match_indices([';', '°', ':', '.']).map(|(at, _)| at).find(follows_a_digit);
    if marked.is_some() {
        return marked;
    }
    let bare = figure.trim_end_matches(']');
    let is_whole = bare.trim_start_matches(['[', '+', '-']).parse::<u64>().is_ok();
    is_whole.then_some(bare.len())
}

/// `0;1,26` as `0;01,26`: every place after the first has two digits. Any other text stays as it is.
pub fn in_full_places(figure: &str) -> String {
    if !point(figure).is_some_and(|at| figure[at..].starts_with([';', '°'])) {
        return figure.to_owned();
    }
    let (mut full, mut before) = (String::with_capacity(figure.len() + 3), [' '; 2]);
    for (at, letter) in figure.char_indices() {
        let begins_a_place = letter.is_ascii_digit() && before[0].is_ascii_digit() && SEPARATORS.contains(&before[1]);
        if begins_a_place && !figure.as_bytes().get(at + 1).is_some_and(u8::is_ascii_digit) {
            full.push('0');
        }
        full.push(letter);
        before = [before[1], letter];
    }
    full
}

/// The room that a column keeps after its figures' points.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ranging(usize);

impl Ranging {
    pub fn of<S: AsRef<str>>(figures: impl IntoIterator<Item = S>) -> Self {
        let after = |figure: S| {
            let full = in_full_places(figure.as_ref());
            point(&full).map(|at| width(&full[at..]))
        };
        Self(figures.into_iter().filter_map(after).max().unwrap_or(0))
    }

    /// The figure with such space after it that, ranged right, its point stands under the others'.
    pub fn set(self, figure: &str) -> String {
        let full = in_full_places(figure);
        let spare = point(&full).map_or(0, |at| self.0.saturating_sub(width(&full[at..])));
        full + &" ".repeat(spare)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn places_stand_under_places_and_words_are_left_alone() {
        let figures = ["+0;1,26", "352;39,11,5", "32277", "21;5", "1555-06-05 03:52:36", "2s 4°1′33″", "rows 1,2"];
        let ranging = Ranging::of(figures);
        assert_eq!(
            figures.map(|figure| format!("{:>22}", ranging.set(figure))),
            [
                "           +0;01,26   ",
                "          352;39,11,05",
                "        32277         ",
                "           21;05      ",
                "1555-06-05 03:52:36   ",
                "         2s 4°01′33″  ",
                "              rows 1,2",
            ]
        );
    }
}
