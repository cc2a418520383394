//! The rows of an almanac or a horoscope, from the top down.

use std::collections::HashMap;

use super::{
    Entering, Loss, Tally, Unread,
    arcs::Arcs,
    dates::Dates,
    follow,
    foot::Foot,
    frame::Frame,
    noticed::Gathered,
    signs::{self, Course},
    sites::{MOST_SITES, Town},
    times::Times,
};
use crate::{
    error::Error,
    source::{
        Quantity, Row,
        almanac::{Position, SiteNamed},
        dating::{parse_any_date, parse_date},
        ditto::is_as_above,
        figure::is_unreadable,
        layout::{Block, Hours, Key, Plan},
        names::{
            bodies::{body_named, with_sign},
            calendar_named,
        },
    },
    system::Subject,
    text::quoted,
    time::{Calendar, Moment, TypedDate, When, weekday_named},
};

/// When and where a row's figures are for.
#[derive(Clone, Copy, Debug)]
pub(super) struct Occasion {
    pub moment: Moment,
    pub has_hour: bool,
    pub calendar: Calendar,
    pub site: usize,
    /// Whether its day is.
    pub is_supplied: bool,
}

/// A figure's columns, and what its rows so far have said.
pub(super) struct Series {
    pub arcs: Arcs,
    course: Course,
    name: u16,
    is_further: bool,
}

/// One block, and what its rows so far have said.
pub(super) struct Column<'a> {
    pub block: &'a Block,
    pub dates: Dates,
    times: Times,
    pub calendar: Calendar,
    pub body: String,
    /// The bodies that have been looked up, by their cells.
    named: HashMap<String, Option<&'static Subject>>,
    pub quantity: Option<Quantity>,
    pub town: Town,
    pub series: Vec<Series>,
    /// The last date and hour that were read, where, and what they came to.
    last: Option<((String, usize, Calendar), Occasion)>,
    /// Those of the last three rows since the month was named. The last may be misprinted.
    pub recent: Vec<Occasion>,
}

pub(super) struct DatedReader<'a> {
    pub frame: &'a Frame<'a>,
    pub plan: &'a Plan,
    body: Option<&'static Subject>,
    quantity: Quantity,
    pub columns: Vec<Column<'a>>,
    pub foot: Foot<Option<Occasion>>,
    pub gathered: &'a mut Gathered,
    pub positions: Vec<Position>,
    pub courses: Vec<Course>,
    /// The figures with no side; and whether any has a plus or a minus, or a letter.
    pub sideless: Vec<usize>,
    pub has_minus: bool,
    pub has_sides: bool,
}

/// A cell that cannot be read, and why.
type Fault = (Option<usize>, Error);

impl<'a> Column<'a> {
    fn of(frame: &Frame, plan: &Plan, block: &'a Block, names: &mut Vec<String>) -> Self {
        let calendar = frame.calendar_of(block).unwrap_or(frame.calendar(plan));
        let name = frame.title.place.clone().filter(|_| !frame.asked.has_site()).unwrap_or_default();
        let (mut series, carries_degrees) = (Vec::new(), frame.omits_degrees(block));
        for (at, figure) in block.figures.iter().enumerate() {
            let alike: Vec<usize> =
                (0..block.figures.len()).filter(|&own| block.figures[own].is_like(figure)).take(2).collect();
            let heading = frame.header().heading(figure.first());
            let heading = if heading.is_empty() {
                format!("column {}", crate::source::letter(figure.first()))
            } else {
                heading.into()
            };
            names.extend(names.is_empty().then(String::new));
            names.extend((alike.len() > 1 && !names.contains(&heading)).then(|| heading.clone()));
            let name = names.iter().position(|own| alike.len() > 1 && *own == heading).unwrap_or(0) as u16;
            series.push(Series {
                arcs: Arcs::of(figure, carries_degrees),
                course: Course::default(),
                name,
                is_further: alike[0] < at,
            });
        }
        Self {
            block,
            dates: frame.dates_of(plan, block, calendar),
            times: frame.times_of(block),
            calendar,
            body: String::new(),
            named: HashMap::new(),
            quantity: None,
            town: Town { name, longitude: String::new() },
            series,
            last: None,
            recent: Vec::new(),
        }
    }

