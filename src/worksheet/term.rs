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
    pub role: Role,
}

/// What a quantity is to the rest of the program, whatever its book calls it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    /// As it is applied, and not a part of it.
    EquationOfDays,
    /// The time by which the place is east of the book's.
    Meridian,
    Pole,
    /// That by which the tables are entered.
    EqualTime,
    /// The same, where the Moon has its own.
    LunarTime,
    /// What turns the Moon's mean node into the equated one; and whether the book's own node has it.
    OfNode(bool),
    /// One way to the thing that its section names. Its label leans on that heading.
    Way,
    /// Its label for a reader, in which `{body}` and `{other}` stand for the names of a search's bodies.
    OfBodies(&'static str),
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

    /// Whether `id` is that of this term within it.
    pub fn has(&self, term: &Term, id: &str) -> bool {
        let prefix = id.strip_suffix(term.id);
        if self.prefix.is_empty() {
            prefix == Some("")
        } else {
            prefix.and_then(|own| own.strip_suffix('.')) == Some(self.prefix)
        }
    }

    pub const fn titled(title: &'static str) -> Self {
        Self { prefix: "", title }
    }

    pub const fn prefixed(prefix: &'static str, title: &'static str) -> Self {
        Self { prefix, title }
    }
}

/// Declares the terms of one precept: `NAME: Unit, "id", "English", "Latin";`, with `=> Role` at the end if it has one.
macro_rules! terms {
    ($precept:expr; $($visibility:vis $name:ident: $unit:ident, $id:literal, $label:literal, $latin:literal $(=> $role:ident $(($words:literal))?)?;)*) => {$(
        $visibility const $name: &$crate::worksheet::Term = &$crate::worksheet::Term {
            id: $id,
            label: $label,
            latin: $latin,
            precept: $precept,
            unit: $crate::sexagesimal::Unit::$unit,
            role: [$($crate::worksheet::Role::$role $(($words))?,)? $crate::worksheet::Role::Plain][0],
        };
    )*};
}
pub(crate) use terms;
