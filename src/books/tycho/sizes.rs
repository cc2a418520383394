//! His distances and semidiameters, as later authors report them.

use super::sun;
use crate::{
    books::{
        common::{
            elements,
            semidiameters::{Disc, column, rows},
        },
        longomontanus::{
            parallax::{ALTITUDES, Distances, SOLAR_PARALLAXES},
            semidiameters::{SHADOWS, SUNS, Semidiameters, VARIATIONS},
        },
    },
    sexagesimal::Ratio,
    table::{
        Canon, Constant, Fold, Layout,
        Provenance::{Derived, Reported},
        Rows,
    },
    worksheet::attested,
};

/// The mean lies halfway between the reported limits, and the quarters add 4348 of its 100000 parts.
pub static DISTANCES: Distances = Distances {
    mean: elements::lunar_distance(56.5).attested(Derived),
    apogee: attested(Ratio::literal("58;8"), Reported),
    perigee: attested(Ratio::literal("54;52"), Reported),
    at_quarters: attested(Ratio::literal("2;27"), Derived),
    solar_parallax: OF_SOLAR_PARALLAX.entry("sun"),
    remark: "From Tycho's limits at the syzygies, 58;8 and 54;52, as Sherburne (1675) reports them.",
};

pub static OF_SOLAR_PARALLAX: Canon = Canon::new(Layout {
    id: "tycho.parallax-sun",
    title: "parallaxes of the Sun",
    latin: "[Parallaxis Solis media]",
    source: "in none of the pages transcribed; laid out as Longomontanus' is",
    note: "For his mean distance of 1150 Earth radii, which Dreyer and Delambre report.",
    rows: Rows::Scaled {
        scale: ALTITUDES,
        fold: Fold::None,
        across: None,
        columns: &[SOLAR_PARALLAXES],
        constant: Constant::of("distance of the Sun", sun::DISTANCE),
    },
    transcription: None,
});

pub const NEW_MOON: Disc = Disc::of_new_moon(12.8, 14.4);
pub const FULL_MOON: Disc = Disc::of("moon", 16.0, 18.0);

pub static OF_SEMIDIAMETERS: Canon = Canon::new(Layout {
    id: "tycho.semidiameters",
    title: "semidiameters, partly conjectural",
    latin: "[Semidiametri luminarium et umbrae]",
    source: "in none of the pages transcribed",
    note: "The limits of the new and the full Moon are reported by Sherburne (1675), and the shadow's by the Xinfa suanshu, 66, \
           and Shakerley (1649). The Sun and the variation are conjectural, and are entered with the solar anomaly.",
    rows: rows(&[
        SUNS,
        column("new-moon", "new Moon", Reported, |at| NEW_MOON.at(at)),
        column("full-moon", "full Moon", Reported, |at| FULL_MOON.at(at)),
        SHADOWS,
        VARIATIONS,
    ]),
    transcription: None,
});

pub static SEMIDIAMETERS: Semidiameters = Semidiameters {
    sun: OF_SEMIDIAMETERS.entry("sun"),
    new_moon: OF_SEMIDIAMETERS.entry("new-moon"),
    full_moon: OF_SEMIDIAMETERS.entry("full-moon"),
    shadow: OF_SEMIDIAMETERS.entry("shadow"),
    variation: OF_SEMIDIAMETERS.entry("variation"),
    moon_remark: "Between the limits that Sherburne (1675) reports of Tycho.",
    shadow_remark: "Between the limits that the Xinfa suanshu and Shakerley (1649) report of Tycho's school.",
};
