//! A book's table, and both of its editions on the book's own constants, each built on first use.

use std::{fmt, marker::PhantomData, sync::OnceLock};

use super::{At, Constant, Constants, Edition, Layout, Provenance, Reader, Rows, Table};
use crate::subject::Subject;

pub struct Canon {
    pub layout: Layout,
    /// The body whose own equations it holds, if that is what it is.
    pub body: Option<&'static Subject>,
    printed: OnceLock<Table>,
    recomputed: OnceLock<Table>,
}

/// One column of a canon, which yields measures of kind `K`.
#[derive(Debug)]
pub struct Entry<K> {
    pub canon: &'static Canon,
    pub column: usize,
    kind: PhantomData<K>,
}

/// By its id alone, for its tables lead back to it.
impl fmt::Debug for Canon {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Canon({})", self.layout.id)
    }
}

impl PartialEq for Canon {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Canon {
    pub const fn new(layout: Layout) -> Self {
        Self { layout, body: None, printed: OnceLock::new(), recomputed: OnceLock::new() }
    }

    /// `sun`, of `tycho.sun`. Tables of one name do the same work in their books.
    pub fn name_in_book(&self) -> &'static str {
        self.layout.id.split_once('.').map_or("", |own| own.1)
    }

    pub const fn of(mut self, body: &'static Subject) -> Self {
        self.body = Some(body);
        self
    }

    /// The printed edition of a table that the text lacks is the recomputed one, and says so.
    #[inline]
    pub fn table(&'static self, edition: Edition) -> &'static Table {
        match (edition, self.layout.transcription) {
            (Edition::Printed, Some(tsv)) => self.printed.get_or_init(|| Table::transcribed(self, tsv)),
            _ => self.recomputed.get_or_init(|| Table::recomputed(self, Constants::OF_BOOK)),
        }
    }

    /// The model's main parameter, if it has one.
    pub fn constant(&self) -> Option<Constant> {
        match self.layout.rows {
            Rows::Scaled { constant, .. } => Some(constant),
            _ => None,
        }
    }

    /// What its printed edition is, without building it.
    pub fn provenance(&self) -> Provenance {
        if self.layout.transcription.is_some() { Provenance::Printed } else { self.rebuilt() }
    }

    /// What it is when recomputed. A column that is less well attested than the rest marks its own cells.
    pub(super) fn rebuilt(&self) -> Provenance {
        let best = (0..self.columns()).map(|column| self.basis(column)).min();
        best.map_or(Provenance::Recomputed, |best| best.max(Provenance::Recomputed))
    }

    /// In a two-way table, each counts once.
    pub fn columns(&self) -> usize {
        match &self.layout.rows {
            Rows::Scaled { columns, .. } | Rows::Listed { columns, .. } => columns.len(),
            Rows::Timed { motions, .. } => motions.len(),
        }
    }

    /// A column's model at an argument, and at a second. Of a mean motion it is the daily rate.
    #[inline]
    pub fn model(&self, column: usize, arguments: (f64, f64), reader: &Reader) -> f64 {
        match &self.layout.rows {
            Rows::Scaled { columns, constant, .. } => {
                (columns[column].model)(At::new(arguments, constant.read(reader), reader))
            }
            Rows::Listed { columns, .. } => (columns[column].model)(At::new(arguments, 1.0, reader)),
            Rows::Timed { motions, .. } => reader.of(motions[column]).daily.to_f64(),
        }
    }

    /// The column with this id, which is always a literal. In a `static` item an unknown one stops the build.
    pub const fn entry<K>(&'static self, id: &str) -> Entry<K> {
        let mut column = 0;
        loop {
            let own = match &self.layout.rows {
                Rows::Scaled { columns, .. } | Rows::Listed { columns, .. } => columns[column].id,
                Rows::Timed { motions, .. } => motions[column].id,
            };
            if own.as_bytes().eq_ignore_ascii_case(id.as_bytes()) {
                return Entry { canon: self, column, kind: PhantomData };
            }
            column += 1;
        }
    }

    /// The provenance of the constants that the model of a column rests on.
    pub fn basis(&self, column: usize) -> Provenance {
        match &self.layout.rows {
            Rows::Scaled { constant, columns, .. } => columns[column].basis.unwrap_or(constant.provenance),
            Rows::Listed { columns, .. } => columns[column].basis.unwrap_or(Provenance::Recomputed),
            Rows::Timed { motions, .. } => motions[column].radix_from.max(motions[column].rate_from),
        }
    }
}

impl<K> Entry<K> {
    /// The column's model, evaluated with no table between.
    pub fn model(&self, argument: f64, across: f64, reader: &Reader) -> f64 {
        self.canon.model(self.column, (argument, across), reader)
    }

    /// The argument for which the model gives `figure`, where the two keep near each other and rise together.
    pub fn argument_for(&self, figure: f64, reader: &Reader) -> f64 {
        let (mut argument, mut miss, mut slope) = (figure, self.model(figure, 0.0, reader) - figure, 1.0);
        for _ in 0..20 {
            if miss.abs() < 1e-9 {
                break;
            }
            let step = -miss / slope;
            let next = self.model(argument + step, 0.0, reader) - figure;
            (argument, miss, slope) = (argument + step, next, (next - miss) / step);
        }
        argument
    }
}
