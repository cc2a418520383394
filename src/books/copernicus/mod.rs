//! Copernicus, *De revolutionibus* (1543): Reinhold's procedure, with the constants that Reinhold began from.

mod days;
mod eclipses;
mod listing;
mod luminaries;
mod motions;
mod planets;
mod subjects;

use self::eclipses::Copernicus;
use super::{
    common::{self, copernican::models, planets::turning, positions},
    prutenic,
};
use crate::{
    place::Catalogue,
    system::{Book, EachPlanet, Leeway, Planet, offer, planet_offers},
    table::{Form, Paging},
    worksheet::Wording,
};

static PLACES: Catalogue = Catalogue::new(("Kraków", 19.94), include_str!("data/places.tsv"));

pub static BOOK: Book = Book {
    id: "copernicus",
    name: "Copernicus",
    in_prose: "Copernicus' tables",
    source: "Nicolaus Copernicus, De revolutionibus (1543), by Reinhold's precepts",
    paging: Paging::guessed(Form::CommonNumbers),
    teachings: include_str!("data/teachings.tsv"),
    bibtex: include_str!("data/book.bib"),
    year: 1543,
    caveat: "The book's tables were not seen: their cells are recomputed from its constants, most of them reported.",
    caveats_if: &[(days::are_equated, "His equation of days is not known; Reinhold's stands in, and is conjectural.")],
    semidiameters: "Reinhold's semidiameters stand in for his, and are conjectural.",
    leeway: Leeway { sun: 0.7, moon: 1.5, planets: EachPlanet([1.5, 1.5, 2.5, 3.0, 2.5]), ..Leeway::LEAST },
    offers: &[
        &[
            offer!(SUN, "book III", subjects::sun, [], |steps, model| models::sun(
                steps,
                model,
                luminaries::SUN.circles
            )),
            offer!(MOON, "book IV", subjects::moon, [], |steps, model| models::moon(
                steps,
                model,
                luminaries::MOON.circles
            )),
            offer!(NODE, "book IV", subjects::node, []),
            offer!(POSITIONS, "books III-VI", positions::work, []),
        ],
        &common::syzygies!(Copernicus, ["by geometry", "by geometry", "by trial"], []),
        &planet_offers!("books V and VI", subjects::planet, [], |steps, model, planet: Planet| {
            models::planet(steps, model, *planets::ORBS.of(planet))
        }),
        &[
            offer!(STATION, "by trial", turning::station, [Body]),
            offer!(STAR, "book III", common::stars::from_first_star, [Star]),
            offer!(
                PARALLAX,
                "by geometry",
                |logista, question| common::parallax::by_distance(logista, question, eclipses::lunar_distance),
                [Zenith]
            ),
            offer!(PRECESSION, "book III", subjects::precession, [], |steps, model| {
                models::precession(steps, model, luminaries::GREATEST_EQUATION)
            }),
        ],
        &common::searches!([]),
        &common::sights!([]),
        &common::sights!(TRANSIT, []),
    ],
    tables: &[
        &[
            &motions::OF_LUMINARIES,
            &luminaries::OF_EQUINOXES,
            &luminaries::OF_SUN,
            &luminaries::OF_MOON,
            &motions::OF_PLANETS,
        ],
        &planets::PROSTHAPHAERESES.all(),
        &[&planets::LATITUDE_TABLE, &planets::LATITUDE_MINUTES],
    ],
    borrowed: &[&[&prutenic::sun::ECCENTRICITIES, &prutenic::semidiameters::OF_SUN, &prutenic::semidiameters::OF_MOON]],
    constants: listing::constants,
    widest_orb: |planet, reader| reader.of(*planets::ORBS.of(planet)).widest(),
    examples: &[include_str!("data/examples.tsv")],
    wording: Wording::unread(&[
        ("precept 8", "Reinhold 8"),
        ("precept 10", "Reinhold 10"),
        ("precept 13", "Reinhold 13"),
        ("precept 15", "Reinhold 15"),
        ("precept 17", "Reinhold 17"),
        ("precept 24", "Reinhold 24"),
        ("precept 26", "Reinhold 26"),
        ("precept 28", "Reinhold 28"),
        ("precept 29", "Reinhold 29"),
        ("precept 33", "Reinhold 33"),
        ("precept 34", "Reinhold 34"),
        ("precept 35", "Reinhold 35"),
        ("precept 49", "Reinhold 49"),
        ("precept 71", "Reinhold 71"),
        ("precept 72", "Reinhold 72"),
    ]),
    glossary: include_str!("data/glossary.tsv"),
    eclipse: common::eclipses::silently::<Copernicus>,
    disc: common::eclipses::disc::<Copernicus>,
    year_of_stars: 1543,
    ..Book::on(&PLACES)
};
