//! Kepler, *Tabulae Rudolphinae* (1627). No table or precept was seen. Foster confirms all but the Moon.

mod days;
mod eclipses;
pub mod ellipse;
mod inclination;
mod listing;
mod models;
mod moon;
mod motions;
mod orb;
mod planets;
mod subjects;
mod sun;

use self::eclipses::Kepler;
use super::common::{self, planets::turning, positions};
use crate::{
    place::Catalogue,
    system::{Book, EachPlanet, Leeway, offer, planet_offers},
    worksheet::Wording,
};

static PLACES: Catalogue = Catalogue::new(("Uraniborg", 12.7), include_str!("data/places.tsv"));

pub static BOOK: Book = Book {
    id: "rudolphine",
    name: "Rudolphine",
    in_prose: "the Rudolphine Tables",
    source: "Johannes Kepler, Tabulae Rudolphinae (1627)",
    teachings: include_str!("data/teachings.tsv"),
    bibtex: include_str!("data/book.bib"),
    year: 1627,
    caveat: "The book was not seen. Foster reports its Sun and planets to a minute; their seconds, the steps and the Moon are model-recalled.",
    semidiameters: "Its semidiameters are partly model-recalled.",
    leeway: Leeway { sun: 0.2, moon: 0.5, planets: EachPlanet([0.4, 0.2, 0.5, 0.7, 3.0]), ..Leeway::LEAST },
    offers: &[
        &[
            offer!(SUN, "reconstructed", subjects::sun, [], models::sun),
            offer!(MOON, "reconstructed", subjects::moon, [], models::moon),
            offer!(NODE, "reconstructed", subjects::node, []),
            offer!(POSITIONS, "reconstructed", positions::work, []),
        ],
        &common::syzygies!(Kepler, ["reconstructed", "by geometry", "by trial"], []),
        &planet_offers!("reconstructed", subjects::planet, [], models::planet),
        &[
            offer!(STATION, "by trial", turning::station, [Body]),
            offer!(PRECESSION, "reconstructed", subjects::precession, []),
            offer!(STAR, "reconstructed", common::stars::work, [Star]),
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
            &days::EQUATIONS,
            &motions::OF_LUMINARIES,
            &sun::EQUATIONS,
            &moon::EQUATIONS,
            &moon::MENSTRUAL,
            &moon::LATITUDES,
            &eclipses::SIZES,
            &motions::OF_PLANETS,
        ],
        &planets::EQUATIONS.all(),
        &planets::LATITUDES.all(),
        &[&orb::ANGLES],
    ],
    constants: listing::constants,
    widest_orb: planets::widest_orb,
    examples: &[include_str!("data/examples.tsv")],
    wording: Wording::unread(&[("precept 35", "by two days")]),
    glossary: include_str!("data/glossary.tsv"),
    eclipse: common::eclipses::silently::<Kepler>,
    disc: eclipses::disc,
    year_of_stars: 1601,
    ..Book::on(&PLACES)
};
