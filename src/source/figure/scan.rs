//! From a cell's text to its places.

use super::{Digit, Written, is_ditto, is_motion, is_unreadable, zodiac_named};
use crate::{
    error::Error,
    text::{fold, quoted},
};

/// In bytes.
const LONGEST: usize = 200;
const FRACTIONS: [(char, f64); 7] =
    [('½', 0.5), ('¼', 0.25), ('¾', 0.75), ('⅓', 1.0 / 3.0), ('⅔', 2.0 / 3.0), ('⅕', 0.2), ('⅙', 1.0 / 6.0)];

/// A lone comma is the decimal one, and several points part the places.
fn with_one_point(text: &str) -> String {
    let between_digits = |mark: u8| {
        text.as_bytes()
            .windows(3)
            .filter(|own| own[1] == mark && own[0].is_ascii_digit() && own[2].is_ascii_digit())
            .count()
    };
    match (between_digits(b','), between_digits(b'.')) {
        (1, 0) if !text.contains(';') => text.replace(',', "."),
        (_, 2..) => text.replace('.', " "),
        _ => text.to_owned(),
    }
}

/// `20;21 [22]` and `20 Pis 21 (3)` end with another reading or the number of a note, and not with their seconds.
fn without_afterthought(text: &str) -> &str {
    let is_complete = |figure: &str| figure.contains(';') && figure.ends_with(|c: char| c.is_ascii_digit());
    match text.rsplit_once(' ') {
        Some((figure, last)) if last.starts_with('[') && last.ends_with(']') && is_complete(figure) => figure,
        Some((figure, last))
            if last.starts_with('(') && last.contains(|c: char| c.is_ascii_digit()) && figure.contains([' ', ';']) =>
        {
            figure
        }
        _ => text,
    }
}

fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()))
}

impl Written {
    /// None if it is unreadable.
    pub fn read(cell: &str) -> Result<Option<Self>, Error> {
        if cell.len() > LONGEST {
            return Err(invalid!("{} is too long for a number", quoted(cell)));
        } else if is_unreadable(cell) {
            return Ok(None);
        }
        // A spreadsheet may write 1.5E-05.
        let scientific = cell.contains(['e', 'E']).then(|| cell.replace(',', ".").parse::<f64>().ok()).flatten();
        let text =
            scientific.filter(|number| number.abs() < 1e15).map_or_else(|| with_one_point(cell), |own| own.to_string());
        Self::scan(&text).map(Some).ok_or_else(|| {
            invalid!("{} is not a number; write it as 64;51,33, 2s 4°51′33″, Gemini 4;51,33 or 64.859", quoted(cell))
        })
    }

    fn scan(text: &str) -> Option<Self> {
        let is_editors = |c: char| "[]()<>⟨⟩{}?!†".contains(c);
        let mut written = Self { is_doubtful: text.contains(is_editors), ..Self::default() };
        let text = without_afterthought(text)
            .replace(is_editors, "")
            .replace("'''", "‴")
            .replace("''", "″")
            .replace("′′", "″");
        let mut rest = text.trim();
        if let Some((_, after)) = rest.split_once(' ').filter(|(first, _)| is_ditto(first)) {
            (written.begins_with_ditto, rest) = (true, after.trim_start());
        }
        (written.is_negative, written.is_signed) = (rest.starts_with('-'), rest.starts_with(['-', '+']));
        rest = rest.strip_prefix(['-', '+']).unwrap_or(rest);
        while !rest.is_empty() {
            rest = written.take(rest)?;
        }
        (written.places.len() <= 14 && (!written.places.is_empty() || written.zodiac.is_some())).then_some(written)
    }

