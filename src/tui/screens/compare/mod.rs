//! The Compare screen: every system beside the sky, at the current moment and over a span.

mod panes;

use ratatui::layout::Rect;

use super::survey::{Survey, draw_refusal};
use crate::{
    error::Error,
    export::{
        Format,
        compare::{at_moment, basis, earlier, keys_to_marks, lacking, mean_time, meridians, over_span, poles, trust},
    },
    place::write_longitude,
    reckon::{Input, SEVERAL, Span},
    research::{
        compare::{MeanTime, Quantity, Rivals, subjects},
        errors::{Argument, Errors, Sample, sample},
        observed::{self, Observed},
    },
    session::{Exhibit, Kind},
    sexagesimal::Hours,
    system::{Field, Subject},
    time::{Clock, Moment},
    tui::{
        component::{Component, Explanation, Queue, ScreenComponent},
        desk::Desk,
        dialog::{Item, Paragraph, Picker, Prompt, Reader},
        exporter::Outgoing,
        jobs::{Batch, Job, Search},
        keys::{Action, Scope},
        message::Command,
        pen::Pen,
        theme::Role,
        widgets::{List, Seek, Typed, by_words},
    },
};

struct Compared {
    /// At the calculation's own date, or the event that it finds.
    in_hand: Sample,
    /// What must be said of it.
    notes: Vec<String>,
    errors: Errors,
}

#[derive(Default)]
pub struct Compare {
    survey: Survey,
    search: Option<Search>,
    compared: Option<Result<Compared, Error>>,
    /// Of the books.
    list: List,
    /// The sample that the cursor is on. None for the date in hand.
    cursor: Option<usize>,
    is_zoomed: bool,
    /// As it was last worked.
    is_on_modern_meridian: bool,
}

/// A subject that the sky lacks gives way to the Moon.
fn compared_input(desk: &Desk) -> Input {
    let is_compared = desk.input().subject().is_ok_and(|subject| subjects().any(|own| own == subject));
    if is_compared { desk.input().clone() } else { desk.input().clone().with(Field::Subject, "") }
}

impl Compared {
    fn of(input: &Input, span: Span, desk: &Desk) -> Result<Self, Error> {
        let rivals = Rivals::of(&input.request(desk.context())?, MeanTime::OfBook, desk.context())?;
        let is_modern = desk.view().compare.modern_meridian;
        let rivals = if is_modern { rivals.on_modern_meridian() } else { rivals };
        let comparison = rivals.compare(rivals.sky.moment)?;
        let of_event =
            lacking(&rivals, &comparison).into_iter().chain(basis(&rivals)).chain(earlier(&rivals, &comparison));
        let moved = meridians(&rivals, &comparison, desk.notation()).map(|own| own + " o puts all on the modern one.");
        let moved = moved.or(is_modern.then(|| "Every row is on the modern meridian.".into()));
        let mut notes: Vec<String> = of_event.chain(moved).chain(keys_to_marks(&comparison.marks)).collect();
        notes.extend(mean_time(&rivals).into_iter().chain(poles(&rivals)).chain(trust(&rivals, comparison.moment)));
        for warning in span.warnings(&rivals.sky.system) {
            notes.extend((!notes.iter().any(|note| note == warning)).then(|| warning.into()));
        }
        Ok(Self { in_hand: sample(&rivals, comparison)?, notes, errors: Errors { rivals, span, samples: Vec::new() } })
    }

    /// The place of the plotted quantity among those compared.
    fn quantity(&self, desk: &Desk) -> usize {
        self.in_hand.comparison.quantities.iter().position(|own| own.key == desk.view().compare.quantity).unwrap_or(0)
    }

    fn is_hidden(&self, book: usize, desk: &Desk) -> bool {
        desk.view().compare.hidden.contains(&self.errors.rivals.books[book].system.id)
    }

    fn plotted(&self, desk: &Desk) -> Vec<usize> {
        (0..self.errors.rivals.books.len()).filter(|&book| !self.is_hidden(book, desk)).collect()
    }

    fn at(&self, cursor: Option<usize>) -> &Sample {
        cursor.and_then(|cursor| self.errors.samples.get(cursor)).unwrap_or(&self.in_hand)
    }

    /// The cursor a step on or back along the plot. It stops at the date in hand on its way.
    fn moved(&self, cursor: Option<usize>, by: i64, argument: Argument) -> Option<usize> {
        let along = |cursor: Option<usize>| by as f64 * self.at(cursor).argument(argument);
        let all = (0..self.errors.samples.len()).map(Some);
        let is_other = |&own: &Option<usize>| self.at(own).comparison.moment != self.in_hand.comparison.moment;
        let mut ahead: Vec<_> = all.filter(is_other).chain([None]).filter(|&own| along(own) > along(cursor)).collect();
        ahead.sort_by(|&a, &b| along(a).total_cmp(&along(b)));
        ahead.truncate((self.errors.samples.len() / 70).max(1));
        if ahead.contains(&None) { None } else { ahead.last().copied().unwrap_or(cursor) }
    }

