//! A finished calculation.

use crate::{
    figure::{Figure, phase},
    system::{Outcome, Question, Refusal, subject},
    table::Provenance,
    time::{Calendar, Clock},
    worksheet::{Logista, Step, Steps},
};

#[derive(Clone, Debug)]
pub struct Worksheet {
    pub question: Question,
    pub steps: Steps,
    pub outcome: Outcome,
}

impl Worksheet {
    pub fn of(question: Question) -> Result<Self, Refusal> {
        let mut logista = Logista::new(question.method, Steps::default());
        let outcome = (question.offer.recorded)(&mut logista, &question)?;
        Ok(Self { question, steps: logista.finish(), outcome })
    }

    pub fn step(&self, id: &str) -> Option<&Step> {
        self.steps.position(id).map(|index| &self.steps.all()[index])
    }

    /// `Moon, Prutenic, precepts 24-31`
    pub fn title(&self) -> String {
        let Question { offer, system, .. } = self.question;
        format!("{}, {}, {}", offer.subject.name, system.name, offer.precepts)
    }

    /// The given date in both calendars, with its clock.
    pub fn date_line(&self) -> String {
        let Question { moment, clock, .. } = self.question;
        let [julian, gregorian] = [Calendar::Julian, Calendar::Gregorian].map(|calendar| moment.day().date(calendar));
        let year = if julian.year.0 < 1 { format!(", year {}", julian.year.0) } else { String::new() };
        let clock = if clock == Clock::Mean { "equal (mean)" } else { "apparent" };
        let (weekday, julian, gregorian) = (moment.day().weekday(), julian.in_words(), gregorian.in_words());
        format!("{weekday} {julian} Julian{year} ({gregorian} Gregorian), {} {clock} time", moment.time())
    }

    /// Every provenance that the result rests on, the best attested first.
    pub fn rests_on(&self) -> Vec<Provenance> {
        let mut found: Vec<Provenance> = self.steps.all().iter().filter_map(Step::provenance).collect();
        found.sort();
        found.dedup();
        found
    }

    /// The eclipse, or else the Moon's phase.
    pub fn figure(&self) -> Option<Figure> {
        if let Some(eclipse) = self.outcome.eclipse() {
            return Some(eclipse.diagram());
        }
        let question = self.outcome.moment().map_or(self.question, |moment| Question {
            moment,
            clock: Clock::Apparent,
            ..self.question
        });
        Some(phase(question.place_of(&subject::MOON)?.0 - question.place_of(&subject::SUN)?.0))
    }
}
