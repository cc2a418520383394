//! One series against one system: how likely its figures are by each kinship, at each offset.

use super::{
    kinship::{Kinship, ROUGHEST},
    offset::{EACH_BOOKS, FURTHEST, OffsetEvidence, STEP, offsets},
    reckoner::{Reckoner, Track, Way},
    sample,
    series::Series,
};
use crate::{
    research::{
        errors::Statistics,
        fitting::{
            errors::{
                DECISIVE, Scatter, as_either, as_misprint, as_misprinted_arc, as_sound, limit_of_sound, log_normal,
                of_rounding,
            },
            log_sum, median, median_and_scatter,
            solver::{Condition, Problem, Solution},
        },
    },
    system::subject,
    time::Clock,
};

/// The offset is first sought on so many figures, at those that make one of them exact.
const SEARCHED: usize = 15;
/// It is then free by so many hours while the misprints are found.
const FREE: f64 = 2.0;
/// One figure cannot show its author's scatter. This share of authors work roughly, to two thirds of the most allowed.
const ROUGH: f64 = 0.3;
/// In degrees: the Moon's motion in the two hours and a half from Lisbon to Constantinople.
const MOON_OVER_EUROPE: f64 = 1.4;
/// In hours; and the days in which it must be seen to change.
const EQUATION_OF_DAYS: f64 = 0.3;
const SEASON: f64 = 90.0;
/// The chance that a book is just where another system is, if that is within its leeway.
const AS_THE_OTHER: f64 = 0.5;

/// The logarithms of the likelihood of a series.
#[derive(Clone, Copy, Debug)]
pub struct Likelihoods {
    /// By each kinship.
    pub sound: [f64; 3],
    /// If the tables are the same, and every figure is misprinted.
    pub misprinted: f64,
}

impl Likelihoods {
    pub fn by(&self, kinship: Kinship) -> f64 {
        match kinship {
            Kinship::Same => log_sum([self.sound[0], self.misprinted].into_iter()),
            _ => self.sound[kinship as usize],
        }
    }

    /// Whether other tables explain the figures far better.
    pub fn has_trend(&self) -> bool {
        self.sound[1].max(self.sound[2]) > self.by(Kinship::Same) + DECISIVE
    }

    pub fn fits(&self) -> bool {
        self.sound[0] > self.misprinted && !self.has_trend()
    }
}

/// The figures, as one kinship and one way explain them.
#[derive(Clone, Copy, Debug)]
pub struct Account {
    pub way: Way,
    /// At the offset from which the evidence is reckoned.
    pub log_likelihood: f64,
    pub of_offset: OffsetEvidence,
    misprints: usize,
    scatter: f64,
}

pub struct Trial<'a> {
    pub series: &'a Series,
    pub reckoner: &'a Reckoner,
    /// To add to an offset of the source, to give this system's.
    pub shift: f64,
    /// At each of the [`offsets`].
    pub likelihoods: Vec<Likelihoods>,
    /// By the same tables, in each way. The likeliest is first.
    accounts: Vec<Account>,
    /// Of the sample, in that way.
    tracks: Vec<Track>,
    /// The scatter that other constants would leave.
    left: f64,
}

/// A verdict needs two figures in three to be sound.
pub fn are_too_many(misprints: usize, figures: usize) -> bool {
    3 * misprints > figures
}

/// Whether so many misprints show other tables. A few figures may have more than their share by ill luck.
pub fn are_astray(misprints: usize, figures: usize) -> bool {
    2 * misprints > figures || misprints > 4 && are_too_many(misprints, figures)
}

/// The variance of one figure about the system's, by a kinship, if its author is careful and if he is rough.
fn variances(series: &Series, reckoner: &Reckoner, kinship: Kinship, at: usize, track: &Track) -> [f64; 2] {
    let (sizes, scatter) = kinship.allows(series, &reckoner.system);
    let of_tables: f64 = series.shapes[at].iter().zip(sizes).map(|(shape, size)| (shape * size).powi(2)).sum();
    let known = of_tables + of_rounding(series.sample[at].precision) + track.doubt.powi(2);
    [scatter.usual, scatter.most / 1.5].map(|scatter| known + scatter * scatter)
}

