//! Tables that we lack, as a rival to each system.
//!
//! Other constants move a body by a steady arc, a drift, and waves in its anomalies. Such tables explain a trend in the
//! residuals better than the system does; and where the figures are too few to show one, they do nearly as well.

use std::{collections::BTreeMap, f64::consts::TAU};

use super::{
    kin::CLEARLY,
    log_sum,
    offset::OffsetEvidence,
    reckoner::{Reckoner, Residual},
    scatter::{Scatter, normal},
};
use crate::system::{EachPlanet, Subject, System, subject};

/// How tables stand to a system, in multiples of a body's [`Changes`].
#[derive(Clone, Copy)]
struct Kinship {
    chance: f64,
    all: f64,
    /// A further shift of every epoch, in minutes of arc.
    epochs: f64,
}

const SAME: Kinship = Kinship { chance: 1.0, all: 0.0, epochs: 0.0 };
const OTHERS: [Kinship; 4] = [
    Kinship { chance: 0.15, all: 0.25, epochs: 0.0 },
    Kinship { chance: 0.35, all: 1.0, epochs: 0.0 },
    Kinship { chance: 0.3, all: 5.0, epochs: 0.0 },
    Kinship { chance: 0.2, all: 0.0, epochs: 15.0 },
];
/// The part of its last place that a figure lacks on average, with the chance of each habit: to round, or to drop.
const HABITS: [(f64, f64); 2] = [(0.0, 0.8), (0.5, 0.2)];
/// A book's cells stray from ours in runs, so a body's residuals ripple as it passes from row to row: in about so many days.
const RIPPLE: f64 = 45.0;
/// With so many sound figures of its body, a slip is known for one.
const WITNESSES: usize = 3;

/// In minutes of arc: the steady arc and the drift of a century, then each wave.
struct Changes {
    /// Between the tables of one school.
    usual: [f64; 2],
    /// Between our tables and the author's copy of the same book, or his way with it.
    own: [f64; 2],
    /// The size of the ripple, which is the same for every kinship.
    ripple: f64,
    /// The variance that these take over from each figure's doubt, in square degrees.
    taken_over: f64,
    /// Tables that are nearer to ours than this cannot be told from the book, and are no rival.
    nearest: [f64; 2],
}

impl Changes {
    fn of(body: &Subject, system: &System) -> Self {
        let (usual, [steady, wave]) = match body {
            _ if body == &subject::SUN => ([3.0, 1.5], [0.1, 0.04]),
            _ if body == &subject::MOON => ([6.0, 3.0], [0.15, 0.08]),
            _ => ([10.0, 5.0], [0.2, 0.1]),
        };
        // A leeway's variance is in four equal parts: a steady arc, three waves, a ripple, and each figure's own scatter.
        let leeway = system.leeway.of(body);
        let [as_steady, as_wave] = [4_f64, 12.0].map(|part| 60.0 * leeway / part.sqrt());
        Self {
            usual,
            own: [as_steady.hypot(steady), as_wave.hypot(wave)],
            ripple: as_steady.max(1e-3),
            taken_over: 0.75 * leeway * leeway,
            nearest: [1.0, 0.5].map(|part| part * CLEARLY * 60.0 * leeway),
        }
    }

    /// Of each of the body's [`terms`], in degrees.
    fn sizes(&self, kinship: Kinship, terms: usize) -> Vec<f64> {
        let size = |term: usize| {
            let (kind, epoch) = (usize::from(term > 1), if term == 0 { kinship.epochs } else { 0.0 });
            let change = if kinship.all > 0.0 { (self.usual[kind] * kinship.all).max(self.nearest[kind]) } else { 0.0 };
            change.hypot(self.own[kind]).hypot(epoch) / 60.0
        };
        (0..terms - 2).map(size).chain([self.ripple / 60.0; 2]).collect()
    }
}

/// Mean longitudes at the start of 2000 and their daily motions, roughly: only the period of a wave counts.
const SUN: (f64, f64) = (280.47, 0.985_647_4);
const MOON: (f64, f64) = (218.32, 13.176_396_5);
const LUNAR_ANOMALY: (f64, f64) = (134.96, 13.064_993);
const PLANETS: EachPlanet<(f64, f64)> =
    EachPlanet([(50.08, 0.033_498), (34.35, 0.083_129), (355.43, 0.524_071), (181.98, 1.602_169), (252.25, 4.092_377)]);

/// The shapes that other constants give to a body's residuals: a steady arc, a drift from `middle`, and waves.
/// The ripple comes last.
fn terms(body: &Subject, day: f64, middle: f64) -> Vec<f64> {
    let mean = |(radix, daily): (f64, f64)| (radix + daily * (day - 2_451_545.0)).to_radians();
    let (sun, anomaly, doubled) = (mean(SUN), mean(LUNAR_ANOMALY), 2.0 * (mean(MOON) - mean(SUN)));
    let waves = match body.planet().map(|planet| (planet.is_upper(), mean(*PLANETS.of(planet)))) {
        Some((is_upper, own)) => vec![if is_upper { own } else { sun }, sun - own, 2.0 * (sun - own)],
        None if body == &subject::SUN => vec![sun],
        None if body == &subject::MOON => vec![anomaly, doubled - anomaly, doubled],
        None => Vec::new(),
    };
    let waves = waves.into_iter().chain([TAU * day / RIPPLE]).flat_map(|angle| [angle.sin(), angle.cos()]);
    [1.0, (day - middle) / 36_525.0].into_iter().chain(waves).collect()
}

