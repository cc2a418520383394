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

use crate::system::System;

/// Every book's system. The first is the default. A new one goes last, for columns of CSV follow this order.
pub static SYSTEMS: &[&System] = &[
    &prutenic::SYSTEM,
    &tycho::SYSTEM,
    &longomontanus::SYSTEM,
    &longomontanus::SECOND,
    &kepler::SYSTEM,
    &almagest::SYSTEM,
    &alfonsine::SYSTEM,
    &copernicus::SYSTEM,
    &rudolphine::SYSTEM,
];
