//! All that stands outside an almanac's rows, and what each block begins with.

use super::{
    bodies::body_named,
    dates::{Dates, Order, has_year},
    layout::{Block, Layout},
    role::{Role, calendar_within},
    times::{HourPoint, Hours, Times},
    title::Title,
};
use crate::{
    reckon::Input,
    source::{
        Assignment, Page, Row,
        header::{Header, words},
    },
    system::Field,
    text::FileError,
    time::Calendar,
};

pub struct Frame<'a> {
    pub page: &'a Page,
    pub header: &'a Header,
    pub layout: Layout,
    pub title: Title,
    pub input: &'a Input,
    pub order: Option<Order>,
}

impl<'a> Frame<'a> {
    pub fn of(
        page: &'a Page,
        header: &'a Header,
        assignments: &[Assignment],
        input: &'a Input,
    ) -> Result<Self, FileError> {
        let layout = Layout::of(header, assignments).map_err(|cause| page.refuse(cause))?;
        let dates = layout.blocks.iter().find_map(|block| block.column(Role::Date));
        let title = Title::of(page, header, !dates.is_some_and(|at| header.sample_of(at).take(1).any(has_year)));
        let order = dates.filter(|&at| header.mostly(at, |cell| cell.contains('/'))).and_then(|at| Order::of(page, at));
        let frame = Self { page, header, layout, title, input, order };

        let has_caption = page.row(header.rows.end).filled().count() == 1;
        let has_date = input.is_set(Field::Date) || frame.title.date.is_some() || has_caption;
        let is_dated = |block: &Block| has_date || block.has_dates() || block.dated_by_heading(header).is_some();
        if frame.layout.longitudes().next().is_none() {
            let remedy = "it needs the headings date, body and longitude, or roles such as --role C=longitude";
            Err(frame.lacking("longitudes", remedy))
        } else if !frame.layout.blocks.iter().all(is_dated) {
            Err(frame.lacking("dates", "head one \"date\", or give --role A=date, or the one date with --date"))
        } else {
            Ok(frame)
        }
    }

    pub fn lacks_bodies(&self) -> bool {
        let is_caption = |row: &Row| row.filled().count() == 1 && row.filled().any(|cell| body_named(cell).is_ok());
        let lacks =
            |block: &Block| block.column(Role::Body).is_none() && block.longitudes.iter().any(|own| own.body.is_none());
        self.layout.blocks.iter().any(lacks) && !self.header.sample.iter().take(2).any(is_caption)
    }

    /// The refusal of a page that has no column of `what`.
    pub fn lacking(&self, what: &str, remedy: &str) -> FileError {
        self.page.refuse(format!("it has no column of {what} ({}); {remedy}", self.header.in_words()))
    }

    /// What the headings of a block's dates say.
    fn over_dates(&self, block: &Block) -> String {
        let columns =
            [Role::Date, Role::Day, Role::Month, Role::Year].into_iter().filter_map(|role| block.column(role));
        words(&columns.map(|column| self.header.heading(column)).collect::<Vec<_>>().join(" "))
    }

    pub fn calendar_of(&self, block: &Block) -> Option<Calendar> {
        calendar_within(&self.over_dates(block))
    }

    /// Whether a column is filled in the first row and in no other.
    pub fn is_written_once(&self, column: usize) -> bool {
        self.header.sample.iter().skip(1).all(|row| row.cell(column).is_empty())
    }

    pub fn times_of(&self, block: &Block) -> Times {
        let column = block.column(Role::TIME);
        let own =
            block.columns.iter().find_map(|&(role, _)| if let Role::Time(hours) = role { Some(hours) } else { None });
        let own = own.filter(|&hours| hours != Hours::FromMidnight).or_else(|| Hours::within(&self.over_dates(block)));
        let is_late = |cell: &str| {
            cell.split(|c: char| !c.is_ascii_digit()).next().and_then(|hour| hour.parse().ok()) > Some(12_u32)
        };
        let hours = match own.or(self.title.hours).unwrap_or_default() {
            // Only an astronomer has a 14th hour p.m.
            Hours::Afternoon if column.is_some_and(|at| self.header.sample_of(at).any(is_late)) => Hours::FromNoon,
            hours => hours,
        };
        let has_own =
            block.column(Role::Date).is_some_and(|at| self.header.sample_of(at).any(|cell| cell.contains(':')));
        let time = self.title.time.as_deref().filter(|_| !has_own).unwrap_or_default();
        Times::new(column.and_then(|at| HourPoint::of(self.header, at)), hours, time)
    }

    /// Each caption that is nearer to the block than the last overrules it.
    pub fn dates_of(&self, block: &Block, calendar: Calendar) -> Dates {
        let mut dates = Dates::default();
        let asked = Some(self.input.get(Field::Date)).filter(|_| self.input.is_set(Field::Date));
        let day = block.column(Role::Day).or(block.column(Role::Date));
        let above = self.header.rows.start.checked_sub(1).map(|above| self.page.row(above)).unwrap_or_default();
        let (over, heading) = (day.map(|day| above.cell(day)), day.map(|day| self.header.heading(day)));
        let own = block.dated_by_heading(self.header);
        for caption in [self.title.date.as_deref(), over, asked, heading, own].into_iter().flatten() {
            dates.caption(caption, calendar);
        }
        // A title's date is no date of a row that has lost its own.
        if block.has_dates() {
            dates.text.clear();
        } else if let Some(asked) = asked.filter(|_| own.is_none()) {
            dates.text = asked.into();
        }
        dates.order = self.order;
        dates
    }
}
