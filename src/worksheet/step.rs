//! One line of a worksheet.

use super::{Section, Sources, Term};
use crate::{
    sexagesimal::{Notation, Value},
    table::{Provenance, Reading, Sum, Table},
    time::{Calendar, Day, Moment},
};

/// How a step's figure was got.
#[derive(Clone, Debug)]
pub enum Work {
    /// By arithmetic or trigonometry on earlier steps.
    Reckoned,
    /// It is a constant, or comes straight from a model whose constants have this provenance.
    Taken(Provenance),
    /// The user gave it, in place of the computed figure.
    Given,
    /// It is the result of the subject with this id.
    Referred(&'static str, Option<Provenance>),
    LookedUp(Box<Reading>),
    /// The rows of a mean motion, and its column.
    Summed(Box<Sum>, usize),
}

#[derive(Clone, Debug)]
pub struct Step {
    pub section: &'static Section,
    pub term: &'static Term,
    /// For a moment, the hours since the midnight of `day`.
    pub value: Value,
    pub day: Option<Day>,
    pub sources: Sources,
    pub work: Work,
    pub remark: &'static str,
}

impl Step {
    /// Unique within its worksheet, and stable.
    pub fn id(&self) -> String {
        self.section.id_of(self.term)
    }

    pub fn write(&self, notation: Notation) -> String {
        match self.day {
            Some(day) => Moment::new(day, self.value.amount.cast()).write(Calendar::Julian),
            None => self.value.write(notation),
        }
    }

    /// Where the figure comes from, unless it is only reckoned from others.
    pub fn provenance(&self) -> Option<Provenance> {
        match &self.work {
            Work::Reckoned | Work::Given => None,
            Work::Referred(_, provenance) => *provenance,
            Work::Taken(provenance) => Some(*provenance),
            Work::LookedUp(reading) => Some(reading.provenance()),
            Work::Summed(sum, column) => Some(sum.provenance(*column)),
        }
    }

    /// The word that stands beside the figure: its provenance, or that it was given.
    pub fn mark(&self) -> &'static str {
        if matches!(self.work, Work::Given) { "given" } else { self.provenance().map_or("", Provenance::id) }
    }

    /// The table that the step read, and the cells in it.
    pub fn cells(&self) -> Option<(&'static Table, Vec<(usize, usize)>)> {
        match &self.work {
            Work::Reckoned | Work::Taken(_) | Work::Given | Work::Referred(..) => None,
            Work::LookedUp(reading) => Some((reading.table, reading.cells())),
            Work::Summed(sum, column) => {
                Some((sum.table, sum.summands().iter().map(|summand| (summand.row.into(), *column)).collect()))
            }
        }
    }
}
