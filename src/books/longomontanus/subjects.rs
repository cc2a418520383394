//! The whole worksheets of his Sun, precession and stars.

use super::{
    precession::{self, Equinox},
    sun, time,
};
use crate::{
    sexagesimal::Unit,
    system::{Answer, Finding, Outcome, Question},
    worksheet::{Logista, Recorder},
};

pub fn sun<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moment = time::equal(logista, question).equal;
    Ok(sun::at(logista, question, moment).outcome(logista, sun::EPICYCLE.value))
}

pub fn precession<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moment = time::equal(logista, question).equal;
    let Equinox { precession, obliquity, .. } = precession::at(logista, question, moment);
    Ok(Outcome::Findings(vec![
        Finding::figure("precession", precession, Unit::Arc),
        Finding::figure("obliquity", obliquity, Unit::Angle),
    ]))
}

pub fn star<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (star, moment) = (question.star()?, time::equal(logista, question).equal);
    let equinox = precession::at(logista, question, moment);
    Ok(precession::star(logista, star, &equinox))
}
