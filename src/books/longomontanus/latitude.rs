//! Chapter 7: the nodes, the latitude, and the reduction to the ecliptic. All three are Tycho's.

use super::{inequality::Inequality, motions};
use crate::{
    books::common::elements,
    sexagesimal::{
        Angle, Point, SECONDS, Unit, asin, centred, cos,
        kind::{Degree, Whole},
        sin,
    },
    sphere::right_ascension,
    table::{
        At, Canon, Circles, Column, Constant, Element, Entry, Fold, Layout, Provenance::Printed, Rows, Scale, Symmetry,
    },
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

/// The orbit's mean inclination, and the circle on which its pole goes round twice a month.
#[derive(Clone, Copy, Debug)]
pub struct Nutation {
    mean: f64,
    circlet: f64,
}

const MEAN_INCLINATION: Element = elements::lunar_inclination("5;8").attested(Printed);
const CIRCLET: Element =
    Element::arc("moon", "pole_circlet", "0;9,30", "the radius of the circle on which its pole goes")
        .attested(Printed)
        .within(0.001, 0.5);
pub const NUTATION: Nutation = Nutation { mean: MEAN_INCLINATION.value, circlet: CIRCLET.value };

impl Circles for Nutation {
    fn with_each(self, figure: &mut impl FnMut(Element) -> f64) -> Self {
        Self { mean: figure(MEAN_INCLINATION), circlet: figure(CIRCLET) }
    }
}

impl Nutation {
    /// On the circlet that a table is being tried with.
    fn on(self, at: At) -> Self {
        Self { circlet: at.constant, ..at.of(self) }
    }

    const fn least(self) -> f64 {
        self.mean - self.circlet
    }

    /// The orbit's inclination at `distance` from the Sun.
    fn inclination(self, distance: f64) -> f64 {
        90.0 - asin(cos(self.mean) * cos(self.circlet) + sin(self.mean) * sin(self.circlet) * cos(2.0 * distance))
    }
}

/// A quadrant of rows, which serves for all four.
const fn quadrant(name: &'static str, columns: &'static [Column], constant: Constant) -> Rows {
    Rows::Scaled {
        scale: Scale::degrees(name, 90),
        fold: Fold::Mirror(Angle::SEMICIRCLE),
        across: None,
        columns,
        constant,
    }
}

pub static NODES: Canon = Canon::new(Layout {
    id: "longomontanus.nodes",
    title: "prosthaphaereses of the nodes",
    latin: "Tabula prosthaphaeresium nodorum",
    source: "chapter 7, reprinted from Tycho's Progymnasmata",
    note: "Entered with the Moon's distance from the Sun. The signs are for the motion of latitude; the node takes the contrary.",
    rows: quadrant(
        "distance",
        &[
            Column::odd("equation", "equation", SECONDS, |at| {
                asin(sin(at.constant) * sin(2.0 * at.argument) / sin(NUTATION.on(at).inclination(at.argument)))
            }),
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| {
                (NUTATION.on(at).inclination(at.argument) - NUTATION.on(at).least()) / (2.0 * at.constant)
            }),
        ],
        Constant::of("radius of the pole's circle", CIRCLET),
    ),
    transcription: Some(include_str!("data/nodes.tsv")),
});

fn latitude(inclination: f64, motion: f64) -> f64 {
    asin(sin(inclination) * sin(motion))
}

const fn north_then_south(id: &'static str, model: fn(At) -> f64) -> Column {
    Column { symmetry: Symmetry::Alternating, ..Column::odd(id, id, SECONDS, model) }
}

pub static LATITUDES: Canon = Canon::new(Layout {
    id: "longomontanus.latitude",
    title: "latitude of the Moon",
    latin: "Tabula latitudinis Lunae",
    source: "chapter 7, reprinted from Tycho's Progymnasmata",
    note: "For 4;58,30, with the excess up to 5;17,30. North in the first six signs from the ascending node, then south.",
    rows: quadrant(
        "motion",
        &[
            north_then_south("latitude", |at| latitude(at.constant, at.argument)),
            north_then_south("excess", |at| {
                latitude(at.constant + 2.0 * at.of(CIRCLET), at.argument) - latitude(at.constant, at.argument)
            }),
        ],
        Constant::new("least inclination", NUTATION.least(), Printed).by(|reader| reader.of(NUTATION).least()),
    ),
    transcription: Some(include_str!("data/latitude.tsv")),
});

pub static REDUCTIONS: Canon = Canon::new(Layout {
    id: "longomontanus.reduction",
    title: "reduction to the ecliptic",
    latin: "Tabella reductionis Lunae a propria orbita ad eclipticam",
    source: "chapter 7",
    note: "For the mean inclination, 5;8.",
    rows: quadrant(
        "motion",
        &[Column::odd("reduction", "reduction", SECONDS, |at| right_ascension(at.argument, at.constant) - at.argument)],
        Constant::of("mean inclination", MEAN_INCLINATION),
    ),
    transcription: Some(include_str!("data/reduction.tsv")),
});

static EQUATION_COLUMN: Entry<Degree> = NODES.entry("equation");
pub static MINUTES_COLUMN: Entry<Whole> = NODES.entry("minutes");
static LATITUDE_COLUMN: Entry<Degree> = LATITUDES.entry("latitude");
static EXCESS_COLUMN: Entry<Degree> = LATITUDES.entry("excess");
static REDUCTION_COLUMN: Entry<Degree> = REDUCTIONS.entry("reduction");

