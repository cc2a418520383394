//! The one owner of what a user keeps: places, stars and witnesses.

use std::path::PathBuf;

use super::{carried::Carried, star::Stars, witnesses::Shelf};
use crate::{place::Places, text::own_folder};

/// It is cheap to clone, and a clone goes on seeing the places and stars as they were. By default it has none of a user's.
#[derive(Clone, Debug, Default)]
pub struct Context {
    folder: Option<PathBuf>,
    pub places: Places,
    pub(super) stars: Stars,
    pub(super) witnesses: Shelf,
}

impl Context {
    pub fn of_user() -> Self {
        own_folder().map(Self::in_folder).unwrap_or_default()
    }

    pub fn in_folder(folder: PathBuf) -> Self {
        let mut context = Self { witnesses: Shelf::in_folder(&folder), folder: Some(folder), ..Self::default() };
        context.refresh();
        context
    }

    /// The same, with the witnesses that a session carries.
    #[must_use]
    pub fn carrying(&self, carried: &[Carried]) -> Self {
        Self { witnesses: self.witnesses.carrying(carried), ..self.clone() }
    }

    /// The same, with these before those that it carries already, which an undo may want again.
    #[must_use]
    pub fn carrying_also(&self, newer: &[Carried]) -> Self {
        let is_outdated = |own: &Carried| newer.iter().any(|new| (&new.table, &new.file) == (&own.table, &own.file));
        let older = self.witnesses.carried().iter().filter(|own| !is_outdated(own));
        self.carrying(&Vec::from_iter(newer.iter().chain(older).cloned()))
    }

    /// Takes up any edit of the places or the stars, and says whether there was one. A witness is checked whenever it is used.
    pub fn refresh(&mut self) -> bool {
        let (before, Some(folder)) = (self.clone(), &self.folder) else { return false };
        self.places.refresh(folder);
        self.stars.refresh(folder);
        *self != before
    }
}

/// Whether a request means the same in both.
impl PartialEq for Context {
    fn eq(&self, other: &Self) -> bool {
        (&self.folder, &self.places, &self.stars) == (&other.folder, &other.places, &other.stars)
    }
}
