//! Each subject's whole worksheet.

use super::{
    days,
    luminaries::{EQUINOXES, LATITUDE, MOON, SUN},
    planets::{self, LATITUDES},
};
use crate::{
    books::common::{
        copernican::{latitude, moon, sun},
        planets::{daily, turning},
    },
    sexagesimal::Hours,
    system::{Answer, Outcome, Planet, Question},
    worksheet::{Logista, Recorder},
};

pub fn precession<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (_, precession) = days::rows_and_precession(logista, question);
    Ok(Outcome::of_precession(precession.arc, EQUINOXES.obliquity(logista, precession.anomaly)))
}

pub fn sun<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (rows, precession) = days::rows_and_precession(logista, question);
    logista.begin(&sun::SECTION);
    Ok(Outcome::on_ecliptic(SUN.with(logista, &rows, precession).longitude))
}

pub fn moon<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (rows, precession) = days::rows_and_precession(logista, question);
    logista.begin(&moon::SECTION);
    let mean_sun = logista.collect(sun::MEAN, &rows, &SUN.mean);
    let moon = MOON.at(logista, &rows);
    let longitude = moon.longitude(logista, mean_sun, precession.arc);
    logista.begin(&latitude::SECTION);
    let motion = LATITUDE.motion(logista, &rows, &moon).corrected;
    Ok(Outcome::Place { longitude, latitude: LATITUDE.at(logista, motion) })
}

pub fn node<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (rows, precession) = days::rows_and_precession(logista, question);
    Ok(Outcome::on_ecliptic(LATITUDE.node_alone(logista, &rows, (&SUN, &MOON), precession.arc)))
}

pub fn planet<R: Recorder>(logista: &mut Logista<R>, question: &Question, planet: Planet) -> Answer {
    let moment = days::equal(logista, question).equal;
    let place = planets::at(logista, planet, moment);
    let (longitude, latitude) = (place.longitude, LATITUDES.at(logista, &place));
    if !R::RECORDS {
        return Ok(Outcome::Place { longitude, latitude });
    }
    let tomorrow = planets::at(&mut logista.aside(), planet, moment + Hours::DAY);
    Ok(turning::outcome(longitude, latitude, daily::by_next_day(logista, longitude, tomorrow.longitude)))
}
