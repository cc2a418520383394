//! The Moon in longitude (Reinhold, precept 24).

use super::circles::TwoEpicycles;
use crate::{
    books::common::proportion::{Proportion, ProportionTerms, equation_of},
    sexagesimal::{Angle, cis, kind::Degree},
    table::Entry,
    worksheet::{Floats, Logista, Motions, Recorder, Section, Together, Traced, terms},
};

terms! { "precept 24";
    pub ELONGATION: Arc, "moon.elongation", "Mean elongation", "longitudo a Sole";
    ANOMALY: Arc, "moon.anomaly", "Mean anomaly", "anomalia lunaris";
    DOUBLED: Arc, "moon.doubled-elongation", "Doubled elongation", "duplex longitudo";
    SECOND: Equation, "moon.second-epicycle", "Second epicycle", "prosthaph. secundi epicycli";
    MINUTES: Ratio, "moon.minutes", "Proportional minutes", "scrupula proportionalia";
    COEQUATED: Arc, "moon.coequated-anomaly", "Coequated anomaly", "anomalia coaequata";
    pub FIRST: Equation, "moon.first-epicycle", "First epicycle", "prosthaph. primi epicycli";
    EXCESS: Equation, "moon.excess", "Excess", "excessus";
    PART: Equation, "moon.part", "Its proportional part", "pars congruens";
    EQUATION: Equation, "moon.equation", "Moon's absolute equation", "aequatio absoluta";
    FROM_SUN: Arc, "moon.from-mean-sun", "Moon from the mean Sun", "vera longitudo a medio loco Solis";
    SIDEREAL: Arc, "moon.from-first-star", "Moon from the first star", "distantia a prima stella";
    TRUE_MOON: Longitude, "moon.longitude", "True Moon", "verus locus Lunae";
}

const LOOK_UP: ProportionTerms =
    ProportionTerms { minutes: MINUTES, equation: FIRST, excess: EXCESS, part: PART, absolute: EQUATION };
pub const SECTION: Section = Section::titled("The Moon in longitude");

#[derive(Clone, Copy, Debug)]
pub struct Moon {
    /// Mean.
    pub elongation: Traced<Angle>,
    pub doubled: Traced<Angle>,
    /// Coequated.
    pub anomaly: Traced<Angle>,
    pub equation: Traced<Angle>,
}

/// A book's circles and columns for the Moon.
#[derive(Debug)]
pub struct LunarTheory {
    pub circles: TwoEpicycles,
    pub elongation: Entry<Degree>,
    pub anomaly: Entry<Degree>,
    pub second: Entry<Degree>,
    pub first: Proportion,
}

impl LunarTheory {
    /// The Moon's two mean motions, and its equation.
    pub fn at<R: Recorder>(&self, logista: &mut Logista<R>, rows: &Motions) -> Moon {
        let elongation = logista.collect(ELONGATION, rows, &self.elongation);
        let anomaly = logista.collect(ANOMALY, rows, &self.anomaly);
        self.equated(logista, elongation, anomaly)
    }

    #[inline]
    pub fn equated<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        elongation: Traced<Angle>,
        anomaly: Traced<Angle>,
    ) -> Moon {
        let doubled = logista.note(DOUBLED, elongation * 2);
        let second = logista.enter(SECOND, &self.second, doubled);
        let anomaly = logista.note(COEQUATED, anomaly + second);
        let equation = if logista.is_geometric() {
            logista.solve_on(
                EQUATION,
                "the epicycle's equation, for doubled elongation A and anomaly B",
                (self.circles, (doubled, anomaly)),
                |circles, (doubled, anomaly)| equation_of(circles.radius(doubled).length(), anomaly),
            )
        } else {
            self.first.look_up(logista, &LOOK_UP, doubled, anomaly)
        };
        Moon { elongation, doubled, anomaly, equation }
    }
}

impl Moon {
    /// From the Earth, on these `circles`, where the deferent's radius is `mean`.
    pub fn distance(&self, circles: Traced<TwoEpicycles>, mean: Traced<f64>) -> Traced<f64> {
        (mean, circles, (self.doubled, self.anomaly).floats()).together().map(|(mean, circles, (doubled, anomaly))| {
            mean * (1.0 + circles.radius(doubled).length() * cis(anomaly)).length()
        })
    }

    /// From the true equinox. It is not reduced to the ecliptic.
    pub fn longitude<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        mean_sun: Traced<Angle>,
        precession: Traced<Angle>,
    ) -> Traced<Angle> {
        let from_sun = logista.note_rounded(FROM_SUN, self.elongation + self.equation);
        let sidereal = logista.note_rounded(SIDEREAL, from_sun + mean_sun);
        logista.note_rounded(TRUE_MOON, sidereal + precession)
    }
}
