//! The model of error: a figure is sound, and strays by rounding and ordinary scatter; or it is a misprint, of any size.
//!
//! A *stray* is a figure less what it should be. All that is said of one figure is in one unit, which may be any.

use std::f64::consts::TAU;

/// The share of figures that are misprinted. On real pages up to one cell in ten is.
const MISPRINTED: f64 = 0.1;
/// A wrong digit may be in any place, so each tenfold size of misprint is as likely as the next, from a minute to a sign.
const SIZES_OF_MISPRINT: f64 = 1800.0;
/// A misprint that is within so many times the scatter cannot be seen, and is no likelier for being smaller still.
const UNSEEN: f64 = 2.5;
/// A figure is called a slip beyond so many times the scatter, where the odds that it is a misprint are ten to one.
const PLAINLY: f64 = 4.0;
/// What is usual of a scatter counts for so many figures, so that a page soon outweighs it.
const WORTH_OF_USUAL: f64 = 1.0;
/// Normal errors have a standard deviation of so many times their median size.
pub const MEDIAN_TO_SCATTER: f64 = 1.48;
/// Odds of a hundred to one, as a logarithm: what refutes an account of the figures, or adds a term to it.
pub const DECISIVE: f64 = 4.605;

/// The variance that rounding to a last place brings.
pub fn of_rounding(last_place: f64) -> f64 {
    last_place * last_place / 12.0
}

pub fn log_normal(stray: f64, variance: f64) -> f64 {
    -(stray * stray / variance + (TAU * variance).ln()) / 2.0
}

/// The logarithm of the likelihood that a figure is sound, and strays so far.
pub fn as_sound(stray: f64, variance: f64) -> f64 {
    (1.0 - MISPRINTED).ln() + log_normal(stray, variance)
}

/// The likelihood that a misprint strays so far, if all that are under `least` are alike.
pub fn of_misprint(stray: f64, least: f64) -> f64 {
    (2.0 * SIZES_OF_MISPRINT.ln() * stray.abs().max(least)).recip()
}

/// The logarithm of the likelihood that a figure is a misprint, and strays so far. `variance` is a sound figure's.
pub fn as_misprint(stray: f64, variance: f64) -> f64 {
    (MISPRINTED * of_misprint(stray, UNSEEN * variance.sqrt())).ln()
}

/// The same, of an arc in degrees. Half of its greater misprints are in the degrees alone, and leave the minutes right.
pub fn as_misprinted_arc(stray: f64, variance: f64) -> f64 {
    let of_minutes = log_normal(stray - stray.round(), variance).exp();
    as_misprint(stray, variance) + if stray.abs() > 0.5 { ((1.0 + of_minutes) / 2.0).ln() } else { 0.0 }
}

/// The same, whether it is sound or a misprint.
pub fn as_either(stray: f64, variance: f64) -> f64 {
    super::log_sum([as_sound(stray, variance), as_misprint(stray, variance)].into_iter())
}

/// How far a figure may stray before it is called a slip.
pub fn limit_of_sound(variance: f64) -> f64 {
    PLAINLY * variance.sqrt()
}

/// A figure that is within its own last place is no slip, however small the scatter.
pub fn is_slip(stray: f64, variance: f64, last_place: f64) -> bool {
    stray.abs() > limit_of_sound(variance).max(last_place * 1.000_001)
}

/// What is expected of the ordinary scatter of some figures, beyond their rounding, before they are seen.
#[derive(Clone, Copy, Debug)]
pub struct Scatter {
    pub usual: f64,
    /// Figures that stray by more are not sound work.
    pub most: f64,
}

impl Scatter {
    /// From the sum of some figures' squares, its degrees of freedom, and the variance that they are `known` to have.
    pub fn likeliest(self, squares: f64, freedom: f64, known: f64) -> f64 {
        let is_too_small = |scatter: f64| {
            let (own, whole) = (scatter * scatter, scatter * scatter + known);
            own / whole * (squares / whole - freedom) + WORTH_OF_USUAL * (self.usual.powi(2) / own - 1.0) > 0.0
        };
        let (mut low, mut high) = (self.usual / 100.0, self.usual.max(squares.sqrt()));
        while high.is_finite() && high > 1.005 * low {
            let middle = (low * high).sqrt();
            (low, high) = if is_too_small(middle) { (middle, high) } else { (low, middle) };
        }
        high.min(self.most)
    }

    /// The logarithm of the chance of a scatter so near to this one that the figures cannot tell them apart.
    pub fn log_chance(self, scatter: f64, freedom: f64) -> f64 {
        let ratio = (self.usual / scatter).powi(2);
        (WORTH_OF_USUAL * (ratio.ln() - ratio + 1.0) - (freedom / WORTH_OF_USUAL).ln_1p()) / 2.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scatter_is_the_likeliest_even_where_rounding_hides_it() {
        let scatter = Scatter { usual: 0.6, most: 50.0 };
        for (squares, freedom, known) in [(4.0, 60.0, 0.083), (600.0, 60.0, 0.083), (0.0, 0.0, 1.0), (9.0, 1.5, 0.0)] {
            let worth = |own: f64| {
                scatter.log_chance(own, freedom)
                    - (freedom * (own * own + known).ln() + squares / (own * own + known)) / 2.0
            };
            let best = scatter.likeliest(squares, freedom, known);
            assert!(worth(best) > worth(1.03 * best).max(worth(best / 1.03)), "{squares}: {best}");
        }
    }

    #[test]
    fn the_odds_of_a_misprint_at_the_limit_are_ten_to_one_in_any_unit() {
        for variance in [1.0, 1e-7] {
            let limit = limit_of_sound(variance);
            let odds = (as_misprint(limit, variance) - as_sound(limit, variance)).exp();
            assert!((10.0..15.0).contains(&odds), "{odds}");
        }
        assert!(!is_slip(1.0, 1e-4, 1.0));
    }
}
