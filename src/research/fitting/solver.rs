//! Least squares under the model of error: it finds the unknowns, the scatter and the misprints together.
//!
//! The conditions are linear. For a model that is not, solve again from where the last step led.

use nalgebra::{DMatrix, DVector};

use super::{
    errors::{Scatter, as_misprint, as_sound, of_rounding},
    median_and_scatter,
};

const ROUNDS: usize = 12;
/// Among so few figures a misprint makes its fellows look wrong too, so only the worst is set aside in a round.
const FEW: usize = 12;

/// One figure.
#[derive(Clone, Debug)]
pub struct Condition {
    /// The figure less the model's, with every unknown at nought.
    pub stray: f64,
    /// What the model's figure gains for a unit of each unknown.
    pub slopes: Vec<f64>,
    pub last_place: f64,
    /// Any other doubt of it that is known, as a standard deviation.
    pub doubt: f64,
    /// The figures of one column share a scatter. Columns are numbered from 0.
    pub column: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Problem<'a> {
    pub conditions: &'a [Condition],
    /// How far each unknown may be from nought, as a standard deviation.
    pub sizes: &'a [f64],
    pub scatter: Scatter,
    /// What a figure of each column counts for: less than one where neighbours are known to err alike; else one.
    pub worths: &'a [f64],
}

#[derive(Clone, Debug)]
pub struct Solution {
    pub values: Vec<f64>,
    /// Of each value.
    pub variances: Vec<f64>,
    /// Of the values, each in units of its own size.
    pub covariance: DMatrix<f64>,
    /// Of each column, beyond its rounding.
    pub scatters: Vec<f64>,
    /// Each stray, less what the unknowns explain.
    pub left: Vec<f64>,
    pub is_sound: Vec<bool>,
    /// Of the figures, averaged over every value of the unknowns.
    pub log_likelihood: f64,
}

/// A solution, with what it says should be tried next.
struct Round {
    solution: Solution,
    scatters: Vec<f64>,
    /// For each figure, the logarithm of the odds that it is sound, by the others alone.
    odds: Vec<f64>,
}

/// Over the sound figures of one column.
#[derive(Clone, Copy, Default)]
struct Sums {
    squares: f64,
    freedom: f64,
    /// Of each one's known variance, times its freedom.
    known: f64,
}

/// The slopes that are not nought, each with its unknown, and in units of that one's size. A figure of one body has none
/// for the constants of the others.
struct Slopes {
    all: Vec<(usize, f64)>,
    /// Where each figure's begin, and where the last end.
    bounds: Vec<usize>,
}

impl Slopes {
    fn of(Problem { conditions, sizes, .. }: &Problem) -> Self {
        let (mut all, mut bounds) = (Vec::with_capacity(conditions.len() * sizes.len().min(16)), vec![0]);
        for own in *conditions {
            all.extend(
                own.slopes.iter().zip(*sizes).map(|(slope, size)| slope * size).enumerate().filter(|own| own.1 != 0.0),
            );
            bounds.push(all.len());
        }
        Self { all, bounds }
    }

    fn row(&self, at: usize) -> &[(usize, f64)] {
        &self.all[self.bounds[at]..self.bounds[at + 1]]
    }
}

impl Condition {
    fn known_variance(&self) -> f64 {
        of_rounding(self.last_place) + self.doubt.powi(2)
    }
}

