//! One way of reading a table, tried on its first rows.

use crate::source::{
    Quantity,
    almanac::{Position, SiteNamed},
    layout::Plan,
    reader::{dated, frame::Frame, noticed::Gathered},
};

/// Ten days may hide in another book's error for a slow planet, so more is asked of a calendar: 400 to 1.
pub const LONG_ODDS: f64 = 6.0;

/// A reading is tried on about so many figures.
pub(super) const TRIED: usize = 2400;

pub struct Trial {
    pub plan: Plan,
    pub positions: Vec<Position>,
    pub sites: Vec<SiteNamed>,
    pub refused: usize,
    /// Whether most of its cells are read.
    pub is_readable: bool,
    /// Whether a row of signs stands over its figures, which then count none.
    pub has_signs: bool,
    pub fit: Option<f64>,
}

impl Trial {
    /// It is judged by its longitudes, if it has any; or else, or if it is `of_others`, by its other figures.
    pub fn of(frame: &Frame, plan: Plan, of_others: bool) -> Self {
        let (mut gathered, rows) =
            (Gathered::default(), (frame.header().sample.len() + 2).min(3 + TRIED / plan.figures().count().max(1)));
        let (mut positions, tally) = dated::read(frame, &plan, Some(rows), &mut gathered).unwrap_or_default();
        let is_longitude = |own: &Position| own.quantity == Quantity::Longitude;
        let by_longitudes = !of_others && positions.iter().any(is_longitude);
        positions.retain(|own| !own.is_further && !own.is_cusp() && is_longitude(own) == by_longitudes);
        let is_readable = 4 * tally.read >= tally.illegible;
        Self {
            plan,
            positions,
            sites: gathered.sites.all,
            refused: tally.malformed,
            is_readable,
            has_signs: gathered.noticed.has_signs,
            fit: None,
        }
    }

    pub fn fit(&mut self, frame: &Frame) -> f64 {
        let fit = || if self.positions.is_empty() { 0.0 } else { frame.sky.likelihood(&self.positions, &self.sites) };
        *self.fit.get_or_insert_with(fit)
    }

    /// How many of its positions another reading changes.
    pub fn changed_in(&self, other: &Self) -> usize {
        let (own, others) = (&self.positions, &other.positions);
        let pairs = own.iter().zip(others).filter(|(a, b)| a.moment != b.moment || (a.value - b.value).abs() > 1e-9);
        pairs.count() + own.len().abs_diff(others.len())
    }
}
