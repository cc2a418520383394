//! Users' own files: each is read into one grid, and from that into positions or a table's cells.

pub mod almanac;
pub mod copy;
mod sheet;
