//! Precepts 10 and 13: the precession of the equinoxes, and the obliquity.

use super::motions::{self, BY_YEARS};
pub use crate::books::common::copernican::precession::{MEAN_OBLIQUITY, Precession, RANGE_OF_OBLIQUITY, SECTION};
use crate::{
    books::common::copernican::precession::{Equinoxes, greatest_equation},
    sexagesimal::{Angle, Hours, Ratio, THIRDS, Unit, cos, kind::Whole, sin},
    table::{Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Derived, Reader, Rows, Scale},
    worksheet::{Logista, Recorder, Traced, terms},
};

pub const GREATEST_EQUATION: Element = greatest_equation("1;11,22,30").attested(Derived);

/// 23;28.
pub fn least_obliquity(reader: &Reader) -> Angle {
    reader.arc(MEAN_OBLIQUITY) - reader.arc(RANGE_OF_OBLIQUITY) / 2
}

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
            Column::even("obliquity", "obliquity", Unit::Equation, THIRDS, |at| {
                at.of(RANGE_OF_OBLIQUITY) / 2.0 * cos(at.argument)
            }),
            Column::even("minutes", "minutes", Unit::Ratio, THIRDS, |at| (1.0 + cos(at.argument)) / 2.0),
        ],
        constant: Constant::of("greatest equation", GREATEST_EQUATION),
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
