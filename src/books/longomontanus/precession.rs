//! Chapter 4: the equinoxes, the obliquity, and a star's longitude and latitude.

use super::motions;
use crate::{
    sexagesimal::{
        Angle, Ratio, SECONDS, Unit, asin, cos,
        kind::{Degree, Whole},
        sin,
    },
    system::{Outcome, Question, Star},
    table::{
        At, Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Printed, Reader, Rows, SPHERE, Scale,
    },
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

/// The circle of the ecliptic's pole, which is to the quadrant as 1 to the perfect number 496.
pub const CIRCLET: Element =
    Element::number(SPHERE, "pole_circlet", 90.0 / 496.0, "the radius of the circle on which the ecliptic's pole goes")
        .in_degrees()
        .attested(Printed);
pub const MEAN_OBLIQUITY: Element = Element::obliquity("23;42", "its mean").attested(Printed);

fn least_obliquity(reader: &Reader) -> Angle {
    let follow = |reader: &Reader| (reader.arc(MEAN_OBLIQUITY) - reader.arc(CIRCLET)).round(SECONDS);
    reader.unless_changed(const { Angle::literal("23;31,7") }, follow)
}

/// The true precession and the obliquity for which the stars are catalogued: those of the end of 1600.
const CATALOGUE_PRECESSION: Angle = Angle::literal("77;6,10");
const CATALOGUE_OBLIQUITY: Angle = Angle::literal("23;31,30");

fn obliquity(At { argument: anomaly, constant: circlet, reader, .. }: At) -> f64 {
    let mean = reader.of(MEAN_OBLIQUITY);
    90.0 - asin(cos(mean) * cos(circlet) - sin(mean) * sin(circlet) * cos(anomaly))
}

pub static PROSTHAPHAERESES: Canon = Canon::new(Layout {
    id: "longomontanus.equinoxes",
    title: "prosthaphaereses of the equinoxes",
    latin: "Tabula prosthaphaereseon aequinoctiorum, obliquitatis eclipticae et latitudinum stellarum",
    source: "chapter 4",
    note: "The first two columns are entered with the anomaly, the minutes with a star's longitude.",
    rows: Rows::Scaled {
        scale: Scale::degrees("argument", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::odd("equinox", "equinox", SECONDS, |at| {
                -asin(sin(at.constant) * sin(at.argument) / sin(obliquity(at)))
            }),
            Column::even("obliquity", "obliquity", Unit::Angle, SECONDS, |at| {
                obliquity(at) - (at.of(MEAN_OBLIQUITY) - at.constant)
            }),
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| sin(at.argument).abs()),
        ],
        constant: Constant::of("radius of the pole's circle", CIRCLET),
    },
    transcription: Some(include_str!("data/equinoxes.tsv")),
});

static EQUINOX_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("equinox");
static OBLIQUITY_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("obliquity");
static MINUTES_COLUMN: Entry<Whole> = PROSTHAPHAERESES.entry("minutes");

terms! { "chapter 4";
    MEAN: Arc, "precession.mean", "Mean precession", "simplex praecessio";
    ANOMALY: Arc, "precession.anomaly", "Anomaly of the equinoxes", "anomalia aequinoctiorum";
    EQUATION: Equation, "precession.equation", "Equation of the equinox", "aequatio aequinoctiorum";
    TRUE: Arc, "precession.true", "True precession", "vera praecessio";
    EXCESS: Angle, "obliquity.excess", "Excess of obliquity", "excessus obliquitatis";
    OBLIQUITY: Angle, "obliquity.true", "Obliquity", "maxima obliquitas";
    CATALOGUE: Longitude, "star.catalogue", "Longitude in 1600", "longitudo in canone";
    SINCE: Equation, "star.precession", "Precession since 1600", "differentia ab epocha stellarum";
    LONGITUDE: Longitude, "star.longitude", "Longitude", "longitudo vera";
    CATALOGUE_LATITUDE: Equation, "star.catalogue-latitude", "Latitude in 1600", "latitudo in abaco";
    MINUTES: Ratio, "star.minutes", "Proportional minutes", "scrupula proportionalia";
    CORRECTED: Equation, "star.excess", "Excess over Tycho's", "excessus correctus";
    CHANGE: Equation, "star.change", "Change of latitude", "pars proportionalis";
    LATITUDE: Equation, "star.latitude", "Latitude", "vera latitudo";
}

#[derive(Clone, Copy, Debug)]
pub struct Equinox {
    pub equation: Traced<Angle>,
    pub obliquity: Traced<Angle>,
    pub precession: Traced<Angle>,
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, question: &Question, moment: Traced<Moment>) -> Equinox {
    logista.begin(const { &Section::titled("Precession and obliquity") });
    let rows = motions::rows(logista, &motions::OF_EQUINOXES, question, moment);
    let mean = logista.collect(MEAN, &rows, &motions::PRECESSION_COLUMN);
    let anomaly = logista.collect(ANOMALY, &rows, &motions::EQUINOX_ANOMALY_COLUMN);
    let equation = logista.enter(EQUATION, &EQUINOX_COLUMN, anomaly);
    let precession = logista.note(TRUE, mean + equation);
    let excess = logista.enter(EXCESS, &OBLIQUITY_COLUMN, anomaly);
    Equinox { equation, obliquity: logista.note(OBLIQUITY, logista.consult(least_obliquity) + excess), precession }
}

pub fn star<R: Recorder>(logista: &mut Logista<R>, star: &Star, equinox: &Equinox) -> Outcome {
    logista.begin(const { &Section::titled("The star") });
    let catalogued = logista.cite(CATALOGUE, star.longitude.0, star.longitude.1);
    let since = logista.note(SINCE, (equinox.precession - CATALOGUE_PRECESSION).centred());
    let longitude = logista.note(LONGITUDE, catalogued + since);

    let latitude = logista.cite(CATALOGUE_LATITUDE, star.latitude.0, star.latitude.1);
    let minutes: Traced<Ratio> = logista.enter(MINUTES, &MINUTES_COLUMN, longitude);
    // His short way to Tycho's obliquity: take off as many seconds as the excess has minutes.
    let least = logista.consult(least_obliquity);
    let excess = equinox.obliquity - least;
    let corrected = if logista.is_geometric() || least.is_from_file() {
        equinox.obliquity - CATALOGUE_OBLIQUITY
    } else {
        excess - excess / 60
    };
    let corrected = logista.note_rounded(CORRECTED, corrected);
    // A greater obliquity carries the ecliptic north in the northern signs, so that the star is left further south.
    let change = logista.note_rounded(CHANGE, (corrected * minutes).negated_if(longitude.is_below(Angle::SEMICIRCLE)));
    Outcome::Place { longitude, latitude: logista.note(LATITUDE, latitude + change) }
}
