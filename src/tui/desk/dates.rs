//! Moving the calculation through time.

use super::{Desk, mend_first};
use crate::{
    eclipse::{Eclipse, Luminary, Lunation},
    system::{Field, Subject, System, subject},
    time::{Clock, Day, Moment, Stride},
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

    /// Goes to the next or the previous eclipse of the kind shown; from any other subject, of either kind.
    pub(super) fn go_to_eclipse(&mut self, by: i64, queue: &mut Queue) {
        let worksheet = match self.sound_worksheet() {
            Ok(worksheet) => worksheet,
            Err(cause) => return queue.warn(cause),
        };
        let (question, shown) = (&worksheet.question, worksheet.outcome.eclipse());
        let from = shown.map_or(question.moment, Eclipse::middle);
        let lunations = (0..).map(|count| Lunation(Lunation::nearest(from).0 + by * count));
        let found = (lunations.take_while(|lunation| (-5..Day::RANGE.end().0 + 5).contains(&lunation.about().day().0)))
            .filter(|lunation| shown.is_none_or(|shown| shown.luminary == lunation.luminary()))
            .filter_map(|lunation| question.eclipse_at(lunation))
            .find(|eclipse| (eclipse.middle() - from).fourths() * by > 0 && Day::RANGE.contains(&eclipse.day()));
        match found {
            Some(eclipse) => self.turn_to_eclipse(&eclipse, queue),
            None => queue.warn("No other eclipse comes before the range of dates ends."),
        }
    }

    pub fn turn_to_eclipse(&mut self, eclipse: &Eclipse, queue: &mut Queue) {
        let subject = if eclipse.luminary == Luminary::Sun { subject::SOLAR_ECLIPSE } else { subject::LUNAR_ECLIPSE };
        self.turn_to(&subject, Moment::noon(eclipse.day()), None, queue);
    }

    /// Turns the current calculation to a subject and a moment of its own clock; or of a system's apparent time.
    pub fn turn_to(&mut self, subject: &Subject, moment: Moment, system: Option<&System>, queue: &mut Queue) {
        self.remember();
        self.drop_labels(Field::Subject);
        // A body's place must be the one that was in sight. An eclipse is the same by either clock.
        if self.input().question(&self.context).ok().is_none_or(|before| before.moment != moment) {
            let was_chosen = self.is_clock_chosen;
            self.is_clock_chosen |= system.is_none() && !subject.is_eclipse();
            self.leave_example(queue);
            self.is_clock_chosen = was_chosen;
        }
        let calculation = self.session.current_mut();
        let input = &mut calculation.input;
        *input = input.clone().with(Field::Subject, subject.id).with(Field::Given, "");
        if let Some(system) = system.filter(|&system| system.id != input.get(Field::System)) {
            input.carry_to(system, &self.context);
        }
        if system.is_some() {
            input.set(Field::Clock, Clock::Apparent.id());
        }
        input.set_moment(moment, input.calendar().unwrap_or_default());
        calculation.result.clear();
        self.go_to_calculation(self.view().calculation);
    }
}
