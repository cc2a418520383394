//! A star whose place is for some year, carried to the date by a book's precession.

use crate::{
    sexagesimal::Angle,
    system::{Answer, Frame, Outcome, Question, Refusal, subject::PRECESSION},
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

terms! { "ours: the stars";
    GIVEN: Hours, "time.given", "Given time", "";
    CATALOGUE: Longitude, "star.catalogue", "Longitude in its year", "";
    FROM_FIRST_STAR: Arc, "star.catalogue", "From the first star", "";
    THEN: Arc, "star.precession-then", "Precession in that year", "";
    NOW: Arc, "precession.true", "Precession at the date", "";
    LONGITUDE: Longitude, "star.longitude", "Longitude", "";
    LATITUDE: Equation, "star.latitude", "Latitude", "";
}

fn precession(question: &Question, moment: Traced<Moment>) -> Result<Traced<Angle>, Refusal> {
    question.at(moment).figure_of(&PRECESSION, "precession").ok_or_else(|| question.lacks(&PRECESSION))
}

/// For a book whose catalogue counts from the equinox of its year, or for any star that has a year of its own.
pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let star = question.star()?;
    let year = if let Frame::Year(year) = star.frame { year } else { question.part().book.year_of_stars };
    logista.begin(const { &Section::titled("The star") });
    let (given, then) = (logista.moment(GIVEN, question.time()), crate::worksheet::constant(Moment::new_year(year)));
    let catalogued = logista.cite(CATALOGUE, star.longitude.0, star.longitude.1);
    let then = logista.refer(THEN, precession(question, then)?, &PRECESSION, then);
    let now = logista.refer(NOW, precession(question, given)?, &PRECESSION, given);
    let longitude = logista.note_rounded(LONGITUDE, catalogued + now - then);
    Ok(Outcome::Place { longitude, latitude: logista.cite(LATITUDE, star.latitude.0, star.latitude.1) })
}

/// For one whose catalogue counts from the first star of Aries.
pub fn from_first_star<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let star = question.star()?;
    if star.frame != Frame::Catalogue {
        return work(logista, question);
    }
    logista.begin(const { &Section::titled("The star") });
    let given = logista.moment(GIVEN, question.time());
    let catalogued = logista.cite(FROM_FIRST_STAR, star.longitude.0, star.longitude.1);
    let now = logista.refer(NOW, precession(question, given)?, &PRECESSION, given);
    let longitude = logista.note_rounded(LONGITUDE, catalogued + now);
    Ok(Outcome::Place { longitude, latitude: logista.cite(LATITUDE, star.latitude.0, star.latitude.1) })
}
