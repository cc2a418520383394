//! Days, and their names in the Julian, Gregorian and Egyptian calendars.

use std::{fmt, ops::RangeInclusive};

use crate::error::Error;

pub const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// Twelve months of thirty days, and the five days over.
pub const EGYPTIAN_MONTHS: [&str; 13] = [
    "Thoth",
    "Phaophi",
    "Athyr",
    "Choiak",
    "Tybi",
    "Mechir",
    "Phamenoth",
    "Pharmuthi",
    "Pachon",
    "Payni",
    "Epiphi",
    "Mesori",
    "Epagomenae",
];

const WEEKDAYS: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/// 1 Thoth of Nabonassar's first year: 26 February 747 BC (Reinhold, precept 6).
const FIRST_THOTH: i64 = 1_448_638;

#[derive(Clone, Copy, Debug, Default, Hash, PartialEq, Eq)]
pub enum Calendar {
    #[default]
    Julian,
    Gregorian,
    /// Years of 365 days, counted from Nabonassar.
    Egyptian,
}

impl Calendar {
    pub const ALL: [Self; 3] = [Self::Julian, Self::Gregorian, Self::Egyptian];

    pub fn id(self) -> &'static str {
        match self {
            Self::Julian => "julian",
            Self::Gregorian => "gregorian",
            Self::Egyptian => "egyptian",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Julian => "Julian",
            Self::Gregorian => "Gregorian",
            Self::Egyptian => "Egyptian",
        }
    }

    /// Old style or new, as it is written after a date.
    pub fn style(self) -> &'static str {
        match self {
            Self::Julian => " OS",
            Self::Gregorian => " NS",
            Self::Egyptian => "",
        }
    }

    pub(super) fn months(self) -> &'static [&'static str] {
        if self == Self::Egyptian { &EGYPTIAN_MONTHS } else { &MONTHS }
    }

    pub fn is_leap(self, Year(year): Year) -> bool {
        match self {
            Self::Julian => year % 4 == 0,
            Self::Gregorian => year % 4 == 0 && (year % 100 != 0 || year % 400 == 0),
            Self::Egyptian => false,
        }
    }

    pub(super) fn days_in(self, year: Year, month: u8) -> u8 {
        match (self, month) {
            (Self::Egyptian, 13) => 5,
            (Self::Egyptian, _) | (_, 4 | 6 | 9 | 11) => 30,
            (_, 2) => 28 + u8::from(self.is_leap(year)),
            _ => 31,
        }
    }
}

/// A year as astronomers number it: 0 is 1 BC.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Year(pub i32);

impl fmt::Display for Year {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 > 0 { write!(out, "{}", self.0) } else { write!(out, "{} BC", 1 - self.0) }
    }
}

/// A civil day, from midnight to midnight, by its Julian Day Number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Day(pub i64);

impl Day {
    /// From 1 January 4713 BC to 31 December AD 9999, Julian.
    pub const RANGE: RangeInclusive<Self> = Self(0)..=Date::julian(9999, 12, 31).day();

    pub fn out_of_range() -> Error {
        error!(OutOfRange, "the year is out of range; dates run from 4713 BC to AD 9999 (Julian)")
    }

    pub fn weekday(self) -> &'static str {
        WEEKDAYS[self.0.rem_euclid(7) as usize]
    }

    pub fn julian(self) -> Date {
        self.date(Calendar::Julian)
    }

    pub fn date(self, calendar: Calendar) -> Date {
        // Years are counted from 1 March of year 0, which puts each leap day at a year's end.
        let (centuries, days) = match calendar {
            Calendar::Egyptian => {
                let (years, days) = ((self.0 - FIRST_THOTH).div_euclid(365), (self.0 - FIRST_THOTH).rem_euclid(365));
                let (month, day) = ((days / 30 + 1) as u8, (days % 30 + 1) as u8);
                return Date { calendar, year: Year(years as i32 + 1), month, day };
            }
            Calendar::Julian => (0, self.0 - 1_721_118),
            Calendar::Gregorian => {
                let quarters = 4 * (self.0 - 1_721_120) + 3;
                (quarters.div_euclid(146_097), quarters.rem_euclid(146_097) / 4)
            }
        };
        let (years, days) = ((4 * days + 3).div_euclid(1461), (4 * days + 3).rem_euclid(1461) / 4);
        let months = (5 * days + 2) / 153;
        Date {
            calendar,
            year: Year((100 * centuries + years + months / 10) as i32),
            month: ((months + 2) % 12 + 1) as u8,
            day: (days - (153 * months + 2) / 5 + 1) as u8,
        }
    }
}

/// A day's name in one calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Date {
    pub calendar: Calendar,
    pub year: Year,
    pub month: u8,
    pub day: u8,
}

