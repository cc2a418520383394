//! Undo and redo.

use std::{cell::RefCell, rc::Rc};

use super::Desk;
use crate::{
    session::{Calculation, Exhibit, Session, Source, View},
    tui::component::Queue,
};

const DEPTH: usize = 200;

/// The work at one moment. What has not changed is shared with the snapshot before.
#[derive(Clone, Default)]
pub struct Snapshot {
    calculations: Vec<Rc<Calculation>>,
    exhibits: Vec<Rc<Exhibit>>,
    sources: Vec<Source>,
    view: View,
    notes: Rc<String>,
    example: Option<Rc<Session>>,
}

/// One change moves an item by one place at most.
fn shared<T: Clone + PartialEq>(items: &[T], before: &[Rc<T>]) -> Vec<Rc<T>> {
    let share = |(at, item): (usize, &T)| {
        let mut near = [at, at + 1, at.wrapping_sub(1)].into_iter().filter_map(|at| before.get(at));
        near.find(|own| ***own == *item).cloned().unwrap_or_else(|| Rc::new(item.clone()))
    };
    items.iter().enumerate().map(share).collect()
}

#[derive(Default)]
pub struct History {
    earlier: Vec<Snapshot>,
    undone: Vec<Snapshot>,
    /// The last that was taken, whether it was kept or not.
    last: RefCell<Snapshot>,
}

impl History {
    /// Once the session is saved, no undoing makes an example of it again.
    pub fn forget_example(&mut self) {
        self.earlier.iter_mut().chain(&mut self.undone).for_each(|snapshot| snapshot.example = None);
    }
}

impl Snapshot {
    fn differs_from(&self, session: &Session) -> bool {
        let mut pairs = self.calculations.iter().zip(&session.calculations);
        *self.notes != session.notes
            || self.sources != session.sources
            || !self.exhibits.iter().map(|own| own.work()).eq(session.exhibits.iter().map(Exhibit::work))
            || !self.view.same_surveys(&session.view)
            || self.calculations.len() != session.calculations.len()
            || pairs.any(|(own, other)| !own.same_work(other))
    }
}

impl Desk {
    pub fn snapshot(&self) -> Snapshot {
        let (Session { calculations, exhibits, notes, view, .. }, mut last) =
            (&self.session, self.history.last.borrow_mut());
        *last = Snapshot {
            calculations: shared(calculations, &last.calculations),
            exhibits: shared(exhibits, &last.exhibits),
            sources: self.session.sources.clone(),
            view: view.clone(),
            notes: if *last.notes == *notes { last.notes.clone() } else { Rc::new(notes.clone()) },
            example: self.example.clone(),
        };
        last.clone()
    }

    /// Notes the present state, to which undo will come back.
    pub fn remember(&mut self) {
        self.push(self.snapshot());
    }

    /// The same for an earlier state, if anything has changed since.
    pub fn remember_from(&mut self, before: Snapshot) {
        if before.differs_from(&self.session) {
            self.push(before);
        }
    }

    fn push(&mut self, snapshot: Snapshot) {
        let History { earlier, undone, .. } = &mut self.history;
        earlier.drain(..earlier.len().saturating_sub(DEPTH));
        earlier.push(snapshot);
        undone.clear();
    }

    pub fn put_back(&mut self, Snapshot { calculations, exhibits, sources, view, notes, example }: Snapshot) {
        if self.example.is_some() != example.is_some() {
            self.session.name = example.as_ref().map(|example| example.name.clone()).unwrap_or_default();
        }
        self.session.calculations = calculations.into_iter().map(Rc::unwrap_or_clone).collect();
        self.session.exhibits = exhibits.into_iter().map(Rc::unwrap_or_clone).collect();
        (self.session.sources, self.session.view.source) = (sources, view.source);
        (self.session.notes, self.example) = (Rc::unwrap_or_clone(notes), example);
        self.go_to_calculation(view.calculation);
        self.session.view.take_surveys(view);
        self.recompute();
    }

    /// Puts back an earlier state, so that redo returns to this one. Says whether the two differ.
    fn undo_to(&mut self, before: Snapshot) -> bool {
        let differs = before.differs_from(&self.session);
        if differs {
            self.history.undone.push(self.snapshot());
            self.put_back(before);
        }
        differs
    }

    /// Puts back an earlier state, as a change that can itself be undone. Says whether the two differ.
    pub fn revert_to(&mut self, before: Snapshot) -> bool {
        let differs = before.differs_from(&self.session);
        if differs {
            self.remember();
            self.put_back(before);
        }
        differs
    }

    /// The view, for a change of span or filter that can be undone.
    pub fn surveys_mut(&mut self) -> &mut View {
        self.remember();
        &mut self.session.view
    }

    pub(super) fn undo(&mut self, queue: &mut Queue) {
        while let Some(before) = self.history.earlier.pop() {
            if self.undo_to(before) {
                return queue.tell("Undone; Ctrl-R does it again.");
            }
        }
        queue.tell("There is nothing to undo.");
    }

    pub(super) fn redo(&mut self, queue: &mut Queue) {
        let Some(after) = self.history.undone.pop() else { return queue.tell("There is nothing to redo.") };
        self.history.earlier.push(self.snapshot());
        self.put_back(after);
    }
}
