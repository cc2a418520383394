//! What the Eclipses, Compare and Ephemeris screens work from: the current calculation, and a span of dates.

use ratatui::layout::Rect;

use super::Screen;
use crate::{
    error::Error,
    reckon::{Context, Input, Span},
    session::{ChosenSpan, View},
    system::{Field, Question, subject},
    time::{Day, Moment, Stride, parse_period},
    tui::{
        component::Queue,
        desk::Desk,
        dialog::{Prompt, Values},
        keys::Action,
        pen::{Pen, inset, wrapped},
        theme::Role,
    },
};

/// Where in the view a screen keeps its span.
pub type Slot = fn(&mut View) -> &mut ChosenSpan;

#[derive(Clone, Default)]
pub struct Survey {
    /// What it was last worked for.
    asked: Option<(Input, ChosenSpan, Context)>,
    found: Option<Result<(Question, Span), Error>>,
}

fn read_span(input: &Input, text: &str, context: &Context) -> Result<Span, Error> {
    let (from, to) = text.split_once(" to ").unwrap_or((text, text));
    input.span(from, to, context)
}

impl Survey {
    /// Takes up `input`, and says whether anything is new. Unless a span is `chosen`, it reaches so many `years` before and
    /// after the date.
    pub fn follow(
        &mut self,
        input: &Input,
        chosen: &str,
        years: (i64, i64),
        context: &Context,
        queue: &mut Queue,
    ) -> bool {
        let before = self.asked.as_ref();
        if before.is_some_and(|(own, span, among)| own == input && span == chosen && among == context) {
            return false;
        } else if input.is_set(Field::Given)
            && before.is_none_or(|(own, ..)| own.get(Field::Given) != input.get(Field::Given))
        {
            queue.tell("Your given figures serve the worksheet alone; this screen does not use them.");
        }
        // Every system has a Moon, whatever the subject is.
        let question = input.request(context).and_then(|request| request.about(&subject::MOON).question(context));
        let question = question.map_err(|refusal| invalid!("Mend the input on the Reckon screen first. {refusal}"));
        let with_span = |question: Question| {
            let Question { moment, shown_in: calendar, .. } = question;
            let end = |years, last: &Day| Stride::Year.advance(moment, years, calendar).unwrap_or(Moment::noon(*last));
            let (from, to) = (end(years.0, Day::RANGE.start()), end(years.1, Day::RANGE.end()));
            match chosen {
                "" => Ok((question, Span { from, to, calendar, typed_in: calendar })),
                _ => Ok((
                    question,
                    read_span(input, chosen, context).map_err(|cause| invalid!("Press d for another span. {cause}"))?,
                )),
            }
        };
        (self.found, self.asked) =
            (Some(question.and_then(with_span)), Some((input.clone(), chosen.into(), context.clone())));
        true
    }

    /// The calculation's system, date and place; and the span.
    pub fn found(&self) -> Result<(Question, Span), Error> {
        self.found.clone().unwrap_or_else(|| Err("Nothing is asked yet.".into()))
    }

    /// Takes the keys that these screens share.
    pub fn act(&self, action: Action, slot: Slot, desk: &mut Desk, queue: &mut Queue) {
        match action {
            Action::Back => {
                desk.go_to_calculation(desk.view().calculation);
                queue.show(Screen::Reckon);
            }
            Action::Edit(Field::Date) => {
                let days = |span: Span| {
                    [span.from, span.to]
                        .map(|end| {
                            format!(
                                "{}{}",
                                end.day().date(span.calendar),
                                if Ok(span.calendar) == desk.input().calendar() { "" } else { span.calendar.style() }
                            )
                        })
                        .join(" to ")
                };
                let offered = self.found().map(|(_, span)| days(span)).unwrap_or_default();
                queue.open(Prompt::new("A date; or a span, as 1550 to 1600", &offered, move |text, desk, queue| {
                    take_dates(text, slot, desk, queue)
                }));
            }
            Action::Edit(field) => queue.open(Values::new(field, desk)),
            _ => {}
        }
    }
}

/// One date is the date to browse about, and the span then follows it.
fn take_dates(text: &str, slot: Slot, desk: &mut Desk, queue: &mut Queue) -> Result<(), Error> {
    let calendar = desk.input().calendar().unwrap_or_default();
    let (before, mut chosen) = (desk.snapshot(), ChosenSpan::new());
    if text.contains(" to ") || parse_period(text, calendar).is_some() {
        let span = read_span(desk.input(), text, desk.context())?;
        chosen = [span.from, span.to].map(|end| end.write_briefly(span.typed_in) + span.typed_in.style()).join(" to ");
    } else if !text.is_empty() {
        desk.input().clone().with(Field::Subject, "").with(Field::Date, text).question(desk.context())?;
        desk.set_field(Field::Date, text, queue);
        desk.settle();
    }
    desk.choose_span(slot, chosen, queue);
    desk.remember_from(before);
    Ok(())
}

pub fn draw_refusal(pen: &mut Pen, area: Rect, name: &str, cause: &str) {
    let inside = inset(pen.pane(area, name, "", true));
    pen.lines(inside, wrapped(Role::Error, cause, inside.width));
}
