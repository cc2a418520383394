//! The one key map. Help and the key hints are made from it.
//!
//! Esc never quits. `[`, `~`, `O` and the capitals that end a cursor key's sequence are bound to nothing.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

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
    Calculator,
    Precepts,
    Palette,
    Explain,
    Identify,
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
            Self::Report => "In a report",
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

macro_rules! key_map {
    ($($context:ident { $([$($key:literal => $action:expr),+] $(($keys:literal, $word:literal))? $help:literal;)* })*) => {
        pub const KEY_MAP: &[Binding] = {
            use Action::*;
            use super::scroll::Move::*;
            &[$($(Binding {
                context: Context::$context,
                keys: &[$(($key, $action)),+],
                hint: [$(($keys, $word),)? ("", "")][0],
                help: $help,
            },)*)*]
        };
    };
}

key_map! {
    Reckon {
        ["Tab" => Pane(1), "Shift-Tab" => Pane(-1)] ("Tab", "pane") "Next or previous pane";
        ["w" => Edit(Field::Subject)] ("w", "subject") "Choose what to calculate";
        ["d" => Edit(Field::Date)] ("d", "date") "Type a date";
        ["+" => StepDate(1), "-" => StepDate(-1)] ("+/-", "step") "Step the date on or back";
        ["z" => Zoom] ("z", "zoom") "Zoom the pane to the whole screen, or back";
        ["p" => Edit(Field::Place)] ("p", "place") "Type a place";
        [">" => Stride(1), "<" => Stride(-1)] "Longer or shorter date step, from a second to a century";
        ["y" => Edit(Field::System)] ("y", "system") "Choose the system";
        ["m" => Method] "Next method: printed, recomputed, geometric";
        [")" => Next(1), "(" => Next(-1)] ("(/)", "eclipse") "Go to the next or the previous eclipse";
        ["!" => Give] "Give a figure in place of the selected step's";
        ["u" => Undo] "Undo the last change to the calculations";
        ["c" => Calculations] "Go to another calculation of this session";
        ["a" => Add] "Add a copy of this calculation to the session";
        ["r" => Rename] "Rename this calculation";
        ["x" => Delete] "Remove this calculation";
    }
    Input {
        ["Enter" => Enter] ("Enter", "edit") "Edit the field";
        ["l" => Sideways(1), "h" => Sideways(-1), "Right" => Sideways(1), "Left" => Sideways(-1)] ("h/l", "change") "Next or previous value of the field";
    }
    Worksheet {
        ["Enter" => Enter] ("Enter", "table") "Open the step's table, or the worksheet of its body";
        ["l" => Sideways(1), "h" => Sideways(-1), "Right" => Sideways(1), "Left" => Sideways(-1)] "Go to a step that uses this one, or to one that it came from";
    }
    Table {
        ["/" => Find] ("/", "argument") "Jump to an argument, and interpolate there";
        ["l" => Sideways(1), "h" => Sideways(-1), "Right" => Sideways(1), "Left" => Sideways(-1)] ("h/l", "column") "Next or previous column";
    }
    Eclipse {
        ["v" => Play] ("v", "play") "Play the eclipse, or stop it";
        ["." => Scrub(1), "," => Scrub(-1)] (",/.", "scrub") "Scrub on or back through the eclipse";
        ["}" => Contact(1), "{" => Contact(-1)] ("{/}", "contact") "Jump to the next or the previous contact";
        ["o" => Overlay] ("o", "overlay") "Overlay the next system's eclipse, or none";
        ["0" => Whole] "Show the whole eclipse again";
    }
    Model {
        ["M" => Magnify] ("M", "magnify") "Magnify the small circles more, or not at all";
        ["L" => Loop] ("L", "loop") "Show a planet's loop among the signs, or its model";
    }
    Tables {
        ["f" => Choose] ("f", "find") "Find a table by typing";
        ["v" => Vary] ("v", "edition") "Printed, recomputed, or their difference";
        ["a" => Add] ("a", "audit") "Audit a file that is a copy of this table";
        [")" => Next(1), "(" => Next(-1)] ("(/)", "next") "Next or previous table; in an audit, outlier";
        ["z" => Zoom] ("z", "zoom") "Hide the plot, or show it";
    }
    Canon {
        ["Enter" => Enter] ("Enter", "open") "Open the eclipse's worksheet";
        ["d" => Edit(Field::Date)] ("d", "dates") "Type the first and last date of the canon";
        ["f" => Choose] ("f", "kind") "Filter: lunar, solar, or both";
        ["u" => Visible] ("u", "up") "Filter: only those above the horizon, or all";
        ["+" => Size(1), "-" => Size(-1)] ("+/-", "digits") "Filter: more or fewer digits at least";
        ["x" => Extent] "Filter: total, annular, partial, or any";
        ["z" => Zoom] ("z", "zoom") "Zoom the figure to the whole screen, or back";
        ["l" => Sideways(1), "h" => Sideways(-1), "Right" => Sideways(1), "Left" => Sideways(-1)] "Scrub on or back";
    }
    Compare {
        ["l" => Sideways(1), "h" => Sideways(-1), "Right" => Sideways(1), "Left" => Sideways(-1)] ("h/l", "cursor") "Move the cursor along the plot";
        ["w" => Edit(Field::Subject)] ("w", "subject") "Choose what to compare";
        ["v" => Vary] ("v", "against") "Plot against time, elongation, longitude or anomaly";
        ["f" => Choose] ("f", "figure") "Plot the next quantity";
        [")" => Next(1), "(" => Next(-1)] "Move the cursor by one date";
        ["Enter" => Enter] "Open the cursor's date, in the selected system";
    }
    Ephemeris {
        ["Enter" => Enter] ("Enter", "open") "Open the date's positions";
        [">" => Stride(1), "<" => Stride(-1)] ("</>", "step") "Longer or shorter step";
    }
    Span {
        ["d" => Edit(Field::Date)] ("d", "dates") "Type the first and last date of the span";
        ["p" => Edit(Field::Place)] ("p", "place") "Choose the place";
        ["y" => Edit(Field::System)] ("y", "system") "Choose the system";
        ["m" => Method] "Next method: printed, recomputed, geometric";
        ["Esc" => Back] "Stop a search, or go back";
    }
    Examples {
        ["Enter" => Enter] ("Enter", "open") "Open the example as a live calculation";
        [")" => Next(1), "(" => Next(-1)] ("(/)", "example") "Next or previous example";
    }
    Sessions {
        ["Enter" => Enter] ("Enter", "open") "Open the session";
        ["r" => Rename] ("r", "rename") "Rename the session";
        ["x" => Delete, "Delete" => Delete] ("x", "delete") "Delete the session, after a question";
    }
    Anywhere {
        ["1" => Show(Screen::Reckon)] "The Reckon screen";
        ["2" => Show(Screen::Tables)] "The Tables screen";
        ["3" => Show(Screen::Eclipses)] "The Eclipses screen";
        ["4" => Show(Screen::Compare)] "The Compare screen";
        ["5" => Show(Screen::Examples)] "The Examples screen";
        ["6" => Show(Screen::Sessions)] "The Sessions screen";
        ["7" => Show(Screen::Ephemeris)] "The Ephemeris screen";
        ["i" => Explain] ("i", "explain") "Explain the terms of the selected line: the glossary";
        ["e" => Export] ("e", "export") "Export to a file, or copy to the clipboard";
        ["P" => Precepts] "The index of Reinhold's precepts";
        ["=" => Calculator] "The sexagesimal calculator";
        ["I" => Identify] "Identify the tables behind a file of positions";
        ["j" => Move(Down), "k" => Move(Up), "Down" => Move(Down), "Up" => Move(Up)] ("j/k", "move") "Move down or up";
        ["Space" => Move(PageDown), "b" => Move(PageUp), "PgDn" => Move(PageDown), "PgUp" => Move(PageUp), "Ctrl-D" => Move(PageDown), "Ctrl-U" => Move(PageUp)] "A page down or up";
        ["g" => Move(First), "G" => Move(Last), "Home" => Move(First), "End" => Move(Last)] "To the first or the last";
        ["Enter" => Enter] "Open what is selected";
        ["Esc" => Back] "Go back";
        ["n" => Notation] ("n", "notation") "Next notation: sexagesimal, sexagenes, signs, zodiac, decimal";
        ["N" => Notes] "Write the session's notes";
        ["R" => Restore] "Restore the unsaved work that was offered at the start";
        ["t" => Theme] "Next theme; the choice lasts";
        ["#" => Ascii] "Pure ASCII, or back";
        ["s" => Save] ("s", "save") "Save the session under a name";
        [":" => Palette] (":", "menu") "Find any command by typing its name";
        ["?" => Help] ("?", "help") "Help: every key";
        ["q" => Quit] ("q", "quit") "Quit; unsaved work is kept";
    }
    Typing {
        ["Enter" => Enter] ("Enter", "accept") "Accept";
        ["Down" => Move(Down), "Up" => Move(Up)] ("Up/Down", "choose") "Choose from the list";
        ["Tab" => Complete] ("Tab", "complete") "Take the chosen line, or go to the next field";
        ["Esc" => Back] ("Esc", "leave") "Stop typing";
    }
    Calculator {
        ["Tab" => Complete] ("Tab", "columns") "Set out the work in columns, or not";
        ["Enter" => Enter] ("Enter", "go on from it") "Go on from the answer";
        ["Down" => Move(Down), "Up" => Move(Up)] ("Up/Down", "scroll") "Scroll the columns";
        ["Esc" => Back] ("Esc", "close") "Close the calculator";
    }
    Report {
        ["e" => Export] ("e", "export") "Export the report";
    }
    Prompt {
        ["Enter" => Enter] ("Enter", "accept") "Accept";
        ["Esc" => Back] ("Esc", "cancel") "Close the prompt";
    }
    Notes {
        ["Esc" => Back] ("Esc", "done") "Close the notes";
        ["Enter" => Enter] ("Enter", "new line") "Begin a new line";
        ["Down" => Move(Down), "Up" => Move(Up)] "To the next or previous line";
    }
    Reading {
        ["j" => Move(Down), "k" => Move(Up), "Down" => Move(Down), "Up" => Move(Up)] ("j/k", "scroll") "Scroll";
        ["Space" => Move(PageDown), "b" => Move(PageUp), "PgDn" => Move(PageDown), "PgUp" => Move(PageUp)] ("Space/b", "page") "A page down or up";
        ["g" => Move(First), "G" => Move(Last), "Home" => Move(First), "End" => Move(Last)] "To the beginning or the end";
        ["Esc" => Back, "Enter" => Back, "q" => Back, "?" => Back] ("Esc", "close") "Close";
    }
    Question {
        ["y" => Yes] ("y", "yes") "Yes";
        ["n" => Back, "Esc" => Back] ("n", "no") "No";
    }
    Always {
        ["Ctrl-C" => Quit] "Quit; unsaved work is kept";
        ["Ctrl-Z" => Suspend] "Suspend, until the shell's fg";
        ["Ctrl-L" => Repaint] "Draw the screen afresh";
    }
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
