//! The latitudes that an ephemeris gives for a few days, in rows of their own at its foot.

use super::{arcs::Arcs, days::supplied};
use crate::{
    error::Error,
    source::{
        Quantity, Row,
        figure::is_unreadable,
        layout::{Figure, Holds, Manner, Plan},
        names::{
            day_in,
            marks::{Compass, is_course, is_place, is_side, sign_within},
            words::{has_digit, words},
        },
        page::without_nought,
    },
    system::Subject,
};

/// No planet's latitude reaches ten degrees.
const WIDEST: u32 = 9;

pub fn is_label(cell: &str) -> bool {
    cell.contains(['L', 'l', 'B']) && !is_side(cell) && Quantity::within(&words(cell)) == Some(Quantity::Latitude)
}

/// A row's cells, with their columns. Of its label there is only the day that may end it.
pub fn cells(row: &Row) -> Vec<(usize, &str)> {
    let is_figures = |cell: &str| has_digit(cell) || is_place(cell) || is_side(cell) || is_course(cell);
    let cells = row.cells.iter().map(|cell| match cell.rsplit_once(' ') {
        Some((_, day)) if is_label(cell) && day_in(day).is_some() => day,
        _ if is_label(cell) => "",
        _ => cell,
    });
    cells.enumerate().filter(|(_, cell)| is_figures(cell)).collect()
}

/// Whether several of a row's figures are marked north or south, as no longitude is.
pub fn has_sides(row: &Row) -> bool {
    let has_side = |cell: &&str| {
        cell.split_once(' ')
            .is_some_and(|(degrees, mark)| degrees.len() == 1 && is_side(mark) && sign_within(mark).is_none())
    };
    row.filled().filter(has_side).count() > 1
}

/// Whether a row has nothing for the day, nor for the first body.
pub fn is_indented(plan: &Plan, row: &Row) -> bool {
    let first = plan.figures().next().and_then(|figure| figure.places().next());
    plan.blocks[0].date_column().into_iter().chain(first).all(|at| row.cell(at).is_empty())
}

/// How many cells a body's latitude takes.
pub fn places(plan: &Plan, body: &Subject) -> usize {
    plan.figures().find(|figure| figure.body() == Some(body)).map_or(2, |figure| figure.places().count().min(2))
}

/// A row of the foot, with its cells in their order: the day, and then each body's places.
pub struct FootRow<Month> {
    pub row: Row,
    pub day: Option<u8>,
    pub month: Month,
}

pub struct Foot<Month> {
    /// One for each body, on the columns of a `FootRow`.
    pub arcs: Vec<Arcs>,
    /// The columns of each body's longitudes.
    columns: Vec<Vec<usize>>,
    is_open: bool,
    /// They wait for each other, since a day that is lost is known from the rest.
    pub rows: Vec<FootRow<Month>>,
}

impl<Month> Foot<Month> {
    pub fn of(plan: &Plan) -> Self {
        let (mut arcs, mut columns, mut next) = (Vec::new(), Vec::new(), 1);
        for &body in &plan.foot {
            let (own, places) = (plan.figures().find(|figure| figure.body() == Some(body)), places(plan, body));
            let holds = Holds::Arc { body: Some(body), quantity: Some(Quantity::Latitude) };
            let manner = own.map_or(Manner::default(), |own| own.manner);
            arcs.push(Arcs::of(
                &Figure { manner, ..Figure::new((next..next + places).map(|at| (at, None)).collect(), holds) },
                true,
            ));
            columns.push(own.map_or(Vec::new(), |own| own.columns.iter().map(|own| own.0).collect()));
            next += places;
        }
        Self { arcs, columns, is_open: false, rows: Vec::new() }
    }

    fn width(&self) -> usize {
        1 + self.arcs.iter().map(|own| own.figure.columns.len()).sum::<usize>()
    }

    /// Whether a row is of the foot, or is its caption.
    pub fn has(&mut self, plan: &Plan, row: &Row) -> bool {
        if self.arcs.is_empty() {
            return false;
        }
        let count = row.filled().filter(|cell| is_place(cell)).count();
        let is_short = (2..=self.width() + 2).contains(&count);
        // If the longitudes are as few, they begin where the days do not go on.
        let days = self.rows.last().and_then(|last| last.day).zip(row.filled().next().and_then(day_in));
        let is_as_wide = plan.used().count() <= self.width() + 2;
        let goes_on = self.is_open && !(is_as_wide && days.is_some_and(|(last, own)| own <= last));
        self.is_open = row.filled().any(is_label) || is_short && (goes_on || is_indented(plan, row) || has_sides(row));
        self.is_open
    }

