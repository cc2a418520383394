//! How much a reading of a file looks like the sky, whatever tables it came from.

use super::{
    offset::Timing,
    reckoner::{Reckoner, Way},
    spread,
};
use crate::{
    reckon::{Context, Request, systems},
    research::fitting::{errors::of_misprint, log_sum},
    sexagesimal::centred,
    source::almanac::{Position, SiteNamed},
    system::System,
};

/// The sample is so many runs, each of so many figures in a row.
const RUNS: usize = 12;
const RUN: usize = 5;
/// In degrees: nearer than the first to a system's figure tells no more of a reading, and tables seldom differ by more
/// than the second.
const NEAR: f64 = 0.01;
const FAR: f64 = 1.0;
/// The chance of a figure that is anywhere at all.
const WILD: f64 = 0.02;
/// Meridians are tried at steps of three minutes, up to four hours either way.
const STEP: f64 = 0.05;
const STEPS: i32 = 80;

/// The likelihood of an error, against that of a figure drawn at random. Unknown tables may be off by any amount, as a
/// misprint may.
fn likelihood(arc: f64) -> f64 {
    WILD + 360.0 * of_misprint(arc, NEAR) / (arc.abs() / FAR).max(1.0)
}

fn runs(positions: &[Position]) -> Vec<Position> {
    let mut by_body: Vec<&Position> = positions.iter().collect();
    by_body.sort_by_key(|position| position.body.id);
    let runs: Vec<&[&Position]> = by_body.chunks(RUN).collect();
    spread(runs.len(), RUNS).flat_map(|run| runs[run]).map(|&&position| position).collect()
}

/// Other tables err by nearly as much as they did the day before, or at the top of the page. A wrong reading does not.
fn of_one_body(residuals: &[(&Position, f64)]) -> f64 {
    let first = residuals.first().map_or(0.0, |first| first.1);
    let later = residuals.windows(2).map(|pair| {
        let against = |expected: f64| likelihood(centred(pair[1].1 - expected));
        (0.1 * against(0.0) + 0.3 * against(pair[0].1) + 0.6 * against(first)).ln()
    });
    likelihood(first).ln() + later.sum::<f64>()
}

fn by_system(reckoner: &Reckoner, sample: &[Position]) -> f64 {
    let own: Vec<Position> = sample.iter().filter(|position| reckoner.has(position)).copied().collect();
    let tracks: Vec<_> = own.iter().map(|position| (position, reckoner.track(position, Way::PLAIN, 0.0))).collect();
    let at = |offset: f64| {
        let residuals: Vec<_> = tracks.iter().map(|&(position, track)| (position, track.at(offset))).collect();
        let bodies = residuals.chunk_by(|one, other| one.0.body == other.0.body);
        bodies.map(of_one_body).sum::<f64>() + (reckoner.prior.of_meridian(offset) * STEP).ln()
    };
    log_sum((-STEPS..=STEPS).map(|step| at(f64::from(step) * STEP)))
}

/// The best system's log likelihood on at most 60 of the positions, against figures drawn at random.
///
/// Of two readings of the same rows, the greater is the likelier. The meridian may be any that is plausible, but the
/// hours are taken as they were read, and the figures' precision is not used. A row that was not read counts for nothing.
pub fn plausibility(request: &Request, positions: &[Position], sites: &[SiteNamed], context: &Context) -> f64 {
    let sample = runs(positions);
    let reckoner =
        |system: &'static System| Reckoner::new(request, &system.into(), &sample, sites, Timing::AsRead, context);
    systems().map(|system| by_system(&reckoner(system), &sample)).fold(f64::MIN, f64::max)
}
