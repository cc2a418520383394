//! A row's date and hour, put together as they would be typed.

use super::{
    layout::Block,
    role::{Hours, Role},
};
use crate::{
    source::{
        ditto::is_as_above,
        figure::is_ditto,
        header::{Header, words},
        page::Row,
    },
    text::quoted,
    time::{Calendar, Date, Given, MONTHS, Moment, When, parse_date, parse_period},
};

/// What completes a date that has no month, or no year.
#[derive(Clone, Debug, Default)]
enum Anchor {
    #[default]
    None,
    /// The first day of a caption's month or year.
    Caption { first: Date, has_month: bool },
    /// The last whole date. It is read only if it is needed.
    Above(String),
}

#[derive(Clone, Debug, Default)]
pub struct Dates {
    anchor: Anchor,
    /// The last that the columns of the year, the month and the day held.
    parts: [String; 3],
    /// The date of the row in hand.
    pub text: String,
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn moment_of(text: &str, calendar: Calendar) -> Option<(Moment, Date)> {
    match parse_date(text, calendar).ok()? {
        Given { when: When::At(moment), calendar } => Some((moment, moment.day().date(calendar))),
        _ => None,
    }
}

impl Dates {
    fn year(&self, calendar: Calendar) -> Option<i32> {
        match &self.anchor {
            Anchor::None => None,
            Anchor::Caption { first, .. } => Some(first.year.0),
            Anchor::Above(text) => Some(moment_of(text, calendar)?.1.year.0),
        }
    }

    /// Takes a line that gives a day, a month or a year for the rows below. Says whether it is one.
    pub fn caption(&mut self, text: &str, calendar: Calendar) -> bool {
        let period = |text: &str| parse_period(text, calendar)?.ok();
        let in_year = || {
            let year = self.year(calendar).filter(|_| !text.contains(|c: char| c.is_ascii_digit()))?;
            let found = period(&format!("{text} {year}")).filter(|[first, last]| first.month == last.month)?;
            // January after December is of the next year.
            let is_past = matches!(&self.anchor, Anchor::Above(above) if moment_of(above, calendar).is_some_and(|(_, date)| date.month > found[0].month));
            if is_past { period(&format!("{text} {}", year + 1)) } else { Some(found) }
        };
        if is_number(text) && text.len() < 4 {
            return false;
        } else if let Some([first, last]) = period(text).or_else(in_year) {
            self.anchor = Anchor::Caption { first, has_month: first.month == last.month };
        } else if moment_of(text, calendar).is_some() {
            (self.anchor, self.text) = (Anchor::Above(text.into()), text.into());
        } else {
            return false;
        }
        true
    }

    /// Until it has a month of its own, a block goes on from the one to its left.
    pub fn follow(&mut self, left: &Self) {
        if matches!(self.anchor, Anchor::None) {
            self.anchor = left.anchor.clone();
        }
    }

    /// A day alone is of the month above, or of the next if the days have begun again.
    fn of_day(&self, day: u8, calendar: Calendar) -> Option<String> {
        let (above, time) = match &self.anchor {
            Anchor::Caption { first, has_month: true } => (*first, String::new()),
            Anchor::Above(text) => {
                let (moment, date) = moment_of(text, calendar)?;
                let is_noon = moment == Moment::noon(moment.day());
                (date, if is_noon { String::new() } else { format!(" {}", moment.time()) })
            }
            _ => return None,
        };
        let month = i32::from(above.month) - 1 + i32::from(day < above.day);
        let (year, mark) =
            (above.year.0 + month / 12, if above.calendar == calendar { "" } else { above.calendar.style() });
        (above.calendar != Calendar::Egyptian).then(|| format!("{year:04}-{:02}-{day:02}{time}{mark}", month % 12 + 1))
    }

    /// A day and a month are of the year above, or of the next if the months have begun again.
    fn of_day_and_month(&self, text: &str, calendar: Calendar) -> Option<String> {
        let year = self.year(calendar)?;
        let joint = if text.contains(char::is_alphabetic) {
            " "
        } else if text.ends_with('.') {
            ""
        } else {
            "."
        };
        let in_year = |year: i32| format!("{text}{joint}{year:03}");
        let above = if let Anchor::Above(above) = &self.anchor { moment_of(above, calendar) } else { None };
        let (_, date) = moment_of(&in_year(year), calendar)?;
        Some(in_year(year + i32::from(above.is_some_and(|(_, above)| above.month > date.month + 6))))
    }

    fn completed(&self, text: String, calendar: Calendar) -> String {
        let bare = text.trim_end_matches('.');
        let has_year = text.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() > 2);
        let completed = match (bare.parse::<u8>(), bare.replace(',', ".").parse::<f64>()) {
            (Ok(day), _) => self.of_day(day, calendar),
            (_, Ok(1e6..5.4e6)) => Some(format!("JD {}", bare.replace(',', "."))),
            _ if has_year || moment_of(&text, calendar).is_some() => None,
            _ => self.of_day_and_month(&text, calendar),
        };
        completed.unwrap_or(text)
    }

