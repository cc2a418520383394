//! Opening and saving the session, and keeping what is unsaved.

use std::path::Path;

use super::{
    dialog::{Dialog, Purpose},
    message::{Command, Saving},
    model::{Screen, Workbench},
    screens::Reckon,
    theme::Role,
};
use crate::{
    session::{Opened, Origin, SaveError, Session, Shelf},
    text::quoted,
};

impl Workbench {
    /// Has the draft on disk follow the session.
    pub fn keep_draft(&mut self) {
        let wanted = self.is_dirty().then_some(&self.session);
        if wanted != self.drafted.as_ref() {
            self.drafted = wanted.cloned();
            // First, so that it is done before a quit, or before an older draft is deleted.
            let at = self
                .commands
                .iter()
                .rposition(|command| matches!(command, Command::SetDraftAside))
                .map_or(0, |at| at + 1);
            self.commands.insert(
                at,
                self.drafted.clone().map_or(Command::DiscardDraft, |session| Command::KeepDraft(Box::new(session))),
            );
        }
    }

    /// Puts another session in the place of this one, whose unsaved work is kept.
    pub fn open(&mut self, opened: Opened) {
        if self.drafted.take().is_some() {
            self.commands.push(Command::SetDraftAside);
            self.tell(format!("The unsaved work on {} is kept in Sessions.", quoted(self.session.title())));
        }
        self.adopt(opened);
        self.screen = Screen::Reckon;
    }

    pub fn adopt(&mut self, Opened { mut session, shelf, origin }: Opened) {
        session.calculations.iter_mut().for_each(|calculation| calculation.input.settle_now());
        if shelf == Shelf::Unsaved {
            self.offered = None;
            self.commands.extend(origin.map(|origin| Command::SupersedeDraft(origin.path)));
            (self.unchanged, self.origin) = (None, None);
        } else {
            (self.unchanged, self.origin) = (Some(session.clone()), origin);
        }
        self.session = session;
        self.reckon = Reckon::default();
        self.recompute();
        self.report_differences();
    }

    pub fn restore(&mut self) {
        match self.offered.as_ref().and_then(|offered| offered.origin.as_ref()) {
            Some(origin) => self.commands.push(Command::Load(origin.path.clone(), Shelf::Unsaved)),
            None => self.tell("No unsaved work is on offer; 6 lists all that was kept."),
        }
    }

    /// Shows both results wherever today's is not the one that was saved.
    fn report_differences(&mut self) {
        let mut lines = Vec::new();
        for calculation in &self.session.calculations {
            let differences = calculation.differences();
            if !differences.is_empty() {
                lines.push((Role::Heading, calculation.name.clone()));
            }
            lines.extend(
                differences
                    .iter()
                    .map(|part| (Role::Text, format!("{}: saved {}, today {}", part.key, part.saved, part.today))),
            );
        }
        if !lines.is_empty() {
            let by =
                if self.session.program.is_empty() { String::new() } else { format!(" by {}", self.session.program) };
            lines.insert(
                0,
                (Role::Text, format!("These results are not what was saved{by}. Saving again records today's.\n\n")),
            );
            self.dialog = Some(Dialog::text("Results have changed", lines));
        }
    }

    pub fn ask_name(&mut self) {
        self.dialog = Some(Dialog::prompt(Purpose::SaveAs, &self.session.name));
    }

    pub fn save_as(&mut self, name: &str) {
        let mut session: Session = self.session.clone();
        let origin = self.origin.clone().filter(|_| name == session.name);
        if origin.is_none() {
            (session.name, session.created) = (name.to_owned(), None);
        }
        session.record_results();
        session.stamp();
        self.commands.push(Command::Save(Box::new(Saving { session, origin, overwrite: false })));
    }

    pub fn saved(&mut self, saving: Saving, result: Result<Origin, SaveError>) {
        let name = quoted(&saving.session.name);
        let question = match result {
            Ok(origin) => {
                self.tell(format!("Saved {name}."));
                (self.unchanged, self.origin) = (Some(saving.session.clone()), Some(origin));
                self.session = saving.session;
                self.reckon.differences.clear();
                return self.show(self.screen);
            }
            Err(SaveError::Failed(error)) => return self.warn(format!("Not saved; your work is still here. {error}")),
            Err(SaveError::Taken) => format!("A session named {name} exists already. Replace it?"),
            Err(SaveError::Changed) => {
                format!("{name} has been changed by another program since it was opened here. Replace those changes?")
            }
        };
        self.dialog = Some(Dialog::Question(question, Command::Save(Box::new(Saving { overwrite: true, ..saving }))));
    }

    pub fn renamed(&mut self, from: &Path, name: String, result: Result<Origin, SaveError>) {
        match result {
            Ok(origin) => {
                self.sessions.select_next_time(origin.path.clone());
                if self.origin.as_ref().is_some_and(|own| own.path == from) {
                    // If another copy had changed the file, the next save must still ask.
                    self.origin =
                        Some(origin).filter(|origin| self.unchanged.as_ref().is_some_and(|ours| origin.holds(ours)));
                    self.session.name = name;
                }
            }
            Err(SaveError::Failed(error)) => self.warn(format!("Not renamed. {error}")),
            Err(_) => self.warn(format!("Not renamed: a session named {} exists already.", quoted(&name))),
        }
        self.commands.push(Command::List);
    }

    pub fn deleted(&mut self, path: &Path) {
        if self.origin.take_if(|own| own.path == path).is_some() {
            self.unchanged = None;
        }
        self.offered.take_if(|offered| offered.origin.as_ref().is_some_and(|origin| origin.path == path));
        self.tell("Deleted.");
        self.commands.push(Command::List);
    }
}
