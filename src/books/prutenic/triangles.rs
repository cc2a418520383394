//! Precept 54: the new Moon's parallax from the Sun, parted into longitude and latitude by tabulated triangles.

use super::distances::{MOON_DISTANCE, SUN_DISTANCE, lunar_distance, of_new_moon};
use crate::{
    sexagesimal::{
        Angle, Hours, MINUTES, Point, Ratio, SECONDS, Unit,
        kind::{Degree, Whole},
    },
    sphere::{Zenith, parallax},
    table::{At, Canon, Column, Constant, Entry, Fold, Layout, Provenance::Recomputed, Rows, Scale},
    worksheet::{Floats, Logista, Recorder, Section, Traced, terms},
};

const POLES: [i64; 14] = [16, 24, 31, 36, 41, 45, 49, 52, 54, 57, 60, 63, 66, 70];
const OBLIQUITY: Constant = Constant::of("obliquity", super::precession::MEAN_OBLIQUITY);

/// The Sun's distance from the zenith, and the sides in longitude and latitude for a parallax of 1.
fn triangle(hour: f64, sun: f64, obliquity: f64, pole: f64) -> [f64; 3] {
    let zenith = Zenith::at(hour, sun, obliquity, pole).seen_from(sun, 0.0);
    let away = -1.0 / Point::new(zenith.east, zenith.north).length().max(f64::EPSILON);
    [90.0 - zenith.altitude(), away * zenith.east, away * zenith.north]
}

fn tabulated<const POLE: i64, const PART: usize>(at: At) -> f64 {
    triangle(at.argument, at.across, at.constant, POLE as f64)[PART]
}

macro_rules! canons {
    ($($pole:literal)*) => {[$(Canon::new(Layout {
        id: concat!("prutenic.triangles-", $pole),
        title: concat!("triangles of parallax, pole ", $pole),
        latin: "Canon trianguli orthogonii parallaxeon",
        source: "precept 54",
        note: "The hour from midnight is in the margin, the beginning of the Sun's sign at the head. The sides are positive \
               to the east and north. The hours of night are added.",
        rows: Rows::Scaled {
            scale: Scale::new("hour", Unit::Hours, 0, 24, 1),
            fold: Fold::None,
            across: Some(Scale::new("Sun", Unit::Arc, 0, 360, 30)),
            columns: &[
                Column::even("zenith", "zenith", Unit::Angle, MINUTES, tabulated::<$pole, 0>),
                Column::even("longitude", "long.", Unit::Ratio, SECONDS, tabulated::<$pole, 1>),
                Column::even("latitude", "lat.", Unit::Ratio, SECONDS, tabulated::<$pole, 2>),
            ],
            constant: OBLIQUITY,
        },
        transcription: None,
    })),*]};
}

pub static TRIANGLES: [Canon; 14] = canons!(16 24 31 36 41 45 49 52 54 57 60 63 66 70);

pub static IN_ALTITUDE: Canon = Canon::new(Layout {
    id: "prutenic.parallax-new-moon",
    title: "parallax of the new Moon from the Sun",
    latin: "Canon parallaxeon Solis et Lunae novae in circulo altitudinis",
    source: "precept 54",
    note: "The distance from the zenith is in the margin, the coequated anomaly at the head. The Sun's parallax, which the \
           book gives apart, is already taken off. Between apogee and perigee the cells go by proportional minutes, \
           as in precept 32: his examples need that, and it makes them up to 26 seconds greater than the true parallax. \
           Carried on below the horizon.",
    rows: Rows::Scaled {
        scale: Scale::new("zenith", Unit::Angle, 0, 180, 1),
        fold: Fold::None,
        across: Some(Scale::new("anomaly", Unit::Arc, 0, 180, 10)),
        columns: &[Column::even("parallax", "parallax", Unit::Angle, SECONDS, |at| {
            of_new_moon(at) - parallax(at.argument, at.of(SUN_DISTANCE))
        })],
        constant: super::distances::OF_MOON,
    },
    transcription: None,
});

static ALTITUDE_COLUMN: Entry<Degree> = IN_ALTITUDE.entry("parallax");

terms! { "precept 54";
    ZENITH: Angle, "zenith-distance", "Sun from the zenith", "distantia a vertice";
    LONGITUDE_SIDE: Ratio, "longitude-side", "Side of longitude", "latus longitudinis";
    LATITUDE_SIDE: Ratio, "latitude-side", "Side of latitude", "latus latitudinis";
    IN_HEIGHT: Angle, "altitude-parallax", "Parallax in altitude", "excessus Lunae ad Solem";
    LONGITUDE_PART: Equation, "longitude-part", "Its part in longitude", "pars congruens";
    LATITUDE_PART: Equation, "latitude-part", "Its part in latitude", "pars congruens";
    IN_LONGITUDE: Equation, "parallax-longitude", "Parallax in longitude", "parallaxis longitudinis";
    IN_LATITUDE: Equation, "parallax-latitude", "Parallax in latitude", "parallaxis latitudinis";
}

/// The parts of a worksheet for one parallax: each end of the sign at the lower pole, the same at the higher, and the whole.
pub type Sections = [Section; 5];

