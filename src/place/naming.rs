//! Which place a name means, and what must be said of that.
//!
//! The books' places come first, then the user's own, then the towns. Among the towns a shared name is asked about.

use super::{
    Meridian, Place, Places,
    gazetteer::{Source, key},
    towns::{self, Name, Warrant},
};
use crate::{
    error::Error,
    sexagesimal::Angle,
    text::{fold, list, quoted, suggest},
};

/// What may follow a town's name to tell where it lies, as in Weil der Stadt; in the form of keys.
const LINKS: &str = "am an der im in ob bei unter ad de del della di du des en la le les sur upon on nad op";
/// No message lists more towns.
const MOST_LISTED: usize = 8;

/// Why a name gives no place.
enum Miss<'a> {
    Unknown,
    Shared(Vec<Name<'a>>),
    /// The user's file, which might have had it, cannot be read.
    Damaged(Error),
}

/// Parts `Halle, DE` or `Halle (Germany)` into a name and what qualifies it.
fn qualified(typed: &str) -> Option<(&str, &str)> {
    typed.trim().trim_end_matches(')').rsplit_once([',', '('])
}

/// One name for each place.
fn distinct<'a>(names: impl Iterator<Item = Name<'a>>) -> Vec<Name<'a>> {
    let mut found: Vec<Name> = Vec::new();
    for name in names {
        if found.iter().all(|seen| seen.place != name.place) {
            found.push(name);
        }
    }
    found
}

