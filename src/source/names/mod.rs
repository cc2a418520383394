//! What a source calls things: bodies, quantities, calendars, months, and the places of a figure.

pub mod bodies;
pub mod cusps;
pub mod marks;
pub mod words;

use serde::{Deserialize, Serialize};

use self::words::{has_digit, has_word};
use super::page::without_nought;
use crate::{
    source::dating::{parse_date, parse_period},
    text::fold,
    time::{Calendar, month_named, weekday_named},
};

pub const DATES: &str = "date|dates|datum|fecha|dato|datetime|jd|julian day";
pub const TIMES: &str = "time|hour|hours|hora|horae|hor|h|hh|hr|hrs|uhr|uhrzeit|zeit|stunde|heure|ora";
pub const PLACES: &str = "place|locus|location|city|town|ort|stadt|lieu|luogo|lugar|urbs|site|birthplace";
pub const BODIES: &str = "body|bodies|planet|planets|planeta|planetae|planete|pianeta|object|corpus|gestirn";
pub const LONGITUDES: &str = "longitude|longitudes|longitudo|longitudines|longit|lon|long|lng|position|positions|pos|lange|laenge|λ|lambda|motus";
const LATITUDES: &str = "latitude|latitudes|latitudo|latitudines|latitudinis|latit|lat|breite|β";
const DECLINATIONS: &str =
    "declination|declinations|declinatio|declinationis|declinacion|declin|decl|deklination|abweichung|δ";

const ALTITUDES: &str = "altitude|altitudes|altitudo|altitudines|alt";

/// What a dated figure measures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Quantity {
    #[default]
    Longitude,
    Latitude,
    Declination,
    /// One that was observed: at its hour, or on the meridian if it has none.
    Altitude,
}

impl Quantity {
    pub const ALL: [Self; 4] = [Self::Longitude, Self::Latitude, Self::Declination, Self::Altitude];

    pub fn id(self) -> &'static str {
        ["longitude", "latitude", "declination", "altitude"][self as usize]
    }

    /// Whether the obliquity goes into it.
    pub fn is_oblique(self) -> bool {
        matches!(self, Self::Declination | Self::Altitude)
    }

    /// The one that some folded words name, if they name no other.
    pub fn within(words: &str) -> Option<Self> {
        let named = Self::ALL.into_iter().zip([LONGITUDES, LATITUDES, DECLINATIONS]);
        let mut named = named.filter(|(_, names)| has_word(words, names));
        match named.next() {
            Some((quantity, _)) => named.next().is_none().then_some(quantity),
            None => (has_word(words, ALTITUDES)
                && !has_word(words, "pole|poli|pol|equator|aequatoris|sea|town|site|place"))
            .then_some(Self::Altitude),
        }
    }

    /// That which a cell is the name of, and nothing more.
    pub fn named(cell: &str) -> Option<Self> {
        Some(cell)
            .filter(|cell| cell.len() < 16)
            .map(fold)
            .filter(|word| !word.contains(' '))
            .and_then(|word| Self::within(&word))
    }
}

pub fn calendar_within(words: &str) -> Option<Calendar> {
    let new =
        has_word(words, "gregorian|gregorianus|gregorianisch|greg|ns|n s|new style|stilo novo|stylo novo|st n|st nov");
    let old = has_word(
        words,
        "julian|julianus|iulian|iulianus|julianisch|os|o s|old style|stilo veteri|stylo veteri|st v|st vet",
    );
    match (new, old && !has_word(words, "julian day")) {
        (true, false) => Some(Calendar::Gregorian),
        (false, true) => Some(Calendar::Julian),
        _ => has_word(words, "egyptian").then_some(Calendar::Egyptian),
    }
}

/// A cell of the calendar's column.
pub fn calendar_named(cell: &str) -> Option<Calendar> {
    match fold(cell).as_str() {
        "g" | "new" | "novus" => Some(Calendar::Gregorian),
        "j" | "jul" | "old" | "vetus" => Some(Calendar::Julian),
        words => calendar_within(words),
    }
}

/// The day in a cell of a column of days. Its letter or its weekday may follow.
pub fn day_in(cell: &str) -> Option<u8> {
    let (day, rest) = cell.split_once(' ').unwrap_or((cell, ""));
    let is_letter = matches!(rest.trim_end_matches('.').as_bytes(), [] | [b'a'..=b'g' | b'A'..=b'G']);
    let day = without_nought(day).trim_end_matches('.').parse().ok()?;
    (is_letter || rest.len() < 12 && month_named(rest).is_none() && weekday_named(rest).is_some()).then_some(day)
}

pub fn is_month(text: &str) -> bool {
    matches!(parse_period(text, Calendar::Julian), Some(Ok([first, last])) if first.month == last.month)
}

/// The date or the month that a heading begins with, and the rest of it: `Ianuarie.` and `G.`
pub fn dated(heading: &str) -> Option<(&str, &str)> {
    let is_dated = |text: &str| match has_digit(text) {
        true => parse_date(text, Calendar::Julian).is_ok() || is_month(text),
        false => month_named(text).is_some() || text.contains(' ') && is_month(&format!("{text} 1600")),
    };
    if heading.is_empty() || heading.len() >= 40 {
        return None;
    }
    // The shortest, for the D and the M of `January D.` would pass for a year.
    let ends = heading
        .rmatch_indices(' ')
        .take(2)
        .map(|(at, _)| at)
        .collect::<Vec<_>>()
        .into_iter()
        .rev()
        .chain([heading.len()]);
    ends.map(|at| (&heading[..at], heading[at..].trim_start())).find(|(date, rest)| !has_digit(rest) && is_dated(date))
}
