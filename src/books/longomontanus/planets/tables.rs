//! Tables for the planets. His own columns are not known, and Reinhold's four stand in for them.

use super::elements::{ELEMENTS, EPOCH, Elements, share};
use crate::{
    books::{
        common::proportion::parallax_of,
        longomontanus::motions::{HOURS_SERVE, periods},
    },
    sexagesimal::{Angle, SECONDS, Unit, asin, sin},
    system::{EachPlanet, Planet, each_planet},
    table::{At, Canon, Column, Constant, Fold, Layout, MeanMotion, Period, Provenance::Conjectural, Rows, Scale},
};

const MOTIONS: &[&MeanMotion] = {
    let [saturn, jupiter, mars, venus, mercury] = ELEMENTS.all();
    &[
        saturn.motion,
        saturn.apogee,
        saturn.node,
        jupiter.motion,
        jupiter.apogee,
        jupiter.node,
        mars.motion,
        mars.apogee,
        mars.node,
        venus.motion,
        venus.apogee,
        venus.node,
        mercury.motion,
        mercury.apogee,
        mercury.node,
    ]
};

pub static MEAN_MOTIONS: Canon = Canon::new(Layout {
    id: "longomontanus.planet-motions",
    title: "mean motions of the planets",
    latin: "[Medii motus quinque planetarum]",
    source: "Theoricorum II, at second hand; for Venus and Mercury, the anomaly of the orb",
    note: HOURS_SERVE,
    rows: Rows::Timed {
        periods: || periods(&[Period::unseen_epoch("epoch of 1601", EPOCH)]),
        motions: MOTIONS,
        places: SECONDS,
    },
    transcription: None,
});

fn elements(planet: Planet, at: At) -> Elements {
    ELEMENTS.of(planet).on(at)
}

/// The parallax at the least and at the greatest that the orb can look.
fn parallaxes(planet: Planet, at: At) -> [f64; 2] {
    elements(planet, at).limits().map(|orb| parallax_of(orb, at.argument))
}

/// What half of the excess misses of Mars' parallax at half of the minutes.
fn bend(at: At) -> f64 {
    let ([least, greatest], [first, last]) = (elements(Planet::Mars, at).limits(), parallaxes(Planet::Mars, at));
    parallax_of(sin((asin(least) + asin(greatest)) / 2.0), at.argument) - (first + last) / 2.0
}

const fn rows(planet: Planet, columns: &'static [Column]) -> Rows {
    Rows::Scaled {
        scale: Scale::degrees("anomaly", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns,
        constant: Constant::of("radius of the orb", ELEMENTS.of(planet).main().attested(Conjectural)).with_others(&[
            ("first epicycle", ELEMENTS.of(planet).first),
            ("second epicycle", ELEMENTS.of(planet).second),
        ]),
    }
}

macro_rules! canon {
    ($planet:expr, $id:literal, $name:literal, $genitive:literal) => {
        Canon::new(Layout {
            id: concat!("longomontanus.", $id),
            title: concat!("prosthaphaereses of ", $name),
            latin: concat!("[Tabula prosthaphaereseon ", $genitive, "]"),
            source: "Theoricorum II, at second hand; in Reinhold's four columns",
            note: "The first two columns are entered with the anomaly of the eccentric, the last two with the coequated commutation.",
            rows: rows($planet, &[
                Column::odd("eccentric", "eccentric", SECONDS, |at| elements($planet, at).centre(at.argument).arg()),
                Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| elements($planet, at).minutes(at.argument, 0.0)),
                Column::odd("parallax", "parallax", SECONDS, |at| parallaxes($planet, at)[0]),
                Column::odd("excess", "excess", SECONDS, |at| {
                    let [least, greatest] = parallaxes($planet, at);
                    greatest - least
                }),
            ]),
            transcription: None,
        })
        .of($planet.subject())
    };
}

pub static PROSTHAPHAERESES: EachPlanet<Canon> = each_planet!(canon);

pub static MARS_ORB: Canon = Canon::new(Layout {
    id: "longomontanus.mars-orb",
    title: "the changing orb of Mars",
    latin: "[Variatio orbis annui Martis]",
    source: "Theoricorum II, at second hand; the columns are ours",
    note: "The orb swells as the Sun nears its apogee. The further minutes are entered with Mars' anomaly, and their share \
           with the Sun's true anomaly. The bend, entered with the commutation, is what proportional minutes miss at 30.",
    rows: rows(
        Planet::Mars,
        &[
            Column::even("minutes", "further minutes", Unit::Ratio, SECONDS, |at| {
                let mars = elements(Planet::Mars, at);
                mars.minutes(at.argument, 1.0) - mars.minutes(at.argument, 0.0)
            }),
            Column::even("share", "share", Unit::Ratio, SECONDS, |at| share(at.argument)),
            Column::odd("bend", "bend", SECONDS, bend),
        ],
    ),
    transcription: None,
})
.of(Planet::Mars.subject());
