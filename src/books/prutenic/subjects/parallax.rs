//! Precepts 32 and 54: the Moon's parallax at a place.

use crate::{
    books::{
        common::parallax::FromZenith,
        prutenic::{
            distances::{MOON_DISTANCE, SUN_DISTANCE},
            latitude, moon,
            parallax::in_altitude,
            precession, semidiameters, sun, time,
            triangles::{Data, Sections, sections},
        },
    },
    sexagesimal::Angle,
    system::{Answer, Disc, Question, Subject, subject},
    worksheet::{Floats, Logista, Recorder, Section},
};

/// By precept 49.
pub fn disc(question: &Question, body: &Subject) -> Option<Disc> {
    let logista = &mut question.aside();
    let (_, rows) = time::rows(logista, question);
    let (distance, radius) = if body == &subject::SUN {
        let sun = sun::THEORY.at(logista, &rows);
        (logista.of(SUN_DISTANCE).or_resting_on(SUN_DISTANCE.provenance), semidiameters::of_sun(logista, &sun))
    } else {
        let moon = (body == &subject::MOON).then(|| moon::THEORY.at(logista, &rows))?;
        (moon.distance(logista.of(moon::CIRCLES), logista.of(MOON_DISTANCE)), semidiameters::of_moon(logista, &moon))
    };
    Some(Disc { distance, radius: Some(radius.floats()) })
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (times, rows) = time::rows(logista, question);
    logista.begin(&moon::SECTION);
    let moon = moon::THEORY.at(logista, &rows);

    let aside = &mut logista.aside();
    let sun = sun::THEORY.at(aside, &rows);
    let hour = (time::apparent(aside, question, times.equal, &rows, &sun) + times.east).hour();
    let obliquity = precession::THEORY.obliquity(aside, sun.precession.anomaly);
    let motion = latitude::THEORY.motion(aside, &rows, &moon).corrected;
    let (longitude, latitude) =
        (moon.longitude(aside, sun.mean, sun.precession.arc), latitude::THEORY.at(aside, motion));

    logista.begin(const { &Section::titled("Parallax of the Moon") });
    let from_zenith = FromZenith::find(logista, question, hour, [sun.longitude, obliquity, longitude, latitude]);
    let parallax = in_altitude(logista, &moon, from_zenith.entry());
    let outcome = from_zenith.outcome(logista, parallax);
    // Precept 54 is for a Moon that is close to the Sun.
    if let Some(pole) = from_zenith.pole.filter(|_| (longitude - sun.longitude).centred().abs() < Angle::whole(15)) {
        static NEW_MOON: Sections = sections!("new-moon", "of the new Moon from the Sun");
        Data { sun: sun.longitude, anomaly: moon.anomaly, pole, obliquity }.parallax(logista, hour, &NEW_MOON);
    }
    Ok(outcome)
}
