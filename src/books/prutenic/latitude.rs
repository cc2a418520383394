//! Precepts 26 to 29: the Moon's node and latitude.

use super::motions::BY_YEARS;
pub use crate::books::common::copernican::latitude::{LATITUDE, SECTION, node};
use crate::{
    books::common::{copernican::latitude::LunarLatitude, elements},
    sexagesimal::{Angle, SECONDS, Unit, asin, cos, kind::Degree, sin},
    table::{Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Printed, Rows, Scale},
    worksheet::{Logista, Recorder, Traced, terms},
};

pub const INCLINATION: Element = elements::lunar_inclination("5").attested(Printed);

const fn latitudes(scale: Scale) -> Rows {
    const COLUMNS: &[Column] = &[Column::even("latitude", "latitude", Unit::Equation, SECONDS, |at| {
        asin(sin(at.constant) * cos(at.argument))
    })];
    let constant = Constant::of("greatest latitude", INCLINATION);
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

pub static THEORY: LunarLatitude =
    LunarLatitude { motion: BY_YEARS.entry("latitude"), latitude: LATITUDES.entry("latitude") };
pub static NEAR_NODES: Entry<Degree> = IN_ECLIPSES.entry("latitude");

terms! { "precept 28";
    ARGUMENT: Arc, "latitude.alfonsine-argument", "The same from the node", "argumentum latitudinis";
}
terms! { "precept 29";
    NEAR_NODE: Equation, "moon.latitude-near-node", "By the canon for eclipses", "latitudo in eclipsibus" => Way;
}

/// The motion of latitude as the Alfonsine Tables count it, and the latitude by the finer canon where that reaches.
pub fn other_ways<R: Recorder>(logista: &mut Logista<R>, motion: Traced<Angle>) {
    logista.note(ARGUMENT, motion + Angle::QUADRANT);
    if (motion.centred().abs() - Angle::QUADRANT).abs() <= Angle::whole(ABOUT_NODES) {
        logista.enter(NEAR_NODE, &NEAR_NODES, motion);
    }
}
