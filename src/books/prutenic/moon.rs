//! Precept 24: the Moon in longitude.

use super::motions::BY_YEARS;
pub use crate::books::common::copernican::moon::{FIRST, Moon, SECTION};
use crate::{
    books::common::{
        copernican::{circles::TwoEpicycles, moon::LunarTheory},
        proportion::Proportion,
    },
    sexagesimal::{Angle, SECONDS, Unit},
    table::{Canon, Column, Constant, Fold, Layout, Provenance::Derived, Rows, Scale},
};

pub const CIRCLES: TwoEpicycles = TwoEpicycles { first: 0.109_75, second: 0.023_66 };
pub const FIRST_EPICYCLE: Constant = Constant::of("first epicycle", CIRCLES.main().attested(Derived));

pub static PROSTHAPHAERESES: Canon = Canon::new(Layout {
    id: "prutenic.moon",
    title: "prosthaphaereses of the Moon",
    latin: "Canon prosthaphaereseon Lunae",
    source: "precepts 9, 24",
    note: "The first two columns are entered with the doubled elongation, the last two with the coequated anomaly.",
    rows: Rows::Scaled {
        scale: Scale::degrees("argument", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::odd("second-epicycle", "2nd epicycle", SECONDS, |at| CIRCLES.on(at).radius(at.argument).arg()),
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| CIRCLES.on(at).minutes(at.argument)),
            Column::odd("first-epicycle", "1st epicycle", SECONDS, |at| CIRCLES.on(at).equation(at.argument)),
            Column::odd("excess", "excess", SECONDS, |at| CIRCLES.on(at).excess(at.argument)),
        ],
        constant: FIRST_EPICYCLE.with_others(&[("second epicycle", CIRCLES.second)]),
    },
    transcription: None,
});

pub static THEORY: LunarTheory = LunarTheory {
    circles: CIRCLES,
    elongation: BY_YEARS.entry("elongation"),
    anomaly: BY_YEARS.entry("lunar-anomaly"),
    second: PROSTHAPHAERESES.entry("second-epicycle"),
    first: Proportion::of(&PROSTHAPHAERESES, ["minutes", "first-epicycle", "excess"]),
};
