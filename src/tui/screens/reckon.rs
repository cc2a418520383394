//! The Reckon screen: input, worksheet, table and figure, all of one calculation.

use ratatui::layout::Rect;

use super::Editing;
use crate::{
    figure::Figure,
    reckon::Worksheet,
    session::{Calculation, Difference, Pane},
    system::{Field, Refusal},
    tui::{
        dialog::{Dialog, Purpose},
        keys::{Action, Context},
        model::Workbench,
        panes::{self, Browser},
        pen::{Pen, split_left, split_top},
        scroll::{Scroll, cycle},
        update::Typed,
    },
    worksheet::{Step, Work},
};

const PANES: [Pane; 4] = [Pane::Input, Pane::Worksheet, Pane::Table, Pane::Figure];

#[derive(Default)]
pub struct Reckon {
    /// The last good result. It is out of date if there is a refusal.
    pub worksheet: Option<Worksheet>,
    pub refusal: Option<Refusal>,
    pub figure: Option<Figure>,
    /// Where today's result is not the one saved.
    pub differences: Vec<Difference>,
    pub step: usize,
    pub editing: Option<Editing>,
    pub browser: Browser,
    /// Earlier states of the calculations, with the current one of each.
    pub undo: Vec<(Vec<Calculation>, usize)>,
    pub fields_scroll: Scroll,
    pub steps_scroll: Scroll,
}

impl Reckon {
    pub fn selected(&self) -> Option<&Step> {
        self.worksheet.as_ref()?.steps.all().get(self.step)
    }
}

impl Workbench {
    /// Works the current calculation again. If its input is bad, the last good result stays.
    pub fn recompute(&mut self) {
        let calculation = self.session.current();
        self.reckon.differences = calculation.differences();
        match calculation.input.worksheet() {
            Ok(worksheet) => {
                // Failing the step last selected, the last look-up on the way to the main result.
                let main =
                    ["eclipse.digits", "planet.longitude"].into_iter().find_map(|id| worksheet.steps.position(id));
                let last_lookup = || {
                    worksheet
                        .steps
                        .all()
                        .iter()
                        .take(main.map_or(usize::MAX, |main| main + 1))
                        .rposition(|step| step.cells().is_some())
                };
                let step = worksheet.steps.position(&self.session.view.step).or_else(last_lookup);
                let step = step.unwrap_or(worksheet.steps.all().len().saturating_sub(1));
                let opening = self.reckon.worksheet.is_none();
                (self.reckon.worksheet, self.reckon.refusal) = (Some(worksheet), None);
                let cell = self.session.view.cell.filter(|_| opening);
                self.rewind();
                self.select_step(step);
                self.reckon.browser.place_cursor(cell);
                self.session.view.cell = self.reckon.browser.moved_cursor();
            }
            Err(refusal) => self.reckon.refusal = Some(refusal),
        }
    }

    fn select_step(&mut self, index: usize) {
        self.reckon.step = index;
        if let Some(step) = self.reckon.worksheet.as_ref().and_then(|worksheet| worksheet.steps.all().get(index)) {
            (self.session.view.step, self.session.view.cell) = (step.id(), None);
            self.reckon.browser.follow(step);
        }
        self.redraw_figure();
    }

    /// An eclipse's figure is not kept: it is drawn for each frame, as it may be moving.
    pub fn redraw_figure(&mut self) {
        let worksheet = self.reckon.worksheet.as_ref().filter(|worksheet| worksheet.outcome.eclipse().is_none());
        self.reckon.figure = worksheet.and_then(|worksheet| worksheet.figure(&self.drawing()));
    }

    pub fn reckon_contexts(&self) -> Vec<Context> {
        let pane = match self.session.view.pane {
            _ if self.reckon.editing.is_some() => return vec![Context::Typing],
            _ if self.reckon.browser.is_typing() => return vec![Context::Prompt],
            Pane::Input => Some(Context::Input),
            Pane::Worksheet => Some(Context::Worksheet),
            Pane::Table => Some(Context::Table),
            Pane::Figure => None,
        };
        let figure = if self.eclipse().is_some() { Context::Eclipse } else { Context::Model };
        match pane {
            Some(pane) => vec![pane, Context::Reckon, figure, Context::Anywhere],
            None => vec![figure, Context::Reckon, Context::Anywhere],
        }
    }

