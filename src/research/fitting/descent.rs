//! Fitting a model that is not linear, by solving again from where the last step led.

use nalgebra::{DMatrix, DVector};

use super::{
    chance::run_alike,
    errors::Scatter,
    solver::{Condition, Problem, Solution},
};

const ROUNDS: usize = 10;
/// It has settled when no step is over this share of its unknown's standard error.
const SETTLED: f64 = 0.25;
/// Beyond so many figures the errors shrink further than any model is true, and a step need not shrink with them.
const MANY: f64 = 2000.0;
/// A table that is rounded to the minute changes by jumps. Once the steps are within so many standard errors they may
/// only follow those, so ever less of each is taken, which averages them.
const LINGERING: f64 = 5.0;
/// A step that leads to no possible model is halved so many times.
const HALVINGS: i32 = 4;
/// Slopes are taken over this share of an unknown's size, either way; and serve until it has moved by the second.
const NUDGE: f64 = 0.01;
const STALE: f64 = 0.2;

/// Each method gives None if the values make no possible model, or if the work is no longer wanted.
pub trait Model {
    /// Each figure less the model's.
    fn strays(&self, values: &[f64]) -> Option<Vec<f64>>;

    /// For each unknown, what each of the model's figures gains for a unit of it.
    fn slopes(&self, values: &[f64]) -> Option<Vec<Vec<f64>>>;
}

#[derive(Clone, Copy, Debug)]
pub struct Unknown {
    /// Where it is expected, and how far from there it may be, as a standard deviation.
    pub usual: f64,
    pub size: f64,
    pub limits: [f64; 2],
}

/// Those of one column stand in the order of their dates or arguments.
#[derive(Clone, Copy, Debug)]
pub struct Figure {
    pub last_place: f64,
    pub column: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Descent<'a> {
    pub figures: &'a [Figure],
    pub unknowns: &'a [Unknown],
    pub scatter: Scatter,
}

/// What is known before a fit.
#[derive(Clone, Debug, Default)]
pub struct Start {
    pub values: Vec<f64>,
    /// What a figure of each column is thought to count for.
    pub worths: Vec<f64>,
    /// At those values.
    pub slopes: Option<Vec<Vec<f64>>>,
}

impl From<Vec<f64>> for Start {
    fn from(values: Vec<f64>) -> Self {
        Self { values, ..Self::default() }
    }
}

#[derive(Clone, Debug)]
pub struct Settled {
    pub values: Vec<f64>,
    /// The last step's.
    pub solution: Solution,
    pub slopes: Vec<Vec<f64>>,
    /// At the values.
    pub strays: Vec<f64>,
    /// What a figure of each column counts for.
    pub worths: Vec<f64>,
    /// For each value, the variance that the jumps of a rounded table give it. The author's table had as much.
    pub jumps: Vec<f64>,
    /// The squares of the standard errors by which it was still moving, if it had not settled.
    pub unsettled: f64,
}

/// Some unknowns as the figures leave them, each in units of its size, while one after another is pinned.
#[derive(Clone, Debug)]
pub struct Pinning {
    pub values: DVector<f64>,
    pub covariance: DMatrix<f64>,
}

impl Pinning {
    /// What the rest become, if one must have this value.
    #[must_use]
    pub fn pinned(&self, at: usize, value: f64) -> Self {
        let (with_it, variance) = (self.covariance.column(at), self.covariance[(at, at)].max(f64::MIN_POSITIVE));
        Self {
            values: &self.values - with_it * ((self.values[at] - value) / variance),
            covariance: &self.covariance - with_it * with_it.transpose() / variance,
        }
    }
}

/// What the model's figures gain for a unit of one unknown, from their `strays` when it is nudged either way.
pub fn slope(size: f64, strays: impl Fn(f64) -> Option<Vec<f64>>) -> Option<Vec<f64>> {
    let (less, more) = (strays(-NUDGE * size)?, strays(NUDGE * size)?);
    let gain = |(less, more): (f64, f64)| crate::sexagesimal::centred(less - more) / (2.0 * NUDGE * size);
    Some(less.into_iter().zip(more).map(gain).collect())
}

