//! The sky's parallax, heliacal phases and mean conjunctions.

use super::{
    theories::Body,
    work::{equinox, seen},
};
use crate::{
    books::common::{
        conjunction::pair,
        meridian::apparent,
        parallax::FromZenith,
        planets::visibility::{CLIME, Change, DEPTHS, Seen},
        search::{Pace, fastest, first_crossing},
    },
    sexagesimal::{Angle, Point, SECONDS, Unit, centred, cos},
    sphere::{
        Zenith, declination,
        horizon::{displaced, flattened, from_meridian, on_equator, on_horizon},
        right_ascension,
    },
    system::{Answer, Field, Finding, Outcome, Question, subject::SUN},
    table::Provenance::Reported,
    time::{Clock, Moment},
    worksheet::{Floats, Logista, Recorder, Section, Together, Traced, constant, terms},
};

terms! { "";
    PARALLAX: Angle, "parallax.moon", "Moon's parallax", "";
    IN_LONGITUDE: Equation, "parallax.longitude", "Parallax in longitude", "";
    IN_LATITUDE: Equation, "parallax.latitude", "Parallax in latitude", "";
    NEEDED: Angle, "visibility.depth", "The Sun's needed depth", "";
    DEPTH: Equation, "visibility.true-depth", "Its depth that day", "";
    PLANET: Longitude, "planet.longitude", "The planet then", "";
    TIME: Hours, "conjunction.time", "Found by trial", "";
    BODY: Longitude, "conjunction.body", "Its mean longitude", "" => OfBodies("Mean longitude of {body}");
    OTHER: Longitude, "conjunction.other", "The other's", "" => OfBodies("Mean longitude of {other}");
}

pub fn parallax<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let equinox = equinox(logista, question);
    let [sun, moon] = [Body::Sun, Body::Moon].map(|body| seen(logista, &equinox, body));
    logista.begin(const { &Section::titled("Parallax") });
    let hour = apparent(question, equinox.given)?.hour();
    let places = [sun.longitude, equinox.obliquity, moon.longitude, moon.latitude].map(|own| own.map(Angle::from_f64));
    let from_zenith = FromZenith::find(logista, question, hour, places);
    let Some(pole) = from_zenith.pole else {
        let parallax = from_zenith.at_distance(logista, moon.distance);
        return Ok(from_zenith.outcome(logista, parallax));
    };
    let eye = (hour, sun.longitude, equinox.obliquity, pole, moon.distance).floats().map(
        |(hour, sun, tilt, pole, distance)| {
            let (pole, radius) = flattened(pole);
            Zenith::at(hour, sun, tilt, pole).direction().map(|own| own * radius / distance)
        },
    );
    let shift = (eye, (moon.longitude, moon.latitude).floats()).together().map(|(eye, place)| {
        let (longitude, latitude, _) = displaced(place, eye);
        Point::new(centred(longitude - place.0), latitude - place.1)
    });
    let along: Traced<Angle> = logista.note_rounded(IN_LONGITUDE, shift.map(|own| own.x).measure());
    logista.remark("For an eye at the level of the sea, on the flattened Earth.");
    let across: Traced<Angle> = logista.note_rounded(IN_LATITUDE, shift.map(|own| own.y).measure());
    let formula = "sqrt(A × cos C × A × cos C + B × B)";
    let parallax: Traced<Angle> =
        logista.solve(PARALLAX, formula, (along, across, moon.latitude), |(east, north, latitude)| {
            Point::new(east * cos(latitude), north).length()
        });
    Ok(Outcome::Findings(vec![
        Finding::figure("parallax", parallax, Unit::Angle),
        Finding::figure("zenith_distance", from_zenith.zenith_distance, Unit::Angle),
        Finding::figure("in_longitude", along, Unit::Equation),
        Finding::figure("in_latitude", across, Unit::Equation),
    ]))
}

/// How far the Sun is under Ptolemy's horizon when the planet is on it, and whether that is in the evening.
fn depth(question: &Question, moment: Moment) -> (f64, bool) {
    let now = equinox(&mut question.aside(), &question.at(moment)).instant.peek();
    let [sun, planet] = [Body::Sun, Body::Planet(question.planet())].map(|body| now.place_of(body));
    let (ascension, north) = on_equator(planet.longitude, planet.latitude, now.obliquity);
    let east = centred(planet.longitude - sun.longitude);
    // Far from the Sun it is seen at some hour of the night, wherever the Sun is when it rises.
    let meridian = ascension + from_meridian(0.0, north, CLIME).copysign(east);
    let sun_west = meridian - right_ascension(sun.longitude, now.obliquity);
    let depth = -on_horizon(sun_west, declination(sun.longitude, 0.0, now.obliquity), CLIME).1;
    (if east.abs() > 90.0 { 90.0 } else { depth }, east >= 0.0)
}

/// No theory tells when an eye first sees a planet. This puts the true places to the test that the books' tables were made by.
pub fn heliacal<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    logista.warn(
        "It is for Ptolemy's pole of 33;18, and the depths of the Sun that Blundeville reports, whatever the place.",
    );
    logista.begin(const { &Section::titled("What is needed") });
    let needed = logista.take(NEEDED, Angle::from_f64(*DEPTHS.of(question.planet())), Reported).floats();
    if !(0.0..=12.0).contains(&needed.peek()) {
        return Err(Field::Given.refuse("a planet may never be seen at such a depth; give one from 0 to 12"));
    }
    let change = Change::next(logista, question, |noon| {
        let (depth, in_the_evening) = depth(question, noon);
        needed.map(|needed| Seen { in_the_evening, visible: depth > needed })
    })?;
    logista.carry(DEPTH, change.noon.map(|noon| depth(question, noon).0));
    let planet = question.planet().subject();
    let longitude = logista.refer(PLANET, question.longitude_of(planet, change.noon)?, planet, change.noon);
    Ok(change.outcome(longitude))
}

/// By the mean longitudes of the IERS Conventions (2003), which leave out the great inequality of Jupiter and Saturn.
pub fn mean_conjunction<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (question, aspect) = (&Question { clock: Clock::Mean, ..question.clone() }, question.options.aspect);
    let (body, other) = pair(question)?;
    if [body, other].iter().all(|own| *own == &SUN || own.planet().is_some_and(|own| !own.is_upper())) {
        let cause = "the Sun, Venus and Mercury have one mean motion, and are always in mean conjunction";
        return Err(Field::With.refuse(cause));
    }
    let mean = |body, moment: Traced<Moment>| {
        let instant = equinox(&mut question.aside(), &question.at(moment)).instant;
        instant.map(|own| Angle::from_f64(own.mean_longitude(Body::of(body))))
    };
    let found =
        first_crossing(question.moment, Pace::smooth(fastest(body) + fastest(other)), "mean syzygy", &|moment| {
            Ok((mean(body, constant(moment)) - mean(other, constant(moment))).map(|own| aspect.past(own).to_f64()))
        })?;
    logista.begin(const { &Section::titled("The mean syzygy") });
    let time = logista.moment(TIME, found.round(SECONDS));
    let longitude = logista.note_rounded(BODY, mean(body, time));
    logista.note_rounded(OTHER, mean(other, time));
    let more = vec![
        Finding::figure("longitude", longitude, Unit::Longitude),
        Finding::words("clock", constant("mean time at the place")),
    ];
    Ok(Outcome::event(constant(&format!("mean {}", aspect.id())), time, more))
}
