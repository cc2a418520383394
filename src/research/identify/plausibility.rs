//! How much a reading of a file looks like the sky, whatever tables it came from.

use std::f64::consts::PI;

use super::{
    log_sum,
    reckoner::{Reckoner, Residual},
    spread,
};
use crate::{
    reckon::{Context, Request, systems},
    sexagesimal::centred,
    source::almanac::{Position, SiteNamed},
    time::Clock,
};

/// The sample is so many runs, each of so many figures in a row.
const RUNS: usize = 12;
const RUN: usize = 5;
/// In degrees: the errors of the same tables, of their kin, and of another school.
const WIDTHS: [f64; 3] = [0.01, 0.1, 0.7];
/// The chance of a figure that is anywhere at all.
const WILD: f64 = 0.02;
/// Meridians are tried at steps of three minutes, up to four hours either way.
const STEP: f64 = 0.05;
const STEPS: i32 = 80;

/// The likelihood of an error, against that of a figure drawn at random. Its tails are Cauchy's.
fn likelihood(arc: f64) -> f64 {
    let density: f64 = WIDTHS.iter().map(|width| width / (PI * (width * width + arc * arc))).sum();
    WILD + (1.0 - WILD) * 360.0 * density / WIDTHS.len() as f64
}

fn runs(positions: &[Position]) -> Vec<Position> {
    let mut by_body: Vec<&Position> = positions.iter().collect();
    by_body.sort_by_key(|position| position.body.id);
    let runs: Vec<&[&Position]> = by_body.chunks(RUN).collect();
    spread(runs.len(), RUNS).flat_map(|run| runs[run]).map(|&&position| position).collect()
}

/// Other tables err by nearly as much as they did the day before, or at the top of the page. A wrong reading does not.
fn of_one_body(residuals: &[Residual]) -> f64 {
    let first = residuals.first().map_or(0.0, |first| first.arc);
    let later = residuals.windows(2).map(|pair| {
        let against = |expected: f64| likelihood(centred(pair[1].arc - expected));
        (0.1 * against(0.0) + 0.3 * against(pair[0].arc) + 0.6 * against(first)).ln()
    });
    likelihood(first).ln() + later.sum::<f64>()
}

fn by_system(reckoner: &Reckoner, sample: &[Position]) -> f64 {
    let own: Vec<Position> = sample.iter().filter(|position| reckoner.has(position)).copied().collect();
    let tracks = reckoner.tracks(&own, Clock::Apparent);
    let at = |offset: f64| {
        let residuals: Vec<Residual> = tracks.iter().map(|track| track.at(offset)).collect();
        let bodies = residuals.chunk_by(|one, other| one.position.body == other.position.body);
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
    let each = systems().map(|system| by_system(&Reckoner::new(request, system, &sample, sites, context), &sample));
    each.fold(f64::MIN, f64::max)
}
