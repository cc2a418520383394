//! Precepts 15 to 20: the Sun's whole worksheet.

use crate::{
    books::prutenic::{
        apogee, days,
        motions::column,
        precession, solar_motion,
        sun::{SECTION, Sun, THEORY, eccentricity},
        time,
    },
    sexagesimal::{Angle, Parts, Ratio},
    system::{Answer, Outcome, Question},
    worksheet::{Logista, Motions, Recorder, Section, Traced, constant, terms},
};

terms! { "precept 15";
    COMPOSITE: Arc, "sun.composite", "Composite mean Sun", "motus Solis compositus";
    FROM_MEAN_EQUINOX: Arc, "sun.from-mean-equinox", "Sun from the mean equinox", "distantia a medio aequinoctio";
    SECOND_WAY: Longitude, "sun.second-way", "True Sun, the second way", "posterior ratio";
}
terms! { "precept 17";
    IN_SIXTIETHS: Ratio, "sun.eccentricity-60", "Eccentricity, radius 60", "eccentrotes";
}

/// The second way of precept 15, which needs of the precession only its equation. Gives the composite Sun.
fn from_the_mean_equinox<R: Recorder>(logista: &mut Logista<R>, rows: &Motions, sun: &Sun) -> Traced<Angle> {
    logista.begin(const { &Section::titled("The Sun, from the mean equinox") });
    let composite = logista.collect(COMPOSITE, rows, &column::COMPOSITE_SUN);
    let distance = logista.note_rounded(FROM_MEAN_EQUINOX, composite + sun.equation);
    logista.note_rounded(SECOND_WAY, distance + sun.precession.equation);
    composite
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (times, rows) = time::rows(logista, question);
    logista.begin(&precession::SECTION);
    let precession = precession::THEORY.at(logista, &rows);
    logista.begin(&SECTION);
    let sun = THEORY.with(logista, &rows, precession);
    if R::RECORDS {
        let composite = from_the_mean_equinox(logista, &rows, &sun);
        logista.begin(const { &Section::titled("Apogee and eccentricity") });
        apogee::compare_ways(logista, &sun, composite);
        let eccentricity = eccentricity(logista, &sun.precession);
        logista.note_rounded(IN_SIXTIETHS, constant(Ratio::whole(60)).share(eccentricity, Parts::whole(1_000_000)));
        solar_motion::reckon(logista, question, times.equal, &sun, eccentricity);
        logista.begin(const { &Section::titled("Equation of days") });
        days::compare_ways(logista, &rows, &sun);
        time::correct_the_sun(logista, question, &times);
    }
    Ok(Outcome::on_ecliptic(sun.longitude))
}
