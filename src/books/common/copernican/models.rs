//! Copernicus' circles: in the geocentric form that the tables follow, or about the Sun as he has them. Directions count from the true equinox.

use super::{
    circles::{MovingEccentric, Orbs, TwoEpicycles},
    precession::RANGE_OF_OBLIQUITY,
};
use crate::{
    figure::{Fill, Ink, Model, Side, Stroke},
    sexagesimal::{Point, cos, sin},
    table::Element,
    worksheet::Steps,
};

fn seen_from_earth(model: &mut Model, earth: Point, body: Point, longitude: &str) {
    model.figure.line(Ink::Guide, [earth, body], Stroke::Dotted);
    model.angle(&[longitude], earth, 0.3, 0.0, (body - earth).arg().rem_euclid(360.0));
}

pub fn sun(steps: &Steps, model: &mut Model, circles: MovingEccentric) -> Option<()> {
    let circles = steps.of(circles);
    let (precession, simple) = (steps.value("precession.true")?, steps.value("precession.anomaly")?);
    let (mean, anomaly) = (steps.value("sun.mean")? + precession, steps.value("sun.anomaly")?);
    model.begin("eccentric with a moving centre", 10.0);
    // From the Sun, every line to the Earth runs the other way.
    let (is_turned, turn) = (model.is_about_sun, if model.is_about_sun { 180.0 } else { 0.0 });
    let mean = mean + turn;
    model.towards(mean - anomaly, if is_turned { "aphelion" } else { "apogee" });
    model.offset(circles.least + circles.circlet, mean - anomaly, "");
    let circlet = model.small_circle(circles.circlet, mean - anomaly - simple, "centre");
    let orb = model.circle(1.0, mean, "");
    model.turned(&["precession.anomaly", "sun.minutes"], circlet, -simple);
    model.turned(&["sun.mean"], orb, steps.value("sun.mean")?);
    model.turned(&["sun.anomaly"], orb, anomaly);
    model.turned(&["sun.coequated-anomaly"], orb, steps.value("sun.coequated-anomaly")?);
    model.seen(&["sun.centre"], mean - anomaly, orb.centre);
    model.angle(&["sun.apogee"], Point::ORIGIN, 0.5, turn, (orb.centre.arg() - turn).rem_euclid(360.0));
    model.angle(&["precession.true"], Point::ORIGIN, 0.8, 0.0, precession);
    model.segment(&["sun.eccentricity", "sun.eccentricity-60"], Point::ORIGIN, orb.centre);
    model.seen(&["sun.orb", "sun.equation"], mean, orb.end());
    if is_turned {
        seen_from_earth(model, orb.end(), Point::ORIGIN, "sun.longitude");
        model.bodies((Ink::Sun, "Sun"), &[(Ink::Text, "Earth", orb.end())]);
    } else {
        model.body(Ink::Sun, "Sun", &["sun.longitude"]);
    }
    Some(())
}

pub fn moon(steps: &Steps, model: &mut Model, circles: TwoEpicycles) -> Option<()> {
    let circles = steps.of(circles);
    let sun = steps.value("sun.mean")? + steps.value("precession.true")?;
    let (elongation, anomaly) = (steps.value("moon.elongation")?, steps.value("moon.anomaly")?);
    model.begin("deferent and two epicycles", 4.0);
    model.towards(sun, "to Sun");
    let deferent = model.circle(1.0, sun + elongation, "mean");
    let first = model.small_circle(circles.first, deferent.direction - anomaly, "");
    let second = model.small_circle(circles.second, first.direction + 180.0 + 2.0 * elongation, "");
    let radius = second.end() - first.centre;
    model.angle(&["sun.mean"], Point::ORIGIN, 0.45, sun - steps.value("sun.mean")?, steps.value("sun.mean")?);
    model.angle(&["precession.true"], Point::ORIGIN, 0.8, 0.0, steps.value("precession.true")?);
    model.turned(&["moon.elongation"], deferent, elongation);
    model.turned(&["moon.anomaly"], first, -anomaly);
    model.turned(&["moon.doubled-elongation", "moon.minutes"], second, steps.value("moon.doubled-elongation")?);
    model.angle(
        &["moon.second-epicycle"],
        first.centre,
        radius.length(),
        first.direction,
        -steps.value("moon.second-epicycle")?,
    );
    model.angle(
        &["moon.coequated-anomaly"],
        first.centre,
        0.6 * radius.length(),
        deferent.direction,
        -steps.value("moon.coequated-anomaly")?,
    );
    model.seen(&["moon.first-epicycle", "moon.equation"], deferent.direction, second.end());
    model.angle(&["moon.from-mean-sun"], Point::ORIGIN, 0.45, sun, (second.end().arg() - sun).rem_euclid(360.0));
    model.body(Ink::Moon, "Moon", &["moon.longitude"]);
    Some(())
}

