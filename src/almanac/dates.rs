//! A row's date, put together as it would be typed.

use super::{layout::Block, role::Role};
use crate::{
    source::{
        ditto::is_as_above,
        page::{Page, Row, without_nought},
    },
    text::quoted,
    time::{Calendar, Date, Day, MONTHS, Moment, TypedDate, When, parse_date, parse_period},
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
    /// The most days that there have been from one row to the next, where only the day is written.
    stride: u8,
    /// Whether the row in hand was taken to begin a new month.
    pub has_turned: bool,
    pub order: Option<Order>,
}

/// Of the day and the month in `01/03/1583`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    DayFirst,
    MonthFirst,
}

/// The two small numbers of a date with strokes, and the rest of it.
fn stroked(text: &str) -> Option<(u8, u8, &str)> {
    let (first, rest) = text.split_once('/')?;
    let (second, rest) = rest.split_once('/')?;
    Some((first.parse().ok()?, second.parse().ok()?, rest))
}

impl Order {
    /// As some date of the column shows by a number over 12, if none shows the contrary.
    pub fn of(page: &Page, column: usize) -> Option<Self> {
        let (mut day_first, mut month_first) = (false, false);
        for row in page.rows_from(0) {
            if let Some((first, second, _)) = stroked(row.cell(column)) {
                (day_first, month_first) = (day_first || first > 12, month_first || second > 12);
            }
        }
        (day_first != month_first).then_some(if day_first { Self::DayFirst } else { Self::MonthFirst })
    }
}

pub fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether it has a number of three digits or more, which no day or month has.
pub fn has_year(text: &str) -> bool {
    text.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() > 2)
}

fn moment_of(text: &str, calendar: Calendar) -> Option<(Moment, Date)> {
    match parse_date(text, calendar).ok()? {
        TypedDate { when: When::At(moment), calendar } => Some((moment, moment.day().date(calendar))),
        _ => None,
    }
}

/// Its number, from its number or its name.
fn month_of(text: &str) -> Option<u8> {
    let named = || Some(moment_of(&format!("1 {text} 1600"), Calendar::Julian)?.1.month);
    if text.is_empty() { None } else { text.parse().ok().filter(|&month| month <= 12).or_else(named) }
}

impl Dates {
    fn year(&self, calendar: Calendar) -> Option<i32> {
        match &self.anchor {
            Anchor::None => None,
            Anchor::Caption { first, .. } => Some(first.year.0),
            Anchor::Above(text) => Some(moment_of(text, calendar)?.1.year.0),
        }
    }

    /// The last whole date, unless a caption has come since.
    fn above(&self, calendar: Calendar) -> Option<Date> {
        let Anchor::Above(text) = &self.anchor else { return None };
        moment_of(text, calendar).map(|(_, date)| date)
    }

    /// Takes a line that gives a day, a month or a year for the rows below. Says whether it is one.
    pub fn caption(&mut self, text: &str, calendar: Calendar) -> bool {
        let period = |text: &str| parse_period(text, calendar)?.ok();
        let in_year = || {
            let year = self.year(calendar).filter(|_| !text.contains(|c: char| c.is_ascii_digit()))?;
            let found = period(&format!("{text} {year}")).filter(|[first, last]| first.month == last.month)?;
            // January after December is of the next year.
            let is_past = self.above(calendar).is_some_and(|above| above.month > found[0].month);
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

    /// A day alone is of the month above; or of the next, if the month was at its end.
    /// Otherwise a lesser day is a slip.
    fn of_day(&mut self, day: u8, calendar: Calendar) -> Option<String> {
        let (above, time) = match &self.anchor {
            Anchor::Caption { first, has_month: true } => (*first, String::new()),
            Anchor::Above(text) => {
                let (moment, date) = moment_of(text, calendar)?;
                let is_noon = moment == Moment::noon(moment.day());
                (date, if is_noon { String::new() } else { format!(" {}", moment.time()) })
            }
            _ => return None,
        };
        let next = Day(above.day().0 + i64::from(self.stride.max(1)) + 1).date(above.calendar);
        self.has_turned = day < above.day && (next.month != above.month || self.stride == 0 && above.day - day > 14);
        if matches!(self.anchor, Anchor::Above(_)) {
            self.stride = self.stride.max(day.saturating_sub(above.day));
        }
        let month = i32::from(above.month) - 1 + i32::from(self.has_turned);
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
        let (_, date) = moment_of(&in_year(year), calendar)?;
        Some(in_year(year + i32::from(self.above(calendar).is_some_and(|above| above.month > date.month + 6))))
    }

    fn completed(&mut self, text: String, calendar: Calendar) -> String {
        match (stroked(&text), self.order) {
            (Some((day, month, rest)), Some(Order::DayFirst)) | (Some((month, day, rest)), Some(Order::MonthFirst)) => {
                return format!("{day}.{month}.{rest}");
            }
            _ => {}
        }
        let bare = text.trim_end_matches('.');
        let completed = match (bare.parse::<u8>(), bare.replace(',', ".").parse::<f64>()) {
            (Ok(day), _) => self.of_day(day, calendar),
            (_, Ok(1e6..5.4e6)) => Some(format!("JD {}", bare.replace(',', "."))),
            _ if has_year(&text) || moment_of(&text, calendar).is_some() => None,
            _ => self.of_day_and_month(&text, calendar),
        };
        completed.unwrap_or(text)
    }

    fn composed(&self, block: &Block, calendar: Calendar) -> String {
        let [year, month, day] = self.parts.each_ref().map(|part| part.as_str());
        let is_whole = || block.column(Role::Date).is_some() && moment_of(day, calendar).is_some();
        let numbered = month.trim_end_matches('.').parse::<usize>().ok();
        let name = numbered.and_then(|month| MONTHS.get(month.checked_sub(1)?)).map_or(month, |name| name);
        match numbered {
            _ if year.is_empty() && month.is_empty() || is_whole() => day.into(),
            Some(month) if !year.is_empty() => format!("{year:0>3}-{month}-{}", day.trim_end_matches('.')),
            _ => format!("{day} {name} {year}").split_whitespace().collect::<Vec<_>>().join(" "),
        }
    }

    /// Moves on to a row. Says whether it has a date of its own.
    pub fn enter(&mut self, block: &Block, row: &Row, calendar: Calendar) -> bool {
        let day = block.date_column();
        let (mut are_new, before) = ([false; 3], self.parts[1].clone());
        for (at, column) in [block.column(Role::Year), block.column(Role::Month), day].into_iter().enumerate() {
            if let Some(cell) = column.map(|column| row.cell(column)).filter(|cell| !is_as_above(cell)) {
                (self.parts[at], are_new[at]) = (without_nought(cell).into(), true);
            }
        }
        self.has_turned = false;
        if are_new == [false; 3] {
            return false;
        }
        // A year that is written once ends with December.
        if let (false, Some(before), Some(month), Ok(year)) =
            (are_new[0], month_of(&before), month_of(&self.parts[1]), self.parts[0].parse::<i32>())
            && before > month + 6
        {
            self.parts[0] = year.saturating_add(1).to_string();
        }
        self.text = self.completed(self.composed(block, calendar), calendar);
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
