//! How a table is laid out, and the model that stands behind each column.

use super::{Constant, MeanMotion, OTHERS, Period, Provenance, Reader, Varies};
use crate::{
    error::Error,
    sexagesimal::{Angle, Notation, Ratio, Unit, Value},
};

#[derive(Debug)]
pub struct Layout {
    /// Stable, and begins with the system's: `prutenic.moon`.
    pub id: &'static str,
    pub title: &'static str,
    /// The book's own title, or ours in square brackets.
    pub latin: &'static str,
    /// Where the book prints or describes it.
    pub source: &'static str,
    pub note: &'static str,
    pub rows: Rows,
    /// The book's own cells as TSV, where its text has the table.
    pub transcription: Option<&'static str>,
}

#[derive(Clone, Copy, Debug)]
#[expect(clippy::large_enum_variant, reason = "layouts are constants, and a constant cannot hold a box")]
pub enum Rows {
    /// A row for each step of an argument, to be entered with interpolation.
    Scaled {
        scale: Scale,
        fold: Fold,
        /// In a two-way table, each column is repeated for every step of this second argument.
        across: Option<Scale>,
        columns: &'static [Column],
        /// The model's main parameter.
        constant: Constant,
    },
    /// Rows that are only ever read whole, each with a label and the argument that it stands for.
    Listed { name: &'static str, rows: fn() -> Vec<(String, i64)>, columns: &'static [Column] },
    /// A row for each span of time, to be summed, and a column for each mean motion.
    Timed { periods: fn() -> Vec<Period>, motions: &'static [&'static MeanMotion], places: u8 },
}

/// An argument that runs in steps.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    pub name: &'static str,
    pub unit: Unit,
    pub first: Ratio,
    pub step: Ratio,
    pub count: usize,
    /// Whether the rows are whole periods, such as months, between which there is nothing to interpolate.
    pub(super) counts_periods: bool,
    /// Where the steps are not even: the end of each stretch, and the step within it. `step` is then the first.
    pub(super) stretches: &'static [(i64, i64)],
}

impl Scale {
    /// Whole `step`s from `first` to `last`.
    pub const fn new(name: &'static str, unit: Unit, first: i64, last: i64, step: i64) -> Self {
        Self {
            name,
            unit,
            first: Ratio::whole(first),
            step: Ratio::whole(step),
            count: ((last - first) / step + 1) as usize,
            counts_periods: false,
            stretches: &[],
        }
    }

    /// Whole periods, whose rows are summed.
    pub const fn of_periods(name: &'static str, first: i64, last: i64, step: i64) -> Self {
        Self { counts_periods: true, ..Self::new(name, Unit::Parts, first, last, step) }
    }

    /// From `first`, by each stretch's step to its end.
    pub const fn uneven(name: &'static str, unit: Unit, first: i64, stretches: &'static [(i64, i64)]) -> Self {
        let (mut count, mut start, mut index) = (1, first, 0);
        while index < stretches.len() {
            let (end, step) = stretches[index];
            (count, start, index) = (count + ((end - start) / step) as usize, end, index + 1);
        }
        Self { count, stretches, ..Self::new(name, unit, first, start, stretches[0].1) }
    }

    /// The same under another name.
    pub const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    /// The even stretch that `is_within` picks by its last row and argument, or else the last; and its first row.
    #[inline]
    pub(super) fn stretch(&self, is_within: impl Fn(usize, Ratio) -> bool) -> (usize, Self) {
        let (mut row, mut even, mut start) = (0, *self, self.first.floor());
        for (index, &(end, step)) in self.stretches.iter().enumerate() {
            even = Self::new(self.name, self.unit, start, end, step);
            if index + 1 == self.stretches.len() || is_within(row + even.count - 1, Ratio::whole(end)) {
                break;
            }
            (row, start) = (row + even.count - 1, end);
        }
        (row, even)
    }

    /// Steps of minutes, from `first` to `last` minutes.
    pub const fn of_minutes(name: &'static str, unit: Unit, first: i64, last: i64, step: i64) -> Self {
        Self { first: Ratio::minutes(first), step: Ratio::minutes(step), ..Self::new(name, unit, first, last, step) }
    }

