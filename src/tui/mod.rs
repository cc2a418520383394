//! The workbench. Events become messages, messages update the model, and the view draws it.

mod dialog;
mod editor;
mod effects;
mod events;
mod exporting;
pub mod harness;
mod jobs;
mod keys;
mod message;
mod model;
mod panes;
mod pen;
mod player;
mod saving;
mod screens;
mod scroll;
mod settings;
mod terminal;
mod theme;
mod update;
mod view;

use std::{io, sync::mpsc::channel, time::Duration};

use effects::Effects;
use message::{Command, Message};
use model::Workbench;
pub use settings::Limits;
use terminal::Guard;

use crate::session::{Opened, Store};

/// Between the frames of an eclipse that is being played. Nothing else is ever drawn on a timer.
const FRAME: Duration = Duration::from_millis(80);

/// Runs until the user quits. With no session to open, it opens on an example.
pub fn run(store: Store, opened: Option<Opened>, limits: Limits, mouse: bool) -> io::Result<()> {
    let mut workbench = Workbench::start(&store, opened, limits);
    let (sender, messages) = channel();
    let effects = Effects::new(store, &sender);
    let mut guard = Guard::take(mouse || workbench.settings.mouse)?;
    events::listen(&sender)?;
    loop {
        guard.draw(|frame| view::draw(&workbench, frame))?;
        let first = match workbench.player.is_playing {
            true => messages.recv_timeout(FRAME).unwrap_or(Message::Tick),
            false => messages.recv().unwrap_or(Message::End),
        };
        // All that is waiting is dealt with before one frame is drawn, so the screen stops when a held key does.
        for message in [first].into_iter().chain(messages.try_iter()) {
            for command in effects.deliver(&mut workbench, message) {
                match command {
                    Command::Quit => return Ok(()),
                    Command::Suspend => {
                        effects.settle();
                        guard.suspend()?;
                    }
                    Command::Send(bytes) => guard.send(bytes.as_bytes())?,
                    _ => guard.repaint()?,
                }
            }
        }
    }
}
