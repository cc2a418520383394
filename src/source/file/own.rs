//! What this program writes: an ephemeris, a table or a calculation.

use std::path::Path;

use serde_json::Value as Json;

use crate::{source::page::Page, system::subject, text::FileError};

type Read = Option<Result<Page, FileError>>;

fn text(json: &Json) -> String {
    match json {
        Json::String(text) => text.clone(),
        Json::Number(number) => number.to_string(),
        _ => String::new(),
    }
}

/// The headings are row 0, so that a record's row is its number.
fn filled(mut page: Page, headings: &[String], rows: impl Iterator<Item = Vec<String>>) -> Read {
    let mut all = [headings.to_vec()].into_iter().chain(rows).enumerate();
    Some(all.try_for_each(|(line, cells)| page.push(line, &cells)).map(|()| page))
}

pub fn of_json(path: &Path, json: &Json) -> Read {
    let page = || Page::new(path);
    of_records(page(), json).or_else(|| of_table(page(), json)).or_else(|| of_calculation(page(), json))
}

/// An ephemeris, or any list of flat records.
fn of_records(page: Page, json: &Json) -> Read {
    let records = json.as_array()?;
    let fields = records.first()?.as_object()?.iter().filter(|(_, value)| !value.is_array() && !value.is_object());
    let keys: Vec<String> = fields.map(|(key, _)| key.clone()).collect();
    filled(page, &keys, records.iter().map(|record| keys.iter().map(|key| text(&record[key])).collect()))
}

fn of_table(page: Page, json: &Json) -> Read {
    let ids = json["columns"].as_array()?.iter().map(|column| text(&column["id"]));
    let headings: Vec<String> = [text(&json["argument"])].into_iter().chain(ids).collect();
    let row = |row: &Json| {
        let cells = row["cells"].as_array().into_iter().flatten().map(|cell| text(&cell["text"]));
        [text(&row["argument"])].into_iter().chain(cells).collect()
    };
    filled(page, &headings, json["rows"].as_array()?.iter().map(row))
}

/// The longitudes among a calculation's results. That of a single body has no name but the subject's.
fn positions(page: Page, [date, place, subject]: [&str; 3], results: Vec<(String, String)>) -> Read {
    let is_body = |id: &&str| subject::BODIES_AND_NODE.iter().any(|body| body.id == *id);
    let row = |(key, value): (String, String)| {
        let body = if key == "longitude" { subject } else { &key };
        Some(body).filter(is_body).map(|body| [date, place, body, &value].map(String::from).to_vec())
    };
    let rows: Vec<Vec<String>> = results.into_iter().filter_map(row).collect();
    if rows.is_empty() {
        return Some(Err(
            page.refuse("this calculation gives no body's longitude; give one of a body, or of positions")
        ));
    }
    filled(page, &["date (Julian)", "place", "body", "longitude"].map(String::from), rows.into_iter())
}

/// A name does not stand for a meridian that was typed, and identify will find that.
fn known(place: &str, is_typed: bool) -> &str {
    crate::place::Place::known(place).filter(|_| !is_typed).map_or("", |_| place)
}

fn of_calculation(page: Page, json: &Json) -> Read {
    let date = format!("{} {}", json["given"]["julian"].as_str()?, json["given"]["time"].as_str()?);
    let results = json["result"].as_object()?.iter().map(|(key, value)| (key.clone(), text(value))).collect();
    positions(
        page,
        [
            &date,
            known(&text(&json["site"]["place"]), json["site"]["meridian_from"] == "typed"),
            json["subject"].as_str()?,
        ],
        results,
    )
}

/// A worksheet's CSV has its subject, date and place in its first three comments.
pub fn of_worksheet(page: &Page) -> Read {
    let headings = page.row(0);
    let value = headings.cells.iter().position(|heading| heading == "value").filter(|_| headings.cell(1) == "label")?;
    let [title, when, site, ..] = &page.comments[..] else { return None };
    let (_, date) = when.split(" Julian").next()?.split_once(' ')?;
    let time = when.rsplit(", ").next()?.split(' ').next()?;
    let subject = title.split(',').next()?;
    let subject = subject::BODIES_AND_NODE.iter().find(|body| body.name == subject).map_or("", |body| body.id);
    let results = page.rows_from(1);
    let results = results.filter_map(|row| Some((row.cell(0).strip_prefix("result.")?.into(), row.cell(value).into())));
    positions(
        page.emptied(),
        [&format!("{date} {time}"), known(site.split(':').next()?, site.contains("(typed), ")), subject],
        results.collect(),
    )
}
