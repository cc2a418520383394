//! The constants that a book is worked with: its own, but for those that a system file changes. They own their tables.

use std::{
    cell::Cell,
    sync::{Arc, PoisonError, RwLock},
};

use super::{Canon, Circles, Edition, Element, Key, Marks, MeanMotion, Provenance, Table};
use crate::{
    held::Held,
    sexagesimal::{Angle, Sexagesimal},
    time::Moment,
};

/// What is added to one of a book's mean motions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shift {
    pub epoch: Moment,
    pub radix: Sexagesimal,
    pub daily: Sexagesimal,
}

/// Where a system file departs from its book.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Changes {
    /// Of the system that makes them: its id, what to type for it, and its source.
    pub system: String,
    pub address: String,
    pub source: String,
    pub figures: Vec<(Key, f64)>,
    pub shifts: Vec<(Key, Shift)>,
}

impl Changes {
    pub fn keys(&self) -> impl Iterator<Item = Key> {
        self.figures.iter().map(|own| own.0).chain(self.shifts.iter().map(|own| own.0))
    }
}

#[derive(Debug)]
struct Own {
    changes: Changes,
    /// Those that have been asked for, the book's own among them if no change reaches them.
    tables: RwLock<Vec<(Edition, Held<Table>)>>,
}

/// By default they are all the book's, and to clone them touches no counter.
#[derive(Clone, Debug, Default)]
pub struct Constants(Option<Arc<Own>>);

impl Constants {
    pub const OF_BOOK: &Self = &Self(None);

    /// With these tables in place of any that it would build.
    pub fn new(changes: Changes, tables: Vec<(Edition, Held<Table>)>) -> Self {
        let is_the_books = changes.keys().next().is_none() && tables.is_empty();
        Self((!is_the_books).then(|| Arc::new(Own { changes, tables: tables.into() })))
    }

    #[inline]
    pub fn changes(&self) -> Option<&Changes> {
        self.0.as_deref().map(|own| &own.changes)
    }

    /// For a table to keep. If it kept these themselves, which keep it, neither would ever be freed.
    pub(super) fn without_tables(&self) -> Self {
        self.changes().map(|own| Self::new(own.clone(), Vec::new())).unwrap_or_default()
    }

    #[inline]
    pub fn reader(&self) -> Reader<'_> {
        Reader { constants: self, met_change: Cell::new(false) }
    }

    /// What `read` makes of them, and whether a change came into it.
    #[inline]
    pub fn consult<T>(&self, read: impl FnOnce(&Reader) -> T) -> (T, Marks) {
        let reader = self.reader();
        (read(&reader), if reader.met_change.get() { Marks::of(Provenance::File) } else { Marks::NONE })
    }

    /// The book's own while no constant behind it has changed; else one that is recomputed, in either edition.
    #[inline]
    pub fn table(&self, canon: &'static Canon, edition: Edition) -> Held<Table> {
        match &self.0 {
            None => canon.table(edition).into(),
            Some(own) => self.own_table(own, canon, edition),
        }
    }

    #[cold]
    fn own_table(&self, own: &Own, canon: &'static Canon, edition: Edition) -> Held<Table> {
        let tables = own.tables.read().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, table)) = tables.iter().find(|(own, table)| *own == edition && table.canon == canon) {
            return table.clone();
        }
        // One table's model may read another.
        drop(tables);
        let table =
            if self.reach(canon) { Held::new(Table::recomputed(canon, self)) } else { canon.table(edition).into() };
        own.tables.write().unwrap_or_else(PoisonError::into_inner).push((edition, table.clone()));
        table
    }

    /// Whether a change is behind any column of this table.
    pub fn reach(&self, canon: &Canon) -> bool {
        self.0.is_some() && (0..canon.columns()).any(|column| self.reach_column(canon, column))
    }

    /// A model reads the same constants for every row, as a test holds.
    pub(super) fn reach_column(&self, canon: &Canon, column: usize) -> bool {
        self.0.is_some() && self.consult(|reader| canon.model(column, (1.0, 1.0), reader)).1 != Marks::NONE
    }

    #[cfg(test)]
    pub fn tables_held(&self) -> usize {
        self.0.as_ref().map_or(0, |own| own.tables.read().unwrap().len())
    }
}

/// Reads constants, and notes whether any was not the book's.
#[derive(Debug)]
pub struct Reader<'a> {
    pub constants: &'a Constants,
    met_change: Cell<bool>,
}

impl Reader<'_> {
    #[inline]
    pub fn of<V: Varies>(&self, constant: V) -> V::Figure {
        constant.read(self)
    }

    #[inline]
    pub fn arc(&self, element: Element) -> Angle {
        Angle::from_f64(self.of(element))
    }

    /// A figure that the book states, though it follows from other constants. It stands while they do.
    #[inline]
    pub fn unless_changed<T>(&self, stated: T, follow: impl FnOnce(&Reader) -> T) -> T {
        if self.constants.0.is_none() {
            return stated;
        }
        let (own, marks) = self.constants.consult(follow);
        self.met_change.update(|met| met || marks != Marks::NONE);
        if marks == Marks::NONE { stated } else { own }
    }

    fn change<T: Copy>(&self, changes: &[(Key, T)], key: Key) -> Option<T> {
        changes.iter().find(|own| own.0 == key).map(|own| own.1).inspect(|_| self.met_change.set(true))
    }
}

/// Something of a book's that a file may change.
pub trait Varies {
    type Figure;

    fn read(self, reader: &Reader) -> Self::Figure;
}

impl Varies for Element {
    type Figure = f64;

    #[inline]
    fn read(self, reader: &Reader) -> f64 {
        reader.constants.changes().and_then(|own| reader.change(&own.figures, self.key)).unwrap_or(self.value)
    }
}

impl<C: Circles> Varies for C {
    type Figure = C;

    #[inline]
    fn read(self, reader: &Reader) -> C {
        if reader.constants.0.is_none() { self } else { self.with_each(&mut |element| element.read(reader)) }
    }
}

impl Varies for &MeanMotion {
    type Figure = MeanMotion;

    #[inline]
    fn read(self, reader: &Reader) -> MeanMotion {
        let Some(changes) = reader.constants.changes() else { return *self };
        let shifts = self.parts().filter_map(|(key, is_taken)| Some((reader.change(&changes.shifts, key)?, is_taken)));
        shifts.fold(*self, |motion, (shift, is_taken)| motion.shifted(shift, is_taken))
    }
}