    /// Takes the number, word or mark that `text` begins with, and gives back the rest.
    fn take<'a>(&mut self, text: &'a str) -> Option<&'a str> {
        let first = text.chars().next()?;
        let (rest, count) = (&text[first.len_utf8()..], self.places.len());
        match first {
            '0'..='9' => return self.take_number(text),
            '.' if count == 0 && self.zodiac.is_none() && !self.notes_motion => return self.take_number(text),
            // A place that is left empty would move the next into its stead.
            ';' | ','
                if rest
                    .trim_start()
                    .strip_prefix(',')
                    .is_some_and(|after| !digits(after.trim_start()).0.is_empty()) =>
            {
                return None;
            }
            ' ' | '.' | ':' | '\u{fe0e}' | '\u{fe0f}' => {}
            ',' if self.wholes.is_none() && rest.contains(';') => self.has_sexagenes = count > 0,
            ',' => {}
            // A printer's rule between places, as in `23 — 7`. No place after it is a year.
            '-' if count > 0 && (1..=2).contains(&digits(rest.trim_start()).0.len()) => {
                self.places.iter().all(|place| place.whole <= 360.0).then_some(())?;
            }
            ';' | '°' | 'º' | '˚' if self.wholes.is_none() => self.wholes = Some(count),
            '′' | '\'' | '’' | '´' => self.mark(1)?,
            '″' | '"' | '”' => self.mark(2)?,
            '‴' => self.mark(3)?,
            '⁗' => self.mark(4)?,
            '℞' | '℟' => self.notes_motion = true,
            '♈'..='♓' => self.name_sign(first as i32 - '♈' as i32)?,
            _ if first.is_alphabetic() => {
                let (word, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()));
                self.take_word(word, rest)?;
                return Some(rest);
            }
            _ => self.add_fraction(FRACTIONS.iter().find(|&&(mark, _)| mark == first)?.1)?,
        }
        Some(rest)
    }

    fn take_number<'a>(&mut self, text: &'a str) -> Option<&'a str> {
        let (whole, rest) = digits(text);
        if let Some((below, rest)) = rest.strip_prefix('/').map(digits) {
            let (above, below): (f64, f64) = (whole.parse().ok()?, below.parse().ok()?);
            return self.add_fraction(Some(above / below).filter(|_| above < below && below <= 6.0)?).map(|()| rest);
        }
        let (decimals, rest) = rest.strip_prefix('.').map_or(("", rest), digits);
        let is_closed = self.places.last().is_some_and(Digit::has_part);
        if is_closed || whole.len() > 15 || whole.len() + decimals.len() == 0 {
            return None;
        }
        let decimals = &decimals[..decimals.len().min(17)];
        let decimals = (decimals.parse().unwrap_or(0.0), decimals.len() as i32);
        self.places.push(Digit { whole: whole.parse().unwrap_or(0.0), decimals, fraction: 0.0 });
        Some(rest)
    }

    fn add_fraction(&mut self, fraction: f64) -> Option<()> {
        if self.places.is_empty() {
            self.places.push(Digit::default());
        }
        let last = self.places.last_mut().filter(|last| !last.has_part())?;
        last.fraction = fraction;
        Some(())
    }

    fn name_sign(&mut self, sign: i32) -> Option<()> {
        (self.zodiac.replace(sign).is_none() && !self.counts_signs).then_some(())
    }

    fn take_word(&mut self, word: &str, rest: &str) -> Option<()> {
        let (folded, count) = (fold(word), self.places.len());
        let (has_degrees, goes_on) = (self.wholes.is_some(), rest.contains(|c: char| c.is_ascii_digit()));
        match folded.as_str() {
            "s" | "sig" if count == 1 && !has_degrees && self.zodiac.is_none() => {
                // Signs are counted whole, so the half of `11.5s` would be lost.
                if self.places[0].has_part() {
                    return None;
                }
                self.counts_signs = true;
            }
            // Anywhere else an o is a mistyped nought.
            "o" if word == "o" && count > 0 && !has_degrees && digits(rest).0.len() == 2 => self.wholes = Some(count),
            "d" | "g" | "h" if count > 0 && !has_degrees && (goes_on || count == 1) => self.wholes = Some(count),
            "deg" | "gr" | "grad" if count > 0 && !has_degrees => self.wholes = Some(count),
            "m" | "min" | "scr" => self.mark(1)?,
            "s" | "sec" if self.wholes.is_some_and(|wholes| count == wholes + 2) => {}
            "in" if count == 0 || zodiac_named(rest.trim()).is_some() => {}
            "sic" => self.is_doubtful = true,
            word if word == "s" || is_motion(word) => self.notes_motion = true,
            _ => self.name_sign(zodiac_named(word)?)?,
        }
        Some(())
    }

    /// The last number is of this place after the point. Places that are passed over hold nothing.
    fn mark(&mut self, place: usize) -> Option<()> {
        let last = self.places.len().checked_sub(1)?;
        let wholes = *self.wholes.get_or_insert((last + 1).saturating_sub(place));
        for _ in 0..(wholes + place).checked_sub(last + 1)? {
            self.places.insert(last, Digit::default());
        }
        Some(())
    }
}
