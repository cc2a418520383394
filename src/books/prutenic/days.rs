//! Precept 1: right ascension, and the equation of days in three ways.

use super::{
    motions::{self, column},
    precession,
    sun::{self, Sun},
    ways::DaysWay,
};
use crate::{
    sexagesimal::{
        Angle, Hours, SECONDS, Unit, asin, cos,
        kind::{Degree, Hour},
        sin,
    },
    sphere::right_ascension,
    table::{
        At, Canon, Column, Constant, Entry, Fold, Layout,
        Provenance::{Derived, Printed},
        Rows, Scale,
    },
    time::{Date, Moment},
    worksheet::{Logista, Motions, Recorder, Traced, terms},
};

/// The composite Sun, and the true Sun's right ascension, at the epoch of Christ.
pub const SUN_AT_EPOCH: Angle = Angle::literal("278;2,16");
pub const ASCENSION_AT_EPOCH: Angle = Angle::literal("279;55,33");
/// How much later the epochs of the third way are. The text says 8m 9s, but the motions that it adds are those of 8m 8s.
const LATER_EPOCHS: Hours = Hours::literal("0;8,8");

const LONGITUDES: Scale = Scale::new("true Sun", Unit::Arc, 0, 360, 1);

pub static ASCENSIONS: Canon = Canon::new(Layout {
    id: "prutenic.right-ascensions",
    title: "right ascensions",
    latin: "Canon ascensionum rectarum",
    source: "precept 1",
    note: "For the least obliquity, 23;28, with the difference for the greatest, 23;52. A note under the canon, \
        perhaps a reader's, says to take a proportional part of the difference for an obliquity between.",
    rows: Rows::Scaled {
        scale: LONGITUDES.named("longitude"),
        fold: Fold::Circle,
        across: None,
        columns: &[
            Column::even("ascension", "ascension", Unit::Angle, SECONDS, |at| {
                right_ascension(at.argument, at.constant)
            }),
            Column::even("difference", "difference", Unit::Equation, SECONDS, |at| {
                right_ascension(at.argument, at.constant + at.of(precession::RANGE_OF_OBLIQUITY))
                    - right_ascension(at.argument, at.constant)
            }),
        ],
        constant: Constant::new("least obliquity", Angle::literal("23;28").to_f64(), Printed)
            .by(|reader| precession::least_obliquity(reader).to_f64()),
    },
    transcription: Some(include_str!("data/right-ascensions.tsv")),
});

/// The first way, in hours, for a true Sun in 1586: the year for which both canons were made.
fn equation_in_1586(At { argument: longitude, constant: least_eccentricity, reader, .. }: At) -> f64 {
    let then = Moment::midnight(Date::julian(1586, 1, 1).day());
    let anomaly = reader.of(&motions::SIMPLE_ANOMALY).at(then).to_f64();
    let (equinox, centre) = (
        precession::THEORY.equation.model(2.0 * anomaly, 0.0, reader),
        reader.of(sun::CIRCLES).with_least(least_eccentricity).centre(anomaly),
    );
    let apogee = (reader.of(&motions::SOLAR_APOGEE).at(then) + reader.of(&motions::PRECESSION).at(then)).to_f64()
        + equinox
        - centre.arg();
    let composite = longitude + asin(centre.length() * sin(longitude - apogee)) - equinox;
    let range = reader.of(precession::RANGE_OF_OBLIQUITY);
    let obliquity = precession::least_obliquity(reader).to_f64() + range / 2.0 * (1.0 + cos(anomaly));
    (right_ascension(longitude, obliquity) - composite - (ASCENSION_AT_EPOCH - SUN_AT_EPOCH).to_f64()) / 15.0
}

const fn days_rows(column: &'static [Column]) -> Rows {
    Rows::Scaled {
        scale: LONGITUDES,
        fold: Fold::Circle,
        across: None,
        columns: column,
        constant: sun::LEAST_ECCENTRICITY,
    }
}

pub static FIRST_CANON: Canon = Canon::new(Layout {
    id: "prutenic.equation-of-days-first",
    title: "first canon of the equation of days",
    latin: "Canon prior aequationis dierum naturalium",
    source: "precept 1",
    note: "Made for 1586, and good from about 1530 to 1640. The sign turns apparent time into equal.",
    rows: days_rows(&[Column::even("equation", "equation", Unit::HoursAdded, SECONDS, equation_in_1586)]),
    transcription: Some(include_str!("data/equation-of-days-first.tsv")),
});

pub static SECOND_CANON: Canon = Canon::new(Layout {
    id: "prutenic.equation-of-days-second",
    title: "second canon of the equation of days",
    latin: "Posterior canon aequationis dierum naturalium",
    source: "precept 1",
    note: "After Regiomontanus: always subtracted, and to be used with later epochs. Made for 1586.",
    rows: days_rows(&[Column::even("equation", "equation", Unit::HoursAdded, SECONDS, |at| {
        equation_in_1586(at) - LATER_EPOCHS.to_f64()
    })]),
    transcription: Some(include_str!("data/equation-of-days-second.tsv")),
});

