//! The feasts of the Latin Church, by which days were named.

use std::sync::LazyLock;

use super::{Calendar, Date, Day, Year, computus::Weekday, easter};
use crate::text::records;

#[derive(Clone, Copy, Debug)]
enum Rule {
    Fixed { month: u8, day: u8 },
    FromEaster(i64),
    FromAdvent(i64),
}

#[derive(Debug)]
pub(super) struct Feast {
    pub name: &'static str,
    rule: Rule,
    /// The phrases that name it, apart by `|`.
    pub phrases: &'static str,
}

pub(super) static FEASTS: LazyLock<Vec<Feast>> = LazyLock::new(|| rows().filter_map(Feast::of).collect());

fn rows() -> impl Iterator<Item = [&'static str; 3]> {
    records(include_str!("feasts.tsv"))
}

impl Feast {
    fn of([name, rule, phrases]: [&'static str; 3]) -> Option<Self> {
        let rule = match rule.split_once([' ', '-'])? {
            ("Easter", days) => Rule::FromEaster(days.parse().ok()?),
            ("Advent", days) => Rule::FromAdvent(days.parse().ok()?),
            (month, day) => Rule::Fixed { month: month.parse().ok()?, day: day.parse().ok()? },
        };
        Some(Self { name, rule, phrases })
    }

    pub fn day(&self, year: Year, calendar: Calendar) -> Day {
        let fixed = |month, day| Date { calendar, year, month, day }.day();
        match self.rule {
            // It keeps its distance from the Kalends of March, and so follows the leap day.
            Rule::Fixed { month: 2, day: day @ 24.. } if calendar.is_leap(year) => fixed(2, day + 1),
            Rule::Fixed { month, day } => fixed(month, day),
            Rule::FromEaster(days) => Day(easter(year, calendar).0 + days),
            Rule::FromAdvent(days) => Day(Weekday::SUNDAY.after(fixed(11, 26)).0 + days),
        }
    }
}

/// `Easter 1577` or `Tuesday after St Martin 1572`, of a Julian or Gregorian date. There is none before Christ.
pub fn by_feast(date: Date) -> Option<String> {
    let years = [Year(date.year.0 - 1), date.year].into_iter().filter(|year| year.0 > 0);
    let kept = years.flat_map(|year| FEASTS.iter().map(move |feast| (feast, year)));
    let since = kept.map(|(feast, year)| (date.day().0 - feast.day(year, date.calendar).0, feast.name, year));
    let (days, name, year) = since.filter(|&(days, ..)| days >= 0).min_by_key(|&(days, ..)| days)?;
    let weekday = date.day().weekday();
    Some(match (days + 6) / 7 {
        0 => format!("{name} {year}"),
        1 => format!("{weekday} after {name} {year}"),
        2 => format!("2nd {weekday} after {name} {year}"),
        3 => format!("3rd {weekday} after {name} {year}"),
        count => format!("{count}th {weekday} after {name} {year}"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_is_a_feast() {
        assert_eq!(FEASTS.len(), rows().count());
    }
}
