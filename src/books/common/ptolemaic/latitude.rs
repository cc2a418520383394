//! The table of the planets' latitudes, from the tilts of their circles (*Almagest* XIII.4 and 5).

use super::circles::{PLANETS, RADIUS, parts};
use crate::{
    books::common::planets::latitude::Deviation,
    sexagesimal::{Angle, MINUTES, Point, SECONDS, Unit, asin, cis, cos, sin},
    system::{EachPlanet, Planet},
    table::{At, Column, Constant, Element, Fold, Listed, Provenance, Reader, Rows, Scale},
};

/// The tilts of a planet's circles. An upper one's are the eccentric's to the ecliptic, and the epicycle's to that.
fn tilts(planet: Planet) -> [Element; 2] {
    let [first, second] = *EachPlanet([[2.5, 4.5], [1.5, 2.5], [1.0, 2.25], [2.5, 2.5], [6.25, 2.5]]).of(planet);
    let own = |name, value, about| Element::number(planet.id(), name, value, about).in_degrees().within(0.0, 15.0);
    let epicycle = |value| own("epicycle_inclination", value, "of the epicycle to the eccentric");
    match planet.is_upper() {
        true => [own("inclination", first, "of the eccentric to the ecliptic"), epicycle(second)],
        false => [epicycle(first), own("reflection", second, "at the greatest elongation")],
    }
}

fn on_epicycle(planet: Planet, at: At) -> Point {
    at.of(*PLANETS.of(planet)).epicycle * cis(at.argument)
}

/// A distance that Ptolemy states. It departs from the mean as the eccentricity does.
fn away(planet: Planet, stated: f64, at: At) -> f64 {
    let circles = *PLANETS.of(planet);
    let follow = |reader: &Reader| RADIUS + (stated - RADIUS) * reader.of(circles).eccentricity / circles.eccentricity;
    at.reader.unless_changed(stated, follow)
}

/// With the epicycle at a limit of the eccentric, `distance` away.
fn at_limit(planet: Planet, distance: f64, at: At) -> f64 {
    let (Point { x, y }, [eccentric, epicycle]) = (on_epicycle(planet, at), tilts(planet).map(|own| at.of(own)));
    let raised = away(planet, distance, at) * cis(eccentric) + x * cis(eccentric - epicycle);
    at.constant * Point::new(raised.x.hypot(y), raised.y).arg()
}

/// Of Venus or Mercury, with the epicycle at a node.
fn declination(planet: Planet, distance: f64, at: At) -> f64 {
    let (Point { x, y }, tilt) = (on_epicycle(planet, at), at.of(tilts(planet)[0]));
    at.constant * Point::new((away(planet, distance, at) + x * cos(tilt)).hypot(y), x.abs() * sin(tilt)).arg()
}

/// It is whole at the `greatest` equation of the epicycle, and goes as that equation does.
fn reflection(planet: Planet, greatest: f64, at: At) -> f64 {
    let circles = *PLANETS.of(planet);
    let greatest = at.reader.unless_changed(greatest, |reader| asin(reader.of(circles).epicycle / RADIUS));
    at.constant * at.of(tilts(planet)[1]) * at.of(circles).equation(RADIUS, at.argument).abs() / greatest
}

const fn column(id: &'static str, model: fn(At) -> f64) -> Column {
    Column::even(id, id, Unit::Angle, MINUTES, model)
}

const COLUMNS: &[Column] = &[
    column("saturn-north", |at| at_limit(Planet::Saturn, const { parts("62;10") }, at)),
    column("saturn-south", |at| at_limit(Planet::Saturn, const { parts("57;40") }, at)),
    column("jupiter-north", |at| at_limit(Planet::Jupiter, 62.5, at)),
    column("jupiter-south", |at| at_limit(Planet::Jupiter, 57.5, at)),
    column("mars-north", |at| at_limit(Planet::Mars, 66.0, at)),
    column("mars-south", |at| at_limit(Planet::Mars, 54.0, at)),
    column("venus-declination", |at| declination(Planet::Venus, RADIUS, at)),
    column("venus-reflection", |at| reflection(Planet::Venus, 46.0, at)),
    column("mercury-declination", |at| declination(Planet::Mercury, const { parts("56;40") }, at)),
    column("mercury-reflection", |at| reflection(Planet::Mercury, 22.0, at)),
    Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| cos(at.argument)),
];

pub const NOTE: &str = "The minutes are entered with the distance from the northern limit, the rest with the planet's place on its epicycle.";
pub const REMARK: &str = "The square of the minutes of reflection.";

pub const fn rows(scale: Scale, from: Provenance) -> Rows {
    let constant = Constant::new("scale", 1.0, from);
    Rows::Scaled { scale, fold: Fold::Mirror(Angle::CIRCLE), across: None, columns: COLUMNS, constant }
}

const fn deviation_of(planet: Planet, from: Provenance) -> Element {
    let value = if matches!(planet, Planet::Venus) { "0;10" } else { "0;45" };
    Element::arc(planet.id(), "deviation", value, "the greatest tilt of the eccentric").attested(from).within(0.0, 3.0)
}

pub const fn deviation(from: Provenance) -> Deviation {
    Deviation::Constant { venus: deviation_of(Planet::Venus, from), mercury: deviation_of(Planet::Mercury, from) }
}

pub fn listed(planet: Planet, from: Provenance) -> Vec<Listed> {
    let deviation = (!planet.is_upper()).then(|| deviation_of(planet, from));
    tilts(planet).into_iter().chain(deviation).map(|own| own.attested(from).into()).collect()
}
