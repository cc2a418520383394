//! Latin as machines read it, reduced to letters in which its spellings agree.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

/// A text's letters alone, so that spaced capitals and broken words read like any others.
#[derive(Debug, Default)]
pub struct Letters {
    pub all: String,
    /// Where each stands in the text.
    places: Vec<u32>,
}

impl Letters {
    pub fn of(text: &str) -> Self {
        let mut letters = Self::default();
        for (at, c) in text.char_indices() {
            match c {
                'E' if text[..at].ends_with(" A ") => letters.push('e', at, 2),
                _ if c.is_ascii() => letters.push(c.to_ascii_lowercase(), at, 1),
                'æ' | 'Æ' | 'œ' | 'Œ' => letters.push('e', at, 1),
                _ => c.nfkd().flat_map(char::to_lowercase).for_each(|c| letters.push(c, at, 1)),
            }
        }
        letters
    }

    /// A diphthong's two letters stand within `reach` of each other.
    fn push(&mut self, c: char, at: usize, reach: usize) {
        let c = match c {
            'v' => 'u',
            'j' | 'y' => 'i',
            // The long s is often read as f.
            'f' => 's',
            'e' if self.all.ends_with(['a', 'o'])
                && self.places.last().is_some_and(|&last| last as usize + reach >= at) =>
            {
                self.all.pop();
                return self.all.push('e');
            }
            'a'..='z' => c,
            _ => return,
        };
        self.all.push(c);
        self.places.push(at as u32);
    }

    /// The first letter at or after a place in the text.
    pub fn at(&self, place: usize) -> usize {
        self.places.partition_point(|&own| (own as usize) < place)
    }

    /// Where in the text these `words` begin, each time that they do.
    pub fn find(&self, words: &str) -> Vec<usize> {
        let wanted = Self::of(words).all;
        let found = self.all.match_indices(&wanted).filter(|_| !wanted.is_empty());
        found.map(|(at, _)| self.places[at] as usize).collect()
    }
}

/// Without its ending, which changes with its case.
fn stem(word: &str) -> String {
    let whole = Letters::of(word).all;
    let endings = ["orum", "arum", "ibus", "ium", "us", "um", "is", "es", "am", "em", "a", "e", "i", "o", "x", "s"];
    let stem = endings.into_iter().find_map(|ending| whole.strip_suffix(ending)).filter(|stem| stem.len() >= 3);
    stem.unwrap_or(&whole).into()
}

/// The words of `text` that are those of `term`, in any case and order, where most of them stand near together.
pub fn marks(text: &str, term: &str) -> Vec<Range<usize>> {
    const NEAR: usize = 45;
    let letters = Letters::of(text);
    let stems: Vec<String> =
        term.split(' ').filter(|word| word.len() > 3).map(stem).filter(|own| !own.is_empty()).collect();
    let place = |at: usize| letters.places[at] as usize;
    let begins_a_word = |&at: &usize| !text[..place(at)].ends_with(char::is_alphabetic);
    let found = |stem: &String| {
        Vec::from_iter(letters.all.match_indices(stem).map(|own| own.0).filter(begins_a_word).take(200))
    };
    let found: Vec<Vec<usize>> = stems.iter().map(found).collect();
    let about = |&centre: &usize| -> Vec<Range<usize>> {
        let nearest = |(own, stem): (&Vec<usize>, &String)| {
            let at =
                own.iter().copied().filter(|at| at.abs_diff(centre) <= NEAR).min_by_key(|at| at.abs_diff(centre))?;
            let last = place(at + stem.len() - 1);
            Some(place(at)..text[last..].find(|c: char| !c.is_alphabetic()).map_or(text.len(), |end| last + end))
        };
        found.iter().zip(&stems).filter_map(nearest).collect()
    };
    let spread = |own: &Vec<Range<usize>>| own.iter().map(|word| word.start.abs_diff(own[0].start) / 20).sum::<usize>();
    let best = found.iter().flatten().map(about).min_by_key(|own| (stems.len() - own.len(), spread(own)));
    best.filter(|own| 2 * own.len() >= stems.len()).unwrap_or_default()
}
