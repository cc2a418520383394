//! Which place a name means, and what must be said of that.
//!
//! The books' places come first, then the user's own, then the towns. Among the towns a shared name is asked about.

use super::{
    Place,
    gazetteer::{Source, key},
    kept, own,
    towns::{self, Name, Standing},
};
use crate::{
    error::Error,
    text::{fold, list, plain, printable, quoted, suggest},
};

/// What may follow a town's name to tell where it lies, as in Weil der Stadt; in the form of keys.
const LINKS: &str = "am an der im in ob bei unter ad de del della di du des en la le les sur upon on nad op";
/// No message lists more towns.
const MOST_LISTED: usize = 8;

/// Why a name gives no place.
enum Miss {
    Unknown,
    Shared(Vec<&'static Name>),
    /// The user's file, which might have had it, cannot be read.
    Damaged(Error),
}

/// Parts `Halle, DE` or `Halle (Germany)` into a name and what qualifies it.
fn qualified(typed: &str) -> Option<(&str, &str)> {
    typed.trim().trim_end_matches(')').rsplit_once([',', '('])
}

/// One name for each place.
fn distinct(names: impl Iterator<Item = &'static Name>) -> Vec<&'static Name> {
    let mut found: Vec<&Name> = Vec::new();
    for name in names {
        if found.iter().all(|seen| seen.place != name.place) {
            found.push(name);
        }
    }
    found
}

/// The bundled name with this key, in `country` if one is given.
fn among_towns(wanted: &str, country: Option<&str>) -> Result<&'static Name, Miss> {
    let near = || towns::beginning(wanted).filter(|name| country.is_none_or(|code| name.place.country == code));
    let mut found = distinct(near().filter(|name| name.key == wanted && name.standing != Standing::Spelling));
    if found.is_empty() {
        let is_linked = |name: &&Name| match name.key[wanted.len()..].split(' ').nth(1) {
            Some(word) => name.standing != Standing::Spelling && LINKS.split(' ').any(|link| link == word),
            None => true,
        };
        found = distinct(near().filter(is_linked));
    }
    match found[..] {
        [] => Err(Miss::Unknown),
        [name] => Ok(name),
        _ => Err(Miss::Shared(found)),
    }
}

/// `Frankfurt a. M.`, `Freiburg i. Br.`: the one town whose last word begins so.
fn abbreviated(typed: &str) -> Result<&'static Name, Miss> {
    let wanted = key(typed);
    let words: Vec<&str> = wanted.split(' ').collect();
    let is_link = |word: &&str| word.len() == 1 || LINKS.split(' ').any(|link| link == *word);
    let (Some((last, rest)), true) = (words.split_last(), typed.contains(['.', '/'])) else {
        return Err(Miss::Unknown);
    };
    let town = rest.iter().copied().take_while(|word| !is_link(word)).collect::<Vec<_>>().join(" ") + " ";
    let ends_so = |name: &&Name| name.key.rsplit(' ').next().is_some_and(|own| own.starts_with(last));
    if last.len() > 3 || town == "st " {
        return Err(Miss::Unknown);
    }
    match distinct(towns::beginning(town.trim_end()).filter(|name| name.key.starts_with(&town)).filter(ends_so))[..] {
        [name] => Ok(name),
        _ => Err(Miss::Unknown),
    }
}

/// The place, and the standing of the name by which it was found.
fn find(typed: &str) -> Result<(&'static Place, Standing), Miss> {
    let wanted = key(typed);
    if let Some(place) = Place::in_books(&wanted) {
        return Ok((place, Standing::Attested));
    }
    let own =
        |key: &str| own::find(key).map(|place| place.map(|place| (place, Standing::Usual))).map_err(Miss::Damaged);
    if let Some(found) = own(&wanted)? {
        return Ok(found);
    }
    let found = match (among_towns(&wanted, None), qualified(typed)) {
        (Err(Miss::Unknown), Some((name, qualifier))) if fold(qualifier) == "own" => {
            return own(&key(name))?.ok_or(Miss::Unknown);
        }
        (Err(Miss::Unknown), Some((name, qualifier))) => {
            towns::country(qualifier).map_or_else(|| abbreviated(typed), |code| among_towns(&key(name), Some(code)))
        }
        (Err(Miss::Unknown), None) => abbreviated(typed),
        (found, _) => found,
    };
    found.map(|name| (name.place, name.standing))
}

