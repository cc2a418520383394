//! Reading a number in any notation.

use std::str::FromStr;

use super::{
    Angle, ArithmeticError, SIGNS, Sexagesimal,
    number::{ONE, PLACES},
};
use crate::{
    error::Error,
    text::{fold, plain, quoted},
};

/// Why a text is not a number. Its message names the cause and the remedy.
///
/// ```
/// let error: logista::NumberError = "1;61".parse::<logista::Sexagesimal>().unwrap_err();
/// assert!(error.to_string().contains("61"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct NumberError {
    cause: String,
    /// Whether it is well formed, but for a place of 60 or more.
    pub(crate) overruns: bool,
}

impl From<ArithmeticError> for NumberError {
    fn from(error: ArithmeticError) -> Self {
        Self { cause: error.to_string(), overruns: false }
    }
}

type Parsed<T = Sexagesimal> = Result<T, NumberError>;

fn refuse<T>(cause: String) -> Parsed<T> {
    Err(NumberError { cause, overruns: false })
}

/// Reads `64;51,33`, `1,4;51,33`, `2s 4°51′33″`, `Gemini 4;51,33` or `64.859`.
impl FromStr for Sexagesimal {
    type Err = NumberError;

    fn from_str(typed: &str) -> Parsed {
        let text = plain(typed);
        let (negative, text) = match text.strip_prefix('-') {
            Some(rest) => (true, rest),
            None => (false, text.strip_prefix('+').unwrap_or(&text)),
        };
        let number = match split_sign(text.trim())? {
            Some((sign, "")) => (30 * sign).into(),
            Some((sign, within)) => {
                let degrees = unsigned(within)?;
                if degrees > 30.into() {
                    return refuse(format!("a sign has 30 degrees, not {}", quoted(within)));
                }
                degrees.plus((30 * sign).into())?
            }
            None => unsigned(text.trim())?,
        };
        Ok(if negative { -number } else { number })
    }
}

/// The number, from 0, of the sign with this English or Latin name, abbreviation or symbol.
pub fn sign_named(word: &str) -> Option<i32> {
    const INFLECTED: [&str; 12] = [
        "arietis",
        "tauri",
        "geminorum",
        "cancri",
        "leonis",
        "virginis",
        "librae",
        "scorpius scorpii scorpionis",
        "sagittarii",
        "capricornus capricorni",
        "aquarii",
        "piscium",
    ];
    if let Some(symbol @ '♈'..='♓') = word.chars().next() {
        return Some(symbol as i32 - '♈' as i32);
    }
    let word = fold(word);
    let names = |sign: usize| INFLECTED[sign].split(' ').chain([SIGNS[sign]]);
    let found = (0..12).find(|&sign| {
        word.len() >= 3
            && names(sign).any(|name| name.get(..word.len()).is_some_and(|own| own.eq_ignore_ascii_case(&word)))
    });
    found.map(|sign| sign as i32)
}

/// Takes off a count of signs (`2s`) or a sign's name, which may stand before, after or among the figures.
fn split_sign(text: &str) -> Parsed<Option<(i32, &str)>> {
    let is_name = |c: char| c.is_alphabetic() && c != 'º' || matches!(c, '♈'..='♓' | '\u{fe0e}' | '\u{fe0f}');
    let Some(start) = text.find(is_name) else { return Ok(None) };
    let end = text[start..].find(|c| !is_name(c)).map_or(text.len(), |length| start + length);
    let (before, word, after) = (text[..start].trim(), &text[start..end], text[end..].trim_start_matches('.').trim());
    match (before.parse::<i32>(), sign_named(word)) {
        (Ok(count @ 0..12), _) if word == "s" => Ok(Some((count, after))),
        (Ok(count), _) if word == "s" => refuse(format!("signs are counted from 0 to 11, not {count}")),
        (_, Some(sign)) if before.is_empty() => Ok(Some((sign, after))),
        (_, Some(sign)) if after.is_empty() => Ok(Some((sign, before))),
        _ => malformed(text),
    }
}

fn malformed<T>(text: &str) -> Parsed<T> {
    refuse(format!("{} is not a number; write it as 64;51,33, 2s 4°51′33″, Gemini 4;51,33 or 64.859", quoted(text)))
}

fn unsigned(text: &str) -> Parsed {
    if text.contains(['°', 'º', '′', '″', '‴', '⁗', '\'', '"', '’', '”']) {
        return marked(text);
    }
    let (whole, fraction) = text.split_once(';').map_or((text, None), |(whole, fraction)| (whole, Some(fraction)));
    let sexagenes = whole.contains(',');
    let fraction = fraction.into_iter().flat_map(|fraction| fraction.split(','));
    let digits: Vec<&str> = whole.split(',').chain(fraction).collect();
    let before_point = whole.split(',').count();
    if digits.len() - before_point > PLACES.into() {
        return refuse(format!("{} has more than ten places after the point; round it", quoted(text)));
    }
    let mut total = Sexagesimal::default();
    for (index, digit) in digits.iter().enumerate() {
        let value = decimal(digit.trim(), index + 1 == digits.len(), text)?;
        total = if index < before_point {
            total.times(60.into())?.plus(if sexagenes { below_sixty(value, text)? } else { value })?
        } else {
            total.plus(in_place(below_sixty(value, text)?, index + 1 - before_point)?)?
        };
    }
    Ok(total)
}

