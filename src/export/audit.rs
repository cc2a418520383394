//! What `audit` finds in a user's file.

use serde_json::{Value as Json, json};

use super::{Document, Grid, Report, Row, reading, table};
use crate::{
    PROGRAM,
    reckon::book_of,
    research::{
        audit::{Audit, Change, Fitted, Loose, Match, Misfit, Outlier, Parameter, Run, RunFault, Wander},
        errors::Statistics,
    },
    sexagesimal::{Notation, Ratio, Unit, Value},
    source::{Reading, reading::some_of},
    table::{Marks, Table},
    text::{counted, quoted, width},
};

/// The summary stands on one line of the narrowest screen.
const ROOM: usize = 80;

pub fn parameter_line(Parameter { name, ours, fitted, uncertainty, is_another }: Parameter) -> String {
    let places = (1.0 - uncertainty.log10().floor()).clamp(0.0, 14.0) as usize;
    let verdict = if is_another { " The copy is built on the fitted one." } else { "" };
    format!(
        "Fitted {name}: {fitted:.places$} ± {uncertainty:.places$}; the recomputed table has {ours:.places$}.{verdict}"
    )
}

/// What would fit, in a word or two.
fn remedy(audit: &Audit, found: &Match) -> &'static str {
    match found.change {
        _ if found.table.id() != audit.table.id() => found.table.id(),
        Change::Unit { name, .. } => name,
        Change::Moved(_) => "moving every row",
        Change::Added(_) => "adding a constant",
        Change::None if found.column == audit.misfits[0].column => "the opposite sign",
        Change::None => "another column",
    }
}

pub fn audit_summary(audit: &Audit) -> String {
    let unreadable = audit.copy.cells.iter().filter(|cell| cell.figure.is_none()).count();
    let (outliers, cells) = (
        counted(audit.outliers.len() as i64, "outlier"),
        counted((audit.copy.cells.len() - unreadable) as i64, "cell"),
    );
    let count = format!("{outliers} in {cells}");
    let mut faults: Vec<&str> = audit.runs.iter().map(|run| run.fault.id()).collect();
    faults.sort_unstable();
    faults.dedup();
    let runs =
        (!faults.is_empty()).then(|| format!("{} ({})", counted(audit.runs.len() as i64, "run"), faults.join(", ")));
    // That a copy which does not fit has no outliers would read as praise.
    let found = (!audit.outliers.is_empty()).then(|| count.clone());
    let unread = reading::columns_aside(&audit.copy.reading).filter(|(_, own)| own.has_figures).count();
    let unread = if unread == 0 { String::new() } else { format!("; {} left aside", counted(unread as i64, "column")) };
    let unreadable = Some(format!("{unreadable} unreadable{unread}"));
    let clauses = match audit.misfits.first() {
        Some(first) => {
            let verdict = match audit.misfits.len() {
                _ if audit.copy.cells.iter().all(|cell| audit.misfits.iter().any(|own| own.column == cell.column)) => {
                    "does not fit".into()
                }
                1 => "1 column does not fit".into(),
                count => format!("{count} columns do not fit"),
            };
            let would = first.matches.first().map_or("nothing that we have", |found| remedy(audit, found));
            [Some(verdict), Some(format!("{would} would")), found, runs]
        }
        None if !audit.fits() => [Some("does not fit".into()), Some("another parameter would".into()), found, runs],
        None if !audit.loose.is_empty() || !audit.wanders.is_empty() => {
            [Some("fits only loosely".into()), found, runs, unreadable]
        }
        None => [Some(count), runs, unreadable, None],
    };
    // A clause that has no room is left to the report.
    let joined = |line: String, clause: String| {
        if width(&line) + width(&clause) + 2 <= ROOM { format!("{line}; {clause}") } else { line }
    };
    clauses.into_iter().flatten().reduce(joined).unwrap_or_default()
}

/// An argument that is a whole number is one in JSON too.
fn argument(table: &Table, row: usize) -> Json {
    table.label(row).parse::<i64>().map_or_else(|_| table.label(row).into(), Json::from)
}

