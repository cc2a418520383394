//! What this program writes: an ephemeris, a table or a calculation.

use std::{collections::HashMap, path::Path};

use super::json::{Fields, Node};
use crate::{
    source::page::{MOST_COLUMNS, Page},
    system::subject,
    text::FileError,
};

type Read = Option<Result<Page, FileError>>;

/// The headings are row 0, so that a record's row is its number.
fn filled(mut page: Page, headings: &[String], rows: impl Iterator<Item = Vec<String>>) -> Read {
    let mut all = [headings.to_vec()].into_iter().chain(rows).enumerate();
    Some(all.try_for_each(|(line, cells)| page.push(line, &cells)).map(|()| page))
}

pub fn of_json(path: &Path, json: Node, fields: &Fields) -> Read {
    let page = || Page::new(path);
    of_records(page(), json)
        .or_else(|| of_figures(page(), fields))
        .or_else(|| of_table(page(), fields))
        .or_else(|| of_calculation(page(), fields))
}

/// An ephemeris, or any list of flat records.
fn of_records(page: Page, json: Node) -> Read {
    let fields = Some(json.first()).filter(|first| first.is_object())?.fields().0.into_iter();
    let keys: Vec<String> = fields.filter(|(_, own)| !own.is_array() && !own.is_object()).map(|(key, _)| key).collect();
    let columns: HashMap<&str, usize> = keys.iter().map(String::as_str).zip(0..).collect();
    filled(page, &keys, json.items().map(|record| record.fields().in_columns(&columns)))
}

/// What `read` writes.
fn of_figures(page: Page, json: &Fields) -> Read {
    let figures = Some(json.get("figures")).filter(|own| own.is_array())?;
    let keys = ["date", "time", "calendar", "place", "meridian", "body", "quantity", "value"];
    let row = |figure: Node| {
        let figure = figure.fields();
        keys.map(|key| figure.get(key).text()).to_vec()
    };
    filled(page, &keys.map(|key| key.replace("time", "decimal time")), figures.items().map(row))
}

fn of_table(page: Page, json: &Fields) -> Read {
    let [columns, rows] = ["columns", "rows"].map(|key| Some(json.get(key)).filter(|own| own.is_array()));
    let line = |first: Node, cells: Node, key: &str| -> Vec<String> {
        [first.text()].into_iter().chain(cells.items().take(MOST_COLUMNS).map(|cell| cell.get(key).text())).collect()
    };
    let rows = rows?.items().map(Node::fields).map(|row| line(row.get("argument"), row.get("cells"), "text"));
    filled(page, &line(json.get("argument"), columns?, "id"), rows)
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
    crate::place::Places::default().known(place).filter(|_| !is_typed).map_or("", |_| place)
}

fn of_calculation(page: Page, json: &Fields) -> Read {
    let [given, site, result] = ["given", "site", "result"].map(|key| json.get(key).fields());
    let date = format!("{} {}", given.get("julian").string()?, given.get("time").string()?);
    let (place, subject) = (site.get("place").text(), json.get("subject").string()?);
    let results = result.0.into_iter().map(|(key, value)| (key, value.text())).collect();
    positions(page, [&date, known(&place, site.get("meridian_from").text() == "typed"), &subject], results)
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

/// Two kinds of grid hold their rows in a frame of their own.
pub(super) fn recast(page: Page) -> Result<Page, FileError> {
    super::dishas::of_numbered_grid(&page).or_else(|| of_worksheet(&page)).unwrap_or(Ok(page))
}
