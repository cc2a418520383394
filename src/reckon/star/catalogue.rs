//! The books' catalogues of stars, and a place in one as it is written.

use crate::{
    error::Error,
    place::{parse_latitude, with_decimal_point},
    reckon::systems::systems,
    sexagesimal::{Angle, parse_angle},
    system::System,
    text::choose,
};

/// The first system that has this one's catalogue. The books count from different points and years, but Longomontanus has
/// one catalogue for both his lunar theories, and Kepler has Tycho's.
pub(super) fn catalogue_of(system: &System) -> &str {
    let catalogue = |system: &System| {
        (
            system.book.year_of_stars,
            Vec::from_iter(system.book.stars.iter().map(|star| (&*star.name, star.longitude.0))),
        )
    };
    systems().find(|first| catalogue(first) == catalogue(system)).map_or(&system.id, |first| &first.id)
}

pub(super) fn system_named(text: &str) -> Result<&'static System, Error> {
    choose(text, &Vec::from_iter(systems()), |system| system.book.id)
}

pub(super) fn longitude(text: &str) -> Result<Angle, Error> {
    parse_angle(&with_decimal_point(text), 0, 360)
}

pub(super) fn latitude(text: &str) -> Result<Angle, Error> {
    parse_latitude(text, "a latitude")
}
