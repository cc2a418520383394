//! Which tables did an author use?
//!
//! A system is named only if it fits the figures on a plausible meridian, and does so far better than every other
//! system, and than tables that we lack would.

mod angles;
mod fit;
mod habits;
mod kin;
mod nearest;
mod offset;
mod others;
mod plausibility;
mod reckoner;
mod scatter;
#[cfg(test)]
#[path = "../../../tests/inner/identify/mod.rs"]
mod tests;
mod verdict;

use std::collections::BTreeSet;

pub use angles::Chart;
pub use fit::{Fit, Misfit};
pub use habits::Habit;
pub use kin::{Kin, Parting};
pub use nearest::{Computed, Departure, Nearest};
pub use offset::{Count, ONE_UNKNOWN_HOUR, UNKNOWN_HOURS};
pub use plausibility::plausibility;
pub use reckoner::{Reckoner, at_site};

use crate::{
    reckon::{Context, Request, systems},
    research::source::Systems,
    source::{
        Directions, Page, Quantity,
        almanac::{Almanac, Cusp, Position, SiteNamed},
    },
    system::System,
    text::FileError,
    time::{Calendar, Day},
};
use verdict::Verdict;

#[derive(Clone, Debug)]
pub struct Identification {
    pub verdict: Option<&'static System>,
    pub reason: String,
    /// What would settle it, if the figures cannot tell.
    pub remedy: Option<String>,
    pub ranking: Vec<Fit>,
    /// The close kin of the first system that fits.
    pub kin: Vec<Kin>,
    /// The systems that were left out as later than the source.
    pub too_late: Vec<&'static System>,
    /// Whether the first that fits is later than every date of the source.
    pub is_later_than_dates: bool,
    /// Then the clock cannot be told from the meridian.
    pub is_of_one_date: bool,
    /// The habit that the figures show. If the verdict is of its system, the ranking is worked with it.
    pub habit: Option<Habit>,
    /// Of the habits and witnesses that the user gave.
    pub caveats: Vec<String>,
    pub charts: Vec<Chart>,
    /// Whether the file gives no hour, and that of its angles was used.
    pub is_timed_by_angles: bool,
    /// The longitudes that the ranking is of.
    pub figures: usize,
    /// The source, without its cusps.
    pub almanac: Almanac,
    pub nearest: Nearest,
    /// Whether the meridian is that of a place that is named.
    pub is_placed: bool,
}

impl Identification {
    /// The first system that fits, whether or not it is named.
    pub fn best(&self) -> Option<&Fit> {
        self.ranking.iter().find(|fit| fit.fits())
    }
}

/// Reads a source and identifies it.
pub fn identify_source(
    systems: &Systems,
    pages: &[Page],
    directions: &Directions,
    written: Option<i32>,
) -> Result<Identification, FileError> {
    let (Systems { request, context, .. }, source) = (systems, systems.source(pages, directions));
    let unread = |refusal| {
        FileError::new(pages.first().map_or("".as_ref(), |page| &page.path), None, format!("not read. {refusal}"))
    };
    let caveats = request.caveats_in_all_systems(context).map_err(unread)?;
    let mut found = with_habits_and_angles(request, source.read()?, written, context);
    if found
        .best()
        .is_none_or(|best| best.offset.unknown().is_some() || best.offset.count.is_some_and(|own| own.hours != 0.0))
        && let Some(amiss) = source.column_amiss(&found.almanac.reading)
    {
        found.reason = format!("{} {amiss}", found.reason);
    }
    Ok(Identification { caveats, ..found })
}

/// The figures that the systems are ranked by: the longitudes, and of several in a row the first.
fn is_ranked(position: &Position) -> bool {
    position.quantity == Quantity::Longitude && !position.is_further
}

fn with_habits_and_angles(
    request: &Request,
    mut almanac: Almanac,
    written: Option<i32>,
    context: &Context,
) -> Identification {
    let cusps: Vec<Cusp> = almanac.positions.iter().filter(|own| is_ranked(own)).filter_map(Cusp::of).collect();
    almanac.positions.retain(|own| !own.is_cusp());
    let (positions, sites) = (&mut almanac.positions, &almanac.sites);
    let suns: Vec<Position> = positions.iter().filter(|own| !cusps.is_empty() && is_ranked(own)).copied().collect();
    let charts_by = |system: Option<&'static System>| match system.or(systems().next()) {
        Some(system) => angles::charts(request, system, &cusps, &suns, sites, context),
        None => Vec::new(),
    };
    let charts = charts_by(None);
    let hour_of = |position: &Position| charts.iter().find(|chart| chart.moment == position.moment)?.hour;
    let is_timed_by_angles =
        almanac.lacks_hours && !positions.is_empty() && positions.iter().all(|own| hour_of(own).is_some());
    if is_timed_by_angles {
        positions.iter_mut().for_each(|own| own.moment = hour_of(own).map_or(own.moment, |(hour, _)| hour));
    }
    let lacks_hours = almanac.lacks_hours && !is_timed_by_angles;
    let mut ranked: Vec<Position> = positions.iter().copied().filter(is_ranked).collect();
    settle_precision(&mut ranked);
    let (mut found, mut request) = (identify(request, &ranked, sites, lacks_hours, written, context), request.clone());
    let habit = habits::shown(&request, &found.ranking, &ranked, sites, context)
        .filter(|_| !lacks_hours || !found.is_of_one_date);
    let habit = habit.filter(|habit| found.verdict.is_none_or(|verdict| verdict.id == habit.system.id));
    if let Some(habit) = &habit {
        let with_habit = Request { habits: Some(habit.habits), ..request.clone() };
        let again = identify(&with_habit, &ranked, sites, lacks_hours, written, context);
        if again.verdict.is_some_and(|verdict| book_of(verdict) == book_of(habit.system)) {
            (found, request) = (again, with_habit);
        }
    }
    drop(ranked);
    let charts = charts_by(found.best().map(|fit| fit.system));
    let in_time: Vec<_> = systems().filter(|system| written.is_none_or(|year| system.year <= year)).collect();
    let nearest = Nearest::of(&request, &in_time, positions, sites, &found.ranking, context);
    if found.figures == 0 && !positions.is_empty() {
        found.reason = "Cannot tell: a verdict needs longitudes. The nearest system is given for each body.".into();
    }
    let is_placed = request.place.is_given()
        || positions.iter().all(|own| sites.get(own.site).is_some_and(|site| *site != SiteNamed::default()));
    Identification { habit, charts, is_timed_by_angles, nearest, is_placed, almanac, ..found }
}

