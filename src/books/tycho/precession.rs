//! His even precession.

use super::sun::{self, OBLIQUITY};
use crate::{
    sexagesimal::{Angle, Ratio},
    system::{Answer, Outcome, Question},
    table::Provenance::Reported,
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

/// His stars are for the end of 1600.
pub const YEAR_OF_STARS: i32 = 1601;
const HOURS_IN_A_YEAR: f64 = 8766.0;

terms! { "the stars";
    YEARS: Ratio, "precession.years", "Years since the end of 1600", "";
    YEARLY: Angle, "precession.yearly", "Precession in a year", "[praecessio annua]";
    SINCE: Arc, "precession.true", "Precession since 1600", "[praecessio]";
    TILT: Angle, "obliquity.true", "Obliquity", "[obliquitas eclipticae]";
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    let (moment, _) = sun::equal_times(logista, question, false);
    logista.begin(const { &Section::titled("Precession and obliquity") });
    let years = moment.map(|own| Ratio::from_f64((own - Moment::new_year(YEAR_OF_STARS)).to_f64() / HOURS_IN_A_YEAR));
    let years = logista.note_rounded(YEARS, years);
    let yearly: Traced<Angle> = logista.take(YEARLY, Angle::seconds(51), Reported);
    let since = logista.note_rounded(SINCE, yearly * years);
    Ok(Outcome::of_precession(since, logista.take_element(TILT, OBLIQUITY)))
}
