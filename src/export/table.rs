//! A table, and the list of them.

use crate::held::Held;
use serde_json::{Value as Json, json};

use super::{
    Document, Grid, Report, Row,
    citing::{OUR_LATIN, meaning_of},
};
use crate::{
    PROGRAM,
    figure::{Plot, Series, Trace},
    reckon::{book_of, canons},
    research::{errors::Statistics, look_up::LookUp},
    sexagesimal::{Notation, Point, Ratio, Unit, Value},
    system::System,
    table::{Canon, Edition, Marks, Provenance, Table},
    text::capitalised,
    worksheet::Method,
};

/// Which cells of a table are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Showing {
    #[default]
    Printed,
    Recomputed,
    /// The printed less the recomputed.
    Difference,
}

impl Showing {
    pub const ALL: [Self; 3] = [Self::Printed, Self::Recomputed, Self::Difference];

    pub fn edition(self) -> Edition {
        if self == Self::Recomputed { Edition::Recomputed } else { Edition::Printed }
    }

    /// Each of these takes the table in any edition.
    pub fn table(self, of: &Table) -> Held<Table> {
        of.edition(self.edition())
    }

    pub fn against(self, of: &Table) -> Option<Held<Table>> {
        (self == Self::Difference).then(|| of.edition(Edition::Recomputed))
    }

    pub fn by(method: Method) -> Self {
        if method == Method::Printed { Self::Printed } else { Self::Recomputed }
    }

    /// That which shows `table`.
    pub fn of(table: &Table) -> Self {
        let beneath = table.witness.as_ref().map_or(table.provenance, |own| own.laid_over);
        if beneath == Provenance::Printed { Self::Printed } else { Self::Recomputed }
    }

    pub fn describe(self, of: &Table) -> String {
        if let Some(changes) = of.constants.changes() {
            return format!("recomputed for {}", changes.system);
        }
        let own = self.table(of).provenance.id();
        self.against(of).map_or(own.into(), |other| format!("{own} less {}", other.provenance.id()))
    }

    fn value(self, of: &Table, row: usize, column: usize) -> Value {
        let (table, value) = (self.table(of), self.table(of).value(row, column));
        self.against(of).map_or(value, |other| Value {
            amount: table.departure(&other, row, column),
            unit: if value.unit.is_circular() { Unit::Angle } else { value.unit },
            ..value
        })
    }

    /// One column, down its rows.
    pub fn plot(self, of: &Table, column: usize) -> (Plot, impl Fn(f64) -> String + use<>) {
        let (table, last) = (self.table(of), self.table(of).rows() - 1);
        let points = (0..=last)
            .map(|row| Point::new(place_in_plot(&table, row), self.value(of, row, column).to_f64()))
            .collect();
        let plot = Plot {
            title: format!("{}, {}", table.headings[column].title, self.describe(of)),
            series: vec![Series { points, ..Series::default() }],
            trace: if self != Self::Difference && table.scale().is_some() { Trace::Line } else { Trace::Dots },
            span: place_in_plot(&table, 0)..=place_in_plot(&table, last),
            ticks: [0, last, last / 2].map(|row| (place_in_plot(&table, row), table.label(row))).into(),
            cursor: None,
            unit: None,
        };
        let like = self.value(of, 0, column);
        (plot, move |height| Value { amount: Ratio::from_f64(height), ..like }.figure(Notation::Sexagesimal))
    }
}

/// Rows at uneven steps stand by their arguments.
pub fn place_in_plot(table: &Table, row: usize) -> f64 {
    table.scale().map_or(row as f64, |scale| scale.at(row).to_f64())
}

/// Mean motions only go round, and a column that is level has no shape.
pub fn has_shape(table: &Table) -> bool {
    let is_level = |column: usize| (1..table.rows()).all(|row| table.cell(row, column) == table.cell(0, column));
    table.is_interpolated() && !(0..table.columns()).any(|column| table.across().is_some() && is_level(column))
}

