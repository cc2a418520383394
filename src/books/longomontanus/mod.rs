//! Christen Longomontanus, *Astronomia Danica* (1622), Theoricorum I, chapters 4 to 8, and Theoricorum II.
//!
//! He reprints Tycho's lunar tables and precepts, so Tycho's and Kepler's systems borrow them from here.

mod equinoxes;
pub mod inequality;
pub mod latitude;
pub mod listing;
pub mod lunar_circles;
pub mod models;
pub mod moon;
pub mod motions;
pub mod parallax;
mod planets;
mod precession;
pub mod school;
mod second_table;
pub mod semidiameters;
mod subjects;
pub mod sun;
#[cfg(test)]
#[path = "../../../tests/inner/longomontanus.rs"]
mod tests;
pub mod time;
mod triangles;
mod year;

use self::{inequality::Inequality, school::Theory};
use super::common::{eclipses, planets::turning, time::Times};
use crate::{
    place::Catalogue,
    system::{Book, EachPlanet, Leeway, Question, Star, planet_offers},
    table::{
        Canon, Form, Paging,
        Provenance::{Derived, Printed},
    },
    time::Moment,
    worksheet::{Logista, Recorder, Term, Traced, Wording},
};

/// The lunar hypothesis, 1 or 2, with his own Sun.
struct Hypothesis<const NUMBER: u8>;

impl<const NUMBER: u8> Theory for Hypothesis<NUMBER> {
    const IN_ORBIT: &'static Term = if NUMBER == 1 { inequality::IN_ORBIT } else { second_table::IN_ORBIT };

    fn distances() -> &'static parallax::Distances {
        &parallax::DISTANCES
    }

    fn semidiameters() -> &'static semidiameters::Semidiameters {
        &semidiameters::HIS_OWN
    }

    fn sun<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> (sun::Sun, Times) {
        let times = time::equal(logista, question);
        (sun::at(logista, question, times.equal), times)
    }

    fn inequality<R: Recorder>(
        logista: &mut Logista<R>,
        question: &Question,
        sun: &sun::Sun,
        moment: Traced<Moment>,
    ) -> Inequality {
        let rows = motions::rows(logista, &motions::OF_MOON, question, moment);
        if NUMBER == 1 { moon::inequality(logista, sun, rows) } else { second_table::inequality(logista, sun, rows) }
    }
}

macro_rules! offers {
    ($hypothesis:ty, $model:expr) => {
        school::offers!(
            $hypothesis,
            "Theoricorum I and II",
            [Epoch],
            &[
                offer!(SUN, "chapter 5", subjects::sun, [Epoch], models::sun),
                offer!(MOON, "chapters 6-7", school::moon::<$hypothesis, _>, [Epoch], $model),
                offer!(PRECESSION, "chapter 4", subjects::precession, [Epoch], models::precession),
                offer!(STAR, "chapter 4", subjects::star, [Star, Epoch], models::precession),
            ],
            &planet_offers!("Theoricorum II", subjects::planet, [Epoch], planets::model::orbs),
            &[offer!(STATION, "by trial", turning::station, [Body, Epoch]), offer!(YEAR, "chapter 5", year::work, [])],
            &super::common::sights!(TRANSIT, [Epoch])
        )
    };
}

static PLACES: Catalogue = Catalogue::new(("Copenhagen", 12.57), include_str!("data/places.tsv"));

static TABLES: [&Canon; 13] = [
    &motions::OF_EQUINOXES,
    &precession::PROSTHAPHAERESES,
    &motions::OF_SUN,
    &sun::PROSTHAPHAERESES,
    &motions::OF_MOON,
    &moon::PROSTHAPHAERESES,
    &second_table::PROSTHAPHAERESES,
    &latitude::NODES,
    &latitude::LATITUDES,
    &latitude::REDUCTIONS,
    &parallax::OF_MOON,
    &parallax::OF_SUN,
    &semidiameters::TABLE,
];

/// The places for the end of 1600 that the examples quote or imply.
const STARS: &[Star] = &[
    Star::of_book("Arcturus", ("198;38", Printed), ("31;2,30", Printed)),
    Star::of_book("First star of Aries", ("27;36", Printed), ("7;8", Printed)),
    // Chapter 6 has it at 64;16,20 in 1608, when he makes the precession 0;5,19 more than the catalogue's.
    Star::of_book("Aldebaran", ("64;11", Derived), ("-5;31", Derived)),
];

const FIRST: Book = Book {
    id: "longomontanus",
    name: "Longomontanus",
    in_prose: "Longomontanus' tables",
    source: "Christen Longomontanus, Astronomia Danica (1622)",
    paging: Paging { heads: include_str!("data/heads.tsv"), ..Paging::guessed(Form::Signs) },
    precepts: include_str!("data/precepts.tsv"),
    teachings: include_str!("data/teachings.tsv"),
    bibtex: include_str!("data/book.bib"),
    other_name: "danish",
    year: 1622,
    caveats_if: &[(
        Question::has_planet,
        "His planets are at second hand, and good to about 4′; Reinhold's four columns stand in for his tables, and are conjectural.",
    )],
    leeway: Leeway { planets: EachPlanet([2.0, 4.0, 3.0, 2.0, 4.0]), ..Leeway::LEAST },
    semidiameters: school::SEMIDIAMETERS,
    settings: &[motions::EPOCH],
    offers: offers!(Hypothesis<1>, models::first_hypothesis),
    luminaries_first: true,
    tables: &[
        &TABLES,
        &[&planets::tables::MEAN_MOTIONS],
        &planets::tables::PROSTHAPHAERESES.all(),
        &[&planets::tables::MARS_ORB],
    ],
    constants: listing::constants,
    widest_orb: |planet, reader| reader.of(*planets::elements::ELEMENTS.of(planet)).widest(),
    stars: STARS,
    year_of_stars: 1601,
    disc: eclipses::disc::<Hypothesis<1>>,
    examples: &[
        include_str!("data/examples-sun.tsv"),
        include_str!("data/examples-moon.tsv"),
        include_str!("data/examples-planets.tsv"),
    ],
    wording: Wording { citations: &[("precept 35", "by two days")], keeps_latin: true },
    glossary: include_str!("data/glossary.tsv"),
    eclipse: eclipses::silently::<Hypothesis<1>>,
    ..Book::on(&PLACES)
};

pub static BOOK: Book = FIRST;

pub static SECOND: Book = Book {
    id: "longomontanus-second",
    name: "Longomontanus II",
    in_prose: "Longomontanus' second tables",
    other_name: "",
    variant_of: Some(FIRST.id),
    source: "Christen Longomontanus, Astronomia Danica (1622), with the second lunar table",
    offers: offers!(Hypothesis<2>, models::second_hypothesis),
    examples: &[],
    tables: &[],
    borrowed: FIRST.tables,
    eclipse: eclipses::silently::<Hypothesis<2>>,
    disc: eclipses::disc::<Hypothesis<2>>,
    ..FIRST
};
