//! The mean motions, at Uraniborg. Each is the line through two places: at the Creation, and at the start of 1601.
//!
//! The date of the Creation and its cardinal points are printed. The rest is model-recalled. Venus' radix is moved 20″ to
//! meet Kepler's transit, and Mercury's aphelion 11″ to meet Chambers. Foster reports the Sun's and the planets' to a minute.

use crate::{
    sexagesimal::{SECONDS, Sexagesimal},
    system::EachPlanet,
    table::{
        Canon, Layout, MeanMotion, Period,
        Provenance::{self, Conjectural, Reported},
        Rows, SPHERE, calendar_rows, parameter, rate,
    },
    time::{Date, Day, Moment},
    worksheet::{Logista, Motions, Recorder, Traced},
};

const NEW_YEAR: Day = Date::julian(1601, 1, 1).day();
const EPOCH: Moment = Moment::noon(NEW_YEAR);
/// From 33 minutes and 26 seconds after noon of 24 July 3993 BC.
const DAYS_SINCE_CREATION: Sexagesimal = Sexagesimal::whole((NEW_YEAR.0 - Date::julian(-3992, 7, 24).day().0) as i32)
    .less(Sexagesimal::literal("0;1,23,35"));

/// From its two places, and the whole turns to be added to their difference.
const fn motion(id: &'static str, at_creation: &str, in_1601: &str, turns: i32, from: Provenance) -> MeanMotion {
    let arc =
        Sexagesimal::literal(in_1601).less(Sexagesimal::literal(at_creation)).and(Sexagesimal::whole(360 * turns));
    MeanMotion::new(id, id, EPOCH, parameter(in_1601, from), (arc.spread_over(DAYS_SINCE_CREATION), from))
}

/// The Moon's node stood at 89;57 and at 281;47,5. It goes backwards, so the table has what it lacks of a circle.
pub const REGRESS: MeanMotion =
    motion("node", "270;3", "78;12,55", 301, Conjectural).reversed().named("moon", "node").reversed();
/// The first star of Aries, with Tycho's place and his 51 seconds a year.
pub const FIRST_STAR: MeanMotion = MeanMotion::new(
    "first-star",
    "first-star",
    EPOCH,
    parameter("27;37", Conjectural),
    rate("0;0,51", "365;15", Conjectural),
)
.named(SPHERE, "precession");

pub const SUN: MeanMotion = motion("sun", "90", "290;55,23", 5592, Reported).named("sun", "longitude");
pub const SOLAR_APOGEE: MeanMotion = motion("sun-apogee", "0", "95;44,8", 0, Reported).named("sun", "apogee");
pub const MOON: MeanMotion = motion("moon", "82;57,2", "20;12,45", 74_763, Conjectural).named("moon", "longitude");
pub const LUNAR_APOGEE: MeanMotion =
    motion("moon-apogee", "180", "229;42,45", 632, Conjectural).named("moon", "apogee");

const OF_SUN_AND_MOON: &[&MeanMotion] = &[&SUN, &SOLAR_APOGEE, &FIRST_STAR, &MOON, &LUNAR_APOGEE, &REGRESS];

/// A planet's mean motions.
#[derive(Debug)]
pub struct OfPlanet {
    pub longitude: &'static MeanMotion,
    pub aphelion: &'static MeanMotion,
    pub node: &'static MeanMotion,
}

pub const PLANETS: EachPlanet<OfPlanet> = EachPlanet([
    OfPlanet {
        longitude: &motion("saturn", "185;29,57", "208;26,27", 190, Reported).named("saturn", "longitude"),
        aphelion: &motion("saturn-aphelion", "148;24,6", "265;57,36", 0, Reported).named("saturn", "aphelion"),
        node: &motion("saturn-node", "0", "110;59,59", 0, Reported).named("saturn", "node"),
    },
    OfPlanet {
        longitude: &motion("jupiter", "277;3,21", "160;44,15", 472, Reported).named("jupiter", "longitude"),
        aphelion: &motion("jupiter-aphelion", "113;34,18", "186;52,1", 0, Reported).named("jupiter", "aphelion"),
        node: &motion("jupiter-node", "90", "95;25,58", 0, Reported).named("jupiter", "node"),
    },
    OfPlanet {
        longitude: &motion("mars", "100;43,52", "307;14,59", 2973, Reported).named("mars", "longitude"),
        aphelion: &motion("mars-aphelion", "45", "148;59,54", 0, Reported).named("mars", "aphelion"),
        node: &motion("mars-node", "345", "46;44,32", 1, Reported).named("mars", "node"),
    },
    OfPlanet {
        longitude: &motion("venus", "90", "352;23,4", 9090, Reported).named("venus", "longitude"),
        aphelion: &motion("venus-aphelion", "180", "301;14,22", 0, Reported).named("venus", "aphelion"),
        node: &motion("venus-node", "0", "73;0,45", 0, Reported).named("venus", "node"),
    },
    OfPlanet {
        longitude: &motion("mercury", "0", "66;47,32", 23_220, Reported).named("mercury", "longitude"),
        aphelion: &motion("mercury-aphelion", "90", "252;49,47", 0, Reported).named("mercury", "aphelion"),
        node: &motion("mercury-node", "270", "42;25,22", 1, Reported).named("mercury", "node"),
    },
]);

fn periods() -> Vec<Period> {
    let years = (100..1000).step_by(100).chain((1000..=8000).step_by(1000));
    calendar_rows(years, 1..=60, &[Period::unseen_epoch("epoch of 1601", EPOCH)])
}

pub static OF_LUMINARIES: Canon = Canon::new(Layout {
    id: "rudolphine.mean-motions",
    title: "mean motions of the Sun and Moon",
    latin: "[Tabulae epocharum et motuum mediorum]",
    source: "model-recalled",
    note: "In Julian years, with days that begin at noon. The node goes backwards, and its column is taken from a circle.",
    rows: Rows::Timed { periods, motions: OF_SUN_AND_MOON, places: SECONDS },
    transcription: None,
});

const OF_ALL: &[&MeanMotion] = {
    let [saturn, jupiter, mars, venus, mercury] = PLANETS.all();
    &[
        saturn.longitude,
        saturn.aphelion,
        saturn.node,
        jupiter.longitude,
        jupiter.aphelion,
        jupiter.node,
        mars.longitude,
        mars.aphelion,
        mars.node,
        venus.longitude,
        venus.aphelion,
        venus.node,
        mercury.longitude,
        mercury.aphelion,
        mercury.node,
    ]
};

pub static OF_PLANETS: Canon = Canon::new(Layout {
    id: "rudolphine.planet-motions",
    title: "mean motions of the planets",
    note: "In Julian years, with days that begin at noon.",
    rows: Rows::Timed { periods, motions: OF_ALL, places: SECONDS },
    ..OF_LUMINARIES.layout
});

/// The rows for a moment of equal time at Uraniborg.
pub fn rows<R: Recorder>(logista: &Logista<R>, canon: &'static Canon, moment: Traced<Moment>) -> Motions {
    logista.motions(canon, moment, false)
}