/// The likeliest offset by a few figures, each taken by itself.
fn first_offset(series: &Series, reckoner: &Reckoner) -> f64 {
    let heard = |at: usize| {
        let track = reckoner.track(&series.sample[at], Way::PLAIN, 0.0);
        (track, variances(series, reckoner, Kinship::Same, at, &track)[1] + (EACH_BOOKS * track.hourly).powi(2))
    };
    let few: Vec<(Track, f64)> =
        sample(&Vec::from_iter(0..series.sample.len()), SEARCHED).into_iter().map(heard).collect();
    let score = |offset: f64| {
        let each = few.iter().map(|(track, variance)| as_either(track.at(offset), *variance));
        each.sum::<f64>() + reckoner.prior.density(offset).ln()
    };
    let roots = few.iter().map(|(track, _)| track.root()).filter(|root| root.abs() < FURTHEST);
    roots.map(|root| (score(root), root)).fold((score(0.0), 0.0), |best, own| if own.0 > best.0 { own } else { best }).1
}

/// The sample's residuals, fitted by shapes of these sizes; and by the offset too, if it is `free`.
fn solve(series: &Series, (mut sizes, scatter): (Vec<f64>, Scatter), tracks: &[Track], free: f64) -> Option<Solution> {
    let condition = |(at, track): (usize, &Track)| Condition {
        stray: track.arc,
        slopes: [&series.shapes[at][..], &[track.hourly]].concat(),
        last_place: series.sample[at].precision,
        doubt: track.doubt,
        column: 0,
    };
    let conditions: Vec<Condition> = tracks.iter().enumerate().map(condition).collect();
    sizes.push(free);
    Problem { conditions: &conditions, sizes: &sizes, scatter, worths: &[series.worth] }.solve()
}

impl Account {
    fn of(series: &Series, allowed: (Vec<f64>, Scatter), way: Way, tracks: &[Track]) -> Option<Self> {
        let solution = solve(series, allowed, tracks, FREE)?;
        let (&offset, &variance) = solution.values.last().zip(solution.variances.last())?;
        // The freedom of the offset is taken out again, for the source's own chances will be put in its place.
        let weight = (variance.recip() - FREE.powi(-2)).max(0.0);
        Some(Self {
            way,
            log_likelihood: solution.log_likelihood + log_normal(offset, variance) - log_normal(0.0, FREE * FREE),
            of_offset: OffsetEvidence { from: tracks[0].from, moment: offset / variance, weight },
            misprints: solution.misprints(),
            scatter: solution.scatters[0],
        })
    }

    fn at(&self, offset: f64) -> f64 {
        self.log_likelihood + self.of_offset.blurred_gain(offset)
    }
}

impl<'a> Trial<'a> {
    /// None if the system lacks the body.
    pub fn of(series: &'a Series, reckoner: &'a Reckoner, shift: f64, is_of_one_date: bool) -> Option<Self> {
        let first = series.sample.iter().find(|own| reckoner.has(own))?;
        let trial = Self {
            series,
            reckoner,
            shift,
            likelihoods: Vec::new(),
            accounts: Vec::new(),
            tracks: Vec::new(),
            left: 0.0,
        };
        let ways = reckoner.ways(first, is_of_one_date || series.sample.len() == 1);
        if series.sample.len() == 1 { trial.of_one(&ways) } else { trial.of_many(&ways) }
    }

