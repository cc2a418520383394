//! The Moon: an ellipse, a monthly equation that is added to its area, and Tycho's variation.

use super::{
    ellipse::{self, Ellipse, MeanAnomaly},
    inclination,
    motions::OF_LUMINARIES,
};
use crate::{
    books::common::elements,
    sexagesimal::{Angle, Ratio, SECONDS, Unit, cos, sin},
    table::{At, Canon, Column, Constant, Element, Fold, Layout, Provenance::Conjectural, Rows, Scale},
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

pub const ELLIPSE: Ellipse = Ellipse::new(&crate::subject::MOON, 1.0, 0.043_62);
pub const GREATEST_MONTHLY: Element = Element::arc("moon", "monthly_equation", "2;30", "the greatest, as an area");
pub const INCLINATION: Element = elements::lunar_inclination("5");
pub const AUGMENTATION: Element = Element::arc("moon", "augmentation", "0;18", "what the latitude gains at the most");

/// Half the square of the eccentricity, 3′16″. Delambre's damaged page reads 2′55″.
fn exsors(at: At) -> f64 {
    let eccentricity = at.of(ELLIPSE.main());
    (eccentricity * eccentricity / 2.0).to_degrees()
}

pub static EQUATIONS: Canon = Canon::new(Layout {
    id: "rudolphine.moon",
    title: "equations of the Moon",
    latin: "[Tabula aequationum Lunae]",
    source: "model-recalled",
    note: ellipse::NOTE,
    rows: ellipse::rows!(ELLIPSE, Conjectural),
    transcription: None,
});

pub static MENSTRUAL: Canon = Canon::new(Layout {
    id: "rudolphine.moon-menstrual",
    title: "monthly equations of the Moon",
    latin: "[Tabula aequationis menstruae et variationis]",
    source: "the form and the 2;30 are reported by Delambre; the layout is ours",
    note: "The first two columns are entered with the annual argument, the third with the monthly, and the last two with \
           the distance from the Sun. The minutes serve the latitude too, by the Sun's distance from the node.",
    rows: Rows::Scaled {
        scale: Scale::degrees("argument", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| cos(at.argument)),
            Column::odd("exsors", "exsors", SECONDS, |at| exsors(at) * sin(2.0 * at.argument)),
            Column::odd("menstrual", "monthly", SECONDS, |at| -at.constant * sin(at.argument)),
            Column::odd("variation", "variation", SECONDS, |at| at.of(elements::VARIATION) * sin(2.0 * at.argument)),
            Column::odd("augmentation", "augmentation", SECONDS, |at| at.of(AUGMENTATION) * sin(at.argument)),
        ],
        constant: Constant::of("greatest monthly equation", GREATEST_MONTHLY),
    },
    transcription: None,
});

pub static LATITUDES: Canon = Canon::new(Layout {
    id: "rudolphine.moon-latitude",
    title: "simple latitude of the Moon",
    latin: "[Tabula latitudinis Lunae simplicis]",
    source: "model-recalled",
    note: inclination::NOTE,
    rows: inclination::rows(INCLINATION),
    transcription: None,
});

terms! { "the Moon";
    MEAN: Longitude, "mean", "Mean Moon", "[motus medius Lunae]";
    APOGEE: Longitude, "apogee", "Apogee", "[apogaeum]";
    ANOMALY: Arc, "anomaly", "Mean anomaly", "[anomalia media]";
    ANNUAL: Arc, "annual-argument", "Sun from the apogee", "[argumentum annuum]";
    MINUTES: Ratio, "minutes", "Monthly minutes", "[scrupula menstrua]";
    OF_EXSORS: Equation, "exsors", "The odd particle", "[particula exsors]";
    MONTHLY: Arc, "argument", "Monthly argument", "[argumentum menstruum]";
    WHOLE: Equation, "whole", "Its whole equation", "[aequatio menstrua]";
    AREA: Equation, "equation", "Monthly equation, as area", "[aequatio menstrua fermentata]";
    INCREASED: Arc, "increased-anomaly", "Mean anomaly, with that", "";
    EQUATED: Longitude, "equated", "Moon so equated", "[locus prope verus]";
    FROM_SUN: Arc, "from-sun", "Distance from the Sun", "[distantia a Sole]";
    OF_VARIATION: Equation, "variation", "Variation", "[variatio]";
    IN_ORBIT: Longitude, "in-orbit", "Moon in its orbit", "[locus in orbita]";
}
terms! { "the node";
    REGRESS: Arc, "node.mean", "Regress of the node", "[motus nodi]";
    NODE: Longitude, "node.ascending", "Ascending node", "[nodus ascendens]";
    FROM_NODE: Arc, "latitude.true-motion", "Argument of latitude", "[argumentum latitudinis]";
    SIMPLE: Equation, "latitude.simple", "Simple latitude", "[latitudo simplex]";
    BY_NODE: Ratio, "latitude.minutes", "Minutes, Sun from node", "[scrupula menstrua]";
    OF_AUGMENTATION: Equation, "latitude.augmentation", "Whole augmentation", "[augmentatio]";
    LATITUDE: Equation, "moon.latitude", "Latitude", "[latitudo vera]";
    REDUCTION: Equation, "moon.reduction", "Reduction to the ecliptic", "[reductio]";
    LONGITUDE: Longitude, "moon.longitude", "Moon on the ecliptic", "[locus in ecliptica]";
}

