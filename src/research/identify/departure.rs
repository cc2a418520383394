//! How a series departs from the nearest system: by a constant, a drift, or a wave in which anomaly.

use std::ops::Range;

use super::{
    kinship::Kinship,
    series::Series,
    shapes::{Anomaly, CENTURY},
    trial::Trial,
};
use crate::research::{
    errors::Statistics,
    fitting::{
        errors::DECISIVE,
        solver::{Condition, Problem, Solution},
    },
};

/// Fewer figures than this show no shape.
const FEWEST: usize = 5;
const MOST_PARTS: usize = 3;
/// Less of its period than this cannot tell a wave from a drift.
const OF_PERIOD: f64 = 0.4;

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Constant,
    /// Its size is what it gains over these days, which the source covers.
    Drift(f64),
    /// Its size is half the way from its trough to its crest.
    Wave(Anomaly),
}

#[derive(Clone, Debug)]
pub struct Departure {
    /// Each with its size in degrees. The constant is first, and then the plainest.
    pub parts: Vec<(Shape, f64)>,
    /// The scatter that they leave.
    pub left: f64,
}

/// Each shape but the constant, with its places among a figure's.
fn candidates(series: &Series) -> Vec<(Shape, Range<usize>)> {
    let waves = series.anomalies.iter().enumerate().filter(|(_, own)| series.span >= OF_PERIOD * own.period);
    let waves = waves.map(|(at, &own)| (Shape::Wave(own), 2 + 2 * at..4 + 2 * at));
    [(Shape::Drift(series.span), 1..2)].into_iter().chain(waves).collect()
}

impl Departure {
    /// From the sample's `residuals`. A shape is added while it makes them a hundred times likelier.
    pub(super) fn of(trial: &Trial, residuals: &[f64]) -> Option<Self> {
        let series = Some(trial.series).filter(|own| own.sample.len() >= FEWEST && own.span > 0.0)?;
        let (mut sizes, scatter) = Kinship::Far.allows(series, &trial.reckoner.system);
        // A drift may be as great within these dates as a constant is.
        sizes[1] *= CENTURY / series.span;
        let solve = |parts: &[(Shape, Range<usize>)]| {
            let of_parts =
                |all: &[f64]| parts.iter().flat_map(|(_, own)| all[own.clone()].to_vec()).collect::<Vec<_>>();
            let condition = |(at, &stray): (usize, &f64)| {
                let (slopes, last_place) = (of_parts(&series.shapes[at]), series.sample[at].precision);
                Condition { stray, slopes, last_place, doubt: 0.0, column: 0 }
            };
            let conditions: Vec<Condition> = residuals.iter().enumerate().map(condition).collect();
            Problem { conditions: &conditions, sizes: &of_parts(&sizes), scatter, worths: &[series.worth] }.solve()
        };
        let (mut parts, mut left) = (vec![(Shape::Constant, 0..1)], candidates(series));
        let mut best: Solution = solve(&parts)?;
        while parts.len() <= MOST_PARTS {
            let tried = left
                .iter()
                .enumerate()
                .filter_map(|(at, own)| Some((at, solve(&[&parts[..], std::slice::from_ref(own)].concat())?)));
            let next = tried.max_by(|one, other| one.1.log_likelihood.total_cmp(&other.1.log_likelihood));
            let Some((at, own)) = next.filter(|(_, own)| own.log_likelihood > best.log_likelihood + DECISIVE) else {
                break;
            };
            parts.push(left.remove(at));
            best = own;
        }
        let (mut values, mut sized) = (&best.values[..], Vec::new());
        for (shape, places) in parts {
            let own;
            (own, values) = values.split_at(places.len());
            let effect =
                |shapes: &Vec<f64>| shapes[places.clone()].iter().zip(own).map(|(shape, value)| shape * value).sum();
            let size = match shape {
                Shape::Constant => own[0],
                Shape::Drift(days) => own[0] * days / CENTURY,
                Shape::Wave(_) => {
                    Statistics::of(series.shapes.iter().map(effect)).map(|own| (own.greatest - own.least) / 2.0)?
                }
            };
            sized.push((shape, size));
        }
        // A constant that is lost in its own doubt is not worth the naming.
        let skipped = usize::from(best.values[0].powi(2) < 2.0 * DECISIVE * best.variances[0]);
        let sound = best.left.iter().zip(&best.is_sound).filter(|own| *own.1).map(|own| *own.0);
        Some(Self { parts: sized.split_off(skipped), left: Statistics::of(sound)?.rms })
    }
}
