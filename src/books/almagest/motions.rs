//! The mean motions, from noon of 1 Thoth in the first year of Nabonassar, at Alexandria.

use crate::{
    sexagesimal::THIRDS,
    system::EachPlanet,
    table::{Canon, Layout, MeanMotion, Period, Provenance::Printed, Rows, SPHERE, TimeUnit, parameter, rate},
    time::{Era, Moment},
    worksheet::{Logista, Motions, Recorder, Traced},
};

const EPOCH: Moment = Era::Nabonassar.epoch();

const fn motion(id: &'static str, radix: &str, daily: &str) -> MeanMotion {
    MeanMotion::new(id, id, EPOCH, parameter(radix, Printed), parameter(daily, Printed))
}

/// The stars, and the planets' apogees with them, gain a degree in a hundred years.
const fn with_the_stars(id: &'static str, radix: &str) -> MeanMotion {
    MeanMotion::new(id, id, EPOCH, parameter(radix, Printed), rate("1", "36500", Printed))
}

pub const SUN: MeanMotion = motion("sun", "330;45", "0;59,8,17,13,12,31").named("sun", "longitude");
pub const MOON: MeanMotion = motion("moon", "41;22", "13;10,34,58,33,30,30").named("moon", "longitude");
pub const LUNAR_ANOMALY: MeanMotion = motion("anomaly", "268;49", "13;3,53,56,17,51,59").named("moon", "anomaly");
/// From the northern limit.
pub const LATITUDE: MeanMotion = motion("latitude", "354;15", "13;13,45,39,48,56,37").named("moon", "latitude");
pub const ELONGATION: MeanMotion = MOON.less("elongation", &SUN);
pub const STARS: MeanMotion = with_the_stars("stars", "0").named(SPHERE, "precession");

const fn apogee(planet: &'static str, id: &'static str, radix: &str) -> MeanMotion {
    with_the_stars(id, radix).named(planet, "apogee").following(&STARS)
}

/// A planet's mean motions.
#[derive(Debug)]
pub struct OfPlanet {
    pub longitude: &'static MeanMotion,
    pub anomaly: &'static MeanMotion,
    pub apogee: &'static MeanMotion,
}

const SATURN: MeanMotion = motion("saturn-anomaly", "34;2", "0;57,7,43,41,43,40").named("saturn", "commutation");
const JUPITER: MeanMotion = motion("jupiter-anomaly", "146;4", "0;54,9,2,46,26,0").named("jupiter", "commutation");
const MARS: MeanMotion = motion("mars-anomaly", "327;13", "0;27,41,40,19,20,58").named("mars", "commutation");

pub const PLANETS: EachPlanet<OfPlanet> = EachPlanet([
    OfPlanet {
        longitude: &SUN.less("saturn", &SATURN),
        anomaly: &SATURN,
        apogee: &apogee("saturn", "saturn-apogee", "224;10"),
    },
    OfPlanet {
        longitude: &SUN.less("jupiter", &JUPITER),
        anomaly: &JUPITER,
        apogee: &apogee("jupiter", "jupiter-apogee", "152;9"),
    },
    OfPlanet { longitude: &SUN.less("mars", &MARS), anomaly: &MARS, apogee: &apogee("mars", "mars-apogee", "106;40") },
    OfPlanet {
        longitude: &SUN,
        anomaly: &motion("venus-anomaly", "71;7", "0;36,59,25,53,11,28").named("venus", "commutation"),
        apogee: &apogee("venus", "venus-apogee", "46;10"),
    },
    OfPlanet {
        longitude: &SUN,
        anomaly: &motion("mercury-anomaly", "21;55", "3;6,24,6,59,35,50").named("mercury", "commutation"),
        apogee: &apogee("mercury", "mercury-apogee", "181;10"),
    },
]);

const UNITS: [TimeUnit; 7] = [
    TimeUnit::EighteenEgyptianYears,
    TimeUnit::EgyptianYears,
    TimeUnit::EgyptianMonths,
    TimeUnit::Days,
    TimeUnit::Hours,
    TimeUnit::Minutes,
    TimeUnit::Seconds,
];

fn periods() -> Vec<Period> {
    let years = TimeUnit::EighteenEgyptianYears.rows((1..45).chain((45..=585).step_by(45)));
    let rows = years.chain(TimeUnit::EgyptianYears.rows(1..18)).chain(TimeUnit::EgyptianMonths.rows(1..=12));
    let rows = rows.chain(TimeUnit::Days.rows(1..=30)).chain(TimeUnit::Hours.rows(1..=24));
    rows.chain([Period::unseen_epoch("Nabonassar", EPOCH)]).collect()
}

pub static OF_LUMINARIES: Canon = Canon::new(Layout {
    id: "almagest.mean-motions",
    title: "mean motions of the Sun and Moon",
    latin: "[Κανόνες τῶν ὁμαλῶν κινήσεων]",
    source: "III.2, IV.4",
    note: "His rows stop at 810 years, and have six places. An hour's row serves for minutes and seconds, read lower.",
    rows: Rows::Timed {
        periods,
        motions: &[&SUN, &MOON, &LUNAR_ANOMALY, &LATITUDE, &ELONGATION, &STARS],
        places: THIRDS,
    },
    transcription: None,
});

const OF_ALL: &[&MeanMotion] = {
    let [saturn, jupiter, mars, venus, mercury] = PLANETS.all();
    &[
        saturn.longitude,
        saturn.anomaly,
        saturn.apogee,
        jupiter.longitude,
        jupiter.anomaly,
        jupiter.apogee,
        mars.longitude,
        mars.anomaly,
        mars.apogee,
        &SUN,
        venus.anomaly,
        venus.apogee,
        mercury.anomaly,
        mercury.apogee,
    ]
};

pub static OF_PLANETS: Canon = Canon::new(Layout {
    id: "almagest.planet-motions",
    title: "mean motions of the planets",
    source: "IX.4",
    note: "Venus and Mercury have the Sun's mean longitude. The columns of the apogees are ours: he adds a degree a century.",
    rows: Rows::Timed { periods, motions: OF_ALL, places: THIRDS },
    ..OF_LUMINARIES.layout
});

/// The rows for a moment at Alexandria: periods of 18 years, years, months, days and hours.
pub fn rows<R: Recorder>(logista: &Logista<R>, canon: &'static Canon, moment: Traced<Moment>) -> Motions {
    logista.motions_by(&UNITS, canon, moment)
}