    /// Each degree from 0 to `last`.
    pub const fn degrees(name: &'static str, last: i64) -> Self {
        Self::new(name, Unit::Arc, 0, last, 1)
    }

    /// A user's second argument, or why the head of a two-way table does not reach it.
    pub fn admit(&self, argument: Ratio) -> Result<Ratio, Error> {
        let beyond =
            || error!(OutOfRange, "{} runs from {} to {}", self.name, self.label(self.first), self.label(self.last()));
        (self.first..=self.last()).contains(&argument).then_some(argument).ok_or_else(beyond)
    }

    pub fn at(&self, index: usize) -> Ratio {
        self.beyond(index as i64)
    }

    /// The argument of a row, which may lie past either end.
    pub fn beyond(&self, index: i64) -> Ratio {
        let (row, even) = self.stretch(|last, _| index <= last as i64);
        even.first + even.step * (index - row as i64)
    }

    /// The row that has just this argument.
    pub fn row_of(&self, argument: Ratio) -> Option<usize> {
        let (first_row, even) = self.stretch(|_, end| argument <= end);
        let (past, step) = ((argument - even.first).fourths(), even.step.fourths());
        usize::try_from(past / step).ok().filter(|&row| past % step == 0 && row < even.count).map(|row| first_row + row)
    }

    pub fn last(&self) -> Ratio {
        self.at(self.count - 1)
    }

    /// An argument as the margin shows it, with no more places than it needs.
    pub fn label(&self, argument: Ratio) -> String {
        let places = (0..3).find(|&places| argument.round(places) == argument).unwrap_or(3);
        let places = places.max(u8::from(self.step.round(0) != self.step));
        Value::new(argument, Unit::Ratio, places).figure(Notation::Sexagesimal)
    }
}

/// How an argument beyond the last row is brought back into the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fold {
    /// It is not: the table has ends.
    None,
    /// The rows cover the whole circle.
    Circle,
    /// The rows run down to half of this period, and are entered upwards for the other half.
    Mirror(Angle),
}

/// What becomes of a cell when its row is entered by another argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symmetry {
    /// It stays as it is.
    Even,
    /// What was added going down is subtracted going up.
    Odd,
    /// It changes sign with each period, as a latitude does at each node.
    Alternating,
}

/// Where a model is evaluated.
#[derive(Clone, Copy, Debug)]
pub struct At<'a> {
    pub argument: f64,
    /// The second argument of a two-way table.
    pub across: f64,
    /// The table's main parameter.
    pub constant: f64,
    /// What each of its other constants is multiplied by.
    pub factors: [f64; OTHERS],
    pub reader: &'a Reader<'a>,
}

impl<'a> At<'a> {
    pub const fn new((argument, across): (f64, f64), constant: f64, reader: &'a Reader) -> Self {
        Self { argument, across, constant, factors: [1.0; OTHERS], reader }
    }

    /// A constant as the system in hand has it.
    #[inline]
    pub fn of<V: Varies>(&self, constant: V) -> V::Figure {
        self.reader.of(constant)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub id: &'static str,
    pub heading: &'static str,
    pub unit: Unit,
    pub places: u8,
    pub symmetry: Symmetry,
    pub model: fn(At) -> f64,
    /// The provenance of its model, if that is not the table's.
    pub basis: Option<Provenance>,
}

impl Column {
    /// A column that reads the same downwards and upwards.
    pub const fn even(id: &'static str, heading: &'static str, unit: Unit, places: u8, model: fn(At) -> f64) -> Self {
        Self { id, heading, unit, places, symmetry: Symmetry::Even, model, basis: None }
    }

    /// An equation in degrees, which is added on one side of the circle and subtracted on the other.
    pub const fn odd(id: &'static str, heading: &'static str, places: u8, model: fn(At) -> f64) -> Self {
        Self { id, heading, unit: Unit::Equation, places, symmetry: Symmetry::Odd, model, basis: None }
    }
}
