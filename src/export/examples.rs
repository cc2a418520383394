//! The books' examples, and the index of precepts.

use serde_json::json;

use super::{Document, Grid, Report, Row};
use crate::{
    PROGRAM,
    research::{
        examples::{Example, Nearness, Replayed, Verdict},
        precepts::{Demonstration, Precept},
    },
    source::treatise::{Passage, Treatise},
    system::Field,
    text::{capitalised, counted, list},
};

fn figures(examples: &[Example]) -> impl Iterator<Item = &Replayed> + Clone {
    examples.iter().flat_map(|example| &example.figures)
}

/// How many of the figures have each standing.
fn counts<'a>(figures: impl Iterator<Item = &'a Replayed> + Clone) -> [usize; 5] {
    Nearness::ALL.map(|standing| figures.clone().filter(|figure| figure.nearness() == standing).count())
}

/// The independent figures, in a line.
pub fn tally(examples: &[Example]) -> String {
    let counts = counts(figures(examples).filter(|figure| figure.is_independent()));
    let ([exact, near, explained, unexplained, slips], all) = (counts, counts.iter().sum::<usize>());
    let (further, slips) = (explained + unexplained, counted(slips as i64, "slip"));
    format!("{all} independent: {exact} exact, {near} within three, {further} further off, {slips}")
}

/// The standings of the independent figures, the fitted, those on given figures, and all.
pub fn summary(examples: &[Example]) -> Grid {
    let row = |name: &str, is_counted: fn(&Replayed) -> bool| {
        let counts = counts(figures(examples).filter(move |figure| is_counted(figure)));
        let cells = [counts.iter().sum()].into_iter().chain(counts).map(|count| count.to_string());
        Row::Cells([name.to_owned()].into_iter().chain(cells).collect())
    };
    Grid::new(
        "Figures|>all|>exact|>within three|>further, with a cause|>further, unexplained|>the book's slips",
        [
            row("independent", Replayed::is_independent),
            row("fitted", |figure| figure.fitted),
            row("on given figures", |figure| figure.given && !figure.fitted),
            row("all", |_| true),
        ],
    )
}

/// `+3`, or nothing where the two cannot be subtracted.
pub fn units(figure: &Replayed) -> String {
    figure.units.map(|units| if units == 0 { "0".into() } else { format!("{units:+}") }).unwrap_or_default()
}

/// `within three, fitted`
pub fn nearness(figure: &Replayed) -> String {
    let flags = [(figure.fitted, "fitted"), (figure.given, "given"), (figure.verdict == Verdict::Misses, "MISSES")];
    let flags = flags.into_iter().filter_map(|(is_set, word)| is_set.then_some(word));
    [figure.nearness().id()].into_iter().chain(flags).collect::<Vec<_>>().join(", ")
}

/// Its note, and the text's own reading if the figure is restored.
pub fn remarks(figure: &Replayed) -> String {
    let restored =
        if figure.text.is_empty() { String::new() } else { format!("Restored: the text has {}.", figure.text) };
    format!("{} {restored}", figure.note).trim().to_owned()
}

pub fn document(examples: &[Example]) -> Document {
    let (mut rows, mut data, mut json) = (Vec::new(), Vec::new(), Vec::new());
    for Example { id, title, source, figures } in examples {
        rows.push(Row::Heading(format!("{title} ({id}): {source}")));
        for figure in figures {
            let Replayed { quantity, printed, ours, difference, tolerance, verdict, note, fitted, given, text, .. } =
                figure;
            rows.push(Row::Cells(
                [quantity, printed, &**ours, &units(figure), &nearness(figure)].map(String::from).into(),
            ));
            rows.extend(Some(remarks(figure)).filter(|remarks| !remarks.is_empty()).map(Row::Note));
            let first = [id, quantity, printed, &**ours, difference, verdict.id(), &tolerance.to_string(), note]
                .map(String::from);
            let rest =
                [units(figure), figure.nearness().id().into(), fitted.to_string(), given.to_string(), text.to_string()];
            data.push(Row::Cells(first.into_iter().chain(rest).collect()));
            json.push(json!({
                "example": id, "source": source, "quantity": quantity, "printed": printed, "ours": ours,
                "difference": difference, "tolerance": tolerance, "verdict": verdict.id().to_lowercase(), "note": note,
                "units": figure.units, "standing": figure.nearness().id(), "fitted": fitted, "given": given, "text": text,
            }));
        }
    }
    let grid = Grid::new("Quantity|>Printed|>Ours|>Units|Standing", rows);
    let mut report =
        Report::new("The books' worked examples", vec![format!("Printed method; {PROGRAM}"), tally(examples)], grid);
    report.grids.push(summary(examples));
    let missed = figures(examples).filter(|figure| figure.verdict == Verdict::Misses).count();
    report.notes = vec![
        "Units: ours less the printed figure, in its last place.".into(),
        "Fitted: a constant of ours was solved from it. Given: it is worked from the book's own earlier figures."
            .into(),
        format!("{}.", tally(examples)),
    ];
    report.notes.extend((missed > 0).then(|| format!("{missed} beyond the bound against regression.")));
    let headings = "example|quantity|printed|ours|difference|verdict|tolerance|note|units|standing|fitted|given|text";
    Document { data: Some(Grid::new(headings, data)), ..Document::new(report, json.into()) }
}

