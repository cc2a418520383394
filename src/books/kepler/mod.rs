//! Kepler's recasting of Tycho's lunar tables. It keeps Tycho's Sun, mean motions, variation, nodes and latitude.

mod moon;

use super::{
    common::{eclipses, time::Times},
    longomontanus::{
        inequality::Inequality,
        latitude, parallax,
        school::{self, Theory},
        semidiameters::Semidiameters,
        sun::Sun,
    },
    tycho,
};
use crate::{
    system::{Book, Leeway, Question},
    time::Moment,
    worksheet::{Logista, Recorder, Term, Traced},
};

struct Kepler;

impl Theory for Kepler {
    const IN_ORBIT: &'static Term = moon::IN_ORBIT;

    fn distances() -> &'static parallax::Distances {
        tycho::Tycho::distances()
    }

    fn semidiameters() -> &'static Semidiameters {
        tycho::Tycho::semidiameters()
    }

    fn sun<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> (Sun, Times) {
        tycho::Tycho::sun(logista, question)
    }

    fn inequality<R: Recorder>(
        logista: &mut Logista<R>,
        _: &Question,
        sun: &Sun,
        moment: Traced<Moment>,
    ) -> Inequality {
        moon::inequality(logista, sun, moment)
    }
}

pub static BOOK: Book = Book {
    id: "kepler",
    name: "Kepler",
    in_prose: "Kepler's early tables",
    source: "Johannes Kepler, Tycho's lunar tables recast; with Tycho's Sun, nodes and latitude",
    obliquity: Some(tycho::sun::obliquity),
    precepts: include_str!("data/precepts.tsv"),
    teachings: include_str!("data/teachings.tsv"),
    bibtex: concat!(
        include_str!("data/book.bib"),
        "\n",
        include_str!("../tycho/data/book.bib"),
        "\n",
        include_str!("../longomontanus/data/book.bib")
    ),
    caveat: concat!("The form of these tables is reconstructed from a damaged page. ", tycho::caveat!()),
    // The page has no date, but it follows Tycho's tables.
    year: 1602,
    leeway: Leeway { sun: 0.2, moon: 0.4, ..Leeway::LEAST },
    semidiameters: school::SEMIDIAMETERS,
    offers: school::offers!(
        Kepler,
        "Sun, Moon and node",
        [],
        &[tycho::SUN, offer!(MOON, "reconstructed", school::moon::<Kepler, _>, [], moon::model)],
        &tycho::STARS
    ),
    tables: &[&[&moon::FIRST_INEQUALITY, &moon::SECOND_INEQUALITY]],
    borrowed: &[&[
        &tycho::motions::OF_SUN,
        &tycho::sun::PROSTHAPHAERESES,
        &tycho::motions::OF_MOON,
        &super::longomontanus::moon::PROSTHAPHAERESES,
        &latitude::NODES,
        &latitude::LATITUDES,
        &latitude::REDUCTIONS,
        &parallax::OF_MOON,
        &tycho::sizes::OF_SOLAR_PARALLAX,
        &tycho::sizes::OF_SEMIDIAMETERS,
    ]],
    constants: || [tycho::listing::constants(), vec![moon::ECCENTRICITY.into()]].concat(),
    examples: &[include_str!("data/examples.tsv")],
    eclipse: eclipses::silently::<Kepler>,
    disc: eclipses::disc::<Kepler>,
    year_of_stars: tycho::precession::YEAR_OF_STARS,
    ..Book::on(&tycho::PLACES)
};
