//! The Moon's equation as every theory of the school gives it, and the steps that they have in common.

use crate::{
    sexagesimal::Angle,
    worksheet::{Motions, Term, Traced, terms},
};

#[derive(Clone, Debug)]
pub struct Inequality {
    /// The rows of the lunar motions.
    pub rows: Motions,
    /// The mean Moon, from the mean equinox.
    pub mean: Traced<Angle>,
    /// The mean anomaly, and the same once coequated.
    pub anomalies: [Traced<Angle>; 2],
    /// Of the Moon, once equated, from the true Sun.
    pub distance: Traced<Angle>,
    pub equation: Traced<Angle>,
}

/// The same quantity, where another precept teaches it.
pub const fn cited(term: &Term, precept: &'static str) -> Term {
    Term { precept, ..*term }
}

terms! { "lunar precept I";
    pub ELONGATION: Arc, "moon.elongation", "Mean elongation", "longitudo Lunae a Sole";
    pub ANOMALY: Arc, "moon.anomaly", "Mean anomaly", "anomalia Lunae";
    pub MEAN: Longitude, "moon.mean", "Mean Moon", "longitudo simplex ab aequinoctio";
}
terms! { "lunar precept II";
    pub COEQUATED: Arc, "moon.coequated-anomaly", "Coequated anomaly", "anomalia coaequata";
}
terms! { "lunar precept III";
    pub DISTANCE: Arc, "moon.from-sun", "Distance from the Sun", "distantia luminarium";
    pub DOUBLED: Arc, "moon.doubled-distance", "Double distance", "duplex distantia";
    pub VARIATION: Equation, "moon.variation", "Variation", "variatio";
}
terms! { "lunar precept V";
    pub EQUATION: Equation, "moon.equation", "Whole equation", "prosthaphaeresis absoluta";
    pub IN_ORBIT: Longitude, "moon.in-orbit", "Moon in its orbit", "verus locus in orbita";
}
