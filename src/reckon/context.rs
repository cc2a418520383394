//! The one owner of what a user keeps: places, stars and witnesses.

use std::path::PathBuf;

use super::{star::Stars, witnesses::Shelf};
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
