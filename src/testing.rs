//! Shared by the unit tests.

use proptest::test_runner::{Config, RngSeed};

/// Property tests run on one fixed seed, so that a failure is the same on every machine.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1551), failure_persistence: None, ..Config::default() }
}
