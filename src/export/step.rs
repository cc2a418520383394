//! One step of a worksheet, set out so that it can be cited: its cells, their interpolation, and what it came from.

use serde_json::Value as Json;

use super::{
    Document, Grid, Report, Row, json,
    table::{self, Showing},
    worksheet::{citation, legend},
};
use crate::{
    reckon::Worksheet,
    sexagesimal::{Notation, Unit, Value},
    table::{Summand, Table},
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
                let sign = if summand.subtracted { "- " } else { ["+ ", ""][usize::from(index == 0)] };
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

/// The rows of its table that a step reads, with those cells marked.
pub fn rows_in_use(step: &Step, notation: Notation) -> Result<Document, String> {
    let (table, cells) = step.cells().ok_or_else(|| format!("the step {} reads no table", step.id()))?;
    let mut document = table::extract(table.canon, Showing::of(table), notation, &cells);
    document.report.notes.insert(0, format!("The cells in square brackets give {}.", step.id()));
    Ok(document)
}

pub fn document(worksheet: &Worksheet, index: usize, notation: Notation) -> Document {
    let (steps, step) = (worksheet.steps.all(), &worksheet.steps.all()[index]);
    let (mut rows, mut data) = (Vec::new(), Vec::new());
    // For scripts: the part, an id, a row and a column, and the figure as a number.
    let mut add = |name: String, figure: String, mark: &str, [part, id, row, column, value]: [String; 5]| {
        if data.last().is_none_or(|last: &Vec<String>| last[0] != part) {
            let heading = [("step", "The step"), ("cell", "Its cells"), ("from", "It comes from")];
            rows.extend(heading.iter().filter(|own| own.0 == part).map(|own| Row::Heading(own.1.into())));
        }
        rows.push(Row::Cells(vec![name, figure.clone(), mark.into()]));
        data.push(vec![part, id, row, column, figure, mark.into(), value]);
    };
    let of_step = |part: &str, step: &Step| {
        [part.into(), step.id(), String::new(), String::new(), step.value.to_f64().to_string()]
    };
    add(step.term.label.into(), worksheet.write(step, notation), step.mark_in_words(), of_step("step", step));
    let (mut lines, mut notes) = (citation(worksheet), Vec::new());
    if let Some((table, cells)) = step.cells() {
        for &(row, column) in &cells {
            let (heading, value) = (&table.headings[column], table.value(row, column));
            let name = format!("{} at {}", heading.title, table.label(row));
            let keys = [
                "cell".into(),
                table.id().into(),
                table.label(row),
                heading.id.to_string(),
                value.to_f64().to_string(),
            ];
            add(name, value.write(notation), table.mark(row, column).id(), keys);
            notes.extend(table.reading_of_text(row, column).map(|_| table.describe_cell(row, column, notation) + "."));
        }
        lines.push(format!("Table: {}.", table::name(table.canon)));
    }
    for source in worksheet.steps.sources(index).into_iter().map(|source| &steps[source]) {
        let name = format!("{} ({})", source.term.label, source.id());
        add(name, worksheet.write(source, notation), source.mark_in_words(), of_step("from", source));
    }

    let named = [step.term.label, step.latin(), step.precept()].into_iter().filter(|part| !part.is_empty());
    let title = format!("{} ({})", named.collect::<Vec<_>>().join(", "), step.id());
    lines.insert(0, format!("A step of: {}", worksheet.title()));
    let mut report = Report::new(title, lines, Grid::new("Quantity|>Figure|Provenance", rows));
    report.notes.extend(working(step, notation).into_iter().chain(notes));
    report.notes.extend((!step.remark.is_empty()).then(|| step.remark.to_owned()));
    report.notes.extend(super::resting_on(step.origin.marks()));
    report.notes.extend(legend(step.origin.marks(), [step]));
    let mut json = json::heading(worksheet);
    json.extend(json::step(worksheet, index, notation));
    let sources = worksheet.steps.sources(index).into_iter();
    json.insert("sources".into(), sources.map(|source| Json::from(json::step(worksheet, source, notation))).collect());
    let data = Grid::new("part|id|row|column|text|provenance|value", data.into_iter().map(Row::Cells));
    Document { data: Some(data), ..Document::new(report, json.into()) }
}
