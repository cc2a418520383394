//! The dates between which a question is asked many times.

use crate::{
    error::Error,
    reckon::Input,
    system::{Field, System},
    time::{Calendar, Moment, parse_period},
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
    /// Each end is a date, read as `input` would read its own, or a year or a month alone: from its first day, to its last.
    /// The subject does not count: the system may lack it, and its own fields have no part in a date.
    pub fn read(input: &Input, from: &str, to: &str) -> Result<Self, Error> {
        let input = input.clone().with(Field::Subject, "");
        let calendar = input.calendar()?;
        let end = |name: &str, text: &str, which: usize| {
            let text = match parse_period(text, calendar) {
                Some(Ok(ends)) => format!("{}{}", ends[which], ends[which].calendar.style()),
                Some(Err(cause)) => return Err(invalid!("{name}: {cause}")),
                None if text.trim().is_empty() => {
                    return Err(invalid!("{name}: give a date, or a year or a month alone"));
                }
                None => text.trim().to_owned(),
            };
            input.clone().with(Field::Date, text).question().map_err(|refusal| match refusal.field {
                Field::Date => refusal.cause.of(name),
                _ => refusal.into(),
            })
        };
        let (first, last) = (end("from", from, 0)?, end("to", to, 1)?);
        let calendar = if input.is_set(Field::Calendar) { first.shown_in } else { first.calendar };
        let span = Self { from: first.moment, to: last.moment, calendar, typed_in: first.calendar };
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
        system.warnings(&[self.from.day(), self.to.day()])
    }

    /// How much of the span lies before `moment`, from 0 to 1.
    pub fn passed(&self, moment: Moment) -> f64 {
        ((moment - self.from).to_f64() / (self.to - self.from).to_f64().max(1.0)).clamp(0.0, 1.0)
    }
}
