//! An exercise on paper, with the rows of the tables that it needs; and its key.

use std::collections::BTreeSet;

use serde_json::{Value as Json, json};

use super::{
    Document, Grid, Report, Row,
    citing::citation,
    json, resting_on,
    step::working,
    table::{self, Showing},
};
use crate::{
    held::Held,
    research::exercise::{Exercise, Part, Progress},
    sexagesimal::Notation,
    table::Table,
    text::capitalised,
};

const BLANK: &str = "..............";

/// `3 of 14 steps, 1 shown; 2 wrong`
pub fn standing(exercise: &Exercise, progress: &Progress) -> String {
    let (done, all) = (progress.right.len() + progress.shown.len(), exercise.asked().count());
    let shown = if progress.shown.is_empty() { String::new() } else { format!(", {} shown", progress.shown.len()) };
    format!("{done} of {all} steps{shown}; {} wrong", progress.wrong)
}

/// The rows and columns that are read, with their neighbours, so that he must still find them.
fn extracts(exercise: &Exercise, notation: Notation) -> Vec<Document> {
    let mut tables: Vec<(&Held<Table>, BTreeSet<usize>, BTreeSet<usize>)> = Vec::new();
    for (table, cells) in exercise.asked().filter_map(|at| exercise.step(at).cells()) {
        let at = tables.iter().position(|own| own.0.id() == table.id()).unwrap_or(tables.len());
        tables.extend((at == tables.len()).then(|| (table, BTreeSet::new(), BTreeSet::new())));
        for (row, column) in cells {
            tables[at].1.extend(row.saturating_sub(1)..table.rows().min(row + 2));
            tables[at].2.insert(column);
        }
    }
    let extract = |(table, rows, columns): (&Held<Table>, BTreeSet<usize>, BTreeSet<usize>)| {
        let mut document =
            table::of_rows(table, Showing::of(table), notation, (&Vec::from_iter(rows), &Vec::from_iter(columns)), &[]);
        document.report.citation.truncate(1);
        Document { figure: None, ..document }
    };
    tables.into_iter().map(extract).collect()
}

/// With its `key`, every figure and its working stand in place of the tables.
pub fn document(exercise: &Exercise, is_key: bool, notation: Notation) -> Document {
    let (sheet, mut rows, mut records) = (&exercise.worksheet, Vec::new(), Vec::new());
    for &(at, part) in &exercise.lines {
        let step = exercise.step(at);
        let figure = (is_key || part == Part::Given).then(|| sheet.show(step, notation));
        let task = match part {
            Part::Asked => exercise.task(at),
            Part::Repeated(source) => format!("The same as {}", exercise.number(source)),
            Part::Given => String::new(),
        };
        records.push(json!({"id": step.id(), "label": sheet.label(step), "precept": step.precept(), "task": task, "text": figure}));
        let mark = if figure.is_some() { step.mark_in_words() } else { "" };
        rows.push(Row::Cells(vec![
            exercise.number(at),
            sheet.label(step),
            figure.unwrap_or(BLANK.into()),
            step.precept().into(),
            mark.into(),
        ]));
        let worked = || sheet.rule(at, notation).into_iter().chain(working(step, notation)).collect();
        rows.extend(
            if is_key { worked() } else { Vec::from_iter(Some(task).filter(|own| !own.is_empty())) }
                .into_iter()
                .map(Row::Note),
        );
    }
    let title = format!("{}: {}", if is_key { "Key" } else { "Exercise" }, capitalised(&sheet.title()));
    // The line that dates an event would give it away.
    let cited = citation(sheet).into_iter().filter(|own| is_key || Some(own) != sheet.line_found().as_ref());
    let mut report = Report::new(title, cited.collect(), Grid::new(">Line|Quantity|>Figure|Precept|Provenance", rows));
    report.answer = is_key.then(|| format!("Result: {}", sheet.headline(notation)));
    report.notes.extend((!is_key).then(|| "A number in brackets is the figure of that line, with its sign.".into()));
    report.notes.extend(resting_on(sheet.rests_on()));
    let (parts, mut json) =
        (if is_key { Vec::new() } else { extracts(exercise, notation) }, Json::from(json::heading(sheet)));
    (json["lines"], json["tables"]) = (records.into(), parts.iter().map(|own| own.json.clone()).collect());
    Document { parts, ..Document::new(report, json) }
}
