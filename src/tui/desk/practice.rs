//! A calculation whose figures are hidden, for a student to work.

use super::Desk;
use crate::{
    error::Error,
    reckon::Worksheet,
    research::exercise::{Exercise, Progress},
    system::Field,
};

pub const HIDDEN: &str = "That would give the answer away. The o menu ends the exercise.";

impl Desk {
    pub fn is_practising(&self) -> bool {
        self.session.current().is_hidden()
    }

    pub fn exercise(&self) -> Option<(&Exercise, &Progress)> {
        self.exercise.as_ref().zip(self.session.current().practice.as_ref())
    }

    pub(super) fn hide(&mut self, worksheet: Option<Worksheet>) {
        self.worksheet = None;
        match worksheet.map(Exercise::of) {
            Some(Err(cause)) => self.refusal = Some(Field::Subject.refuse(cause)),
            own => self.exercise = own.and_then(Result::ok),
        }
    }

    /// Adds an exercise like the calculation in hand; on another `date`, if one is given.
    pub fn practise(&mut self, date: Option<String>) -> Result<(), Error> {
        let mut input = self.input().clone().for_exercise();
        date.into_iter().for_each(|own| input.set(Field::Date, own));
        Exercise::of(input.worksheet(&self.context)?)?;
        self.add_calculation("exercise", input);
        self.session.current_mut().practice = Some(Progress::default());
        self.recompute();
        Ok(())
    }

    /// As a change that can be undone.
    pub fn progress(&mut self, change: impl FnOnce(&mut Progress)) {
        self.remember();
        self.session.current_mut().practice.as_mut().map(change);
        self.recompute();
    }
}
