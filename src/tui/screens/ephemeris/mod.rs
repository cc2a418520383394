//! The Ephemeris screen: an almanac to scroll through. Only the rows in view are worked.

mod events;

use std::{cell::RefCell, collections::BTreeMap};

use ratatui::layout::Rect;

use self::events::Events;
use super::survey::{Survey, draw_refusal};
use crate::{
    error::Error,
    export::{
        Format,
        almanac::{almanac_latitude, day_of, has_latitude},
        ephemeris::{almanac_place, cautions},
        exhibit,
    },
    research::{
        almanac::{Almanac, Place, place_at},
        ephemeris::{Ephemeris, Pace},
    },
    sexagesimal::{Angle, Notation, in_full_places},
    system::{Question, subject},
    text::width,
    time::{Moment, Stride},
    tui::{
        component::{Component, Explanation, Queue, ScreenComponent},
        desk::Desk,
        dialog::{Paragraph, Reader},
        exporter::Outgoing,
        jobs::StopFlag,
        keys::{Action, Scope},
        outgoing::Contents,
        pen::{Pen, inset, run, split_bottom, split_top, wrapped_within},
        theme::Role,
        widgets::{List, Seek, Typed},
    },
};

const MOST_KEPT: usize = 1000;

#[derive(Default)]
pub struct Places {
    survey: Survey,
    stride: Stride,
    ephemeris: Option<Result<Ephemeris, Error>>,
    cautions: String,
    list: List,
    /// The first body in sight, where not all have room.
    first_body: usize,
    /// Each body's place, by row.
    worked: RefCell<BTreeMap<usize, Vec<Place>>>,
    events: Events,
    is_in_events: bool,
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
    /// A narrow screen has room for only two letters of a sign's name.
    is_tight: bool,
}

/// `Pi 20;08` for `Pis 20;08`
fn with_short_sign(place: String) -> String {
    const SHORT: [&str; 12] = ["Ar", "Ta", "Ge", "Cn", "Le", "Vi", "Li", "Sc", "Sg", "Cp", "Aq", "Pi"];
    let mut signs = crate::sexagesimal::SIGNS.iter().zip(SHORT);
    signs.find_map(|(name, short)| Some(format!("{short}{}", place.strip_prefix(&name[..3])?))).unwrap_or(place)
}

impl Style {
    fn write(self, Place { longitude, latitude, is_retrograde, .. }: Place) -> String {
        let place = almanac_place(longitude, self.notation, self.places);
        let place = if self.notation.is_some() { in_full_places(&place) } else { place };
        let place = if self.is_tight { with_short_sign(place) } else { place } + if is_retrograde { "R" } else { " " };
        if self.has_latitude { format!("{place}{:>6} ", almanac_latitude(latitude)) } else { place }
    }

    fn width(self) -> usize {
        let (latitude, is_retrograde, marks) = Default::default();
        let own = |longitude| {
            width(&self.write(Place { longitude: Angle::literal(longitude), latitude, is_retrograde, marks }))
        };
        own("269;59,59").max(own("359;59"))
    }
}

impl Places {
    pub fn found(&mut self, stop_flag: &StopFlag, almanac: Result<Box<Almanac>, Error>) {
        if !stop_flag.is_void() {
            self.events.take(almanac);
        }
    }

    fn ephemeris(&self) -> Result<&Ephemeris, Error> {
        self.ephemeris.as_ref().ok_or("There is no ephemeris yet.")?.as_ref().map_err(Error::clone)
    }
}

fn notation_of(desk: &Desk) -> Option<Notation> {
    Some(desk.notation()).filter(|&notation| notation != Notation::default())
}

