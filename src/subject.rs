//! The things that can be calculated.

#[derive(Debug)]
pub struct Subject {
    pub id: &'static str,
    pub name: &'static str,
    pub group: &'static str,
    pub summary: &'static str,
}

macro_rules! subjects {
    ($($group:literal { $($constant:ident: $id:literal, $name:literal, $summary:literal;)* })*) => {
        $($(pub const $constant: Subject = Subject { id: $id, name: $name, group: $group, summary: $summary };)*)*

        /// Every subject, in its group.
        pub const ALL: &[&Subject] = &[$($(&$constant),*),*];
    };
}

subjects! {
    "Sun and Moon" {
        SUN: "sun", "Sun", "its place, apogee and equation of days";
        MOON: "moon", "Moon", "its longitude, node and latitude";
        NODE: "node", "Node", "the Moon's ascending node, and its regress";
        PARALLAX: "parallax", "Parallax", "how far the Moon appears from where it is";
        POSITIONS: "positions", "Positions", "every body at one moment, as an almanac lists them";
        HOUSES: "houses", "Houses", "the figure of the heavens: ascendant, midheaven and cusps; sunrise and sunset";
    }
    "The horizon" {
        HORIZON: "horizon", "Horizon", "a body's declination, altitude, rising and setting; the hour from an altitude";
    }
    "Eclipses" {
        LUNAR_ECLIPSE: "lunar-eclipse", "Lunar eclipse", "the first on or after the date";
        SOLAR_ECLIPSE: "solar-eclipse", "Solar eclipse", "the first at the place, on or after the date";
        TRANSIT: "transit", "Transit", "when Mercury or Venus next crosses the Sun";
        OCCULTATION: "occultation", "Occultation", "when the Moon next covers a star or a planet, at the place";
        SYZYGY: "syzygy", "Syzygy", "the first new or full Moon on or after the date";
        NODE_PASSAGE: "node-passage", "Node passage", "when the Moon next crosses the ecliptic";
    }
    "Planets" {
        SATURN: "saturn", "Saturn", "its place, motion and visibility";
        JUPITER: "jupiter", "Jupiter", "its place, motion and visibility";
        MARS: "mars", "Mars", "its place, motion and visibility";
        VENUS: "venus", "Venus", "its place, motion and visibility";
        MERCURY: "mercury", "Mercury", "its place, motion and visibility";
        STATION: "station", "Station", "when a planet next turns back or forward";
        HELIACAL: "heliacal", "Heliacal phase", "when a planet next leaves or enters the Sun's rays";
        CONJUNCTION: "conjunction", "Conjunction", "when two bodies, or a body and a star, next meet or come to an aspect";
        MEAN_CONJUNCTION: "mean-conjunction", "Mean conjunction", "the same by mean motions, and its period";
    }
    "Stars" {
        PRECESSION: "precession", "Precession", "the equinox and the obliquity";
        STAR: "star", "Star", "a fixed star's place";
    }
    "The year" {
        EQUINOX: "equinox", "Equinox", "the first on or after the date";
        SOLSTICE: "solstice", "Solstice", "the first on or after the date";
        RETURN: "return", "Return", "when the Sun, or another body, comes back to a given place";
        YEAR: "year", "Year", "the length of the sidereal and the tropical year";
        CALENDAR: "calendar", "Calendar", "the date in every calendar and era";
    }
}

impl Subject {
    /// Whether it is worked by the Moon's tables.
    pub fn is_lunar(&self) -> bool {
        [&MOON, &NODE, &PARALLAX, &SYZYGY, &LUNAR_ECLIPSE, &SOLAR_ECLIPSE].contains(&self)
    }

    /// Whether it is a search that only a planet's own tables can make.
    pub fn follows_a_planet(&self) -> bool {
        [&STATION, &HELIACAL].contains(&self)
    }
}

/// Those whose compared figures depend on the pole.
pub const WITH_A_POLE: [&Subject; 6] = [&SOLAR_ECLIPSE, &HOUSES, &HORIZON, &PARALLAX, &TRANSIT, &OCCULTATION];
pub const PLANETS: [&Subject; 5] = [&SATURN, &JUPITER, &MARS, &VENUS, &MERCURY];
pub const BODIES: [&Subject; 7] = [&SUN, &MOON, &SATURN, &JUPITER, &MARS, &VENUS, &MERCURY];
pub const BODIES_AND_NODE: [&Subject; 8] = [&SUN, &MOON, &SATURN, &JUPITER, &MARS, &VENUS, &MERCURY, &NODE];

impl Subject {
    pub fn is_eclipse(&self) -> bool {
        [&LUNAR_ECLIPSE, &SOLAR_ECLIPSE].contains(&self)
    }

    pub fn is_covering(&self) -> bool {
        [&TRANSIT, &OCCULTATION].contains(&self)
    }

    /// Whether its result is the time of an event, which is sought from the date.
    pub fn is_search(&self) -> bool {
        let of_moon = [&LUNAR_ECLIPSE, &SOLAR_ECLIPSE, &SYZYGY, &NODE_PASSAGE];
        of_moon.contains(&self)
            || self.is_covering()
            || [&STATION, &HELIACAL, &CONJUNCTION, &MEAN_CONJUNCTION, &EQUINOX, &SOLSTICE, &RETURN].contains(&self)
    }
}

impl PartialEq for Subject {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}
