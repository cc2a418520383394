//! A user's copies of a table: one against our own, or several against each other.

use std::{ops::RangeInclusive, path::Path};

use super::{Cell, Report, Table};
use crate::{
    export,
    research::{audit, collate},
    sexagesimal::{Notation, Sexagesimal},
};

/// What [`Source::audit`](crate::Source::audit) finds.
///
/// ```
/// let copy = logista::Source::text("my copy", "argument,equation\n1,-0 2 5\n2,-0 4 10\n3,-0 16 14\n4,-0 8 19");
/// assert_eq!(copy.audit([("table", "longomontanus.sun")])?.outliers.len(), 1);
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Audit {
    /// Our recomputed table, against which it is set.
    pub table: Table,
    /// Whether it is a copy of that table, whatever its slips. If not, the report says what would fit.
    pub fits: bool,
    /// The cells that are wrong, in the file's order.
    pub outliers: Vec<Outlier>,
    /// The runs of rows that are moved, repeated or left out.
    pub runs: Vec<Run>,
    /// All of this and more, with how the copy was read.
    pub report: Report,
}

/// A cell that a copy has wrong.
///
/// ```
/// # let copy = logista::Source::text("my copy", "argument,equation\n1,-0 2 5\n2,-0 4 10\n3,-0 16 14\n4,-0 8 19");
/// let outlier = copy.audit([("table", "longomontanus.sun")])?.outliers.remove(0);
/// assert_eq!((outlier.cell.argument(), outlier.copied.to_string(), outlier.line), ("3".into(), "-0;16,14".into(), 4));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outlier {
    /// Our own cell, which has the figure that was expected.
    pub cell: Cell,
    /// The copy's figure.
    pub copied: Sexagesimal,
    /// Its line in the file.
    pub line: usize,
    /// In words, the slip that would explain it.
    pub slip: Option<&'static str>,
}

/// Rows that a copy has out of place.
///
/// ```
/// let table = logista::Table::named("longomontanus.sun")?;
/// let row = |row| format!("{row},\"{}\"\n", table.cell(row + usize::from(row >= 20), "equation").unwrap().value());
/// let copy = format!("argument,equation\n{}", String::from_iter((1..40).map(row)));
/// let runs = logista::Source::text("my copy", &copy).audit([("table", table.id())])?.runs;
/// assert_eq!((runs[0].kind, runs[0].rows.clone()), ("left out", 20..=20));
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// `moved`, `repeated` or `left out`.
    pub kind: &'static str,
    /// Those of the table, counted from 0.
    pub rows: RangeInclusive<usize>,
    /// The line of the file where it begins.
    pub line: usize,
}

impl Audit {
    pub(super) fn of(audit: &audit::Audit, path: &Path, notation: Notation) -> Self {
        let table = Table(audit.table);
        let outlier = |own: &audit::Outlier| Outlier {
            cell: Cell { table, row: own.cell.row, column: own.cell.column },
            copied: own.copied.amount.exact(),
            line: own.cell.line,
            slip: own.slip,
        };
        let run = |own: &audit::Run| Run { kind: own.fault.id(), rows: own.rows.0..=own.rows.1, line: own.line };
        Self {
            table,
            fits: audit.fits(),
            outliers: audit.outliers.iter().map(outlier).collect(),
            runs: audit.runs.iter().map(run).collect(),
            report: Report::of(export::audit::document(audit, &path.to_string_lossy(), notation), Vec::new()),
        }
    }
}

/// What [`Source::collate`](crate::Source::collate) finds.
///
/// ```
/// use logista::Source;
///
/// let first = Source::text("first", "argument,equation\n1,-0 2 5\n2,-0 4 10");
/// let second = Source::text("second", "argument,equation\n1,-0 7 5\n2,-0 4 10");
/// let collation = first.and(second).collate([("table", "longomontanus.sun")])?;
/// assert_eq!(collation.variants[0].readings, [Some("-0;2,5".into()), Some("-0;7,5".into())]);
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Collation {
    /// The table that they are copies of.
    pub table: Table,
    /// How many cells stand in two copies or more.
    pub shared: usize,
    /// The cells in which they do not agree.
    pub variants: Vec<Disagreement>,
    /// All of this, with an apparatus.
    pub report: Report,
}

/// A cell in which some copies do not agree.
///
/// ```
/// # use logista::Source;
/// # let first = Source::text("first", "argument,equation\n1,-0 2 5\n2,-0 4 10");
/// # let second = Source::text("second", "argument,equation\n1,-0 7 5\n2,-0 4 10");
/// # let collation = first.and(second).collate([("table", "longomontanus.sun")])?;
/// assert_eq!(collation.variants[0].cell.value().to_string(), "-0;2,5");
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Disagreement {
    /// Our own cell.
    pub cell: Cell,
    /// What each copy has, in the order of the files: a figure, or `illegible`. None if it lacks the cell.
    pub readings: Vec<Option<String>>,
}

impl Collation {
    pub(super) fn of(collation: &collate::Collation, notation: Notation) -> Self {
        let table = Table(collation.table);
        let disagreement = |own: &collate::Variant| {
            let readings =
                (0..collation.copies.len()).map(|copy| export::collation::reading_of(collation, own, copy, notation));
            let readings = readings.map(|own| Some(own).filter(|own| !own.is_empty())).collect();
            Disagreement { cell: Cell { table, row: own.row, column: own.column }, readings }
        };
        Self {
            table,
            shared: collation.shared,
            variants: collation.variants.iter().map(disagreement).collect(),
            report: Report::of(export::collation::document(collation, notation), Vec::new()),
        }
    }
}
