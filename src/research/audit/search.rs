//! What would fit a column that is wrong throughout? A sample of its cells is tried against every column that we have.

use std::{cell::OnceCell, collections::HashMap};

use super::column::{Cell, Column, LEEWAY, editions, entered, last_place, row_beyond, spread, to_last_place};
use crate::{
    reckon::canons,
    research::fitting::quantile,
    table::{Edition, Rows, Table},
};

const SAMPLE: usize = 24;

/// What a figure is multiplied by in another unit.
const UNITS: [(f64, &str); 13] = [
    (1.0 / 15.0, "hours for degrees"),
    (15.0, "degrees for hours"),
    (60.0, "minutes for wholes"),
    (1.0 / 60.0, "wholes for minutes"),
    (3600.0, "seconds for wholes"),
    (1.0 / 3600.0, "wholes for seconds"),
    (4.0, "minutes of time for degrees"),
    (24.0, "hours for days"),
    (1.0 / 24.0, "days for hours"),
    (2.5, "minutes of a day for hours"),
    (0.4, "hours for minutes of a day"),
    (1.0 / 30.0, "signs for degrees"),
    (std::f64::consts::PI / 180.0, "radians for degrees"),
];

/// What must be done to a column of ours to give the copy.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Change {
    None,
    Unit {
        factor: f64,
        name: &'static str,
    },
    /// Each row holds the figure of so many rows further on.
    Moved(isize),
    Added(f64),
}

#[derive(Clone, Copy, Debug)]
pub struct Match {
    pub table: &'static Table,
    pub column: usize,
    pub change: Change,
    pub is_opposite: bool,
    /// How far the cells tried are from it on average, in units of the last place, none counting for more than 3.
    miss: f64,
}

impl Match {
    pub fn is_as_it_stands(&self) -> bool {
        self.change == Change::None
    }

    /// Whether three in four of the cells tried agree to the unit, or as good.
    pub fn is_exact(&self) -> bool {
        self.miss <= 0.25
    }

    /// Of two that fit alike, the simpler is the likelier.
    fn rank(&self) -> f64 {
        self.miss + if self.is_as_it_stands() { 0.0 } else { 0.1 } + if self.is_opposite { 0.05 } else { 0.0 }
    }
}

pub struct Search {
    table: &'static Table,
    /// Each table that may share this one's arguments, with its rows by their labels if it has no scale.
    others: OnceCell<Vec<(&'static Table, HashMap<String, usize>)>>,
}

fn mean_miss(misses: impl Iterator<Item = f64> + Clone) -> f64 {
    misses.clone().map(|miss| miss.min(3.0)).sum::<f64>() / misses.count() as f64
}

/// The mean miss, if half of the cells agree with these figures, and are too large to agree by chance.
fn tried(column: &Column, pairs: &[(&Cell, f64)], grain: f64, changed: impl Fn(f64) -> f64) -> Option<f64> {
    let grain = (grain / column.unit).max(1.0);
    let miss = |&(cell, figure): &(&Cell, f64)| {
        column.shortest(cell.figure - to_last_place(changed(figure) / column.unit, false)).abs() / grain
    };
    let is_refuted = pairs.iter().filter(|pair| miss(pair) > column.nearness()).nth(pairs.len() / 2).is_some();
    let telling = pairs.iter().filter(|pair| pair.0.figure.abs() > 2.0 * LEEWAY * grain && miss(pair) <= LEEWAY);
    // A coarse column that changes little is near to anything of its size.
    let varies = || {
        let mut figures = telling.clone().map(|pair| pair.0.figure);
        let first = figures.next().unwrap_or_default();
        figures.any(|figure| column.shortest(figure - first).abs() > 4.0 * LEEWAY * grain)
    };
    (!is_refuted && telling.clone().count() >= 3.max(pairs.len() / 4) && (grain < 1.5 || varies()))
        .then(|| mean_miss(pairs.iter().map(miss)))
}

impl Search {
    pub fn new(table: &'static Table) -> Self {
        Self { table, others: OnceCell::new() }
    }

    fn others(&self) -> &[(&'static Table, HashMap<String, usize>)] {
        self.others.get_or_init(|| {
            let is_scaled = self.table.scale().is_some();
            let alike = canons().filter(|canon| matches!(canon.layout.rows, Rows::Scaled { .. }) == is_scaled);
            let labelled = |table: &'static Table| {
                (table, (0..table.rows()).filter(|_| !is_scaled).map(|row| (table.label(row), row)).collect())
            };
            alike.map(|canon| labelled(canon.table(Edition::Recomputed))).collect()
        })
    }

