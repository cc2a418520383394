//! Chapter 5: the Sun.

use super::{motions, precession};
use crate::{
    books::common::{elements, proportion::equation_of},
    sexagesimal::{Angle, Ratio, SECONDS, cis, kind::Degree},
    system::{Outcome, Question},
    table::{Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Printed, Rows, Scale},
    time::Moment,
    worksheet::{Logista, Motions, Recorder, Section, Term, Traced, terms},
};

pub const EPICYCLE: Element = elements::solar_eccentricity(1.0 / 28.0).attested(Printed);
pub const DISTANCE: Element = elements::solar_distance(1288.0).attested(Printed);

/// The table of an epicycle, or of an eccentric, of this size.
pub const fn equations(constant: Constant) -> Rows {
    const COLUMNS: &[Column] =
        &[Column::odd("equation", "equation", SECONDS, |at| equation_of(at.constant, at.argument))];
    Rows::Scaled {
        scale: Scale::degrees("anomaly", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: COLUMNS,
        constant,
    }
}

pub static PROSTHAPHAERESES: Canon = Canon::new(Layout {
    id: "longomontanus.sun",
    title: "prosthaphaereses of the Sun",
    latin: "Tabula prosthaphaereseon Solis perpetua",
    source: "chapter 5",
    note: "For an epicycle of 1 part on an orb of 28.",
    rows: equations(Constant::of("radius of the epicycle", EPICYCLE)),
    transcription: Some(include_str!("data/sun.tsv")),
})
.of(&crate::subject::SUN);

static EQUATION_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("equation");

terms! { "solar precept";
    MEAN: Longitude, "sun.mean", "Mean Sun", "longitudo simplex Solis";
    ANOMALY: Arc, "sun.anomaly", "Solar anomaly", "anomalia Solis";
    EQUATION: Equation, "sun.equation", "Solar equation", "prosthaphaeresis Solis";
    EQUATED: Longitude, "sun.equated", "Sun, from mean equinox", "verus locus a medio aequinoctio";
    TRUE_SUN: Longitude, "sun.longitude", "True Sun", "verus locus Solis";
}
terms! { "solar theory";
    AWAY: EarthRadii, "sun.distance", "Distance, Earth radii", "distantia Solis a terra";
}

#[derive(Clone, Copy, Debug)]
pub struct Sun {
    /// From the mean equinox.
    pub mean: Traced<Angle>,
    pub anomaly: Traced<Angle>,
    pub equation: Traced<Angle>,
    /// The equation of the equinox. Tycho has none.
    pub equinox: Traced<Angle>,
    pub longitude: Traced<Angle>,
    pub obliquity: Traced<Angle>,
    /// Its mean distance, in Earth radii.
    pub distance: Traced<f64>,
}

/// The mean Sun, its anomaly and its equation.
pub fn equated<R: Recorder>(
    logista: &mut Logista<R>,
    terms: [&'static Term; 3],
    rows: &Motions,
    equations: &Entry<Degree>,
) -> [Traced<Angle>; 3] {
    logista.begin(const { &Section::titled("The Sun") });
    let mean = logista.collect(terms[0], rows, &motions::SUN_COLUMN);
    let anomaly = logista.collect(terms[1], rows, &motions::SOLAR_ANOMALY_COLUMN);
    [mean, anomaly, logista.enter(terms[2], equations, anomaly)]
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, question: &Question, moment: Traced<Moment>) -> Sun {
    let equinox = precession::at(logista, question, moment);
    let rows = motions::rows(logista, &motions::OF_SUN, question, moment);
    let [mean, anomaly, equation] = equated(logista, [MEAN, ANOMALY, EQUATION], &rows, &EQUATION_COLUMN);
    let equated = logista.note(EQUATED, mean + equation);
    let longitude = logista.note(TRUE_SUN, equated + equinox.equation);
    Sun {
        mean,
        anomaly,
        equation,
        equinox: equinox.equation,
        longitude,
        obliquity: equinox.obliquity,
        distance: logista.of(DISTANCE).or_resting_on(DISTANCE.provenance),
    }
}

impl Sun {
    /// The result, after writing down the distance for an epicycle or eccentricity of this size.
    pub fn outcome<R: Recorder>(&self, logista: &mut Logista<R>, epicycle: Element) -> Outcome {
        if R::RECORDS {
            let _: Traced<Ratio> = logista.solve_on(
                AWAY,
                "the distance on the circle, for mean distance A and anomaly B",
                (epicycle, (self.distance, self.anomaly)),
                |epicycle, (distance, anomaly)| distance * (1.0 + epicycle * cis(anomaly)).length(),
            );
        }
        Outcome::on_ecliptic(self.longitude)
    }
}
