//! Figures that remember what they were made from.
//!
//! A precept's arithmetic is done on these, and the [`Logista`](super::Logista) takes no others. So the expression that
//! makes a step is also the only statement of its sources, and the two cannot disagree.

mod operators;
mod together;

pub use operators::Operand;
pub use together::{Floats, Together};

use super::{
    Origin,
    expression::{Expression, Slot},
};
use crate::table::{Entry, Marks, Provenance};

#[derive(Clone, Copy, Debug, Default)]
pub struct Traced<T> {
    value: T,
    origin: Origin,
    /// Only a step of a recorded worksheet has one, and what the operators make of such steps.
    expression: Option<Slot>,
}

/// A figure that comes from no step and from no book: a pure number, or something typed.
pub const fn constant<T>(value: T) -> Traced<T> {
    Traced::new(value, Origin::NONE)
}

/// A constant of a book that has no step of its own. Whatever is made from it rests on `from`.
pub const fn attested<T>(value: T, from: Provenance) -> Traced<T> {
    Traced::new(value, Origin::of_marks(Marks::of(from)))
}

impl<T> Traced<T> {
    pub const fn new(value: T, origin: Origin) -> Self {
        Self { value, origin, expression: None }
    }

    /// The bare figure, to choose a branch or to show. Never make a step from it: its sources would be lost.
    #[inline]
    pub fn peek(self) -> T {
        self.value
    }

    #[inline]
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// Something made from this alone, by a rule that is not written.
    #[inline]
    pub fn map<U>(self, make: impl FnOnce(T) -> U) -> Traced<U> {
        Traced::new(make(self.value), self.origin)
    }

    /// The same figure rounded, or as another type, so that it keeps its expression.
    #[inline]
    pub(super) fn restated<U>(self, make: impl FnOnce(T) -> U) -> Traced<U> {
        Traced { value: make(self.value), origin: self.origin, expression: self.expression }
    }

    pub(super) fn expression(&self) -> Option<Slot> {
        self.expression
    }

    /// Something that a side calculation makes from this.
    #[inline]
    pub fn then<U>(self, make: impl FnOnce(T) -> Traced<U>) -> Traced<U> {
        make(self.value).decided_by(&self.origin)
    }

    /// The same figure, where a branch on something with this origin chose it.
    #[inline]
    pub fn decided_by(self, origin: &Origin) -> Self {
        Self { origin: self.origin | *origin, ..self }
    }

    #[inline]
    pub(super) fn with_marks(self, marks: Marks) -> Self {
        self.decided_by(&Origin::of_marks(marks))
    }

    /// The same figure, where a rule with this provenance is to be worked on it.
    pub fn resting_on(self, from: Provenance) -> Self {
        self.with_marks(Marks::of(from))
    }

    pub fn is_from_file(&self) -> bool {
        self.origin.marks().contains(Provenance::File)
    }

    /// Of a constant: a formula that has the book's figure for it written in; or, if a file has changed that, its words.
    pub fn formula(&self, of_book: &'static str, in_words: &'static str) -> &'static str {
        if self.is_from_file() { in_words } else { of_book }
    }

    /// Of a constant: the same, unless a system file has given it.
    pub fn or_resting_on(self, from: Provenance) -> Self {
        if self.is_from_file() { self } else { self.resting_on(from) }
    }

    /// The same figure, where the model behind a column is to be worked on it with no table between.
    pub fn for_model_of<K>(self, entry: &Entry<K>) -> Self {
        self.with_marks(Marks::computed_from(entry.canon.basis(entry.column)))
    }
}

impl Traced<()> {
    /// Of the step at `index`, which rests on `marks`.
    pub(super) fn of_step(index: usize, marks: Marks) -> Self {
        Self { value: (), origin: Origin::of_step(index, marks), expression: Expression::Step(index).write() }
    }
}
