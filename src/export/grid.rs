//! Rows of cells under their headings.

use crate::{
    sexagesimal::Ranging,
    text::{printable, width},
};

#[derive(Clone, Debug)]
pub struct Column {
    pub heading: String,
    /// Figures are ranged right.
    pub is_figure: bool,
    pub width: usize,
    pub(super) ranging: Ranging,
}

impl Column {
    /// Headings apart by `|`. One that begins with `>` is of figures.
    pub fn all(headings: &str) -> Vec<Self> {
        let column = |heading: &str| {
            let text = heading.trim_start_matches('>');
            Self {
                heading: text.into(),
                is_figure: heading.starts_with('>'),
                width: width(text),
                ranging: Ranging::default(),
            }
        };
        headings.split('|').map(column).collect()
    }

    /// A cell as text has it: a figure stands place under place.
    pub(super) fn set(&self, cell: &str) -> String {
        if self.is_figure { self.ranging.set(&printable(cell)) } else { printable(cell) }
    }
}

#[derive(Clone, Debug)]
pub enum Row {
    /// Begins a group of rows.
    Heading(String),
    Cells(Vec<String>),
    /// Belongs to the row before.
    Note(String),
}

#[derive(Clone, Debug, Default)]
pub struct Grid {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}
