//! Every place that a book names, by its Latin, English and local names.

use std::sync::LazyLock;

use super::records;
use crate::text::{completions, fold, list, quoted, suggest};

#[derive(Debug)]
pub struct Place {
    pub name: &'static str,
    other_names: &'static str,
    /// Modern latitude and longitude in degrees, where the place is certain.
    pub coordinates: Option<(f64, f64)>,
    /// Every name, as it is compared.
    keys: Vec<String>,
}

static GAZETTEER: LazyLock<Vec<Place>> = LazyLock::new(|| {
    let place = |[name, other_names, latitude, longitude, _]: [&'static str; 5]| {
        let coordinates = latitude.parse().ok().zip(longitude.parse().ok());
        let mut place = Place { name, other_names, coordinates, keys: Vec::new() };
        place.keys = place.names().map(key).collect();
        place
    };
    records(include_str!("gazetteer.tsv")).map(place).collect()
});

/// Latin does not tell u from v nor i from j, and German may write an umlaut as e.
fn key(name: &str) -> String {
    fold(name).replace('v', "u").replace('j', "i").replace("oe", "o").replace("ue", "u").replace("ae", "a")
}

impl Place {
    pub fn all() -> &'static [Self] {
        &GAZETTEER
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        [self.name].into_iter().chain(self.other_names.split(", ").filter(|name| !name.is_empty()))
    }

    /// The place with this name, or with a name whose first words these are ("Lutetia").
    pub fn named(typed: &str) -> Result<&'static Self, String> {
        let wanted = key(typed);
        if let Some(place) = Self::all().iter().find(|place| place.keys.contains(&wanted)) {
            return Ok(place);
        }
        let begins = |key: &String| key.strip_prefix(&wanted).is_some_and(|rest| rest.starts_with(' '));
        let mut near: Vec<&Self> = Self::all().iter().filter(|place| place.keys.iter().any(begins)).collect();
        if let [place] = near[..] {
            return Ok(place);
        }
        near.truncate(3);
        let mut names: Vec<&str> = near.iter().map(|place| place.name).collect();
        if names.is_empty() {
            names = suggest(typed, Self::all().iter().flat_map(Self::names));
        }
        let hint =
            if names.is_empty() { String::new() } else { format!("did you mean {}? If not, ", list(names, "or")) };
        Err(format!("{} is not in the gazetteer; {hint}give its meridian and pole instead", quoted(typed)))
    }
}

/// The names that complete what was typed, a place once, each with the place's usual name.
pub fn places_like(typed: &str) -> Vec<(&'static str, &'static Place)> {
    let mut found: Vec<(&str, &Place)> = Vec::new();
    for name in completions(typed, Place::all().iter().flat_map(Place::names)) {
        let place = Place::all().iter().find(|place| place.names().any(|own| own == name));
        found.extend(
            place.filter(|place| found.iter().all(|(_, seen)| seen.name != place.name)).map(|place| (name, place)),
        );
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_place_is_found_by_any_name_in_any_case_and_without_accents() {
        for typed in ["Königsberg", "KONIGSBERG", "koenigsberg", "Regiomontum", "mons regius"] {
            assert_eq!(Place::named(typed).unwrap().name, "Königsberg", "{typed}");
        }
        assert_eq!(Place::named("Cracouia").unwrap().name, "Kraków");
        assert_eq!(Place::named("kobenhavn").unwrap().name, "Copenhagen");
    }

    #[test]
    fn every_name_leads_to_its_own_place() {
        for place in Place::all() {
            for name in place.names() {
                assert_eq!(Place::named(name).unwrap().name, place.name);
            }
        }
    }

    #[test]
    fn a_miss_comes_with_suggestions() {
        assert!(Place::named("Ansbah").unwrap_err().contains("did you mean Ansbach"));
        assert!(Place::named("Frankfurt").unwrap_err().contains("Frankfurt am Main or Frankfurt an der Oder"));
    }
}
