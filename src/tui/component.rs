//! What a screen or a dialog is to the workbench. Each owns its state, and sees only the desk and the queue.

use std::{collections::VecDeque, path::PathBuf};

use ratatui::layout::Rect;

use super::{
    desk::Desk,
    dialog::Paragraph,
    exporter::{Form, Outgoing},
    filing::Leaving,
    keys::{Action, Scope},
    message::Command,
    pen::{Pen, Run},
    screens::Screen,
    theme::Role,
    trial::Trial,
    widgets::Typed,
};
use crate::{
    error::Error,
    export::{Document, Format},
    research::audit::Audit,
    session::Opened,
    table::Canon,
};

pub trait Component {
    /// The parts of the key map that are now in force, the nearest first.
    fn scopes(&self, desk: &Desk) -> Vec<Scope>;

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue);

    /// Says whether anything is open to be typed in.
    fn type_in(&mut self, _typed: Typed, _desk: &mut Desk, _queue: &mut Queue) -> bool {
        false
    }

    /// A file has been read again, by other directions.
    fn hear(&mut self, _trial: &Trial) {}

    fn draw(&self, pen: &mut Pen, area: Rect, desk: &Desk);
}

pub trait ScreenComponent: Component {
    /// It has just been brought into sight.
    fn enter(&mut self, _desk: &mut Desk, _queue: &mut Queue) {}

    /// Catches up with the desk, after any message.
    fn refresh(&mut self, _desk: &mut Desk, _queue: &mut Queue) {}

    fn exported(&self, format: Format, desk: &Desk) -> Result<Outgoing, Error>;

    fn explained(&self, desk: &Desk) -> Explanation;

    /// Whether it wants [`Action::Tick`] for each frame of an eclipse.
    fn is_playing(&self) -> bool {
        false
    }
}

/// What there is to say of the selected line.
#[derive(Default)]
pub struct Explanation {
    pub paragraphs: Vec<Paragraph>,
    /// The glossary's terms that stand in this come first.
    pub words: String,
}

impl Explanation {
    pub fn of_words(words: impl Into<String>) -> Self {
        Self { words: words.into(), ..Self::default() }
    }
}

/// What one component asks of the others, by way of the workbench.
pub enum Errand {
    Notice(Run),
    Open(Box<dyn Component>),
    /// The topmost dialog has done.
    Close,
    /// As if its key had been pressed.
    Act(Action),
    /// A command of the menu, which may belong to another screen.
    Command(Scope, Action),
    Run(Command),
    ShowTable(&'static Canon),
    ShowBeside(&'static Canon),
    ShowExample(&'static str),
    Theme(usize),
    /// With whether it is to be kept among the user's own, though it came from elsewhere.
    SaveAs(String, bool),
    /// The preview of a file has been closed, or has led to its result.
    Keep(Box<Trial>),
    /// The same, when the session is to keep the file.
    Studied(Box<Trial>),
    /// The report of that file asks for a fit of it, or for another.
    FitLast,
    Audited(Box<Audit>, PathBuf),
    /// With a report, that goes out in place of the screen.
    AskFormat(Option<Box<Document>>),
    Export(Form, Option<Box<Document>>),
}

#[derive(Default)]
pub struct Queue(VecDeque<Errand>);

impl Queue {
    pub fn push(&mut self, errand: Errand) {
        self.0.push_back(errand);
    }

    pub fn pop(&mut self) -> Option<Errand> {
        self.0.pop_front()
    }

    pub fn tell(&mut self, notice: impl Into<String>) {
        self.push(Errand::Notice((Role::Key, notice.into())));
    }

    pub fn warn(&mut self, notice: impl ToString) {
        self.push(Errand::Notice((Role::Error, notice.to_string())));
    }

    pub fn open(&mut self, dialog: impl Component + 'static) {
        self.push(Errand::Open(Box::new(dialog)));
    }

    pub fn close(&mut self) {
        self.push(Errand::Close);
    }

    pub fn show(&mut self, screen: Screen) {
        self.push(Errand::Act(Action::Show(screen)));
    }

    pub fn run(&mut self, command: Command) {
        self.push(Errand::Run(command));
    }

    /// Puts another session in the place of this one.
    pub fn open_session(&mut self, opened: Opened) {
        self.run(Command::Leave(Leaving::For(Box::new(opened))));
    }

    /// Does `work`, and closes the dialog first unless that fails.
    pub fn close_after(&mut self, work: impl FnOnce(&mut Self) -> Result<(), Error>) -> Result<(), Error> {
        let mut asked = Self::default();
        work(&mut asked)?;
        self.close();
        self.0.append(&mut asked.0);
        Ok(())
    }
}
