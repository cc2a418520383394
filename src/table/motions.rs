//! Tables of mean motions, and the summing of their rows (Reinhold, precept 8).

use std::ops::RangeInclusive;

use super::{Marks, MeanMotion, Provenance, Table};
use crate::{
    held::Held,
    sexagesimal::{Angle, Hours, SECONDS},
    text::counted,
    time::{Calendar, Date, MONTHS, Moment},
};

/// The rows that every table by Julian years has, for these `years` and `minutes`.
pub fn calendar_rows(years: impl Iterator<Item = i64>, minutes: RangeInclusive<i64>, epochs: &[Period]) -> Vec<Period> {
    let years = (1..20).chain((20..100).step_by(20)).chain(years);
    let rows =
        TimeUnit::Years.rows(years).chain(TimeUnit::Months.rows(1..=12)).chain(TimeUnit::LeapMonths.rows(1..=12));
    let rows = rows
        .chain(TimeUnit::Days.rows(1..=31))
        .chain(TimeUnit::Hours.rows(1..=24))
        .chain(TimeUnit::Minutes.rows(minutes));
    rows.chain(epochs.iter().copied()).collect()
}

impl MeanMotion {
    /// The days for which a row's motion runs.
    pub(super) fn days_of(&self, period: &Period) -> f64 {
        match *period {
            Period::Epoch { moment, .. } => (moment - self.epoch).to_f64() / 24.0,
            Period::Of(unit, count) => unit.length(count).to_f64() / 24.0,
        }
    }

    pub(super) fn during(&self, period: &Period) -> Angle {
        match *period {
            Period::Epoch { moment, .. } => self.at(moment),
            Period::Of(unit, count) => self.over(unit.length(count)),
        }
    }
}

/// The kinds of row, in the order that a table has them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TimeUnit {
    /// Julian years, of which every fourth is bissextile.
    Years,
    /// The months of a common year, to the end of the one counted.
    Months,
    LeapMonths,
    SixtiesOfEgyptianYears,
    EighteenEgyptianYears,
    EgyptianYears,
    EgyptianMonths,
    ThirdSexagenes,
    SecondSexagenes,
    FirstSexagenes,
    Days,
    MinutesOfDay,
    SecondsOfDay,
    ThirdsOfDay,
    Hours,
    Minutes,
    Seconds,
}

impl TimeUnit {
    pub(super) const COUNT: usize = Self::Seconds as usize + 1;
    /// Days in sixties, as the Alfonsine Tables count.
    pub const SEXAGENARY: [Self; 7] = [
        Self::ThirdSexagenes,
        Self::SecondSexagenes,
        Self::FirstSexagenes,
        Self::Days,
        Self::MinutesOfDay,
        Self::SecondsOfDay,
        Self::ThirdsOfDay,
    ];
    /// Egyptian years and their days, both in sixties, as Copernicus counts.
    pub const EGYPTIAN: [Self; 7] = [
        Self::SixtiesOfEgyptianYears,
        Self::EgyptianYears,
        Self::FirstSexagenes,
        Self::Days,
        Self::MinutesOfDay,
        Self::SecondsOfDay,
        Self::ThirdsOfDay,
    ];

    pub fn length(self, count: i64) -> Hours {
        let months = |year| {
            Date::julian(year + (count / 12) as i32, (count % 12 + 1) as u8, 1).day().0
                - Date::julian(year, 1, 1).day().0
        };
        match self {
            Self::Years => Hours::DAY * (365 * count + count / 4),
            Self::Months => Hours::DAY * months(1),
            Self::LeapMonths => Hours::DAY * months(4),
            Self::SixtiesOfEgyptianYears => Hours::DAY * 365 * 60 * count,
            Self::EighteenEgyptianYears => Hours::DAY * 365 * 18 * count,
            Self::EgyptianYears => Hours::DAY * 365 * count,
            Self::EgyptianMonths => Hours::DAY * 30 * count,
            Self::ThirdSexagenes => Hours::DAY * 216_000 * count,
            Self::SecondSexagenes => Hours::DAY * 3600 * count,
            Self::FirstSexagenes => Hours::DAY * 60 * count,
            Self::Days => Hours::DAY * count,
            Self::MinutesOfDay => Hours::minutes(24 * count),
            Self::SecondsOfDay => Hours::seconds(24 * count),
            Self::ThirdsOfDay => Hours::seconds(24 * count) / 60,
            Self::Hours => Hours::whole(count),
            Self::Minutes => Hours::minutes(count),
            Self::Seconds => Hours::seconds(count),
        }
    }

