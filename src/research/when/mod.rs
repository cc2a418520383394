//! When was a chart cast? See docs/when.md.

mod chance;
mod chart;
mod search;

use rayon::prelude::*;

use self::search::{Search, Stretch};
pub use self::{chart::Figure, search::Candidate};
use super::{Watcher, fitting::log_sum, identify::at_site, parts::in_parts, source::Systems};
use crate::{
    error::Error,
    held::Held,
    reckon::{Context, Request, Span, the_sky},
    sexagesimal::Hours,
    source::{
        Directions, Page, Reading,
        almanac::{Almanac, Asked, Position, SiteNamed, Sky, Source},
        signs_alone,
    },
    system::{System, subject},
    text::{FileError, list},
    time::{Clock, Day, Moment, When},
    worksheet::Method,
};

/// A chart that would fit more dates than this by chance is refused.
const MOST_DATES: f64 = 5000.0;
/// And one that would fit more than this cannot tell the systems apart, or afford a slip.
const MANY_DATES: f64 = 20.0;
const FEWEST_WITH_A_SLIP: usize = 4;
/// A date with a slip is listed unless the logarithm of its likelihood is so much less than the best's.
const FAR_WORSE: f64 = 5.0;
/// So much is taken from that of a book that is later than the date.
const ANACHRONISM: f64 = 2.0;
const DAYS_IN_A_PART: i64 = 20 * 365;

#[derive(Clone, Debug)]
pub struct Dating {
    pub figures: Vec<Figure>,
    pub span: Span,
    pub systems: Vec<Held<System>>,
    /// The best first.
    pub candidates: Vec<Candidate>,
    /// How many dates would fit by chance; and how many but for one figure, if those were sought.
    pub by_chance: (f64, Option<f64>),
    /// The date that the source gives itself.
    pub stated: Option<Moment>,
    /// Whose hours they are.
    pub place: String,
    /// The chart's own, if it names one.
    pub site: Option<String>,
    pub method: Method,
}

/// With no date there is no sky by which to choose between two readings.
struct Unknown;

impl Sky for Unknown {
    fn likelihood(&self, _: &[Position], _: &[SiteNamed]) -> f64 {
        0.0
    }

    fn figure(&self, _: &Position) -> Option<f64> {
        None
    }

    fn by_the_sun(&self, _: When, _: &SiteNamed) -> Option<Result<Moment, Error>> {
        None
    }
}

/// The one system to search by, if any; and the dates.
pub type Sought = (Option<Held<System>>, Span);

/// Reads a chart, whatever date it gives itself, and dates it.
pub fn date(
    systems: &Systems,
    (pages, directions): (&[Page], &Directions),
    sought: Sought,
    watcher: Watcher,
) -> Result<(Dating, Reading), FileError> {
    let pages = &Vec::from_iter(pages.iter().map(|own| signs_alone(own).unwrap_or_else(|| own.clone())))[..];
    let asked = Asked { date: String::new(), ..systems.asked.clone() };
    let read = |is_undated| {
        let directions = Directions { takes_signs_alone: true, is_undated, ..directions.clone() };
        Source { pages, directions: &directions, asked: &asked, sky: &Unknown }.read()
    };
    let (chart, stated) = (read(true)?, read(false).ok().and_then(|own| Some(own.positions.first()?.moment)));
    let found = Dating::of(&chart, (&systems.request, &systems.context), sought, watcher);
    let found =
        found.map_err(|cause| FileError::new(pages.first().map_or("".as_ref(), |own| &own.path), None, cause))?;
    let of_figures = found.figures.iter().map(|own| own.position.body.name);
    let first_row = format!("It gives {}, and no date is taken from it.", list(of_figures, "and"));
    Ok((Dating { stated, ..found }, Reading { first_row, calendar: None, clock: None, ..chart.reading }))
}

/// Joins those that meet, as two parts of a search leave them.
fn joined(stretches: impl Iterator<Item = Stretch>) -> Vec<Stretch> {
    stretches.fold(Vec::new(), |mut all: Vec<Stretch>, own| {
        match all.last_mut().filter(|last| *own.start() - *last.end() <= Hours::seconds(1)) {
            Some(last) => *last = *last.start()..=*own.end(),
            None => all.push(own),
        }
        all
    })
}

fn overlap(one: &Stretch, other: &Stretch) -> bool {
    one.start() <= other.end() && other.start() <= one.end()
}

/// Keeps the best of those that are for the same days, the best first, and gives each its share.
fn ranked(mut all: Vec<Candidate>) -> Vec<Candidate> {
    all.sort_by(|a, b| b.score.total_cmp(&a.score));
    let (mut kept, best) = (Vec::<Candidate>::new(), all.first().map_or(0.0, |own| own.score));
    for own in all.into_iter().filter(|own| own.slip.is_none() || own.score > best - FAR_WORSE) {
        let is_same = |other: &Candidate| {
            (other.system != own.system
                || other.slip.is_some() != own.slip.is_some()
                || other.stretch.contains(&own.moment))
                && overlap(&other.stretch, &own.stretch)
        };
        kept.extend((!kept.iter().any(is_same)).then_some(own));
    }
    let whole = log_sum(kept.iter().map(|own| own.score));
    kept.iter_mut().for_each(|own| own.share = (own.score - whole).exp());
    kept
}

