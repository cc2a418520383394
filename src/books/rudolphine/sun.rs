//! The Sun, which is the Earth seen from the other end.

use super::{
    ellipse::{self, Ellipse, MeanAnomaly},
    motions::OF_LUMINARIES,
};
use crate::{
    sexagesimal::Angle,
    table::{
        Canon, Element, Layout,
        Provenance::{Printed, Reported},
    },
    worksheet::{Logista, Motions, Recorder, Section, Traced, terms},
};

/// The eccentricity is that of the *Astronomia nova*, as Delambre reports it.
pub const ELLIPSE: Ellipse = Ellipse::new(&crate::subject::SUN, 1.0, 0.018);
pub const OBLIQUITY: Element = Element::obliquity("23;31,30", "of the ecliptic").attested(Printed);

pub static EQUATIONS: Canon = Canon::new(Layout {
    id: "rudolphine.sun",
    title: "equations of the Sun",
    latin: "[Tabula aequationum Solis]",
    source: "its layout is model-recalled",
    note: ellipse::NOTE,
    rows: ellipse::rows!(ELLIPSE, Reported),
    transcription: None,
})
.of(&crate::subject::SUN);

terms! { "the Sun";
    MEAN: Longitude, "mean", "Mean Sun", "[motus medius Solis]";
    APOGEE: Longitude, "apogee", "Apogee", "[apogaeum]";
    ANOMALY: Arc, "anomaly", "Mean anomaly", "[anomalia media]";
    TRUE_SUN: Longitude, "longitude", "True Sun", "[locus verus Solis]";
}

#[derive(Clone, Copy, Debug)]
pub struct Sun {
    pub anomaly: MeanAnomaly,
    pub longitude: Traced<Angle>,
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, rows: &Motions) -> Sun {
    logista.begin(const { &Section::prefixed("sun", "The Sun") });
    let mean = logista.collect(MEAN, rows, &OF_LUMINARIES.entry("sun"));
    let apogee = logista.collect(APOGEE, rows, &OF_LUMINARIES.entry("sun-apogee"));
    let anomaly = logista.note(ANOMALY, mean - apogee);
    let anomaly = MeanAnomaly::new(logista, &EQUATIONS, anomaly);
    let equation = anomaly.equation(logista);
    Sun { anomaly, longitude: logista.note(TRUE_SUN, mean + equation) }
}
