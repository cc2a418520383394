//! Precepts 10 to 14: the precession at one date and between two, the obliquity, and a star's place.

use crate::{
    books::prutenic::{
        precession::{Precession, RANGE_OF_OBLIQUITY, SECTION, THEORY, gained, least_obliquity, minutes_of_obliquity},
        time,
    },
    sexagesimal::{Angle, Hours, THIRDS},
    system::{Answer, Frame, Outcome, Question},
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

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
    PART: Angle, "obliquity.part", "Their part of 0;24", "pars congruens";
    BY_MINUTES: Angle, "obliquity.by-minutes", "Obliquity, Copernicus' way", "iuxta Copernici formam";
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
    let precession = THEORY.at(logista, &rows);
    logista.begin(const { &Section::titled("Obliquity") });
    let minutes = minutes_of_obliquity(logista, precession.anomaly);
    let range: Traced<Angle> = logista.figure(RANGE_OF_OBLIQUITY);
    let part = logista.note(PART, logista.round(range * minutes, THIRDS));
    logista.note(BY_MINUTES, logista.consult(least_obliquity) + part);
    let obliquity = THEORY.obliquity(logista, precession.anomaly);
    if let Some(until) = question.until {
        let aside = &mut logista.aside();
        let (_, rows) = time::rows(aside, &question.at(until));
        between(logista, &precession, &THEORY.at(aside, &rows), until - question.moment);
    }
    Ok(Outcome::of_precession(precession.arc, obliquity))
}

pub fn star<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let star = question.star()?;
    if star.frame != Frame::Catalogue {
        return crate::books::common::stars::work(logista, question);
    }
    let (_, rows) = time::rows(logista, question);
    logista.begin(&SECTION);
    let precession = THEORY.at(logista, &rows);
    logista.begin(const { &Section::titled("The star") });
    let (catalogued, from) = star.longitude;
    let catalogued = logista.cite(CATALOGUE, catalogued, from);
    let longitude = logista.note_rounded(STAR_LONGITUDE, catalogued + precession.arc);
    let (latitude, from) = star.latitude;
    Ok(Outcome::Place { longitude, latitude: logista.cite(STAR_LATITUDE, latitude, from) })
}
