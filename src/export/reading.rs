//! How a user's file was read, which follows the answer in every report on one.

use serde_json::{Value as Json, json};

use crate::{
    source::{Aside, ColumnRead, Reading, Unreadable, letter, reading::PassedOver},
    text::{counted, list, printable, quoted, wrap},
};

/// So many rows and columns are named in words; JSON has them all.
const NAMED: usize = 12;
/// So many unreadable cells, and tables that are passed over, are named in the account.
const FIRST: usize = 4;
const TABLES: usize = 6;
const MARGIN: usize = 14;
const ROOM: usize = 75;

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

/// The source's files, for a citation.
pub fn files(reading: &Reading) -> String {
    let mut paths: Vec<String> = reading.pages.iter().map(|page| page.path.display().to_string()).collect();
    paths.dedup();
    match &paths[..] {
        [first, _, _, .., last] => format!("{} files, from {first} to {last}", paths.len()),
        _ => list(paths, "and"),
    }
}

fn led(lead: &'static str, texts: Vec<String>) -> impl Iterator<Item = (&'static str, String)> {
    texts.into_iter().enumerate().map(move |(at, text)| (if at == 0 { lead } else { "" }, text))
}

fn passed_over(reading: &Reading) -> Vec<String> {
    let in_words = |own: &PassedOver| {
        let name = own
            .line
            .map_or(reading.pages[own.page].in_words.clone(), |line| format!("from {}", reading.row(own.page, line)));
        let title = if own.title.is_empty() { String::new() } else { format!(" {}", quoted(&own.title)) };
        format!("{name}{title}: {}", own.cause)
    };
    reading.passed_over.iter().map(in_words).collect()
}

fn cell(reading: &Reading, own: &Unreadable) -> String {
    let text =
        if own.text.is_empty() || own.cause.contains('"') { String::new() } else { format!(" {}", quoted(&own.text)) };
    format!("{}, column {}{text}: {}", reading.row(own.page, own.line), letter(own.column), own.cause)
}

/// The first cells, and how many there are if there are more.
fn unreadable(reading: &Reading) -> Vec<String> {
    let more = reading.all_unreadable.saturating_sub(FIRST);
    let more = (more > 0).then(|| format!("and {more} more, {} in all", reading.all_unreadable));
    reading.unreadable.iter().take(FIRST).map(|own| cell(reading, own)).chain(more).collect()
}

/// Every unreadable cell, if the account has only the first: those of one cause and one page together.
pub fn unreadable_in_full(reading: &Reading) -> Vec<String> {
    let (mut lines, mut all) =
        (Vec::new(), reading.unreadable.iter().filter(|_| reading.all_unreadable > FIRST).collect::<Vec<_>>());
    all.sort_by_key(|own| (own.page, own.cause.contains('"'), if own.cause.contains('"') { "" } else { &own.cause }));
    for alike in all.chunk_by(|one, next| (one.page, &one.cause) == (next.page, &next.cause)) {
        let cells: Vec<String> = alike.iter().map(|own| format!("{}{}", letter(own.column), own.line)).collect();
        let page = Some(&reading.pages[alike[0].page].in_words).filter(|name| !name.is_empty());
        let page = page.map(|name| format!(" in {name}")).unwrap_or_default();
        lines.push(format!("Unreadable{page}: {} ({}).", cells.join(" "), alike[0].cause));
    }
    let more = reading.all_unreadable - reading.unreadable.len();
    lines.extend((more > 0).then(|| format!("{more} more cells are unreadable, and are not listed.")));
    lines
}

/// Which page, as fields of JSON.
fn on_page(reading: &Reading, page: usize, mut json: Json) -> Json {
    if let Some(name) = reading.pages.get(page) {
        json["file"] = name.path.to_string_lossy().into();
        name.sheet.iter().for_each(|sheet| json["sheet"] = sheet.as_str().into());
        name.table.iter().for_each(|&table| json["table"] = table.into());
    }
    json
}

pub fn unreadable_json(reading: &Reading) -> Json {
    let cell =
        |own: &Unreadable| json!({"row": own.line, "column": letter(own.column), "text": own.text, "cause": own.cause});
    reading.unreadable.iter().map(|own| on_page(reading, own.page, cell(own))).collect()
}

pub fn passed_over_json(reading: &Reading) -> Json {
    let tables = reading.passed_over.iter();
    tables
        .map(|own| on_page(reading, own.page, json!({"row": own.line, "title": own.title, "cause": own.cause})))
        .collect()
}

/// Each with the word that leads it.
pub fn paragraphs(reading: &Reading) -> Vec<(&'static str, String)> {
    let role = |(at, column): (usize, &ColumnRead)| {
        // A figure's later places go with its first.
        let is_next = |at: usize| {
            reading
                .columns
                .get(at)
                .is_some_and(|own| own.role.as_deref() == Some("next-place") && own.heading.is_empty())
        };
        let follows = at.checked_sub(1).is_some_and(|before| reading.columns[before].role.is_some());
        let role = column.role.as_ref().filter(|_| !(is_next(at) && follows))?;
        let last = (at + 1..).take_while(|&next| is_next(next)).last();
        let letters = letter(at) + &last.map(|last| format!("-{}", letter(last))).unwrap_or_default();
        Some(match column.heading.as_str() {
            heading if heading.eq_ignore_ascii_case(role) => format!("{letters} {role}"),
            "" => format!("{letters} as {role}"),
            heading => format!("{letters} {} as {role}", quoted(heading)),
        })
    };
    let roles = some_of(reading.columns.iter().enumerate().filter_map(role).collect(), 3 * NAMED, "column").join(", ");
    let columns = some_of(
        columns_aside(reading).map(|(at, column)| format!("column {}", named(at, column))).collect(),
        NAMED,
        "column",
    );
    let rows = reading.aside.iter().map(|own| format!("{}: {}", reading.row(own.page, own.line), own.cause));
    let rows = some_of(rows.collect(), NAMED, "row");
    let mut aside: Vec<String> = (!columns.is_empty()).then(|| columns.join(", ")).into_iter().chain(rows).collect();
    aside.extend(aside.is_empty().then(|| "nothing".into()));

    let mut paragraphs: Vec<(&str, String)> = reading.sheet.iter().map(|sheet| ("Sheet", quoted(sheet))).collect();
    let tables = reading.tables + reading.passed_over.len();
    paragraphs.extend((tables > 1).then(|| ("Tables", format!("{} of {tables} are read", reading.tables))));
    paragraphs.extend(led("Passed over", some_of(passed_over(reading), TABLES, "table")));
    paragraphs.push(("Columns", roles));
    paragraphs.extend(led("Left aside", aside).chain(led("Unreadable", unreadable(reading))));
    let frame = [("Calendar", &reading.calendar), ("Clock", &reading.clock), ("Place", &reading.place)];
    paragraphs.extend(frame.into_iter().filter_map(|(lead, text)| Some((lead, text.clone()?))));
    paragraphs.push(("First row", reading.first_row.clone()));
    paragraphs.extend(led("Also", reading.remarks.clone()));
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
    let row = |own: &Aside| {
        let json = json!({"row": own.line, "cause": own.cause});
        if reading.pages.len() > 1 { on_page(reading, own.page, json) } else { json }
    };
    json["rows_aside"] = reading.aside.iter().map(row).collect();
    (json["tables"], json["passed_over"]) = (reading.tables.into(), passed_over_json(reading));
    json["unreadable"] = unreadable_json(reading);
    json
}
