//! The whole worksheets of his Sun, precession, stars and planets.

use super::{
    planets::place::Arguments,
    precession::{self, Equinox},
    sun, time,
};
use crate::{
    books::common::planets::{daily, turning},
    sexagesimal::Hours,
    system::{Answer, Frame, Outcome, Planet, Question},
    worksheet::{Logista, Recorder},
};

pub fn sun<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moment = time::equal(logista, question).equal;
    Ok(sun::at(logista, question, moment).outcome(logista, sun::EPICYCLE))
}

pub fn precession<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moment = time::equal(logista, question).equal;
    let Equinox { precession, obliquity, .. } = precession::at(logista, question, moment);
    Ok(Outcome::of_precession(precession, obliquity))
}

pub fn star<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let star = question.star()?;
    // His precept serves for any place of his own year.
    if ![Frame::Catalogue, Frame::Year(question.part().book.year_of_stars)].contains(&star.frame) {
        return crate::books::common::stars::work(logista, question);
    }
    let moment = time::equal(logista, question).equal;
    let equinox = precession::at(logista, question, moment);
    Ok(precession::star(logista, star, &equinox))
}

pub fn planet<R: Recorder>(logista: &mut Logista<R>, question: &Question, planet: Planet) -> Answer {
    let moment = time::equal(logista, question).equal;
    let sun = sun::at(logista, question, moment);
    let arguments = Arguments::at(logista, planet, &sun, moment);
    let (longitude, latitude) = (arguments.longitude(logista, sun.equinox), arguments.latitude(logista));
    if !R::RECORDS {
        return Ok(Outcome::Place { longitude, latitude });
    }
    let (aside, tomorrow) = (&mut logista.aside(), moment + Hours::DAY);
    let sun = sun::at(aside, question, tomorrow);
    let tomorrow = Arguments::at(aside, planet, &sun, tomorrow).longitude(aside, sun.equinox);
    Ok(turning::outcome(longitude, latitude, daily::by_next_day(logista, longitude, tomorrow)))
}
