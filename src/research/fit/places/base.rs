//! Which of our books to fit, when none is named. The nearest as it stands need not be the best once it is fitted.

use rayon::prelude::*;

use super::{Asked, PlacesFit, author::FINEST, fit_on};
use crate::{
    error::Error,
    held::Held,
    reckon::systems,
    research::{
        fit::{Watcher, stopped},
        identify::Series,
        source::Systems,
        spread,
    },
    source::almanac::Almanac,
    system::System,
};

/// Each book is fitted to so many figures of a series.
const SAMPLE: usize = 48;
/// Nearness before the fit counts for so much, beside nearness after it. It decides where the figures are few.
const BEFORE: f64 = 0.25;

/// The logarithm of what it leaves, over all the figures. Within their rounding nothing is better.
fn cost(found: &PlacesFit) -> f64 {
    let of_body = found.bodies.iter().map(|own| {
        let least = found.almanac.positions[own.series.figures[0]].precision.max(FINEST) / 3.0;
        let [before, after] = [own.before, own.after].map(|own| own.median_size.hypot(least).ln());
        own.series.figures.len() as f64 * (after + BEFORE * before)
    });
    of_body.sum()
}

pub fn best(all: &Systems, almanac: &Almanac, asked: &Asked, watcher: Watcher) -> Result<Held<System>, Error> {
    let sampled =
        |own: Series| Vec::from_iter(spread(own.figures.len(), SAMPLE).map(|at| almanac.positions[own.figures[at]]));
    let positions = Series::all(&almanac.positions).into_iter().flat_map(sampled).collect();
    let sample = Almanac { positions, sites: almanac.sites.clone(), ..Almanac::default() };
    let books = Vec::from_iter(systems().filter(|own| !own.is_sky && own.variant_of().is_none()));
    let (asked, request, context) = (Asked { path: None, ..asked.clone() }, &all.request, &all.context);
    let tried = |&book: &&'static System| {
        let all = Systems::new(request.clone(), Default::default(), context);
        fit_on(book.into(), &all, sample.clone(), &asked, &|_| watcher(0.0))
    };
    let (fits, faults): (Vec<_>, Vec<_>) = books.par_iter().map(tried).partition(Result::is_ok);
    watcher(0.0).then_some(()).ok_or_else(stopped)?;
    let figures = |own: &PlacesFit| own.computed.iter().flatten().count();
    let best = fits
        .into_iter()
        .flatten()
        .min_by(|one, other| figures(other).cmp(&figures(one)).then(cost(one).total_cmp(&cost(other))));
    // Kepler's keys are the likeliest to have been meant, and his book is the last.
    best.map(|own| own.base)
        .ok_or_else(|| faults.into_iter().filter_map(Result::err).next_back().unwrap_or_else(stopped))
}
