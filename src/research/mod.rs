//! Questions that take many calculations: the books' examples, canons, ephemerides, and tests against sky and sources.

pub mod examples;
pub mod precepts;
