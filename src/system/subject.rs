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
        PARALLAX: "parallax", "Parallax", "how much lower the Moon appears";
    }
    "Eclipses" {
        LUNAR_ECLIPSE: "lunar-eclipse", "Lunar eclipse", "the first on or after the date";
        SYZYGY: "syzygy", "Syzygy", "the first new or full Moon on or after the date";
    }
    "Stars" {
        PRECESSION: "precession", "Precession", "the equinox and the obliquity";
        STAR: "star", "Star", "a fixed star's place";
    }
    "Time" {
        YEAR: "year", "Year", "the length of the tropical year";
        CALENDAR: "calendar", "Calendar", "the date in every calendar and era";
    }
}
