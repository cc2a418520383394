//! The five planets.

use super::subject::{JUPITER, MARS, MERCURY, SATURN, Subject, VENUS};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Planet {
    Saturn,
    Jupiter,
    Mars,
    Venus,
    Mercury,
}

impl Planet {
    pub const ALL: [Self; 5] = [Self::Saturn, Self::Jupiter, Self::Mars, Self::Venus, Self::Mercury];

    pub const fn subject(self) -> &'static Subject {
        match self {
            Self::Saturn => &SATURN,
            Self::Jupiter => &JUPITER,
            Self::Mars => &MARS,
            Self::Venus => &VENUS,
            Self::Mercury => &MERCURY,
        }
    }

    pub const fn id(self) -> &'static str {
        self.subject().id
    }

    /// Whether it can stand opposite the Sun.
    pub const fn is_upper(self) -> bool {
        matches!(self, Self::Saturn | Self::Jupiter | Self::Mars)
    }
}

impl Subject {
    pub fn planet(&self) -> Option<Planet> {
        Planet::ALL.into_iter().find(|planet| planet.subject() == self)
    }
}

/// One thing for each planet, from Saturn down.
#[derive(Clone, Copy, Debug)]
pub struct EachPlanet<T>(pub [T; 5]);

impl<T> EachPlanet<T> {
    pub const fn of(&self, planet: Planet) -> &T {
        &self.0[planet as usize]
    }

    pub const fn all(&self) -> [&T; 5] {
        let [saturn, jupiter, mars, venus, mercury] = &self.0;
        [saturn, jupiter, mars, venus, mercury]
    }
}

/// What the macro `make` makes of each planet, its id and its name.
macro_rules! each_planet {
    ($make:ident) => {
        $crate::system::EachPlanet([
            $make!($crate::system::Planet::Saturn, "saturn", "Saturn", "Saturni"),
            $make!($crate::system::Planet::Jupiter, "jupiter", "Jupiter", "Iovis"),
            $make!($crate::system::Planet::Mars, "mars", "Mars", "Martis"),
            $make!($crate::system::Planet::Venus, "venus", "Venus", "Veneris"),
            $make!($crate::system::Planet::Mercury, "mercury", "Mercury", "Mercurii"),
        ])
    };
}
pub(crate) use each_planet;
