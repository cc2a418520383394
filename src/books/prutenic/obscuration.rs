//! The canons of digits and of incidence, which serve both kinds of eclipse (precepts 51, 52, 62 and 63).

mod construction;
mod path;

pub use construction::construction;

pub use path::Path;

use crate::{
    sexagesimal::{
        Angle, MINUTES, SECONDS, Unit,
        kind::{Degree, Digit},
    },
    table::{
        Canon, Column, Constant, Entry, Fold, Layout,
        Provenance::{Printed, Recomputed},
        Rows, Scale,
    },
    worksheet::{Logista, Recorder, Term, Traced},
};

pub static DIGITS: Canon = Canon::new(Layout {
    id: "prutenic.digits",
    title: "digits of an eclipse",
    latin: "Canon digitorum eclipticorum",
    source: "precepts 51, 62",
    note: "The eclipsed luminary's diameter is in the margin; the sum of semidiameters less the latitude is at the head.",
    rows: Rows::Scaled {
        scale: Scale::of_minutes("diameter", Unit::Angle, 29, 36, 1),
        fold: Fold::None,
        across: Some(Scale::of_minutes("remainder", Unit::Angle, 0, 70, 10)),
        columns: &[Column::even("digits", "digits", Unit::Digits, MINUTES, |at| at.constant * at.across / at.argument)],
        constant: Constant::new("digits in a diameter", 12.0, Printed),
    },
    transcription: None,
});

/// The scruples from the middle, where the centres are `latitude` apart, until they are `reach` apart.
pub fn root(latitude: f64, reach: f64) -> f64 {
    (reach * reach - latitude * latitude).max(0.0).sqrt()
}

const fn incidences(least: i64, greatest: i64) -> Rows {
    const COLUMNS: &[Column] =
        &[Column::even("scruples", "scruples", Unit::Angle, SECONDS, |at| at.constant * root(at.argument, at.across))];
    Rows::Scaled {
        scale: Scale::of_minutes("latitude", Unit::Angle, 0, greatest, 1),
        fold: Fold::None,
        across: Some(Scale::of_minutes("semidiameters", Unit::Angle, least, greatest, 1)),
        columns: COLUMNS,
        // The canon is pure geometry, and has no constant of the book's.
        constant: Constant::new("scale", 1.0, Recomputed),
    }
}

pub static FORMER_CANON: Canon = Canon::new(Layout {
    id: "prutenic.incidence",
    title: "scruples of incidence, or of half totality",
    latin: "Canon scrupulorum incidentiae seu casus et morae dimidiatae",
    source: "precepts 52, 63",
    note: "At the head is the sum of the semidiameters for the Sun, or their difference for the Moon's totality.",
    rows: incidences(23, 36),
    transcription: None,
});

pub static LATTER_CANON: Canon = Canon::new(Layout {
    id: "prutenic.incidence-and-totality",
    title: "scruples of incidence and half totality",
    latin: "Canon scrupulorum incidentiae et morae dimidiatae simul",
    source: "precept 52",
    note: "At the head is the sum of the semidiameters of the Moon and the shadow.",
    rows: incidences(53, 68),
    transcription: None,
});

pub static DIGITS_COLUMN: Entry<Digit> = DIGITS.entry("digits");
pub static FORMER: Entry<Degree> = FORMER_CANON.entry("scruples");
pub static LATTER: Entry<Degree> = LATTER_CANON.entry("scruples");

/// How far the Moon goes from the middle until its centre is `reach` from the other.
pub fn scruples<R: Recorder>(
    logista: &mut Logista<R>,
    term: &'static Term,
    canon: &Entry<Degree>,
    (latitude, reach): (Traced<Angle>, Traced<Angle>),
) -> Traced<Angle> {
    // Near a graze the root falls too steeply for a proportional part, which would be out by minutes of time.
    if reach - latitude.abs() >= Angle::minutes(4) {
        return logista.enter_twice(term, canon, (latitude.abs(), reach));
    }
    let scruples =
        logista.solve(term, "sqrt(B × B - A × A)", (latitude, reach), |(latitude, reach)| root(latitude, reach));
    logista.remark("So near a graze the canon cannot be interpolated; the root is extracted instead.");
    scruples
}
