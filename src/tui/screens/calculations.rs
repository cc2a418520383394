//! The session's several calculations: adding, naming, removing, and undoing.

use crate::{
    reckon::Input,
    session::Calculation,
    system::Field,
    text::quoted,
    tui::{
        dialog::{Dialog, Item, Pick, Picker, Purpose},
        keys::Action,
        model::{Screen, Workbench},
    },
};

const UNDO_DEPTH: usize = 200;

impl Calculation {
    /// `moon, prutenic, 1490-05-17 10:00, Ansbach`
    pub fn summary(&self) -> String {
        let calendar = if self.input.is_set(Field::Calendar) { self.input.get(Field::Calendar) } else { "" };
        let [subject, system, date, place] =
            [Field::Subject, Field::System, Field::Date, Field::Place].map(|field| self.input.get(field));
        let parts = [subject, system, date, calendar, place];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }
}

impl Workbench {
    /// Notes the present state, to which undo will come back.
    pub fn remember(&mut self) {
        let undo = &mut self.reckon.undo;
        undo.drain(..undo.len().saturating_sub(UNDO_DEPTH));
        undo.push((self.session.calculations.clone(), self.session.view.calculation));
    }

    pub fn act_on_calculations(&mut self, action: Action) {
        let session = &self.session;
        match action {
            Action::Calculations => {
                let item = |(index, calculation): (usize, &Calculation)| Item {
                    name: calculation.name.clone(),
                    about: calculation.summary(),
                    pick: Pick::Calculation(index),
                };
                let items = session.calculations.iter().enumerate().map(item).collect();
                self.dialog =
                    Some(Dialog::Picker(Picker::new("Calculations of this session", items, session.view.calculation)));
            }
            Action::Add => {
                self.dialog = Some(Dialog::prompt(
                    Purpose::AddCalculation,
                    &format!("calculation {}", session.calculations.len() + 1),
                ))
            }
            Action::Rename => self.dialog = Some(Dialog::prompt(Purpose::RenameCalculation, &session.current().name)),
            Action::Delete if session.calculations.len() == 1 => self.tell("A session keeps at least one calculation."),
            Action::Delete => {
                self.remember();
                let at = self.session.view.calculation;
                let removed = self.session.calculations.remove(at);
                self.go_to_calculation(at.saturating_sub(1));
                self.tell(format!("Removed {}; u brings it back.", quoted(&removed.name)));
            }
            _ => self.undo(),
        }
    }

    fn undo(&mut self) {
        while let Some((calculations, at)) = self.reckon.undo.pop() {
            if calculations != self.session.calculations {
                self.session.calculations = calculations;
                return self.go_to_calculation(at);
            }
        }
        self.tell("There is nothing to undo.");
    }

    pub fn go_to_calculation(&mut self, index: usize) {
        // Another calculation's result must not stand in for this one's.
        (self.session.view.calculation, self.session.view.cell) = (index, None);
        (self.reckon.worksheet, self.reckon.figure) = (None, None);
        self.screen = Screen::Reckon;
        self.recompute();
    }

    pub fn add_calculation(&mut self, name: &str, input: Input) {
        self.remember();
        self.session.calculations.push(Calculation::new(name, input));
        self.go_to_calculation(self.session.calculations.len() - 1);
    }

    /// Shows `input` at a step, as a calculation of the session. It is added unless it is there already.
    pub fn open_live(&mut self, name: &str, input: Input, step: &str) {
        let view = &mut self.session.view;
        (view.step, view.pane, view.zoomed) = (step.into(), crate::session::Pane::Worksheet, false);
        match self.session.calculations.iter().position(|own| own.input == input && own.name == name) {
            Some(index) => self.go_to_calculation(index),
            None => self.add_calculation(name, input),
        }
    }

    pub fn rename_calculation(&mut self, name: &str) {
        self.remember();
        self.session.current_mut().name = name.into();
    }
}
