//! Chapter 5: the tropical and the sidereal year, from how far the equinox has crept back in the Julian calendar.

use super::equinoxes::{self, HIPPARCHUS, MeanEquinoxes, PTOLEMY, TYCHO};
use crate::{
    sexagesimal::{Angle, Hours, MINUTES, THIRDS},
    system::{Answer, Finding, Outcome, Question},
    table::Provenance::Printed,
    worksheet::{Logista, Recorder, Section, Traced, constant, terms},
};

/// What the Julian year has beyond 365 days, and the whole of it.
const JULIAN_EXCESS: Hours = Hours::whole(6);
const JULIAN_YEAR: Hours = Hours::whole(365 * 24 + 6);
const ANNUAL_PRECESSION: Angle = Angle::literal("0;0,49,45");
const SIDEREAL_EXCESS: Hours = Hours::literal("0;20,18,30");

terms! { "chapter 5";
    OF_SPRING: Hours, "spring-anticipation", "Spring comes earlier by", "vernalium anticipatio";
    OF_AUTUMN: Hours, "autumn-anticipation", "Autumn comes earlier by", "anticipatio";
    LIMITED: Hours, "anticipation", "The mean of the two", "limitata anticipatio";
    YEARLY: Hours, "annual-anticipation", "In one year", "anticipatio annua";
    OF_BOTH: Hours, "year.anticipation", "The mean of both", "limitata utriusque";
    MEAN_TROPICAL: Hours, "year.mean-tropical", "Mean tropical, past 365 d", "annus tropicus aequalis";
    DAILY: Angle, "year.daily-motion", "The Sun in a day", "motus diurnus Solis";
    ANNUAL: Angle, "year.annual-precession", "Precession in the year", "simplex aequinoctii anticipatio";
    IN_TIME: Hours, "year.in-time", "The Sun's time over it", "";
    EXCESS: Hours, "year.sidereal-excess", "The same, as he gives it", "anni tropici et siderei differentia";
    SIDEREAL: Hours, "year.sidereal", "Sidereal year, past 365 d", "sidereus annus";
}

/// How much earlier in the Julian year the equinox comes with each year, over the `years` from `then` to `now`.
fn anticipation<R: Recorder>(
    logista: &mut Logista<R>,
    then: MeanEquinoxes,
    now: MeanEquinoxes,
    years: i64,
) -> Traced<Hours> {
    let of_spring = logista.note(OF_SPRING, JULIAN_YEAR * years - (now.spring - then.spring));
    let of_autumn = logista.note(OF_AUTUMN, JULIAN_YEAR * years - (now.autumn - then.autumn));
    let limited = logista.note(LIMITED, logista.round((of_spring + of_autumn) / 2, MINUTES));
    logista.remark("He keeps it to whole minutes.");
    logista.note(YEARLY, logista.round(limited / years, THIRDS))
}

/// The precession of one year, turned into time by the Sun's motion in a `tropical` year.
fn precession_in_time<R: Recorder>(logista: &mut Logista<R>, tropical: Traced<Hours>) {
    let daily = constant(Angle::CIRCLE).share(Hours::DAY, Hours::DAY * 365 + tropical);
    let daily = logista.note(DAILY, daily);
    let annual = logista.take(ANNUAL, ANNUAL_PRECESSION, Printed);
    logista.note_rounded(IN_TIME, constant(Hours::DAY).share(annual, daily));
}

pub fn work<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Answer {
    logista.warn("His year is counted from the mean equinox, and is the same at every date and place.");
    if logista.has_changes() {
        logista.warn("This is the book's own derivation of its year, and does not follow the system file's Sun.");
    }
    let [hipparchus, ptolemy, tycho] =
        [&HIPPARCHUS, &PTOLEMY, &TYCHO].map(|observer| observer.mean_equinoxes(logista, question));
    let for_ptolemy = equinoxes::with_leap_spring(logista, tycho);

    logista.begin(const { &Section::prefixed("hipparchus", "From Hipparchus to Tycho, 1732 years") });
    let since_hipparchus = anticipation(logista, hipparchus, tycho, 1732);
    logista.begin(const { &Section::prefixed("ptolemy", "From Ptolemy to Tycho, 1448 years") });
    let since_ptolemy = anticipation(logista, ptolemy, for_ptolemy, 1448);

    logista.begin(const { &Section::titled("The year") });
    let of_both = logista.note(OF_BOTH, logista.round((since_hipparchus + since_ptolemy) / 2, THIRDS));
    let tropical = logista.note_rounded(MEAN_TROPICAL, JULIAN_EXCESS - of_both);
    if R::RECORDS {
        precession_in_time(logista, tropical);
    }
    let excess = logista.take(EXCESS, SIDEREAL_EXCESS, Printed);
    logista.remark("It is 7 seconds more than his own precession gives, but his sidereal year is made with it.");
    let sidereal = logista.note(SIDEREAL, tropical + excess);
    Ok(Outcome::Findings(vec![Finding::year("sidereal", sidereal), Finding::year("mean_tropical", tropical)]))
}
