//! Moving the calculation through time.

use super::{Desk, mend_first};
use crate::{
    eclipse::{Eclipse, Extent, Luminary, Lunation},
    reckon::Input,
    sexagesimal::{Hours, SECONDS},
    system::{Field, Question, Subject, subject},
    time::{Day, Moment, Stride},
    tui::component::Queue,
};

impl Desk {
    pub(super) fn step_date(&mut self, count: i64, queue: &mut Queue) {
        let mut input = self.input().clone();
        let question = match input.question(&self.context) {
            Ok(question) => question,
            Err(refusal) => return queue.warn(mend_first(refusal)),
        };
        let Some(moment) = self.view().stride.advance(question.moment, count, question.calendar) else {
            return queue.warn(format!("date: {}", Day::out_of_range()));
        };
        input.set_moment(moment, question.calendar);
        self.choose(Field::Date, input.get(Field::Date), queue);
    }

    pub(super) fn change_stride(&mut self, by: i64, queue: &mut Queue) {
        let at = (self.view().stride as i64 + by).clamp(0, Stride::ALL.len() as i64 - 1);
        self.session.view.stride = Stride::ALL[at as usize];
        queue.tell(format!("The date now steps by one {}.", self.view().stride.id()));
    }

    /// Goes to the next or the previous eclipse of the kind shown. From a syzygy, a transit or an occultation it goes to
    /// the like, and from any other subject to an eclipse of either kind.
    pub(super) fn go_to_eclipse(&mut self, by: i64, queue: &mut Queue) {
        let worksheet = match self.sound_worksheet() {
            Ok(worksheet) => worksheet,
            Err(cause) => return queue.warn(cause),
        };
        let (question, shown) = (&worksheet.question, worksheet.outcome.eclipse());
        if let Some(found) = worksheet.outcome.moment().filter(|_| question.offer.subject == &subject::SYZYGY) {
            return self.go_to_syzygy(&question.clone(), found, by, queue);
        }
        if let Some(found) = worksheet.outcome.covering().map(|own| own.day()) {
            return self.go_to_covering(&question.clone(), found, by, queue);
        }
        let from = shown.map_or(question.moment, Eclipse::middle);
        let lunations = (0..).map(|count| Lunation(Lunation::nearest(from).0 + by * count));
        let found = (lunations.take_while(|lunation| (-5..Day::RANGE.end().0 + 5).contains(&lunation.about().day().0)))
            .filter(|lunation| shown.is_none_or(|shown| shown.luminary == lunation.luminary()))
            .filter_map(|lunation| question.eclipse_at(lunation))
            .find(|eclipse| (eclipse.middle() - from).fourths() * by > 0 && Day::RANGE.contains(&eclipse.day()));
        match found {
            Some(eclipse) => self.turn_to(&self.about_eclipse(&eclipse), queue),
            None => queue.warn("No other eclipse comes before the range of dates ends."),
        }
    }

    /// The input in hand, turned to an eclipse.
    pub fn about_eclipse(&self, eclipse: &Eclipse) -> Input {
        let subject = if eclipse.luminary == Luminary::Sun { subject::SOLAR_ECLIPSE } else { subject::LUNAR_ECLIPSE };
        let input = self.about(&subject, Moment::noon(eclipse.day()));
        if eclipse.extent() == Extent::Penumbral { input.with(Field::Shadow, "penumbra") } else { input }
    }

    /// The same, turned to a subject and a moment of its own clock.
    pub fn about(&self, subject: &Subject, moment: Moment) -> Input {
        let mut input = self.input().clone().with(Field::Subject, subject.id).with(Field::Given, "");
        input.set_moment(moment, input.calendar().unwrap_or_default());
        input
    }

    /// Takes the subject and the date of `input`, as one change.
    fn turn_to(&mut self, input: &Input, queue: &mut Queue) {
        let before = self.snapshot();
        for field in [Field::Given, Field::Subject, Field::Date] {
            self.set_field(field, input.get(field), queue);
        }
        self.remember_from(before);
    }

    /// There is no searching backwards, so ever longer times before are searched forwards.
    fn go_to_covering(&mut self, question: &Question, shown: Day, by: i64, queue: &mut Queue) {
        let first_from = |day: i64| Some(question.at(Moment::noon(Day(day))).answer().ok()?.covering()?.day());
        let last_since = |years: i64| {
            let first = first_from((shown.0 - 366 * years).max(Day::RANGE.start().0));
            std::iter::successors(first, |own| first_from(own.0 + 1)).take_while(|&own| own < shown).last()
        };
        match if by > 0 { first_from(shown.0 + 1) } else { [1, 4, 16, 64, 250].into_iter().find_map(last_since) } {
            Some(day) => self.turn_to(&self.about(question.offer.subject, Moment::noon(day)), queue),
            None => queue.warn("There is no other within 250 years."),
        }
    }

    /// To the next or the previous syzygy of the phase that is asked for.
    fn go_to_syzygy(&mut self, question: &Question, shown: Moment, by: i64, queue: &mut Queue) {
        let lunation = Lunation(Lunation::nearest(shown).0 + by * if question.options.phase.is_some() { 2 } else { 1 });
        let found = question.at(lunation.about() - Hours::DAY * 3).answer().ok().and_then(|own| own.moment());
        match found.map(|own| own.round(SECONDS).day()).filter(|day| Day::RANGE.contains(day)) {
            Some(day) => self.turn_to(&self.about(&subject::SYZYGY, Moment::noon(day)), queue),
            None => queue.warn("No other syzygy comes before the range of dates ends."),
        }
    }
}