    /// One figure is sound at some offsets and a misprint at others, so it is weighed at each.
    fn of_one(self, ways: &[Way]) -> Option<Self> {
        let Self { series, reckoner, shift, .. } = self;
        let tracks = ways.iter().map(|&way| (way, reckoner.track(&series.sample[0], way, 0.0)));
        let (way, track) = tracks.min_by(|one, other| one.1.arc.abs().total_cmp(&other.1.arc.abs()))?;
        let [[careful, rough], [near, _], [far, _]] =
            Kinship::ALL.map(|own| variances(series, reckoner, own, 0, &track));
        let blur = (EACH_BOOKS * track.hourly).powi(2);
        let shares = [1.0 - ROUGH, ROUGH].map(f64::ln);
        let at = |offset: f64| {
            let arc = track.at(offset + shift);
            let same = [shares[0] + as_sound(arc, careful + blur), shares[1] + as_sound(arc, rough + blur)];
            Likelihoods {
                sound: [log_sum(same.into_iter()), as_sound(arc, near + blur), as_sound(arc, far + blur)],
                misprinted: as_misprinted_arc(arc, careful + blur),
            }
        };
        let from = Some(track.root()).filter(|root| root.abs() < FURTHEST).unwrap_or(track.from);
        let (hourly, arc) = (track.hourly + track.gain * (from - track.from), track.at(from));
        let of_offset = OffsetEvidence { from, moment: hourly * arc / careful, weight: hourly * hourly / careful };
        let accounts =
            vec![Account { way, log_likelihood: as_sound(arc, careful), of_offset, misprints: 0, scatter: 0.0 }];
        Some(Self { likelihoods: offsets().map(at).collect(), accounts, tracks: vec![track], ..self })
    }

    fn of_many(self, ways: &[Way]) -> Option<Self> {
        let Self { series, reckoner, shift, .. } = self;
        let from = first_offset(series, reckoner);
        let plain: Vec<Track> = series.sample.iter().map(|own| reckoner.track(own, Way::PLAIN, from)).collect();
        let in_way = |&way: &Way| {
            let moved = |(own, track): (_, &Track)| Track { arc: reckoner.residual(own, way, track.from), ..*track };
            let tracks =
                if way == Way::PLAIN { plain.clone() } else { series.sample.iter().zip(&plain).map(moved).collect() };
            Some((Account::of(series, Kinship::Same.allows(series, &reckoner.system), way, &tracks)?, tracks))
        };
        let mut same: Vec<(Account, Vec<Track>)> = ways.iter().filter_map(in_way).collect();
        let worth = |own: &Account| own.log_likelihood + reckoner.prior.support(own.of_offset);
        same.sort_by(|one, other| worth(&other.0).total_cmp(&worth(&one.0)));
        let (accounts, tracks): (Vec<Account>, Vec<Vec<Track>>) = same.into_iter().unzip();
        let (way, tracks) = (accounts.first()?.way, tracks.into_iter().next()?);
        let [mut of_epoch, near, far] = Kinship::ALL.map(|own| own.allows(series, &reckoner.system));
        // Half of a book's near kin differ from it only in the epoch.
        of_epoch.0[0] = near.0[0];
        let [of_epoch, near, far] = [of_epoch, near, far].map(|own| Account::of(series, own, way, &tracks));
        let (near, far, variance) =
            ([of_epoch?, near?], far?, variances(series, reckoner, Kinship::Same, 0, &tracks[0])[1]);
        let misprinted = series.worth * tracks.iter().map(|own| as_misprint(own.at(0.0), variance)).sum::<f64>();
        let at = |offset: f64| {
            let mean =
                |all: &[Account]| log_sum(all.iter().map(|own| own.at(offset + shift))) - (all.len() as f64).ln();
            Likelihoods { sound: [mean(&accounts), mean(&near), far.at(offset + shift)], misprinted }
        };
        Some(Self { likelihoods: offsets().map(at).collect(), accounts, tracks, left: far.scatter, ..self })
    }

