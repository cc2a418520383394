//! A date and an hour.

use std::{fmt, str::FromStr};

use super::{Calendar, Error};
use crate::{
    reckon::Input,
    sexagesimal::{Hours, SECONDS},
    system::Field,
    time::{self, Date, Day, parse_date},
};

/// A date and a local time, to the second, from 4713 BC to AD 9999. A [`Reckoner`](crate::Reckoner) says of what
/// place and clock it is.
///
/// It is read from any day that `--date` takes, except `now` and hours by the Sun, which need a place. The calendar
/// is Julian unless the text says otherwise, and a date alone means noon.
///
/// ```
/// # use logista::Moment;
/// let moment: Moment = "17 Aug 1587 19:25 from noon".parse()?;
/// assert_eq!(moment.to_string(), "1587-08-18 07:25:00 OS");
/// assert!(moment < "1 Jan 1600 NS".parse()?);
/// # Ok::<(), logista::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment(pub(super) time::Moment);

impl Moment {
    pub(super) fn of(own: time::Moment) -> Self {
        Self(own.round(SECONDS))
    }

    fn on(calendar: Calendar, (year, month, day): (i32, u8, u8), hour: u8, minute: u8) -> Result<Self, Error> {
        let date = Date::new(calendar.own(), year.into(), month.into(), day.into());
        let day = date.map_err(|cause| Error::of("date", cause))?.day();
        if hour > 23 || minute > 59 {
            return Err(Error::of(
                "date",
                invalid!("there is no time {hour}:{minute:02}; a day runs from 0:00 to 23:59"),
            ));
        }
        Ok(Self(time::Moment::new(day, Hours::whole(hour.into()) + Hours::minutes(minute.into()))))
    }

    /// By the Julian calendar, with hours from midnight. The year 0 is 1 BC.
    ///
    /// ```
    /// assert_eq!(logista::Moment::julian(-157, 9, 27, 6, 0)?.to_string(), "158 BC-09-27 06:00:00 OS");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn julian(year: i32, month: u8, day: u8, hour: u8, minute: u8) -> Result<Self, Error> {
        Self::on(Calendar::Julian, (year, month, day), hour, minute)
    }

    /// The same by the Gregorian calendar.
    ///
    /// ```
    /// # use logista::Moment;
    /// assert_eq!(Moment::gregorian(1582, 10, 15, 0, 0)?, Moment::julian(1582, 10, 5, 0, 0)?);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn gregorian(year: i32, month: u8, day: u8, hour: u8, minute: u8) -> Result<Self, Error> {
        Self::on(Calendar::Gregorian, (year, month, day), hour, minute)
    }

    /// From a Julian Day, counted from local noon.
    ///
    /// ```
    /// assert_eq!(logista::Moment::from_julian_day(2_300_938.5)?.to_string(), "1587-08-18 00:00:00 OS");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn from_julian_day(days: f64) -> Result<Self, Error> {
        Self(time::Moment::noon(Day(0))).plus_hours(24.0 * days)
    }

    /// As text that says which calendar it is in, and can be read back.
    ///
    /// ```
    /// # use logista::{Calendar, Moment};
    /// assert_eq!(Moment::julian(1600, 1, 1, 6, 0)?.to_string_in(Calendar::Gregorian), "1600-01-11 06:00:00 NS");
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn to_string_in(self, calendar: Calendar) -> String {
        format!("{}{}", self.0.write(calendar.own()), calendar.own().style())
    }

    /// The year, the month and the day of the month.
    ///
    /// ```
    /// # use logista::{Calendar, Moment};
    /// assert_eq!(Moment::julian(-746, 2, 26, 12, 0)?.date(Calendar::Egyptian), (1, 1, 1));
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn date(self, calendar: Calendar) -> (i32, u8, u8) {
        let date = self.0.day().date(calendar.own());
        (date.year.0, date.month, date.day)
    }

    /// The hours since midnight.
    ///
    /// ```
    /// assert_eq!(logista::Moment::julian(1577, 4, 12, 16, 30)?.hour(), 16.5);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn hour(self) -> f64 {
        self.0.hour().to_f64()
    }

    /// The Julian Day, counted from local noon and not from that of Greenwich.
    ///
    /// ```
    /// assert_eq!(logista::Moment::gregorian(2000, 1, 1, 12, 0)?.julian_day(), 2_451_545.0);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn julian_day(self) -> f64 {
        self.0.julian_day()
    }

    /// So many hours later, or earlier if they are negative. Fails past the range of dates.
    ///
    /// ```
    /// # use logista::Moment;
    /// assert_eq!(Moment::julian(1577, 4, 12, 16, 30)?.plus_hours(7.5)?, Moment::julian(1577, 4, 13, 0, 0)?);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn plus_hours(self, hours: f64) -> Result<Self, Error> {
        let later = (hours.abs() < 2e8).then(|| Self::of(self.0 + Hours::from_f64(hours)));
        later.filter(|later| Day::RANGE.contains(&later.0.day())).ok_or_else(|| Error::of("date", Day::out_of_range()))
    }

    /// The hours from `earlier` to this.
    ///
    /// ```
    /// # use logista::Moment;
    /// assert_eq!(Moment::julian(1577, 4, 13, 0, 0)?.hours_since(Moment::julian(1577, 4, 12, 16, 30)?), 7.5);
    /// # Ok::<(), logista::Error>(())
    /// ```
    pub fn hours_since(self, earlier: Self) -> f64 {
        (self.0 - earlier.0).to_f64()
    }
}

impl FromStr for Moment {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        // An empty field would mean now, so the text itself is read, once its length has been checked.
        let read =
            Input::default().with(Field::Date, text).read(Field::Date, |_| parse_date(text, time::Calendar::Julian));
        read?.when.anywhere().map(Self::of).map_err(|cause| Error::of("date", cause))
    }
}

/// In the Julian calendar, marked as old style.
impl fmt::Display for Moment {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::padded(out, &self.to_string_in(Calendar::Julian))
    }
}

impl std::hash::Hash for Moment {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        (self.0.day().0, self.0.hour().fourths()).hash(state);
    }
}

super::debug!(Moment, |own| own);
