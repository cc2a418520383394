//! The clock, the meridian and the obliquity with which each system comes nearest to a source.

use rayon::prelude::*;

use super::{MINUTE, median};
use crate::{
    research::identify::{
        Fit,
        offset::FURTHEST,
        reckoner::{Reckoner, Track},
    },
    source::{Quantity, almanac::Position},
    system::System,
    time::Clock,
};

/// The books put one town so many hours apart.
const CATALOGUES: f64 = 0.5;
/// The obliquity is fitted on so many declinations near the solstices, at least.
const FEWEST_FOR_OBLIQUITY: usize = 5;

/// A system, with the times and the obliquity that suit the source best.
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    pub system: &'static System,
    pub clock: Clock,
    /// To add to the source's times.
    pub offset: f64,
    /// To add to the system's own obliquity, if that is fitted.
    pub added: Option<f64>,
}

/// A sampled figure, and how its residual goes with the offset and the obliquity.
struct Tried {
    group: usize,
    track: Track,
    /// The gain of a declination with the obliquity.
    gain: f64,
}

/// The residuals at an offset, less what a better obliquity takes from them; and the change of that.
fn residuals(tried: &[Tried], offset: f64) -> (Vec<f64>, Option<f64>) {
    let arcs: Vec<f64> = tried.iter().map(|own| own.track.at(offset).arc).collect();
    let telling: Vec<f64> =
        tried.iter().zip(&arcs).filter(|(own, _)| own.gain.abs() > 0.5).map(|(own, arc)| arc / own.gain).collect();
    let added =
        (telling.len() >= FEWEST_FOR_OBLIQUITY).then(|| median(telling)).flatten().filter(|added| added.abs() < 1.0);
    (tried.iter().zip(arcs).map(|(own, arc)| arc - own.gain * added.unwrap_or(0.0)).collect(), added)
}

/// One system's residuals on the sample, by one clock.
struct Trial<'a> {
    reckoner: &'a Reckoner,
    clock: Clock,
    tried: Vec<Tried>,
}

/// A system's best setting, and the median size of each group's residuals by it.
pub struct Settled {
    pub setting: Setting,
    pub sizes: Vec<Option<f64>>,
}

impl<'a> Trial<'a> {
    fn of(reckoner: &'a Reckoner, clock: Clock, samples: &[Vec<Position>]) -> Self {
        let own =
            samples.iter().enumerate().flat_map(|(group, own)| own.iter().map(move |position| (group, *position)));
        let (groups, positions): (Vec<usize>, Vec<Position>) = own.filter(|(_, own)| reckoner.has(own)).unzip();
        let gain = |own: &Position| {
            let at = |added: f64| reckoner.figure(own, clock, 0.0, added).map(|(figure, _)| figure);
            let gain = || Some((at(0.1)? - at(0.0)?) / 0.1);
            // Only a declination that can be worked depends on the obliquity.
            (own.quantity == Quantity::Declination).then(gain).flatten().unwrap_or(0.0)
        };
        let tracks = reckoner.tracks(&positions, clock).into_iter().zip(&positions).zip(groups);
        let tried = tracks.map(|((track, own), group)| Tried { group, track, gain: gain(own) }).collect();
        Self { reckoner, clock, tried }
    }

    /// The logarithm cares little for a slip, or for a body that is from other tables.
    fn cost(&self, offset: f64) -> f64 {
        let arcs = residuals(&self.tried, offset).0.into_iter().zip(self.tried.iter().map(|own| own.track.position()));
        let costs = arcs
            .filter(|(_, own)| !own.is_further)
            .map(|(arc, own)| (arc.abs() + own.precision.max(MINUTE / 2.0)).ln());
        costs.sum::<f64>() - self.reckoner.prior.density(offset).ln()
    }

    /// The least cost within `reach` hours of `middle`, and its offset.
    fn least(&self, middle: f64, reach: f64) -> (f64, f64) {
        let among = |middle: f64, step: f64, reach: f64| {
            let steps = (reach / step).round() as i32;
            let costs = (-steps..=steps).map(|count| middle + f64::from(count) * step).map(|own| (self.cost(own), own));
            costs.fold((f64::MAX, middle), |best, own| if own.0 < best.0 { own } else { best })
        };
        among(among(middle, 0.25, reach).1, 0.02, reach.min(0.25))
    }
}

/// `trials` are one system's, by each clock. The mean clock is taken only if it does clearly better.
fn settled(trials: &[Trial], groups: usize, (middle, reach): (f64, f64)) -> Option<Settled> {
    let tried = trials.iter().map(|trial| (trial.least(middle, reach), trial));
    let ((_, offset), trial) =
        tried.reduce(|apparent, mean| if mean.0.0 < apparent.0.0 - 1.0 { mean } else { apparent })?;
    let ((arcs, added), mut sizes) = (residuals(&trial.tried, offset), vec![Vec::new(); groups]);
    trial.tried.iter().zip(arcs).for_each(|(own, arc)| sizes[own.group].push(arc.abs()));
    let setting = Setting { system: trial.reckoner.system, clock: trial.clock, offset, added };
    Some(Settled { setting, sizes: sizes.into_iter().map(median).collect() })
}

/// Every system's setting. The author had one meridian, so the system that suits him best finds it, and the others may
/// differ from that only as the books' catalogues do.
pub fn settings(reckoners: &[Reckoner], samples: &[Vec<Position>], ranking: &[Fit]) -> Vec<Settled> {
    let fit_of = |own: &Reckoner| ranking.iter().find(|fit| fit.system.id == own.system.id && fit.fits());
    let trials = |own| {
        let clocks = Clock::ALL.into_iter().filter(|&clock| fit_of(own).is_none_or(|fit| fit.clock == clock));
        clocks.map(|clock| Trial::of(own, clock, samples)).collect::<Vec<_>>()
    };
    let trials: Vec<Vec<Trial>> = reckoners.par_iter().map(trials).collect();
    let settle = |(middle, reach): (f64, f64), from: &Reckoner| {
        let one = |(own, trials): (&Reckoner, &Vec<Trial>)| {
            let free = (middle + own.hours_east_of(from), reach);
            settled(trials, samples.len(), fit_of(own).map_or(free, |fit| (fit.offset.hours, 0.0)))
        };
        reckoners.par_iter().zip(&trials).filter_map(one).collect::<Vec<_>>()
    };
    // One chart cannot tell its meridian: the Moon would give each system the one that suits it.
    let is_of_one_moment = samples.iter().flatten().all(|own| own.moment == samples[0][0].moment);
    let Some(first) = reckoners.first() else { return Vec::new() };
    if is_of_one_moment && first.prior.is_placed {
        return settle((0.0, 0.0), first);
    }
    let worth = |own: &Settled| own.sizes.iter().map(|size| (size.unwrap_or(1.0) + MINUTE).ln()).sum::<f64>();
    let best = settle((0.0, FURTHEST), first).into_iter().min_by(|one, other| worth(one).total_cmp(&worth(other)));
    let from = best.as_ref().and_then(|best| reckoners.iter().find(|own| own.system.id == best.setting.system.id));
    best.zip(from).map_or(Vec::new(), |(best, from)| settle((best.setting.offset, CATALOGUES), from))
}
