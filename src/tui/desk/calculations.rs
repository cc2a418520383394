//! The session's several calculations, and what is written about them.

use super::Desk;
use crate::{
    reckon::Input,
    research::observed::Observed,
    session::{Calculation, Exhibit, Pane},
    text::quoted,
    tui::{component::Queue, screens::Screen},
};

impl Desk {
    pub fn go_to_calculation(&mut self, index: usize) {
        let view = &mut self.session.view;
        (view.calculation, view.cell, view.browsing) = (index.min(self.session.calculations.len() - 1), None, None);
        // Another calculation's result must not stand in for this one's.
        self.worksheet = None;
        self.recompute();
    }

    pub fn add_calculation(&mut self, name: &str, input: Input) {
        self.remember();
        self.session.calculations.push(Calculation::new(name, input));
        self.go_to_calculation(self.session.calculations.len() - 1);
    }

    /// Shows `input` at a step, as a calculation of the session. It is added unless it is there already.
    pub fn open_live(&mut self, name: &str, input: Input, step: &str, queue: &mut Queue) {
        let view = &mut self.session.view;
        (view.step, view.pane, view.zoomed) = (step.into(), Pane::Worksheet, false);
        match self.session.calculations.iter().position(|own| own.input == input && own.name == name) {
            Some(index) => self.go_to_calculation(index),
            None => self.add_calculation(name, input),
        }
        queue.show(Screen::Reckon);
    }

    /// Opens a row of a list as a calculation beside the current one, which stays as it is.
    pub fn open_row(&mut self, input: Input, queue: &mut Queue) {
        self.take_up(input, queue);
        queue.show(Screen::Reckon);
    }

    fn take_up(&mut self, input: Input, queue: &mut Queue) {
        match self.session.calculations.iter().position(|own| own.input == input) {
            Some(index) => self.go_to_calculation(index),
            None => {
                self.add_calculation("", input);
                queue.tell("Opened as another calculation. a lists them, and u goes back.");
            }
        }
    }

    pub fn rename_calculation(&mut self, name: &str) {
        self.remember();
        self.session.current_mut().name = name.into();
    }

    pub(super) fn remove_calculation(&mut self, queue: &mut Queue) {
        if self.session.calculations.len() == 1 {
            return queue.tell("A session keeps at least one calculation.");
        }
        self.remember();
        let at = self.session.view.calculation;
        let removed = self.session.calculations.remove(at);
        self.go_to_calculation(at.saturating_sub(1));
        queue.tell(format!("Removed {}; u brings it back.", quoted(removed.title())));
    }

    /// For a change that can be undone.
    pub fn exhibits_mut(&mut self) -> &mut Vec<Exhibit> {
        self.remember();
        &mut self.session.exhibits
    }

    pub fn session_notes(&mut self) -> &mut String {
        &mut self.session.notes
    }

    pub fn calculation_note(&mut self) -> &mut String {
        &mut self.session.current_mut().note
    }

    /// Puts an observed figure in the place of any for the same thing. An empty one only takes that away.
    pub fn observe(&mut self, observed: Observed, queue: &mut Queue) {
        if self.has_strayed() && !observed.figure.is_empty() {
            self.take_up(self.input().clone(), queue);
        }
        self.remember();
        self.session.calculations.iter_mut().for_each(|own| own.observed.retain(|own| !own.is_of(&observed)));
        self.session.current_mut().observed.extend((!observed.figure.is_empty()).then_some(observed));
    }
}
