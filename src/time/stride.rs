//! Stepping a date by any unit from a second to a century.

use serde::{Deserialize, Serialize};

use super::{Calendar, Date, Day, Moment, Year};
use crate::sexagesimal::Hours;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Stride {
    Second,
    Minute,
    Hour,
    #[default]
    Day,
    Week,
    Month,
    Year,
    Decade,
    Century,
}

impl Stride {
    pub const ALL: [Self; 9] = [
        Self::Second,
        Self::Minute,
        Self::Hour,
        Self::Day,
        Self::Week,
        Self::Month,
        Self::Year,
        Self::Decade,
        Self::Century,
    ];

    pub fn id(self) -> &'static str {
        ["second", "minute", "hour", "day", "week", "month", "year", "decade", "century"][self as usize]
    }

    /// No stride is shorter, in any calendar.
    pub fn least_seconds(self) -> i64 {
        const DAY: i64 = 86_400;
        [1, 60, 3600, DAY, 7 * DAY, 28 * DAY, 365 * DAY, 3650 * DAY, 36_500 * DAY][self as usize]
    }

    /// `count` strides on from `moment`, unless that leaves the range of dates.
    /// Months and years are the calendar's own; a day that the new month lacks becomes its last.
    pub fn advance(self, moment: Moment, count: i64, calendar: Calendar) -> Option<Moment> {
        let in_a_year = calendar.months().len() as i64;
        let by_months = |months: i64| {
            let date = moment.day().date(calendar);
            let months = i64::from(date.year.0) * in_a_year + i64::from(date.month) - 1 + months;
            let (year, month) = (months.div_euclid(in_a_year), months.rem_euclid(in_a_year) + 1);
            let day = date.day.min(calendar.days_in(Year(year.try_into().ok()?), month as u8));
            Some(Moment::new(Date::new(calendar, year, month, day.into()).ok()?.day(), moment.hour()))
        };
        let later = match self {
            Self::Second => moment + Hours::seconds(count),
            Self::Minute => moment + Hours::minutes(count),
            Self::Hour => moment + Hours::whole(count),
            Self::Day => moment + Hours::DAY * count,
            Self::Week => moment + Hours::DAY * 7 * count,
            Self::Month => by_months(count)?,
            Self::Year => by_months(count * in_a_year)?,
            Self::Decade => by_months(count * in_a_year * 10)?,
            Self::Century => by_months(count * in_a_year * 100)?,
        };
        Day::RANGE.contains(&later.day()).then_some(later)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn step(date: Date, stride: Stride, count: i64) -> Option<String> {
        let later = stride.advance(Moment::midnight(date.day()), count, date.calendar)?;
        Some(later.day().date(date.calendar).to_string())
    }

    #[test]
    fn the_julian_calendar_knows_no_reform() {
        assert_eq!(step(Date::julian(1582, 10, 4), Stride::Day, 1).unwrap(), "1582-10-05");
    }

    #[test]
    fn a_day_that_the_month_lacks_becomes_its_last() {
        assert_eq!(step(Date::julian(1700, 1, 31), Stride::Month, 1).unwrap(), "1700-02-29");
        assert_eq!(step(Date::julian(1700, 2, 29), Stride::Year, 1).unwrap(), "1701-02-28");
    }

    #[test]
    fn the_year_before_1_is_1_bc_and_the_range_has_ends() {
        assert_eq!(step(Date::julian(1, 3, 1), Stride::Year, -1).unwrap(), "1 BC-03-01");
        assert_eq!(step(Date::julian(9950, 1, 1), Stride::Century, 1), None);
        assert_eq!(step(Date::julian(-4712, 1, 1), Stride::Second, -1), None);
    }
}
