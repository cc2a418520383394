//! What keys can do, where they apply, and how one is looked up.

mod commands;
mod map;

pub use commands::{COMMANDS, Named};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
pub use map::KEY_MAP;

use super::{screens::Screen, widgets::Move};
use crate::{session::Pane, system::Field};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    // The workbench's own.
    Quit,
    Suspend,
    Repaint,
    Help,
    Menu,
    Options,
    Show(Screen),
    Explain,
    Export,
    Calculator,
    Identify,
    Fit,
    When,
    /// On a date drawn at random, or on that in hand.
    Practise(bool),
    Stars,
    Preview,
    Notation,
    Ascii,
    Save,
    SaveAmongOwn,
    OpenFile,
    NewSession,
    Notes,
    Note,
    Calculations,
    Report,
    ChooseText,
    OpenSystem,
    CopySystem,
    Constants,
    AddCalculation,
    RenameCalculation,
    // The desk's.
    Method,
    StepDate(i64),
    Stride(i64),
    Eclipse(i64),
    Undo,
    Redo,
    Calculation(usize),
    RemoveCalculation,
    // Any component's.
    Move(Move),
    Sideways(i64),
    /// The next or the previous part of what is in sight: a pane, a table, a quantity.
    Part(i64),
    Enter,
    Back,
    Yes,
    Find,
    Zoom,
    Remove,
    Cite,
    Edit(Field),
    /// A click on a line of a list.
    Line(usize),
    // A figure's.
    Play,
    /// It is time for the next frame of an eclipse that is being played.
    Tick,
    Contact(i64),
    Overlay,
    Magnify,
    Loop,
    AboutSun,
    // One screen's or dialog's.
    Focus(Pane),
    Give,
    Answer,
    Key,
    EndExercise,
    /// From his figure for the selected step, or else for the result.
    Diagnose(bool),
    CiteFigure,
    SetBeginning,
    Seek,
    Beside,
    AsPrinted,
    ChooseWitness,
    TypeCell,
    Collate,
    AuditAny,
    ChooseTable,
    Edition,
    Audit,
    FilterKind,
    FilterExtent,
    FilterDigits,
    FilterVisible,
    FilterChronicle,
    Observe,
    ModernMeridian,
    Against,
    Rename,
    Source(Deed),
    /// For a file's column, by its place in the list; or none of the user's.
    Role(Option<usize>),
}

/// What can be done with a source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Deed {
    Emend,
    Role,
    Report,
    Apparatus,
    Fit,
    Date,
    Directions,
    Group,
    TakeUp,
}

/// Where a key or a command applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Always,
    Anywhere,
    Reckon,
    Input,
    Worksheet,
    Table,
    /// An eclipse's figure has the keys.
    Eclipse,
    Contacts,
    /// An eclipse's figure is in sight.
    OfEclipse,
    OfModel,
    Practice,
    /// A figure of an exercise is being typed.
    Answering,
    Tables,
    Canon,
    Compare,
    Ephemeris,
    Span,
    Examples,
    Sessions,
    Source,
    Calculator,
    Report,
    Citation,
    /// A citation that is not yet in the session.
    Keeping,
    Fitted,
    Dated,
    Diagnosis,
    Preview,
    Typing,
    Picking,
    Finding,
    Prompt,
    Reading,
    Question,
    Notes,
}

impl Scope {
    /// The screen to go to for one of its commands, unless it applies on all.
    pub fn screen(self) -> Option<Screen> {
        Some(match self {
            Self::Reckon | Self::OfEclipse | Self::OfModel | Self::Practice => Screen::Reckon,
            Self::Tables => Screen::Tables,
            Self::Canon => Screen::Eclipses,
            Self::Compare => Screen::Compare,
            Self::Ephemeris => Screen::Ephemeris,
            Self::Sessions => Screen::Sessions,
            Self::Source => Screen::Source,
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
            Self::Eclipse | Self::OfEclipse => "An eclipse's figure",
            Self::Contacts => "An eclipse in the Figure pane",
            Self::OfModel => "A model's figure",
            Self::Practice => "In an exercise",
            Self::Answering => "On an exercise's line",
            Self::Tables => "Tables",
            Self::Canon => "Eclipses",
            Self::Compare => "Compare",
            Self::Ephemeris => "Ephemeris",
            Self::Span => "Eclipses, Compare, Ephemeris",
            Self::Examples => "Examples",
            Self::Calculator => "In the calculator",
            Self::Citation => "In a citation or a collation",
            Self::Keeping => "In a citation",
            Self::Fitted => "In the report of a fit",
            Self::Dated => "In the dates of a chart",
            Self::Diagnosis => "In a diagnosis",
            Self::Report => "In a report",
            Self::Preview => "In the preview of a file",
            Self::Sessions => "Sessions",
            Self::Source => "Source",
            Self::Typing => "In a field",
            Self::Picking => "In a menu",
            Self::Finding => "While finding",
            Self::Prompt => "At a prompt",
            Self::Reading => "While reading",
            Self::Question => "In a question",
            Self::Notes => "In a note",
        }
    }
}

#[derive(Debug)]
pub struct Binding {
    pub scope: Scope,
    /// Each key's name, and what it does. Keys that do opposite things share a line.
    pub keys: &'static [(&'static str, Action)],
    pub hint: Option<Hint>,
    pub help: &'static str,
}

/// For the last line of the screen.
#[derive(Clone, Copy, Debug)]
pub struct Hint {
    pub keys: &'static str,
    pub word: &'static str,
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

/// The bindings of `scopes`, the nearest scope first.
pub fn bindings(scopes: &[Scope]) -> impl Iterator<Item = &'static Binding> {
    scopes.iter().flat_map(|&scope| KEY_MAP.iter().filter(move |binding| binding.scope == scope))
}

pub fn action(scopes: &[Scope], key: KeyEvent) -> Option<Action> {
    let control = |key: KeyEvent| key.modifiers.contains(KeyModifiers::CONTROL);
    let is_pressed =
        |name| key_named(name).is_some_and(|named| named.code == key.code && control(named) == control(key));
    bindings(scopes).flat_map(|binding| binding.keys).find(|(name, _)| is_pressed(name)).map(|&(_, action)| action)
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
                assert_eq!(action(&[binding.scope], key_named(name).unwrap()), Some(meant), "{name}");
            }
        }
    }

    #[test]
    fn there_are_at_most_43_characters_and_each_has_one_meaning_everywhere() {
        let mut meanings = std::collections::BTreeMap::new();
        for &(name, action) in KEY_MAP.iter().flat_map(|binding| binding.keys) {
            if name.len() == 1 || name == "Space" {
                assert_eq!(*meanings.entry(name).or_insert(action), action, "{name}");
            }
        }
        assert!((30..=43).contains(&meanings.len()), "{}", meanings.len());
    }

    #[test]
    fn the_pieces_of_a_split_cursor_key_do_nothing() {
        for (name, action) in KEY_MAP.iter().flat_map(|binding| binding.keys) {
            assert!(!["[", "~", "O", "A", "B", "C", "D", "F", "H", "Z"].contains(name), "{name}");
            assert!(*name != "Esc" || *action == Action::Back);
        }
    }
}
