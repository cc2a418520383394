//! Precept 16: the Sun's apogee, in three ways.

use super::sun::Sun;
use crate::{
    sexagesimal::Angle,
    worksheet::{Logista, Recorder, Traced, terms},
};

terms! { "precept 16";
    MEAN: Arc, "sun.mean-apogee", "Mean apogee", "apogeon medium";
    FROM_STAR: Arc, "sun.apogee-from-first-star", "Apogee from the first star", "locus veri apogei";
    APOGEE: Longitude, "sun.apogee", "True apogee", "apogeon verum";
    MEAN_FROM_EQUINOX: Arc, "sun.composite-apogee", "Mean, from mean equinox", "distantia medii apogei";
    FROM_EQUINOX: Arc, "sun.apogee-from-mean-equinox", "True, from mean equinox", "distantia veri apogei";
    SECOND_WAY: Longitude, "sun.apogee-second-way", "Apogee, the second way", "apogeon verum";
    WITH_PRECESSION: Arc, "sun.mean-with-precession", "Mean Sun and precession", "summa";
    THIRD_WAY: Longitude, "sun.apogee-third-way", "Apogee, the third way", "apogeon verum";
}

/// The equation of centre, which was added to the anomaly, is here taken away.
pub fn compare_ways<R: Recorder>(logista: &mut Logista<R>, sun: &Sun, composite: Traced<Angle>) {
    let mean = logista.note_rounded(MEAN, sun.mean - sun.mean_anomaly);
    let from_star = logista.note_rounded(FROM_STAR, mean - sun.centre);
    logista.note_rounded(APOGEE, from_star + sun.precession.arc);

    let mean = logista.note_rounded(MEAN_FROM_EQUINOX, composite - sun.mean_anomaly);
    let from_equinox = logista.note_rounded(FROM_EQUINOX, mean - sun.centre);
    logista.note_rounded(SECOND_WAY, from_equinox + sun.precession.equation);

    let sum = logista.note_rounded(WITH_PRECESSION, sun.mean + sun.precession.arc);
    logista.note_rounded(THIRD_WAY, sum - sun.anomaly);
}
