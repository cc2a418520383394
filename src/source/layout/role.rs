//! What a column of dated figures may hold, by the names that a user gives with `--role`.

use serde::{Deserialize, Serialize};

use crate::{
    error::Error,
    source::names::{Quantity, bodies, words::Part},
    system::Subject,
    text::{fold, list, quoted},
};

/// A column that says of which date, place, body or quantity the figures beside it are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Key {
    Date,
    Year,
    Month,
    Day,
    Weekday,
    Time,
    TimeMinutes,
    TimeSeconds,
    AmPm,
    Calendar,
    Place,
    /// The town's longitude.
    Meridian,
    Body,
    Quantity,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Key(Key),
    /// The time, whatever its heading says of the count.
    TimeFromNoon,
    /// A figure, or a part of one; of this body, if the heading names one. It is a longitude unless something says otherwise.
    Number(Option<&'static Subject>, Option<Part>),
    /// The same of a latitude, a declination or an altitude.
    Across(Quantity, Option<&'static Subject>, Option<Part>),
    /// The next place of the figure to its left.
    NextPlace,
    /// North or south, of that figure.
    Side,
    Aside,
}

const KEYS: [(Key, &str); 14] = [
    (Key::Date, "date"),
    (Key::Year, "year"),
    (Key::Month, "month"),
    (Key::Day, "day"),
    (Key::Weekday, "weekday"),
    (Key::Time, "time"),
    (Key::TimeMinutes, "time-minutes"),
    (Key::TimeSeconds, "time-seconds"),
    (Key::AmPm, "am-pm"),
    (Key::Calendar, "calendar"),
    (Key::Place, "place"),
    (Key::Meridian, "meridian"),
    (Key::Body, "body"),
    (Key::Quantity, "quantity"),
];

impl Key {
    pub fn id(self) -> &'static str {
        KEYS[self as usize].1
    }
}

impl Role {
    pub const LONGITUDE: Self = Self::Number(None, None);
    pub const SIGN: Self = Self::Number(None, Some(Part::Sign));

    /// Those that a user can give.
    pub fn all() -> Vec<Self> {
        let (when, others) = KEYS.split_at(Key::TimeMinutes as usize);
        let keys = |keys: &'static [(Key, &str)]| keys.iter().map(|&(key, _)| Self::Key(key));
        let parts = Part::ALL[..5].iter().map(|&part| Self::Number(None, Some(part)));
        let bodies = bodies::all().map(|body| Self::Number(Some(body), None));
        let across = [Quantity::Latitude, Quantity::Declination, Quantity::Altitude]
            .map(|quantity| Self::Across(quantity, None, None));
        let all = keys(when).chain([Self::TimeFromNoon]).chain(keys(others)).chain([Self::LONGITUDE]).chain(parts);
        all.chain([Self::NextPlace]).chain(bodies).chain(across).chain([Self::Side, Self::Aside]).collect()
    }

    pub fn id(self) -> &'static str {
        match self {
            Self::Key(key) => key.id(),
            Self::TimeFromNoon => "time-from-noon",
            Self::Number(_, Some(part)) => part.id(),
            Self::Number(Some(body), None) => body.id,
            Self::Number(None, None) => "longitude",
            Self::Across(quantity, ..) => quantity.id(),
            Self::NextPlace => "next-place",
            Self::Side => "side",
            Self::Aside => "aside",
        }
    }

    pub fn named(typed: &str) -> Result<Self, Error> {
        let typed = match fold(typed).as_str() {
            "hour" | "hours" => "time",
            "ignore" | "none" | "skip" => "aside",
            _ => typed,
        };
        Self::all().into_iter().find(|role| fold(role.id()) == fold(typed)).ok_or_else(|| {
            let roles = list(Self::all().iter().map(|role| role.id()), "or");
            error!(UnknownName, "--role: {} is no role; choose {roles}", quoted(typed))
        })
    }

    pub fn key(self) -> Option<Key> {
        match self {
            Self::Key(key) => Some(key),
            Self::TimeFromNoon => Some(Key::Time),
            _ => None,
        }
    }

    pub fn is_figure(self) -> bool {
        matches!(self, Self::Number(..) | Self::Across(..) | Self::NextPlace)
    }
}
