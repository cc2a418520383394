//! Precepts 10 to 14: the precession of the equinoxes, the obliquity, and a star's place.

use super::{
    motions::{self, column},
    time,
};
use crate::{
    sexagesimal::{
        Angle, Hours, Ratio, THIRDS, Unit, cos,
        kind::{Degree, Whole},
        sin,
    },
    system::{Answer, Finding, Outcome, Question},
    table::{Canon, Column, Constant, Entry, Fold, Layout, Provenance::Derived, Rows, Scale},
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

pub const LEAST_OBLIQUITY: Angle = Angle::literal("23;28");
pub const RANGE_OF_OBLIQUITY: Angle = Angle::minutes(24);
const MEAN_OBLIQUITY: Angle = Angle::literal("23;40");

pub static PROSTHAPHAERESES: Canon = Canon::new(Layout {
    id: "prutenic.precession",
    title: "prosthaphaereses of the equinoxes",
    latin: "Canon prosthaphaereseon aequinoctiorum et obliquitatis",
    source: "precepts 9, 10, 13",
    note: "The equinox is entered with the doubled anomaly, the other columns with the simple.",
    rows: Rows::Scaled {
        scale: Scale::degrees("anomaly", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::odd("equinox", "equinox", THIRDS, |at| -at.constant * sin(at.argument)),
            Column::even("obliquity", "obliquity", Unit::Equation, THIRDS, |at| 0.2 * cos(at.argument)),
            Column::even("minutes", "minutes", Unit::Ratio, THIRDS, |at| (1.0 + cos(at.argument)) / 2.0),
        ],
        constant: Constant::new("greatest equation", Angle::literal("1;11,22,30").to_f64(), Derived),
    },
    transcription: None,
});

pub static EQUINOX: Entry<Degree> = PROSTHAPHAERESES.entry("equinox");
static OBLIQUITY_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("obliquity");
static MINUTES_COLUMN: Entry<Whole> = PROSTHAPHAERESES.entry("minutes");

terms! { "precept 10";
    MEAN: Arc, "precession.mean", "Mean precession", "praecessio aequalis";
    pub ANOMALY: Arc, "precession.anomaly", "Simple anomaly", "anomalia simplex";
    DOUBLED: Arc, "precession.doubled-anomaly", "Doubled anomaly", "anomalia duplicata";
    EQUATION: Equation, "precession.equation", "Equation of the equinox", "prosthaphaeresis aequinoctiorum";
    pub TRUE: Arc, "precession.true", "True precession", "praecessio vera";
}
terms! { "precept 11";
    CATALOGUE: Arc, "star.catalogue", "From the first star", "longitudo a prima stella Arietis";
    STAR_LONGITUDE: Longitude, "star.longitude", "From the true equinox", "locus verus stellae";
    STAR_LATITUDE: Equation, "star.latitude", "Latitude", "latitudo";
}
terms! { "precept 12";
    TRUE_UNTIL: Arc, "interval.true-precession", "True, at the second date", "vera praecessio ad finem";
    TRUE_BETWEEN: Equation, "interval.true", "True precession between", "regressus aequinoctii";
}
terms! { "precept 14";
    MEAN_UNTIL: Arc, "interval.mean-precession", "Mean, at the second date", "aequalis praecessio ad finem";
    MEAN_BETWEEN: Equation, "interval.mean", "Mean precession between", "differentia aequalium";
    DIFFERENCE: Equation, "interval.difference", "True less mean", "differentia";
    BY_EQUATIONS: Equation, "interval.equations", "The same, by the equations", "prosthaphaereseon differentia";
}
terms! { "precept 13";
    pub MINUTES: Ratio, "obliquity.minutes", "Minutes of obliquity", "scrupula";
    PART: Angle, "obliquity.part", "Their part of 0;24", "pars congruens";
    BY_MINUTES: Angle, "obliquity.by-minutes", "Obliquity, Copernicus' way", "iuxta Copernici formam";
    OBLIQUITY_EQUATION: Equation, "obliquity.equation", "Equation of obliquity", "aequatio obliquitatis";
    OBLIQUITY: Angle, "obliquity.true", "Obliquity", "obliquitas maxima Solis";
}

pub const SECTION: Section = Section::titled("Precession");

#[derive(Clone, Copy, Debug)]
pub struct Precession {
    mean: Traced<Angle>,
    pub anomaly: Traced<Angle>,
    /// From the true equinox to the mean.
    pub equation: Traced<Angle>,
    /// From the true equinox to the first star of Aries.
    pub arc: Traced<Angle>,
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> Precession {
    let mean = logista.collect(MEAN, rows, &column::PRECESSION);
    let anomaly = logista.collect(ANOMALY, rows, &column::SIMPLE_ANOMALY);
    let doubled = logista.note(DOUBLED, anomaly * 2);
    let equation = logista.enter(EQUATION, &EQUINOX, doubled);
    Precession { mean, anomaly, equation, arc: logista.note(TRUE, mean + equation) }
}

/// How far the obliquity stands from its least towards its greatest.
pub fn minutes_of_obliquity<R: Recorder>(logista: &mut Logista<R>, anomaly: Traced<Angle>) -> Traced<Ratio> {
    logista.enter(MINUTES, &MINUTES_COLUMN, anomaly)
}

pub fn obliquity<R: Recorder>(logista: &mut Logista<R>, anomaly: Traced<Angle>) -> Traced<Angle> {
    let equation = logista.enter(OBLIQUITY_EQUATION, &OBLIQUITY_COLUMN, anomaly);
    logista.note(OBLIQUITY, MEAN_OBLIQUITY + equation)
}

/// The `difference` of two precessions that are `time` apart. Over the whole range of dates it passes a semicircle.
pub fn gained(difference: Traced<Angle>, time: Hours) -> Traced<Angle> {
    let about = motions::PRECESSION.over(time.abs()).negated_if(time.is_negative());
    (difference - about).centred() + about
}

/// Precepts 12 and 14.
fn between<R: Recorder>(logista: &mut Logista<R>, first: &Precession, second: &Precession, time: Hours) {
    logista.begin(const { &Section::titled("Between the two dates") });
    let arc = logista.note(TRUE_UNTIL, second.arc);
    let true_between = logista.note(TRUE_BETWEEN, gained(arc - first.arc, time));
    let mean = logista.note(MEAN_UNTIL, second.mean);
    let mean_between = logista.note(MEAN_BETWEEN, gained(mean - first.mean, time));
    logista.note(DIFFERENCE, true_between - mean_between);
    logista.note(BY_EQUATIONS, second.equation - first.equation);
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (_, rows) = time::rows(logista, question);
    logista.begin(&SECTION);
    let precession = at(logista, &rows);
    logista.begin(const { &Section::titled("Obliquity") });
    let minutes = minutes_of_obliquity(logista, precession.anomaly);
    let part = logista.note(PART, logista.round(RANGE_OF_OBLIQUITY * minutes, THIRDS));
    logista.note(BY_MINUTES, LEAST_OBLIQUITY + part);
    let obliquity = obliquity(logista, precession.anomaly);
    if let Some(until) = question.options.until {
        let aside = &mut logista.aside();
        let (_, rows) = time::rows(aside, &question.at(until));
        between(logista, &precession, &at(aside, &rows), until - question.moment);
    }
    Ok(Outcome::Findings(vec![
        Finding::figure("precession", precession.arc, Unit::Arc),
        Finding::figure("obliquity", obliquity, Unit::Angle),
    ]))
}

pub fn star<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (_, rows) = time::rows(logista, question);
    logista.begin(&SECTION);
    let precession = at(logista, &rows);
    logista.begin(const { &Section::titled("The star") });
    let (catalogued, from) = question.star()?.longitude;
    let catalogued = logista.cite(CATALOGUE, catalogued, from);
    let longitude = logista.note_rounded(STAR_LONGITUDE, catalogued + precession.arc);
    let (latitude, from) = question.star()?.latitude;
    Ok(Outcome::Place { longitude, latitude: logista.cite(STAR_LATITUDE, latitude, from) })
}