/// Degrees, minutes, seconds and so on, each followed by its mark.
fn marked(text: &str) -> Parsed {
    let marks = text.replace("'''", "‴").replace("''", "″").replace("′′", "″");
    let (mut total, mut next_place) = (Sexagesimal::default(), 0);
    let is_mark = |c: char| !c.is_ascii_digit() && c != '.' && c != ' ';
    for piece in marks.split_inclusive(is_mark).map(str::trim).filter(|piece| !piece.is_empty()) {
        let place = match piece.chars().last() {
            Some('°' | 'º') => 0,
            Some('′' | '\'' | '’') => 1,
            Some('″' | '"' | '”') => 2,
            Some('‴') => 3,
            Some('⁗') => 4,
            Some('0'..='9') => next_place,
            _ => return malformed(text),
        };
        if place < next_place {
            return malformed(text);
        }
        let value = decimal(piece.trim_end_matches(is_mark).trim(), true, text)?;
        let value = if next_place == 0 { value } else { below_sixty(value, text)? };
        total = total.plus(in_place(value, place)?)?;
        next_place = place + 1;
    }
    Ok(total)
}

fn in_place(value: Sexagesimal, place: usize) -> Parsed {
    Ok(value.times(Sexagesimal(ONE / 60_i128.pow(place as u32)))?)
}

fn below_sixty(digit: Sexagesimal, text: &str) -> Parsed {
    if digit >= 60.into() {
        let digit = digit.digits(0).0;
        return Err(NumberError {
            cause: format!("{} has the digit {digit}; a sexagesimal place holds 0 to 59", quoted(text)),
            overruns: true,
        });
    }
    Ok(digit)
}

/// Decimal digits, with a decimal point if it is the `last` place of `text`.
fn decimal(digits: &str, last: bool, text: &str) -> Parsed {
    let (whole, fraction) = digits.split_once('.').filter(|_| last).unwrap_or((digits, ""));
    if whole.len() + fraction.len() == 0 || !whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit()) {
        return malformed(text);
    }
    let read = |digits: &str| if digits.is_empty() { Some(0) } else { digits.parse::<i128>().ok() };
    let fraction = &fraction[..fraction.len().min(19)];
    let unit = 10_i128.pow(fraction.len() as u32);
    let part = (read(fraction).unwrap_or(0) * ONE + unit / 2) / unit;
    Ok(Sexagesimal::checked(read(whole).and_then(|whole| whole.checked_mul(ONE)?.checked_add(part)))?)
}

/// Reads a figure, or a time as the screen writes it: `-00:08:09`.
pub fn read_with_colons(text: &str) -> Result<Sexagesimal, Error> {
    let text = if text.contains(';') { text.to_owned() } else { text.replacen(':', ";", 1).replace(':', ",") };
    Ok(text.parse()?)
}

/// So many degrees, within bounds.
pub fn parse_angle(text: &str, least: i64, greatest: i64) -> Result<Angle, Error> {
    let angle = Angle::from_exact(text.parse::<Sexagesimal>()?);
    let within = angle.filter(|angle| (Angle::whole(least)..=Angle::whole(greatest)).contains(angle));
    within.ok_or_else(|| error!(OutOfRange, "{} is not between {least} and {greatest} degrees", quoted(text)))
}

#[cfg(test)]
mod tests {

    use super::*;
    use crate::testing::texts;

    #[test]
    fn every_notation_reads_as_the_same_angle() {
        for text in [
            "64;51,33",
            "1,4;51,33",
            "2s 4°51′33″",
            "2s4;51,33",
            "Gemini 4;51,33",
            "4;51,33 Geminorum",
            "♊ 4°51'33\"",
            "gem. 4; 51, 33",
            "64°\u{a0}51′ 33″",
            "64°51'33''",
            "64.8591666666666666667",
            "+64;51.55",
        ] {
            assert_eq!(text.parse::<Sexagesimal>().map(|n| n.to_string()), Ok("64;51,33".into()), "{text}");
        }
        assert_eq!("−71′22.5″".parse::<Sexagesimal>().unwrap().to_string(), "-1;11,22,30");
    }

    #[test]
    fn a_malformed_number_is_refused_with_its_cause() {
        for (text, cause) in [
            ("12;60", "the digit 60"),
            ("61,0;0", "the digit 61"),
            ("12;", "is not a number"),
            ("1;2;3", "is not a number"),
            ("1.5;3", "is not a number"),
            ("5′3°", "is not a number"),
            ("", "is not a number"),
            ("12s 1", "from 0 to 11"),
            ("Leo 31", "a sign has 30 degrees"),
            ("0;1,1,1,1,1,1,1,1,1,1,1", "more than ten places"),
            ("9999999999999999999999999999999999999999999", "too large"),
        ] {
            let error = text.parse::<Sexagesimal>().unwrap_err().to_string();
            assert!(error.contains(cause), "{text}: {error}");
        }
    }

    #[test]
    fn whatever_is_accepted_reads_back_from_its_own_spelling() {
        let texts = texts("[-0-9;,.°′″'s ♊Leo]{0,14}|\\PC{0,12}|-?[0-9]{1,3}[;.°][0-9,′]{1,7}", 3000);
        let accepted: Vec<Sexagesimal> = texts.iter().filter_map(|text| text.parse().ok()).collect();
        assert!((50..1000).contains(&accepted.len()), "{}", accepted.len());
        accepted.into_iter().for_each(|number| assert_eq!(number.to_string().parse(), Ok(number)));
    }
}
