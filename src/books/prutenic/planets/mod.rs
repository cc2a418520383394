//! The five planets (precepts 33 to 38 and 66 to 73).

mod arc_of_vision;
mod cells;
mod daily;
pub mod elements;
pub mod latitude;
pub mod longitude;
pub mod mean_conjunction;
pub mod motion;
mod other_ways;
pub mod visibility;

use super::time;
use crate::{
    figure::{Ink, Model},
    sexagesimal::{Unit, sin},
    system::{Answer, Finding, Outcome, Question},
    table::Canon,
    worksheet::{Logista, Recorder, Steps},
};

pub static TABLES: &[&Canon] = &[
    &elements::BY_YEARS,
    &elements::BY_SEXAGENES,
    &other_ways::BY_YEARS,
    &other_ways::BY_SEXAGENES,
    &elements::PROSTHAPHAERESES[0],
    &elements::PROSTHAPHAERESES[1],
    &elements::PROSTHAPHAERESES[2],
    &elements::PROSTHAPHAERESES[3],
    &elements::PROSTHAPHAERESES[4],
    &daily::DAILY_MOTIONS[0],
    &daily::DAILY_MOTIONS[1],
    &daily::DAILY_MOTIONS[2],
    &daily::DAILY_MOTIONS[3],
    &daily::DAILY_MOTIONS[4],
    &motion::STATIONS,
    &latitude::LATITUDES,
    &latitude::SIXTIETHS,
    &visibility::ARCS,
    &arc_of_vision::ANGLES,
];

/// The planet with this number, from Saturn.
pub fn work<const PLANET: usize, R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moment = time::equal(logista, question).equal;
    let place = longitude::at(logista, question, PLANET, moment);
    if R::RECORDS {
        other_ways::compare(logista, question, &place, moment);
    }
    let latitude = latitude::at(logista, &place);
    let outcome = Outcome::Place { longitude: place.longitude, latitude };
    if !R::RECORDS {
        return Ok(outcome);
    }
    let daily = daily::reckon(logista, question, &place, moment);
    let state = motion::between_stations(logista, &place).state;
    let visibility::Sighting { east, seen } = visibility::at(logista, question, &place, moment);
    arc_of_vision::compare(logista, &place, latitude, east);
    let mut findings = outcome.findings();
    findings.extend([
        Finding::words("motion", state),
        Finding::figure("daily_motion", daily, Unit::Equation),
        Finding::words("visibility", seen.map(visibility::Seen::describe)),
    ]);
    Ok(Outcome::Findings(findings))
}

pub fn model<const PLANET: usize>(steps: &Steps, model: &mut Model) -> Option<()> {
    let (planet, precession) = (&elements::PLANETS[PLANET], steps.value("precession.true")?);
    let (mean, anomaly) = (steps.value("planet.mean")? + precession, steps.value("planet.anomaly")?);
    let commutation = steps.value("planet.commutation")?;
    model.begin("eccentric, epicyclet and orb", if planet.eccentricity > 0.1 { 1.0 } else { 2.0 });
    model.towards(mean - anomaly, "apogee");
    model.offset(planet.eccentricity, mean - anomaly, "");
    let deferent = model.circle(1.0, mean, "");
    let epicyclet = model.small_circle(planet.epicyclet, mean + anomaly + 180.0, "centre");
    let orb = model.circle(planet.orb + planet.libration * sin(anomaly).powi(2), mean + commutation, "");
    model.turned(&["planet.mean"], deferent, mean - precession);
    model.turned(&["planet.anomaly", "planet.minutes"], deferent, anomaly);
    model.turned(&["planet.commutation"], orb, commutation);
    model.turned(&["planet.coequated-commutation"], orb, (orb.direction - orb.centre.arg()).rem_euclid(360.0));
    model.angle(&["planet.apogee"], Default::default(), 0.6, precession, mean - anomaly - precession);
    model.angle(
        &["planet.coequated-anomaly"],
        Default::default(),
        0.45,
        mean - anomaly,
        (orb.centre.arg() - mean + anomaly).rem_euclid(360.0),
    );
    model.seen(&["planet.eccentric"], mean, epicyclet.end());
    model.seen(&["planet.parallax", "planet.equation"], orb.centre.arg(), orb.end());
    model.body(Ink::Eclipsed, crate::system::subject::PLANETS[PLANET].name, &["planet.longitude"]);
    Some(())
}
