//! A user's own copy of a table, laid over ours.

use std::{path::PathBuf, sync::Arc};

use super::{Canon, Marks, Provenance, Table};
use crate::{held::Held, sexagesimal::Ratio};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    pub path: PathBuf,
    /// Its file's name, fit to be shown.
    pub name: String,
    /// What stands beside a figure from it.
    pub mark: String,
    /// What every result must say of it.
    pub caveat: String,
    /// What our table is, that fills its gaps.
    pub laid_over: Provenance,
}

const FAR: &str = " Most of its cells are far from ours, so it may be of another table; audit it.";

impl Table {
    /// No sound cell is so many times its column's greatest, and most are nearer to ours than such a part of it.
    pub const WILDEST: i64 = 10;

    /// In each column, without its sign.
    pub fn greatest(&self) -> Vec<Ratio> {
        let greatest = |column| (0..self.rows()).map(|row| self.cell(row, column).abs()).max().unwrap_or_default();
        (0..self.columns()).map(greatest).collect()
    }

    /// This table with the `cells` of a witness in place of its own. The rest stay, with their own marks.
    pub fn overlaid(&self, mut witness: Witness, cells: impl IntoIterator<Item = ((usize, usize), Ratio)>) -> Self {
        // It is judged against the table that it is laid over, which may be a user's system's.
        let (cells, greatest) = (Vec::from_iter(cells), self.greatest());
        let far = cells.iter().filter(|((row, column), figure)| {
            (*figure - self.cell(*row, *column)).abs() * Self::WILDEST > greatest[*column]
        });
        witness.caveat = witness.caveat.replace(FAR, "") + if 2 * far.count() > cells.len() { FAR } else { "" };
        let mut table = Self { provenance: Provenance::Witness, witness: Some(witness), ..self.clone() };
        for ((row, column), figure) in cells {
            let at = row * self.columns() + column;
            (table.cells[at], table.marks[at], table.grounds[at]) =
                (figure, Provenance::Witness, Marks::of(Provenance::Witness));
            table.apparatus.remove(&(row, column));
        }
        table
    }

    /// The same witness, laid over another table of its canon.
    pub fn relaid(&self, over: &Self) -> Option<Self> {
        Some(over.overlaid(Witness { laid_over: over.provenance, ..self.witness.clone()? }, self.witnessed()))
    }

    /// The cells that are a witness's, by row and column.
    pub fn witnessed(&self) -> impl Iterator<Item = ((usize, usize), Ratio)> {
        let all = (0..self.rows()).flat_map(|row| (0..self.columns()).map(move |column| (row, column)));
        all.filter(|&(row, column)| self.mark(row, column) == Provenance::Witness).map(|at| (at, self.cell(at.0, at.1)))
    }

    /// Whether the two have the same cells, from the same file.
    pub fn is_same_as(&self, other: &Self) -> bool {
        (self.id(), self.constants.changes()) == (other.id(), other.constants.changes())
            && (&self.witness, &self.cells, &self.marks) == (&other.witness, &other.cells, &other.marks)
    }
}

/// The witnesses that a calculation works on.
#[derive(Clone, Debug, Default)]
pub struct Witnesses(Option<Arc<[Held<Table>]>>);

impl Witnesses {
    /// To clone none touches no counter.
    pub fn new(tables: Vec<Held<Table>>) -> Self {
        Self((!tables.is_empty()).then(|| tables.into()))
    }

    #[inline]
    pub fn all(&self) -> &[Held<Table>] {
        self.0.as_deref().unwrap_or_default()
    }

    pub fn caveats(&self) -> impl Iterator<Item = &str> {
        self.all().iter().filter_map(|table| Some(table.witness.as_ref()?.caveat.as_str()))
    }

    #[inline]
    pub fn of(&self, canon: &Canon) -> Option<&Held<Table>> {
        self.all().iter().find(|table| table.canon == canon)
    }
}
