//! The events that one system has about a date, so that each can be paired with another system's.

use std::ops::RangeInclusive;

use crate::{
    error::ErrorKind,
    sexagesimal::{Hours, centred},
    system::{Answer, Field, Outcome, Question, Refusal, subject},
    time::Moment,
};

#[derive(Debug)]
pub struct Event {
    pub moment: Moment,
    /// Whether the body passes from west to east of what it meets.
    is_direct: bool,
    /// Which of a planet's phases or stations it is; empty for any other event.
    phase: String,
    pub outcome: Outcome,
}

/// Within one system, the moment tells the event.
impl PartialEq for Event {
    fn eq(&self, other: &Self) -> bool {
        self.moment == other.moment
    }
}

impl Event {
    /// None if the search ran out of dates. Any other refusal is no mere lack of an event.
    fn of(question: &Question, answer: Answer) -> Result<Option<Self>, Refusal> {
        let outcome = match answer {
            Err(refusal) if refusal.cause.kind == ErrorKind::OutOfRange => return Ok(None),
            answer => answer?,
        };
        let (Some(moment), (body, other)) = (outcome.moment(), question.bodies()) else { return Ok(None) };
        let motion = |body| {
            let [before, after] = [-1, 1].map(|days| question.degrees_of(body, moment + Hours::DAY * days));
            Ok::<_, Refusal>(centred(after? - before?))
        };
        let is_direct = match question.offer.subject {
            own if own == &subject::CONJUNCTION => motion(body)? > motion(other)?,
            own if own == &subject::RETURN => motion(body)? > 0.0,
            own if own == &subject::NODE_PASSAGE => {
                question.place_at(&subject::MOON, moment + Hours::DAY)?.1.peek().to_f64() > 0.0
            }
            _ => true,
        };
        let kind = outcome
            .findings()
            .into_iter()
            .find(|own| own.key == "kind" && [&subject::HELIACAL, &subject::STATION].contains(&question.offer.subject));
        let phase = kind.map(|own| own.datum.write(Default::default())).unwrap_or_default();
        Ok(Some(Self { moment, is_direct, phase, outcome }))
    }

    /// The question's `first` answer, and all those `within` these moments.
    pub fn all(question: &Question, first: Answer, within: RangeInclusive<Moment>) -> Result<Vec<Self>, Refusal> {
        let (mut all, mut from) = (Vec::from_iter(Self::of(question, first)?), *within.start());
        // Only a planet's loop brings the like again so soon.
        let (body, other) = question.bodies();
        let read =
            [(Field::Body, body), (Field::With, other)].into_iter().filter(|(own, _)| question.offer.reads(*own));
        let has_loops = read.into_iter().any(|(_, body)| body.planet().is_some());
        if !has_loops && all.first().is_some_and(|own| within.contains(&own.moment)) {
            return Ok(all);
        }
        while from <= *within.end() {
            // A return is to where the body stood at the date, so it is the search that must move.
            let later = match question.offer.subject == &subject::RETURN {
                true => Question { until: Some(from), ..question.clone() },
                false => question.at(from),
            };
            let Some(event) = Self::of(question, later.answer())?.filter(|own| own.moment.day() >= from.day()) else {
                break;
            };
            from = Moment::midnight(event.moment.day()) + Hours::DAY;
            all.extend((!all.contains(&event)).then_some(event));
        }
        Ok(all)
    }

    pub fn nearest<'a>(&self, others: &'a [Self], reach: Hours) -> Option<&'a Self> {
        let apart = |other: &&Self| (other.moment - self.moment).abs();
        others
            .iter()
            .filter(|other| (other.is_direct, &other.phase) == (self.is_direct, &self.phase) && apart(other) <= reach)
            .min_by_key(apart)
    }
}
