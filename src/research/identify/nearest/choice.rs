//! Which system is named as the nearest to each body.

use std::cmp::Reverse;

use super::{MINUTE, setting::Settled};
use crate::{
    source::{Quantity, almanac::Position},
    system::{System, subject},
};

/// A system that is nearer to a body than the one named for it, but by less than that one's leeway.
#[derive(Clone, Copy, Debug)]
pub struct Nearer {
    pub system: &'static System,
    /// The median size of the residuals by it, and by the one named.
    pub size: f64,
    pub against: f64,
}

/// The choice of each group's system.
pub struct Choosing<'a> {
    pub settled: &'a [Settled],
    /// The first figure of each group.
    pub firsts: Vec<&'a Position>,
    /// Of the ranking.
    pub best: Option<&'static System>,
}

impl Choosing<'_> {
    pub fn system(&self, at: usize) -> &'static System {
        self.settled[at].setting.system
    }

    pub fn is_best(&self, at: usize) -> bool {
        self.best.is_some_and(|best| best.id == self.system(at).id)
    }

    /// The systems that have a group. A book's second lunar tables count only for the Moon.
    fn sizes(&self, group: usize) -> impl Iterator<Item = (usize, f64)> + Clone {
        let counts = move |at: usize| {
            self.system(at).variant_of.is_none() || self.firsts[group].body == &subject::MOON || self.is_best(at)
        };
        (0..self.settled.len())
            .filter(move |&at| counts(at))
            .filter_map(move |at| Some((at, self.settled[at].sizes[group]?)))
    }

    fn least(&self, group: usize) -> Option<(usize, f64)> {
        self.sizes(group).min_by(|one, other| one.1.total_cmp(&other.1))
    }

    /// Those that are as near as any, when each is `allowed` so much more.
    fn near(&self, group: usize, allowed: impl Fn(usize) -> f64) -> Vec<usize> {
        let reach =
            self.least(group).map_or(0.0, |(_, least)| 1.1 * least + self.firsts[group].precision.min(MINUTE) / 4.0);
        self.sizes(group).filter(|&(at, size)| size <= reach + allowed(at)).map(|own| own.0).collect()
    }

    /// Of systems that are as near: the best of the ranking; or else the one that is nearest to most of the other bodies;
    /// or else a book that the author could have had. One that most of the other planets are nearest to is as near if it
    /// is within its leeway, for we know that book's figures no better.
    pub fn choose(&self) -> Vec<Option<usize>> {
        let (groups, is_planet) = (0..self.firsts.len(), |group: usize| self.firsts[group].body.planet().is_some());
        let is_main =
            |group: usize| self.firsts[group].quantity != Quantity::Latitude && !self.firsts[group].is_further;
        let near: Vec<Vec<usize>> = groups.clone().map(|group| self.near(group, |_| 0.0)).collect();
        let times = |at: usize, is_counted: &dyn Fn(usize) -> bool| {
            groups.clone().filter(|&group| is_main(group) && is_counted(group) && near[group].contains(&at)).count()
        };
        let planets = groups.clone().filter(|&group| is_main(group) && is_planet(group)).count();
        let counts: Vec<_> = (0..self.settled.len()).map(|at| (times(at, &is_planet), times(at, &|_| true))).collect();
        let chosen = |group: usize| {
            let first = self.firsts[group];
            let allowed = |at: usize| match self.system(at).leeway.of(first.body) {
                leeway if self.is_best(at) && is_main(group) => leeway + MINUTE,
                _ if self.is_best(at) => MINUTE / 2.0,
                leeway if is_planet(group) && is_main(group) && counts[at].0 > 1 && 2 * counts[at].0 > planets => {
                    leeway
                }
                _ => 0.0,
            };
            let rank = |at: usize| {
                let (system, year) = (self.system(at), first.moment.day().julian().year.0);
                let fellows = if is_planet(group) { counts[at].0 } else { 0 };
                (!self.is_best(at), system.is_sky, Reverse((fellows, counts[at].1)), system.year > year)
            };
            let size = |at: usize| self.settled[at].sizes[group].unwrap_or(f64::MAX);
            self.near(group, allowed)
                .into_iter()
                .min_by(|&one, &other| rank(one).cmp(&rank(other)).then(size(one).total_cmp(&size(other))))
        };
        groups.clone().map(chosen).collect()
    }

    /// The system that is clearly nearer than the one `chosen`, if one is; and the median sizes by it and by that.
    pub fn nearer(&self, group: usize, chosen: usize) -> Option<Nearer> {
        let ((at, size), against) = (self.least(group)?, self.settled[chosen].sizes[group]?);
        (against > 1.1 * size + MINUTE / 2.0).then(|| Nearer { system: self.system(at), size, against })
    }
}
