//! The books: a folder each, a file a chapter, and the transcriptions beside them.

mod alfonsine;
mod almagest;
pub mod common;
mod copernicus;
mod kepler;
mod longomontanus;
mod prutenic;
pub mod rudolphine;
mod tycho;

use crate::system::Book;

/// Every book. The first is the default. A new one goes last, for columns of CSV follow this order.
pub static BOOKS: &[&Book] = &[
    &prutenic::BOOK,
    &tycho::BOOK,
    &longomontanus::BOOK,
    &longomontanus::SECOND,
    &kepler::BOOK,
    &almagest::BOOK,
    &alfonsine::BOOK,
    &copernicus::BOOK,
    &rudolphine::BOOK,
];
