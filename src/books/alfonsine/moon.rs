//! The Moon, its node and its latitude.

use super::motions::collect;
use crate::{
    books::common::{
        elements,
        proportion::{Proportion, ProportionTerms},
        ptolemaic::circles::{self, Crank, parts},
    },
    sexagesimal::{Angle, MINUTES, SECONDS, Unit, asin, kind::Degree, sin},
    table::{At, Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Derived, Rows, Scale},
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

/// Its epicycle makes the greatest equation 4;56.
pub const CIRCLES: Crank = circles::MOON.with_epicycle(parts("5;9,35"));

pub const INCLINATION: Element = elements::lunar_inclination("5").attested(Derived);

/// His epicycle keeps its proportion to the book's.
fn ptolemys(at: At) -> Crank {
    let epicycle = circles::MOON.epicycle * (at.of(CIRCLES).epicycle / CIRCLES.epicycle);
    CIRCLES.on(At { constant: epicycle * at.factors[1], ..at })
}

pub static EQUATIONS: Canon = Canon::new(Layout {
    id: "alfonsine.moon",
    title: "equations of the Moon",
    latin: "[Tabula aequationum Lunae]",
    source: "as reported",
    note: "The first two columns are entered with the doubled elongation, the last two with the true argument. \
           The minutes and the diversity keep Ptolemy's greater epicycle.",
    rows: Rows::Scaled {
        scale: Scale::degrees("argument", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::odd("centre", "centre", MINUTES, |at| CIRCLES.on(at).nodding(at.argument)),
            Column::even("minutes", "minutes", Unit::Ratio, MINUTES, |at| ptolemys(at).minutes(at.argument)),
            Column::odd("diversity", "diversity", MINUTES, |at| ptolemys(at).excess(at.argument)),
            Column::odd("equation", "equation", SECONDS, |at| CIRCLES.on(at).equation(0.0, at.argument)),
        ],
        constant: Constant::of("radius of the epicycle", CIRCLES.main().attested(Derived)).with_others(&[
            ("eccentricity", CIRCLES.eccentricity),
            ("epicycle of the diversity", circles::MOON.epicycle),
        ]),
    },
    transcription: None,
});

pub static LATITUDES: Canon = Canon::new(Layout {
    id: "alfonsine.moon-latitude",
    title: "latitude of the Moon",
    latin: "[Tabula latitudinis Lunae]",
    source: "as reported",
    note: "The argument counts from the ascending node. North is added.",
    rows: Rows::Scaled {
        scale: Scale::degrees("argument", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[Column::odd("latitude", "latitude", SECONDS, |at| asin(sin(at.constant) * sin(at.argument)))],
        constant: Constant::of("greatest latitude", INCLINATION),
    },
    transcription: None,
});

static CENTRE_COLUMN: Entry<Degree> = EQUATIONS.entry("centre");
static EPICYCLE: Proportion = Proportion::of(&EQUATIONS, ["minutes", "equation", "diversity"]);
static LATITUDE_COLUMN: Entry<Degree> = LATITUDES.entry("latitude");

terms! { "the Moon";
    MEAN: Longitude, "moon.mean", "Mean Moon", "[medius motus Lunae]";
    ARGUMENT: Arc, "moon.anomaly", "Mean argument", "[argumentum medium]";
    ELONGATION: Arc, "moon.elongation", "Mean elongation", "[elongatio]";
    DOUBLED: Arc, "moon.doubled-elongation", "Doubled: the centre", "[centrum Lunae]";
    CENTRE: Equation, "moon.centre", "Equation of centre", "[aequatio centri]";
    TRUE_ARGUMENT: Arc, "moon.coequated-anomaly", "True argument", "[argumentum verum]";
    PROPORTION: Ratio, "moon.minutes", "Proportional minutes", "[minuta proportionalia]";
    FIRST: Equation, "moon.epicycle", "Equation of argument", "[aequatio argumenti]";
    DIVERSITY: Equation, "moon.excess", "Diversity of diameter", "[diversitas diametri]";
    PART: Equation, "moon.part", "Its proportional part", "[pars proportionalis]";
    EQUATION: Equation, "moon.equation", "Moon's whole equation", "[aequatio examinata]";
    TRUE_MOON: Longitude, "moon.longitude", "True Moon", "[verus locus Lunae]";
}
terms! { "the node";
    REGRESS: Arc, "node.mean", "Mean motion of the node", "[medius motus capitis]";
    NODE: Longitude, "node.ascending", "Ascending node", "[verus locus capitis Draconis]";
    FROM_NODE: Arc, "latitude.true-motion", "Argument of latitude", "[argumentum latitudinis]";
    LATITUDE: Equation, "moon.latitude", "Latitude", "[latitudo Lunae]";
}

const LOOK_UP: ProportionTerms =
    ProportionTerms { minutes: PROPORTION, equation: FIRST, excess: DIVERSITY, part: PART, absolute: EQUATION };
pub const SECTION: Section = Section::titled("The Moon in longitude");

#[derive(Clone, Copy, Debug)]
pub struct Moon {
    /// True.
    pub argument: Traced<Angle>,
    pub doubled: Traced<Angle>,
    pub longitude: Traced<Angle>,
    pub latitude: Traced<Angle>,
}

pub fn node<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> Traced<Angle> {
    logista.begin(const { &Section::titled("Node and latitude") });
    let regress = collect(logista, REGRESS, rows, "node");
    logista.note_rounded(NODE, Angle::CIRCLE - regress)
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, rows: &Motions, mean_sun: Traced<Angle>) -> Moon {
    let mean = collect(logista, MEAN, rows, "moon");
    let argument = collect(logista, ARGUMENT, rows, "moon-argument");
    let elongation = logista.note_rounded(ELONGATION, mean - mean_sun);
    let doubled = logista.note(DOUBLED, elongation * 2);
    let centre = logista.enter(CENTRE, &CENTRE_COLUMN, doubled);
    let argument = logista.note_rounded(TRUE_ARGUMENT, argument + centre);
    let equation = if logista.is_geometric() {
        logista.solve_on(
            EQUATION,
            "the epicycle's equation, for centre A and argument B",
            (CIRCLES, (doubled, argument)),
            |circles, (doubled, argument)| circles.equation(doubled, argument),
        )
    } else {
        EPICYCLE.look_up(logista, &LOOK_UP, doubled, argument)
    };
    let longitude = logista.note_rounded(TRUE_MOON, mean + equation);
    let node = node(logista, rows);
    let from_node = logista.note(FROM_NODE, longitude - node);
    Moon { argument, doubled, longitude, latitude: logista.enter(LATITUDE, &LATITUDE_COLUMN, from_node) }
}
