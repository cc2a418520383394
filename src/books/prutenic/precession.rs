//! Precepts 10 and 13: the precession of the equinoxes, and the obliquity.

use super::motions::{self, BY_YEARS};
pub use crate::books::common::copernican::precession::{Precession, SECTION};
use crate::{
    books::common::copernican::precession::Equinoxes,
    sexagesimal::{Angle, Hours, Ratio, THIRDS, Unit, cos, kind::Whole, sin},
    table::{Canon, Column, Constant, Entry, Fold, Layout, Provenance::Derived, Rows, Scale},
    worksheet::{Logista, Recorder, Traced, terms},
};

pub const GREATEST_EQUATION: f64 = Angle::literal("1;11,22,30").to_f64();
pub const LEAST_OBLIQUITY: Angle = Angle::literal("23;28");
pub const RANGE_OF_OBLIQUITY: Angle = Angle::minutes(24);

pub static PROSTHAPHAERESES: Canon = Canon::new(Layout {
    id: "prutenic.precession",
    title: "prosthaphaereses of the equinoxes",
    latin: "Canon prosthaphaereseon aequinoctiorum et obliquitatis",
    source: "precepts 9, 10, 13",
    note: "The equinox is entered with the doubled anomaly, the other columns with the simple.",
    rows: Rows::Scaled {
        scale: Scale::degrees("anomaly", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::odd("equinox", "equinox", THIRDS, |at| -at.constant * sin(at.argument)),
            Column::even("obliquity", "obliquity", Unit::Equation, THIRDS, |at| 0.2 * cos(at.argument)),
            Column::even("minutes", "minutes", Unit::Ratio, THIRDS, |at| (1.0 + cos(at.argument)) / 2.0),
        ],
        constant: Constant::new("greatest equation", GREATEST_EQUATION, Derived),
    },
    transcription: None,
});

pub static THEORY: Equinoxes = Equinoxes {
    mean: BY_YEARS.entry("precession"),
    anomaly: BY_YEARS.entry("simple-anomaly"),
    equation: PROSTHAPHAERESES.entry("equinox"),
    obliquity: PROSTHAPHAERESES.entry("obliquity"),
};
static MINUTES_COLUMN: Entry<Whole> = PROSTHAPHAERESES.entry("minutes");

terms! { "precept 13";
    MINUTES: Ratio, "obliquity.minutes", "Minutes of obliquity", "scrupula";
}

/// How far the obliquity stands from its least towards its greatest.
pub fn minutes_of_obliquity<R: Recorder>(logista: &mut Logista<R>, anomaly: Traced<Angle>) -> Traced<Ratio> {
    logista.enter(MINUTES, &MINUTES_COLUMN, anomaly)
}

/// The `difference` of two precessions that are `time` apart. Over the whole range of dates it passes a semicircle.
pub fn gained(difference: Traced<Angle>, time: Hours) -> Traced<Angle> {
    let about = motions::PRECESSION.over(time.abs()).negated_if(time.is_negative());
    (difference - about).centred() + about
}
