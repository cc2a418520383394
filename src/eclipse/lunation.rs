//! New and full Moons, numbered, so that every system means the same one by the same number.

use super::Luminary;
use crate::{
    sexagesimal::{Angle, Hours},
    time::{Era, Moment},
};

// Reinhold's mean motions, roughly. They only pick out a syzygy; each book then finds it for itself.
const HALF_MONTH_HOURS: f64 = 354.367_109_8;
const FIRST_CONJUNCTION_HOURS: f64 = 295.360;
const FIRST_DISTANCE_FROM_NODE: f64 = 22.506;
const NODE_DISTANCE_IN_A_HALF_MONTH: f64 = 195.335_251;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    New,
    Full,
}

impl Phase {
    /// How far the Moon is then from the Sun.
    pub fn elongation(self) -> Angle {
        if self == Self::Full { Angle::SEMICIRCLE } else { Angle::ZERO }
    }

    pub fn syzygy(self) -> &'static str {
        if self == Self::New { "conjunction" } else { "opposition" }
    }
}

/// Half months since the first new Moon of AD 1: the even ones are new, the odd ones full.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Lunation(pub i64);

impl Lunation {
    /// The last whose true syzygy is sure to come before `moment`, in any system and on any meridian.
    pub fn well_before(moment: Moment) -> Self {
        let hours = (moment - Era::Christ.epoch()).to_f64() - FIRST_CONJUNCTION_HOURS;
        Self(((hours - 120.0) / HALF_MONTH_HOURS).floor() as i64)
    }

    /// The one whose syzygy, in any system, is within days of `moment`.
    pub fn nearest(moment: Moment) -> Self {
        Self((((moment - Era::Christ.epoch()).to_f64() - FIRST_CONJUNCTION_HOURS) / HALF_MONTH_HOURS).round() as i64)
    }

    /// This and all that follow.
    pub fn onwards(self) -> impl Iterator<Item = Self> {
        (self.0..).map(Self)
    }

    pub fn phase(self) -> Phase {
        if self.0 % 2 == 0 { Phase::New } else { Phase::Full }
    }

    /// The luminary that can be eclipsed.
    pub fn luminary(self) -> Luminary {
        if self.phase() == Phase::New { Luminary::Sun } else { Luminary::Moon }
    }

    /// About the time of the mean syzygy, in eastern Europe.
    pub fn about(self) -> Moment {
        Era::Christ.epoch() + Hours::from_f64(FIRST_CONJUNCTION_HOURS + HALF_MONTH_HOURS * self.0 as f64)
    }

    /// False only if the Moon is too far from a node for an eclipse. The limits are wider than Ptolemy's
    /// (15;12 and 20;40) by more than any system departs from these mean motions. Past AD 3000 they widen by a
    /// degree in a thousand years, as his own motion of latitude draws ahead.
    pub fn may_be_eclipsed(self) -> bool {
        let past_node = (FIRST_DISTANCE_FROM_NODE + NODE_DISTANCE_IN_A_HALF_MONTH * self.0 as f64).rem_euclid(180.0);
        let widening = (self.0 - 74_000).max(0) as f64 / 24_700.0;
        past_node.min(180.0 - past_node) - widening < if self.phase() == Phase::Full { 20.0 } else { 26.0 }
    }
}
