//! Which tables did an author use?
//!
//! A system is named only if it fits the figures on a plausible meridian, and does so far better than every other
//! system, and than tables that we lack would.

mod fit;
mod offset;
mod others;
mod plausibility;
mod reckoner;
mod scatter;
#[cfg(test)]
mod trials;
mod verdict;

pub use fit::{Fit, Misfit};
pub use offset::Count;

use crate::{
    reckon::{Input, systems},
    source::{
        Assignment, Page, Reading,
        almanac::{Almanac, Position},
    },
    system::{Field, System},
    text::FileError,
};
use plausibility::plausibility;
use reckoner::Reckoner;
use verdict::Finding;

#[derive(Clone, Debug)]
pub struct Identification {
    pub verdict: Option<&'static System>,
    pub reason: String,
    /// What would settle it, if the figures cannot tell.
    pub remedy: Option<String>,
    pub ranking: Vec<Fit>,
    pub figures: usize,
    pub unreadable: Vec<usize>,
    pub reading: Reading,
}

/// Reads a page and identifies it. `input` may also give a date and a body, for rows that have none.
pub fn identify_page(input: &Input, page: &Page, roles: &[Assignment]) -> Result<Identification, FileError> {
    let undated = input.clone().with(Field::Date, "");
    let almanac = Almanac::read(page, roles, input, &|almanac| plausibility(&undated, almanac))?;
    Ok(identify(&undated, almanac))
}

/// `input` gives the method, and the place of rows that name none.
pub fn identify(input: &Input, almanac: Almanac) -> Identification {
    let Almanac { mut positions, sites, unreadable, reading } = almanac;
    // A decimal such as 282.3167 is often a figure to the minute, converted.
    let to_the_minute = |position: &Position| {
        ((position.longitude * 60.0).round() / 60.0 - position.longitude).abs() < 0.6 * position.precision.max(1e-9)
    };
    if positions.len() >= 4 && positions.iter().all(to_the_minute) {
        positions.iter_mut().for_each(|position| position.precision = position.precision.max(1.0 / 60.0));
    }
    let fit = |system| Fit::of(&Reckoner::new(input, system, &positions, &sites), &positions);
    let mut ranking: Vec<Fit> = systems().filter_map(fit).collect();
    // Those that have every body come first.
    ranking.sort_by(|a, b| (b.figures, b.fits()).cmp(&(a.figures, a.fits())).then(b.standing.total_cmp(&a.standing)));
    let Finding { verdict, reason, remedy } = Finding::of(&ranking, &positions);
    Identification { verdict, reason, remedy, ranking, figures: positions.len(), unreadable, reading }
}

/// The start of each of at most `most` equal parts of `0..count`, moved on by a fraction of the part.
fn spread(count: usize, most: usize) -> impl Iterator<Item = usize> {
    let parts = count.min(most);
    (0..parts).map(move |part| {
        let (from, to) = (part * count / parts, (part + 1) * count / parts);
        // Even steps could keep pace with a file that lists the bodies in turn. The golden ratio does not.
        from + ((part as f64 * 0.618_033_988_749_895).fract() * (to - from) as f64) as usize
    })
}

fn sample<T: Copy>(all: &[T], most: usize) -> Vec<T> {
    spread(all.len(), most).map(|index| all[index]).collect()
}

/// The logarithm of a sum, from those of its terms.
fn log_sum(logarithms: impl Iterator<Item = f64>) -> f64 {
    let terms: Vec<f64> = logarithms.collect();
    let greatest = terms.iter().copied().fold(f64::MIN, f64::max);
    greatest + terms.iter().map(|term| (term - greatest).exp()).sum::<f64>().ln()
}
