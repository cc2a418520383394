//! Reading dated positions from an almanac or a horoscope.

mod account;
mod bodies;
mod choice;
mod contents;
mod cusps;
mod dates;
mod frame;
mod layout;
mod role;
mod rows;
mod sites;
mod times;
mod title;

use std::path::Path;

pub use self::cusps::Cusp;
use self::{
    choice::Fit,
    frame::Frame,
    layout::Layout,
    role::Role,
    rows::{Assumed, Rows},
};
use crate::{
    reckon::Input,
    source::{Assignment, Page, Reading, file, header::Header},
    system::Subject,
    text::FileError,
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
    pub cusps: Vec<Cusp>,
    pub sites: Vec<Whereabouts>,
    /// The rows whose longitude is unreadable.
    pub unreadable: Vec<usize>,
    /// Whether no row has an hour, so that all are read as noon.
    pub lacks_hours: bool,
    pub reading: Reading,
}

pub fn open(path: &Path, sheet: Option<&str>) -> Result<Page, FileError> {
    let directions = crate::source::Directions { sheet: sheet.map(String::from), ..Default::default() };
    Ok(file::open(path, &directions, &role::score)?.swap_remove(0))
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

impl Almanac {
    /// `input` may give the calendar, and a date, a place or a body for rows that have none.
    pub fn read(page: &Page, assignments: &[Assignment], input: &Input, fit: Fit) -> Result<Self, FileError> {
        let header = Header::of(page, &role::score)?;
        let frame = Frame::of(page, &header, assignments, input)?;
        let (mut plain, mut remarks) = (Assumed::plain(&frame).map_err(|cause| page.refuse(cause))?, Vec::new());
        if plain.body.is_none() && frame.lacks_bodies() {
            let body = choice::body_by_fit(&frame, plain, fit);
            let body =
                body.ok_or_else(|| frame.lacking("bodies", "add a column body, or name the body with --body"))?;
            remarks.push(format!("It names no body. The figures fit only those of {}.", body.name));
            plain.body = Some(body);
        }
        let (assumed, choices) = choice::choose(&frame, plain, fit);
        let mut rows = Rows::new(&frame, assumed);
        header.body(page).try_for_each(|row| rows.read(row))?;
        let mut almanac = rows.almanac();
        if almanac.positions.is_empty() && almanac.cusps.is_empty() {
            return Err(page.refuse(match rows.aside.first() {
                Some(first) => format!("it has no row that we can use; in row {}, {}", first.line, first.cause),
                None => "it has no readable position under its header; add some".into(),
            }));
        }
        almanac.reading = account::account(&frame, &almanac, plain.calendar, assumed, &rows);
        almanac.reading.aside = rows.aside;
        almanac.reading.remarks.extend(remarks.into_iter().chain(choices));
        Ok(almanac)
    }
}
