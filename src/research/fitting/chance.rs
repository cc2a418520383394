//! What chance alone would do: how many figures are witnesses apart, how wide an interval is, and what a fit wins for nothing.

/// Normal errors pass the first either way once in twenty, and the second one way once in a hundred.
pub const IN_TWENTY: f64 = 1.96;
const IN_A_HUNDRED: f64 = 2.326;
/// Figures that are further apart than so many are taken to err apart.
const FURTHEST: usize = 400;
/// So many figures in a row that err as one make a pattern.
const PATTERN: f64 = 4.0;

/// How many figures in a row err as one, and so make one witness. Their likeness to their neighbours is added up, by
/// pairs, for as long as it lasts. That is Geyer's rule.
pub fn run_alike(strays: &[f64]) -> f64 {
    let likeness = |apart: usize| strays.iter().zip(&strays[apart..]).map(|(one, other)| one * other).sum::<f64>();
    let pairs = (0..strays.len().min(FURTHEST) / 2).map(|pair| likeness(2 * pair) + likeness(2 * pair + 1));
    let lasting = pairs.scan(f64::MAX, |least, own| {
        *least = own.min(*least);
        (own > 0.0).then_some(*least)
    });
    (2.0 * lasting.sum::<f64>() / likeness(0) - 1.0).max(1.0)
}

/// Whether what a fit leaves is more than a last place, and runs so alike that the model must be at fault.
pub fn has_pattern(strays: &[f64], last_place: f64) -> bool {
    run_alike(strays) > PATTERN && super::median_and_scatter(strays.iter().copied()).1 > last_place
}

/// The standard errors that make half a 95% interval, when the scatter is known from so few degrees of `freedom`. It is
/// Student's figure, by Fisher's series.
pub fn student(freedom: f64) -> f64 {
    let few = freedom.max(1.0).recip();
    IN_TWENTY + few * (2.372 + few * (2.823 + few * (2.556 + few * 1.59)))
}

/// What so many `unknowns` take from a sum of squares by chance once in a hundred times, in units of what is left for each
/// degree of `freedom`. It is Fisher's ratio, by Paulson's formula. None if there is too little freedom to tell.
pub fn won_by_chance(unknowns: f64, freedom: f64) -> Option<f64> {
    let [over, under] = [unknowns, freedom].map(|own| 2.0 / (9.0 * own));
    let squared = IN_A_HUNDRED * IN_A_HUNDRED;
    let [a, b, c] =
        [(1.0 - under).powi(2) - squared * under, (1.0 - under) * (1.0 - over), (1.0 - over).powi(2) - squared * over];
    (unknowns > 0.0 && freedom >= 3.0).then(|| unknowns * ((b + (b * b - a * c).sqrt()) / a).powi(3))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::Dice;

    #[test]
    fn the_figures_are_those_of_the_printed_tables() {
        for (freedom, printed) in [(3.0, 3.182), (10.0, 2.228), (60.0, 2.000)] {
            assert!((student(freedom) / printed - 1.0).abs() < 0.005, "{freedom}");
        }
        for (unknowns, freedom, printed) in [(4.0, 20.0, 4.43), (1.0, 120.0, 6.85), (10.0, 10.0, 4.85)] {
            assert!((won_by_chance(unknowns, freedom).unwrap() / unknowns / printed - 1.0).abs() < 0.02, "{unknowns}");
        }
    }

    #[test]
    fn ten_copies_of_each_error_make_one_witness() {
        let mut dice = Dice(1627);
        let apart = Vec::from_iter((0..3000).map(|_| dice.between(-1.0, 1.0)));
        let alike = Vec::from_iter(apart.iter().flat_map(|&own| [own; 10]));
        assert!(run_alike(&apart) < 1.2 && (9.0..12.0).contains(&run_alike(&alike)));
        assert_eq!([run_alike(&[]), run_alike(&[0.0; 9])], [1.0; 2]);
    }
}
