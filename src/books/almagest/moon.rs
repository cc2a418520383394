//! Books IV and V: the Moon.

use super::{motions::OF_LUMINARIES, sun::ROWS};
use crate::{
    books::common::{
        elements,
        proportion::{Proportion, ProportionTerms},
        ptolemaic::circles::MOON,
    },
    sexagesimal::{Angle, MINUTES, SECONDS, Unit, asin, cos, kind::Degree, sin},
    table::{Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Printed, Rows},
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

pub const INCLINATION: Element = elements::lunar_inclination("5").attested(Printed);

pub static ANOMALIES: Canon = Canon::new(Layout {
    id: "almagest.moon",
    title: "whole anomaly of the Moon",
    latin: "[Κανόνιον τῆς καθόλου σεληνιακῆς ἀνωμαλίας]",
    source: "V.8",
    note: "His columns 3 to 7. The apogee and the minutes are entered with the doubled elongation, the epicycle and its \
           excess with the true anomaly, and the latitude with the distance from the northern limit.",
    rows: Rows::Scaled {
        scale: ROWS,
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::odd("apogee", "apogee", MINUTES, |at| MOON.on(at).nodding(at.argument)),
            Column::odd("epicycle", "epicycle", MINUTES, |at| MOON.on(at).equation(0.0, at.argument)),
            Column::odd("excess", "excess", MINUTES, |at| MOON.on(at).excess(at.argument)),
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| MOON.on(at).minutes(at.argument)),
            Column::even("latitude", "latitude", Unit::Equation, MINUTES, |at| {
                asin(sin(at.of(INCLINATION) * at.factors[1]) * cos(at.argument))
            }),
        ],
        constant: Constant::of("radius of the epicycle", MOON.main().attested(Printed))
            .with_others(&[("eccentricity", MOON.eccentricity), ("greatest latitude", INCLINATION.value)]),
    },
    transcription: None,
});

static MEAN_COLUMN: Entry<Degree> = OF_LUMINARIES.entry("moon");
static ANOMALY_COLUMN: Entry<Degree> = OF_LUMINARIES.entry("anomaly");
static MOTION_COLUMN: Entry<Degree> = OF_LUMINARIES.entry("latitude");
static ELONGATION_COLUMN: Entry<Degree> = OF_LUMINARIES.entry("elongation");
static APOGEE_COLUMN: Entry<Degree> = ANOMALIES.entry("apogee");
pub static EPICYCLE: Proportion = Proportion::of(&ANOMALIES, ["minutes", "epicycle", "excess"]);
static LATITUDE_COLUMN: Entry<Degree> = ANOMALIES.entry("latitude");

terms! { "IV.4";
    MEAN: Longitude, "moon.mean", "Mean Moon", "[μῆκος]";
    ANOMALY: Arc, "moon.anomaly", "Mean anomaly", "[ἀνωμαλία]";
    MEAN_MOTION: Arc, "latitude.mean-motion", "Mean motion of latitude", "[πλάτος]";
    ELONGATION: Arc, "moon.elongation", "Mean elongation", "[ἀποχή]";
    LIMIT: Longitude, "node.northern-limit", "Northern limit", "[βόρειον πέρας]";
    NODE: Longitude, "node.ascending", "Ascending node", "[ἀναβιβάζων σύνδεσμος]";
}
terms! { "VI.4";
    SIMPLE: Equation, "simple.equation", "Equation, by mean anomaly", "[πρώτη ἀνωμαλία]";
    SIMPLE_MOON: Longitude, "simple.longitude", "The Moon by it", "";
    SIMPLE_MOTION: Arc, "simple.latitude-motion", "Motion of latitude by it", "";
}
terms! { "V.9";
    DOUBLED: Arc, "moon.doubled-elongation", "Doubled elongation", "[διπλῆ ἀποχή]";
    NODDING: Equation, "moon.centre", "Equation of the apogee", "[πρόσνευσις]";
    COEQUATED: Arc, "moon.coequated-anomaly", "True anomaly", "[ἀκριβὴς ἀνωμαλία]";
    SIXTIETHS: Ratio, "moon.minutes", "Sixtieths", "[ἑξηκοστά]";
    FIRST: Equation, "moon.epicycle", "Equation of the epicycle", "[προσθαφαίρεσις ἐπικύκλου]";
    EXCESS: Equation, "moon.excess", "Excess", "[διαφορά]";
    PART: Equation, "moon.part", "Its proportional part", "";
    EQUATION: Equation, "moon.equation", "Moon's whole equation", "[προσθαφαίρεσις]";
    TRUE_MOON: Longitude, "moon.longitude", "True Moon", "[ἀκριβὴς ἐποχή]";
    TRUE_MOTION: Arc, "latitude.true-motion", "True motion of latitude", "[ἀπὸ τοῦ βορείου πέρατος]";
    LATITUDE: Equation, "moon.latitude", "Latitude", "[πλάτος]";
}

