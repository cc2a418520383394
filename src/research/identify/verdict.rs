//! What the fits allow us to say, and what would let us say more.

use super::{Fit, Kin, Misfit, book_of};
use crate::{
    source::almanac::Position,
    system::{Subject, System, subject},
    text::{counted, list},
};

/// A verdict needs odds of a hundred to one over every other system, and three figures.
const OVER_SYSTEMS: f64 = 4.605;
const FEWEST: usize = 3;
/// No other that fits may have a median residual within so many times its own.
const AS_NEAR: f64 = 1.5;
/// And it needs odds of thirty to one over tables that we lack.
const OVER_OTHERS: f64 = 3.401;

pub struct Verdict {
    pub verdict: Option<&'static System>,
    pub reason: String,
    pub remedy: Option<String>,
}

fn could_have_refused(fit: &Fit) -> bool {
    fit.against_others.is_some_and(|odds| odds >= OVER_OTHERS)
}

impl Verdict {
    pub fn of(ranking: &[Fit], kin: &[Kin], positions: &[Position]) -> Self {
        let whole = || ranking.iter().filter(|fit| fit.figures == positions.len());
        let Some(best) = whole().find(|fit| fit.fits()) else {
            return Self { verdict: None, reason: none_of_these(ranking, positions), remedy: None };
        };
        let (id, figures) = (best.system.id, positions.len());
        // Leeway spreads a system's likelihood thin. That must not rule out one which gives the figures as nearly.
        let is_as_near = |fit: &Fit| fit.fits() && fit.median <= AS_NEAR * best.median;
        let rivals = whole().filter(|fit| fit.log_posterior > best.log_posterior - OVER_SYSTEMS || is_as_near(fit));
        let rivals: Vec<&'static System> = rivals.map(|fit| fit.system).collect();
        // The planets name the book, even where its Moon cannot tell which of its tables served.
        let is_book_of_all = |own: &&System| rivals.iter().all(|rival| book_of(rival) == own.id);
        let book = rivals.iter().copied().find(is_book_of_all).filter(|_| has_planets(positions));
        let ids = || rivals.iter().map(|rival| rival.id);
        let doubt = if figures < FEWEST {
            format!("{} cannot separate the systems", counted(figures as i64, "figure"))
        } else if rivals.len() > 1 && book.is_none() {
            format!("the figures do not separate {}", list(ids(), "and"))
        } else if !could_have_refused(best) {
            format!("{id} fits, but other tables could give the same figures")
        } else if let Some(book) = book.filter(|_| rivals.len() > 1) {
            let reason =
                format!("The figures are from {}. They do not separate its tables, {}.", book.id, list(ids(), "and"));
            return Self { verdict: Some(book), reason, remedy: None };
        } else {
            return Self { verdict: Some(best.system), reason: format!("The figures are from {id}."), remedy: None };
        };
        let kin: Vec<&Kin> = kin.iter().filter(|kin| ids().any(|id| id == kin.system.id)).collect();
        Self { verdict: None, reason: format!("Cannot tell: {doubt}."), remedy: Some(remedy(best, &kin, positions)) }
    }
}

fn has_planets(positions: &[Position]) -> bool {
    positions.iter().any(|position| position.body.planet().is_some())
}

/// `kin` are those of its close kin that the figures do not rule out.
fn remedy(best: &Fit, kin: &[&Kin], positions: &[Position]) -> String {
    let has = |body| positions.iter().any(|position| position.body == body);
    let days = || positions.iter().map(|position| position.moment.julian_day());
    let span = days().fold(f64::MIN, f64::max) - days().fold(f64::MAX, f64::min);
    let separates = |body: &&Subject| kin.iter().any(|kin| kin.separating().any(|parting| parting.body == *body));
    let planets: Vec<&str> = subject::PLANETS
        .into_iter()
        .filter(separates)
        .filter(|&planet| !has(planet))
        .map(|planet| planet.name)
        .collect();
    let of_planets = format!("places of {}", list(planets.iter().copied(), "or"));
    let wants = [
        (!planets.is_empty(), of_planets.as_str()),
        (best.offset.unknown().is_some(), "the hours"),
        (!has(&subject::MOON), "places of the Moon"),
        (!has(&subject::SUN), "places of the Sun"),
        (span < 300.0, "dates spread over a year or more"),
        (span >= 300.0, "more dates"),
        (positions.iter().all(|position| position.precision > 1.5 / 60.0), "figures to the minute"),
        (!best.is_placed, "the author's town (--place)"),
    ];
    let wants = wants.into_iter().filter(|&(is_wanted, _)| is_wanted).map(|(_, want)| want);
    format!("To settle it, add {}.", list(wants, "or"))
}

fn none_of_these(ranking: &[Fit], positions: &[Position]) -> String {
    let near_miss = ranking.iter().filter(|fit| fit.figures == positions.len()).find_map(|fit| {
        let id = fit.system.id;
        Some(match fit.misfit.as_ref()? {
            Misfit::Offset if could_have_refused(fit) => format!(
                "None of these, at the times as read. {id} would fit if they were {:.1} hours {}, which is no \
                 plausible meridian or count of hours; check the times, or give --meridian.",
                fit.offset.hours.abs(),
                if fit.offset.hours < 0.0 { "earlier" } else { "later" }
            ),
            Misfit::Bodies(astray) => format!(
                "None of these gives all the figures. {id} gives most, but not those of {}.",
                list(astray.iter().map(|body| body.name), "and")
            ),
            Misfit::Trend => {
                format!("None of these: {id} comes near, but departs from the figures steadily, as other tables would.")
            }
            _ => return None,
        })
    });
    let partly = ranking.iter().filter(|fit| has_planets(positions) && fit.fits() && fit.figures >= FEWEST);
    // At unknown hours the Sun and Moon fit nearly any system.
    let partly = partly.filter(|fit| fit.offset.unknown().is_none());
    match list(partly.map(|fit| fit.system.id), "and") {
        _ if positions.is_empty() => "Cannot tell: cusps alone tell no tables. Add the Sun or a planet.".into(),
        partly if partly.is_empty() => near_miss.unwrap_or("None of these: no system gives the figures.".into()),
        partly => format!("None of these gives all the figures. The Sun and Moon alone fit {partly}."),
    }
}
