//! A worksheet.

use super::{Document, Grid, Report, Row, json, source_of};
use crate::{
    reckon::{Drawing, Worksheet},
    text::capitalised,
};

pub fn document(sheet: &Worksheet, drawing: &Drawing) -> Document {
    let (notation, mut rows, mut data, mut section) = (drawing.notation, Vec::new(), Vec::new(), "");
    for step in sheet.steps.all() {
        if std::mem::replace(&mut section, step.section.title) != section {
            rows.push(Row::Heading(section.into()));
        }
        let (term, text) = (step.term, sheet.write(step, notation));
        let cells = [term.label, term.latin, &text, term.precept, step.mark()].map(String::from);
        let number = [step.value.to_f64().to_string(), step.value.unit.id().into()];
        data.push(Row::Cells([&[step.id()][..], &cells, &number].concat()));
        rows.push(Row::Cells(cells.into()));
    }
    rows.push(Row::Heading("Result".into()));
    for finding in sheet.outcome.findings() {
        let cells = [finding.label(), String::new(), finding.datum.write(notation), String::new(), String::new()];
        let number = [finding.datum.number().map(|number| number.to_string()).unwrap_or_default(), String::new()];
        data.push(Row::Cells([&[format!("result.{}", finding.key)][..], &cells, &number].concat()));
        rows.push(Row::Cells(cells.into()));
    }
    let mut citation = vec![sheet.date_line(), sheet.question.site.describe(), source_of(&sheet.question)];
    citation.extend(sheet.caveats().into_iter().map(String::from));
    let mut report = Report::new(sheet.title(), citation, Grid::new("Quantity|Latin|>Figure|Precept|Provenance", rows));
    report.notes =
        sheet.rests_on().iter().map(|mark| format!("{}: {}.", capitalised(mark.id()), mark.meaning())).collect();
    Document {
        data: Some(Grid::new("id|label|latin|text|precept|provenance|value|unit", data)),
        figure: sheet.figure(drawing),
        ..Document::new(report, json::worksheet(sheet, notation))
    }
}
