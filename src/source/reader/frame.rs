//! All that stands outside a table's rows, and what each block begins with.

use super::{
    dates::{Dates, has_year, moment_of},
    times::Times,
    title::Title,
};
use crate::{
    source::{
        Directions, Quantity, Row,
        almanac::{Asked, Sky},
        header::Header,
        layout::{Block, Figure, Hours, Key, Plan},
        leaf::Leaf,
        names::{
            bodies::body_within,
            calendar_within, dated, day_in,
            words::{digit_runs, has_digit, words},
        },
    },
    system::{Subject, subject},
    text::FileError,
    time::{Calendar, Date, month_named},
};

pub struct Frame<'a> {
    pub leaf: &'a Leaf<'a>,
    pub title: Title,
    pub asked: &'a Asked,
    pub directions: &'a Directions,
    pub sky: &'a dyn Sky,
    /// The last date of the table before, and whether that is in the same file.
    pub before: Option<(Date, bool)>,
}

/// The date or the month that heads a block's figures.
pub fn dated_by_heading<'a>(block: &Block, header: &'a Header) -> Option<&'a str> {
    let (date, _) = dated(header.heading(block.figures.first()?.first()))?;
    // Mars is a month in French.
    Some(date).filter(|date| block.figures[0].body().is_none() || body_within(date).is_none())
}

/// Whether most of a figure's first cells begin with at most so many degrees.
pub fn is_within(header: &Header, figure: &Figure, degrees: u32) -> bool {
    let is_so = |cell: &str| {
        let mut numbers = digit_runs(cell);
        numbers.next().is_some_and(|digits| digits.parse().is_ok_and(|own: u32| own <= degrees))
    };
    figure.places().next().is_some_and(|at| header.mostly(at, is_so))
}

