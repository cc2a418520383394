//! What the operators did, written down while a worksheet is recorded.
//!
//! A figure must stay `Copy`, and an operator is handed nothing but its operands. So a figure holds only the slot of its
//! expression on a tape, which the thread has while it records. In bulk work no figure has a slot, and nothing is written.

use std::{cell::RefCell, num::NonZeroU32};

use crate::sexagesimal::Ratio;

/// A slot on the tape, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot(NonZeroU32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
}

#[derive(Clone, Debug)]
pub enum Expression {
    /// By its place in the worksheet.
    Step(usize),
    Number(Ratio),
    Negated(Slot),
    Binary(Slot, Operator, Slot),
    /// A formula in writing, and what its capitals stand for, from A on.
    Written(&'static str, Vec<Slot>),
}

#[derive(Clone, Debug, Default)]
pub struct Tape(Vec<Expression>);

thread_local!(static TAPE: RefCell<Option<Tape>> = const { RefCell::new(None) });

impl Tape {
    /// What is written while `work` is done.
    pub fn of<T>(work: impl FnOnce() -> T) -> (T, Self) {
        let outer = TAPE.replace(Some(Self(Vec::with_capacity(160))));
        let done = work();
        (done, TAPE.replace(outer).unwrap_or_default())
    }

    pub fn divisors(&self) -> impl Iterator<Item = &Expression> {
        self.0.iter().filter_map(|own| match *own {
            Expression::Binary(_, Operator::Div, divisor) => Some(self.at(divisor)),
            _ => None,
        })
    }

    pub fn at(&self, slot: Slot) -> &Expression {
        &self.0[slot.0.get() as usize - 1]
    }
}

impl Expression {
    /// None unless a worksheet is being recorded.
    pub fn write(self) -> Option<Slot> {
        TAPE.with_borrow_mut(|tape| {
            let Tape(all) = tape.as_mut()?;
            all.push(self);
            NonZeroU32::new(all.len().try_into().ok()?).map(Slot)
        })
    }
}