fn unknown(typed: &str) -> Error {
    let bare = qualified(typed).map_or(typed, |(name, _)| name);
    let mut likely: Vec<String> =
        distinct(towns::beginning(&key(bare))).iter().take(3).map(|name| quoted(name.place.label())).collect();
    if likely.is_empty() {
        let names = || own::names().iter().chain(towns::names()).filter(|name| name.standing != Standing::Spelling);
        let alike = suggest(bare, names().map(|name| name.text));
        let alike = distinct(alike.into_iter().filter_map(|text| names().find(|name| name.text == text)));
        likely = alike.iter().map(|name| name.text.to_owned()).collect();
    }
    let hint = if likely.is_empty() { String::new() } else { format!("did you mean {}? If not, ", list(likely, "or")) };
    error!(UnknownName, "{} is not in the gazetteer; {hint}give its meridian and pole as well", quoted(typed))
}

impl Miss {
    fn message(self, typed: &str) -> Error {
        match self {
            Self::Unknown => unknown(typed),
            Self::Shared(names) => {
                let choices = names.iter().take(MOST_LISTED).map(|name| quoted(name.place.label()));
                error!(
                    UnknownName,
                    "{} is the name of more than one town; choose {}",
                    quoted(typed),
                    list(choices, "or")
                )
            }
            Self::Damaged(fault) => fault,
        }
    }
}

impl Place {
    /// The place with this name. A country may follow the name: `Halle, BE`.
    pub fn named(typed: &str) -> Result<&'static Self, Error> {
        find(typed).map(|(place, _)| place).map_err(|miss| miss.message(typed))
    }

    /// The same, where the reason for a miss is not wanted.
    pub fn known(typed: &str) -> Option<&'static Self> {
        find(typed).ok().map(|(place, _)| place)
    }

    /// The shortest name that leads back to this place.
    pub fn label(&self) -> &'static str {
        self.spelt(self.name)
    }

    fn spelt(&self, name: &'static str) -> &'static str {
        let is_enough = self.source == Source::Books && name == self.name || Self::known(name) == Some(self);
        if is_enough { name } else { kept(&self.in_full(name)) }
    }
}

/// How a site came by its name.
#[derive(Clone, Copy, Debug, Default)]
pub struct Naming {
    /// Empty if no name was given.
    pub(super) typed: &'static str,
    /// None for a name that only its meridian and pole explain.
    pub(super) place: Option<&'static Place>,
}

impl Naming {
    pub fn of(typed: &str) -> Result<Self, Error> {
        Ok(Self { place: Some(Place::named(typed)?), ..Self::bare(typed) })
    }

    /// With a meridian, any name will do.
    pub fn of_any(typed: &str) -> Result<Self, Error> {
        match find(typed) {
            Err(Miss::Damaged(fault)) => Err(fault),
            found => Ok(Self { place: found.ok().map(|(place, _)| place), ..Self::bare(typed) }),
        }
    }

    fn bare(typed: &str) -> Self {
        Self { typed: kept(&printable(&plain(typed))), place: None }
    }

    /// Whether the place is in the user's own file.
    pub fn is_own(&self) -> bool {
        self.place.is_some_and(Place::is_own)
    }

