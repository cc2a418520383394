//! Questions that take many calculations: the books' examples, canons, ephemerides, and tests against sky and sources.

pub mod almanac;
pub mod audit;
pub mod beside;
pub mod chronicle;
pub mod collate;
pub mod compare;
pub mod coverings;
pub mod diagnose;
pub mod eclipses;
pub mod ephemeris;
pub mod errors;
mod event;
pub mod examples;
pub mod exercise;
pub mod fit;
pub mod fitting;
pub mod identify;
pub mod look_up;
pub mod observed;
pub mod parts;
pub mod precepts;
pub mod source;
pub mod stars;
pub mod study;
#[cfg(test)]
#[path = "../../tests/inner/readers.rs"]
mod tests;
pub mod when;

use crate::error::Error;

/// Is told what share of some long work is done, and says whether it is still wanted.
pub type Watcher<'a> = &'a (dyn Fn(f64) -> bool + Sync);

pub fn stopped() -> Error {
    error!(Stopped, "the work was stopped")
}

/// Where to sample the part with this number, from 0 up to 1. Even steps could keep pace with the month, or with a
/// file that lists the bodies in turn. The golden ratio keeps pace with nothing.
fn scattered(part: usize) -> f64 {
    (part as f64 * 0.618_033_988_749_895).fract()
}

/// The start of each of at most `most` equal parts of `0..count`, moved on by a fraction of the part.
fn spread(count: usize, most: usize) -> impl Iterator<Item = usize> {
    let parts = count.min(most);
    (0..parts).map(move |part| {
        let (from, to) = (part * count / parts, (part + 1) * count / parts);
        from + (scattered(part) * (to - from) as f64) as usize
    })
}