    /// A row for each of `counts`.
    pub fn rows(self, counts: impl IntoIterator<Item = i64>) -> impl Iterator<Item = Period> {
        counts.into_iter().map(move |count| Period::Of(self, count))
    }

    pub fn label(self, count: i64) -> String {
        let month = || MONTHS[(count - 1).rem_euclid(12) as usize];
        match self {
            Self::Years => counted(count, "year"),
            Self::Months => month().to_owned(),
            Self::LeapMonths => format!("{} leap", month()),
            Self::SixtiesOfEgyptianYears => format!("{count},0 Eg. years"),
            Self::EighteenEgyptianYears => counted(18 * count, "Eg. year"),
            Self::EgyptianYears => counted(count, "Eg. year"),
            Self::EgyptianMonths => counted(count, "Eg. month"),
            Self::ThirdSexagenes => format!("{count},0,0,0 days"),
            Self::SecondSexagenes => format!("{count},0,0 days"),
            Self::FirstSexagenes => format!("{count},0 days"),
            Self::Days => counted(count, "day"),
            Self::MinutesOfDay => format!("0;{count} day"),
            Self::SecondsOfDay => format!("0;0,{count} day"),
            Self::ThirdsOfDay => format!("0;0,0,{count} day"),
            Self::Hours => counted(count, "hour"),
            Self::Minutes => counted(count, "minute"),
            Self::Seconds => counted(count, "second"),
        }
    }
}

/// What a row of mean motions is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Period {
    /// The places at the beginning of a Julian year. `rank` 0 is the book's own epoch; earlier ones follow it.
    Epoch {
        rank: i64,
        name: &'static str,
        moment: Moment,
    },
    Of(TimeUnit, i64),
}

impl Period {
    pub(super) const FIRST_EPOCH: (Option<TimeUnit>, i64) = (None, 0);

    /// The epoch of a table that was not seen. Its cells are recomputed like the rest, though their radices be printed.
    pub const fn unseen_epoch(name: &'static str, moment: Moment) -> Self {
        Self::Epoch { rank: 1, name, moment }
    }

    pub(super) fn order(&self) -> (Option<TimeUnit>, i64) {
        match *self {
            Self::Epoch { rank, .. } => (None, rank),
            Self::Of(unit, count) => (Some(unit), count),
        }
    }

    pub fn is_epoch(&self) -> bool {
        matches!(self, Self::Epoch { .. })
    }

    pub fn label(&self) -> String {
        match *self {
            Self::Epoch { name, .. } => name.to_owned(),
            Self::Of(unit, count) => unit.label(count),
        }
    }
}

/// One row of a sum.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Summand {
    pub row: u16,
    /// How many places lower the row is read: an hour's motion serves for a minute, and a minute's for a second.
    pub lowered: u8,
    /// For time before the epoch.
    pub subtracted: bool,
}

/// The rows that make up a time. One sum serves every column of its table.
#[derive(Clone, Debug)]
pub struct Sum {
    pub table: Held<Table>,
    summands: [Summand; 20],
    count: usize,
}

impl Sum {
    pub fn summands(&self) -> &[Summand] {
        &self.summands[..self.count]
    }

    /// What one row gives in `column`, as it is added.
    #[inline(always)]
    pub fn term(&self, summand: Summand, column: usize) -> Angle {
        let cell: Angle = self.table.cell(summand.row.into(), column).cast();
        let lowered = match summand.lowered {
            0 => cell,
            1 => (cell / 60).round(self.table.headings[column].places),
            places => (cell / 60_i64.pow(places.into())).round(self.table.headings[column].places),
        };
        lowered.negated_if(summand.subtracted)
    }

    #[inline]
    pub fn total(&self, column: usize) -> Angle {
        self.summands().iter().fold(Angle::ZERO, |total, &summand| total + self.term(summand, column)).reduced()
    }

    pub fn label(&self, summand: Summand) -> String {
        let label = match (self.table.periods[usize::from(summand.row)], summand.lowered) {
            (Period::Of(TimeUnit::Hours, count), 1) => counted(count, "minute"),
            (Period::Of(_, count), 1..) => counted(count, "second"),
            (period, _) => period.label(),
        };
        if summand.subtracted { format!("less {label}") } else { label }
    }

