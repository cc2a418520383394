//! The Eclipses screen: a canon for the current calculation's system and place. If that is of a transit or an
//! occultation, it lists those.

mod filters;
mod lines;

use ratatui::layout::Rect;

use self::lines::{date_width, is_conjectural, line};
use super::survey::{Survey, draw_refusal};
use crate::{
    error::Error,
    export::{self, Format},
    figure::Figure,
    place::Authority,
    reckon::Span,
    research::{
        coverings::{Coverings, USUAL_MAGNITUDE},
        eclipses::{self, Filter},
    },
    session::EclipsesView,
    system::{Field, Outcome, Question, Subject, subject},
    text::{capitalised, counted},
    time::Moment,
    tui::{
        component::{Component, Explanation, Queue, ScreenComponent},
        desk::Desk,
        exporter::{Outgoing, gathered},
        jobs::{Batch, Events, Job, Search},
        keys::{Action, Scope},
        message::Command,
        outgoing::Contents,
        pen::{Pen, fitting, inset, run, split_bottom, split_left, split_top, wrapped},
        theme::Role,
        widgets::{List, Player, Seek, Typed, by_words, cycle, draw_figure},
    },
};

/// What is being listed.
struct Canon {
    question: Question,
    span: Span,
    filter: Filter,
    /// Unless they are eclipses.
    coverings: Option<Coverings>,
}

#[derive(Default)]
pub struct Eclipses {
    survey: Survey,
    /// The filters as they were last read.
    view: EclipsesView,
    canon: Option<Result<Canon, Error>>,
    search: Option<Search>,
    /// How far the search has come.
    until: Option<Moment>,
    /// What is conjectural in the site, and what the system warns of.
    cautions: String,
    found: Vec<Outcome>,
    /// Those of `found` that the filter admits.
    shown: Vec<usize>,
    list: List,
    /// Whether the cursor has come to the date in hand, or been moved.
    is_placed: bool,
    is_zoomed: bool,
    player: Player,
}

fn seek(found: &[Outcome], shown: &[usize], span: Span) -> impl Seek {
    by_words(shown.len(), move |at| {
        let own = &found[shown[at]];
        format!("{} {}", line(own, span, true), own.moment().unwrap_or_default().day().date(span.calendar).in_words())
    })
}

impl Canon {
    /// No eclipse can be judged without the horizon of the place.
    fn of((question, span): (Question, Span), desk: &Desk) -> Result<Self, Error> {
        let (input, context) = (desk.input(), desk.context());
        question.site.known_pole()?;
        if input.subject().is_ok_and(Subject::is_covering) {
            let coverings = Coverings::of(&input.request_for_list(context)?, span, USUAL_MAGNITUDE, context)?;
            return Ok(Self { question, span, filter: Filter::default(), coverings: Some(coverings) });
        }
        eclipses::admit(&question, span)?;
        let has_penumbra = input.request_for_any(context)?.options.has_penumbra;
        let filter = Filter { has_penumbra, ..desk.view().eclipses.filter(span)? };
        Ok(Self { question: filter.asking(&question)?, span, filter, coverings: None })
    }

    fn cautions(&self) -> String {
        let (question, span) = (&self.question, self.span);
        let site = [("meridian", question.site.meridian_from), ("pole", question.site.pole_from)];
        let site = site.into_iter().filter(|&(_, from)| from == Authority::Conjecture);
        let site = site.map(|(part, _)| format!("The {part} is conjectural."));
        let warnings = if self.coverings.is_some() {
            span.warnings(&question.system)
        } else {
            export::eclipses::warnings(question, span)
        };
        site.chain(warnings.into_iter().map(String::from)).collect::<Vec<_>>().join(" ")
    }

    fn describe(&self) -> String {
        self.coverings.as_ref().map_or_else(|| capitalised(&self.filter.describe()), export::coverings::describe)
    }

    /// Opens the worksheet of one of its lines.
    fn open(&self, own: &Outcome, desk: &mut Desk, queue: &mut Queue) {
        let input = match (own, &self.coverings) {
            (Outcome::Eclipse(eclipse), _) => desk.about_eclipse(eclipse),
            (Outcome::Covering(own), Some(asked)) => {
                let subject = asked.questions[0].offer.subject;
                let planet = subject::PLANETS.into_iter().find(|planet| planet.name == own.name);
                let mut input = desk.about(subject, Moment::noon(own.day()));
                match planet {
                    Some(planet) => {
                        input.set(if subject == &subject::TRANSIT { Field::Body } else { Field::With }, planet.id)
                    }
                    None if asked.magnitude.is_some() => input.set(Field::Star, &own.name),
                    None => {}
                }
                if !own.is_covered() {
                    input.set(Field::Within, asked.within().exact().to_string());
                }
                input
            }
            _ => return,
        };
        desk.open_row(input, queue);
    }
}

impl Eclipses {
    fn selected(&self) -> Option<&Outcome> {
        self.shown.get(self.list.at).map(|&index| &self.found[index])
    }

