//! An undated chart's figures, and how far each may be from a system's.

use crate::{
    books::common::search::fastest,
    error::Error,
    sexagesimal::centred,
    source::{Quantity, almanac::Position},
    system::{Subject, subject},
};

/// For each of [`subject::BODIES_AND_NODE`], in degrees: how far the period's tables part from each other and from the sky.
const ALLOWED: [f64; 8] = [1.0, 2.0, 3.5, 2.0, 5.0, 4.5, 13.0, 2.5];
/// And its mean daily motion, forwards and backwards alike.
const MOTIONS: [f64; 8] = [0.986, 13.18, 0.067, 0.132, 0.57, 1.04, 1.22, 0.053];

#[derive(Clone, Copy, Debug)]
pub struct Figure {
    pub position: Position,
    /// Of the arc that its last place leaves open, and half that arc.
    pub middle: f64,
    pub half: f64,
    pub allowed: f64,
    pub motion: f64,
}

impl Figure {
    /// A degree may be rounded, cut off, or the current one. A sign is itself.
    fn of(position: Position) -> Option<Self> {
        let at = subject::BODIES_AND_NODE.iter().position(|&own| own == position.body)?;
        let (middle, half) = if position.precision >= 30.0 {
            (position.value + 15.0, 15.0)
        } else {
            (position.value, position.precision)
        };
        Some(Self { position, middle, half, allowed: ALLOWED[at], motion: MOTIONS[at] })
    }

    /// The longitudes of one chart's bodies.
    pub fn all(positions: &[Position]) -> Result<Vec<Self>, Error> {
        let longitudes = positions.iter().filter(|own| own.quantity == Quantity::Longitude && !own.is_further);
        let mut all: Vec<Self> = Vec::new();
        for own in longitudes.filter_map(|own| Self::of(*own)) {
            if let Some(first) = all.iter().find(|first| first.body() == own.body()) {
                let (name, rows) = (own.body().name, [first.position.line, own.position.line]);
                return Err(invalid!(
                    "it has {name} in rows {} and {}, and so more than one chart; give one alone",
                    rows[0],
                    rows[1]
                ));
            }
            all.push(own);
        }
        if all.is_empty() {
            Err("it has no body's longitude; give at least one, to the degree or the sign".into())
        } else {
            Ok(all)
        }
    }

    pub fn body(&self) -> &'static Subject {
        self.position.body
    }

    pub fn is_a_sign(&self) -> bool {
        self.position.precision >= 30.0
    }

    /// From the middle, to either side.
    pub fn reach(&self) -> f64 {
        self.half + self.allowed
    }

    /// The Danes' node swings about its mean.
    pub fn fastest(&self) -> f64 {
        if self.body() == &subject::NODE { 0.3 } else { fastest(self.body()) }
    }

    /// How far a longitude is outside the arc that is left open.
    pub fn excess(&self, longitude: f64) -> f64 {
        (centred(self.middle - longitude).abs() - self.half).max(0.0)
    }

    /// The figure less a longitude; of a sign, only what lies outside it.
    pub fn residual(&self, longitude: f64) -> f64 {
        let residual = centred(self.middle - longitude);
        if self.is_a_sign() { self.excess(longitude).copysign(residual) + 0.0 } else { residual }
    }
}