impl Frame<'_> {
    pub fn header(&self) -> &Header {
        &self.leaf.header
    }

    /// The refusal of a table that has no column of `what`.
    pub fn lacking(&self, what: &str, remedy: &str) -> FileError {
        self.leaf.page.refuse(format!("it has no column of {what} ({}); {remedy}", self.header().in_words()))
    }

    /// Refuses a plan by which no figure would have a date.
    pub fn check(&self, plan: &Plan) -> Result<(), FileError> {
        let has_caption = self.leaf.page.row(self.header().rows.end).filled().count() == 1;
        let has_date =
            self.directions.is_undated || !self.asked.date.is_empty() || self.title.date.is_some() || has_caption;
        let is_dated =
            |block: &Block| has_date || block.has_dates() || dated_by_heading(block, self.header()).is_some();
        if plan.figures().next().is_none() {
            let remedy = "it needs the headings date, body and longitude, or roles such as --role C=longitude";
            Err(self.lacking("longitudes", remedy))
        } else if !plan.blocks.iter().all(is_dated) {
            Err(self.lacking("dates", "head one \"date\", or give --role A=date, or the one date with --date"))
        } else {
            Ok(())
        }
    }

    /// Of the figures whose headings do not say. The title is believed if they are small enough.
    pub fn quantity(&self, plan: &Plan) -> Quantity {
        let may_be = |&quantity: &Quantity| {
            let mut unsaid = plan.figures().filter(|figure| figure.quantity().is_none());
            let most = [360, 9, 29, 90][quantity as usize];
            unsaid.all(|figure| is_within(self.header(), figure, most))
        };
        self.directions.quantity.or(self.title.quantity.filter(may_be)).or(plan.quantity).unwrap_or_default()
    }

    /// Of the rows that name none. A table of declinations is the Sun's.
    pub fn body(&self, plan: &Plan) -> Option<&'static Subject> {
        let is_declination =
            |figure: &Figure| figure.quantity().unwrap_or(self.quantity(plan)) == Quantity::Declination;
        let sun = plan.figures().take(1).all(is_declination).then_some(&subject::SUN);
        self.asked.body.or(self.title.body.or(plan.body).or(sun).filter(|_| plan.column(Key::Body).is_none()))
    }

    /// Of the dates that name none.
    pub fn calendar(&self, plan: &Plan) -> Calendar {
        self.asked.calendar.or(plan.calendar).or(self.title.calendar).unwrap_or_default()
    }

    /// What the headings of a block's dates say.
    pub fn over_dates(&self, block: &Block) -> String {
        let columns = [Key::Date, Key::Day, Key::Month, Key::Year].into_iter().filter_map(|key| block.column(key));
        words(&columns.map(|column| self.header().heading(column)).collect::<Vec<_>>().join(" "))
    }

    pub fn calendar_of(&self, block: &Block) -> Option<Calendar> {
        calendar_within(&self.over_dates(block))
    }

    /// Whether a column is filled in the first row and in no other.
    pub fn is_written_once(&self, column: usize) -> bool {
        self.header().sample.iter().skip(1).all(|row| row.cell(column).is_empty())
    }

    /// Whether a block leaves out degrees that have not changed. If it does so only once in a long table, they are lost.
    pub fn omits_degrees(&self, block: &Block) -> bool {
        let omits = |figure: &Figure, row: &Row| {
            let mut cells = figure.places().map(|at| row.cell(at));
            cells.next() == Some("") && cells.any(|cell| !cell.is_empty())
        };
        let rows =
            self.header().sample.iter().filter(|row| block.date_column().is_none_or(|at| !row.cell(at).is_empty()));
        let omitted: usize =
            rows.clone().map(|row| block.figures.iter().filter(|figure| omits(figure, row)).count()).sum();
        rows.count() < 10 || omitted > 1 + block.figures.len() / 4
    }

    pub fn hours_of(&self, block: &Block) -> Hours {
        block.hours.or(self.title.hours).unwrap_or_default()
    }

    pub fn times_of(&self, block: &Block) -> Times {
        let has_own =
            block.column(Key::Date).is_some_and(|at| self.header().sample_of(at).any(|cell| cell.contains(':')));
        let time = self.title.time.as_deref().filter(|_| !has_own).unwrap_or_default();
        Times::new(block.hour_point, self.hours_of(block), time)
    }

    /// Each caption that is nearer to the block than the last overrules it.
    pub fn dates_of(&self, plan: &Plan, block: &Block, calendar: Calendar) -> Dates {
        let (mut dates, header, title) = (Dates::default(), self.header(), &self.title);
        if let Some((last, is_of_file)) = self.before {
            let is_new_year = last.month == 12 && title.month.as_deref().and_then(month_named) == Some(1);
            dates.inherit(last, is_of_file || is_new_year);
            // The second half of a month may have no title.
            let first = block.date_column().and_then(|at| day_in(header.sample_of(at).next()?));
            if title.date.is_none() && title.month.is_none() && first.is_some_and(|first| first > last.day) {
                let month = format!("{} {:04}", last.month_name(), last.year.0);
                dates.caption(&month, calendar);
            }
        }
        // A year alone in a title may be that of the printing.
        let goes_on =
            self.before.is_some_and(|(_, is_of_file)| is_of_file || title.month.is_none()) && title.date.is_none();
        let year = self.directions.year.filter(|_| !goes_on).map(|year| format!("{year:04}"));
        let (of_year, of_day) = if title.is_of_a_year() { (&title.date, &None) } else { (&None, &title.date) };
        let asked = Some(self.asked.date.as_str()).filter(|date| !date.is_empty());
        let day = block.column(Key::Day).or(block.column(Key::Date));
        let above = (header.rows.start > header.table.start).then(|| self.leaf.page.row(header.rows.start - 1));
        let over = day.zip(above.as_ref()).map(|(day, above)| above.cell(day));
        // `M.D.` is no year.
        let is_dated = |own: &&str| has_digit(own) || dated(own).is_some();
        let heading =
            day.map(|day| header.heading(day)).filter(is_dated).map(|own| dated(own).map_or(own, |(date, _)| date));
        let over = over.filter(is_dated);
        let own = dated_by_heading(block, header);
        // A year that is asked for as a date serves the title's month.
        let (asked_year, asked) =
            if asked.is_some_and(|date| date.parse::<u16>().is_ok()) { (asked, None) } else { (None, asked) };
        // A day that is asked for gives a page of a named month only the year, and only if that has none.
        let has_month = title.month.is_some()
            || of_day.is_some()
            || own.is_some()
            || heading.is_some_and(|own| dated(own).is_some());
        let asked = match asked.and_then(|date| moment_of(date, calendar)).filter(|_| block.has_dates() && has_month) {
            Some((_, date)) if self.before.is_none() && !self.directions.is_date_incidental => {
                dates.inherit(date, false);
                None
            }
            Some(_) => None,
            None => asked,
        };
        let years = [of_year.as_deref(), year.as_deref(), asked_year, of_day.as_deref(), title.month.as_deref()];
        for caption in years.into_iter().chain([over, asked, heading, own]).flatten() {
            dates.caption(caption, calendar);
        }
        // A title's date is no date of a row that has lost its own.
        if block.has_dates() {
            dates.text.clear();
        } else if let Some(asked) = asked.or(asked_year).filter(|_| own.is_none()) {
            dates.text = match self.directions.year.filter(|_| !has_year(asked)) {
                Some(year) => format!("{asked} {year}"),
                None => asked.into(),
            };
        }
        dates.order = plan.order;
        dates
    }
}
