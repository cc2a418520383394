//! Erasmus Reinhold, *Prutenicae Tabulae* (1551), after the edition of 1562.

mod calendar;
mod days;
mod latitude;
mod lunar_eclipse;
mod moon;
mod motions;
mod obscuration;
mod parallax;
mod precession;
mod semidiameters;
mod sun;
mod syzygy;
mod syzygy_tables;
mod time;
mod year;

use crate::{
    eclipse::{Eclipse, Luminary, Lunation},
    place::Catalogue,
    sexagesimal::Angle,
    system::{Question, Star, System, offer},
    table::Provenance::{Conjectural, Printed},
    worksheet::Logista,
};

static PLACES: Catalogue = Catalogue::new("Königsberg", include_str!("data/places.tsv"));

pub static SYSTEM: System = System {
    id: "prutenic",
    name: "Prutenic",
    source: "Erasmus Reinhold, Prutenicae Tabulae (1551; edition of 1562)",
    catalogue: &PLACES,
    offers: &[
        offer!(SUN, "precepts 1, 15-19", sun::work, [Motions, Days]),
        offer!(MOON, "precepts 24-31", moon::work, [Motions, Days]),
        offer!(PARALLAX, "precept 32", parallax::work, [Zenith, Motions, Days]),
        offer!(LUNAR_ECLIPSE, "precepts 39-53", lunar_eclipse::work, [Motions, Days]),
        offer!(SYZYGY, "precepts 39-48", syzygy::work, [Phase, Motions, Days]),
        offer!(PRECESSION, "precepts 10, 13", precession::work, [Motions, Days]),
        offer!(STAR, "precept 11", precession::star, [Star, Motions, Days]),
        offer!(YEAR, "precept 21", year::work, []),
        offer!(CALENDAR, "precepts 3-7", calendar::work, []),
    ],
    tables: &[
        &days::ASCENSIONS,
        &days::FIRST_CANON,
        &days::SECOND_CANON,
        &motions::BY_YEARS,
        &motions::BY_SEXAGENES,
        &precession::PROSTHAPHAERESES,
        &sun::PROSTHAPHAERESES,
        &sun::ECCENTRICITIES,
        &moon::PROSTHAPHAERESES,
        &latitude::LATITUDES,
        &latitude::IN_ECLIPSES,
        &parallax::PARALLAXES,
        &parallax::PARALLAX_MINUTES,
        &syzygy_tables::AGES_BY_CENTURY,
        &syzygy_tables::AGES_BY_YEAR,
        &syzygy_tables::AGES_BY_MONTH,
        &syzygy_tables::REVOLUTIONS,
        &syzygy_tables::DISTANCES,
        &semidiameters::OF_SUN,
        &semidiameters::OF_MOON,
        &obscuration::DIGITS,
        &obscuration::FORMER_CANON,
        &obscuration::LATTER_CANON,
    ],
    // Precept 11 quotes the longitudes. The catalogue itself is lost; the latitudes are Ptolemy's, model-recalled.
    stars: &[star("Regulus", "115;50", "0;10"), star("Spica", "170", "-2"), star("First star of Aries", "0", "7;20")],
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
        Luminary::Sun => None,
    }
}
