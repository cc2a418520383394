//! The table of the planets' latitudes, from the tilts of their circles (*Almagest* XIII.4 and 5).

use super::circles::{PLANETS, RADIUS, parts};
use crate::{
    books::common::planets::latitude::Deviation,
    sexagesimal::{Angle, MINUTES, Point, SECONDS, Unit, cis, cos, sin},
    system::Planet,
    table::{At, Column, Constant, Fold, Provenance, Rows, Scale},
};

/// The tilt of an upper planet's eccentric to the ecliptic, and that of its epicycle to the eccentric.
#[derive(Clone, Copy)]
struct Tilts {
    planet: Planet,
    eccentric: f64,
    epicycle: f64,
}

const SATURN: Tilts = Tilts { planet: Planet::Saturn, eccentric: 2.5, epicycle: 4.5 };
const JUPITER: Tilts = Tilts { planet: Planet::Jupiter, eccentric: 1.5, epicycle: 2.5 };
const MARS: Tilts = Tilts { planet: Planet::Mars, eccentric: 1.0, epicycle: 2.25 };

fn on_epicycle(planet: Planet, at: At) -> Point {
    PLANETS.of(planet).epicycle * cis(at.argument)
}

/// With the epicycle at a limit of the eccentric, `distance` away.
fn at_limit(Tilts { planet, eccentric, epicycle }: Tilts, distance: f64, at: At) -> f64 {
    let Point { x, y } = on_epicycle(planet, at);
    let raised = distance * cis(eccentric) + x * cis(eccentric - epicycle);
    at.constant * Point::new(raised.x.hypot(y), raised.y).arg()
}

/// Of Venus or Mercury, with the epicycle at a node.
fn declination(planet: Planet, tilt: f64, distance: f64, at: At) -> f64 {
    let Point { x, y } = on_epicycle(planet, at);
    at.constant * Point::new((distance + x * cos(tilt)).hypot(y), x.abs() * sin(tilt)).arg()
}

/// It is 2;30 at the `greatest` equation of the epicycle, and goes as that equation does.
fn reflection(planet: Planet, greatest: f64, at: At) -> f64 {
    at.constant * 2.5 * PLANETS.of(planet).equation(RADIUS, at.argument).abs() / greatest
}

const fn column(id: &'static str, model: fn(At) -> f64) -> Column {
    Column::even(id, id, Unit::Angle, MINUTES, model)
}

const COLUMNS: &[Column] = &[
    column("saturn-north", |at| at_limit(SATURN, const { parts("62;10") }, at)),
    column("saturn-south", |at| at_limit(SATURN, const { parts("57;40") }, at)),
    column("jupiter-north", |at| at_limit(JUPITER, 62.5, at)),
    column("jupiter-south", |at| at_limit(JUPITER, 57.5, at)),
    column("mars-north", |at| at_limit(MARS, 66.0, at)),
    column("mars-south", |at| at_limit(MARS, 54.0, at)),
    column("venus-declination", |at| declination(Planet::Venus, 2.5, RADIUS, at)),
    column("venus-reflection", |at| reflection(Planet::Venus, 46.0, at)),
    column("mercury-declination", |at| declination(Planet::Mercury, 6.25, const { parts("56;40") }, at)),
    column("mercury-reflection", |at| reflection(Planet::Mercury, 22.0, at)),
    Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| cos(at.argument)),
];

pub const NOTE: &str = "The minutes are entered with the distance from the northern limit, the rest with the planet's place on its epicycle.";
pub const REMARK: &str = "The square of the minutes of reflection.";

pub const fn rows(scale: Scale, from: Provenance) -> Rows {
    let constant = Constant::new("scale", 1.0, from);
    Rows::Scaled { scale, fold: Fold::Mirror(Angle::CIRCLE), across: None, columns: COLUMNS, constant }
}

pub const fn deviation(from: Provenance) -> Deviation {
    Deviation::Constant { venus: Angle::minutes(10), mercury: Angle::minutes(45), from }
}
