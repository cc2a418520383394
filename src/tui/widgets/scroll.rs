//! Moving through a list that is longer than its pane.

use std::{cell::Cell, ops::Range};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Down,
    Up,
    PageDown,
    PageUp,
    First,
    Last,
}

/// Which part of a list is in view. Only drawing knows the pane's height, so drawing keeps this up to date.
#[derive(Clone, Debug, Default)]
pub struct Scroll {
    first: Cell<usize>,
    height: Cell<usize>,
}

impl Scroll {
    /// The lines to show: as few changes as keep `wanted` in view, or centred on it after a long jump.
    pub fn window(&self, wanted: Range<usize>, height: usize, length: usize) -> Range<usize> {
        let mut first = self.first.get();
        let resized = self.height.replace(height) != height;
        if resized || wanted.end + 2 < first || wanted.start > first + height + 2 {
            first = (wanted.start + wanted.end).saturating_sub(height) / 2;
        }
        first = first.max(wanted.end.saturating_sub(height)).min(wanted.start).min(length.saturating_sub(height));
        self.first.set(first);
        first..length.min(first + height)
    }

    /// Has the next window centred on what is wanted.
    pub fn recentre(&self) {
        self.height.set(0);
    }

    /// Where `movement` takes a cursor.
    pub fn moved(&self, at: usize, movement: Move, length: usize) -> usize {
        let page = self.height.get().saturating_sub(1).max(1);
        let to = match movement {
            Move::Down => at + 1,
            Move::Up => at.saturating_sub(1),
            Move::PageDown => at + page,
            Move::PageUp => at.saturating_sub(page),
            Move::First => 0,
            Move::Last => length,
        };
        to.min(length.saturating_sub(1))
    }

    /// Scrolls a text that has no cursor.
    pub fn shift(&self, movement: Move) {
        self.first.set(self.moved(self.first.get(), movement, usize::MAX / 2));
    }

    /// Puts a line of such a text at the top.
    pub fn jump(&self, line: usize) {
        self.first.set(line);
    }

    pub fn top(&self) -> usize {
        self.first.get()
    }

    /// The lines of such a text to show.
    pub fn page(&self, height: usize, length: usize) -> Range<usize> {
        let first = self.first.get().min(length.saturating_sub(height));
        self.first.set(first);
        self.height.set(height);
        first..length.min(first + height)
    }
}

/// The item `by` places on from `current`, going round.
pub fn cycle<T: Copy + PartialEq>(items: &[T], current: T, by: i64) -> T {
    let at = items.iter().position(|&item| item == current).map_or(if by > 0 { -1 } else { 0 }, |at| at as i64);
    items.get((at + by).rem_euclid(items.len().max(1) as i64) as usize).copied().unwrap_or(current)
}
