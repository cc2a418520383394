//! An account of how an almanac was read.

use super::{
    Almanac, Position,
    dates::Order,
    frame::Frame,
    role::Role,
    rows::{Assumed, Noticed, Rows},
    times::Hours,
};
use crate::{
    place::Place,
    sexagesimal::{Angle, Notation, Unit, Value},
    source::{Reading, reading::of_doubtful},
    system::Field,
    text::{fold, list, printable},
    time::Calendar,
};

/// So many places or rows are named.
const NAMED: usize = 4;

fn some_of(names: impl ExactSizeIterator<Item = String>) -> String {
    let more = names.len().saturating_sub(NAMED);
    list(names.take(NAMED).chain((more > 0).then(|| format!("{more} more"))), "and")
}

fn some_rows(lines: &[usize]) -> String {
    some_of(lines.iter().map(|line| format!("row {line}")))
}

fn calendar(frame: &Frame, plain: Calendar, assumed: Assumed, noticed: &Noticed) -> String {
    let blocks = || frame.layout.blocks.iter();
    let why = if blocks().any(|block| block.column(Role::Calendar).is_some()) {
        "as its column says".into()
    } else if blocks().any(|block| frame.calendar_of(block).is_some()) {
        "as the heading says".into()
    } else if noticed.calendars != [assumed.calendar] {
        "as the dates are marked".into()
    } else if assumed.calendar != plain {
        format!("for the figures fit it far better than the {}", plain.name())
    } else if frame.input.is_set(Field::Calendar) {
        "as was asked".into()
    } else if frame.title.calendar.is_some() {
        "as the title says".into()
    } else {
        "for no other is named".to_owned()
    };
    format!("{}, {why}", list(noticed.calendars.iter().map(|calendar| calendar.name()), "and"))
}

fn clock(frame: &Frame, noticed: &Noticed) -> String {
    let Some(block) = frame.layout.blocks.first().filter(|_| noticed.has_hours) else {
        let own = "local time, as each date gives it";
        return if noticed.has_own_hours {
            own
        } else {
            "none is given, so local noon is taken unless the figures fit unknown hours better"
        }
        .into();
    };
    let times = frame.times_of(block);
    if times.hours == Hours::Universal {
        return "universal time, and so that of Greenwich".into();
    }
    let whence = match times.hours {
        _ if block.column(Role::Meridiem).is_some() => "am or pm as its column says",
        Hours::FromMidnight => "from midnight unless a cell says otherwise",
        hours => hours.typed(),
    };
    let point = times.point.map(|point| format!("; {}", point.in_words())).unwrap_or_default();
    format!("local time, {whence}{point}")
}

fn is_same_place(one: &str, other: &str) -> bool {
    fold(one) == fold(other) || Place::known(one).is_some_and(|place| Place::known(other) == Some(place))
}

fn place(frame: &Frame, almanac: &Almanac) -> String {
    let in_words = |place: &str, meridian: &str| match (place, meridian) {
        (name, "") | ("", name) => printable(name),
        _ => printable(&format!("{place} at {meridian}")),
    };
    let named: Vec<String> = almanac.sites.iter().map(|site| in_words(&site.place, &site.meridian)).collect();
    let (has_unnamed, named) = (named.contains(&String::new()), named.into_iter().filter(|name| !name.is_empty()));
    let named: Vec<String> = named.collect();
    let otherwise = match in_words(frame.input.get(Field::Place), frame.input.get(Field::Meridian)) {
        asked if asked.is_empty() => "none is named, so the meridian is fitted".to_owned(),
        asked => format!("{asked}, as was asked"),
    };
    let is_overruled = match [Field::Place, Field::Meridian].map(|field| frame.input.get(field)) {
        ["", ""] => false,
        [place, ""] => almanac.sites.iter().all(|site| !is_same_place(&site.place, place)),
        [_, meridian] => almanac.sites.iter().all(|site| site.meridian != meridian),
    };
    match (named.is_empty(), has_unnamed) {
        (true, _) => otherwise,
        (false, false) if is_overruled => {
            format!("{}, as the file says; not {otherwise}", some_of(named.into_iter()))
        }
        (false, false) => format!("{}, as the file says", some_of(named.into_iter())),
        (false, true) => format!("{}, as the file says; in other rows {otherwise}", some_of(named.into_iter())),
    }
}

fn first_row(&Position { line, moment, body, longitude, precision, .. }: &Position, calendar: Calendar) -> String {
    let places = if precision < 1.0 / 61.0 { 2 } else { 1 };
    let longitude = Value::new(Angle::from_f64(longitude), Unit::Longitude, places).figure(Notation::Zodiac);
    let (day, time) = (moment.day(), moment.time());
    let date = day.date(calendar).in_words();
    format!("row {line}: {} at {longitude}, {} {date} {} {time}", body.name, day.weekday(), calendar.name())
}

/// `plain` is the calendar that would have been taken but for the figures.
pub fn account(frame: &Frame, almanac: &Almanac, plain: Calendar, assumed: Assumed, rows: &Rows) -> Reading {
    let noticed = &rows.noticed;
    let mut reading = Reading::new(frame.page, frame.header, frame.layout.roles());
    (reading.calendar, reading.clock) = (Some(calendar(frame, plain, assumed, noticed)), Some(clock(frame, noticed)));
    reading.place = Some(place(frame, almanac));
    let first = almanac.positions.first().zip(noticed.calendars.first());
    reading.first_row = first.map(|(position, &calendar)| first_row(position, calendar)).unwrap_or_default();
    let remarks = &mut reading.remarks;
    if frame.layout.blocks.iter().any(|block| !block.has_dates() && block.dated_by_heading(frame.header).is_none()) {
        let whence = if frame.input.is_set(Field::Date) { "the one asked for" } else { "the one that stands above it" };
        remarks.push(format!("It has no column of dates, so each row has {whence}."));
    }
    if !noticed.carried.is_empty() {
        remarks.push(format!("Where the {} is not written, it is the one above.", list(&noticed.carried, "or")));
    }
    if !noticed.crossings.is_empty() {
        let rows = some_rows(&noticed.crossings);
        remarks.push(format!("The degrees begin again at {rows}, so the sign is taken to change there."));
    }
    if !noticed.turns.is_empty() {
        let rows = some_rows(&noticed.turns);
        remarks.push(format!("The days begin again at {rows}, so the month is taken to change there."));
    }
    let order = frame.order.map(|order| if order == Order::DayFirst { "day" } else { "month" });
    remarks.extend(order.map(|first| format!("In a date with strokes the {first} is first, as some of them show.")));
    if !almanac.unreadable.is_empty() {
        let rows = some_rows(&almanac.unreadable);
        remarks.push(format!("A figure is empty or unreadable in {rows}."));
    }
    remarks.extend(of_doubtful(noticed.doubtful, "figure"));
    if !rows.sites.misplaced.is_empty() {
        let towns = some_of(rows.sites.misplaced.iter().map(|town| printable(town)));
        remarks.push(format!("The file's longitude of {towns} is over a degree from ours, and is not used."));
    }
    reading
}
