//! A diagnosis; and an author's worksheet beside the right one.

use serde_json::{Value as Json, json};

use super::{Document, Grid, Report, Row, citing::citation, json};
use crate::{
    error::Error,
    research::diagnose::{BY_CHANCE, Change, Conclusion, Diagnosis, Explanation},
    sexagesimal::Notation,
    text::{counted, list},
    worksheet::Role,
};

/// So many explanations are listed.
const LISTED: usize = 30;

fn label(diagnosis: &Diagnosis, step: usize) -> String {
    let step = &diagnosis.right.steps.all()[step];
    let label = diagnosis.right.label(step);
    if step.term.role == Role::Way { format!("{}, {}", step.section.title, label.to_lowercase()) } else { label }
}

pub fn title(diagnosis: &Diagnosis) -> String {
    let best =
        diagnosis.explanations.first().map(|own| (label(diagnosis, own.candidate.step), own.candidate.slip.words()));
    let (step, slip) = best.unwrap_or_default();
    match diagnosis.finding {
        Conclusion::NoSlip => "No slip is needed: he has the book's figure, to his last place.".into(),
        Conclusion::Named if diagnosis.other_steps().is_empty() => format!("His slip: {step}, {slip}."),
        Conclusion::Named => format!(
            "His slip: {slip}, at {step} or at {}.",
            counted(diagnosis.other_steps().len() as i64, "other step")
        ),
        Conclusion::WithinLeeway => {
            "No slip need be supposed: our rebuilt tables may be as far from the book's.".into()
        }
        Conclusion::Chance => "Cannot tell: the slips that fit could fit by chance.".into(),
        Conclusion::Several => "Cannot tell: several slips fit about as well.".into(),
        Conclusion::Otherwise => "Cannot tell: a slip fits, but so does another way of working.".into(),
        Conclusion::Nothing => "No single slip that we try gives his figure.".into(),
    }
}

fn ways_without_slip(diagnosis: &Diagnosis) -> Vec<String> {
    diagnosis.without_slip.iter().map(|(field, value)| format!("--{} {value}", field.id())).collect()
}

/// His figures beside the right ones, and what chance would do.
pub fn account(diagnosis: &Diagnosis, notation: Notation) -> Vec<String> {
    let mut lines = Vec::new();
    for (own, &difference) in diagnosis.printed.iter().zip(&diagnosis.differences) {
        let (right, off) = (own.write(own.value - difference, notation), own.write_difference(difference, notation));
        lines.push(format!("{}: he has {}, and the book gives {right}; he is off by {off}.", own.label, own.text));
    }
    if diagnosis.finding == Conclusion::NoSlip {
        return lines;
    }
    let ways = list(ways_without_slip(diagnosis), "or");
    lines.extend((!ways.is_empty()).then(|| format!("With no slip, he would have it by {ways}.")));
    let Diagnosis { tried, fit_by_chance, chance, explanations, .. } = diagnosis;
    lines.push(format!(
        "Of {tried} slips tried, {} fit. By chance {fit_by_chance:.1} would fit a figure about so far off.",
        explanations.len()
    ));
    if !explanations.is_empty() {
        let (chance, most) = (100.0 * chance, 100.0 * BY_CHANCE);
        lines.push(format!("{chance:.2}% of such figures would be explained as well as his is by the first; a verdict needs under {most:.0}%."));
    }
    let with_id = |step: usize| format!("{} ({})", label(diagnosis, step), diagnosis.right.steps.all()[step].id());
    let others = list(diagnosis.other_steps().into_iter().take(8).map(with_id), "or");
    lines.extend(
        (diagnosis.finding == Conclusion::Named && !others.is_empty())
            .then(|| format!("It may as well be at {others}.")),
    );
    let is_open = matches!(diagnosis.finding, Conclusion::Chance | Conclusion::Several) || !others.is_empty();
    lines.extend(is_open.then(|| "Further figures of his, as step=figure, would narrow it.".into()));
    lines
}

/// What he would have written in the step.
fn his_figure(diagnosis: &Diagnosis, explanation: &Explanation, notation: Notation) -> String {
    let (step, question) = (&diagnosis.right.steps.all()[explanation.candidate.step], &diagnosis.right.question);
    match explanation.candidate.change {
        Change::Date(by) => (question.moment + by).write(question.shown_in),
        Change::Figure(amount) => step.with_figure(amount).show(notation, question.shown_in),
    }
}

/// A row for each explanation that is listed.
pub fn grid(diagnosis: &Diagnosis, notation: Notation) -> Grid {
    let first = diagnosis.first_wrong().unwrap_or(0);
    let row = |(index, own): (usize, &Explanation)| {
        let residual = diagnosis.printed[first].write_difference(own.residuals[first], notation);
        let (step, slip) = (label(diagnosis, own.candidate.step), own.candidate.slip.words().to_owned());
        Row::Cells(vec![(index + 1).to_string(), step, slip, his_figure(diagnosis, own, notation), residual])
    };
    Grid::new(">no.|step|slip|>he wrote|>residual", diagnosis.explanations.iter().take(LISTED).enumerate().map(row))
}

