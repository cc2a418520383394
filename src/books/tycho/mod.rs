//! Tycho Brahe, *Astronomiae Instauratae Progymnasmata* (1602).
//!
//! His lunar tables and precepts are those that Longomontanus reprints. His own Sun and radices are here.

pub mod listing;
pub mod motions;
pub mod precession;
pub mod sizes;
pub mod sun;

use super::{
    common::{eclipses, models::eccentric, time::Times},
    longomontanus::{
        inequality::Inequality,
        latitude, models, moon, parallax,
        school::{self, Theory},
        semidiameters::Semidiameters,
        sun::Sun,
    },
};
use crate::{
    place::Catalogue,
    system::{Book, Leeway, Offer, Question, offer},
    time::Moment,
    worksheet::{Logista, Recorder, Traced},
};

pub struct Tycho;

impl Theory for Tycho {
    fn distances() -> &'static parallax::Distances {
        &sizes::DISTANCES
    }

    fn semidiameters() -> &'static Semidiameters {
        &sizes::SEMIDIAMETERS
    }

    fn sun<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> (Sun, Times) {
        let (solar, times) = sun::equal_times(logista, question, true);
        (sun::at(logista, solar), times)
    }

    fn inequality<R: Recorder>(
        logista: &mut Logista<R>,
        _: &Question,
        sun: &Sun,
        moment: Traced<Moment>,
    ) -> Inequality {
        moon::inequality(logista, sun, motions::lunar_rows(logista, moment))
    }
}

pub const SUN: Offer =
    offer!(SUN, "Progymnasmata I", sun::work, [], |steps, model| eccentric(steps, model, sun::ECCENTRICITY));

pub const STARS: [Offer; 2] = [
    offer!(PRECESSION, "as reported", precession::work, []),
    offer!(STAR, "as reported", super::common::stars::work, [Star]),
];

pub static PLACES: Catalogue = Catalogue::new(("Uraniborg", 12.7), include_str!("data/places.tsv"));

/// What every system that rests on his constants must say.
macro_rules! caveat {
    () => {
        "Tycho's radices are derived from worked examples, and his solar constants are reported."
    };
}
pub(crate) use caveat;

pub static BOOK: Book = Book {
    id: "tycho",
    name: "Tycho",
    in_prose: "Tycho's tables",
    source: "Tycho Brahe, Astronomiae Instauratae Progymnasmata (1602); lunar tables as Longomontanus reprints them",
    obliquity: Some(sun::obliquity),
    precepts: include_str!("data/precepts.tsv"),
    teachings: include_str!("data/teachings.tsv"),
    bibtex: concat!(include_str!("data/book.bib"), "\n", include_str!("../longomontanus/data/book.bib")),
    other_name: "brahe",
    caveat: caveat!(),
    year: 1602,
    leeway: Leeway { sun: 0.2, moon: 0.3, ..Leeway::LEAST },
    semidiameters: school::SEMIDIAMETERS,
    offers: school::offers!(
        Tycho,
        "Sun, Moon and node",
        [],
        &[SUN, offer!(MOON, "Progymnasmata, page 117", school::moon::<Tycho, _>, [], models::with_tychos_letters)],
        &STARS
    ),
    tables: &[&[
        &motions::OF_SUN,
        &sun::PROSTHAPHAERESES,
        &motions::OF_MOON,
        &sizes::OF_SEMIDIAMETERS,
        &sizes::OF_SOLAR_PARALLAX,
    ]],
    borrowed: &[&[
        &moon::PROSTHAPHAERESES,
        &latitude::NODES,
        &latitude::LATITUDES,
        &latitude::REDUCTIONS,
        &parallax::OF_MOON,
    ]],
    constants: listing::constants,
    examples: &[include_str!("data/examples.tsv")],
    eclipse: eclipses::silently::<Tycho>,
    disc: eclipses::disc::<Tycho>,
    year_of_stars: precession::YEAR_OF_STARS,
    ..Book::on(&PLACES)
};
