//! The Eclipses screen: a canon for the current calculation's system and place.

use ratatui::layout::Rect;

use super::Survey;
use crate::{
    eclipse::{Eclipse, Extent, Luminary},
    export::{self, Format},
    place::Authority,
    research::{Span, eclipses::Filter},
    sexagesimal::{Notation, Unit, Value},
    system::Question,
    text::{capitalised, counted},
    tui::{
        exporting::gathered,
        jobs::{Batch, Job, Search},
        keys::Action,
        message::Command,
        model::Workbench,
        panes::draw_figure,
        pen::{Pen, inset, run, split_left, split_top, wrapped},
        scroll::{Scroll, cycle},
        theme::Role,
    },
};

#[derive(Default)]
pub struct Eclipses {
    pub survey: Survey,
    pub search: Option<Search>,
    /// Whether the search ran to its end.
    whole: bool,
    /// What is conjectural in the site, and what the system warns of.
    cautions: String,
    found: Vec<Eclipse>,
    filter: Filter,
    /// Those of `found` that the filter admits.
    shown: Vec<usize>,
    at: usize,
    zoomed: bool,
    scroll: Scroll,
}

impl Eclipses {
    pub fn selected(&self) -> Option<&Eclipse> {
        self.shown.get(self.at).map(|&index| &self.found[index])
    }

    fn sift_from(&mut self, first: usize) {
        self.shown.extend((first..self.found.len()).filter(|&index| self.filter.admits(&self.found[index])));
    }

    fn sift(&mut self) {
        let was = self.shown.get(self.at).copied().unwrap_or(0);
        self.shown.clear();
        self.sift_from(0);
        self.at = self.shown.partition_point(|&index| index < was).min(self.shown.len().saturating_sub(1));
    }

    /// The span as far as it has been searched.
    fn searched(&self) -> Option<Span> {
        let span = self.survey.span?;
        Some(if self.whole { span } else { Span { to: self.found.last().map_or(span.from, Eclipse::middle), ..span } })
    }
}

fn line(eclipse: &Eclipse, span: Span, is_wide: bool) -> String {
    let (date, extent, kind) =
        (eclipse.day().date(span.calendar).to_string(), eclipse.extent().id(), eclipse.luminary.kind());
    let digits = Value::usual(eclipse.digits, Unit::Digits).figure(Notation::Sexagesimal);
    let (mark, lasts) = (
        if eclipse.conjectural { 'c' } else { ' ' },
        Value::new(eclipse.duration(), Unit::Hours, 1).figure(Notation::Sexagesimal),
    );
    let seen = if is_wide { eclipse.visibility().id() } else { ["yes", "part", "no"][eclipse.visibility() as usize] };
    format!("{date} {extent:<7} {kind} {:>5} {digits:>5}{mark} {lasts:<4} {seen}", eclipse.middle().hour_and_minute())
}

fn cautions(question: &Question, span: Span) -> String {
    let site = [("meridian", question.site.meridian_from), ("pole", question.site.pole_from)];
    let site = site.into_iter().filter(|&(_, from)| from == Authority::Conjecture);
    let site = site.map(|(part, _)| format!("The {part} is conjectural."));
    site.chain(export::eclipses::warnings(question, span).into_iter().map(String::from)).collect::<Vec<_>>().join(" ")
}

impl Eclipses {
    /// No eclipse can be judged without the horizon of the place.
    fn question(&self) -> Result<Question, String> {
        let question = self.survey.question()?;
        question.site.known_pole().map(|_| question)
    }
}

impl Workbench {
    pub fn refresh_eclipses(&mut self) {
        let eclipses = &mut self.eclipses;
        if !eclipses.survey.follow(&self.session.current().input, (-2, 20)) {
            return;
        }
        *eclipses = Eclipses {
            survey: eclipses.survey.clone(),
            filter: eclipses.filter,
            zoomed: eclipses.zoomed,
            ..Eclipses::default()
        };
        if let (Ok(question), Some(span)) = (&eclipses.question(), eclipses.survey.span) {
            eclipses.cautions = cautions(question, span);
            let stop_flag = eclipses.search.insert(Search::default()).0.clone();
            self.commands.push(Command::Work(Job::Canon(stop_flag, Box::new(*question), span)));
        }
    }

    pub fn found_eclipses(&mut self, Batch { stop_flag, found, is_last }: Batch<Eclipse>) {
        if stop_flag.is_void() {
            return;
        }
        let (first, eclipses) = (self.eclipses.found.len(), &mut self.eclipses);
        eclipses.found.extend(found);
        eclipses.sift_from(first);
        if is_last {
            (eclipses.search, eclipses.whole) = (None, true);
        }
        if first == 0 {
            let date = eclipses.question().map(|question| question.moment.day()).ok();
            let next = eclipses.shown.iter().position(|&index| Some(eclipses.found[index].day()) >= date);
            eclipses.at = next.unwrap_or(0);
            self.rewind();
        }
    }

