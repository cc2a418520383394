//! The Parisian Alfonsine Tables. No edition was seen.
//!
//! The mean motions are reported by the Kanon project (Paris Observatory), and the node's by A. Sergeev. The circles
//! are derived from a modern transcription of the cells.

mod days;
mod eclipses;
mod listing;
mod moon;
mod motions;
mod planets;
mod precession;
mod subjects;
mod sun;

use self::eclipses::Alfonso;
use super::common::{
    self,
    models::eccentric,
    positions,
    ptolemaic::{circles, models},
};
use crate::{
    place::Catalogue,
    system::{Book, EachPlanet, Leeway, offer, planet_offers},
    table::{Form, Paging},
    worksheet::Wording,
};

static PLACES: Catalogue = Catalogue::new(("Toledo", -4.02), include_str!("data/places.tsv"));

pub static BOOK: Book = Book {
    id: "alfonsine",
    name: "Alfonsine",
    in_prose: "the Alfonsine Tables",
    source: "The Parisian Alfonsine Tables (about 1320; printed by Ratdolt in 1483)",
    paging: Paging::guessed(Form::Sexagenes),
    teachings: include_str!("data/teachings.tsv"),
    bibtex: include_str!("data/book.bib"),
    other_name: "alfonso",
    year: 1320,
    caveat: "No edition was seen: the constants are reported or derived, and all our cells are recomputed.",
    semidiameters: "Its semidiameters are conjectural, after al-Battani.",
    leeway: Leeway { sun: 0.2, moon: 1.4, planets: EachPlanet([1.5, 1.1, 3.0, 1.3, 1.2]), meridian: 0.4 },
    offers: &[
        &[
            offer!(SUN, "as reported", subjects::sun, [], |steps, model| eccentric(steps, model, sun::ECCENTRICITY)),
            offer!(MOON, "as reported", subjects::moon, [], |steps, model| models::moon(steps, model, moon::CIRCLES)),
            offer!(NODE, "as reported", subjects::node, []),
            offer!(POSITIONS, "as reported", positions::work, []),
        ],
        &common::syzygies!(Alfonso, ["by geometry", "by geometry", "by trial"], []),
        &planet_offers!("as reported", subjects::planet, [], models::planet),
        &[
            offer!(STATION, "after Ptolemy", subjects::station, [Body]),
            offer!(PRECESSION, "as reported", subjects::precession, []),
            offer!(STAR, "as reported", common::stars::work, [Star]),
            offer!(
                PARALLAX,
                "by geometry",
                |logista, question| common::parallax::by_distance(logista, question, eclipses::lunar_distance),
                [Zenith]
            ),
        ],
        &common::searches!([]),
        &common::sights!([]),
        &common::sights!(TRANSIT, []),
    ],
    tables: &[
        &[
            &motions::MEAN_MOTIONS,
            &precession::TREPIDATION,
            &days::EQUATIONS,
            &sun::EQUATIONS,
            &moon::EQUATIONS,
            &moon::LATITUDES,
        ],
        &planets::EQUATIONS.all(),
        &[&planets::LATITUDE_TABLE, &planets::FIRST_STATIONS, &eclipses::SEMIDIAMETERS],
    ],
    constants: listing::constants,
    widest_orb: |planet, reader| reader.of(*circles::PLANETS.of(planet)).widest(),
    examples: &[include_str!("data/examples.tsv")],
    wording: Wording::unread(&[
        ("precept 35", "by two days"),
        ("precept 68", "after Ptolemy"),
        ("precept 69", "after Ptolemy"),
        ("precept 70", "by trial"),
        ("precept 71", "after Ptolemy"),
        ("precept 72", "after Ptolemy"),
    ]),
    glossary: include_str!("data/glossary.tsv"),
    eclipse: common::eclipses::silently::<Alfonso>,
    disc: common::eclipses::disc::<Alfonso>,
    year_of_stars: 1252,
    ..Book::on(&PLACES)
};
