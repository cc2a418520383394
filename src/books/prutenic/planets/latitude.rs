//! Precepts 71 and 72: the planets' latitudes. Both tables are conjectural.

use std::sync::LazyLock;

use super::{
    cells::{Cells, between_rows},
    elements::PLANETS,
    longitude::Place,
};
use crate::{
    sexagesimal::{Angle, MINUTES, Ratio, SECONDS, Unit, kind::Whole},
    table::{At, Canon, Column, Constant, Entry, Fold, Layout, Provenance::Conjectural, Rows, Scale},
    worksheet::{Logista, Recorder, Section, Term, Traced, terms},
};

/// An argument as a table of half the circle takes it.
fn folded(argument: f64) -> f64 {
    180.0 - (argument.rem_euclid(360.0) - 180.0).abs()
}

fn recalled<const COLUMN: usize>(at: At) -> f64 {
    static CELLS: LazyLock<Cells> = LazyLock::new(|| Cells::read(include_str!("../data/planet-latitudes.tsv")));
    at.constant * CELLS.at(COLUMN, folded(at.argument) / 3.0)
}

/// Ptolemy's sixtieths, which are nearly a cosine, for every sixth degree.
fn sixtieths(at: At) -> f64 {
    const QUADRANT: [f64; 16] =
        [60.0, 59.6, 58.6, 57.0, 54.6, 52.0, 48.4, 44.4, 40.0, 35.2, 30.0, 24.4, 18.4, 12.4, 6.4, 0.0];
    let cell = |row: usize| if row <= 15 { QUADRANT[row] } else { -QUADRANT[30 - row] };
    at.constant * between_rows(31, folded(at.argument) / 6.0, cell) / 60.0
}

const RECALLED: Constant = Constant::new("scale", 1.0, Conjectural);

macro_rules! columns {
    ($($number:literal $id:literal)*) => { [$(Column::even($id, $id, Unit::Angle, MINUTES, recalled::<$number>)),*] };
}

pub static LATITUDES: Canon = Canon::new(Layout {
    id: "prutenic.planet-latitudes",
    title: "latitudes of the planets",
    latin: "Canones latitudinum",
    source: "precepts 71, 72",
    note: "Model-recalled, after Copernicus VI.8. Printed figures confirm about twenty cells.",
    rows: Rows::Scaled {
        scale: Scale::new("commutation", Unit::Arc, 0, 180, 3),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &columns!(0 "saturn-north" 1 "saturn-south" 2 "jupiter-north" 3 "jupiter-south" 4 "mars-north" 5 "mars-south"
            6 "venus-declination" 7 "venus-reflection" 8 "venus-deviation"
            9 "mercury-declination" 10 "mercury-reflection" 11 "mercury-deviation"),
        constant: RECALLED,
    },
    transcription: None,
});

pub static SIXTIETHS: Canon = Canon::new(Layout {
    id: "prutenic.planet-latitude-minutes",
    title: "proportional minutes of latitude",
    latin: "Canon scrupulorum proportionalium",
    source: "precepts 71, 72",
    note: "One table for all, entered with the distance from the northern limit. The book has one for each planet.",
    rows: Rows::Scaled {
        scale: Scale::new("from the limit", Unit::Arc, 0, 180, 6),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[Column::even("minutes", "minutes", Unit::Ratio, SECONDS, sixtieths)],
        constant: RECALLED,
    },
    transcription: None,
});

static MINUTES_COLUMN: Entry<Whole> = SIXTIETHS.entry("minutes");

