//! A long search, shared among the cores.

use rayon::prelude::*;

use crate::{
    reckon::Span,
    sexagesimal::Hours,
    time::{Day, Moment},
};

/// What was found in one part of a span, and where that part ends.
#[derive(Clone, Debug)]
pub struct Searched<T> {
    pub until: Moment,
    pub found: T,
}

impl<T> Searched<Vec<T>> {
    pub fn each<U>(self, make: impl FnMut(T) -> U) -> Searched<Vec<U>> {
        Searched { until: self.until, found: self.found.into_iter().map(make).collect() }
    }
}

/// Searches a span in parts of so many whole days, and gives them in order. Only a few are worked ahead, so whoever
/// stops asking stops the search.
pub fn in_parts<T: Send, F: Fn(Span) -> T + Sync>(
    span: Span,
    days: i64,
    search: F,
) -> impl Iterator<Item = Searched<T>> + use<T, F> {
    let (first, last) = (span.from.day().0, span.to.day().0);
    let part = move |start: i64| {
        let end = Moment::midnight(Day(start + days)) - Hours::seconds(1);
        Span { from: span.from.max(Moment::midnight(Day(start))), to: span.to.min(end), ..span }
    };
    // A short search is not worth the starting of threads.
    let batch = if last - first < days { 1 } else { 2 * rayon::current_num_threads() as i64 };
    (first..=last).step_by((batch * days) as usize).flat_map(move |from| {
        let parts: Vec<Span> = (from..=last.min(from + batch * days - 1)).step_by(days as usize).map(part).collect();
        let search = |own: Span| Searched { until: own.to, found: search(own) };
        if batch == 1 {
            parts.into_iter().map(search).collect()
        } else {
            parts.into_par_iter().map(search).collect::<Vec<_>>()
        }
    })
}
