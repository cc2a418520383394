//! The towns from GeoNames, and the index of every bundled name. Neither is loaded until it is wanted.

use std::sync::LazyLock;

use super::{
    Place,
    gazetteer::{Source, key, listed},
};
use crate::text::{fold, records};

const TSV: &str = include_str!("towns.tsv");

/// What a name rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Warrant {
    Usual,
    Attested,
    Recalled,
    /// One of GeoNames' own that ends as Latin or German names do. It yields to a name that was chosen.
    Spelling,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Name<'a> {
    pub text: &'a str,
    pub key: &'a str,
    pub place: &'a Place,
    pub warrant: Warrant,
}

/// A name after its key.
type Keyed = (String, Name<'static>);

fn keyed(text: &'static str, place: &'static Place, warrant: Warrant) -> Keyed {
    (key(text), Name { text, key: "", place, warrant: if text == place.name { Warrant::Usual } else { warrant } })
}

static TOWNS: LazyLock<Vec<Place>> = LazyLock::new(|| {
    let town = |[name, other_names, latitude, longitude, country, _, _, id]: [&'static str; 8]| {
        let coordinates = Some((latitude.parse().ok()?, longitude.parse().ok()?));
        let source = if id.is_empty() { Source::Recalled } else { Source::GeoNames };
        Some(Place { name: name.into(), other_names, country, coordinates, source })
    };
    records(TSV).filter_map(town).collect()
});

/// In the order of their keys.
static KEYED: LazyLock<Vec<Keyed>> = LazyLock::new(|| {
    let own_names = |place: &'static Place| place.names().map(move |text| keyed(text, place, Warrant::Attested));
    let mut names: Vec<Keyed> = Place::of_books().chain(TOWNS.iter()).flat_map(own_names).collect();
    let mut towns = TOWNS.iter();
    for [name, attested, latitude, _, _, recalled, spellings] in records(TSV) {
        let (place, attested) = match latitude {
            "" => (Place::of_books().find(|place| place.name == name), attested),
            _ => (towns.next(), ""),
        };
        let Some(place) = place else { continue };
        for (cell, warrant) in
            [(attested, Warrant::Attested), (recalled, Warrant::Recalled), (spellings, Warrant::Spelling)]
        {
            names.extend(listed(cell).map(|text| keyed(text, place, warrant)));
        }
    }
    names.sort_by(|one, other| one.0.cmp(&other.0));
    names.dedup_by(|later, first| later.0 == first.0 && later.1.place == first.1.place);
    names
});

fn from<'a>(first: usize) -> impl Iterator<Item = Name<'a>> {
    KEYED[first..].iter().map(|(key, name)| Name { key, ..*name })
}

pub(super) fn names<'a>() -> impl Iterator<Item = Name<'a>> {
    from(0)
}

/// The names that have this key, and then those whose first words it is.
pub(super) fn beginning<'a>(wanted: &str) -> impl Iterator<Item = Name<'a>> {
    let begins =
        move |name: &Name| name.key.strip_prefix(wanted).is_some_and(|rest| rest.is_empty() || rest.starts_with(' '));
    from(KEYED.partition_point(|(key, _)| key.as_str() < wanted)).take_while(begins)
}

/// The code of the country with this code or name.
pub(super) fn country(typed: &str) -> Option<&'static str> {
    static COUNTRIES: LazyLock<Vec<(String, &str)>> = LazyLock::new(|| {
        let names = |[code, names]: [&'static str; 2]| listed(names).chain([code]).map(move |name| (fold(name), code));
        records(include_str!("countries.tsv")).flat_map(names).collect()
    });
    let typed = fold(typed);
    COUNTRIES.iter().find(|(name, _)| *name == typed).map(|&(_, code)| code)
}

#[cfg(test)]
mod tests {
    use super::*;

    // The figures of docs/places.md.
    #[test]
    fn every_row_is_a_town_or_adds_to_a_place_of_the_books() {
        let of_books =
            |[name, _, latitude]: &[&str; 3]| latitude.is_empty() && Place::of_books().any(|own| own.name == *name);
        assert_eq!(records(TSV).filter(|row| !of_books(row)).count(), TOWNS.len());
        let recalled = TOWNS.iter().filter(|town| town.source == Source::Recalled).count();
        assert_eq!((Place::of_books().count(), TOWNS.len() - recalled, recalled), (103, 1511, 21));
        assert!(TOWNS.iter().all(|town| country(town.country) == Some(town.country)));
    }
}
