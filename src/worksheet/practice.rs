//! How the tables are worked: by which method, on whose constants and copies, and with whose habits.

use super::Method;
use crate::table::{Constants, Manner, Witnesses};

/// What is done about the equation of days.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Equating {
    #[default]
    Used,
    LeftOut,
    MoonAlone,
}

/// Where an author's way of computing is not the book's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Habits {
    /// The places to which he carries an arc.
    pub carries: Option<u8>,
    /// Whether he cuts off what is beyond the last place, and does not round.
    pub cuts: bool,
    pub takes_nearest_row: bool,
    pub equating: Equating,
}

impl Habits {
    pub const NONE: Self = Self { carries: None, cuts: false, takes_nearest_row: false, equating: Equating::Used };

    pub fn manner(self) -> Manner {
        Manner { places: self.carries, cuts: self.cuts, takes_nearest: self.takes_nearest_row }
    }

    /// What every result must say of them.
    pub fn caveats(self) -> impl Iterator<Item = &'static str> {
        let habits = [
            (self.carries == Some(1), "By habit, arcs are carried to minutes."),
            (self.carries == Some(2), "By habit, arcs are carried to seconds."),
            (self.carries == Some(3), "By habit, arcs are carried to thirds."),
            (self.cuts, "By habit, figures are cut off and not rounded."),
            (self.takes_nearest_row, "By habit, the nearest row is taken, with no proportional part."),
            (self.equating == Equating::LeftOut, "By habit, the equation of days is left out."),
            (self.equating == Equating::MoonAlone, "By habit, the equation of days is used for the Moon alone."),
        ];
        habits.into_iter().filter_map(|(holds, caveat)| holds.then_some(caveat))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Practice {
    pub method: Method,
    /// For one subject, so that the equation of days is either used or left out.
    pub habits: Habits,
    pub witnesses: Witnesses,
    pub constants: Constants,
}

impl From<Method> for Practice {
    fn from(method: Method) -> Self {
        Self { method, ..Self::default() }
    }
}
