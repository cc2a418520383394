//! Precepts 24 to 31: the Moon's whole worksheet.

use crate::{
    books::prutenic::{latitude, lunar_motion, moon, motions::column, precession, sun, time, unequated_moon},
    system::{Answer, Outcome, Question},
    time::Clock,
    worksheet::{Logista, Recorder},
};

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (times, rows) = time::rows(logista, question);
    logista.begin(&precession::SECTION);
    let precession = precession::THEORY.at(logista, &rows).arc;
    logista.begin(&moon::SECTION);
    let mean_sun = logista.collect(sun::MEAN, &rows, &column::SIMPLE_SUN);
    let moon = moon::THEORY.at(logista, &rows);
    let longitude = moon.longitude(logista, mean_sun, precession);
    if R::RECORDS && question.clock == Clock::Apparent {
        unequated_moon::correct(logista, question, &times);
    }
    logista.begin(&latitude::SECTION);
    let motion = latitude::THEORY.motion(logista, &rows, &moon);
    let latitude = latitude::THEORY.at(logista, motion.corrected);
    if R::RECORDS {
        latitude::other_ways(logista, motion.corrected);
        latitude::node(logista, motion.mean, mean_sun + moon.elongation, precession);
        lunar_motion::reckon(logista, question, times.equal, &moon);
    }
    Ok(Outcome::Place { longitude, latitude })
}
