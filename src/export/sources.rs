//! What `identify` and `audit` find in a user's file.

use serde_json::{Value as Json, json};

use super::{Document, Grid, Report, Row, resting_on, table};
use crate::{
    PROGRAM,
    research::{
        audit::{Audit, Outlier, Parameter},
        errors::Statistics,
        identify::{Fit, Identification},
    },
    sexagesimal::{Angle, Hours, Notation, Unit, Value},
    text::{counted, list},
    time::Calendar,
    worksheet::Method,
};

/// So many slips are named in words; JSON has them all.
const NAMED: usize = 20;

fn arc(degrees: f64, unit: Unit) -> String {
    Value::usual(Angle::from_f64(degrees), unit).write(Notation::Sexagesimal)
}

fn hours(hours: f64, unit: Unit) -> String {
    Value::new(Hours::from_f64(hours), unit, 1).write(Notation::Sexagesimal)
}

fn fit_json(fit: &Fit) -> Json {
    let slips = fit.slips.iter().filter(|_| fit.fits).map(|(position, residual)| {
        json!({"row": position.line, "date": position.moment.write(Calendar::Julian), "calendar": Calendar::Julian.id(), "body": position.body.id, "residual": residual})
    });
    json!({
        "system": fit.system.id, "source": fit.system.source, "fits": fit.fits, "figures": fit.figures,
        "rms": fit.rms_of_all, "rms_without_slips": fit.fits.then_some(fit.rms), "log_likelihood": fit.score, "clock": fit.clock.id(),
        "offset": fit.offset, "offset_uncertainty": fit.offset_uncertainty, "slips": slips.collect::<Json>(),
        "rests_on": fit.marks.ids(),
    })
}

pub fn identification(found: &Identification, file: &str, method: Method) -> Document {
    let row = |fit: &Fit| {
        let fits = |text: String| if fit.fits { text } else { String::new() };
        Row::Cells(vec![
            fit.system.id.into(),
            (if fit.fits { "fits" } else { "no" }).into(),
            fit.figures.to_string(),
            arc(fit.rms_of_all, Unit::Angle),
            fits(arc(fit.rms, Unit::Angle)),
            fits(fit.slips.len().to_string()),
            fits(hours(fit.offset, Unit::HoursAdded)),
        ])
    };
    let citation =
        vec![format!("{} of {file}; {} method; {PROGRAM}", counted(found.figures as i64, "figure"), method.id())];
    let grid = Grid::new("system|fit|>figures|>rms|>less slips|>slips|>offset", found.ranking.iter().map(row));
    let mut report = Report::new(&found.reason, citation, grid);
    if let Some(best) = found.ranking.iter().find(|fit| fit.fits) {
        let (size, within) = (hours(best.offset.abs(), Unit::Hours), hours(best.offset_uncertainty, Unit::Hours));
        let side = if best.offset < 0.0 { "east" } else { "west" };
        report.notes.push(format!(
            "By {}, the times are {} time on a meridian {size} {side} of the place given, or of the book's, give or take {within}.",
            best.system.source, best.clock.id()
        ));
        report.notes.extend(resting_on(best.marks));
        report.notes.extend(best.slips.iter().take(NAMED).map(|(position, residual)| {
            let (date, off) = (position.moment.write_briefly(Calendar::Julian), arc(*residual, Unit::Equation));
            format!("Row {} looks like a slip: {} on {date} Julian is off by {off}.", position.line, position.body.name)
        }));
        report.notes.extend((best.slips.len() > NAMED).then(|| format!("JSON lists all {} slips.", best.slips.len())));
    }
    if !found.unreadable.is_empty() {
        let (count, rows) =
            (counted(found.unreadable.len() as i64, "row"), found.unreadable.iter().take(NAMED).map(usize::to_string));
        report.notes.push(format!("{count} had no readable longitude, beginning with {}.", list(rows, "and")));
    }
    let json = json!({
        "verdict": found.verdict.map(|system| system.id), "reason": found.reason, "program": PROGRAM, "method": method.id(),
        "figures": found.figures, "unreadable": found.unreadable, "ranking": found.ranking.iter().map(fit_json).collect::<Json>(),
    });
    Document::new(report, json)
}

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

pub fn audit(audit: &Audit, file: &str, notation: Notation) -> Document {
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
    report.notes.extend(audit.copy.remarks.iter().cloned());
    let unreadable = audit.copy.cells.iter().filter(|cell| cell.figure.is_none());
    let json = json!({
        "table": table.id(), "system": table.canon.system(), "program": PROGRAM, "outliers": outliers, "residuals": residuals,
        "parameter": audit.parameter.map(|own| json!({"name": own.name, "fitted": own.fitted, "uncertainty": own.uncertainty, "recomputed": own.ours})),
        "unreadable": unreadable.map(|cell| json!({"row": argument(cell.row), "column": table.headings[cell.column].id})).collect::<Json>(),
        "remarks": audit.copy.remarks,
    });
    Document::new(report, json)
}
