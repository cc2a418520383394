//! The system that is nearest to each body's figures, and how they depart from it.
//!
//! One cell in ten may be misprinted, so the measures are medians. A system has one clock, meridian and obliquity for
//! all the bodies.

mod choice;
mod setting;

use std::collections::BTreeMap;

use rayon::prelude::*;

use self::{
    choice::{Choosing, Nearer},
    setting::{Setting, settings},
};
use super::{Fit, is_ranked, reckoner::Reckoner, sample};
use crate::{
    reckon::{Context, Request},
    sexagesimal::centred,
    source::{
        Quantity,
        almanac::{Position, SiteNamed},
    },
    system::{Subject, System, subject},
};

const MINUTE: f64 = 1.0 / 60.0;
/// The systems are compared on so many figures in all, and on at most so many of one body.
const SAMPLE: (usize, usize) = (700, 120);
/// For normal errors, the standard deviation is so many times the median deviation.
const SPREAD: f64 = 1.48;
/// A slip is so many times the scatter from the median, among at least so many figures.
const SLIP: (f64, usize) = (5.0, 5);
/// One body's longitudes and declinations, or its latitudes, under one name.
#[derive(Clone, Debug)]
pub struct Departure {
    pub body: &'static Subject,
    pub is_latitude: bool,
    pub has_declinations: bool,
    /// Which of the source's names.
    pub name: u16,
    pub is_further: bool,
    pub figures: usize,
    pub nearest: Setting,
    /// Of the residuals, in degrees.
    pub median: f64,
    pub scatter: f64,
    pub slips: usize,
    pub nearer: Option<Nearer>,
}

