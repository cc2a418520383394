//! Carrying out the workbench's commands on files.

use crate::text::Consent;
use std::{
    cell::RefCell,
    fs,
    sync::mpsc::Sender,
    thread::{self, JoinHandle},
};

use super::{
    jobs::{Job, text_of},
    message::{Command, Message},
    outgoing::{Contents, Export},
    settings::Settings,
    workbench::Workbench,
};
use crate::{
    session::{FileError, Keeper, Store},
    text::{Target, WriteError},
};

pub struct Effects {
    store: Store,
    keeper: Keeper,
    messages: Sender<Message>,
    workers: RefCell<Vec<JoinHandle<()>>>,
}

impl Effects {
    /// What happens on other threads is told through `messages`.
    pub fn new(store: Store, messages: &Sender<Message>) -> Self {
        let on_failure = messages.clone();
        let keeper = Keeper::start(&store, move |fault| {
            let _ = on_failure.send(Message::DraftFault(fault));
        });
        Self { keeper, store, messages: messages.clone(), workers: RefCell::default() }
    }

    /// Gives the workbench a message, and does all that follows from it. Returns the commands that are the terminal's.
    pub fn deliver(&self, workbench: &mut Workbench, message: Message) -> Vec<Command> {
        let mut for_terminal = Vec::new();
        for command in workbench.update(message) {
            match self.run(command) {
                Ok(Some(reply)) => for_terminal.extend(self.deliver(workbench, reply)),
                Ok(None) => {}
                Err(command) => for_terminal.push(command),
            }
        }
        for_terminal
    }

    /// Waits until unsaved work is on disk, or says why it cannot be.
    pub fn settle(&self) -> Result<(), FileError> {
        self.keeper.settle()
    }

    /// Waits until all long work is done.
    pub fn finish(&self) {
        for worker in self.workers.take() {
            let _ = worker.join();
        }
    }

    fn run(&self, command: Command) -> Result<Option<Message>, Command> {
        let reply = match command {
            Command::Save(saving) => {
                let result = self.store.save(&saving);
                Message::Saved(saving, result)
            }
            Command::Leave(leaving) => Message::MayLeave(leaving, self.settle()),
            Command::Abandon(leaving) => {
                self.keeper.set_aside();
                Message::Abandoned(leaving)
            }
            Command::List(listing) => {
                // A draft that was set aside is listed. A failure is reported as a message.
                let _ = self.settle();
                Message::Listed(listing, self.store.list())
            }
            Command::Load(path, keeping) => Message::Loaded(Box::new(self.store.load(&path, keeping))),
            Command::Rename { path, name } => {
                let result = self.store.rename(&path, &name);
                Message::Renamed(name, result)
            }
            Command::Delete(path) => Store::delete(&path).map_or_else(Message::Failed, |()| Message::Deleted(path)),
            Command::SaveTheme(theme) => {
                return Ok(Settings::save_theme(&Settings::path(&self.store), &theme).err().map(Message::Failed));
            }
            Command::Export(export) => {
                // Our own folder is no slip of the pen, though nothing has been kept in it yet.
                if export.path.parent() == Some(&self.store.root) {
                    let _ = fs::create_dir_all(&self.store.root);
                }
                carry_out(export)
            }
            Command::WriteSystem(path, text) => {
                let _ = path.parent().map(fs::create_dir_all);
                match Target::of(&path, Consent::Withheld).and_then(|target| target.write(text.as_bytes())) {
                    Ok(()) => Message::SystemWritten(path),
                    Err(WriteError::Taken(_)) => Message::Refused("A file has that name; choose another.".into()),
                    Err(WriteError::Failed(error)) => Message::Failed(error),
                }
            }
            Command::ReadTexts if !self.store.has_texts() => return Ok(None),
            Command::ReadTexts => return self.run(Command::Work(Job::Texts(self.store.clone()))),
            Command::ChooseText(system, file) => self
                .store
                .choose_text(system, file.as_deref())
                .map_or_else(Message::Failed, |()| text_of(&self.store, system)),
            Command::SetBeginning(precept, text, typed) => self
                .store
                .set_beginning(&precept, &text, &typed)
                .map_or_else(Message::Refused, |()| text_of(&self.store, precept.system)),
            Command::Correct(correction) => Message::Corrected(correction.canon, self.store.correct(&correction)),
            Command::Work(job) => {
                let (messages, mut workers) = (self.messages.clone(), self.workers.borrow_mut());
                workers.retain(|worker| !worker.is_finished());
                workers.push(thread::spawn(move || {
                    job.run(|message| {
                        let _ = messages.send(message);
                    })
                }));
                return Ok(None);
            }
            command => return self.keep(command).map(|()| None),
        };
        Ok(Some(reply))
    }

    fn keep(&self, command: Command) -> Result<(), Command> {
        match command {
            Command::KeepDraft(draft) => self.keeper.keep(draft),
            Command::NoteFile(file) => self.keeper.note(file),
            Command::DiscardDraft => self.keeper.discard(),
            Command::SetDraftAside => self.keeper.set_aside(),
            Command::SupersedeDraft(path) => self.keeper.supersede(path),
            command => return Err(command),
        }
        Ok(())
    }
}

/// Writes a text to a plain file at once. Anything else is only cleared to begin.
fn carry_out(export: Export) -> Message {
    let written = match (Target::of(&export.path, export.consent), &export.contents) {
        (Ok(target), Contents::Text(text)) if !target.is_stream() => target.write(text.as_bytes()),
        (Ok(target), _) => return Message::Cleared(export.contents, target),
        (Err(error), _) => Err(error),
    };
    match written {
        Ok(()) => Message::Exported(export.path),
        Err(WriteError::Taken(_)) => Message::Taken(export),
        Err(WriteError::Failed(error)) => Message::Failed(error),
    }
}