    pub fn close(&mut self) {
        self.is_open = false;
    }

    /// Takes a row such as `S A`, `M D`. Each pair stands under its body, or else they are in the bodies' order.
    pub fn take_sides(&mut self, row: &Row, compass: Compass) {
        let cells = row
            .cells
            .iter()
            .enumerate()
            .filter(|(_, cell)| is_side(cell) || !cell.is_empty() && sign_within(cell).is_none());
        let cells: Vec<(usize, &String)> = cells.collect();
        let sides: Vec<&(usize, &String)> = cells.iter().filter(|(_, cell)| is_side(cell)).collect();
        let under = |columns: &Vec<usize>| sides.iter().find(|(at, _)| columns.contains(at)).map(|own| own.1);
        let are_ranged = self.columns.iter().filter_map(under).count() == sides.len();
        let step = [1, 2].into_iter().find(|step| step * self.arcs.len() == cells.len());
        for (index, (arcs, columns)) in
            self.arcs.iter_mut().zip(&self.columns).enumerate().filter(|_| !sides.is_empty())
        {
            let cell = if are_ranged { under(columns) } else { step.map(|step| cells[step * index].1) };
            arcs.side = cell.and_then(|cell| compass.part(cell).0);
        }
    }

    /// A row's cells in their order, each with its column in the file.
    fn in_order(&self, row: &Row) -> Option<Vec<(usize, String)>> {
        let (all, width) = (cells(row), self.width());
        let mut own: Vec<(usize, String)> = Vec::new();
        for (index, &(at, cell)) in all.iter().enumerate() {
            let is_spare = own.len() + all.len() - index > width && (is_side(cell) || is_course(cell));
            match own.last_mut().filter(|_| is_spare) {
                Some((_, before)) => before.extend([" ", cell]),
                None => own.push((at, cell.into())),
            }
        }
        let is_ranged = |(at, _): &(usize, String)| self.columns.iter().flatten().any(|own| own == at);
        let blots: Vec<usize> = (0..own.len()).filter(|&at| is_unreadable(&own[at].1)).collect();
        let columns = self.columns.iter().flatten();
        match own.len() {
            count if count == width => return Some(own),
            count
                if count < width
                    && columns.clone().count() + 1 == width
                    && !is_ranged(own.first()?)
                    && own[1..].iter().all(is_ranged) =>
            {
                return Some(own.drain(..1).chain(columns.map(|&at| (at, row.cell(at).into()))).collect());
            }
            // The day is lost; or a mark is, and has left a cell too many.
            count if count + 1 == width => own.insert(0, (0, String::new())),
            count if count == width + 1 && blots.len() == 1 => drop(own.remove(blots[0])),
            _ => return None,
        }
        let is_too_wide = |arcs: &Arcs| own[arcs.figure.first()].1.parse().is_ok_and(|degrees: u32| degrees > WIDEST);
        (!self.arcs.iter().any(is_too_wide)).then_some(own)
    }

    /// Keeps a row of the foot, in its `month`.
    pub fn take(&mut self, row: &Row, month: Month) -> Result<(), Error> {
        let count = cells(row).len();
        if count < 2 {
            return Ok(());
        }
        let (origins, cells): (Vec<usize>, Vec<String>) =
            self.in_order(row).map(|own| own.into_iter().unzip()).ok_or_else(|| {
                invalid!("a row of latitudes has {count} cells for {}; put in those that are lost", self.width())
            })?;
        let day = without_nought(&cells[0]).trim_end_matches('.').parse().ok();
        self.rows.push(FootRow { row: Row { cells, origins, ..row.clone() }, day, month });
        Ok(())
    }

    /// The rows that have waited, each with whether its day is supplied.
    pub fn drain(&mut self) -> Vec<(FootRow<Month>, bool)> {
        let days: Vec<Option<u8>> = self.rows.iter().map(|row| row.day).collect();
        let dated = |(at, own): (usize, FootRow<Month>)| match own.day {
            Some(_) => (own, false),
            None => (FootRow { day: supplied(|step| *days.get(at.checked_add_signed(step)?)?), ..own }, true),
        };
        self.rows.drain(..).enumerate().map(dated).collect()
    }
}