/// What the book's system must say of itself holds for its tables too.
pub fn caveat(canon: &Canon) -> Option<&'static str> {
    Some(book_of(canon).caveat).filter(|caveat| !caveat.is_empty())
}

/// It may quote the book's constants.
pub fn note(table: &Table) -> String {
    let note = table.canon.layout.note;
    if table.constants.changes().is_some() && !note.is_empty() {
        format!("Of the book's own table: {note}")
    } else {
        note.into()
    }
}

/// Its Latin, its place in the book, and its id.
pub fn name(canon: &Canon) -> String {
    let parts = [canon.layout.latin, canon.layout.source].into_iter().filter(|part| !part.is_empty());
    format!("{} ({})", capitalised(&parts.collect::<Vec<_>>().join(", ")), canon.layout.id)
}

pub fn citation(table: &Table) -> Vec<String> {
    let (layout, system) = (&table.canon.layout, book_of(table.canon));
    let method = if Showing::of(table) == Showing::Printed { "printed" } else { "recomputed" };
    let ours = layout.latin.starts_with('[').then(|| OUR_LATIN.to_owned());
    let changes = table.constants.changes();
    let (source, id) = changes.map_or((system.source, system.id), |own| (&own.source, &own.system));
    let of_file = changes.map(|_| {
        format!("It is recomputed from the file's constants, on the model of {} ({}).", system.id, system.source)
    });
    let lines =
        [name(table.canon), format!("{source}; system {id}, {method} method; {PROGRAM}"), meaning_of(table.provenance)];
    let witness = table.witness.as_ref().map(|own| own.caveat.clone());
    lines.into_iter().chain(of_file).chain(witness).chain(caveat(table.canon).map(String::from)).chain(ours).collect()
}

/// Every cell whose provenance is not the table's, in runs.
pub(super) fn apparatus(table: &Table, rows: &[usize]) -> Vec<String> {
    let mut notes = Vec::new();
    for (column, heading) in table.headings.iter().enumerate() {
        let alike = |&a: &usize, &b: &usize| {
            b == a + 1 && table.mark(a, column) == table.mark(b, column) && table.reading_of_text(a, column).is_none()
        };
        for run in rows.chunk_by(alike).filter(|run| table.mark(run[0], column) != table.provenance) {
            let (mark, last) = (table.mark(run[0], column), run[run.len() - 1]);
            let rest = if run.len() > 1 { format!(" to {}", table.label(last)) } else { String::new() };
            let text =
                table.reading_of_text(run[0], column).map(|text| format!("; the text has {text}")).unwrap_or_default();
            notes.push(format!(
                "{} ({}): {} at {}{rest}{text}",
                capitalised(mark.id()),
                mark.letter(),
                heading.id,
                table.label(run[0])
            ));
        }
    }
    notes
}

/// Without any witness.
pub fn document(of: &Table, showing: Showing, notation: Notation) -> Document {
    extract(&showing.table(of), showing, notation, &[])
}

/// The rows that have these `cells`, which are marked; with none, the whole table.
pub fn extract(table: &Table, showing: Showing, notation: Notation, cells: &[(usize, usize)]) -> Document {
    let is_wanted = |row: &usize| cells.is_empty() || cells.iter().any(|(own, _)| own == row);
    let (rows, columns) = (Vec::from_iter((0..table.rows()).filter(is_wanted)), Vec::from_iter(0..table.columns()));
    of_rows(table, showing, notation, (&rows, &columns), cells)
}

