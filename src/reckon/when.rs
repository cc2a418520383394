//! From a typed date to a moment at the place.

mod sky;

use self::sky::Sky;
use super::Input;
use crate::{
    error::Error,
    system::{Field, Question, Refusal, subject},
    text::fold,
    time::{Calendar, Moment, TypedDate, When, parse_date_under, parse_period},
};

/// Reads a date for the question's system, place and clock. Gives the calendar that it was read in too.
pub fn read_date(question: &Question, text: &str, calendar: Calendar) -> Result<(Moment, Calendar), Error> {
    let sky = Sky::of(question);
    parse_date_under(text, calendar, &|horizon, day| sky.crossing(horizon, day)).map(|TypedDate { when, calendar }| {
        match when {
            When::At(moment) => (moment, calendar),
            When::Now => (Moment::now(question.site.longitude, question.clock), calendar),
        }
    })
}

/// Whether the date in `field` is only where a search sets out from.
fn begins_a_search(question: &Question, field: Field) -> bool {
    use subject::*;
    let searches = [
        &LUNAR_ECLIPSE,
        &SOLAR_ECLIPSE,
        &SYZYGY,
        &NODE_PASSAGE,
        &STATION,
        &HELIACAL,
        &CONJUNCTION,
        &MEAN_CONJUNCTION,
        &EQUINOX,
        &SOLSTICE,
    ];
    let own = question.offer.subject;
    searches.contains(&own) || own == &RETURN && (field == Field::Until || question.options.target.is_some())
}

/// As [`read_date`], but a search may be given a year or a month, and sets out from its first midnight.
fn read_field(question: &Question, field: Field, text: &str, calendar: Calendar) -> Result<(Moment, Calendar), Error> {
    read_date(question, text, calendar).or_else(|cause| {
        let period = parse_period(text, calendar).filter(|_| begins_a_search(question, field));
        let [first, _] = period.ok_or(cause)??;
        Ok((Moment::midnight(first.day()), first.calendar))
    })
}

impl Input {
    /// Gives its dates to a question that has all else.
    pub(super) fn date(&self, mut question: Question) -> Result<Question, Refusal> {
        let calendar = self.calendar()?;
        (question.moment, question.calendar) =
            self.read(Field::Date, |text| read_field(&question, Field::Date, text, calendar))?;
        // Unless a calendar is asked for, a date in the new style is answered in the new style.
        let is_asked = self.is_set(Field::Calendar);
        question.shown_in =
            if is_asked || question.calendar != Calendar::Gregorian { calendar } else { question.calendar };
        if self.fields().contains(&Field::Until) {
            let until = self.optional(Field::Until, |text| read_field(&question, Field::Until, text, calendar))?;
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
        let is_now = |text: &str| fold(text).split(' ').any(|word| word == "now");
        let [date, until] = [Field::Date, Field::Until].map(|field| is_now(self.get(field)));
        let Some(question) = (date || until).then(|| self.question().ok()).flatten() else { return };
        if date {
            self.set_moment(question.moment, question.calendar);
        }
        if let Some(moment) = question.options.until.filter(|_| until) {
            self.set(Field::Until, format!("{}{}", moment.write_briefly(Calendar::Julian), Calendar::Julian.style()));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_second_date_of_now_is_settled_like_the_first() {
        let mut input = Input::default().with_all("subject=return|date=1577-04-12|until=now");
        input.settle_now();
        assert!(input.get(Field::Until).ends_with(" OS") && input.question().unwrap().options.until.is_some());
    }
}
