//! A table's cells, with their headings and provenance.

use std::collections::BTreeMap;

use super::{
    At, Canon, Column, Constants, Fold, Marks, MeanMotion, OTHERS, Period, Provenance, Rows, Scale, Symmetry, TimeUnit,
    Witness,
};
use crate::{
    held::Held,
    sexagesimal::{Angle, Notation, Ratio, Sexagesimal, Unit, Value},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edition {
    Printed,
    Recomputed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Title {
    Add,
    Subtract,
}

/// The head of a column of cells.
#[derive(Clone, Debug)]
pub struct Heading {
    pub id: String,
    pub title: String,
    pub unit: Unit,
    pub places: u8,
    pub symmetry: Symmetry,
}

impl Heading {
    /// The places of a figure read from the column: a proportional part is taken to seconds even where cells are not.
    pub fn places_read(&self) -> u8 {
        self.places.max(self.unit.places())
    }

    /// The worth of the last place of its cells.
    pub fn last_place(&self) -> f64 {
        60_f64.powi(-i32::from(self.places))
    }

    fn all(columns: &[Column], across: Option<Scale>) -> Vec<Self> {
        let mut headings = Vec::new();
        for &Column { id, heading, unit, places, symmetry, .. } in columns {
            for step in 0..across.map_or(1, |across| across.count) {
                let (id, title) = match across.map(|across| across.label(across.at(step))) {
                    None => (id.into(), heading.into()),
                    Some(label) if columns.len() == 1 => (label.clone(), label),
                    Some(label) => (format!("{id} {label}"), format!("{heading} {label}")),
                };
                headings.push(Self { id, title, unit, places, symmetry });
            }
        }
        headings
    }
}

#[derive(Clone, Debug)]
pub struct Table {
    pub canon: &'static Canon,
    /// Those that it was built on.
    pub constants: Constants,
    /// Printed for a transcription, or a witness; else recomputed, or conjectural if its model is, or a file's.
    pub provenance: Provenance,
    pub witness: Option<Witness>,
    pub headings: Vec<Heading>,
    /// The rows of a table of mean motions, in order.
    pub periods: Vec<Period>,
    /// For each unit of time, the first of those rows, and the count that each row stands for.
    pub(super) counts: [(u16, Vec<i64>); TimeUnit::COUNT],
    /// The label and argument of each row of a listed table.
    pub(super) listed: Vec<(String, i64)>,
    pub(super) cells: Vec<Ratio>,
    pub(super) marks: Vec<Provenance>,
    /// What each cell rests on: its mark, and that of the model's constants if it is from the model.
    pub(super) grounds: Vec<Marks>,
    /// The text's own reading of each emended cell, by row and column.
    pub(super) apparatus: BTreeMap<(usize, usize), &'static str>,
}

impl Table {
    pub(super) fn recomputed(canon: &'static Canon, constants: &Constants) -> Self {
        let mut table = Self {
            canon,
            constants: constants.without_tables(),
            provenance: if constants.reach(canon) { Provenance::File } else { canon.rebuilt() },
            witness: None,
            headings: Vec::new(),
            periods: Vec::new(),
            counts: Default::default(),
            listed: Vec::new(),
            cells: Vec::new(),
            marks: Vec::new(),
            grounds: Vec::new(),
            apparatus: BTreeMap::new(),
        };
        match canon.layout.rows {
            Rows::Scaled { across, columns, .. } => table.headings = Heading::all(columns, across),
            Rows::Listed { rows, columns, .. } => {
                (table.listed, table.headings) = (rows(), Heading::all(columns, None))
            }
            Rows::Timed { periods, motions, places } => {
                table.periods = periods();
                table.periods.sort_by_key(Period::order);
                for (row, period) in table.periods.iter().enumerate() {
                    if let Period::Of(unit, count) = *period {
                        let (first, counts) = &mut table.counts[unit as usize];
                        *first = (row - counts.len()) as u16;
                        counts.push(count);
                    }
                }
                let (unit, symmetry) = (Unit::Arc, Symmetry::Even);
                let heading = |motion: &&MeanMotion| Heading {
                    id: motion.id.into(),
                    title: motion.heading.into(),
                    unit,
                    places,
                    symmetry,
                };
                table.headings = motions.iter().map(heading).collect();
            }
        }
        let (reader, steps) = (constants.reader(), table.across().map_or(1, |across| across.count));
        let constant = canon.constant().map_or(1.0, |constant| constant.read(&reader));
        let basis = |column| (canon.basis(column / steps), constants.reach_column(canon, column / steps));
        let bases: Vec<(Provenance, bool)> = (0..table.columns()).map(basis).collect();

        for row in 0..table.rows() {
            for (column, &(basis, is_changed)) in bases.iter().enumerate() {
                let (places, rebuilt) = (table.headings[column].places, Provenance::Recomputed.max(basis));
                let (cell, mark) = match table.motion(column) {
                    Some(motion) => {
                        let period = &table.periods[row];
                        let cell: Ratio = motion.during(period).round(places).reduced().cast();
                        // A radix keeps its own mark only if the cell is that very figure, unrounded.
                        let is_radix = period.order() == Period::FIRST_EPOCH && cell.exact() == motion.radix;
                        (cell, if is_radix && !is_changed { motion.radix_from } else { rebuilt })
                    }
                    None => (Ratio::from_f64(table.model(row, column, constant)).round(places), rebuilt),
                };
                let grounds = if mark == rebuilt { Marks::computed_from(basis) } else { Marks::of(mark) };
                let mark = if is_changed { Provenance::File } else { mark };
                table.cells.push(cell);
                table.marks.push(mark);
                table.grounds.push(grounds | Marks::of(mark));
            }
        }
        table
    }

    /// The same table in another edition, on the same constants and without any witness.
    pub fn edition(&self, edition: Edition) -> Held<Self> {
        self.constants.table(self.canon, edition)
    }

    /// The name and value of the model's main parameter. Of mean motions, it is the first one's daily rate.
    pub fn parameter(&self) -> Option<(&'static str, f64)> {
        match &self.canon.layout.rows {
            Rows::Scaled { constant, .. } => Some((constant.name, constant.read(&self.constants.reader()))),
            Rows::Listed { .. } => None,
            Rows::Timed { .. } => Some(("daily motion of the first column", self.motion(0)?.daily.to_f64())),
        }
    }

    /// What the model gives for a cell, unrounded, if its main parameter is `constant`.
    pub fn model(&self, row: usize, column: usize, constant: f64) -> f64 {
        self.model_with(row, column, constant, [1.0; OTHERS])
    }

    /// The same, with its other constants multiplied by `factors`.
    pub fn model_with(&self, row: usize, column: usize, constant: f64, factors: [f64; OTHERS]) -> f64 {
        let reader = &self.constants.reader();
        match &self.canon.layout.rows {
            Rows::Scaled { scale, across, columns, .. } => {
                let steps = across.map_or(1, |across| across.count);
                let across = across.map_or(0.0, |across| across.at(column % steps).to_f64());
                (columns[column / steps].model)(At {
                    argument: scale.at(row).to_f64(),
                    across,
                    constant,
                    factors,
                    reader,
                })
            }
            Rows::Listed { columns, .. } => {
                (columns[column].model)(At::new((self.listed[row].1 as f64, 0.0), constant, reader))
            }
            Rows::Timed { motions, .. } => {
                let (motion, period) = (reader.of(motions[column]), &self.periods[row]);
                let gain = if column == 0 { constant - motion.daily.to_f64() } else { 0.0 };
                motion.during(period).to_f64() + gain * motion.days_of(period)
            }
        }
    }

    /// Whether each column's cells all rest on the same.
    #[inline]
    pub(super) fn is_uniform(&self) -> bool {
        self.provenance > Provenance::Witness
    }

    /// The days for which a row of mean motions runs, in one column.
    pub fn days_of(&self, row: usize, column: usize) -> Option<f64> {
        Some(self.motion(column)?.days_of(self.periods.get(row)?))
    }

    pub fn motion(&self, column: usize) -> Option<MeanMotion> {
        match self.canon.layout.rows {
            Rows::Timed { motions, .. } => motions.get(column).map(|&own| self.constants.reader().of(own)),
            _ => None,
        }
    }

    /// A cell of mean motions as it would be on another radix and daily rate.
    pub fn cell_on(&self, row: usize, column: usize, radix: Sexagesimal, daily: Sexagesimal) -> Option<Ratio> {
        let mut motion = self.motion(column)?;
        (motion.radix, motion.daily) = (radix, daily);
        Some(motion.during(self.periods.get(row)?).round(self.headings[column].places).reduced().cast())
    }

    /// The number that a row is entered with; for mean motions, its days.
    pub fn argument(&self, row: usize) -> f64 {
        match self.canon.layout.rows {
            Rows::Scaled { scale, .. } => scale.at(row).to_f64(),
            Rows::Listed { .. } => self.listed[row].1 as f64,
            Rows::Timed { .. } => self.days_of(row, 0).unwrap_or(0.0),
        }
    }

    pub fn id(&self) -> &'static str {
        self.canon.layout.id
    }

    pub fn scale(&self) -> Option<&'static Scale> {
        match &self.canon.layout.rows {
            Rows::Scaled { scale, .. } => Some(scale),
            _ => None,
        }
    }

    pub fn across(&self) -> Option<&'static Scale> {
        match &self.canon.layout.rows {
            Rows::Scaled { across, .. } => across.as_ref(),
            _ => None,
        }
    }

    /// Whether it is read between its rows.
    pub fn is_interpolated(&self) -> bool {
        self.scale().is_some_and(|scale| !scale.counts_periods)
    }

    pub fn rows(&self) -> usize {
        self.scale().map_or(self.periods.len() + self.listed.len(), |scale| scale.count)
    }

    pub fn columns(&self) -> usize {
        self.headings.len()
    }

    #[inline]
    pub fn cell(&self, row: usize, column: usize) -> Ratio {
        self.cells[row * self.columns() + column]
    }

    pub fn value(&self, row: usize, column: usize) -> Value {
        let Heading { unit, places, .. } = self.headings[column];
        Value::new(self.cell(row, column), unit, places)
    }

    pub fn mark(&self, row: usize, column: usize) -> Provenance {
        self.marks[row * self.columns() + column]
    }

    #[inline]
    pub fn rests_on(&self, row: usize, column: usize) -> Marks {
        self.grounds[row * self.columns() + column]
    }

    /// What the text has, if the cell is emended.
    pub fn reading_of_text(&self, row: usize, column: usize) -> Option<&'static str> {
        self.apparatus.get(&(row, column)).copied()
    }

    /// The title at the head of an equation's column, if one title serves all its cells. The foot has the other.
    pub fn titles(&self, column: usize) -> Option<Title> {
        let signs = || (0..self.rows()).map(|row| self.cell(row, column).fourths().signum());
        match self.headings[column].symmetry {
            Symmetry::Odd if signs().all(|sign| sign >= 0) => Some(Title::Add),
            Symmetry::Odd if signs().all(|sign| sign <= 0) => Some(Title::Subtract),
            _ => None,
        }
    }

    /// The name of the argument that the rows are entered with.
    pub fn argument_name(&self) -> &'static str {
        match self.canon.layout.rows {
            Rows::Scaled { scale, .. } => scale.name,
            Rows::Listed { name, .. } => name,
            Rows::Timed { .. } => "time",
        }
    }

    /// A row's argument, as the left margin shows it.
    pub fn label(&self, row: usize) -> String {
        match self.canon.layout.rows {
            Rows::Scaled { scale, .. } => scale.label(scale.at(row)),
            Rows::Listed { .. } => self.listed[row].0.clone(),
            Rows::Timed { .. } => self.periods[row].label(),
        }
    }

    /// The argument that enters a row upwards, as the right margin shows it.
    pub fn returning_label(&self, row: usize) -> Option<String> {
        match self.canon.layout.rows {
            Rows::Scaled { scale, fold: Fold::Mirror(period), .. } => Some(scale.label(period.cast() - scale.at(row))),
            _ => None,
        }
    }

    /// A cell in a sentence: its figure, its provenance and its apparatus.
    pub fn describe_cell(&self, row: usize, column: usize, notation: Notation) -> String {
        let (value, mark) = (self.value(row, column).write(notation), self.mark(row, column));
        let why = match (self.reading_of_text(row, column), &self.witness) {
            (_, Some(witness)) if mark == Provenance::Witness => format!("read in {}", witness.name),
            (Some(reading), _) => format!("the text has \"{reading}\""),
            (None, _) => mark.meaning().to_owned(),
        };
        format!("{} at {}: {value}, {}: {why}", self.headings[column].title, self.label(row), mark.id())
    }

    /// How far a cell of this table stands above the same cell of `other`.
    pub fn departure(&self, other: &Self, row: usize, column: usize) -> Ratio {
        let difference: Angle = (self.cell(row, column) - other.cell(row, column)).cast();
        if self.headings[column].unit.is_circular() { difference.centred().cast() } else { difference.cast() }
    }
}
