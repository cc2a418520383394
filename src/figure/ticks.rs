//! Round numbers for an axis.

use crate::{
    sexagesimal::Unit,
    time::{Calendar, Date, Moment, Year},
};

/// The round steps within one sexagesimal place.
const STEPS: [f64; 6] = [1.0, 2.0, 5.0, 10.0, 20.0, 30.0];

/// The round heights from `low` to `high`, in at most `most` steps, each with its label.
pub(super) fn round_heights([low, high]: [f64; 2], unit: Unit, most: i64) -> Vec<(f64, String)> {
    let marks = match unit {
        Unit::Hours => ["s", "m", "h"],
        Unit::Digits => ["″", "′", ""],
        _ => ["″", "′", "°"],
    };
    let sexagesimal = marks.into_iter().zip([3600.0, 60.0, 1.0]).flat_map(|place| STEPS.map(|step| (step, place)));
    let wholes = (0..12).map(|doubled| (60.0 * 2_f64.powi(doubled), (marks[2], 1.0)));
    let mut steps = sexagesimal.chain(wholes).map(|(step, (mark, in_whole))| {
        (step, mark, in_whole, (low * in_whole / step).ceil() as i64, (high * in_whole / step).floor() as i64)
    });
    let Some((step, mark, in_whole, first, last)) = steps.find(|own| own.4 - own.3 <= most.max(2)) else {
        return Vec::new();
    };
    let label = |count: f64| if count == 0.0 { "0".into() } else { format!("{count:+}{mark}") };
    (first..=last).map(|tick| tick as f64 * step).map(|count| (count / in_whole, label(count))).collect()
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
    fn ticks_are_round_and_lie_among_the_heights() {
        let labels = |heights: [f64; 2], unit, most| {
            round_heights(heights, unit, most).into_iter().map(|(_, label)| label).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(labels([-4.55, 2.2], Unit::Longitude, 5), "-4° -2° 0 +2°");
        assert_eq!(labels([0.0, 0.45], Unit::Longitude, 3), "0 +10′ +20′");
        assert_eq!(labels([-0.3, 0.01], Unit::Hours, 2), "-10m 0");
        assert_eq!(labels([-200.0, 0.0], Unit::Hours, 2), "-120h 0");
        assert_eq!(labels([0.0, 0.0], Unit::Digits, 4), "0");
        assert_eq!(round_years(1597, 1651, 6), [1600, 1610, 1620, 1630, 1640, 1650]);
    }
}
