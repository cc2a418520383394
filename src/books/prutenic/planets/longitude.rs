//! Precepts 33 and 34: a planet's apogee and true longitude, in Ptolemy's form.

use super::elements::{BY_SEXAGENES, BY_YEARS, PLANETS, PROSTHAPHAERESES};
use crate::{
    books::prutenic::{
        motions::{self, column},
        precession, sun,
    },
    sexagesimal::{Angle, Ratio, kind::Kind},
    system::Question,
    table::Entry,
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

terms! { "precept 33";
    APOGEE: Arc, "planet.apogee", "Apogee, from first star", "locus apogei";
    TRUE_APOGEE: Longitude, "planet.true-apogee", "Apogee, from equinox", "apogeon ab aequinoctio";
}
terms! { "precept 34";
    COMMUTATION: Arc, "planet.commutation", "Mean commutation", "aequalis motus commutationis";
    MEAN: Arc, "planet.mean", "Mean longitude", "aequalis motus longitudinis";
    pub ANOMALY: Arc, "planet.anomaly", "Anomaly of the eccentric", "anomalia eccentri";
    ECCENTRIC: Equation, "planet.eccentric", "Equation of the eccentric", "prosthaphaeresis eccentri";
    pub COEQUATED_ANOMALY: Arc, "planet.coequated-anomaly", "Coequated anomaly", "anomalia eccentri coaequata";
    CENTRE: Arc, "planet.centre", "Coequated longitude", "verus motus epicycli";
    pub COEQUATED: Arc, "planet.coequated-commutation", "Coequated commutation", "coaequata anomalia commutationis";
    MINUTES: Ratio, "planet.minutes", "Proportional minutes", "scrupula proportionum";
    PARALLAX: Equation, "planet.parallax", "Parallax of the orb", "parallaxis orbis";
    EXCESS: Equation, "planet.excess", "Excess", "excessus";
    PART: Equation, "planet.part", "Its proportional part", "pars congruens";
    EQUATION: Equation, "planet.equation", "Absolute parallax", "prosthaphaeresis orbis absoluta";
    pub SIDEREAL: Arc, "planet.from-first-star", "From the first star", "distantia a prima stella";
    pub LONGITUDE: Longitude, "planet.longitude", "True longitude", "verus locus";
}

#[derive(Clone, Copy, Debug)]
pub struct Place {
    /// Its number, from Saturn.
    pub planet: usize,
    /// Of the eccentric, coequated.
    pub anomaly: Traced<Angle>,
    /// Coequated.
    pub commutation: Traced<Angle>,
    pub sidereal: Traced<Angle>,
    pub longitude: Traced<Angle>,
    pub parts: PartsOfPlace,
}

/// What a place was put together from, for the other ways of doing so.
#[derive(Clone, Copy, Debug)]
pub struct PartsOfPlace {
    pub precession: Traced<Angle>,
    /// Simple and mean.
    pub sun: Traced<Angle>,
    pub mean: Traced<Angle>,
    pub true_apogee: Traced<Angle>,
    /// The equation of the eccentric.
    pub eccentric: Traced<Angle>,
    /// The absolute equation of the orb.
    pub orb: Traced<Angle>,
}

pub fn column<K: Kind>(planet: usize, id: &str) -> Entry<K> {
    PROSTHAPHAERESES[planet].entry(id)
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, question: &Question, planet: usize, moment: Traced<Moment>) -> Place {
    let (elements, way) = (&PLANETS[planet], question.options.motions);
    let (common, own) =
        (motions::rows(logista, way, moment), motions::rows_of([&BY_YEARS, &BY_SEXAGENES], logista, way, moment));
    logista.begin(&precession::SECTION);
    let precession = precession::at(logista, &common).arc;

    logista.begin(const { &Section::titled("The planet in longitude") });
    let sun = logista.collect(sun::MEAN, &common, &column::SIMPLE_SUN);
    let commutation = logista.collect(COMMUTATION, &own, &BY_YEARS.entry(elements.commutation.id));
    let apogee = logista.collect(APOGEE, &own, &BY_YEARS.entry(elements.apogee.id));
    let true_apogee = logista.note_rounded(TRUE_APOGEE, apogee + precession);
    let mean = if elements.is_upper { logista.note(MEAN, sun - commutation) } else { logista.note(MEAN, sun) };
    let anomaly = logista.note(ANOMALY, mean - apogee);
    let eccentric: Traced<Angle> = logista.enter(ECCENTRIC, &column(planet, "eccentric"), anomaly);
    let coequated_anomaly = logista.note(COEQUATED_ANOMALY, anomaly + eccentric);
    let centre = logista.note(CENTRE, mean + eccentric);
    let commutation = logista.note(COEQUATED, commutation - eccentric);
    let equation: Traced<Angle> = if logista.is_geometric() {
        logista.solve(EQUATION, (anomaly, commutation), |(anomaly, commutation)| {
            elements.parallax(elements.orb, anomaly, commutation)
        })
    } else {
        let minutes: Traced<Ratio> = logista.enter(MINUTES, &column(planet, "minutes"), anomaly);
        let parallax: Traced<Angle> = logista.enter(PARALLAX, &column(planet, "parallax"), commutation);
        let excess: Traced<Angle> = logista.enter(EXCESS, &column(planet, "excess"), commutation);
        let part = logista.note_rounded(PART, excess * minutes);
        logista.note(EQUATION, parallax + part)
    };
    let sidereal = logista.note_rounded(SIDEREAL, centre + equation);
    let longitude = logista.note_rounded(LONGITUDE, sidereal + precession);
    let parts = PartsOfPlace { precession, sun, mean, true_apogee, eccentric, orb: equation };
    Place { planet, anomaly: coequated_anomaly, commutation, sidereal, longitude, parts }
}
