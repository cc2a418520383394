//! Precepts 15 and 17: the Sun and its eccentricity.

use super::{
    motions::BY_YEARS,
    precession::{self, Precession},
};
pub use crate::books::common::copernican::sun::{LOOK_UP, MEAN, SECTION, Sun, TRUE_SUN};
use crate::{
    books::common::{
        copernican::{circles::MovingEccentric, sun::SolarTheory},
        proportion::Proportion,
    },
    sexagesimal::{Angle, Parts, SECONDS, Unit, kind::Part},
    table::{Canon, Column, Constant, Entry, Fold, Layout, Provenance::Derived, Rows, Scale},
    worksheet::{Logista, Recorder, Traced, terms},
};

/// Precept 17 gives the least as 1;55,53 sixtieths. In millionths the text has 32490, which its other figures do not bear out.
pub const CIRCLES: MovingEccentric = MovingEccentric { least: 0.032_19, circlet: 0.004_755 };
pub const LEAST_ECCENTRICITY: Constant = Constant::of("least eccentricity", CIRCLES.main().attested(Derived));

/// The least, mean and greatest, in millionths, as they head some canons.
pub const THREE_ECCENTRICITIES: Scale = Scale::new("eccentricity", Unit::Parts, 32_190, 41_700, 4755);

pub static PROSTHAPHAERESES: Canon = Canon::new(Layout {
    id: "prutenic.sun",
    title: "prosthaphaereses of the Sun",
    latin: "Canon prosthaphaereseon Solis",
    source: "precepts 9, 15",
    note: "The first two columns are entered with the simple anomaly, the last two with the coequated annual anomaly.",
    rows: Rows::Scaled {
        scale: Scale::degrees("anomaly", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[
            Column::odd("centre", "centre", SECONDS, |at| CIRCLES.on(at).centre(at.argument).arg()),
            Column::even("minutes", "minutes", Unit::Ratio, SECONDS, |at| CIRCLES.on(at).minutes(at.argument)),
            Column::odd("orb", "orb", SECONDS, |at| CIRCLES.on(at).equation(at.argument)),
            Column::odd("excess", "excess", SECONDS, |at| CIRCLES.on(at).excess(at.argument)),
        ],
        constant: LEAST_ECCENTRICITY.with_others(&[("circlet", CIRCLES.circlet)]),
    },
    transcription: None,
})
.of(&crate::subject::SUN);

pub static ECCENTRICITIES: Canon = Canon::new(Layout {
    id: "prutenic.eccentricity",
    title: "eccentricity of the Sun",
    latin: "Canon eccentrotetis Solis",
    source: "precept 17",
    note: "In millionths of the radius of the eccentric.",
    rows: Rows::Scaled {
        scale: Scale::degrees("simple anomaly", 180),
        fold: Fold::Mirror(Angle::CIRCLE),
        across: None,
        columns: &[Column::even("eccentricity", "eccentricity", Unit::Parts, 0, |at| {
            1e6 * CIRCLES.on(at).centre(at.argument).length()
        })],
        constant: LEAST_ECCENTRICITY,
    },
    transcription: None,
});

pub static THEORY: SolarTheory = SolarTheory {
    circles: CIRCLES,
    equinoxes: &precession::THEORY,
    mean: BY_YEARS.entry("simple-sun"),
    anomaly: BY_YEARS.entry("annual-anomaly"),
    centre: PROSTHAPHAERESES.entry("centre"),
    orb: Proportion::of(&PROSTHAPHAERESES, ["minutes", "orb", "excess"]),
};
static ECCENTRICITY_COLUMN: Entry<Part> = ECCENTRICITIES.entry("eccentricity");

terms! { "precept 17";
    ECCENTRICITY: Parts, "sun.eccentricity", "Eccentricity, millionths", "eccentrotes";
}

pub fn eccentricity<R: Recorder>(logista: &mut Logista<R>, precession: &Precession) -> Traced<Parts> {
    logista.enter(ECCENTRICITY, &ECCENTRICITY_COLUMN, precession.anomaly)
}
