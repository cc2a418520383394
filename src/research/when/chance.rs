//! How many dates would fit a chart by chance.

use super::chart::Figure;
use crate::{
    sexagesimal::{asin, centred},
    system::subject::{MERCURY, SUN, VENUS},
};

/// The greatest distance from the Sun of a body that keeps near it.
fn tether(figure: &Figure) -> Option<f64> {
    [(&SUN, 0.0), (&VENUS, 46.0), (&MERCURY, 24.0)].into_iter().find(|own| own.0 == figure.body()).map(|own| own.1)
}

/// The part of the time for which such a body fits, when the Sun has this longitude. It is taken to swing evenly.
fn beside(sun: f64, figure: &Figure, tether: f64) -> f64 {
    let [least, most] =
        [-1.0, 1.0].map(|side| asin((centred(figure.middle - sun) + side * figure.reach()) / tether.max(1e-9)));
    (most - least) / 180.0
}

/// The number of separate times in so many days at which all the figures fit: the part of the time for which they do,
/// by how often one of them comes in.
pub fn by_chance(figures: &[Figure], days: f64) -> f64 {
    const SUNS: u32 = 1440;
    let part = |sun: f64| -> f64 {
        figures.iter().map(|own| tether(own).map_or(own.reach() / 180.0, |tether| beside(sun, own, tether))).product()
    };
    let part = (0..SUNS).map(|at| part(360.0 * f64::from(at) / f64::from(SUNS))).sum::<f64>() / f64::from(SUNS);
    days * part * figures.iter().map(|own| own.motion / (2.0 * own.reach())).sum::<f64>()
}

/// The same, for all but any one.
pub fn with_a_slip(figures: &[Figure], days: f64) -> f64 {
    (0..figures.len()).map(|slip| by_chance(&[&figures[..slip], &figures[slip + 1..]].concat(), days)).sum()
}
