//! The Tychonic orbs: the Sun goes round the Earth, and carries the planets' circles with it.

use super::elements::ELEMENTS;
use crate::{
    figure::{Fill, Ink, Model},
    sexagesimal::Point,
    system::Planet,
    worksheet::Steps,
};

pub fn orbs(steps: &Steps, model: &mut Model, planet: Planet) -> Option<()> {
    let (own, mean, anomaly) =
        (steps.of(*ELEMENTS.of(planet)), steps.value("planet.mean")?, steps.value("planet.anomaly")?);
    let (centre, commutation) = (steps.value("planet.centre")?, steps.value("planet.coequated-commutation")?);
    let radius = own.radius(anomaly, steps.value("planet.orb-share").unwrap_or(0.0));
    model.begin("Tychonic orbs", (0.15 / own.first).floor().clamp(1.0, 10.0));
    let annual = match planet.is_upper() {
        true => model.circle(radius, centre + commutation, "Sun"),
        false => model.circle(1.0, mean, "mean Sun"),
    };
    let deferent = if planet.is_upper() { model.circle(1.0, mean, "") } else { annual };
    let first = model.small_circle(own.first, mean - anomaly, "");
    let second = model.small_circle(own.second, mean + own.second_direction(anomaly), "");
    let orb = if planet.is_upper() { annual } else { model.circle(radius, centre + commutation, "") };
    let (eccentric, body) = (second.end() - deferent.centre, if planet.is_upper() { second.end() } else { orb.end() });
    model.figure.disc(Ink::Sun, annual.end(), 0.05, Fill::Solid);
    model.turned(&["planet.mean"], deferent, mean);
    model.turned(&["planet.anomaly", "planet.minutes"], first, -anomaly);
    model.angle(&["planet.apogee"], Point::ORIGIN, 0.5, 0.0, (mean - anomaly).rem_euclid(360.0));
    model.angle(&["planet.eccentric"], deferent.centre, eccentric.length(), mean, steps.value("planet.eccentric")?);
    model.angle(&["planet.centre"], deferent.centre, 0.45, 0.0, eccentric.arg().rem_euclid(360.0));
    model.turned(&["planet.coequated-commutation"], orb, commutation);
    model.seen(&["planet.parallax", "planet.equation"], eccentric.arg(), body);
    model.body(Ink::Eclipsed, planet.subject().name, &["planet.equated", "planet.longitude"]);
    Some(())
}
