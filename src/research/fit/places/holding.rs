//! Putting back the constants that the figures do not fix, so that a system departs from its base no further than it must.

use super::author::Author;
use crate::research::fitting::{
    chance::IN_TWENTY,
    descent::{Pinning, Settled, Start},
};

/// Which of the freed constants can be the base's, while the others make up for it and stay within their intervals. Apsides and
/// nodes are tried first, for authors most often took those over; and then the least determined.
fn held(author: &Author, free: &Settled) -> Vec<bool> {
    let (whole, count) = (&free.solution.covariance, author.freed.len());
    let moved =
        free.values.iter().zip(&author.freed).map(|(value, own)| (value - own.unknown.usual) / own.unknown.size);
    let found = nalgebra::DVector::from_iterator(count, moved);
    let (mut all, mut is_held) = (Pinning { values: found.clone(), covariance: whole.clone() }, vec![false; count]);
    let are_determined = author.are_determined(free);
    let mut doubtful = Vec::from_iter((0..count).filter(|&at| !are_determined[at]));
    doubtful.sort_by(|&one, &other| whole[(other, other)].total_cmp(&whole[(one, one)]));
    doubtful.sort_by_key(|&at| !author.freed[at].is_direction());
    for at in doubtful {
        let without = all.pinned(at, 0.0);
        // One that is determined must stay well within.
        let is_within = |own: usize| {
            let error = whole[(own, own)].sqrt();
            (without.values[own] - found[own]).abs() <= if are_determined[own] { error } else { IN_TWENTY * error }
        };
        if all.values[at].abs() <= IN_TWENTY * all.covariance[(at, at)].sqrt() && (0..count).all(is_within) {
            (all, is_held[at]) = (without, true);
        }
    }
    is_held
}

/// The value of each constant that is not held, fitted again without those that are; and which figures are then sound.
pub fn kept(author: &Author, free: &Settled) -> Option<(Vec<Option<f64>>, Vec<bool>)> {
    let is_held = held(author, free);
    if !is_held.contains(&true) {
        return Some((free.values.iter().copied().map(Some).collect(), free.solution.is_sound.clone()));
    }
    let rest = || (0..is_held.len()).filter(|&at| !is_held[at]);
    let fewer = author.with_freed(rest().map(|at| author.freed[at]).collect());
    let (values, slopes) = rest().map(|at| (free.values[at], free.slopes[at].clone())).unzip();
    let settled = fewer.settle(Start { values, worths: free.worths.clone(), slopes: Some(slopes) })?;
    let mut values = settled.values.into_iter();
    Some((
        is_held.iter().map(|&is_held| if is_held { None } else { values.next() }).collect(),
        settled.solution.is_sound,
    ))
}