    /// We know a book only to its leeway. So figures that suit another system, which is as near to ours as the book may
    /// be, say little against the book.
    pub fn allow_for_leeway(all: &mut [Option<Self>]) {
        let before: Vec<_> =
            all.iter().flatten().map(|own| (own.at_no_offset(), own.leeway(), own.likelihoods.clone())).collect();
        for own in all.iter_mut().flatten().filter(|own| !own.series.is_short()) {
            let (residuals, leeway) = (own.at_no_offset(), own.leeway());
            for (others, _, likelihoods) in before.iter().filter(|other| other.1 < leeway) {
                if median(residuals.iter().zip(others).map(|(own, other)| (own - other).abs())) <= 1.5 * leeway {
                    let both = own.likelihoods.iter_mut().zip(likelihoods);
                    both.for_each(|(own, other)| own.sound[0] = own.sound[0].max(other.sound[0] + AS_THE_OTHER.ln()));
                }
            }
        }
    }

    fn leeway(&self) -> f64 {
        self.reckoner.system.leeway().of(self.series.body)
    }

    fn at_no_offset(&self) -> Vec<f64> {
        self.tracks.iter().map(|own| own.at(self.shift)).collect()
    }

    /// Whether the same tables fit at an offset of the source, or at one of the steps beside it.
    pub fn fits_about(&self, offset: f64) -> bool {
        let mut near = offsets().zip(&self.likelihoods).filter(|(own, _)| (own - offset).abs() <= 1.5 * STEP);
        near.any(|(_, own)| own.fits()) && !are_astray(self.accounts[0].misprints, self.series.sample.len())
    }

    /// Whether other constants, none of them far from the system's, would leave only the scatter of hand work.
    pub fn has_plain_departure(&self, offset: f64) -> bool {
        self.left < ROUGHEST / 60.0 && self.distance(offset) < 1.0
    }

    pub fn is_much_misprinted(&self) -> bool {
        are_too_many(self.accounts[0].misprints, self.series.sample.len())
    }

    /// By the same tables and this clock. The node's does not count.
    pub fn account(&self, clock: Clock) -> Account {
        let own = self.accounts.iter().find(|own| own.way.clock == clock && self.series.body != &subject::NODE);
        own.copied().unwrap_or(self.accounts[0])
    }

    /// What the body may move in the equation of days, unless its figures show by which clock they were worked.
    pub fn doubt_of_clock(&self) -> f64 {
        let worth = |own: &Account| own.log_likelihood + self.reckoner.prior.support(own.of_offset);
        let is_shown = matches!(&self.accounts[..], [best, other] if worth(best) > worth(other) + DECISIVE);
        let hourly = self.tracks.iter().map(|own| own.hourly.abs()).fold(0.0, f64::max);
        if is_shown && self.series.span > SEASON { 0.0 } else { EQUATION_OF_DAYS * hourly }
    }

    pub fn way(&self, clock: Clock) -> Way {
        Way { clock, ..self.accounts[0].way }
    }

    /// The sample's residuals at the system's own offset, fitted by a kinship.
    pub fn solved(&self, kinship: Kinship, clock: Clock, offset: f64) -> Option<Solution> {
        let exact =
            |(own, track): (_, &Track)| Track { arc: self.reckoner.residual(own, self.way(clock), offset), ..*track };
        let tracks: Vec<Track> = self.series.sample.iter().zip(&self.tracks).map(exact).collect();
        solve(self.series, kinship.allows(self.series, &self.reckoner.system), &tracks, 0.0)
    }

    /// The usual size of the residuals at an offset of the source. A steady gap in the Moon may be only another meridian.
    pub fn distance(&self, offset: f64) -> f64 {
        let residuals: Vec<f64> = self.tracks.iter().map(|own| own.at(offset + self.shift)).collect();
        let (middle, scatter) = median_and_scatter(residuals.iter().copied());
        // An rms without the slips is steadier than a median, where two systems are about as far off.
        let sound =
            residuals.iter().map(|own| own - middle).filter(|own| own.abs() <= limit_of_sound(scatter * scatter));
        let scatter = Statistics::of(sound).map_or(scatter, |own| own.rms);
        let is_timed = self.series.body == &subject::MOON && !self.series.is_latitude && self.tracks.len() > 4;
        scatter.hypot(if is_timed { (middle.abs() - MOON_OVER_EUROPE).max(0.0) } else { middle })
    }
}
