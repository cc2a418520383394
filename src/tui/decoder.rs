//! From a terminal's bytes to keys and pastes, however a slow link cuts or joins them.
//!
//! crossterm's reader takes each packet for whole keys. It cannot tell Esc and a key from Alt, makes two Escs one, and
//! types out a paste whose Esc comes early.

use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};

use encoding_rs::{Encoding, WINDOWS_1252};

use super::message::Message;

const ESC: u8 = 0x1b;
const BACKSPACE: u8 = 0x7f;
const CTRL_C: u8 = 3;
const PASTE_BEGINS: &[u8] = b"\x1b[200~";
const PASTE_ENDS: &[u8] = b"\x1b[201~";
/// How long an Esc waits for the rest of a sequence that a slow link has split.
const ESC_WAITS: Duration = Duration::from_millis(100);
/// After that the Esc acts, but for this long the rest is still known for what it is, and not taken for typing.
const REST_WAITS: Duration = Duration::from_millis(1500);

#[derive(Default)]
pub struct Decoder {
    /// The locale's characters, if each is one byte. Else they are UTF-8.
    pub bytewise: Option<&'static Encoding>,
    /// An Esc came before the pending one. The two may begin rxvt's Alt with an arrow.
    is_doubled: bool,
    /// The beginning of a character, a sequence or a paste.
    pending: Vec<u8>,
    /// The Esc with which it begins has acted as a key.
    has_acted: bool,
    /// Nothing has come for so long that the rest is not expected.
    is_overdue: bool,
}

impl Decoder {
    /// How long a silence means something. None if the decoder can wait for ever.
    pub fn patience(&self) -> Option<Duration> {
        match self.pending[..] {
            [ESC] if !self.has_acted => Some(ESC_WAITS),
            [_, ..] if !self.is_overdue => Some(REST_WAITS),
            _ => None,
        }
    }

    /// Nothing came in that time.
    pub fn silence(&mut self) -> Vec<Message> {
        if self.pending.first() != Some(&ESC) {
            return self.stray();
        }
        self.is_overdue = self.pending != [ESC] || self.has_acted;
        let own = if self.pending.len() <= 2 { self.escape() } else { None };
        self.earlier_escape().into_iter().chain(own).collect()
    }

    pub fn read(&mut self, bytes: &[u8]) -> Vec<Message> {
        let mut messages = Vec::new();
        if std::mem::take(&mut self.is_overdue) {
            let is_paste = self.pending.iter().chain(bytes).zip(PASTE_BEGINS).all(|(own, wanted)| own == wanted);
            if self.pending.len() <= 2 && !is_paste {
                self.take();
            } else if self.pending.starts_with(PASTE_BEGINS) && bytes == [CTRL_C] {
                // The end of the paste is lost, and must not take the keyboard with it.
                let text = self.take();
                messages.push(self.paste(&text[PASTE_BEGINS.len()..]));
            }
        }
        for &byte in bytes {
            self.push(byte, &mut messages);
        }
        messages
    }

    fn take(&mut self) -> Vec<u8> {
        std::mem::replace(self, Self { bytewise: self.bytewise, ..Self::default() }).pending
    }

    /// What is not UTF-8, though the locale says so, is most likely Latin-1. It must not vanish from a figure.
    fn text(&self, bytes: &[u8]) -> String {
        match (self.bytewise, str::from_utf8(bytes)) {
            (None, Ok(text)) => text.into(),
            (own, _) => own.unwrap_or(WINDOWS_1252).decode_without_bom_handling(bytes).0.into(),
        }
    }

    fn paste(&self, bytes: &[u8]) -> Message {
        Message::Paste(self.text(bytes))
    }

    /// The pending bytes, which began a character and did not end it.
    fn stray(&mut self) -> Vec<Message> {
        let bytes = self.take();
        self.text(&bytes).chars().map(|c| Message::Key(key_of(c))).collect()
    }

    fn earlier_escape(&mut self) -> Option<Message> {
        std::mem::take(&mut self.is_doubled).then(|| Message::Key(KeyCode::Esc.into()))
    }

    /// The pending Esc as a key, unless it has been one already.
    fn escape(&mut self) -> Option<Message> {
        (!std::mem::replace(&mut self.has_acted, true)).then(|| Message::Key(KeyCode::Esc.into()))
    }

