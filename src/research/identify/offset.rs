//! How far an author's times may stand from ours: by his meridian, and by his count of hours.

use std::collections::BTreeSet;

use crate::{
    research::fitting::{errors::log_normal, log_sum},
    source::{Quantity, almanac::Position},
    time::{Calendar, Day},
};

/// The chance that the meridian is that of the place given; or, if none is, the book's.
const AT_THE_PLACE: f64 = 0.9;
const AT_THE_BOOKS: f64 = 0.35;
/// Else it is in Europe or the Mediterranean: degrees east of Greenwich, and the share of authors about each.
const EUROPE: [(f64, f64); 5] = [(-5.0, 0.12), (5.0, 0.25), (15.0, 0.45), (25.0, 0.13), (35.0, 0.05)];
const REGION: f64 = 0.45;
/// An offset that nothing explains is looked for all the same, so that it can be reported.
const UNEXPLAINED: Band = Band { count: None, chance: 0.003, centre: 0.0, spread: 14.0 };
/// A whole day, and the breadth of Europe.
pub const FURTHEST: f64 = 28.0;
/// The books put one town some minutes apart, and equate the days differently. So each body's times may be so many
/// hours from the source's.
pub const EACH_BOOKS: f64 = 0.15;
/// Offsets are tried at steps of so many hours, which that blur makes fine enough.
pub const STEP: f64 = 0.25;

/// Every offset that is tried.
pub fn offsets() -> impl Iterator<Item = f64> + Clone {
    (0..=(2.0 * FURTHEST / STEP) as u32).map(|step| f64::from(step) * STEP - FURTHEST)
}

/// A way of counting hours and days, against the way that the file was read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Count {
    pub id: &'static str,
    /// To add to the file's times.
    pub hours: f64,
    pub meaning: &'static str,
    pub(super) chance: f64,
}

const fn count(id: &'static str, hours: f64, chance: f64, meaning: &'static str) -> Count {
    Count { id, hours, meaning, chance }
}

const COUNTS: [Count; 5] = [
    count("as-read", 0.0, 0.85, "as they were read"),
    count("half-day-later", 12.0, 0.06, "half a day later than they were read, as when hours are counted from noon"),
    count(
        "half-day-earlier",
        -12.0,
        0.04,
        "half a day earlier than they were read, as when the day begins at the noon before, or places are for midnight",
    ),
    count("day-later", 24.0, 0.025, "a day later than they were read, as when days are counted complete"),
    count("day-earlier", -24.0, 0.025, "a day earlier than they were read, as when a night bears the next day's date"),
];

/// Where a file gives no hours: its one date may be for any hour, or each of its dates for another.
pub const ONE_UNKNOWN_HOUR: Count =
    count("unknown-hour", 0.0, 0.5, "for some hour of the day, which the file does not give");
pub const UNKNOWN_HOURS: Count = count(
    "unknown-hours",
    0.0,
    0.5,
    "each for some hour of its day or of the night after, which the file does not give",
);

/// What the hours of a source may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Timing {
    AsRead,
    OneUnknown,
    EachUnknown,
}

