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

pub use catalogue::{Catalogue, Listing};
pub use coordinate::with_decimal_point;
pub use frame::Framed;
pub use gazetteer::Place;
pub use meridian::{Meridian, parse_latitude, parse_longitude, parse_pole, write_longitude};
pub use naming::{Naming, Whereabouts};
pub use own::Places;
pub use own_file::{Column, OwnFile, OwnList, SEPARATORS, rows_of, text_of};
pub use site::{Authority, Framing, Site};