/// The pole of the equator on its twisted garland, made of two librations.
pub fn precession(steps: &Steps, model: &mut Model, greatest_equation: Element) -> Option<()> {
    let (greatest_equation, range) = (steps.of(greatest_equation), 60.0 * steps.of(RANGE_OF_OBLIQUITY));
    // In units of the libration in obliquity. That of the equinox is foreshortened by the obliquity.
    let at = |anomaly: f64| {
        Point::new(60.0 * greatest_equation * sin(23.667) / (range / 2.0) * sin(2.0 * anomaly), cos(anomaly))
    };
    let anomaly = steps.value("precession.anomaly")?;
    let pole = at(anomaly);
    model.segment(&["precession.equation", "precession.doubled-anomaly"], Point::new(0.0, pole.y), pole);
    model.segment(&["obliquity.equation", "obliquity.true", "obliquity.minutes"], Point::new(pole.x, 0.0), pole);
    model.angle(&["precession.anomaly"], Point::ORIGIN, 1.0, 90.0, -anomaly);
    let figure = &mut model.figure;
    (figure.title, figure.bounds) =
        ("the pole's twisted garland".into(), [Point::new(-2.6, -1.5), Point::new(2.6, 1.3)]);
    figure.caption.insert(0, format!("{range:.0} minutes high, alone to scale"));
    figure.line(Ink::Guide, [Point::new(-2.5, 0.0), Point::new(2.5, 0.0)], Stroke::Dotted);
    figure.line(Ink::Guide, [Point::new(0.0, 1.1), Point::new(0.0, -1.4)], Stroke::Dotted);
    figure.line(Ink::Shadow, (0..=180).map(|step| at(2.0 * f64::from(step))).collect::<Vec<_>>(), Stroke::Solid);
    figure.disc(Ink::Sun, pole, 0.12, Fill::Solid);
    figure.label(Ink::Text, pole, if pole.y < 0.0 { Side::Above } else { Side::Below }, "true pole");
    figure.label(Ink::Guide, Point::ORIGIN, Side::Right, "mean");
    figure.label(Ink::Guide, Point::new(0.0, -1.3), Side::Below, "to the ecliptic's pole");
    Some(())
}

/// The same lines in another order. The orb of an upper planet is the Earth's, and so is the great circle of a lower one.
fn about_the_sun(model: &mut Model, orbs: Orbs, [mean, anomaly, commutation]: [f64; 3]) {
    let (great, orb) = ((1.0, mean), (orbs.radius(anomaly), mean + commutation));
    let (own, of_earth) = if orbs.planet.is_upper() { (great, orb) } else { (orb, great) };
    model.figure.title = "orbs about the mean Sun".into();
    model.towards(mean - anomaly, "apsis");
    model.circle(of_earth.0, of_earth.1 + 180.0, "");
    let earth = model.anew();
    model.offset(orbs.eccentricity, mean - anomaly, "");
    let epicyclet = |model: &mut Model| model.small_circle(orbs.epicyclet, mean + anomaly + 180.0, "");
    if orbs.planet.is_upper() {
        let deferent = model.circle(own.0, own.1, "");
        model.turned(&["planet.anomaly", "planet.minutes"], deferent, anomaly);
        epicyclet(model);
    } else {
        epicyclet(model);
        model.circle(own.0, own.1, "");
    }
    let planet = model.anew();
    model.angle(&["planet.commutation"], Point::ORIGIN, 0.3, mean, commutation);
    seen_from_earth(model, earth, planet, "planet.longitude");
    model.bodies(
        (Ink::Sun, "mean Sun"),
        &[(Ink::Eclipsed, orbs.planet.subject().name, planet), (Ink::Text, "Earth", earth)],
    );
}

pub fn planet(steps: &Steps, model: &mut Model, orbs: Orbs) -> Option<()> {
    let (precession, orbs) = (steps.value("precession.true")?, steps.of(orbs));
    let (mean, anomaly) = (steps.value("planet.mean")? + precession, steps.value("planet.anomaly")?);
    let commutation = steps.value("planet.commutation")?;
    model.begin("eccentric, epicyclet and orb", if orbs.eccentricity > 0.1 { 1.0 } else { 2.0 });
    if model.is_about_sun {
        about_the_sun(model, orbs, [mean, anomaly, commutation]);
        return Some(());
    }
    model.towards(mean - anomaly, "apogee");
    model.offset(orbs.eccentricity, mean - anomaly, "");
    let deferent = model.circle(1.0, mean, "");
    let epicyclet = model.small_circle(orbs.epicyclet, mean + anomaly + 180.0, "centre");
    let orb = model.circle(orbs.radius(anomaly), mean + commutation, "");
    model.turned(&["planet.mean"], deferent, mean - precession);
    model.turned(&["planet.anomaly", "planet.minutes"], deferent, anomaly);
    model.turned(&["planet.commutation"], orb, commutation);
    model.turned(&["planet.coequated-commutation"], orb, (orb.direction - orb.centre.arg()).rem_euclid(360.0));
    model.angle(&["planet.apogee"], Point::ORIGIN, 0.6, precession, mean - anomaly - precession);
    model.angle(
        &["planet.coequated-anomaly"],
        Point::ORIGIN,
        0.45,
        mean - anomaly,
        (orb.centre.arg() - mean + anomaly).rem_euclid(360.0),
    );
    model.seen(&["planet.eccentric"], mean, epicyclet.end());
    model.seen(&["planet.parallax", "planet.equation"], orb.centre.arg(), orb.end());
    model.body(Ink::Eclipsed, orbs.planet.subject().name, &["planet.longitude"]);
    Some(())
}
