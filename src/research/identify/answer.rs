//! The answer for one body: its verdict, and how its figures stand to the nearest system.

use crate::held::Held;
use rayon::prelude::*;

use super::{
    book_of,
    departure::Departure,
    hearing::{Case, Hearing, SURE},
    kinship::Kinship,
    mixing::Mixing,
    offset::{EACH_BOOKS, Prior},
    reckoner::Way,
    series::Series,
    spread,
    trial::Trial,
    worked::{Computed, Setting, Worked, clock_of},
};
use crate::{
    research::fitting::median_and_scatter,
    sexagesimal::Point,
    source::almanac::Position,
    system::{System, subject},
};

/// A verdict's bound reaches so many standard deviations beyond the departure that is found: if it is certain, and if
/// it is only just sure enough.
const DEVIATIONS: [f64; 2] = [3.5, 7.0];
/// Beside the nearest system, so many others are plotted, if they are within so many times its distance.
const OTHERS: usize = 2;
const AS_NEAR: f64 = 4.0;
const PLOTTED: usize = 400;
const MINUTE: f64 = 1.0 / 60.0;

/// A series' residuals from one system, against the Julian Day. Slips are left out.
#[derive(Clone, Debug)]
pub struct Curve {
    pub system: Held<System>,
    pub points: Vec<Point>,
}

#[derive(Clone, Debug)]
pub struct Answer {
    pub series: Series,
    /// The systems that fit, the likeliest first.
    pub among: Vec<Held<System>>,
    pub verdict: Option<Held<System>>,
    /// With a verdict: how far the author's tables may be from that system's, as an rms in degrees.
    pub within: Option<f64>,
    pub nearest: Held<System>,
    pub way: Way,
    /// To add to the source's times.
    pub offset: f64,
    /// Of the residuals, in degrees.
    pub median: f64,
    pub scatter: f64,
    pub slips: usize,
    /// From the nearest system, if that does not fit.
    pub departure: Option<Departure>,
    /// That of its declinations; and whether they were enough to fit it.
    pub obliquity: Option<(f64, bool)>,
    /// A system that the series alone is clearly nearer to; and its distance from that and from the one named.
    pub nearer: Option<(Held<System>, f64, f64)>,
    /// The nearest system's is first.
    pub curves: Vec<Curve>,
}

/// How far from the system's the author's tables may be, if they are its near kin. His scatter may hide a part of that.
fn bound(trial: &Trial, setting: Setting, chance: f64) -> Option<f64> {
    let (series, near) = (trial.series, trial.solved(Kinship::Near, setting.clock, setting.offset)?);
    let squares = series.mean_squares();
    let rms = |each: Vec<f64>| squares.iter().zip(each).map(|(square, own)| square * own).sum::<f64>().sqrt();
    let found = rms(near.values.iter().map(|own| own * own).collect());
    let deviations = DEVIATIONS[0] + (DEVIATIONS[1] - DEVIATIONS[0]) * (1.0 - chance) / (1.0 - SURE);
    Some((found + deviations * rms(near.variances)).hypot(near.scatters[0]).hypot(trial.doubt_of_clock()))
}

