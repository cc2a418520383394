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
    dates::Order,
    frame::Frame,
    layout::{Block, Layout},
    role::Role,
    rows::{Assumed, Rows},
    title::Title,
};
use crate::{
    reckon::Input,
    source::{Assignment, Page, Reading, Row, file, header::Header},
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
    pub cusps: Vec<Cusp>,
    pub sites: Vec<Whereabouts>,
    /// The rows whose longitude is unreadable.
    pub unreadable: Vec<usize>,
    /// Whether no row has an hour, so that all are read as noon.
    pub lacks_hours: bool,
    pub reading: Reading,
}

pub fn open(path: &Path, sheet: Option<&str>) -> Result<Page, FileError> {
    file::open(path, sheet, &role::score)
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

/// The refusal of a page that has no column of `what`.
fn lacking(Frame { page, header, .. }: &Frame, what: &str, remedy: &str) -> FileError {
    let headings = header.headings.iter().filter(|heading| !heading.is_empty()).take(8).map(|heading| quoted(heading));
    let headings = if header.is_absent() {
        "it has no header row".into()
    } else {
        format!("its headings are {}", list(headings, "and"))
    };
    page.refuse(format!("it has no column of {what} ({headings}); {remedy}"))
}

impl<'a> Frame<'a> {
    fn of(page: &'a Page, header: &'a Header, assignments: &[Assignment], input: &'a Input) -> Result<Self, FileError> {
        let layout = Layout::of(header, assignments).map_err(|cause| page.refuse(cause))?;
        let has_year = |cell: &str| cell.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() > 2);
        let dates = layout.blocks.iter().find_map(|block| block.column(Role::Date));
        let title = Title::of(page, header, !dates.is_some_and(|at| header.sample_of(at).take(1).any(has_year)));
        let order = dates.filter(|&at| header.mostly(at, |cell| cell.contains('/'))).and_then(|at| Order::of(page, at));
        let frame = Self { page, header, layout, title, input, order };

        let has_caption = page.row(header.rows.end).filled().count() == 1;
        let has_date = input.is_set(Field::Date) || frame.title.date.is_some() || has_caption;
        let is_dated = |block: &Block| has_date || block.has_dates() || block.dated_by_heading(header).is_some();
        if frame.layout.longitudes().next().is_none() {
            let remedy = "it needs the headings date, body and longitude, or roles such as --role C=longitude";
            Err(lacking(&frame, "longitudes", remedy))
        } else if !frame.layout.blocks.iter().all(is_dated) {
            Err(lacking(&frame, "dates", "head one \"date\", or give --role A=date, or the one date with --date"))
        } else {
            Ok(frame)
        }
    }

    /// The calendar and the body that are asked for, or else those of the title.
    fn plain_reading(&self) -> Result<Assumed, String> {
        let asked = self.input.is_set(Field::Body).then(|| bodies::body_named(self.input.get(Field::Body)));
        let asked = asked.transpose().map_err(|cause| format!("--body: {cause}"))?;
        let has_bodies = self.layout.blocks.iter().any(|block| block.column(Role::Body).is_some());
        let calendar = self.input.calendar().map_err(|refusal| refusal.to_string())?;
        let calendar = self.title.calendar.filter(|_| !self.input.is_set(Field::Calendar)).unwrap_or(calendar);
        Ok(Assumed { calendar, body: asked.or(self.title.body.filter(|_| !has_bodies)), ..Assumed::default() })
    }

    fn lacks_bodies(&self) -> bool {
        let is_caption =
            |row: &Row| row.filled().count() == 1 && row.filled().any(|cell| bodies::body_named(cell).is_ok());
        let lacks =
            |block: &Block| block.column(Role::Body).is_none() && block.longitudes.iter().any(|own| own.body.is_none());
        self.layout.blocks.iter().any(lacks) && !self.header.sample.iter().take(2).any(is_caption)
    }
}

impl Almanac {
    /// `input` may give the calendar, and a date, a place or a body for rows that have none.
    pub fn read(page: &Page, assignments: &[Assignment], input: &Input, fit: Fit) -> Result<Self, FileError> {
        let header = Header::of(page, &role::score)?;
        let frame = Frame::of(page, &header, assignments, input)?;
        let (mut plain, mut remarks) = (frame.plain_reading().map_err(|cause| page.refuse(cause))?, Vec::new());
        if plain.body.is_none() && frame.lacks_bodies() {
            let body = choice::body_by_fit(&frame, plain, fit);
            let body =
                body.ok_or_else(|| lacking(&frame, "bodies", "add a column body, or name the body with --body"))?;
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
