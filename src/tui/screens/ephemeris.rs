//! The Ephemeris screen: an almanac to scroll through. Only the rows in view are worked.

use std::{cell::RefCell, collections::BTreeMap};

use ratatui::layout::Rect;

use super::{
    Screen,
    survey::{Survey, draw_refusal},
};
use crate::{
    error::Error,
    export::{
        Format,
        ephemeris::{almanac_place, cautions},
    },
    research::ephemeris::{Ephemeris, Pace},
    sexagesimal::{Angle, MINUTES, Notation, in_full_places},
    system::subject,
    text::width,
    time::{Moment, Stride},
    tui::{
        component::{Component, Explanation, Queue, ScreenComponent},
        desk::Desk,
        exporter::Outgoing,
        keys::{Action, Scope},
        outgoing::Contents,
        pen::{Pen, inset, run, split_bottom, split_top, wrapped},
        theme::Role,
        widgets::{List, Seek, Typed},
    },
};

const MOST_KEPT: usize = 1000;

#[derive(Default)]
pub struct Almanac {
    survey: Survey,
    stride: Stride,
    ephemeris: Option<Result<Ephemeris, Error>>,
    cautions: String,
    list: List,
    /// The first body in sight, where not all have room.
    first_body: usize,
    /// Each body's longitude and latitude, by row.
    worked: RefCell<BTreeMap<usize, Vec<(Angle, Angle)>>>,
}

/// The row of a moment, or the last before it.
fn row_of(ephemeris: &Ephemeris, moment: Moment) -> Option<usize> {
    let (mut low, mut high) = (0, ephemeris.rows());
    while high - low > 1 {
        let middle = (low + high) / 2;
        if ephemeris.moment(middle).is_some_and(|own| own <= moment) { low = middle } else { high = middle }
    }
    (ephemeris.span.from.day()..=ephemeris.span.to.day()).contains(&moment.day()).then_some(low as usize)
}

/// Seeks a date, a month or a year.
fn seek(ephemeris: &Ephemeris, desk: &Desk) -> impl Seek {
    move |text: &str, _, _| {
        let from = desk.input().span(text, text, desk.context()).ok()?.from;
        let row = row_of(ephemeris, from)?;
        // A date alone means noon, and its row may be later in the day.
        let is_next = ephemeris.moment(row as i64)?.day() < from.day()
            && ephemeris.moment(row as i64 + 1).map(Moment::day) == Some(from.day());
        Some(row + usize::from(is_next))
    }
}

/// How a body's place is written, for the room that there is.
#[derive(Clone, Copy)]
struct Style {
    notation: Option<Notation>,
    places: u8,
    has_latitude: bool,
    /// A narrow screen has no room for the space after a sign's name.
    is_tight: bool,
}

impl Style {
    fn write(self, (longitude, latitude): (Angle, Angle)) -> String {
        let place = almanac_place(longitude, self.notation, self.places);
        let place = if self.notation.is_some() { in_full_places(&place) } else { place };
        let place = if self.is_tight { place.replacen(' ', "", 1) } else { place };
        if !self.has_latitude {
            return place;
        }
        let minutes = (latitude.round(MINUTES) * 60).floor();
        let sign = ["-", "", "+"][(minutes.signum() + 1) as usize];
        let degrees = format!("{sign}{}", minutes.abs() / 60);
        format!("{place} {degrees:>3};{:02}", minutes.abs() % 60)
    }

    fn width(self) -> usize {
        width(&self.write((Angle::literal("269;59,59"), Angle::ZERO)))
            .max(width(&self.write((Angle::literal("359;59"), Angle::ZERO))))
    }
}

impl Almanac {
    fn ephemeris(&self) -> Result<&Ephemeris, Error> {
        self.ephemeris.as_ref().ok_or("There is no ephemeris yet.")?.as_ref().map_err(Error::clone)
    }
}

fn notation_of(desk: &Desk) -> Option<Notation> {
    Some(desk.notation()).filter(|&notation| notation != Notation::default())
}

