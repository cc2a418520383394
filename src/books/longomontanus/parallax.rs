//! Chapter 8: the distances and parallaxes of the Sun and Moon.

use super::{
    inequality::Inequality,
    latitude::MINUTES_COLUMN,
    lunar_circles::{ORB, RADII},
    sun,
};
use crate::{
    books::common::elements,
    sexagesimal::{
        Angle, MINUTES, Ratio, SECONDS, Unit,
        kind::{Degree, Whole},
        sin,
    },
    sphere::parallax,
    table::{Canon, Column, Constant, Element, Entry, Fold, Layout, Provenance::Printed, Rows, Scale},
    worksheet::{Logista, Recorder, Section, Traced, attested, terms},
};

/// How far off a theory puts the Moon, in Earth radii, and what the Sun's distance makes of its parallax.
#[derive(Debug)]
pub struct Distances {
    pub mean: Element,
    /// At new or full Moon.
    pub apogee: Traced<Ratio>,
    pub perigee: Traced<Ratio>,
    /// How far the quarters pass those.
    pub at_quarters: Traced<Ratio>,
    pub solar_parallax: Entry<Degree>,
    /// Where the Moon's are from, if not from the book.
    pub remark: &'static str,
}

impl Distances {
    /// The apogee, the perigee and what the quarters add. They follow a change in the mean distance or the circles.
    fn limits<R: Recorder>(&self, logista: &Logista<R>) -> [Traced<Ratio>; 3] {
        let own = logista.consult(|reader| {
            let [epicycle, circlet] = reader.of(RADII).in_orbs();
            [1.0 + epicycle / 2.0, 1.0 - epicycle / 2.0, 2.0 * circlet].map(|part| part * reader.of(self.mean))
        });
        match own.is_from_file() {
            true => [0, 1, 2].map(|at| own.map(|own| Ratio::from_f64(own[at]).round(MINUTES))),
            false => [self.apogee, self.perigee, self.at_quarters],
        }
    }
}

pub static DISTANCES: Distances = Distances {
    mean: elements::lunar_distance(56.0).attested(Printed),
    apogee: attested(Ratio::literal("57;38"), Printed),
    perigee: attested(Ratio::literal("54;23"), Printed),
    at_quarters: attested(Ratio::literal("2;26"), Printed),
    solar_parallax: OF_SUN.entry("sun"),
    remark: "",
};

pub const ALTITUDES: Scale = Scale::new("altitude", Unit::Angle, 0, 90, 1);
pub const SOLAR_PARALLAXES: Column =
    Column::even("sun", "Sun", Unit::Angle, SECONDS, |at| parallax(90.0 - at.argument, at.constant));

pub static OF_MOON: Canon = Canon::new(Layout {
    id: "longomontanus.parallax-moon",
    title: "parallaxes of the Moon",
    latin: "Tabula parallaxium Solis et Lunae in circulo altitudinis",
    source: "chapter 8",
    note: "The true altitude is in the margin, the distance in Earth radii at the head. The text breaks off after 60.",
    rows: Rows::Scaled {
        scale: ALTITUDES,
        fold: Fold::None,
        across: Some(Scale::new("distance", Unit::EarthRadii, 52, 60, 1)),
        columns: &[Column::even("parallax", "parallax", Unit::Angle, SECONDS, |at| {
            parallax(90.0 - at.argument, at.across / at.constant)
        })],
        constant: Constant::new("radius of the Earth", 1.0, Printed),
    },
    transcription: Some(include_str!("data/parallax-moon.tsv")),
});

pub static OF_SUN: Canon = Canon::new(Layout {
    id: "longomontanus.parallax-sun",
    title: "parallaxes of the Sun",
    latin: "Parallaxis Solis media. Scrupula longitudinis et latitudinis",
    source: "chapter 8",
    note: "The first and last columns of the table of parallaxes. The minutes are sines, for parting a parallax.",
    rows: Rows::Scaled {
        scale: ALTITUDES,
        fold: Fold::None,
        across: None,
        columns: &[SOLAR_PARALLAXES, Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| sin(at.argument))],
        constant: Constant::of("distance of the Sun", sun::DISTANCE),
    },
    transcription: Some(include_str!("data/parallax-sun.tsv")),
});

static MOON_COLUMN: Entry<Degree> = OF_MOON.entry("parallax");

// The whole school is worked by these rules, so the book is named.
terms! { "Danica, ch. 8";
    BY_PHASE: Ratio, "distance.phase-minutes", "Minutes by the phase", "scrupula proportionalia";
    GREATEST: EarthRadii, "distance.greatest", "Greatest distance then", "distantia maxima";
    LEAST: EarthRadii, "distance.least", "Least distance then", "minima distantia coaequata";
    HALF: Arc, "distance.half-anomaly", "Half anomaly from perigee", "dimidium";
    BY_ANOMALY: Ratio, "distance.anomaly-minutes", "Minutes by it", "scrupula proportionalia";
    DISTANCE: EarthRadii, "parallax.distance", "Distance, Earth radii", "distantia Lunae a terra";
    ALTITUDE: Angle, "parallax.altitude", "True altitude", "altitudo vera";
    OF_THE_SUN: Angle, "parallax.sun", "Sun's, at that altitude", "parallaxis Solis";
    PARALLAX: Angle, "parallax.moon", "Moon's parallax", "parallaxis Lunae";
}

/// The Moon's distance in Earth radii. The minutes of the table of nodes serve twice.
pub fn distance<R: Recorder>(logista: &mut Logista<R>, limits: &Distances, moon: &Inequality) -> Traced<Ratio> {
    logista.begin(const { &Section::titled("Distance of the Moon") });
    let [anomaly, coequated] = moon.anomalies;
    let distance = if logista.is_geometric() {
        logista.solve_on(
            DISTANCE,
            "the distance on the circles, for mean distance A, anomaly B and elongation C",
            (RADII, (logista.attested::<Whole>(limits.mean), anomaly, moon.distance)),
            |radii, (mean, anomaly, from_sun)| mean * radii.moon(anomaly, 2.0 * from_sun).length() / ORB,
        )
    } else {
        let [apogee, perigee, at_quarters] = limits.limits(logista);
        let by_phase = logista.enter(BY_PHASE, &MINUTES_COLUMN, moon.distance);
        let greatest = logista.note_rounded(GREATEST, apogee + at_quarters * by_phase);
        let least = logista.note_rounded(LEAST, perigee - at_quarters * by_phase);
        let half = logista.note_rounded(HALF, (coequated - Angle::SEMICIRCLE).abs() / 2);
        let by_anomaly = logista.enter(BY_ANOMALY, &MINUTES_COLUMN, half);
        logista.note_rounded(DISTANCE, least + (greatest - least) * by_anomaly)
    };
    logista.remark_on_book(limits.remark);
    distance
}

/// The Moon's parallax, so far from the zenith and so many Earth radii away.
pub fn in_altitude<R: Recorder>(
    logista: &mut Logista<R>,
    limits: &Distances,
    zenith: Traced<Angle>,
    distance: Traced<Ratio>,
) -> Traced<Angle> {
    let altitude = logista.note(ALTITUDE, Angle::QUADRANT - zenith);
    logista.enter(OF_THE_SUN, &limits.solar_parallax, altitude);
    logista.enter_twice(PARALLAX, &MOON_COLUMN, (altitude, distance))
}
