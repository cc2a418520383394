//! The Roman month, whose days are counted down to the Kalends, Nones and Ides, both ends included.

use super::{Date, Day};

const MONTHS: [&str; 12] =
    ["Ian.", "Feb.", "Mart.", "Apr.", "Mai.", "Iun.", "Iul.", "Aug.", "Sept.", "Oct.", "Nov.", "Dec."];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Kalends,
    Nones,
    Ides,
}

impl Mark {
    pub fn day_in(self, month: u8) -> u8 {
        let later = if matches!(month, 3 | 5 | 7 | 10) { 2 } else { 0 };
        match self {
            Self::Kalends => 1,
            Self::Nones => 5 + later,
            Self::Ides => 13 + later,
        }
    }
}

/// A day's Roman name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct RomanDay {
    /// 1 on the mark itself, 2 on its eve.
    pub count: i64,
    /// The leap day, 24 February, which doubles the sixth before the Kalends of March.
    pub is_bissextile: bool,
    pub mark: Mark,
    pub month: u8,
}

impl RomanDay {
    pub fn of(date: Date) -> Self {
        let Date { calendar, year, month, day } = date;
        let within = [Mark::Kalends, Mark::Nones, Mark::Ides].into_iter().find(|mark| day <= mark.day_in(month));
        if let Some(mark) = within {
            return Self { count: (mark.day_in(month) - day + 1).into(), is_bissextile: false, mark, month };
        }
        let before_leap = month == 2 && calendar.is_leap(year) && day <= 24;
        let count = i64::from(calendar.days_in(year, month) - day + 2) - i64::from(before_leap);
        Self { count, is_bissextile: before_leap && day == 24, mark: Mark::Kalends, month: month % 12 + 1 }
    }

    /// The month in which the day itself lies.
    pub fn own_month(self) -> u8 {
        if self.mark == Mark::Kalends && self.count > 1 { (self.month + 10) % 12 + 1 } else { self.month }
    }

    /// The day of this name in the month that begins with `first`.
    pub fn in_month(self, first: Date) -> Option<Day> {
        let mut dates = (1..=first.calendar.days_in(first.year, first.month)).map(|day| Date { day, ..first });
        dates.find(|&date| Self::of(date) == self).map(Date::day)
    }
}

fn numeral(number: i64) -> String {
    let units = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
    "X".repeat(number as usize / 10) + units[number as usize % 10]
}

/// `a.d. XVI Kal. Sept. 1587`, of a Julian or Gregorian date. The year is that of the day itself.
pub fn in_roman(date: Date) -> String {
    let RomanDay { count, is_bissextile, mark, month } = RomanDay::of(date);
    let count = match count {
        1 => String::new(),
        2 => "prid. ".into(),
        _ => format!("a.d. {}{} ", if is_bissextile { "bis " } else { "" }, numeral(count)),
    };
    format!("{count}{} {} {}", ["Kal.", "Non.", "Id."][mark as usize], MONTHS[usize::from(month) - 1], date.year)
}
