//! From a message to the model's next state.

use crossterm::event::KeyEvent;

use super::{
    dialog::Dialog,
    editor::LONGEST_LINE,
    keys::{self, Action},
    message::{Command, Message},
    model::{Screen, Workbench},
    scroll::cycle,
};
use crate::sexagesimal::Notation;

/// Something typed or pasted that is no command.
#[derive(Clone, Copy)]
pub enum Typed<'a> {
    Key(KeyEvent),
    Paste(&'a str),
}

impl Typed<'_> {
    /// Whether it changed the editor's text.
    pub fn goes_into(self, editor: &mut super::editor::Editor) -> bool {
        match self {
            Self::Key(key) => editor.key(key),
            Self::Paste(text) => {
                editor.paste(text);
                true
            }
        }
    }
}

impl Workbench {
    pub fn update(&mut self, message: Message) -> Vec<Command> {
        match message {
            Message::Key(key) => {
                self.notice.clear();
                match keys::action(&self.contexts(), key) {
                    Some(action) => self.act(action),
                    None => drop(self.type_in(Typed::Key(key))),
                }
            }
            Message::Paste(text) => self.paste(&text),
            Message::Mouse(_) | Message::Resized => {}
            Message::Suspend => self.commands.push(Command::Suspend),
            Message::End => self.commands.push(Command::Quit),
            Message::Saved(saving, result) => self.saved(*saving, result),
            Message::Listed(listed) => self.sessions.show(listed),
            Message::Loaded(listed) => match *listed {
                Ok(opened) => self.open(opened),
                Err(error) => self.warn(error.to_string()),
            },
            Message::Renamed { from, name, result } => self.renamed(&from, name, result),
            Message::Deleted(path) => self.deleted(&path),
            Message::DraftFailed(error) => self.warn(format!("Unsaved work cannot be kept: {error}")),
            Message::Failed(error) => self.warn(error.to_string()),
        }
        self.keep_draft();
        std::mem::take(&mut self.commands)
    }

    fn paste(&mut self, text: &str) {
        self.notice.clear();
        let limit = if matches!(self.dialog, Some(Dialog::Notes(_))) { 100 * LONGEST_LINE } else { LONGEST_LINE };
        if text.len() > limit {
            self.warn(format!("That paste is longer than {limit} bytes, and was not taken."));
        } else if !self.type_in(Typed::Paste(text)) {
            self.tell("Nothing is being typed: open a field first, then paste.");
        }
    }

    /// Whether anything is open to be typed in.
    fn type_in(&mut self, typed: Typed) -> bool {
        match self.screen {
            _ if self.dialog.is_some() => self.type_in_dialog(typed),
            Screen::Reckon => self.type_in_reckon(typed),
            Screen::Sessions => false,
        }
    }

    pub fn act(&mut self, action: Action) {
        match action {
            Action::Quit => self.commands.push(Command::Quit),
            Action::Suspend => self.commands.push(Command::Suspend),
            Action::Repaint => self.commands.push(Command::Repaint),
            _ if self.dialog.is_some() => self.act_in_dialog(action),
            Action::Help => self.dialog = Some(Dialog::help(&self.contexts())),
            Action::Show(screen) => self.show(screen),
            Action::Notation => {
                self.session.view.notation = cycle(&Notation::ALL, self.session.view.notation, 1);
                self.tell(format!("Notation: {}", self.session.view.notation.id()));
            }
            Action::Theme => self.next_theme(),
            Action::Ascii => self.limits.ascii = !self.limits.ascii,
            Action::Save => self.ask_name(),
            Action::Restore => self.restore(),
            Action::Notes => self.dialog = Some(Dialog::notes(&self.session.notes)),
            _ => match self.screen {
                Screen::Reckon => self.act_in_reckon(action),
                _ if action == Action::Back => self.show(Screen::Reckon),
                Screen::Sessions => self.act_in_sessions(action),
            },
        }
    }

    pub fn show(&mut self, screen: Screen) {
        self.screen = screen;
        if screen == Screen::Sessions {
            self.commands.push(Command::List);
        }
    }

    fn next_theme(&mut self) {
        if self.limits.no_colour {
            return self.tell("NO_COLOR is set, so the theme stays plain.");
        }
        self.theme = (self.theme + 1) % self.themes.len();
        self.tell(format!("Theme: {}", self.theme().name));
        self.commands.push(Command::SaveTheme(self.theme().name.clone()));
    }
}
