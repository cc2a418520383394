//! Ptolemy's circles.

use super::circles::{Crank, PLANETS, RADIUS};
use crate::{
    figure::{Ink, Model},
    sexagesimal::{Point, cis},
    system::Planet,
    worksheet::Steps,
};

pub fn moon(steps: &Steps, model: &mut Model, circles: Crank) -> Option<()> {
    let circles = steps.of(circles);
    let (mean, doubled) = (steps.value("moon.mean")?, steps.value("moon.doubled-elongation")?);
    let (elongation, anomaly) = (steps.value("moon.elongation")?, steps.value("moon.coequated-anomaly")?);
    model.begin_with("crank, deferent and epicycle", "Epicycle", 2.0);
    model.towards(mean - elongation, "to Sun");
    let crank = model.circle(circles.eccentricity / RADIUS, mean - doubled, "centre");
    let to_epicycle = circles.distance(doubled) / RADIUS * cis(mean) - crank.end();
    model.circle(to_epicycle.length(), to_epicycle.arg(), "");
    let epicycle = model.small_circle(circles.epicycle / RADIUS, mean - anomaly, "");
    // The epicycle's apogee points away from the spot opposite the deferent's centre.
    let opposite = -1.0 * crank.end();
    model.guide(opposite, epicycle.centre);
    model.angle(&["moon.mean"], Point::ORIGIN, 0.45, 0.0, mean);
    model.angle(&["moon.elongation"], Point::ORIGIN, 0.45, mean - elongation, elongation);
    model.angle(&["moon.doubled-elongation", "moon.minutes"], Point::ORIGIN, 0.3, mean - doubled, doubled);
    model.segment(&["moon.centre"], opposite, epicycle.centre);
    model.turned(&["moon.anomaly"], epicycle, -steps.value("moon.anomaly")?);
    model.turned(&["moon.coequated-anomaly"], epicycle, -anomaly);
    model.seen(&["moon.epicycle", "moon.equation"], mean, epicycle.end());
    model.body(Ink::Moon, "Moon", &["moon.longitude"]);
    Some(())
}

pub fn planet(steps: &Steps, model: &mut Model, planet: Planet) -> Option<()> {
    let circles = steps.of(*PLANETS.of(planet));
    let (apogee, centre) = (steps.value("planet.apogee")?, steps.value("planet.anomaly")?);
    let (mean, commutation) = (apogee + centre, steps.value("planet.commutation")?);
    let title = if circles.has_crank { "equant, crank and epicycle" } else { "eccentric, equant and epicycle" };
    model.begin(title, (7.0 / circles.eccentricity).floor().clamp(1.0, 10.0));
    model.towards(apogee, "apogee");
    let (eccentricity, drawn) =
        (circles.eccentricity / RADIUS, circles.with_eccentricity(model.magnified(circles.eccentricity)));
    let equant = model.point(circles.equant() / RADIUS, apogee, "equant");
    let to_centre = if circles.has_crank {
        model.offset(2.0 * eccentricity, apogee, "");
        model.small_circle(eccentricity, apogee - centre, "")
    } else {
        model.offset(eccentricity, apogee, "")
    };
    let from_earth = drawn.centre(centre);
    let to_epicycle = from_earth.length() / RADIUS * cis(mean + from_earth.arg()) - to_centre.end();
    model.circle(1.0, to_epicycle.arg(), "");
    let epicycle = model.circle(circles.epicycle / RADIUS, mean + commutation, "");
    let seen = epicycle.centre.arg();
    model.guide(equant, epicycle.centre);
    model.angle(&["planet.mean"], equant, 0.4, 0.0, mean.rem_euclid(360.0));
    model.angle(&["planet.apogee"], Point::ORIGIN, 0.6, 0.0, apogee);
    model.angle(&["planet.anomaly"], equant, 0.4, apogee, centre);
    model.angle(&["planet.coequated-anomaly"], Point::ORIGIN, 0.45, apogee, (seen - apogee).rem_euclid(360.0));
    model.seen(&["planet.eccentric"], mean, epicycle.centre);
    model.turned(&["planet.commutation"], epicycle, commutation);
    model.turned(&["planet.coequated-commutation"], epicycle, (epicycle.direction - seen).rem_euclid(360.0));
    model.seen(&["planet.epicycle", "planet.equation"], seen, epicycle.end());
    model.body(Ink::Eclipsed, planet.subject().name, &["planet.longitude"]);
    Some(())
}
