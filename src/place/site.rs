//! Where a calculation is made: a meridian and a pole, and whose figures they are.

use std::str::FromStr;

use super::Framed;
use crate::{
    sexagesimal::{Angle, Hours, MINUTES, Measure, Notation, SECONDS, Sexagesimal, Unit, Value, kind::Kind},
    text::{list, plain, quoted},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Authority {
    Book,
    /// Stands in for a figure of the book that is lost.
    Conjecture,
    /// Read in a later author.
    Report,
    /// Solved from figures that the book prints.
    Derivation,
    Modern,
    Typed,
    /// Put in the place of a worksheet's step.
    Given,
}

impl Authority {
    /// Whose figure it is, for a worksheet.
    pub fn remark(self) -> &'static str {
        match self {
            Self::Book => "The book's own figure.",
            Self::Conjecture => "The book's text has no figure; this one is conjectural.",
            Self::Report => "Read in a later author.",
            Self::Derivation => "Solved from the book's figures.",
            Self::Modern => "From modern coordinates: the book's text has no figure.",
            Self::Typed | Self::Given => "As typed.",
        }
    }

    pub fn id(self) -> &'static str {
        match self {
            Self::Book => "printed",
            Self::Conjecture => "conjectural",
            Self::Report => "reported",
            Self::Derivation => "derived",
            Self::Modern => "modern",
            Self::Typed => "typed",
            Self::Given => "given",
        }
    }
}

/// How a meridian that a book does not give stands to the book's own frame of longitudes.
#[derive(Clone, Copy, Debug)]
pub enum Framing {
    /// It is the book's or was typed as a time; or the book has no frame.
    None,
    /// It was moved so far east of its modern longitude, to stand among the printed towns.
    Moved(Hours, Framed),
    /// It was typed as a modern longitude and is used as such. Among the printed towns it would stand here.
    Unmoved(Framed),
    /// No printed town is near, so its modern longitude is used.
    TooFar,
}

#[derive(Clone, Copy, Debug)]
pub struct Site {
    /// None if only a meridian was given.
    pub name: Option<&'static str>,
    /// The place of the book's own meridian.
    pub home: &'static str,
    /// Time east of the book's meridian.
    pub east: Hours,
    pub meridian_from: Authority,
    pub framing: Framing,
    pub pole: Angle,
    pub pole_from: Authority,
    /// Degrees east of Greenwich, as well as they are known.
    pub longitude: f64,
}

/// `0h56m W`, or `0h0m` for no difference.
fn offset(east: Hours) -> String {
    let seconds = (east.abs().round(SECONDS) * 3600).floor();
    let rest = if seconds % 60 == 0 { String::new() } else { format!("{}s", seconds % 60) };
    let side = [" W", "", " E"][(east.fourths().signum() + 1) as usize];
    format!("{}h{}m{rest}{side}", seconds / 3600, seconds / 60 % 60)
}

/// `17m W`
fn shift(east: Hours) -> String {
    offset(east.round(MINUTES)).trim_start_matches("0h").to_owned()
}

impl Site {
    pub fn offset(&self) -> String {
        offset(self.east)
    }

    /// How the meridian was come by, in a few words; none if there is nothing to add to its mark.
    pub fn framing_in_brief(&self) -> Option<String> {
        match self.framing {
            Framing::None => None,
            Framing::Moved(by, _) => Some(format!("moved {} from modern", shift(by))),
            Framing::Unmoved(framed) => Some(format!("in the book's frame {}", offset(framed.east))),
            Framing::TooFar => Some("no printed town is near".into()),
        }
    }

    /// The same in a sentence.
    pub fn framing_in_full(&self) -> Option<String> {
        Some(match self.framing {
            Framing::None => return None,
            Framing::Moved(by, framed) => format!(
                "The meridian is moved {} of its modern longitude, to stand with {} in the book's stretched frame.",
                shift(by),
                list(framed.neighbours(), "and")
            ),
            Framing::Unmoved(framed) => format!(
                "The longitude typed is taken as it is. Beside {}, the book's stretched frame would have {}.",
                list(framed.neighbours(), "and"),
                offset(framed.east)
            ),
            Framing::TooFar => {
                "No town of the book's is near, so the meridian is the modern difference of longitude.".into()
            }
        })
    }

    /// `49;18 N`.
    pub fn latitude(&self) -> String {
        let places = if self.pole.round(1) == self.pole { 1 } else { SECONDS };
        let degrees = Value::new(self.pole.abs(), Unit::Angle, places).write(Notation::Sexagesimal);
        format!("{degrees} {}", if self.pole.is_negative() { 'S' } else { 'N' })
    }

