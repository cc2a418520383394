//! Reading an almanac's rows, from the top down, on one set of assumptions.

use std::collections::{BTreeSet, HashMap};

use super::{
    Almanac, Position, Whereabouts,
    bodies::body_named,
    contents::calendar_named,
    dates::{Dates, HourPoint, Times},
    layout::{Block, Layout, Longitudes},
    role::{Hours, Role, calendar_within},
    title::Title,
};
use crate::{
    place::{Meridian, Place, write_longitude},
    reckon::{Input, read_date},
    source::{
        Aside, Page,
        ditto::{Carry, is_as_above},
        figure::{Figure, Lead, Style},
        header::{Header, Part, is_figure, words},
        page::Row,
    },
    system::{Field, Subject, subject},
    text::{FileError, quoted},
    time::{Calendar, Given, Moment, When, parse_date},
};

/// What the file leaves open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Assumed {
    pub style: Style,
    pub carry: Carry,
    /// Of the dates that name none.
    pub calendar: Calendar,
    /// Whether a new date with no hour has that of the date above, and not noon.
    pub keeps_the_hour: bool,
}

/// All that stands outside the rows.
pub struct Frame<'a> {
    pub page: &'a Page,
    pub header: &'a Header,
    pub layout: Layout,
    pub title: Title,
    pub input: &'a Input,
    /// For the rows that name none.
    pub body: Option<&'static Subject>,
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
    /// Towns whose longitude in the file is far from the gazetteer's.
    pub misplaced: Vec<String>,
}

/// One block, and what its rows so far have said.
struct Column {
    block: Block,
    dates: Dates,
    times: Times,
    calendar: Calendar,
    body: String,
    site: [String; 2],
    /// The last position of each longitude's column.
    above: Vec<Option<(&'static Subject, f64)>>,
    /// The last date and hour that were read, where, and what they came to.
    last: Option<((String, usize, Calendar), Moment)>,
}

pub struct Rows<'a> {
    frame: &'a Frame<'a>,
    assumed: Assumed,
    columns: Vec<Column>,
    figures: Vec<usize>,
    sites: HashMap<[String; 2], usize>,
    pub almanac: Almanac,
    pub aside: Vec<Aside>,
    pub noticed: Noticed,
}

/// A sign that is written once holds until the degrees begin again.
fn following(body: &Subject, above: f64, longitude: f64) -> f64 {
    let (step, sign) = (longitude % 30.0 - above % 30.0, (above / 30.0).floor());
    let is_luminary = [&subject::SUN, &subject::MOON].contains(&body);
    // The Moon may go more than half a sign in a day.
    let signs = if step < if body == &subject::MOON { -10.0 } else { -15.0 } {
        1.0
    } else if step > 25.0 && !is_luminary {
        -1.0
    } else {
        0.0
    };
    ((sign + signs) * 30.0 + longitude % 30.0).rem_euclid(360.0)
}

impl Frame<'_> {
    /// The calendar that the heading of a block's dates names.
    pub fn calendar_of(&self, block: &Block) -> Option<Calendar> {
        let columns =
            [Role::Date, Role::Day, Role::Month, Role::Year].into_iter().filter_map(|role| block.column(role));
        columns.into_iter().find_map(|column| calendar_within(&words(self.header.heading(column))))
    }

    pub fn times_of(&self, block: &Block) -> Times {
        let own = block
            .columns
            .iter()
            .find_map(|&(role, at)| if let Role::Time(hours) = role { Some((hours, at)) } else { None });
        let hours = own.map(|(hours, _)| hours).filter(|&hours| hours != Hours::FromMidnight).or(self.title.hours);
        let point = own.and_then(|(_, at)| HourPoint::of(self.header, at));
        Times::new(point, hours.unwrap_or_default(), self.title.time.as_deref().unwrap_or_default())
    }

    fn column(&self, block: &Block, calendar: Calendar) -> Column {
        let (calendar, mut dates) = (self.calendar_of(block).unwrap_or(calendar), Dates::default());
        let asked = Some(self.input.get(Field::Date)).filter(|_| self.input.is_set(Field::Date));
        let heading = block.column(Role::Day).map(|day| self.header.heading(day));
        for caption in [self.title.date.as_deref(), asked, heading].into_iter().flatten() {
            dates.caption(caption, calendar);
        }
        // A title's date is no date of a row that has lost its own.
        if block.has_dates() {
            dates.text.clear();
        } else if let Some(asked) = asked {
            dates.text = asked.into();
        }
        let place = self.title.place.clone().filter(|_| !self.input.has_site()).unwrap_or_default();
        let (times, above) = (self.times_of(block), vec![None; block.longitudes.len()]);
        Column {
            block: block.clone(),
            dates,
            times,
            calendar,
            body: String::new(),
            site: [place, String::new()],
            above,
            last: None,
        }
    }
}