fn explanation_json(diagnosis: &Diagnosis, own: &Explanation) -> Json {
    let (step, slip) = (&diagnosis.right.steps.all()[own.candidate.step], own.candidate.slip);
    json!({
        "step": step.id(), "slip": slip.id(), "residual": own.residuals[diagnosis.first_wrong().unwrap_or(0)], "residuals": own.residuals,
        "label": label(diagnosis, own.candidate.step), "description": slip.words(), "likelihood": own.likelihood,
        "figure": his_figure(diagnosis, own, Notation::Sexagesimal),
    })
}

/// The calculation, and then its own citation.
fn cited(diagnosis: &Diagnosis) -> Vec<String> {
    [diagnosis.right.title()].into_iter().chain(citation(&diagnosis.right)).collect()
}

pub fn document(diagnosis: &Diagnosis, notation: Notation) -> Document {
    let mut report = Report {
        notes: account(diagnosis, notation),
        ..Report::new(title(diagnosis), cited(diagnosis), grid(diagnosis, notation))
    };
    let verdict = diagnosis.verdict().map(|own| {
        let mut json = explanation_json(diagnosis, own);
        json["other_steps"] =
            diagnosis.other_steps().into_iter().map(|step| diagnosis.right.steps.all()[step].id()).collect();
        json
    });
    let printed = diagnosis.printed.iter().zip(&diagnosis.differences).map(|(own, difference)| {
        json!({"id": own.id, "text": own.text, "value": own.value, "difference": difference, "tolerance": own.tolerance()})
    });
    let found = json!({
        "verdict": verdict, "reason": report.title, "needs_slip": diagnosis.needs_slip(),
        "printed": printed.collect::<Json>(), "tried": diagnosis.tried, "fitting": diagnosis.explanations.len(),
        "fit_by_chance": diagnosis.fit_by_chance, "chance": diagnosis.chance, "without_slip": ways_without_slip(diagnosis),
        "explanations": diagnosis.explanations.iter().take(LISTED).map(|own| explanation_json(diagnosis, own)).collect::<Json>(),
    });
    let json = json::headed(&diagnosis.right, found);
    let data = report.grids.first().cloned();
    report.grids.retain(|grid| !grid.rows.is_empty());
    Document { data, marks_in_comments: diagnosis.right.rests_on(), ..Document::new(report, json) }
}

/// What stands by the step that first goes wrong.
pub const FIRST_WRONG: &str = "< slip";

/// His worksheet by the explanation at `index`, beside the right one.
pub fn side_by_side(diagnosis: &Diagnosis, index: usize, notation: Notation) -> Result<Document, Error> {
    let count = diagnosis.explanations.len().min(LISTED);
    let explanation = diagnosis
        .explanations
        .get(index)
        .ok_or_else(|| invalid!("there are {}", counted(count as i64, "explanation")))?;
    let (right, his) =
        (&diagnosis.right, diagnosis.worksheet_with(explanation.candidate).ok_or("his worksheet cannot be worked")?);
    let (mut rows, mut data, mut section) = (Vec::new(), Vec::new(), "");
    for (at, step) in right.steps.all().iter().enumerate() {
        rows.extend(
            (std::mem::replace(&mut section, step.section.title) != section).then(|| Row::Heading(section.into())),
        );
        let figures =
            [right.show(step, notation), his.step(&step.id()).map(|own| his.show(own, notation)).unwrap_or_default()];
        let mark = if at == explanation.candidate.step {
            FIRST_WRONG
        } else if figures[0] != figures[1] {
            "follows"
        } else {
            ""
        };
        data.push(json!({"id": step.id(), "right": figures[0], "his": figures[1], "first_wrong": mark == FIRST_WRONG}));
        let mut push = |label: String, [right, his]: [&str; 2], mark: &str| {
            rows.push(Row::Cells(vec![label, right.into(), his.into(), mark.into()]));
        };
        // Two whole moments are too wide for a narrow screen.
        match figures.each_ref().map(|figure| figure.rsplit_once(' ').filter(|_| step.day.is_some())) {
            [Some((day, hour)), Some((his_day, his_hour))] => {
                push(right.label(step), [day, his_day], mark);
                push("  at".into(), [hour, his_hour], "");
            }
            _ => push(right.label(step), [&figures[0], &figures[1]], mark),
        }
    }
    let (step, slip) = (label(diagnosis, explanation.candidate.step), explanation.candidate.slip.words());
    let doubt = if index == 0 && diagnosis.verdict().is_some() { "" } else { " This is no verdict." };
    let mut report =
        Report::new(format!("{step}: {slip}.{doubt}"), cited(diagnosis), Grid::new("Quantity|>Right|>His|", rows));
    report.notes = [
        format!("{FIRST_WRONG} marks the first wrong step."),
        "His column is our reconstruction. Only these figures are his own:".to_owned(),
    ]
    .into_iter()
    .chain(account(diagnosis, notation))
    .collect();
    let mut json = Json::from(json::heading(right));
    (json["explanation"], json["steps"]) = (explanation_json(diagnosis, explanation), data.into());
    Ok(Document { marks_in_comments: diagnosis.right.rests_on(), ..Document::new(report, json) })
}
