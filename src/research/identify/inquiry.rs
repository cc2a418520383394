//! Every series against every system, and what comes of that.

use crate::held::Held;
use rayon::prelude::*;

use super::{
    Finding, Fit, Kin, Misfit,
    answer::{Answer, setting},
    book_of,
    hearing::{Hearing, main_book},
    mixing::{Mixing, chance_of},
    offset::{OffsetEvidence, Timing, UNKNOWN_HOURS},
    reckoner::Reckoner,
    series::Series,
    trial::Trial,
    verdict::{Verdict, of_whole},
    worked::{Computed, Worked},
};
use crate::{
    reckon::{Context, Request},
    source::almanac::{Position, SiteNamed},
    system::System,
};

/// Dated figures, and all that their working goes by.
#[derive(Clone, Copy)]
pub struct Inquiry<'a> {
    /// It gives the method, and the place of rows that name none.
    pub request: &'a Request,
    pub context: &'a Context,
    pub systems: &'a [Held<System>],
    pub positions: &'a [Position],
    pub sites: &'a [SiteNamed],
    pub lacks_hours: bool,
}

#[derive(Clone, Debug)]
pub struct Findings {
    pub verdict: Verdict,
    pub ranking: Vec<Fit>,
    /// The close kin of the first system that fits.
    pub kin: Vec<Kin>,
    pub answers: Vec<Answer>,
    /// One for each of the source's figures. None if no system has it.
    pub computed: Vec<Option<Computed>>,
    /// Whether the hours are known, so that an offset tells the meridian.
    pub has_times: bool,
}

/// For each series, by each system that has it.
type Trials<'a> = Vec<Vec<Option<Trial<'a>>>>;

