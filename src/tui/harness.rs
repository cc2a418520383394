//! The workbench without a terminal, for this crate's own tests and benchmarks. No promise covers it.

#![allow(missing_docs)]

use std::{
    path::Path,
    sync::mpsc::{Receiver, channel},
};

use crossterm::event::KeyCode;
use ratatui::{Terminal, backend::TestBackend, buffer::Buffer};

use super::{
    Limits,
    effects::Effects,
    keys::key_named,
    message::{Command, Message},
    terminal::Guard,
    view,
    workbench::Workbench,
};
use crate::session::Store;

pub struct Harness {
    workbench: Workbench,
    effects: Effects,
    messages: Receiver<Message>,
    terminal: Terminal<TestBackend>,
    pub has_quit: bool,
}

impl Harness {
    /// Starts as the program does, with `folder` as the user's own, on the session `open` if one is named.
    pub fn start(folder: &Path, open: Option<&str>, (columns, rows): (u16, u16)) -> Result<Self, String> {
        let (store, (sender, messages)) = (Store { root: folder.to_owned() }, channel());
        let workbench = Workbench::start(
            &store,
            open.map(|name| store.find(name)).transpose().map_err(|error| error.message)?,
            Limits::default(),
        );
        let Ok(terminal) = Terminal::new(TestBackend::new(columns, rows));
        let mut harness =
            Self { workbench, effects: Effects::new(store, &sender), messages, terminal, has_quit: false };
        harness.deliver(Message::Begin);
        Ok(harness)
    }

    fn deliver(&mut self, message: Message) {
        for command in self.effects.deliver(&mut self.workbench, message) {
            self.has_quit |= matches!(command, Command::Quit);
        }
    }

    /// Presses keys by the names that the help gives them, apart by spaces. A word that names no key is typed.
    pub fn press(&mut self, keys: &str) -> &mut Self {
        for name in keys.split(' ') {
            match key_named(name) {
                Some(key) => self.deliver(Message::Key(key)),
                None => {
                    self.write(name);
                }
            }
        }
        self
    }

    pub fn write(&mut self, text: &str) -> &mut Self {
        text.chars().for_each(|c| self.deliver(Message::Key(KeyCode::Char(c).into())));
        self
    }

    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.deliver(Message::Paste(text.into()));
        self
    }

    /// Lets the time of one frame of a playing eclipse pass, if one is playing; and says whether it was.
    pub fn tick(&mut self) -> bool {
        let is_playing = self.workbench.is_playing();
        if is_playing {
            self.deliver(Message::Tick);
        }
        is_playing
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.terminal.backend_mut().resize(columns, rows);
        self
    }

    /// Waits for what other threads are doing, and takes up any edit of a system file.
    pub fn settle(&mut self) -> &mut Self {
        // A draft that cannot be written is reported as a message.
        let _ = self.effects.settle();
        self.effects.finish();
        while let Ok(message) = self.messages.try_recv() {
            self.deliver(message);
        }
        if self.workbench.desk.context().systems.is_stale() {
            self.deliver(Message::Edited);
        }
        self
    }

    pub fn draw(&mut self) -> &Buffer {
        let Ok(_) = self.terminal.draw(|frame| view::draw(&self.workbench, frame));
        self.terminal.backend().buffer()
    }

    /// The screen as text.
    pub fn screen(&mut self) -> String {
        let buffer = self.draw();
        let lines = buffer.content.chunks(usize::from(buffer.area.width).max(1));
        lines
            .map(|line| line.iter().map(|cell| cell.symbol()).collect::<String>().trim_end().to_owned() + "\n")
            .collect()
    }

    /// The session as it would be written.
    pub fn session(&self) -> String {
        self.workbench.desk.session().to_toml()
    }
}

/// Runs `work` with the real terminal taken, as the workbench takes it.
pub fn with_terminal(work: impl FnOnce()) -> std::io::Result<()> {
    let _guard = Guard::take(true)?;
    work();
    Ok(())
}

/// The key map, as the manual has it.
pub fn keys_in_markdown() -> String {
    let mut text = String::new();
    for bindings in super::keys::KEY_MAP.chunk_by(|a, b| a.scope == b.scope) {
        text += &format!("\n## {}\n\n| Keys | What they do |\n|---|---|\n", bindings[0].scope.title());
        text.extend(
            bindings.iter().map(|own| format!("| `{}` | {} |\n", own.key_names().replace(' ', "` `"), own.help)),
        );
    }
    text + "\n"
}
