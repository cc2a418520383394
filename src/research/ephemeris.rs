//! An ephemeris: the places of bodies at even steps.

use std::{io, ops::Range};

use rayon::prelude::*;

use crate::{
    error::Error,
    reckon::{Context, Request, Span},
    sexagesimal::{Angle, Hours, SECONDS, Sexagesimal},
    system::{Outcome, Question, Refusal, Subject, subject},
    text::{choose, fold, quoted},
    time::{Moment, Stride},
    worksheet::Traced,
};

/// Rows that one thread writes at a time. A few such pieces are all that is ever in memory.
const PIECE: i64 = 512;

#[derive(Clone, Debug)]
pub struct Ephemeris {
    /// One question for each body.
    pub bodies: Vec<Question>,
    pub span: Span,
    step: Pace,
}

/// So many strides from row to row.
#[derive(Clone, Copy, Debug)]
pub struct Pace(pub Stride, pub i64);

/// `1d`, `6h`, `0;30h`, `20min`, `1w`, `1mo`, `1y`. A number alone counts days.
impl std::str::FromStr for Pace {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let wrong = || invalid!("step: {} is not a step; write 1d, 6h, 30min, 10s, 1w, 1mo or 1y", quoted(text));
        let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
        let count = if number.trim().is_empty() { Ok(1.into()) } else { number.parse::<Sexagesimal>() };
        let count = count.map_err(|_| wrong())?.to_f64();
        let (stride, each) = match fold(unit).trim_end_matches('s') {
            "" if !unit.is_empty() => (Stride::Second, 1.0),
            "sec" | "second" => (Stride::Second, 1.0),
            "m" | "min" | "minute" => (Stride::Second, 60.0),
            "h" | "hour" => (Stride::Second, 3600.0),
            "" | "d" | "day" => (Stride::Second, 86_400.0),
            "w" | "week" => (Stride::Second, 604_800.0),
            "mo" | "month" if count.fract() == 0.0 => (Stride::Month, 1.0),
            "y" | "year" if count.fract() == 0.0 => (Stride::Year, 1.0),
            _ => return Err(wrong()),
        };
        let most = if stride == Stride::Second { 4.7e11 } else { 15_000.0 };
        match (count * each).round() {
            ..1.0 => Err("step: it must be a second or more, and go forwards".into()),
            count if count > most => Err("step: it is longer than the whole range of dates; shorten it".into()),
            count => Ok(Self(stride, count as i64)),
        }
    }
}

/// What an ephemeris can be asked for.
pub fn body_names() -> Vec<&'static str> {
    subject::BODIES_AND_NODE.iter().map(|body| body.id).chain(["all"]).collect()
}

/// One body or the node; or none, for all.
pub fn body_named(typed: &str) -> Result<Option<&'static Subject>, Error> {
    let typed = if fold(typed) == subject::POSITIONS.id { "all" } else { typed };
    let name = choose(typed, &body_names(), |name| name).map_err(|error| error.of("body"))?;
    Ok(subject::BODIES_AND_NODE.into_iter().find(|body| body.id == name))
}

impl Ephemeris {
    /// With no `body`, it is of all that the system has of the seven.
    pub fn new(
        request: &Request,
        body: Option<&'static Subject>,
        span: Span,
        step: Pace,
        context: &Context,
    ) -> Result<Self, Refusal> {
        let all = || subject::BODIES.into_iter().filter(|body| request.system.offer(body).is_some()).collect();
        let bodies =
            body.map_or_else(all, |body| vec![body]).into_iter().map(|body| request.about(body).question(context));
        Ok(Self { bodies: bodies.collect::<Result<_, _>>()?, span, step })
    }

    /// Of all the bodies, and the node after them.
    pub fn with_node(request: &Request, span: Span, step: Pace, context: &Context) -> Result<Self, Refusal> {
        let mut ephemeris = Self::new(request, None, span, step, context)?;
        ephemeris.bodies.push(request.about(&subject::NODE).question(context)?);
        Ok(ephemeris)
    }

    /// The moment of a row, unless it is past the span.
    pub fn moment(&self, row: i64) -> Option<Moment> {
        let Pace(stride, count) = self.step;
        stride.advance(self.span.from, row * count, self.span.typed_in).filter(|&moment| moment <= self.span.to)
    }

    pub fn rows(&self) -> i64 {
        let Pace(stride, count) = self.step;
        let shortest = stride.least_seconds();
        let seconds = (self.span.to - self.span.from).round(SECONDS).fourths() / Hours::seconds(1).fourths();
        let most = seconds / (shortest * count);
        1 + (0..=most).rev().find(|&row| self.moment(row).is_some()).unwrap_or(0)
    }

    /// Each body's longitude and latitude, by the code that `calc` runs.
    pub fn places(&self, moment: Moment) -> impl Iterator<Item = (&Question, Traced<Angle>, Traced<Angle>)> {
        self.bodies.iter().filter_map(move |question| match question.at(moment).answer() {
            Ok(Outcome::Place { longitude, latitude }) => Some((question, longitude, latitude)),
            _ => None,
        })
    }

    /// Threads that cloned one site for every row would wait on its counter.
    pub fn for_a_thread(&self) -> Self {
        let apart = |own: &Question| Question { site: own.site.called_as(&own.site), ..own.clone() };
        Self { bodies: self.bodies.iter().map(apart).collect(), ..*self }
    }

    /// Has `write` set out the rows on all cores, and gives the text to `sink` in order, with the count of rows done.
    pub fn stream(
        &self,
        write: impl Fn(&Self, i64, Moment, &mut String) + Sync,
        mut sink: impl FnMut(&str, i64) -> io::Result<()>,
    ) -> io::Result<()> {
        let rows = self.rows();
        let piece = |rows: Range<i64>| {
            let (own, mut text) = (self.for_a_thread(), String::new());
            rows.clone()
                .filter_map(|row| Some((row, self.moment(row)?)))
                .for_each(|(row, at)| write(&own, row, at, &mut text));
            (text, rows.end)
        };
        if rows <= PIECE {
            return sink(&piece(0..rows).0, rows);
        }
        let batch = PIECE * 8 * rayon::current_num_threads().min(16) as i64;
        for first in (0..rows).step_by(batch as usize) {
            let starts: Vec<i64> = (first..rows.min(first + batch)).step_by(PIECE as usize).collect();
            let pieces: Vec<_> = starts.into_par_iter().map(|start| piece(start..rows.min(start + PIECE))).collect();
            pieces.iter().try_for_each(|(text, done)| sink(text, *done))?;
        }
        Ok(())
    }
}
