//! Precepts 39 to 48: the next new or full Moon.

use crate::{
    books::prutenic::{latitude, syzygy::at},
    system::{Answer, Outcome, Question},
    worksheet::{Logista, Recorder},
};

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let lunation = question.first_of_phase(|lunation| at(&mut logista.aside(), question, lunation).moment.peek())?;
    let syzygy = at(logista, question, lunation);
    let latitude = latitude::THEORY.at(logista, syzygy.latitude_motion);
    if R::RECORDS {
        syzygy.compare_ways(logista, question);
    }
    Ok(Outcome::syzygy(lunation.phase(), syzygy.moment, syzygy.sun.longitude, latitude))
}
