//! Which tables did an author use?
//!
//! The figures are parted into a `Series` for each body. Each is put on `Trial` against each system, and against kin of
//! it that we lack. `Mixing` hears them together, and a `Hearing` gives each body its `Answer`; the `Verdict` on the whole follows
//! from those. See docs/identify.md.

mod angles;
mod answer;
mod departure;
mod fit;
mod groups;
mod habits;
mod hearing;
mod inquiry;
mod kin;
mod kinship;
mod mixing;
mod offset;
mod plausibility;
mod reckoner;
mod series;
mod shapes;
#[cfg(test)]
#[path = "../../../tests/inner/identify/mod.rs"]
mod tests;
mod trial;
mod verdict;
mod worked;

use self::inquiry::Inquiry;
pub use self::{
    angles::{Chart, Fortune},
    answer::{Answer, Curve},
    departure::{Departure, Shape},
    fit::{Fit, Misfit},
    groups::{Corpus, Group},
    habits::Habit,
    inquiry::Findings,
    kin::{Kin, Parting},
    offset::{Count, ONE_UNKNOWN_HOUR, Timing, UNKNOWN_HOURS},
    plausibility::plausibility,
    reckoner::{Reckoner, Way, at_site},
    series::Series,
    shapes::CENTURY,
    verdict::Finding,
    worked::{Computed, Slip, slip_named},
};
pub use super::fitting::pen::Pen;
use super::spread;
use crate::{
    held::Held,
    reckon::{Context, Request, default_system},
    research::{
        source::Systems,
        when::{self, Candidate},
    },
    source::{
        Directions, Page, Quantity,
        almanac::{Almanac, Cusp, Position, SiteNamed},
    },
    sphere::horizon::Allowance,
    system::System,
    text::{FileError, capitalised},
};

#[derive(Clone, Debug)]
pub struct Identification {
    pub findings: Findings,
    /// The systems that were left out as later than the source.
    pub too_late: Vec<Held<System>>,
    /// Whether the first that fits is later than every date of the source.
    pub is_later_than_dates: bool,
    pub is_of_one_date: bool,
    /// The habit that the figures show. If the verdict is of its system, the ranking is worked with it.
    pub habit: Option<Habit>,
    /// Of the habits and witnesses that the user gave.
    pub caveats: Vec<String>,
    pub charts: Vec<Chart>,
    /// Whether the file gives no hour, and that of its angles was used.
    pub is_timed_by_angles: bool,
    /// The source, without its cusps.
    pub almanac: Almanac,
    /// The place whose meridian the times were read on, unless each book's own was taken.
    pub place: Option<String>,
    /// Where the chart does not fit its own date, one near it that it does fit.
    pub other_date: Option<Candidate>,
    /// What its altitudes were taken to have in them, if it has any.
    pub allowance: Option<Allowance>,
}

impl Findings {
    /// The system that fits all the bodies, whether or not it is named.
    pub fn best(&self) -> Option<&Fit> {
        let is_whole = matches!(self.verdict.finding, Finding::Named | Finding::CannotTell);
        self.ranking.first().filter(|fit| is_whole && fit.fits())
    }

    /// With a verdict on the whole: the greatest of its bodies' bounds.
    pub fn within(&self) -> Option<f64> {
        let of_whole = self.answers.iter().filter(|own| self.verdict.system.is_some() && !own.series.is_further);
        of_whole.filter_map(|own| own.within).reduce(f64::max)
    }
}

fn caveats(Systems { request, context, .. }: &Systems, pages: &[Page]) -> Result<Vec<String>, FileError> {
    let own = context.all_systems(std::slice::from_ref(&request.system));
    let own = own
        .iter()
        .filter_map(|system| Some(format!("{} Its source: {}.", system.file.as_ref()?.caveat, system.source)));
    let of_files = own.chain(context.systems_left_out().into_iter().map(|own| capitalised(&own))).collect();
    request.caveats_in_all_systems(context).map(|caveats| [caveats, of_files].concat()).map_err(|refusal| {
        FileError::new(pages.first().map_or("".as_ref(), |page| &page.path), None, format!("not read. {refusal}"))
    })
}

/// Any book's own place would serve for a longitude, but not for an altitude.
pub fn admit_altitudes(request: &Request, almanac: &Almanac, pages: &[Page]) -> Result<(), FileError> {
    let has_pole = |own: &Position| {
        let place = at_site(request.clone(), almanac.sites.get(own.site)).place;
        place.name.is_some() || place.pole.is_some()
    };
    match almanac.positions.iter().find(|own| own.quantity == Quantity::Altitude && !has_pole(own)) {
        Some(own) => {
            let cause = "an altitude needs the pole; add a column place, or give --place or --pole";
            Err(FileError::new(
                pages.get(usize::from(own.page)).map_or("".as_ref(), |own| &own.path),
                Some(own.line),
                cause,
            ))
        }
        None => Ok(()),
    }
}

