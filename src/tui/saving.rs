//! Opening and saving the session, and keeping what is unsaved.

use std::path::Path;

use super::{
    dialog::{Dialog, Purpose},
    message::Command,
    model::Workbench,
    screens::Reckon,
    theme::Role,
};
use crate::{
    session::{Draft, Keeping, Listed, Opened, Origin, Renaming, SaveError, Saving, Session, Standing},
    text::quoted,
};

impl Workbench {
    /// Has the draft on disk follow the session.
    pub fn keep_draft(&mut self) {
        let wanted = self.is_dirty().then_some((&self.session, &self.origin));
        if wanted != self.drafted.as_ref().map(|draft| (&draft.session, &draft.origin)) {
            self.drafted = wanted.map(|(session, origin)| Draft { session: session.clone(), origin: origin.clone() });
            // First, so that it is done before a quit, or before an older draft is deleted.
            let at = self
                .commands
                .iter()
                .rposition(|command| matches!(command, Command::SetDraftAside))
                .map_or(0, |at| at + 1);
            self.commands.insert(
                at,
                self.drafted.clone().map_or(Command::DiscardDraft, |draft| Command::KeepDraft(Box::new(draft))),
            );
        }
    }

    pub fn adopt(&mut self, Opened { mut session, keeping, origin, parent }: Opened) {
        session.calculations.iter_mut().for_each(|calculation| calculation.input.settle_now());
        if keeping == Keeping::Unsaved {
            self.offered = None;
            self.commands.extend(origin.map(|origin| Command::SupersedeDraft(origin.path)));
            if parent.as_ref().is_some_and(|parent| parent.standing != Standing::Latest) {
                let name = quoted(session.title());
                self.warn(format!("{name} has been saved since, with other work. Another name will keep both."));
            }
            (self.unchanged, self.origin) = (None, parent.map(|parent| parent.origin));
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
            Some(origin) => self.commands.push(Command::Load(origin.path.clone(), Keeping::Unsaved)),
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
        self.session.calculations.iter_mut().for_each(|calculation| calculation.input.spell_out_own());
        self.recompute();
        let mut session: Session = self.session.clone();
        let origin = self.origin.clone().filter(|_| name == session.name);
        if origin.is_none() {
            (session.name, session.created) = (name.to_owned(), None);
        }
        session.record_results();
        session.stamp();
        let former = self.origin.as_ref().map(|origin| origin.path.clone());
        self.commands.push(Command::Save(Box::new(Saving { session, origin, former, overwrite: false })));
    }

    pub fn saved(&mut self, saving: Saving, result: Result<Origin, SaveError>) {
        let name = quoted(&saving.session.name);
        let question = match result {
            Ok(origin) => {
                self.tell(format!("Saved {name}."));
                self.offered.take_if(|offered| match &offered.parent {
                    Some(parent) => parent.origin.path == origin.path,
                    None => offered.session.name == saving.session.name,
                });
                (self.unchanged, self.origin) = (Some(saving.session.clone()), Some(origin));
                self.session = saving.session;
                self.reckon.differences.clear();
                return self.show(self.screen);
            }
            Err(SaveError::Failed(error)) => return self.warn(format!("Not saved; your work is still here. {error}")),
            Err(SaveError::Taken) => format!("A session named {name} exists already. Replace it?"),
            Err(SaveError::Changed) if self.unchanged.is_none() => {
                format!("{name} has been saved since this work was begun, and holds newer work. Replace that?")
            }
            Err(SaveError::Changed) => {
                format!("{name} has been changed by another program since it was opened here. Replace those changes?")
            }
        };
        self.dialog = Some(Dialog::Question(question, Command::Save(Box::new(Saving { overwrite: true, ..saving }))));
    }

    pub fn renamed(&mut self, name: &str, result: Result<Renaming, SaveError>) {
        match result {
            Ok(Renaming { before, after, name }) => {
                if let Some(origin) = self.origin.as_ref().and_then(|own| own.renamed(&before, &after)) {
                    (self.origin, self.session.name) = (Some(origin), name);
                }
                self.sessions.select_next_time(after.path);
            }
            Err(SaveError::Failed(error)) => self.warn(format!("Not renamed. {error}")),
            Err(_) => self.warn(format!("Not renamed: a session named {} exists already.", quoted(name))),
        }
        self.commands.push(Command::List);
    }

    pub fn listed(&mut self, listed: Vec<Listed>) {
        // What was on offer may have gone, or been outdone.
        let path = |opened: &Opened| opened.origin.as_ref().map(|origin| origin.path.clone());
        let is_offered = |own: &&Opened| self.offered.as_ref().is_some_and(|offered| path(offered) == path(own));
        self.offered = listed.iter().flatten().find(is_offered).filter(|own| !own.is_stale()).cloned();
        self.sessions.show(listed);
    }

    pub fn deleted(&mut self, path: &Path) {
        if self.origin.take_if(|own| own.path == path).is_some() {
            self.unchanged = None;
        }
        self.tell("Deleted.");
        self.commands.push(Command::List);
    }
}
