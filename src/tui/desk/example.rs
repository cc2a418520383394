//! Parting a user's work from the example that it began in. An example's notes and clock are true of its own dates alone.

use super::Desk;
use crate::{
    session::{Calculation, Session, examples},
    system::Field,
    tui::component::Queue,
};

/// The built-in session that an unfiled one is a copy of.
pub fn matching(session: &Session) -> Option<Session> {
    examples().find(|example| example.name == session.name)
}

/// Drops every note that the user has not touched.
pub fn drop_notes(session: &mut Session, example: &Session) {
    if session.notes == example.notes {
        session.notes.clear();
    }
    for calculation in &mut session.calculations {
        if example.calculations.iter().any(|own| own.note == calculation.note) {
            calculation.note.clear();
        }
    }
}

impl Desk {
    /// Before any field changes: the example's note on this calculation, and its name, may no longer be true of it.
    pub(super) fn drop_labels(&mut self, field: Field) {
        let (Some(example), current) = (&self.example, self.session.current_mut()) else { return };
        if example.calculations.iter().any(|own| own.note == current.note) {
            current.note.clear();
        }
        let is_named_by = [Field::Subject, Field::Date, Field::Place, Field::Meridian, Field::Star].contains(&field);
        if is_named_by && example.calculations.iter().any(|own| own.name == current.name) {
            current.name.clear();
        }
    }

    /// Before the date or the place changes: what is in hand becomes a session of the user's own, with all that they have touched.
    pub(super) fn leave_example(&mut self, queue: &mut Queue) {
        self.drop_labels(Field::Date);
        let Some(example) = self.example.take() else { return };
        let (at, session) = (self.session.view.calculation, &mut self.session);
        let is_touched =
            |calculation: &&Calculation| !example.calculations.iter().any(|own| own.same_work(calculation));
        let mut kept: Vec<Calculation> = session.calculations[..at].iter().filter(is_touched).cloned().collect();
        session.view.calculation = kept.len();
        kept.push(session.calculations[at].clone());
        kept.extend(session.calculations[at + 1..].iter().filter(is_touched).cloned());
        (session.calculations, session.name, session.created) = (kept, String::new(), None);
        drop_notes(session, &example);

        let current = session.current_mut();
        let clock = current.input.get(Field::Clock);
        let is_its_clock = |own: &Calculation| own.input.is_set(Field::Clock) && own.input.get(Field::Clock) == clock;
        let is_cleared = !self.is_clock_chosen && example.calculations.iter().any(is_its_clock);
        if is_cleared {
            current.input.set(Field::Clock, "");
            current.result.clear();
        }
        queue.tell(format!(
            "Now your own session, without the example's notes{}.",
            if is_cleared { " or its mean clock" } else { "" }
        ));
    }
}
