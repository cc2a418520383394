//! The mean motions, from noon of 1 January 1601 at Uraniborg. The radices are derived from his worked examples.

use crate::{
    books::{
        longomontanus::motions::{HOURS_SERVE, periods},
        prutenic::motions as reinhold,
    },
    sexagesimal::SECONDS,
    table::{
        Canon, Layout, MeanMotion, Parameter, Period,
        Provenance::{Derived, Reported},
        Rows, parameter, rate,
    },
    time::{Date, Moment},
    worksheet::{Logista, Motions, Recorder, Traced},
};

const EPOCH: Moment = Moment::noon(Date::julian(1601, 1, 1).day());

const fn motion(id: &'static str, radix: &str, daily: Parameter) -> MeanMotion {
    MeanMotion::new(id, id, EPOCH, parameter(radix, Derived), daily)
}

/// A year of 365 days, 5 hours, 48 minutes and 45 seconds (Longomontanus, chapter 5).
pub const SUN: MeanMotion =
    motion("longitude", "290;54,55", rate("360", "365;14,31,52,30", Reported)).named("sun", "longitude");
/// 45 seconds in a Julian year (Dreyer, *Tycho Brahe*).
pub const APOGEE: MeanMotion = motion("apogee", "95;39,45", rate("0;0,45", "365;15", Reported)).named("sun", "apogee");
pub const SOLAR_ANOMALY: MeanMotion = SUN.less("anomaly", &APOGEE);

// He keeps Reinhold's lunar rates.
pub const ELONGATION: MeanMotion =
    motion("elongation", "89;17,7", (reinhold::ELONGATION.daily, Derived)).named("moon", "elongation");
pub const LUNAR_ANOMALY: MeanMotion =
    motion("anomaly", "150;29,52", (reinhold::LUNAR_ANOMALY.daily, Derived)).named("moon", "anomaly");
pub const LATITUDE: MeanMotion =
    motion("latitude", "98;47,19", (reinhold::LATITUDE.daily, Derived)).named("moon", "latitude");

const fn timed(motions: &'static [&'static MeanMotion]) -> Rows {
    Rows::Timed {
        periods: || periods(&[Period::Epoch { rank: 0, name: "epoch of 1601", moment: EPOCH }]),
        motions,
        places: SECONDS,
    }
}

pub static OF_SUN: Canon = Canon::new(Layout {
    id: "tycho.sun-motions",
    title: "mean motions of the Sun",
    latin: "[Medii motus Solis]",
    source: "Progymnasmata I; laid out as Longomontanus' are",
    note: HOURS_SERVE,
    rows: timed(&[&SUN, &SOLAR_ANOMALY]),
    transcription: None,
});

pub static OF_MOON: Canon = Canon::new(Layout {
    id: "tycho.moon-motions",
    title: "mean motions of the Moon",
    latin: "Lunae medii motus",
    source: "Progymnasmata I; laid out as Longomontanus' are",
    note: HOURS_SERVE,
    rows: timed(&[&ELONGATION, &LUNAR_ANOMALY, &LATITUDE]),
    transcription: None,
});

pub fn lunar_rows<R: Recorder>(logista: &Logista<R>, moment: Traced<Moment>) -> Motions {
    logista.motions(&OF_MOON, moment, false)
}
