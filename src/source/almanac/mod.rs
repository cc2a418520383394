//! Reading dated positions from an almanac or a horoscope.

mod account;
mod bodies;
mod choice;
mod contents;
mod dates;
mod layout;
mod role;
mod rows;
mod title;

use std::path::Path;

use self::{
    choice::Fit,
    layout::Layout,
    role::Role,
    rows::{Frame, Rows},
    title::Title,
};
use super::{Assignment, Page, Reading, file, header::Header};
use crate::{
    reckon::Input,
    system::{Field, Subject},
    text::{FileError, list, quoted},
    time::Moment,
};

#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub line: usize,
    pub moment: Moment,
    /// Which of the almanac's sites.
    pub site: usize,
    pub body: &'static Subject,
    pub longitude: f64,
    /// The worth of the last place given, in degrees.
    pub precision: f64,
}

/// A place and a meridian, as they would be typed. Both are empty if the file names neither.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Whereabouts {
    pub place: String,
    pub meridian: String,
}

#[derive(Clone, Debug, Default)]
pub struct Almanac {
    pub positions: Vec<Position>,
    pub sites: Vec<Whereabouts>,
    /// The rows whose longitude is unreadable.
    pub unreadable: Vec<usize>,
    pub reading: Reading,
}

pub fn open(path: &Path, sheet: Option<&str>) -> Result<Page, FileError> {
    file::open(path, sheet, &|page| Header::best(page, &role::score).map_or(0, |(score, _)| score))
}

/// The roles that a user can give to a column.
pub fn role_names() -> Vec<&'static str> {
    Role::all().into_iter().map(Role::id).collect()
}

/// Each column's role, whether or not the rows can then be read.
pub fn roles(page: &Page, assignments: &[Assignment]) -> Vec<Option<String>> {
    let layout = Header::of(page, &role::score).ok().and_then(|header| Layout::of(&header, assignments).ok());
    layout.map(|layout| layout.roles()).unwrap_or_default()
}

/// Why a page cannot be read at all, if it cannot.
fn lack(frame: &Frame) -> Option<String> {
    let Frame { header, layout, .. } = frame;
    let headings = header.headings.iter().filter(|heading| !heading.is_empty()).take(8).map(|heading| quoted(heading));
    let headings = if header.is_absent() {
        "it has no header row".into()
    } else {
        format!("its headings are {}", list(headings, "and"))
    };
    let lacking = |what: &str, remedy: &str| Some(format!("it has no column of {what} ({headings}); {remedy}"));
    let is_dated = |row| frame.page.row(row).filled().count() == 1;
    let has_date = frame.input.is_set(Field::Date) || frame.title.date.is_some() || is_dated(header.rows.end);
    let lacks_body = |block: &layout::Block| {
        block.column(Role::Body).is_none() && block.longitudes.iter().any(|own| own.body.is_none())
    };
    if layout.longitudes().next().is_none() {
        lacking("longitudes", "it needs the headings date, body and longitude, or roles such as --role C=longitude")
    } else if !has_date && layout.blocks.iter().any(|block| !block.has_dates()) {
        lacking("dates", "head one \"date\", or give --role A=date, or the one date with --date")
    } else if frame.body.is_none() && layout.blocks.iter().any(lacks_body) {
        lacking("bodies", "add a column body, or name the body with --body")
    } else {
        None
    }
}

impl Almanac {
    /// `input` may give the calendar, and a date, a place or a body for rows that have none.
    pub fn read(page: &Page, assignments: &[Assignment], input: &Input, fit: Fit) -> Result<Self, FileError> {
        let header = Header::of(page, &role::score)?;
        let layout = Layout::of(&header, assignments).map_err(|cause| page.refuse(cause))?;
        let has_year = |cell: &str| cell.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() > 2);
        let is_dated = |block: &layout::Block| {
            block.column(Role::Date).is_some_and(|at| header.sample_of(at).take(1).any(has_year))
        };
        let title = Title::of(page, &header, !layout.blocks.iter().all(is_dated));
        let asked = input.is_set(Field::Body).then(|| bodies::body_named(input.get(Field::Body)));
        let asked = asked.transpose().map_err(|cause| page.refuse(format!("--body: {cause}")))?;
        let has_bodies = layout.blocks.iter().any(|block| block.column(Role::Body).is_some());
        let body = asked.or(title.body.filter(|_| !has_bodies));
        let plain = input.calendar().map_err(|refusal| page.refuse(refusal.to_string()))?;
        let plain = title.calendar.filter(|_| !input.is_set(Field::Calendar)).unwrap_or(plain);
        let frame = Frame { page, header: &header, layout, title, input, body };
        if let Some(cause) = lack(&frame) {
            return Err(page.refuse(cause));
        }
        let (assumed, choices) = choice::choose(&frame, plain, fit);
        let mut rows = Rows::new(&frame, assumed);
        header.body(page).try_for_each(|row| rows.read(row))?;
        let (mut almanac, aside) = (std::mem::take(&mut rows.almanac), rows.aside);
        if almanac.positions.is_empty() {
            return Err(page.refuse(match aside.first() {
                Some(first) => format!("it has no row that we can use; in row {}, {}", first.line, first.cause),
                None => "it has no readable position under its header; add some".into(),
            }));
        }
        almanac.reading = Reading { aside, ..account::account(&frame, &almanac, plain, assumed, &rows.noticed) };
        almanac.reading.remarks.extend(choices);
        Ok(almanac)
    }
}
