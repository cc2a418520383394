//! How well one system gives an author's figures.

use rayon::prelude::*;

use super::{
    kin::CLEARLY,
    median,
    offset::{FURTHEST, Offset, UNKNOWN_HOURS},
    others::odds_against_others,
    reckoner::{Reckoner, Residual, Track},
    sample,
    scatter::Scatter,
};
use crate::{
    research::errors::Statistics,
    source::almanac::Position,
    system::{Subject, System, subject},
    table::Marks,
    time::Clock,
};

/// The offset is sought on so many figures, starting from those of them that it makes exact.
const SEARCHED: usize = 35;
const STARTS: usize = 8;
/// It is fitted, and other tables are weighed, on so many.
const SAMPLE: usize = 400;
/// Of more figures than this, a system that has too many slips in the sample is not worked for the rest.
const VAST: usize = 200_000;
/// Residuals have a trend if other tables explain them better by a hundred to one.
const TREND: f64 = -4.605;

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
    pub system: &'static System,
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
    /// Each with its residual: the author's figure less the system's.
    pub slips: Vec<(Position, f64)>,
    /// Of all its figures in their order, if it fits.
    pub residuals: Vec<f64>,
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

/// A system's residuals by one clock and offset.
struct Trial {
    clock: Clock,
    offset: Offset,
    residuals: Vec<Residual>,
    scatter: Scatter,
    score: f64,
    log_posterior: f64,
    marks: Marks,
}

impl Trial {
    fn new(reckoner: &Reckoner, clock: Clock, offset: Offset, residuals: Vec<Residual>, marks: Marks) -> Self {
        let (scatter, score) = Scatter::likeliest(&residuals);
        let log_posterior = score + reckoner.prior.support(scatter.of_offset(&residuals, offset.hours));
        Self { clock, offset, residuals, scatter, score, log_posterior, marks }
    }

    /// By the system's own figures. Each position comes with its hourly motion.
    fn exact(reckoner: &Reckoner, clock: Clock, offset: Offset, positions: Vec<(Position, f64)>) -> Self {
        let reckon = |(position, hourly)| {
            let (arc, marks) = reckoner.residual(&position, clock, offset.hours);
            let leeway = reckoner.system.leeway.of(position.body);
            let residual = if offset.count == Some(UNKNOWN_HOURS) {
                let motion = offset.uncertainty * reckoner.hourly(&position, clock, offset.hours);
                Residual { position, arc, hourly: 0.0, doubt: leeway.hypot(motion) }
            } else {
                Residual { position, arc, hourly, doubt: leeway }
            };
            (residual, marks)
        };
        let (residuals, marks): (Vec<_>, Vec<_>) = positions.into_par_iter().map(reckon).unzip();
        Self::new(reckoner, clock, offset, residuals, marks.into_iter().collect())
    }

    /// By the tracks, at the likeliest offset near `start`.
    fn near(reckoner: &Reckoner, clock: Clock, start: f64, tracks: &[Track]) -> Self {
        let at = |hours: f64| tracks.iter().map(|track| track.at(hours)).collect::<Vec<_>>();
        let first = at(start);
        let offset = reckoner.prior.likeliest(Scatter::likeliest(&first).0.of_offset(&first, start));
        Self::new(reckoner, clock, offset, at(offset.hours), Marks::default())
    }

    /// Any figure may be a slip, so the search starts from several: the swiftest, and some of the rest.
    fn sought(reckoner: &Reckoner, clock: Clock, positions: &[Position]) -> Self {
        let mut tracks = reckoner.tracks(positions, clock);
        tracks.sort_by(|a, b| b.at(0.0).hourly.abs().total_cmp(&a.at(0.0).hourly.abs()));
        let (swift, rest) = tracks.split_at(tracks.len().min(STARTS / 2));
        let starts = [swift, &sample(rest, STARTS / 2)].concat();
        let starts = starts.iter().map(Track::root).filter(|hours| hours.abs() < FURTHEST);
        let tried = starts.map(|start| Self::near(reckoner, clock, start, &tracks));
        tried.fold(Self::near(reckoner, clock, 0.0, &tracks), |best, other| best.unless_beaten(other, 0.0))
    }

    /// On more figures, and by the system's own.
    fn refined(&self, reckoner: &Reckoner, positions: &[Position]) -> Self {
        let Self { clock, offset, .. } = *self;
        let moving = |position: &Position| (*position, reckoner.hourly(position, clock, offset.hours));
        let moving: Vec<_> = positions.par_iter().map(moving).collect();
        let first = Self::exact(reckoner, clock, offset, moving.clone());
        let offset = reckoner.prior.likeliest(first.scatter.of_offset(&first.residuals, offset.hours));
        Self::exact(reckoner, clock, offset, moving)
    }

    /// On other figures, with the offset as it stands.
    fn extended(&self, reckoner: &Reckoner, positions: &[Position]) -> Self {
        let still = positions.iter().map(|&position| (position, 0.0)).collect();
        let extended = Self::exact(reckoner, self.clock, self.offset, still);
        Self { log_posterior: extended.score + self.log_posterior - self.score, ..extended }
    }