impl Timing {
    /// Of a source that gives none. An ephemeris is for one hour throughout: most of its dates are at even steps, or on
    /// the same few days of each month. A seaman's declinations serve for many years, and the Sun comes to them three
    /// quarters of an hour sooner in each fourth.
    pub fn of(positions: &[Position]) -> Self {
        // An altitude with no hour is on the meridian, and so tells its own.
        if positions.iter().all(|own| own.quantity == Quantity::Altitude) {
            return Self::AsRead;
        }
        let days: BTreeSet<Day> = positions.iter().map(|position| position.moment.day()).collect();
        let mut steps: Vec<i64> = days.iter().zip(days.iter().skip(1)).map(|(day, next)| next.0 - day.0).collect();
        steps.sort_unstable();
        let Some(&usual) = steps.get(steps.len() / 2) else { return Self::OneUnknown };
        let even = steps.iter().filter(|&&step| step == usual).count();
        let is_monthly = |calendar| {
            let of_month: BTreeSet<_> = days.iter().map(|day| day.date(calendar).day).collect();
            of_month.len() <= 6 && days.len() >= 3 * of_month.len()
        };
        let is_ephemeris = even > 1 && 3 * even >= 2 * steps.len()
            || [Calendar::Julian, Calendar::Gregorian].into_iter().any(is_monthly);
        match is_ephemeris {
            true if positions.iter().all(|own| own.quantity == Quantity::Declination) => Self::OneUnknown,
            true => Self::AsRead,
            false => Self::EachUnknown,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Offset {
    /// To add to the file's times, in all.
    pub hours: f64,
    pub uncertainty: f64,
    /// None if no plausible meridian and count of hours explain it.
    pub count: Option<Count>,
}

impl Offset {
    /// From noon: the middle and the spread of the hours from one midnight to the next dawn.
    const OF_UNKNOWN_HOURS: Self = Self { hours: 3.0, uncertainty: 8.0, count: Some(UNKNOWN_HOURS) };

    /// What is known of the hours, unless the file's own are to be believed.
    pub fn unknown(&self) -> Option<Count> {
        self.count.filter(|count| [ONE_UNKNOWN_HOUR, UNKNOWN_HOURS].contains(count))
    }

    /// The hours by which the author's meridian is west of the place given, or of the book's.
    pub fn meridian(&self) -> Option<f64> {
        self.count.filter(|_| self.unknown().is_none()).map(|count| self.hours - count.hours)
    }
}

/// What figures say of the offset: their log likelihood gains `moment × d − weight × d² / 2` at `d` hours past `from`.
#[derive(Clone, Copy, Debug)]
pub struct OffsetEvidence {
    pub from: f64,
    pub moment: f64,
    pub weight: f64,
}

impl OffsetEvidence {
    pub fn at(from: f64) -> Self {
        Self { from, moment: 0.0, weight: 0.0 }
    }

    pub fn gain(self, offset: f64) -> f64 {
        (self.moment - self.weight * (offset - self.from) / 2.0) * (offset - self.from)
    }

    /// The mean gain over offsets that stray from this one by [`EACH_BOOKS`].
    pub fn blurred_gain(self, offset: f64) -> f64 {
        Band { count: None, chance: 1.0, centre: offset, spread: EACH_BOOKS }.support(self)
    }

    /// With what other figures say.
    pub fn and(self, other: Self) -> Self {
        let moment = self.moment + other.moment - other.weight * (self.from - other.from);
        Self { moment, weight: self.weight + other.weight, ..self }
    }
}

/// One normal part of the prior, in hours.
#[derive(Clone, Copy, Debug)]
struct Band {
    count: Option<Count>,
    chance: f64,
    centre: f64,
    spread: f64,
}

impl Band {
    fn density(&self, offset: f64) -> f64 {
        self.chance * log_normal(offset - self.centre, self.spread.powi(2)).exp()
    }

    /// The logarithm of its chance times the figures' mean gain in likelihood over it.
    fn support(&self, OffsetEvidence { from, moment, weight }: OffsetEvidence) -> f64 {
        let (centre, variance) = (self.centre - from, self.spread.powi(2));
        let narrowing = 1.0 + weight * variance;
        let misfit = (weight * centre * centre - 2.0 * moment * centre - moment * moment * variance) / narrowing;
        self.chance.ln() - (narrowing.ln() + misfit) / 2.0
    }

    fn offset(&self, OffsetEvidence { from, moment, weight }: OffsetEvidence) -> Offset {
        let own = self.spread.powi(-2);
        let hours = from + (moment + own * (self.centre - from)) / (weight + own);
        Offset { hours: hours.clamp(-FURTHEST, FURTHEST), uncertainty: (weight + own).powf(-0.5), count: self.count }
    }
}

#[derive(Clone, Debug)]
pub struct Prior {
    bands: Vec<Band>,
    /// Whether the user or the file names the place.
    pub is_placed: bool,
    timing: Timing,
}

impl Prior {
    /// The times were read on a meridian `longitude` degrees east of Greenwich, which may be out by `leeway` hours.
    pub fn new(longitude: f64, leeway: f64, is_placed: bool, timing: Timing) -> Self {
        let here = if is_placed { AT_THE_PLACE } else { AT_THE_BOOKS };
        let elsewhere = EUROPE.map(|(east, share)| ((1.0 - here) * share, (longitude - east) / 15.0, REGION));
        let bands = COUNTS.into_iter().flat_map(|count| {
            [(here, 0.0, leeway)].into_iter().chain(elsewhere).map(move |(chance, west, spread)| Band {
                count: Some(count),
                chance: chance * count.chance,
                centre: count.hours + west,
                spread,
            })
        });
        let any_hour =
            Band { count: Some(ONE_UNKNOWN_HOUR), chance: ONE_UNKNOWN_HOUR.chance, centre: 0.0, spread: 7.0 };
        let any_hour = (timing == Timing::OneUnknown).then_some(any_hour);
        Self { bands: bands.chain([UNEXPLAINED]).chain(any_hour).collect(), is_placed, timing }
    }

    /// That of an author who is known to be about `centre`.
    pub fn about(centre: f64, spread: f64) -> Self {
        let bands = vec![Band { count: None, chance: 1.0, centre, spread }];
        Self { bands, is_placed: true, timing: Timing::AsRead }
    }

    /// The offset of every figure, if each is for an hour of its own that nothing tells.
    pub fn of_each(&self) -> Option<Offset> {
        (self.timing == Timing::EachUnknown).then_some(Offset::OF_UNKNOWN_HOURS)
    }

    /// The logarithm of the figures' mean gain in likelihood over every offset.
    pub fn support(&self, of_offset: OffsetEvidence) -> f64 {
        log_sum(self.bands.iter().map(|band| band.support(of_offset)))
    }

    pub fn likeliest(&self, of_offset: OffsetEvidence) -> Offset {
        let supported = self.bands.iter().map(|band| (band, band.support(of_offset)));
        let band = supported.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(&UNEXPLAINED, |(band, _)| band);
        self.of_each().unwrap_or(band.offset(of_offset))
    }

    /// The likelihood of an hour about `offset`, by any meridian and count of hours.
    pub fn density(&self, offset: f64) -> f64 {
        let is_near = |band: &&Band| (offset - band.centre).abs() < 6.0 * band.spread;
        self.bands.iter().filter(is_near).map(|band| band.density(offset)).sum()
    }

    /// The likelihood of an hour about `offset`, if the hours were counted as they were read.
    pub fn of_meridian(&self, offset: f64) -> f64 {
        let bands = self.bands.iter().filter(|band| band.count == Some(COUNTS[0]));
        bands.map(|band| band.density(offset)).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn count_at(hours: f64, longitude: f64, is_placed: bool) -> Option<&'static str> {
        let offset = Prior::new(longitude, 0.25, is_placed, Timing::AsRead)
            .likeliest(OffsetEvidence { weight: 1e4, ..OffsetEvidence::at(hours) });
        assert!((offset.hours - hours).abs() < 0.01);
        offset.count.map(|count| count.id)
    }

    #[test]
    fn an_offset_is_a_meridian_and_a_count_of_hours_or_is_unexplained() {
        // From Königsberg, Lisbon is two hours west and Alexandria two thirds of an hour east.
        for (hours, count) in [(2.0, "as-read"), (-0.7, "as-read"), (13.0, "half-day-later"), (-23.0, "day-earlier")] {
            assert_eq!(count_at(hours, 20.5, false), Some(count));
        }
        assert_eq!([6.0, -5.0, 18.0].map(|hours| count_at(hours, 20.5, false)), [None; 3]);
        assert_eq!(count_at(0.1, 116.4, true), Some("as-read"), "Beijing, if it is named");
    }

    #[test]
    fn the_support_is_the_integral_over_the_prior() {
        let (band, of_offset) =
            (Band { spread: 0.5, centre: 1.0, ..UNEXPLAINED }, OffsetEvidence { from: 0.3, moment: 2.0, weight: 9.0 });
        let at = |hours: f64| {
            let past = hours - of_offset.from;
            log_normal(hours - 1.0, 0.25).exp() * (2.0 * past - 4.5 * past * past).exp()
        };
        let sum: f64 = (-5000..5000).map(|step| at(f64::from(step) / 1000.0) / 1000.0).sum();
        assert!((band.support(of_offset) - (band.chance * sum).ln()).abs() < 1e-6);
    }
}
