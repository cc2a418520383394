//! Tests that work every subject of every system.

mod constants;
mod giving;
mod limits;
mod owning;
mod rules;
mod searches;
mod ways;
