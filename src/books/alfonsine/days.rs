//! The equation of days, and the days since the epoch.

use super::{motions, sun};
use crate::{
    books::common::time::{self, EQUATION, Times},
    sexagesimal::{Angle, MINUTES, Unit, asin, kind::Whole, sin},
    sphere::right_ascension,
    system::Question,
    table::{At, Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Derived, Rows, Scale},
    worksheet::{Logista, Motions, Recorder, terms},
};

/// These three are derived from the cells, which were made for an apogee of about 1450.
pub const OBLIQUITY: Element = Element::obliquity("23;33", "that of the equation of days").attested(Derived);
const APOGEE: f64 = Angle::literal("90;43").to_f64();
const MINUTES_ADDED: f64 = 16.0 + 20.0 / 60.0;

/// Apparent less mean time, in minutes. The book's mean time is set so far back that it is never negative.
fn equation_of_days(At { argument: sun, constant: eccentricity, reader, .. }: At) -> f64 {
    let mean = sun + asin(eccentricity * sin(sun - APOGEE));
    (MINUTES_ADDED + 4.0 * (mean - right_ascension(sun, reader.of(OBLIQUITY)))).max(0.0)
}

pub static EQUATIONS: Canon = Canon::new(Layout {
    id: "alfonsine.equation-of-days",
    title: "equation of days",
    latin: "[Tabula aequationis dierum]",
    source: "as reported",
    note: "In minutes and seconds of time, which are always taken from an apparent time to make it mean.",
    rows: Rows::Scaled {
        scale: Scale::degrees("sun", 360),
        fold: Fold::Circle,
        across: None,
        columns: &[Column::even("minutes", "minutes", Unit::Ratio, MINUTES, equation_of_days)],
        constant: Constant::of("eccentricity", sun::ECCENTRICITY),
    },
    transcription: None,
});

static MINUTES_COLUMN: Entry<Whole> = EQUATIONS.entry("minutes");

terms! { "time";
    OF_DAYS: Ratio, "minutes", "Equation of days, minutes", "[aequatio dierum]";
    DAYS: Days, "days", "Days since the epoch", "[dies a radice]";
}

/// The question's moment in the book's mean time at Toledo.
pub fn equal<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Times {
    let times = time::equal(logista, question, |logista, apparent| {
        let sun = sun::at(&mut logista.aside(), &motions::rows(logista, apparent));
        let sun = time::sun_at_first(logista, sun.longitude);
        let minutes = logista.enter(OF_DAYS, &MINUTES_COLUMN, sun);
        logista.note_rounded(EQUATION, (-minutes / 60).cast())
    });
    logista.note_rounded(DAYS, (times.equal - motions::EPOCH).in_days());
    logista.remark(
        "The book's day begins at the noon before the civil one. Each sexagene place of this number enters a row.",
    );
    times
}

/// The rows of mean motion for the question's moment.
pub fn rows<R: Recorder>(logista: &mut Logista<R>, question: &Question) -> Motions {
    let moment = equal(logista, question).equal;
    motions::rows(logista, moment)
}
