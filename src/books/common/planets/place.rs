//! A planet's place, with the arguments that found it.

use crate::{sexagesimal::Angle, system::Planet, worksheet::Traced};

#[derive(Clone, Copy, Debug)]
pub struct TruePlace {
    pub planet: Planet,
    /// The epicycle's distance from the apogee: mean, and then coequated.
    pub mean_anomaly: Traced<Angle>,
    pub anomaly: Traced<Angle>,
    /// The planet's coequated distance from the epicycle's apogee.
    pub commutation: Traced<Angle>,
    pub longitude: Traced<Angle>,
}
