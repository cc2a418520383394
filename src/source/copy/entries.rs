//! One figure a row of a copy: which column of the table it is, and in what style it is written.

use std::borrow::Cow;

use super::arguments::Entered;
use crate::{
    sexagesimal::Unit,
    source::{
        ditto::{Carry, Places, Taken, plus_or_minus},
        figure::{Lead, Number, Point, Style},
        header::Part,
        page::Row,
    },
    table::Table,
};

/// The plain reading is left only for one whose cells are nearer the table's by e to this power: half as near again.
pub const MARGIN: f64 = 0.4;
/// What a row that cannot be read counts for: an error of 400.
const LOST: f64 = 6.0;
/// A column whose cells are all under this may be printed in minutes.
const SMALL: f64 = 1.5;

#[derive(Clone, Debug)]
pub struct Entries {
    pub places: Places,
    /// Of the table.
    pub column: usize,
    /// To be added to the argument.
    pub signs: i32,
    pub style: Style,
    pub carry: Carry,
}

/// How near a reading comes to the table.
#[derive(Clone, Copy, Debug)]
pub struct Nearness {
    /// The mean logarithm of its errors.
    pub cost: f64,
    /// Whether two cells in five are within a tenth of the table's, as on another parameter or with many slips.
    pub fits: bool,
}

/// In a column of whole numbers a comma is no decimal one: `102,900` is in thousands, and `6,5` in sexagenes.
fn as_whole(text: &str) -> String {
    let groups: Vec<&str> = text.split([',', '.', ' ', '\'']).collect();
    let is_thousands = |group: &&str| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit());
    match &groups[..] {
        [first, rest @ ..] if first.len() <= 4 && rest.iter().all(is_thousands) => groups.concat(),
        _ if text.contains(',') && !text.contains([';', 'e', 'E']) && text.len() > 2 => format!("{text};"),
        _ => text.to_owned(),
    }
}

/// `0 43 25 A` and `sub. 0 2 5`, with the title as a sign.
pub fn titled(cell: &str) -> Cow<'_, str> {
    let after =
        cell.rsplit_once(' ').map(|(figure, title)| (title, figure)).filter(|(_, figure)| figure.contains([' ', ';']));
    let mut ways = [cell.split_once(' '), after].into_iter().flatten();
    ways.find_map(|(title, figure)| Some(format!("{}{figure}", plus_or_minus(title)?).into())).unwrap_or(cell.into())
}

impl Entries {
    pub fn new(places: Places, column: usize, signs: i32) -> Self {
        let begins_with_minutes = places.columns.first().is_some_and(|&(_, part)| part == Some(Part::MINUTES));
        let lead = if begins_with_minutes { Lead::Minutes } else { Lead::Degrees };
        Self { places, column, signs, style: Style { lead, ..Style::default() }, carry: Carry::default() }
    }

    /// None if the cell is unreadable.
    pub fn take(&mut self, table: &Table, row: &Row) -> Result<Option<Taken>, String> {
        let mut row = Cow::Borrowed(row);
        if let &[(only, _)] = &self.places.columns[..] {
            let (cell, mut cells) = (titled(row.cell(only)), vec![String::new(); only + 1]);
            cells[only] = if table.headings[self.column].places == 0 { as_whole(&cell) } else { cell.into() };
            row = Cow::Owned(Row { cells, ..Row::default() });
        }
        let taken = self.places.take(&row, self.places.columns.len(), self.carry)?;
        Ok(taken.filter(|taken| taken.written.has_places()))
    }

    fn nearness(&self, table: &Table, rows: &[Option<Entered>], figures: &[Option<Number>]) -> Nearness {
        let heading = &table.headings[self.column];
        let unit = heading.last_place();
        let (mut cost, mut near, mut overruns, mut count) = (0.0, 0, 0, 0);
        for (entered, figure) in rows.iter().zip(figures).filter_map(|(row, figure)| Some((row, figure.as_ref()?))) {
            count += 1;
            let Some(entered) = entered else {
                cost += LOST;
                continue;
            };
            // The sign may be left to the column's title.
            let own = table.cell(entered.row, self.column).to_f64().abs();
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

    fn leads(&self, table: &Table) -> Vec<Lead> {
        let is_small = (0..table.rows()).all(|row| table.cell(row, self.column).to_f64().abs() < SMALL);
        let minutes = (is_small || table.headings[self.column].unit == Unit::Ratio).then_some(Lead::Minutes);
        [self.style.lead, Lead::Degrees, Lead::Signs, Lead::Sexagenes].into_iter().chain(minutes).collect()
    }

    /// The best way to read these columns as the table's. `rows` are where the `sample`'s lines enter it.
    pub fn fitted(&self, table: &Table, sample: &[Row], rows: &[Option<Entered>]) -> (Self, Nearness) {
        let mut best: Option<(Self, Nearness)> = None;
        for carry in [Carry::Sign, Carry::Places] {
            let mut reading = Self { carry, ..self.clone() };
            let taken: Vec<Option<Taken>> = sample.iter().map(|row| reading.take(table, row).ok().flatten()).collect();
            if carry == Carry::Places && !taken.iter().flatten().any(|taken| taken.is_carried) {
                break;
            }
            for lead in self.leads(table) {
                for point in [Point::Decimal, Point::Minutes, Point::Apart] {
                    let own = Self { style: Style { lead, point }, carry, ..self.clone() };
                    let figure = |taken: &Option<Taken>| taken.as_ref().map(|taken| taken.written.figure(own.style));
                    let nearness = own.nearness(table, rows, &taken.iter().map(figure).collect::<Vec<_>>());
                    if best.as_ref().is_none_or(|(_, best)| nearness.fits && nearness.cost < best.cost - MARGIN) {
                        best = Some((own, nearness));
                    }
                }
            }
        }
        best.unwrap_or((self.clone(), Nearness { cost: LOST, fits: false }))
    }
}