terms! { "latitude";
    MEAN_MOTION: Arc, "latitude.mean-motion", "Mean motion of latitude", "motus simplex latitudinis";
    TRUE_MOTION: Arc, "latitude.true-motion", "True motion of latitude", "verus motus latitudinis";
    OF_NODES: Equation, "latitude.node-equation", "Equation of the nodes", "prosthaphaeresis nodorum";
    COEQUATED: Arc, "latitude.coequated-motion", "Coequated motion", "coaequatus motus latitudinis";
    MINUTES: Ratio, "latitude.minutes", "Proportional minutes", "scrupula proportionalia";
    LEAST: Equation, "latitude.least", "Latitude at 4;58,30", "latitudo";
    EXCESS: Equation, "latitude.excess", "Excess", "excessus";
    INCLINATION: Angle, "latitude.inclination", "Inclination", "angulus maximae latitudinis";
    LATITUDE: Equation, "moon.latitude", "Latitude", "vera latitudo Lunae";
}
terms! { "nodes";
    MEAN_NODE: Longitude, "node.mean", "Mean node", "anticipatio nodorum media";
    NODE_EQUATION: Equation, "node.equation", "Its equation", "prosthaphaeresis nodorum" => OfNode(true);
    EQUATED_NODE: Longitude, "node.equated", "Equated node", "verus locus nodi";
    NODE: Longitude, "node.ascending", "Ascending node", "caput Draconis";
}
terms! { "reduction";
    REDUCTION: Equation, "moon.reduction", "Reduction to the ecliptic", "reductio ad eclipticam";
    LONGITUDE: Longitude, "moon.longitude", "Moon on the ecliptic", "verus situs respectu eclipticae";
    BACK: Equation, "moon.reduction-to-orbit", "Reduction to the orbit", "contrarium titulis";
    IN_ORBIT_AGAIN: Longitude, "moon.back-in-orbit", "Moon in its orbit again", "locus ad propriam orbitam";
}

/// The Moon's place, with its longitudes from the true equinox.
#[derive(Clone, Copy, Debug)]
pub struct OnEcliptic {
    pub longitude: Traced<Angle>,
    pub latitude: Traced<Angle>,
    pub node: Traced<Angle>,
    reduction: Traced<Angle>,
    /// Only the geometric method finds it.
    inclination: Option<Traced<Angle>>,
}

/// The Moon's longitude on the ecliptic, its latitude, and its ascending node.
pub fn reduce<R: Recorder>(
    logista: &mut Logista<R>,
    moon: &Inequality,
    in_orbit: Traced<Angle>,
    equinox: Traced<Angle>,
) -> OnEcliptic {
    logista.begin(const { &Section::titled("Latitude, node and reduction") });
    let mean_motion = logista.collect(MEAN_MOTION, &moon.rows, &motions::LATITUDE_COLUMN);
    let true_motion = logista.note(TRUE_MOTION, mean_motion + moon.equation);
    let of_nodes = logista.enter(OF_NODES, &EQUATION_COLUMN, moon.distance);
    let motion = logista.note(COEQUATED, true_motion + of_nodes);
    let inclination: Option<Traced<Angle>> = logista.is_geometric().then(|| {
        logista.solve_on(
            INCLINATION,
            "the inclination by the pole's circlet, at A from the sun",
            (NUTATION, moon.distance),
            Nutation::inclination,
        )
    });
    let (latitude, reduction): (Traced<Angle>, Traced<Angle>) = if let Some(tilt) = inclination {
        let latitude =
            logista.solve(LATITUDE, "arcsin(sin A × sin B)", (tilt, motion), |(tilt, motion)| latitude(tilt, motion));
        (
            latitude,
            logista.solve(REDUCTION, "arctan(tan B × cos A) - B", (tilt, motion), |(tilt, motion)| {
                right_ascension(motion, tilt) - motion
            }),
        )
    } else {
        let minutes = logista.enter(MINUTES, &MINUTES_COLUMN, moon.distance);
        let least = logista.enter(LEAST, &LATITUDE_COLUMN, motion);
        let excess = logista.enter(EXCESS, &EXCESS_COLUMN, motion);
        let latitude = logista.note_rounded(LATITUDE, least + excess * minutes);
        (latitude, logista.enter(REDUCTION, &REDUCTION_COLUMN, motion))
    };
    let longitude = logista.note(LONGITUDE, in_orbit + reduction);

    let mean_node = logista.note(MEAN_NODE, moon.mean - mean_motion);
    let node_equation = logista.note(NODE_EQUATION, -of_nodes);
    let equated = logista.note(EQUATED_NODE, mean_node + node_equation);
    let node = logista.note(NODE, equated + equinox);
    if equinox != Angle::ZERO {
        logista.remark("With the equation of the equinox.");
    }
    OnEcliptic { longitude, latitude, node, reduction, inclination }
}

/// From the ecliptic back to the orbit, as an observed place must go: the table's titles are taken contrariwise.
pub fn back_to_orbit<R: Recorder>(logista: &mut Logista<R>, place: &OnEcliptic) {
    logista.begin(const { &Section::titled("From the ecliptic back to the orbit") });
    let back = match place.inclination {
        None => logista.note(BACK, -place.reduction),
        Some(tilt) => logista.solve(
            BACK,
            "arctan(tan A / cos B) - A",
            ((place.longitude - place.node).centred(), tilt),
            |(side, tilt)| centred(Point::new(cos(side) * cos(tilt), sin(side)).arg() - side),
        ),
    };
    logista.note(IN_ORBIT_AGAIN, place.longitude + back);
    logista.remark("To reduce an observed place, give it as moon.longitude.");
}
