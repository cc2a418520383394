//! A table as the book sets it: signs across the top and the foot, and the degrees running down and up.

use serde_json::{Value as Json, json};

use super::{Document, Grid, Report, Row, table};
use crate::{
    reckon::book_of,
    sexagesimal::{Angle, Notation, Ratio, Unit, Value},
    table::{Fold, Form, Period, Rows, Symmetry, Table},
    text::{capitalised, records},
};

/// A sign's or a sexagene's rows in one column.
struct Block {
    count: i64,
    column: usize,
    rows: Vec<usize>,
}

fn head_in_text(table: &Table, column: usize) -> Option<&'static str> {
    let mut heads = records::<3>(book_of(table.canon).paging.heads);
    heads.find(|own| own[..2] == [table.id(), &table.headings[column].id]).map(|own| own[2])
}

/// Ours stands in square brackets.
fn head(table: &Table, column: usize) -> String {
    head_in_text(table, column).map_or_else(|| format!("[{}]", table.headings[column].title), String::from)
}

/// What stands at the head of these rows and at their foot. None if they have no title, and so keep their signs.
fn titles(table: &Table, column: usize, rows: &[usize]) -> Option<[&'static str; 2]> {
    let (heading, signs) =
        (&table.headings[column], || rows.iter().map(|&row| table.cell(row, column).fourths().signum()));
    let [own, other] = match heading.unit {
        Unit::Equation | Unit::HoursAdded if signs().all(|sign| sign >= 0) => ["adde", "subtrahe"],
        Unit::Equation | Unit::HoursAdded if signs().all(|sign| sign <= 0) => ["subtrahe", "adde"],
        _ => return None,
    };
    match heading.symmetry {
        Symmetry::Odd => Some([own, other]),
        Symmetry::Even => Some([own; 2]),
        Symmetry::Alternating => Some(["bor. mer."; 2]),
    }
}

fn cell(table: &Table, (row, column): (usize, usize), is_titled: bool, notation: Notation) -> String {
    let value = table.value(row, column);
    let unit = if value.unit == Unit::Equation {
        Unit::Angle
    } else if value.unit == Unit::HoursAdded {
        Unit::Hours
    } else {
        value.unit
    };
    let figure = if is_titled { Value { amount: value.amount.abs(), unit, ..value } } else { value }.figure(notation);
    match table.mark(row, column) {
        mark if mark == table.provenance => figure,
        mark => format!("({}) {figure}", mark.letter()),
    }
}

/// The period, if the table is entered upwards too.
fn period(table: &Table) -> Option<i64> {
    if let Rows::Scaled { fold: Fold::Mirror(period), .. } = table.canon.layout.rows {
        Some(period.floor())
    } else {
        None
    }
}

/// None unless its rows go by whole degrees through whole signs.
fn in_signs(table: &Table, size: i64, notation: Notation) -> Option<Vec<Grid>> {
    let scale =
        table.scale().filter(|own| own.unit.is_degrees() && own.first == Ratio::ZERO && table.across().is_none())?;
    let size = [size, 30].into_iter().find(|size| scale.last().modulo(Ratio::whole(*size)) == Ratio::ZERO)?;
    let step = scale.step.floor();
    (step > 0 && size % step == 0 && (0..scale.count).all(|row| scale.at(row) == Ratio::whole(step * row as i64)))
        .then_some(())?;
    let (each, period) = ((size / step) as usize, period(table));
    let block =
        |count: i64, column| Block { count, column, rows: (0..=each).map(|row| count as usize * each + row).collect() };
    let counts: Vec<i64> = (0..scale.last().floor() / size).collect();
    let word = if size == 30 { "sig." } else { "sex." };
    // With a period of half the circle, a second sign is read in the same place.
    let named = |count: i64| match period {
        Some(period) if period < Angle::CIRCLE.floor() => format!("{word} {count}, {}", count + period / size),
        _ => format!("{word} {count}"),
    };
    let page = |counts: &[i64]| {
        let blocks: Vec<Block> =
            counts.iter().flat_map(|&count| (0..table.columns()).map(move |column| block(count, column))).collect();
        let line = |margins: [String; 2], own: &dyn Fn(&Block) -> String| {
            let [left, right] = margins;
            Row::Cells([left].into_iter().chain(blocks.iter().map(own)).chain(period.map(|_| right)).collect())
        };
        let title = |end: usize| {
            line(Default::default(), &|own| titles(table, own.column, &own.rows).map_or("", |own| own[end]).into())
        };
        let is_titled = blocks.iter().any(|own| titles(table, own.column, &own.rows).is_some());
        let mut rows = Vec::from_iter(
            blocks
                .iter()
                .any(|own| !head(table, own.column).is_empty())
                .then(|| line(Default::default(), &|own| head(table, own.column))),
        );
        rows.extend(is_titled.then(|| title(0)));
        rows.extend((0..=each).map(|at| {
            let margins = [at, each - at].map(|own| (own as i64 * step).to_string());
            line(margins, &|own| {
                cell(table, (own.rows[at], own.column), titles(table, own.column, &own.rows).is_some(), notation)
            })
        }));
        if let Some(period) = period {
            rows.extend(is_titled.then(|| title(1)));
            rows.push(line(Default::default(), &|own| {
                if own.column == 0 { named(period / size - 1 - own.count) } else { String::new() }
            }));
        }
        let heads: String = blocks
            .iter()
            .map(|own| format!("|>{}", if own.column == 0 { named(own.count) } else { String::new() }))
            .collect();
        Grid::new(&format!(">gr.{heads}{}", if period.is_some() { "|>gr." } else { "" }), rows)
    };
    Some(counts.chunks(if table.columns() <= 2 { 3 } else { 1 }).map(page).collect())
}

