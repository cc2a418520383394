//! The times at which one system's bodies stand as a chart has them.

use std::ops::RangeInclusive;

use super::chart::Figure;
use crate::{
    held::Held,
    reckon::Span,
    research::fitting::{log_sum, quantile},
    sexagesimal::{Hours, centred},
    system::{Question, Refusal, Subject, System},
    time::Moment,
};

/// The chance that a figure is a slip, and may be anywhere.
const SLIP: f64 = 0.03;
/// In degrees: how closely an author works his own tables, beyond what our reconstruction of them is allowed.
const WORKING: f64 = 0.03;
/// A stretch of time is tried at so many moments, and then twice more about the best.
const TRIALS: [i64; 3] = [40, 12, 12];

pub type Stretch = RangeInclusive<Moment>;

/// One date, by one system.
#[derive(Clone, Debug)]
pub struct Candidate {
    pub system: Held<System>,
    /// The likeliest, in local apparent time.
    pub moment: Moment,
    /// The moments that do about as well.
    pub likely: Stretch,
    /// All for which it fits at all.
    pub stretch: Stretch,
    /// For each figure.
    pub longitudes: Vec<f64>,
    pub median: f64,
    /// The body that does not fit.
    pub slip: Option<&'static Subject>,
    /// Whether the rest are the system's own figures, to their last place.
    pub is_exact: bool,
    /// The logarithm of the figures' likelihood, summed over the stretch.
    pub score: f64,
    /// Its part of all the candidates' likelihood.
    pub share: f64,
}

pub struct Search<'a> {
    pub question: Question,
    pub figures: &'a [Figure],
}

impl Search<'_> {
    fn longitudes(&self, moment: Moment) -> Result<Vec<f64>, Refusal> {
        self.figures.iter().map(|own| self.question.degrees_of(own.body(), moment)).collect()
    }

    /// The stretches in which all but so many `slips` fit. No body goes faster than its fastest, so no step leaps one.
    pub fn stretches(&self, span: Span, slips: usize) -> Result<Vec<Stretch>, Refusal> {
        let fastest = |own: &Figure| own.fastest() * self.question.margin();
        let shortest = self.figures.iter().map(|own| own.allowed / fastest(own)).fold(f64::MAX, f64::min);
        let (mut all, mut moment, mut last) = (Vec::new(), span.from, span.from);
        let mut open: Option<Moment> = None;
        loop {
            let wait =
                |(own, longitude): (&Figure, f64)| (centred(own.middle - longitude).abs() - own.reach()) / fastest(own);
            let mut waits: Vec<f64> = self.figures.iter().zip(self.longitudes(moment)?).map(wait).collect();
            waits.sort_by(|a, b| b.total_cmp(a));
            match (waits[slips] <= 0.0, open) {
                (true, None) => open = Some(last.max(moment - Hours::from_f64(24.0 * shortest))),
                (false, Some(first)) => {
                    all.push(first..=moment);
                    open = None;
                }
                _ => {}
            }
            if moment >= span.to {
                all.extend(open.map(|first| first..=moment));
                return Ok(all);
            }
            (last, moment) = (moment, span.to.min(moment + Hours::from_f64(24.0 * waits[slips].abs().max(shortest))));
        }
    }

    fn spread(&self, figure: &Figure) -> f64 {
        WORKING + self.question.system.leeway().of(figure.body())
    }

    /// The figures may be from this very system, or from any other.
    fn likelihood(&self, longitudes: &[f64]) -> f64 {
        let of = |spread: &dyn Fn(&Figure) -> f64| {
            let each = self.figures.iter().zip(longitudes).map(|(own, &longitude)| {
                let near = (-own.excess(longitude) / spread(own)).exp() / (2.0 * (own.half + spread(own)));
                ((1.0 - SLIP) * near + SLIP / 360.0).ln()
            });
            each.sum::<f64>()
        };
        log_sum([of(&|own| self.spread(own)), of(&|own| own.allowed / 4.0)].into_iter())
    }

    pub fn candidate(&self, stretch: Stretch) -> Result<Candidate, Refusal> {
        let (mut tried, mut within) = (Vec::<(Moment, f64)>::new(), stretch.clone());
        let mut moment = *stretch.start();
        for count in TRIALS {
            let step = (*within.end() - *within.start()) / count;
            for at in (0..=count).map(|at| *within.start() + step * at) {
                tried.push((at, self.likelihood(&self.longitudes(at)?)));
            }
            tried.sort_by_key(|own| own.0);
            // Where the figures are rough, many moments do equally well. The middle one is taken.
            let best = tried.iter().map(|own| own.1).fold(f64::MIN, f64::max);
            let equal: Vec<Moment> = tried.iter().filter(|own| own.1 > best - 1e-9).map(|own| own.0).collect();
            let middle = equal.first().zip(equal.last()).map_or(moment, |(&first, &last)| first + (last - first) / 2);
            moment = equal.into_iter().min_by_key(|&own| (own - middle).abs()).unwrap_or(moment);
            within = (moment - step).max(*stretch.start())..=(moment + step).min(*stretch.end());
        }
        let areas =
            tried.windows(2).map(|own| (own[0].1 + own[1].1) / 2.0 + ((own[1].0 - own[0].0).to_f64() + 1e-6).ln());
        let (longitudes, moment) = (self.longitudes(moment)?, moment.round(1));
        let best = self.likelihood(&longitudes);
        let mut likely = tried.iter().filter(|own| own.1 > best - 2.0).map(|own| own.0);
        let each = || self.figures.iter().zip(longitudes.iter().copied());
        let beyond = |(own, longitude): &(&Figure, f64)| own.excess(*longitude) / own.allowed;
        let slip = each()
            .max_by(|a, b| beyond(a).total_cmp(&beyond(b)))
            .filter(|own| beyond(own) > 1.0)
            .map(|own| own.0.body());
        Ok(Candidate {
            system: self.question.system.clone(),
            moment,
            likely: likely.clone().next().unwrap_or(moment).min(moment)
                ..=likely.next_back().unwrap_or(moment).max(moment),
            stretch,
            median: quantile(each().map(|(own, longitude)| own.residual(longitude).abs()), 0.5),
            is_exact: each()
                .all(|(own, longitude)| Some(own.body()) == slip || own.excess(longitude) <= 3.0 * self.spread(own)),
            slip,
            longitudes,
            score: log_sum(areas),
            share: 0.0,
        })
    }
}
