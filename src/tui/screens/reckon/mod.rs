//! The Reckon screen: input, worksheet, table and figure, all of one calculation.

mod explanation;
mod fields;
mod input;
mod precept;
mod table;
mod worksheet;

use fields::Fields;
use precept::Words;
use ratatui::layout::Rect;
use worksheet::Steps;

use crate::{
    error::Error,
    export::{self, Format, table::Showing, worksheet::Detail},
    figure::{Figure, Magnify},
    reckon::Drawing,
    session::{Exhibit, Kind, Pane},
    system::{Field, Outcome},
    tui::{
        component::{Component, Explanation, Queue, ScreenComponent},
        desk::Desk,
        dialog::{Paragraph, Prompt, Reader, ask_beginning, ask_printed},
        exporter::Outgoing,
        keys::{Action, Scope},
        pen::{Pen, fitting, split_left, split_top},
        widgets::{Browser, Move, Player, Typed, cycle, draw_figure},
    },
    worksheet::Work,
};

/// The last is there only with the user's text of the book.
const PANES: [Pane; 5] = [Pane::Input, Pane::Worksheet, Pane::Table, Pane::Figure, Pane::Precept];

#[derive(Default)]
pub struct Reckon {
    fields: Fields,
    steps: Steps,
    browser: Browser,
    player: Player,
    words: Option<Words>,
    /// An eclipse's is not kept: it is drawn for each frame, as it may be moving.
    figure: Option<Figure>,
    /// The desk's revision, as this last saw it.
    seen: u64,
}

/// An eclipse, a transit or an occultation.
fn played(desk: &Desk) -> Option<&Outcome> {
    Some(&desk.worksheet()?.outcome).filter(|own| own.has_contacts())
}

impl Reckon {
    fn drawing<'a>(&'a self, desk: &'a Desk) -> Drawing<'a> {
        self.player.drawing(desk, desk.worksheet().map(|worksheet| worksheet.question.shown_in).unwrap_or_default())
    }

    fn redraw_figure(&mut self, desk: &Desk) {
        let worksheet = desk.worksheet().filter(|worksheet| !worksheet.outcome.has_contacts());
        self.figure = worksheet.and_then(|worksheet| worksheet.figure(&self.drawing(desk)));
    }

    /// Has the other panes follow the selected step.
    fn follow_step(&mut self, desk: &mut Desk) {
        self.steps.explain(desk);
        match self.steps.selected(desk) {
            Some(step) => {
                self.browser.follow(step);
                (desk.view_mut().step, desk.view_mut().cell) = (step.id(), None);
            }
            None => self.browser = Browser::default(),
        }
        self.words = self.words.take().map(|_| Words::of(self.steps.selected(desk), desk));
        self.redraw_figure(desk);
    }

    fn open_step(&mut self, desk: &mut Desk, queue: &mut Queue) {
        if let Some(&Work::Referred(subject, moment)) = self.steps.selected(desk).map(|step| &step.work) {
            desk.open_row(desk.about(subject, moment), queue);
        } else {
            (desk.view_mut().pane, desk.view_mut().zoomed) = (Pane::Table, true);
        }
    }

    /// The figure or the step; or the cell under the cursor, if that has left the step's own.
    fn cited(&self, is_figure: bool, desk: &Desk) -> Result<Exhibit, Error> {
        let (view, step) = (desk.view(), desk.sound_worksheet().map(|_| desk.view().step.clone())?);
        Ok(match self.browser.table.as_ref().filter(|_| self.browser.moved_cursor().is_some()) {
            _ if is_figure => {
                let beside = played(desk).and_then(Outcome::eclipse).map(|_| view.overlay.clone()).unwrap_or_default();
                Exhibit {
                    step,
                    beside,
                    magnify: view.magnify,
                    looped: view.looped,
                    about_sun: view.about_sun,
                    ..Exhibit::of(Kind::Figure, desk.input())
                }
            }
            Some(table) => self.browser.exhibit(Showing::of(table)).ok_or("There is no table.")?,
            None => Exhibit { step, ..Exhibit::of(Kind::Step, desk.input()) },
        })
    }

    fn act_in_pane(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        match desk.view().pane {
            Pane::Input => self.fields.act(action, desk, queue),
            Pane::Precept if let (Action::Move(movement), Some(words)) = (action, &self.words) => words.shift(movement),
            Pane::Table if self.browser.table.is_some() => {
                self.browser.act(action);
                desk.view_mut().cell = self.browser.moved_cursor();
            }
            pane => {
                if action == Action::Find && pane != Pane::Worksheet {
                    (desk.view_mut().pane, desk.view_mut().zoomed) = (Pane::Worksheet, false);
                }
                if self.steps.act(action, desk) {
                    self.follow_step(desk);
                }
            }
        }
    }