    /// A weekday in a column of its own must be the date's.
    fn check_weekday(&self, row: &Row) -> Result<(), Fault> {
        let Some(at) = self.block.column(Key::Weekday) else { return Ok(()) };
        match (weekday_named(row.cell(at)), parse_date(&self.dates.text, self.calendar)) {
            (Some(named), Ok(TypedDate { when: When::At(moment), calendar })) if named != moment.day().weekday() => {
                let (date, weekday) = (moment.day().date(calendar).in_words(), moment.day().weekday());
                let remedy = format!("mend one, or give --role {}=aside", at + 1);
                Err((Some(at), invalid!("{date} {} is a {weekday}, not a {named}; {remedy}", calendar.name())))
            }
            _ => Ok(()),
        }
    }
}

impl Entering for DatedReader<'_> {
    fn caption(&mut self, row: &Row, tally: &mut Tally) -> bool {
        self.take_caption(row, tally)
    }

    fn pass(&mut self, row: &Row) {
        let mut columns = std::mem::take(&mut self.columns);
        for column in &mut columns {
            // The row is listed already.
            let _ = self.enter(column, row);
            column.dates.disown_if_unread(column.calendar);
        }
        self.columns = columns;
    }

    fn block(&mut self, at: usize, row: &Row, tally: &mut Tally) {
        let mut columns = std::mem::take(&mut self.columns);
        if let [.., left, own] = &mut columns[..=at] {
            own.dates.follow(&left.dates);
        }
        self.take_block(&mut columns[at], row, tally);
        self.columns = columns;
    }
}

