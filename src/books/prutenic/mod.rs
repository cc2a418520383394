//! Erasmus Reinhold, *Prutenicae Tabulae* (1551), after the edition of 1562.

mod calendar;
mod calendar_tables;
mod days;
mod latitude;
mod lunar_eclipse;
mod models;
mod moon;
pub mod motions;
mod node;
mod obscuration;
mod parallax;
mod planets;
mod precession;
mod semidiameters;
mod solar_eclipse;
mod solar_motion;
mod sun;
mod syzygy;
mod syzygy_tables;
mod time;
mod triangles;
mod year;

use super::common::{conjunction, positions, seasons};
use crate::{
    eclipse::{Eclipse, Luminary, Lunation},
    place::Catalogue,
    sexagesimal::Angle,
    system::{Question, Star, System, offer},
    table::Provenance::{Conjectural, Printed},
    worksheet::Logista,
};

static PLACES: Catalogue = Catalogue::stretched("Königsberg", include_str!("data/places.tsv"));

pub static SYSTEM: System = System {
    id: "prutenic",
    name: "Prutenic",
    source: "Erasmus Reinhold, Prutenicae Tabulae (1551; edition of 1562)",
    caveat: "",
    trusted: &[],
    catalogue: &PLACES,
    offers: &[
        offer!(SUN, "precepts 1, 15-20", sun::work, [Motions, Days], models::sun),
        offer!(MOON, "precepts 24-31", moon::work, [Motions, Days], models::moon),
        offer!(NODE, "precepts 26-27", node::work, [Until, Motions, Days]),
        offer!(PARALLAX, "precepts 32, 54", parallax::work, [Zenith, Motions, Days]),
        offer!(POSITIONS, "precepts 15, 24, 34", positions::work, [Motions, Days]),
        offer!(LUNAR_ECLIPSE, "precepts 39-53, 65", lunar_eclipse::work, [Motions, Days]),
        offer!(SOLAR_ECLIPSE, "precepts 39-49, 54-65", solar_eclipse::work, [Motions, Days]),
        offer!(SYZYGY, "precepts 39-48", syzygy::work, [Phase, Motions, Days]),
        offer!(NODE_PASSAGE, "precepts 26-29", conjunction::node_passage, [Motions, Days]),
        offer!(SATURN, "precepts 33-36, 68-73", planets::work::<0, _>, [Motions, Days], planets::model::<0>),
        offer!(JUPITER, "precepts 33-36, 68-73", planets::work::<1, _>, [Motions, Days], planets::model::<1>),
        offer!(MARS, "precepts 33-36, 68-73", planets::work::<2, _>, [Motions, Days], planets::model::<2>),
        offer!(VENUS, "precepts 33-36, 68-73", planets::work::<3, _>, [Motions, Days], planets::model::<3>),
        offer!(MERCURY, "precepts 33-36, 68-73", planets::work::<4, _>, [Motions, Days], planets::model::<4>),
        offer!(STATION, "precepts 68-70", planets::motion::station, [Body, Motions, Days]),
        offer!(HELIACAL, "precept 73", planets::visibility::heliacal, [Body, Motions, Days]),
        offer!(CONJUNCTION, "precepts 66-67", conjunction::work, [Body, With, Aspect, Star, Motions, Days]),
        offer!(MEAN_CONJUNCTION, "precepts 37-38", planets::mean_conjunction::work, [Body, With, Aspect, Days]),
        offer!(PRECESSION, "precepts 10, 12-14", precession::work, [Until, Motions, Days], models::precession),
        offer!(STAR, "precept 11", precession::star, [Star, Motions, Days], models::precession),
        offer!(EQUINOX, "precept 22", seasons::equinox, [Motions, Days]),
        offer!(SOLSTICE, "precept 22", seasons::solstice, [Motions, Days]),
        offer!(RETURN, "precept 23", year::revolution::work, [Target, Until, Motions, Days]),
        offer!(YEAR, "precept 21", year::work, [], models::precession),
        offer!(CALENDAR, "precepts 3-7", calendar::work, []),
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
        planets::TABLES,
    ],
    // Precept 11 quotes the longitudes. The catalogue itself is lost; the latitudes are Ptolemy's, model-recalled.
    stars: &[star("Regulus", "115;50", "0;10"), star("Spica", "170", "-2"), star("First star of Aries", "0", "7;20")],
    examples: &[
        include_str!("data/examples-sun.tsv"),
        include_str!("data/examples-planets.tsv"),
        include_str!("data/examples-eclipses.tsv"),
    ],
    precepts: include_str!("data/precepts.tsv"),
    eclipse,
};

const fn star(name: &'static str, longitude: &str, latitude: &str) -> Star {
    Star {
        name,
        longitude: (Angle::literal(longitude), Some(Printed)),
        latitude: (Angle::literal(latitude), Some(Conjectural)),
    }
}

fn eclipse(question: &Question, lunation: Lunation) -> Option<Eclipse> {
    let logista = &mut Logista::silent(question.method);
    match lunation.luminary() {
        Luminary::Moon => lunar_eclipse::at(logista, question, lunation),
        Luminary::Sun => solar_eclipse::at(logista, question, lunation),
    }
}
