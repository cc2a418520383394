//! Equal time. His equation of days is not known, and Reinhold's first way stands in for it.

use super::{
    luminaries::{EQUINOXES, SUN},
    motions::{self, OF_LUMINARIES},
};
use crate::{
    books::{
        common::{
            copernican::precession::{self, Precession},
            time::{self, EQUATION, Times},
        },
        prutenic::days::{ASCENSION_AT_EPOCH, SUN_AT_EPOCH},
    },
    sexagesimal::{Angle, SECONDS},
    sphere::right_ascension,
    system::{
        Question,
        subject::{HOUSES, LUNAR_ECLIPSE, SOLAR_ECLIPSE, SYZYGY},
    },
    table::Provenance::Conjectural,
    time::Clock,
    worksheet::{Logista, Motions, Recorder, Traced, terms},
};

terms! { "Reinhold 1";
    ASCENSION: Arc, "right-ascension", "Its right ascension", "";
    COMPOSITE: Longitude, "composite-sun", "Composite mean Sun", "";
}

/// Syzygies, eclipses and houses are found in apparent time, whatever the clock.
pub fn are_equated(question: &Question) -> bool {
    question.clock == Clock::Apparent
        || [&HOUSES, &SYZYGY, &LUNAR_ECLIPSE, &SOLAR_ECLIPSE].contains(&question.offer.subject)
}

pub fn equal<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Times {
    time::equal(logista, question, |logista, apparent| {
        let aside = &mut logista.aside();
        let sun = SUN.at(aside, &motions::rows(logista, &OF_LUMINARIES, apparent));
        let (longitude, obliquity) =
            (time::sun_at_first(logista, sun.longitude), EQUINOXES.obliquity(aside, sun.precession.anomaly));
        let ascension: Traced<Angle> =
            logista.solve(ASCENSION, "arctan(tan A × cos B)", (longitude, obliquity), |(sun, tilt)| {
                right_ascension(sun, tilt)
            });
        let composite = logista.note_rounded(COMPOSITE, sun.mean + sun.precession.mean);
        let equation = ((ascension - ASCENSION_AT_EPOCH) - (composite - SUN_AT_EPOCH)).centred().in_time();
        logista.take(EQUATION, logista.round(equation, SECONDS), Conjectural)
    })
}

/// The rows of the Sun's and the Moon's mean motions for the question's moment, and the precession then.
pub fn rows_and_precession<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> (Motions, Precession) {
    let moment = equal(logista, question).equal;
    let rows = motions::rows(logista, &OF_LUMINARIES, moment);
    logista.begin(&precession::SECTION);
    let precession = EQUINOXES.at(logista, &rows);
    (rows, precession)
}
