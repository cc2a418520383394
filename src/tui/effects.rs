//! Carrying out the workbench's commands on files.

use std::{
    cell::RefCell,
    sync::mpsc::Sender,
    thread::{self, JoinHandle},
};

use super::{
    message::{Command, Message},
    model::Workbench,
    settings::Settings,
};
use crate::session::{Keeper, Store, write_atomically};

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
        let keeper = Keeper::start(&store, move |error| drop(on_failure.send(Message::DraftFailed(error))));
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

    /// Waits until unsaved work is on disk.
    pub fn settle(&self) {
        self.keeper.settle();
    }

    /// Waits until all long work is done.
    pub fn finish(&self) {
        self.workers.take().into_iter().for_each(|worker| drop(worker.join()));
    }

    fn run(&self, command: Command) -> Result<Option<Message>, Command> {
        let reply = match command {
            Command::Save(saving) => {
                let result = self.store.save(&saving.session, saving.origin.as_ref(), saving.overwrite);
                Message::Saved(saving, result)
            }
            Command::List => {
                self.settle();
                Message::Listed(self.store.list())
            }
            Command::Load(path, shelf) => Message::Loaded(Box::new(Store::load(&path, shelf))),
            Command::Rename { path, name } => {
                Message::Renamed { result: self.store.rename(&path, &name), from: path, name }
            }
            Command::Delete(path) => Store::delete(&path).map_or_else(Message::Failed, |()| Message::Deleted(path)),
            Command::SaveTheme(theme) => {
                return Ok(Settings::save_theme(&Settings::path(&self.store), theme).err().map(Message::Failed));
            }
            Command::Export { path, text, replace: false } if path.symlink_metadata().is_ok() => {
                Message::Taken(path, text)
            }
            Command::Export { path, text, .. } => {
                write_atomically(&path, text.as_bytes()).map_or_else(Message::Failed, |()| Message::Exported(path))
            }
            Command::Work(job) => {
                let (messages, mut workers) = (self.messages.clone(), self.workers.borrow_mut());
                workers.retain(|worker| !worker.is_finished());
                workers.push(thread::spawn(move || job.run(|message| drop(messages.send(message)))));
                return Ok(None);
            }
            command => return self.keep(command).map(|()| None),
        };
        Ok(Some(reply))
    }

    fn keep(&self, command: Command) -> Result<(), Command> {
        match command {
            Command::KeepDraft(session) => self.keeper.keep(session),
            Command::DiscardDraft => self.keeper.discard(),
            Command::SetDraftAside => self.keeper.set_aside(),
            Command::SupersedeDraft(path) => self.keeper.supersede(path),
            command => return Err(command),
        }
        Ok(())
    }
}