impl Dating {
    /// By one `system`; or else by every one that has the chart's bodies, if the figures are fine enough to choose.
    fn of(
        almanac: &Almanac,
        (request, context): (&Request, &Context),
        (system, span): Sought,
        watcher: Watcher,
    ) -> Result<Self, Error> {
        let last = Moment::midnight(span.to.day()) + Hours::DAY - Hours::seconds(1);
        let (figures, span) =
            (Figure::all(&almanac.positions)?, Span { from: Moment::midnight(span.from.day()), to: last, ..span });
        let days = (span.to - span.from).to_f64() / 24.0;
        let (whole, with_a_slip) = (chance::by_chance(&figures, days), chance::with_a_slip(&figures, days));
        if whole > MOST_DATES {
            return Err(error!(
                OutOfRange,
                "some {whole:.0} dates would fit it, and the limit is {MOST_DATES}; give more bodies, or a shorter span"
            ));
        }
        let has_all = |own: &Held<System>| figures.iter().all(|figure| own.offer(figure.body()).is_some());
        let systems = match system {
            Some(system) => vec![system],
            None if whole > MANY_DATES || figures.iter().all(Figure::is_a_sign) => vec![the_sky().into()],
            None => context.all_systems(&[]).into_iter().filter(has_all).collect(),
        };
        let request = Request { clock: Clock::Apparent, ..request.about(&subject::SUN) };
        let site = almanac.sites.get(figures[0].position.site);
        let (request, site) = (at_site(request, site), site.map(|own| own.place.clone()).filter(|own| !own.is_empty()));
        let search = |own: &Held<System>| {
            Ok(Search { question: request.in_system(own.clone()).question(context)?, figures: &figures })
        };
        let searches = systems.iter().map(search).collect::<Result<Vec<_>, Error>>()?;
        let slips =
            usize::from(figures.len() >= FEWEST_WITH_A_SLIP && whole < MANY_DATES && with_a_slip < MOST_DATES / 10.0);

        let (mut candidates, rounds) = (Vec::new(), (searches.len() * (slips + 1)) as f64);
        for (round, (search, slips)) in
            searches.iter().flat_map(|own| (0..=slips).map(move |slips| (own, slips))).enumerate()
        {
            let mut stretches = Vec::new();
            for part in in_parts(span, DAYS_IN_A_PART, |part| search.stretches(part, slips)) {
                stretches.extend(part.found?);
                if !watcher((round as f64 + span.passed(part.until)) / rounds) {
                    return Err(super::stopped());
                }
            }
            let found = joined(stretches.into_iter()).into_par_iter().map(|own| search.candidate(own));
            let found = found.collect::<Result<Vec<_>, _>>()?;
            candidates.extend(found.into_iter().filter(|own| slips == 0 || own.slip.is_some()));
        }
        for own in
            candidates.iter_mut().filter(|own| !own.system.is_sky && own.moment.day().julian().year.0 < own.system.year)
        {
            own.score -= if systems.len() > 1 { ANACHRONISM } else { 0.0 };
        }
        let (place, method) = (searches[0].question.site.called(), request.method);
        let by_chance = (whole, (slips > 0).then_some(with_a_slip));
        drop(searches);
        Ok(Self {
            candidates: ranked(candidates),
            figures,
            span,
            systems,
            by_chance,
            stated: None,
            place,
            site,
            method,
        })
    }

    /// Whether the Moon is given finely enough to tell the hour.
    pub fn tells_the_hour(&self) -> bool {
        self.figures.iter().any(|own| own.body() == &subject::MOON && !own.is_a_sign())
    }
}

/// A date that fits a chart, within a year and some weeks of its own date that does not.
pub fn other_date(almanac: &Almanac, request: &Request, context: &Context) -> Option<Candidate> {
    let first =
        almanac.positions.first().filter(|first| almanac.positions.iter().all(|own| own.moment == first.moment))?;
    let end = |days: i64| Moment::noon(Day(first.moment.day().0 + days).clamp(*Day::RANGE.start(), *Day::RANGE.end()));
    let span = Span { from: end(-410), to: end(410), calendar: first.calendar, typed_in: first.calendar };
    let found =
        Dating::of(almanac, (request, context), (None, span), &|_| true).ok().filter(|own| own.by_chance.0 < 0.02)?;
    let best = found.candidates.into_iter().next()?;
    let is_own = overlap(&best.stretch, &(first.moment - Hours::whole(30)..=first.moment + Hours::whole(30)));
    Some(best).filter(|own| !is_own && (own.slip.is_none() || found.by_chance.1.is_some_and(|own| own < 0.02)))
}
