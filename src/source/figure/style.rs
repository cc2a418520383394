//! What a column's figures leave unsaid: the meaning of a point, and of the first place.

use serde::{Deserialize, Serialize};

/// What a point stands for in `20.21`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Point {
    #[default]
    Decimal,
    /// Two digits a place, so that `20.3` is 20;30, as a spreadsheet leaves it.
    Minutes,
    /// The same, but `20.3` is 20;3.
    Apart,
}

/// What the first place counts in `11 20 21`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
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
