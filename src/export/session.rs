//! A whole session as one document: its answers first, then each part, and last one bibliography.

use serde_json::{Value as Json, json};

use super::{
    Document, Grid, Report, Row,
    citing::{MARKING, OUR_LATIN, legend},
    exercise, exhibit, source,
    worksheet::{self, Detail},
};
use crate::{
    PROGRAM,
    error::Error,
    reckon::{Context, Drawing, Input, systems},
    research::exercise::Exercise,
    session::{Calculation, Record, Session, differences},
    sexagesimal::Notation,
    table::{Marks, Provenance},
    text::capitalised,
};

/// What the parts would each say again.
#[derive(Default)]
struct Shared {
    /// In the order in which they are first cited.
    sources: Vec<&'static str>,
    legend: Vec<String>,
    /// For the coordinates of places.
    credits: Vec<String>,
}

impl Shared {
    /// A book's title gives way to its number in the bibliography. The shortest is tried first, for a variant adds to it.
    fn cite(&mut self, line: &str) -> String {
        let mut all: Vec<&'static str> = systems().map(|own| own.book.source).collect();
        all.sort_by_key(|own| own.len());
        all.into_iter().fold(line.replace(&format!("; {PROGRAM}"), ""), |line, source| {
            if line.contains(source) && !self.sources.contains(&source) {
                self.sources.push(source);
            }
            self.sources
                .iter()
                .position(|&own| own == source)
                .map_or(line.clone(), |at| line.replace(source, &format!("[{}]", at + 1)))
        })
    }

    fn take_from(&mut self, report: &mut Report) {
        let meanings = legend(Provenance::ALL.into_iter().map(Marks::of).collect(), []);
        let is_legend = |line: &String| meanings.contains(line) || [MARKING, OUR_LATIN].contains(&&**line);
        for lines in [&mut report.citation, &mut report.notes, &mut report.credits] {
            for line in std::mem::take(lines) {
                let line = self.credits.iter().fold(line, |line, own| line.replace(own, "")).trim().to_owned();
                match is_legend(&line) {
                    true => self.legend.extend(Some(line).filter(|own| !self.legend.contains(own))),
                    false if line.is_empty() => {}
                    false => lines.push(self.cite(&line)),
                }
            }
        }
    }
}

fn of_calculation(calculation: &Calculation, context: &Context, notation: Notation) -> Result<Document, Error> {
    let sheet = calculation.input.worksheet(context)?;
    if let Some(progress) = calculation.practice.as_ref().filter(|own| !own.over) {
        let own = Exercise::of(sheet)?;
        let mut document = exercise::document(&own, false, notation);
        document.report.answer = Some(format!("Under way: {}", exercise::standing(&own, progress)));
        return Ok(document);
    }
    let drawing =
        Drawing { notation, calendar: sheet.question.shown_in, name: &calculation.name, ..Drawing::default() };
    let mut document = worksheet::document(&sheet, &drawing, Detail::Steps);
    document.picture = sheet.outcome.has_contacts().then_some(Document::PICTURE);
    document.report.citation.extend(calculation.observed.iter().map(|own| {
        let source = if own.source.is_empty() { String::new() } else { format!(" ({})", own.source) };
        format!(
            "Observed {} of the {}, {}, {} Julian: {}{source}.",
            own.quantity, own.subject, own.place, own.date, own.figure
        )
    }));
    document.json["observed"] = json!(calculation.observed);
    Ok(document)
}

/// One that cannot be worked says so, and gives what was saved. The rest of the report stands.
fn part(
    name: &str,
    note: &str,
    (input, saved): (&Input, &Record),
    worked: Result<Document, Error>,
    context: &Context,
) -> Document {
    let mut document = worked.unwrap_or_else(|cause| {
        let answer = Some(format!("It cannot be worked: {cause}"));
        Document::new(Report { answer, ..Report::default() }, json!({"error": cause.message}))
    });
    let Report { title, citation, .. } = &mut document.report;
    let changes: Vec<String> = differences(input, saved, context)
        .iter()
        .map(|own| format!("Not as it was saved. {}", own.describe()))
        .collect();
    citation.splice(
        ..0,
        changes.iter().cloned().chain(note.lines().filter(|own| !own.trim().is_empty()).map(String::from)),
    );
    *title = Vec::from_iter([name, title].into_iter().filter(|own| !own.is_empty())).join(": ");
    (document.json["name"], document.json["note"], document.json["changed"]) =
        (name.into(), note.into(), changes.into());
    document
}

pub fn report(session: &Session, context: &Context, notation: Notation) -> Document {
    let context = &context.carrying(&session.witnesses, &session.systems);
    let calculations = session.calculations.iter().map(|own| {
        let worked = of_calculation(own, context, notation);
        part(
            if worked.is_ok() { &own.name } else { own.title() },
            &own.note,
            (&own.input, &own.result),
            worked,
            context,
        )
    });
    let exhibits = session.exhibits.iter().map(|own| {
        let worked = exhibit::document(own, context, notation);
        let title = if worked.is_ok() { String::new() } else { capitalised(&own.title()) };
        part(&title, &own.note, (&own.input, &own.result), worked, context)
    });
    let sources = session.sources.iter().map(|own| {
        let fates = Vec::from_iter(own.files.iter().filter_map(|own| own.fate())).join("\n");
        part(
            &capitalised(&own.title()),
            &fates,
            (&own.input, &Record::new()),
            source::document(own, context, notation),
            context,
        )
    });
    let (mut parts, mut shared): (Vec<Document>, _) =
        (calculations.chain(exhibits).chain(sources).collect(), Shared::default());
    let inputs = session.calculations.iter().map(|own| &own.input).chain(session.exhibits.iter().map(|own| &own.input));
    for credit in
        inputs.filter_map(|input| input.request_for_any(context).ok()?.question(context).ok()?.site.naming.credit())
    {
        shared.credits.extend(Some(credit).filter(|own| !shared.credits.contains(own)));
    }
    let mut contents = Vec::new();
    for (at, Document { report, .. }) in parts.iter_mut().enumerate() {
        shared.take_from(report);
        contents.push(Row::Cells(vec![(at + 1).to_string(), report.title.clone()]));
        contents.extend(report.answer.clone().map(Row::Note));
        report.title = format!("{}. {}", at + 1, report.title);
    }
    let sources = shared.sources.iter().enumerate().map(|(at, source)| format!("[{}] {source}.", at + 1));
    let bibliography: Vec<String> = sources.chain(shared.credits).chain([format!("Worked by {PROGRAM}.")]).collect();
    let (calculations, kept) = parts.split_at(session.calculations.len());
    let (kept, sources) = kept.split_at(session.exhibits.len());
    let each = |parts: &[Document]| parts.iter().map(|own| own.json.clone()).collect::<Json>();
    let json = json!({"id": session.title(), "name": session.name, "notes": session.notes, "program": PROGRAM,
        "calculations": each(calculations), "kept": each(kept), "sources": each(sources), "bibliography": bibliography});
    for (title, notes) in
        [("The marks", shared.legend), ("Bibliography", bibliography)].into_iter().filter(|own| !own.1.is_empty())
    {
        parts.push(Document::new(Report { title: title.into(), notes, ..Report::default() }, Json::Null));
    }
    let notes = session.notes.lines().filter(|own| !own.trim().is_empty()).map(String::from).collect();
    Document {
        parts,
        ..Document::new(
            Report { notes, ..Report::new(session.title(), Vec::new(), Grid::new(">Part|Subject", contents)) },
            json,
        )
    }
}
