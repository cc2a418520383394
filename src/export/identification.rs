//! What `identify` finds in a user's file.

use serde_json::{Value as Json, json};

use super::{Document, Grid, Report, Row, reading, resting_on};
use crate::{
    PROGRAM,
    research::identify::{Count, Fit, Identification, Misfit},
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
    let slips = fit.slips.iter().filter(|_| fit.fits()).map(|(position, residual)| {
        json!({"row": position.line, "date": position.moment.write(Calendar::Julian), "calendar": Calendar::Julian.id(), "body": position.body.id, "residual": residual})
    });
    json!({
        "system": fit.system.id, "source": fit.system.source, "fits": fit.fits(), "figures": fit.figures,
        "rms": fit.rms_of_all, "rms_without_slips": fit.fits().then_some(fit.rms), "log_likelihood": fit.score, "clock": fit.clock.id(),
        "offset": fit.offset.hours, "offset_uncertainty": fit.offset.uncertainty, "slips": slips.collect::<Json>(),
        "rests_on": fit.marks.ids(), "misfit": fit.misfit.as_ref().map(Misfit::id),
        "meridian_offset": fit.offset.meridian(), "count_of_hours": fit.offset.count.map(|count| count.id),
        "count_offset": fit.offset.count.map(|count| count.hours), "log_odds_against_other_tables": fit.against_others,
    })
}

fn in_brief(fit: &Fit) -> &'static str {
    match fit.misfit {
        None => "fits",
        Some(Misfit::Trend) => "no: trend",
        Some(Misfit::Offset) => "no: offset",
        Some(Misfit::Slips | Misfit::Bodies(_)) => "no",
    }
}

/// The offset in words: the meridian, and any other count of hours.
fn times(fit: &Fit) -> Vec<String> {
    let west = fit.offset.meridian().unwrap_or(fit.offset.hours);
    let meridian = format!(
        "By {}, the times are {} time on a meridian {} {} of {}, give or take {}.",
        fit.system.source,
        fit.clock.id(),
        hours(west.abs(), Unit::Hours),
        if west < 0.0 { "east" } else { "west" },
        if fit.is_placed { "the place given" } else { fit.system.catalogue.home },
        hours(fit.offset.uncertainty, Unit::Hours)
    );
    let count = fit.offset.count.filter(|count| count.hours != 0.0);
    let count = count.map(|Count { meaning, .. }| format!("The times are also {meaning}. The offset includes this."));
    [meridian].into_iter().chain(count).collect()
}

pub fn document(found: &Identification, file: &str, method: Method) -> Document {
    let row = |fit: &Fit| {
        let fits = |text: String| if fit.fits() { text } else { String::new() };
        Row::Cells(vec![
            fit.system.id.into(),
            in_brief(fit).into(),
            fit.figures.to_string(),
            arc(fit.rms_of_all, Unit::Angle),
            fits(arc(fit.rms, Unit::Angle)),
            fits(fit.slips.len().to_string()),
            fits(hours(fit.offset.hours, Unit::HoursAdded)),
        ])
    };
    let citation =
        vec![format!("{} of {file}; {} method; {PROGRAM}", counted(found.figures as i64, "figure"), method.id())];
    let grid = Grid::new("system|fit|>figures|>rms|>less slips|>slips|>offset", found.ranking.iter().map(row));
    let mut report = Report::new(&found.reason, citation, grid);
    report.reading = reading::paragraphs(&found.reading);
    report.notes.extend(found.remedy.clone());
    if let Some(best) = found.ranking.iter().find(|fit| fit.fits()) {
        report.notes.extend(times(best));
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
        "remedy": found.remedy, "reading": reading::json(&found.reading),
    });
    Document::new(report, json)
}
