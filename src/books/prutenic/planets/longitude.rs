//! Precepts 33 and 34: a planet's apogee and true longitude, in Ptolemy's form.

use super::elements::{BY_SEXAGENES, BY_YEARS, PLANETS, PROSTHAPHAERESES};
use crate::{
    books::prutenic::{
        motions::{self, column},
        precession, sun,
        time::EQUAL,
    },
    sexagesimal::{Angle, Ratio, kind::Kind},
    system::Question,
    table::Entry,
    time::Moment,
    worksheet::{Logista, Recorder, Section, terms},
};

terms! { "precept 33";
    APOGEE: Arc, "planet.apogee", "Apogee, from first star", "locus apogei";
    TRUE_APOGEE: Longitude, "planet.true-apogee", "Apogee, from equinox", "apogeon ab aequinoctio";
}
terms! { "precept 34";
    COMMUTATION: Arc, "planet.commutation", "Mean commutation", "aequalis commutatio";
    MEAN: Arc, "planet.mean", "Mean longitude", "aequalis motus longitudinis";
    pub ANOMALY: Arc, "planet.anomaly", "Anomaly of the eccentric", "anomalia eccentri";
    ECCENTRIC: Equation, "planet.eccentric", "Equation of the eccentric", "prosthaphaeresis eccentri";
    pub COEQUATED_ANOMALY: Arc, "planet.coequated-anomaly", "Coequated anomaly", "anomalia eccentri coaequata";
    CENTRE: Arc, "planet.centre", "Coequated longitude", "verus motus epicycli";
    pub COEQUATED: Arc, "planet.coequated-commutation", "Coequated commutation", "commutatio coaequata";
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
    pub anomaly: Angle,
    /// Coequated.
    pub commutation: Angle,
    pub sidereal: Angle,
    pub longitude: Angle,
}

pub fn column<K: Kind>(planet: usize, id: &str) -> Entry<K> {
    PROSTHAPHAERESES[planet].entry(id)
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, question: &Question, planet: usize, moment: Moment) -> Place {
    let (elements, way) = (&PLANETS[planet], question.options.motions);
    let (common, own) = (
        motions::rows(logista, way, moment, &[EQUAL]),
        motions::rows_of([&BY_YEARS, &BY_SEXAGENES], logista, way, moment, &[EQUAL]),
    );
    logista.begin(&precession::SECTION);
    let precession = precession::at(logista, &common).arc;

    logista.begin(const { &Section::titled("The planet in longitude") });
    let sun = logista.collect(sun::MEAN, &common, &column::SIMPLE_SUN);
    let commutation = logista.collect(COMMUTATION, &own, &BY_YEARS.entry(elements.commutation.id));
    let apogee = logista.collect(APOGEE, &own, &BY_YEARS.entry(elements.apogee.id));
    logista.note_rounded(TRUE_APOGEE, apogee + precession, &[APOGEE, precession::TRUE]);
    let mean = if elements.is_upper {
        logista.note(MEAN, sun - commutation, &[sun::MEAN, COMMUTATION])
    } else {
        logista.note(MEAN, sun, &[sun::MEAN])
    };
    let anomaly = logista.note(ANOMALY, mean - apogee, &[MEAN, APOGEE]);
    let eccentric: Angle = logista.enter(ECCENTRIC, &column(planet, "eccentric"), anomaly, &[ANOMALY]);
    let coequated_anomaly = logista.note(COEQUATED_ANOMALY, anomaly + eccentric, &[ANOMALY, ECCENTRIC]);
    let centre = logista.note(CENTRE, mean + eccentric, &[MEAN, ECCENTRIC]);
    let commutation = logista.note(COEQUATED, commutation - eccentric, &[COMMUTATION, ECCENTRIC]);
    let equation: Angle = if logista.is_geometric() {
        logista.solve(
            EQUATION,
            elements.parallax(elements.orb, anomaly.to_f64(), commutation.to_f64()),
            &[ANOMALY, COEQUATED],
        )
    } else {
        let minutes: Ratio = logista.enter(MINUTES, &column(planet, "minutes"), anomaly, &[ANOMALY]);
        let parallax: Angle = logista.enter(PARALLAX, &column(planet, "parallax"), commutation, &[COEQUATED]);
        let excess: Angle = logista.enter(EXCESS, &column(planet, "excess"), commutation, &[COEQUATED]);
        let part = logista.note_rounded(PART, excess * minutes, &[EXCESS, MINUTES]);
        logista.note(EQUATION, parallax + part, &[PARALLAX, PART])
    };
    let sidereal = logista.note_rounded(SIDEREAL, centre + equation, &[CENTRE, EQUATION]);
    let longitude = logista.note_rounded(LONGITUDE, sidereal + precession, &[SIDEREAL, precession::TRUE]);
    Place { planet, anomaly: coequated_anomaly, commutation, sidereal, longitude }
}
