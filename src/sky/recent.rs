//! What the bodies of one date share is worked once.

use std::cell::Cell;

/// The last result of a function of the date alone. No figure can depend on what was asked before it.
pub struct Recent<T>(Cell<Option<(f64, T)>>);

impl<T: Copy> Recent<T> {
    pub const fn new() -> Self {
        Self(Cell::new(None))
    }

    pub fn at(&self, date: f64, work: impl FnOnce() -> T) -> T {
        match self.0.get() {
            Some((known, result)) if known == date => result,
            _ => {
                let result = work();
                self.0.set(Some((date, result)));
                result
            }
        }
    }
}
