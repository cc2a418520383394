//! Reading an almanac's rows, from the top down, on one set of assumptions.

use std::collections::BTreeSet;

use super::{
    Almanac, Position, Whereabouts,
    bodies::body_named,
    contents::calendar_named,
    dates::Dates,
    frame::Frame,
    layout::{Block, Longitudes},
    role::Role,
    sites::{Sites, Town},
    times::{Hours, Times},
};
use crate::{
    place::Place,
    reckon::read_date,
    source::{
        Aside,
        ditto::{Carry, is_as_above},
        figure::{Lead, Number, Style, is_motion, is_unreadable, zodiac_named},
        header::{Part, is_figure},
        page::Row,
    },
    system::{Field, Subject, subject},
    text::{FileError, fold, quoted},
    time::{Calendar, Moment, TypedDate, When, parse_date, weekday_named},
};

/// What the file leaves open.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Assumed {
    pub style: Style,
    pub carry: Carry,
    /// Of the dates that name none.
    pub calendar: Calendar,
    /// Whether a new date with no hour has that of the date above, and not noon.
    pub keeps_the_hour: bool,
    /// Of the rows that name none.
    pub body: Option<&'static Subject>,
}

impl Assumed {
    /// The calendar and the body that are asked for, or else those of the title.
    pub fn plain(Frame { input, layout, title, .. }: &Frame) -> Result<Self, String> {
        let asked = input.is_set(Field::Body).then(|| body_named(input.get(Field::Body)));
        let asked = asked.transpose().map_err(|cause| format!("--body: {cause}"))?;
        let has_bodies = layout.blocks.iter().any(|block| block.column(Role::Body).is_some());
        let calendar = input.calendar().map_err(|refusal| refusal.to_string())?;
        let calendar = title.calendar.filter(|_| !input.is_set(Field::Calendar)).unwrap_or(calendar);
        Ok(Self { calendar, body: asked.or(title.body.filter(|_| !has_bodies)), ..Self::default() })
    }
}

/// What came to light in the reading.
#[derive(Clone, Debug, Default)]
pub struct Noticed {
    /// What some row left to the row above.
    pub carried: BTreeSet<&'static str>,
    /// The rows in which a carried sign was taken to have changed.
    pub crossings: Vec<usize>,
    pub doubtful: usize,
    pub calendars: Vec<Calendar>,
    pub has_hours: bool,
    pub has_own_hours: bool,
    /// The rows whose day was taken to begin a new month.
    pub turns: Vec<usize>,
}

/// One block, and what its rows so far have said.
struct Column {
    block: Block,
    dates: Dates,
    times: Times,
    calendar: Calendar,
    body: String,
    town: Town,
    /// The last position of each longitude's column.
    above: Vec<Option<Position>>,
    /// The last date and hour that were read, where, and what they came to.
    last: Option<((String, usize, Calendar), Moment)>,
}

pub struct Rows<'a> {
    frame: &'a Frame<'a>,
    assumed: Assumed,
    columns: Vec<Column>,
    figures: Vec<usize>,
    pub sites: Sites,
    positions: Vec<Position>,
    unreadable: Vec<usize>,
    pub aside: Vec<Aside>,
    pub noticed: Noticed,
}

/// A sign that is written once holds until the degrees begin again, if the body can have gone so far.
/// If not, it is a slip.
fn following(above: &Position, own: &Position) -> f64 {
    let fastest = [(&subject::MOON, 16.0), (&subject::MERCURY, 2.5)]
        .iter()
        .find(|(body, _)| *body == own.body)
        .map_or(1.4, |own| own.1);
    let reach = fastest * (own.moment - above.moment).to_f64().abs() / 24.0 + 1.0;
    let step = own.longitude % 30.0 - above.longitude % 30.0;
    let may_go_back = ![&subject::SUN, &subject::MOON].contains(&own.body);
    let signs = match step {
        ..-10.0 if step + 30.0 < reach => 30.0,
        25.0.. if may_go_back && 30.0 - step < reach => -30.0,
        _ => 0.0,
    };
    (above.longitude + step + signs).rem_euclid(360.0)
}

impl Column {
    fn of(frame: &Frame, block: &Block, calendar: Calendar) -> Self {
        let calendar = frame.calendar_of(block).unwrap_or(calendar);
        let name = frame.title.place.clone().filter(|_| !frame.input.has_site()).unwrap_or_default();
        Self {
            block: block.clone(),
            dates: frame.dates_of(block, calendar),
            times: frame.times_of(block),
            calendar,
            body: String::new(),
            town: Town { name, longitude: String::new() },
            above: vec![None; block.longitudes.len()],
            last: None,
        }
    }

