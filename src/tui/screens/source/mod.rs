//! The Source screen: a user's page as its own grid, with each figure set beside the tables.

mod deeds;
mod panes;

use std::sync::Arc;

use ratatui::layout::Rect;

use super::Screen;
use crate::{
    error::Error,
    export::{self, Format},
    research::study::{Seen, Study, Whereabouts},
    session::{FileError, Source},
    source::{Emendation, Row},
    tui::{
        component::{Component, Errand, Explanation, Queue, ScreenComponent},
        desk::Desk,
        dialog::{Paragraph, Reader},
        exporter::Outgoing,
        jobs::{Job, Search},
        keys::{Action, Deed, Scope},
        message::Command,
        pen::Pen,
        theme::Role,
        trial::{Found, Order, Trial},
        widgets::{
            List, Seek, Typed, by_words, cycle,
            sheet::{self, Sheet},
        },
    },
};

#[derive(Clone, Copy, Default, PartialEq)]
enum Zoom {
    #[default]
    None,
    Page,
    Figure,
}

/// A source that has been read.
struct Shown {
    trial: Trial,
    study: Arc<Study>,
    /// For each page: how many rows are before it, and the widths of its columns.
    pages: Vec<(usize, Vec<usize>)>,
    troubles: Vec<Whereabouts>,
    /// What has become of its files.
    fates: Vec<String>,
}

#[derive(Default)]
pub struct SourceScreen {
    /// The session's source, as it was when it was last sent to be read.
    asked: Option<Source>,
    search: Option<Search>,
    /// The last good reading, and why the latest failed.
    shown: Option<Shown>,
    fault: Option<String>,
    rows: List,
    column: usize,
    sheet: Sheet,
    /// A corpus' charts, and whether the page is in their place.
    charts: List,
    is_in_chart: bool,
    zoom: Zoom,
}

impl Shown {
    fn of(trial: &Trial) -> Option<Self> {
        let Ok(Found::Report(_, study)) = &trial.found else { return None };
        let mut before = 0;
        let pages = study.pages.iter().map(|page| {
            before += page.height();
            (before - page.height(), sheet::widths(page.rows_from(0).take(5000)))
        });
        let fates = trial.source.iter().flat_map(|own| &own.files).filter_map(|own| own.fate()).collect();
        Some(Self {
            pages: pages.collect(),
            troubles: study.troubles().collect(),
            fates,
            trial: trial.clone(),
            study: study.clone(),
        })
    }

    fn height(&self) -> usize {
        self.study.pages.iter().map(|own| own.height()).sum()
    }

    /// With its page. The rows of all the pages are counted together.
    fn row(&self, at: usize) -> (usize, Row) {
        let page = self.pages.partition_point(|own| own.0 <= at).saturating_sub(1);
        (page, self.study.pages[page].row(at - self.pages[page].0))
    }

    /// That of a cell, if it is in use.
    fn emendation<'a>(&self, source: &'a Source, (page, line, column): Whereabouts) -> Option<&'a Emendation> {
        source.emendations.iter().find(|own| own.is_at(page, line, column) && own.holds(&self.study.original))
    }

    fn seek(&self) -> impl Seek {
        by_words(self.height(), |at| self.row(at).1.cells.join(" "))
    }

    fn seek_chart(&self) -> impl Seek {
        by_words(self.study.corpus.groups.len(), |at| panes::chart(&self.study.corpus.groups[at]).join(" "))
    }
}

impl SourceScreen {
    fn cell(&self, shown: &Shown) -> Whereabouts {
        let (page, row) = shown.row(self.rows.at);
        (page, row.line, self.column)
    }

    fn seen(&self) -> Option<Seen<'_>> {
        self.shown.as_ref().and_then(|own| own.study.at(self.cell(own))?.ok())
    }

    fn is_in_list(&self) -> bool {
        self.shown.as_ref().is_some_and(|own| own.study.is_corpus) && !self.is_in_chart
    }

    fn go_to(&mut self, cell: Option<Whereabouts>) {
        if let Some((shown, (page, line, column))) = self.shown.as_ref().zip(cell) {
            (self.rows.at, self.column) =
                (shown.pages[page].0 + shown.study.pages[page].index_of(line).unwrap_or(0), column);
        }
    }

    /// Says whether it is a source of dated figures, and so for this screen.
    pub fn take_up(&mut self, trial: &Trial, desk: &Desk) -> bool {
        let Some(shown) = Shown::of(trial) else { return false };
        let is_of = |own: &Shown| own.trial.source.as_ref().zip(trial.source.as_ref()).is_some_and(|(a, b)| a.is_of(b));
        if !self.shown.as_ref().is_some_and(is_of) {
            *self = Self::default();
        }
        let (first, is_new) = (shown.study.first_of(0), self.shown.is_none());
        self.rows.at = self.rows.at.min(shown.height().saturating_sub(1));
        self.charts.at = self.charts.at.min(shown.study.corpus.groups.len().saturating_sub(1));
        (self.asked, self.search, self.fault, self.shown) = (desk.source().cloned(), None, None, Some(shown));
        self.go_to(first.filter(|_| is_new));
        true
    }

    pub fn found(&mut self, trial: Result<Box<Trial>, FileError>, desk: &Desk) {
        self.search = None;
        match trial.as_deref() {
            Err(fault) | Ok(Trial { found: Err(fault), .. }) => self.fault = Some(fault.to_string()),
            Ok(trial) => _ = self.take_up(trial, desk),
        }
    }

    /// Going round, from the cursor.
    fn go_to_trouble(&mut self, by: i64, queue: &mut Queue) {
        let Some(shown) = &self.shown else { return };
        let (here, all) = (self.cell(shown), &shown.troubles);
        let at = if by > 0 {
            all.partition_point(|&own| own <= here)
        } else {
            all.partition_point(|&own| own < here) + all.len().saturating_sub(1)
        };
        match at.checked_rem(all.len()) {
            Some(at) => {
                queue.tell(format!("{} of {} slips and unreadable cells.", at + 1, all.len()));
                self.is_in_chart = true;
                self.go_to(Some(all[at]));
            }
            None => queue.tell("It has no slip, and no unreadable cell."),
        }
    }
}