#[derive(Clone, Copy, Debug)]
pub struct Moon {
    /// Eccentric, with the monthly equation in it.
    pub anomaly: Traced<Angle>,
    pub in_orbit: Traced<Angle>,
    pub from_node: Traced<Angle>,
    pub longitude: Traced<Angle>,
    pub latitude: Traced<Angle>,
}

pub fn node<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> Traced<Angle> {
    logista.begin(const { &Section::titled("Node, latitude and reduction") });
    let regress = logista.collect(REGRESS, rows, &OF_LUMINARIES.entry("node"));
    logista.note(NODE, Angle::CIRCLE - regress)
}

/// What the Sun's place against the apsides adds to the area swept.
fn monthly_equation<R: Recorder>(
    logista: &mut Logista<R>,
    anomaly: Traced<Angle>,
    annual: Traced<Angle>,
) -> Traced<Angle> {
    logista.begin(const { &Section::prefixed("menstrual", "The monthly equation") });
    let eccentric = MeanAnomaly::new(logista, &EQUATIONS, anomaly).eccentric(logista);
    let annual = logista.note(ANNUAL, annual);
    let minutes: Traced<Ratio> = logista.enter(MINUTES, &MENSTRUAL.entry("minutes"), annual);
    let exsors: Traced<Angle> = logista.enter(OF_EXSORS, &MENSTRUAL.entry("exsors"), annual);
    let monthly = logista.note(MONTHLY, eccentric - annual);
    let whole: Traced<Angle> = logista.enter(WHOLE, &MENSTRUAL.entry("menstrual"), monthly);
    logista.note_rounded(AREA, whole * minutes + exsors)
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, rows: &Motions, sun: Traced<Angle>) -> Moon {
    logista.begin(const { &Section::prefixed("moon", "The Moon's mean motions") });
    let mean = logista.collect(MEAN, rows, &OF_LUMINARIES.entry("moon"));
    let apogee = logista.collect(APOGEE, rows, &OF_LUMINARIES.entry("moon-apogee"));
    let anomaly = logista.note(ANOMALY, mean - apogee);
    let area = monthly_equation(logista, anomaly, sun - apogee);

    logista.begin(const { &Section::prefixed("moon", "The Moon in its orbit") });
    let increased = logista.note(INCREASED, anomaly + area);
    let increased = MeanAnomaly::new(logista, &EQUATIONS, increased);
    let (anomaly, equation) = (increased.eccentric(logista), increased.equation(logista));
    let equated = logista.note(EQUATED, mean + area + equation);
    let from_sun = logista.note(FROM_SUN, equated - sun);
    let variation: Traced<Angle> = logista.enter(OF_VARIATION, &MENSTRUAL.entry("variation"), from_sun);
    let in_orbit = logista.note(IN_ORBIT, equated + variation);

    let node = node(logista, rows);
    let from_node = logista.note(FROM_NODE, in_orbit - node);
    let simple: Traced<Angle> = logista.enter(SIMPLE, &LATITUDES.entry("inclination"), from_node);
    let minutes: Traced<Ratio> = logista.enter(BY_NODE, &MENSTRUAL.entry("minutes"), sun - node);
    let augmentation: Traced<Angle> = logista.enter(OF_AUGMENTATION, &MENSTRUAL.entry("augmentation"), in_orbit - sun);
    let latitude = logista.note_rounded(LATITUDE, simple + augmentation * minutes);
    let reduction: Traced<Angle> = logista.enter(REDUCTION, &LATITUDES.entry("reduction"), from_node);
    Moon { anomaly, in_orbit, from_node, longitude: logista.note(LONGITUDE, in_orbit + reduction), latitude }
}
