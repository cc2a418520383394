//! Questions that take many calculations: the books' examples, canons, ephemerides, and tests against sky and sources.

pub mod audit;
pub mod collate;
pub mod compare;
pub mod diagnose;
pub mod eclipses;

pub mod ephemeris;
pub mod errors;
pub mod examples;
pub mod identify;
#[cfg(test)]
mod parsers;
pub mod precepts;

mod span;

pub use span::Span;