    /// Tries one column of ours, in each edition, at the row and with the sign that `row_of` gives for each cell.
    fn try_column(
        column: &Column,
        (table, at): (&'static Table, usize),
        row_of: impl Fn(&Cell) -> Option<(usize, f64)>,
        changes: &[Change],
    ) -> Option<Match> {
        let rows: Vec<_> = spread(&column.cells, SAMPLE).filter_map(|cell| Some((cell, row_of(cell)?))).collect();
        if rows.len() * 2 < column.cells.len().min(SAMPLE) {
            return None;
        }
        let (last_place, mut found) = (last_place(table, at), Vec::new());
        let is_own = table.id() == column.table.id() && at == column.at;
        for edition in editions(table) {
            let pairs: Vec<_> =
                rows.iter().map(|&(cell, (row, sign))| (cell, sign * edition.cell(row, at).to_f64())).collect();
            for (&change, is_opposite) in changes.iter().flat_map(|change| [(change, false), (change, true)]) {
                let (factor, added) = match change {
                    Change::None if is_own && !is_opposite => continue,
                    Change::Unit { factor, .. } => (factor, 0.0),
                    Change::Added(added) => (1.0, added),
                    Change::None | Change::Moved(_) => (1.0, 0.0),
                };
                let signed = if is_opposite { -factor } else { factor };
                let miss = tried(column, &pairs, last_place * factor, |figure| signed * figure + added);
                found.extend(miss.map(|miss| Match { table, column: at, change, is_opposite, miss }));
            }
        }
        found.into_iter().min_by(|a, b| a.rank().total_cmp(&b.rank()))
    }

    /// The column's own figures, moved or with a constant added.
    fn of_its_own(column: &Column) -> Vec<Match> {
        let (own, rows) = ((column.table, column.at), column.table.rows() as isize);
        let added = column.exemplars.iter().filter(|exemplar| !exemplar.is_fitted).map(|exemplar| {
            quantile(spread(&column.cells, SAMPLE).map(|cell| column.departure(cell, exemplar)), 0.5) * column.unit
        });
        let added: Vec<Change> = added.filter(|&added| added != 0.0).map(Change::Added).collect();
        let moved = (1..rows).flat_map(|by| [by, -by]).filter_map(|by| {
            Self::try_column(column, own, |cell| row_beyond(own.0, own.1, cell.row, by), &[Change::Moved(by)])
        });
        let moved = moved.min_by(|a, b| a.rank().total_cmp(&b.rank()));
        moved.into_iter().chain(Self::try_column(column, own, |cell| Some((cell.row, 1.0)), &added)).collect()
    }

    /// The likeliest three, leaving out any that is clearly worse than the first.
    pub fn matches(&self, column: &Column) -> Vec<Match> {
        let units = UNITS.map(|(factor, name)| Change::Unit { factor, name });
        let changes: Vec<Change> = [Change::None].into_iter().chain(units).collect();
        let labelled = spread(&column.cells, SAMPLE).map(|cell| (cell.row, self.table.label(cell.row)));
        let (labels, mut found): (HashMap<usize, String>, _) = (labelled.collect(), Self::of_its_own(column));
        for (table, rows) in self.others() {
            for at in 0..table.columns() {
                let row_of = |cell: &Cell| match self.table.scale() {
                    Some(scale) => entered(table, at, scale.at(cell.row)),
                    None => Some((*rows.get(labels.get(&cell.row)?)?, 1.0)),
                };
                // A table of two arguments has a great many columns, and is tried in other units only as itself.
                let is_wide = table.across().is_some() && table.id() != self.table.id();
                found.extend(Self::try_column(
                    column,
                    (table, at),
                    row_of,
                    if is_wide { &changes[..1] } else { &changes },
                ));
            }
        }
        let rank = |own: &Match| own.rank() + if own.table.id() == self.table.id() { 0.0 } else { 0.01 };
        found.sort_by(|a, b| rank(a).total_cmp(&rank(b)));
        let best = found.first().map_or(0.0, rank);
        found.into_iter().take_while(|own| rank(own) < best + 0.04).take(3).collect()
    }

    /// The matches that fit as well as the column's fitted exemplar; or, if they need a change, better by two cells.
    pub fn rivals(&self, column: &Column) -> Vec<Match> {
        let misses = spread(&column.cells, SAMPLE).map(|cell| column.departure(cell, &column.exemplars[0]).abs());
        let (fitted, two_cells) = (mean_miss(misses.clone()), 1.9 / misses.count() as f64);
        let mut matches = self.matches(column);
        matches.retain(|own| own.miss <= fitted - if own.is_as_it_stands() { 0.0 } else { two_cells });
        matches
    }
}
