//! One line of a worksheet.

use super::{Origin, Section, Term, expression::Slot};
use crate::{
    held::Held,
    sexagesimal::{Notation, Ratio, Value},
    subject::Subject,
    table::{Provenance, Reading, Sum, Table},
    time::{Calendar, Day, Moment},
};

/// By row and column.
type Cells = Vec<(usize, usize)>;

/// How a step's figure was got.
#[derive(Clone, Debug)]
pub enum Work {
    /// By arithmetic or trigonometry on earlier steps.
    Reckoned,
    /// It is a constant, or comes straight from a model.
    Taken(Provenance),
    /// The user gave it, in place of the computed figure.
    Given,
    /// It is the result of this subject, at this moment of the question's clock.
    Referred(&'static Subject, Moment),
    LookedUp(Box<Reading>),
    /// The rows of a mean motion, and its column.
    Summed(Box<Sum>, usize),
}

/// How a book speaks of the steps that it shares with others.
#[derive(Debug)]
pub struct Wording {
    /// Pairs of a shared step's own place, which is in Reinhold, and the place that this book cites for it.
    pub citations: &'static [(&'static str, &'static str)],
    /// Whether they keep the Latin that was read in Reinhold or Longomontanus.
    pub keeps_latin: bool,
}

impl Wording {
    pub const AS_WRITTEN: Self = Self { citations: &[], keeps_latin: true };

    /// Of a book whose own words we have not read.
    pub const fn unread(citations: &'static [(&'static str, &'static str)]) -> Self {
        Self { citations, keeps_latin: false }
    }
}

#[derive(Clone, Debug)]
pub struct Step {
    pub section: &'static Section,
    pub term: &'static Term,
    /// For a moment, the hours since the midnight of `day`.
    pub value: Value,
    pub day: Option<Day>,
    /// The steps that it was made from, and all that it rests on.
    pub origin: Origin,
    pub work: Work,
    /// What the operators did to make it.
    pub(super) expression: Option<Slot>,
    pub remark: &'static str,
    /// Only a list of positions says this of its longitudes.
    pub is_retrograde: bool,
    pub(super) wording: &'static Wording,
}

impl Step {
    pub(super) fn new(
        section: &'static Section,
        term: &'static Term,
        value: Value,
        origin: Origin,
        work: Work,
    ) -> Self {
        let (day, expression, remark, is_retrograde, wording) = (None, None, "", false, &Wording::AS_WRITTEN);
        Self { section, term, value, day, origin, work, expression, remark, is_retrograde, wording }
    }

    /// Unique within its worksheet, and stable.
    pub fn id(&self) -> String {
        self.section.id_of(self.term)
    }

    fn cited_anew(&self) -> Option<&'static str> {
        self.wording.citations.iter().find(|(shared, _)| *shared == self.term.precept).map(|&(_, own)| own)
    }

    /// Its place in the book.
    pub fn precept(&self) -> &'static str {
        self.cited_anew().unwrap_or(self.term.precept)
    }

    /// One book's word is not put into another's mouth.
    pub fn latin(&self) -> &'static str {
        let is_anothers = self.cited_anew().is_some() || !self.wording.keeps_latin && !self.term.latin.starts_with('[');
        if is_anothers { "" } else { self.term.latin }
    }

    pub fn write(&self, notation: Notation, calendar: Calendar) -> String {
        match self.day {
            Some(day) => Moment::new(day, self.value.amount.cast()).write(calendar),
            None => self.value.write(notation),
        }
    }

    /// The same for a reader.
    pub fn show(&self, notation: Notation, calendar: Calendar) -> String {
        if self.day.is_some() { self.write(notation, calendar) } else { self.value.show(notation) }
    }

    #[must_use]
    pub fn with_figure(&self, amount: Ratio) -> Self {
        Self { value: Value { amount, ..self.value }, ..self.clone() }
    }

    pub fn is_given(&self) -> bool {
        matches!(self.work, Work::Given)
    }

    /// That of its constant, or of its weakest cell. After a side calculation, the weakest thing that it rests on.
    pub fn provenance(&self) -> Option<Provenance> {
        match &self.work {
            Work::Given => None,
            Work::Reckoned | Work::Referred(..) => {
                self.origin.unshown_marks().of_reckoning().and(self.origin.marks().of_reckoning())
            }
            Work::Taken(provenance) => Some(*provenance),
            Work::LookedUp(reading) => Some(reading.provenance()),
            Work::Summed(sum, column) => Some(sum.provenance(*column)),
        }
    }

    /// The word that stands beside the figure: its provenance, or that it was given.
    pub fn mark(&self) -> &'static str {
        if self.is_given() { "given" } else { self.provenance().map_or("", Provenance::id) }
    }

    /// The same for a reader. A figure that is interpolated or summed does not itself stand in the book.
    pub fn mark_in_words(&self) -> &str {
        if let Some(witness) = self.table().and_then(|table| table.witness.as_ref()).filter(|_| !self.falls_back()) {
            return &witness.mark;
        }
        let is_worked = self.cells().is_some_and(|(_, cells)| cells.len() > 1);
        if is_worked && self.provenance() == Some(Provenance::Printed) {
            "printed cells"
        } else if self.provenance() == Some(Provenance::File) {
            "system file"
        } else {
            self.mark()
        }
    }

    fn table(&self) -> Option<&Table> {
        match &self.work {
            Work::LookedUp(reading) => Some(&reading.table),
            Work::Summed(sum, _) => Some(&sum.table),
            _ => None,
        }
    }

    /// Whether it read a cell of ours that a witness lacks.
    pub fn falls_back(&self) -> bool {
        self.table().is_some_and(|table| table.witness.is_some()) && self.cells_of_ours().0 > 0
    }

    /// How many of the cells that it read are no witness's; and how many it read.
    pub fn cells_of_ours(&self) -> (usize, usize) {
        let Some((table, cells)) = self.cells() else { return (0, 0) };
        (cells.iter().filter(|&&(row, column)| table.mark(row, column) != Provenance::Witness).count(), cells.len())
    }

    /// The table that the step read, and the cells in it.
    pub fn cells(&self) -> Option<(&Held<Table>, Cells)> {
        match &self.work {
            Work::Reckoned | Work::Taken(_) | Work::Given | Work::Referred(..) => None,
            Work::LookedUp(reading) => Some((&reading.table, reading.cells())),
            Work::Summed(sum, column) => {
                Some((&sum.table, sum.summands().iter().map(|summand| (summand.row.into(), *column)).collect()))
            }
        }
    }
}
