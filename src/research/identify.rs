//! Which tables did an author use?
//!
//! Each system is given its best chance: either clock, any offset of the meridian, and an author's scatter of up to 80″
//! beyond the rounding of the figures. A figure is either so scattered or, rarely, a slip. Systems are ranked by the
//! likelihood of the figures under those terms.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::errors::{Statistics, weighted_median};
use crate::{
    eclipse::sphere::centred,
    reckon::{Input, systems},
    sexagesimal::{Angle, Hours},
    source::almanac::{Almanac, Position, Whereabouts},
    system::{Field, Question, System, subject},
    table::Marks,
    text::{counted, list},
    time::Clock,
    worksheet::Traced,
};

/// In seconds of arc. The least allows for the tables' own rounding.
const SCATTERS: [f64; 6] = [2.0, 5.0, 10.0, 20.0, 40.0, 80.0];
/// One figure in twenty may be a slip, anywhere within ten degrees: a likelihood for each degree.
const SLIP: f64 = 0.05 / 20.0;
/// A verdict needs odds of a hundred to one, and three figures.
const DECISIVE: f64 = 4.605;
const FEWEST: usize = 3;
/// No meridian or reckoning of the day is further off than this many hours.
const FURTHEST: f64 = 24.0;
/// The offset is fitted on at most so many figures.
const SAMPLE: usize = 400;

#[derive(Clone, Debug)]
pub struct Fit {
    pub system: &'static System,
    pub clock: Clock,
    /// Hours to add to the file's times. The author's meridian is as much to the west.
    pub offset: f64,
    pub offset_uncertainty: f64,
    /// Of the figures that are no slips, in degrees.
    pub rms: f64,
    /// Of all the figures, in degrees.
    pub rms_of_all: f64,
    /// How many figures are of bodies that the system has.
    pub figures: usize,
    /// Each with its residual: the author's figure less the system's.
    pub slips: Vec<(Position, f64)>,
    pub fits: bool,
    /// What the system's figures rest on.
    pub marks: Marks,
    /// The natural logarithm of the likelihood.
    pub score: f64,
}

#[derive(Clone, Debug)]
pub struct Identification {
    pub verdict: Option<&'static System>,
    pub reason: String,
    pub ranking: Vec<Fit>,
    pub figures: usize,
    pub unreadable: Vec<usize>,
}

