//! An author's constants, from his dated places.
//!
//! `freeing` chooses the constants, and the `Author` is fitted with them all free, which gives their intervals. `holding` then
//! puts back those that the figures do not need, and the rest are written as a system `file`.

mod author;
mod base;
mod file;
mod freeing;
mod gain;
mod holding;
#[cfg(test)]
#[path = "../../../../tests/inner/fit/places.rs"]
mod tests;

pub use self::gain::{Body, Gain, Residuals};

use std::path::PathBuf;

use self::{
    author::{Author, Manner},
    freeing::{Freed, What},
};
use super::{Interval, MOST_FIGURES, Watcher, stopped};
use crate::{
    error::Error,
    held::Held,
    reckon::{
        Request, habit_id,
        system_file::{Adjustable, Nature},
    },
    research::{
        fitting::{chance::student, descent::Settled, median, quantile},
        identify::{Computed, Series, Way},
        source::Systems,
    },
    source::almanac::{Almanac, Position, SiteNamed},
    system::{Field, System, subject},
    table::Marks,
    time::{Calendar, Clock, Day, Moment},
    worksheet::{Habits, Method},
};

/// Two constants trade against each other if their errors go together so closely.
const TRADING: f64 = 0.9;
/// In degrees a day. A slower motion tells nothing of the hour.
const SWIFT: f64 = 0.3;

#[derive(Clone, Debug, Default)]
pub struct Asked {
    /// None for the book that serves best.
    pub base: Option<Held<System>>,
    /// Bodies and constants, as they are typed. Empty for all that the figures can fix.
    pub free: Vec<String>,
    /// Where the file is to be kept, which gives the system its name.
    pub path: Option<PathBuf>,
}

impl Asked {
    pub fn is_given(&self) -> bool {
        self.base.is_some() || !self.free.is_empty() || self.path.is_some()
    }
}

#[derive(Clone, Debug)]
pub struct Constant {
    pub id: String,
    /// None for the meridian, which is in hours east of the place's.
    pub of: Option<Adjustable>,
    pub interval: Interval,
    pub was: f64,
    pub is_determined: bool,
    /// Whether the base's figure is kept, for the source does not call for another.
    pub is_held: bool,
    /// The ids of those that can make up for an error in it.
    pub trades_with: Vec<String>,
    /// What it must gain if the meridian is an hour further east than it is taken to be.
    pub in_an_hour: Option<f64>,
}

/// A rule of the base's that gave way to another.
#[derive(Clone, Debug)]
pub struct Rule {
    pub of: Vec<Adjustable>,
    pub name: &'static str,
    pub log_odds: f64,
}

#[derive(Clone, Debug)]
pub struct PlacesFit {
    pub base: Held<System>,
    pub is_base_chosen: bool,
    /// As its file gives it.
    pub system: Held<System>,
    pub file: String,
    pub method: Method,
    /// Of the habits and the witnesses that the user gave.
    pub caveats: Vec<String>,
    /// For which the mean places are given, in the time of this place or meridian.
    pub epoch: Moment,
    pub place: String,
    pub is_placed: bool,
    pub way: Way,
    /// The half days that were added to the source's times.
    pub hours_added: f64,
    /// What must be done beside naming the system, to get the source's figures from it.
    pub unsaved: Vec<String>,
    pub rule: Option<Rule>,
    pub constants: Vec<Constant>,
    /// Whether the mean motions were kept, for the dates are too near together.
    pub are_rates_held: bool,
    /// The hours east of the site at which the base would have most of the mean places found.
    pub like_meridian: Option<f64>,
    pub has_settled: bool,
    pub bodies: Vec<Body>,
    pub gain: Gain,
    /// For each of the source's figures, if it was fitted: by the fitted system, and the residual from the base.
    pub computed: Vec<Option<Computed>>,
    pub before: Vec<Option<f64>>,
    pub marks: Marks,
    pub almanac: Almanac,
}

