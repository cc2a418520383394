//! The one owner of what a user keeps: places, stars, witnesses and systems.

use super::system_file::{self, CarriedSystem};
use std::path::PathBuf;

use super::{carried::Carried, star::Stars, witnesses::Shelf};
use crate::{place::Places, text::own_folder};

/// It is cheap to clone, and a clone goes on seeing the places and stars as they were. By default it has none of a user's.
#[derive(Clone, Debug, Default)]
pub struct Context {
    folder: Option<PathBuf>,
    pub places: Places,
    pub stars: Stars,
    pub(super) witnesses: Shelf,
    pub systems: system_file::Shelf,
}

impl Context {
    pub fn of_user() -> Self {
        own_folder().map(Self::in_folder).unwrap_or_default()
    }

    pub fn in_folder(folder: PathBuf) -> Self {
        let mut context = Self {
            witnesses: Shelf::in_folder(&folder),
            systems: system_file::Shelf::in_folder(&folder),
            folder: Some(folder),
            ..Self::default()
        };
        context.refresh();
        context
    }

    /// The same, with the witnesses and the systems that a session carries.
    #[must_use]
    pub fn carrying(&self, witnesses: &[Carried], systems: &[CarriedSystem]) -> Self {
        Self { witnesses: self.witnesses.carrying(witnesses), systems: self.systems.carrying(systems), ..self.clone() }
    }

    /// The same, with these before those that it carries already, which an undo may want again.
    #[must_use]
    pub fn carrying_also(&self, witnesses: &[Carried], systems: &[CarriedSystem]) -> Self {
        fn joined<T: Clone>(newer: &[T], older: &[T], is_same: fn(&T, &T) -> bool) -> Vec<T> {
            let older = older.iter().filter(|own| !newer.iter().any(|new| is_same(new, own)));
            newer.iter().chain(older).cloned().collect()
        }
        self.carrying(
            &joined(witnesses, self.witnesses.carried(), |new, own| (&new.table, &new.file) == (&own.table, &own.file)),
            &joined(systems, self.systems.carried(), |new, own| new.system == own.system),
        )
    }

    /// Takes up any edit of the places, the stars or a system, and says whether there was one. A witness is checked
    /// whenever it is used.
    pub fn refresh(&mut self) -> bool {
        let before = self.clone();
        if let Some(folder) = &self.folder {
            self.places.refresh(folder);
            self.stars.refresh(folder);
        }
        // A system's radices may be for one of the user's places.
        self.refresh_systems(self.places != before.places);
        *self != before
    }
}

/// Whether a request means the same in both.
impl PartialEq for Context {
    fn eq(&self, other: &Self) -> bool {
        (&self.folder, &self.places, &self.stars, &self.systems)
            == (&other.folder, &other.places, &other.stars, &other.systems)
    }
}
