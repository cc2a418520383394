//! Reinhold's five eras (precepts 3 and 4, and his canon of their intervals).

use super::{Date, Moment};
use crate::sexagesimal::Hours;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Era {
    Olympiads,
    Nabonassar,
    Alexander,
    Caesar,
    Christ,
}

impl Era {
    pub const ALL: [Self; 5] = [Self::Olympiads, Self::Nabonassar, Self::Alexander, Self::Caesar, Self::Christ];

    /// The first three begin at noon, the Roman ones at midnight.
    pub const fn epoch(self) -> Moment {
        let (date, hour) = match self {
            // His canon puts 774 Julian years and 184½ days before Christ: a year later than chronologers do today.
            Self::Olympiads => (Date::julian(-774, 7, 1), 12),
            Self::Nabonassar => (Date::julian(-746, 2, 26), 12),
            Self::Alexander => (Date::julian(-323, 11, 12), 12),
            Self::Caesar => (Date::julian(-44, 1, 1), 0),
            Self::Christ => (Date::julian(1, 1, 1), 0),
        };
        Moment::new(date.day(), Hours::whole(hour))
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Olympiads => "Olympiads",
            Self::Nabonassar => "Nabonassar",
            Self::Alexander => "Alexander",
            Self::Caesar => "Caesar",
            Self::Christ => "Christ",
        }
    }
}