/// Noon of the first of January, as books give their radices, in the year of the middle date.
fn epoch_of(positions: &[Position]) -> Moment {
    let middle = Day(quantile(positions.iter().map(|own| own.moment.day().0 as f64), 0.5) as i64);
    let calendar = positions.first().map_or(Calendar::Julian, |own| own.calendar);
    let year = middle.date(calendar).year;
    Moment::noon(
        (0..366)
            .map(|back| Day(middle.0 - back))
            .take_while(|own| own.date(calendar).year == year)
            .last()
            .unwrap_or(middle),
    )
}

fn constants(author: &Author, free: &Settled, kept: &[Option<f64>]) -> Vec<Constant> {
    let (all, solution, are_determined) = (&author.freed, &free.solution, author.are_determined(free));
    let constant = |(at, own): (usize, &Freed)| {
        let (error, covariance) = ((solution.variances[at] + free.jumps[at]).sqrt(), &solution.covariance);
        let found = Interval::about(free.values[at], student(author.freedom(free, own)) * error, own.unknown.limits);
        let value = kept[at].unwrap_or(own.unknown.usual);
        let mut interval = Interval { value, low: found.low.min(value), high: found.high.max(value) };
        let of = if let What::Constant(of) = own.what { Some(of) } else { None };
        let mut was = own.unknown.usual;
        if of.is_some_and(|of| of.nature() == Nature::Place) {
            let turns = value.rem_euclid(360.0) - value;
            interval = interval.plus(turns);
            was += turns;
        }
        let trades = |other: &usize| {
            let together = covariance[(at, *other)] / (covariance[(at, at)] * covariance[(*other, *other)]).sqrt();
            *other != at && together.abs() > TRADING
        };
        Constant {
            id: own.id(),
            of,
            interval,
            was,
            is_determined: are_determined[at],
            is_held: kept[at].is_none(),
            trades_with: (0..all.len()).filter(trades).map(|other| all[other].id()).collect(),
            in_an_hour: of
                .and_then(|of| of.daily())
                .map(|daily| -daily / 24.0)
                .filter(|own| own.abs() > interval.reach()),
        }
    };
    all.iter().enumerate().map(constant).collect()
}

/// If most of the mean places that can tell have moved as one change of meridian would move them, within a third.
fn like_meridian(constants: &[Constant]) -> Option<f64> {
    let hours = constants.iter().filter_map(|own| {
        let hourly = -own.of?.daily().filter(|daily| daily.abs() > SWIFT)? / 24.0;
        let (east, doubt) = ((own.interval.value - own.was) / hourly, own.interval.reach() / hourly.abs());
        (doubt < (east.abs() / 3.0).max(0.25)).then_some(east)
    });
    let east = median(hours.clone());
    let agreeing = hours.clone().filter(|own| (own - east).abs() < east.abs() / 3.0).count();
    // Two may agree by chance, but hardly on half a day.
    let fewest = if [12.0, 24.0].iter().any(|own| (east.abs() - own).abs() < 2.0) { 2 } else { 3 };
    (agreeing >= fewest && 3 * agreeing >= 2 * hours.count() && east.abs() > 0.1).then_some(east)
}

/// A system file holds constants, and not the author's clock or his habits.
fn unsaved(way: Way, hours: f64, request: &Request) -> Vec<String> {
    let habit = |field: Field| {
        let own = habit_id(field, request.habits?).filter(|&own| Some(own) != habit_id(field, Habits::NONE))?;
        Some(format!("--{} {own}", field.id()))
    };
    let habits = Field::OF_AUTHOR.into_iter().filter_map(habit);
    let clock = (way.clock == Clock::Mean).then(|| "--clock mean".into());
    let witnesses = (!request.witnesses.is_empty()).then(|| "the same --witness".into());
    let later = if hours > 0.0 { "later" } else { "earlier" };
    let times = (hours != 0.0).then(|| format!("times that are {:.2} hours {later} than the source's", hours.abs()));
    clock.into_iter().chain(habits).chain(witnesses).chain(times).collect()
}

