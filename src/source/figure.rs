//! A figure as a source writes it. Its places are read first; what they are worth may depend on the column's style.

use crate::{
    sexagesimal::sign_named,
    text::{fold, quoted},
};

/// What a point stands for in `20.21`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Point {
    #[default]
    Decimal,
    /// Two digits a place, so that `20.3` is 20;30, as a spreadsheet leaves it.
    Minutes,
    /// The same, but `20.3` is 20;3.
    Apart,
}

/// What the first place counts in `11 20 21`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lead {
    #[default]
    Degrees,
    Signs,
    /// Aries is 1.
    SignsFromOne,
    Sexagenes,
    /// Sixtieths, as proportional minutes are printed.
    Minutes,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub point: Point,
    pub lead: Lead,
}

impl Point {
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Decimal => "20.21 or 20,21 is a decimal",
            Self::Minutes => "20.21 or 20,21 is 20;21",
            Self::Apart => "20.3 or 20,3 is 20;3",
        }
    }
}

impl Lead {
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Degrees => "the first place is the units",
            Self::Signs => "the first place counts signs of 30°, from 0",
            Self::SignsFromOne => "the first place counts signs of 30°, from 1",
            Self::Sexagenes => "the first place counts sixties",
            Self::Minutes => "the first place counts minutes, so that 33 is 0;33",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Digit {
    whole: f64,
    /// The digits after its point, as a whole number, and how many they are.
    decimals: (f64, i32),
    /// A half or a quarter.
    fraction: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Written {
    is_negative: bool,
    /// Whether a plus or a minus is written.
    pub is_signed: bool,
    /// A sign that is given by name, from 0.
    pub zodiac: Option<i32>,
    places: Vec<Digit>,
    /// How many places stand before the `;` or the `°`, if there is one.
    wholes: Option<usize>,
    /// `2s`: the first place is a count of signs.
    counts_signs: bool,
    /// `1,4;51`: the whole places are sexagesimal digits.
    has_sexagenes: bool,
    /// Whether it is marked as retrograde, direct or stationary.
    pub notes_motion: bool,
    /// Whether a ditto mark stands for its beginning.
    pub begins_with_ditto: bool,
    /// Whether it is in brackets, or queried.
    pub is_doubtful: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    pub value: f64,
    /// The worth of its last place.
    pub precision: f64,
    /// What is wrong, if a place holds more than it can. The value has it carried.
    pub overrun: Option<String>,
}

/// In bytes.
const LONGEST: usize = 200;
const DITTOS: [&str; 16] =
    ["\"", "\"\"", "''", "″", "〃", "„", "“", "”", "»", ",,", "do", "do.", "ditto", "id.", "idem", "-\"-"];
const MOTIONS: &str = "r rx re ret retr retro retrog retrogr retrograde retrogradus retrograda rucklaufig ʀ dir direct \
    directus directa d st sta stat stationary sr sd";
const FRACTIONS: [(char, f64); 7] =
    [('½', 0.5), ('¼', 0.25), ('¾', 0.75), ('⅓', 1.0 / 3.0), ('⅔', 2.0 / 3.0), ('⅕', 0.2), ('⅙', 1.0 / 6.0)];
/// Each sign's abbreviations that are not the beginning of its name, and its German name.
const OTHER_NAMES: [&str; 12] = [
    "ar widder",
    "ta stier",
    "ge zwillinge",
    "cn cnc krebs",
    "le lowe loewe",
    "vi jungfrau",
    "li waage",
    "sc skorpion",
    "sg sa sgr schutze schuetze",
    "cp steinbock",
    "aq aqr wassermann",
    "pi psc fische",
];

pub fn is_ditto(cell: &str) -> bool {
    DITTOS.iter().any(|mark| mark.eq_ignore_ascii_case(cell))
}

/// Whether a folded word says that a planet is retrograde, direct or stationary.
pub fn is_motion(word: &str) -> bool {
    MOTIONS.split_whitespace().any(|mark| mark == word)
}

/// Stars, or a query or dots where a place should be.
pub fn is_unreadable(cell: &str) -> bool {
    let is_gap = |place: &str| place.contains(['?', '…']) && !place.contains(|c: char| c.is_alphanumeric());
    cell.contains('*')
        || cell.chars().all(|c| "?-. …[]()".contains(c))
        || cell.contains("..")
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
    pub fn read(cell: &str) -> Result<Option<Self>, String> {
        if cell.len() > LONGEST {
            return Err(format!("{} is too long for a number", quoted(cell)));
        } else if is_unreadable(cell) {
            return Ok(None);
        }
        // A spreadsheet may write 1.5E-05.
        let scientific = cell.contains(['e', 'E']).then(|| cell.replace(',', ".").parse::<f64>().ok()).flatten();
        let text =
            scientific.filter(|number| number.abs() < 1e15).map_or_else(|| with_one_point(cell), |own| own.to_string());
        Self::scan(&text).map(Some).ok_or_else(|| {
            format!("{} is not a number; write it as 64;51,33, 2s 4°51′33″, Gemini 4;51,33 or 64.859", quoted(cell))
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
        let is_closed = self.places.last().is_some_and(|last| last.decimals.1 > 0 || last.fraction > 0.0);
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
        let last = self.places.last_mut().filter(|last| last.fraction == 0.0 && last.decimals.1 == 0)?;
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
            "s" | "sig" if count == 1 && !has_degrees && self.zodiac.is_none() => self.counts_signs = true,
            // Anywhere else an o is a mistyped nought.
            "o" if word == "o" && count > 0 && !has_degrees && digits(rest).0.len() == 2 => self.wholes = Some(count),
            "d" | "g" | "h" if count > 0 && !has_degrees && (goes_on || count == 1) => self.wholes = Some(count),
            "deg" | "gr" | "grad" if count > 0 && !has_degrees => self.wholes = Some(count),
            "m" | "min" | "scr" => self.mark(1)?,
            "s" | "sec" if self.wholes.is_some_and(|wholes| count == wholes + 2) => {}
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

    /// Whether it is a plain number, which may be one place of a figure that has several columns.
    pub fn is_one_place(&self) -> bool {
        // The places before 30″ are filled with nothing.
        self.places.len() <= 1 || self.wholes == Some(0) && self.places[0] == Digit::default()
    }

    pub fn has_places(&self) -> bool {
        !self.places.is_empty()
    }

    /// Puts a figure that names no sign, and could stand within one, in the sign of that `above`. Says whether it did.
    pub fn take_sign(&mut self, above: &Self) -> bool {
        let is_within =
            self.places.first().is_some_and(|first| first.whole <= 30.0) && self.wholes.is_none_or(|wholes| wholes < 2);
        let takes = is_within && self.zodiac.is_none() && !self.counts_signs && above.zodiac.is_some();
        if takes {
            self.zodiac = above.zodiac;
        }
        takes
    }

    /// Supplies from the figure `above` the leading places that this one leaves out. Says whether there were any.
    pub fn complete(&mut self, above: &Self) -> bool {
        let missing = above.places.len().saturating_sub(self.places.len());
        if missing == 0 || self.zodiac.is_some() || self.counts_signs || above.places[missing - 1].decimals.1 > 0 {
            return false;
        }
        self.places.splice(0..0, above.places[..missing].iter().copied());
        (self.is_negative, self.zodiac, self.wholes) = (above.is_negative, above.zodiac, above.wholes);
        (self.counts_signs, self.has_sexagenes, self.is_signed) =
            (above.counts_signs, above.has_sexagenes, above.is_signed);
        true
    }

    /// The places, with the digits after a point made into places if that is its meaning.
    fn places_by(&self, point: Point) -> (Vec<Digit>, Option<usize>) {
        let mut places = self.places.clone();
        let is_open = self.wholes.is_none_or(|wholes| wholes == places.len()) && point != Point::Decimal;
        let Some(last) = places.last_mut().filter(|last| is_open && (0..=4).contains(&last.decimals.1)) else {
            return (places, self.wholes);
        };
        let (digits, length) = std::mem::take(&mut last.decimals);
        // A spreadsheet leaves 20 of 20.00.
        if length == 0 && places.len() > 1 + usize::from(self.counts_signs) {
            return (places, self.wholes);
        }
        let digits = if length % 2 == 1 && point == Point::Minutes { digits * 10.0 } else { digits };
        let wholes = Some(places.len());
        let pairs = if length > 2 { vec![(digits / 100.0).floor(), digits % 100.0] } else { vec![digits] };
        places.extend(pairs.into_iter().map(|whole| Digit { whole, ..Digit::default() }));
        (places, wholes)
    }

    pub fn figure(&self, Style { point, lead }: Style) -> Number {
        let (places, wholes) = self.places_by(point);
        let may_lead =
            self.zodiac.is_none() && !self.has_sexagenes && places.len() > 1 && wholes.is_none_or(|wholes| wholes == 2);
        let lead = match lead {
            Lead::Degrees | Lead::Minutes if self.counts_signs => Lead::Signs,
            Lead::Degrees if may_lead && wholes.is_some() => Lead::Signs,
            Lead::Minutes if self.zodiac.is_none() => lead,
            _ if self.counts_signs || may_lead => lead,
            _ => Lead::Degrees,
        };
        let (signs, places) = match (lead, places.split_first()) {
            (Lead::Signs, Some((first, rest))) => (Some(first.whole), rest),
            (Lead::SignsFromOne, Some((first, rest))) => (Some(first.whole - 1.0), rest),
            _ => (self.zodiac.map(f64::from), &places[..]),
        };
        let wholes = match lead {
            Lead::Signs | Lead::SignsFromOne => 1,
            Lead::Sexagenes => 2,
            Lead::Minutes => wholes.unwrap_or(1) as i32 - 1,
            Lead::Degrees => wholes.unwrap_or(1) as i32,
        };
        let mut figure = Number { value: 0.0, precision: 30.0, overrun: None };
        for (place, index) in places.iter().zip(0..) {
            let (worth, decimal) = (60_f64.powi(wholes - 1 - index), 10_f64.powi(place.decimals.1));
            figure.value += (place.whole + place.decimals.0 / decimal + place.fraction) * worth;
            figure.precision = worth / decimal.min(1e12);
            if index > 0 && place.whole >= 60.0 {
                figure.overrun = Some(format!("has the digit {}; a sexagesimal place holds 0 to 59", place.whole));
            }
        }
        if let Some(signs) = signs {
            if !(0.0..12.0).contains(&signs) {
                figure.overrun = Some(format!("has no sign of the zodiac, for {}", lead.in_words()));
            } else if figure.value > 30.0 && figure.overrun.is_none() {
                figure.overrun = Some("goes beyond its sign; a sign has 30 degrees".into());
            }
            figure.value += 30.0 * signs;
        }
        figure.value = if self.is_negative { -figure.value } else { figure.value };
        figure
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{sexagesimal::Sexagesimal, testing::texts};

    fn minutes(text: &str, point: Point, lead: Lead) -> f64 {
        let figure = Written::read(text).unwrap().unwrap().figure(Style { point, lead });
        assert_eq!(figure.overrun, None, "{text}");
        (figure.value * 600.0).round() / 10.0
    }

    #[test]
    fn every_way_of_writing_a_place_gives_the_same() {
        let ways = "20 Pis 21|20♓21|♓ 20 21|♓\u{fe0e}20°21′|Psc 20;21|20°21' Piscium|20Pi21|Fische 20:21|20 Pis [21]|Pis 20;21?|\
            Pis. 20. 21.|11s 20 21|11s 20 ; 21|11 20°21′|5,50;21|350.35|350,35|3.5035E+02|20 gr. 21 min. Pisc.|Pis 20;21 R|\
            ℞ 20♓21|Pis 20;21 (Rx)|20 Pis 21 retr.|R 20 Pis 21|20Pis21D|350d 21m 0s|Pis 20.21.00|350 21";
        for text in ways.split('|') {
            assert_eq!(minutes(text, Point::Decimal, Lead::Degrees), 21021.0, "{text}");
        }
        for text in ["20°21½′", "20 21 1/2", "20;21,30", "20°21,5′", "1221′30″"] {
            assert_eq!(minutes(text, Point::Decimal, Lead::Degrees), 1221.5, "{text}");
        }
        assert_eq!(minutes("-00 ; 02,10", Point::Decimal, Lead::Degrees), -2.2);
        assert_eq!(minutes("5° 30″", Point::Decimal, Lead::Degrees), 300.5);
    }

    #[test]
    fn a_style_says_what_the_places_are_worth() {
        assert_eq!(
            [Point::Decimal, Point::Minutes, Point::Apart].map(|own| minutes("2.3", own, Lead::Degrees)),
            [138.0, 150.0, 123.0]
        );
        let leads = [Lead::Degrees, Lead::Signs, Lead::SignsFromOne, Lead::Sexagenes, Lead::Minutes];
        assert_eq!(leads.map(|own| minutes("2 6 30", Point::Decimal, own)), [126.5, 3990.0, 2190.0, 7590.0, 2.1]);
        assert_eq!(minutes("33;30", Point::Decimal, Lead::Minutes), 33.5);
        assert_eq!(minutes("11 20.21", Point::Minutes, Lead::Signs), 21021.0);
    }

    #[test]
    fn a_gap_is_unreadable_and_nonsense_is_refused() {
        for text in ["", "**", "20;?", "Pis 20;[…]", "[...]", "-"] {
            assert_eq!(Written::read(text), Ok(None), "{text}");
        }
        for text in ["1;2;3", "1.5;3", "5′3°", "Leo 3 Virgo", "12x", "1-2", "1/3/1590"] {
            assert!(Written::read(text).is_err(), "{text}");
        }
    }

    #[test]
    fn whatever_the_calculator_reads_has_the_same_worth_here() {
        let mut compared = 0;
        for text in texts(
            "-?([0-9]{1,2}s |Leo )?[0-9]{1,3}([;°][0-9]{1,2}([,′][0-9]{1,2}){0,2})?(\\.[0-9]{1,4})?|\\PC{0,12}",
            3000,
        ) {
            let written = Written::read(&text);
            if let Ok(exact) = text.parse::<Sexagesimal>() {
                let figure = written.unwrap().unwrap().figure(Style::default());
                assert!((figure.value - exact.to_f64()).abs() < 1e-9, "{text}");
                compared += 1;
            }
        }
        assert!(compared > 300, "{compared}");
    }
}
