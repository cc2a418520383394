//! The Moon's node and latitude (Reinhold, precepts 26 to 29).

use super::{
    moon::{self, LunarTheory, Moon},
    sun::{self, SolarTheory},
};
use crate::{
    sexagesimal::{Angle, kind::Degree},
    table::Entry,
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

terms! { "precept 26";
    MEAN_MOON: Arc, "node.mean-moon", "Mean Moon", "aequalis longitudo Lunae";
    SIDEREAL_LIMIT: Arc, "node.limit-from-first-star", "Limit from the first star", "distantia borei limitis";
    SIDEREAL_NODE: Arc, "node.from-first-star", "Node from the first star", "distantia nodi evehentis";
    LIMIT: Longitude, "node.northern-limit", "Northern limit", "boreus limes";
    NODE: Longitude, "node.ascending", "Ascending node", "nodus evehens";
}
terms! { "precept 28";
    MEAN_MOTION: Arc, "latitude.mean-motion", "Mean motion of latitude", "motus aequalis latitudinis";
    TRUE_MOTION: Arc, "latitude.true-motion", "True motion of latitude", "verus motus latitudinis";
}
terms! { "precept 29";
    pub LATITUDE: Equation, "moon.latitude", "Latitude", "vera latitudo";
}

pub const SECTION: Section = Section::titled("Latitude and node");

/// The Moon's distance from its northern limit.
#[derive(Clone, Copy, Debug)]
pub struct Motion {
    pub mean: Traced<Angle>,
    /// By the Moon's equation.
    pub corrected: Traced<Angle>,
}

/// A book's columns for the Moon's latitude.
#[derive(Debug)]
pub struct LunarLatitude {
    pub motion: Entry<Degree>,
    pub latitude: Entry<Degree>,
}

impl LunarLatitude {
    pub fn motion<R: Recorder>(&self, logista: &mut Logista<R>, rows: &Motions, moon: &Moon) -> Motion {
        let mean = logista.collect(MEAN_MOTION, rows, &self.motion);
        Motion { mean, corrected: logista.note_rounded(TRUE_MOTION, mean + moon.equation) }
    }

    pub fn at<R: Recorder>(&self, logista: &mut Logista<R>, motion: Traced<Angle>) -> Traced<Angle> {
        logista.enter(LATITUDE, &self.latitude, motion)
    }

    /// The ascending node where the Moon itself is not wanted: from the mean motions alone.
    pub fn node_alone<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        rows: &Motions,
        (solar, lunar): (&SolarTheory, &LunarTheory),
        precession: Traced<Angle>,
    ) -> Traced<Angle> {
        logista.begin(const { &Section::titled("The node") });
        let mean_moon =
            logista.collect(sun::MEAN, rows, &solar.mean) + logista.collect(moon::ELONGATION, rows, &lunar.elongation);
        let motion = logista.collect(MEAN_MOTION, rows, &self.motion);
        node(logista, motion, mean_moon, precession)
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
