//! A planet's whole worksheet, its next station, and its next heliacal phase.

use crate::{
    books::{
        common::{
            planets::{
                TruePlace,
                visibility::{Change, Seen, Sighting},
            },
            time::Times,
        },
        prutenic::{
            planets::{arc_of_vision, daily, latitude, longitude, other_ways, stations, visibility},
            time,
        },
    },
    system::{Answer, Outcome, Planet, Question},
    worksheet::{Logista, Recorder, Traced},
};

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question, planet: Planet) -> Answer {
    let moment = time::equal(logista, question).equal;
    let (place, parts) = longitude::at(logista, question, planet, moment);
    if R::RECORDS {
        other_ways::compare(logista, question, (&place, &parts), moment);
    }
    let latitude = latitude::THEORY.at(logista, &place);
    if !R::RECORDS {
        return Ok(Outcome::Place { longitude: place.longitude, latitude });
    }
    let daily = daily::reckon(logista, question, (&place, &parts), moment);
    let state = stations::THEORY.course(logista, &place).beside(logista, daily);
    let Sighting { east, seen } = visibility::at(logista, question, &place, moment);
    arc_of_vision::compare(logista, &place, latitude, east);
    Ok(Outcome::of_planet(place.longitude, latitude, state, daily, Some(seen.map(Seen::describe))))
}

pub fn station<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (planet, time::Times { given, equal, .. }) = (question.planet(), time::equal(logista, question));
    let (place, _) = longitude::at(logista, question, planet, equal);
    stations::THEORY.next(
        logista,
        (Times { given, equal }, &place),
        |equal| longitude::at(&mut question.aside(), question, planet, equal).0,
        |local| time::equal(&mut question.aside(), &question.at(local)).equal,
    )
}

fn sighting<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> (TruePlace, Traced<Seen>) {
    let moment = time::equal(logista, question).equal;
    let (place, _) = longitude::at(logista, question, question.planet(), moment);
    let latitude = R::RECORDS.then(|| latitude::THEORY.at(logista, &place));
    let Sighting { east, seen } = visibility::at(logista, question, &place, moment);
    if let Some(latitude) = latitude {
        arc_of_vision::compare(logista, &place, latitude, east);
    }
    (place, seen)
}

pub fn heliacal<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let change = Change::next(logista, question, |noon| sighting(&mut question.aside(), &question.at(noon)).1)?;
    Ok(change.outcome(sighting(logista, &question.at(change.noon)).0.longitude))
}
