//! The Eclipses screen: a canon for the current calculation's system and place.

use ratatui::layout::Rect;

use super::survey::{Survey, draw_refusal};
use crate::{
    eclipse::{Eclipse, Extent, Luminary},
    error::Error,
    export::{self, Format},
    place::Authority,
    reckon::Span,
    research::eclipses::Filter,
    sexagesimal::{Notation, Unit, Value, in_full_places},
    system::Question,
    text::{capitalised, counted},
    tui::{
        component::{Component, Explanation, Queue, ScreenComponent},
        desk::Desk,
        dialog::{Item, Picker, Prompt},
        exporter::{Outgoing, gathered},
        jobs::{Batch, Job, Search},
        keys::{Action, Scope},
        message::Command,
        outgoing::Contents,
        pen::{Pen, fitting, inset, run, split_bottom, split_left, split_top, wrapped},
        theme::Role,
        widgets::{List, Player, Seek, Typed, by_words, cycle, draw_figure},
    },
};

const KINDS: [Option<Luminary>; 3] = [None, Some(Luminary::Moon), Some(Luminary::Sun)];
const EXTENTS: [Option<Extent>; 4] = [None, Some(Extent::Total), Some(Extent::Annular), Some(Extent::Partial)];

#[derive(Default)]
pub struct Eclipses {
    survey: Survey,
    search: Option<Search>,
    /// Whether the search ran to its end.
    is_whole: bool,
    /// What is conjectural in the site, and what the system warns of.
    cautions: String,
    found: Vec<Eclipse>,
    filter: Filter,
    /// Those of `found` that the filter admits.
    shown: Vec<usize>,
    list: List,
    /// Whether the cursor has come to the date in hand, or been moved.
    is_placed: bool,
    is_zoomed: bool,
    player: Player,
}

fn line(eclipse: &Eclipse, span: Span, is_wide: bool) -> String {
    let (date, extent, kind) = (eclipse.day().date(span.calendar), eclipse.extent().id(), eclipse.luminary.kind());
    let digits = in_full_places(&Value::usual(eclipse.digits, Unit::Digits).figure(Notation::Sexagesimal));
    let mark = if eclipse.conjectural { 'c' } else { ' ' };
    let lasts = Value::new(eclipse.duration(), Unit::Hours, 1).show(Notation::Sexagesimal);
    let (middle, seen) = (eclipse.middle().hour_and_minute(), eclipse.visibility());
    match is_wide {
        true => format!("{date}  {extent:<7} {kind}   {middle}   {digits:>5}{mark} {lasts}  {}", seen.id()),
        false => {
            format!("{date} {extent:<7} {kind} {middle}  {digits:>5}{mark} {}", ["yes", "part", "no"][seen as usize])
        }
    }
}

/// The room that the canon's dates take.
fn date_width(span: Span) -> usize {
    span.from.day().date(span.calendar).to_string().len().max(10)
}

fn cautions(question: &Question, span: Span) -> String {
    let site = [("meridian", question.site.meridian_from), ("pole", question.site.pole_from)];
    let site = site.into_iter().filter(|&(_, from)| from == Authority::Conjecture);
    let site = site.map(|(part, _)| format!("The {part} is conjectural."));
    site.chain(export::eclipses::warnings(question, span).into_iter().map(String::from)).collect::<Vec<_>>().join(" ")
}

fn seek(found: &[Eclipse], shown: &[usize], span: Span) -> impl Seek {
    by_words(shown.len(), move |at| {
        format!("{} {}", line(&found[shown[at]], span, true), found[shown[at]].day().date(span.calendar).in_words())
    })
}

fn ask_filter(action: Action, queue: &mut Queue) {
    let kind = |kind: Option<Luminary>| {
        Item::new(kind.map_or("both", Luminary::kind), "", move |desk, _| desk.surveys_mut().eclipses.kind = kind)
    };
    let extent = |extent: Option<Extent>| {
        Item::new(extent.map_or("any", Extent::id), "", move |desk, _| desk.surveys_mut().eclipses.extent = extent)
    };
    match action {
        Action::FilterKind => queue.open(Picker::new("Kind", KINDS.map(kind).into())),
        Action::FilterExtent => queue.open(Picker::new("Extent", EXTENTS.map(extent).into())),
        _ => queue.open(Prompt::new("The least digits; empty for any", "", |text, desk, _| {
            let digits = if text.is_empty() { Some(0) } else { text.parse().ok().filter(|&digits| digits <= 22) };
            desk.surveys_mut().eclipses.least_digits = digits.ok_or("Type a whole number, from 0 to 22.")?;
            Ok(())
        })),
    }
}