impl Component for Places {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        if self.list.is_finding() || self.events.list.is_finding() {
            vec![Scope::Finding]
        } else {
            vec![Scope::Ephemeris, Scope::Span, Scope::Anywhere]
        }
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        match action {
            Action::Part(_) => return self.is_in_events ^= true,
            Action::Cite if let Some(exhibit) = self.events.exhibit(desk) => return Reader::cite(exhibit, desk, queue),
            _ if self.is_in_events && self.events.act(action, desk, queue) => return,
            Action::Back if self.is_in_events => return self.is_in_events = false,
            _ => {}
        }
        if let Some(Ok(ephemeris)) = &self.ephemeris {
            if self.list.act(action, ephemeris.rows() as usize, seek(ephemeris, desk)) {
                return;
            } else if let (Action::Enter, Some(moment)) = (action, ephemeris.moment(self.list.at as i64)) {
                return desk.open_row(desk.about(&subject::POSITIONS, moment), queue);
            } else if let Action::Sideways(by) = action {
                self.first_body = self.first_body.saturating_add_signed(by as isize).min(ephemeris.bodies.len() - 1);
            }
        }
        self.survey.act(action, |view| &mut view.ephemeris.span, desk, queue);
    }

    fn type_in(&mut self, typed: Typed, desk: &mut Desk, _: &mut Queue) -> bool {
        let Some(Ok(ephemeris)) = &self.ephemeris else { return false };
        self.events.type_in(typed) || self.list.type_in(typed, seek(ephemeris, desk))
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
        let (system, clock, stride) = (question.system.name.as_str(), question.clock.id(), self.stride.id());
        let about = format!("{system}, {place}, {chosen}{} {clock}, by the {stride}", calendar.style());
        let (area, below) = split_bottom(area, area.height * if self.is_in_events { 2 } else { 1 } / 3);
        self.events.draw(pen, below, notation_of(desk), self.is_in_events);
        let (head, body) = split_top(pen.pane(area, "Ephemeris", &about, !self.is_in_events), 1);
        let cautions =
            wrapped_within(Role::Caution, &self.cautions, area.width - 2, if area.height < 20 { 1 } else { 3 });
        let (body, foot) = split_bottom(body, cautions.len() as u16);
        pen.lines(inset(foot), cautions);

        let by_hours = matches!(self.stride, Stride::Second | Stride::Minute | Stride::Hour);
        let lead = |moment: Moment| match area.width >= 110 {
            true if by_hours => format!("{} {}", &moment.day().weekday()[..3], moment.write(calendar)),
            false if by_hours => moment.time(),
            false if self.stride == Stride::Day => day_of(moment, calendar),
            _ => format!("{} {}", &moment.day().weekday()[..3], moment.day().date(calendar).iso()),
        };
        let leads = width(&lead(ephemeris.span.from)).max(width(&lead(ephemeris.span.to)));
        let (room, notation) = (usize::from(area.width) - leads - 2, notation_of(desk));
        let styles = [(2, true), (1, true), (2, false), (1, false)];
        let styles = styles.map(|(places, has_latitude)| Style { notation, places, has_latitude, is_tight: false });
        let tight = Style { is_tight: notation.is_none(), ..styles[3] };
        let style = styles.into_iter().find(|style| (style.width() + 1) * count <= room).unwrap_or(tight);
        let each = (room / count).clamp(style.width() + 1, style.width() + 6);
        let shown = (room / each).clamp(1, count);
        let first = self.first_body.min(count - shown);
        let names = ephemeris.bodies.iter().map(|body| body.offer.subject.name);
        let name = |name: &str| {
            format!("{:>1$} ", if style.has_latitude { format!("{name}   lat.") } else { name.into() }, each - 1)
        };
        let (before, after) = (if first > 0 { "‹" } else { "" }, if first + shown < count { "›" } else { "" });
        let headings: String = names.skip(first).take(shown).map(name).collect();
        pen.text(head, 0, Role::Heading, &format!(" {before:>leads$}{headings}{after}"));
        let mut worked = self.worked.borrow_mut();
        if worked.len() > MOST_KEPT {
            worked.clear();
        }
        let work = |row: usize| ephemeris.bodies.iter().map_while(|body| place_at(body, moment(row)).ok()).collect();
        // Where the columns have no room for latitudes, the cursor's row has a line of them.
        let (body, foot) = split_bottom(body, (!style.has_latitude).into());
        let own = worked
            .entry(self.list.at)
            .or_insert_with(|| work(self.list.at))
            .iter()
            .zip(&ephemeris.bodies)
            .skip(first)
            .take(shown);
        let latitude = |(own, body): (&Place, &Question)| {
            format!(
                "{:>1$} ",
                if has_latitude(body.offer.subject) { almanac_latitude(own.latitude) } else { String::new() },
                each - 1
            )
        };
        pen.text(foot, 0, Role::Faint, &format!(" {:leads$}{}", "lat.", own.map(latitude).collect::<String>()));
        self.list.draw(pen, body, ephemeris.rows() as usize, |row| {
            let places = worked.entry(row).or_insert_with(|| work(row)).iter().skip(first).take(shown);
            let mut line = format!("{:<leads$}", lead(moment(row)));
            for place in places.map(|&place| style.write(place)) {
                line.extend(std::iter::repeat_n(' ', each.saturating_sub(place.chars().count())));
                line += &place;
            }
            vec![run(Role::Text, line)]
        });
    }
}

impl Places {
    fn take_up(&mut self, desk: &Desk, queue: &mut Queue) {
        let (input, view) = (desk.input(), desk.view());
        if !self.survey.follow(input, &view.ephemeris.span, (0, 10), desk.context(), queue)
            && self.stride == view.stride
        {
            return;
        }
        let ephemeris = self.survey.found().and_then(|(_, span)| {
            Ok(Ephemeris::with_node(
                &input.request_for_any(desk.context())?,
                span,
                Pace(view.stride, 1),
                desk.context(),
            )?)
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
            is_in_events: self.is_in_events,
            ephemeris: Some(ephemeris),
            ..Self::default()
        };
        self.list.at = at.unwrap_or(0);
    }
}

impl ScreenComponent for Places {
    fn refresh(&mut self, desk: &mut Desk, queue: &mut Queue) {
        self.take_up(desk, queue);
        if let Some(Ok(ephemeris)) = &self.ephemeris {
            let moment = ephemeris.moment(self.list.at as i64).unwrap_or(ephemeris.span.from);
            self.events.follow(moment, ephemeris.span, desk, queue);
        }
    }

    fn exported(&self, format: Format, desk: &Desk) -> Result<Outgoing, Error> {
        if let Some(exhibit) = self.events.exhibit(desk).filter(|_| self.is_in_events) {
            return Ok(Outgoing::of("almanac", exhibit::document(&exhibit, desk.context(), desk.notation())?));
        }
        if format == Format::Svg {
            return Err(Format::NO_FIGURE.into());
        }
        let mut ephemeris = self.ephemeris()?.clone();
        ephemeris.bodies.retain(|own| own.offer.subject != &subject::NODE);
        let contents = Contents::Ephemeris(Box::new(ephemeris), (format, notation_of(desk)));
        Ok(Outgoing::Contents("ephemeris", contents))
    }

    fn explained(&self, _: &Desk) -> Explanation {
        let said = [
            self.cautions.as_str(),
            "R marks a planet whose longitude is falling, and (c) an event that rests partly on conjecture.",
        ];
        let paragraphs =
            said.into_iter().filter(|own| !own.is_empty()).map(|own| Paragraph::new(Role::Text, own)).collect();
        Explanation { paragraphs, words: "longitude latitude apparent".into() }
    }
}