    /// With each figure at an hour of its own, which nothing tells.
    fn at_unknown_hours(reckoner: &Reckoner, positions: &[Position]) -> Self {
        let still = positions.iter().map(|&position| (position, 0.0)).collect();
        let trial = Self::exact(reckoner, Clock::Apparent, Offset::OF_UNKNOWN_HOURS, still);
        Self { log_posterior: trial.log_posterior + UNKNOWN_HOURS.chance.ln(), ..trial }
    }

    fn unless_beaten(self, other: Self, margin: f64) -> Self {
        if other.log_posterior > self.log_posterior + margin { other } else { self }
    }

    /// The sound figures, and the slips.
    fn sorted(&self) -> (Vec<Residual>, Vec<Residual>) {
        self.residuals.iter().partition(|own| self.scatter.explains(own))
    }

    fn is_hopeless(&self) -> bool {
        self.residuals.iter().filter(|own| self.scatter.explains(own)).count() * 2 < self.residuals.len()
    }

    fn against_others(&self, reckoner: &Reckoner) -> f64 {
        let (sound, slips) = self.sorted();
        odds_against_others(&sound, &slips, self.offset.hours, reckoner)
    }
}

/// One figure in five may be a slip, and two of a horoscope's seven; but no body may be wrong time after time.
fn too_many(slips: &[Residual], all: &[Residual]) -> Option<Misfit> {
    if slips.len() > (all.len() / 5).max(if all.len() >= 7 { 2 } else { 0 }) {
        return Some(Misfit::Slips);
    }
    let is_astray = |body: &&Subject| {
        let [slips, all] = [slips, all].map(|some| some.iter().filter(|own| own.position.body == *body).count());
        slips > 2 && slips * 3 > all
    };
    let astray: Vec<_> = subject::BODIES_AND_NODE.into_iter().filter(is_astray).collect();
    (!astray.is_empty()).then_some(Misfit::Bodies(astray))
}

/// Whether our own reconstruction could account for every body's residuals, whatever their shape.
fn is_within_leeway(sound: &[Residual], system: &System) -> bool {
    subject::BODIES_AND_NODE.into_iter().all(|body| {
        let own = Statistics::of(sound.iter().filter(|own| own.position.body == body).map(|own| own.arc));
        own.is_none_or(|own| own.rms < CLEARLY * system.leeway.of(body))
    })
}

impl Fit {
    /// None if the system has none of the bodies.
    pub(super) fn of(reckoner: &Reckoner, all: &[Position], hours_may_differ: bool) -> Option<Self> {
        let positions: Vec<Position> = all.iter().filter(|position| reckoner.has(position)).copied().collect();
        let (few, many) = (sample(&positions, SEARCHED), sample(&positions, SAMPLE));
        let sought = Clock::ALL.map(|clock| Trial::sought(reckoner, clock, &few));
        // The mean clock is reported only if it does clearly better.
        let better = |apparent: Trial, mean| apparent.unless_beaten(mean, 1.0);
        let hopeful = sought.iter().filter(|trial| !trial.is_hopeless());
        let sampled = match hopeful.map(|trial| trial.refined(reckoner, &many)).reduce(better) {
            Some(refined) => refined,
            None => sought.into_iter().reduce(better)?.extended(reckoner, &many),
        };
        let sampled = if hours_may_differ {
            sampled.unless_beaten(Trial::at_unknown_hours(reckoner, &many), 0.0)
        } else {
            sampled
        };
        let is_ruled_out = || positions.len() > VAST && too_many(&sampled.sorted().1, &sampled.residuals).is_some();
        let whole = (positions.len() > SAMPLE && !sampled.is_hopeless() && !is_ruled_out())
            .then(|| sampled.extended(reckoner, &positions));
        let judged = whole.as_ref().unwrap_or(&sampled);
        let (sound, slips) = judged.sorted();
        let too_many = too_many(&slips, &judged.residuals);
        let against_others = too_many.is_none().then(|| sampled.against_others(reckoner));
        let has_trend = against_others.is_some_and(|odds| odds < TREND) && !is_within_leeway(&sound, reckoner.system);
        let misfit =
            too_many.or(has_trend.then_some(Misfit::Trend)).or(judged.offset.count.is_none().then_some(Misfit::Offset));
        let rms = |some: &[Residual]| Statistics::of(some.iter().map(|own| own.arc)).map(|all| all.rms);
        // A system that the sample rules out is judged on the sample alone.
        let score = judged.score * positions.len() as f64 / judged.residuals.len() as f64;
        Some(Self {
            system: reckoner.system,
            clock: judged.clock,
            offset: judged.offset,
            is_placed: reckoner.prior.is_placed,
            rms: rms(&sound).unwrap_or_default(),
            rms_of_all: rms(&judged.residuals)?,
            median: median(judged.residuals.iter().map(|own| own.arc.abs()))?,
            figures: positions.len(),
            slips: slips.iter().map(|slip| (slip.position, slip.arc)).collect(),
            residuals: judged.residuals.iter().filter(|_| misfit.is_none()).map(|own| own.arc).collect(),
            misfit,
            marks: judged.marks,
            score,
            log_posterior: score + judged.log_posterior - judged.score,
            against_others,
        })
    }

    pub fn fits(&self) -> bool {
        self.misfit.is_none()
    }
}
