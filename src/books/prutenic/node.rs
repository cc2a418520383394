//! Precepts 26 and 27: the Moon's node, and how far it goes back.

use super::{
    latitude, moon,
    motions::{self, column},
    precession, sun, time,
};
use crate::{
    sexagesimal::{Angle, Hours},
    system::{Answer, Outcome, Question},
    table::Provenance::Derived,
    worksheet::{Logista, Recorder, Section, Traced, constant, terms},
};

terms! { "precept 27";
    FROM_SUN: Angle, "node.daily-from-sun", "Daily, from the mean Sun", "motus limitis a medio Sole";
    FROM_STARS: Angle, "node.daily-from-star", "From the first star", "a prima stella";
    FROM_EQUINOX: Angle, "node.daily-from-equinox", "From the mean equinox", "a medio aequinoctio";
    LATER: Longitude, "node.until", "Node at the second date", "nodus ad finem temporis";
    REGRESS: Arc, "node.regress", "Regress, less circles", "regressus in praecedentia";
}

fn at<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Traced<Angle> {
    let (_, rows) = time::rows(logista, question);
    logista.begin(&precession::SECTION);
    let precession = precession::at(logista, &rows).arc;
    logista.begin(const { &Section::titled("The node") });
    let mean_moon = logista.collect(sun::MEAN, &rows, &column::SIMPLE_SUN)
        + logista.collect(moon::ELONGATION, &rows, &column::ELONGATION);
    let motion = logista.collect(latitude::MEAN_MOTION, &rows, &column::LATITUDE);
    latitude::node(logista, motion, mean_moon, precession)
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let node = at(logista, question);
    logista.begin(const { &Section::titled("Its regress") });
    let from_sun =
        logista.take(FROM_SUN, motions::LATITUDE.over(Hours::DAY) - motions::ELONGATION.over(Hours::DAY), Derived);
    logista.note(FROM_STARS, from_sun - motions::SIMPLE_SUN.over(Hours::DAY));
    logista.note(FROM_EQUINOX, from_sun - motions::COMPOSITE_SUN.over(Hours::DAY));
    if let Some(until) = question.options.until {
        let later = logista.note(LATER, at(&mut logista.aside(), &question.at(until)));
        logista.note(REGRESS, node - later);
    }
    Ok(Outcome::Place { longitude: node, latitude: constant(Angle::ZERO) })
}
