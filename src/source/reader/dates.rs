//! A row's date, put together as it would be typed.

use super::days::{is_stray, supplied};
use crate::{
    source::{
        dating::{parse_date, parse_period},
        ditto::is_as_above,
        figure::is_unreadable,
        layout::{Block, Key, Order},
        names::{
            day_in,
            words::{digit_runs, has_digit},
        },
        page::{Page, Row, without_nought},
    },
    text::quoted,
    time::{Calendar, Date, Day, MONTHS, Moment, TypedDate, When, month_named, roman_mark},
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
    /// The one before the row in hand.
    former: Anchor,
    /// The last month of the table before.
    inherited: Option<u8>,
    /// Whether a caption gave a month, when there was no year.
    wants_year: bool,
    /// The last of the Kalends, Nones or Ides that was named.
    mark: Option<String>,
    /// The last that the columns of the year, the month and the day held.
    parts: [String; 3],
    /// The date of the row in hand.
    pub text: String,
    /// The most days that there have been from one row to the next, where only the day is written.
    stride: u8,
    /// Whether the row in hand was taken to begin a new month.
    pub has_turned: bool,
    /// Whether its day is illegible, and is known from its neighbours'; or is out of their order.
    pub is_supplied: bool,
    pub is_stray: bool,
    pub order: Option<Order>,
}

/// The two small numbers of a date with strokes, and the rest of it.
fn stroked(text: &str) -> Option<(u8, u8, &str)> {
    let (first, rest) = text.split_once('/')?;
    let (second, rest) = rest.split_once('/')?;
    Some((first.parse().ok()?, second.parse().ok()?, rest))
}

impl Order {
    /// As some date of the column shows by a number over 12, if none shows the contrary.
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Option<Self> {
        let (mut day_first, mut month_first) = (false, false);
        for (first, second, _) in cells.filter_map(stroked) {
            (day_first, month_first) = (day_first || first > 12, month_first || second > 12);
        }
        (day_first != month_first).then_some(if day_first { Self::DayFirst } else { Self::MonthFirst })
    }
}

pub fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether it has a number of three digits or more, which no day or month has.
pub fn has_year(text: &str) -> bool {
    digit_runs(text).any(|digits| digits.len() > 2)
}

pub fn moment_of(text: &str, calendar: Calendar) -> Option<(Moment, Date)> {
    match parse_date(text, calendar).ok()? {
        TypedDate { when: When::At(moment), calendar } => Some((moment, moment.day().date(calendar))),
        _ => None,
    }
}

