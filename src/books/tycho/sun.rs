//! His Sun, and his two equations of time.

use super::motions;
use crate::{
    books::{
        common::{elements, site::Reduction, time::Times},
        longomontanus::{
            sun::{Sun, equated, equations},
            time::{self, EQUAL, MERIDIANS},
        },
    },
    sexagesimal::{Angle, SECONDS, kind::Degree},
    system::{Answer, Question},
    table::{
        Canon, Constant, Element, Entry, Layout,
        Provenance::{Conjectural, Reported},
    },
    time::{Clock, Moment},
    worksheet::{Logista, Recorder, Traced, constant, terms},
};

// Reported by Dreyer, Tycho Brahe, and by Delambre, Histoire de l'astronomie moderne I.
pub const ECCENTRICITY: Element = elements::solar_eccentricity(0.035_84).attested(Reported);
pub const DISTANCE: Element = elements::solar_distance(1150.0).attested(Reported);
pub const OBLIQUITY: Element = Element::obliquity("23;31,30", "of the ecliptic").attested(Reported);

pub fn obliquity(question: &Question) -> Traced<Angle> {
    question.aside().attested(OBLIQUITY)
}

pub static PROSTHAPHAERESES: Canon = Canon::new(Layout {
    id: "tycho.sun",
    title: "prosthaphaereses of the Sun",
    latin: "[Tabula prosthaphaereseon Solis]",
    source: "Progymnasmata I",
    note: "For a simple eccentric.",
    rows: equations(Constant::of("eccentricity", ECCENTRICITY)),
    transcription: None,
})
.of(&crate::subject::SUN);

static EQUATION_COLUMN: Entry<Degree> = PROSTHAPHAERESES.entry("equation");

terms! { "page 117, I";
    SOLAR_EQUATION: HoursAdded, "solar-equation", "Equation for the Sun", "pro Sole tabula aequationis" => EquationOfDays;
    FOR_MOON: Hours, "lunar", "Equal time for the Moon", "tempus coaequatum" => LunarTime;
    MEAN: Longitude, "sun.mean", "Mean Sun", "longitudo Solis media";
    ANOMALY: Arc, "sun.anomaly", "Solar anomaly", "[anomalia Solis]";
    EQUATION: Equation, "sun.equation", "Solar equation", "[prosthaphaeresis Solis]";
    TRUE_SUN: Longitude, "sun.longitude", "True Sun", "verus locus Solis";
}

/// The equal time for the Sun, and the times with the Moon's if it is to follow. A time given as mean serves for both.
pub fn equal_times<R: Recorder>(
    logista: &mut Logista<R>,
    question: &Question,
    for_moon: bool,
) -> (Traced<Moment>, Times) {
    let Reduction { given, reduced: moment, .. } = MERIDIANS.reduce(logista, question);
    if question.clock == Clock::Mean {
        let solar = logista.moment(EQUAL, moment);
        return (solar, Times { given, equal: if for_moon { logista.moment(FOR_MOON, moment) } else { solar } });
    }
    let sun = at(&mut logista.aside(), moment);
    let [longitude, ascension] = time::ascension(logista, &sun);
    let equation = logista.round((ascension - sun.mean).centred().in_time(), SECONDS);
    let equation = logista.take(SOLAR_EQUATION, equation, Conjectural);
    logista.remark("The right ascension less the mean Sun. Only its zero point is conjectural: a minute of it is 2½ seconds of arc.");
    let solar = logista.moment(EQUAL, moment + equation);
    if !for_moon {
        return (solar, Times { given, equal: solar });
    }
    let equation = time::equation(logista, [longitude, ascension]);
    logista.remark(
        "For the Moon Tycho leaves out the Sun's own inequality. The rule is derived from Longomontanus' examples.",
    );
    (solar, Times { given, equal: logista.moment(FOR_MOON, moment + equation) })
}

/// His precession is even, so the mean equinox is the true one.
pub fn at<R: Recorder>(logista: &mut Logista<R>, moment: Traced<Moment>) -> Sun {
    let rows = logista.motions(&motions::OF_SUN, moment, false);
    let [mean, anomaly, equation] = equated(logista, [MEAN, ANOMALY, EQUATION], &rows, &EQUATION_COLUMN);
    let longitude = logista.note(TRUE_SUN, mean + equation);
    let (distance, obliquity) = (logista.of(DISTANCE).or_resting_on(DISTANCE.provenance), logista.attested(OBLIQUITY));
    Sun { mean, anomaly, equation, equinox: constant(Angle::ZERO), longitude, obliquity, distance }
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (moment, _) = equal_times(logista, question, false);
    Ok(at(logista, moment).outcome(logista, ECCENTRICITY))
}
