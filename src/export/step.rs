//! One step of a worksheet, set out so that it can be cited: its cells, their interpolation, and what it came from.

use serde_json::{Map, Value as Json};

use super::{
    Document, Grid, Report, Row,
    citing::{OUR_LATIN, citation, legend},
    json, resting_on,
    table::{self, Showing},
};
use crate::{
    error::Error,
    reckon::Worksheet,
    sexagesimal::{Notation, Unit, Value},
    table::{Marks, Summand, Table},
    text::list,
    worksheet::{Step, Work},
};

/// The arithmetic that makes a step's figure of its cells, a line for each part.
pub fn working(step: &Step, notation: Notation) -> Vec<String> {
    match &step.work {
        Work::LookedUp(reading) => reading.written_out(notation),
        Work::Summed(sum, column) => {
            let figure = |arc| Value::new(arc, Unit::Arc, sum.table.headings[*column].places).figure(notation);
            let label = |summand: Summand| match summand.lowered {
                0 => sum.table.label(summand.row.into()),
                _ => format!(
                    "{}, by the row of {}",
                    sum.label(Summand { subtracted: false, ..summand }),
                    sum.table.label(summand.row.into())
                ),
            };
            let term = |(index, &summand)| {
                let arc = sum.term(summand, *column);
                let sign = match (summand.subtracted, index) {
                    (true, _) => "- ",
                    (false, 0) => "",
                    (false, _) => "+ ",
                };
                format!("{sign}{} ({})", figure(arc.abs()), label(summand))
            };
            let terms: Vec<String> = sum.summands().iter().enumerate().map(term).collect();
            vec![format!("{} = {}, within the circle", terms.join(" "), figure(sum.total(*column)))]
        }
        _ => Vec::new(),
    }
}

/// `prutenic.moon, column first-epicycle, rows 17 and 18`
fn whereabouts(table: &Table, cells: &[(usize, usize)]) -> String {
    let each = |word: &str, names: Vec<String>| {
        let mut once: Vec<String> = Vec::new();
        names.into_iter().for_each(|name| once.extend((!once.contains(&name)).then_some(name)));
        format!("{word}{} {}", if once.len() > 1 { "s" } else { "" }, list(once, "and"))
    };
    let columns = cells.iter().map(|&(_, column)| table.headings[column].id.to_string()).collect();
    let rows = cells.iter().map(|&(row, _)| table.label(row)).collect();
    format!("{}, {}, {}", table.id(), each("column", columns), each("row", rows))
}

/// Where a step's cells are and what was made of them, as one note. None if it reads no table.
pub fn look_up(step: &Step, notation: Notation) -> Option<String> {
    let (table, cells) = step.cells()?;
    let place = match &step.work {
        // A sum names its rows as it goes.
        Work::Summed(_, column) => format!("{}, column {}", table.id(), table.headings[*column].id),
        _ => whereabouts(table, &cells),
    };
    Some(format!("{place}. {}.", working(step, notation).join(". ")))
}

/// The calculation that a step belongs to, and the table that it reads.
fn heading(worksheet: &Worksheet, step: &Step) -> Vec<String> {
    let table = step.cells().map(|(table, _)| format!("Table: {}.", table::name(table.canon)));
    [format!("A step of: {}", worksheet.title())].into_iter().chain(citation(worksheet)).chain(table).collect()
}

/// The rows of its table that a step reads, with those cells marked.
pub fn rows_in_use(worksheet: &Worksheet, index: usize, notation: Notation) -> Result<Document, Error> {
    let step = &worksheet.steps.all()[index];
    let (table, cells) = step.cells().ok_or_else(|| invalid!("the step {} reads no table", step.id()))?;
    let mut document = table::extract(table, Showing::of(table), notation, &cells);
    let gives = format!("The cells in square brackets give {}, {}.", step.id(), worksheet.write(step, notation));
    document.report.citation = heading(worksheet, step);
    document.report.notes.splice(..0, [gives].into_iter().chain(working(step, notation)));
    document.report.notes.extend(legend(Marks::of(table.provenance), []));
    document.report.notes.extend(table.canon.layout.latin.starts_with('[').then(|| OUR_LATIN.into()));
    document.json["step"] = cited(worksheet, index, notation).into();
    Ok(Document { figure: None, ..document })
}

