//! Each subject's whole worksheet.

use super::{
    days,
    moon::{self, MeanMoon},
    motions::{self, OF_LUMINARIES},
    planets::{self, LATITUDES, STATIONS, VISIBILITY},
    sun,
};
use crate::{
    books::common::planets::{
        TruePlace, daily,
        visibility::{Change, Seen},
    },
    sexagesimal::{Angle, Hours},
    system::{Answer, Outcome, Planet, Question},
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

terms! { "VII.2";
    PRECESSION: Arc, "precession.true", "The stars, since Nabonassar", "[τῶν ἀπλανῶν κίνησις]";
}
terms! { "I.12";
    OBLIQUITY: Angle, "obliquity.true", "Obliquity", "[λόξωσις]";
}

pub fn sun<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moment = days::unequated(logista, question).equal;
    logista.begin(&sun::SECTION);
    Ok(Outcome::on_ecliptic(sun::at(logista, &motions::rows(logista, &OF_LUMINARIES, moment)).longitude))
}

pub fn moon<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moment = days::for_moon(logista, question);
    let rows = motions::rows(logista, &OF_LUMINARIES, moment);
    logista.begin(&moon::SECTION);
    let mean = MeanMoon::at(logista, &rows);
    let equation = moon::whole_equation(logista, &rows, mean.anomaly);
    let (longitude, latitude) = mean.equated(logista, equation);
    if R::RECORDS {
        logista.begin(const { &Section::titled("As at a syzygy, by the first inequality alone") });
        mean.as_at_syzygy(logista);
    }
    Ok(Outcome::Place { longitude, latitude })
}

pub fn lunar_distance(question: &Question) -> Traced<f64> {
    let logista = &mut question.aside();
    let moment = days::for_moon(logista, question);
    let rows = motions::rows(logista, &OF_LUMINARIES, moment);
    let anomaly = moon::anomaly(logista, &rows);
    let [doubled, anomaly] = moon::arguments(logista, &rows, anomaly);
    crate::books::common::ptolemaic::sizes::lunar_distance(logista, doubled, anomaly)
}

pub fn node<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moment = days::for_moon(logista, question);
    logista.begin(const { &Section::titled("The node") });
    let mean = MeanMoon::at(logista, &motions::rows(logista, &OF_LUMINARIES, moment));
    Ok(Outcome::on_ecliptic(mean.node(logista)))
}

pub fn precession<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moment = days::unequated(logista, question).equal;
    logista.begin(const { &Section::titled("Precession and obliquity") });
    let rows = motions::rows(logista, &OF_LUMINARIES, moment);
    let precession = logista.collect(PRECESSION, &rows, &OF_LUMINARIES.entry("stars"));
    logista.remark_on_book("A degree in a hundred years. The planets' apogees share it, and the Sun's does not.");
    Ok(Outcome::of_precession(precession, logista.take_element(OBLIQUITY, days::OBLIQUITY)))
}

fn sighting<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    place: &TruePlace,
    moment: Traced<Moment>,
) -> Traced<Seen> {
    let sun = sun::at(&mut logista.aside(), &motions::rows(logista, &OF_LUMINARIES, moment));
    VISIBILITY.at(logista, question, place, sun.longitude).seen
}

pub fn planet<R: Recorder>(logista: &mut Logista<R>, question: &Question, planet: Planet) -> Answer {
    let moment = days::unequated(logista, question).equal;
    let place = planets::at(logista, planet, moment);
    let (longitude, latitude) = (place.longitude, LATITUDES.at(logista, &place));
    if !R::RECORDS {
        return Ok(Outcome::Place { longitude, latitude });
    }
    let tomorrow = planets::at(&mut logista.aside(), planet, moment + Hours::DAY);
    let daily = daily::by_next_day(logista, longitude, tomorrow.longitude);
    let motion = STATIONS.course(logista, &place).beside(logista, daily);
    let seen = sighting(logista, question, &place, moment).map(Seen::describe);
    Ok(Outcome::of_planet(longitude, latitude, motion, daily, Some(seen)))
}

pub fn station<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (planet, times) = (question.planet(), days::unequated(logista, question));
    let place = planets::at(logista, planet, times.equal);
    STATIONS.next(
        logista,
        (times, &place),
        |equal| planets::at(&mut question.aside(), planet, equal),
        |local| days::unequated(&mut question.aside(), &question.at(local)).equal,
    )
}

fn longitude_and_sighting<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> (Traced<Angle>, Traced<Seen>) {
    let moment = days::unequated(logista, question).equal;
    let place = planets::at(logista, question.planet(), moment);
    (place.longitude, sighting(logista, question, &place, moment))
}

pub fn heliacal<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let change =
        Change::next(logista, question, |noon| longitude_and_sighting(&mut question.aside(), &question.at(noon)).1)?;
    Ok(change.outcome(longitude_and_sighting(logista, &question.at(change.noon)).0))
}
