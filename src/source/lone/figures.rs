//! The figures of one group of columns, in the style that they show.

use super::groups::{Group, Kind, Sheet};
use crate::source::{
    ditto::{Carry, Places},
    figure::{Lead, Point, Style, Written},
    names::words::{Part, digit_runs, has_word, words},
};

/// Among so many figures, it is no chance that none has a place over 29, or decimals over 59.
const ENOUGH: usize = 12;

#[derive(Clone, Debug)]
pub enum Cell {
    Blank,
    /// As it stands.
    Unreadable(String),
    Read {
        value: f64,
        last_place: f64,
    },
}

/// Whether it is a decimal that a printer has spaced, as `0, 03502` is.
fn is_spaced(cell: &str) -> bool {
    let runs = Vec::from_iter(digit_runs(cell));
    matches!(runs[..], [whole, part] if part.len() > 2 || part > "59" && part.len() == 2 && whole.len() <= 3)
        && cell.contains(' ')
}

fn is_in_hours(cell: &str) -> bool {
    cell.trim_start_matches(|own: char| own.is_ascii_digit()).trim_start().starts_with('h')
}

fn closed_up(cell: &str) -> String {
    match cell.split_once(' ') {
        Some((whole, part)) => format!("{}.{}", whole.trim_end_matches([',', '.']), part.trim()),
        None => cell.into(),
    }
}

/// With what must be said of it.
fn style_of(group: &Group, all: &[&Written]) -> (Style, Option<&'static str>) {
    let figures = |style: Style| all.iter().map(move |own| own.figure(style));
    let is_sound = |style: Style| {
        all.len() >= ENOUGH && 20 * figures(style).filter(|own| own.overrun.is_some()).count() <= all.len()
    };
    let greatest = |style: Style| {
        figures(style).filter(|own| own.overrun.is_none()).fold(0.0, |most: f64, own| most.max(own.value))
    };
    let (plain, led) = (Style::default(), |lead| Style { lead, ..Style::default() });
    let by_minutes = Style { point: Point::Minutes, ..plain };
    let has_hundredths = 2 * figures(plain).filter(|own| (own.precision - 0.01).abs() < 1e-9).count() > all.len();
    // Decimals over 59 are missed only in figures that pass from one degree into the next.
    let passes_a_degree = 8 * figures(plain).filter(|own| own.value.abs() >= 1.0).count() > all.len();
    let lead = match group.columns[..] {
        [(_, Some(Part::Sign)), ..] if !is_sound(plain) && is_sound(led(Lead::Sexagenes)) => Lead::Sexagenes,
        [(_, Some(Part::MINUTES)), ..] => Lead::Minutes,
        _ if is_sound(led(Lead::Signs)) && greatest(led(Lead::Signs)) > 90_f64.max(greatest(plain)) => Lead::Signs,
        _ if has_hundredths && is_sound(by_minutes) && !passes_a_degree => {
            return (plain, Some("0.35 is taken for a decimal; if it is minutes, write 0;35"));
        }
        _ if has_hundredths && is_sound(by_minutes) => return (by_minutes, Some(Point::Minutes.in_words())),
        _ => return (plain, None),
    };
    (led(lead), Some(lead.in_words()))
}

/// One for each row of figures; and what must be said of how they are read.
pub fn cells_of(sheet: &Sheet, group: &Group) -> (Vec<Cell>, Option<&'static str>) {
    let mut places = Places::new(group.columns.clone());
    let spaced = sheet.body.iter().filter(|row| is_spaced(row.cell(group.first()))).count();
    let are_spaced = group.columns.len() == 1 && 4 * spaced > sheet.body.len();
    let read = |row| {
        let cells = places.cells(row).map(|own| if are_spaced { closed_up(own) } else { own.into() });
        let cells: Vec<String> = cells.collect();
        match places.take(&Vec::from_iter(cells.iter().map(String::as_str)), cells.len(), Carry::Sign) {
            Ok(Some(taken)) if taken.written.has_places() => Ok(taken.written),
            _ if places.is_blank(row) => Err(Cell::Blank),
            _ => Err(Cell::Unreadable(places.text(row))),
        }
    };
    let written: Vec<Result<Written, Cell>> = sheet.body.iter().map(read).collect();
    let (style, remark) = style_of(group, &Vec::from_iter(written.iter().flatten()));
    let in_hours = sheet.body.iter().filter(|row| is_in_hours(row.cell(group.first()))).count();
    let is_of_hours = |own: &str| has_word(&words(own), "h|hor|horae|hours");
    let is_time = group.kind == Kind::Entry
        && (2 * in_hours > sheet.body.len() || sheet.label(group.first()).is_some_and(is_of_hours));
    let (worth, remark) = if is_time { (15.0, Some("the hours are turned into degrees")) } else { (1.0, remark) };
    let cell = |own: Result<Written, Cell>| match own.map(|own| own.figure(style)) {
        Ok(own) if own.value.abs() < 1e9 => Cell::Read { value: worth * own.value, last_place: worth * own.precision },
        Ok(own) => Cell::Unreadable(format!("{:e}", own.value)),
        Err(cell) => cell,
    };
    (written.into_iter().map(cell).collect(), remark.or(are_spaced.then_some("what follows the space is decimals")))
}