/// A decimal such as 282.3167 is often a figure to the minute, converted.
fn settle_precision(positions: &mut [Position]) {
    let to_the_minute = |position: &Position| {
        ((position.value * 60.0).round() / 60.0 - position.value).abs() < 0.6 * position.precision.max(1e-9)
    };
    if positions.len() >= 4 && positions.iter().all(to_the_minute) {
        positions.iter_mut().for_each(|position| position.precision = position.precision.max(1.0 / 60.0));
    }
}

/// `request` gives the method, and the place of rows that name none. Books later than the year `written` are left out.
fn identify(
    request: &Request,
    positions: &[Position],
    sites: &[SiteNamed],
    lacks_hours: bool,
    written: Option<i32>,
    context: &Context,
) -> Identification {
    let hours = if lacks_hours { Timing::of(positions) } else { Timing::AsRead };
    let fit = |system| {
        let mut reckoner = Reckoner::new(request, system, positions, sites, context);
        if hours == Timing::OneUnknown {
            reckoner.prior.allow_any_hour();
        }
        Fit::of(&reckoner, positions, hours == Timing::EachUnknown)
    };
    let (in_time, too_late): (Vec<_>, Vec<_>) =
        systems().partition(|system| written.is_none_or(|year| system.year <= year));
    let mut ranking: Vec<Fit> = in_time.into_iter().filter_map(fit).collect();
    // Those that have every body come first.
    ranking.sort_by(|a, b| {
        (b.figures, b.fits()).cmp(&(a.figures, a.fits())).then(b.log_posterior.total_cmp(&a.log_posterior))
    });
    let best = ranking.iter().find(|fit| fit.fits());
    let kin = best.map_or(Vec::new(), |best| kin_of(request, best, &ranking, positions, context));
    let is_later_than_dates = written.is_none()
        && best.is_some_and(|best| positions.iter().all(|own| own.moment.day().julian().year.0 < best.system.year));
    let Verdict { verdict, reason, remedy } = Verdict::of(&ranking, &kin, positions);
    let figures = positions.len();
    Identification {
        verdict,
        reason,
        remedy,
        ranking,
        kin,
        too_late,
        is_later_than_dates,
        is_of_one_date: positions.windows(2).all(|pair| pair[0].moment.day() == pair[1].moment.day()),
        habit: None,
        caveats: Vec::new(),
        charts: Vec::new(),
        is_timed_by_angles: false,
        figures,
        almanac: Almanac::default(),
        nearest: Nearest::default(),
        is_placed: false,
    }
}

/// What the hours of a source may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Timing {
    AsRead,
    OneUnknown,
    EachUnknown,
}

impl Timing {
    /// Of a source that gives none. An ephemeris is for one hour throughout: most of its dates are at even steps, or on
    /// the same few days of each month.
    fn of(positions: &[Position]) -> Self {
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
        if is_ephemeris { Self::AsRead } else { Self::EachUnknown }
    }
}

fn kin_of(request: &Request, best: &Fit, ranking: &[Fit], positions: &[Position], context: &Context) -> Vec<Kin> {
    let Some(about) = positions.get(positions.len() / 2) else { return Vec::new() };
    let others = ranking.iter().filter(|fit| fit.system.id != best.system.id && fit.figures == best.figures);
    others.filter_map(|fit| Kin::of(request, best.system, fit.system, about, context)).collect()
}

/// The start of each of at most `most` equal parts of `0..count`, moved on by a fraction of the part.
fn spread(count: usize, most: usize) -> impl Iterator<Item = usize> {
    let parts = count.min(most);
    (0..parts).map(move |part| {
        let (from, to) = (part * count / parts, (part + 1) * count / parts);
        from + (super::scattered(part) * (to - from) as f64) as usize
    })
}

fn sample<T: Copy>(all: &[T], most: usize) -> Vec<T> {
    spread(all.len(), most).map(|index| all[index]).collect()
}

/// Of an even number of figures, the greater of the middle two.
fn median(figures: impl Iterator<Item = f64>) -> Option<f64> {
    let mut figures: Vec<f64> = figures.collect();
    figures.sort_by(f64::total_cmp);
    figures.get(figures.len() / 2).copied()
}

/// The id that a book's several tables share.
fn book_of(system: &System) -> &'static str {
    system.variant_of.unwrap_or(system.id)
}

/// The logarithm of a sum, from those of its terms.
fn log_sum(logarithms: impl Iterator<Item = f64>) -> f64 {
    let terms: Vec<f64> = logarithms.collect();
    let greatest = terms.iter().copied().fold(f64::MIN, f64::max);
    greatest + terms.iter().map(|term| (term - greatest).exp()).sum::<f64>().ln()
}
