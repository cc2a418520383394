//! One model of error, and one solver under it, for `identify`, `fit`, `audit` and `diagnose`. See docs/errors.md.

pub mod chance;
pub mod descent;
pub mod errors;
pub mod pen;
pub mod solver;

/// The figure that `share` of the others do not exceed; 0 of none.
pub fn quantile(figures: impl Iterator<Item = f64>, share: f64) -> f64 {
    let mut figures: Vec<f64> = figures.collect();
    let Some(last) = figures.len().checked_sub(1) else { return 0.0 };
    *figures.select_nth_unstable_by((last as f64 * share) as usize, f64::total_cmp).1
}

/// Of an even number of figures, halfway between the middle two; 0 of none.
pub fn median(figures: impl Iterator<Item = f64> + Clone) -> f64 {
    (quantile(figures.clone(), 0.5) - quantile(figures.map(|own| -own), 0.5)) / 2.0
}

/// The median, and the scatter about it. No misprint disturbs either.
pub fn median_and_scatter(figures: impl Iterator<Item = f64> + Clone) -> (f64, f64) {
    let middle = median(figures.clone());
    (middle, errors::MEDIAN_TO_SCATTER * median(figures.map(|own| (own - middle).abs())))
}

/// The logarithm of a sum, from those of its terms.
pub fn log_sum(logarithms: impl Iterator<Item = f64>) -> f64 {
    let (greatest, sum) = logarithms.fold((f64::MIN, 0.0), |(greatest, sum): (f64, f64), term| match term > greatest {
        true => (term, sum * (greatest - term).exp() + 1.0),
        false => (greatest, sum + (term - greatest).exp()),
    });
    greatest + sum.ln()
}
