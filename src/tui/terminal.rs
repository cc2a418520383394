//! The one guard that owns the terminal.

use std::{
    io::{self, BufWriter, Stdout, Write},
    mem::ManuallyDrop,
    sync::{
        Once,
        atomic::{AtomicBool, Ordering},
    },
};

use crossterm::{
    cursor::Show,
    event::{DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture},
    execute,
    style::{Attribute, SetAttribute},
    terminal::{EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode},
};
use ratatui::{Frame, Terminal};

use super::scrolling::Scrolling;

static TAKEN: AtomicBool = AtomicBool::new(false);
/// Set when we send our own process group the signal to stop, until we hear it ourselves.
#[cfg(unix)]
static STOPPING: AtomicBool = AtomicBool::new(false);

/// While this lives the terminal is ours. It is given back on every way out, a panic included.
pub struct Guard {
    // Its own `drop` prints to standard error if the line is dead, and that panics.
    terminal: ManuallyDrop<Terminal<Scrolling<BufWriter<Stdout>>>>,
    mouse: bool,
}

fn take(mouse: bool) -> io::Result<()> {
    enable_raw_mode()?;
    TAKEN.store(true, Ordering::SeqCst);
    execute!(io::stdout(), EnterAlternateScreen)?;
    // An old console has neither of these, and the workbench does without.
    let _ = execute!(io::stdout(), EnableBracketedPaste);
    if mouse {
        let _ = execute!(io::stdout(), EnableMouseCapture);
    }
    Ok(())
}

/// Each mode is restored on its own, for one may fail: on Windows the mouse's does, if it was never on.
fn restore_modes(out: &mut impl Write) {
    let _ = execute!(out, SetAttribute(Attribute::Reset));
    let _ = execute!(out, DisableMouseCapture);
    let _ = execute!(out, DisableBracketedPaste);
    let _ = execute!(out, LeaveAlternateScreen);
    let _ = execute!(out, Show);
}

/// Errors are ignored: if the line is dead there is nothing to restore.
fn give_back() {
    if TAKEN.swap(false, Ordering::SeqCst) {
        restore_modes(&mut io::stdout());
        let _ = disable_raw_mode();
    }
}

/// Whether a shell would take the terminal if we stopped. One with job control gives each job a process group of its
/// own. Without it, as under `ssh -t host logista`, we are in the session's first group, and nobody would wake us.
#[cfg(unix)]
pub fn can_suspend() -> bool {
    use rustix::process::{getpgrp, getsid};
    getsid(None).is_ok_and(|session| session != getpgrp())
}

#[cfg(not(unix))]
pub fn can_suspend() -> bool {
    false
}

#[cfg(unix)]
pub fn stop_was_ours() -> bool {
    STOPPING.swap(false, Ordering::SeqCst)
}

impl Guard {
    pub fn take(mouse: bool) -> io::Result<Self> {
        static HOOK: Once = Once::new();
        HOOK.call_once(|| {
            let report = std::panic::take_hook();
            std::panic::set_hook(Box::new(move |panic| {
                give_back();
                report(panic);
            }));
        });
        // A whole frame goes out in one write.
        let mut terminal = Terminal::new(Scrolling::new(BufWriter::with_capacity(1 << 16, io::stdout())))?;
        let area = terminal.get_frame().area();
        terminal.backend_mut().begin(area);
        let guard = Self { terminal: ManuallyDrop::new(terminal), mouse };
        take(mouse)?;
        Ok(guard)
    }

    pub fn draw(&mut self, view: impl FnOnce(&mut Frame)) -> io::Result<()> {
        if !TAKEN.load(Ordering::SeqCst) {
            return Err(io::Error::other("another thread of the program has failed"));
        }
        self.terminal.draw(view).map(drop)
    }

    /// Makes the next frame a whole one, at the terminal's present size.
    pub fn repaint(&mut self) -> io::Result<()> {
        let size = self.terminal.size()?;
        self.terminal.resize(size.into())
    }

    /// Gives the terminal back and stops, until the shell's `fg`.
    pub fn suspend(&mut self) -> io::Result<()> {
        #[cfg(unix)]
        {
            give_back();
            // The whole group, as the terminal's own Ctrl-Z would: the shell may be waiting for a script that ran us.
            STOPPING.store(true, Ordering::SeqCst);
            rustix::process::kill_current_process_group(rustix::process::Signal::TSTP)?;
            // We catch that signal, to restore the terminal first, so it takes another to stop us.
            signal_hook::low_level::raise(signal_hook::consts::SIGSTOP)?;
        }
        take(self.mouse)?;
        self.repaint()
    }

    /// Sends bytes that are not part of the picture.
    pub fn send(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.terminal.backend_mut().inner.write_all(bytes)?;
        self.terminal.backend_mut().inner.flush()
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        give_back();
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    /// A terminal that refuses whatever concerns the mouse.
    struct Mouseless(String);

    impl Write for Mouseless {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            match String::from_utf8_lossy(bytes) {
                text if text.contains("?100") => return Err(io::ErrorKind::Unsupported.into()),
                text => self.0 += &text,
            }
            Ok(bytes.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    #[test]
    fn a_mode_that_cannot_be_restored_does_not_hinder_the_rest() {
        let mut terminal = Mouseless(String::new());
        restore_modes(&mut terminal);
        assert_eq!(terminal.0, "\x1b[0m\x1b[?2004l\x1b[?1049l\x1b[?25h");
    }
}