fn place_name(place: u8) -> &'static str {
    ["wholes", "minutes", "seconds", "thirds", "fourths"][usize::from(place.min(4))]
}

fn run(table: &Table, Run { line, fault, rows: (first, last), columns, cells }: &Run) -> (Row, Json) {
    let columns: Vec<&str> = columns.iter().map(|&column| table.headings[column].id.as_str()).collect();
    let (mut direction, mut distance, mut part) = (None, None, None);
    let text = match *fault {
        RunFault::Moved { by, place, is_up } => {
            let way = if is_up { "up" } else { "down" };
            (direction, distance, part) = (Some(way), Some(by.abs()), place.map(place_name));
            let alone = part.map(|part| format!("the {part} alone ")).unwrap_or_default();
            format!("{alone}moved {way} by {}", counted(by.abs() as i64, "row"))
        }
        RunFault::Stuck => "one figure repeated".into(),
        _ => fault.id().into(),
    };
    let json = json!({
        "kind": fault.id(), "from": argument(table, *first), "to": argument(table, *last), "line": line, "columns": columns,
        "direction": direction, "by": distance, "place": part, "cells": cells, "text": text,
    });
    let rows =
        if first == last { table.label(*first) } else { format!("{} to {}", table.label(*first), table.label(*last)) };
    let columns = if columns.len() > 3 { counted(columns.len() as i64, "column") } else { columns.join(", ") };
    (Row::Cells(vec![text, rows, columns, line.to_string(), cells.to_string()]), json)
}

/// What would fit the copy's `column`, in words and in JSON.
fn would_fit(table: &Table, column: usize, found: &Match, notation: Notation) -> (String, Json) {
    let heading = &found.table.headings[found.column];
    let (mut factor, mut moved, mut added) = (1.0, 0, 0.0);
    let change = match found.change {
        Change::None => String::new(),
        Change::Unit { factor: own, name } => {
            factor = own;
            format!(", with {name}")
        }
        Change::Moved(by) => {
            moved = by;
            format!(", taken {} {}", counted(by.abs() as i64, "row"), if by > 0 { "later" } else { "earlier" })
        }
        Change::Added(own) => {
            added = own;
            let amount = Value::new(Ratio::from_f64(own.abs()), Unit::Ratio, heading.places).figure(notation);
            format!(", with {amount} {}", if own > 0.0 { "added" } else { "taken away" })
        }
    };
    let sign = if found.is_opposite { ", but for the sign" } else { "" };
    let text = format!("the column {} of {}{change}{sign}", heading.id, found.table.id());
    let json = json!({
        "column": table.headings[column].id, "table": found.table.id(), "table_column": heading.id,
        "factor": if found.is_opposite { -factor } else { factor }, "moved": moved, "added": added, "text": text,
    });
    (text, json)
}

/// A sentence for each column that fits ill or not at all, and all that would fit.
fn misfits(audit: &Audit, notation: Notation) -> (Vec<String>, Vec<Json>) {
    let (mut sentences, mut all) = (Vec::new(), Vec::new());
    for Misfit { column, matches } in &audit.misfits {
        let (texts, json): (Vec<_>, Vec<_>) =
            matches.iter().map(|found| would_fit(audit.table, *column, found, notation)).unzip();
        let would = match texts.is_empty() {
            true => "No other table, column or unit of ours would".into(),
            false => format!("It would fit {}", texts.join("; or ")),
        };
        sentences.push(format!("The column {} does not fit this table. {would}.", audit.table.headings[*column].id));
        all.extend(json);
    }
    for &Loose { column, usual, limit } in &audit.loose {
        sentences.push(format!(
            "The column {} is some {usual:.0} units of the last place from the model, as a table worked by hand may be. \
             A cell within {limit:.0} passes.",
            audit.table.headings[column].id
        ));
    }
    let in_words = |own: &Wander| {
        let [from, to] = [own.rows.0, own.rows.1].map(|row| audit.table.label(row));
        let rows = if own.rows.0 == own.rows.1 { from } else { format!("{from} to {to}") };
        format!("{} at {rows} (by {:.0})", audit.table.headings[own.column].id, own.greatest)
    };
    sentences.extend((!audit.wanders.is_empty()).then(|| {
        format!(
            "Some cells stray by several units of the last place as a book's own errors do, and are not counted as \
             slips: {}. We lack this table in print, so check them against the book.",
            some_of(audit.wanders.iter().map(in_words))
        )
    }));
    (sentences, all)
}

