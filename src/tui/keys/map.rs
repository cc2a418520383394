//! The one key map. Help and the key hints are made from it.
//!
//! Esc never quits. `[`, `~`, `O` and the capitals that end a cursor key's sequence are bound to nothing.

use super::{Action, Binding, Context};
use crate::{system::Field, tui::model::Screen};

macro_rules! key_map {
    ($($context:ident { $([$($key:literal => $action:expr),+] $(($keys:literal, $word:literal))? $help:literal;)* })*) => {
        pub const KEY_MAP: &[Binding] = {
            use Action::*;
            use crate::tui::scroll::Move::*;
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
        ["\"" => Cite] ("\"", "cite") "Cite the selected step: its cells, and the steps that it came from";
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
        ["c" => Preview] "Show how the last file was read, and give its columns other roles";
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
        ["x" => Toggle] ("x", "hide") "Take the selected system out of the plot, or put it back";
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
        ["P" => Precepts] "The index of precepts";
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
        ["q" => Quit] ("q", "quit") "Quit; unsaved work is kept, or you are asked";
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
        ["c" => Preview] ("c", "columns") "Show the file's grid, and give its columns other roles";
    }
    Citation {
        ["e" => Export] ("e", "export") "Export the step";
    }
    Preview {
        ["l" => Sideways(1), "h" => Sideways(-1), "Right" => Sideways(1), "Left" => Sideways(-1)] ("h/l", "column") "Next or previous column";
        ["r" => Choose] ("r", "role") "Give the column a role";
        ["Enter" => Enter] ("Enter", "result") "Go on to the report, or the audit";
        ["s" => Next(1)] ("s", "sheet") "The workbook's next sheet";
        ["j" => Move(Down), "k" => Move(Up), "Down" => Move(Down), "Up" => Move(Up)] ("j/k", "scroll") "Scroll the rows";
        ["Esc" => Back, "q" => Back] ("Esc", "close") "Close";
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
        ["Ctrl-C" => Quit] "Quit; unsaved work is kept, or you are asked";
        ["Ctrl-Z" => Suspend] "Suspend, until the shell's fg";
        ["Ctrl-L" => Repaint] "Draw the screen afresh";
    }
}