static ASCENSION_COLUMN: Entry<Degree> = ASCENSIONS.entry("ascension");
static DIFFERENCE_COLUMN: Entry<Degree> = ASCENSIONS.entry("difference");
static FIRST_CANON_COLUMN: Entry<Hour> = FIRST_CANON.entry("equation");
static SECOND_CANON_COLUMN: Entry<Hour> = SECOND_CANON.entry("equation");

terms! { "precept 1";
    LEAST_ASCENSION: Arc, "days.tabular-ascension", "Ascension at 23;28", "ascensio recta";
    COMPOSITE: Longitude, "days.composite-sun", "Composite mean Sun", "motus compositus";
    ASCENSIONS_SINCE: Arc, "days.ascension-since-epoch", "Ascension since epoch", "differentia ascensionum";
    MOTION_SINCE: Arc, "days.motion-since-epoch", "Motion since epoch", "differentia motuum";
    FIRST_WAY: HoursAdded, "days.first-way", "By the first way", "primus modus" => Way;
    SECOND_WAY: HoursAdded, "days.second-way", "By the second way", "secundus modus" => Way;
    THIRD_WAY: HoursAdded, "days.third-way", "By the third way", "tertius modus" => Way;
    EPOCHS: HoursAdded, "days.later-epochs", "Its later epochs", "correcta epoche";
    EQUATION: HoursAdded, "days.equation", "Equation of days", "aequatio dierum" => EquationOfDays;
}
// No precept teaches these. The note stands under the first page of the canon of ascensions.
terms! { "canon's note";
    DIFFERENCE: Equation, "days.ascension-difference", "Difference for 23;52", "differentia";
    ASCENSION: Arc, "days.right-ascension", "Right ascension", "ascensio recta veri loci";
}

fn ascension<R: Recorder>(logista: &mut Logista<R>, sun: &Sun) -> Traced<Angle> {
    let minutes = precession::minutes_of_obliquity(logista, sun.precession.anomaly);
    if logista.is_geometric() {
        let range: Traced<Angle> = logista.figure(precession::RANGE_OF_OBLIQUITY);
        let obliquity = logista.consult(precession::least_obliquity) + range * minutes;
        return logista.solve(ASCENSION, "arctan(tan A × cos B)", (sun.longitude, obliquity), |(sun, tilt)| {
            right_ascension(sun, tilt)
        });
    }
    let least = logista.enter(LEAST_ASCENSION, &ASCENSION_COLUMN, sun.longitude);
    let difference = logista.enter(DIFFERENCE, &DIFFERENCE_COLUMN, sun.longitude);
    let ascension = logista.note_rounded(ASCENSION, least + difference * minutes);
    logista.remark("A note under the canon asks for this correction. Precept 1 does not, and its example omits it.");
    ascension
}

fn first_way<R: Recorder>(logista: &mut Logista<R>, rows: &Motions, sun: &Sun) -> Traced<Hours> {
    let ascension = ascension(logista, sun);
    let composite = logista.collect(COMPOSITE, rows, &column::COMPOSITE_SUN);
    let ascended = logista.note(ASCENSIONS_SINCE, ascension - ASCENSION_AT_EPOCH);
    let moved = logista.note(MOTION_SINCE, composite - SUN_AT_EPOCH);
    logista.note_rounded(FIRST_WAY, (ascended - moved).centred().in_time())
}

fn by_canon<R: Recorder>(logista: &mut Logista<R>, way: DaysWay, sun: &Sun) -> Traced<Hours> {
    let (term, canon) =
        if way == DaysWay::Second { (SECOND_WAY, &FIRST_CANON_COLUMN) } else { (THIRD_WAY, &SECOND_CANON_COLUMN) };
    let equation = logista.enter(term, canon, sun.longitude);
    logista.remark("The canon is made for 1586, and serves from about 1530 to 1640.");
    equation
}

/// What is added to apparent time to make it equal.
pub fn equation<R: Recorder>(logista: &mut Logista<R>, way: DaysWay, rows: &Motions, sun: &Sun) -> Traced<Hours> {
    let equation = match way {
        DaysWay::First => first_way(logista, rows, sun),
        DaysWay::Second => by_canon(logista, way, sun),
        DaysWay::Third => {
            let equation = by_canon(logista, way, sun);
            let later = logista.take(EPOCHS, LATER_EPOCHS, Derived);
            logista.remark("The book adds this much motion to every epoch; adding the time comes to the same.");
            equation + later
        }
    };
    logista.note(EQUATION, equation)
}

/// All three ways, side by side.
pub fn compare_ways<R: Recorder>(logista: &mut Logista<R>, rows: &Motions, sun: &Sun) {
    first_way(logista, rows, sun);
    by_canon(logista, DaysWay::Second, sun);
    by_canon(logista, DaysWay::Third, sun);
}
