//! From a typed date to a moment at the place.

use super::Input;
use crate::{
    system::{Field, Question, Refusal},
    text::fold,
    time::{Calendar, Given, Moment, When, parse_date},
};

/// Reads a date for the question's system, place and clock. Gives the calendar that it was read in too.
pub fn read_date(question: &Question, text: &str, calendar: Calendar) -> Result<(Moment, Calendar), String> {
    parse_date(text, calendar).map(|Given { when, calendar }| match when {
        When::At(moment) => (moment, calendar),
        When::Now => (Moment::now(question.site.longitude, question.clock), calendar),
    })
}

impl Input {
    /// Gives its dates to a question that has all else.
    pub(super) fn date(&self, mut question: Question) -> Result<Question, Refusal> {
        let calendar = self.calendar()?;
        (question.moment, question.calendar) = self.read(Field::Date, |text| read_date(&question, text, calendar))?;
        // Unless a calendar is asked for, a date in the new style is answered in the new style.
        let is_asked = self.is_set(Field::Calendar);
        question.shown_in =
            if is_asked || question.calendar != Calendar::Gregorian { calendar } else { question.calendar };
        if self.fields().contains(&Field::Until) {
            let until = self.optional(Field::Until, |text| read_date(&question, text, calendar))?;
            question.options.until = until.map(|(moment, _)| moment);
        }
        Ok(question)
    }

    /// Writes `moment` as the date, in `calendar`, marked if that is not the calendar field's.
    pub fn set_moment(&mut self, moment: Moment, calendar: Calendar) {
        let mark = if self.calendar() == Ok(calendar) { "" } else { calendar.style() };
        self.set(Field::Date, format!("{}{mark}", moment.write_briefly(calendar)));
    }

    /// Replaces `now` by the present date, so that the calculation stays the same when it is saved and opened.
    pub fn settle_now(&mut self) {
        if let (true, Ok(question)) =
            (fold(self.get(Field::Date)).split(' ').any(|word| word == "now"), self.question())
        {
            self.set_moment(question.moment, question.calendar);
        }
    }
}