impl Problem<'_> {
    /// None if the arithmetic cannot tell two unknowns apart.
    pub fn solve(&self) -> Option<Solution> {
        self.solve_near(&Vec::from_iter(self.conditions.iter().map(|own| own.stray)))
    }

    /// The same, where some values of the unknowns are known to leave only these `strays`.
    pub fn solve_near(&self, strays: &[f64]) -> Option<Solution> {
        let slopes = Slopes::of(self);
        let first = self.settled(&slopes, self.start(strays))?;
        // Several misprints can hide each other by widening the scatter. The medians of what is left show them.
        let again = Some(self.start(&first.left)).filter(|again| again.0 != first.is_sound);
        again
            .and_then(|again| self.settled(&slopes, again))
            .filter(|own| own.log_likelihood > first.log_likelihood)
            .or(Some(first))
    }

    fn settled(&self, slopes: &Slopes, (mut is_sound, mut scatters): (Vec<bool>, Vec<f64>)) -> Option<Solution> {
        let mut best: Option<Solution> = None;
        for _ in 0..ROUNDS {
            let Round { solution, scatters: next, odds } = self.round(slopes, is_sound, scatters)?;
            is_sound = sifted(&solution.is_sound, &odds);
            let is_steady = next.iter().zip(&solution.scatters).all(|(next, last)| (next / last - 1.0).abs() < 0.03);
            let is_settled = is_steady && is_sound == solution.is_sound;
            best = best.filter(|best| best.log_likelihood > solution.log_likelihood).or(Some(solution));
            if is_settled {
                break;
            }
            scatters = next;
        }
        best
    }

    /// Which figures are sound, and each column's scatter: by medians, which no misprint disturbs.
    fn start(&self, strays: &[f64]) -> (Vec<bool>, Vec<f64>) {
        let columns = self.conditions.iter().map(|own| own.column + 1).max().unwrap_or(0);
        let mut of_columns = vec![Vec::new(); columns];
        self.conditions.iter().zip(strays).for_each(|(own, &stray)| of_columns[own.column].push(stray));
        let of_column = |strays: &Vec<f64>| {
            let (middle, scatter) = median_and_scatter(strays.iter().copied());
            (middle, scatter.max(self.scatter.usual))
        };
        let starts: Vec<(f64, f64)> = of_columns.iter().map(of_column).collect();
        let is_near = |(own, stray): (&Condition, &f64)| {
            let (stray, variance) = (stray - starts[own.column].0, starts[own.column].1.powi(2));
            as_sound(stray, variance + own.known_variance()) > as_misprint(stray, variance + own.known_variance())
        };
        (
            self.conditions.iter().zip(strays).map(is_near).collect(),
            starts.iter().map(|own| own.0.hypot(own.1).min(self.scatter.most)).collect(),
        )
    }

    fn round(&self, slopes: &Slopes, is_sound: Vec<bool>, scatters: Vec<f64>) -> Option<Round> {
        let variance = |own: &Condition| own.known_variance() + scatters[own.column].powi(2);
        let worth = |at: usize| self.worths.get(self.conditions[at].column).copied().unwrap_or(1.0);
        let weight = |at: usize| if is_sound[at] { worth(at) / variance(&self.conditions[at]) } else { 0.0 };
        let count = self.sizes.len();
        let (mut normal, mut pull) = (DMatrix::identity(count, count), DVector::zeros(count));
        for (at, own) in self.conditions.iter().enumerate().filter(|own| is_sound[own.0]) {
            let (row, weight) = (slopes.row(at), weight(at));
            for (from, &(one, slope)) in row.iter().enumerate() {
                pull[one] += weight * slope * own.stray;
                // Only the lower half is read.
                let column = &mut normal.as_mut_slice()[one * count..];
                row[from..].iter().for_each(|&(other, with)| column[other] += weight * slope * with);
            }
        }
        let normal = normal.cholesky()?;
        let (values, covariance) = (normal.solve(&pull), normal.inverse());
        let by =
            |at: usize, each: &[f64]| slopes.row(at).iter().map(|&(unknown, slope)| slope * each[unknown]).sum::<f64>();
        let left =
            Vec::from_iter(self.conditions.iter().enumerate().map(|(at, own)| own.stray - by(at, values.as_slice())));
        let of_fit = |at: usize| {
            slopes
                .row(at)
                .iter()
                .map(|&(one, slope)| slope * by(at, &covariance.as_slice()[one * count..]))
                .sum::<f64>()
        };

        let mut log_likelihood = -(values.norm_squared() + normal.ln_determinant()) / 2.0;
        let mut sums = vec![Sums::default(); scatters.len()];
        let mut odds = Vec::with_capacity(self.conditions.len());
        for (at, own) in self.conditions.iter().enumerate() {
            let (variance, of_fit) = (variance(own), of_fit(at));
            // The part of a figure that the fit does not simply follow.
            let free = (1.0 - weight(at) * of_fit).max(1e-9);
            let (alone, doubt) = (left[at] / free, variance + of_fit / free);
            odds.push(as_sound(alone, doubt) - as_misprint(alone, doubt));
            log_likelihood += worth(at) * if is_sound[at] { as_sound } else { as_misprint }(left[at], variance);
            if is_sound[at] {
                let (sum, freedom) = (&mut sums[own.column], (worth(at) - (1.0 - free)).max(0.0));
                sum.squares += worth(at) * left[at].powi(2);
                sum.freedom += freedom;
                sum.known += freedom * own.known_variance();
            }
        }
        let of_scatters = scatters.iter().zip(&sums).map(|(&own, sum)| self.scatter.log_chance(own, sum.freedom));
        log_likelihood += of_scatters.sum::<f64>();
        let next =
            sums.iter().map(|sum| self.scatter.likeliest(sum.squares, sum.freedom, sum.known / sum.freedom.max(1e-9)));
        let solution = Solution {
            values: values.iter().zip(self.sizes).map(|(value, size)| value * size).collect(),
            variances: self.sizes.iter().enumerate().map(|(at, size)| covariance[(at, at)] * size * size).collect(),
            covariance,
            scatters,
            left,
            is_sound,
            log_likelihood,
        };
        log_likelihood.is_finite().then_some(Round { solution, scatters: next.collect(), odds })
    }
}