/// What the nearest system gives for a figure.
#[derive(Clone, Copy, Debug)]
pub struct Computed {
    pub system: &'static System,
    pub figure: f64,
    pub residual: f64,
    pub is_slip: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Nearest {
    pub departures: Vec<Departure>,
    /// One for each of the source's figures. None if no system has it.
    pub computed: Vec<Option<Computed>>,
    /// That of the declinations, if there are any; and whether they were enough to fit it.
    pub obliquity: Option<(f64, bool)>,
}

fn median(mut figures: Vec<f64>) -> Option<f64> {
    let (count, middle) = (figures.len(), figures.len() / 2);
    let (below, &mut upper, _) = (count > 0).then(|| figures.select_nth_unstable_by(middle, f64::total_cmp))?;
    Some(if count % 2 == 1 { upper } else { (upper + below.iter().copied().fold(f64::MIN, f64::max)) / 2.0 })
}

impl Nearest {
    /// A system that fits in the `ranking` keeps the clock and the meridian that it has there.
    pub fn of(
        request: &Request,
        systems: &[&'static System],
        positions: &[Position],
        sites: &[SiteNamed],
        ranking: &[Fit],
        context: &Context,
    ) -> Self {
        let mut groups: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for (at, own) in positions.iter().enumerate() {
            let body = subject::BODIES_AND_NODE.iter().position(|&body| body == own.body);
            groups.entry((own.quantity == Quantity::Latitude, body, own.is_further, own.name)).or_default().push(at);
        }
        let groups: Vec<Vec<usize>> = groups.into_values().collect();
        let most = (SAMPLE.0 / groups.len().max(1)).clamp(1, SAMPLE.1);
        let samples: Vec<Vec<Position>> =
            groups.iter().map(|own| sample(own, most).iter().map(|&at| positions[at]).collect()).collect();
        let all: Vec<Position> = samples.concat();
        let reckoners: Vec<Reckoner> =
            systems.iter().map(|system| Reckoner::new(request, system, &all, sites, context)).collect();
        let (settled, firsts) = (settings(&reckoners, &samples, ranking), samples.iter().map(|own| &own[0]).collect());
        let best = ranking.iter().find(|fit| fit.fits()).filter(|fit| fit.figures == ranking[0].figures);
        let choosing = Choosing { settled: &settled, firsts, best: best.map(|best| best.system) };
        let (mut nearest, mut reckoners) = (Self::as_ranked(positions, best), BTreeMap::new());
        for (at, chosen) in choosing.choose().into_iter().enumerate().filter_map(|(at, chosen)| Some((at, chosen?))) {
            let (setting, system) = (settled[chosen].setting, choosing.system(chosen));
            let reckoner =
                reckoners.entry(system.id).or_insert_with(|| Reckoner::new(request, system, positions, sites, context));
            let own =
                nearest.work(reckoner, setting, &groups[at], positions, best.filter(|_| choosing.is_best(chosen)));
            nearest.departures.extend(own.map(|own| Departure { nearer: choosing.nearer(at, chosen), ..own }));
        }
        nearest
    }

    /// With the figures that the ranking has worked already, if its `best` has every longitude.
    fn as_ranked(positions: &[Position], best: Option<&Fit>) -> Self {
        let (mut computed, ranked) =
            (vec![None; positions.len()], (0..positions.len()).filter(|&at| is_ranked(&positions[at])));
        if let Some(best) = best.filter(|best| best.residuals.len() == ranked.clone().count()) {
            for (at, &residual) in ranked.zip(&best.residuals) {
                let figure = (positions[at].value - residual).rem_euclid(360.0);
                computed[at] = Some(Computed { system: best.system, figure, residual, is_slip: false });
            }
        }
        Self { computed, ..Self::default() }
    }

    /// Works a group's figures by its nearest system. If that is the `best` of the ranking, its slips are the same.
    fn work(
        &mut self,
        reckoner: &Reckoner,
        setting: Setting,
        group: &[usize],
        positions: &[Position],
        best: Option<&Fit>,
    ) -> Option<Departure> {
        let Setting { system, clock, offset, added } = setting;
        let work = |&at: &usize| {
            let known = self.computed[at].filter(|own| own.system.id == system.id).map(|own| own.figure);
            let figure =
                known.or_else(|| Some(reckoner.figure(&positions[at], clock, offset, added.unwrap_or(0.0))?.0))?;
            Some((at, figure, centred(positions[at].value - figure)))
        };
        let worked: Vec<(usize, f64, f64)> = group.par_iter().filter_map(work).collect();
        let middle = median(worked.iter().map(|own| own.2).collect())?;
        let scatter = SPREAD * median(worked.iter().map(|own| (own.2 - middle).abs()).collect()).unwrap_or(0.0);
        let (first, cell) = (&positions[group[0]], |own: &Position| (own.page, own.line, own.column));
        let mut ranked: Option<Vec<_>> =
            best.map(|best| best.slips.iter().filter(|own| own.0.body == first.body).map(|own| cell(&own.0)).collect());
        ranked.iter_mut().for_each(|slips| slips.sort_unstable());
        let mut slips = 0;
        for &(at, figure, residual) in &worked {
            let own = &positions[at];
            let is_slip = match ranked.as_ref().filter(|_| is_ranked(own)) {
                Some(ranked) => ranked.binary_search(&cell(own)).is_ok(),
                None => worked.len() >= SLIP.1 && (residual - middle).abs() > SLIP.0 * scatter.max(own.precision / 2.0),
            };
            self.computed[at] = Some(Computed { system, figure, residual, is_slip });
            slips += usize::from(is_slip);
        }
        let declination = group.iter().map(|&at| &positions[at]).find(|own| own.quantity == Quantity::Declination);
        let obliquity = declination.and_then(|own| reckoner.obliquity(own));
        self.obliquity = self.obliquity.or(obliquity.map(|own| (own + added.unwrap_or(0.0), added.is_some())));
        Some(Departure {
            body: first.body,
            is_latitude: first.quantity == Quantity::Latitude,
            has_declinations: declination.is_some(),
            name: first.name,
            is_further: first.is_further,
            figures: worked.len(),
            nearest: setting,
            median: middle,
            scatter,
            slips,
            nearer: None,
        })
    }
}
