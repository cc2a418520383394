//! An instant, and the clock that it is read from.

use std::ops::{Add, Sub};

use super::{Calendar, Day};
use crate::sexagesimal::{Hours, SECONDS, cos, sin};

/// Whether a time is the sundial's or the book's own equal time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Clock {
    #[default]
    Apparent,
    Mean,
}

impl Clock {
    pub const ALL: [Self; 2] = [Self::Apparent, Self::Mean];

    pub fn id(self) -> &'static str {
        match self {
            Self::Apparent => "apparent",
            Self::Mean => "mean",
        }
    }
}

/// Hours since the midnight that begins Julian Day Number 0, on some meridian.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment(Hours);

impl Moment {
    pub const fn new(day: Day, hour: Hours) -> Self {
        Self(Hours::from_fourths(Hours::whole(day.0 * 24).fourths() + hour.fourths()))
    }

    pub const fn midnight(day: Day) -> Self {
        Self::new(day, Hours::ZERO)
    }

    /// The midnight that begins a Julian year.
    pub const fn new_year(year: i32) -> Self {
        Self::midnight(super::Date::julian(year, 1, 1).day())
    }

    pub const fn noon(day: Day) -> Self {
        Self::new(day, Hours::whole(12))
    }

    /// The present local time at `east` degrees from Greenwich. The machine's time zone plays no part.
    pub fn now(east: f64, clock: Clock) -> Self {
        let greenwich = Self::new(Day(2_440_588), Hours::seconds(chrono::Utc::now().timestamp()));
        // Three terms of today's equation of time, good to about a minute.
        let season = (greenwich.julian_day() - 2_451_625.0) * 360.0 / 365.2422;
        let minutes = 9.87 * sin(2.0 * season) - 7.53 * cos(season) - 1.5 * sin(season);
        let sundial = if clock == Clock::Apparent { minutes / 60.0 } else { 0.0 };
        (greenwich + Hours::from_f64(east / 15.0 + sundial)).round(SECONDS)
    }

    pub const fn day(self) -> Day {
        Day(self.0.floor().div_euclid(24))
    }

    /// Hours since midnight.
    pub const fn hour(self) -> Hours {
        self.0.modulo(Hours::DAY)
    }

    pub const fn round(self, places: u8) -> Self {
        Self::new(self.day(), self.hour().round(places))
    }

    /// The Julian Day, counted from noon on the moment's own meridian.
    pub fn julian_day(self) -> f64 {
        self.day().0 as f64 + self.hour().to_f64() / 24.0 - 0.5
    }

    /// `03:52:35`, to the nearest second.
    pub fn time(self) -> String {
        let seconds = (self.round(SECONDS).hour() * 3600).floor();
        format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
    }

    /// `03:53`, to the nearest minute.
    pub fn hour_and_minute(self) -> String {
        let minutes = (self.round(1).hour() * 60).floor();
        format!("{:02}:{:02}", minutes / 60, minutes % 60)
    }

    /// The date and time to the second, as [`super::parse_date`] reads them back.
    pub fn write(self, calendar: Calendar) -> String {
        format!("{} {}", self.round(SECONDS).day().date(calendar), self.time())
    }

    /// As [`Self::write`], without the seconds if there are none.
    pub fn write_briefly(self, calendar: Calendar) -> String {
        let text = self.write(calendar);
        text.strip_suffix(":00").unwrap_or(&text).to_owned()
    }
}

impl Add<Hours> for Moment {
    type Output = Self;

    fn add(self, hours: Hours) -> Self {
        Self(self.0 + hours)
    }
}

impl Sub<Hours> for Moment {
    type Output = Self;

    fn sub(self, hours: Hours) -> Self {
        Self(self.0 - hours)
    }
}

impl Sub for Moment {
    type Output = Hours;

    fn sub(self, earlier: Self) -> Hours {
        self.0 - earlier.0
    }
}
