//! An account of how an almanac was read.

use super::{Position, SiteNamed};
use crate::{
    place::Places,
    sexagesimal::{Angle, Notation, SIGNS, Unit, Value},
    source::{
        Quantity, Reading,
        layout::{Hours, Key, Order, Plan},
        reader::{
            frame::{Frame, dated_by_heading},
            noticed::{Gathered, Noticed},
        },
        reading::{of_doubtful, some_of},
    },
    text::{counted, fold, list, printable},
};

fn calendar(frame: &Frame, plan: &Plan, noticed: &Noticed) -> String {
    let (taken, plain) = (frame.calendar(plan), frame.title.calendar.unwrap_or_default());
    let why = if plan.column(Key::Calendar).is_some() {
        "as its column says".into()
    } else if plan.blocks.iter().any(|block| frame.calendar_of(block).is_some()) {
        "as the heading says".into()
    } else if noticed.calendars != [taken] {
        "as the dates are marked".into()
    } else if frame.asked.calendar.is_some() {
        "as was asked".into()
    } else if plan.calendar.is_some() && frame.directions.layout.is_some() {
        "as the layout says".into()
    } else if taken != plain {
        format!("for the figures fit it far better than the {}", plain.name())
    } else if frame.title.calendar.is_some() {
        "as the title says".into()
    } else {
        "for no other is named".to_owned()
    };
    format!("{}, {why}", list(noticed.calendars.iter().map(|calendar| calendar.name()), "and"))
}

fn clock(frame: &Frame, plan: &Plan, noticed: &Noticed) -> String {
    let Some(block) = plan.blocks.first().filter(|_| noticed.has_hours) else {
        let none = "none is given, so local noon is taken unless the figures fit unknown hours better";
        return if noticed.has_own_hours { "local time, as each date gives it" } else { none }.into();
    };
    let whence = match frame.hours_of(block) {
        Hours::Universal => return "universal time, and so that of Greenwich".into(),
        _ if block.column(Key::AmPm).is_some() => "am or pm as its column says",
        Hours::FromMidnight => "from midnight unless a cell says otherwise",
        hours => hours.typed(),
    };
    let point = block.hour_point.map(|point| format!("; {}", point.in_words())).unwrap_or_default();
    format!("local time, {whence}{point}")
}

fn is_same_place(one: &str, other: &str, places: &Places) -> bool {
    fold(one) == fold(other) || places.known(one).is_some_and(|place| places.known(other) == Some(place))
}

