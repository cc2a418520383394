//! How a user's file was read, with which every report on one begins.

use serde_json::{Value as Json, json};

use crate::{
    source::{ColumnRead, Reading, letter},
    text::{counted, printable, quoted, wrap},
};

/// So many rows and columns are named in words; JSON has them all.
const NAMED: usize = 12;
const MARGIN: usize = 14;
const ROOM: usize = 76;

fn named(at: usize, column: &ColumnRead) -> String {
    if column.heading.is_empty() { letter(at) } else { format!("{} {}", letter(at), quoted(&column.heading)) }
}

fn some_of(items: Vec<String>, most: usize, noun: &str) -> Vec<String> {
    let more = items.len().saturating_sub(most);
    let more = (more > 0).then(|| format!("and {} more, which JSON lists", counted(more as i64, noun)));
    items.into_iter().take(most).chain(more).collect()
}

pub fn columns_aside(reading: &Reading) -> impl Iterator<Item = (usize, &ColumnRead)> {
    reading.columns.iter().enumerate().filter(|(_, column)| column.role.is_none() && !column.is_blank)
}

/// Each with the word that leads it.
pub fn paragraphs(reading: &Reading) -> Vec<(&'static str, String)> {
    let role = |(at, column): (usize, &ColumnRead)| {
        let role = column.role.as_ref()?;
        Some(if column.heading.eq_ignore_ascii_case(role) {
            format!("{} {role}", letter(at))
        } else {
            format!("{} as {role}", named(at, column))
        })
    };
    let roles = some_of(reading.columns.iter().enumerate().filter_map(role).collect(), 3 * NAMED, "column").join(", ");
    let columns = some_of(
        columns_aside(reading).map(|(at, column)| format!("column {}", named(at, column))).collect(),
        NAMED,
        "column",
    );
    let rows =
        some_of(reading.aside.iter().map(|own| format!("row {}: {}", own.line, own.cause)).collect(), NAMED, "row");
    let mut aside: Vec<String> = (!columns.is_empty()).then(|| columns.join(", ")).into_iter().chain(rows).collect();
    aside.extend(aside.is_empty().then(|| "nothing".into()));

    let mut paragraphs: Vec<(&str, String)> = reading.sheet.iter().map(|sheet| ("Sheet", quoted(sheet))).collect();
    paragraphs.push(("Columns", roles));
    paragraphs.extend(aside.into_iter().enumerate().map(|(at, text)| (if at == 0 { "Left aside" } else { "" }, text)));
    let frame = [("Calendar", &reading.calendar), ("Clock", &reading.clock), ("Place", &reading.place)];
    paragraphs.extend(frame.into_iter().filter_map(|(lead, text)| Some((lead, text.clone()?))));
    paragraphs.push(("First row", reading.first_row.clone()));
    paragraphs
        .extend(reading.remarks.iter().enumerate().map(|(at, text)| (if at == 0 { "Also" } else { "" }, text.clone())));
    paragraphs
}

/// As lines of text, with the leads in a margin.
pub fn lines(paragraphs: &[(&str, String)]) -> Vec<String> {
    let lines = paragraphs.iter().flat_map(|(lead, text)| {
        let lines = wrap(&printable(text), ROOM - MARGIN).into_iter().enumerate();
        lines.map(move |(at, line)| format!("  {:1$}{line}", if at == 0 { lead } else { "" }, MARGIN - 2))
    });
    lines.collect()
}

pub fn json(reading: &Reading) -> Json {
    let column = |(at, column): (usize, &ColumnRead)| json!({"column": letter(at), "heading": printable(&column.heading), "role": column.role.as_deref().unwrap_or("aside")});
    let columns = reading.columns.iter().enumerate().filter(|(_, column)| column.role.is_some() || !column.is_blank);
    let mut json = json!({
        "sheet": reading.sheet, "columns": columns.map(column).collect::<Json>(),
        "calendar": reading.calendar, "clock": reading.clock, "place": reading.place, "first_row": reading.first_row,
        "remarks": reading.remarks,
    });
    json["columns_aside"] = columns_aside(reading).map(|(at, _)| letter(at)).collect();
    json["rows_aside"] = reading.aside.iter().map(|own| json!({"row": own.line, "cause": own.cause})).collect();
    json
}