/// What was assumed or left aside, in sentences.
fn remarks(read: &Reading) -> Vec<String> {
    let aside = reading::columns_aside(read).filter(|(_, column)| !column.heading.is_empty());
    let aside =
        aside.map(|(_, own)| format!("The column {} is not the table's, and is left aside.", quoted(&own.heading)));
    aside.chain(read.remarks.iter().cloned()).collect()
}

fn parameters(audit: &Audit) -> Grid {
    let row = |own: &Fitted| {
        let reach = own.interval[1] - own.value;
        let places = (1.0 - reach.log10().floor()).clamp(0.0, 15.0) as usize;
        let books = if own.books.is_empty() { "none of ours".into() } else { own.books.join(", ") };
        Row::Cells(
            [own.name.clone()]
                .into_iter()
                .chain([own.value, reach, own.ours].map(|figure| format!("{figure:.places$}")))
                .chain([books])
                .collect(),
        )
    };
    Grid::new("parameter|>fitted|>give or take|>ours|books within", audit.parameters.iter().map(row))
}

pub fn document(audit: &Audit, file: &str, notation: Notation) -> Document {
    let (table, mut rows, mut outliers) = (audit.table, Vec::new(), Vec::new());
    let argument = |row| argument(table, row);
    for &Outlier { cell, copied, expected, slip, ref written } in &audit.outliers {
        let column = &table.headings[cell.column].id;
        let figures = [written.clone().unwrap_or_else(|| copied.figure(notation)), expected.figure(notation)];
        outliers.push(json!({
            "row": argument(cell.row), "column": column, "line": cell.line, "value": copied.to_f64(), "expected": expected.to_f64(),
            "text": figures[0], "expected_text": figures[1], "slip": slip,
        }));
        let place = [table.label(cell.row), column.clone(), cell.line.to_string()];
        rows.push(Row::Cells(place.into_iter().chain(figures).chain([slip.unwrap_or_default().into()]).collect()));
    }
    let (mut statistics, mut residuals) = (Vec::new(), Vec::new());
    for &(column, Statistics { count, mean, rms, least, greatest }) in &audit.residuals {
        let (id, figures) =
            (&table.headings[column].id, [mean, rms, least, greatest].map(|figure| format!("{:.1}", figure + 0.0)));
        statistics.push(Row::Cells([id.clone(), count.to_string()].into_iter().chain(figures).collect()));
        residuals.push(
            json!({"column": id, "count": count, "mean": mean, "rms": rms, "least": least, "greatest": greatest}),
        );
    }
    let summary = audit_summary(audit);
    let title = format!("Audit of {file}: {summary}");
    let mut report =
        Report::new(title, table::citation(table), Grid::new(">row|column|>line|>copy|>recomputed|likely slip", rows));
    let (lines, runs): (Vec<_>, Vec<_>) = audit.runs.iter().map(|own| run(table, own)).unzip();
    let (sentences, would_fit) = misfits(audit, notation);
    report.grids.extend((!lines.is_empty()).then(|| Grid::new("run|rows|columns|>line|>cells spoiled", lines)));
    report.notes.extend(sentences.iter().cloned());
    if !audit.fits() || !audit.loose.is_empty() || !audit.wanders.is_empty() {
        report.notes.push("If it is none of our tables, logista fit will seek its function and constants.".into());
    }
    report.grids.push(Grid::new("residuals|>cells|>mean|>rms|>least|>greatest", statistics));
    report
        .notes
        .push("Residuals are the copy less the recomputed table, in units of the last place, without outliers.".into());
    report.notes.push(audit.parameter.map_or("No parameter can be fitted to these cells.".into(), parameter_line));
    if !audit.parameters.is_empty() {
        report.grids.push(parameters(audit));
        report.notes.push("The table of parameters has them fitted together, with intervals of 99%.".into());
    }
    report.reading = reading::paragraphs(&audit.copy.reading);
    let unreadable = audit.copy.cells.iter().filter(|cell| cell.figure.is_none());
    let mut json = json!({
        "table": table.id(), "system": book_of(table.canon).id, "program": PROGRAM, "outliers": null, "residuals": residuals,
        "parameter": audit.parameter.map(|own| json!({"name": own.name, "fitted": own.fitted, "uncertainty": own.uncertainty, "recomputed": own.ours, "another": own.is_another})),
        "unreadable": unreadable.map(|cell| json!({"row": argument(cell.row), "column": table.headings[cell.column].id})).collect::<Json>(),
        "remarks": remarks(&audit.copy.reading).iter().chain(&sentences).collect::<Vec<_>>(),
        "summary": summary, "fits": audit.fits(),
        "misfits": audit.misfits.iter().map(|own| table.headings[own.column].id.as_str()).collect::<Json>(),
        "loose": audit.loose.iter().map(|own| table.headings[own.column].id.as_str()).collect::<Json>(),
        "would_fit": would_fit, "runs": null,
    });
    // These may be long, and the macro would copy them.
    (json["outliers"], json["runs"]) = (outliers.into(), runs.into());
    let fitted = |own: &Fitted| json!({"name": own.name, "fitted": own.value, "interval": own.interval, "recomputed": own.ours, "books": own.books});
    json["parameters"] = audit.parameters.iter().map(fitted).collect();
    let wander = |own: &Wander| json!({"column": table.headings[own.column].id, "from": argument(own.rows.0), "to": argument(own.rows.1), "greatest": own.greatest});
    json["wanders"] = audit.wanders.iter().map(wander).collect();
    json["reading"] = reading::json(&audit.copy.reading);
    Document { marks_in_comments: Marks::of(table.provenance), ..Document::new(report, json) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        reckon::{canon_named, canons},
        research::audit::audit,
        source::copy::{CopiedCell, Transcription},
        table::Edition,
    };

    /// A copy of a table, in which each row has the cells of the row that `source` gives.
    fn copy_of(table: &Table, source: impl Fn(usize) -> usize) -> Transcription {
        let cell = |index| {
            let (row, column) = (index / table.columns(), index % table.columns());
            CopiedCell { line: row, row, column, figure: Some(table.cell(source(row), column)), precision: 0.0 }
        };
        Transcription { cells: (0..table.rows() * table.columns()).map(cell).collect(), ..Transcription::default() }
    }

    #[test]
    fn a_place_over_59_is_listed_as_written_even_if_it_carries_to_the_right_figure() {
        let canon = canon_named("longomontanus.sun").unwrap();
        let mut copy = copy_of(canon.table(Edition::Printed), |row| row);
        copy.overruns.insert(31, "-0;61,20".into());
        let json = document(&audit(canon, copy), "copy.csv", Notation::Sexagesimal).json;
        let outliers = json["outliers"].as_array().unwrap().iter();
        let listed: Vec<_> = outliers.map(|own| format!("{} {} {}", own["row"], own["text"], own["slip"])).collect();
        assert_eq!(listed, [r#"31 "-0;61,20" "a place is over 59""#]);
    }

    #[test]
    fn no_table_passes_with_its_rows_jumbled_and_the_summary_keeps_to_a_line() {
        for canon in canons().step_by(crate::testing::stride()) {
            let table = canon.table(Edition::Recomputed);
            let summary = audit_summary(&audit(canon, copy_of(table, |row| (row * row + 3) % table.rows())));
            assert!(!summary.starts_with("0 outliers") && width(&summary) <= ROOM, "{}: {summary}", table.id());
        }
    }
}