fn place(asked: &SiteNamed, sites: &[SiteNamed], places: &Places) -> String {
    let in_words = |place: &str, meridian: &str| match (place, meridian) {
        (name, "") | ("", name) => printable(name),
        _ => printable(&format!("{place} at {meridian}")),
    };
    let named: Vec<String> = sites.iter().map(|site| in_words(&site.place, &site.written)).collect();
    let (has_unnamed, named) = (named.contains(&String::new()), named.into_iter().filter(|name| !name.is_empty()));
    let named: Vec<String> = named.collect();
    let otherwise = match in_words(&asked.place, &asked.written) {
        asked if asked.is_empty() => "none is named, so the meridian is fitted".to_owned(),
        asked => format!("{asked}, as was asked"),
    };
    let is_overruled = match [asked.place.as_str(), asked.written.as_str()] {
        ["", ""] => false,
        [place, ""] => sites.iter().all(|site| !is_same_place(&site.place, place, places)),
        [_, meridian] => sites.iter().all(|site| site.written != meridian),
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

impl Position {
    /// To the minute, or to the second if it has seconds.
    pub fn write(&self, degrees: f64, notation: Notation) -> String {
        let places = if self.precision < 1.0 / 61.0 { 2 } else { 1 };
        let unit = if self.quantity == Quantity::Longitude { Unit::Longitude } else { Unit::Equation };
        Value::new(Angle::from_f64(degrees), unit, places).write(notation)
    }

    /// With its row, so that a reader can check how that was read.
    pub fn in_words(&self, reading: &Reading) -> String {
        let (day, time, figure) = (self.moment.day(), self.moment.time(), self.write(self.value, Notation::Zodiac));
        let quantity =
            if self.quantity == Quantity::Longitude { String::new() } else { format!("{} ", self.quantity.id()) };
        let date = format!("{} {} {}", day.weekday(), day.date(self.calendar).in_words(), self.calendar.name());
        format!("{}: {} at {quantity}{figure}, {date} {time}", reading.row(self.page.into(), self.line), self.body.name)
    }
}

/// A sentence for each thing that the reader had to make of the page.
fn remarks(plan: &Plan, positions: &[Position], noticed: &Noticed, reading: &Reading) -> Vec<String> {
    let rows = |rows: &[(usize, usize)]| {
        let name = |&(page, line): &(usize, usize)| reading.row(page, line).replace(", ", " ");
        (!rows.is_empty()).then(|| some_of(rows.iter().map(name)))
    };
    let columns = |firsts: &[Position], has_sign: bool| {
        let name = |own: &Position| {
            let sign = if has_sign { format!(" ({})", SIGNS[(own.value / 30.0) as usize % 12]) } else { String::new() };
            format!("{}{sign} from {}", own.body.name, reading.row(own.page.into(), own.line).replace(", ", " "))
        };
        (!firsts.is_empty()).then(|| some_of(firsts.iter().map(name)))
    };
    let figures = |count: usize| (count > 0).then(|| counted(count as i64, "figure"));
    let longitudes = || positions.iter().filter(|own| own.quantity == Quantity::Longitude);
    let is_signless =
        longitudes().count() > 2 && longitudes().all(|own| own.value <= 30.0) && !noticed.carried.contains("sign");
    let order = plan.order.map(|order| if order == Order::DayFirst { "day" } else { "month" });
    let remarks = [
        (!noticed.carried.is_empty())
            .then(|| format!("Where the {} is not written, it is the one above.", list(&noticed.carried, "or"))),
        rows(&noticed.crossings).map(|rows| format!("The degrees begin again at {rows}, so the sign is taken to change there.")),
        figures(noticed.early_signs).map(|figures| format!("At {figures} the sign is marked a row early, and is taken for the next row's.")),
        rows(&noticed.wrong_signs).map(|rows| format!("The sign marked at {rows} does not suit the body's course, and is emended.")),
        columns(&noticed.from_the_sky, true).map(|columns| {
            format!("The sign is supplied from the sky for {columns}: the page's is wrong or lacking, and its other bodies are right.")
        }),
        columns(&noticed.signless, false).map(|columns| format!("No sign is written for {columns}, so it is counted from Aries.")),
        is_signless.then(|| "Every longitude is in Aries. If a column has the signs, give it the role sign.".into()),
        (!plan.foot.is_empty())
            .then(|| format!("The rows at the foot are the latitudes of {}.", list(plan.foot.iter().map(|body| body.name), "and"))),
        noticed.has_sides.then(|| format!("Of the letters for a side, {}.", plan.compass.in_words())),
        figures(noticed.sides_from_the_sky).map(|figures| format!("North or south is supplied from the sky for {figures} that the page gives none.")),
        rows(&noticed.turns).map(|rows| format!("The days begin again at {rows}, so the month is taken to change there.")),
        rows(&noticed.supplied_days).map(|rows| format!("The day is lost in {rows}, and is supplied from the days about it.")),
        rows(&noticed.stray_days).map(|rows| format!("The day in {rows} is out of order, and is taken as it stands.")),
        order.map(|first| format!("In a date with strokes the {first} is first, as some of them show.")),
        of_doubtful(noticed.doubtful, "figure"),
    ];
    remarks.into_iter().flatten().collect()
}

/// `frame` and `plan` are those of the first table.
pub fn give(frame: &Frame, plan: &Plan, positions: &[Position], gathered: &Gathered, reading: &mut Reading) {
    let Gathered { sites, noticed, .. } = gathered;
    (reading.calendar, reading.clock) = (Some(calendar(frame, plan, noticed)), Some(clock(frame, plan, noticed)));
    reading.place = Some(place(&frame.asked.site, &sites.all, &frame.asked.places));
    let first = positions.iter().find(|own| !own.is_cusp()).or(positions.first());
    reading.first_row = first.map(|own| own.in_words(reading)).unwrap_or_default();
    if plan.blocks.iter().any(|block| !block.has_dates() && dated_by_heading(block, frame.header()).is_none()) {
        let whence = if frame.asked.date.is_empty() { "the one that stands above it" } else { "the one asked for" };
        reading.remark(format!("It has no column of dates, so each row has {whence}."));
    }
    remarks(plan, positions, noticed, reading).into_iter().for_each(|remark| reading.remark(remark));
    if !sites.misplaced.is_empty() {
        let towns = some_of(sites.misplaced.iter().map(|town| printable(town)));
        reading.remark(format!("The file's longitude of {towns} is over a degree from ours, and is not used."));
    }
}