    fn canon(&self) -> Result<&Canon, Error> {
        self.canon.as_ref().ok_or("Nothing is asked yet.")?.as_ref().map_err(Error::clone)
    }

    fn span(&self) -> Option<Span> {
        self.survey.found().ok().map(|own| own.1)
    }

    fn sift_from(&mut self, first: usize) {
        let Some(Ok(canon)) = &self.canon else { return };
        let is_shown = |&index: &usize| self.found[index].eclipse().is_none_or(|own| canon.filter.admits(own));
        self.shown.extend((first..self.found.len()).filter(is_shown));
    }

    /// The span as far as it has been searched.
    fn searched(&self, span: Span) -> Span {
        Span { to: self.until.unwrap_or(span.from), ..span }
    }

    fn is_whole(&self, span: Span) -> bool {
        self.until == Some(span.to)
    }

    fn figure(&self, span: Span, desk: &Desk) -> Option<Figure> {
        self.player.drawing(desk, span.calendar).of_contacts(self.selected()?)
    }

    pub fn found(&mut self, Batch { stop_flag, found, is_last }: Batch<Events>, desk: &Desk) {
        if stop_flag.is_void() {
            return;
        }
        let first = self.found.len();
        self.until = found.last().map(|own| own.until).or(self.until);
        self.found.extend(found.into_iter().flat_map(|own| own.found));
        self.sift_from(first);
        self.search.take_if(|_| is_last);
        if !self.is_placed {
            let date = self.canon().map(|own| own.question.moment.day()).ok();
            let next = self.shown.iter().position(|&index| self.found[index].moment().map(Moment::day) >= date);
            (self.list.at, self.is_placed) = (next.unwrap_or(0), next.is_some());
            self.player = Player::of(self.selected(), desk);
        }
    }

    fn draw_canon(&self, pen: &mut Pen, area: Rect, canon: &Canon, is_wide: bool) {
        let (question, span, of_eclipses) = (&canon.question, canon.span, canon.coverings.is_none());
        let about = format!("{}, {}", question.system.name, question.site.name().unwrap_or("by meridian"));
        let inside = pen.pane(area, "Canon", &about, true);
        let passed = 100.0 * span.passed(self.searched(span).to);
        let state = match (&self.search, self.is_whole(span)) {
            (Some(_), _) => run(Role::Caution, format!("Searching, {passed:.0}%; Esc stops")),
            (_, false) => run(Role::Caution, format!("Stopped at {passed:.0}% of {}", span.describe())),
            _ => run(Role::Text, span.describe()),
        };
        let count = format!("{}: {}", canon.describe(), self.shown.len());
        let mut head: Vec<_> = [state, run(Role::Faint, count), run(Role::Caution, &self.cautions)]
            .iter()
            .flat_map(|(role, text)| wrapped(*role, text, inside.width - 2))
            .collect();
        let (dates, headings) = (date_width(span), lines::headings(of_eclipses, is_wide));
        head.push(vec![run(Role::Heading, format!("{:dates$}{headings}", "date"))]);
        let (top, rest) = split_top(inside, head.len() as u16);
        pen.lines(split_left(top, 1).1, head);
        let (body, foot) = split_bottom(rest, self.found.iter().any(is_conjectural).into());
        let key = if of_eclipses { "c: the sizes are partly conjectural" } else { "c: it rests partly on conjecture" };
        pen.text(inset(foot), 0, Role::Caution, if self.selected().is_some_and(is_conjectural) { key } else { "" });
        self.list.draw(pen, body, self.shown.len(), |at| {
            vec![run(Role::Text, line(&self.found[self.shown[at]], span, is_wide))]
        });
        if self.is_whole(span) && self.shown.is_empty() {
            let none = if of_eclipses {
                format!("None of the {} found.", counted(self.found.len() as i64, "eclipse"))
            } else {
                "None. d gives other dates.".into()
            };
            pen.text(inset(body), 1, Role::Faint, &none);
        }
    }

    fn search_anew(&mut self, queue: &mut Queue) {
        (self.found, self.shown, self.until, self.search) = Default::default();
        (self.list, self.is_placed, self.player) = Default::default();
        let Some(Ok(canon)) = &self.canon else { return };
        self.cautions = canon.cautions();
        let stop_flag = self.search.insert(Search::default()).stop_flag();
        queue.run(Command::Work(match &canon.coverings {
            Some(own) => Job::Coverings(stop_flag, Box::new(own.clone())),
            None => Job::Canon(stop_flag, Box::new(canon.question.clone()), canon.span),
        }));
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
        if let Some(span) = self.span()
            && self.list.act(action, self.shown.len(), seek(&self.found, &self.shown, span))
        {
            return (self.is_placed, self.player) = (true, Player::of(self.selected(), desk));
        } else if self.player.act(action, selected, desk, queue) {
            return;
        }
        let is_of_coverings = desk.input().subject().is_ok_and(Subject::is_covering);
        match (action, selected) {
            (Action::Enter, Some(own)) => self.canon().into_iter().for_each(|canon| canon.open(own, desk, queue)),
            (Action::Zoom, _) => self.is_zoomed = !self.is_zoomed,
            (Action::Back, _) if self.is_zoomed => self.is_zoomed = false,
            (Action::Back, _) if self.search.take().is_some() => queue.tell("The search is stopped."),
            (Action::FilterKind, _) => filters::ask(action, None, desk, queue),
            (Action::Part(_), _) if is_of_coverings => filters::ask(Action::FilterKind, None, desk, queue),
            (Action::FilterVisible | Action::FilterExtent | Action::FilterDigits | Action::FilterChronicle, _)
                if is_of_coverings =>
            {
                queue.tell("That filter is for eclipses; Tab goes back to them.")
            }
            (Action::Part(by), _) => desk.surveys_mut().eclipses.kind = cycle(&filters::KINDS, self.view.kind, by),
            (Action::FilterVisible, _) => desk.surveys_mut().eclipses.visible = !self.view.visible,
            (Action::FilterExtent | Action::FilterDigits | Action::FilterChronicle, _) => {
                filters::ask(action, self.span(), desk, queue)
            }
            _ => self.survey.act(action, |view| &mut view.eclipses.span, desk, queue),
        }
    }

