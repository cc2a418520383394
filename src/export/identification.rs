//! What `identify` finds in a user's file.

use serde_json::{Value as Json, json};

use super::{Document, Grid, Report, Row, resting_on};
use crate::{
    PROGRAM,
    research::identify::{Fit, Identification},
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

pub fn document(found: &Identification, file: &str, method: Method) -> Document {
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
