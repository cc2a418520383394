//! Precepts 33 and 34: a planet's apogee and true longitude, in Ptolemy's form.

use super::elements::{BY_SEXAGENES, BY_YEARS, ELEMENTS, PROSTHAPHAERESES};
pub use crate::books::common::copernican::planets::PartsOfPlace;
use crate::{
    books::{
        common::{copernican::planets::PlanetaryTheory, planets::TruePlace},
        prutenic::{motions, sun},
    },
    sexagesimal::kind::Kind,
    system::{Planet, Question},
    table::Entry,
    time::Moment,
    worksheet::{Logista, Recorder, Traced},
};

pub fn column<K: Kind>(planet: Planet, id: &str) -> Entry<K> {
    PROSTHAPHAERESES.of(planet).entry(id)
}

pub fn at<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    planet: Planet,
    moment: Traced<Moment>,
) -> (TruePlace, PartsOfPlace) {
    let elements = ELEMENTS.of(planet);
    let theory = PlanetaryTheory {
        planet,
        sun: &sun::THEORY,
        orbs: elements.orbs,
        commutation: BY_YEARS.entry(elements.commutation.id),
        apogee: BY_YEARS.entry(elements.apogee.id),
        canon: PROSTHAPHAERESES.of(planet),
    };
    let of_sun = motions::rows(logista, question, moment);
    let of_planets = motions::rows_of([&BY_YEARS, &BY_SEXAGENES], logista, question, moment);
    theory.at(logista, &of_sun, &of_planets)
}
