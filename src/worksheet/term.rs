//! The names of things on a worksheet.

use crate::sexagesimal::Unit;

/// A quantity that a precept names.
#[derive(Debug)]
pub struct Term {
    /// Stable: scripts rely on it.
    pub id: &'static str,
    pub label: &'static str,
    /// The book's own word, in classical spelling; or ours, in square brackets; or empty.
    pub latin: &'static str,
    /// Its place in the book.
    pub precept: &'static str,
    pub unit: Unit,
}

impl Term {
    /// Whether it is the equation of days, as it is applied.
    pub(super) fn equates_days(&self) -> bool {
        self.unit == Unit::HoursAdded
            && ["equation", "days.equation", "solar-equation", "moon.days-equation"].contains(&self.id)
    }
}

/// A part of a worksheet.
#[derive(Debug)]
pub struct Section {
    /// Put before the id of each step within, so that a quantity can be worked again for another moment.
    pub prefix: &'static str,
    pub title: &'static str,
}

impl Section {
    pub fn id_of(&self, term: &Term) -> String {
        if self.prefix.is_empty() { term.id.to_owned() } else { format!("{}.{}", self.prefix, term.id) }
    }

    pub const fn titled(title: &'static str) -> Self {
        Self { prefix: "", title }
    }

    pub const fn prefixed(prefix: &'static str, title: &'static str) -> Self {
        Self { prefix, title }
    }
}

/// Declares the terms of one precept: `NAME: Unit, "id", "English", "Latin";`.
macro_rules! terms {
    ($precept:expr; $($visibility:vis $name:ident: $unit:ident, $id:literal, $label:literal, $latin:literal;)*) => {$(
        $visibility const $name: &$crate::worksheet::Term = &$crate::worksheet::Term {
            id: $id,
            label: $label,
            latin: $latin,
            precept: $precept,
            unit: $crate::sexagesimal::Unit::$unit,
        };
    )*};
}
pub(crate) use terms;
