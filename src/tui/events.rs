//! Everything that can wake the workbench comes down one channel, on which the loop blocks.

#[cfg(not(unix))]
pub use console::listen;
#[cfg(unix)]
pub use unix::listen;

#[cfg(unix)]
mod unix {
    use std::{
        fs::File,
        io::{self, IsTerminal, Read},
        os::fd::AsFd,
        sync::mpsc::Sender,
        thread,
        time::Duration,
    };

    use rustix::{
        event::{PollFd, PollFlags, Timespec, poll},
        io::retry_on_intr,
    };
    use signal_hook::{
        consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH},
        iterator::Signals,
    };

    use crate::tui::{decoder::Decoder, message::Message, settings::bytewise_locale, terminal::stop_was_ours};

    pub fn listen(messages: &Sender<Message>) -> io::Result<()> {
        let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH])?;
        let (on_signal, on_input, stdin) = (messages.clone(), messages.clone(), io::stdin());
        let line =
            if stdin.is_terminal() { stdin.as_fd().try_clone_to_owned()?.into() } else { File::open("/dev/tty")? };
        thread::spawn(move || {
            for signal in &mut signals {
                let _ = on_signal.send(match signal {
                    SIGTSTP if stop_was_ours() => continue,
                    SIGTSTP => Message::Suspend,
                    SIGWINCH => Message::Resized,
                    _ => Message::End,
                });
            }
        });
        thread::spawn(move || {
            // A dropped line may send no signal, but it ends the reading.
            let _ = read(&line, &on_input);
            let _ = on_input.send(Message::End);
        });
        Ok(())
    }

    fn speaks_within(line: &File, wait: Option<Duration>) -> io::Result<bool> {
        let wait = wait.and_then(|wait| Timespec::try_from(wait).ok());
        Ok(retry_on_intr(|| poll(&mut [PollFd::new(line, PollFlags::IN)], wait.as_ref()))? > 0)
    }

    fn read(mut line: &File, messages: &Sender<Message>) -> io::Result<()> {
        let (mut decoder, mut bytes) = (Decoder::default(), [0; 4096]);
        decoder.bytewise = bytewise_locale();
        loop {
            let heard = match speaks_within(line, decoder.patience())?.then(|| line.read(&mut bytes)) {
                None => decoder.silence(),
                Some(Ok(0)) => return Ok(()),
                Some(Ok(count)) => decoder.read(&bytes[..count]),
                Some(Err(error)) if matches!(error.kind(), io::ErrorKind::Interrupted | io::ErrorKind::WouldBlock) => {
                    continue;
                }
                Some(Err(error)) => return Err(error),
            };
            heard.into_iter().try_for_each(|message| messages.send(message).map_err(io::Error::other))?;
        }
    }
}

/// Windows' console gives whole events, not bytes.
#[cfg(not(unix))]
mod console {
    use std::{io, sync::mpsc::Sender, thread};

    use crossterm::event::{self, Event};

    use crate::tui::message::Message;

    pub fn listen(messages: &Sender<Message>) -> io::Result<()> {
        let messages = messages.clone();
        thread::spawn(move || {
            while let Ok(event) = event::read() {
                let _ = messages.send(match event {
                    Event::Key(key) if !key.is_release() => Message::Key(key),
                    Event::Paste(text) => Message::Paste(text),
                    Event::Mouse(mouse) => Message::Mouse(mouse),
                    Event::Resize(..) => Message::Resized,
                    _ => continue,
                });
            }
            let _ = messages.send(Message::End);
        });
        Ok(())
    }
}