impl DatedReader<'_> {
    /// Keeps a cell for the rows below, or notes that it is from those above.
    fn carry(&mut self, kept: &mut String, cell: Option<&str>, what: &'static str) {
        match cell {
            Some(cell) if !is_as_above(cell) => cell.clone_into(kept),
            Some(_) if !kept.is_empty() => {
                self.gathered.noticed.carried.insert(what);
            }
            _ => {}
        }
    }

    /// Moves a block on to a row's date, place, body and quantity.
    fn enter(&mut self, column: &mut Column, row: &Row) -> Result<(), Fault> {
        let (block, frame, here) = (column.block, self.frame, (self.frame.leaf.number, row.line));
        let cell = |key: Key| block.column(key).map(|at| row.cell(at));
        let [calendar, body, place, meridian, quantity] =
            [Key::Calendar, Key::Body, Key::Place, Key::Meridian, Key::Quantity].map(cell);
        let calendar = calendar.filter(|cell| !is_as_above(cell)).map(|cell| calendar_named(cell).ok_or(cell));
        column.calendar = calendar.and_then(Result::ok).unwrap_or(column.calendar);
        let (before, noticed) = (column.dates.text.clone(), &mut self.gathered.noticed);
        if !column.dates.enter(block, frame.leaf.page, row, column.calendar) && block.has_dates() {
            noticed.carried.insert("date");
        }
        noticed.turns.extend(column.dates.has_turned.then_some(here));
        noticed.supplied_days.extend(column.dates.is_supplied.then_some(here));
        noticed.stray_days.extend(column.dates.is_stray.then_some(here));
        if column.times.enter(block, row, self.plan.keeps_the_hour || before == column.dates.text) {
            noticed.carried.insert("hour");
        }
        // The place that was asked for serves a new date that has none, unless the file gives one for all.
        let is_for_all = || block.column(Key::Place).is_some_and(|at| frame.is_written_once(at));
        let is_asked = place == Some("") && before != column.dates.text && frame.asked.has_site() && !is_for_all();
        if is_asked || place.is_some_and(|place| !is_as_above(place) && place != column.town.name) {
            column.town = Town::default();
        }
        self.carry(&mut column.town.name, place, "place");
        self.carry(&mut column.town.longitude, meridian, "place");
        if body == Some("") && frame.asked.body.is_some() {
            column.body.clear();
        }
        let (body, sign) = body.map(with_sign).unzip();
        self.carry(&mut column.body, body, "body");
        sign.flatten().into_iter().for_each(|sign| column.series.iter_mut().for_each(|own| own.arcs.along.head(sign)));
        let quantity = quantity.filter(|cell| !is_as_above(cell)).map(|cell| Quantity::named(cell).ok_or(cell));
        column.quantity = quantity.and_then(Result::ok).or(column.quantity);
        match (calendar, quantity) {
            (Some(Err(cell)), _) => Err((
                block.column(Key::Calendar),
                invalid!("{} is no calendar; write Julian or Gregorian", quoted(cell)),
            )),
            (_, Some(Err(cell))) => {
                let cause =
                    format!("{} is no quantity; write longitude, latitude, declination or altitude", quoted(cell));
                Err((block.column(Key::Quantity), invalid!("{cause}")))
            }
            _ => Ok(()),
        }
    }

    fn occasion(&mut self, column: &mut Column, row: &Row) -> Result<Occasion, Fault> {
        let (block, frame) = (column.block, self.frame);
        let greenwich =
            (column.times.hours == Hours::Universal).then(|| Town { name: String::new(), longitude: "0E".into() });
        let of_site = block.column(if column.town.longitude.is_empty() { Key::Place } else { Key::Meridian });
        let site = self.gathered.sites.number(greenwich.as_ref().unwrap_or(&column.town), frame.asked);
        let (site, time) = (site.map_err(|cause| (of_site, cause))?, column.times.after(&column.dates.text));
        if frame.directions.is_undated {
            return Ok(Occasion {
                moment: Moment::default(),
                has_hour: false,
                calendar: column.calendar,
                site,
                is_supplied: false,
            });
        }
        let key = (format!("{} {time}", column.dates.text).trim().to_owned(), site, column.calendar);
        if let Some((_, occasion)) = column.last.as_ref().filter(|(last, _)| *last == key) {
            return Ok(*occasion);
        } else if let Some(lack) = column.dates.lack(column.calendar) {
            column.dates.disown();
            return Err((block.date_column(), invalid!("{lack}")));
        }
        column.check_weekday(row)?;
        let whereabouts: &SiteNamed = &self.gathered.sites.all[site];
        let read = parse_any_date(&key.0, column.calendar).and_then(|TypedDate { when, calendar }| match when {
            When::At(moment) => Ok((moment, calendar)),
            When::Now => Err("give the date itself".into()),
            When::BySun(..) => {
                Ok((frame.sky.by_the_sun(when, whereabouts).unwrap_or_else(|| when.anywhere())?, calendar))
            }
        });
        let (moment, calendar) = read.map_err(|cause| {
            let is_of_hour = !time.is_empty() && parse_date(&column.dates.text, column.calendar).is_ok();
            if !is_of_hour {
                column.dates.disown();
            }
            let at = if is_of_hour { block.column(Key::Time) } else { block.date_column() };
            let cell = at.map_or(key.0.as_str(), |at| row.cell(at));
            (at, if cause.message.contains(&quoted(cell)) || cell.is_empty() { cause } else { cause.of(quoted(cell)) })
        })?;
        let noticed = &mut self.gathered.noticed;
        noticed.has_hours |= !time.is_empty();
        let has_hour = !time.is_empty() || moment != Moment::noon(moment.day()) || key.0.contains(':');
        noticed.has_own_hours |= time.is_empty() && has_hour;
        noticed.calendars.extend((!noticed.calendars.contains(&calendar)).then_some(calendar));
        let occasion = Occasion { moment, has_hour, calendar, site, is_supplied: column.dates.is_supplied };
        column.recent.drain(..column.recent.len().saturating_sub(2));
        column.recent.push(occasion);
        column.last = Some((key, occasion));
        Ok(occasion)
    }

    fn take_block(&mut self, column: &mut Column, row: &Row, tally: &mut Tally) {
        let (leaf, block) = (self.frame.leaf, column.block);
        let is_blank = |own: &Series| own.arcs.along.is_blank(row);
        let are_blank = column.series.iter().all(is_blank);
        // One block may end before another.
        if are_blank && self.plan.blocks.len() > 1 && block.column(Key::Body).is_none_or(|at| row.cell(at).is_empty()) {
            return;
        }
        let (above, entered) = (column.body.clone(), self.enter(column, row));
        if above != column.body {
            column.series.iter_mut().for_each(|own| own.arcs.turn_to_another_body());
        }
        let named = column
            .named
            .get(&column.body)
            .copied()
            .unwrap_or_else(|| *column.named.entry(column.body.clone()).or_insert(body_named(&column.body).ok()));
        let mut arcs = Vec::new();
        for (at, own) in column.series.iter_mut().enumerate() {
            // The figure is taken even of a row that is left aside, for the next may leave its sign to this one.
            let figure = &own.arcs.figure;
            let quantity = figure.quantity().filter(|_| figure.is_across() || block.column(Key::Quantity).is_none());
            let quantity = quantity.or(column.quantity).unwrap_or(self.quantity);
            let body = figure.body().or(self.body.filter(|_| column.body.is_empty())).or(named);
            let is_optional = (figure.is_across() || own.is_further) && !(are_blank && at == 0);
            let alone = own.arcs.sign_alone(row).filter(|_| self.frame.directions.takes_signs_alone);
            match (body, alone.map_or_else(|| own.arcs.take(row, quantity, self.plan.compass), Ok)) {
                (None, _) if at > 0 => {}
                (None, _) if column.body.is_empty() => tally.set_aside(leaf, row, "it names no body".into()),
                (None, _) => tally.set_aside(leaf, row, format!("{} is no body of these tables", quoted(&column.body))),
                (Some(body), Ok(arc)) => arcs.push((at, body, arc)),
                (_, Err(Loss::Empty)) if is_optional => {}
                (_, Err(Loss::Illegible)) if is_optional && own.arcs.along.text(row).chars().all(|c| c == '-') => {}
                (_, Err(loss)) => tally.lose(leaf, row, &own.arcs.columns(), loss),
            }
        }
        if arcs.is_empty() {
            column.dates.disown_if_unread(column.calendar);
            return;
        }
        match entered.and_then(|()| self.occasion(column, row)) {
            Ok(occasion) => {
                for (at, body, arc) in arcs {
                    let Series { arcs, course, name, is_further } = &mut column.series[at];
                    let own = self.position(row, arcs, body, arc, occasion);
                    course.strays.extend(column.dates.is_stray.then_some(self.positions.len()));
                    self.keep(Position { name: *name, is_further: *is_further, ..own }, arc, Some(course), tally);
                }
            }
            Err((at, cause)) => {
                let (at, cell) = at.map_or((0, ""), |at| (at, row.cell(at)));
                let loss =
                    if !cell.is_empty() && is_unreadable(cell) { Loss::Illegible } else { Loss::Malformed(cause) };
                tally.lose_all(leaf, row, (at, cell), loss, arcs.len());
            }
        }
    }
}