/// One system's way of reckoning each body at each place.
struct Reckoner(BTreeMap<(&'static str, usize), Question>);

fn key(position: &Position) -> (&'static str, usize) {
    (position.body.id, position.site)
}

impl Reckoner {
    fn new(input: &Input, system: &System, positions: &[Position], sites: &[Whereabouts]) -> Self {
        let keys: std::collections::BTreeSet<_> = positions.iter().map(key).collect();
        let question = |(body, site): (&'static str, usize)| {
            let input = input.in_system(system.id).ok().filter(|_| input.has_site()).unwrap_or_else(|| input.clone());
            let input = input.with(Field::System, system.id).with(Field::Subject, body);
            let input = match sites.get(site).filter(|&site| *site != Whereabouts::default()) {
                Some(site) => input.with(Field::Place, &site.place).with(Field::Meridian, &site.meridian),
                None => input,
            };
            Some(((body, site), input.question().ok()?))
        };
        Self(keys.into_iter().filter_map(question).collect())
    }

    fn reckon(&self, position: &Position, clock: Clock, offset: f64) -> Traced<Angle> {
        let moment = position.moment + Hours::from_f64(offset);
        let own = self.0.get(&key(position));
        own.map(|question| Question { clock, ..*question }.longitude_of(position.body, moment)).unwrap_or_default()
    }

    fn residual(&self, position: &Position, clock: Clock, offset: f64) -> f64 {
        centred(position.longitude - self.reckon(position, clock, offset).peek().to_f64())
    }

    fn residuals(&self, positions: &[Position], clock: Clock, offset: f64) -> Vec<f64> {
        positions.par_iter().map(|position| self.residual(position, clock, offset)).collect()
    }

    /// The offset, and its standard error. It starts from a weighted median, which no slip can move far.
    fn offset(&self, positions: &[Position], clock: Clock) -> (f64, f64) {
        let (mut offset, mut uncertainty) = (0.0, FURTHEST);
        let hourly: Vec<f64> = {
            let [before, after] = [-2.0, 2.0].map(|hours| self.residuals(positions, clock, hours));
            before.iter().zip(after).map(|(before, after)| centred(before - after) / 4.0).collect()
        };
        for round in 0..4 {
            let residuals = self.residuals(positions, clock, offset);
            let (scatter, _) = likeliest_scatter(positions, &residuals);
            let terms = positions.iter().zip(&residuals).zip(&hourly).filter(|&(_, &hourly)| hourly != 0.0);
            let terms = terms.map(|((position, &residual), &hourly)| (residual, hourly, variance(position, scatter)));
            if round < 2 {
                let votes =
                    terms.map(|(residual, hourly, variance)| (residual / hourly, hourly.abs() / variance.sqrt()));
                offset += weighted_median(votes.filter(|(hours, _)| (offset + hours).abs() < FURTHEST).collect());
                continue;
            }
            let sound = terms.filter(|&(residual, _, variance)| density(residual, variance) > SLIP);
            let (moment, weight) =
                sound.fold((0.0, FURTHEST.powi(-2)), |(moment, weight), (residual, hourly, variance)| {
                    (moment + residual * hourly / variance, weight + hourly * hourly / variance)
                });
            (offset, uncertainty) = ((offset + moment / weight).clamp(-FURTHEST, FURTHEST), weight.powf(-0.5));
        }
        (offset, uncertainty)
    }

    fn judge(
        &self,
        system: &'static System,
        positions: &[Position],
        clock: Clock,
        (offset, offset_uncertainty): (f64, f64),
    ) -> Fit {
        let residuals = self.residuals(positions, clock, offset);
        let (scatter, score) = likeliest_scatter(positions, &residuals);
        let (sound, slips): (Vec<_>, Vec<_>) = (positions.iter().copied().zip(residuals.iter().copied()))
            .partition(|(position, residual)| density(*residual, variance(position, scatter)) > SLIP);
        let rms = Statistics::of(sound.iter().map(|&(_, residual)| residual)).map_or(0.0, |sound| sound.rms);
        let rms_of_all = Statistics::of(residuals.iter().copied()).map_or(0.0, |all| all.rms);
        let marks = positions.par_iter().map(|own| self.reckon(own, clock, offset).origin().marks());
        let marks = marks.reduce(Marks::default, |one, other| one | other);
        let (figures, fits) = (positions.len(), slips.len() * 5 <= positions.len());
        Fit { system, clock, offset, offset_uncertainty, rms, rms_of_all, figures, slips, fits, marks, score }
    }
}

fn variance(position: &Position, scatter: f64) -> f64 {
    position.precision.powi(2) / 12.0 + (scatter / 3600.0).powi(2)
}

fn density(residual: f64, variance: f64) -> f64 {
    (-residual * residual / (2.0 * variance)).exp() / (std::f64::consts::TAU * variance).sqrt()
}

fn likeliest_scatter(positions: &[Position], residuals: &[f64]) -> (f64, f64) {
    let score = |scatter: f64| -> f64 {
        let each = positions.iter().zip(residuals);
        each.map(|(position, &residual)| (density(residual, variance(position, scatter)) + SLIP).ln()).sum()
    };
    SCATTERS.map(|scatter| (scatter, score(scatter))).into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
}

fn fit(input: &Input, system: &'static System, all: &[Position], sites: &[Whereabouts]) -> Option<Fit> {
    let reckoner = Reckoner::new(input, system, all, sites);
    let positions: Vec<Position> =
        all.iter().filter(|position| reckoner.0.contains_key(&key(position))).copied().collect();
    // A prime stride, so that a file that lists the bodies in turn gives some of each.
    let sample: Vec<Position> = match positions.len() {
        0 => return None,
        1..=SAMPLE => positions.clone(),
        count => (0..SAMPLE).map(|index| positions[index * 1_000_003 % count]).collect(),
    };
    let tried = Clock::ALL.map(|clock| reckoner.judge(system, &sample, clock, reckoner.offset(&sample, clock)));
    // The mean clock is reported only if it does clearly better.
    let [apparent, mean] = tried;
    let mut best = if mean.score > apparent.score + 1.0 { mean } else { apparent };
    if positions.len() > SAMPLE && best.slips.len() * 2 < SAMPLE {
        return Some(reckoner.judge(system, &positions, best.clock, (best.offset, best.offset_uncertainty)));
    }
    // The sample has already ruled the system out.
    (best.score, best.figures) = (best.score * positions.len() as f64 / sample.len() as f64, positions.len());
    Some(best)
}

/// `input` gives the method, and the place of rows that name none.
pub fn identify(input: &Input, almanac: Almanac) -> Identification {
    let Almanac { mut positions, sites, unreadable, .. } = almanac;
    // A decimal such as 282.3167 is often a figure to the minute, converted.
    let to_the_minute = |position: &Position| {
        ((position.longitude * 60.0).round() / 60.0 - position.longitude).abs() < 0.6 * position.precision.max(1e-9)
    };
    if positions.len() >= 4 && positions.iter().all(to_the_minute) {
        positions.iter_mut().for_each(|position| position.precision = position.precision.max(1.0 / 60.0));
    }
    let figures = positions.len();
    let mut ranking: Vec<Fit> = systems().filter_map(|system| fit(input, system, &positions, &sites)).collect();
    // Those that have every body come first.
    ranking.sort_by(|a, b| b.figures.cmp(&a.figures).then(b.score.total_cmp(&a.score)));
    let whole = |fit: &&Fit| fit.fits && fit.figures == figures;
    let (verdict, reason) = match ranking.iter().find(whole) {
        None => (None, none_of_these(&ranking, &positions)),
        Some(_) if figures < FEWEST => {
            (None, format!("Cannot tell: {} cannot separate the systems.", counted(figures as i64, "figure")))
        }
        Some(best) => {
            let rivals: Vec<&str> =
                (ranking.iter().filter(|fit| fit.figures == figures && fit.score > best.score - DECISIVE))
                    .map(|fit| fit.system.id)
                    .collect();
            match rivals[..] {
                [only] => (Some(best.system), format!("The figures are from {only}.")),
                _ => (None, format!("Cannot tell: the figures do not separate {}.", list(rivals, "and"))),
            }
        }
    };
    Identification { verdict, reason, ranking, figures, unreadable }
}

fn none_of_these(ranking: &[Fit], positions: &[Position]) -> String {
    let has_planets = positions.iter().any(|position| subject::PLANETS.contains(&position.body));
    let partly = ranking.iter().filter(|fit| has_planets && fit.fits && fit.figures >= FEWEST).map(|fit| fit.system.id);
    match list(partly, "and") {
        partly if partly.is_empty() => "None of these: no system gives the figures.".into(),
        partly => format!("None of these gives all the figures. The Sun and Moon alone fit {partly}."),
    }
}
