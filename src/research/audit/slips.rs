//! What slip of the pen or the eye would give this cell?

use super::{align::Source, column::Column};
use crate::sexagesimal::{Ratio, Value};

/// The whole part as ten decimal digits, and each of four places as two, as a copyist sees them.
fn digits(figure: Ratio, places: u8) -> [i64; 18] {
    let (mut left, mut digits) = (figure.abs().round(places).fourths(), [0; 18]);
    for (at, digit) in digits.iter_mut().enumerate().rev() {
        let base = if at >= 10 && at % 2 == 0 { 6 } else { 10 };
        (*digit, left) = (left % base, left / base);
    }
    digits
}

fn of_the_pen(copied: Value, exemplar: Ratio) -> Option<&'static str> {
    let [ours, theirs] = [copied.amount, exemplar].map(|figure| digits(figure, copied.places));
    let mut wrong = (0..ours.len()).filter(|&at| theirs[at] != ours[at]);
    let exchanged = |at: usize, width: usize| {
        let mut theirs = theirs;
        theirs.get_mut(at..at + 2 * width).map(|pair| pair.rotate_left(width)).is_some() && theirs == ours
    };
    match (wrong.next(), wrong.count()) {
        (None, _) => Some("the sign is wrong").filter(|_| copied.amount.is_negative() != exemplar.is_negative()),
        (Some(_), 0) => Some("one digit is wrong"),
        (Some(first), 1) if exchanged(first, 1) => Some("two digits are swapped"),
        (Some(first), _) if exchanged(first / 2 * 2, 2) => Some("two places are swapped"),
        _ => None,
    }
}

fn of_the_eye(source: Source, step: usize) -> &'static str {
    match source {
        Source::Moved { place: Some(_), .. } => "one place is another row's",
        Source::Moved { by, .. } if by.unsigned_abs() != step && by.abs() != 1 => "a row is out of place",
        Source::Moved { by: 1.., .. } => "it is the row after's",
        _ => "it is the row before's",
    }
}

pub fn likely(column: &Column, at: usize, copied: Value) -> Option<&'static str> {
    let (cell, table) = (&column.cells[at], column.table);
    if cell.overruns {
        return Some("a place is over 59");
    } else if column.is_displaced(at) {
        return Some(of_the_eye(cell.source, column.step));
    } else if !column.fits {
        // Among so many wrong cells, any likeness is chance.
        return None;
    }
    let figures = |by| column.exemplars.iter().filter_map(move |exemplar| column.figure(exemplar, cell.row, by));
    let of_rows = || {
        let within = |&by: &isize| cell.row.checked_add_signed(by).is_some_and(|row| row < table.rows());
        let by = [-1, 1, -2, 2].into_iter().filter(within).find(|&by| figures(by).any(|own| own == cell.figure))?;
        Some(of_the_eye(Source::Moved { by, place: None }, column.step))
    };
    let of_columns = || {
        let editions = [table, table.canon.table(crate::table::Edition::Printed)];
        let holds =
            |other| other < table.columns() && editions.iter().any(|own| own.cell(cell.row, other) == copied.amount);
        [(-1, "it is the column before's"), (1, "it is the column after's")]
            .into_iter()
            .find_map(|(by, slip)| column.at.checked_add_signed(by).is_some_and(holds).then_some(slip))
    };
    let from = |figure: f64| of_the_pen(copied, Ratio::from_f64(figure * column.unit));
    // Where the column scatters, the exemplar itself may have been a unit or two from our figure.
    let reach: &[f64] = if column.limit > column.leeway { &[0.0, -1.0, 1.0, -2.0, 2.0] } else { &[0.0] };
    (of_rows().or_else(of_columns))
        .or_else(|| reach.iter().find_map(|units| figures(0).find_map(|own| from(own + units))))
}