    fn type_in(&mut self, typed: Typed, desk: &mut Desk, _: &mut Queue) -> bool {
        let is_taken = self.span().is_some_and(|span| self.list.type_in(typed, seek(&self.found, &self.shown, span)));
        if is_taken {
            self.player = Player::of(self.selected(), desk);
        }
        is_taken
    }

    fn draw(&self, pen: &mut Pen, area: Rect, desk: &Desk) {
        let canon = match self.canon() {
            Ok(canon) => canon,
            Err(cause) => return draw_refusal(pen, area, "Canon", &cause.message),
        };
        let (dates, is_wide) = (date_width(canon.span) as u16, area.width >= 120);
        let (list, rest) = split_left(area, if self.is_zoomed { 0 } else { dates + if is_wide { 61 } else { 36 } });
        let (divider, figure) = split_left(rest, (!self.is_zoomed).into());
        let drawn = self.figure(canon.span, desk);
        let title = drawn.as_ref().map(|drawn| fitting(figure, "Figure", [drawn.title.clone(), String::new()]));
        let canvas = pen.pane(figure, "Figure", &title.unwrap_or_default(), self.is_zoomed);
        drawn.iter().for_each(|drawn| draw_figure(pen, canvas, drawn));
        if !self.is_zoomed {
            self.draw_canon(pen, list, canon, is_wide);
            pen.divider(divider);
        }
    }
}

impl ScreenComponent for Eclipses {
    fn enter(&mut self, desk: &mut Desk, _: &mut Queue) {
        self.player = Player::of(self.selected(), desk);
    }

    fn refresh(&mut self, desk: &mut Desk, queue: &mut Queue) {
        let (view, is_of_transits) = (&desk.view().eclipses, desk.input().subject() == Ok(&subject::TRANSIT));
        let years = if is_of_transits { (-30, 120) } else { (-2, 20) };
        let is_new = self.survey.follow(desk.input(), &view.span, years, desk.context(), queue);
        if !is_new && self.view == *view && !self.player.is_behind(desk) {
            return;
        }
        // A filter sifts what was found, unless it needs the penumbra or has been refused.
        let sought = |own: &Self| own.canon().ok().map(|own| own.question.options.has_penumbra);
        let before = sought(self);
        (self.view, self.canon) = (view.clone(), Some(self.survey.found().and_then(|own| Canon::of(own, desk))));
        if is_new || before != sought(self) {
            self.search_anew(queue);
        } else {
            let was = self.shown.get(self.list.at).copied().unwrap_or(0);
            self.shown.clear();
            self.sift_from(0);
            self.list.at = self.shown.partition_point(|&index| index < was).min(self.shown.len().saturating_sub(1));
        }
        self.player = Player::of(self.selected(), desk);
    }

    fn exported(&self, format: Format, desk: &Desk) -> Result<Outgoing, Error> {
        let (canon, shown) = (self.canon()?, self.shown.iter().map(|&index| &self.found[index]));
        let (question, span) = (&canon.question, self.searched(canon.span));
        let text = match &canon.coverings {
            _ if format == Format::Svg => {
                let figure = self.figure(span, desk).ok_or("Nothing is selected.")?;
                let report = export::Report {
                    title: figure.title.clone(),
                    citation: export::citation_of(question),
                    ..Default::default()
                };
                return Ok(Outgoing::of(
                    "eclipse",
                    export::Document { report, figure: Some(figure), ..Default::default() },
                ));
            }
            Some(asked) => {
                let found = Vec::from_iter(shown.filter_map(Outcome::covering).cloned());
                let document = export::coverings::document(asked, span, &found, desk.notation());
                return Ok(Outgoing::of(format!("{}s", asked.cover.id()), document));
            }
            None => {
                let (shown, asked) = (shown.filter_map(Outcome::eclipse).cloned(), (question, span, &canon.filter));
                gathered(|out| export::eclipses::write(out, asked, shown, (format, desk.notation()), false))?
            }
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
