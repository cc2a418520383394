//! Two tables side by side.

use serde_json::{Value as Json, json};

use super::{
    Document, Grid, Report, Row,
    table::{self, place_in_plot},
};
use crate::{
    figure::{Figure, Plot, Series, Trace},
    reckon::book_of,
    research::beside::{Beside, Pair},
    sexagesimal::{Notation, Point, Ratio, Value},
    table::Provenance,
};

fn names(beside: &Beside) -> [String; 2] {
    [0, 1].map(|at| format!("{} {}", beside.tables[at].id(), beside.tables[at].headings[beside.columns[at]].id))
}

pub fn grid(beside: &Beside, notation: Notation) -> Grid {
    let ([first, second], column) = (&beside.tables, beside.columns[0]);
    let letter = |mark: Provenance, usual| if mark == usual { String::new() } else { format!("({})", mark.letter()) };
    let row = |pair: &Pair| {
        let other = letter(pair.mark, second.provenance) + if pair.is_interpolated { "~" } else { "" };
        let [own, others, difference] =
            [first.value(pair.row, column), pair.other, pair.difference].map(|own| own.figure(notation));
        Row::Cells(vec![
            first.label(pair.row),
            own,
            letter(first.mark(pair.row, column), first.provenance),
            others,
            other,
            difference,
        ])
    };
    let [own, other] =
        [first, second].map(|own| own.constants.changes().map_or(book_of(own.canon).id, |own| &own.system));
    let [own, other] = if own == other { [first.id(), second.id()] } else { [own, other] };
    Grid::new(&format!(">{}|>{own}||>{other}||>difference", first.argument_name()), beside.pairs.iter().map(row))
}

pub fn answer(beside: &Beside, notation: Notation) -> String {
    let ([own, other], greatest) =
        (names(beside), beside.pairs.iter().rev().max_by_key(|own| own.difference.amount.abs()));
    match greatest.filter(|own| own.difference.amount != Ratio::ZERO) {
        Some(most) => format!(
            "{}{own} less {other}: at most {}, at {}.",
            match beside.shift {
                _ if beside.is_unlike() => "These are hardly the same function. ".into(),
                0 => String::new(),
                shift => format!("The second is entered {shift}° further on. "),
            },
            most.difference.write(notation),
            beside.tables[0].label(most.row)
        ),
        None => format!("{own} and {other} agree in every row."),
    }
}

pub fn notes(beside: &Beside) -> Vec<String> {
    let ([first, second], has_between) = (&beside.tables, beside.pairs.iter().any(|own| own.is_interpolated));
    let (argument, other, left) = (first.argument_name(), second.argument_name(), first.rows() - beside.pairs.len());
    let notes = [
        (beside.shift != 0, "The two books seem to count this argument from different points.".to_owned()),
        (beside.is_guessed, "The second column is taken for its likeness alone.".to_owned()),
        (argument != other, format!("The first is entered with the {argument}, the second with the {other}.")),
        (has_between, "~ is interpolated.".into()),
        (left > 0, format!("Rows that the second lacks are left out: {left}.")),
        (true, format!("The first is {}, the second {}.", first.provenance.id(), second.provenance.id())),
    ];
    notes.into_iter().filter_map(|(holds, note)| holds.then_some(note)).collect()
}

/// Both curves, and under them their difference. `cursor` is the place of a pair.
pub fn figure(beside: &Beside, cursor: Option<usize>, size: (u16, u16), cell_ratio: f64) -> Option<Figure> {
    let (first, column) = (&beside.tables[0], beside.columns[0]);
    let along = |pair: &Pair| place_in_plot(first, pair.row);
    let curve = |height: &dyn Fn(&Pair) -> Value| {
        Vec::from_iter(beside.pairs.iter().map(|own| Point::new(along(own), height(own).to_f64())))
    };
    let (ends, [own, other]) =
        ([beside.pairs.first()?, beside.pairs.last()?], [0, 1].map(|at| book_of(beside.tables[at].canon).name));
    let both = Series {
        name: format!("{own}; dotted, {other}"),
        points: curve(&|own| first.value(own.row, column)),
        beside: curve(&|own| own.other),
        ..Series::default()
    };
    let plot = Plot {
        title: names(beside).join(" beside "),
        series: vec![
            both,
            Series { name: "difference".into(), points: curve(&|own| own.difference), ..Series::default() },
        ],
        trace: Trace::Line,
        span: along(ends[0])..=along(ends[1]),
        ticks: ends.map(|own| (along(own), first.label(own.row))).into(),
        cursor: cursor.and_then(|at| beside.pairs.get(at)).map(along),
        unit: None,
    };
    let height = |height| Value { amount: Ratio::from_f64(height), ..ends[0].difference }.figure(Notation::Sexagesimal);
    first.is_interpolated().then(|| plot.figure(size, cell_ratio, height))
}

pub fn document(beside: &Beside, notation: Notation) -> Document {
    let ([first, second], column) = (&beside.tables, beside.columns[0]);
    let mut credits = table::citation(first);
    credits.extend(table::citation(second).into_iter().filter(|own| !table::citation(first).contains(own)));
    let title = format!("{} beside {}", first.id(), second.id());
    let report = Report {
        answer: Some(answer(beside, notation)),
        notes: notes(beside),
        credits,
        ..Report::new(title, Vec::new(), grid(beside, notation))
    };
    let row = |own: &Pair| {
        json!({"argument": first.label(own.row), "value": first.value(own.row, column).to_f64(), "provenance": first.mark(own.row, column).id(),
            "beside": own.other.to_f64(), "beside_provenance": own.mark.id(), "interpolated": own.is_interpolated, "difference": own.difference.to_f64()})
    };
    let mut json = table::about(first.canon);
    (json["column"], json["beside"]) = (first.headings[column].id.clone().into(), table::about(second.canon));
    json["beside"]["column"] = second.headings[beside.columns[1]].id.clone().into();
    (json["notes"], json["rows"]) = (report.notes.clone().into(), beside.pairs.iter().map(row).collect::<Json>());
    Document {
        figure: figure(beside, None, Document::PICTURE, 2.0),
        picture: Some(Document::PICTURE),
        ..Document::new(report, json)
    }
}
