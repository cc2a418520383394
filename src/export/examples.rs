//! The books' examples, and the index of precepts.

use serde_json::json;

use super::{Document, Grid, Report, Row};
use crate::{
    PROGRAM,
    research::{
        examples::{Example, Replayed, Verdict},
        precepts::{Demonstration, Precept},
    },
    system::Field,
    text::counted,
};

pub fn tally(examples: &[Example]) -> String {
    let figures = || examples.iter().flat_map(|example| &example.figures);
    let count = |verdict| figures().filter(|figure| figure.verdict == verdict).count() as i64;
    let (all, slips) = (counted(figures().count() as i64, "figure"), counted(count(Verdict::Slip), "slip"));
    format!("{all}: {} agree, {slips} of the books, {} missed", count(Verdict::Agrees), count(Verdict::Misses))
}

pub fn document(examples: &[Example]) -> Document {
    let (mut rows, mut data, mut json) = (Vec::new(), Vec::new(), Vec::new());
    for Example { id, title, source, figures } in examples {
        rows.push(Row::Heading(format!("{title} ({id}): {source}")));
        for Replayed { quantity, printed, ours, difference, tolerance, verdict, note, .. } in figures {
            let cells = [quantity, printed, ours.as_str(), difference, verdict.id()].map(String::from);
            data.push(Row::Cells([&[id.to_string()][..], &cells, &[tolerance.to_string(), note.to_string()]].concat()));
            rows.push(Row::Cells(cells.into()));
            rows.extend((!note.is_empty()).then(|| Row::Note(note.to_string())));
            json.push(json!({
                "example": id, "source": source, "quantity": quantity, "printed": printed, "ours": ours,
                "difference": difference, "tolerance": tolerance, "verdict": verdict.id().to_lowercase(), "note": note,
            }));
        }
    }
    let grid = Grid::new("Quantity|>Printed|>Ours|>Difference|", rows);
    let mut report = Report::new("The books' worked examples", vec![format!("Printed method; {PROGRAM}")], grid);
    report.notes.push(tally(examples) + ".");
    let data = Grid::new("example|quantity|printed|ours|difference|verdict|tolerance|note", data);
    Document { data: Some(data), ..Document::new(report, json.into()) }
}

pub fn precepts(precepts: &[Precept]) -> Document {
    let shown_by = |precept: &Precept| match &precept.demonstration {
        Demonstration::Calculation { input, step } => (format!("calc {}", input.get(Field::Subject)), *step),
        Demonstration::Table(id) => (format!("table {id}"), ""),
    };
    let cells = |precept: &Precept| {
        [precept.number.into(), precept.teaches.into(), shown_by(precept).0, shown_by(precept).1.into()]
    };
    let entry = |[number, teaches, command, step]: [String; 4]| json!({"number": number, "teaches": teaches, "command": command, "step": step});
    let grid = Grid::new(
        ">Precept|It teaches to|Command|Step",
        precepts.iter().map(|precept| Row::Cells(cells(precept).into())),
    );
    Document::new(
        Report::new("The precepts", vec![PROGRAM.into()], grid),
        precepts.iter().map(cells).map(entry).collect(),
    )
}
