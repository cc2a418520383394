//! How many random cases a test tries, and from which seed. The tests inside the crate and outside it share this.

use proptest::test_runner::{Config, RngSeed};

/// Property tests run on one fixed seed, so that a failure is the same on every machine.
pub fn seeded(all: u32) -> Config {
    Config { cases: cases(all).max(1), rng_seed: RngSeed::Fixed(1551), failure_persistence: None, ..Config::default() }
}

/// A quarter of so many random cases, or all of them where `LOGISTA_CASES=all`, as in `.ci/run`.
pub fn cases(all: u32) -> u32 {
    if std::env::var("LOGISTA_CASES").is_ok_and(|own| own == "all") { all } else { all / 4 }
}

/// The step at which a long sweep takes its cases: every third, or every one.
pub fn stride() -> usize {
    if cases(4) == 4 { 1 } else { 3 }
}
