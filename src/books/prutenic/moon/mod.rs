//! Precept 24: the Moon in longitude.

mod daily;
mod unequated;

use super::{
    latitude,
    motions::column,
    precession,
    sun::{self, equation_of, proportional_minutes},
    time,
};
use crate::{
    sexagesimal::{
        Angle, Point, SECONDS, Unit, cis,
        kind::{Degree, Whole},
    },
    system::{Answer, Outcome, Question},
    table::{Canon, Column, Constant, Entry, Fold, Layout, Provenance::Derived, Rows, Scale},
    time::Clock,
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

pub const FIRST_EPICYCLE: Constant = Constant::new("first epicycle", 0.109_75, Derived);
pub const SECOND_EPICYCLE: f64 = 0.023_66;
/// The two together, at new and full Moon.
pub const AT_SYZYGY: f64 = FIRST_EPICYCLE.value - SECOND_EPICYCLE;

/// The Moon from the centre of its first epicycle, with x towards the centre of the second.
pub fn epicycles(first: f64, doubled_elongation: f64) -> Point {
    first - SECOND_EPICYCLE * cis(-doubled_elongation)
}

/// The Moon from the Earth, with x towards the mean Moon and the deferent's radius as unit.
pub fn from_earth(first: f64, elongation: f64, anomaly: f64) -> Point {
    let epicycles = epicycles(first, 2.0 * elongation);
    1.0 + epicycles.length() * cis(-anomaly - epicycles.arg())
}

pub static PROSTHAPHAERESES: Canon = Canon::new(Layout {
    id: "prutenic.moon",
    title: "prosthaphaereses of the Moon",
    latin: "Canon prosthaphaereseon Lunae",
    source: "precepts 9, 24",
    note: "The first two columns are entered with the doubled elongation, the last two with the coequated anomaly.",
    rows: Rows::Scaled {
        scale: Scale::degrees("argument", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::odd("second-epicycle", "2nd epicycle", SECONDS, |at| epicycles(at.constant, at.argument).arg()),
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| {
                let radius = epicycles(at.constant, at.argument).length();
                proportional_minutes(radius, at.constant - SECOND_EPICYCLE, at.constant + SECOND_EPICYCLE)
            }),
            Column::odd("first-epicycle", "1st epicycle", SECONDS, |at| {
                equation_of(at.constant - SECOND_EPICYCLE, at.argument)
            }),
            Column::odd("excess", "excess", SECONDS, |at| {
                equation_of(at.constant + SECOND_EPICYCLE, at.argument)
                    - equation_of(at.constant - SECOND_EPICYCLE, at.argument)
            }),
        ],
        constant: FIRST_EPICYCLE,
    },
    transcription: None,
});

static SECOND_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("second-epicycle");
static MINUTES_COLUMN: Entry<Whole> = PROSTHAPHAERESES.entry("minutes");
pub static FIRST_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("first-epicycle");
static EXCESS_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("excess");

terms! { "precept 24";
    pub ELONGATION: Arc, "moon.elongation", "Mean elongation", "longitudo a Sole";
    pub ANOMALY: Arc, "moon.anomaly", "Mean anomaly", "anomalia lunaris";
    pub DOUBLED: Arc, "moon.doubled-elongation", "Doubled elongation", "duplex longitudo";
    SECOND: Equation, "moon.second-epicycle", "Second epicycle", "prosthaph. secundi epicycli";
    MINUTES: Ratio, "moon.minutes", "Proportional minutes", "scrupula proportionalia";
    pub COEQUATED: Arc, "moon.coequated-anomaly", "Coequated anomaly", "anomalia coaequata";
    pub FIRST: Equation, "moon.first-epicycle", "First epicycle", "prosthaph. primi epicycli";
    EXCESS: Equation, "moon.excess", "Excess", "excessus";
    PART: Equation, "moon.part", "Its proportional part", "pars congruens";
    pub EQUATION: Equation, "moon.equation", "Moon's absolute equation", "aequatio absoluta";
    FROM_SUN: Arc, "moon.from-mean-sun", "Moon from the mean Sun", "vera longitudo a medio loco Solis";
    SIDEREAL: Arc, "moon.from-first-star", "Moon from the first star", "distantia a prima stella";
    pub TRUE_MOON: Longitude, "moon.longitude", "True Moon", "verus locus Lunae";
}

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

/// The Moon's two mean motions, and its equation.
pub fn at<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> Moon {
    let elongation = logista.collect(ELONGATION, rows, &column::ELONGATION);
    let anomaly = logista.collect(ANOMALY, rows, &column::LUNAR_ANOMALY);
    equated(logista, elongation, anomaly)
}

#[inline]
fn equated<R: Recorder>(logista: &mut Logista<R>, elongation: Traced<Angle>, anomaly: Traced<Angle>) -> Moon {
    let doubled = logista.note(DOUBLED, elongation * 2);
    let second = logista.enter(SECOND, &SECOND_COLUMN, doubled);
    let anomaly = logista.note(COEQUATED, anomaly + second);
    let equation = if logista.is_geometric() {
        logista.solve(EQUATION, (doubled, anomaly), |(doubled, anomaly)| {
            equation_of(epicycles(FIRST_EPICYCLE.value, doubled).length(), anomaly)
        })
    } else {
        let minutes = logista.enter(MINUTES, &MINUTES_COLUMN, doubled);
        let first = logista.enter(FIRST, &FIRST_COLUMN, anomaly);
        let excess = logista.enter(EXCESS, &EXCESS_COLUMN, anomaly);
        let part = logista.note_rounded(PART, excess * minutes);
        logista.note(EQUATION, first + part)
    };
    Moon { elongation, doubled, anomaly, equation }
}

impl Moon {
    /// From the true equinox. Reinhold does not reduce it to the ecliptic.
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

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (times, rows) = time::rows(logista, question);
    logista.begin(&precession::SECTION);
    let precession = precession::at(logista, &rows).arc;
    logista.begin(&SECTION);
    let mean_sun = logista.collect(sun::MEAN, &rows, &column::SIMPLE_SUN);
    let moon = at(logista, &rows);
    let longitude = moon.longitude(logista, mean_sun, precession);
    if R::RECORDS && question.clock == Clock::Apparent {
        unequated::correct(logista, question, &times);
    }
    logista.begin(&latitude::SECTION);
    let motion = latitude::motion(logista, &rows, &moon);
    let latitude = latitude::at(logista, motion.corrected);
    if R::RECORDS {
        latitude::other_ways(logista, motion.corrected);
        latitude::node(logista, motion.mean, mean_sun + moon.elongation, precession);
        daily::reckon(logista, question, times.equal, &moon);
    }
    Ok(Outcome::Place { longitude, latitude })
}
