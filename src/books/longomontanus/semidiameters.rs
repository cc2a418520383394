//! The semidiameters of Sun, Moon and shadow. No page transcribed has any: they are reported, or else conjectural.

use crate::{
    books::common::semidiameters::{Disc, between, column, rows},
    eclipse::Luminary,
    sexagesimal::{Angle, kind::Degree},
    table::{
        Canon, Column, Entry, Layout,
        Provenance::{Conjectural, Reported},
    },
    worksheet::{Logista, Recorder, Section, Traced, terms},
};

pub const SUN_DISC: Disc = Disc::of("sun", 15.0, 16.0);
pub const MOON_DISC: Disc = Disc::of("moon", 16.0, 17.0);
pub const SHADOW_DISC: Disc = Disc::of_shadow(43.0, 47.0);

pub const SUNS: Column = column("sun", "Sun", Conjectural, |at| SUN_DISC.at(at));
/// Tycho's.
pub const SHADOWS: Column = column("shadow", "shadow", Reported, |at| SHADOW_DISC.at(at));
pub const VARIATIONS: Column = column("variation", "variation", Conjectural, |at| between(at, 0.0, 1.0 / 60.0));

pub static TABLE: Canon = Canon::new(Layout {
    id: "longomontanus.semidiameters",
    title: "semidiameters, partly conjectural",
    latin: "[Semidiametri luminarium et umbrae]",
    source: "in none of the pages transcribed",
    note: "The Moon's limits, the same when new as when full, are reported by Sherburne (1675). The shadow is not known: \
           Tycho's stands in, as a conjecture. The Sun and the variation are conjectural, and are entered with the solar anomaly.",
    rows: rows(&[
        SUNS,
        column("moon", "Moon", Reported, |at| MOON_DISC.at(at)),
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
        logista.remark_on_book(self.moon_remark);
        if is_solar {
            return [moon, logista.enter(SUN, &self.sun, solar_anomaly)];
        }
        let greatest = logista.enter(GREATEST, &self.shadow, lunar_anomaly);
        logista.remark_on_book(self.shadow_remark);
        let variation = logista.enter(VARIATION, &self.variation, solar_anomaly);
        [moon, logista.take(SHADOW, greatest - variation, Conjectural)]
    }
}