    fn push(&mut self, byte: u8, messages: &mut Vec<Message>) {
        // Nobody means Esc and then Backspace, but Alt-Backspace is a habit. Esc and Tab is the Linux console's Shift-Tab.
        if self.pending == [ESC] && !self.has_acted && matches!(byte, BACKSPACE | b'\t' | ESC) {
            messages.extend(self.earlier_escape());
            match byte {
                ESC => return self.is_doubled = true,
                BACKSPACE => messages.push(Message::Key(KeyEvent::new(KeyCode::Backspace, KeyModifiers::ALT))),
                _ => messages.push(Message::Key(KeyCode::BackTab.into())),
            }
            return drop(self.take());
        }
        let is_paste = self.pending.starts_with(PASTE_BEGINS);
        let goes_on = match self.pending[..] {
            [] => true,
            [ESC] => matches!(byte, b'[' | b'O'),
            [ESC, b'[', b'M', ..] => byte >= b' ',
            [ESC, ..] => is_paste || (b' '..=b'~').contains(&byte),
            _ => (0x80..0xc0).contains(&byte),
        };
        if !goes_on && self.pending[0] != ESC {
            messages.extend(self.stray());
        } else if !goes_on {
            messages.extend(self.earlier_escape());
            if matches!(self.pending[..], [ESC] | [ESC, _]) {
                messages.extend(self.escape());
            }
            self.take();
        }
        self.pending.push(byte);
        let message = match &self.pending[..] {
            all if is_paste => match all[PASTE_BEGINS.len()..].strip_suffix(PASTE_ENDS) {
                Some(text) => Some(self.paste(text)),
                None => return,
            },
            [ESC] | [ESC, _] | PASTE_BEGINS | [ESC, b'[', b'['] => return,
            // The oldest form of a mouse report, and the function keys of Linux's console.
            &[ESC, b'[', b'M', button, column, row] => mouse([button, column, row].map(|own| u32::from(own - b' '))),
            [ESC, b'[', b'M', ..] => return,
            [ESC, b'[', b'[', _] => None,
            [ESC, _, numbers @ .., last @ (b'@'..=b'~' | b'$')] => sequence(&String::from_utf8_lossy(numbers), *last),
            [ESC, ..] => return,
            bytes if self.bytewise.is_none() && str::from_utf8(bytes).is_err_and(|own| own.error_len().is_none()) => {
                return;
            }
            _ => return messages.extend(self.stray()),
        };
        match message {
            Some(Message::Key(KeyEvent { code: code @ (KeyCode::Left | KeyCode::Right), .. })) if self.is_doubled => {
                // A line of text goes by words with either Alt or Ctrl.
                messages.push(Message::Key(KeyEvent::new(code, KeyModifiers::CONTROL)))
            }
            message => messages.extend(self.earlier_escape().into_iter().chain(message)),
        }
        self.take();
    }
}

fn key_of(c: char) -> KeyEvent {
    match c {
        '\r' => KeyCode::Enter.into(),
        '\t' => KeyCode::Tab.into(),
        '\x1b' => KeyCode::Esc.into(),
        '\x7f' | '\x08' => KeyCode::Backspace.into(),
        '\0'..' ' => {
            KeyEvent::new(KeyCode::Char(char::from(c as u8 + b'@').to_ascii_lowercase()), KeyModifiers::CONTROL)
        }
        c => KeyCode::Char(c).into(),
    }
}

/// What `Esc [`, `numbers` and `last` stand for, if it is anything that the workbench knows.
fn sequence(numbers: &str, last: u8) -> Option<Message> {
    let number = |field: usize, part: usize| {
        numbers.trim_start_matches(['<', '>']).split(';').nth(field)?.split(':').nth(part)?.parse::<u32>().ok()
    };
    let mut key: KeyEvent = match (last, number(0, 0)) {
        (b'M', Some(button)) if numbers.starts_with('<') => return mouse([button, number(1, 0)?, number(2, 0)?]),
        (b'M', Some(button)) => return mouse([button.checked_sub(32)?, number(1, 0)?, number(2, 0)?]),
        (b'c', Some(kind)) if numbers.starts_with('>') => return Some(Message::Terminal(kind)),
        // The release of a key.
        _ if number(1, 1) == Some(3) => return None,
        (b'A', _) => KeyCode::Up.into(),
        (b'B', _) => KeyCode::Down.into(),
        (b'C', _) => KeyCode::Right.into(),
        (b'D', _) => KeyCode::Left.into(),
        (b'H', _) | (b'~', Some(1 | 7)) => KeyCode::Home.into(),
        (b'F', _) | (b'~', Some(4 | 8)) => KeyCode::End.into(),
        (b'Z', _) => KeyCode::BackTab.into(),
        (b'~', Some(3)) => KeyCode::Delete.into(),
        (b'~', Some(5)) => KeyCode::PageUp.into(),
        (b'~', Some(6)) => KeyCode::PageDown.into(),
        // Keys that are no characters are numbered in Unicode's private area.
        (b'u', Some(code)) if !(0xe000..0xf900).contains(&code) => key_of(char::from_u32(code)?),
        _ => return None,
    };
    let held = number(1, 0).unwrap_or(1).saturating_sub(1);
    for (bit, modifier) in [(1, KeyModifiers::SHIFT), (2, KeyModifiers::ALT), (4, KeyModifiers::CONTROL)] {
        if held & bit != 0 {
            key.modifiers |= modifier;
        }
    }
    if key.code == KeyCode::Tab && key.modifiers.contains(KeyModifiers::SHIFT) {
        key.code = KeyCode::BackTab;
    }
    Some(Message::Key(key))
}