    /// Takes a row that is only a month, a date, a body or a town for the rows below. Says whether it is one.
    fn caption(&mut self, row: &Row) -> bool {
        let (whole, is_alone) = (row.filled().collect::<Vec<_>>().join(" "), row.filled().count() == 1);
        let own = self.block.date_column().map_or("", |at| row.cell(at));
        let has_more = self.block.columns.iter().any(|&(_, at)| !row.cell(at).is_empty() && row.cell(at) != own);
        let is_among_bodies = self.block.column(Role::Body).is_some_and(|at| row.cell(at) == whole);
        if !is_alone && has_more {
            return false;
        } else if self.dates.caption(&whole, self.calendar) || self.dates.caption(own, self.calendar) {
            return true;
        } else if is_alone && is_among_bodies {
            return false;
        } else if is_alone && body_named(&whole).is_ok() {
            self.body = whole;
        } else if is_alone && Place::known(&whole).is_some() {
            self.town = Town { name: whole, longitude: String::new() };
        } else {
            return false;
        }
        true
    }

    /// Takes the signs that stand over the figures.
    fn take_signs(&mut self, row: &Row) {
        for (own, above) in self.block.longitudes.iter_mut().zip(&mut self.above) {
            if own.places.take_heading(row) {
                *above = None;
            }
        }
    }
}

impl<'a> Rows<'a> {
    pub fn new(frame: &'a Frame<'a>, assumed: Assumed) -> Self {
        let columns = frame.layout.blocks.iter().map(|block| Column::of(frame, block, assumed.calendar)).collect();
        let figures = frame.layout.longitudes().flat_map(|own| &own.places.columns).map(|&(at, _)| at).collect();
        let (sites, positions, unreadable, aside, noticed) = Default::default();
        Self { frame, assumed, columns, figures, sites, positions, unreadable, aside, noticed }
    }

    fn fault(&self, row: &Row, column: Option<usize>) -> impl Fn(String) -> FileError {
        move |cause| self.frame.header.fault(self.frame.page, row, column.unwrap_or(0), cause)
    }

    pub fn read(&mut self, mut row: Row) -> Result<(), FileError> {
        if self.caption(&row) {
            return Ok(());
        }
        self.frame.header.mend(self.frame.page, &mut row, &self.figures)?;
        let mut columns = std::mem::take(&mut self.columns);
        let mut done = Ok(());
        for at in 0..columns.len() {
            if let [.., left, own] = &mut columns[..=at] {
                own.dates.follow(&left.dates);
            }
            done = done.and(self.block(&mut columns[at], &row));
        }
        self.columns = columns;
        done
    }

    /// Takes a row that holds no position: signs, a caption, a remark or a total. Says whether it is one.
    fn caption(&mut self, row: &Row) -> bool {
        let is_sign = |cell: &str| zodiac_named(cell).is_some();
        if row.filled().all(|cell| is_sign(cell) || cell.len() < 8 && is_motion(&fold(cell)))
            && row.filled().any(is_sign)
        {
            self.columns.iter_mut().for_each(|column| column.take_signs(row));
            return true;
        }
        let (first, is_alone) = (row.filled().next().unwrap_or_default(), row.filled().count() == 1);
        let has_figure = |&at: &usize| if is_alone { is_figure(row.cell(at)) } else { !row.cell(at).is_empty() };
        let is_total = ["total", "sum", "summa", "average"].iter().any(|word| first.eq_ignore_ascii_case(word));
        if !is_total && self.figures.iter().any(has_figure) {
            return false;
        } else if self.columns.iter_mut().map(|column| column.caption(row)).filter(|&is_taken| is_taken).count() > 0 {
            return true;
        }
        let is_remark =
            is_total || is_alone && !(body_named(first).is_ok() || is_figure(first) || is_unreadable(first));
        self.aside
            .extend(is_remark.then(|| Aside { line: row.line, cause: format!("{} is no position", quoted(first)) }));
        is_remark
    }

    /// What has been read, but for the account of it.
    pub fn almanac(&mut self) -> Almanac {
        let (mut positions, unreadable) = (std::mem::take(&mut self.positions), std::mem::take(&mut self.unreadable));
        let lacks_hours = !self.noticed.has_hours && !self.noticed.has_own_hours;
        let cusps = positions.iter().filter_map(super::Cusp::of).collect();
        positions.retain(|position| super::Cusp::of(position).is_none());
        Almanac { positions, cusps, unreadable, sites: self.sites.all.clone(), lacks_hours, ..Almanac::default() }
    }