    pub fn type_in_reckon(&mut self, typed: Typed) -> bool {
        let taken = self.type_in_field(typed) || self.reckon.browser.type_in(typed);
        self.session.view.cell = self.reckon.browser.moved_cursor();
        taken
    }

    pub fn act_in_reckon(&mut self, action: Action) {
        let referred = self.reckon.selected().and_then(|step| {
            if let Work::Referred(subject, moment) = step.work { Some((subject, moment)) } else { None }
        });
        let view = &mut self.session.view;
        match (action, view.pane) {
            _ if self.reckon.editing.is_some() => self.act_in_field(action),
            _ if self.reckon.browser.is_typing() => self.reckon.browser.act(action),
            (Action::Pane(by), _) => view.pane = cycle(&PANES, view.pane, by),
            (Action::Zoom, _) | (Action::Enter, Pane::Table | Pane::Figure) => view.zoomed = !view.zoomed,
            (Action::Enter, Pane::Worksheet) => match referred {
                Some((subject, moment)) => {
                    self.open_at(subject, moment, None);
                    self.tell("u goes back to the list.");
                }
                None => (view.pane, view.zoomed) = (Pane::Table, true),
            },
            (Action::Focus(pane), _) => view.pane = pane,
            (Action::Line(step), _) => self.select_step(step),
            (Action::Next(by), _) => self.go_to_eclipse(by),
            (Action::Give, _) => self.dialog = Some(Dialog::prompt(Purpose::Give, "")),
            (Action::Back, _) => {
                (view.pane, view.zoomed) = (Pane::Worksheet, false);
                self.select_step(self.reckon.step);
            }
            (Action::Edit(field), _) => self.edit(field),
            (Action::Method, _) => self.turn_field(Field::Method, 1),
            (Action::StepDate(count), _) => self.turn_field(Field::Date, count),
            (Action::Stride(by), _) => self.change_stride(by),
            (Action::Undo | Action::Calculations | Action::Add | Action::Rename | Action::Delete, _) => {
                self.act_on_calculations(action)
            }
            (_, Pane::Input) => self.act_in_input(action),
            (_, Pane::Table) => {
                self.reckon.browser.act(action);
                view.cell = self.reckon.browser.moved_cursor();
            }
            (_, Pane::Worksheet | Pane::Figure) => self.move_through_steps(action),
        }
    }

    fn move_through_steps(&mut self, action: Action) {
        let Some(steps) = self.reckon.worksheet.as_ref().map(|worksheet| &worksheet.steps) else { return };
        let (at, length) = (self.reckon.step, steps.all().len());
        let to = match action {
            Action::Move(movement) => Some(self.reckon.steps_scroll.moved(at, movement, length)),
            Action::Sideways(..0) => steps.sources(at).first().copied(),
            Action::Sideways(_) => (at..length).find(|&later| steps.sources(later).contains(&at)),
            _ => None,
        };
        self.select_step(to.unwrap_or(at));
    }

    pub fn draw_reckon(&self, pen: &mut Pen, area: Rect) {
        let view = &self.session.view;
        let draw = |pen: &mut Pen, pane: Pane, area: Rect| {
            let focused = pane == view.pane;
            pen.targets.push((area, Action::Focus(pane)));
            match pane {
                Pane::Input => return panes::input(self, pen, area, focused),
                Pane::Worksheet => panes::worksheet(self, pen, area, focused),
                Pane::Table => panes::table(self, pen, area, focused),
                Pane::Figure => panes::figure(self, pen, area, focused),
            }
            if self.reckon.refusal.is_some() {
                pen.dim(split_top(area, 1).1);
            }
        };
        if view.zoomed {
            return draw(pen, view.pane, area);
        }
        let (left, right) = split_left(area, (area.width * 2 / 5).clamp(33, 76));
        let (divider, right) = split_left(right, 1);
        let (input, figure) = split_top(left, panes::input_height(self, left));
        let (worksheet, table) = split_top(right, (right.height * 3 / 5).max(right.height.saturating_sub(20)));
        for (pane, area) in PANES.into_iter().zip([input, worksheet, table, figure]) {
            draw(pen, pane, area);
        }
        pen.divider(divider);
    }
}