impl Hearing<'_> {
    fn curve(&self, trial: &Trial, setting: Setting, figures: &[Position]) -> Curve {
        let residual = |own| trial.reckoner.residual(own, trial.way(setting.clock), setting.offset);
        let points = figures.iter().map(|own| Point::new(own.moment.julian_day(), residual(own)));
        Curve { system: trial.reckoner.system.clone(), points: points.collect() }
    }

    fn curves(&self, nearest: &Trial, worked: &Worked, positions: &[Position], mixing: &Mixing) -> Vec<Curve> {
        let (offset, system) = (mixing.offset.0, &nearest.reckoner.system);
        let sound = spread(self.series.figures.len(), PLOTTED).filter_map(|at| {
            let own = worked.computed[at].as_ref().filter(|own| own.slip.is_none())?;
            Some((positions[self.series.figures[at]], own.residual))
        });
        let mut sound: Vec<(Position, f64)> = sound.collect();
        sound.sort_by_key(|own| own.0.moment);
        let points = sound.iter().map(|(own, residual)| Point::new(own.moment.julian_day(), *residual)).collect();
        let figures: Vec<Position> = sound.iter().map(|own| own.0).collect();
        let others = self.cases.iter().map(|own| own.trial).filter(|own| {
            let other = &own.reckoner.system;
            other.variant_of().is_none() && book_of(other) != book_of(system) && !other.is_sky
        });
        let reach = AS_NEAR * nearest.distance(offset).max(2.0 * MINUTE);
        let mut others: Vec<(f64, &Trial)> =
            others.map(|own| (own.distance(offset), own)).filter(|own| own.0 <= reach).collect();
        others.sort_by(|one, other| one.0.total_cmp(&other.0));
        let setting =
            |own: &Trial| Setting { offset: worked.setting.offset - nearest.shift + own.shift, ..worked.setting };
        // Tycho's Sun is Kepler's.
        others.dedup_by(|one, other| (one.0 - other.0).abs() < 1e-6);
        let others = others
            .iter()
            .filter(|own| (own.0 - nearest.distance(offset)).abs() >= 1e-6)
            .take(OTHERS)
            .map(|(_, own)| self.curve(own, setting(own), &figures));
        [Curve { system: system.clone(), points }].into_iter().chain(others).collect()
    }

    /// With each of its figures. `known` is the series as the ranking has worked it by the nearest system, if it has.
    pub fn answer(
        &self,
        &Case { trial, system, support, .. }: &Case,
        (setting, known): (Setting, Option<Worked>),
        positions: &[Position],
        mixing: &Mixing,
    ) -> Option<(Answer, Vec<Option<Computed>>)> {
        let (series, among) = (self.series, self.among(system));
        let kinship = match support.alone.sound {
            _ if self.fits(system) || series.is_short() => Kinship::Same,
            [_, near, far] if near > far => Kinship::Near,
            _ => Kinship::Far,
        };
        let is_lone_slip = !self.fits(system) && support.of_misprint > support.chances[Kinship::Near as usize];
        let figures = series.figures.par_iter().map(|&at| positions[at]);
        let worked = known.or_else(|| Worked::of(trial, (kinship, setting), figures, is_lone_slip))?;
        let within = self.verdict.and_then(|book| bound(trial, setting, self.of_book(book)));
        let sampled =
            || spread(series.figures.len(), series.sample.len()).map(|at| Some(worked.computed[at].as_ref()?.residual));
        let departure =
            (!self.fits(system)).then(|| Departure::of(trial, &sampled().collect::<Option<Vec<_>>>()?)).flatten();
        let declination = series.sample.iter().find(|own| own.quantity.is_oblique());
        let obliquity = declination.and_then(|own| trial.reckoner.obliquity(own)).map(|own| {
            let at = series.shapes[0].len() - 1;
            let added = if series.figures.len() > 1 { worked.solution.values[at] } else { 0.0 };
            (own + added, series.figures.len() > 1 && worked.solution.variances[at].sqrt() < MINUTE)
        });
        let (offset, against) = (mixing.offset.0, trial.distance(mixing.offset.0));
        let distances = self.cases.iter().map(|own| (own.system.clone(), own.trial.distance(offset), against));
        let nearer = distances.filter(|own| !own.0.is_sky && 2.0 * own.1.max(MINUTE / 2.0) < against);
        // The median of two figures would be halfway to a slip.
        let has_one_slip = series.figures.len() == 2 && worked.slips() == 1;
        let counted = worked.computed.iter().flatten().filter(|own| !has_one_slip || own.slip.is_none());
        let (median, scatter) = median_and_scatter(counted.map(|own| own.residual));
        let answer = Answer {
            series: series.clone(),
            verdict: self.verdict.cloned(),
            within,
            nearest: system.clone(),
            way: trial.way(setting.clock),
            offset: setting.offset,
            median,
            scatter,
            slips: worked.slips(),
            departure,
            obliquity,
            nearer: nearer
                .min_by(|one, other| one.1.total_cmp(&other.1))
                .filter(|_| self.verdict.is_some() && !series.is_short()),
            curves: if series.span > 0.0 { self.curves(trial, &worked, positions, mixing) } else { Vec::new() },
            among,
        };
        Some((answer, worked.computed))
    }
}

/// A system's times in a mixed source: those of the whole, by the clock of the series that `fit` it. Only the Moon can
/// fix them more finely.
pub fn setting(trial: &Trial, fit: &[&Trial], mixing: &Mixing) -> Setting {
    let (about, doubt) = (mixing.offset.0 + trial.shift, mixing.offset.1);
    let prior = Prior::about(about, doubt.min(EACH_BOOKS));
    let (clock, of_offset) = clock_of(fit, &prior, about);
    let has_moon = fit.iter().any(|own| own.series.body == &subject::MOON);
    let offset = if has_moon { prior.likeliest(of_offset).hours } else { about };
    Setting { clock, offset: trial.reckoner.prior.of_each().map_or(offset, |each| each.hours) }
}
