//! The five ways of writing an angle.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use super::Sexagesimal;

pub const SIGNS: [&str; 12] = [
    "Aries",
    "Taurus",
    "Gemini",
    "Cancer",
    "Leo",
    "Virgo",
    "Libra",
    "Scorpio",
    "Sagittarius",
    "Capricorn",
    "Aquarius",
    "Pisces",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Notation {
    /// `64;51,33`
    #[default]
    Sexagesimal,
    /// `1,4;51,33`, as Reinhold writes.
    Sexagenes,
    /// `2s 4°51′33″`, as Tycho writes.
    Signs,
    /// `Gemini 4;51,33`
    Zodiac,
    /// `64.85917`
    Decimal,
}

impl Notation {
    pub const ALL: [Self; 5] = [Self::Sexagesimal, Self::Sexagenes, Self::Signs, Self::Zodiac, Self::Decimal];

    pub fn id(self) -> &'static str {
        match self {
            Self::Sexagesimal => "sexagesimal",
            Self::Sexagenes => "sexagenes",
            Self::Signs => "signs",
            Self::Zodiac => "zodiac",
            Self::Decimal => "decimal",
        }
    }

    /// A number that is no angle. Signs do not apply to it.
    pub(super) fn number(self, number: Sexagesimal, places: u8) -> String {
        let places = usize::from(places);
        match self {
            Self::Sexagenes => format!("{number:#.places$}"),
            Self::Decimal => {
                // Enough decimals to tell apart two neighbours in the last sexagesimal place.
                let decimals = if places == 0 { 0 } else { 2 * places + 1 };
                format!("{:.decimals$}", number.to_f64())
            }
            _ => format!("{number:.places$}"),
        }
    }

    /// An angle that is not counted round the circle, already rounded to `places`.
    pub(super) fn angle(self, angle: Sexagesimal, places: u8) -> String {
        if self != Self::Signs {
            return self.number(angle, places);
        }
        let (degrees, fraction) = angle.digits(places);
        let mut text = format!("{}{degrees}°", if angle.is_negative() { "-" } else { "" });
        for (digit, mark) in fraction.zip(['′', '″', '‴', '⁗']) {
            let _ = write!(text, "{digit}{mark}");
        }
        text
    }

    /// An arc from 0 up to 360, already rounded to `places`. Only a `longitude` has a place in the zodiac.
    pub(super) fn arc(self, arc: Sexagesimal, places: u8, longitude: bool) -> String {
        let sign = (arc.digits(0).0 / 30 % 12) as usize;
        let within = arc.modulo(30.into()).unwrap_or(arc);
        match self {
            Self::Signs => format!("{sign}s {}", self.angle(within, places)),
            Self::Zodiac if longitude => format!("{} {}", SIGNS[sign], self.angle(within, places)),
            _ => self.angle(arc, places),
        }
    }
}
