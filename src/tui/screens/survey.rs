//! What the Eclipses, Compare and Ephemeris screens work from: the current calculation, and a span of dates.

use ratatui::layout::Rect;

use crate::{
    reckon::Input,
    research::Span,
    system::{Field, Question},
    time::{Clock, Day, Moment, Stride},
    tui::{
        dialog::{Dialog, Purpose},
        keys::Action,
        model::{Screen, Workbench},
        pen::{Pen, inset, wrapped},
        theme::Role,
    },
};

#[derive(Clone, Default)]
pub struct Survey {
    /// None when all must be worked again.
    pub input: Option<Input>,
    pub span: Option<Span>,
    /// Whether the user gave the span. If not, it follows the date.
    is_chosen: bool,
}

impl Survey {
    /// Takes up `input`, and says whether it is new. The span then reaches so many `years` before and after its date.
    pub fn follow(&mut self, input: &Input, years: (i64, i64)) -> bool {
        if self.input.as_ref() == Some(input) {
            return false;
        }
        self.input = Some(input.clone());
        if let (false, Ok(Question { moment, shown_in: calendar, .. })) = (self.is_chosen, self.question()) {
            let end = |years, last: &Day| Stride::Year.advance(moment, years, calendar).unwrap_or(Moment::noon(*last));
            self.span = Some(Span {
                from: end(years.0, Day::RANGE.start()),
                to: end(years.1, Day::RANGE.end()),
                calendar,
                typed_in: calendar,
            });
        }
        true
    }

    /// The calculation's system, date and place. Every system has a Moon, whatever the subject is.
    pub fn question(&self) -> Result<Question, String> {
        let input = self.input.clone().unwrap_or_default().with(Field::Subject, "");
        input.question().map_err(|refusal| format!("Mend the input on the Reckon screen first. {refusal}"))
    }
}

pub fn draw_refusal(pen: &mut Pen, area: Rect, name: &str, cause: &str) {
    let inside = inset(pen.pane(area, name, "", true));
    pen.lines(inside, wrapped(Role::Error, cause, inside.width));
}

impl Workbench {
    fn survey(&mut self) -> &mut Survey {
        match self.screen {
            Screen::Eclipses => &mut self.eclipses.survey,
            Screen::Compare => &mut self.compare.survey,
            _ => &mut self.ephemeris.survey,
        }
    }

    /// Brings the screen up to date with the current calculation.
    pub fn refresh(&mut self) {
        let is_of_survey = matches!(self.screen, Screen::Eclipses | Screen::Compare | Screen::Ephemeris);
        let input = self.session.current().input.clone();
        if is_of_survey
            && input.is_set(Field::Given)
            && self.survey().input.as_ref().is_none_or(|own| own.get(Field::Given) != input.get(Field::Given))
        {
            self.tell("Your given figures serve the worksheet alone; this screen does not use them.");
        }
        match self.screen {
            Screen::Eclipses => self.refresh_eclipses(),
            Screen::Compare => self.refresh_compare(),
            Screen::Ephemeris => self.refresh_ephemeris(),
            _ => {}
        }
    }

    pub fn act_on_survey(&mut self, action: Action) {
        let searching = match self.screen {
            Screen::Eclipses => Some(&mut self.eclipses.search),
            Screen::Compare => Some(&mut self.compare.search),
            _ => None,
        };
        match action {
            Action::Back if searching.and_then(Option::take).is_some() => self.tell("The search is stopped."),
            Action::Back => self.show(Screen::Reckon),
            Action::Method => self.turn_field(Field::Method, 1),
            Action::Edit(Field::Date) => {
                let offered = self.survey().span.map(|span| {
                    format!("{} to {}", span.from.day().date(span.calendar), span.to.day().date(span.calendar))
                });
                self.dialog = Some(Dialog::prompt(Purpose::Span, &offered.unwrap_or_default()));
            }
            Action::Edit(field) => self.dialog = Some(Dialog::values(field, &self.session.current().input)),
            _ => {}
        }
    }

    pub fn take_span(&mut self, text: &str) -> Result<(), String> {
        let (from, to) = text.split_once(" to ").ok_or("Write two dates or years, as in 1550 to 1600.")?;
        let span = Span::read(&self.session.current().input.clone().with(Field::Subject, ""), from, to)?;
        *self.survey() = Survey { input: None, span: Some(span), is_chosen: true };
        Ok(())
    }

    /// Turns the current calculation to a subject and a moment, and shows it. Undo comes back.
    pub fn open_at(&mut self, subject: &str, moment: Moment, more: Option<(&str, Clock)>) {
        self.remember();
        let calculation = self.session.current_mut();
        let input = &mut calculation.input;
        *input = input.clone().with(Field::Subject, subject).with(Field::Given, "");
        if let Some((system, clock)) = more {
            if system != input.get(Field::System) {
                *input = input.in_system(system).unwrap_or_else(|_| input.clone());
            }
            input.set(Field::Clock, clock.id());
        }
        input.set_moment(moment, input.calendar().unwrap_or_default());
        calculation.result.clear();
        self.go_to_calculation(self.session.view.calculation);
    }
}
