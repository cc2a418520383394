//! Leaving the session, for another or for good. Work that cannot be kept is left only by the user's choice.

use super::{
    dialog::Dialog,
    message::Command,
    model::{Screen, Workbench},
};
use crate::{
    session::{FileError, Opened},
    text::quoted,
};

#[derive(Clone, Debug)]
pub enum Leaving {
    Quit,
    For(Box<Opened>),
}

impl Workbench {
    pub fn quit(&mut self) {
        self.commands.push(Command::Leave(Leaving::Quit));
    }

    /// Puts another session in the place of this one.
    pub fn open(&mut self, opened: Opened) {
        self.commands.push(Command::Leave(Leaving::For(Box::new(opened))));
    }

    /// `kept` is whether all unsaved work is on disk.
    pub fn may_leave(&mut self, leaving: Leaving, kept: Result<(), FileError>) {
        if let Err(error) = kept {
            let deed = if matches!(leaving, Leaving::Quit) { "Quit" } else { "Open the other session" };
            let question = format!(
                "Your unsaved work cannot be kept. {deed}, and lose it? If not, you can save or export it, or mend this:\n{error}"
            );
            self.dialog = Some(Dialog::Question(question, Command::Abandon(leaving)));
            return;
        }
        if self.drafted.is_some() && matches!(leaving, Leaving::For(_)) {
            self.tell(format!("The unsaved work on {} is kept in Sessions.", quoted(self.session.title())));
        }
        self.leave(leaving);
    }

    pub fn leave(&mut self, leaving: Leaving) {
        let Leaving::For(opened) = leaving else { return self.commands.push(Command::Quit) };
        if self.drafted.take().is_some() {
            self.commands.push(Command::SetDraftAside);
        }
        self.adopt(*opened);
        self.screen = Screen::Reckon;
    }
}
