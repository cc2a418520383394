//! What keys can do, where they apply, and how one is looked up.

mod map;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

pub use map::KEY_MAP;

use super::{model::Screen, scroll::Move};
use crate::system::Field;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Quit,
    Suspend,
    Repaint,
    Help,
    Show(Screen),
    Move(Move),
    Sideways(i64),
    Enter,
    Back,
    Notation,
    Theme,
    Ascii,
    Save,
    Restore,
    Notes,
    Pane(i64),
    Zoom,
    Edit(Field),
    Method,
    StepDate(i64),
    Stride(i64),
    Undo,
    Find,
    Calculations,
    Add,
    Rename,
    Delete,
    Complete,
    Yes,
    Export,
    Cite,
    Calculator,
    Precepts,
    Palette,
    Explain,
    Identify,
    Preview,
    Give,
    Scrub(i64),
    Contact(i64),
    Play,
    Whole,
    Overlay,
    Magnify,
    Loop,
    /// The next or previous thing of the screen's own kind.
    Next(i64),
    Choose,
    Vary,
    /// Takes a system out of the plot, or puts it back.
    Toggle,
    Extent,
    Visible,
    Size(i64),
    /// A click on a pane, or on a line of a list.
    Focus(crate::session::Pane),
    Line(usize),
}

/// Where a key applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Context {
    Always,
    Anywhere,
    Reckon,
    Input,
    Worksheet,
    Table,
    Eclipse,
    Model,
    Tables,
    Canon,
    Compare,
    Ephemeris,
    Span,
    Examples,
    Sessions,
    Calculator,
    Report,
    Citation,
    Preview,
    Typing,
    Prompt,
    Reading,
    Question,
    Notes,
}

impl Context {
    pub fn is_dialog(self) -> bool {
        matches!(
            self,
            Self::Typing
                | Self::Prompt
                | Self::Reading
                | Self::Question
                | Self::Notes
                | Self::Calculator
                | Self::Report
                | Self::Citation
                | Self::Preview
        )
    }

    /// A screen on which it applies, unless it does on all.
    pub fn screen(self) -> Option<Screen> {
        Some(match self {
            Self::Reckon | Self::Input | Self::Worksheet | Self::Table | Self::Eclipse | Self::Model => Screen::Reckon,
            Self::Tables => Screen::Tables,
            Self::Canon | Self::Span => Screen::Eclipses,
            Self::Compare => Screen::Compare,
            Self::Ephemeris => Screen::Ephemeris,
            Self::Examples => Screen::Examples,
            Self::Sessions => Screen::Sessions,
            _ => return None,
        })
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Always => "At any time",
            Self::Anywhere => "On every screen",
            Self::Reckon => "Reckon",
            Self::Input => "Input pane",
            Self::Worksheet => "Worksheet pane",
            Self::Table => "In a table",
            Self::Eclipse => "An eclipse's figure",
            Self::Model => "A model's figure",
            Self::Tables => "Tables",
            Self::Canon => "Eclipses",
            Self::Compare => "Compare",
            Self::Ephemeris => "Ephemeris",
            Self::Span => "Eclipses, Compare, Ephemeris",
            Self::Examples => "Examples",
            Self::Calculator => "In the calculator",
            Self::Citation => "A step to cite",
            Self::Report => "In a report",
            Self::Preview => "In the preview of a file",
            Self::Sessions => "Sessions",
            Self::Typing => "In a field or a list",
            Self::Prompt => "At a prompt",
            Self::Reading => "While reading",
            Self::Question => "In a question",
            Self::Notes => "In the notes",
        }
    }
}

#[derive(Debug)]
pub struct Binding {
    pub context: Context,
    /// Each key's name, and what it does. Keys that do opposite things share a line.
    pub keys: &'static [(&'static str, Action)],
    /// The keys and a word for the line of hints; empty to leave it out.
    pub hint: (&'static str, &'static str),
    pub help: &'static str,
}

const NAMED_KEYS: [(&str, KeyCode); 15] = [
    ("Enter", KeyCode::Enter),
    ("Esc", KeyCode::Esc),
    ("Tab", KeyCode::Tab),
    ("Shift-Tab", KeyCode::BackTab),
    ("Space", KeyCode::Char(' ')),
    ("Backspace", KeyCode::Backspace),
    ("Delete", KeyCode::Delete),
    ("Up", KeyCode::Up),
    ("Down", KeyCode::Down),
    ("Left", KeyCode::Left),
    ("Right", KeyCode::Right),
    ("PgUp", KeyCode::PageUp),
    ("PgDn", KeyCode::PageDown),
    ("Home", KeyCode::Home),
    ("End", KeyCode::End),
];

/// The key with a name as the map writes it.
pub fn key_named(name: &str) -> Option<KeyEvent> {
    let single = |text: &str| text.parse::<char>().ok();
    if let Some(letter) = name.strip_prefix("Ctrl-").and_then(single) {
        return Some(KeyEvent::new(KeyCode::Char(letter.to_ascii_lowercase()), KeyModifiers::CONTROL));
    }
    single(name)
        .map(KeyCode::Char)
        .or(NAMED_KEYS.iter().find(|(own, _)| *own == name).map(|&(_, code)| code))
        .map(KeyEvent::from)
}

/// The bindings of `contexts`, the nearest context first.
pub fn bindings(contexts: &[Context]) -> impl Iterator<Item = &'static Binding> {
    contexts.iter().flat_map(|&context| KEY_MAP.iter().filter(move |binding| binding.context == context))
}

pub fn action(contexts: &[Context], key: KeyEvent) -> Option<Action> {
    let control = |key: KeyEvent| key.modifiers.contains(KeyModifiers::CONTROL);
    let is_pressed =
        |name| key_named(name).is_some_and(|named| named.code == key.code && control(named) == control(key));
    bindings(contexts).flat_map(|binding| binding.keys).find(|(name, _)| is_pressed(name)).map(|&(_, action)| action)
}

impl Binding {
    /// `j k Down Up`
    pub fn key_names(&self) -> String {
        self.keys.iter().map(|&(name, _)| name).collect::<Vec<_>>().join(" ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_key_has_a_known_name_and_one_meaning_in_its_context() {
        for binding in KEY_MAP {
            for &(name, meant) in binding.keys {
                assert_eq!(action(&[binding.context], key_named(name).unwrap()), Some(meant), "{name}");
            }
        }
    }

    #[test]
    fn the_pieces_of_a_split_cursor_key_do_nothing() {
        for (name, action) in KEY_MAP.iter().flat_map(|binding| binding.keys) {
            assert!(!["[", "~", "O", "A", "B", "C", "D", "F", "H", "Z"].contains(name), "{name}");
            assert!(*name != "Esc" || *action == Action::Back);
        }
    }
}
