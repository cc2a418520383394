//! The work in hand, which every screen is a view of: the session, and its current calculation's worksheet.

mod calculations;
mod dates;
mod example;
mod history;
mod practice;
mod sources;

use crate::system::Book;
use std::{collections::BTreeMap, rc::Rc, sync::Arc};

use history::History;
pub use history::Snapshot;
pub use practice::HIDDEN;

use super::{component::Queue, keys::Action, widgets::cycle};
use crate::{
    error::Error,
    reckon::{Context, Input, Worksheet, choices},
    research::exercise::Exercise,
    session::{Difference, Session, View},
    sexagesimal::Notation,
    source::treatise::Treatise,
    system::{Field, Refusal},
    table::Canon,
    text::{fold, quoted},
};

pub type Texts = BTreeMap<&'static str, Arc<Treatise>>;

pub struct Desk {
    session: Session,
    context: Context,
    /// The last good result. It is out of date if there is a refusal.
    worksheet: Option<Worksheet>,
    /// What stands in its place while its figures are hidden. No other part can then see them.
    exercise: Option<Exercise>,
    refusal: Option<Refusal>,
    /// Where today's result is not the one saved.
    differences: Vec<Difference>,
    /// The built-in session that this still is, as it came.
    example: Option<Rc<Session>>,
    /// Whether the user has set the clock, which is then not the example's.
    is_clock_chosen: bool,
    /// Whether the screen in sight is one that browses, and so changes no calculation.
    is_browsing: bool,
    history: History,
    /// The user's texts of the books, by their systems' ids.
    pub texts: Texts,
    /// Counts the workings, so that a screen can tell that it is behind.
    revision: u64,
}

/// What is said to a key that needs good input.
pub fn mend_first(fault: impl Into<Error>) -> Error {
    fault.into().reworded(|cause| format!("Mend the input first. {cause}"))
}

impl Desk {
    pub fn of(mut session: Session, is_filed: bool, context: Context) -> Self {
        let mut context = context.carrying(&session.witnesses, &session.systems);
        context.systems.keeps_last_good = true;
        session.calculations.iter_mut().for_each(|calculation| calculation.input.settle_now(&context));
        let example = example::matching(&session).filter(|_| !is_filed).map(Rc::new);
        let (differences, history) = Default::default();
        let mut desk = Self {
            session,
            context,
            worksheet: None,
            exercise: None,
            refusal: None,
            differences,
            example,
            is_clock_chosen: false,
            is_browsing: false,
            history,
            texts: Texts::new(),
            revision: 1,
        };
        desk.recompute();
        desk
    }

    pub fn session(&self) -> &Session {
        &self.session
    }

    pub fn context(&self) -> &Context {
        &self.context
    }

    /// Takes up any edit of the user's places, stars or systems.
    pub fn refresh(&mut self) {
        if self.context.refresh() {
            self.recompute();
        }
    }

    /// Why the system in hand is not as its file now stands.
    pub fn fault_of_system(&self) -> Option<Error> {
        self.context
            .systems
            .fault(self.input().get(Field::System))
            .filter(|_| self.input().system(&self.context).is_ok())
    }

    /// After an edit.
    pub fn tell_of_system(&self, queue: &mut Queue) {
        match (self.fault_of_system(), self.input().system(&self.context)) {
            (Some(fault), _) => queue.warn(format!("The last good system stays. {fault}")),
            (None, Ok(system)) if system.file.is_some() => {
                queue.tell(format!("{} is as its file now stands.", system.id))
            }
            _ => {}
        }
    }

    pub fn take_text(&mut self, system: &Book, text: Option<Arc<Treatise>>) {
        self.texts.remove(system.id);
        self.texts.extend(text.map(|text| (system.id, text)));
        self.revision += 1;
    }

    pub fn view(&self) -> &View {
        &self.session.view
    }

    /// Not for `calculation`: see [`Self::go_to_calculation`].
    pub fn view_mut(&mut self) -> &mut View {
        &mut self.session.view
    }

