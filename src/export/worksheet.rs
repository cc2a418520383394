//! A worksheet.

use super::{Document, Grid, OUR_LATIN, Report, Row, in_rows, json, site_of, source_of};
use crate::{
    reckon::{Drawing, Worksheet},
    system::Datum,
    table::Provenance,
    text::capitalised,
};

pub fn document(worksheet: &Worksheet, drawing: &Drawing) -> Document {
    let (notation, mut rows, mut data, mut section) = (drawing.notation, Vec::new(), Vec::new(), "");
    let calendar = worksheet.question.shown_in;
    for step in worksheet.steps.all() {
        if std::mem::replace(&mut section, step.section.title) != section {
            rows.push(Row::Heading(section.into()));
        }
        let (term, text) = (step.term, worksheet.write(step, notation));
        let cells = [term.label, step.latin(), &text, step.precept(), step.mark_in_words()].map(String::from);
        let number = [step.value.to_f64().to_string(), step.value.unit.id().into()];
        data.push(Row::Cells([&[step.id()][..], &cells[..4], &[step.mark().into()], &number].concat()));
        rows.push(Row::Cells(cells.into()));
    }
    rows.push(Row::Heading("Result".into()));
    for finding in worksheet.outcome.findings() {
        let mark =
            worksheet.marks_of(&finding).pop().filter(|&mark| mark != Provenance::Printed.id()).unwrap_or_default();
        let mut cells =
            [finding.label(), String::new(), finding.datum.show(notation, calendar), String::new(), mark.into()];
        rows.push(Row::Cells(cells.clone().into()));
        // A script reads the date alone, and the heading names its calendar.
        if let Datum::Date(day) = finding.datum {
            cells[2] = in_rows(day.date(calendar));
        }
        let number = [finding.datum.number().map(|number| number.to_string()).unwrap_or_default(), String::new()];
        data.push(Row::Cells([&[format!("result.{}", finding.key)][..], &cells, &number].concat()));
    }
    let mut citation = vec![worksheet.date_line()];
    citation.extend(site_of(&worksheet.question).chain([source_of(&worksheet.question)]));
    citation.push(format!("The dates below are {}.", calendar.name()));
    citation.extend(worksheet.caveats().into_iter().map(String::from));
    let is_greek = worksheet.steps.all().iter().any(|step| step.latin().contains(|c| ('α'..='ω').contains(&c)));
    let headings = format!("Quantity|{}|>Figure|Precept|Provenance", if is_greek { "Greek" } else { "Latin" });
    let mut report = Report::new(worksheet.title(), citation, Grid::new(&headings, rows));
    report.notes =
        worksheet.rests_on().iter().map(|mark| format!("{}: {}.", capitalised(mark.id()), mark.meaning())).collect();
    if !report.notes.is_empty() {
        report
            .notes
            .insert(0, "A step is marked by what it reads; a result, by the weakest thing that it rests on.".into());
    }
    if worksheet.steps.all().iter().any(|step| step.latin().starts_with('[')) {
        report.notes.push(OUR_LATIN.into());
    }
    Document {
        data: Some(Grid::new("id|label|latin|text|precept|provenance|value|unit", data)),
        figure: worksheet.figure(drawing),
        ..Document::new(report, json::worksheet(worksheet, notation))
    }
}
