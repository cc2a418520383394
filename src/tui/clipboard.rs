//! Asking the terminal to copy. It never says whether it did.

use base64::{Engine, prelude::BASE64_STANDARD};

use super::{component::Queue, message::Command};

/// Terminals drop more than about this without a word.
pub const LONGEST_COPY: usize = 74_000;
pub const TOO_LONG: &str = "That is too long for a terminal's clipboard; export it to a file.";
/// GNU screen prints a control string that outgrows its buffer, which in old versions holds 256 bytes.
const SCREEN_PIECE: usize = 200;
/// The kind that tmux gives when a terminal is asked what it is.
const TMUX: u32 = b'T' as u32;

/// GNU screen knows no request to copy, but hands on whatever stands between `Esc P` and `Esc \`.
fn through_screen(errand: &str) -> String {
    // The first piece is cut so short that a terminal which is not screen after all copies nothing, rather than a part.
    let (opening, rest) = errand.as_bytes().split_at(2);
    let pieces = [opening].into_iter().chain(rest.chunks(SCREEN_PIECE));
    pieces.map(|piece| format!("\x1bP{}\x1b\\", String::from_utf8_lossy(piece))).collect()
}

pub struct Clipboard {
    pub is_under_screen: bool,
}

impl Clipboard {
    /// tmux too may call itself `screen` in `TERM`, so before a copy the terminal is asked what it is.
    pub fn ask_terminal(&self, queue: &mut Queue) {
        if self.is_under_screen {
            queue.run(Command::Send("\x1b[>c".into()));
        }
    }

    pub fn terminal_answered(&mut self, kind: u32) {
        self.is_under_screen &= kind != TMUX;
    }

    pub fn copy(&self, text: &str, queue: &mut Queue) {
        if text.len() > LONGEST_COPY {
            return queue.warn(TOO_LONG);
        }
        let errand = format!("\x1b]52;c;{}\x07", BASE64_STANDARD.encode(text));
        if self.is_under_screen {
            queue.run(Command::Send(through_screen(&errand)));
            queue.tell("Asked your terminal, through screen, to copy. If it won't, export to a file.");
        } else {
            queue.run(Command::Send(errand));
            queue.tell("Sent to the clipboard. If your terminal ignores that, export to a file.");
        }
    }
}
