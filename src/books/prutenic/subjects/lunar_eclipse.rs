//! Precepts 50 to 53: the eclipse of the Moon.

use crate::{
    books::{
        common::site::pole,
        prutenic::{
            latitude::{LATITUDE, NEAR_NODES},
            obscuration::{self, Path, scruples},
            semidiameters,
            syzygy::{self, HOURLY_SUN, in_time, time_over},
        },
    },
    eclipse::{Eclipse, Event, Luminary, Lunation, Scene},
    sexagesimal::{Angle, Hours},
    system::{Answer, Outcome, Question},
    worksheet::{Logista, Recorder, Section, Traced, constant, terms},
};

terms! { "precept 50";
    FROM_NODE: Angle, "eclipse.from-node", "Mean distance from node", "[distantia a nodo]";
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
    INCIDENCE_ARC: Angle, "eclipse.incidence-path", "Scruples of incidence", "sola scrupula incidentiae";
    HALF_TOTALITY: Hours, "eclipse.half-totality", "Half totality", "mora dimidia";
    INCIDENCE: Hours, "eclipse.incidence", "Time of incidence", "tempus incidentiae";
    HALF_DURATION: Hours, "eclipse.half-duration", "Half duration", "dimidia duratio";
    BEGINS: Hours, "eclipse.begins", "Begins", "initium";
    CLOSES: Hours, "eclipse.totality-begins", "Totality begins", "initium totalis obscurationis";
    MIDDLE: Hours, "eclipse.middle", "Middle", "medium";
    OPENS: Hours, "eclipse.totality-ends", "Totality ends", "initium emersionis";
    ENDS: Hours, "eclipse.ends", "Ends", "finis";
}
terms! { "precept 53";
    SUN_MOTION: Angle, "eclipse.sun-motion", "Sun's motion in half", "motus Solis";
    MOTION: Angle, "eclipse.motion", "Moon's motion in half", "verus motus Lunae";
    FIRST_MOTION: Arc, "eclipse.first-motion", "Motion at the beginning", "motus latitudinis ad initium";
    LAST_MOTION: Arc, "eclipse.last-motion", "Motion at the end", "motus latitudinis ad finem";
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
    let half_path = scruples(logista, HALF_PATH, &obscuration::LATTER, (latitude, sum));
    let half_duration = logista.note_rounded(HALF_DURATION, time_over(half_path, syzygy.hourly));
    let totality = (remainder > diameter).then(|| {
        let difference = logista.note(DIFFERENCE, shadow - moon);
        let half_stay = scruples(logista, HALF_STAY, &obscuration::FORMER, (latitude, difference));
        let half_totality = logista.note_rounded(HALF_TOTALITY, time_over(half_stay, syzygy.hourly));
        if R::RECORDS {
            let incidence = logista.note(INCIDENCE_ARC, half_path - half_stay);
            logista.note_rounded(INCIDENCE, time_over(incidence, syzygy.hourly));
        }
        (half_stay, half_totality)
    });
    let sun_motion = logista.note_rounded(SUN_MOTION, in_time(HOURLY_SUN, half_duration));
    let motion = logista.note(MOTION, half_path + sun_motion);
    let first = logista.note(FIRST_MOTION, syzygy.latitude_motion - motion);
    let last = logista.note(LAST_MOTION, syzygy.latitude_motion + motion);
    let latitudes =
        [logista.enter(FIRST_LATITUDE, &NEAR_NODES, first), logista.enter(LAST_LATITUDE, &NEAR_NODES, last)];
    let path = Path::draw(logista, sum, latitudes, half_path);

    logista.begin(const { &Section::titled("Contacts, apparent time at the place") });
    let events = [
        (Event::Begins, BEGINS, Some((-half_path, -half_duration))),
        (Event::Closes, CLOSES, totality.map(|(arc, time)| (-arc, -time))),
        (Event::Middle, MIDDLE, Some((constant(Angle::ZERO), constant(Hours::ZERO)))),
        (Event::Opens, OPENS, totality),
        (Event::Ends, ENDS, Some((half_path, half_duration))),
    ];
    let contacts = path.contacts(logista, syzygy.moment, events);
    logista.begin(const { &Section::titled("Above the horizon") });
    let scene = Scene::of(syzygy.sun.longitude, syzygy.obliquity(logista), pole(logista, &question.site));
    Eclipse::new(Luminary::Moon, digits, [moon, shadow], &contacts, scene)
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    Outcome::of_eclipse(at(logista, question, question.first_eclipse(Luminary::Moon)?))
}
