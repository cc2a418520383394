//! Finding a thing by a name that may be abbreviated, unaccented or misspelt.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::quoted;
use crate::error::Error;

/// Lower case without accents, with single spaces in place of punctuation.
pub fn fold(name: &str) -> String {
    let mut folded = String::with_capacity(name.len());
    let mut push = |c: char| match c {
        'æ' => folded.push_str("ae"),
        'œ' => folded.push_str("oe"),
        'ß' => folded.push_str("ss"),
        'ø' => folded.push('o'),
        'ł' => folded.push('l'),
        'ı' => folded.push('i'),
        c if c.is_alphanumeric() => folded.push(c),
        _ if folded.is_empty() || folded.ends_with(' ') => {}
        _ => folded.push(' '),
    };
    if name.is_ascii() {
        name.chars().for_each(|c| push(c.to_ascii_lowercase()));
    } else {
        name.nfkd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).for_each(push);
    }
    folded.truncate(folded.trim_end().len());
    folded
}

/// The names that hold what was typed: those that begin with it first.
pub fn completions<'a>(typed: &str, names: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let typed = fold(typed);
    let mut found: Vec<(bool, &str)> =
        names.into_iter().filter_map(|name| fold(name).find(&typed).map(|at| (at > 0, name))).collect();
    found.sort_by_key(|&(inside, _)| inside);
    found.into_iter().map(|(_, name)| name).collect()
}

/// Up to three names that resemble what was typed, the likeliest first.
pub fn suggest<'a>(typed: &str, names: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let typed = fold(typed);
    let mut scored: Vec<(f64, &str)> =
        names.into_iter().map(|name| (strsim::jaro_winkler(&typed, &fold(name)), name)).collect();
    scored.sort_by(|a, b| b.0.total_cmp(&a.0));
    scored.dedup_by_key(|(_, name)| *name);
    scored.into_iter().take_while(|&(score, _)| score > 0.78).take(3).map(|(_, name)| name).collect()
}

/// "a, b or c", with any conjunction.
pub fn list<S: AsRef<str>>(items: impl IntoIterator<Item = S>, conjunction: &str) -> String {
    let items: Vec<S> = items.into_iter().collect();
    joined(&Vec::from_iter(items.iter().map(AsRef::as_ref)), conjunction)
}

fn joined(items: &[&str], conjunction: &str) -> String {
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// The choice whose name was typed, or a message that lists them all.
pub fn choose<T: Copy>(typed: &str, choices: &[T], name: impl Fn(T) -> &'static str) -> Result<T, Error> {
    let found = choices.iter().copied().find(|&choice| name(choice) == typed).or_else(|| {
        let wanted = fold(typed);
        choices.iter().copied().find(|&choice| fold(name(choice)) == wanted)
    });
    found.ok_or_else(|| unknown(typed, choices.iter().map(|&choice| name(choice))))
}

pub fn unknown<'a>(typed: &str, names: impl Iterator<Item = &'a str>) -> Error {
    error!(UnknownName, "{} is unknown; choose {}", quoted(typed), list(names, "or"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_accents_and_punctuation_do_not_count() {
        assert_eq!(fold("  Königsberg (Pr.) "), "konigsberg pr");
        assert_eq!(fold("KØBENHAVN"), "kobenhavn");
    }

    #[test]
    fn completions_put_beginnings_first() {
        assert_eq!(completions("ber", ["Bamberg", "Berlin", "Rome"]), ["Berlin", "Bamberg"]);
    }
}
