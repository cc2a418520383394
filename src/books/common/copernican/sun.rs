//! The Sun (Reinhold, precept 15).

use super::{
    circles::MovingEccentric,
    precession::{Equinoxes, Precession},
};
use crate::{
    books::common::proportion::{Proportion, ProportionTerms, equation_of},
    sexagesimal::{Angle, kind::Degree},
    table::Entry,
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

terms! { "precept 8";
    pub MEAN: Arc, "sun.mean", "Simple mean Sun", "motus Solis simplex";
}
terms! { "precept 15";
    ANOMALY: Arc, "sun.anomaly", "Annual anomaly", "anomalia annua";
    CENTRE: Equation, "sun.centre", "Equation of centre", "aequatio centri";
    MINUTES: Ratio, "sun.minutes", "Proportional minutes", "scrupula proportionalia";
    COEQUATED: Arc, "sun.coequated-anomaly", "Coequated annual anomaly", "anomalia coaequata";
    ORB: Equation, "sun.orb", "Equation of the orb", "prosthaphaeresis orbis";
    EXCESS: Equation, "sun.excess", "Excess", "excessus";
    PART: Equation, "sun.part", "Its proportional part", "pars congruens";
    EQUATION: Equation, "sun.equation", "Sun's absolute equation", "prosthaphaeresis orbis absoluta";
    SIDEREAL: Arc, "sun.from-first-star", "Sun from the first star", "verus locus a prima stella";
    pub TRUE_SUN: Longitude, "sun.longitude", "True Sun", "verus locus Solis";
}

pub const LOOK_UP: ProportionTerms =
    ProportionTerms { minutes: MINUTES, equation: ORB, excess: EXCESS, part: PART, absolute: EQUATION };
pub const SECTION: Section = Section::titled("The Sun");

#[derive(Clone, Copy, Debug)]
pub struct Sun {
    pub precession: Precession,
    /// From the first star of Aries.
    pub mean: Traced<Angle>,
    /// The annual anomaly, before it is coequated.
    pub mean_anomaly: Traced<Angle>,
    pub centre: Traced<Angle>,
    /// Coequated.
    pub anomaly: Traced<Angle>,
    pub equation: Traced<Angle>,
    pub longitude: Traced<Angle>,
}

/// A book's circles and columns for the Sun.
#[derive(Debug)]
pub struct SolarTheory {
    pub circles: MovingEccentric,
    pub equinoxes: &'static Equinoxes,
    pub mean: Entry<Degree>,
    pub anomaly: Entry<Degree>,
    pub centre: Entry<Degree>,
    pub orb: Proportion,
}

impl SolarTheory {
    /// The Sun, with the precession that it needs.
    pub fn at<R: Recorder>(&self, logista: &mut Logista<R>, rows: &Motions) -> Sun {
        let precession = self.equinoxes.at(logista, rows);
        self.with(logista, rows, precession)
    }

    pub fn with<R: Recorder>(&self, logista: &mut Logista<R>, rows: &Motions, precession: Precession) -> Sun {
        let mean = logista.collect(MEAN, rows, &self.mean);
        let mean_anomaly = logista.collect(ANOMALY, rows, &self.anomaly);
        let centre = logista.enter(CENTRE, &self.centre, precession.anomaly);
        let anomaly = logista.note(COEQUATED, mean_anomaly + centre);
        let equation = if logista.is_geometric() {
            logista.solve_on(
                EQUATION,
                "the orb's equation, for simple anomaly A and anomaly B",
                (self.circles, (precession.anomaly.for_model_of(&self.centre), anomaly)),
                |circles, (simple, anomaly)| equation_of(circles.centre(simple).length(), anomaly),
            )
        } else {
            self.orb.look_up(logista, &LOOK_UP, precession.anomaly, anomaly)
        };
        let sidereal = logista.note_rounded(SIDEREAL, mean + equation);
        let longitude = logista.note_rounded(TRUE_SUN, sidereal + precession.arc);
        Sun { precession, mean, mean_anomaly, centre, anomaly, equation, longitude }
    }
}
