//! Precepts 50 to 53: the eclipse of the Moon.

use super::{
    latitude::{LATITUDE, NEAR_NODES},
    obscuration::{self, scruples},
    semidiameters,
    syzygy::{self, HOURLY_SUN, in_time},
};
use crate::{
    books::common::site::pole,
    eclipse::{Eclipse, Event, Luminary, Lunation, Scene},
    sexagesimal::{Angle, Hours, Point},
    system::{Answer, Outcome, Question},
    worksheet::{Floats, Logista, Recorder, Section, Traced, constant, terms},
};

terms! { "precept 50";
    FROM_NODE: Angle, "eclipse.from-node", "Mean distance from node", "distantia a nodo";
    SUM: Angle, "eclipse.sum", "Sum of semidiameters", "summa semidiametrorum";
}
terms! { "precept 51";
    REMAINDER: Angle, "eclipse.remainder", "Less the latitude", "scrupula reliqua";
    DIAMETER: Angle, "eclipse.diameter", "Diameter of the Moon", "diameter adparens";
    DIGITS: Digits, "eclipse.digits", "Digits", "digiti ecliptici";
}
terms! { "precept 52";
    HALF_PATH: Angle, "eclipse.half-path", "Scruples to the middle", "scrupula incidentiae et morae";
    DIFFERENCE: Angle, "eclipse.difference", "Shadow less Moon", "differentia semidiametrorum";
    HALF_STAY: Angle, "eclipse.half-totality-path", "Scruples of half totality", "scrupula morae dimidiae";
    HALF_TOTALITY: Hours, "eclipse.half-totality", "Half totality", "mora dimidia";
    INCIDENCE: Hours, "eclipse.incidence", "Time of incidence", "tempus incidentiae";
    HALF_DURATION: Hours, "eclipse.half-duration", "Half duration", "dimidia duratio";
    BEGINS: Hours, "eclipse.begins", "Begins", "initium";
    CLOSES: Hours, "eclipse.totality-begins", "Totality begins", "initium morae";
    MIDDLE: Hours, "eclipse.middle", "Middle", "medium";
    OPENS: Hours, "eclipse.totality-ends", "Totality ends", "finis morae";
    ENDS: Hours, "eclipse.ends", "Ends", "finis";
}
terms! { "precept 53";
    MOTION: Angle, "eclipse.motion", "Moon's motion in half", "verus motus Lunae";
    FIRST_LATITUDE: Equation, "eclipse.first-latitude", "Latitude at the beginning", "latitudo ad initium";
    LAST_LATITUDE: Equation, "eclipse.last-latitude", "Latitude at the end", "latitudo ad finem";
}

/// How far a motion of latitude is from the nearer node.
pub fn from_node(motion: Traced<Angle>) -> Traced<Angle> {
    (motion.modulo(Angle::SEMICIRCLE) - Angle::QUADRANT).abs()
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, question: &Question, lunation: Lunation) -> Option<Eclipse> {
    let syzygy = syzygy::at(logista, question, lunation);

    logista.begin(const { &Section::titled("Digits") });
    logista.note_rounded(FROM_NODE, from_node(syzygy.mean_latitude_motion));
    logista.remark("At the mean syzygy. Ptolemy's limit is 15;12; the latitude decides.");
    let latitude = logista.enter(LATITUDE, &NEAR_NODES, syzygy.latitude_motion);
    let moon = semidiameters::of_moon(logista, &syzygy.moon);
    let shadow = semidiameters::of_shadow(logista, &syzygy.sun, &syzygy.moon);
    let sum = logista.note(SUM, moon + shadow);
    let remainder = logista.note(REMAINDER, sum - latitude.abs());
    if remainder <= Angle::ZERO {
        return None;
    }
    let diameter = logista.note(DIAMETER, moon * 2);
    let digits = logista.enter_twice(DIGITS, &obscuration::DIGITS_COLUMN, (diameter, remainder));

    logista.begin(const { &Section::titled("Duration") });
    let time_over = |arc: Traced<Angle>| constant(Hours::whole(1)).share(arc, syzygy.hourly);
    let half_path = scruples(logista, HALF_PATH, &obscuration::LATTER, (latitude, sum));
    let half_duration = logista.note_rounded(HALF_DURATION, time_over(half_path));
    let half_totality = (remainder > diameter).then(|| {
        let difference = logista.note(DIFFERENCE, shadow - moon);
        let half_stay = scruples(logista, HALF_STAY, &obscuration::FORMER, (latitude, difference));
        let half_totality = logista.note_rounded(HALF_TOTALITY, time_over(half_stay));
        logista.note(INCIDENCE, half_duration - half_totality);
        half_totality
    });
    let motion = logista.note_rounded(MOTION, half_path + in_time(HOURLY_SUN, half_duration));
    let first = logista.enter(FIRST_LATITUDE, &NEAR_NODES, syzygy.latitude_motion - motion);
    let last = logista.enter(LAST_LATITUDE, &NEAR_NODES, syzygy.latitude_motion + motion);

    logista.begin(const { &Section::titled("Contacts, apparent time at the place") });
    let mut contacts = Vec::with_capacity(5);
    let mut contact = |event, term, from_middle: Traced<Hours>| {
        let moment = logista.moment(term, syzygy.moment + from_middle);
        let north = latitude + (last - first).share(from_middle, half_duration * 2);
        let east = in_time(syzygy.hourly, from_middle);
        contacts.push((event, moment, (east, north).floats().map(|(east, north)| Point::new(east, north))));
    };
    contact(Event::Begins, BEGINS, -half_duration);
    if let Some(half_totality) = half_totality {
        contact(Event::Closes, CLOSES, -half_totality);
    }
    contact(Event::Middle, MIDDLE, constant(Hours::ZERO));
    if let Some(half_totality) = half_totality {
        contact(Event::Opens, OPENS, half_totality);
    }
    contact(Event::Ends, ENDS, half_duration);
    logista.begin(const { &Section::titled("Above the horizon") });
    let scene = Scene::of(syzygy.sun.longitude, syzygy.obliquity(logista), pole(logista, &question.site));
    Some(Eclipse::new(Luminary::Moon, digits, [moon, shadow], &contacts, scene))
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(at(logista, question, question.first_eclipse(Luminary::Moon)?))
}
