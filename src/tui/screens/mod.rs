//! The screens. Each is a component: it holds its own state, takes its own keys and draws itself.

mod compare;
mod eclipses;
mod ephemeris;
mod examples;
mod practice;
mod reckon;
mod sessions;
mod source;
mod survey;
mod tables;

pub use sessions::open_listed;

use super::{component::ScreenComponent, keys::Action};
use crate::system::Field;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Screen {
    #[default]
    Reckon = 1,
    Tables,
    Eclipses,
    Compare,
    Examples,
    Sessions,
    Ephemeris,
    Source,
}

impl Screen {
    pub const ALL: [Self; 8] = [
        Self::Reckon,
        Self::Tables,
        Self::Eclipses,
        Self::Compare,
        Self::Examples,
        Self::Sessions,
        Self::Ephemeris,
        Self::Source,
    ];

    pub fn name(self) -> &'static str {
        ["Reckon", "Tables", "Eclipses", "Compare", "Examples", "Sessions", "Ephemeris", "Source"][self as usize - 1]
    }

    /// Whether its date, place and book are its own to change, and no calculation's.
    pub fn browses(self) -> bool {
        matches!(self, Self::Eclipses | Self::Compare | Self::Ephemeris)
    }

    /// Whether it could show an exercise's figures.
    pub fn tells(self) -> bool {
        !matches!(self, Self::Reckon | Self::Sessions)
    }

    /// Whether a change in this field of the calculation can be seen on it.
    pub fn shows(self, field: Field) -> bool {
        match self {
            Self::Reckon | Self::Compare => true,
            Self::Eclipses | Self::Ephemeris => field != Field::Subject,
            Self::Tables | Self::Examples | Self::Sessions | Self::Source => false,
        }
    }

    /// Whether it has a use for a key of every screen. If not, the key is Reckon's.
    pub fn takes(self, action: Action) -> bool {
        match action {
            Action::Edit(Field::System) if self == Self::Tables => true,
            Action::Edit(field) => self.shows(field),
            Action::Cite => {
                matches!(self, Self::Reckon | Self::Tables | Self::Compare | Self::Ephemeris | Self::Source)
            }
            _ => true,
        }
    }
}

#[derive(Default)]
pub struct Screens {
    pub in_sight: Screen,
    /// Whether an exercise stands in the place of Reckon.
    pub is_practising: bool,
    practice: practice::Practice,
    reckon: reckon::Reckon,
    pub tables: tables::Tables,
    pub eclipses: eclipses::Eclipses,
    pub compare: compare::Compare,
    pub examples: examples::Examples,
    pub sessions: sessions::Sessions,
    pub ephemeris: ephemeris::Places,
    pub source: source::SourceScreen,
}

impl Screens {
    pub fn shown(&self) -> &dyn ScreenComponent {
        match self.in_sight {
            Screen::Reckon if self.is_practising => &self.practice,
            Screen::Reckon => &self.reckon,
            Screen::Tables => &self.tables,
            Screen::Eclipses => &self.eclipses,
            Screen::Compare => &self.compare,
            Screen::Examples => &self.examples,
            Screen::Sessions => &self.sessions,
            Screen::Ephemeris => &self.ephemeris,
            Screen::Source => &self.source,
        }
    }

    pub fn shown_mut(&mut self) -> &mut dyn ScreenComponent {
        match self.in_sight {
            Screen::Reckon if self.is_practising => &mut self.practice,
            Screen::Reckon => &mut self.reckon,
            Screen::Tables => &mut self.tables,
            Screen::Eclipses => &mut self.eclipses,
            Screen::Compare => &mut self.compare,
            Screen::Examples => &mut self.examples,
            Screen::Sessions => &mut self.sessions,
            Screen::Ephemeris => &mut self.ephemeris,
            Screen::Source => &mut self.source,
        }
    }

    /// For another session. The two lists are no part of any.
    pub fn begin_anew(&mut self) {
        let (examples, sessions) = (std::mem::take(&mut self.examples), std::mem::take(&mut self.sessions));
        *self = Self { examples, sessions, ..Self::default() };
    }
}
