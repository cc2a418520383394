//! The names of the bodies.

use super::{cusps, words::has_word};
use crate::{
    error::Error,
    source::figure::{is_motion, zodiac_named},
    system::{Subject, subject},
    text::{fold, quoted},
};

/// The node is first, for it is also called the Moon's.
const NAMES: [(&Subject, &str, &str); 8] = [
    (
        &subject::NODE,
        "☊",
        "node|ascending node|north node|n node|mean node|true node|lunar node|moon s node|caput|caput draconis|\
         dragon s head|dragons head|nodus|drachenkopf|mondknoten",
    ),
    (&subject::SUN, "☉⊙☼", "sun|sunne|sol|solis|sonne|soleil|sole|zon"),
    (&subject::MOON, "☽☾", "moon|moone|luna|lunae|mond|lune|maan"),
    (&subject::SATURN, "♄", "saturn|saturnus|saturni|saturne|saturno"),
    (&subject::JUPITER, "♃", "jupiter|iupiter|iuppiter|juppiter|iovis|jovis|giove"),
    (&subject::MARS, "♂", "mars|martis|marte"),
    (&subject::VENUS, "♀", "venus|veneris|venere"),
    (&subject::MERCURY, "☿", "mercury|mercurie|mercurius|mercurii|merkur|mercure|mercurio"),
];

pub fn all() -> impl Iterator<Item = &'static Subject> {
    subject::BODIES_AND_NODE.into_iter()
}

/// By its name, three letters of it or more, or its symbol. A mark of retrogradation may follow.
pub fn body_named(text: &str) -> Result<&'static Subject, Error> {
    let folded = fold(text);
    let name = folded.trim_start_matches("the ");
    let name = name.rsplit_once(' ').filter(|(_, last)| is_motion(last)).map_or(name, |(name, _)| name);
    // `Iup.` and `Drag.` are cut from any of its names; but `Mon.` is a Monday, and `Asc.` the ascendant.
    let is_cut = (text.ends_with('.') || ["iup", "lun", "drag"].contains(&name))
        && !["mon", "asc", "nor", "cap", "mea"].contains(&name)
        && cusps::named(name).is_none();
    // Two symbols make an aspect.
    let is_alone = |symbol: char| text.chars().filter(|&c| c > '\u{2500}' && c < '\u{fe00}').eq([symbol]);
    let is_meant = |(body, symbols, names): &&(&Subject, &str, &str)| {
        symbols.chars().any(is_alone)
            || names.split('|').any(|own| own == name)
            || name.len() >= 3 && body.id.starts_with(name)
            || is_cut && name.len() >= 3 && names.split('|').any(|own| own.starts_with(name) && own != "lunar node")
    };
    NAMES
        .iter()
        .find(is_meant)
        .map(|&(body, ..)| body)
        .or_else(|| cusps::named(if ["⊕", "⊗"].contains(&text.trim()) { "fortune" } else { name }))
        .ok_or_else(|| {
            invalid!(
                "{} is no body; write Sun, Moon, Saturn, Jupiter, Mars, Venus, Mercury, Node, Ascendant, MC or Cusp 2",
                quoted(text)
            )
        })
}

/// A cell's body, and the sign that may follow it: `Sol in Canc.`, `♄ ♌`.
pub fn with_sign(cell: &str) -> (&str, Option<i32>) {
    let parted = cell.rsplit_once(' ').and_then(|(body, sign)| Some((body.trim_end(), zodiac_named(sign)?)));
    parted.map_or((cell, None), |(body, sign)| (body.strip_suffix(" in").unwrap_or(body), Some(sign)))
}

/// The one body that a heading or a title names.
pub fn body_within(text: &str) -> Option<&'static Subject> {
    let words = fold(text);
    if has_word(&words, "south node|s node|descending node") {
        return None;
    }
    let is_named =
        |(_, symbols, names): &&(_, &str, &str)| text.contains(|c| symbols.contains(c)) || has_word(&words, names);
    match NAMES.iter().filter(is_named).map(|&(body, ..)| body).collect::<Vec<_>>()[..] {
        [body] => Some(body),
        [node, moon] if node == &subject::NODE && moon == &subject::MOON => Some(node),
        [] => body_named(text).ok(),
        _ => None,
    }
}