/// Reads a source and identifies it. Books later than the year `written` are left out.
pub fn identify_source(
    systems: &Systems,
    pages: &[Page],
    directions: &Directions,
    written: Option<i32>,
) -> Result<Identification, FileError> {
    let (caveats, source) = (caveats(systems, pages)?, systems.source(pages, directions));
    let (almanac, request) = (source.read()?, &systems.request);
    admit_altitudes(request, &almanac, pages)?;
    let mut found = identify(request, almanac, written, &systems.context);
    if found.findings.best().is_none() {
        found.other_date = when::other_date(&found.almanac, request, &systems.context);
    }
    let is_well_timed =
        |best: &Fit| best.offset.unknown().is_none() && best.offset.count.is_none_or(|own| own.hours == 0.0);
    if !found.findings.best().is_some_and(is_well_timed)
        && let Some(amiss) = source.column_amiss(&found.almanac.reading)
    {
        found.findings.verdict.reason += &format!(" {amiss}");
    }
    Ok(Identification { caveats, ..found })
}

/// The longitudes, and of several in a row the first.
fn is_ranked(position: &Position) -> bool {
    position.quantity == Quantity::Longitude && !position.is_further
}

fn place_of(request: &Request, Almanac { positions, sites, .. }: &Almanac) -> Option<String> {
    let mut named = positions.iter().map(|own| sites.get(own.site).filter(|site| **site != SiteNamed::default()));
    let name = |site: Option<&SiteNamed>| at_site(request.clone(), site).place.name;
    let (is_placed, first) = (request.place.is_given() || named.clone().all(|own| own.is_some()), named.next()?);
    is_placed.then(|| name(first).filter(|_| named.all(|own| own == first)).unwrap_or("the place given".into()))
}

fn identify(request: &Request, mut almanac: Almanac, written: Option<i32>, context: &Context) -> Identification {
    let cusps: Vec<Cusp> = almanac.positions.iter().filter(|own| is_ranked(own)).filter_map(Cusp::of).collect();
    almanac.positions.retain(|own| !own.is_cusp());
    let (positions, sites) = (&mut almanac.positions, &almanac.sites);
    let suns: Vec<Position> = positions.iter().filter(|own| !cusps.is_empty() && is_ranked(own)).copied().collect();
    let charts_by = |system: &Held<System>| angles::charts(request, system, &cusps, &suns, sites, context);
    let usual = Held::from(default_system());
    let charts = charts_by(&usual);
    let hour_of = |position: &Position| charts.iter().find(|chart| chart.moment == position.moment)?.hour;
    let is_timed_by_angles =
        almanac.lacks_hours && !positions.is_empty() && positions.iter().all(|own| hour_of(own).is_some());
    if is_timed_by_angles {
        positions.iter_mut().for_each(|own| own.moment = hour_of(own).map_or(own.moment, |(hour, _)| hour));
    }
    settle_precision(positions);
    let (in_time, too_late): (Vec<_>, Vec<_>) = context
        .all_systems(std::slice::from_ref(&request.system))
        .into_iter()
        .partition(|system| written.is_none_or(|year| system.year <= year));
    let lacks_hours = almanac.lacks_hours && !is_timed_by_angles;
    let inquiry = Inquiry { request, context, systems: &in_time, positions, sites, lacks_hours };
    let (mut findings, is_of_one_date) = (inquiry.findings(), inquiry.is_of_one_date());
    let habit = (!lacks_hours || !is_of_one_date).then(|| habits::shown(&inquiry, &findings.ranking)).flatten();
    let habit =
        habit.filter(|habit| findings.verdict.system.as_ref().is_none_or(|verdict| verdict.id == habit.system.id));
    if let Some(habit) = &habit {
        let again =
            Inquiry { request: &Request { habits: Some(habit.habits), ..request.clone() }, ..inquiry }.findings();
        if again.verdict.system.as_ref().is_some_and(|verdict| book_of(verdict) == book_of(&habit.system)) {
            findings = again;
        }
    }
    let best = findings.best().map(|fit| fit.system.clone());
    let is_later = |best: &System| positions.iter().all(|own| own.moment.day().julian().year.0 < best.year);
    Identification {
        is_later_than_dates: written.is_none() && best.as_deref().is_some_and(is_later),
        charts: charts_by(best.as_ref().unwrap_or(&usual)),
        place: place_of(request, &almanac),
        caveats: Vec::new(),
        other_date: None,
        allowance: almanac
            .positions
            .iter()
            .any(|own| own.quantity == Quantity::Altitude)
            .then_some(request.options.allowance),
        findings,
        too_late,
        is_of_one_date,
        habit,
        is_timed_by_angles,
        almanac,
    }
}

/// A decimal such as 282.3167 is often a figure to the minute, converted.
pub fn settle_precision(positions: &mut [Position]) {
    let to_the_minute = |position: &Position| {
        ((position.value * 60.0).round() / 60.0 - position.value).abs() < 0.6 * position.precision.max(1e-9)
    };
    let longitudes = || positions.iter().filter(|own| is_ranked(own));
    if longitudes().count() >= 4 && longitudes().all(to_the_minute) {
        positions
            .iter_mut()
            .filter(|own| is_ranked(own))
            .for_each(|position| position.precision = position.precision.max(1.0 / 60.0));
    }
}

fn sample<T: Copy>(all: &[T], most: usize) -> Vec<T> {
    spread(all.len(), most).map(|index| all[index]).collect()
}

/// The id that a book's several tables share.
fn book_of(system: &System) -> &str {
    system.variant_of().unwrap_or(&system.id)
}
