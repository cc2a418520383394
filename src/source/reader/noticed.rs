//! What the reading of dated figures has found, beyond the figures.

use std::collections::BTreeSet;

use super::sites::Sites;
use crate::{source::almanac::Position, time::Calendar};

/// What came to light in the reading. A row is given by its page and its line.
#[derive(Clone, Debug, Default)]
pub struct Noticed {
    /// What some row left to the row above.
    pub carried: BTreeSet<&'static str>,
    /// Whether a row of signs heads the figures.
    pub has_signs: bool,
    /// The rows in which a sign changes with no mark; and those whose mark is not the course's, nor the next row's.
    pub crossings: Vec<(usize, usize)>,
    pub wrong_signs: Vec<(usize, usize)>,
    pub early_signs: usize,
    /// The first figure of each column that has its sign from the sky; and of each that has none.
    pub from_the_sky: Vec<Position>,
    pub signless: Vec<Position>,
    /// Whether north and south are written; and how many figures have theirs from the sky.
    pub has_sides: bool,
    pub sides_from_the_sky: usize,
    pub doubtful: usize,
    pub calendars: Vec<Calendar>,
    pub has_hours: bool,
    pub has_own_hours: bool,
    /// The rows whose day begins a new month, is supplied, or is out of order.
    pub turns: Vec<(usize, usize)>,
    pub supplied_days: Vec<(usize, usize)>,
    pub stray_days: Vec<(usize, usize)>,
}

/// What the tables of a source have given so far.
#[derive(Clone, Debug, Default)]
pub struct Gathered {
    pub sites: Sites,
    /// The headings that tell apart several figures of one kind in a row. The first is empty.
    pub names: Vec<String>,
    pub noticed: Noticed,
}