pub fn fit(systems: &Systems, mut almanac: Almanac, asked: &Asked, watcher: Watcher) -> Result<PlacesFit, Error> {
    almanac.positions.retain(|own| !own.is_cusp());
    crate::research::identify::settle_precision(&mut almanac.positions);
    if almanac.positions.len() > MOST_FIGURES {
        return Err(error!(OutOfRange, "it has more than the limit of {MOST_FIGURES} figures for a fit; give a part"));
    }
    if almanac.positions.is_empty() {
        return Err("no figure of the Sun, the Moon or a planet was read; logista read shows what was".into());
    }
    if almanac.lacks_hours {
        almanac.reading.clock = Some("none is given, so local noon is taken".into());
    }
    let base = asked.base.clone().map_or_else(|| base::best(systems, &almanac, asked, watcher), Ok)?;
    fit_on(base, systems, almanac, asked, watcher)
}

fn fit_on(
    base: Held<System>,
    systems: &Systems,
    mut almanac: Almanac,
    asked: &Asked,
    watcher: Watcher,
) -> Result<PlacesFit, Error> {
    let Systems { request, context, .. } = systems;
    if base.is_sky {
        return Err(error!(Unsupported, "the modern sky has no constants to fit; name a book with --system"));
    }
    let (epoch, caveats) = (epoch_of(&almanac.positions), request.caveats_in_all_systems(context)?);
    let (place, site) = file::place_of(systems, &base, &almanac)?;
    if !place.is_given() && almanac.sites.iter().all(|own| *own == SiteNamed::default()) {
        almanac.reading.place = Some(format!("none is named, so it is taken to be {}", site.home));
    }
    let mut author = Author::new(systems, &base, &almanac, watcher)?;
    let all = Adjustable::all(&base, epoch, &site);
    let (rules, are_rates_held) = freeing::free(&mut author, &all, &asked.free)?;
    let heading = file::Heading {
        base: &base,
        path: asked.path.as_deref(),
        epoch,
        place: &place,
        reading: &almanac.reading,
        figures: author.figures.len(),
    };
    // A name that cannot be had is refused before the work, and not after it.
    heading.system(&heading.text(&[], None, &[]), context)?;

    let astray = || {
        if watcher(1.0) {
            "no constants of this base come near the figures; try another with --system".into()
        } else {
            stopped()
        }
    };
    let (free, rule) = author.settle_in_its_manner(&rules).ok_or_else(astray)?;
    let (kept, is_sound) = holding::kept(&author, &free).ok_or_else(astray)?;
    let constants = constants(&author, &free, &kept);

    let Manner { way, hours_added, .. } = author.manner;
    let east = constants.iter().find(|own| own.of.is_none()).map_or(0.0, |own| own.interval.value);
    let unsaved = unsaved(way, hours_added - east, request);
    let file = heading.text(&constants, rule.as_ref(), &unsaved);
    let system = heading.system(&file, context)?;
    let weighed = gain::weigh(&author, (&system, east), (&free, &is_sound), almanac.positions.len());
    Ok(PlacesFit {
        is_base_chosen: asked.base.is_none(),
        method: request.method,
        is_placed: place.is_given(),
        like_meridian: like_meridian(&constants),
        // Among very many figures a step of several standard errors moves none that could be seen.
        has_settled: free.unsettled < 1.0 + author.figures.len() as f64 / 100.0,
        bodies: weighed.bodies,
        gain: weighed.gain,
        computed: weighed.computed,
        before: weighed.before,
        marks: weighed.marks,
        base,
        system,
        file,
        epoch,
        place: if place.meridian.is_some() { format!("{} of {}", site.offset(), site.home) } else { site.called() },
        caveats,
        way,
        hours_added,
        unsaved,
        rule,
        constants,
        are_rates_held,
        almanac,
    })
}

/// Whether a series is of the Moon's longitudes, which alone can tell the hour.
fn is_of_moon(series: &Series) -> bool {
    series.body == &subject::MOON && !series.is_latitude && !series.has_declinations
}
