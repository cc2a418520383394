//! The workbench. Events become messages, the workbench routes them to its components, and the view draws those.

mod clipboard;
mod component;
#[cfg(unix)]
mod decoder;
mod desk;
mod dialog;
mod effects;
mod events;
mod exporter;
mod filing;
pub mod harness;
mod jobs;
mod keys;
mod look;
mod message;
mod outgoing;
mod pen;
mod screens;
mod scrolling;
mod settings;
mod terminal;
mod theme;
mod trial;
mod view;
mod widgets;
mod workbench;

use crate::reckon::system_file::Shelf;
use std::{
    io,
    sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel},
    time::Duration,
};

use effects::Effects;
use message::{Command, Message};
pub use settings::Limits;
use terminal::Guard;
use workbench::Workbench;

use crate::{
    error::Error,
    session::{Opened, Store, rescue},
};

/// Between the frames of an eclipse that is being played. Nothing else is ever drawn on a timer.
const FRAME: Duration = Duration::from_millis(80);

/// Between two looks at the system files that are in use.
const WATCH: Duration = Duration::from_millis(300);

/// Runs until the user quits. With no session to open, it goes on with the last.
pub fn run(store: Store, opened: Option<Opened>, limits: Limits, mouse: bool) -> Result<(), Error> {
    let mut workbench = Workbench::start(&store, opened, limits);
    workbench.look.settings.mouse |= mouse;
    let (sender, messages) = channel();
    let effects = Effects::new(store.clone(), &sender);
    effects.deliver(&mut workbench, Message::Begin);
    let failure = attend(&mut workbench, &effects, (&sender, &messages)).err();
    let failure = failure.map(|error| format!("the terminal failed: {error}; "));
    // After a signal, or on a dead line, nobody could be asked about work that cannot be kept.
    match effects.settle().err().zip(workbench.filing.drafted) {
        None => failure.map_or(Ok(()), |failure| Err(invalid!("{failure}unsaved work is kept"))),
        Some((error, draft)) => {
            let fate =
                rescue(&draft, &store).map_or("it is lost".into(), |path| format!("it is in {}", path.display()));
            Err(invalid!("{}unsaved work could not be kept ({error}); {fate}", failure.unwrap_or_default()))
        }
    }
}

/// Waits for a message, or for a system file to be saved. With no such file in use, nothing wakes it but a message.
fn next(messages: &Receiver<Message>, systems: &Shelf) -> Message {
    while systems.is_in_use() {
        match messages.recv_timeout(WATCH) {
            Ok(message) => return message,
            Err(RecvTimeoutError::Disconnected) => return Message::End,
            Err(RecvTimeoutError::Timeout) if systems.is_stale() => return Message::Edited,
            Err(RecvTimeoutError::Timeout) => {}
        }
    }
    messages.recv().unwrap_or(Message::End)
}

fn attend(
    workbench: &mut Workbench,
    effects: &Effects,
    (sender, messages): (&Sender<Message>, &Receiver<Message>),
) -> io::Result<()> {
    let mut guard = Guard::take(workbench.look.settings.mouse)?;
    events::listen(sender)?;
    loop {
        guard.draw(|frame| view::draw(workbench, frame))?;
        let first = match workbench.is_playing() {
            true => messages.recv_timeout(FRAME).unwrap_or(Message::Tick),
            false => next(messages, &workbench.desk.context().systems),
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
                    Command::Suspend => {
                        workbench.notices.push((
                            theme::Role::Key,
                            "There is no shell here to go back to, so logista goes on.".into(),
                        ));
                    }
                    Command::Send(bytes) => guard.send(bytes.as_bytes())?,
                    _ => guard.repaint()?,
                }
            }
        }
    }
}