    /// That of the quantity that is plotted, or a blank for it.
    fn observed(&self, desk: &Desk) -> (Observed, Quantity) {
        let (comparison, kept) = (&self.in_hand.comparison, &desk.session().observed());
        let quantity = comparison.quantities[self.quantity(desk)];
        (Observed::of(&self.errors.rivals, comparison, quantity, kept), quantity)
    }

    fn ask_observed(&self, desk: &Desk) -> Prompt {
        let (own, quantity) = self.observed(desk);
        let clock = if quantity.is_hour { ", in local apparent time" } else { "" };
        let offered =
            if own.source.is_empty() { own.figure.clone() } else { format!("{}{SEVERAL}{}", own.figure, own.source) };
        Prompt::new(format!("Observed {}{clock}; empty for none", quantity.key), &offered, move |text, desk, queue| {
            let (figure, source) = text.split_once(SEVERAL.trim()).unwrap_or((text, ""));
            if !text.is_empty() {
                observed::read(figure.trim(), quantity)?;
            }
            desk.observe(Observed { figure: figure.trim().into(), source: source.trim().into(), ..own.clone() }, queue);
            Ok(())
        })
        .noting(match quantity.is_hour {
            true => "Its source may follow a bar: 11:20 | Clavius, Sphaera",
            false => "Its source may follow a bar: 23;30 | A marginal note",
        })
    }

    fn seek(&self) -> impl Seek {
        let books = &self.errors.rivals.books;
        by_words(books.len(), |book| format!("{} {}", books[book].system.name, books[book].system.id))
    }

    /// Opens the cursor's date in one book.
    fn open(&self, cursor: Option<usize>, book: usize, desk: &mut Desk, queue: &mut Queue) {
        let (comparison, question) = (&self.at(cursor).comparison, &self.errors.rivals.books[book]);
        // A search must start before the event, which this book may put on an earlier day.
        let moment = match self.errors.rivals.is_search() {
            true => Moment::new(comparison.moment.day(), Hours::from_f64(comparison.books[book][0].unwrap_or(12.0)))
                .round(1),
            false => comparison.moment,
        };
        let mut input = desk.about(question.offer.subject, moment).with(Field::Clock, Clock::Apparent.id());
        // This book may have only a close approach, or have it under the horizon.
        if question.offer.subject.is_covering() {
            input.set(Field::Within, if comparison.lacks().nth(book) == Some(true) { "2" } else { "0;15" });
        }
        if question.system.address() != input.get(Field::System) {
            input.carry_to(&question.system, desk.context());
        }
        if desk.view().compare.modern_meridian {
            input.set(Field::Meridian, write_longitude(self.errors.rivals.sky.site.longitude));
        }
        desk.open_row(input, queue);
    }
}

impl Compare {
    fn compared(&self) -> Result<&Compared, Error> {
        self.compared.as_ref().ok_or("Nothing is compared yet.")?.as_ref().map_err(Error::clone)
    }

    pub fn found(&mut self, Batch { stop_flag, found, is_last }: Batch<Sample>) {
        if let (false, Some(Ok(compared))) = (stop_flag.is_void(), &mut self.compared) {
            compared.errors.samples.extend(found);
            self.search.take_if(|_| is_last);
        }
    }
}

