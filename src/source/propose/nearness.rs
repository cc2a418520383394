//! How near a column of a copy comes to one of the table's, in each way that it may be written.

use crate::{
    sexagesimal::Unit,
    source::{
        ditto::{Carry, Columns, Taken},
        figure::{Lead, Number, Point, Style},
        layout::{Figure, Holds, Manner},
        names::words::Part,
        page::Row,
        reader::{arguments::Entered, entries::Entries},
    },
    table::Table,
};

/// The plain reading is left only for one whose cells are nearer the table's by e to this power: half as near again.
pub const MARGIN: f64 = 0.4;
/// What a row that cannot be read counts for: an error of 400.
const LOST: f64 = 6.0;
/// A column whose cells are all under this may be printed in minutes.
const SMALL: f64 = 1.5;

/// How near a reading comes to the table.
#[derive(Clone, Copy, Debug)]
pub struct Nearness {
    /// The mean logarithm of its errors.
    pub cost: f64,
    /// Whether two cells in five are within a tenth of the table's, as on another parameter or with many slips.
    pub fits: bool,
}

/// A column of a table.
#[derive(Clone, Copy)]
pub struct Against<'a> {
    pub table: &'a Table,
    pub column: usize,
}

impl Against<'_> {
    fn nearness(self, rows: &[Option<Entered>], figures: &[Option<Number>]) -> Nearness {
        let heading = &self.table.headings[self.column];
        let unit = heading.last_place();
        let (mut cost, mut near, mut overruns, mut count) = (0.0, 0, 0, 0);
        for (entered, figure) in rows.iter().zip(figures).filter_map(|(row, figure)| Some((row, figure.as_ref()?))) {
            count += 1;
            let Some(entered) = entered else {
                cost += LOST;
                continue;
            };
            // The sign may be left to the column's title.
            let own = self.table.cell(entered.row, self.column).to_f64().abs();
            let error = (figure.value.abs() - own).abs();
            cost += (error + unit).ln();
            near += usize::from(error <= own / 10.0 + figure.precision.min(own + unit));
            overruns += usize::from(figure.overrun.is_some());
        }
        Nearness {
            cost: if count == 0 { LOST } else { cost / count as f64 },
            fits: 5 * near >= 2 * count.max(1) && 4 * overruns <= count,
        }
    }

    fn leads(self, first: Lead) -> Vec<Lead> {
        let Self { table, column } = self;
        let is_small = (0..table.rows()).all(|row| table.cell(row, column).to_f64().abs() < SMALL);
        let minutes = (is_small || table.headings[column].unit == Unit::Ratio).then_some(Lead::Minutes);
        [first, Lead::Degrees, Lead::Signs, Lead::Sexagenes].into_iter().chain(minutes).collect()
    }

    /// The best way to read some of a copy's `columns` as it. `rows` are where the `sample`'s lines enter the table.
    pub fn fitted(self, columns: &Columns, signs: i32, sample: &[Row], rows: &[Option<Entered>]) -> (Figure, Nearness) {
        let mut figure =
            Figure::new(columns.clone(), Holds::Cell { column: self.table.headings[self.column].id.clone(), signs });
        let begins_with_minutes = columns.first().is_some_and(|&(_, part)| part == Some(Part::MINUTES));
        let leads = self.leads(if begins_with_minutes { Lead::Minutes } else { Lead::Degrees });
        let mut best: Option<(Manner, Nearness)> = None;
        for carry in [Carry::Sign, Carry::Places] {
            figure.manner.carry = carry;
            let mut entries = Entries::of(&figure, self.table, self.column);
            let taken: Vec<Option<Taken>> = sample.iter().map(|row| entries.take(row).ok().flatten()).collect();
            if carry == Carry::Places && !taken.iter().flatten().any(|taken| taken.is_carried) {
                break;
            }
            for style in leads
                .iter()
                .flat_map(|&lead| [Point::Decimal, Point::Minutes, Point::Apart].map(|point| Style { lead, point }))
            {
                let numbers: Vec<_> =
                    taken.iter().map(|taken| taken.as_ref().map(|taken| taken.written.figure(style))).collect();
                let nearness = self.nearness(rows, &numbers);
                if best.is_none_or(|(_, best)| nearness.fits && nearness.cost < best.cost - MARGIN) {
                    best = Some((Manner { style, carry }, nearness));
                }
            }
        }
        let (manner, nearness) = best.unwrap_or((Manner::default(), Nearness { cost: LOST, fits: false }));
        (Figure { manner, ..figure }, nearness)
    }
}