    pub fn notation(&self) -> Notation {
        self.session.view.notation
    }

    /// What the screen in sight works from.
    pub fn input(&self) -> &Input {
        self.session.view.browsing.as_ref().filter(|_| self.is_browsing).unwrap_or(&self.session.current().input)
    }

    /// Whether the screen in sight shows something other than the current calculation.
    pub fn has_strayed(&self) -> bool {
        self.is_browsing && self.view().browsing.is_some()
    }

    pub fn browse(&mut self, is_browsing: bool) {
        if std::mem::replace(&mut self.is_browsing, is_browsing) != is_browsing && self.view().browsing.is_some() {
            self.worksheet = None;
            self.recompute();
        }
    }

    /// The last good worksheet, though the input has gone bad since.
    pub fn worksheet(&self) -> Option<&Worksheet> {
        self.worksheet.as_ref()
    }

    /// The worksheet of the input as it stands.
    pub fn sound_worksheet(&self) -> Result<&Worksheet, Error> {
        match (&self.refusal, &self.worksheet) {
            (None, Some(worksheet)) => Ok(worksheet),
            _ if self.is_practising() => Err(HIDDEN.into()),
            (refusal, _) => Err(refusal.clone().map_or("There is no worksheet yet.".into(), mend_first)),
        }
    }

    pub fn refusal(&self) -> Option<&Refusal> {
        self.refusal.as_ref()
    }

    pub fn differences(&self) -> &[Difference] {
        &self.differences
    }

    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Works the current calculation again. If its input is bad, the last good result stays.
    fn recompute(&mut self) {
        self.differences = self.session.current().differences(&self.context);
        let worked = self.input().worksheet(&self.context);
        (self.exercise, self.refusal) = (None, worked.as_ref().err().cloned());
        match worked.ok() {
            own if self.is_practising() => self.hide(own),
            own => self.worksheet = own.or(self.worksheet.take()),
        }
        self.revision += 1;
    }

    /// Sets a field. The caller has had the state before remembered.
    pub fn set_field(&mut self, field: Field, text: &str, queue: &mut Queue) {
        if self.input().get(field) == text {
            return;
        }
        if self.is_browsing {
            return self.set_browsed(field, text, queue);
        }
        self.drop_labels(field);
        self.is_clock_chosen |= field == Field::Clock;
        if [Field::Date, Field::Place, Field::Meridian].contains(&field) {
            self.leave_example(queue);
        }
        let calculation = self.session.current_mut();
        if let Some(also) = calculation.input.change(field, text, &self.context) {
            queue.tell(also);
        }
        calculation.result.clear();
        if calculation.is_hidden() && calculation.practice != Some(Default::default()) {
            queue.tell("The exercise begins again; u takes that back.");
        }
        calculation.practice = calculation.is_hidden().then(Default::default);
        (self.session.view.cell, self.session.view.browsing) = (None, None);
        self.recompute();
    }

    fn set_browsed(&mut self, field: Field, text: &str, queue: &mut Queue) {
        let mut input = self.input().clone().with(Field::Given, "");
        if self.view().browsing.is_none() {
            queue.tell(format!("You are browsing: {} stays as it is.", quoted(self.session.current().title())));
        }
        if self.example.is_some() && !self.is_clock_chosen && [Field::Date, Field::Place].contains(&field) {
            input.set(Field::Clock, "");
        }
        input.change(field, text, &self.context).into_iter().for_each(|also| queue.tell(also));
        input.settle_now(&self.context);
        self.session.view.browsing = Some(input);
        self.recompute();
    }

    /// Sets a field, as one change that can be undone.
    pub fn choose(&mut self, field: Field, text: &str, queue: &mut Queue) {
        let before = self.snapshot();
        self.set_field(field, text, queue);
        self.settle();
        self.remember_from(before);
    }

