//! The table of the planets' first stations (*Almagest* XII.7 and 8).

use super::circles::{Equant, PLANETS, RADIUS, parts};
use crate::{
    books::common::planets::stations::turning_point,
    sexagesimal::{Angle, MINUTES, Unit},
    system::{EachPlanet, Planet, each_planet},
    table::{At, Column, Constant, Fold, Provenance, Rows, Scale},
};

/// The true anomaly of the first station at the greatest, the mean and the least distance.
#[derive(Clone, Copy)]
struct FirstStation {
    far: f64,
    mean: f64,
    near: f64,
}

const fn first(far: &str, mean: &str, near: &str) -> FirstStation {
    FirstStation { far: parts(far), mean: parts(mean), near: parts(near) }
}

const FIRST_STATIONS: EachPlanet<FirstStation> = EachPlanet([
    first("112;45", "114;8", "115;29"),
    first("124;5", "125;38", "127;11"),
    first("157;28", "163;9", "169;9"),
    first("165;51", "167;8", "168;21"),
    first("147;14", "145;4", "144;29"),
]);

/// Each planet's mean daily motions, in longitude and on its epicycle. A station hardly feels another book's.
const DAILY: EachPlanet<[f64; 2]> = EachPlanet([
    [0.033_49, 0.952_15],
    [0.083_12, 0.902_51],
    [0.524_06, 0.461_58],
    [0.985_64, 0.616_51],
    [0.985_64, 3.1067],
]);

/// The same for other circles, by Apollonius' theorem.
fn by_geometry(circles: Equant) -> FirstStation {
    let at = |centre: f64| {
        let slowing = (circles.centre(centre - 0.01).arg() - circles.centre(centre + 0.01).arg()) / 0.02;
        turning_point(circles.epicycle / circles.distance(centre), *DAILY.of(circles.planet), slowing)
    };
    let at_mean = (0..=180).map(f64::from).find(|&centre| circles.distance(centre) <= RADIUS).unwrap_or(90.0);
    FirstStation { far: at(0.0), mean: at(at_mean), near: at(if circles.has_crank { 120.0 } else { 180.0 }) }
}

/// Between those three it goes as the distance does.
fn first_station(planet: Planet, at: At) -> f64 {
    let (circles, stated) = (at.of(*PLANETS.of(planet)), *FIRST_STATIONS.of(planet));
    let FirstStation { far, mean, near } =
        at.reader.unless_changed(stated, |reader| by_geometry(reader.of(*PLANETS.of(planet))));
    let distance = circles.distance(at.argument);
    let extreme = if distance > RADIUS { far } else { near };
    mean + at.constant * (extreme - mean) * (distance - RADIUS) / (circles.extreme_beyond(distance) - RADIUS)
}

macro_rules! column {
    ($planet:expr, $id:literal, $name:literal, $genitive:literal) => {
        Column::even($id, $id, Unit::Angle, MINUTES, |at| first_station($planet, at))
    };
}

pub const fn rows(from: Provenance) -> Rows {
    const COLUMNS: &[Column] = &each_planet!(column).0;
    Rows::Scaled {
        scale: Scale::new("centre", Unit::Arc, 0, 180, 6),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: COLUMNS,
        constant: Constant::new("scale", 1.0, from),
    }
}
