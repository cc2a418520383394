//! What `audit` finds in a user's file.

use serde_json::{Value as Json, json};

use super::{Document, Grid, Report, Row, reading, table};
use crate::{
    PROGRAM,
    research::{
        audit::{Audit, Outlier, Parameter},
        errors::Statistics,
    },
    sexagesimal::Notation,
    source::Reading,
    text::{counted, quoted},
};

pub fn parameter_line(Parameter { name, ours, fitted, uncertainty }: Parameter) -> String {
    let places = (1.0 - uncertainty.log10().floor()).clamp(0.0, 14.0) as usize;
    format!("Fitted {name}: {fitted:.places$} ± {uncertainty:.places$}; the recomputed table has {ours:.places$}.")
}

pub fn audit_summary(audit: &Audit) -> String {
    let unreadable = audit.copy.cells.iter().filter(|cell| cell.figure.is_none()).count();
    let (outliers, cells) = (
        counted(audit.outliers.len() as i64, "outlier"),
        counted((audit.copy.cells.len() - unreadable) as i64, "cell"),
    );
    format!("{outliers} in {cells}; {unreadable} unreadable")
}

/// What was assumed or left aside, in sentences.
fn remarks(read: &Reading) -> Vec<String> {
    let aside = reading::columns_aside(read).filter(|(_, column)| !column.heading.is_empty());
    let aside =
        aside.map(|(_, own)| format!("The column {} is not the table's, and is left aside.", quoted(&own.heading)));
    aside.chain(read.remarks.iter().cloned()).collect()
}

pub fn document(audit: &Audit, file: &str, notation: Notation) -> Document {
    let (table, mut rows, mut outliers) = (audit.table, Vec::new(), Vec::new());
    // An argument that is a whole number is one in JSON too.
    let argument = |row| table.label(row).parse::<i64>().map_or_else(|_| table.label(row).into(), Json::from);
    for &Outlier { cell, copied, expected, slip } in &audit.outliers {
        let (column, figures) =
            (&table.headings[cell.column].id, [copied, expected].map(|value| value.figure(notation)));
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
    let title = format!("Audit of {file}: {}", audit_summary(audit));
    let mut report =
        Report::new(title, table::citation(table), Grid::new(">row|column|>line|>copy|>recomputed|likely slip", rows));
    report.grids.push(Grid::new("residuals|>cells|>mean|>rms|>least|>greatest", statistics));
    report
        .notes
        .push("Residuals are the copy less the recomputed table, in units of the last place, without outliers.".into());
    report.notes.push(audit.parameter.map_or("No parameter can be fitted to these cells.".into(), parameter_line));
    report.reading = reading::paragraphs(&audit.copy.reading);
    let unreadable = audit.copy.cells.iter().filter(|cell| cell.figure.is_none());
    let mut json = json!({
        "table": table.id(), "system": table.canon.system(), "program": PROGRAM, "outliers": outliers, "residuals": residuals,
        "parameter": audit.parameter.map(|own| json!({"name": own.name, "fitted": own.fitted, "uncertainty": own.uncertainty, "recomputed": own.ours})),
        "unreadable": unreadable.map(|cell| json!({"row": argument(cell.row), "column": table.headings[cell.column].id})).collect::<Json>(),
        "remarks": remarks(&audit.copy.reading),
    });
    json["reading"] = reading::json(&audit.copy.reading);
    Document::new(report, json)
}
