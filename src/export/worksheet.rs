//! A worksheet.

use super::{
    Document, Grid, Report, Row,
    citing::{MARKING, citation, in_rows, legend},
    json, resting_on,
    step::look_up,
};
use crate::{
    figure::Figure,
    reckon::{Drawing, Position, Worksheet, sign_and_degree},
    sexagesimal::Notation,
    system::Datum,
    system::subject::HOUSES,
    table::{Marks, Provenance},
    worksheet::Step,
};

/// How much of the work is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Result,
    Steps,
    /// Each step with the cells that it reads.
    LookUps,
}

/// A worksheet's rows: for a reader, and for a script.
#[derive(Default)]
struct WorksheetLines {
    shown: Vec<Row>,
    data: Vec<Row>,
}

impl WorksheetLines {
    fn add_steps(&mut self, worksheet: &Worksheet, detail: Detail, notation: Notation) {
        let mut section = "";
        for step in worksheet.steps.all() {
            if std::mem::replace(&mut section, step.section.title) != section {
                self.shown.push(Row::Heading(section.into()));
            }
            let (term, text) = (step.term, worksheet.write(step, notation));
            let cells = [term.label, step.latin(), &text, step.precept(), step.mark_in_words()].map(String::from);
            let number = [step.value.to_f64().to_string(), step.value.unit.id().into()];
            let mut data = [&[step.id()][..], &cells[..4], &[step.mark().into()], &number].concat();
            let [_, latin, _, precept, mark] = cells;
            self.shown.push(Row::Cells(vec![
                worksheet.label(step),
                latin,
                worksheet.show(step, notation),
                precept,
                mark,
            ]));
            if detail == Detail::LookUps {
                let note = look_up(step, notation);
                data.push(note.clone().unwrap_or_default());
                self.shown.extend(note.map(Row::Note));
            }
            self.data.push(Row::Cells(data));
        }
        self.shown.push(Row::Heading("Result".into()));
    }

    fn add_result(&mut self, worksheet: &Worksheet, detail: Detail, notation: Notation) {
        let calendar = worksheet.question.shown_in;
        for finding in worksheet.outcome.findings() {
            let mark = worksheet.mark_of(&finding);
            let mut cells =
                [finding.label(), String::new(), finding.datum.show(notation, calendar), String::new(), mark.into()];
            let [label, _, figure, _, mark] = cells.clone();
            self.shown.push(Row::Cells(if detail == Detail::Result {
                vec![label, figure, mark]
            } else {
                cells.to_vec()
            }));
            // A script reads the date alone, and the heading names its calendar.
            cells[2] = match finding.datum {
                Datum::Date(day) => in_rows(day.date(calendar)),
                _ => finding.datum.write(notation),
            };
            let number = [finding.datum.number().map(|number| number.to_string()).unwrap_or_default(), String::new()];
            let mut data = [&[format!("result.{}", finding.key)][..], &cells, &number].concat();
            data.extend((detail == Detail::LookUps).then(String::new));
            self.data.push(Row::Cells(data));
        }
    }
}

/// Every body in one table.
fn almanac(worksheet: &Worksheet, positions: &[Position], notation: Notation) -> Grid {
    let steps = worksheet.steps.all();
    let row = |position: &Position| {
        let (longitude, latitude) = (&steps[position.longitude], position.latitude.map(|at| &steps[at]));
        let (sign, degree) = sign_and_degree(longitude);
        let mark = match latitude.map(Step::mark_in_words) {
            Some(own) if own != longitude.mark_in_words() && !own.is_empty() => {
                format!("{}; latitude {own}", longitude.mark_in_words()).trim_start_matches("; ").into()
            }
            _ => longitude.mark_in_words().into(),
        };
        let [longitude, latitude] =
            [Some(longitude), latitude].map(|step| step.map(|step| worksheet.show(step, notation)).unwrap_or_default());
        Row::Cells(vec![position.name.into(), sign.into(), degree, longitude, latitude, position.motion.into(), mark])
    };
    Grid::new("Body|Sign|>Degree|>Longitude|>Latitude|Motion|Provenance", positions.iter().map(row))
}

/// A picture may be printed without its citation. An eclipse of conjectural sizes and a horoscope say this themselves.
fn with_caution(mut figure: Figure, worksheet: &Worksheet) -> Figure {
    let has_said =
        worksheet.outcome.eclipse().is_some_and(|own| own.conjectural) || worksheet.question.offer.subject == &HOUSES;
    let is_conjectural = worksheet.rests_on().of_tables().contains(Provenance::Conjectural);
    figure.caption.extend((is_conjectural && !has_said).then(|| "It rests partly on conjecture".into()));
    figure
}

/// Whether text has the figure under it though that was not asked for: an eclipse, or a figure in place of the usual one.
pub fn is_drawn_unasked(worksheet: &Worksheet, drawing: &Drawing, detail: Detail) -> bool {
    drawing.looped || drawing.about_sun || worksheet.outcome.has_contacts() && detail != Detail::Result
}

pub fn document(worksheet: &Worksheet, drawing: &Drawing, detail: Detail) -> Document {
    let (steps, mut rows) = (worksheet.steps.all(), WorksheetLines::default());
    let mut json = json::worksheet(worksheet, drawing.notation);
    let (mut headings, mut notes) = ("Result|>Figure|Provenance".to_owned(), Vec::new());
    if detail == Detail::Result {
        json.as_object_mut().map(|fields| fields.shift_remove("steps"));
    } else {
        rows.add_steps(worksheet, detail, drawing.notation);
        let is_greek = steps.iter().any(|step| step.latin().contains(|c| ('α'..='ω').contains(&c)));
        headings = format!("Quantity|{}|>Figure|Precept|Provenance", if is_greek { "Greek" } else { "Latin" });
        notes.extend((worksheet.rests_on() != Marks::NONE).then(|| MARKING.to_owned()));
        notes.extend(legend(worksheet.rests_on(), steps));
    }
    rows.add_result(worksheet, detail, drawing.notation);
    let (marks, fineness) = (worksheet.rests_on(), worksheet.fineness_in_words());
    notes.splice(..0, fineness.into_iter().chain(resting_on(marks).filter(|_| marks.is_of_doubtful_place())));
    let grid = match worksheet.positions() {
        Some(positions) => almanac(worksheet, &positions, drawing.notation),
        None => Grid::new(&headings, rows.shown),
    };
    let answer = (detail != Detail::Result && worksheet.positions().is_none())
        .then(|| format!("Result: {}", worksheet.headline(drawing.notation)));
    let report = Report { notes, answer, ..Report::new(worksheet.title(), citation(worksheet), grid) };
    let more = if detail == Detail::LookUps { "|look_up" } else { "" };
    Document {
        data: Some(Grid::new(&format!("id|label|latin|text|precept|provenance|value|unit{more}"), rows.data)),
        figure: worksheet.figure(drawing).map(|own| with_caution(own, worksheet)),
        figure_date: worksheet.line_found(),
        marks_in_comments: worksheet.rests_on().of_place(),
        ..Document::new(report, json)
    }
}
