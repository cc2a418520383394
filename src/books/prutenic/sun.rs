//! Precepts 15 to 17: the Sun, its apogee and its eccentricity.

mod apogee;

use super::{
    days,
    motions::column,
    precession::{self, Precession},
    solar_motion, time,
};
use crate::{
    sexagesimal::{
        Angle, Parts, Point, Ratio, SECONDS, Unit, asin, cis,
        kind::{Degree, Part, Whole},
    },
    system::{Answer, Outcome, Question},
    table::{Canon, Column, Constant, Entry, Fold, Layout, Provenance::Derived, Rows, Scale},
    worksheet::{Logista, Motions, Recorder, Section, Traced, constant, terms},
};

/// Precept 17 gives it as 1;55,53 sixtieths. In millionths the text has 32490, which its other figures do not bear out.
pub const LEAST_ECCENTRICITY: Constant = Constant::new("least eccentricity", 0.032_19, Derived);
/// The radius of the small circle on which the centre of the eccentric goes round.
pub const CIRCLET: f64 = 0.004_755;

/// The least, mean and greatest, in millionths, as they head some canons.
pub const THREE_ECCENTRICITIES: Scale = Scale::new("eccentricity", Unit::Parts, 32_190, 41_700, 4755);

/// The centre of the eccentric, with x towards the mean apogee.
pub fn centre(least_eccentricity: f64, simple_anomaly: f64) -> Point {
    least_eccentricity + CIRCLET + CIRCLET * cis(simple_anomaly)
}

/// The equation of an eccentric, or of an epicycle of this radius, at `anomaly` from the apogee.
pub fn equation_of(radius: f64, anomaly: f64) -> f64 {
    (1.0 + radius * cis(-anomaly)).arg()
}

/// How far the greatest equation for `radius` lies from that for `least` towards that for `greatest`.
pub fn proportional_minutes(radius: f64, least: f64, greatest: f64) -> f64 {
    (asin(radius) - asin(least)) / (asin(greatest) - asin(least))
}

pub static PROSTHAPHAERESES: Canon = Canon::new(Layout {
    id: "prutenic.sun",
    title: "prosthaphaereses of the Sun",
    latin: "Canon prosthaphaereseon Solis",
    source: "precepts 9, 15",
    note: "The first two columns are entered with the simple anomaly, the last two with the coequated annual anomaly.",
    rows: Rows::Scaled {
        scale: Scale::degrees("anomaly", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::odd("centre", "centre", SECONDS, |at| centre(at.constant, at.argument).arg()),
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| {
                proportional_minutes(
                    centre(at.constant, at.argument).length(),
                    at.constant,
                    at.constant + 2.0 * CIRCLET,
                )
            }),
            Column::odd("orb", "orb", SECONDS, |at| equation_of(at.constant, at.argument)),
            Column::odd("excess", "excess", SECONDS, |at| {
                equation_of(at.constant + 2.0 * CIRCLET, at.argument) - equation_of(at.constant, at.argument)
            }),
        ],
        constant: LEAST_ECCENTRICITY,
    },
    transcription: None,
});

