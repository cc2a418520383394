//! The residuals before and after a fit, and whether it has won more than chance would.

use rayon::prelude::*;

use super::author::Author;
use crate::{
    held::Held,
    research::{
        fitting::{
            chance::{has_pattern, won_by_chance},
            descent::Settled,
            errors::{is_slip, of_rounding},
            median, median_and_scatter,
        },
        identify::{Computed, Series, slip_named},
    },
    sexagesimal::centred,
    system::System,
    table::Marks,
};

/// In degrees. Two computers who use the same tables differ by so much.
const LEAST_PATTERN: f64 = 0.25 / 60.0;

/// A scatter of so many last places, or minutes, is a fault of the model, though the dates are too far apart to show its waves.
const LARGE: f64 = 3.0;

/// In degrees. No misprint disturbs any of them.
#[derive(Clone, Copy, Debug)]
pub struct Residuals {
    pub median: f64,
    pub scatter: f64,
    /// The size of the middle one.
    pub median_size: f64,
}

/// The squares that a fit takes away, in units of what it leaves for each degree of freedom.
#[derive(Clone, Copy, Debug)]
pub struct Gain {
    pub unknowns: usize,
    pub won: f64,
    /// What so many unknowns win by chance once in a hundred times. None if the figures are too few to tell.
    pub by_chance: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct Body {
    pub series: Series,
    pub before: Residuals,
    pub after: Residuals,
    pub slips: usize,
    pub gain: Gain,
    /// Whether what is left shows that the model is not quite the author's.
    pub has_pattern: bool,
}

pub struct Weighed {
    pub bodies: Vec<Body>,
    pub gain: Gain,
    pub computed: Vec<Option<Computed>>,
    pub before: Vec<Option<f64>>,
    pub marks: Marks,
}

impl Residuals {
    fn of(strays: &[f64]) -> Self {
        let (middle, scatter) = median_and_scatter(strays.iter().copied());
        Self { median: middle, scatter, median_size: median(strays.iter().map(|own| own.abs())) }
    }
}

impl Gain {
    pub fn is_real(&self) -> Option<bool> {
        self.by_chance.map(|own| self.won > own)
    }
}

/// The `system` is the fitted one, for a meridian so many hours `east`. The source has `count` figures.
pub fn weigh(
    author: &Author,
    (system, east): (&Held<System>, f64),
    (free, is_sound): (&Settled, &[bool]),
    count: usize,
) -> Weighed {
    let [base, fitted] = [&author.base, system].map(|own| author.reckoner(own.clone(), author.method));
    let (way, hours) = (author.manner.way, author.manner.hours_added);
    let before: Vec<f64> = author.positions.par_iter().map(|(_, own)| base.residual(own, way, hours)).collect();
    let ours =
        author.positions.par_iter().map(|(_, own)| fitted.figure(own, way, hours - east, 0.0).unwrap_or_default());
    let (ours, marks): (Vec<f64>, Vec<Marks>) = ours.unzip();
    let after = Vec::from_iter(author.positions.iter().zip(&ours).map(|((_, own), ours)| centred(own.value - ours)));

    let (mut computed, mut from_base) = (vec![None; count], vec![None; count]);
    let (mut bodies, mut first, mut all_freedom) = (Vec::new(), 0, 0.0);
    for (column, series) in author.series.iter().enumerate() {
        let range = first..first + series.figures.len();
        first = range.end;
        let mut slips = 0;
        for at in range.clone() {
            let ((place, own), residual) = (&author.positions[at], after[at]);
            let variance = of_rounding(author.figures[at].last_place) + free.solution.scatters[column].powi(2);
            let slip =
                is_slip(residual, variance, author.figures[at].last_place).then(|| slip_named(own, residual, variance));
            slips += usize::from(slip.is_some());
            computed[*place] = Some(Computed { system: system.clone(), figure: ours[at], residual, slip });
            from_base[*place] = Some(before[at]);
        }
        let sound = |strays: &[f64]| Vec::from_iter(range.clone().filter(|&at| is_sound[at]).map(|at| strays[at]));
        let [of_base, left] = [&before, &after].map(|strays| sound(strays).iter().map(|own| own * own).sum::<f64>());
        let is_moved = |at: usize| free.slopes[at][range.clone()].iter().any(|slope| *slope != 0.0);
        let unknowns = author
            .freed
            .iter()
            .enumerate()
            .filter(|&(at, own)| author.rests_on(own, series.body) && is_moved(at))
            .count();
        let freedom = (sound(&after).len() as f64 * free.worths[column] - unknowns as f64).max(0.0);
        let gain = Gain {
            unknowns,
            won: (of_base - left) / left.max(1e-18) * freedom,
            by_chance: won_by_chance(unknowns as f64, freedom),
        };
        all_freedom += freedom;
        let [before, residuals] = [&before, &after].map(|own| Residuals::of(&own[range.clone()]));
        let last_place = median(range.clone().map(|at| author.figures[at].last_place));
        let is_large = series.figures.len() > 2 && residuals.scatter > LARGE * last_place.max(1.0 / 60.0);
        let has_pattern = is_large || has_pattern(&sound(&after), last_place.max(LEAST_PATTERN));
        bodies.push(Body { series: series.clone(), before, after: residuals, slips, gain, has_pattern });
    }
    let (unknowns, won) = (author.freed.len(), bodies.iter().map(|own| own.gain.won).sum());
    let gain = Gain { unknowns, won, by_chance: won_by_chance(unknowns as f64, all_freedom) };
    Weighed { bodies, gain, computed, before: from_base, marks: marks.into_iter().collect() }
}
