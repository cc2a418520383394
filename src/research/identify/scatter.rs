//! How an honest computer's figures stray from his tables: by rounding, by a little scatter, and now and then by a slip.

use std::f64::consts::TAU;

use super::{offset::OffsetEvidence, reckoner::Residual};

/// One figure in twenty may be a slip, anywhere within ten degrees: a likelihood for each degree.
const SLIP: f64 = 0.05 / 20.0;

/// Beyond the rounding of the figures, in seconds of arc.
#[derive(Clone, Copy, Debug)]
pub struct Scatter(f64);

pub fn normal(arc: f64, variance: f64) -> f64 {
    (-arc * arc / (2.0 * variance)).exp() / (TAU * variance).sqrt()
}

impl Scatter {
    /// The least allows for the tables' own rounding.
    pub const ALL: [Self; 6] = [Self(2.0), Self(5.0), Self(10.0), Self(20.0), Self(40.0), Self(80.0)];

    /// With the log likelihood of the figures.
    pub fn likeliest(residuals: &[Residual]) -> (Self, f64) {
        let score = |scatter: Self| residuals.iter().map(|own| (scatter.density(own) + SLIP).ln()).sum::<f64>();
        let scored = Self::ALL.map(|scatter| (scatter, score(scatter)));
        scored.into_iter().fold(scored[0], |best, other| if other.1 > best.1 { other } else { best })
    }

    pub fn variance(self, residual: &Residual) -> f64 {
        residual.position.precision.powi(2) / 12.0 + residual.doubt.powi(2) + (self.0 / 3600.0).powi(2)
    }

    fn density(self, residual: &Residual) -> f64 {
        normal(residual.arc, self.variance(residual))
    }

    /// A figure that is within its own rounding is no slip, however coarse that is.
    pub fn explains(self, residual: &Residual) -> bool {
        self.density(residual) > SLIP || residual.arc.abs() <= residual.position.precision
    }

    /// What the sound figures say of the offset, given their residuals at `offset`.
    pub fn of_offset(self, residuals: &[Residual], offset: f64) -> OffsetEvidence {
        residuals.iter().filter(|own| self.explains(own)).fold(OffsetEvidence::at(offset), |of_offset, own| {
            let weighed = own.hourly / self.variance(own);
            OffsetEvidence {
                weight: of_offset.weight + weighed * own.hourly,
                moment: of_offset.moment + weighed * own.arc,
                ..of_offset
            }
        })
    }
}
