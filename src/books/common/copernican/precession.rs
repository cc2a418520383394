//! The precession of the equinoxes, and the obliquity (Reinhold, precepts 10 and 13).

use crate::{
    sexagesimal::{Angle, kind::Degree},
    table::{Element, Entry, Provenance::Printed, SPHERE},
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

pub const MEAN_OBLIQUITY: Element = Element::obliquity("23;40", "its mean").attested(Printed);
pub const RANGE_OF_OBLIQUITY: Element =
    Element::arc(SPHERE, "obliquity_range", "0;24", "from its least to its greatest")
        .attested(Printed)
        .within(0.01, 1.0);

pub const fn greatest_equation(value: &str) -> Element {
    Element::arc(SPHERE, "equation", value, "the greatest equation of the equinox")
}

terms! { "precept 10";
    MEAN: Arc, "precession.mean", "Mean precession", "praecessio aequalis";
    ANOMALY: Arc, "precession.anomaly", "Simple anomaly", "anomalia simplex";
    DOUBLED: Arc, "precession.doubled-anomaly", "Doubled anomaly", "anomalia duplicata";
    EQUATION: Equation, "precession.equation", "Equation of the equinox", "prosthaphaeresis aequinoctiorum";
    TRUE: Arc, "precession.true", "True precession", "praecessio vera";
}
terms! { "precept 13";
    OBLIQUITY_EQUATION: Equation, "obliquity.equation", "Equation of obliquity", "aequatio obliquitatis";
    OBLIQUITY: Angle, "obliquity.true", "Obliquity", "obliquitas maxima Solis";
}

pub const SECTION: Section = Section::titled("Precession");

#[derive(Clone, Copy, Debug)]
pub struct Precession {
    pub mean: Traced<Angle>,
    pub anomaly: Traced<Angle>,
    /// From the true equinox to the mean.
    pub equation: Traced<Angle>,
    /// From the true equinox to the first star of Aries.
    pub arc: Traced<Angle>,
}

/// A book's columns for the equinoxes.
#[derive(Debug)]
pub struct Equinoxes {
    pub mean: Entry<Degree>,
    pub anomaly: Entry<Degree>,
    pub equation: Entry<Degree>,
    pub obliquity: Entry<Degree>,
}

impl Equinoxes {
    pub fn at<R: Recorder>(&self, logista: &mut Logista<R>, rows: &Motions) -> Precession {
        let mean = logista.collect(MEAN, rows, &self.mean);
        let anomaly = logista.collect(ANOMALY, rows, &self.anomaly);
        let doubled = logista.note(DOUBLED, anomaly * 2);
        let equation = logista.enter(EQUATION, &self.equation, doubled);
        Precession { mean, anomaly, equation, arc: logista.note(TRUE, mean + equation) }
    }

    pub fn obliquity<R: Recorder>(&self, logista: &mut Logista<R>, anomaly: Traced<Angle>) -> Traced<Angle> {
        let equation = logista.enter(OBLIQUITY_EQUATION, &self.obliquity, anomaly);
        logista.note(OBLIQUITY, logista.figure(MEAN_OBLIQUITY) + equation)
    }
}
