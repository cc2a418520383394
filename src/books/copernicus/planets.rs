//! Books V and VI: the five planets.

use super::{
    luminaries::{SUN, by_threes},
    motions::{self, APOGEES, OF_LUMINARIES, OF_PLANETS},
};
use crate::{
    books::common::{
        copernican::{
            circles::Orbs,
            planets::{PlanetaryTheory, four_columns},
        },
        planets::{
            TruePlace,
            latitude::{Deviation, Latitudes, RECALLED_ROWS},
        },
    },
    sexagesimal::{MINUTES, SECONDS, Unit, cos},
    system::{EachPlanet, Planet, each_planet},
    table::{
        Canon, Column, Constant, Layout,
        Provenance::{Conjectural, Recomputed, Reported},
    },
    time::Moment,
    worksheet::{Logista, Recorder, Section, Traced},
};

pub const ORBS: EachPlanet<Orbs> = EachPlanet([
    Orbs::new(Planet::Saturn, 0.0854, 0.0285, 0.1090),
    Orbs::new(Planet::Jupiter, 0.0687, 0.0229, 0.1916),
    Orbs::new(Planet::Mars, 0.1460, 0.05, 0.6580),
    Orbs::new(Planet::Venus, 0.0246, 0.0104, 0.7193),
    Orbs::new(Planet::Mercury, 0.0736, -0.0212, 0.3573).librating(0.0380),
]);

macro_rules! canon {
    ($planet:expr, $id:literal, $name:literal, $genitive:literal) => {
        Canon::new(Layout {
            id: concat!("copernicus.", $id),
            title: concat!("prosthaphaereses of ", $name),
            latin: concat!("[Prosthaphaereses ", $genitive, "]"),
            source: "book V",
            note: "The first two columns are entered with the anomaly of the eccentric, the last two with the coequated commutation.",
            rows: by_threes(
                four_columns!(ORBS.of($planet), MINUTES),
                ORBS.of($planet).constant(Reported),
            ),
            transcription: None,
        })
        .of($planet.subject())
    };
}

pub static PROSTHAPHAERESES: EachPlanet<Canon> = each_planet!(canon);

pub static LATITUDE_TABLE: Canon = Canon::new(Layout {
    id: "copernicus.planet-latitudes",
    title: "latitudes of the planets",
    latin: "[Canones latitudinum]",
    source: "VI.8",
    note: "Model-recalled. The same cells stand in for Reinhold's.",
    rows: RECALLED_ROWS,
    transcription: None,
});

pub static LATITUDE_MINUTES: Canon = Canon::new(Layout {
    id: "copernicus.planet-latitude-minutes",
    title: "proportional minutes of latitude",
    latin: "[Scrupula proportionum]",
    source: "VI.8",
    note: "A cosine, entered with the distance from the northern limit.",
    rows: by_threes(
        &[Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| at.constant * cos(at.argument))],
        Constant::new("scale", 1.0, Recomputed),
    ),
    transcription: None,
});

pub static LATITUDES: Latitudes = Latitudes {
    section: Section::titled("Latitude (conjectural table)"),
    canon: &LATITUDE_TABLE,
    minutes: LATITUDE_MINUTES.entry("minutes"),
    deviation: Deviation::Tabulated,
    remark: "The square of the minutes of reflection.",
    provenance: Conjectural,
};

pub fn at<R: Recorder>(logista: &mut Logista<R>, planet: Planet, moment: Traced<Moment>) -> TruePlace {
    let theory = PlanetaryTheory {
        planet,
        sun: &SUN,
        orbs: *ORBS.of(planet),
        commutation: OF_PLANETS.entry(planet.id()),
        apogee: OF_PLANETS.entry(APOGEES.of(planet).id),
        canon: PROSTHAPHAERESES.of(planet),
    };
    let (of_sun, own) = (motions::rows(logista, &OF_LUMINARIES, moment), motions::rows(logista, &OF_PLANETS, moment));
    theory.at(logista, &of_sun, &own).0
}
