//! The real sky, by modern theories, as one more system. It has no tables, so its three methods are one.

mod precession;
mod recent;
mod screen;
mod series;
#[cfg(test)]
#[path = "../../tests/inner/sky.rs"]
mod tests;
mod theories;
mod vector;
mod work;

pub use work::{delta_t, equation_of_time};

use self::theories::Body;
use crate::{
    books::common::{conjunction, positions, seasons},
    place::Catalogue,
    system::{Book, offer, planet_offers},
    time::{Date, Day},
    worksheet::Logista,
};

static PLACES: Catalogue = Catalogue::new(("Greenwich", 0.0), "");

const fn new_year(year: i32) -> Day {
    Date::julian(year, 1, 1).day()
}

pub static BOOK: Book = Book {
    id: "modern",
    is_sky: true,
    name: "Modern",
    in_prose: "the modern sky",
    source: "The modern sky: VSOP87, Meeus' Moon, and the Delta T of Stephenson, Morrison and Hohenkerk (2016)",
    teachings: include_str!("teachings.tsv"),
    bibtex: include_str!("theories.bib"),
    other_name: "sky",
    year: 1987,
    trusted: &[
        (
            new_year(-719)..new_year(2050),
            "Outside 720 BC to AD 2050 Delta T is extrapolated: do not trust times, or the Moon's place.",
        ),
        (
            new_year(-1999)..new_year(6000),
            "Outside 2000 BC to AD 6000 the modern theories themselves cannot be trusted.",
        ),
    ],
    offers: &[
        &[
            offer!(SUN, "VSOP87", |logista, question| work::body(logista, question, Body::Sun), []),
            offer!(MOON, "Meeus' series", |logista, question| work::body(logista, question, Body::Moon), []),
            offer!(NODE, "the mean node", work::node, []),
            offer!(POSITIONS, "apparent places", positions::work, []),
            offer!(HOUSES, "by geometry", crate::books::common::houses::work, [Houses]),
            offer!(LUNAR_ECLIPSE, "by geometry", work::lunar_eclipse, []),
            offer!(SOLAR_ECLIPSE, "by geometry", work::solar_eclipse, []),
            offer!(SYZYGY, "by trial", work::syzygy, [Phase]),
        ],
        &planet_offers!("VSOP87", work::planet, []),
        &[
            offer!(STATION, "by trial", work::station, [Body]),
            offer!(CONJUNCTION, "by trial", conjunction::work, [Body, With, Aspect]),
            offer!(EQUINOX, "by trial", seasons::equinox, []),
            offer!(SOLSTICE, "by trial", seasons::solstice, []),
            offer!(RETURN, "by trial", seasons::revolution, [Body, Target]),
        ],
    ],
    obliquity: Some(work::obliquity),
    eclipse: |question, lunation| {
        screen::may_be_eclipsed(lunation)
            .then(|| work::eclipse_at(&mut Logista::silent(question.method), question, lunation))?
    },
    ..Book::on(&PLACES)
};
