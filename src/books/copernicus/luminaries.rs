//! Books III and IV: the equinoxes, the Sun and the Moon.

use super::motions::OF_LUMINARIES;
use crate::{
    books::common::{
        copernican::{
            circles::{MovingEccentric, TwoEpicycles},
            latitude::LunarLatitude,
            moon::LunarTheory,
            precession::{Equinoxes, RANGE_OF_OBLIQUITY, greatest_equation},
            sun::SolarTheory,
        },
        elements,
        proportion::Proportion,
    },
    sexagesimal::{Angle, MINUTES, Unit, asin, cos, sin},
    table::{Canon, Column, Constant, Element, Fold, Layout, Provenance::Reported, Rows, Scale},
};

pub const GREATEST_EQUATION: Element = greatest_equation("1;10").attested(Reported);
pub const INCLINATION: Element = elements::lunar_inclination("5").attested(Reported);
const ECCENTRIC: MovingEccentric = MovingEccentric { least: 0.0321, circlet: 0.0048 };
const EPICYCLES: TwoEpicycles = TwoEpicycles { first: 0.1097, second: 0.0237 };

/// A row for every third degree.
pub const fn by_threes(columns: &'static [Column], constant: Constant) -> Rows {
    let scale = Scale::new("argument", Unit::Arc, 0, 180, 3);
    Rows::Scaled { scale, fold: Fold::Mirror(Angle::CIRCLE), across: None, columns, constant }
}

pub static OF_EQUINOXES: Canon = Canon::new(Layout {
    id: "copernicus.precession",
    title: "prosthaphaereses of the equinoxes",
    latin: "[Tabula prosthaphaereseon aequinoctialis et obliquitatis]",
    source: "book III",
    note: "The equinox is entered with the doubled anomaly, and the obliquity, which is counted from 23;40, with the simple.",
    rows: by_threes(
        &[
            Column::odd("equinox", "equinox", MINUTES, |at| -at.constant * sin(at.argument)),
            Column::even("obliquity", "obliquity", Unit::Equation, MINUTES, |at| {
                at.of(RANGE_OF_OBLIQUITY) / 2.0 * cos(at.argument)
            }),
        ],
        Constant::of("greatest equation", GREATEST_EQUATION),
    ),
    transcription: None,
});

pub static OF_SUN: Canon = Canon::new(Layout {
    id: "copernicus.sun",
    title: "prosthaphaereses of the Sun",
    latin: "[Tabula prosthaphaereseon Solis]",
    source: "book III",
    note: "The first two columns are entered with the simple anomaly, the last two with the coequated annual anomaly.",
    rows: by_threes(
        &[
            Column::odd("centre", "centre", MINUTES, |at| ECCENTRIC.on(at).centre(at.argument).arg()),
            Column::even("minutes", "minutes", Unit::Ratio, MINUTES, |at| ECCENTRIC.on(at).minutes(at.argument)),
            Column::odd("orb", "orb", MINUTES, |at| ECCENTRIC.on(at).equation(at.argument)),
            Column::odd("excess", "excess", MINUTES, |at| ECCENTRIC.on(at).excess(at.argument)),
        ],
        Constant::of("least eccentricity", ECCENTRIC.main().attested(Reported))
            .with_others(&[("circlet", ECCENTRIC.circlet)]),
    ),
    transcription: None,
})
.of(&crate::subject::SUN);

pub static OF_MOON: Canon = Canon::new(Layout {
    id: "copernicus.moon",
    title: "prosthaphaereses of the Moon",
    latin: "[Tabula prosthaphaereseon lunarium]",
    source: "book IV",
    note: "The first two columns are entered with the doubled elongation, the next two with the coequated anomaly, and the \
           latitude with the distance from the northern limit.",
    rows: by_threes(
        &[
            Column::odd("second-epicycle", "2nd epicycle", MINUTES, |at| EPICYCLES.on(at).radius(at.argument).arg()),
            Column::even("minutes", "minutes", Unit::Ratio, MINUTES, |at| EPICYCLES.on(at).minutes(at.argument)),
            Column::odd("first-epicycle", "1st epicycle", MINUTES, |at| EPICYCLES.on(at).equation(at.argument)),
            Column::odd("excess", "excess", MINUTES, |at| EPICYCLES.on(at).excess(at.argument)),
            Column::even("latitude", "latitude", Unit::Equation, MINUTES, |at| {
                asin(sin(at.of(INCLINATION) * at.factors[1]) * cos(at.argument))
            }),
        ],
        Constant::of("first epicycle", EPICYCLES.main().attested(Reported))
            .with_others(&[("second epicycle", EPICYCLES.second), ("greatest latitude", INCLINATION.value)]),
    ),
    transcription: None,
});

pub static EQUINOXES: Equinoxes = Equinoxes {
    mean: OF_LUMINARIES.entry("precession"),
    anomaly: OF_LUMINARIES.entry("simple-anomaly"),
    equation: OF_EQUINOXES.entry("equinox"),
    obliquity: OF_EQUINOXES.entry("obliquity"),
};

pub static SUN: SolarTheory = SolarTheory {
    circles: ECCENTRIC,
    equinoxes: &EQUINOXES,
    mean: OF_LUMINARIES.entry("simple-sun"),
    anomaly: OF_LUMINARIES.entry("annual-anomaly"),
    centre: OF_SUN.entry("centre"),
    orb: Proportion::of(&OF_SUN, ["minutes", "orb", "excess"]),
};

pub static MOON: LunarTheory = LunarTheory {
    circles: EPICYCLES,
    elongation: OF_LUMINARIES.entry("elongation"),
    anomaly: OF_LUMINARIES.entry("lunar-anomaly"),
    second: OF_MOON.entry("second-epicycle"),
    first: Proportion::of(&OF_MOON, ["minutes", "first-epicycle", "excess"]),
};

pub static LATITUDE: LunarLatitude =
    LunarLatitude { motion: OF_LUMINARIES.entry("latitude"), latitude: OF_MOON.entry("latitude") };