/// Some rows and columns, with any `cells` marked.
pub fn of_rows(
    table: &Table,
    showing: Showing,
    notation: Notation,
    (rows, columns): (&[usize], &[usize]),
    cells: &[(usize, usize)],
) -> Document {
    let (canon, layout, headings) =
        (table.canon, &table.canon.layout, || columns.iter().map(|&at| &table.headings[at]));
    let value = |row, column| {
        if table.witness.is_some() { table.value(row, column) } else { showing.value(table, row, column) }
    };
    let described = table.witness.as_ref().map_or_else(|| showing.describe(table), |own| own.mark.clone());
    let figure = |row, column| value(row, column).figure(notation);
    let bracketed = |row, column| match cells.contains(&(row, column)) {
        true => format!("[{}]", figure(row, column)),
        false => figure(row, column),
    };
    let marked = |row, column| match table.mark(row, column) {
        mark if mark == table.provenance => bracketed(row, column),
        mark => format!("({}) {}", mark.letter(), bracketed(row, column)),
    };
    let grid = |headings: Vec<&str>, cell: &dyn Fn(usize, usize) -> String, returning: bool| {
        let back = |row| table.returning_label(row).filter(|_| returning);
        let row = |row| {
            Row::Cells(
                [table.label(row)]
                    .into_iter()
                    .chain(columns.iter().map(|&column| cell(row, column)))
                    .chain(back(row))
                    .collect(),
            )
        };
        let headings = [table.argument_name()].into_iter().chain(headings).chain(back(0).map(|_| "upwards"));
        Grid::new(&format!(">{}", headings.collect::<Vec<_>>().join("|>")), rows.iter().copied().map(row))
    };
    let title = format!("{}: {}", capitalised(layout.title), described);
    let mut report =
        Report::new(title, citation(table), grid(headings().map(|heading| &*heading.title).collect(), &marked, true));
    report.notes.extend(table.across().map(|across| format!("Across: {}.", across.name)));
    report.notes.extend(table.returning_label(0).map(|_| "Entered upwards, an equation changes its sign.".to_owned()));
    report.notes.extend(Some(note(table)).filter(|note| !note.is_empty()).into_iter().chain(apparatus(table, rows)));
    let cell = |row, column| {
        let mut cell = json!({
            "value": value(row, column).to_f64(),
            "text": figure(row, column),
            "provenance": table.mark(row, column).id(),
        });
        if let Some(reading) = table.reading_of_text(row, column) {
            cell["reading"] = reading.into();
        }
        if cells.contains(&(row, column)) {
            cell["used"] = true.into();
        }
        cell
    };
    let mut json = about(canon);
    json["provenance"] = table.provenance.id().into();
    if let Some(own) = table.constants.changes() {
        (json["system"], json["source"]) = (own.system.clone().into(), own.source.clone().into());
        json["note"] = note(table).into();
    }
    json["showing"] = described.into();
    json["argument"] = table.argument_name().into();
    json["columns"] = headings().map(|own| json!({"id": own.id, "title": own.title, "unit": own.unit.id()})).collect();
    json["rows"] = rows.iter()
        .map(|&row| json!({"argument": table.label(row), "cells": columns.iter().map(|&column| cell(row, column)).collect::<Json>()}))
        .collect();
    let (plot, height) = showing.plot(table, 0);
    Document {
        data: Some(grid(headings().map(|heading| &*heading.id).collect(), &bracketed, false)),
        figure: Some(plot.figure((100, 28), 2.0, height)),
        marks_in_comments: rows
            .iter()
            .flat_map(|&row| columns.iter().map(move |&at| Marks::of(table.mark(row, at))))
            .collect(),
        ..Document::new(report, json)
    }
}

