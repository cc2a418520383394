//! The arcs at which two bodies are said to regard each other.

use crate::sexagesimal::Angle;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Aspect {
    #[default]
    Conjunction,
    Sextile,
    Square,
    Trine,
    Opposition,
}

impl Aspect {
    pub const ALL: [Self; 5] = [Self::Conjunction, Self::Sextile, Self::Square, Self::Trine, Self::Opposition];

    pub const fn id(self) -> &'static str {
        ["conjunction", "sextile", "square", "trine", "opposition"][self as usize]
    }

    pub fn arc(self) -> Angle {
        Angle::whole([0, 60, 90, 120, 180][self as usize])
    }

    /// Its arc, on the side of one body on which another is so far `ahead` of it.
    pub fn towards(self, ahead: Angle) -> Angle {
        self.arc().negated_if(self != Self::Opposition && ahead.centred().is_negative())
    }

    /// How far a body that is so far `ahead` is past the aspect. It changes its sign there, and nowhere leaps but by 360.
    pub fn past(self, ahead: Angle) -> Angle {
        match self {
            Self::Conjunction | Self::Opposition => (ahead - self.arc()).centred(),
            _ => ahead.centred().abs() - self.arc(),
        }
    }
}