pub static ECCENTRICITIES: Canon = Canon::new(Layout {
    id: "prutenic.eccentricity",
    title: "eccentricity of the Sun",
    latin: "Canon eccentrotetis Solis",
    source: "precept 17",
    note: "In millionths of the radius of the eccentric.",
    rows: Rows::Scaled {
        scale: Scale::degrees("simple anomaly", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[Column::even("eccentricity", "eccentricity", Unit::Parts, 0, |at| {
            1e6 * centre(at.constant, at.argument).length()
        })],
        constant: LEAST_ECCENTRICITY,
    },
    transcription: None,
});

static CENTRE_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("centre");
pub static MINUTES_COLUMN: Entry<Whole> = PROSTHAPHAERESES.entry("minutes");
static ORB_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("orb");
static EXCESS_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("excess");
static ECCENTRICITY_COLUMN: Entry<Part> = ECCENTRICITIES.entry("eccentricity");

terms! { "precept 8";
    pub MEAN: Arc, "sun.mean", "Simple mean Sun", "motus Solis simplex";
}
terms! { "precept 15";
    ANOMALY: Arc, "sun.anomaly", "Annual anomaly", "anomalia annua";
    CENTRE: Equation, "sun.centre", "Equation of centre", "aequatio centri";
    MINUTES: Ratio, "sun.minutes", "Proportional minutes", "scrupula proportionalia";
    pub COEQUATED: Arc, "sun.coequated-anomaly", "Coequated annual anomaly", "anomalia coaequata";
    ORB: Equation, "sun.orb", "Equation of the orb", "prosthaphaeresis orbis";
    EXCESS: Equation, "sun.excess", "Excess", "excessus";
    PART: Equation, "sun.part", "Its proportional part", "pars congruens";
    pub EQUATION: Equation, "sun.equation", "Sun's absolute equation", "prosthaphaeresis orbis absoluta";
    SIDEREAL: Arc, "sun.from-first-star", "Sun from the first star", "verus locus a prima stella";
    pub TRUE_SUN: Longitude, "sun.longitude", "True Sun", "verus locus Solis";
    COMPOSITE: Arc, "sun.composite", "Composite mean Sun", "motus Solis compositus";
    FROM_MEAN_EQUINOX: Arc, "sun.from-mean-equinox", "Sun from the mean equinox", "distantia a medio aequinoctio";
    SECOND_WAY: Longitude, "sun.second-way", "True Sun, the second way", "posterior ratio";
}
terms! { "precept 17";
    pub ECCENTRICITY: Parts, "sun.eccentricity", "Eccentricity, millionths", "eccentrotes";
    IN_SIXTIETHS: Ratio, "sun.eccentricity-60", "Eccentricity, radius 60", "eccentrotes";
}

pub const SECTION: Section = Section::titled("The Sun");

#[derive(Clone, Copy, Debug)]
pub struct Sun {
    pub precession: Precession,
    /// From the first star of Aries.
    pub mean: Traced<Angle>,
    /// The annual anomaly, before it is coequated.
    mean_anomaly: Traced<Angle>,
    centre: Traced<Angle>,
    /// Coequated.
    pub anomaly: Traced<Angle>,
    pub equation: Traced<Angle>,
    pub longitude: Traced<Angle>,
}

pub fn eccentricity<R: Recorder>(logista: &mut Logista<R>, precession: &Precession) -> Traced<Parts> {
    logista.enter(ECCENTRICITY, &ECCENTRICITY_COLUMN, precession.anomaly)
}

/// The Sun, with the precession that it needs.
pub fn at<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> Sun {
    let precession = precession::at(logista, rows);
    with(logista, rows, precession)
}

/// The equation of the orb at a coequated `anomaly`, with the part of the excess that the `minutes` ask.
#[inline]
pub fn absolute_equation<R: Recorder>(
    logista: &mut Logista<R>,
    anomaly: Traced<Angle>,
    minutes: Traced<Ratio>,
) -> Traced<Angle> {
    let orb = logista.enter(ORB, &ORB_COLUMN, anomaly);
    let excess = logista.enter(EXCESS, &EXCESS_COLUMN, anomaly);
    let part = logista.note_rounded(PART, excess * minutes);
    logista.note(EQUATION, orb + part)
}

pub fn with<R: Recorder>(logista: &mut Logista<R>, rows: &Motions, precession: Precession) -> Sun {
    let mean = logista.collect(MEAN, rows, &column::SIMPLE_SUN);
    let mean_anomaly = logista.collect(ANOMALY, rows, &column::ANNUAL_ANOMALY);
    let centre = logista.enter(CENTRE, &CENTRE_COLUMN, precession.anomaly);
    let anomaly = logista.note(COEQUATED, mean_anomaly + centre);
    let equation = if logista.is_geometric() {
        let millionths = eccentricity(&mut logista.aside(), &precession);
        logista.solve(EQUATION, (millionths, anomaly), |(millionths, anomaly)| equation_of(millionths / 1e6, anomaly))
    } else {
        let minutes = logista.enter(MINUTES, &MINUTES_COLUMN, precession.anomaly);
        absolute_equation(logista, anomaly, minutes)
    };
    let sidereal = logista.note_rounded(SIDEREAL, mean + equation);
    let longitude = logista.note_rounded(TRUE_SUN, sidereal + precession.arc);
    Sun { precession, mean, mean_anomaly, centre, anomaly, equation, longitude }
}

/// The second way of precept 15, which needs of the precession only its equation. Gives the composite Sun.
fn from_the_mean_equinox<R: Recorder>(logista: &mut Logista<R>, rows: &Motions, sun: &Sun) -> Traced<Angle> {
    logista.begin(const { &Section::titled("The Sun, from the mean equinox") });
    let composite = logista.collect(COMPOSITE, rows, &column::COMPOSITE_SUN);
    let distance = logista.note_rounded(FROM_MEAN_EQUINOX, composite + sun.equation);
    logista.note_rounded(SECOND_WAY, distance + sun.precession.equation);
    composite
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (times, rows) = time::rows(logista, question);
    logista.begin(&precession::SECTION);
    let precession = precession::at(logista, &rows);
    logista.begin(&SECTION);
    let sun = with(logista, &rows, precession);
    if R::RECORDS {
        let composite = from_the_mean_equinox(logista, &rows, &sun);
        logista.begin(const { &Section::titled("Apogee and eccentricity") });
        apogee::compare_ways(logista, &sun, composite);
        let eccentricity = eccentricity(logista, &sun.precession);
        logista.note_rounded(IN_SIXTIETHS, constant(Ratio::whole(60)).share(eccentricity, Parts::whole(1_000_000)));
        solar_motion::reckon(logista, question, times.equal, &sun, eccentricity);
        logista.begin(const { &Section::titled("Equation of days") });
        days::compare_ways(logista, &rows, &sun);
        time::correct_the_sun(logista, question, &times);
    }
    Ok(Outcome::Place { longitude: sun.longitude, latitude: constant(Angle::ZERO) })
}