    fn draw_figure(&self, pen: &mut Pen, area: Rect, desk: &Desk, focused: bool) {
        let eclipse = played(desk).and(desk.worksheet()).and_then(|own| own.figure(&self.drawing(desk)));
        let figure = eclipse.as_ref().or(self.figure.as_ref());
        // The worksheet names it too, so a narrow pane keeps its rows for the figure.
        let title = figure.map(|figure| fitting(area, "Figure", [figure.title.clone(), String::new()]));
        let inside = pen.pane(area, "Figure", &title.unwrap_or_default(), focused);
        figure.into_iter().for_each(|figure| draw_figure(pen, inside, figure));
    }
}

impl Component for Reckon {
    fn scopes(&self, desk: &Desk) -> Vec<Scope> {
        let mut scopes = match desk.view().pane {
            _ if self.fields.is_editing() => return vec![Scope::Typing],
            _ if self.fields.list.is_finding() || self.steps.list.is_finding() => return vec![Scope::Finding],
            _ if self.browser.is_typing() => return vec![Scope::Prompt],
            Pane::Input => vec![Scope::Input],
            Pane::Worksheet => vec![Scope::Worksheet],
            Pane::Table => vec![Scope::Table],
            Pane::Figure if played(desk).is_some() => vec![Scope::Eclipse, Scope::Contacts],
            Pane::Figure | Pane::Precept => Vec::new(),
        };
        let figure = if played(desk).is_some() { Scope::OfEclipse } else { Scope::OfModel };
        scopes.extend([Scope::Reckon, figure, Scope::Anywhere]);
        scopes
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        if !self.scopes(desk).contains(&Scope::Anywhere) {
            return self.act_in_pane(action, desk, queue);
        }
        let is_in_figure = desk.view().pane == Pane::Figure && played(desk).is_some();
        let for_player = match action {
            Action::Move(Move::Down) if is_in_figure => Some(Action::Contact(1)),
            Action::Move(Move::Up) if is_in_figure => Some(Action::Contact(-1)),
            Action::Sideways(_) if !is_in_figure => None,
            _ => Some(action),
        };
        if for_player.is_some_and(|action| self.player.act(action, played(desk), desk, queue)) {
            return;
        }
        let view = desk.view_mut();
        match (action, view.pane) {
            (Action::Part(by), _) => {
                view.pane = cycle(&PANES[..PANES.len() - usize::from(self.words.is_none())], view.pane, by)
            }
            (Action::Zoom, _) | (Action::Enter, Pane::Table | Pane::Figure | Pane::Precept) => {
                view.zoomed = !view.zoomed
            }
            (Action::Enter, Pane::Worksheet) => self.open_step(desk, queue),
            (Action::Focus(pane), _) => view.pane = pane,
            (Action::Back, _) => {
                (view.pane, view.zoomed) = (Pane::Worksheet, false);
                self.follow_step(desk);
            }
            (Action::Edit(field), _) => self.fields.edit(field, desk),
            (Action::Give, _) => {
                let title = "A figure in place of this step's; empty for its own";
                queue.open(Prompt::new(title, "", |figure, desk, queue| desk.give(figure, queue)));
            }
            (Action::Diagnose(of_step), _) => queue.open(ask_printed(of_step, desk)),
            (Action::Cite | Action::CiteFigure, pane) => {
                match self.cited(action == Action::CiteFigure || pane == Pane::Figure, desk) {
                    Ok(exhibit) => Reader::cite(exhibit, desk, queue),
                    Err(cause) => queue.warn(cause),
                }
            }
            (Action::SetBeginning, _) => {
                ask_beginning(self.words.as_ref().and_then(|own| own.precept.clone()), desk, queue)
            }
            (Action::Magnify, _) => {
                view.magnify = cycle(&Magnify::ALL, view.magnify, 1);
                self.redraw_figure(desk);
            }
            (Action::AboutSun, _) => {
                (view.about_sun, view.looped) = (!view.about_sun, false);
                self.redraw_figure(desk);
            }
            (Action::Loop, _) => {
                view.looped = !view.looped;
                self.redraw_figure(desk);
            }
            _ => self.act_in_pane(action, desk, queue),
        }
    }

    fn type_in(&mut self, typed: Typed, desk: &mut Desk, queue: &mut Queue) -> bool {
        if self.steps.type_in(typed, desk) {
            self.follow_step(desk);
        } else if self.browser.type_in(typed) {
            desk.view_mut().cell = self.browser.moved_cursor();
        } else {
            return self.fields.type_in(typed, desk, queue);
        }
        true
    }

