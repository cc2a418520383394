//! Round numbers for an axis.

use crate::{
    sexagesimal::Unit,
    time::{Calendar, Date, Moment, Year},
};

/// The round steps within one sexagesimal place.
const STEPS: [f64; 6] = [1.0, 2.0, 5.0, 10.0, 20.0, 30.0];

/// One scale for several series: it takes in all their heights, and zero.
#[derive(Clone, Copy, Debug)]
pub struct CommonScale {
    pub low: f64,
    pub high: f64,
    pub unit: Unit,
}

impl CommonScale {
    pub fn of(heights: impl Iterator<Item = f64>, unit: Unit) -> Self {
        let (low, high) = heights.fold((0.0, 0.0), |(low, high), height| (height.min(low), height.max(high)));
        Self { low, high, unit }
    }

    /// The round heights that enclose it in at most `most` steps, each with its label, from the lowest.
    pub fn ticks(self, most: i64) -> Vec<(f64, String)> {
        let marks = match self.unit {
            Unit::Hours => ["s", "m", "h"],
            Unit::Digits => ["″", "′", ""],
            _ => ["″", "′", "°"],
        };
        let sexagesimal = marks.into_iter().zip([3600.0, 60.0, 1.0]).flat_map(|place| STEPS.map(|step| (step, place)));
        let wholes = (0..12).map(|doubled| (60.0 * 2_f64.powi(doubled), (marks[2], 1.0)));
        let mut ticks = Vec::new();
        for (step, (mark, in_whole)) in sexagesimal.chain(wholes) {
            let first = (self.low * in_whole / step).floor() as i64;
            let last = ((self.high * in_whole / step).ceil() as i64).max(first + 1);
            if last - first <= most.max(2) {
                let label = |count: f64| if count == 0.0 { "0".into() } else { format!("{count:+}{mark}") };
                ticks.extend(
                    (first..=last).map(|tick| tick as f64 * step).map(|count| (count / in_whole, label(count))),
                );
                break;
            }
        }
        ticks
    }
}

/// At most `most` round years from `first` to `last`.
fn round_years(first: i32, last: i32, most: i32) -> Vec<i32> {
    let mut steps = [1, 10, 100, 1000].into_iter().flat_map(|ten| [ten, 2 * ten, 5 * ten]);
    let step = steps.find(|step| (last - first) / step < most).unwrap_or(10_000);
    (first..=last).filter(|year| year % step == 0).collect()
}

/// The first days of round years in a long span; the ends and the middle of a short one.
pub fn dates_on_axis(from: Moment, to: Moment, calendar: Calendar) -> Vec<(f64, String)> {
    let [first, last] = [from, to].map(|moment| moment.day().date(calendar));
    let new_year = |year: i32| Date { year: Year(year), month: 1, day: 1, ..first }.day();
    let years = round_years(first.year.0, last.year.0, 8).into_iter().filter(|&year| new_year(year) >= from.day());
    let style = if calendar == Calendar::Julian { "" } else { calendar.style() };
    let years: Vec<_> =
        years.map(|year| (Moment::noon(new_year(year)).julian_day(), format!("{}{style}", Year(year)))).collect();
    if years.len() > 2 {
        return years;
    }
    let moments = (0..=2).map(|half| from + (to - from) * half / 2);
    moments.map(|moment| (moment.julian_day(), moment.day().date(calendar).to_string())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_enclose_the_heights_and_zero() {
        let labels = |heights: [f64; 2], unit, most| {
            let ticks = CommonScale::of(heights.into_iter(), unit).ticks(most);
            ticks.into_iter().map(|(_, label)| label).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(labels([-4.55, 2.2], Unit::Longitude, 5), "-6° -4° -2° 0 +2° +4°");
        assert_eq!(labels([0.1, 0.45], Unit::Longitude, 3), "0 +10′ +20′ +30′");
        assert_eq!(labels([-0.3, 0.01], Unit::Hours, 2), "-20m 0 +20m");
        assert_eq!(labels([-200.0, -130.0], Unit::Hours, 2), "-240h -120h 0");
        assert_eq!(labels([0.0, 0.0], Unit::Digits, 4), "0 +1″");
        assert_eq!(round_years(1597, 1651, 6), [1600, 1610, 1620, 1630, 1640, 1650]);
    }
}
