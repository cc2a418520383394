//! The dates between which a question is asked many times.

use super::{context::Context, request::Request};
use crate::{
    error::Error,
    system::{Field, System, subject},
    time::{Calendar, Moment, TypedDate},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub from: Moment,
    pub to: Moment,
    /// The calendar in which dates are written out.
    pub calendar: Calendar,
    /// That of the first date, by which months and years are stepped.
    pub typed_in: Calendar,
}

impl Span {
    /// Each end is settled as the request's own date would be. Its subject does not count, for the system may lack it.
    pub fn between(first: TypedDate, last: TypedDate, request: &Request, context: &Context) -> Result<Self, Error> {
        let end = |name: &str, date| {
            let question = Request { subject: &subject::MOON, date, ..request.clone() }.question(context);
            question.map_err(|own| if own.field == Field::Date { own.cause.of(name) } else { own.into() })
        };
        let (from, to, calendar) =
            (end("from", first)?.moment, end("to", last)?.moment, request.calendar.unwrap_or(first.calendar));
        let span = Self { from, to, calendar, typed_in: first.calendar };
        if span.to < span.from {
            let [from, to] = [span.from, span.to].map(|moment| moment.write_briefly(span.calendar));
            return Err(invalid!("to: the range is reversed, for {to} is before {from}; exchange the two"));
        }
        Ok(span)
    }

    /// `1500-01-01 to 1650-12-31 Julian`
    pub fn describe(&self) -> String {
        let [from, to] = [self.from, self.to].map(|moment| moment.day().date(self.calendar));
        format!("{from} to {to} {}", self.calendar.name())
    }

    /// What `system` must say of results within it.
    pub fn warnings(&self, system: &System) -> Vec<&'static str> {
        system.book.warnings(&[self.from.day(), self.to.day()])
    }

    /// How much of the span lies before `moment`, from 0 to 1.
    pub fn passed(&self, moment: Moment) -> f64 {
        ((moment - self.from).to_f64() / (self.to - self.from).to_f64().max(1.0)).clamp(0.0, 1.0)
    }
}