    fn draw(&self, pen: &mut Pen, area: Rect, desk: &Desk) {
        let (view, is_short) = (desk.view(), input::is_short(area.height));
        let draw = |pen: &mut Pen, pane: Pane, area: Rect| {
            let focused = pane == view.pane;
            pen.targets.push((area, Action::Focus(pane)));
            match pane {
                Pane::Input => return input::draw(&self.fields, pen, area, desk, is_short),
                Pane::Worksheet => self.steps.draw(pen, area, desk, focused),
                Pane::Table => table::draw(&self.steps, &self.browser, pen, area, desk),
                Pane::Figure => self.draw_figure(pen, area, desk, focused),
                Pane::Precept => self.words.iter().for_each(|own| own.draw(pen, area, focused)),
            }
            if desk.refusal().is_some() {
                pen.dim(split_top(area, 1).1);
            }
        };
        if view.zoomed {
            return draw(pen, view.pane, area);
        }
        let (left, right) = split_left(area, (area.width * 2 / 5).clamp(34, 84));
        let (divider, right) = split_left(right, 1);
        let (input, figure) = split_top(left, input::height(&self.fields, left, desk));
        let for_table = if self.steps.is_almanac() { 5 } else { (right.height * 2 / 5).min(20) };
        let (worksheet, table) = split_top(right, right.height.saturating_sub(for_table));
        // The precept has the figure's room, unless there is enough for both or the figure is asked for.
        let for_words = match (&self.words, view.pane) {
            (None, _) => 0,
            _ if figure.height >= 26 => figure.height / 2,
            (_, Pane::Figure) => 0,
            _ => figure.height,
        };
        let (words, figure) = split_top(figure, for_words);
        for (pane, area) in
            PANES.into_iter().zip([input, worksheet, table, figure, words]).filter(|own| own.1.height > 0)
        {
            draw(pen, pane, area);
        }
        pen.divider(divider);
    }
}

impl ScreenComponent for Reckon {
    fn enter(&mut self, _: &mut Desk, _: &mut Queue) {
        self.player.is_playing = false;
    }

    fn refresh(&mut self, desk: &mut Desk, _: &mut Queue) {
        let is_worked_anew = std::mem::replace(&mut self.seen, desk.revision()) != desk.revision();
        if is_worked_anew || self.player.is_behind(desk) {
            self.player = Player::of(played(desk), desk);
        }
        if is_worked_anew || self.steps.is_behind(desk) {
            let cell = desk.view().cell;
            self.steps.take_up(desk);
            self.words = precept::has_text(desk).then(Words::default);
            if self.words.is_none() && desk.view().pane == Pane::Precept {
                desk.view_mut().pane = Pane::Worksheet;
            }
            self.follow_step(desk);
            self.browser.place_cursor(cell);
            desk.view_mut().cell = self.browser.moved_cursor();
        }
    }

    fn exported(&self, _: Format, desk: &Desk) -> Result<Outgoing, Error> {
        let worksheet = desk.sound_worksheet()?;
        if let Some(table) =
            self.browser.table.as_ref().filter(|own| desk.view().pane == Pane::Table && own.witness.is_none())
        {
            return Ok(Outgoing::of(table.id(), export::table::document(table, Showing::of(table), desk.notation())));
        }
        let (mut document, calculation) =
            (export::worksheet::document(worksheet, &self.drawing(desk), Detail::Steps), desk.session().current());
        document.picture = worksheet.outcome.has_contacts().then_some(export::Document::PICTURE);
        if !calculation.name.is_empty() {
            document.report.title = format!("{}: {}", calculation.name, document.report.title);
            document.json["name"] = calculation.name.clone().into();
        }
        document.report.notes.extend(calculation.note.lines().filter(|line| !line.is_empty()).map(String::from));
        document
            .report
            .grids
            .extend((!self.steps.printed.is_empty()).then(|| export::examples::printed(&self.steps.printed)));
        let date = worksheet.outcome.moment().unwrap_or(worksheet.question.moment).day().julian().iso();
        Ok(Outgoing::of(format!("{}-{date}", calculation.input.get(Field::Subject)), document))
    }

    fn explained(&self, desk: &Desk) -> Explanation {
        match (desk.view().pane, desk.worksheet()) {
            (Pane::Input, _) => explanation::of_field(Fields::selected(desk)),
            (pane, Some(worksheet)) => {
                let mut explanation = explanation::of_step(worksheet, self.steps.index(), desk.notation());
                explanation
                    .paragraphs
                    .extend(self.words.iter().flat_map(Words::remarks).map(|own| Paragraph::led("Your text", own)));
                explanation.words.extend((pane == Pane::Table).then(|| format!(" {}", self.browser.words())));
                explanation
            }
            _ => Explanation::default(),
        }
    }

    fn is_playing(&self) -> bool {
        self.player.is_playing
    }
}