    /// That of the least attested cell read.
    pub fn provenance(&self, column: usize) -> Provenance {
        let marks = self.summands().iter().map(|summand| self.table.mark(summand.row.into(), column));
        marks.max().unwrap_or(self.table.provenance)
    }

    /// All that the cells read rest on.
    #[inline]
    pub fn rests_on(&self, column: usize) -> Marks {
        let of_row = |summand: &Summand| self.table.rests_on(summand.row.into(), column);
        match self.summands() {
            // In a recomputed table all the rows but the epoch's are alike.
            [epoch, .., last] if self.table.is_uniform() => of_row(epoch) | of_row(last),
            summands => summands.iter().map(of_row).collect(),
        }
    }

    /// Begins with the row of the latest epoch before `moment`, or else of the earliest. Gives that epoch.
    fn from_epoch(table: &Held<Table>, moment: Moment, earliest: bool) -> (Self, Moment) {
        let (mut sum, mut epoch) = (Self { table: table.clone(), summands: Default::default(), count: 1 }, moment);
        for (row, period) in table.periods.iter().enumerate() {
            let &Period::Epoch { moment: start, .. } = period else { break };
            (sum.summands[0].row, epoch) = (row as u16, start);
            if start <= moment && !earliest {
                break;
            }
        }
        (sum, epoch)
    }

    /// Adds the greatest rows of `unit` that together make `count`.
    fn take(&mut self, unit: TimeUnit, mut count: i64, mut summand: Summand) {
        let (first, counts) = &self.table.counts[unit as usize];
        while count > 0 && self.count < self.summands.len() {
            // Most units begin with a row for each count, and then no search is needed.
            let is_direct = counts.get(count as usize - 1) == Some(&count);
            let within = if is_direct { count as usize } else { counts.partition_point(|&own| own <= count) };
            match within {
                1.. => count -= counts[within - 1],
                // Where the first minutes have no rows of their own, the hours' serve, read one place lower.
                _ if unit == TimeUnit::Minutes => {
                    return self.take(TimeUnit::Hours, count, Summand { lowered: summand.lowered + 1, ..summand });
                }
                _ if unit == TimeUnit::Seconds => {
                    return self.take(TimeUnit::Minutes, count, Summand { lowered: summand.lowered + 1, ..summand });
                }
                _ => return,
            }
            summand.row = first + within as u16 - 1;
            self.summands[self.count] = summand;
            self.count += 1;
        }
    }

    /// Completed Julian years, months, days, hours, minutes and seconds.
    pub fn by_years(table: &Held<Table>, moment: Moment, from_earliest: bool) -> Self {
        let moment = moment.round(SECONDS);
        let (mut sum, epoch) = Self::from_epoch(table, moment, from_earliest);
        // Days begin at the epoch's own hour: noon, for the astronomers.
        let moment = moment - epoch.hour();
        let (date, added) = (moment.day().julian(), Summand::default());
        let years = i64::from(date.year.0 - epoch.day().julian().year.0);
        // Before the epoch, go back by whole centuries and forward again, so that the leap years keep their places.
        let back = -years.min(0).div_euclid(100) * 100;
        sum.take(TimeUnit::Years, back, Summand { subtracted: true, ..added });
        sum.take(TimeUnit::Years, years + back, added);
        let months = if Calendar::Julian.is_leap(date.year) { TimeUnit::LeapMonths } else { TimeUnit::Months };
        sum.take(months, i64::from(date.month) - 1, added);
        sum.take(TimeUnit::Days, i64::from(date.day) - 1, added);
        let seconds = (moment.hour() * 3600).floor();
        sum.take(TimeUnit::Hours, seconds / 3600, added);
        sum.take(TimeUnit::Minutes, seconds / 60 % 60, added);
        sum.take(TimeUnit::Minutes, seconds % 60, Summand { lowered: 1, ..added });
        sum
    }

    /// The whole time since the epoch, in `units` from the longest to the shortest.
    pub fn by_units(table: &Held<Table>, moment: Moment, units: &[TimeUnit]) -> Self {
        let (mut sum, epoch) = Self::from_epoch(table, moment, false);
        let summand = Summand { subtracted: moment < epoch, ..Summand::default() };
        let half_the_last = units.last().map_or(Hours::ZERO, |unit| unit.length(1) / 2);
        let mut left = ((moment - epoch).abs() + half_the_last).fourths();
        for &unit in units {
            let length = unit.length(1).fourths();
            sum.take(unit, left / length, summand);
            left %= length;
        }
        sum
    }
}
