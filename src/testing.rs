//! Shared by the unit tests.

#[path = "../tests/inner/random.rs"]
mod random;

use proptest::{
    strategy::{Strategy, ValueTree},
    test_runner::TestRunner,
};
pub use random::{cases, seeded, stride};

/// Texts that match `pattern`, for a test that must count how many of them are accepted.
pub fn texts(pattern: &'static str, count: usize) -> Vec<String> {
    let mut runner = TestRunner::new(seeded(1));
    (0..count).map(|_| pattern.new_tree(&mut runner).unwrap().current()).collect()
}

/// SplitMix64, so that the published counts depend on no crate's version.
pub struct Dice(pub u64);

impl Dice {
    pub fn between(&mut self, from: f64, to: f64) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        from + (to - from) * ((mixed ^ (mixed >> 31)) >> 11) as f64 / (1_u64 << 53) as f64
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.between(0.0, count as f64) as usize
    }

    pub fn pick<T: Copy>(&mut self, among: &[T]) -> T {
        among[self.below(among.len())]
    }
}
