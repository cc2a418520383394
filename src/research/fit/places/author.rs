//! The author as a model: our base, with some constants freed, reckoning his figures in his manner.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::{
    Rule,
    freeing::{Freed, What},
    is_of_moon,
};
use crate::{
    error::Error,
    held::Held,
    reckon::system_file::{Adjustable, Nature, varied},
    research::{
        fit::Watcher,
        fitting::{
            descent::{Descent, Figure, Model, Settled, Start, Unknown, slope},
            errors::{DECISIVE, Scatter},
            median,
        },
        identify::{Reckoner, Series, Timing, Way},
        source::Systems,
        spread,
    },
    source::almanac::{Almanac, Position},
    system::{Subject, System, subject},
    table::Sort,
    text::list,
    time::Clock,
    worksheet::Method,
};

/// In degrees. The best ephemerides stray by little more than their rounding; a Moon of another theory may be a degree off.
const SCATTER: Scatter = Scatter { usual: 0.1 / 60.0, most: 1.0 };
/// Our own places are good to a second, however many decimals they are written with.
pub const FINEST: f64 = 1.0 / 3600.0;
/// A Moon that is within so many hours of half a day or a day out shows another count of hours.
const MISCOUNTED: f64 = 4.0;
/// A constant is determined if its standard error is under this share of how far tables differ in it.
const DETERMINED: f64 = 0.1;
/// In turns of the eccentric.
const LEAST_ARC: f64 = 1.0 / 8.0;
/// Of each series, for the first steps and for the choice of his manner.
const SAMPLE: usize = 400;
/// The slopes are worked at least about so many times.
const USUAL_ROUNDS: f64 = 2.0;

/// What is chosen, and not fitted.
#[derive(Clone, Debug)]
pub struct Manner {
    pub way: Way,
    pub hours_added: f64,
    /// The number of each rule that is not the base's.
    pub rules: Vec<(Adjustable, f64)>,
}

#[derive(Clone)]
pub struct Author<'a> {
    pub base: Held<System>,
    reckoner: Held<Reckoner>,
    pub method: Method,
    pub series: Vec<Series>,
    /// The figures of each series in turn, by date; each with its place in the source.
    pub positions: Vec<(usize, Position)>,
    pub figures: Vec<Figure>,
    pub freed: Vec<Freed>,
    pub manner: Manner,
    watcher: Watcher<'a>,
    /// The figures whose slopes have been worked, over and over.
    sloped: Held<AtomicUsize>,
}

impl<'a> Author<'a> {
    pub fn new(systems: &Systems, base: &Held<System>, almanac: &Almanac, watcher: Watcher<'a>) -> Result<Self, Error> {
        let (all, request) = (&almanac.positions, &systems.request);
        let reckoner = Reckoner::new(request, base, all, &almanac.sites, Timing::AsRead, &systems.context);
        let mut series = Series::all(all);
        let bodies = list(series.iter().filter(|own| own.is_ranked()).map(|own| own.body.id), "or");
        let is_worked = |at: &usize| reckoner.figure(&all[*at], Way::PLAIN, 0.0, 0.0).is_some();
        for own in &mut series {
            own.figures = own.figures.par_iter().copied().filter(is_worked).collect();
            own.figures.sort_by_key(|&at| all[at].moment);
        }
        series.retain(|own| !own.is_further && !own.figures.is_empty());
        if series.is_empty() {
            let bodies = if bodies.is_empty() { "such figures".into() } else { bodies };
            return Err(error!(
                Unsupported,
                "{} gives no {bodies} for these dates; name another with --system", base.id
            ));
        }
        let each =
            || series.iter().enumerate().flat_map(|(column, own)| own.figures.iter().map(move |&at| (column, at)));
        let mut author = Self {
            base: base.clone(),
            method: request.method,
            positions: each().map(|(_, at)| (at, all[at])).collect(),
            figures: each().map(|(column, at)| Figure { last_place: all[at].precision.max(FINEST), column }).collect(),
            freed: Vec::new(),
            manner: Manner { way: Way::PLAIN, hours_added: 0.0, rules: Vec::new() },
            reckoner: Held::new(reckoner),
            sloped: Held::new(AtomicUsize::new(0)),
            series,
            watcher,
        };
        author.manner.hours_added = author.hours_miscounted();
        Ok(author)
    }