macro_rules! sections {
    ($prefix:literal, $when:literal) => {
        [
            Section::prefixed(concat!($prefix, ".sign-begins"), concat!("Triangle ", $when)),
            Section::prefixed(concat!($prefix, ".sign-ends"), "The same for the next sign"),
            Section::prefixed(concat!($prefix, ".next-pole.sign-begins"), "The same at the next pole"),
            Section::prefixed(concat!($prefix, ".next-pole.sign-ends"), "And there for the next sign"),
            Section::prefixed($prefix, concat!("Parallax ", $when)),
        ]
    };
}
pub(super) use sections;

/// The four things that precept 54 needs, less the hour.
#[derive(Clone, Copy, Debug)]
pub struct Data {
    pub sun: Traced<Angle>,
    /// The Moon's, coequated.
    pub anomaly: Traced<Angle>,
    pub pole: Traced<Angle>,
    /// Only a triangle that is solved, and not looked up, uses it.
    pub obliquity: Traced<Angle>,
}

impl Data {
    fn part<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        zenith: Traced<Angle>,
        sides: [Traced<Ratio>; 2],
    ) -> [Traced<Angle>; 2] {
        let entry = (zenith, self.anomaly.centred().abs());
        let whole = if logista.is_geometric() {
            let whole = entry.floats().resting_on(MOON_DISTANCE.provenance).then(|(zenith, anomaly)| {
                logista.consult(|reader| {
                    let moon = reader.of(MOON_DISTANCE) * lunar_distance(anomaly, reader);
                    parallax(zenith, moon) - parallax(zenith, reader.of(SUN_DISTANCE))
                })
            });
            logista.take(IN_HEIGHT, whole.map(Angle::from_f64), Recomputed)
        } else {
            logista.enter_twice(IN_HEIGHT, &ALTITUDE_COLUMN, entry)
        };
        [logista.note_rounded(LONGITUDE_PART, whole * sides[0]), logista.note_rounded(LATITUDE_PART, whole * sides[1])]
    }

    /// At both ends of the Sun's sign in one canon, and so by proportion at the Sun.
    fn by_canon<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        canon: &'static Canon,
        hour: Traced<Hours>,
        sections: &'static [Section],
    ) -> [Traced<Angle>; 2] {
        let (sign, within) = (Angle::whole(30), self.sun.modulo(Angle::whole(30)));
        let [begins, ends] = [0, 1].map(|end| {
            logista.begin(&sections[end]);
            // The pole has chosen the canon.
            let entry = (hour.decided_by(&self.pole.origin()), self.sun - within + sign * end as i64);
            let zenith = logista.enter_twice(ZENITH, &canon.entry::<Degree>("zenith"), entry);
            let longitude = logista.enter_twice(LONGITUDE_SIDE, &canon.entry::<Whole>("longitude"), entry);
            let latitude = logista.enter_twice(LATITUDE_SIDE, &canon.entry::<Whole>("latitude"), entry);
            self.part(logista, zenith, [longitude, latitude])
        });
        [0, 1].map(|part| begins[part] + (ends[part] - begins[part]).share(within, sign))
    }

    fn solved<R: Recorder>(&self, logista: &mut Logista<R>, hour: Traced<Hours>) -> [Traced<Angle>; 2] {
        let triangle = (hour, self.sun, self.obliquity, self.pole)
            .floats()
            .map(|(hour, sun, obliquity, pole)| triangle(hour, sun, obliquity, pole));
        let [zenith, longitude, latitude] = [0, 1, 2].map(|part| triangle.map(|parts| parts[part]));
        let zenith = logista.take(ZENITH, logista.round(zenith.map(Angle::from_f64), SECONDS), Recomputed);
        if !logista.is_geometric() {
            logista.warn("The pole is beyond the book's tables, which run from 16 to 70 north: the triangles are recomputed for it.");
        }
        let sides = [(LONGITUDE_SIDE, longitude), (LATITUDE_SIDE, latitude)]
            .map(|(term, side)| logista.note_rounded(term, side.map(Ratio::from_f64)));
        self.part(logista, zenith, sides)
    }

    /// What is added to the Moon's longitude and latitude, from the Sun, at `hour` of apparent time.
    pub fn parallax<R: Recorder>(
        &self,
        logista: &mut Logista<R>,
        hour: Traced<Hours>,
        sections: &'static Sections,
    ) -> [Traced<Angle>; 2] {
        let lower =
            POLES.iter().rposition(|&pole| self.pole >= Angle::whole(pole)).filter(|_| self.pole <= Angle::whole(70));
        let (parts, remark) = match lower {
            Some(lower) if !logista.is_geometric() => {
                let at_lower = self.by_canon(logista, &TRIANGLES[lower], hour, &sections[..2]);
                let beyond = self.pole - Angle::whole(POLES[lower]);
                if beyond == Angle::ZERO {
                    (at_lower, "By proportion between the two signs.")
                } else {
                    let at_higher = self.by_canon(logista, &TRIANGLES[lower + 1], hour, &sections[2..4]);
                    let apart = Angle::whole(POLES[lower + 1] - POLES[lower]);
                    let parts =
                        [0, 1].map(|part| at_lower[part] + (at_higher[part] - at_lower[part]).share(beyond, apart));
                    (parts, "By proportion between the two signs, and then between the two poles.")
                }
            }
            _ => {
                logista.begin(&sections[0]);
                (self.solved(logista, hour), "")
            }
        };
        logista.begin(&sections[4]);
        let longitude = logista.note_rounded(IN_LONGITUDE, parts[0]);
        logista.remark(remark);
        [longitude, logista.note_rounded(IN_LATITUDE, parts[1])]
    }
}