/// A step's own fields, beside those that say what was asked.
fn cited(worksheet: &Worksheet, index: usize, notation: Notation) -> Map<String, Json> {
    json::heading(worksheet).into_iter().chain(json::step(worksheet, index, notation)).collect()
}

/// A cited step's rows: for a reader, and for a script.
#[derive(Default)]
struct StepLines {
    shown: Vec<Row>,
    data: Vec<Row>,
}

impl StepLines {
    const DATA: &str = "part|id|row|column|text|provenance|value|rests_on";

    fn add_step(&mut self, part: &str, worksheet: &Worksheet, index: usize, notation: Notation) {
        let step = &worksheet.steps.all()[index];
        let (figure, value) = (worksheet.write(step, notation), step.value.to_f64().to_string());
        let name = format!("{} ({})", worksheet.label(step), step.id());
        self.shown.push(Row::Cells(vec![name, worksheet.show(step, notation), step.mark_in_words().into()]));
        let mut marks = step.origin.marks().ids();
        marks.extend(worksheet.steps.follows_given(index).then_some("given"));
        let data = [part, &step.id(), "", "", &figure, step.mark(), &value, &marks.join(" ")];
        self.data.push(Row::Cells(data.map(String::from).into()));
    }

    fn add_cells(&mut self, step: &Step, notation: Notation) {
        let Some((table, cells)) = step.cells() else { return };
        self.shown.push(Row::Heading("Its cells".into()));
        for (index, (row, column)) in cells.into_iter().enumerate() {
            let (heading, value, mark) = (&table.headings[column], table.value(row, column), table.mark(row, column));
            let (label, figure) = (table.label(row), value.write(notation));
            let mut name =
                format!("{}{}, row {label}", if table.across().is_some() { "column " } else { "" }, heading.title);
            if let Work::Summed(sum, _) = &step.work {
                let taken_for = sum.label(sum.summands()[index]);
                name.extend((taken_for != label).then(|| format!(", for {taken_for}")));
            }
            self.shown.push(Row::Cells(vec![name, figure.clone(), mark.id().into()]));
            let reading = table.reading_of_text(row, column);
            self.shown.extend(reading.map(|text| Row::Note(format!("The text has \"{text}\"."))));
            let data = ["cell", table.id(), &label, &heading.id, &figure, mark.id(), &value.to_f64().to_string(), ""];
            self.data.push(Row::Cells(data.map(String::from).into()));
        }
        for line in working(step, notation) {
            self.data.push(Row::Cells(["working", "", "", "", &line, "", "", ""].map(String::from).into()));
        }
    }
}

pub fn document(worksheet: &Worksheet, index: usize, notation: Notation) -> Document {
    let (step, sources, mut rows) =
        (&worksheet.steps.all()[index], worksheet.steps.sources(index), StepLines::default());
    rows.add_step("step", worksheet, index, notation);
    rows.shown.extend(worksheet.rule(index, notation).map(Row::Note));
    rows.add_cells(step, notation);
    rows.shown.extend((!sources.is_empty()).then(|| Row::Heading("It comes from".into())));
    sources.iter().for_each(|&source| rows.add_step("from", worksheet, source, notation));

    let named = [step.term.label, step.latin(), step.precept()].into_iter().filter(|part| !part.is_empty());
    let grid = Grid::new("Quantity|>Figure|Provenance", rows.shown);
    let mut report = Report::new(named.collect::<Vec<_>>().join("; "), heading(worksheet, step), grid);
    report.answer = Some(format!("Result: {}", worksheet.show(step, notation)));
    report.notes = working(step, notation);
    report.notes.extend((!step.remark.is_empty()).then(|| step.remark.to_owned()));
    report.notes.extend(resting_on(step.origin.marks()).into_iter().chain(legend(step.origin.marks(), [step])));
    let mut json = cited(worksheet, index, notation);
    json.insert("sources".into(), sources.iter().map(|&source| json::step(worksheet, source, notation)).collect());
    Document { data: Some(Grid::new(StepLines::DATA, rows.data)), ..Document::new(report, json.into()) }
}