impl Component for SourceScreen {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        if self.rows.is_finding() || self.charts.is_finding() {
            vec![Scope::Finding]
        } else {
            vec![Scope::Source, Scope::Anywhere]
        }
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        let is_in_list = self.is_in_list();
        let Some(shown) = &self.shown else {
            return match action {
                Action::Back => queue.show(Screen::Reckon),
                Action::Source(Deed::TakeUp) => deeds::take_up(desk, queue),
                Action::Enter | Action::Source(_) => queue.push(Errand::Act(Action::Identify)),
                _ => {}
            };
        };
        match action {
            _ if is_in_list && self.charts.act(action, shown.study.corpus.groups.len(), shown.seek_chart()) => {}
            _ if !is_in_list && self.rows.act(action, shown.height(), shown.seek()) => {}
            Action::Enter if is_in_list => {
                self.is_in_chart = true;
                self.go_to(shown.study.first_of(self.charts.at));
            }
            Action::Sideways(by) => {
                let last = shown.pages[self.cell(shown).0].1.len() - 1;
                self.column = self.column.saturating_add_signed(by as isize).min(last);
            }
            Action::Part(by) => self.go_to_trouble(by, queue),
            Action::Zoom => self.zoom = cycle(&[Zoom::None, Zoom::Page, Zoom::Figure], self.zoom, 1),
            Action::Back if self.zoom != Zoom::None => self.zoom = Zoom::None,
            Action::Back if shown.study.is_corpus && self.is_in_chart => {
                (self.charts.at, self.is_in_chart) = (self.seen().map_or(self.charts.at, |own| own.group), false);
            }
            Action::Back => queue.show(Screen::Reckon),
            Action::Enter | Action::Cite => match self.seen().zip(desk.source().cloned()) {
                Some((seen, source)) if action == Action::Enter => deeds::open(&seen, &source, desk, queue),
                Some((seen, source)) => {
                    queue.open(Reader::citation(export::source::cited(&source, &shown.study, &seen)))
                }
                None => queue.tell("This cell gives no figure. The o menu emends it, or gives its column a role."),
            },
            Action::Source(deed) => deeds::act(deed, shown, self.cell(shown), desk, queue),
            _ => {}
        }
    }

    fn type_in(&mut self, typed: Typed, _: &mut Desk, _: &mut Queue) -> bool {
        self.shown
            .as_ref()
            .is_some_and(|own| self.rows.type_in(typed, own.seek()) || self.charts.type_in(typed, own.seek_chart()))
    }

    fn draw(&self, pen: &mut Pen, area: Rect, desk: &Desk) {
        panes::draw(self, pen, area, desk);
    }
}

impl ScreenComponent for SourceScreen {
    /// Whatever has changed the session's source, an emendation or an undoing, it is read again.
    fn refresh(&mut self, desk: &mut Desk, queue: &mut Queue) {
        if self.asked.as_ref() == desk.source() {
            return;
        }
        if !self.asked.as_ref().zip(desk.source()).is_some_and(|(old, new)| old.is_of(new)) {
            *self = Self::default();
        }
        (self.asked, self.search) = (desk.source().cloned(), None);
        match desk.source().map(|own| Order::of(own, desk)) {
            Some(Ok(order)) => {
                queue.run(Command::Work(Job::Study(self.search.insert(Search::default()).stop_flag(), Box::new(order))))
            }
            Some(Err(cause)) => self.fault = Some(cause.message),
            None => {}
        }
    }

    fn exported(&self, format: Format, desk: &Desk) -> Result<Outgoing, Error> {
        let shown = self.shown.as_ref().ok_or("There is no source.")?;
        let Ok(Found::Report(report, _)) = &shown.trial.found else { return Err("There is no report.".into()) };
        let mut report = export::Document::clone(report);
        if format == Format::Svg && shown.study.is_corpus {
            report.figure = self.seen().and_then(|own| panes::horoscope(shown, &own, desk));
        }
        Ok(Outgoing::of("report", report))
    }

    fn explained(&self, _: &Desk) -> Explanation {
        let cell = self.seen().map(|own| Paragraph::new(Role::Text, export::source::in_words(&own)));
        let marks = panes::MARKS.iter().map(|(mark, _, _, meaning)| Paragraph::led(*mark, *meaning));
        let remarks = self
            .shown
            .iter()
            .flat_map(|own| &own.study.reading().remarks)
            .map(|own| Paragraph::new(Role::Caution, own));
        Explanation {
            paragraphs: cell.into_iter().chain(marks).chain(remarks).collect(),
            words: "residual slip".into(),
        }
    }
}
