//! Text as people type, paste and save it.

mod file;
mod folders;
mod loose;
mod names;
mod writing;

pub use file::{
    FileError, data_lines, decode, decode_western, fields, fnv, line_at, read_limited, records, with_newlines,
};
pub use folders::{from_home, own_folder};
pub use loose::{loose, loose_map};
pub use names::{choose, completions, fold, list, suggest, unknown};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};
pub use writing::{Consent, Target, WriteError, end_writing};

/// Replaces the typographic dashes and spaces that come with pasted text by plain ones, and trims.
pub fn plain(typed: &str) -> String {
    let mended: String = typed
        .chars()
        .filter(|c| !matches!(c, '\u{feff}' | '\u{200b}'))
        .map(|c| match c {
            '−' | '–' | '‐' | '‑' | '—' => '-',
            c if c.is_whitespace() => ' ',
            c => c,
        })
        .collect();
    mended.trim().to_owned()
}

/// A control character, or one that turns the direction of writing.
pub fn acts_on_terminals(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Spells out control characters, so that a user's text can never act on a terminal.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '\t' => shown.push(' '),
            c if acts_on_terminals(c) => shown.extend(c.escape_default()),
            c => shown.push(c),
        }
    }
    shown
}

/// A user's words inside a message: printable, quoted, and cut short if long.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", clip(&printable(text), 60))
}

/// The number of terminal cells that `text` takes.
pub fn width(text: &str) -> usize {
    UnicodeWidthStr::width(text)
}

/// Cuts `text` to `room` cells, ending with an ellipsis if anything was lost.
pub fn clip(text: &str, room: usize) -> String {
    if width(text) <= room {
        return text.to_owned();
    }
    let mut kept = split_at_width(text, room.saturating_sub(1)).0.to_owned();
    if room > 0 {
        kept.push('…');
    }
    kept
}

/// Pads `text` on the right to `room` cells, cutting it if it is longer.
pub fn pad(text: &str, room: usize) -> String {
    let text = clip(text, room);
    let spare = room.saturating_sub(width(&text));
    text + &" ".repeat(spare)
}

fn split_at_width(text: &str, room: usize) -> (&str, &str) {
    let mut used = 0;
    for (at, c) in text.char_indices() {
        used += c.width().unwrap_or(0);
        if used > room {
            return text.split_at(at);
        }
    }
    (text, "")
}

/// Breaks `text` into lines of at most `room` cells, between words where it can.
pub fn wrap(text: &str, room: usize) -> Vec<String> {
    let room = room.max(2);
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let mut line = String::new();
        for mut word in paragraph.split(' ') {
            if !line.is_empty() && width(&line) + 1 + width(word) > room {
                lines.push(std::mem::take(&mut line));
            }
            while width(word) > room {
                let (head, tail) = split_at_width(word, room);
                if head.is_empty() || tail.is_empty() {
                    break;
                }
                lines.push(head.to_owned());
                word = tail;
            }
            if !line.is_empty() {
                line.push(' ');
            }
            line.push_str(word);
        }
        lines.push(line);
    }
    lines
}

/// The ASCII character that best stands for `c`, in the same one cell.
pub fn to_ascii(c: char) -> char {
    match c {
        c if c.is_ascii() => c,
        '─' | '–' | '−' => '-',
        '│' => '|',
        '\u{a0}' => ' ',
        '┌'..='╋' => '+',
        '°' => 'd',
        '′' | '’' => '\'',
        '″' => '"',
        '‴' => 't',
        '⁗' => 'q',
        '×' => 'x',
        '‹' | '←' => '<',
        '›' => '>',
        '↑' => '^',
        '…' | '±' | '≈' => '~',
        '┃' => '#',
        '┊' => ':',
        '·' => '.',
        '☉' => 'O',
        '☽' => ')',
        '♄' => 'h',
        '♃' => '4',
        '♂' => 'M',
        '♀' => 'V',
        '☿' => 'm',
        '☊' => 'n',
        c => match fold(&c.to_string()).chars().next().map(in_beta_code).filter(char::is_ascii) {
            Some(bare) if c.is_uppercase() => bare.to_ascii_uppercase(),
            bare => bare.unwrap_or('?'),
        },
    }
}

/// As the text of an element or an attribute, in SVG or HTML.
pub fn in_markup(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// A small Greek letter as classicists type it. Any other stays as it is.
fn in_beta_code(c: char) -> char {
    let mut pairs = ('α'..='ω').zip("abgdezhqiklmncoprsstufxyw".chars());
    pairs.find(|&(greek, _)| greek == c).map_or(c, |(_, latin)| latin)
}

/// `text` with its first letter in upper case.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_uppercase().chain(letters).collect()).unwrap_or_default()
}

/// "1 day", "2 days".
pub fn counted(count: impl Into<i64>, noun: &str) -> String {
    match count.into() {
        1 => format!("1 {noun}"),
        count => format!("{count} {noun}s"),
    }
}

/// Each key once, in the order in which it first comes, with all that came with it.
pub fn grouped<K: PartialEq, T>(pairs: impl IntoIterator<Item = (K, T)>) -> Vec<(K, Vec<T>)> {
    let mut groups: Vec<(K, Vec<T>)> = Vec::new();
    for (key, own) in pairs {
        match groups.iter_mut().find(|group| group.0 == key) {
            Some((_, all)) => all.push(own),
            None => groups.push((key, vec![own])),
        }
    }
    groups
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escape_codes_are_spelled_out() {
        assert_eq!(printable("a\x1b[2Jb\n"), "a\\u{1b}[2Jb\\n");
    }

    #[test]
    fn wrapping_keeps_every_word_and_breaks_only_the_overlong() {
        assert_eq!(wrap("one two three abcdefghijkl", 8), ["one two", "three", "abcdefgh", "ijkl"]);
    }

    #[test]
    fn clipping_counts_cells() {
        assert_eq!(clip("日本語", 5), "日本…");
        assert_eq!(pad("ö", 3), "ö  ");
    }
}
