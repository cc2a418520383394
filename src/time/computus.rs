//! The Church's reckoning of the year: golden number, dominical letter and Easter.

use super::{Calendar, Date, Day, Year};

/// A day of the week, Monday being 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Weekday(pub i64);

impl Weekday {
    pub const SUNDAY: Self = Self(6);

    pub fn of(day: Day) -> Self {
        Self(day.0.rem_euclid(7))
    }

    pub fn name(self) -> &'static str {
        Day(self.0).weekday()
    }

    /// The first such day after `day`, which does not itself count.
    pub fn after(self, day: Day) -> Day {
        Day(day.0 + 1 + (self.0 - day.0 - 1).rem_euclid(7))
    }

    /// The last such day before it.
    pub fn before(self, day: Day) -> Day {
        self.after(Day(day.0 - 8))
    }
}

/// The year's place in the Moon's cycle of nineteen.
pub fn golden_number(year: Year) -> i64 {
    i64::from(year.0).rem_euclid(19) + 1
}

/// The letter of the year's Sundays, 1 January being A. A leap year has a second, from the bissextile day on.
pub fn dominical_letters(year: Year, calendar: Calendar) -> String {
    let first = Date { calendar, year, month: 1, day: 1 }.day();
    let letter = Weekday::SUNDAY.after(Day(first.0 - 1)).0 - first.0;
    (0..=i64::from(calendar.is_leap(year))).map(|back| char::from(b'A' + (letter - back).rem_euclid(7) as u8)).collect()
}

/// The Sunday after the fourteenth day of the paschal moon: by the golden number alone, or by Gregory's epacts.
pub fn easter(year: Year, calendar: Calendar) -> Day {
    let golden = golden_number(year);
    let after_equinox = if calendar == Calendar::Gregorian {
        let century = i64::from(year.0).div_euclid(100);
        let (solar, lunar) = (century - century.div_euclid(4), (8 * century + 13).div_euclid(25));
        match (19 * (golden - 1) + 15 + solar - lunar).rem_euclid(30) {
            // The term is never later than 18 April, nor on that day twice in one cycle.
            29 => 28,
            28 if golden > 11 => 27,
            days => days,
        }
    } else {
        (19 * (golden - 1) + 15) % 30
    };
    Weekday::SUNDAY.after(Day(Date { calendar, year, month: 3, day: 21 }.day().0 + after_equinox))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn easter_falls_on_its_known_days() {
        let julian = ["1577-04-07", "1573-03-22", "1546-04-25", "1583-03-31", "1600-03-23"];
        let gregorian = ["1583-04-10", "1598-03-22", "1666-04-25", "1954-04-18", "1981-04-19", "2000-04-23"];
        for (calendar, dates) in [(Calendar::Julian, &julian[..]), (Calendar::Gregorian, &gregorian)] {
            for &date in dates {
                assert_eq!(easter(Year(date[..4].parse().unwrap()), calendar).date(calendar).iso(), date);
            }
        }
    }

    #[test]
    fn a_leap_year_has_two_letters() {
        assert_eq!((golden_number(Year(1577)), dominical_letters(Year(1577), Calendar::Julian)), (1, "F".into()));
        assert_eq!(dominical_letters(Year(1572), Calendar::Julian), "FE");
        assert_eq!(dominical_letters(Year(1584), Calendar::Gregorian), "AG");
        assert_eq!(dominical_letters(Year(1700), Calendar::Gregorian), "C");
    }
}
