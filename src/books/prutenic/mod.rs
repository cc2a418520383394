//! Erasmus Reinhold, *Prutenicae Tabulae* (1551), after the edition of 1562.

mod apogee;
mod calendar_tables;
pub mod days;
pub mod distances;
mod latitude;
mod listing;
mod lunar_motion;
mod moon;
pub mod motions;
mod obscuration;
mod parallax;
mod planets;
mod precession;
pub mod semidiameters;
mod solar_motion;
mod subjects;
pub mod sun;
mod syzygy;
mod syzygy_tables;
mod time;
mod triangles;
mod unequated_moon;
mod ways;

use self::{
    planets::elements::{self, ELEMENTS},
    ways::{DaysWay, MotionsWay},
};
use super::common::{self, conjunction, copernican::models, positions, seasons};
use crate::{
    eclipse::{Eclipse, Luminary, Lunation},
    figure::Model,
    place::Catalogue,
    system::{Book, EachPlanet, Leeway, Planet, Question, Star, offer, planet_offers},
    table::{
        Form, Paging,
        Provenance::{Conjectural, Printed},
    },
    worksheet::Steps,
};

static PLACES: Catalogue = Catalogue::stretched(("Königsberg", 20.51), include_str!("data/places.tsv"));

pub static BOOK: Book = Book {
    id: "prutenic",
    name: "Prutenic",
    in_prose: "Reinhold's tables",
    source: "Erasmus Reinhold, Prutenicae Tabulae (1551; edition of 1562)",
    paging: Paging {
        ground: "Precept 9 describes the sexagenes, the two margins and the titles",
        ..Paging::guessed(Form::Sexagenes)
    },
    construction: obscuration::construction,
    teachings: include_str!("data/teachings.tsv"),
    bibtex: include_str!("data/book.bib"),
    other_name: "reinhold",
    year: 1551,
    leeway: Leeway { planets: EachPlanet([0.1, 0.2, 0.5, 0.3, 0.5]), ..Leeway::LEAST },
    semidiameters: "His semidiameters are derived from his examples.",
    settings: &[MotionsWay::SETTING, DaysWay::SETTING],
    offers: &[
        &[
            offer!(SUN, "precepts 1, 15-20", subjects::sun::work, [Motions, Days], |steps, model| models::sun(
                steps,
                model,
                sun::CIRCLES
            )),
            offer!(MOON, "precepts 24-31", subjects::moon::work, [Motions, Days], |steps, model| models::moon(
                steps,
                model,
                moon::CIRCLES
            )),
            offer!(NODE, "precepts 26-27", subjects::node::work, [Until, Motions, Days]),
            offer!(PARALLAX, "precepts 32, 54", subjects::parallax::work, [Zenith, Motions, Days]),
            offer!(HOUSES, "our procedure", super::common::houses::work, [Houses, Motions, Days]),
            offer!(POSITIONS, "precepts 15, 24, 34", positions::work, [Motions, Days]),
            offer!(LUNAR_ECLIPSE, "precepts 39-53, 65", subjects::lunar_eclipse::work, [Motions, Days]),
            offer!(SOLAR_ECLIPSE, "precepts 39-49, 54-65", subjects::solar_eclipse::work, [Motions, Days]),
            offer!(SYZYGY, "precepts 39-48", subjects::syzygy::work, [Phase, Motions, Days]),
            offer!(NODE_PASSAGE, "precepts 26-29", conjunction::node_passage, [Motions, Days]),
        ],
        &planet_offers!("precepts 33-36, 68-73", subjects::planets::work, [Motions, Days], planet_model),
        &[
            offer!(STATION, "precepts 68-70", subjects::planets::station, [Body, Motions, Days]),
            offer!(HELIACAL, "precept 73", subjects::planets::heliacal, [Body, Motions, Days]),
            offer!(CONJUNCTION, "precepts 66-67", conjunction::work, [Body, With, Aspect, Star, Motions, Days]),
            offer!(MEAN_CONJUNCTION, "precepts 37-38", subjects::mean_conjunction::work, [Body, With, Aspect, Days]),
            offer!(
                PRECESSION,
                "precepts 10, 12-14",
                subjects::precession::work,
                [Until, Motions, Days],
                precession_model
            ),
            offer!(STAR, "precept 11", subjects::precession::star, [Star, Motions, Days], precession_model),
            offer!(EQUINOX, "precept 22", seasons::equinox, [Motions, Days]),
            offer!(SOLSTICE, "precept 22", seasons::solstice, [Motions, Days]),
            offer!(RETURN, "precept 23", subjects::year::revolution::work, [Body, Target, Until, Motions, Days]),
            offer!(YEAR, "precept 21", subjects::year::work, [], precession_model),
            offer!(CALENDAR, "precepts 3-7", subjects::calendar::work, []),
        ],
        &common::sights!([Motions, Days]),
        &common::sights!(TRANSIT, [Motions, Days]),
    ],
    tables: &[
        &[
            &days::ASCENSIONS,
            &days::FIRST_CANON,
            &days::SECOND_CANON,
            &calendar_tables::EQUATOR_IN_HOURS,
            &calendar_tables::EQUATOR_IN_DAYS,
            &calendar_tables::YEARS_IN_DAYS,
            &calendar_tables::MONTHS_IN_DAYS,
            &calendar_tables::YEARS_IN_EGYPTIAN,
            &calendar_tables::MONTHS_OF_EGYPT,
            &calendar_tables::HOURS_IN_DAYS,
            &calendar_tables::DAYS_IN_HOURS,
            &calendar_tables::EGYPTIAN_YEARS_IN_DAYS,
            &calendar_tables::ERAS,
            &calendar_tables::EGYPTIAN_DAYS,
            &calendar_tables::WEEKDAYS_BY_YEAR,
            &calendar_tables::WEEKDAYS_BY_MONTH,
            &calendar_tables::WEEKDAYS_BY_SEXAGENE,
            &motions::BY_YEARS,
            &motions::BY_SEXAGENES,
            &precession::PROSTHAPHAERESES,
            &sun::PROSTHAPHAERESES,
            &sun::ECCENTRICITIES,
        ],
        solar_motion::TABLES,
        &[
            &moon::PROSTHAPHAERESES,
            &latitude::LATITUDES,
            &latitude::IN_ECLIPSES,
            &parallax::PARALLAXES,
            &parallax::PARALLAX_MINUTES,
        ],
        syzygy_tables::TABLES,
        &[
            &semidiameters::OF_SUN,
            &semidiameters::OF_MOON,
            &obscuration::DIGITS,
            &obscuration::FORMER_CANON,
            &obscuration::LATTER_CANON,
            &triangles::IN_ALTITUDE,
            &triangles::TRIANGLES[0],
            &triangles::TRIANGLES[1],
            &triangles::TRIANGLES[2],
            &triangles::TRIANGLES[3],
            &triangles::TRIANGLES[4],
            &triangles::TRIANGLES[5],
            &triangles::TRIANGLES[6],
            &triangles::TRIANGLES[7],
            &triangles::TRIANGLES[8],
            &triangles::TRIANGLES[9],
            &triangles::TRIANGLES[10],
            &triangles::TRIANGLES[11],
            &triangles::TRIANGLES[12],
            &triangles::TRIANGLES[13],
        ],
        &[
            &elements::BY_YEARS,
            &elements::BY_SEXAGENES,
            &planets::other_ways::BY_YEARS,
            &planets::other_ways::BY_SEXAGENES,
        ],
        &elements::PROSTHAPHAERESES.all(),
        &planets::daily::DAILY_MOTIONS.all(),
        &[
            &planets::stations::STATIONS,
            &planets::latitude::LATITUDES,
            &planets::latitude::SIXTIETHS,
            &planets::visibility::ARCS,
            &planets::arc_of_vision::ANGLES,
        ],
    ],
    // Precept 11 quotes the longitudes. The catalogue itself is lost; the latitudes are Ptolemy's, model-recalled.
    stars: &[star("Regulus", "115;50", "0;10"), star("Spica", "170", "-2"), star("First star of Aries", "0", "7;20")],
    examples: &[
        include_str!("data/examples-sun.tsv"),
        include_str!("data/examples-planets.tsv"),
        include_str!("data/examples-eclipses.tsv"),
    ],
    constants: listing::constants,
    widest_orb: |planet, reader| reader.of(ELEMENTS.of(planet).orbs).widest(),
    precepts: include_str!("data/precepts.tsv"),
    eclipse,
    disc: subjects::parallax::disc,
    year_of_stars: 1551,
    ..Book::on(&PLACES)
};

const fn star(name: &'static str, longitude: &str, latitude: &str) -> Star {
    Star::of_book(name, (longitude, Printed), (latitude, Conjectural))
}

fn precession_model(steps: &Steps, model: &mut Model) -> Option<()> {
    models::precession(steps, model, precession::GREATEST_EQUATION)
}

fn planet_model(steps: &Steps, model: &mut Model, planet: Planet) -> Option<()> {
    models::planet(steps, model, ELEMENTS.of(planet).orbs)
}

fn eclipse(question: &Question, lunation: Lunation) -> Option<Eclipse> {
    let logista = &mut question.aside();
    match lunation.luminary() {
        Luminary::Moon => subjects::lunar_eclipse::at(logista, question, lunation),
        Luminary::Sun => subjects::solar_eclipse::at(logista, question, lunation),
    }
}
