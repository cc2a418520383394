//! The workbench. Events become messages, messages update the model, and the view draws it.

mod clipboard;
#[cfg(unix)]
mod decoder;
mod dialog;
mod editor;
mod effects;
mod events;
mod exporting;
pub mod harness;
mod jobs;
mod keys;
mod leaving;
mod message;
mod model;
mod outgoing;
mod panes;
mod pen;
mod player;
mod saving;
mod screens;
mod scroll;
mod settings;
mod terminal;
mod theme;
mod trial;
mod update;
mod view;

use std::{
    io,
    sync::mpsc::{Receiver, Sender, channel},
    time::Duration,
};

use effects::Effects;
use message::{Command, Message};
use model::Workbench;
pub use settings::Limits;
use terminal::Guard;

use crate::session::{Opened, Store, rescue};

/// Between the frames of an eclipse that is being played. Nothing else is ever drawn on a timer.
const FRAME: Duration = Duration::from_millis(80);

/// Runs until the user quits. With no session to open, it opens on an example.
pub fn run(store: Store, opened: Option<Opened>, limits: Limits, mouse: bool) -> Result<(), String> {
    let mut workbench = Workbench::start(&store, opened, limits);
    workbench.settings.mouse |= mouse;
    let (sender, messages) = channel();
    let effects = Effects::new(store, &sender);
    let failure = attend(&mut workbench, &effects, (&sender, &messages)).err();
    let failure = failure.map(|error| format!("the terminal failed: {error}; "));
    // After a signal, or on a dead line, nobody could be asked about work that cannot be kept.
    match effects.settle().err().zip(workbench.drafted) {
        None => failure.map_or(Ok(()), |failure| Err(failure + "unsaved work is kept")),
        Some((error, draft)) => {
            let fate = rescue(&draft).map_or("it is lost".into(), |path| format!("it is in {}", path.display()));
            Err(format!("{}unsaved work could not be kept ({error}); {fate}", failure.unwrap_or_default()))
        }
    }
}

fn attend(
    workbench: &mut Workbench,
    effects: &Effects,
    (sender, messages): (&Sender<Message>, &Receiver<Message>),
) -> io::Result<()> {
    let mut guard = Guard::take(workbench.settings.mouse)?;
    events::listen(sender)?;
    loop {
        guard.draw(|frame| view::draw(workbench, frame))?;
        let first = match workbench.player.is_playing {
            true => messages.recv_timeout(FRAME).unwrap_or(Message::Tick),
            false => messages.recv().unwrap_or(Message::End),
        };
        // All that is waiting is dealt with before one frame is drawn, so the screen stops when a held key does.
        for message in [first].into_iter().chain(messages.try_iter()) {
            for command in effects.deliver(workbench, message) {
                match command {
                    Command::Quit => return Ok(()),
                    Command::Suspend if terminal::can_suspend() => {
                        // A failure is reported as a message.
                        let _ = effects.settle();
                        guard.suspend()?;
                    }
                    Command::Suspend => workbench.tell("There is no shell here to go back to, so logista goes on."),
                    Command::Send(bytes) => guard.send(bytes.as_bytes())?,
                    _ => guard.repaint()?,
                }
            }
        }
    }
}
