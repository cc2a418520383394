//! All of a table's parameters, fitted together to a copy; and the books that have each value.

use std::collections::BTreeMap;

use super::{
    column::{SCATTER, last_place},
    main_parameter::FEWEST,
};
use crate::{
    reckon::{book_of, canons},
    research::fitting::{
        errors::{Scatter, limit_of_sound, of_rounding},
        solver::{Condition, Problem},
    },
    sexagesimal::centred,
    source::copy::Transcription,
    table::{Constant, OTHERS, Rows, Table},
};

/// An interval reaches so many standard errors either way: it holds the truth about 99 times in 100.
const REACH: f64 = 2.6;
const ROUNDS: usize = 8;
const MOST_CELLS: usize = 1500;
/// A parameter that the cells do not fix to within this part of itself cannot be told from the others.
const UNFIXED: f64 = 0.5;

#[derive(Clone, Debug)]
pub struct Fitted {
    pub name: String,
    pub ours: f64,
    pub value: f64,
    pub interval: [f64; 2],
    /// The ids of the systems whose own value lies within the interval.
    pub books: Vec<&'static str>,
}

impl Fitted {
    fn new(
        name: String,
        ours: f64,
        (value, error): (f64, f64),
        of_books: impl Iterator<Item = (&'static str, f64)>,
    ) -> Self {
        let interval = [value - REACH * error, value + REACH * error];
        let mut books: Vec<&str> =
            of_books.filter(|(_, own)| (interval[0]..=interval[1]).contains(own)).map(|(book, _)| book).collect();
        books.dedup();
        Self { name, ours, value, interval, books }
    }
}

/// A readable cell: its row and column, its figure, and the worth of its last place.
type Cell = ((usize, usize), (f64, f64));

fn constants(Constant { name, value, others, .. }: Constant) -> [(&'static str, f64); OTHERS + 1] {
    std::array::from_fn(|at| if at == 0 { (name, value) } else { others[at - 1] })
}

/// What to add to each of so many factors, and its standard error. Far from the truth the scatter may be anything.
fn steps(conditions: &[Condition], unknowns: usize) -> Option<Vec<(f64, f64)>> {
    let scatter = Scatter { most: f64::MAX, ..SCATTER };
    let solution = Problem { conditions, sizes: &vec![1.0; unknowns], scatter, worths: &[] }.solve()?;
    let is_enough = conditions.len() - solution.misprints() + 1 >= FEWEST + unknowns;
    let is_fixed = solution.variances.iter().all(|own| own.sqrt() < UNFIXED);
    (is_enough && is_fixed).then(|| solution.values.iter().copied().zip(solution.standard_errors()).collect())
}

fn of_model(table: &Table, constant: Constant, cells: &[Cell], start: f64) -> Vec<Fitted> {
    let ours = constants(constant);
    let stray = |&((row, column), (figure, unit)): &Cell, factors: [f64; OTHERS + 1]| {
        let model =
            table.model_with(row, column, constant.value * factors[0], std::array::from_fn(|at| factors[at + 1]));
        if table.headings[column].unit.is_circular() { centred(figure - model) / unit } else { (figure - model) / unit }
    };
    let slope = |cell: &Cell, mut factors: [f64; OTHERS + 1], at: usize| {
        let before = stray(cell, factors);
        factors[at] += 1e-6;
        (before - stray(cell, factors)) / 1e-6
    };
    let mut factors: [f64; OTHERS + 1] = std::array::from_fn(|at| if at == 0 { start } else { 1.0 });
    let mut free: Vec<usize> = (0..=OTHERS)
        .filter(|&at| ours[at].1 != 0.0 && cells.iter().any(|cell| slope(cell, factors, at).abs() > 0.1))
        .collect();
    let mut errors = Vec::new();
    for _ in 0..ROUNDS + OTHERS {
        let condition = |cell: &Cell| {
            let slopes = free.iter().map(|&at| slope(cell, factors, at)).collect();
            Condition { stray: stray(cell, factors), slopes, last_place: 1.0, doubt: 0.0, column: cell.0.1 }
        };
        let is_finite = |own: &Condition| own.slopes.iter().all(|slope| (slope + own.stray).is_finite());
        let Some(steps) = steps(&Vec::from_iter(cells.iter().map(condition).filter(is_finite)), free.len()) else {
            // These cells cannot tell the last from the rest, so it keeps our value.
            errors.clear();
            if free.pop().is_none() { break } else { continue }
        };
        free.iter().zip(&steps).for_each(|(&at, (step, _))| factors[at] += step.clamp(-0.3, 0.3));
        errors = steps.iter().map(|&(_, error)| error).collect();
        if steps.iter().all(|(step, error)| step.abs() < 0.02 * error) {
            break;
        }
    }
    // Books differ in what they call the Sun's one constant.
    let is_the_suns = table.canon.body == Some(&crate::subject::SUN);
    let fitted = |(&at, error): (&usize, f64)| {
        let (name, value) = ours[at];
        let alike = canons()
            .filter(|canon| canon.name_in_book() == table.canon.name_in_book())
            .filter_map(|canon| Some((canon, canon.constant()?)));
        let is_same = |own: &str, place: usize| own == name || is_the_suns && place == 0 && at == 0;
        let of_books = alike.flat_map(|(canon, constant)| {
            constants(constant)
                .into_iter()
                .enumerate()
                .filter(|&(place, (own, _))| is_same(own, place))
                .map(move |(_, (_, value))| (book_of(canon).id, value))
        });
        Fitted::new(name.into(), value, (value * factors[at], (value * error).abs()), of_books)
    };
    free.iter().zip(errors).map(fitted).collect()
}

/// From the shortest times to the longest, so that no whole circle is lost on the way.
fn daily_motion(table: &Table, column: usize, cells: &[Cell]) -> Option<Fitted> {
    let motion = table.motion(column)?;
    let of_span = |&((row, own), (figure, unit)): &Cell| {
        let days = table.days_of(row, column).filter(|_| own == column && !table.periods[row].is_epoch())?;
        Some((days, figure - motion.over(crate::sexagesimal::Hours::from_f64(24.0 * days)).to_f64(), unit))
    };
    let mut spans: Vec<(f64, f64, f64)> = cells.iter().filter_map(of_span).collect();
    spans.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (mut gain, mut error, mut weight, mut pull, mut heard) = (0.0, f64::INFINITY, 0.0, 0.0, 0);
    for (days, off, unit) in spans {
        let stray = centred(off - gain * days);
        // A cell that the shorter times rule out is a slip.
        if heard < 3 || stray.abs() <= limit_of_sound((0.75 * unit).powi(2) + (error * days).powi(2)) {
            let own = (days / unit).powi(2);
            (weight, pull, heard) = (weight + own, pull + own * (gain + stray / days), heard + 1);
            (gain, error) = (pull / weight, (of_rounding(1.0) / weight).sqrt());
        }
    }
    let of_books = canons().flat_map(|canon| {
        let motions = if let Rows::Timed { motions, .. } = canon.layout.rows { motions } else { &[] };
        motions.iter().map(move |own| (book_of(canon).id, own.daily.to_f64()))
    });
    let ours = motion.daily.to_f64();
    (heard >= FEWEST)
        .then(|| Fitted::new(format!("daily motion: {}", motion.id), ours, (ours + gain, error.max(1e-14)), of_books))
}

/// `start` is the main parameter as a multiple of ours.
pub fn all(table: &Table, copy: &Transcription, start: f64) -> Vec<Fitted> {
    let readable = copy.cells.iter().filter_map(|cell| {
        let unit = cell.precision.max(last_place(table, cell.column));
        Some(((cell.column, cell.row), (cell.figure?.to_f64(), unit)))
    });
    let by_column: BTreeMap<_, _> = readable.collect();
    let every = if table.periods.is_empty() { by_column.len().div_ceil(MOST_CELLS).max(1) } else { 1 };
    let cells: Vec<Cell> =
        by_column.into_iter().step_by(every).map(|((column, row), figure)| ((row, column), figure)).collect();
    match table.canon.constant() {
        Some(constant) => of_model(table, constant, &cells, start),
        None => (0..table.columns()).filter_map(|column| daily_motion(table, column, &cells)).collect(),
    }
}