impl Component for Compare {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        if self.list.is_finding() { vec![Scope::Finding] } else { vec![Scope::Compare, Scope::Span, Scope::Anywhere] }
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        let Some(Ok(compared)) = &self.compared else {
            return self.survey.act(action, |view| &mut view.compare.span, desk, queue);
        };
        let (books, quantities) = (&compared.errors.rivals.books, &compared.in_hand.comparison.quantities);
        match (action, books.get(self.list.at)) {
            _ if self.list.act(action, books.len(), compared.seek()) => {}
            (Action::Sideways(by), _) => self.cursor = compared.moved(self.cursor, by, desk.view().compare.against),
            (Action::Part(by), _) => {
                let next = (compared.quantity(desk) as i64 + by).rem_euclid(quantities.len() as i64);
                desk.view_mut().compare.quantity = quantities[next as usize].key.into();
            }
            (Action::Remove, Some(book)) => {
                let hidden = &mut desk.surveys_mut().compare.hidden;
                if !hidden.remove(&book.system.id) {
                    hidden.insert(book.system.id.as_str().into());
                }
            }
            (Action::Against, _) => {
                let item =
                    |own: Argument| Item::new(own.id(), "", move |desk, _| desk.view_mut().compare.against = own);
                queue.open(Picker::new("Plot against", Argument::ALL.map(item).into()));
            }
            (Action::Cite, _) => {
                let (comparison, all) = (&compared.in_hand.comparison, desk.session().observed());
                let observed = comparison
                    .quantities
                    .iter()
                    .map(|&own| Observed::of(&compared.errors.rivals, comparison, own, &all));
                let (observed, modern_meridian) =
                    (observed.filter(|own| !own.figure.is_empty()).collect(), self.is_on_modern_meridian);
                let exhibit =
                    Exhibit { observed, modern_meridian, ..Exhibit::of(Kind::Comparison, &compared_input(desk)) };
                Reader::cite(exhibit, desk, queue);
            }
            (Action::Observe, _) => queue.open(compared.ask_observed(desk)),
            (Action::ModernMeridian, _) => desk.surveys_mut().compare.modern_meridian ^= true,
            (Action::Enter, Some(_)) => compared.open(self.cursor, self.list.at, desk, queue),
            (Action::Zoom, _) => self.is_zoomed = !self.is_zoomed,
            (Action::Back, _) if self.is_zoomed => self.is_zoomed = false,
            (Action::Back, _) if self.search.take().is_some() => queue.tell("The search is stopped."),
            _ => self.survey.act(action, |view| &mut view.compare.span, desk, queue),
        }
    }

    fn type_in(&mut self, typed: Typed, _: &mut Desk, _: &mut Queue) -> bool {
        let Some(Ok(compared)) = &self.compared else { return false };
        self.list.type_in(typed, compared.seek())
    }

    fn draw(&self, pen: &mut Pen, area: Rect, desk: &Desk) {
        match self.compared() {
            Ok(compared) if self.is_zoomed => panes::draw_plot(self, compared, pen, area, desk),
            Ok(compared) => {
                let below = panes::draw_figures(self, compared, pen, area, desk);
                panes::draw_plot(self, compared, pen, below, desk);
            }
            Err(cause) => draw_refusal(pen, area, "Compare", &cause.message),
        }
    }
}

impl ScreenComponent for Compare {
    fn refresh(&mut self, desk: &mut Desk, queue: &mut Queue) {
        let input = compared_input(desk);
        let is_search = input.subject().is_ok_and(Subject::is_search);
        let is_modern = desk.view().compare.modern_meridian;
        if std::mem::replace(&mut self.is_on_modern_meridian, is_modern) != is_modern {
            self.survey = Survey::default();
        }
        if self.survey.follow(
            &input,
            &desk.view().compare.span,
            if is_search { (-15, 15) } else { (-2, 2) },
            desk.context(),
            queue,
        ) {
            let compared = self.survey.found().and_then(|(_, span)| Compared::of(&input, span, desk));
            (self.search, self.cursor) = (None, None);
            if let Ok(Compared { errors, .. }) = &compared {
                self.list.at = self.list.at.min(errors.rivals.books.len().saturating_sub(1));
                let stop_flag = self.search.insert(Search::default()).stop_flag();
                queue.run(Command::Work(Job::Errors(stop_flag, Box::new(errors.rivals.clone()), errors.span)));
            }
            self.compared = Some(compared);
        }
        if let Some(Ok(compared)) = &mut self.compared {
            compared.in_hand.comparison.observe(&compared.errors.rivals, &desk.session().observed());
        }
    }

    fn exported(&self, _: Format, desk: &Desk) -> Result<Outgoing, Error> {
        let (compared, notation) = (self.compared()?, desk.notation());
        let moment = at_moment(&compared.errors.rivals, &compared.in_hand.comparison, 3, notation);
        let (plotted, against) = (compared.plotted(desk), desk.view().compare.against);
        let mut document = over_span(&compared.errors, &plotted, compared.quantity(desk), against, notation);
        document.report.grids.extend(moment.report.grids);
        document.report.notes.push(format!("After the first table: {}.", moment.report.title));
        document.json["moment"] = moment.json;
        Ok(Outgoing::of("comparison", document))
    }

    fn explained(&self, _: &Desk) -> Explanation {
        let notes = self.compared().into_iter().flat_map(|compared| &compared.notes);
        let lead = Paragraph::new(
            Role::Text,
            "An error is the system's figure less the sky's, at the same local apparent time.",
        );
        Explanation {
            paragraphs: [lead].into_iter().chain(notes.map(|note| Paragraph::new(Role::Text, note))).collect(),
            words: "rms delta elongation longitude latitude".into(),
        }
    }
}
