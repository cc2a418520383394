//! Book III: the Sun.

use super::motions::OF_LUMINARIES;
use crate::{
    books::common::{elements, proportion::equation_of},
    sexagesimal::{Angle, MINUTES, Unit, kind::Degree},
    table::{Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Printed, Rows, Scale},
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

pub const ECCENTRICITY: Element = elements::solar_eccentricity(1.0 / 24.0).attested(Printed);
pub const APOGEE: Element =
    Element::arc("sun", "apogee", "65;30", "it does not move").attested(Printed).within(0.0, 360.0);

/// The rows of all his tables of anomaly: at 6° in the quadrant about the apogee, and then at 3°.
pub const ROWS: Scale = Scale::uneven("argument", Unit::Arc, 0, &[(90, 6), (180, 3)]);

pub static ANOMALIES: Canon = Canon::new(Layout {
    id: "almagest.sun",
    title: "anomaly of the Sun",
    latin: "[Κανόνιον τῆς ἡλιακῆς ἀνωμαλίας]",
    source: "III.6",
    note: "Entered with the mean Sun's distance from its apogee.",
    rows: Rows::Scaled {
        scale: ROWS,
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[Column::odd("equation", "equation", MINUTES, |at| equation_of(at.constant, at.argument))],
        constant: Constant::of("eccentricity", ECCENTRICITY),
    },
    transcription: None,
})
.of(&crate::subject::SUN);

static MEAN_COLUMN: Entry<Degree> = OF_LUMINARIES.entry("sun");
static EQUATION_COLUMN: Entry<Degree> = ANOMALIES.entry("equation");

terms! { "III.8";
    MEAN: Longitude, "sun.mean", "Mean Sun", "[ὁμαλὴ κίνησις]";
    OF_APOGEE: Longitude, "sun.apogee", "Apogee", "[ἀπόγειον]";
    ANOMALY: Arc, "sun.anomaly", "From the apogee", "[ἀπὸ τοῦ ἀπογείου]";
    EQUATION: Equation, "sun.equation", "Sun's equation", "[προσθαφαίρεσις]";
    TRUE_SUN: Longitude, "sun.longitude", "True Sun", "[ἀκριβὴς ἐποχή]";
}

pub const SECTION: Section = Section::titled("The Sun");

#[derive(Clone, Copy, Debug)]
pub struct Sun {
    pub mean: Traced<Angle>,
    pub anomaly: Traced<Angle>,
    pub equation: Traced<Angle>,
    pub longitude: Traced<Angle>,
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> Sun {
    let mean = logista.collect(MEAN, rows, &MEAN_COLUMN);
    let apogee = logista.take_element(OF_APOGEE, APOGEE);
    let anomaly = logista.note_rounded(ANOMALY, mean - apogee);
    let equation = logista.enter(EQUATION, &EQUATION_COLUMN, anomaly);
    Sun { mean, anomaly, equation, longitude: logista.note_rounded(TRUE_SUN, mean + equation) }
}
