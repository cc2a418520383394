//! How an author's tables may stand to one of ours, and how far each kind may be from it. Sizes are in minutes of arc.

use super::series::Series;
use crate::{
    research::fitting::errors::Scatter,
    system::{System, subject},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kinship {
    /// The book itself, which our reconstruction meets within its leeway.
    Same,
    /// The book with its constants corrected, as Wing's planets are Kepler's.
    Near,
    /// Other tables, as far off as those of one school are from another's.
    Far,
}

/// What figures may depart by: the constant and a century's drift, each half of a wave, and their scatter.
#[derive(Clone, Copy)]
struct Sizes {
    steady: f64,
    wave: f64,
    scatter: Scatter,
}

/// Hand work strays by a little over half a minute, and a rough computer's by so many.
pub const ROUGHEST: f64 = 3.0;
const SAME: Sizes = Sizes { steady: 0.15, wave: 0.1, scatter: Scatter { usual: 0.6, most: ROUGHEST } };
const NEAR: Sizes = Sizes { steady: 2.5, wave: 1.5, scatter: Scatter { usual: 1.0, most: 8.0 } };
const FAR: Sizes = Sizes { steady: 20.0, wave: 10.0, scatter: Scatter { usual: 3.0, most: 90.0 } };
/// Tables that are not so many times further off than the book may be cannot be told from it.
pub const CLEARLY: f64 = 2.5;
/// Latitudes and the node were worked less carefully, and few of the books' examples check ours.
const OF_LATITUDES: f64 = 1.0;
const OF_NODE: f64 = 2.0;
/// An author may put his own obliquity to another's Sun. Those of the period are from 23;28 to 23;33,30.
const OBLIQUITY: f64 = 4.0;

impl Kinship {
    pub const ALL: [Self; 3] = [Self::Same, Self::Near, Self::Far];

    pub fn chance(self) -> f64 {
        [0.6, 0.15, 0.25][self as usize]
    }

    fn sizes(self, series: &Series, system: &System) -> Sizes {
        let further = match series.body == &subject::NODE {
            true => OF_NODE,
            false if series.is_latitude => OF_LATITUDES,
            false => 0.0,
        };
        let leeway = (60.0 * system.leeway().of(series.body)).hypot(further);
        // A third of the leeway's variance is steady, a third is in some three waves, and a third is scatter.
        let (third, last_place) = (leeway / 3_f64.sqrt(), 60.0 * series.last_place);
        // He may have cut off his last place, and he works no finer than he prints.
        let (cut, work) = (0.3 * last_place, last_place.clamp(0.25, 1.0));
        let same = Sizes {
            steady: SAME.steady.hypot(third).hypot(cut),
            wave: (SAME.wave * (1.0 + work)).hypot(leeway / 3.0),
            scatter: Scatter {
                usual: (SAME.scatter.usual * work).hypot(third),
                most: SAME.scatter.most.hypot(1.5 * leeway),
            },
        };
        let beyond = |own: Sizes, nearer: Sizes| Sizes {
            steady: own.steady.max(CLEARLY * nearer.steady),
            wave: own.wave.max(CLEARLY * nearer.wave),
            scatter: Scatter {
                usual: own.scatter.usual.hypot(nearer.scatter.usual),
                most: own.scatter.most.hypot(nearer.scatter.most),
            },
        };
        [same, beyond(NEAR, same), beyond(FAR, beyond(NEAR, same))][self as usize]
    }

    /// In degrees: the size of each of a series' shapes, and its scatter.
    pub fn allows(self, series: &Series, system: &System) -> (Vec<f64>, Scatter) {
        let Sizes { steady, wave, scatter } = self.sizes(series, system);
        let sizes = [steady; 2].into_iter().chain(vec![wave; 2 * series.anomalies.len()]).chain([OBLIQUITY]);
        (sizes.map(|own| own / 60.0).collect(), Scatter { usual: scatter.usual / 60.0, most: scatter.most / 60.0 })
    }
}