const LOOK_UP: ProportionTerms =
    ProportionTerms { minutes: SIXTIETHS, equation: FIRST, excess: EXCESS, part: PART, absolute: EQUATION };
pub const SECTION: Section = Section::titled("The Moon");

#[derive(Clone, Copy, Debug)]
pub struct MeanMoon {
    longitude: Traced<Angle>,
    pub anomaly: Traced<Angle>,
    /// From the northern limit.
    motion: Traced<Angle>,
}

pub fn elongation<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> Traced<Angle> {
    logista.collect(ELONGATION, rows, &ELONGATION_COLUMN)
}

pub fn anomaly<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> Traced<Angle> {
    logista.collect(ANOMALY, rows, &ANOMALY_COLUMN)
}

/// The first inequality, which is all that he uses at a syzygy.
pub fn first_equation<R: Recorder>(logista: &mut Logista<R>, anomaly: Traced<Angle>) -> Traced<Angle> {
    logista.enter(FIRST, &EPICYCLE.equation, anomaly)
}

/// The doubled elongation, and the true anomaly.
pub fn arguments<R: Recorder>(logista: &mut Logista<R>, rows: &Motions, anomaly: Traced<Angle>) -> [Traced<Angle>; 2] {
    let elongation = elongation(logista, rows);
    let doubled = logista.note_rounded(DOUBLED, elongation * 2);
    let nodding = logista.enter(NODDING, &APOGEE_COLUMN, doubled);
    [doubled, logista.note_rounded(COEQUATED, anomaly + nodding)]
}

pub fn whole_equation<R: Recorder>(logista: &mut Logista<R>, rows: &Motions, anomaly: Traced<Angle>) -> Traced<Angle> {
    let [doubled, anomaly] = arguments(logista, rows, anomaly);
    if logista.is_geometric() {
        logista.solve_on(
            EQUATION,
            "the epicycle's equation, for doubled elongation A and anomaly B",
            (MOON, (doubled, anomaly)),
            |circles, (doubled, anomaly)| circles.equation(doubled, anomaly),
        )
    } else {
        EPICYCLE.look_up(logista, &LOOK_UP, doubled, anomaly)
    }
}

impl MeanMoon {
    pub fn at<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> Self {
        let longitude = logista.collect(MEAN, rows, &MEAN_COLUMN);
        let anomaly = anomaly(logista, rows);
        Self { longitude, anomaly, motion: logista.collect(MEAN_MOTION, rows, &MOTION_COLUMN) }
    }

    /// The true longitude and the latitude.
    pub fn equated<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        equation: Traced<Angle>,
    ) -> (Traced<Angle>, Traced<Angle>) {
        let longitude = logista.note_rounded(TRUE_MOON, self.longitude + equation);
        let motion = logista.note_rounded(TRUE_MOTION, self.motion + equation);
        (longitude, logista.enter(LATITUDE, &LATITUDE_COLUMN, motion))
    }

    /// The place that he would take at a syzygy, to set beside the true one.
    pub fn as_at_syzygy<R: Recorder>(&self, logista: &mut Logista<R>) {
        let equation = logista.enter(SIMPLE, &EPICYCLE.equation, self.anomaly);
        logista.note_rounded(SIMPLE_MOON, self.longitude + equation);
        logista.note_rounded(SIMPLE_MOTION, self.motion + equation);
    }

    pub fn node<R: Recorder>(&self, logista: &mut Logista<R>) -> Traced<Angle> {
        let limit = logista.note_rounded(LIMIT, self.longitude - self.motion);
        logista.note(NODE, limit - Angle::QUADRANT)
    }
}
