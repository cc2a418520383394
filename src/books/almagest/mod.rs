//! Ptolemy, *Almagest*. The constants are printed, in Heiberg's text; the tables were not seen.

mod days;
mod elongations;
mod listing;
mod moon;
mod motions;
mod planets;
mod subjects;
mod sun;
mod syzygy;

use self::syzygy::Ptolemy;
use super::common::{
    self, eclipses,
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

static PLACES: Catalogue = Catalogue::new(("Alexandria", 29.92), include_str!("data/places.tsv"));

pub static BOOK: Book = Book {
    id: "almagest",
    name: "Almagest",
    in_prose: "the Almagest",
    source: "Ptolemy, Μαθηματικὴ σύνταξις or Almagest (about 150; edited by Heiberg)",
    paging: Paging::guessed(Form::CommonNumbers),
    teachings: include_str!("data/teachings.tsv"),
    bibtex: include_str!("data/book.bib"),
    other_name: "ptolemy",
    year: 150,
    caveat: "The book's tables were not seen: their cells are recomputed from its constants.",
    semidiameters: "Its semidiameters are Ptolemy's; the geometry of its eclipses is ours.",
    leeway: Leeway { sun: 0.4, moon: 1.0, planets: EachPlanet([1.0, 1.0, 2.0, 1.5, 1.5]), meridian: 0.4 },
    offers: &[
        &[
            offer!(SUN, "III.8", subjects::sun, [], |steps, model| eccentric(steps, model, sun::ECCENTRICITY)),
            offer!(MOON, "V.9", subjects::moon, [], |steps, model| models::moon(steps, model, circles::MOON)),
            offer!(NODE, "IV.4", subjects::node, []),
            offer!(POSITIONS, "III.8, V.9, XI.12", positions::work, []),
        ],
        &common::syzygies!(Ptolemy, ["VI.4, and by geometry", "VI.4, and by geometry", "VI.4"], []),
        &planet_offers!("XI.12, XII.8, XIII.6", subjects::planet, [], models::planet),
        &[
            offer!(STATION, "XII.8", subjects::station, [Body]),
            offer!(HELIACAL, "XIII.10", subjects::heliacal, [Body]),
            offer!(PRECESSION, "VII.2", subjects::precession, []),
            offer!(STAR, "VII.2", common::stars::work, [Star]),
            offer!(
                PARALLAX,
                "V.13, and by geometry",
                |logista, question| common::parallax::by_distance(logista, question, subjects::lunar_distance),
                [Zenith]
            ),
        ],
        &common::searches!([]),
        &common::sights!([]),
        &common::sights!(TRANSIT, []),
    ],
    tables: &[
        &[
            &days::ASCENSIONS,
            &motions::OF_LUMINARIES,
            &sun::ANOMALIES,
            &moon::ANOMALIES,
            &syzygy::SEMIDIAMETERS,
            &motions::OF_PLANETS,
        ],
        &planets::ANOMALIES.all(),
        &[&planets::FIRST_STATIONS, &elongations::GREATEST, &planets::LATITUDE_TABLE, &planets::PHASES],
    ],
    constants: listing::constants,
    widest_orb: |planet, reader| reader.of(*circles::PLANETS.of(planet)).widest(),
    examples: &[include_str!("data/examples.tsv")],
    wording: Wording::unread(&[
        ("precept 35", "by two days"),
        ("precept 68", "XII.8"),
        ("precept 69", "XII.8"),
        ("precept 70", "by trial"),
        ("precept 71", "XIII.6"),
        ("precept 72", "XIII.6"),
        ("precept 73", "XIII.10"),
    ]),
    glossary: include_str!("data/glossary.tsv"),
    eclipse: eclipses::silently::<Ptolemy>,
    disc: eclipses::disc::<Ptolemy>,
    year_of_stars: 138,
    ..Book::on(&PLACES)
};