impl Descent<'_> {
    /// One step from `values`, where the figures have these `strays`.
    pub fn step(&self, values: &[f64], strays: &[f64], slopes: &[Vec<f64>], worths: &[f64]) -> Option<Solution> {
        let condition = |(at, figure): (usize, &Figure)| {
            let slopes: Vec<f64> = slopes.iter().map(|own| own[at]).collect();
            let moved = self.unknowns.iter().zip(values).map(|(own, value)| value - own.usual);
            let stray = strays[at] + moved.zip(&slopes).map(|(moved, slope)| moved * slope).sum::<f64>();
            Condition { stray, slopes, last_place: figure.last_place, doubt: 0.0, column: figure.column }
        };
        let conditions: Vec<Condition> = self.figures.iter().enumerate().map(condition).collect();
        let sizes: Vec<f64> = self.unknowns.iter().map(|own| own.size).collect();
        Problem { conditions: &conditions, sizes: &sizes, scatter: self.scatter, worths }.solve_near(strays)
    }

    /// The values of a solution. One that is beyond its limit is pinned there, and the others make up for it.
    fn within_limits(&self, solution: &Solution) -> Vec<f64> {
        let scaled = solution.values.iter().zip(self.unknowns).map(|(moved, own)| moved / own.size);
        let mut all = Pinning {
            values: DVector::from_iterator(self.unknowns.len(), scaled),
            covariance: solution.covariance.clone(),
        };
        for (at, Unknown { usual, size, limits: [least, greatest] }) in self.unknowns.iter().enumerate() {
            let value = usual + size * all.values[at];
            if value < *least || value > *greatest {
                all = all.pinned(at, (value.max(*least).min(*greatest) - usual) / size);
            }
        }
        self.unknowns.iter().zip(&all.values).map(|(own, moved)| own.usual + own.size * moved).collect()
    }

    /// The logarithm of the odds against a solution's lying within the limits.
    pub fn beyond_limits(&self, solution: &Solution) -> f64 {
        let each = self.unknowns.iter().zip(&solution.values).zip(&solution.variances);
        let beyond =
            |((Unknown { usual, limits: [least, greatest], .. }, moved), variance): ((&Unknown, &f64), &f64)| {
                (least - usual - moved).max(usual + moved - greatest).max(0.0).powi(2) / variance / 2.0
            };
        each.map(beyond).sum()
    }

    fn worths(&self, solution: &Solution) -> Vec<f64> {
        let mut columns = vec![Vec::new(); solution.scatters.len()];
        let sound = self.figures.iter().zip(&solution.left).zip(&solution.is_sound).filter(|own| *own.1);
        sound.for_each(|((figure, left), _)| columns[figure.column].push(*left));
        columns.iter().map(|own| run_alike(own).recip()).collect()
    }

    pub fn settle(&self, model: &impl Model, Start { mut values, mut worths, slopes }: Start) -> Option<Settled> {
        let (mut strays, mut lingered) = (model.strays(&values)?, 0);
        let mut jumps = vec![0.0; values.len()];
        let (mut slopes, mut sloped_at) = (slopes.or_else(|| model.slopes(&values))?, values.clone());
        for round in 1.. {
            let has_moved = |((own, value), then): ((&Unknown, &f64), &f64)| (value - then).abs() > STALE * own.size;
            if self.unknowns.iter().zip(&values).zip(&sloped_at).any(has_moved) {
                (slopes, sloped_at) = (model.slopes(&values)?, values.clone());
            }
            let solution = self.step(&values, &strays, &slopes, &worths)?;
            let mut steps =
                Vec::from_iter(self.within_limits(&solution).iter().zip(&values).map(|(next, value)| next - value));
            let moving = steps
                .iter()
                .zip(&solution.variances)
                .map(|(step, variance)| step * step / variance)
                .fold(0.0, f64::max);
            lingered = if moving < LINGERING * LINGERING { lingered + 1 } else { 0 };
            let share = f64::from(lingered - 1).max(1.0).recip();
            for (jump, step) in jumps.iter_mut().zip(&mut steps) {
                *jump = if lingered > 1 { *jump + share * (*step * *step - *jump) } else { 0.0 };
                *step *= share;
            }
            let taken = |halvings: i32| {
                let each = self.unknowns.iter().zip(&values).zip(&steps);
                let next = each.map(|((Unknown { limits: [least, greatest], .. }, value), step)| {
                    (value + step / 2_f64.powi(halvings)).max(*least).min(*greatest)
                });
                let next: Vec<f64> = next.collect();
                Some((model.strays(&next)?, next))
            };
            (strays, values) = (0..=HALVINGS).find_map(taken)?;
            let (moving, next) = (moving * share * share, self.worths(&solution));
            let is_steady = |(at, next): (usize, &f64)| (next / worths.get(at).unwrap_or(&1.0)).ln().abs() < 0.3;
            let has_settled = moving < SETTLED * SETTLED * (self.figures.len() as f64 / MANY).max(1.0)
                && next.iter().enumerate().all(is_steady);
            if has_settled || round == ROUNDS {
                worths.resize(next.len(), 1.0);
                let unsettled = if has_settled { 0.0 } else { moving };
                return Some(Settled { values, solution, slopes, strays, worths, jumps, unsettled });
            }
            worths = next;
        }
        None
    }
}
