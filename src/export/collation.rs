//! A collation: the variants side by side, and as an apparatus.

use serde_json::{Value as Json, json};

use super::{Document, Grid, Report, Row, reading, table};
use crate::{
    PROGRAM,
    research::collate::{Collation, Lection, Variant},
    sexagesimal::{Notation, Value},
    text::counted,
};

fn written(collation: &Collation, variant: &Variant, lection: &Lection, notation: Notation) -> String {
    let ours = collation.table.value(variant.row, variant.column);
    match lection {
        &Lection::Figure(amount, places) => Value { amount, places, ..ours }.figure(notation),
        Lection::Written(text) => text.clone(),
        Lection::Unreadable => "illegible".into(),
    }
}

/// `17, equation: 1;19,56 AB] 1;19,36 C`
fn entry(collation: &Collation, variant: &Variant, notation: Notation) -> String {
    let with_sigla = |(lection, copies): &(Lection, Vec<usize>)| {
        let sigla: String = copies.iter().map(|&copy| collation.copies[copy].siglum.as_str()).collect();
        format!("{} {sigla}", written(collation, variant, lection, notation))
    };
    let (table, all) = (collation.table, variant.lections.iter().map(with_sigla).collect::<Vec<_>>());
    format!(
        "{}, {}: {}] {}",
        table.label(variant.row),
        table.headings[variant.column].title,
        all[0],
        all[1..].join(" : ")
    )
}

/// Empty if the copy lacks the cell.
pub fn reading_of(collation: &Collation, variant: &Variant, copy: usize, notation: Notation) -> String {
    let own = variant.lections.iter().filter(|(_, copies)| copies.contains(&copy));
    own.map(|(lection, _)| written(collation, variant, lection, notation)).collect::<Vec<_>>().join(" and ")
}

pub fn document(collation: &Collation, notation: Notation) -> Document {
    let Collation { table, copies, shared, variants, remark } = collation;
    let of_copy = |variant: &Variant, copy: usize| reading_of(collation, variant, copy, notation);
    let ours = |variant: &Variant| {
        (table.value(variant.row, variant.column).figure(notation), table.mark(variant.row, variant.column).id())
    };
    let row = |variant: &Variant| {
        let place = [table.label(variant.row), table.headings[variant.column].id.clone()];
        let (figure, mark) = ours(variant);
        Row::Cells(
            place
                .into_iter()
                .chain((0..copies.len()).map(|copy| of_copy(variant, copy)))
                .chain([figure, mark.into()])
                .collect(),
        )
    };
    let sigla: String = copies.iter().map(|copy| format!("|>{}", copy.siglum)).collect();
    let title = format!(
        "Collation of {}: {} among {}",
        counted(copies.len() as i64, "file"),
        counted(variants.len() as i64, "variant"),
        counted(*shared as i64, "shared cell")
    );
    let mut report = Report::new(
        title,
        table::citation(table),
        Grid::new(&format!(">row|column{sigla}|>ours|provenance"), variants.iter().map(row)),
    );
    report.citation.extend(remark.clone());
    for copy in copies {
        let aside = Some(copy.reading.aside.len() as i64)
            .filter(|&count| count > 0)
            .map(|count| format!("{} left aside.", counted(count, "row")));
        let said = [format!("{}: {}, {}.", copy.siglum, copy.path.display(), counted(copy.cells as i64, "cell"))];
        report.citation.push(
            said.into_iter().chain(copy.reading.remarks.iter().cloned()).chain(aside).collect::<Vec<_>>().join(" "),
        );
    }
    let apparatus: Vec<String> = variants.iter().map(|variant| entry(collation, variant, notation)).collect();
    report.notes.extend((!apparatus.is_empty()).then(|| {
        "Apparatus. Before the bracket stands the reading of most copies; or, of equals, the nearest to ours.".into()
    }));
    report.notes.extend(apparatus.iter().cloned());
    let variant = |variant: &Variant| {
        let readings: serde_json::Map<_, _> = copies
            .iter()
            .enumerate()
            .map(|(at, copy)| (copy.siglum.clone(), Some(of_copy(variant, at)).filter(|own| !own.is_empty()).into()))
            .collect();
        let (figure, mark) = ours(variant);
        json!({"row": table.label(variant.row), "column": table.headings[variant.column].id, "readings": readings, "ours": figure, "provenance": mark})
    };
    let files = copies.iter().map(|copy| json!({"siglum": copy.siglum, "file": copy.path.to_string_lossy(), "cells": copy.cells, "reading": reading::json(&copy.reading)}));
    let json = json!({
        "program": PROGRAM, "table": table.id(), "remark": remark, "copies": files.collect::<Json>(), "shared": shared,
        "variants": variants.iter().map(variant).collect::<Json>(), "apparatus": apparatus,
    });
    Document::new(report, json)
}