/// Which figures are to be sound in the next round.
fn sifted(were_sound: &[bool], odds: &[f64]) -> Vec<bool> {
    let worst = (0..odds.len()).filter(|&at| were_sound[at]).min_by(|&one, &other| odds[one].total_cmp(&odds[other]));
    let is_spared = |at: usize| odds.len() <= FEW && were_sound[at] && Some(at) != worst;
    (0..odds.len()).map(|at| odds[at] > 0.0 || is_spared(at)).collect()
}

impl Solution {
    pub fn misprints(&self) -> usize {
        self.is_sound.iter().filter(|&&is_sound| !is_sound).count()
    }

    /// Of each value. Neighbours that err alike are not so many witnesses, so a variance is multiplied by
    /// (1 + r) / (1 - r), for the correlation r of each sound figure with the next.
    pub fn standard_errors(&self) -> Vec<f64> {
        let left: Vec<f64> = self.left.iter().zip(&self.is_sound).filter(|own| *own.1).map(|own| *own.0).collect();
        let steps: f64 = left.windows(2).map(|pair| (pair[1] - pair[0]).powi(2)).sum();
        let count = left.len() as f64;
        let alike = (4.0 * left.iter().map(|own| own * own).sum::<f64>() / steps - 1.0).min(count).max(1.0);
        // So few witnesses also know their own scatter less well, as Student found.
        self.variances.iter().map(|own| (own * alike * (1.0 + 3.0 * alike / count)).sqrt()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{research::fitting::errors::log_normal, testing::Dice};

    fn condition(stray: f64, slopes: &[f64]) -> Condition {
        Condition { stray, slopes: slopes.into(), last_place: 1.0, doubt: 0.0, column: 0 }
    }

    #[test]
    fn a_line_is_found_through_misprints_and_its_intervals_hold_the_truth() {
        let (mut dice, mut held, mut missed) = (Dice(1551), 0, 0);
        for _ in 0..200 {
            let figure = |row: i32| {
                let misprint = if row % 6 == 0 { dice.pick(&[-600.0, -40.0, 20.0, 60.0]) } else { 0.0 };
                let exact = 7.0 + 0.8 * f64::from(row) + dice.between(-3.0, 3.0);
                condition(exact.round() + misprint, &[1.0, row.into()])
            };
            let conditions: Vec<Condition> = (0..60).map(figure).collect();
            let scatter = Scatter { usual: 1.0, most: 100.0 };
            let found = Problem { conditions: &conditions, sizes: &[1e3; 2], scatter, worths: &[] }.solve().unwrap();
            held += usize::from((found.values[1] - 0.8).abs() < 1.96 * found.standard_errors()[1]);
            missed += (0..60).filter(|row| found.is_sound[*row] == (row % 6 == 0)).count();
        }
        assert!((183..=198).contains(&held) && missed == 0, "{held} {missed}");
    }

    #[test]
    fn the_likelihood_is_the_integral_over_the_unknown() {
        let (conditions, scatter) =
            ([condition(1.0, &[1.0]), condition(2.5, &[2.0])], Scatter { usual: 1.0, most: 9.0 });
        let found = Problem { conditions: &conditions, sizes: &[3.0], scatter, worths: &[] }.solve().unwrap();
        let variance = of_rounding(1.0) + found.scatters[0].powi(2);
        let at = |own: f64| log_normal(own, 9.0) + as_sound(1.0 - own, variance) + as_sound(2.5 - 2.0 * own, variance);
        let sum: f64 = (-9000..9000).map(|step| at(f64::from(step) / 1000.0).exp() / 1000.0).sum();
        let freedom = 1.0 + found.variances[0] / 9.0;
        assert!((found.log_likelihood - scatter.log_chance(found.scatters[0], freedom) - sum.ln()).abs() < 1e-6);
    }
}