    /// Moves on to a row. Says whether it has a date of its own.
    pub fn enter(&mut self, block: &Block, row: &Row, calendar: Calendar) -> bool {
        let day = block.column(Role::Date).or(block.column(Role::Day));
        let mut is_new = false;
        for (part, column) in self.parts.iter_mut().zip([block.column(Role::Year), block.column(Role::Month), day]) {
            if let Some(cell) = column.map(|column| row.cell(column)).filter(|cell| !is_as_above(cell)) {
                (*part, is_new) = (cell.into(), true);
            }
        }
        if !is_new {
            return false;
        }
        let [year, month, day] = self.parts.each_ref().map(|part| part.as_str());
        let is_whole = || block.column(Role::Date).is_some() && moment_of(day, calendar).is_some();
        let numbered = month.trim_end_matches('.').parse::<usize>().ok();
        let name = numbered.and_then(|month| MONTHS.get(month.checked_sub(1)?)).map_or(month, |name| name);
        let text = match numbered {
            _ if year.is_empty() && month.is_empty() || is_whole() => day.into(),
            Some(month) if !year.is_empty() => format!("{year:0>3}-{month}-{}", day.trim_end_matches('.')),
            _ => format!("{day} {name} {year}").split_whitespace().collect::<Vec<_>>().join(" "),
        };
        self.text = self.completed(text, calendar);
        if !self.text.trim_end_matches('.').bytes().all(|byte| byte.is_ascii_digit()) {
            self.anchor = Anchor::Above(self.text.clone());
        }
        true
    }

    /// Why the date in hand cannot be read, if it is for want of something that stands elsewhere.
    pub fn lack(&self) -> Option<String> {
        let remedy = "give its month in a line above, or with --date \"March 1590\"";
        match self.text.trim_end_matches('.') {
            "" => Some("it has no date, and none stands above it; give one".into()),
            day if is_number(day) && day.len() <= 2 => Some(format!("{} is only a day; {remedy}", quoted(day))),
            _ => None,
        }
    }
}

/// What the point means in an hour such as `16.30`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum HourPoint {
    #[default]
    Decimal,
    Minutes,
    OfDay,
}

impl HourPoint {
    /// The figures could not tell, for the difference is no greater than that of two meridians. None if no hour has one.
    pub fn of(header: &Header, column: usize) -> Option<Self> {
        let cells = header.sample_of(column).filter_map(|cell| cell.split_once(['.', ',']));
        let cells: Vec<(&str, &str)> = cells.filter(|(whole, part)| is_number(whole) && is_number(part)).collect();
        let all = |test: fn(&str, &str) -> bool| cells.iter().all(|&(whole, part)| test(whole, part));
        Some(match () {
            _ if cells.is_empty() => return None,
            _ if words(header.heading(column)).contains("decimal") => Self::Decimal,
            _ if all(|whole, _| whole == "0") && !all(|_, part| part.len() < 3) => Self::OfDay,
            _ if all(|_, part| ["0", "00", "5", "50", "25", "75"].contains(&part)) && !all(|_, part| part == "25") => {
                Self::Decimal
            }
            _ if all(|_, part| part.len() <= 2 && part < "6") => Self::Minutes,
            _ => Self::Decimal,
        })
    }

    pub fn in_words(self) -> &'static str {
        match self {
            Self::Decimal => "16.5 is 16:30",
            Self::Minutes => "16.30 is 16:30",
            Self::OfDay => "0.75 of a day is 18:00",
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Times {
    pub point: Option<HourPoint>,
    pub hours: Hours,
    /// The last hour, minutes, seconds and half of the day.
    parts: [String; 4],
}

impl Times {
    pub fn new(point: Option<HourPoint>, hours: Hours, time: &str) -> Self {
        Self { point, hours, parts: [time, "", "", ""].map(String::from) }
    }

    /// Moves on to a row. Says whether its hour is left to the row above, which an empty cell does if it `may`.
    pub fn enter(&mut self, block: &Block, row: &Row, may: bool) -> bool {
        let roles = [Role::TIME, Role::TimeMinutes, Role::TimeSeconds, Role::Meridiem];
        let cells = roles.map(|role| block.column(role).map_or("", |column| row.cell(column)));
        let is_carried = is_ditto(cells[0]) || cells[0].is_empty() && (may || block.column(Role::TIME).is_none());
        for (index, (part, cell)) in self.parts.iter_mut().zip(cells).enumerate() {
            // Under a new hour empty minutes are none, but the half of the day stays.
            if !(is_ditto(cell) || cell.is_empty() && (is_carried || index == 3)) {
                cell.clone_into(part);
            }
        }
        is_carried && !self.parts[0].is_empty() && block.column(Role::TIME).is_some()
    }

    fn figure(&self) -> String {
        let [hour, minutes, seconds, _] = self.parts.each_ref().map(|part| part.trim_end_matches(['.', '′', '″']));
        let clock = |hours: f64| {
            let seconds = (hours * 3600.0).round() as i64;
            format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
        };
        let number =
            |text: &str| text.replace(',', ".").parse::<f64>().ok().filter(|number| (0.0..1e4).contains(number));
        match (number(hour), self.point.unwrap_or_default()) {
            (Some(hour), _) if number(minutes).is_some_and(|minutes| minutes < 60.0) && !is_number(minutes) => {
                clock(hour + number(minutes).unwrap_or_default() / 60.0)
            }
            _ if !minutes.is_empty() => format!("{hour}:{minutes:0>2}:{seconds:0>2}"),
            (Some(_), _) if is_number(hour) && hour.len() > 2 => {
                format!("{}:{}", &hour[..hour.len() - 2], &hour[hour.len() - 2..])
            }
            (Some(hour), HourPoint::Decimal) => clock(hour),
            (Some(hour), HourPoint::Minutes) => format!("{}:{:02}", hour.floor(), (hour.fract() * 100.0).round()),
            (Some(part), HourPoint::OfDay) => clock(part * 24.0),
            (None, _) => self.parts[0].clone(),
        }
    }

    /// Empty if the row has no hour.
    pub fn text(&self) -> String {
        if self.parts[0].is_empty() {
            return String::new();
        }
        let figure = self.figure();
        let says_whence = figure.contains(|c: char| c.is_alphabetic() && !"hms".contains(c));
        let whence = if self.parts[3].is_empty() { self.hours.typed() } else { &self.parts[3] };
        if says_whence { figure } else { format!("{figure} {whence}").trim_end().to_owned() }
    }
}