/// Reads a table; or only so many rows of it, as a `trial`.
pub fn read(
    frame: &Frame,
    plan: &Plan,
    trial: Option<usize>,
    gathered: &mut Gathered,
) -> Result<(Vec<Position>, Tally), Unread> {
    let columns = plan.blocks.iter().map(|block| Column::of(frame, plan, block, &mut gathered.names)).collect();
    gathered.noticed.has_signs = false;
    let mut rows = DatedReader {
        frame,
        plan,
        body: frame.body(plan),
        quantity: frame.quantity(plan),
        columns,
        foot: Foot::of(plan),
        gathered,
        positions: Vec::new(),
        courses: Vec::new(),
        sideless: Vec::new(),
        has_minus: false,
        has_sides: false,
    };
    rows.take_headings();
    let mut tally = follow(frame.leaf, plan, trial.unwrap_or(usize::MAX), &mut rows)?;
    if rows.gathered.sites.is_past_limit {
        return Err(Unread::PastLimit(
            frame.leaf.page.refuse(format!("the source has more than the limit of {MOST_SITES} places; split it")),
        ));
    }
    rows.take_foot(&mut tally);
    let series = rows.columns.iter_mut().flat_map(|column| &mut column.series);
    let last: Vec<Course> = series.map(|own| std::mem::take(&mut own.course)).filter(Course::is_written_once).collect();
    let courses = std::mem::take(&mut rows.courses).into_iter().chain(last).collect();
    signs::settle(courses, &mut rows.positions, trial.is_none().then_some(frame.sky), &mut rows.gathered.noticed);
    rows.supply_sides();
    Ok((rows.positions, tally))
}
