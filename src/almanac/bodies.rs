//! The names of the bodies.

use crate::{
    source::{figure::is_motion, header::has_word},
    system::{Subject, subject},
    text::{fold, quoted},
};

/// The node is first, for it is also called the Moon's.
const NAMES: [(&Subject, &str, &str); 8] = [
    (
        &subject::NODE,
        "☊",
        "node|ascending node|north node|n node|mean node|true node|lunar node|moon s node|caput|caput draconis|\
         dragon s head|drachenkopf|mondknoten",
    ),
    (&subject::SUN, "☉⊙☼", "sun|sol|solis|sonne|soleil|sole|zon"),
    (&subject::MOON, "☽☾", "moon|luna|lunae|mond|lune|maan"),
    (&subject::SATURN, "♄", "saturn|saturnus|saturni|saturne|saturno"),
    (&subject::JUPITER, "♃", "jupiter|iupiter|iuppiter|juppiter|iovis|jovis|giove"),
    (&subject::MARS, "♂", "mars|martis|marte"),
    (&subject::VENUS, "♀", "venus|veneris|venere"),
    (&subject::MERCURY, "☿", "mercury|mercurius|mercurii|merkur|mercure|mercurio"),
];

pub fn all() -> impl Iterator<Item = &'static Subject> {
    subject::BODIES_AND_NODE.into_iter()
}

/// By its name, three letters of it or more, or its symbol. A mark of retrogradation may follow.
pub fn body_named(text: &str) -> Result<&'static Subject, String> {
    let folded = fold(text);
    let name = folded.trim_start_matches("the ");
    let name = name.rsplit_once(' ').filter(|(_, last)| is_motion(last)).map_or(name, |(name, _)| name);
    // Two symbols make an aspect.
    let is_alone = |symbol: char| text.chars().filter(|&c| c > '\u{2500}' && c < '\u{fe00}').eq([symbol]);
    let is_meant = |(body, symbols, names): &&(&Subject, &str, &str)| {
        symbols.chars().any(is_alone)
            || names.split('|').any(|own| own == name)
            || name.len() >= 3 && body.id.starts_with(name)
    };
    NAMES.iter().find(is_meant).map(|&(body, ..)| body).or_else(|| super::cusps::named(name)).ok_or_else(|| {
        format!(
            "{} is no body; write Sun, Moon, Saturn, Jupiter, Mars, Venus, Mercury, Node, Ascendant, MC or Cusp 2",
            quoted(text)
        )
    })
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