    /// Whence the place comes, what its name rests on, and what else has that name.
    pub(super) fn remarks(&self, are_figures_typed: bool) -> Vec<String> {
        let Some(place) = self.place else { return Vec::new() };
        let (town, wanted) = (place.in_full(place.name), key(self.typed));
        let source = match place.source {
            Source::Books => None,
            Source::GeoNames | Source::Recalled if are_figures_typed => None,
            Source::GeoNames => Some(format!("The coordinates of {town} are from GeoNames (CC BY 4.0).")),
            Source::Recalled => Some(format!("The coordinates of {town} are model-recalled.")),
            Source::Own(..) => Some(format!("{} is the user's own place, from {}.", place.name, own::file_name())),
        };
        let recalled = matches!(find(self.typed), Ok((_, Standing::Recalled)))
            .then(|| format!("The name {} for {} is model-recalled.", quoted(self.typed), place.name));
        let others = own::names().iter().chain(towns::beginning(&wanted));
        let others = others.filter(|name| name.key == wanted && name.standing != Standing::Spelling);
        let others: Vec<String> =
            distinct(others.filter(|name| name.place != place)).iter().map(|name| quoted(name.place.label())).collect();
        let others = (!others.is_empty()).then(|| format!("The name may also mean {}.", list(others, "or")));
        [source, recalled, others].into_iter().flatten().collect()
    }
}

/// The names that complete what was typed, a place once, each as it must be typed and with a few words about it.
/// A whole name comes first, then beginnings; and the user's own places before the rest.
pub fn places_like(typed: &str) -> Vec<(&'static str, &'static str)> {
    let (meant, wanted) = (Place::known(typed), key(typed));
    let (wanted, country) = match qualified(typed) {
        Some((name, rest)) if !towns::names().iter().any(|name| name.key.contains(&wanted)) => (key(name), fold(rest)),
        _ => (wanted, String::new()),
    };
    let fit = |name: &'static Name| {
        let at = name.key.find(&wanted).filter(|_| name.standing != Standing::Spelling || name.key == wanted)?;
        let is_meant = meant == Some(name.place);
        let is_there = country.is_empty() || is_meant || name.place.country.to_lowercase().starts_with(&country);
        let of_books = name.place.source == Source::Books && !wanted.is_empty();
        let order =
            [is_meant, name.key == wanted, at == 0, name.place.is_own(), name.standing == Standing::Usual, of_books];
        is_there.then_some((order.map(|is_first| !is_first), name))
    };
    let mut found: Vec<_> = own::names().iter().chain(towns::names()).filter_map(fit).collect();
    found.sort_by_key(|&(order, _)| order);
    let mut seen = std::collections::HashSet::new();
    found.retain(|(_, name)| seen.insert(std::ptr::from_ref(name.place)));
    found.into_iter().map(|(_, name)| offered(name)).collect()
}

