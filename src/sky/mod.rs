//! The real sky, by modern theories, as one more system. It has no tables, so its three methods are one.

mod bright;
mod phenomena;
mod precession;
mod recent;
mod screen;
mod series;
mod stars;
#[cfg(test)]
#[path = "../../tests/inner/sky.rs"]
mod tests;
mod theories;
mod vector;
mod work;

pub use bright::{BRIGHT, Bright, name_key};
pub use work::{delta_t, equation_of_time};

use self::theories::Body;
use crate::{
    books::common::{self, conjunction, positions, seasons},
    place::Catalogue,
    system::{Book, offer, planet_offers},
    time::{Date, Day},
    worksheet::{Logista, Wording},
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
    wording: Wording { citations: &[("precept 73", "by the Sun's depth")], ..Wording::AS_WRITTEN },
    other_name: "sky",
    year: 1987,
    trusted: &[
        (
            // Delta T is fitted until 2016, but until 2050 its uncertainty is no greater than in 1600.
            new_year(-719)..new_year(2050),
            "Delta T is extrapolated before 720 BC and after AD 2015: do not trust times, or the Moon's place.",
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
            offer!(HOUSES, "by geometry", common::houses::work, [Houses]),
            offer!(LUNAR_ECLIPSE, "by geometry", work::lunar_eclipse, [Shadow]),
            offer!(SOLAR_ECLIPSE, "by geometry", work::solar_eclipse, []),
            offer!(SYZYGY, "by trial", work::syzygy, [Phase]),
        ],
        &planet_offers!("VSOP87", work::planet, []),
        &[
            offer!(STATION, "by trial", work::station, [Body]),
            offer!(CONJUNCTION, "by trial", conjunction::work, [Body, With, Aspect, Star]),
            offer!(EQUINOX, "by trial", seasons::equinox, []),
            offer!(SOLSTICE, "by trial", seasons::solstice, []),
            offer!(RETURN, "by trial", seasons::revolution, [Body, Target]),
            offer!(PARALLAX, "by geometry", phenomena::parallax, [Zenith]),
            offer!(NODE_PASSAGE, "by trial", conjunction::node_passage, []),
            offer!(HELIACAL, "by the Sun's depth", phenomena::heliacal, [Body]),
            offer!(MEAN_CONJUNCTION, "by trial", phenomena::mean_conjunction, [Body, With, Aspect]),
            offer!(PRECESSION, "Vondrák and others", stars::precession, []),
            offer!(STAR, "Bright Star Catalogue", stars::star, [Star]),
            offer!(YEAR, "Vondrák and others", stars::year, []),
        ],
        &common::sights!([]),
        &common::sights!(TRANSIT, []),
    ],
    obliquity: Some(work::obliquity),
    eclipse: |question, lunation| {
        screen::may_be_eclipsed(lunation, question.options.has_penumbra)
            .then(|| work::eclipse_at(&mut Logista::silent(question.method), question, lunation))?
    },
    disc: work::disc,
    equation_of_time: Some(work::exact_equation),
    year_of_stars: stars::YEAR_OF_STARS,
    ..Book::on(&PLACES)
};
