//! How well one system alone gives all an author's places.

use crate::held::Held;
use rayon::prelude::*;

use super::{
    kinship::{Kinship, ROUGHEST},
    offset::{Offset, STEP, offsets},
    trial::{Trial, are_astray, are_too_many},
    worked::{Setting, Worked, clock_of},
};
use crate::{
    research::{
        errors::Statistics,
        fitting::{log_sum, median},
    },
    source::almanac::Position,
    system::{Subject, System},
    table::Marks,
    time::Clock,
};

/// Why a system does not fit.
#[derive(Clone, Debug, PartialEq)]
pub enum Misfit {
    /// Too many figures would be slips.
    Slips,
    /// Too many of these bodies' figures would be.
    Bodies(Vec<&'static Subject>),
    /// The residuals are small, but go as other constants would make them.
    Trend,
    /// No plausible meridian and count of hours give the offset.
    Offset,
}

impl Misfit {
    pub fn id(&self) -> &'static str {
        match self {
            Self::Slips => "slips",
            Self::Bodies(_) => "bodies",
            Self::Trend => "trend",
            Self::Offset => "offset",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Fit {
    pub system: Held<System>,
    pub clock: Clock,
    pub offset: Offset,
    /// Whether the offset is from a place that was named, and not from the book's.
    pub is_placed: bool,
    /// Of the figures that are no slips, in degrees.
    pub rms: f64,
    /// Of all the figures, in degrees.
    pub rms_of_all: f64,
    /// The size of the middle residual, which no slip disturbs.
    pub median: f64,
    /// How many figures are of bodies that the system has.
    pub figures: usize,
    /// If it fits: each by its place in the source, with its residual.
    pub slips: Vec<(usize, f64)>,
    pub misfit: Option<Misfit>,
    /// What the system's figures rest on.
    pub marks: Marks,
    /// The natural logarithm of the likelihood.
    pub score: f64,
    /// The same, less what the offset costs under its prior.
    pub log_posterior: f64,
    /// The logarithm of the odds against tables that we lack. None if the slips alone rule the system out.
    pub against_others: Option<f64>,
}

/// The logarithm of the likelihood of all the series by one kinship, with the chance of the offset, at each offset.
fn together(trials: &[&Trial], kinship: Kinship, of_offsets: &[f64]) -> Vec<f64> {
    let at = |(step, chance): (usize, &f64)| {
        chance + trials.iter().map(|own| own.likelihoods[step].by(kinship)).sum::<f64>()
    };
    of_offsets.iter().enumerate().map(at).collect()
}

fn rms_without_slips(worked: &[Worked]) -> f64 {
    let sound = worked.iter().flat_map(|own| own.computed.iter().flatten()).filter(|own| own.slip.is_none());
    Statistics::of(sound.map(|own| own.residual)).map_or(0.0, |own| own.rms)
}

/// `odds` are those against tables that we lack.
fn misfit(trials: &[&Trial], sampled: &[Worked], step: usize, odds: f64) -> Option<Misfit> {
    let is_astray =
        |(trial, own): &(&&Trial, &Worked)| own.slips() > 2 && are_astray(own.slips(), trial.series.sample.len());
    let astray: Vec<_> = trials.iter().zip(sampled).filter(is_astray).map(|own| own.0.series.body).collect();
    let (slips, figures) =
        (sampled.iter().map(Worked::slips).sum(), sampled.iter().map(|own| own.computed.len()).sum());
    let has_trend = |own: &&Trial| own.series.sample.len() > 1 && own.likelihoods[step].has_trend();
    match () {
        _ if are_too_many(slips, figures) => Some(Misfit::Slips),
        _ if !astray.is_empty() => Some(Misfit::Bodies(astray)),
        // Single figures may each be rough, but not all of them together.
        _ if odds < 0.0 && rms_without_slips(sampled) > ROUGHEST / 60.0 => Some(Misfit::Trend),
        _ => trials.iter().any(has_trend).then_some(Misfit::Trend),
    }
}

impl Fit {
    /// `trials` are one system's, of the series that are ranked. If it fits, each of them comes with it, worked in full.
    /// It `is_backed` if the answer for no body speaks against it, and then only too many slips can.
    pub(super) fn of(trials: &[&Trial], positions: &[Position], is_backed: bool) -> Option<(Self, Vec<Worked>)> {
        let Trial { reckoner, shift, .. } = trials.first()?;
        let of_offsets: Vec<f64> = offsets().map(|own| (STEP * reckoner.prior.density(own + shift)).ln()).collect();
        let [same, near, far] = Kinship::ALL.map(|kinship| together(trials, kinship, &of_offsets));
        let (step, about) = offsets().enumerate().max_by(|one, other| same[one.0].total_cmp(&same[other.0]))?;
        let sound: Vec<&Trial> = trials.iter().copied().filter(|own| own.likelihoods[step].fits()).collect();
        let (clock, of_offset) = clock_of(&sound, &reckoner.prior, about + shift);
        let offset = reckoner.prior.likeliest(of_offset);
        let work = |trial: &&Trial, is_whole: bool| {
            let how = (Kinship::Same, Setting { clock, offset: offset.hours });
            let is_lone_slip = !trial.likelihoods[step].fits();
            match is_whole {
                true => Worked::of(trial, how, trial.series.figures.par_iter().map(|&at| positions[at]), is_lone_slip),
                false => Worked::of(trial, how, trial.series.sample.par_iter().copied(), is_lone_slip),
            }
        };
        let sampled: Vec<Worked> = trials.iter().map(|trial| work(trial, false)).collect::<Option<_>>()?;
        let log_posterior = log_sum(same.iter().copied());
        let others = [(Kinship::Near, near), (Kinship::Far, far)]
            .map(|(kinship, own)| (kinship.chance() / (1.0 - Kinship::Same.chance())).ln() + log_sum(own.into_iter()));
        let odds = log_posterior - log_sum(others.into_iter());
        let misfit = misfit(trials, &sampled, step, odds)
            .filter(|own| !is_backed || *own == Misfit::Slips)
            .or(offset.count.is_none().then_some(Misfit::Offset));
        let in_full = |(trial, own): (&&Trial, Worked)| {
            if misfit.is_some() || own.computed.len() == trial.series.figures.len() {
                Some(own)
            } else {
                work(trial, true)
            }
        };
        let worked: Vec<Worked> = trials.iter().zip(sampled).map(in_full).collect::<Option<_>>()?;
        let all = || worked.iter().flat_map(|own| own.computed.iter().flatten());
        let slips = trials.iter().zip(&worked).filter(|_| misfit.is_none()).flat_map(|(trial, own)| {
            let each = trial.series.figures.iter().zip(&own.computed);
            each.filter_map(|(&at, own)| own.as_ref().filter(|own| own.slip.is_some()).map(|own| (at, own.residual)))
        });
        let mut slips: Vec<(usize, f64)> = slips.collect();
        slips.sort_by_key(|own| own.0);
        let has_slips = matches!(misfit, Some(Misfit::Slips | Misfit::Bodies(_)));
        let fit = Self {
            system: reckoner.system.clone(),
            clock,
            offset,
            is_placed: reckoner.prior.is_placed,
            rms: rms_without_slips(&worked),
            rms_of_all: Statistics::of(all().map(|own| own.residual))?.rms,
            median: median(all().map(|own| own.residual.abs())),
            figures: trials.iter().map(|own| own.series.figures.len()).sum(),
            slips,
            marks: worked.iter().map(|own| own.marks).collect(),
            score: same[step] - of_offsets[step],
            log_posterior,
            against_others: (!has_slips).then_some(odds),
            misfit,
        };
        let worked = if fit.fits() { worked } else { Vec::new() };
        Some((fit, worked))
    }

    /// Says that these bodies are from other tables, though the system alone could pass them off as slips or scatter.
    pub(super) fn refute(&mut self, bodies: Vec<&'static Subject>) {
        let are_slips = self.slips.len() >= bodies.len();
        (self.misfit, self.slips) = (Some(if are_slips { Misfit::Bodies(bodies) } else { Misfit::Trend }), Vec::new());
    }

    pub fn fits(&self) -> bool {
        self.misfit.is_none()
    }
}
