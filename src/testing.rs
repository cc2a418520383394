//! Shared by the unit tests.

use proptest::{
    strategy::{Strategy, ValueTree},
    test_runner::{Config, RngSeed, TestRunner},
};

/// Property tests run on one fixed seed, so that a failure is the same on every machine.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1551), failure_persistence: None, ..Config::default() }
}

/// Texts that match `pattern`, for a test that must count how many of them are accepted.
pub fn texts(pattern: &'static str, count: usize) -> Vec<String> {
    let mut runner = TestRunner::new(seeded(1));
    (0..count).map(|_| pattern.new_tree(&mut runner).unwrap().current()).collect()
}