    /// The whole site in a line, with the authority for each figure.
    pub fn describe(&self) -> String {
        let name = self.name.map(|name| format!("{name}: ")).unwrap_or_default();
        let meridian = if self.east == Hours::ZERO
            && self.meridian_from != Authority::Given
            && self.name.is_none_or(|name| name == self.home)
        {
            format!("the meridian of {}", self.home)
        } else {
            format!("{} of {} ({})", self.offset(), self.home, self.meridian_from.id())
        };
        format!("{name}{meridian}, pole {} ({})", self.latitude(), self.pole_from.id())
    }
}

/// A meridian as it was typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meridian {
    EastOfBook(Hours),
    EastOfGreenwich(Angle),
}

/// Takes off a final letter of the compass, and says whether it was the `negative` one.
fn side(text: &str, positive: char, negative: char) -> (&str, Option<bool>) {
    let without = |letter: char| text.strip_suffix([letter, letter.to_ascii_lowercase()]).map(str::trim);
    match (without(positive), without(negative)) {
        (Some(rest), _) => (rest, Some(false)),
        (_, Some(rest)) => (rest, Some(true)),
        _ => (text, None),
    }
}

/// A signed figure of at most `limit`, either way.
fn bounded<K: Kind>(text: &str, negative: Option<bool>, limit: i64, beyond: &str) -> Result<Measure<K>, String> {
    let number = text.parse::<Sexagesimal>().map_err(|error| error.to_string())?;
    if negative.is_some() && text.starts_with('-') {
        return Err("it has both a minus sign and a side of the compass; keep one".into());
    }
    let figure = Measure::from_exact(number).filter(|figure| figure.abs() <= Measure::whole(limit));
    figure
        .map(|figure| figure.negated_if(negative == Some(true)))
        .ok_or_else(|| format!("{} is beyond {beyond}", quoted(text)))
}

/// Reads a time east of the book's meridian (`-0:56`, `0h56m W`) or a longitude from Greenwich (`12.57E`).
impl FromStr for Meridian {
    type Err = String;

    fn from_str(typed: &str) -> Result<Self, String> {
        const FORMS: &str = "give a time east of the book's meridian (-0:56) or a longitude from Greenwich (12.57E)";
        let text = plain(typed);
        let (text, west) = side(&text, 'E', 'W');
        if text.contains([':', 'h', 'm']) || text == "0" && west.is_none() {
            let hours = if text.contains([':', 'h']) || text == "0" { "" } else { "0h" };
            let (sign, unsigned) = text.strip_prefix('-').map_or(("", text), |rest| ("-", rest));
            let places = format!("{sign}{hours}{}", unsigned.trim_start_matches('+').trim_end_matches(['h', 'm', 's']));
            let places = places.replacen([':', 'h'], ";", 1).replace([':', 'm'], ",");
            if places.parse::<Sexagesimal>().is_err() {
                return Err(format!("{} is not a time in hours, minutes and seconds; {FORMS}", quoted(typed)));
            }
            return bounded(&places, west, 24, "24 hours").map(|hours: Hours| Self::EastOfBook(hours.round(SECONDS)));
        }
        if west.is_none() {
            return Err(format!("{} is neither a time nor a longitude; {FORMS}", quoted(typed)));
        }
        bounded(text, west, 180, "180°").map(Self::EastOfGreenwich)
    }
}

/// Reads a latitude: `54;17`, `-33.9` or `33°54′ S`.
pub fn parse_pole(typed: &str) -> Result<Angle, String> {
    let text = plain(typed);
    let (text, south) = side(&text, 'N', 'S');
    bounded(text, south, 90, "90°; a pole lies between 90 S and 90 N")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_meridian_is_a_time_from_the_books_or_a_longitude_from_greenwich() {
        for text in ["-0:56", "−0:56:00", "0h56m W", "56m w", "-56m", "-0h56"] {
            assert_eq!(text.parse(), Ok(Meridian::EastOfBook(Hours::minutes(-56))), "{text}");
        }
        assert_eq!("12.57E".parse(), Ok(Meridian::EastOfGreenwich(Angle::literal("12;34,12"))));
        assert_eq!("9°8′ W".parse(), Ok(Meridian::EastOfGreenwich(Angle::literal("-9;8"))));
    }

    #[test]
    fn a_doubtful_meridian_or_pole_is_refused() {
        for (text, cause) in [("12.57", "neither"), ("181E", "beyond 180"), ("0:60", "not a time"), ("-3W", "keep one")]
        {
            assert!(text.parse::<Meridian>().unwrap_err().contains(cause), "{text}");
        }
        assert!(parse_pole("90;0,1").unwrap_err().contains("beyond 90°"));
        assert_eq!(parse_pole("33.9 S"), Ok(Angle::literal("-33;54")));
    }
}