/// A page for each kind of row: the years, the months, the days. Any other table is one page.
fn in_lists(table: &Table, notation: Notation) -> Vec<Grid> {
    let rows: Vec<usize> = (0..table.rows()).collect();
    let unit =
        |row: usize| table.periods.get(row).map(|own| if let Period::Of(unit, _) = own { Some(*unit) } else { None });
    let page = |rows: &[usize]| {
        let titled: Vec<_> = (0..table.columns()).map(|column| titles(table, column, rows)).collect();
        let row = |&row: &usize| {
            let cells =
                titled.iter().enumerate().map(|(column, own)| cell(table, (row, column), own.is_some(), notation));
            Row::Cells([table.label(row)].into_iter().chain(table.returning_label(row)).chain(cells).collect())
        };
        let ends = if period(table).is_some() { 2 } else { 1 };
        let words = titled.iter().map(|own| own.map(|own| own[..ends].join(" / ")).unwrap_or_default());
        let title = titled
            .iter()
            .any(Option::is_some)
            .then(|| Row::Cells(vec![String::new(); ends].into_iter().chain(words).collect()));
        let heads: String = (0..table.columns()).map(|column| format!("|>{}", head(table, column))).collect();
        let margins = if ends == 2 { ">down|>up".into() } else { format!(">[{}]", table.argument_name()) };
        Grid::new(&(margins + &heads), title.into_iter().chain(rows.iter().map(row)))
    };
    rows.chunk_by(|&a, &b| unit(a) == unit(b)).map(page).collect()
}

/// With what must be said of their layout.
pub fn pages(table: &Table, notation: Notation) -> (Vec<Grid>, String) {
    let paging = book_of(table.canon).paging;
    let (size, own) = match paging.form {
        Form::Signs => (Some(30), Notation::Signs),
        Form::Sexagenes => (Some(60), Notation::Sexagenes),
        Form::CommonNumbers => (None, notation),
    };
    let signs = size.and_then(|size| in_signs(table, size, notation));
    let account = match (&signs, head_in_text(table, 0)) {
        (Some(_), Some(_)) => "The signs, margins, titles and heads are the text's. Where a page breaks is our guess, and its columns of differences are left out.".into(),
        (Some(_), None) if !paging.ground.is_empty() && period(table).is_some() => {
            format!("{}. The page was not seen, so the rest is our guess; a head in square brackets is ours.", paging.ground)
        }
        _ => "This layout is our guess, after the usual form of such tables. A head in square brackets is ours.".into(),
    };
    let notation = if table.periods.is_empty() || notation != Notation::default() { notation } else { own };
    (signs.unwrap_or_else(|| in_lists(table, notation)), account)
}

pub fn document(table: &Table, notation: Notation) -> Document {
    let ((grids, account), layout) = (pages(table, notation), &table.canon.layout);
    let alternates = table.headings.iter().any(|own| own.symmetry == Symmetry::Alternating);
    let mut notes = vec![account.clone()];
    notes.extend(alternates.then(|| "Of two signs, the first is north (bor.) and the second south (mer.).".into()));
    notes.extend(table::apparatus(table, &Vec::from_iter(0..table.rows())));
    let cells = |row: &Row| if let Row::Cells(cells) = row { cells.clone() } else { Vec::new() };
    let page = |grid: &Grid| [grid.headings()].iter().chain(&grid.rows).map(cells).collect::<Json>();
    let mut json = table::about(table.canon);
    (json["layout"], json["pages"], json["notes"]) = (account.into(), grids.iter().map(page).collect(), json!(notes));
    // CSV is one table, so there each page stands under the one before.
    let widest = grids.iter().map(|own| own.columns.len()).max().unwrap_or(0);
    let filled =
        |row: Row| Row::Cells(cells(&row).into_iter().chain(std::iter::repeat(String::new())).take(widest).collect());
    let mut data = grids.first().cloned().unwrap_or_default();
    data.rows
        .extend(grids.iter().skip(1).flat_map(|own| [own.headings()].into_iter().chain(own.rows.clone())).map(filled));
    let title = format!(
        "{}: {}",
        capitalised(if layout.latin.is_empty() { layout.title } else { layout.latin }),
        table.provenance.id()
    );
    Document {
        data: Some(data),
        ..Document::new(Report { title, citation: table::citation(table), grids, notes, ..Report::default() }, json)
    }
}
