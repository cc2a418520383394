//! The events of the month that the cursor is in.

use ratatui::layout::Rect;

use crate::{
    error::Error,
    export::almanac::event_cells,
    reckon::{Input, Span},
    research::almanac::{Almanac, Event},
    session::{Exhibit, Kind},
    sexagesimal::{Notation, Unit, Value, in_full_places},
    system::Field,
    text::pad,
    time::{Date, Day, Moment, Stride},
    tui::{
        component::Queue,
        desk::Desk,
        jobs::{Job, Search},
        keys::Action,
        message::Command,
        pen::{Pen, inset, run, wrapped},
        theme::Role,
        widgets::{List, Seek, Typed, by_words},
    },
};

#[derive(Default)]
pub struct Events {
    month: Option<Span>,
    search: Search,
    found: Option<Result<Box<Almanac>, Error>>,
    /// That of the row that it follows.
    day: Option<Day>,
    pub list: List,
}

fn events(found: &Option<Result<Box<Almanac>, Error>>) -> &[Event] {
    found.iter().flatten().next().map_or(&[], |own| &own.events)
}

fn seek(events: &[Event]) -> impl Seek {
    by_words(events.len(), |at| events[at].describe())
}

/// The input whose worksheet an event has.
fn input_of(event: &Event, desk: &Desk) -> Input {
    let (question, options) = (&event.question, event.question.options);
    let target = options.target.map(|own| Value::new(own, Unit::Angle, 0).figure(Notation::Sexagesimal));
    let fields = [
        (Field::Body, options.body.map(|own| own.id)),
        (Field::With, options.with.map(|own| own.id)),
        (Field::Aspect, options.with.map(|_| options.aspect.id())),
        (Field::Phase, options.phase.map(|own| if own == crate::eclipse::Phase::New { "new" } else { "full" })),
        (Field::Target, target.as_deref()),
        (Field::Until, None),
    ];
    fields.into_iter().fold(desk.about(question.offer.subject, question.moment), |input, (field, text)| {
        input.with(field, text.unwrap_or_default())
    })
}

impl Events {
    /// Takes up the row of `moment` in an ephemeris of this `span`.
    pub fn follow(&mut self, moment: Moment, span: Span, desk: &Desk, queue: &mut Queue) {
        if self.day.replace(moment.day()) == Some(moment.day()) {
            return;
        }
        let first = Date { day: 1, ..moment.day().date(span.calendar) }.day();
        let from = Moment::new(first.max(*Day::RANGE.start()), moment.hour());
        let next = Stride::Month.advance(from, 1, span.calendar).map_or(Day::RANGE.end().0 + 1, |own| own.day().0);
        let month = Span { from, to: Moment::new(Day(next - 1), moment.hour()), typed_in: span.calendar, ..span };
        if self.month.replace(month).is_none_or(|own| own.from.day() != from.day()) {
            (self.search, self.found) = Default::default();
            match desk.input().request_for_any(desk.context()) {
                Ok(request) => queue.run(Command::Work(Job::Almanac(
                    self.search.stop_flag(),
                    Box::new((request, month, desk.context().clone())),
                ))),
                Err(refusal) => self.found = Some(Err(refusal.into())),
            }
        }
        self.come_to_day();
    }

    fn come_to_day(&mut self) {
        let all = events(&self.found);
        self.list.at = all.partition_point(|own| Some(own.moment.day()) < self.day).min(all.len().saturating_sub(1));
        self.list.scroll.jump(self.list.at);
    }

    pub fn take(&mut self, found: Result<Box<Almanac>, Error>) {
        self.found = Some(found);
        self.come_to_day();
    }

    pub fn exhibit(&self, desk: &Desk) -> Option<Exhibit> {
        let Span { from, to, calendar, .. } = self.month?;
        let at = [from, to].map(|end| end.write_briefly(calendar) + calendar.style()).join(" to ");
        Some(Exhibit { at, ..Exhibit::of(Kind::Almanac, desk.input()) })
    }

    /// Says whether the action was the pane's.
    pub fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) -> bool {
        let all = events(&self.found);
        let is_taken = self.list.act(action, all.len(), seek(all));
        if let (false, Action::Enter, Some(event)) = (is_taken, action, all.get(self.list.at)) {
            desk.open_row(input_of(event, desk), queue);
        }
        is_taken || action == Action::Enter
    }

    pub fn type_in(&mut self, typed: Typed) -> bool {
        self.list.type_in(typed, seek(events(&self.found)))
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect, notation: Option<Notation>, focused: bool) {
        let Some(Span { from, calendar, .. }) = self.month else { return };
        let date = from.day().date(calendar).in_words();
        let inside = pen.pane(area, "Events", date.split_once(' ').map_or("", |own| own.1), focused);
        let all = match &self.found {
            None => return pen.lines(inset(inside), wrapped(Role::Faint, "Working.", inside.width)),
            Some(Err(cause)) => {
                return pen.lines(inset(inside), wrapped(Role::Error, &cause.message, inside.width - 2));
            }
            Some(Ok(own)) => &own.events,
        };
        let line = |at: usize| {
            let [day, hour, what, place, mark] = event_cells(&all[at], calendar, notation);
            let role = if focused || Some(all[at].moment.day()) == self.day { Role::Text } else { Role::Faint };
            let place = in_full_places(&place);
            let what = pad(&what, usize::from(inside.width).saturating_sub(32).min(52));
            vec![run(role, format!("{day}  {hour}  {what} {place} ")), run(Role::Caution, mark)]
        };
        match focused {
            true => self.list.draw(pen, inside, all.len(), line),
            false => pen.lines(inset(inside), (self.list.at..all.len()).map(line)),
        }
    }
}
