//! Do an author's figures show a habit of computing?

use crate::held::Held;
use rayon::prelude::*;

use super::{Fit, Inquiry, Reckoner, Timing, Way, is_ranked, sample};
use crate::{
    reckon::{Request, habit_id},
    research::fitting::{errors::as_either, median},
    sexagesimal::MINUTES,
    source::almanac::Position,
    system::{Field, System},
    worksheet::{Equating, Habits},
};

/// Each part of a habit must make the figures so much likelier: a thousand to one, for many are tried.
const SHOWN: f64 = 6.9;
const SYSTEMS: usize = 3;
const SAMPLE: usize = 90;
const FEWEST: usize = 5;

/// Takes one part of some habits into others.
type Taking = fn(&mut Habits, Habits);

const PARTS: [(Field, Taking); 4] = [
    (Field::Carry, |own, from| own.carries = from.carries),
    (Field::Rounding, |own, from| own.cuts = from.cuts),
    (Field::Entering, |own, from| own.takes_nearest_row = from.takes_nearest_row),
    (Field::Equating, |own, from| own.equating = from.equating),
];

#[derive(Clone, Debug)]
pub struct Habit {
    pub system: Held<System>,
    pub habits: Habits,
    /// The fields that are not as the book has them, each with the logarithm of the odds on it.
    pub parts: Vec<(Field, f64)>,
}

impl Habit {
    /// Each part as an option and its value, with its odds.
    pub fn options(&self) -> impl Iterator<Item = (Field, &'static str, f64)> {
        self.parts.iter().filter_map(|&(field, odds)| Some((field, habit_id(field, self.habits)?, odds)))
    }
}

/// Thirds cannot show in any figure that was printed.
fn ways() -> Vec<Habits> {
    let mut ways = Vec::new();
    for carries in [None, Some(MINUTES)] {
        for (cuts, takes_nearest_row) in [(false, false), (false, true), (true, false), (true, true)] {
            let way = |equating| Habits { carries, cuts, takes_nearest_row, equating };
            ways.extend([Equating::Used, Equating::LeftOut, Equating::MoonAlone].map(way));
        }
    }
    ways
}

/// The logarithm of the likelihood of the figures, on the best meridian; and whether most of them then fit.
fn likelihood(reckoner: &Reckoner, positions: &[Position], hourly: &[f64], start: f64) -> (f64, bool) {
    let residuals =
        |offset: f64| positions.iter().map(|own| reckoner.residual(own, Way::PLAIN, offset)).collect::<Vec<_>>();
    let last_place = |own: &Position| own.precision.max(1.0 / 3600.0);
    let doubt = |own: &Position| 1.001 * last_place(own).max(reckoner.system.leeway().of(own.body));
    // Ours are printed as his are. Else any way of working to his last place would seem the nearer.
    let score_of = |residuals: &[f64], whole: fn(f64) -> f64| {
        let printed =
            positions.iter().zip(residuals).map(|(own, arc)| (own, whole(arc / last_place(own)) * last_place(own)));
        // Either his figures are ours to the last place, or only within our leeway.
        let sum = |scatter: &dyn Fn(&Position) -> f64| {
            printed.clone().map(|(own, arc)| as_either(arc, scatter(own).powi(2))).sum::<f64>()
        };
        let near = printed.clone().filter(|(own, arc)| arc.abs() <= doubt(own)).count();
        (sum(&|own| 0.4 * last_place(own)).max(sum(&doubt)), 4 * near >= 3 * positions.len())
    };
    let score = |offset: f64| {
        let residuals = residuals(offset);
        let (rounded, cut) = (score_of(&residuals, f64::round), score_of(&residuals, |units| (units - 0.01).ceil()));
        if rounded.0 >= cut.0 { rounded } else { cut }
    };
    // The fastest bodies tell the meridian.
    let fastest = hourly.iter().fold(0.0, |fastest: f64, own| fastest.max(own.abs()));
    let swift = residuals(start).into_iter().zip(hourly).filter(|(_, own)| own.abs() > fastest / 2.0);
    let refitted = start + median(swift.map(|(arc, own)| arc / own)).clamp(-0.5, 0.5);
    // An author on the meridian named is the likeliest, and one that is fitted costs something.
    let [(named, named_fits), (fitted, fits)] = [score(0.0), score(refitted)];
    if named >= fitted - 2.0 { (named, named_fits) } else { (fitted - 2.0, fits) }
}

/// Habits are tried on the books that come nearest, whether or not they fit without one.
pub fn shown(&Inquiry { request, context, positions, sites, .. }: &Inquiry, ranking: &[Fit]) -> Option<Habit> {
    let ranked: Vec<&Position> = positions.iter().filter(|own| is_ranked(own)).collect();
    if ranked.len() < FEWEST || request.habits.is_some() {
        return None;
    }
    let is_tried =
        |fit: &&Fit| fit.figures == ranking[0].figures && !fit.system.is_sky && fit.offset.unknown().is_none();
    let mut fits: Vec<&Fit> = ranking.iter().filter(is_tried).collect();
    fits.sort_by(|a, b| a.median.total_cmp(&b.median));
    let (figures, ways) = (Vec::from_iter(sample(&ranked, SAMPLE).into_iter().copied()), ways());
    let of_system = |fit: &&Fit| {
        let reckoner = |&way: &Habits| {
            Reckoner::new(
                &Request { habits: Some(way), ..request.clone() },
                &fit.system,
                &figures,
                sites,
                Timing::AsRead,
                context,
            )
        };
        let plain = reckoner(&ways[0]);
        let hourly: Vec<f64> =
            figures.iter().map(|own| plain.track(own, Way::PLAIN, fit.offset.hours).hourly).collect();
        (
            fit.system.clone(),
            ways.par_iter()
                .map(|way| likelihood(&reckoner(way), &figures, &hourly, fit.offset.hours))
                .collect::<Vec<_>>(),
        )
    };
    let tried: Vec<_> = fits.iter().take(SYSTEMS).map(of_system).collect();
    let all = || {
        tried.iter().flat_map(|(system, scores)| {
            scores.iter().zip(&ways).map(move |(&(score, fits), way)| (system, score, fits, way))
        })
    };
    let (system, best, _, way) = all().max_by(|a, b| a.1.total_cmp(&b.1)).filter(|best| best.2)?;
    // A part is shown if no book does nearly as well with any other value for it.
    let mut habit = Habit { system: system.clone(), habits: Habits::NONE, parts: Vec::new() };
    for (field, take) in PARTS {
        let differs = |other: Habits| {
            let mut own = other;
            take(&mut own, *way);
            own != other
        };
        let otherwise = all().filter(|other| differs(*other.3)).map(|other| other.1).fold(f64::MIN, f64::max);
        if differs(Habits::NONE) && best - otherwise >= SHOWN {
            take(&mut habit.habits, *way);
            habit.parts.push((field, best - otherwise));
        }
    }
    Some(habit).filter(|habit| !habit.parts.is_empty())
}
