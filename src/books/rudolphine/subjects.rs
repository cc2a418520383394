//! Each subject's whole worksheet.

use super::{
    days,
    moon::{self, Moon},
    motions::OF_LUMINARIES,
    planets, sun,
};
use crate::{
    books::common::planets::{daily, turning},
    sexagesimal::{Angle, Hours, sin},
    system::{Answer, Outcome, Planet, Question},
    table::Element,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

terms! { "the stars";
    PRECESSION: Arc, "precession.true", "First star of Aries", "[prima Arietis]";
    OBLIQUITY: Angle, "obliquity.true", "Obliquity", "[obliquitas eclipticae]";
}

terms! { "the node";
    GREATEST_OF_NODE: Angle, "node.greatest-equation", "Greatest equation", "[aequatio maxima]";
    OF_NODE: Equation, "node.equation", "Equation of the node", "[aequatio nodi]" => OfNode(false);
    EQUATED_NODE: Longitude, "node.equated", "Equated node", "[nodus aequatus]";
}

pub const NODE_EQUATION: Element = Element::arc("moon", "node_equation", "1;36", "the greatest; no place uses it");

pub fn sun<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let rows = days::rows(logista, question);
    let sun = sun::at(logista, &rows);
    if R::RECORDS {
        sun.anomaly.eccentric(logista);
        sun.anomaly.logarithm(logista);
    }
    Ok(Outcome::on_ecliptic(sun.longitude))
}

pub fn moon<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let rows = days::rows(logista, question);
    let sun = sun::at(logista, &rows);
    let Moon { longitude, latitude, .. } = moon::at(logista, &rows, sun.longitude);
    Ok(Outcome::Place { longitude, latitude })
}

pub fn node<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let rows = days::rows(logista, question);
    let node = moon::node(logista, &rows);
    if R::RECORDS {
        let sun = sun::at(logista, &rows).longitude;
        logista.begin(const { &Section::titled("The equated node, as some charts give it") });
        let greatest: Traced<Angle> = logista.take_element(GREATEST_OF_NODE, NODE_EQUATION);
        logista.remark_on_book("From Morin's chart of 1585. Blackwel's for 1602 agrees, and a third does not.");
        let equation =
            logista.solve(OF_NODE, "A × sin(2 × (B - C))", (greatest, sun, node), |(greatest, sun, node)| {
                greatest * sin(2.0 * (sun - node))
            });
        logista.note(EQUATED_NODE, node + equation);
    }
    Ok(Outcome::on_ecliptic(node))
}

pub fn precession<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let rows = days::rows(logista, question);
    logista.begin(const { &Section::titled("Precession and obliquity") });
    let precession = logista.collect(PRECESSION, &rows, &OF_LUMINARIES.entry("first-star"));
    logista.remark_on_book(
        "Tycho's place and his even 51 seconds a year. The mean motions already count from the equinox.",
    );
    Ok(Outcome::of_precession(precession, logista.take_element(OBLIQUITY, sun::OBLIQUITY)))
}

pub fn planet<R: Recorder>(logista: &mut Logista<R>, question: &Question, planet: Planet) -> Answer {
    let moment = days::equal(logista, question).equal;
    let (longitude, latitude) = planets::at(logista, planet, moment);
    if !R::RECORDS {
        return Ok(Outcome::Place { longitude, latitude });
    }
    let (tomorrow, _) = planets::at(&mut logista.aside(), planet, moment + Hours::DAY);
    Ok(turning::outcome(longitude, latitude, daily::by_next_day(logista, longitude, tomorrow)))
}