impl<'a> Rows<'a> {
    pub fn new(frame: &'a Frame<'a>, assumed: Assumed) -> Self {
        let columns = frame.layout.blocks.iter().map(|block| frame.column(block, assumed.calendar)).collect();
        let figures = frame.layout.longitudes().flat_map(|own| &own.places.columns).map(|&(at, _)| at).collect();
        let (sites, almanac, aside, noticed) = Default::default();
        Self { frame, assumed, columns, figures, sites, almanac, aside, noticed }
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

    /// Takes a row that has no figure, and is no more than a month, a date or a remark. Says whether it is one.
    fn caption(&mut self, row: &Row) -> bool {
        let is_alone = row.filled().count() == 1;
        if self.figures.iter().any(|&at| if is_alone { is_figure(row.cell(at)) } else { !row.cell(at).is_empty() }) {
            return false;
        }
        let (whole, mut is_caption) = (row.filled().collect::<Vec<_>>().join(" "), false);
        for Column { block, dates, calendar, .. } in &mut self.columns {
            let own = block.column(Role::Date).or(block.column(Role::Day)).map_or("", |at| row.cell(at));
            let has_more = block.columns.iter().any(|&(_, at)| !row.cell(at).is_empty() && row.cell(at) != own);
            is_caption |=
                (is_alone || !has_more) && (dates.caption(&whole, *calendar) || dates.caption(own, *calendar));
        }
        let is_known = body_named(&whole).is_ok() || Place::known(&whole).is_some() || is_figure(&whole);
        let is_in_its_column =
            self.columns.iter().flat_map(|own| &own.block.columns).any(|&(_, at)| row.cell(at) == whole);
        let is_remark =
            !is_caption && is_alone && !(is_known && is_in_its_column) && !crate::source::figure::is_unreadable(&whole);
        if is_remark {
            self.aside.push(Aside { line: row.line, cause: format!("{} is no position", quoted(&whole)) });
        }
        is_caption || is_remark
    }

    /// Keeps a cell for the rows below, or notes that it is from those above.
    fn carry(&mut self, kept: &mut String, cell: Option<&str>, what: &'static str) {
        match cell {
            Some(cell) if !is_as_above(cell) => cell.clone_into(kept),
            Some(_) if !kept.is_empty() => drop(self.noticed.carried.insert(what)),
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
        if column.times.enter(&column.block, row, self.assumed.keeps_the_hour || before == column.dates.text) {
            self.noticed.carried.insert("hour");
        }
        if place.is_some_and(|place| !is_as_above(place) && place != column.site[0]) {
            column.site[1].clear();
        }
        self.carry(&mut column.site[0], place, "place");
        self.carry(&mut column.site[1], meridian, "place");
        if body == Some("") && self.frame.input.is_set(Field::Body) {
            column.body.clear();
        }
        self.carry(&mut column.body, body, "body");
        (0..column.block.longitudes.len()).map(|at| self.position(column, at, row)).fold(Ok(()), Result::and)
    }

    fn position(&mut self, column: &mut Column, at: usize, row: &Row) -> Result<(), FileError> {
        let Longitudes { body, places } = &mut column.block.longitudes[at];
        let named = body.or(self.frame.body.filter(|_| column.body.is_empty())).ok_or(());
        // The figure is taken even of a row that is left aside, for the next may leave its sign to this one.
        let least = 2 + usize::from(places.has(Part::Sign));
        let taken = places.take(row, least, self.assumed.carry);
        let Ok(body) = named.or_else(|()| body_named(&column.body)) else {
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
            self.almanac.unreadable.extend((self.almanac.unreadable.last() != Some(&row.line)).then_some(row.line));
            return Ok(());
        };
        let begins_with_degrees = places.has(Part::DEGREES) && !places.has(Part::Sign);
        let lead = if begins_with_degrees { Lead::Degrees } else { self.assumed.style.lead };
        let Figure { value, precision, overrun } = taken.written.figure(Style { lead, ..self.assumed.style });
        let outside = || (!(0.0..=360.0).contains(&value)).then(|| "is not between 0 and 360 degrees".to_owned());
        if let Some(cause) = overrun.or_else(outside) {
            return Err(self.fault(row, first)(format!("{} {cause}", text())));
        }
        let counts_signs = taken.written.zodiac.is_some()
            || places.has(Part::Sign)
            || matches!(lead, Lead::Signs | Lead::SignsFromOne);
        let above = column.above[at].filter(|&(own, _)| own == body && taken.is_carried && counts_signs);
        let longitude = above.map_or(value, |(_, above)| following(body, above, value));
        if above.is_some_and(|(_, above)| (above / 30.0).floor() != (longitude / 30.0).floor()) {
            self.noticed.crossings.push(row.line);
        }
        self.noticed.carried.extend(taken.is_carried.then_some(if counts_signs { "sign" } else { "degree" }));
        self.noticed.doubtful += usize::from(taken.written.is_doubtful);
        column.above[at] = Some((body, longitude));
        let site = self.site(column, row)?;
        let moment = self.moment(column, site, row)?;
        self.almanac.positions.push(Position { line: row.line, moment, site, body, longitude, precision });
        Ok(())
    }

    /// A town that we know is put where each book has it. Another needs its longitude.
    fn site(&mut self, column: &Column, row: &Row) -> Result<usize, FileError> {
        if let Some(&site) = self.sites.get(&column.site) {
            return Ok(site);
        }
        let [place, longitude] = &column.site;
        let by_longitude = column.block.column(Role::Meridian);
        let meridian = Some(longitude).filter(|text| !text.is_empty()).map(|text| Meridian::of_longitude(text));
        let east = |meridian| if let Meridian::EastOfGreenwich(east) = meridian { east.to_f64() } else { 0.0 };
        let meridian = match (Place::known(place), meridian) {
            (Some(town), meridian) => {
                let given = meridian.and_then(Result::ok).map(east).zip(town.coordinates);
                self.noticed
                    .misplaced
                    .extend(given.filter(|(given, (_, own))| (given - own).abs() > 1.0).map(|_| place.clone()));
                String::new()
            }
            (None, Some(meridian)) => write_longitude(east(meridian.map_err(self.fault(row, by_longitude))?)),
            (None, None) if place.is_empty() => String::new(),
            (None, None) if self.frame.input.is_set(Field::Meridian) => self.frame.input.get(Field::Meridian).into(),
            (None, None) => {
                return Err(self.fault(row, column.block.column(Role::Place))(
                    Place::named(place).err().unwrap_or_default(),
                ));
            }
        };
        self.almanac.sites.push(Whereabouts { place: place.clone(), meridian });
        self.sites.insert(column.site.clone(), self.almanac.sites.len() - 1);
        Ok(self.almanac.sites.len() - 1)
    }

    /// An hour by the Sun is worked by the system in hand, at the row's place.
    fn by_the_sun(&self, text: &str, site: usize, calendar: Calendar) -> Option<Result<(Moment, Calendar), String>> {
        let Whereabouts { place, meridian } = &self.almanac.sites[site];
        let input = self.frame.input.clone().with(Field::Date, "").with(Field::Subject, subject::SUN.id);
        let input = if place.is_empty() && meridian.is_empty() {
            input
        } else {
            input.with(Field::Place, place).with(Field::Meridian, meridian)
        };
        Some(read_date(&input.question().ok().filter(|_| input.has_site())?, text, calendar))
    }

    fn moment(&mut self, column: &mut Column, site: usize, row: &Row) -> Result<Moment, FileError> {
        let (time, block) = (column.times.text(), &column.block);
        let key = (format!("{} {time}", column.dates.text).trim().to_owned(), site, column.calendar);
        if let Some((_, moment)) = column.last.as_ref().filter(|(last, _)| *last == key) {
            return Ok(*moment);
        }
        let of_date = block.column(Role::Date).or(block.column(Role::Day));
        if let Some(lack) = column.dates.lack() {
            return Err(self.fault(row, of_date)(lack));
        }
        let read = match parse_date(&key.0, column.calendar) {
            Ok(Given { when: When::At(moment), calendar }) => Ok((moment, calendar)),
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
        self.noticed.has_own_hours |= time.is_empty() && moment != Moment::noon(moment.day());
        self.noticed.calendars.extend((!self.noticed.calendars.contains(&calendar)).then_some(calendar));
        column.last = Some((key, moment));
        Ok(moment)
    }
}