    /// No author's Moon is six degrees out, so then his places are for midnight, or his days are counted otherwise.
    fn hours_miscounted(&self) -> f64 {
        let of_moon = self.series.iter().zip(0..).find(|(own, _)| is_of_moon(own) && !own.is_short());
        let Some((_, column)) = of_moon else { return 0.0 };
        let of_moon = self.positions.iter().zip(&self.figures).filter(|own| own.1.column == column).take(200);
        let roots = Vec::from_iter(of_moon.map(|((_, own), _)| self.reckoner.track(own, Way::PLAIN, 0.0).root()));
        let hours = median(roots.into_iter());
        [-24.0, -12.0, 12.0, 24.0].into_iter().find(|own| (hours - own).abs() < MISCOUNTED).unwrap_or(0.0)
    }

    pub fn reckoner(&self, system: Held<System>, method: Method) -> Reckoner {
        self.reckoner.in_system(system, method)
    }

    /// With the freed constants at these `values`; and the hours to add to his times.
    fn reckoner_at(&self, values: &[f64], method: Method) -> Option<(Reckoner, f64)> {
        let (mut figures, mut hours) = (self.manner.rules.clone(), self.manner.hours_added);
        for (own, &value) in self.freed.iter().zip(values) {
            match own.what {
                What::Constant(own) => figures.push((own, value)),
                What::Meridian => hours -= value,
            }
        }
        Some((self.reckoner(Held::new(varied(&self.base, figures.into_iter()).ok()?), method), hours))
    }

    /// With only a few of each series' figures, if that saves much.
    fn abridged(&self) -> Option<Self> {
        let runs = self.figures.chunk_by(|one, next| one.column == next.column).scan(0, |first, run| {
            *first += run.len();
            Some((*first - run.len(), run.len()))
        });
        let kept = Vec::from_iter(runs.flat_map(|(first, count)| spread(count, SAMPLE).map(move |at| first + at)));
        let (positions, figures) = kept.iter().map(|&at| (self.positions[at], self.figures[at])).unzip();
        (2 * kept.len() < self.figures.len()).then(|| Self { positions, figures, ..self.clone() })
    }

    pub fn settle(&self, start: Start) -> Option<Settled> {
        self.descent(&self.unknowns()).settle(self, start)
    }

    pub fn with_freed(&self, freed: Vec<Freed>) -> Self {
        Self { freed, ..self.clone() }
    }

    /// Tells the watcher that this `share` of the slopes is done. How often they will be needed is not known, so the whole is
    /// only ever neared.
    fn is_wanted(&self, share: f64) -> bool {
        let more = (share * self.figures.len() as f64) as usize;
        let done = self.sloped.fetch_add(more, Ordering::Relaxed) + more;
        let all: usize = self.series.iter().map(|own| own.figures.len()).sum();
        (self.watcher)(1.0 - (-(done as f64) / (USUAL_ROUNDS * all as f64)).exp())
    }

    fn unknowns(&self) -> Vec<Unknown> {
        self.freed.iter().map(|own| own.unknown).collect()
    }

    fn descent<'b>(&'b self, unknowns: &'b [Unknown]) -> Descent<'b> {
        Descent { figures: &self.figures, unknowns, scatter: SCATTER }
    }

    /// Whether a body's figures are what fixes a constant. Without figures of its own, the Sun is known from them all.
    pub fn rests_on(&self, own: &Freed, body: &Subject) -> bool {
        if self.series.iter().any(|series| own.is_of(series.body)) { own.is_of(body) } else { own.reaches(body) }
    }

    /// How many are freed in a constant's section, itself among them.
    fn freed_with(&self, own: &Freed) -> usize {
        self.freed.iter().filter(|other| other.section() == own.section()).count()
    }

    /// The sound figures that fix a constant, with those that err alike counted as one, less the unknowns of its section.
    pub fn freedom(&self, settled: &Settled, own: &Freed) -> f64 {
        let is_witness = Vec::from_iter(self.series.iter().map(|series| self.rests_on(own, series.body)));
        let sound =
            self.figures.iter().zip(&settled.solution.is_sound).filter(|own| *own.1 && is_witness[own.0.column]);
        // What is usual of a scatter counts for one more.
        sound.map(|(figure, _)| settled.worths[figure.column]).sum::<f64>() - self.freed_with(own) as f64 + 1.0
    }

    /// Whether it is an apsis or a node of a planet that the dates follow through too little of its orbit. There a small
    /// fault of the mean motion would turn it by degrees, unless it alone is freed.
    fn is_out_of_sight(&self, own: &Freed) -> bool {
        let is_brief = |series: &Series| series.body.planet().is_some() && series.turns() < LEAST_ARC;
        let mut of_body = self.series.iter().filter(|series| own.is_of(series.body)).peekable();
        let has_fellows = self.freed_with(own) > 1;
        own.is_direction() && has_fellows && of_body.peek().is_some() && of_body.all(is_brief)
    }

