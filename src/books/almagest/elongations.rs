//! XII.9 and 10: how far Venus and Mercury can stand from the true Sun.

use super::{motions, sun};
use crate::{
    books::common::{proportion::equation_of, ptolemaic::circles::PLANETS},
    sexagesimal::{MINUTES, Unit, asin, centred},
    system::Planet,
    table::{At, Canon, Column, Constant, Fold, Layout, Rows, Scale},
};

/// The apogees of his own time.
const OF_VENUS: f64 = 55.0;
const OF_MERCURY: f64 = 190.0;
/// The side of the epicycle on which the planet is seen.
const MORNING: f64 = -1.0;
const EVENING: f64 = 1.0;

/// With the planet at the longitude of the row, where the line of sight touches its epicycle.
fn greatest(planet: Planet, apogee: f64, side: f64, at: At) -> f64 {
    let (circles, mut mean) = (at.of(*PLANETS.of(planet)), at.argument);
    let own = motions::PLANETS.of(planet).apogee;
    let apogee = apogee + centred(at.of(own).radix.to_f64() - own.radix.to_f64());
    for _ in 0..40 {
        let centre = circles.centre(mean - apogee);
        mean = at.argument - centre.arg() - side * asin(circles.epicycle / centre.length());
    }
    centred(at.argument - mean - equation_of(at.constant, mean - at.of(sun::APOGEE))).abs()
}

const fn column(id: &'static str, heading: &'static str, model: fn(At) -> f64) -> Column {
    Column::even(id, heading, Unit::Angle, MINUTES, model)
}

pub static GREATEST: Canon = Canon::new(Layout {
    id: "almagest.elongations",
    title: "greatest elongations of Venus and Mercury",
    latin: "[Μέγισται ἀποστάσεις πρὸς τὸν ἀκριβῆ ἥλιον]",
    source: "XII.10",
    note: "From the true Sun, with the planet at the start of each sign. Aries is repeated to close the circle.",
    rows: Rows::Scaled {
        scale: Scale::new("longitude", Unit::Arc, 0, 360, 30),
        fold: Fold::Circle,
        across: None,
        columns: &[
            column("venus-morning", "Venus, morning", |at| greatest(Planet::Venus, OF_VENUS, MORNING, at)),
            column("venus-evening", "Venus, evening", |at| greatest(Planet::Venus, OF_VENUS, EVENING, at)),
            column("mercury-morning", "Mercury, morning", |at| greatest(Planet::Mercury, OF_MERCURY, MORNING, at)),
            column("mercury-evening", "Mercury, evening", |at| greatest(Planet::Mercury, OF_MERCURY, EVENING, at)),
        ],
        constant: Constant::of("eccentricity of the Sun", sun::ECCENTRICITY),
    },
    transcription: None,
});