impl Eclipses {
    fn selected(&self) -> Option<&Eclipse> {
        self.shown.get(self.list.at).map(|&index| &self.found[index])
    }

    /// No eclipse can be judged without the horizon of the place.
    fn asked(&self) -> Result<(Question, Span), Error> {
        let (question, span) = self.survey.found()?;
        question.site.known_pole()?;
        crate::research::eclipses::admit(&question, span)?;
        Ok((question, span))
    }

    fn sift_from(&mut self, first: usize) {
        self.shown.extend((first..self.found.len()).filter(|&index| self.filter.admits(&self.found[index])));
    }

    /// The span as far as it has been searched.
    fn searched(&self, span: Span) -> Span {
        if self.is_whole { span } else { Span { to: self.found.last().map_or(span.from, Eclipse::middle), ..span } }
    }

    pub fn found(&mut self, Batch { stop_flag, found, is_last }: Batch<Eclipse>, desk: &Desk) {
        if stop_flag.is_void() {
            return;
        }
        let first = self.found.len();
        self.found.extend(found);
        self.sift_from(first);
        if is_last {
            (self.search, self.is_whole) = (None, true);
        }
        if !self.is_placed {
            let date = self.asked().map(|(question, _)| question.moment.day()).ok();
            let next = self.shown.iter().position(|&index| Some(self.found[index].day()) >= date);
            (self.list.at, self.is_placed) = (next.unwrap_or(0), next.is_some());
            self.player = Player::of(self.selected(), desk);
        }
    }

    fn draw_canon(&self, pen: &mut Pen, area: Rect, (question, span): (&Question, Span), is_wide: bool) {
        let about = format!("{}, {}", question.system.name, question.site.name().unwrap_or("by meridian"));
        let inside = pen.pane(area, "Canon", &about, true);
        let passed = 100.0 * span.passed(self.searched(span).to);
        let state = match (&self.search, self.is_whole) {
            (Some(_), _) => run(Role::Caution, format!("Searching, {passed:.0}%; Esc stops")),
            (_, false) => run(Role::Caution, format!("Stopped at {passed:.0}% of {}", span.describe())),
            _ => run(Role::Text, span.describe()),
        };
        let count = format!("{}: {}", capitalised(&self.filter.describe()), self.shown.len());
        let mut head: Vec<_> = [state, run(Role::Faint, count), run(Role::Caution, &self.cautions)]
            .iter()
            .flat_map(|(role, text)| wrapped(*role, text, inside.width - 2))
            .collect();
        let dates = date_width(span);
        let headings =
            if is_wide { "  kind           middle  digits  lasts  seen" } else { " kind           time digits  seen" };
        head.push(vec![run(Role::Heading, format!("{:dates$}{headings}", "date"))]);
        let (top, rest) = split_top(inside, head.len() as u16);
        pen.lines(split_left(top, 1).1, head);
        let is_marked = self.selected().is_some_and(|eclipse| eclipse.conjectural);
        let (body, foot) = split_bottom(rest, self.found.iter().any(|own| own.conjectural).into());
        pen.text(inset(foot), 0, Role::Caution, if is_marked { "c: the sizes are partly conjectural" } else { "" });
        self.list.draw(pen, body, self.shown.len(), |at| {
            vec![run(Role::Text, line(&self.found[self.shown[at]], span, is_wide))]
        });
        if self.is_whole && self.shown.is_empty() {
            pen.text(
                inset(body),
                1,
                Role::Faint,
                &format!("None of the {} found.", counted(self.found.len() as i64, "eclipse")),
            );
        }
    }
}