impl Date {
    /// `1605-03-20 Gregorian`. An Egyptian date names its own era.
    pub fn with_calendar(self) -> String {
        match self.calendar {
            Calendar::Egyptian => self.in_words(),
            calendar => format!("{} {}", self.iso(), calendar.name()),
        }
    }

    /// `5 Jun 1555 OS`, where there is no room for the calendar's name.
    pub fn in_brief_with_style(self) -> String {
        format!("{}{}", self.in_brief(), self.calendar.style())
    }

    /// A Julian date that is known to exist.
    pub const fn julian(year: i32, month: u8, day: u8) -> Self {
        Self { calendar: Calendar::Julian, year: Year(year), month, day }
    }

    /// The date, if the calendar has it and it is within range.
    pub fn new(calendar: Calendar, year: i64, month: i64, day: i64) -> Result<Self, Error> {
        if year.abs() > 20_000 {
            return Err(Day::out_of_range());
        }
        let (year, months) = (Year(year as i32), calendar.months().len());
        if !(1..=months as i64).contains(&month) {
            return Err(invalid!("there is no month {month}; months run from 1 to {months}"));
        }
        let mut date = Self { calendar, year, month: month as u8, day: 1 };
        let length = calendar.days_in(year, date.month);
        if !(1..=length.into()).contains(&day) {
            let (month, calendar) = (date.month_name(), calendar.name());
            return Err(invalid!("{month} {year} has no day {day}; it has {length} days in the {calendar} calendar"));
        }
        date.day = day as u8;
        if Day::RANGE.contains(&date.day()) { Ok(date) } else { Err(Day::out_of_range()) }
    }

    pub const fn day(self) -> Day {
        let (year, month, day) = (self.year.0 as i64, self.month as i64, self.day as i64);
        let (years, months) = if month > 2 { (year, month - 3) } else { (year - 1, month + 9) };
        let julian = 1_721_117 + (1461 * years).div_euclid(4) + (153 * months + 2) / 5 + day;
        Day(match self.calendar {
            Calendar::Julian => julian,
            Calendar::Gregorian => julian + 2 - years.div_euclid(100) + years.div_euclid(400),
            Calendar::Egyptian => FIRST_THOTH + 365 * (year - 1) + 30 * (month - 1) + day - 1,
        })
    }

    pub fn month_name(self) -> &'static str {
        self.calendar.months()[usize::from(self.month) - 1]
    }

    /// `1555-06-05` or `-0157-09-27`, for scripts.
    pub fn iso(self) -> String {
        let sign = if self.year.0 < 0 { "-" } else { "" };
        format!("{sign}{:04}-{:02}-{:02}", self.year.0.abs(), self.month, self.day)
    }

    /// `5 June 1555`, `27 September 158 BC` or `29 Epiphi 2299 Nabonassar`.
    pub fn in_words(self) -> String {
        match self.calendar {
            Calendar::Egyptian => format!("{} {} {} Nabonassar", self.day, self.month_name(), self.year.0),
            _ => format!("{} {} {}", self.day, self.month_name(), self.year),
        }
    }

    /// `5 Jun 1555`, where room is short.
    pub fn in_brief(self) -> String {
        match self.calendar {
            Calendar::Egyptian => format!("{} {} {}", self.day, self.month_name(), self.year.0),
            _ => format!("{} {} {}", self.day, &self.month_name()[..3], self.year),
        }
    }
}

/// `1555-06-05` or `158 BC-09-27`; an Egyptian date in words.
impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.calendar {
            Calendar::Egyptian => out.write_str(&self.in_words()),
            _ if self.year.0 > 0 => out.write_str(&self.iso()),
            _ => write!(out, "{}-{:02}-{:02}", self.year, self.month, self.day),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_day_of_the_range_survives_every_calendar() {
        for number in Day::RANGE.start().0..=Day::RANGE.end().0 {
            for calendar in Calendar::ALL {
                assert!(Day(number).date(calendar).day() == Day(number), "{number} {calendar:?}");
            }
        }
    }

    #[test]
    fn dates_and_weekdays_agree_with_the_julian_crate() {
        for number in (0..=Day::RANGE.end().0).step_by(29) {
            for (ours, theirs) in
                [(Calendar::Julian, julian::Calendar::JULIAN), (Calendar::Gregorian, julian::Calendar::GREGORIAN)]
            {
                let (ours, theirs) = (Day(number).date(ours), theirs.at_jdn(number as i32));
                assert_eq!(
                    (ours.year.0, u32::from(ours.month), u32::from(ours.day), Day(number).weekday()),
                    (theirs.year(), theirs.month().number(), theirs.day(), theirs.weekday().name())
                );
            }
        }
    }
}
