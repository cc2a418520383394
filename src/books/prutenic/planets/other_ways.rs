//! The other ways of precept 34, which all come to the same place.

use super::{elements::ELEMENTS, longitude::PartsOfPlace};
use crate::{
    books::{
        common::planets::TruePlace,
        prutenic::motions::{self, SIMPLE_SUN, julian_rows, sexagenary_rows},
    },
    sexagesimal::{SECONDS, THIRDS},
    system::{Planet, Question},
    table::{Canon, Layout, MeanMotion, Rows},
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

/// An upper planet's mean longitude and its commutation together make the simple Sun.
const fn mean_longitude(commutation: &MeanMotion) -> MeanMotion {
    SIMPLE_SUN.less(commutation.id, commutation)
}

const LONGITUDES: &[&MeanMotion] = &[
    &mean_longitude(ELEMENTS.of(Planet::Saturn).commutation),
    &mean_longitude(ELEMENTS.of(Planet::Jupiter).commutation),
    &mean_longitude(ELEMENTS.of(Planet::Mars).commutation),
];

pub static BY_YEARS: Canon = Canon::new(Layout {
    id: "prutenic.planet-longitudes",
    title: "upper planets' mean longitudes in years",
    latin: "Canon aequalis motus longitudinis in tribus superioribus",
    source: "precepts 8, 34",
    note: "From the first star: the simple Sun less the commutation.",
    rows: Rows::Timed { periods: julian_rows, motions: LONGITUDES, places: SECONDS },
    transcription: None,
});

pub static BY_SEXAGENES: Canon = Canon::new(Layout {
    id: "prutenic.planet-longitudes-sexagenary",
    title: "their mean longitudes in sexagenes",
    rows: Rows::Timed { periods: sexagenary_rows, motions: LONGITUDES, places: THIRDS },
    ..BY_YEARS.layout
});

terms! { "precept 34";
    FROM_APOGEE: Arc, "planet.from-apogee", "From the apogee", "vera longitudo ab apogeo";
    BY_APOGEE: Longitude, "planet.by-apogee", "Longitude, by the apogee", "verus locus a verno aequinoctio";
    BOTH: Equation, "planet.both-equations", "Both equations together", "utraque prosthaphaeresis";
    BY_BOTH: Arc, "planet.by-both-equations", "From first star, by both", "verus locus a prima stella";
    MEAN: Arc, "planet.mean-by-canon", "Mean longitude, by its canon", "aequalis motus longitudinis";
    BEHIND_SUN: Arc, "planet.behind-sun", "Behind the mean Sun", "distantia a medio loco Solis";
    SIDEREAL: Arc, "planet.copernican-from-first-star", "From the first star", "verus locus a prima stella";
    LONGITUDE: Longitude, "planet.copernican-longitude", "Longitude, in this form", "forma Copernici";
}

pub fn compare<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    (place, parts): (&TruePlace, &PartsOfPlace),
    moment: Traced<Moment>,
) {
    logista.begin(const { &Section::titled("Other ways in Ptolemy's form") });
    let from_apogee = logista.note_rounded(FROM_APOGEE, place.anomaly + parts.orb);
    logista.note(BY_APOGEE, from_apogee + parts.true_apogee);
    let both = logista.note(BOTH, parts.eccentric + parts.orb);
    logista.note_rounded(BY_BOTH, parts.mean + both);
    if !place.planet.is_upper() {
        return;
    }
    let rows = motions::rows_of([&BY_YEARS, &BY_SEXAGENES], logista, question, moment);
    logista.collect(MEAN, &rows, &BY_YEARS.entry(place.planet.id()));
    logista.remark("It spares the simple Sun where only one planet is wanted.");

    logista.begin(const { &Section::titled("In Copernicus' form") });
    let behind = logista.note_rounded(BEHIND_SUN, place.commutation - parts.orb);
    let sidereal = logista.note_rounded(SIDEREAL, parts.sun - behind);
    logista.note_rounded(LONGITUDE, sidereal + parts.precession);
}