fn mouse([button, column, row]: [u32; 3]) -> Option<Message> {
    // These bits are Shift, Alt and Ctrl.
    let kind = match button & !0b11100 {
        0 => MouseEventKind::Down(MouseButton::Left),
        64 => MouseEventKind::ScrollUp,
        65 => MouseEventKind::ScrollDown,
        _ => return None,
    };
    let from_nought = |count: u32| u16::try_from(count.checked_sub(1)?).ok();
    let (column, row) = (from_nought(column)?, from_nought(row)?);
    Some(Message::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE }))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What comes of these packets. An empty one is a silence as long as the decoder's patience.
    fn heard(packets: &[&[u8]]) -> String {
        let mut decoder = Decoder::default();
        let messages = packets.iter().flat_map(|packet| match packet {
            [] => decoder.patience().map(|_| decoder.silence()).unwrap_or_default(),
            bytes => decoder.read(bytes),
        });
        let word = |message| match message {
            Message::Key(KeyEvent { code, modifiers, .. }) => {
                let name = code.as_char().map_or(format!("{code:?}"), String::from);
                if modifiers == KeyModifiers::CONTROL { format!("^{name}") } else { name }
            }
            Message::Mouse(mouse) => format!("{:?}@{},{}", mouse.kind, mouse.column, mouse.row),
            other => format!("{other:?}"),
        };
        messages.map(word).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn bytes_mean_the_same_wherever_they_are_cut() {
        for (bytes, meant) in [
            ("a°☽\r\t\x7f\x03", "a ° ☽ Enter Tab Backspace ^c"),
            ("\x1b[A\x1bOB\x1b[1;5C\x1b[3~\x1b[7~\x1b[Z", "Up Down ^Right Delete Home BackTab"),
            ("\x1b\r\x1bG\x1b\x1b\x1b[A\x1bé\x1b\x03", "Esc Enter Esc G Esc Esc Up Esc é Esc ^c"),
            ("\x1b[200~x\x1b[Ay\x03°\x1b[201~q", "Paste(\"x\\u{1b}[Ay\\u{3}°\") q"),
            ("\x1b\x1b[200~\x1b[201~", "Esc Paste(\"\")"),
            ("\x1b[<0;45;1M\x1b[<0;45;1m\x1b[<35;2;2M\x1b[Maxq", "Down(Left)@44,0 ScrollDown@87,80"),
            ("\x1bOP\x1b[15~\x1b[[A\x1b[I\x1b[2$j", "j"),
            ("\x1b[43;1:1u\x1b[43;1:3u\x1b[>84;0;0c", "+ Terminal(84)"),
            ("\x1b[12\x03", "^c"),
        ] {
            for at in 1..bytes.len() {
                let (first, second) = bytes.as_bytes().split_at(at);
                assert_eq!(heard(&[first, second]), meant, "{bytes:?} cut at {at}");
            }
        }
    }

    #[test]
    fn a_paste_is_text_however_long_its_pieces_take() {
        let bytes = b"\x1b[200~6xy\x1b[201~";
        for at in 1..bytes.len() {
            let meant = if at <= 2 { "Esc Paste(\"6xy\")" } else { "Paste(\"6xy\")" };
            assert_eq!(heard(&[&bytes[..at], b"", b"", b"", &bytes[at..]]), meant, "cut at {at}");
        }
    }

    #[test]
    fn a_lone_esc_acts_once_and_takes_no_later_key_with_it() {
        assert_eq!(heard(&[b"\x1b", b"", b"j"]), "Esc j");
        assert_eq!(heard(&[b"\x1b", b"", b"[A"]), "Esc Up");
        assert_eq!(heard(&[b"\x1b", b"", b"", b"O", b"j"]), "Esc O j");
        assert_eq!(heard(&[b"\x1bO", b"", b"j"]), "Esc j");
    }

    #[test]
    fn ctrl_c_ends_a_paste_whose_end_is_lost_and_bad_bytes_cost_no_key() {
        assert_eq!(heard(&[b"\x1b[200~ab", b"", b"\x03"]), "Paste(\"ab\") ^c");
        assert_eq!(heard(&[b"\xe9j\xff12\xb030\xe9", b""]), "é j ÿ 1 2 ° 3 0 é");
    }

    #[test]
    fn a_locale_of_single_bytes_is_read_as_it_says() {
        let mut decoder = Decoder { bytewise: Some(encoding_rs::ISO_8859_2), ..Decoder::default() };
        let messages = decoder.read(b"\xb3\x1b[200~12\xb030\x1b[201~");
        assert!(
            matches!(&messages[..], [Message::Key(key), Message::Paste(text)] if key.code == KeyCode::Char('ł') && text == "12°30")
        );
    }

    #[test]
    fn the_keys_of_the_console_and_of_rxvt_are_one_key_each() {
        assert_eq!(heard(&[b"\x1b\t\x1b\x1b[D\x08"]), "BackTab ^Left Backspace");
        assert_eq!(heard(&[b"\x1b\x1b", b"", b"\t"]), "Esc Esc Tab");
    }

    #[test]
    fn alt_backspace_is_one_key() {
        let messages = Decoder::default().read(b"\x1b\x7f");
        assert!(
            matches!(messages[..], [Message::Key(key)] if key == KeyEvent::new(KeyCode::Backspace, KeyModifiers::ALT))
        );
    }
}