/// The bundled name with this key, in `country` if one is given.
fn among_towns<'a>(wanted: &str, country: Option<&str>) -> Result<Name<'a>, Miss<'a>> {
    let near = || towns::beginning(wanted).filter(|name| country.is_none_or(|code| name.place.country == code));
    let mut found = distinct(near().filter(|name| name.key == wanted && name.warrant != Warrant::Spelling));
    if found.is_empty() {
        let is_linked = |name: &Name| match name.key[wanted.len()..].split(' ').nth(1) {
            Some(word) => name.warrant != Warrant::Spelling && LINKS.split(' ').any(|link| link == word),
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
fn abbreviated<'a>(typed: &str) -> Result<Name<'a>, Miss<'a>> {
    let wanted = key(typed);
    let words: Vec<&str> = wanted.split(' ').collect();
    let is_link = |word: &&str| word.len() == 1 || LINKS.split(' ').any(|link| link == *word);
    let (Some((last, rest)), true) = (words.split_last(), typed.contains(['.', '/'])) else {
        return Err(Miss::Unknown);
    };
    let town = rest.iter().copied().take_while(|word| !is_link(word)).collect::<Vec<_>>().join(" ") + " ";
    let ends_so = |name: &Name| name.key.rsplit(' ').next().is_some_and(|own| own.starts_with(last));
    if last.len() > 3 || town == "st " {
        return Err(Miss::Unknown);
    }
    match distinct(towns::beginning(town.trim_end()).filter(|name| name.key.starts_with(&town)).filter(ends_so))[..] {
        [name] => Ok(name),
        _ => Err(Miss::Unknown),
    }
}

impl Places {
    /// The place, and the warrant of the name by which it was found.
    fn find(&self, typed: &str) -> Result<(&Place, Warrant), Miss<'_>> {
        let wanted = key(typed);
        if let Some(place) = Place::in_books(&wanted) {
            return Ok((place, Warrant::Attested));
        }
        let own =
            |key: &str| self.own(key).map(|place| place.map(|place| (place, Warrant::Usual))).map_err(Miss::Damaged);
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
        found.map(|name| (name.place, name.warrant))
    }

    fn labels(&self, names: &[Name], most: usize) -> Vec<String> {
        names.iter().take(most).map(|name| quoted(&self.label(name.place))).collect()
    }

    fn unknown(&self, typed: &str) -> Error {
        let bare = qualified(typed).map_or(typed, |(name, _)| name);
        let mut likely = self.labels(&distinct(towns::beginning(&key(bare))), 3);
        if likely.is_empty() {
            let names = || self.own_names().chain(towns::names()).filter(|name| name.warrant != Warrant::Spelling);
            let alike = suggest(bare, names().map(|name| name.text));
            let alike = distinct(alike.into_iter().filter_map(|text| names().find(|name| name.text == text)));
            likely = alike.iter().map(|name| name.text.to_owned()).collect();
        }
        let hint =
            if likely.is_empty() { String::new() } else { format!("did you mean {}? If not, ", list(likely, "or")) };
        error!(UnknownName, "{} is not in the gazetteer; {hint}give its meridian and pole as well", quoted(typed))
    }

    /// The place with this name. A country may follow the name: `Halle, BE`.
    pub fn named(&self, typed: &str) -> Result<&Place, Error> {
        self.find(typed).map(|(place, _)| place).map_err(|miss| match miss {
            Miss::Unknown => self.unknown(typed),
            Miss::Shared(names) => {
                let choices = list(self.labels(&names, MOST_LISTED), "or");
                error!(UnknownName, "{} is the name of more than one town; choose {choices}", quoted(typed))
            }
            Miss::Damaged(fault) => fault,
        })
    }

    /// The same, where the reason for a miss is not wanted.
    pub fn known(&self, typed: &str) -> Option<&Place> {
        self.find(typed).ok().map(|(place, _)| place)
    }

    /// The place of a calculation. With a meridian, any name will do.
    pub(super) fn meant(&self, typed: &str, has_meridian: bool) -> Result<Option<&Place>, Error> {
        match self.find(typed) {
            Err(Miss::Unknown | Miss::Shared(_)) if has_meridian => Ok(None),
            found => found.map(|(place, _)| place).or_else(|_| self.named(typed)).map(Some),
        }
    }

    /// The shortest name that leads back to a place.
    pub fn label(&self, place: &Place) -> String {
        self.spelt(place, &place.name)
    }

    fn spelt(&self, place: &Place, name: &str) -> String {
        let is_enough = place.source == Source::Books && name == place.name || self.known(name) == Some(place);
        if is_enough { name.into() } else { place.in_full(name) }
    }

    /// The names that complete what was typed, a place once, each as it must be typed and with a few words about it.
    /// A whole name comes first, then beginnings; and the user's own places before the rest.
    pub fn like(&self, typed: &str) -> Vec<(String, String)> {
        let (meant, wanted) = (self.known(typed), key(typed));
        let (wanted, country) = match qualified(typed) {
            Some((name, rest)) if !towns::names().any(|name| name.key.contains(&wanted)) => (key(name), fold(rest)),
            _ => (wanted, String::new()),
        };
        let order = |name: &Name| {
            let at = name.key.find(&wanted).filter(|_| name.warrant != Warrant::Spelling || name.key == wanted)?;
            let is_meant = meant == Some(name.place);
            let is_there = country.is_empty() || is_meant || name.place.country.to_lowercase().starts_with(&country);
            let of_books = name.place.source == Source::Books && !wanted.is_empty();
            let order =
                [is_meant, name.key == wanted, at == 0, name.place.is_own(), name.warrant == Warrant::Usual, of_books];
            is_there.then_some(order.map(|is_first| !is_first))
        };
        let mut found: Vec<_> =
            self.own_names().chain(towns::names()).filter_map(|name| Some((order(&name)?, name))).collect();
        found.sort_by_key(|&(order, _)| order);
        let mut seen = std::collections::HashSet::new();
        found.retain(|(_, name)| seen.insert(std::ptr::from_ref(name.place)));
        found.into_iter().map(|(_, name)| self.offered(name)).collect()
    }

    fn offered(&self, Name { text, key, place, warrant }: Name) -> (String, String) {
        let about = match warrant {
            _ if place.is_own() => "your own".into(),
            Warrant::Usual => place.country.into(),
            Warrant::Recalled => format!("{}; model-recalled", place.name),
            Warrant::Attested | Warrant::Spelling => place.name.to_string(),
        };
        // Most names are one place's alone, and the list is made at every key.
        let is_alone = self.own_names().next().is_none() && towns::beginning(key).all(|other| other.place == place);
        match if is_alone { text.into() } else { self.spelt(place, text) } {
            value if is_alone || self.known(&value) == Some(place) => (value, about),
            _ => (self.label(place), place.country.into()),
        }
    }
}

/// A place as it is asked for. With none of its parts, it is the book's own.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Whereabouts {
    pub name: Option<String>,
    pub meridian: Option<Meridian>,
    pub pole: Option<Angle>,
}

impl Whereabouts {
    /// Whether it fixes a meridian, which a pole alone does not.
    pub fn is_given(&self) -> bool {
        self.name.is_some() || self.meridian.is_some()
    }
}