impl Component for Eclipses {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        match self.list.is_finding() {
            true => vec![Scope::Finding],
            false => vec![Scope::Canon, Scope::Span, Scope::Eclipse, Scope::OfEclipse, Scope::Anywhere],
        }
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        let selected = self.shown.get(self.list.at).map(|&index| &self.found[index]);
        if let Ok((_, span)) = self.asked()
            && self.list.act(action, self.shown.len(), seek(&self.found, &self.shown, span))
        {
            return (self.is_placed, self.player) = (true, Player::of(self.selected(), desk));
        } else if self.player.act(action, selected, desk, queue) {
            return;
        }
        match (action, selected) {
            (Action::Enter, Some(eclipse)) => desk.open_row(desk.about_eclipse(eclipse), queue),
            (Action::Zoom, _) => self.is_zoomed = !self.is_zoomed,
            (Action::Back, _) if self.is_zoomed => self.is_zoomed = false,
            (Action::Back, _) if self.search.take().is_some() => queue.tell("The search is stopped."),
            (Action::Part(by), _) => desk.surveys_mut().eclipses.kind = cycle(&KINDS, self.filter.luminary, by),
            (Action::FilterVisible, _) => desk.surveys_mut().eclipses.visible = !self.filter.visible,
            (Action::FilterKind | Action::FilterExtent | Action::FilterDigits, _) => ask_filter(action, queue),
            _ => self.survey.act(action, |view| &mut view.eclipses.span, desk, queue),
        }
    }

    fn type_in(&mut self, typed: Typed, desk: &mut Desk, _: &mut Queue) -> bool {
        let is_taken =
            self.asked().is_ok_and(|(_, span)| self.list.type_in(typed, seek(&self.found, &self.shown, span)));
        if is_taken {
            self.player = Player::of(self.selected(), desk);
        }
        is_taken
    }

    fn draw(&self, pen: &mut Pen, area: Rect, desk: &Desk) {
        let (question, span) = match self.asked() {
            Ok(asked) => asked,
            Err(cause) => return draw_refusal(pen, area, "Canon", &cause.message),
        };
        let (dates, is_wide) = (date_width(span) as u16, area.width >= 120);
        let (list, rest) = split_left(area, if self.is_zoomed { 0 } else { dates + if is_wide { 61 } else { 36 } });
        let (divider, figure) = split_left(rest, (!self.is_zoomed).into());
        let drawn = self.selected().map(|eclipse| self.player.drawing(desk, span.calendar).eclipse(eclipse));
        let title = drawn.as_ref().map(|drawn| fitting(figure, "Figure", [drawn.title.clone(), String::new()]));
        let canvas = pen.pane(figure, "Figure", &title.unwrap_or_default(), self.is_zoomed);
        drawn.iter().for_each(|drawn| draw_figure(pen, canvas, drawn));
        if !self.is_zoomed {
            self.draw_canon(pen, list, (&question, span), is_wide);
            pen.divider(divider);
        }
    }
}

impl ScreenComponent for Eclipses {
    fn enter(&mut self, desk: &mut Desk, _: &mut Queue) {
        self.player = Player::of(self.selected(), desk);
    }

    fn refresh(&mut self, desk: &mut Desk, queue: &mut Queue) {
        let own = &desk.view().eclipses;
        if self.survey.follow(desk.input(), &own.span, (-2, 20), desk.context(), queue) {
            *self = Self {
                survey: self.survey.clone(),
                filter: own.filter(),
                is_zoomed: self.is_zoomed,
                ..Self::default()
            };
            if let Ok((question, span)) = self.asked() {
                self.cautions = cautions(&question, span);
                let stop_flag = self.search.insert(Search::default()).stop_flag();
                queue.run(Command::Work(Job::Canon(stop_flag, Box::new(question), span)));
            }
        } else if self.filter != own.filter() || self.player.is_behind(desk) {
            let was = self.shown.get(self.list.at).copied().unwrap_or(0);
            (self.filter, self.shown) = (own.filter(), Vec::new());
            self.sift_from(0);
            self.list.at = self.shown.partition_point(|&index| index < was).min(self.shown.len().saturating_sub(1));
            self.player = Player::of(self.selected(), desk);
        }
    }

    fn exported(&self, format: Format, desk: &Desk) -> Result<Outgoing, Error> {
        let (question, span) = self.asked()?;
        let text = if format == Format::Svg {
            let eclipse = self.selected().ok_or("No eclipse is selected.")?;
            self.player.drawing(desk, span.calendar).eclipse(eclipse).svg(&export::citation_of(&question))
        } else {
            let (shown, asked) = (
                self.shown.iter().map(|&index| self.found[index].clone()),
                (&question, self.searched(span), self.filter),
            );
            gathered(|out| export::eclipses::write(out, asked, shown, (format, desk.notation()), false))?
        };
        Ok(Outgoing::Contents("eclipses", Contents::Text(text)))
    }

    fn explained(&self, _: &Desk) -> Explanation {
        Explanation::of_words("canon digits contact apparent")
    }

    fn is_playing(&self) -> bool {
        self.player.is_playing
    }
}
