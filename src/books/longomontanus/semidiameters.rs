//! The semidiameters of Sun, Moon and shadow. No page transcribed has any: they are reported, or else conjectural.

use crate::{
    eclipse::Luminary,
    sexagesimal::{Angle, SECONDS, Unit, cos, kind::Degree},
    table::{
        At, Canon, Column, Constant, Entry, Fold, Layout,
        Provenance::{self, Conjectural, Reported},
        Rows, Scale,
    },
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

/// So many minutes at apogee and so many at perigee, joined by the versed sine of the anomaly.
pub fn between(at: At, apogee: f64, perigee: f64) -> f64 {
    at.constant * (apogee + (perigee - apogee) * (1.0 - cos(at.argument)) / 2.0) / 60.0
}

pub const fn column(id: &'static str, heading: &'static str, basis: Provenance, model: fn(At) -> f64) -> Column {
    Column { basis: Some(basis), ..Column::even(id, heading, Unit::Angle, SECONDS, model) }
}

pub const SUNS: Column = column("sun", "Sun", Conjectural, |at| between(at, 15.0, 16.0));
/// Tycho's.
pub const SHADOWS: Column = column("shadow", "shadow", Reported, |at| between(at, 43.0, 47.0));
pub const VARIATIONS: Column = column("variation", "variation", Conjectural, |at| between(at, 0.0, 1.0));

pub const fn rows(columns: &'static [Column]) -> Rows {
    Rows::Scaled {
        scale: Scale::new("anomaly", Unit::Arc, 0, 180, 6),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns,
        constant: Constant::new("scale", 1.0, Conjectural),
    }
}

pub static TABLE: Canon = Canon::new(Layout {
    id: "longomontanus.semidiameters",
    title: "semidiameters, partly conjectural",
    latin: "[Semidiametri luminarium et umbrae]",
    source: "in none of the pages transcribed",
    note: "The Moon's limits, the same when new as when full, are reported by Sherburne (1675). The shadow is not known: \
           Tycho's stands in, as a conjecture. The Sun and the variation are conjectural, and are entered with the solar anomaly.",
    rows: rows(&[
        SUNS,
        column("moon", "Moon", Reported, |at| between(at, 16.0, 17.0)),
        Column { basis: Some(Conjectural), ..SHADOWS },
        VARIATIONS,
    ]),
    transcription: None,
});

/// The columns that a theory reads.
#[derive(Debug)]
pub struct Semidiameters {
    pub sun: Entry<Degree>,
    pub new_moon: Entry<Degree>,
    pub full_moon: Entry<Degree>,
    pub shadow: Entry<Degree>,
    pub variation: Entry<Degree>,
    pub moon_remark: &'static str,
    pub shadow_remark: &'static str,
}

pub static HIS_OWN: Semidiameters = Semidiameters {
    sun: TABLE.entry("sun"),
    new_moon: TABLE.entry("moon"),
    full_moon: TABLE.entry("moon"),
    shadow: TABLE.entry("shadow"),
    variation: TABLE.entry("variation"),
    moon_remark: "Between the limits that Sherburne (1675) reports of Longomontanus.",
    shadow_remark: "His own is not known. Tycho's stands in for it.",
};

terms! { "not transcribed";
    SUN: Angle, "semidiameter.sun", "Semidiameter of the Sun", "[semidiameter Solis]";
    MOON: Angle, "semidiameter.moon", "Semidiameter of the Moon", "[semidiameter Lunae]";
    GREATEST: Angle, "semidiameter.greatest-shadow", "Shadow, Sun at apogee", "[semidiameter umbrae]";
    VARIATION: Angle, "semidiameter.variation", "Its variation", "[variatio umbrae]";
    SHADOW: Angle, "semidiameter.shadow", "Semidiameter of shadow", "[semidiameter umbrae aequata]";
}

impl Semidiameters {
    /// The Moon's, and the Sun's or the shadow's.
    pub fn find<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        eclipsed: Luminary,
        lunar_anomaly: Traced<Angle>,
        solar_anomaly: Traced<Angle>,
    ) -> [Traced<Angle>; 2] {
        logista.begin(const { &Section::titled("Semidiameters, partly conjectural") });
        let is_solar = eclipsed == Luminary::Sun;
        let moon = logista.enter(MOON, if is_solar { &self.new_moon } else { &self.full_moon }, lunar_anomaly);
        logista.remark(self.moon_remark);
        if is_solar {
            return [moon, logista.enter(SUN, &self.sun, solar_anomaly)];
        }
        let greatest = logista.enter(GREATEST, &self.shadow, lunar_anomaly);
        logista.remark(self.shadow_remark);
        let variation = logista.enter(VARIATION, &self.variation, solar_anomaly);
        [moon, logista.take(SHADOW, greatest - variation, Conjectural)]
    }
}