/// One body's sound figures: for each, its terms, its hourly motion and its residual.
struct Series<'a> {
    changes: Changes,
    rows: Vec<(&'a Residual, Vec<f64>)>,
}

/// The weighed products of a series' columns, two by two, above the diagonal.
#[derive(Clone)]
struct Products(Vec<Vec<f64>>);

impl Series<'_> {
    fn variance(&self, scatter: Scatter, residual: &Residual) -> f64 {
        scatter.variance(residual) - self.changes.taken_over
    }

    fn products(&self, scatter: Scatter, dropped: f64) -> Products {
        let size = self.rows.first().map_or(0, |(_, terms)| terms.len()) + 2;
        let mut sums = vec![vec![0.0; size]; size];
        for (own, terms) in &self.rows {
            let row = [terms.as_slice(), &[own.hourly, own.arc + dropped * own.position.precision]].concat();
            let weight = self.variance(scatter, own).recip();
            for (one, sums) in sums.iter_mut().enumerate() {
                (one..size).for_each(|other| sums[other] += weight * row[one] * row[other]);
            }
        }
        Products(sums)
    }
}

impl Products {
    /// Averages over every size of each term, by elimination. Adds to the evidence of the offset, and gives the log likelihood.
    fn averaged(self, changes: &Changes, kinship: Kinship, of_offset: &mut OffsetEvidence) -> f64 {
        let Self(mut sums) = self;
        let (hourly, residual) = (sums.len() - 2, sums.len() - 1);
        let mut misfit = 0.0;
        for (term, size) in changes.sizes(kinship, hourly).into_iter().enumerate() {
            let row = std::mem::take(&mut sums[term]);
            let pivot = row[term] + size.powi(-2);
            misfit += (pivot * size * size).ln();
            for (one, sums) in sums.iter_mut().enumerate().skip(term + 1) {
                (one..=residual).for_each(|other| sums[other] -= row[one] * row[other] / pivot);
            }
        }
        of_offset.weight += sums[hourly][hourly].max(0.0);
        of_offset.moment += sums[hourly][residual];
        -(misfit + sums[residual][residual]) / 2.0
    }
}

/// How much likelier other tables make a figure than a slip does, as a logarithm. One in ten of a short list may be a
/// slip, and each tenfold size of slip from 2′ to 10° is as likely as the next.
fn excuse(slip: &Residual, system: &System, kinship: Kinship) -> f64 {
    let body = slip.position.body;
    let sizes = Changes::of(body, system).sizes(kinship, terms(body, 0.0, 0.0).len());
    let variance = sizes[0].powi(2) + sizes[2..].iter().map(|wave| wave * wave / 2.0).sum::<f64>();
    let as_slip = 0.1 / (2.0 * 300_f64.ln() * slip.arc.abs().max(2.0 / 60.0));
    (normal(slip.arc, variance) / as_slip).ln_1p()
}

/// The logarithm of the odds for the system against tables that we lack, from its residuals at `offset`.
pub fn odds_against_others(sound: &[Residual], slips: &[Residual], offset: f64, reckoner: &Reckoner) -> f64 {
    let Reckoner { system, prior, .. } = reckoner;
    let day = |own: &Residual| own.position.moment.julian_day();
    let middle = sound.iter().map(day).sum::<f64>() / sound.len().max(1) as f64;
    let mut bodies: BTreeMap<&str, Series> = BTreeMap::new();
    for own in sound {
        let body = own.position.body;
        let series =
            bodies.entry(body.id).or_insert_with(|| Series { changes: Changes::of(body, system), rows: Vec::new() });
        series.rows.push((own, terms(body, day(own), middle)));
    }
    let mut computers = Vec::new();
    for scatter in Scatter::ALL {
        let each = |series: &Series| series.rows.iter().map(|(own, _)| series.variance(scatter, own).ln()).sum::<f64>();
        let breadth = bodies.values().map(each).sum::<f64>() / 2.0;
        for (dropped, chance) in HABITS {
            let products: Vec<_> = bodies.values().map(|own| (own.products(scatter, dropped), &own.changes)).collect();
            computers.push((chance.ln() - breadth, products));
        }
    }
    let evidence = |kinship: Kinship| {
        log_sum(computers.iter().map(|(chance, products)| {
            let mut of_offset = OffsetEvidence::at(offset);
            let each =
                products.iter().map(|(products, changes)| products.clone().averaged(changes, kinship, &mut of_offset));
            chance + each.sum::<f64>() + prior.support(of_offset)
        }))
    };
    let is_lone = |slip: &&Residual| bodies.get(slip.position.body.id).is_none_or(|own| own.rows.len() < WITNESSES);
    let excused = |kinship| slips.iter().filter(is_lone).map(|slip| excuse(slip, system, kinship)).sum::<f64>();
    evidence(SAME) - log_sum(OTHERS.into_iter().map(|other| other.chance.ln() + evidence(other) + excused(other)))
}