fn not_found(precept: &Precept) -> String {
    format!(
        "{} is not found in the text. If it is there, --begins sets its line or its first words.",
        capitalised(&precept.name())
    )
}

/// The book's figures for one calculation, beside ours.
pub fn printed(figures: &[Replayed]) -> Grid {
    let row = |own: &Replayed| {
        Row::Cells([own.quantity, own.printed, &own.ours, &units(own), &nearness(own)].map(String::from).into())
    };
    Grid::new("The book's example|>Printed|>Ours|>Units|Standing", figures.iter().map(row))
}

/// The whole command that works a precept.
fn command(precept: &Precept) -> String {
    match &precept.demonstration {
        Demonstration::Calculation { input, step } => {
            let is_own = |field: &Field| *field != Field::Subject && input.get(*field) != field.default_text();
            let option = |field: Field| match input.get(field) {
                text if text.contains([' ', ';']) => format!(" --{} \"{text}\"", field.id()),
                text => format!(" --{} {text}", field.id()),
            };
            let options: String = input.set_fields().filter(is_own).map(option).collect();
            format!("logista calc {}{options} --step {step}", input.get(Field::Subject))
        }
        Demonstration::Table(id) => format!("logista table {id}"),
    }
}

/// With the user's text, each has its own words.
pub fn precepts(precepts: &[Precept], text: Option<&Treatise>) -> Document {
    let shown_by = |precept: &Precept| match &precept.demonstration {
        Demonstration::Calculation { input, step } => (format!("calc {}", input.get(Field::Subject)), *step),
        Demonstration::Table(id) => (format!("table {id}"), ""),
    };
    let cells = |precept: &Precept| {
        [precept.number.into(), precept.teaches.into(), shown_by(precept).0, shown_by(precept).1.into()]
    };
    let entry = |precept: &Precept| {
        let [number, teaches, shown_by, step]: [String; 4] = cells(precept);
        let mut json = json!({"number": number, "teaches": teaches, "command": shown_by, "step": step, "example": command(precept)});
        if let Some(own) = text.map(|text| text.passage(&precept.cue)) {
            (json["words"], json["line"]) =
                (own.as_ref().map(|own| own.words.clone()).into(), own.as_ref().map(|own| own.line).into());
            json["remarks"] = own.map_or_else(|| vec![not_found(precept)], |own| own.remarks).into();
        }
        json
    };
    let grid = Grid::new(
        ">Precept|It teaches to|Command|Step",
        precepts.iter().map(|precept| Row::Cells(cells(precept).into())),
    );
    let mut report = Report::new("The precepts", vec![PROGRAM.into()], grid);
    if let [precept] = precepts {
        report.citation.push(format!("To see it worked: {}", command(precept)));
    }
    if let (Some(text), [precept]) = (text, precepts) {
        match text.passage(&precept.cue) {
            Some(Passage { words, line, remarks }) => {
                report.notes = words.lines().map(String::from).collect();
                report.credits = [format!("From line {line} of {}, as it stands there.", text.path.display())]
                    .into_iter()
                    .chain(remarks)
                    .collect();
                report.credits.push(format!("{}.", precept.system.source));
            }
            None => report.answer = Some(not_found(precept)),
        }
    } else if let Some(text) = text {
        let (found, lost): (Vec<_>, Vec<_>) = precepts.iter().partition(|own| text.passage(&own.cue).is_some());
        let lost = list(lost.iter().map(|own| own.number), "and");
        let lost = if lost.is_empty() { lost } else { format!(" Not found: {lost}.") };
        report.answer = Some(format!("{} of these are found in {}.{lost}", found.len(), text.path.display()));
    }
    Document::new(report, precepts.iter().map(entry).collect())
}
