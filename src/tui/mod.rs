//! The workbench. Events become messages, messages update the model, and the view draws it.

mod dialog;
mod editor;
mod effects;
mod events;
pub mod harness;
mod keys;
mod message;
mod model;
mod panes;
mod pen;
mod saving;
mod screens;
mod scroll;
mod settings;
mod terminal;
mod theme;
mod update;
mod view;

use std::{io, sync::mpsc::channel};

use effects::Effects;
use message::Command;
use model::Workbench;
pub use settings::Limits;
use terminal::Guard;

use crate::session::{Opened, Store};

/// Runs until the user quits. With no session to open, it opens on an example.
pub fn run(store: Store, opened: Option<Opened>, limits: Limits, mouse: bool) -> io::Result<()> {
    let mut workbench = Workbench::start(&store, opened, limits);
    let (sender, messages) = channel();
    let effects = Effects::new(store, &sender);
    let mut guard = Guard::take(mouse || workbench.settings.mouse)?;
    events::listen(&sender)?;
    loop {
        guard.draw(|frame| view::draw(&workbench, frame))?;
        let Ok(first) = messages.recv() else { return Ok(()) };
        // All that is waiting is dealt with before one frame is drawn, so the screen stops when a held key does.
        for message in [first].into_iter().chain(messages.try_iter()) {
            for command in effects.deliver(&mut workbench, message) {
                match command {
                    Command::Quit => return Ok(()),
                    Command::Suspend => {
                        effects.settle();
                        guard.suspend()?;
                    }
                    _ => guard.repaint()?,
                }
            }
        }
    }
}