    /// For each freed constant.
    pub fn are_determined(&self, settled: &Settled) -> Vec<bool> {
        let is_determined = |(own, variance): (&Freed, &f64)| {
            variance.sqrt() < DETERMINED * own.unknown.size && !self.is_out_of_sight(own)
        };
        self.freed.iter().zip(&settled.solution.variances).map(is_determined).collect()
    }

    /// Each way in which he may have worked otherwise, with the name of a rule if that is what differs.
    fn other_manners(&self, rules: &[Adjustable]) -> Vec<Vec<(Manner, Option<&'static str>)>> {
        let (now, has) = (&self.manner, |body| self.series.iter().any(|own| own.body == body && !own.is_short()));
        let by_way = |way: Way| vec![(Manner { way, ..now.clone() }, None)];
        let names = rules.first().map(Adjustable::nature).and_then(|own| match own {
            Nature::Fixed(Sort::Choice(names)) => Some(names),
            _ => None,
        });
        let by_rule = |(number, &name): (usize, &&'static str)| {
            let is_other = rules.iter().any(|own| own.value_in(&self.base) != number as f64);
            let rules = rules.iter().map(|&own| (own, number as f64)).collect();
            is_other.then(|| (Manner { rules, ..now.clone() }, Some(name)))
        };
        [
            has(&subject::MOON).then(|| by_way(Way { clock: Clock::Mean, ..now.way })),
            has(&subject::NODE).then(|| by_way(Way { is_equated: true, ..now.way })),
            names.map(|names| names.iter().enumerate().filter_map(by_rule).collect()),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    /// Fits him, and takes up another clock, node or rule where the figures are decisively likelier by it.
    pub fn settle_in_its_manner(&mut self, rules: &[Adjustable]) -> Option<(Settled, Option<Rule>)> {
        // Only the last steps need all the figures of a long source.
        if let Some(mut few) = self.abridged() {
            let (settled, rule) = few.settle_in_its_manner(rules)?;
            self.manner = few.manner;
            return Some((self.settle(settled.values.into())?, rule));
        }
        let unknowns = self.unknowns();
        let first = self.settle(Vec::from_iter(unknowns.iter().map(|own| own.usual)).into())?;
        let likelihood = |author: &Self| {
            let (strays, Settled { values, slopes, worths, .. }) = (author.strays(&first.values)?, &first);
            Some(author.descent(&unknowns).step(values, &strays, slopes, worths)?.log_likelihood)
        };
        let (mut best, mut rule, mut is_changed) = (likelihood(self)?, None, false);
        for choice in 0..self.other_manners(rules).len() {
            let tried = self.other_manners(rules).swap_remove(choice).into_iter().filter_map(|(manner, name)| {
                Some((likelihood(&Self { manner: manner.clone(), ..self.clone() })?, manner, name))
            });
            if let Some((own, manner, name)) =
                tried.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|own| own.0 > best + DECISIVE)
            {
                rule = name.map(|name| Rule { of: rules.into(), name, log_odds: own - best });
                (best, self.manner, is_changed) = (own, manner, true);
            }
        }
        let settled = if is_changed {
            self.settle(Start { values: first.values, worths: first.worths, slopes: None })?
        } else {
            first
        };
        Some((settled, rule))
    }
}

impl Model for Author<'_> {
    /// By the tables, as he worked.
    fn strays(&self, values: &[f64]) -> Option<Vec<f64>> {
        self.is_wanted(0.0).then_some(())?;
        let (reckoner, hours) = self.reckoner_at(values, self.method)?;
        Some(self.positions.par_iter().map(|(_, own)| reckoner.residual(own, self.manner.way, hours)).collect())
    }

    /// By geometry, which builds no table and rounds nothing.
    fn slopes(&self, values: &[f64]) -> Option<Vec<Vec<f64>>> {
        let of_one = |(at, own): (usize, &Freed)| {
            self.is_wanted(1.0 / self.freed.len() as f64).then_some(())?;
            slope(own.unknown.size, |nudge| {
                let mut values = values.to_vec();
                values[at] += nudge;
                let (reckoner, hours) = self.reckoner_at(&values, Method::Geometric)?;
                let stray = |(_, position): &(usize, Position)| match own.reaches(position.body) {
                    true => reckoner.residual(position, self.manner.way, hours),
                    false => 0.0,
                };
                Some(self.positions.iter().map(stray).collect())
            })
        };
        self.freed.par_iter().enumerate().map(of_one).collect()
    }
}