/// Its number, from its number or its name.
fn month_of(text: &str) -> Option<u8> {
    text.parse().ok().filter(|&month| month <= 12).or_else(|| month_named(text))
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
            let above = self.above(calendar).map(|above| above.month).or(self.inherited);
            let is_past = above.is_some_and(|above| above > found[0].month);
            if is_past { period(&format!("{text} {}", year + 1)) } else { Some(found) }
        };
        if is_number(text) && text.len() < 4 {
            return false;
        } else if let Some([first, last]) = period(text).or_else(in_year) {
            (self.anchor, self.inherited) = (Anchor::Caption { first, has_month: first.month == last.month }, None);
            self.text.clear();
        } else if moment_of(text, calendar).is_some() {
            (self.anchor, self.text) = (Anchor::Above(text.into()), text.into());
        } else if month_named(text).is_some() {
            self.wants_year = true;
        } else {
            return false;
        }
        true
    }

    /// Takes the year of the table before. A month that is earlier than its last is of the next year, if it `goes_on`.
    pub fn inherit(&mut self, last: Date, goes_on: bool) {
        self.anchor = Anchor::Caption { first: Date { month: 1, day: 1, ..last }, has_month: false };
        self.inherited = goes_on.then_some(last.month);
    }

    /// Forgets a date that could not be read, so that the rows below do not go on from it.
    pub fn disown(&mut self) {
        self.anchor = self.former.clone();
    }

    pub fn disown_if_unread(&mut self, calendar: Calendar) {
        if moment_of(&self.text, calendar).is_none() {
            self.disown();
        }
    }

    /// A Roman day with no month, or with no Kalends, Nones or Ides, is the first so named after the day above.
    fn of_roman_day(&mut self, text: &str, calendar: Calendar) -> Option<String> {
        let is_count = |text: &str| text.len() < 12 && !has_digit(text) || is_number(text.trim_end_matches('.'));
        let text = match text.contains(char::is_alphabetic).then(|| roman_mark(text)).flatten() {
            Some(_) => text.to_owned(),
            None => format!("{text} {}", self.mark.as_ref().filter(|_| is_count(text))?),
        };
        let (from, may_be) = match &self.anchor {
            Anchor::Caption { first, has_month: true } => (*first, true),
            _ => (self.above(calendar)?, false),
        };
        let months = (0..3).map(|on| MONTHS[(usize::from(from.month) - 1 + on) % 12]);
        let named = months.flat_map(|month| [0, 1].map(|on| format!("{text} {month} {}", from.year.0 + on)));
        let days = named.filter_map(|own| Some((moment_of(&own, calendar)?.0.day(), own)));
        days.filter(|(day, _)| *day > from.day() || *day == from.day() && (may_be || self.text.starts_with(&text)))
            .min()
            .map(|own| own.1)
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
        let is_at_end = next.month != above.month || self.stride == 0 && above.day.saturating_sub(day) > 14;
        self.has_turned = day < above.day && is_at_end && !self.is_stray;
        if matches!(self.anchor, Anchor::Above(_)) && !self.is_stray {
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
        if let Some(whole) = (!has_year(&text)).then(|| self.of_roman_day(&text, calendar)).flatten() {
            return whole;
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

    /// A Roman day goes on from the last, unless its row names the month.
    fn composed(&self, block: &Block, calendar: Calendar, has_month: bool) -> String {
        let [year, month, day] = self.parts.each_ref().map(|part| part.as_str());
        let is_whole = || block.column(Key::Date).is_some() && moment_of(day, calendar).is_some();
        let numbered = month.trim_end_matches('.').parse::<usize>().ok();
        let name = numbered.and_then(|month| MONTHS.get(month.checked_sub(1)?)).map_or(month, |name| name);
        match numbered {
            _ if year.is_empty() && month.is_empty() || is_whole() => day.into(),
            _ if !has_month
                && !has_year(day)
                && (self.mark.is_some() || !has_digit(day) && roman_mark(day).is_some()) =>
            {
                day.into()
            }
            Some(month) if year.parse::<i32>().is_ok() && has_digit(day) => {
                format!("{year:0>3}-{month}-{}", day.trim_end_matches('.'))
            }
            _ => format!("{day} {name} {year}").split_whitespace().collect::<Vec<_>>().join(" "),
        }
    }

    /// Moves on to a row of a page. Says whether it has a date of its own.
    pub fn enter(&mut self, block: &Block, page: &Page, row: &Row, calendar: Calendar) -> bool {
        let day = block.date_column();
        let (mut are_new, before) = ([false; 3], self.parts[1].clone());
        for (at, column) in [block.column(Key::Year), block.column(Key::Month), day].into_iter().enumerate() {
            if let Some(cell) = column.map(|column| row.cell(column)).filter(|cell| !is_as_above(cell)) {
                (self.parts[at], are_new[at]) = (without_nought(cell).into(), true);
            }
        }
        (self.has_turned, self.is_supplied, self.is_stray, self.former) = (false, false, false, self.anchor.clone());
        let day_at = |rows: isize| day_in(page.cell(row.index.checked_add_signed(rows)?, day?)?);
        if let Some(own) = day_at(0).filter(|_| are_new[2] && block.column(Key::Date).is_none() && self.mark.is_none())
        {
            self.parts[2] = own.to_string();
        }
        // Among bare days `1I` is no first of January; and where each row has its own day, an empty one is lost.
        let (own, has_one_row) = (
            day.map_or("", |at| row.cell(at)),
            [Key::Body, Key::Time, Key::Quantity].iter().all(|&key| block.column(key).is_none()),
        );
        let is_garbled = own.len() < 5
            && !own.contains(' ')
            && day_at(0).is_none()
            && [-1, 1].map(day_at).iter().any(Option::is_some);
        let is_lost = match own {
            "" => has_one_row && is_garbled,
            _ => {
                are_new[2]
                    && (is_garbled && !own.contains('.') || own.len() < 8 && is_unreadable(own))
                    && !own.starts_with(['=', '-'])
            }
        };
        let found = is_lost
            .then(|| supplied(day_at))
            .flatten()
            .filter(|&day| are_new[2] || Some(day) != day_at(-1) && Some(day) != day_at(1));
        if are_new == [false; 3] && found.is_none() {
            return false;
        } else if let Some(day) = found {
            (self.parts[2], self.is_supplied) = (day.to_string(), true);
        } else if is_lost && is_garbled && are_new[2] && has_digit(own) && !own.ends_with(['h', 't', 'd']) {
            self.parts[2] = "?".into();
        } else if let Some(day) = day_at(0).filter(|_| are_new[2] && !are_new[1]) {
            self.is_stray = is_stray(day.into(), day_at);
        }
        // A year that is written once ends with December.
        if let (false, true, Ok(year)) = (are_new[0], are_new[1], self.parts[0].parse::<i32>())
            && month_of(&before).zip(month_of(&self.parts[1])).is_some_and(|(before, month)| before > month + 6)
        {
            self.parts[0] = year.saturating_add(1).to_string();
        }
        self.text = self.completed(self.composed(block, calendar, are_new[1]), calendar);
        self.mark = self
            .text
            .split(' ')
            .filter(|word| word.starts_with(['K', 'N', 'I', 'C', 'k', 'n', 'i']))
            .find_map(roman_mark);
        if !self.is_stray && !self.text.trim_end_matches('.').bytes().all(|byte| byte.is_ascii_digit()) {
            self.anchor = Anchor::Above(self.text.clone());
        }
        true
    }

    /// Why the date in hand cannot be read, if it is for want of something that stands elsewhere.
    pub fn lack(&self, calendar: Calendar) -> Option<String> {
        let remedy = "give its month in a line above, or with --date \"March 1590\"";
        let is_day = |day: &str| is_number(day) && day.len() <= 2 || roman_mark(day).is_some();
        match self.text.trim_end_matches('.') {
            "" => Some("it has no date, and none stands above it; give one".into()),
            text if has_year(text) => None,
            day if is_day(day) && self.wants_year => Some("its month has no year; give one with --year".into()),
            day if is_day(day) => Some(format!("{} is only a day; {remedy}", quoted(day))),
            text => (moment_of(text, calendar).is_none() && moment_of(&format!("{text} 1600"), calendar).is_some())
                .then(|| format!("{} has no year; give one with --year", quoted(text))),
        }
    }
}