fn offered(name: &'static Name) -> (&'static str, &'static str) {
    let Name { text, place, standing, .. } = *name;
    let about = match standing {
        _ if place.is_own() => "your own",
        Standing::Usual => place.country,
        Standing::Recalled => kept(&format!("{}; model-recalled", place.name)),
        Standing::Attested | Standing::Spelling => place.name,
    };
    // Most names are one place's alone, and the list is made at every key.
    let is_alone = own::names().is_empty() && towns::beginning(&name.key).all(|other| other.place == place);
    match if is_alone { text } else { place.spelt(text) } {
        value if is_alone || Place::known(value) == Some(place) => (value, about),
        _ => (place.label(), place.country),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn town(typed: &str) -> String {
        let place = Place::named(typed).unwrap();
        place.in_full(place.name)
    }

    #[test]
    fn a_place_is_found_by_any_name_in_any_case_and_without_accents() {
        for (names, right) in [
            ("Königsberg|KONIGSBERG|koenigsberg|Regiomontum|mons regius|Mons", "Königsberg, RU"),
            ("Cracouia", "Kraków, PL"),
            ("kobenhavn|Kopenhagen|Kjøbenhavn|Kiöbenhavn", "Copenhagen, DK"),
            ("Frankfurt a. M.|Frankfurt a.M.|Frankfurt/M.|Frankfurt (M.)", "Frankfurt am Main, DE"),
            ("Frankfurt a. d. O.|Frankfurt a. O.", "Frankfurt an der Oder, DE"),
            ("Freiburg i. Br.", "Freiburg, DE"),
            ("Wroclaw|Breslau|Vratislavia|Wrocław, Poland", "Wrocław, PL"),
            ("Weil der Stadt|Weil", "Weil der Stadt, DE"),
            ("St. Andrews|Saint Andrews", "St Andrews, GB"),
            ("Oxonia|Oxford, England|oxford (gb)", "Oxford, GB"),
            ("Halle|Halle, DE|Halle (Saale)", "Halle, DE"),
            ("Halle, BE|Halle (Belgium)", "Halle, BE"),
            ("Uraniburg|Vraniburgum", "Uraniborg, SE"),
        ] {
            names.split('|').for_each(|typed| assert_eq!(town(typed), right, "{typed}"));
        }
    }

    #[test]
    fn a_released_name_keeps_its_town_and_its_coordinates() {
        let released = crate::text::records(include_str!("../../tests/all/fixtures/released-places.tsv"));
        for [names, town, latitude, longitude] in released {
            for place in names.split(", ").map(|name| Place::named(name).unwrap()) {
                assert_eq!(
                    (place.label(), place.coordinates),
                    (town, latitude.parse().ok().zip(longitude.parse().ok()))
                );
            }
        }
    }

    #[test]
    fn every_name_leads_to_its_place_or_to_a_question_and_every_label_to_its_place() {
        for name in towns::names().iter().filter(|name| name.standing != Standing::Spelling) {
            assert_eq!(Place::known(name.place.label()), Some(name.place));
            match find(name.text) {
                Ok((place, _)) => assert!(place == name.place || place.source == Source::Books, "{}", name.text),
                Err(Miss::Shared(names)) => assert!(names.iter().any(|own| own.place == name.place)),
                Err(_) => panic!("{}", name.text),
            }
        }
    }

    #[test]
    fn whatever_is_offered_leads_to_a_place_of_its_own() {
        for typed in ["", "a", "halle", "tri", "burg"] {
            let offered = places_like(typed);
            let places: std::collections::HashSet<String> = offered.iter().map(|(name, _)| town(name)).collect();
            assert_eq!(places.len(), offered.len(), "{typed}");
        }
        assert_eq!(places_like("halle")[..2], [("Halle", "DE"), ("Halle, BE", "BE")]);
        assert_eq!(places_like("brest, f"), [("Brest, FR", "FR")]);
        assert_eq!(places_like("Graetium"), [("Graetium", "Graz; model-recalled")]);
    }

    #[test]
    fn a_miss_comes_with_suggestions_and_a_shared_name_with_its_choices() {
        for (typed, message) in [
            ("Ansbah", "did you mean Ansbach"),
            ("Frankfurt", "choose \"Frankfurt am Main\" or \"Frankfurt an der Oder\""),
            ("Brest", "choose \"Brest, FR\" or \"Brest, BY\""),
            ("Graz, FR", "did you mean \"Graz\""),
            ("Much", "did you mean \"Much Hoole\""),
        ] {
            let refusal = Place::named(typed).unwrap_err();
            assert!(refusal.message.contains(message), "{refusal}");
        }
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn any_text_is_a_place_or_is_refused(typed in "(Halle|St|Bad|own|DE|[ ,()]|\\PC|\\p{Cc}){0,6}") {
            prop_assert!(Place::named(&typed).err().is_none_or(|cause| !cause.message.contains(char::is_control)));
            prop_assert!(places_like(&typed).iter().take(5).all(|(name, _)| Place::known(name).is_some()));
        }
    }
}
