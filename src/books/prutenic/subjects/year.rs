//! Precept 21: the length of the tropical year.

pub mod revolution;

use crate::{
    books::prutenic::{motions, precession, time},
    sexagesimal::{Angle, Hours, SECONDS},
    system::{Answer, Finding, Outcome, Question},
    table::{
        MeanMotion,
        Provenance::{Derived, Printed},
        Reader,
    },
    worksheet::{Logista, Recorder, Section, constant, terms},
};

/// The hours beyond 365 days in which a motion goes round.
fn excess(motion: MeanMotion) -> Hours {
    Hours::from_f64(24.0 * (360.0 / motion.daily.to_f64() - 365.0))
}

/// Of the sidereal year.
fn sidereal_excess(reader: &Reader) -> Hours {
    let follow = |reader: &Reader| excess(reader.of(&motions::SIMPLE_SUN)).round(SECONDS);
    reader.unless_changed(const { Hours::literal("6;9,39") }, follow)
}

const HOURLY_SUN: Angle = Angle::literal("0;2,27,50");

terms! { "precept 21";
    LATER: Arc, "year.later-precession", "A year later", "praecessio posterior";
    ANNUAL: Angle, "year.annual-precession", "Precession in the year", "praecessio annua";
    IN_TIME: Hours, "year.in-time", "The Sun's time over it", "scrupula horae";
    SIDEREAL: Hours, "year.sidereal", "Sidereal year, past 365 d", "annus sidereus";
    MEAN_TROPICAL: Hours, "year.mean-tropical", "Mean tropical, past 365 d", "annus tropicus aequalis";
    TROPICAL: Hours, "year.tropical", "Tropical year, past 365 d", "annus tropicus adparens";
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let moment = time::MERIDIANS.reduce(logista, question).reduced;
    // The precept asks for thirds, which the tables by Julian years do not have.
    let rows = |moment| motions::sexagenary(logista, &motions::BY_SEXAGENES, moment);
    let (now, then) = (rows(moment), rows(moment + Hours::DAY * 365));
    logista.begin(&precession::SECTION);
    let now = precession::THEORY.at(logista, &now).arc;
    logista.begin(const { &Section::titled("The year") });
    let then = logista.note(LATER, precession::THEORY.at(&mut logista.aside(), &then).arc);
    let annual = logista.note(ANNUAL, (then - now).centred());
    let time = logista.note_rounded(IN_TIME, constant(Hours::whole(1)).share(annual, HOURLY_SUN));
    let sidereal = logista.take(SIDEREAL, logista.consult(sidereal_excess), Printed);
    let tropical = logista.note(TROPICAL, sidereal - time);
    let mean = logista.of(&motions::COMPOSITE_SUN).map(excess);
    let mean = logista.take(MEAN_TROPICAL, logista.round(mean, SECONDS), Derived);
    Ok(Outcome::Findings(vec![
        Finding::year("tropical", tropical),
        Finding::year("sidereal", sidereal),
        Finding::year("mean_tropical", mean),
    ]))
}