    pub fn eclipses_text(&self, format: Format) -> Result<String, String> {
        let (eclipses, question) = (&self.eclipses, self.eclipses.question()?);
        let span = eclipses.searched().ok_or("Give a span of dates first.")?;
        if format == Format::Svg {
            let figure = self.drawing().eclipse(eclipses.selected().ok_or("No eclipse is selected.")?);
            return Ok(figure.svg(&export::citation_of(&question)));
        }
        let shown = eclipses.shown.iter().map(|&index| eclipses.found[index].clone());
        gathered(|out| {
            export::eclipses::write(
                out,
                (&question, span, eclipses.filter),
                shown,
                (format, self.session.view.notation),
                false,
            )
        })
    }

    pub fn act_in_eclipses(&mut self, action: Action) {
        let eclipses = &mut self.eclipses;
        let filter = &mut eclipses.filter;
        match action {
            Action::Move(movement) => eclipses.at = eclipses.scroll.moved(eclipses.at, movement, eclipses.shown.len()),
            Action::Line(at) => eclipses.at = at.min(eclipses.shown.len().saturating_sub(1)),
            Action::Sideways(by) => return self.act_on_figure(Action::Scrub(by)),
            Action::Enter => {
                return eclipses.selected().cloned().into_iter().for_each(|eclipse| self.open_eclipse(&eclipse));
            }
            Action::Zoom => return eclipses.zoomed = !eclipses.zoomed,
            Action::Choose => {
                filter.luminary = cycle(&[None, Some(Luminary::Moon), Some(Luminary::Sun)], filter.luminary, 1)
            }
            Action::Extent => {
                filter.extent =
                    cycle(&[None, Some(Extent::Total), Some(Extent::Annular), Some(Extent::Partial)], filter.extent, 1);
            }
            Action::Visible => filter.visible = !filter.visible,
            Action::Size(by) => filter.least_digits = (filter.least_digits + by as f64).clamp(0.0, 22.0),
            _ => return self.act_on_survey(action),
        }
        if !matches!(action, Action::Move(_) | Action::Line(_)) {
            eclipses.sift();
        }
        self.rewind();
    }

    pub fn draw_eclipses(&self, pen: &mut Pen, area: Rect) {
        let (eclipses, is_wide) = (&self.eclipses, area.width >= 130);
        let (question, span) = match (eclipses.question(), eclipses.survey.span) {
            (Ok(question), Some(span)) => (question, span),
            (cause, _) => return super::draw_refusal(pen, area, "Canon", &cause.err().unwrap_or_default()),
        };
        let dates = span.from.day().date(span.calendar).to_string().len().max(10);
        let (list, rest) =
            split_left(area, if eclipses.zoomed { 0 } else { dates as u16 + if is_wide { 53 } else { 39 } });
        let (divider, figure) = split_left(rest, (!eclipses.zoomed).into());
        let drawn = eclipses.selected().map(|eclipse| self.drawing().eclipse(eclipse));
        let canvas = pen.pane(figure, "Figure", drawn.as_ref().map_or("", |drawn| &drawn.title), eclipses.zoomed);
        drawn.iter().for_each(|drawn| draw_figure(pen, canvas, drawn, self.settings.cell_ratio));
        if eclipses.zoomed {
            return;
        }
        let inside = pen.pane(
            list,
            "Canon",
            &format!("{}, {}", question.system.name, question.site.name.unwrap_or("by meridian")),
            true,
        );
        let passed = 100.0 * eclipses.searched().map_or(0.0, |searched| span.passed(searched.to));
        let state = match (&eclipses.search, eclipses.whole) {
            (Some(_), _) => run(Role::Caution, format!("Searching, {passed:.0}%; Esc stops")),
            (_, false) => run(Role::Caution, format!("Stopped at {passed:.0}% of {}", span.describe())),
            _ => run(Role::Text, span.describe()),
        };
        let count = format!("{}: {}", capitalised(&eclipses.filter.describe()), eclipses.shown.len());
        let mut head: Vec<_> =
            [vec![state]].into_iter().chain(wrapped(Role::Faint, &count, inside.width - 2)).collect();
        head.extend(wrapped(Role::Caution, &eclipses.cautions, inside.width - 2));
        head.push(vec![run(Role::Heading, format!("{:dates$} {:13}  time digits dur. seen", "date", "kind"))]);
        let (top, body) = split_top(inside, head.len() as u16);
        pen.lines(split_left(top, 1).1, head);
        let lines = |at: usize| vec![run(Role::Text, line(&eclipses.found[eclipses.shown[at]], span, is_wide))];
        pen.list(body, &eclipses.scroll, (eclipses.at, eclipses.shown.len()), lines);
        if eclipses.whole && eclipses.shown.is_empty() {
            pen.text(
                inset(body),
                1,
                Role::Faint,
                &format!("None of the {} found.", counted(eclipses.found.len() as i64, "eclipse")),
            );
        }
        pen.divider(divider);
    }
}