    /// Keeps a cell for the rows below, or notes that it is from those above.
    fn carry(&mut self, kept: &mut String, cell: Option<&str>, what: &'static str) {
        match cell {
            Some(cell) if !is_as_above(cell) => cell.clone_into(kept),
            Some(_) if !kept.is_empty() => {
                self.noticed.carried.insert(what);
            }
            _ => {}
        }
    }

    fn block(&mut self, column: &mut Column, row: &Row) -> Result<(), FileError> {
        let cell = |role: Role| column.block.column(role).map(|at| row.cell(at));
        let [calendar, body, place, meridian] = [Role::Calendar, Role::Body, Role::Place, Role::Meridian].map(cell);
        let is_blank = column.block.longitudes.iter().all(|own| own.places.is_blank(row));
        // One block may end before another.
        if is_blank && self.frame.layout.blocks.len() > 1 && body.is_none_or(str::is_empty) {
            return Ok(());
        }
        if let Some(cell) = calendar.filter(|cell| !is_as_above(cell)) {
            let unknown = || format!("{} is no calendar; write Julian or Gregorian", quoted(cell));
            column.calendar = calendar_named(cell)
                .ok_or_else(unknown)
                .map_err(self.fault(row, column.block.column(Role::Calendar)))?;
        }
        let before = column.dates.text.clone();
        if !column.dates.enter(&column.block, row, column.calendar) && column.block.has_dates() {
            self.noticed.carried.insert("date");
        }
        self.noticed.turns.extend(column.dates.has_turned.then_some(row.line));
        if column.times.enter(&column.block, row, self.assumed.keeps_the_hour || before == column.dates.text) {
            self.noticed.carried.insert("hour");
        }
        // The place that was asked for serves a new date that has none, unless the file gives one for all.
        let is_for_all = || column.block.column(Role::Place).is_some_and(|at| self.frame.is_written_once(at));
        let is_asked = place == Some("") && before != column.dates.text && self.frame.input.has_site() && !is_for_all();
        if is_asked || place.is_some_and(|place| !is_as_above(place) && place != column.town.name) {
            column.town = Town::default();
        }
        self.carry(&mut column.town.name, place, "place");
        self.carry(&mut column.town.longitude, meridian, "place");
        if body == Some("") && self.frame.input.is_set(Field::Body) {
            column.body.clear();
        }
        self.carry(&mut column.body, body, "body");
        (0..column.block.longitudes.len()).map(|at| self.position(column, at, row)).fold(Ok(()), Result::and)
    }

    fn position(&mut self, column: &mut Column, at: usize, row: &Row) -> Result<(), FileError> {
        let Longitudes { body, places } = &mut column.block.longitudes[at];
        let named = body.or(self.assumed.body.filter(|_| column.body.is_empty()));
        // The figure is taken even of a row that is left aside, for the next may leave its sign to this one.
        let least = 2 + usize::from(places.has(Part::Sign));
        let taken = places.take(row, least, self.assumed.carry);
        let Some(body) = named.or_else(|| body_named(&column.body).ok()) else {
            let cause = match column.body.as_str() {
                "" => "it names no body".into(),
                name => format!("{} is no body of these tables", quoted(name)),
            };
            self.aside.push(Aside { line: row.line, cause });
            column.above[at] = None;
            return Ok(());
        };
        let (first, text) = (Some(places.first()), || quoted(&places.text(row)));
        let Some(taken) = taken.map_err(self.fault(row, first))? else {
            self.unreadable.extend((self.unreadable.last() != Some(&row.line)).then_some(row.line));
            return Ok(());
        };
        let begins_with_degrees = places.has(Part::DEGREES) && !places.has(Part::Sign);
        let lead = if begins_with_degrees { Lead::Degrees } else { self.assumed.style.lead };
        let Number { value, precision, overrun } = taken.written.figure(Style { lead, ..self.assumed.style });
        let outside = || (!(0.0..=360.0).contains(&value)).then(|| "is not between 0 and 360 degrees".to_owned());
        if let Some(cause) = overrun.or_else(outside) {
            return Err(self.fault(row, first)(format!("{} {cause}", text())));
        }
        let counts_signs = taken.written.zodiac.is_some()
            || places.has(Part::Sign)
            || matches!(lead, Lead::Signs | Lead::SignsFromOne);
        let site = self.site(column, row)?;
        let moment = self.moment(column, site, row)?;
        let mut own = Position { line: row.line, moment, site, body, longitude: value, precision };
        if let Some(above) = column.above[at].filter(|above| above.body == body && taken.is_carried && counts_signs) {
            own.longitude = following(&above, &own);
            self.noticed
                .crossings
                .extend(((above.longitude / 30.0).floor() != (own.longitude / 30.0).floor()).then_some(row.line));
        }
        self.noticed.carried.extend(taken.is_carried.then_some(if counts_signs { "sign" } else { "degree" }));
        self.noticed.doubtful += usize::from(taken.written.is_doubtful);
        column.above[at] = Some(own);
        self.positions.push(own);
        Ok(())
    }

