//! Each subject's whole worksheet.

use super::{
    days,
    moon::{self, Moon},
    motions,
    planets::{self, LATITUDES, STATIONS},
    precession, sun,
};
use crate::{
    books::common::planets::daily,
    sexagesimal::Hours,
    system::{Answer, Outcome, Planet, Question},
    worksheet::{Logista, Recorder, terms},
};

terms! { "eighth sphere";
    OBLIQUITY: Angle, "obliquity.true", "Obliquity", "[maxima declinatio Solis]";
}

pub fn sun<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let rows = days::rows(logista, question);
    Ok(Outcome::on_ecliptic(sun::at(logista, &rows).longitude))
}

pub fn moon<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let rows = days::rows(logista, question);
    logista.begin(&moon::SECTION);
    let mean_sun = motions::collect(logista, sun::MEAN, &rows, motions::SUN.id);
    let Moon { longitude, latitude, .. } = moon::at(logista, &rows, mean_sun);
    Ok(Outcome::Place { longitude, latitude })
}

pub fn node<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let rows = days::rows(logista, question);
    Ok(Outcome::on_ecliptic(moon::node(logista, &rows)))
}

pub fn precession<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let rows = days::rows(logista, question);
    let precession = precession::at(logista, &rows);
    logista.remark("It is added to the apogees and the stars alone. The mean motions already count from the equinox.");
    let obliquity = logista.take_element(OBLIQUITY, days::OBLIQUITY);
    logista.remark_on_book("That of its table of the equation of days.");
    Ok(Outcome::of_precession(precession, obliquity))
}

pub fn planet<R: Recorder>(logista: &mut Logista<R>, question: &Question, planet: Planet) -> Answer {
    let moment = days::equal(logista, question).equal;
    let place = planets::at(logista, planet, moment);
    let (longitude, latitude) = (place.longitude, LATITUDES.at(logista, &place));
    if !R::RECORDS {
        return Ok(Outcome::Place { longitude, latitude });
    }
    let tomorrow = planets::at(&mut logista.aside(), planet, moment + Hours::DAY);
    let daily = daily::by_next_day(logista, longitude, tomorrow.longitude);
    Ok(Outcome::of_planet(longitude, latitude, STATIONS.course(logista, &place).beside(logista, daily), daily, None))
}

pub fn station<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    logista.warn("The book's table of stations was not seen; Ptolemy's stands in, and is conjectural.");
    let (planet, times) = (question.planet(), days::equal(logista, question));
    let place = planets::at(logista, planet, times.equal);
    STATIONS.next(
        logista,
        (times, &place),
        |equal| planets::at(&mut question.aside(), planet, equal),
        |local| days::equal(&mut question.aside(), &question.at(local)).equal,
    )
}