terms! { "precept 71";
    LIMIT_MINUTES: Ratio, "latitude.minutes", "Proportional minutes", "scrupula proportionalia";
    GREATEST: Angle, "latitude.at-limit", "Latitude at the limit", "latitudo ipsa";
    UPPER: Equation, "planet.latitude", "Latitude", "latitudo quaesita";
}
terms! { "precept 72";
    DECLINATION_MINUTES: Ratio, "latitude.declination-minutes", "Minutes of declination", "scrupula declinationis";
    DECLINATION: Angle, "latitude.declination", "Declination", "declinatio";
    FIRST_PART: Equation, "latitude.declination-part", "Its part", "pars congruens";
    REFLECTION_MINUTES: Ratio, "latitude.reflection-minutes", "Minutes of reflection", "scrupula proportionalia";
    REFLECTION: Angle, "latitude.reflection", "Reflection", "reflexio";
    COEQUATED_REFLECTION: Angle, "latitude.coequated-reflection", "Changed by a tenth", "coaequata obliquatio";
    SECOND_PART: Equation, "latitude.reflection-part", "Its part", "pars congruens";
    DEVIATION_MINUTES: Ratio, "latitude.deviation-minutes", "Minutes of deviation", "scrupula proportionalia";
    DEVIATION: Angle, "latitude.deviation", "Deviation", "deviatio";
    THIRD_PART: Equation, "latitude.deviation-part", "Its part", "pars congruens";
    INNER: Equation, "planet.latitude", "Latitude", "latitudo quaesita";
}

fn cell<R: Recorder>(logista: &mut Logista<R>, term: &'static Term, column: &str, place: &Place) -> Traced<Angle> {
    logista.enter(term, &LATITUDES.entry(column), place.commutation)
}

fn of_upper<R: Recorder>(logista: &mut Logista<R>, place: &Place) -> Traced<Angle> {
    // How far the apogee is from the northern limit, and the columns for the north and the south.
    const LIMITS: [(i64, [&str; 2]); 3] = [
        (50, ["saturn-north", "saturn-south"]),
        (-20, ["jupiter-north", "jupiter-south"]),
        (0, ["mars-north", "mars-south"]),
    ];
    let (from_limit, columns) = LIMITS[place.planet];
    let minutes = logista.enter(LIMIT_MINUTES, &MINUTES_COLUMN, place.anomaly + Angle::whole(from_limit));
    let column = LATITUDES.entry(columns[usize::from(minutes.is_negative())]);
    let greatest: Traced<Angle> = logista.enter(GREATEST, &column, place.commutation.decided_by(&minutes.origin()));
    logista.take(UPPER, logista.round(greatest * minutes, SECONDS), Conjectural)
}

fn of_inner<R: Recorder>(logista: &mut Logista<R>, place: &Place) -> Traced<Angle> {
    let is_mercury = place.planet == 4;
    let [declination, reflection, deviation] = if is_mercury {
        ["mercury-declination", "mercury-reflection", "mercury-deviation"]
    } else {
        ["venus-declination", "venus-reflection", "venus-deviation"]
    };
    // Each of Mercury's three latitudes has the side contrary to Venus'.
    let near_apogee = |angle: Angle| angle.centred().abs() < Angle::QUADRANT;
    let minutes = logista.enter(DECLINATION_MINUTES, &MINUTES_COLUMN, place.anomaly + Angle::QUADRANT);
    let part = (cell(logista, DECLINATION, declination, place) * minutes)
        .negated_if(place.commutation.map(|arc| near_apogee(arc) != is_mercury));
    let first = logista.note_rounded(FIRST_PART, part);

    let minutes: Traced<Ratio> = logista.enter(REFLECTION_MINUTES, &MINUTES_COLUMN, place.anomaly);
    let mut reflection = cell(logista, REFLECTION, reflection, place);
    if is_mercury {
        let tenth = (reflection / 10).negated_if(place.anomaly.map(near_apogee));
        reflection = logista.note(COEQUATED_REFLECTION, reflection + tenth);
        logista.remark("A tenth is taken from Mercury's reflection about the apogee, and added about the perigee.");
    }
    let part = (reflection * minutes).negated_if(place.commutation.map(|arc| (arc > Angle::SEMICIRCLE) != is_mercury));
    let second = logista.note_rounded(SECOND_PART, part);

    let minutes = logista.note(DEVIATION_MINUTES, minutes * minutes);
    logista.remark("The square of the minutes of reflection, in place of his lost canon.");
    let part = (cell(logista, DEVIATION, deviation, place) * minutes).negated_if(is_mercury);
    let third = logista.note_rounded(THIRD_PART, part);
    logista.take(INNER, first + second + third, Conjectural)
}

pub fn at<R: Recorder>(logista: &mut Logista<R>, place: &Place) -> Traced<Angle> {
    logista.begin(const { &Section::titled("Latitude (conjectural tables)") });
    if PLANETS[place.planet].is_upper { of_upper(logista, place) } else { of_inner(logista, place) }
}
