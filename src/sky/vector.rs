//! Directions and motions in space.

use std::array::from_fn;

/// The Julian Day of noon on 1 January 2000, from which the modern theories count.
pub const J2000: f64 = 2_451_545.0;

pub type Vector = [f64; 3];
/// The axes of one frame, as another has them.
pub type Axes = [Vector; 3];

/// Where something is, and how far it goes in a day.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Motion {
    pub place: Vector,
    pub daily: Vector,
}

impl Motion {
    pub fn less(self, other: Self) -> Self {
        Self { place: less(self.place, other.place), daily: less(self.daily, other.daily) }
    }

    /// Where it was a short time ago.
    pub fn before(self, days: f64) -> Vector {
        from_fn(|axis| self.place[axis] - days * self.daily[axis])
    }
}

pub fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn less(a: Vector, b: Vector) -> Vector {
    from_fn(|axis| a[axis] - b[axis])
}

pub fn along(axes: &Axes, direction: Vector) -> Vector {
    axes.map(|axis| dot(axis, direction))
}
