//! Every body at one moment, as an almanac or a horoscope lists them.

use crate::{
    sexagesimal::{Hours, Unit, centred},
    system::{
        Answer, Finding, Outcome, Planet, Question, Refusal, Subject,
        subject::{JUPITER, MARS, MERCURY, MOON, NODE, SATURN, SUN, VENUS},
    },
    time::Moment,
    worksheet::{Logista, Recorder, Section, Term, terms},
};

terms! { "";
    OF_SUN: Longitude, "sun.longitude", "Sun", "Sol";
    OF_MOON: Longitude, "moon.longitude", "Moon", "Luna";
    OF_SATURN: Longitude, "saturn.longitude", "Saturn", "Saturnus";
    OF_JUPITER: Longitude, "jupiter.longitude", "Jupiter", "Iupiter";
    OF_MARS: Longitude, "mars.longitude", "Mars", "Mars";
    OF_VENUS: Longitude, "venus.longitude", "Venus", "Venus";
    OF_MERCURY: Longitude, "mercury.longitude", "Mercury", "Mercurius";
    OF_NODE: Longitude, "node.longitude", "Ascending node", "caput Draconis";
    MOON_LATITUDE: Equation, "moon.latitude", "Moon", "Luna";
    SATURN_LATITUDE: Equation, "saturn.latitude", "Saturn", "Saturnus";
    JUPITER_LATITUDE: Equation, "jupiter.latitude", "Jupiter", "Iupiter";
    MARS_LATITUDE: Equation, "mars.latitude", "Mars", "Mars";
    VENUS_LATITUDE: Equation, "venus.latitude", "Venus", "Venus";
    MERCURY_LATITUDE: Equation, "mercury.latitude", "Mercury", "Mercurius";
}

const ROWS: [(&Subject, &Term, Option<&Term>); 8] = [
    (&SUN, OF_SUN, None),
    (&MOON, OF_MOON, Some(MOON_LATITUDE)),
    (&SATURN, OF_SATURN, Some(SATURN_LATITUDE)),
    (&JUPITER, OF_JUPITER, Some(JUPITER_LATITUDE)),
    (&MARS, OF_MARS, Some(MARS_LATITUDE)),
    (&VENUS, OF_VENUS, Some(VENUS_LATITUDE)),
    (&MERCURY, OF_MERCURY, Some(MERCURY_LATITUDE)),
    (&NODE, OF_NODE, None),
];

/// By its places as far before as after, so that the word changes at the station.
pub fn is_retrograde(question: &Question, body: &Subject, moment: Moment) -> Result<bool, Refusal> {
    // Near a slow planet's station, the rounding of the cells outweighs a day's motion.
    let reach = match body.planet() {
        None => return Ok(false),
        Some(Planet::Saturn | Planet::Jupiter) => Hours::DAY * 5,
        Some(Planet::Mars) => Hours::DAY * 2,
        Some(Planet::Venus | Planet::Mercury) => Hours::whole(12),
    };
    Ok(centred(question.degrees_of(body, moment + reach)? - question.degrees_of(body, moment - reach)?) < 0.0)
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let places: Vec<_> = ROWS.iter().filter_map(|row| Some((row, question.place_of(row.0)?))).collect();
    logista.begin(const { &Section::titled("Longitudes") });
    let mut findings = Vec::new();
    for &(&(body, term, _), (longitude, _)) in &places {
        findings.push(Finding::figure(body.id, logista.refer(term, longitude, body, question.moment), Unit::Longitude));
        if R::RECORDS && is_retrograde(question, body, question.moment)? {
            logista.note_retrograde();
        }
    }
    logista.begin(const { &Section::titled("Latitudes") });
    for &(&(body, _, term), (_, latitude)) in &places {
        if let Some(term) = term {
            logista.refer(term, latitude, body, question.moment);
        }
    }
    Ok(Outcome::Findings(findings))
}
