//! Places: the gazetteer, the user's own, each book's catalogue, and the site of a calculation.

mod catalogue;
mod coordinate;
mod frame;
mod gazetteer;
mod meridian;
mod naming;
mod own;
mod own_file;
mod site;
mod towns;

use std::{
    collections::BTreeSet,
    sync::{Mutex, PoisonError},
};

pub use catalogue::{Catalogue, Listing};
pub use coordinate::with_decimal_point;
pub use frame::Framed;
pub use gazetteer::Place;
pub use meridian::{Meridian, parse_pole, write_longitude};
pub use naming::{Naming, places_like};
pub use own_file::{Column, OwnFile};
pub use site::{Authority, Framing, Site};

/// A user's name for a place or star, kept for as long as the books' own are. Each is kept once.
pub fn kept(name: &str) -> &'static str {
    static NAMES: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());
    let mut names = NAMES.lock().unwrap_or_else(PoisonError::into_inner);
    names.get(name).copied().unwrap_or_else(|| {
        let name: &'static str = name.to_owned().leak();
        names.insert(name);
        name
    })
}