    /// Gives a screen a span of the user's own.
    pub fn choose_span(&mut self, slot: fn(&mut View) -> &mut String, span: String, queue: &mut Queue) {
        // An example's mean clock is not the user's choice.
        if !span.is_empty() && self.example.is_some() && !self.is_clock_chosen && self.input().is_set(Field::Clock) {
            self.set_browsed(Field::Clock, "", queue);
        }
        *slot(&mut self.session.view) = span;
    }

    /// Works on a file for one table, or on none. It is read again even if it is the file that is in use.
    pub fn choose_witness(&mut self, canon: &Canon, path: Option<&str>, queue: &mut Queue) {
        self.choose(Field::Witness, &self.input().with_witness(canon, path, &self.context), queue);
        let whose = if path.is_some() { "your copy of this table" } else { "our table" };
        queue.tell(format!("{} now reads {whose}; u takes that back.", quoted(self.session.current().title())));
        self.recompute();
    }

    /// Turns `now` into a date, so that the calculation stays as it is.
    pub fn settle(&mut self) {
        self.session.current_mut().input.settle_now(&self.context);
    }

    /// Gives a field its next or previous value.
    pub fn turn_field(&mut self, field: Field, by: i64, queue: &mut Queue) {
        if field == Field::Date {
            return self.step_date(by, queue);
        }
        let choices = choices(field, "", self.input(), &self.context);
        let values: Vec<&str> = choices.iter().map(|choice| &*choice.value).collect();
        let present = values.iter().copied().find(|value| fold(value) == fold(self.input().get(field)));
        if !values.is_empty() {
            self.choose(field, cycle(&values, present.unwrap_or(""), by), queue);
        }
    }

    /// Puts `figure` in place of the selected step's own; or, if it is empty, takes back what was put there.
    pub fn give(&mut self, figure: &str, queue: &mut Queue) -> Result<(), Error> {
        let (input, own) = (self.input(), format!("{}=", self.view().step));
        let figure = (!figure.is_empty()).then(|| crate::sexagesimal::read_with_colons(figure)).transpose()?;
        let others =
            input.get(Field::Given).split_whitespace().filter(|given| !given.starts_with(&own)).map(String::from);
        let given = others.chain(figure.map(|figure| format!("{own}{figure}"))).collect::<Vec<_>>().join(" ");
        input.clone().with(Field::Given, &given).worksheet(&self.context).map_err(|refusal| refusal.cause)?;
        self.choose(Field::Given, &given, queue);
        Ok(())
    }

    /// The session as it is to be saved under `name`.
    pub fn for_saving(&mut self, name: &str) -> Session {
        self.session.inputs_mut().for_each(|input| input.spell_out_own(&self.context));
        self.recompute();
        let mut session = self.session.clone();
        if let Some(example) = self.example.as_ref().filter(|example| example.name != name) {
            example::drop_notes(&mut session, example);
        }
        session.record_results(&self.context);
        session.name = name.to_owned();
        session
    }

    pub fn saved_as(&mut self, session: Session) {
        self.context = self.context.carrying_also(&session.witnesses, &session.systems);
        (self.session, self.example) = (session, None);
        self.recompute();
        self.history.forget_example();
    }

    pub fn rename(&mut self, name: String) {
        self.session.name = name;
    }

    /// Does what a key does to the work, whichever screen is in sight. Says whether it was such a key.
    pub fn act(&mut self, action: Action, queue: &mut Queue) -> bool {
        match action {
            Action::Method => {
                self.turn_field(Field::Method, 1, queue);
                queue.tell(format!("Method: {}", self.input().get(Field::Method)));
            }
            Action::StepDate(count) => self.step_date(count, queue),
            Action::Stride(by) => self.change_stride(by, queue),
            Action::Eclipse(by) => self.go_to_eclipse(by, queue),
            Action::Undo => self.undo(queue),
            Action::Redo => self.redo(queue),
            Action::Calculation(index) => self.go_to_calculation(index),
            Action::RemoveCalculation => self.remove_calculation(queue),
            _ => return false,
        }
        true
    }
}
