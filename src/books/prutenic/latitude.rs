//! Precepts 26 to 29: the Moon's node and latitude.

use super::{moon::Moon, motions::column};
use crate::{
    sexagesimal::{Angle, SECONDS, Unit, asin, cos, kind::Degree, sin},
    table::{Canon, Column, Constant, Entry, Fold, Layout, Provenance::Printed, Rows, Scale},
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

const fn latitudes(scale: Scale) -> Rows {
    const COLUMNS: &[Column] = &[Column::even("latitude", "latitude", Unit::Equation, SECONDS, |at| {
        asin(sin(at.constant) * cos(at.argument))
    })];
    let constant = Constant::new("greatest latitude", 5.0, Printed);
    Rows::Scaled { scale, fold: Fold::Mirror(Angle::CIRCLE), across: None, columns: COLUMNS, constant }
}

pub static LATITUDES: Canon = Canon::new(Layout {
    id: "prutenic.latitude",
    title: "latitude of the Moon",
    latin: "Canon integer latitudinis Lunae",
    source: "precept 29",
    note: "The motion of latitude counts from the northern limit. North is positive.",
    rows: latitudes(Scale::degrees("motion", 180)),
    transcription: None,
});

/// The degrees on each side of a node that the canon for eclipses covers.
const ABOUT_NODES: i64 = 25;

pub static IN_ECLIPSES: Canon = Canon::new(Layout {
    id: "prutenic.latitude-in-eclipses",
    title: "latitude of the Moon in eclipses",
    latin: "Canon latitudinis Lunae in eclipsibus",
    source: "precept 29",
    note: "By tens of minutes about the nodes. North is positive.",
    rows: latitudes(Scale::of_minutes("motion", Unit::Arc, (90 - ABOUT_NODES) * 60, (90 + ABOUT_NODES) * 60, 10)),
    transcription: None,
});

static LATITUDE_COLUMN: Entry<Degree> = LATITUDES.entry("latitude");
pub static NEAR_NODES: Entry<Degree> = IN_ECLIPSES.entry("latitude");

terms! { "precept 26";
    MEAN_MOON: Arc, "node.mean-moon", "Mean Moon", "aequalis longitudo Lunae";
    SIDEREAL_LIMIT: Arc, "node.limit-from-first-star", "Limit from the first star", "distantia borei limitis";
    SIDEREAL_NODE: Arc, "node.from-first-star", "Node from the first star", "distantia nodi evehentis";
    LIMIT: Longitude, "node.northern-limit", "Northern limit", "boreus limes";
    pub NODE: Longitude, "node.ascending", "Ascending node", "nodus evehens";
}
terms! { "precept 28";
    pub MEAN_MOTION: Arc, "latitude.mean-motion", "Mean motion of latitude", "motus aequalis latitudinis";
    pub TRUE_MOTION: Arc, "latitude.true-motion", "True motion of latitude", "verus motus latitudinis";
    ARGUMENT: Arc, "latitude.alfonsine-argument", "The same from the node", "argumentum latitudinis";
}
terms! { "precept 29";
    pub LATITUDE: Equation, "moon.latitude", "Latitude", "vera latitudo";
    NEAR_NODE: Equation, "moon.latitude-near-node", "By the canon for eclipses", "latitudo in eclipsibus";
}

pub const SECTION: Section = Section::titled("Latitude and node");

/// The Moon's distance from its northern limit.
#[derive(Clone, Copy, Debug)]
pub struct Motion {
    pub mean: Traced<Angle>,
    /// By the Moon's equation.
    pub corrected: Traced<Angle>,
}

pub fn motion<R: Recorder>(logista: &mut Logista<R>, rows: &Motions, moon: &Moon) -> Motion {
    let mean = logista.collect(MEAN_MOTION, rows, &column::LATITUDE);
    Motion { mean, corrected: logista.note_rounded(TRUE_MOTION, mean + moon.equation) }
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, motion: Traced<Angle>) -> Traced<Angle> {
    logista.enter(LATITUDE, &LATITUDE_COLUMN, motion)
}

/// The motion of latitude as the Alfonsine Tables count it, and the latitude by the finer canon where that reaches.
pub fn other_ways<R: Recorder>(logista: &mut Logista<R>, motion: Traced<Angle>) {
    logista.note(ARGUMENT, motion + Angle::QUADRANT);
    if (motion.centred().abs() - Angle::QUADRANT).abs() <= Angle::whole(ABOUT_NODES) {
        logista.enter(NEAR_NODE, &NEAR_NODES, motion);
    }
}

/// The ascending node, from the true equinox.
pub fn node<R: Recorder>(
    logista: &mut Logista<R>,
    mean_motion: Traced<Angle>,
    mean_moon: Traced<Angle>,
    precession: Traced<Angle>,
) -> Traced<Angle> {
    let mean_moon = logista.note_rounded(MEAN_MOON, mean_moon);
    let limit = logista.note(SIDEREAL_LIMIT, mean_moon - mean_motion);
    let node = logista.note(SIDEREAL_NODE, limit - Angle::QUADRANT);
    logista.note_rounded(LIMIT, limit + precession);
    logista.note_rounded(NODE, node + precession)
}