impl Inquiry<'_> {
    /// Then the clock cannot be told from the meridian.
    pub fn is_of_one_date(&self) -> bool {
        self.positions.windows(2).all(|pair| pair[0].moment.day() == pair[1].moment.day())
    }

    fn reckoners(&self, timing: Timing) -> Vec<Reckoner> {
        let reckoner = |system| Reckoner::new(self.request, system, self.positions, self.sites, timing, self.context);
        self.systems.par_iter().map(reckoner).collect()
    }

    fn tried<'a>(&self, all: &'a [Series], reckoners: &'a [Reckoner]) -> (Trials<'a>, Mixing) {
        let is_of_one_date = self.is_of_one_date();
        let of_series = |series| {
            let trial = |own| Trial::of(series, own, own.hours_east_of(&reckoners[0]), is_of_one_date);
            let mut trials: Vec<_> = reckoners.par_iter().map(trial).collect();
            Trial::allow_for_leeway(&mut trials);
            trials
        };
        let trials: Trials = all.par_iter().map(of_series).collect();
        let mixing = Mixing::of(all, &trials, reckoners);
        (trials, mixing)
    }

    pub fn findings(&self) -> Findings {
        let timing = if self.lacks_hours { Timing::of(self.positions) } else { Timing::AsRead };
        let reckoners = self.reckoners(if timing == Timing::EachUnknown { Timing::AsRead } else { timing });
        let mut all = Series::all(self.positions);
        all.retain(|series| reckoners.iter().any(|own| series.sample.iter().any(|figure| own.has(figure))));
        let as_read = self.tried(&all, &reckoners);
        // Scattered dates may all be for noon, or each for an hour of its own.
        let others = if timing == Timing::EachUnknown { self.reckoners(timing) } else { Vec::new() };
        let unknown = (!others.is_empty()).then(|| self.tried(&all, &others));
        let unknown = unknown.filter(|own| own.1.log_likelihood + UNKNOWN_HOURS.chance.ln() > as_read.1.log_likelihood);
        let has_times = unknown.is_none() && !(self.lacks_hours && self.is_of_one_date());
        let (trials, mixing) = unknown.unwrap_or(as_read);
        self.judged(&all, &trials, &mixing, has_times)
    }

    /// With the series of each that fits, worked in full.
    fn ranking(&self, all: &[Series], trials: &Trials, hearings: &[Hearing]) -> (Vec<Fit>, Vec<Vec<Worked>>) {
        let against = |system: &System| {
            let against = hearings.iter().filter(|own| own.series.is_ranked() && own.dissents(system));
            Vec::from_iter(against.map(|own| own.series.body))
        };
        let fit = |(at, system): (usize, &Held<System>)| {
            let own: Vec<&Trial> =
                trials.iter().filter_map(|own| own[at].as_ref()).filter(|own| own.series.is_ranked()).collect();
            Fit::of(&own, self.positions, against(system).is_empty())
        };
        let mut fits: Vec<(Fit, Vec<Worked>)> = self.systems.par_iter().enumerate().filter_map(fit).collect();
        let figures = fits.iter().map(|own| own.0.figures).max();
        if fits.iter().all(|(fit, _)| !fit.fits() || !against(&fit.system).is_empty()) {
            let whole = fits.iter_mut().map(|own| &mut own.0).filter(|fit| fit.fits() && Some(fit.figures) == figures);
            whole.for_each(|fit| fit.refute(against(&fit.system)));
        }
        // Those that have every body come first.
        let worth = |fit: &Fit| fit.log_posterior + chance_of(&fit.system, all).ln();
        fits.sort_by(|(a, _), (b, _)| {
            (b.figures, b.fits()).cmp(&(a.figures, a.fits())).then(worth(b).total_cmp(&worth(a)))
        });
        fits.into_iter().unzip()
    }

    /// The verdict, if no meridian gives the times at which the bodies have theirs.
    fn mistimed(hearings: &[Hearing], ranking: &[Fit], mixing: &Mixing) -> Option<Verdict> {
        let first = main_book(hearings).or(hearings.iter().find_map(|own| own.verdict))?;
        let trial = hearings.iter().flat_map(|own| &own.cases).find(|own| own.system.id == first.id)?.trial;
        let (from, weight) = (mixing.offset.0 + trial.shift, mixing.offset.1.powi(-2));
        let whole = ranking.iter().find(|fit| fit.system.id == first.id && fit.misfit == Some(Misfit::Offset));
        let from = whole.map_or(from, |fit| fit.offset.hours);
        trial
            .reckoner
            .prior
            .likeliest(OffsetEvidence { from, moment: 0.0, weight })
            .count
            .is_none()
            .then(|| Verdict::of_other_times(first, from))
    }

    fn judged(&self, all: &[Series], trials: &Trials, mixing: &Mixing, has_times: bool) -> Findings {
        let mut hearings = Hearing::all(all, trials, mixing);
        let (mut ranking, mut worked) = self.ranking(all, trials, &hearings);
        let kin = of_whole(&ranking, &hearings).map_or(Vec::new(), |best| self.kin_of(best, &ranking));
        let verdict = Self::mistimed(&hearings, &ranking, mixing)
            .unwrap_or_else(|| Verdict::of(&ranking, &hearings, &kin, self.positions));
        if verdict.finding == Finding::NoneOfThese {
            hearings.iter_mut().filter(|own| !own.series.is_further).for_each(|own| own.verdict = None);
        }
        let whole = verdict.system.clone().or(of_whole(&ranking, &hearings).map(|fit| fit.system.clone()));
        // The system of the whole leads the ranking, and its bodies are as the ranking has them.
        let first = ranking.iter().position(|fit| whole.as_ref().is_some_and(|own| own.id == fit.system.id));
        let worked = first.map_or(Vec::new(), |at| {
            ranking[..=at].rotate_right(1);
            worked.swap_remove(at)
        });
        let (answers, computed) = self.answers(&hearings, whole.map(|own| (own, worked)), mixing);
        Findings { verdict, ranking, kin, answers, computed, has_times }
    }

    fn answers(
        &self,
        hearings: &[Hearing],
        whole: Option<(Held<System>, Vec<Worked>)>,
        mixing: &Mixing,
    ) -> (Vec<Answer>, Vec<Option<Computed>>) {
        let (whole, worked) = whole.unzip();
        let of_whole = worked.as_ref().and_then(|own| own.first()).map(|own| own.setting);
        let main = main_book(hearings).map(|own| &**own);
        let nearest: Vec<_> = hearings.iter().map(|own| own.nearest(whole.as_deref(), main)).collect();
        let (mut worked, mut answers, mut computed) =
            (worked.into_iter().flatten(), Vec::new(), vec![None; self.positions.len()]);
        for (hearing, &own) in hearings.iter().zip(&nearest) {
            let system = own.system;
            let is_of_whole = whole.as_ref().is_some_and(|whole| whole.id == system.id);
            let known = hearing.series.is_ranked().then(|| worked.next()).flatten().filter(|_| is_of_whole);
            let fellows = hearings.iter().zip(&nearest).filter(|(other, nearest)| {
                other.series.is_ranked() && book_of(nearest.system) == book_of(system) && other.fits(system)
            });
            let fellows: Vec<&Trial> = fellows.map(|(_, nearest)| nearest.trial).collect();
            let setting = of_whole.filter(|_| is_of_whole).unwrap_or_else(|| setting(own.trial, &fellows, mixing));
            let Some((answer, figures)) = hearing.answer(own, (setting, known), self.positions, mixing) else {
                continue;
            };
            hearing.series.figures.iter().zip(figures).for_each(|(&at, own)| computed[at] = own);
            answers.push(answer);
        }
        (answers, computed)
    }

    fn kin_of(&self, best: &Fit, ranking: &[Fit]) -> Vec<Kin> {
        let Some(about) = self.positions.get(self.positions.len() / 2) else { return Vec::new() };
        let others = ranking.iter().filter(|fit| fit.system.id != best.system.id && fit.figures == best.figures);
        others.filter_map(|fit| Kin::of(self.request, &best.system, &fit.system, about, self.context)).collect()
    }
}