impl Component for Almanac {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        if self.list.is_finding() { vec![Scope::Finding] } else { vec![Scope::Ephemeris, Scope::Span, Scope::Anywhere] }
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        if let Some(Ok(ephemeris)) = &self.ephemeris {
            if self.list.act(action, ephemeris.rows() as usize, seek(ephemeris, desk)) {
                return;
            } else if let (Action::Enter, Some(moment)) = (action, ephemeris.moment(self.list.at as i64)) {
                desk.turn_to(&subject::POSITIONS, moment, None, queue);
                return queue.show(Screen::Reckon);
            } else if let Action::Sideways(by) = action {
                self.first_body = self.first_body.saturating_add_signed(by as isize).min(ephemeris.bodies.len() - 1);
            }
        }
        self.survey.act(action, |view| &mut view.ephemeris.span, desk, queue);
    }

    fn type_in(&mut self, typed: Typed, desk: &mut Desk, _: &mut Queue) -> bool {
        let Some(Ok(ephemeris)) = &self.ephemeris else { return false };
        self.list.type_in(typed, seek(ephemeris, desk))
    }

    fn draw(&self, pen: &mut Pen, area: Rect, desk: &Desk) {
        let ephemeris = match self.ephemeris() {
            Ok(ephemeris) => ephemeris,
            Err(cause) => return draw_refusal(pen, area, "Ephemeris", &cause.message),
        };
        let (question, calendar, count) = (&ephemeris.bodies[0], ephemeris.span.calendar, ephemeris.bodies.len());
        let moment = |row: usize| ephemeris.moment(row as i64).unwrap_or(ephemeris.span.from);
        let (place, chosen) =
            (question.site.name().unwrap_or("by meridian"), moment(self.list.at).write_briefly(calendar));
        let (system, clock, stride) = (question.system.name, question.clock.id(), self.stride.id());
        let about = format!("{system}, {place}, {chosen}{} {clock}, by the {stride}", calendar.style());
        let (head, body) = split_top(pen.pane(area, "Ephemeris", &about, true), 1);
        let cautions: Vec<_> = wrapped(Role::Caution, &self.cautions, area.width - 2).collect();
        let (body, foot) = split_bottom(body, cautions.len() as u16);
        pen.lines(inset(foot), cautions);

        let by_hours = matches!(self.stride, Stride::Second | Stride::Minute | Stride::Hour);
        let lead = |moment: Moment| match area.width >= 110 {
            true => moment.write(calendar),
            false if by_hours => moment.time(),
            false => moment.day().date(calendar).iso(),
        };
        let leads = width(&lead(ephemeris.span.from)).max(width(&lead(ephemeris.span.to)));
        let (room, notation) = (usize::from(area.width) - leads - 2, notation_of(desk));
        let styles = [(2, true), (1, true), (2, false), (1, false)];
        let styles = styles.map(|(places, has_latitude)| Style { notation, places, has_latitude, is_tight: false });
        let tight = Style { is_tight: notation.is_none(), ..styles[3] };
        let style = styles.into_iter().find(|style| (style.width() + 2) * count <= room).unwrap_or(tight);
        let each = (room / count).clamp(style.width() + 1, style.width() + 6);
        let shown = (room / each).clamp(1, count);
        let first = self.first_body.min(count - shown);
        let names = ephemeris.bodies.iter().map(|body| body.offer.subject.name);
        let name =
            |name: &str| format!("{:>each$}", if style.has_latitude { format!("{name}   lat.") } else { name.into() });
        let (before, after) = (if first > 0 { "‹" } else { "" }, if first + shown < count { "›" } else { "" });
        let headings: String = names.skip(first).take(shown).map(name).collect();
        pen.text(head, 0, Role::Heading, &format!(" {before:>leads$}{headings}{after}"));
        let mut worked = self.worked.borrow_mut();
        if worked.len() > MOST_KEPT {
            worked.clear();
        }
        self.list.draw(pen, body, ephemeris.rows() as usize, |row| {
            let work = || ephemeris.places(moment(row)).map(|(_, east, north)| (east.peek(), north.peek())).collect();
            let places = worked.entry(row).or_insert_with(work).iter().skip(first).take(shown);
            let mut line = format!("{:<leads$}", lead(moment(row)));
            for place in places.map(|&place| style.write(place)) {
                line.extend(std::iter::repeat_n(' ', each.saturating_sub(place.chars().count())));
                line += &place;
            }
            vec![run(Role::Text, line)]
        });
    }
}

impl ScreenComponent for Almanac {
    fn refresh(&mut self, desk: &mut Desk, queue: &mut Queue) {
        let (input, view) = (desk.input(), desk.view());
        if !self.survey.follow(input, &view.ephemeris.span, (0, 10), desk.context(), queue)
            && self.stride == view.stride
        {
            return;
        }
        let ephemeris = self.survey.found().and_then(|(_, span)| {
            Ok(Ephemeris::new(&input.request_for_any()?, None, span, Pace(view.stride, 1), desk.context())?)
        });
        let cautions = ephemeris.as_ref().map(|own| {
            let of_author =
                own.bodies[0].caveats_of_author().next().map(|_| "With a witness or habit: see Reckon.".into());
            cautions(own).into_iter().chain(of_author).collect::<Vec<_>>().join(" ")
        });
        let cautions = cautions.unwrap_or_default();
        let at = ephemeris.as_ref().ok().and_then(|own| row_of(own, own.bodies[0].moment));
        *self = Self {
            survey: self.survey.clone(),
            stride: view.stride,
            cautions,
            ephemeris: Some(ephemeris),
            ..Self::default()
        };
        self.list.at = at.unwrap_or(0);
    }

    fn exported(&self, format: Format, desk: &Desk) -> Result<Outgoing, Error> {
        if format == Format::Svg {
            return Err(Format::NO_FIGURE.into());
        }
        let contents = Contents::Ephemeris(Box::new(self.ephemeris()?.clone()), (format, notation_of(desk)));
        Ok(Outgoing::Contents("ephemeris", contents))
    }

    fn explained(&self, _: &Desk) -> Explanation {
        Explanation::of_words("longitude latitude apparent")
    }
}
