//! The hours of rising, culmination and setting, and the hour from an observed altitude.

use super::day::DailyCourse;
use crate::{
    sexagesimal::{Angle, Hours, Notation, Unit, Value},
    sphere::horizon::from_meridian,
    system::{Field, Finding, Refusal},
    time::{Horizon, Moment},
    worksheet::{Logista, Origin, Recorder, Section, Traced, constant, terms},
};

terms! { "ours: the hours";
    OBSERVED: Equation, "observed.altitude", "Observed altitude", "";
    ALTITUDE: Equation, "altitude", "True altitude then", "";
    DECLINATION: Equation, "declination", "Declination then", "";
    FROM_MERIDIAN: Angle, "from-meridian", "Distance from the meridian", "";
    ASCENSION: Arc, "right-ascension", "Right ascension then", "";
    SUN_ASCENSION: Arc, "sun-ascension", "The Sun's then", "";
    FROM_NOON: Arc, "from-noon", "Time from noon, as an arc", "";
    TIME: Hours, "time", "The hour", "";
}

/// Works the hour from the body's place at the time that trial has `found`. With no `side`, it is on the meridian.
fn hour<R: Recorder>(
    logista: &mut Logista<R>,
    course: &DailyCourse,
    found: Traced<f64>,
    side: Option<Horizon>,
) -> Traced<Hours> {
    let (then, arc) = (course.at(found.peek()), |degrees: f64| found.map(|_| Angle::from_f64(degrees)));
    let mut west = constant(Angle::ZERO);
    if let Some(side) = side {
        let altitude = logista.note_rounded(ALTITUDE, arc(course.true_altitude(found.peek())));
        let declination = logista.note_rounded(DECLINATION, arc(then.declination));
        logista.remark("The body's place is taken for that hour, which is found by trial.");
        let formula = "90 - arcsin((sin A - sin B × sin C) / (cos B × cos C))";
        west = logista.solve(FROM_MERIDIAN, formula, (altitude, declination, course.pole), |(up, north, pole)| {
            from_meridian(up, north, pole)
        });
        west = west.negated_if(side == Horizon::Rising);
    }
    let ascension = logista.note_rounded(ASCENSION, arc(then.ascension));
    let sun_ascension = logista.note_rounded(SUN_ASCENSION, arc(then.sun_ascension));
    let from_noon = logista.note(FROM_NOON, ascension + west - sun_ascension);
    // Counted from the trial, the time keeps its day and its clock.
    let trial = Moment::new(course.day, Hours::from_f64(found.peek()));
    let time = from_noon.map(|own| trial + (own - Angle::from_f64(then.from_noon)).centred().in_time());
    logista.moment(TIME, time).map(|own| own - Moment::midnight(course.day))
}

pub(super) fn of_the_day<R: Recorder>(logista: &mut Logista<R>, course: &DailyCourse) -> Vec<Finding> {
    const EVENTS: [(&str, &Section, Option<Horizon>); 3] = [
        ("rises", &Section::prefixed("rising", "The rising of its centre"), Some(Horizon::Rising)),
        ("culminates", &Section::prefixed("culmination", "On the meridian"), None),
        ("sets", &Section::prefixed("setting", "The setting of its centre"), Some(Horizon::Setting)),
    ];
    let (traced, mut findings) = (|hours: f64| Traced::new(hours, course.origin_as_seen()), Vec::new());
    for (key, section, side) in EVENTS {
        let Some(found) = side.map_or_else(|| course.culmination(), |side| course.reaches(0.0, side)) else {
            let cause = match course.limits() {
                [least, _] if least > 0.0 && side.is_some() => "it is up all day",
                [_, most] if most < 0.0 && side.is_some() => "it is down all day",
                _ => "not on this day",
            };
            findings.push(Finding::words(key, Traced::new(cause, course.origin)));
            continue;
        };
        logista.begin(section);
        let moment = if side.is_some() { traced(found) } else { Traced::new(found, course.origin) };
        findings.push(Finding::figure(key, hour(logista, course, moment, side), Unit::Hours));
        if side.is_none() {
            let altitude = logista.round(traced(found).map(|own| Angle::from_f64(course.altitude(own))), 2);
            findings.push(Finding::figure("meridian_altitude", altitude, Unit::Equation));
        }
    }
    findings
}

/// The hours at which it has the `observed` altitude, in the east and in the west.
pub(super) fn at_altitude<R: Recorder>(
    logista: &mut Logista<R>,
    course: &DailyCourse,
    observed: Angle,
) -> Result<Vec<Finding>, Refusal> {
    const SIDES: [(&str, &Section, Horizon); 2] = [
        ("hour_in_the_east", &Section::prefixed("east", "That altitude in the east"), Horizon::Rising),
        ("hour_in_the_west", &Section::prefixed("west", "That altitude in the west"), Horizon::Setting),
    ];
    logista.begin(const { &Section::titled("The hour from the altitude") });
    let observed = logista.note(OBSERVED, constant(observed));
    let (sought, origin): (f64, Origin) = (observed.peek().to_f64(), course.origin_as_seen() | observed.origin());
    let found = SIDES.map(|(.., side)| course.reaches(sought, side));
    if found == [None; 2] {
        let [least, most] =
            course.limits().map(|own| Value::usual(Angle::from_f64(own), Unit::Angle).write(Notation::Sexagesimal));
        return Err(Field::Altitude.refuse(error!(
            OutOfRange,
            "on that day it goes only from {least} to {most}; check the altitude, the date and the pole"
        )));
    }
    let finding = |((key, section, side), found): (_, Option<f64>)| match found {
        Some(found) => {
            logista.begin(section);
            Finding::figure(key, hour(logista, course, Traced::new(found, origin), Some(side)), Unit::Hours)
        }
        None => Finding::words(key, Traced::new("not on this day", origin)),
    };
    let mut findings: Vec<Finding> = SIDES.into_iter().zip(found).map(finding).collect();
    findings.rotate_left(usize::from(found[0].is_none()));
    Ok(findings)
}