    fn site(&mut self, column: &Column, row: &Row) -> Result<usize, FileError> {
        let greenwich =
            (column.times.hours == Hours::Universal).then(|| Town { name: String::new(), longitude: "0E".into() });
        let role = if column.town.longitude.is_empty() { Role::Place } else { Role::Meridian };
        let found = self.sites.number(greenwich.as_ref().unwrap_or(&column.town), self.frame.input);
        found.map_err(self.fault(row, column.block.column(role)))
    }

    /// A weekday in a column of its own must be the date's.
    fn check_weekday(&self, column: &Column, row: &Row) -> Result<(), FileError> {
        let Some(at) = column.block.column(Role::Weekday) else { return Ok(()) };
        match (weekday_named(row.cell(at)), parse_date(&column.dates.text, column.calendar)) {
            (Some(named), Ok(TypedDate { when: When::At(moment), calendar })) if named != moment.day().weekday() => {
                let (date, weekday) = (moment.day().date(calendar).in_words(), moment.day().weekday());
                let cause = format!(
                    "{date} {} is a {weekday}, not a {named}; mend one, or give --role {}=aside",
                    calendar.name(),
                    at + 1
                );
                Err(self.fault(row, Some(at))(cause))
            }
            _ => Ok(()),
        }
    }

    /// An hour by the Sun is worked by the system in hand, at the row's place.
    fn by_the_sun(&self, text: &str, site: usize, calendar: Calendar) -> Option<Result<(Moment, Calendar), String>> {
        let Whereabouts { place, meridian } = &self.sites.all[site];
        let input = self.frame.input.clone().with(Field::Date, "").with(Field::Subject, subject::SUN.id);
        let input = if place.is_empty() && meridian.is_empty() {
            input
        } else {
            input.with(Field::Place, place).with(Field::Meridian, meridian)
        };
        Some(read_date(&input.question().ok().filter(|_| input.has_site())?, text, calendar))
    }

    fn moment(&mut self, column: &mut Column, site: usize, row: &Row) -> Result<Moment, FileError> {
        let (time, block) = (column.times.after(&column.dates.text), &column.block);
        let key = (format!("{} {time}", column.dates.text).trim().to_owned(), site, column.calendar);
        if let Some((_, moment)) = column.last.as_ref().filter(|(last, _)| *last == key) {
            return Ok(*moment);
        }
        let of_date = block.date_column();
        if let Some(lack) = column.dates.lack() {
            return Err(self.fault(row, of_date)(lack));
        }
        self.check_weekday(column, row)?;
        let read = match parse_date(&key.0, column.calendar) {
            Ok(TypedDate { when: When::At(moment), calendar }) => Ok((moment, calendar)),
            Ok(_) => Err("give the date itself".into()),
            Err(cause) => self.by_the_sun(&key.0, site, column.calendar).unwrap_or(Err(cause)),
        };
        let (moment, calendar) = read.map_err(|cause| {
            let is_of_hour = !time.is_empty() && parse_date(&column.dates.text, column.calendar).is_ok();
            let at = if is_of_hour { block.column(Role::TIME) } else { of_date };
            let cell = at.map_or(key.0.as_str(), |at| row.cell(at));
            self.fault(row, at)(if cause.contains(&quoted(cell)) || cell.is_empty() {
                cause
            } else {
                format!("{}: {cause}", quoted(cell))
            })
        })?;
        self.noticed.has_hours |= !time.is_empty();
        self.noticed.has_own_hours |= time.is_empty() && (moment != Moment::noon(moment.day()) || key.0.contains(':'));
        self.noticed.calendars.extend((!self.noticed.calendars.contains(&calendar)).then_some(calendar));
        column.last = Some((key, moment));
        Ok(moment)
    }
}
