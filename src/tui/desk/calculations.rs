//! The session's several calculations, and what is written about them.

use super::Desk;
use crate::{
    reckon::Input,
    session::{Calculation, Observed, Pane},
    text::quoted,
    tui::{component::Queue, screens::Screen},
};

impl Desk {
    pub fn go_to_calculation(&mut self, index: usize) {
        let view = &mut self.session.view;
        (view.calculation, view.cell) = (index.min(self.session.calculations.len() - 1), None);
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

    pub fn session_notes(&mut self) -> &mut String {
        &mut self.session.notes
    }

    pub fn calculation_note(&mut self) -> &mut String {
        &mut self.session.current_mut().note
    }

    /// Puts an observed figure in the place of any for the same thing. An empty one only takes that away.
    pub fn observe(&mut self, observed: Observed) {
        self.remember();
        let all = &mut self.session.current_mut().observed;
        all.retain(|own| Observed { figure: observed.figure.clone(), ..own.clone() } != observed);
        all.extend((!observed.figure.is_empty()).then_some(observed));
    }
}