/// A site's name, and how it came by it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Naming {
    /// None if only a meridian was given.
    pub(super) label: Option<String>,
    /// Empty if no name was given.
    pub(super) typed: String,
    /// None for a name that only its meridian and pole explain.
    pub(super) place: Option<Place>,
    /// Those that it was sought among.
    pub(super) places: Places,
}

impl Naming {
    pub fn credit(&self) -> Option<String> {
        let place = self.place.as_ref().filter(|place| place.source == Source::GeoNames)?;
        Some(format!("The coordinates of {} are from GeoNames (CC BY 4.0).", place.in_full(&place.name)))
    }

    /// Whence the place comes, what its name rests on, and what else has that name.
    pub(super) fn remarks(&self, are_figures_typed: bool) -> Vec<String> {
        let Self { typed, place: Some(place), places, .. } = self else { return Vec::new() };
        let (town, wanted) = (place.in_full(&place.name), key(typed));
        let source = match place.source {
            Source::Books => None,
            Source::GeoNames | Source::Recalled if are_figures_typed => None,
            Source::GeoNames => self.credit(),
            Source::Recalled => Some(format!("The coordinates of {town} are model-recalled.")),
            Source::Own(..) => Some(format!("{} is the user's own place, from {}.", place.name, places.file_name())),
        };
        let recalled = matches!(places.find(typed), Ok((_, Warrant::Recalled)))
            .then(|| format!("The name {} for {} is model-recalled.", quoted(typed), place.name));
        let others = places.own_names().chain(towns::beginning(&wanted));
        let others =
            others.filter(|name| name.key == wanted && name.warrant != Warrant::Spelling && name.place != place);
        let others = places.labels(&distinct(others), usize::MAX);
        let others = (!others.is_empty()).then(|| format!("The name may also mean {}.", list(others, "or")));
        [source, recalled, others].into_iter().flatten().collect()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    static PLACES: std::sync::LazyLock<Places> = std::sync::LazyLock::new(Places::default);

    fn town(typed: &str) -> String {
        let place = PLACES.named(typed).unwrap();
        place.in_full(&place.name)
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
            for place in names.split(", ").map(|name| PLACES.named(name).unwrap()) {
                assert_eq!(
                    (&*PLACES.label(place), place.coordinates),
                    (town, latitude.parse().ok().zip(longitude.parse().ok()))
                );
            }
        }
    }

    #[test]
    fn every_name_leads_to_its_place_or_to_a_question_and_every_label_to_its_place() {
        for name in towns::names().filter(|name| name.warrant != Warrant::Spelling) {
            assert_eq!(PLACES.known(&PLACES.label(name.place)), Some(name.place));
            match PLACES.find(name.text) {
                Ok((place, _)) => assert!(place == name.place || place.source == Source::Books, "{}", name.text),
                Err(Miss::Shared(names)) => assert!(names.iter().any(|own| own.place == name.place)),
                Err(_) => panic!("{}", name.text),
            }
        }
    }

    #[test]
    fn whatever_is_offered_leads_to_a_place_of_its_own() {
        for typed in ["", "a", "halle", "tri", "burg"] {
            let offered = PLACES.like(typed);
            let places: std::collections::HashSet<String> = offered.iter().map(|(name, _)| town(name)).collect();
            assert_eq!(places.len(), offered.len(), "{typed}");
        }
        let like = |typed| Vec::from_iter(PLACES.like(typed).iter().map(|(name, about)| format!("{name}: {about}")));
        assert_eq!(like("halle")[..2], ["Halle: DE", "Halle, BE: BE"]);
        assert_eq!(like("brest, f"), ["Brest, FR: FR"]);
        assert_eq!(like("Graetium"), ["Graetium: Graz; model-recalled"]);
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
            let refusal = PLACES.named(typed).unwrap_err();
            assert!(refusal.message.contains(message), "{refusal}");
        }
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn any_text_is_a_place_or_is_refused(typed in "(Halle|St|Bad|own|DE|[ ,()]|\\PC|\\p{Cc}){0,6}") {
            prop_assert!(PLACES.named(&typed).err().is_none_or(|cause| !cause.message.contains(char::is_control)));
            prop_assert!(PLACES.like(&typed).iter().take(5).all(|(name, _)| PLACES.known(name).is_some()));
        }
    }
}
