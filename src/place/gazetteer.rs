//! A place, and those that the books name.

use std::{borrow::Cow, sync::LazyLock};

use super::Meridian;
use crate::{
    sexagesimal::Angle,
    text::{fold, records},
};

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub name: Cow<'static, str>,
    pub(super) other_names: &'static str,
    /// Its ISO code. Empty for the user's own place, and for one that is not identified.
    pub(super) country: &'static str,
    /// Modern latitude and longitude in degrees, where the place is certain.
    pub coordinates: Option<(f64, f64)>,
    pub(super) source: Source,
}

/// Whence a place and its figures come.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Source {
    Books,
    GeoNames,
    /// A site that is too small for GeoNames' list of towns.
    Recalled,
    Own(Meridian, Option<Angle>),
}

/// Each with its names as they are compared. They are few, and are searched before any town is loaded.
static OF_BOOKS: LazyLock<Vec<(Place, Vec<String>)>> = LazyLock::new(|| {
    let place = |[name, other_names, latitude, longitude, country]: [&'static str; 5]| {
        let coordinates = latitude.parse().ok().zip(longitude.parse().ok());
        let place = Place { name: name.into(), other_names, country, coordinates, source: Source::Books };
        let keys = place.names().map(key).collect();
        (place, keys)
    };
    records(include_str!("gazetteer.tsv")).map(place).collect()
});

/// Latin does not tell u from v nor i from j, German may write an umlaut as e, older Danish has kjø for kø, and
/// saints are abbreviated.
pub(super) fn key(name: &str) -> String {
    let folded = fold(name);
    let words = folded.split(' ').map(|word| if matches!(word, "saint" | "sankt" | "sint") { "st" } else { word });
    let name = words.collect::<Vec<_>>().join(" ");
    name.replace('v', "u")
        .replace('j', "i")
        .replace("oe", "o")
        .replace("ue", "u")
        .replace("ae", "a")
        .replace("kio", "ko")
}

/// The names in a cell of the data.
pub(super) fn listed(names: &'static str) -> impl Iterator<Item = &'static str> {
    names.split(", ").filter(|name| !name.is_empty())
}

impl Place {
    pub(super) fn of_books() -> impl Iterator<Item = &'static Self> {
        OF_BOOKS.iter().map(|(place, _)| place)
    }

    /// The books' place with this key, or the only one with a name whose first words these are ("Lutetia").
    pub(super) fn in_books(wanted: &str) -> Option<&'static Self> {
        let with = |fits: &dyn Fn(&String) -> bool| -> Vec<&'static Self> {
            OF_BOOKS.iter().filter(|(_, keys)| keys.iter().any(fits)).map(|(place, _)| place).collect()
        };
        with(&|key| key == wanted).first().copied().or_else(|| {
            match with(&|key| key.strip_prefix(wanted).is_some_and(|rest| rest.starts_with(' ')))[..] {
                [place] => Some(place),
                _ => None,
            }
        })
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        [&*self.name].into_iter().chain(listed(self.other_names).map(|name| name as &str))
    }

    pub fn is_own(&self) -> bool {
        matches!(self.source, Source::Own(..))
    }

    /// `Halle, DE`, or `Halle, own`: a name that no other place has.
    pub(super) fn in_full(&self, name: &str) -> String {
        match self.country {
            _ if self.is_own() => format!("{name}, own"),
            "" => name.to_owned(),
            country => format!("{name}, {country}"),
        }
    }
}