/// The rows that a look-up read, with its answer first.
pub fn look_up(look_up: &LookUp, showing: Showing, notation: Notation) -> Document {
    let (table, cells) = (&look_up.table, look_up.cells());
    let mut document = extract(table, showing, notation, &cells);
    if cells.is_empty() {
        (document.report.grids, document.json["rows"]) = (Vec::new(), json!([]));
        document.data.iter_mut().for_each(|grid| grid.rows.clear());
        document.report.notes.clear();
    }
    let described =
        cells.iter().take(8).map(|&(row, column)| capitalised(&table.describe_cell(row, column, notation)) + ".");
    let described = described.filter(|_| showing != Showing::Difference);
    let working: Vec<String> = look_up.entries.iter().flat_map(|own| look_up.working(own, notation)).collect();
    document.report.notes.splice(..0, described.chain(working.clone()));
    document.report.answer = (showing != Showing::Difference).then(|| capitalised(&look_up.answer(notation)) + ".");
    let json = &mut document.json;
    (json["column"], json["working"]) = (table.headings[look_up.column].id.clone().into(), working.into());
    (json["value"], json["text"]) = (look_up.value.to_f64().into(), look_up.value.figure(notation).into());
    json["arguments"] = look_up.entries.iter().map(|own| own.argument).collect();
    json["labels"] = look_up.entries.iter().map(|own| look_up.label(own, notation)).collect();
    Document { figure: None, ..document }
}

pub(super) fn about(canon: &Canon) -> Json {
    let layout = &canon.layout;
    json!({
        "id": layout.id,
        "system": book_of(canon).id,
        "provenance": canon.provenance().id(),
        "title": layout.title,
        "latin": layout.latin,
        "source": format!("{}, {}", book_of(canon).source, layout.source),
        "note": layout.note,
        "caveats": Vec::from_iter(caveat(canon)),
        "program": PROGRAM,
    })
}

/// Ours; or those that a user's `system` reads, as it has them.
pub fn list(system: Option<&System>) -> Document {
    let all: Vec<&'static Canon> = system.map_or_else(|| canons().collect(), |own| own.canons().collect());
    let (mut rows, mut json) = (Vec::new(), Vec::new());
    for canon in all {
        let provenance = system.map_or(canon.provenance(), |own| own.table(canon, Edition::Printed).provenance).id();
        rows.push(Row::Cells(
            [canon.layout.id, book_of(canon).id, provenance, canon.layout.title].map(String::from).into(),
        ));
        json.push(about(canon));
        json.last_mut().into_iter().for_each(|own| own["provenance"] = provenance.into());
    }
    let title = system.map_or("Tables".into(), |own| format!("The tables of {}", own.id));
    Document::new(Report::new(title, vec![PROGRAM.into()], Grid::new("id|system|provenance|title", rows)), json.into())
}

/// For each transcribed table, its cells of each kind, and how far they stand from the model.
pub fn edition() -> Document {
    let (mut rows, mut json) = (Vec::new(), Vec::new());
    for canon in canons().filter(|canon| canon.provenance() == Provenance::Printed) {
        let table = canon.table(Edition::Printed);
        let cells = || (0..table.rows()).flat_map(|row| (0..table.columns()).map(move |column| (row, column)));
        let count = |mark| cells().filter(|&(row, column)| table.mark(row, column) == mark).count();
        let [read, emended, supplied] = [Provenance::Printed, Provenance::Emended, Provenance::Supplied].map(count);
        let departure = |(row, column): (usize, usize)| {
            Showing::Difference.value(table, row, column).to_f64() * 60_f64.powi(table.headings[column].places.into())
        };
        let own = cells().filter(|&(row, column)| table.mark(row, column) != Provenance::Supplied);
        let (greatest, rms) = Statistics::of(own.map(departure))
            .map_or((0.0, 0.0), |all| (all.greatest.max(-all.least).abs().round(), all.rms));
        let figures = [read, emended, supplied].map(|count| count.to_string());
        rows.push(Row::Cells(
            [&[canon.layout.id.into()][..], &figures, &[greatest.to_string(), format!("{rms:.1}")]].concat(),
        ));
        json.push(json!({"id": canon.layout.id, "read": read, "emended": emended, "supplied": supplied, "greatest": greatest, "rms": rms}));
    }
    let mut report = Report::new(
        "The transcribed tables",
        vec![PROGRAM.into()],
        Grid::new("table|>read|>emended|>supplied|>greatest|>rms", rows),
    );
    report
        .notes
        .push("Departures from the model are in units of a cell's last place, over the cells read or emended.".into());
    Document::new(report, json.into())
}
