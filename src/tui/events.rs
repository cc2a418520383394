//! Everything that can wake the workbench comes down one channel, on which the loop blocks.

use std::{io, sync::mpsc::Sender, thread, time::Duration};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::message::Message;

/// How long an Esc waits for the rest of a sequence that a slow link has split.
const ESC_WAITS: Duration = Duration::from_millis(100);
/// After that the Esc acts, but for this long the rest is still known for what it is, and not taken for typing.
const REST_WAITS: Duration = Duration::from_millis(1500);

pub fn listen(messages: &Sender<Message>) -> io::Result<()> {
    #[cfg(unix)]
    unix::listen(messages)?;
    let messages = messages.clone();
    thread::spawn(move || {
        while read(&messages).is_ok() {}
        let _ = messages.send(Message::End);
    });
    Ok(())
}

fn next_within(wait: Duration) -> io::Result<Option<Event>> {
    event::poll(wait)?.then(event::read).transpose()
}

fn character(event: &Event) -> Option<char> {
    event.as_key_press_event()?.code.as_char()
}

fn read(messages: &Sender<Message>) -> io::Result<()> {
    let send = |event: Event| {
        translate(event).into_iter().try_for_each(|message| messages.send(message).map_err(io::Error::other))
    };
    let mut event = event::read()?;
    while event.as_key_press_event().is_some_and(|key| key.code == KeyCode::Esc) {
        let begins_sequence = |next: &Event| matches!(character(next), Some('[' | 'O'));
        let soon = next_within(ESC_WAITS)?;
        if !soon.as_ref().is_some_and(begins_sequence) {
            send(event)?;
        }
        match if soon.is_some() { soon } else { next_within(REST_WAITS)? } {
            Some(next) if begins_sequence(&next) => {
                return rest_of_sequence()?.map_or(Ok(()), |code| send(Event::Key(code.into())));
            }
            Some(next) => event = next,
            None => return Ok(()),
        }
    }
    send(event)
}

/// Reads what follows `Esc [`, and gives the key that the whole stands for.
fn rest_of_sequence() -> io::Result<Option<KeyCode>> {
    let mut number = String::new();
    while let Some(c) = next_within(REST_WAITS)?.as_ref().and_then(character) {
        if c.is_ascii_digit() || c == ';' {
            number.push(c);
            continue;
        }
        return Ok(match (c, number.as_str()) {
            ('A', _) => Some(KeyCode::Up),
            ('B', _) => Some(KeyCode::Down),
            ('C', _) => Some(KeyCode::Right),
            ('D', _) => Some(KeyCode::Left),
            ('H', _) | ('~', "1") => Some(KeyCode::Home),
            ('F', _) | ('~', "4") => Some(KeyCode::End),
            ('Z', _) => Some(KeyCode::BackTab),
            ('~', "3") => Some(KeyCode::Delete),
            ('~', "5") => Some(KeyCode::PageUp),
            ('~', "6") => Some(KeyCode::PageDown),
            _ => None,
        });
    }
    Ok(None)
}

fn translate(event: Event) -> Vec<Message> {
    match event {
        Event::Key(KeyEvent { kind: KeyEventKind::Release, .. }) => Vec::new(),
        // An Esc and a key that come in one packet look like Alt, which is bound to nothing.
        Event::Key(KeyEvent { code, modifiers: KeyModifiers::ALT, .. }) if code.as_char().is_some() => {
            vec![Message::Key(KeyCode::Esc.into()), Message::Key(code.into())]
        }
        Event::Key(key) => vec![Message::Key(key)],
        Event::Paste(text) => vec![Message::Paste(text)],
        Event::Mouse(mouse) => vec![Message::Mouse(mouse)],
        Event::Resize(..) => vec![Message::Resized],
        Event::FocusGained | Event::FocusLost => Vec::new(),
    }
}

#[cfg(unix)]
mod unix {
    use rustix::{
        event::{PollFd, PollFlags, poll},
        io::Errno,
    };
    use signal_hook::{
        consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP},
        iterator::Signals,
    };

    use super::*;

    pub fn listen(messages: &Sender<Message>) -> io::Result<()> {
        let (mut signals, on_signal) = (Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?, messages.clone());
        thread::spawn(move || {
            for signal in &mut signals {
                let _ = on_signal.send(if signal == SIGTSTP { Message::Suspend } else { Message::End });
            }
        });
        // A dropped line may send no signal, and crossterm's reader then spins for ever. So watch the line itself:
        // a poll for no event returns only when it hangs up.
        let on_hangup = messages.clone();
        thread::spawn(move || {
            let terminal = io::stdout();
            let mut line = [PollFd::new(&terminal, PollFlags::empty())];
            while poll(&mut line, None) == Err(Errno::INTR) {}
            if line[0].revents().intersects(PollFlags::HUP | PollFlags::ERR) {
                let _ = on_hangup.send(Message::End);
            }
        });
        Ok(())
    }
}
