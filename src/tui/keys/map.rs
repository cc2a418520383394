//! The one key map. Help and the key hints are made from it.
//!
//! A key of one character has one meaning, wherever it stands here; a scope only says what that comes to in it.
//! Esc never quits. `[`, `~`, `O` and the capitals that end a cursor key's sequence are bound to nothing.

use super::{Action, Binding, Hint, Scope};
use crate::{system::Field, tui::screens::Screen};

macro_rules! key_map {
    (@hint) => { None };
    (@hint $keys:literal, $word:literal) => { Some(Hint { keys: $keys, word: $word }) };
    ($($scope:ident { $([$($key:literal => $action:expr),+] $(($keys:literal, $word:literal))? $help:literal;)* })*) => {
        pub const KEY_MAP: &[Binding] = {
            use Action::*;
            use crate::tui::widgets::Move::*;
            &[$($(Binding {
                scope: Scope::$scope,
                keys: &[$(($key, $action)),+],
                hint: key_map!(@hint $($keys, $word)?),
                help: $help,
            },)*)*]
        };
    };
}

key_map! {
    Reckon {
        ["w" => Edit(Field::Subject)] ("w", "subject") "Choose what to calculate";
        ["d" => Edit(Field::Date)] ("d", "date") "Type a date";
        ["p" => Edit(Field::Place)] ("p", "place") "Type a place";
        ["Tab" => Part(1), "Shift-Tab" => Part(-1)] ("Tab", "pane") "Next or previous pane";
        ["i" => Explain] ("i", "explain") "Explain the step: its rule, its precept and its words";
        ["c" => Cite] ("c", "cite") "Cite the step: its cells, and the steps that it came from; or the figure";
        ["z" => Zoom] ("z", "zoom") "Give the pane the whole screen, or give it back";
    }
    Input {
        ["Enter" => Enter] ("Enter", "edit") "Edit the field";
        ["l" => Sideways(1), "h" => Sideways(-1)] ("h/l", "change") "Next or previous value of the field";
    }
    Worksheet {
        ["Enter" => Enter] "Open the step's table, or the worksheet of its body";
        ["l" => Sideways(1), "h" => Sideways(-1)] "Go to a step that uses this one, or to one that it came from";
    }
    Table {
        ["/" => Find] ("/", "argument") "Find an argument, and interpolate there; after =, find a figure's arguments";
        ["l" => Sideways(1), "h" => Sideways(-1)] ("h/l", "column") "Next or previous column";
    }
    Eclipse {
        ["Space" => Play] ("Space", "play") "Play the eclipse, or stop it";
        ["l" => Sideways(1), "h" => Sideways(-1)] ("h/l", "scrub") "Move on or back through the eclipse";
    }
    Contacts {
        ["j" => Move(Down), "k" => Move(Up)] ("j/k", "contact") "Next or previous contact";
    }
    Practice {
        ["Enter" => Enter] ("Enter", "type") "Go back to typing; at the end, open the worksheet";
        ["Tab" => Part(1)] ("Tab", "pane") "To the steps, or back to the table";
        ["i" => Explain] ("i", "precept") "What the precept teaches";
        ["e" => Export] ("e", "print") "Export the exercise, with the rows of the tables that it needs";
    }
    Answering {
        ["Enter" => Enter] ("Enter", "check") "Check the figure. With none, give a hint; with ?, the answer";
        ["Down" => Move(Down), "Up" => Move(Up), "PgDn" => Move(PageDown), "PgUp" => Move(PageUp)] ("Up/Down/PgDn", "row") "Move through the table";
        ["Tab" => Part(1), "Shift-Tab" => Part(-1)] ("Tab", "column") "The next or the previous column";
        ["=" => Calculator] ("=", "calculator") "The sexagesimal calculator";
        ["Esc" => Back] ("Esc", "menu keys") "Leave the line, so that the other keys work";
    }
    Tables {
        ["Enter" => Enter] ("Enter", "tables") "Choose a table; in an audit, read the report";
        ["Tab" => Part(1), "Shift-Tab" => Part(-1)] ("Tab", "next") "Next or previous table; in an audit, outlier";
        ["c" => Cite] ("c", "cite") "Cite the cell, or what is in sight";
        ["b" => Edit(Field::System)] ("b", "book") "The like table of another book";
    }
    Canon {
        ["Enter" => Enter] ("Enter", "open") "Open the eclipse's worksheet";
        ["Tab" => Part(1), "Shift-Tab" => Part(-1)] ("Tab", "kind") "Lunar eclipses, solar ones, or both";
    }
    Compare {
        ["Tab" => Part(1), "Shift-Tab" => Part(-1)] ("Tab", "quantity") "Plot the next or the previous quantity";
        ["l" => Sideways(1), "h" => Sideways(-1)] ("h/l", "cursor") "Move the cursor along the plot";
        ["w" => Edit(Field::Subject)] ("w", "subject") "Choose what to compare";
        ["Enter" => Enter] "Open the cursor's date, in the selected system";
        ["c" => Cite] "Cite the table of figures; e exports the errors over the span";
        ["Delete" => Remove] "Take the selected system out of the plot, or put it back";
    }
    Ephemeris {
        ["Enter" => Enter] ("Enter", "open") "Open the date's positions, or the event's worksheet";
        ["Tab" => Part(1), "Shift-Tab" => Part(-1)] ("Tab", "events") "To the month's events, or back to the places";
        ["c" => Cite] "The month as an almanac's page";
        [">" => Stride(1), "<" => Stride(-1)] ("</>", "step") "Longer or shorter step";
        ["/" => Find] ("/", "find") "Find a date";
    }
    Span {
        ["d" => Edit(Field::Date)] ("d", "dates") "Type a date, or the first and the last of a span";
        ["p" => Edit(Field::Place)] ("p", "place") "Type a place";
        ["b" => Edit(Field::System)] ("b", "book") "Choose the book";
        ["Esc" => Back] "Stop a search, or go back";
    }
    Examples {
        ["Enter" => Enter] ("Enter", "open") "Open the example as a live calculation";
        ["Tab" => Part(1), "Shift-Tab" => Part(-1)] ("Tab", "example") "Next or previous example";
        ["/" => Find] ("/", "find") "Find an example or a figure";
    }
    Sessions {
        ["Enter" => Enter] ("Enter", "open") "Open the session";
        ["Delete" => Remove] ("Delete", "delete") "Delete the session, after a question";
        ["/" => Find] ("/", "find") "Find a session";
    }
    Source {
        ["Enter" => Enter] ("Enter", "open") "Open the cell's worksheet, or the chart of a corpus";
        ["Tab" => Part(1), "Shift-Tab" => Part(-1)] ("Tab", "next slip") "The next or the previous slip, or unreadable cell";
        ["c" => Cite] ("c", "cite") "Cite the cell";
        ["z" => Zoom] ("z", "zoom") "Give the whole screen to the page, then to the figure, or give it back";
        ["Esc" => Back] "In a corpus, back to the list of charts";
    }
    Anywhere {
        ["1" => Show(Screen::Reckon), "2" => Show(Screen::Tables), "3" => Show(Screen::Eclipses), "4" => Show(Screen::Compare),
            "5" => Show(Screen::Examples), "6" => Show(Screen::Sessions), "7" => Show(Screen::Ephemeris), "8" => Show(Screen::Source)] "The screens";
        ["w" => Edit(Field::Subject)] "What to calculate";
        ["d" => Edit(Field::Date)] "The date";
        ["p" => Edit(Field::Place)] "The place";
        ["b" => Edit(Field::System)] ("b", "book") "The book, or system";
        ["m" => Method] "The next method: printed, recomputed, geometric";
        ["+" => StepDate(1), "-" => StepDate(-1)] ("+/-", "step") "Step the date on or back";
        [">" => Stride(1), "<" => Stride(-1)] "A longer or shorter step, from a second to a century";
        [")" => Eclipse(1), "(" => Eclipse(-1)] "Go to the next or the previous eclipse; from a syzygy, a transit or an occultation, to the like";
        ["Space" => Play] "Play the eclipse, or stop it";
        ["a" => Calculations] ("a", "calculations") "All the calculations of this session, and what is kept in it";
        ["u" => Undo] ("u", "undo") "Undo";
        ["Ctrl-R" => Redo] "Redo";
        ["j" => Move(Down), "k" => Move(Up), "Down" => Move(Down), "Up" => Move(Up)] "Down or up";
        ["l" => Sideways(1), "h" => Sideways(-1), "Right" => Sideways(1), "Left" => Sideways(-1)] "Right or left";
        ["PgDn" => Move(PageDown), "PgUp" => Move(PageUp), "Ctrl-D" => Move(PageDown), "Ctrl-U" => Move(PageUp)] "A page down or up";
        ["g" => Move(First), "G" => Move(Last), "Home" => Move(First), "End" => Move(Last)] "To the first or the last";
        ["/" => Find] ("/", "find") "Find a line";
        ["z" => Zoom] "Zoom, or back";
        ["Enter" => Enter] "Open what is selected";
        ["Esc" => Back] "Cancel, or go back";
        ["i" => Explain] ("i", "explain") "Explain the selected line";
        ["c" => Cite] "Cite the selected step, cell or comparison";
        ["e" => Export] ("e", "export") "Export to a file, or copy to the clipboard";
        ["s" => Save] ("s", "save") "Save the session under a name";
        ["f" => Notation] "The next form of figures: sexagesimal, sexagenes, signs, zodiac, decimal";
        ["=" => Calculator] "The sexagesimal calculator";
        ["#" => Ascii] "Pure ASCII, or back";
        ["o" => Options] ("o", "more") "The other things that can be done here";
        [":" => Menu] (":", "menu") "Find anything by typing: a command, subject, book, table, precept, example or session";
        ["?" => Help] ("?", "help") "Help: every key";
        ["q" => Quit] ("q", "quit") "Quit; the next start goes on where you were";
    }
    Typing {
        ["Enter" => Enter] ("Enter", "accept") "Accept";
        ["Down" => Move(Down), "Up" => Move(Up), "PgDn" => Move(PageDown), "PgUp" => Move(PageUp)] ("Up/Down", "choose") "Choose from the list";
        ["Tab" => Part(1), "Shift-Tab" => Part(-1)] ("Tab", "next") "Accept, and go to the next or the previous field";
        ["Esc" => Back] ("Esc", "cancel") "Cancel, and put the field back";
    }
    Picking {
        ["Enter" => Enter] ("Enter", "accept") "Take the chosen line";
        ["Down" => Move(Down), "Up" => Move(Up), "PgDn" => Move(PageDown), "PgUp" => Move(PageUp)] ("Up/Down", "choose") "Choose; typing shortens the list";
        ["Esc" => Back] ("Esc", "cancel") "Cancel";
    }
    Finding {
        ["Enter" => Enter] ("Enter", "stay here") "Stay on the line found";
        ["Down" => Move(Down), "Up" => Move(Up)] ("Down/Up", "next") "The next or the previous line that has it";
        ["Esc" => Back] ("Esc", "cancel") "Go back to where you were";
    }
    Calculator {
        ["Tab" => Part(1)] ("Tab", "columns") "Set out the work in columns, or not";
        ["Enter" => Enter] ("Enter", "go on from it") "Go on from the answer";
        ["Down" => Move(Down), "Up" => Move(Up)] ("Up/Down", "scroll") "Scroll the columns";
        ["Esc" => Back] ("Esc", "close") "Close the calculator";
    }
    Report {
        ["Enter" => Enter] ("Enter", "fit") "Fit constants to the file; after a fit, choose its base and what is freed";
        ["e" => Export] ("e", "export") "Export the report";
        ["o" => Options] ("o", "columns") "Show the file's grid, and give its columns other roles";
    }
    Dated {
        ["Enter" => Enter] ("Enter", "open") "Choose one of the dates, and open its positions";
        ["e" => Export] ("e", "export") "Export the report";
        ["o" => Options] ("o", "columns") "Show the file's grid, and give its columns other roles";
    }
    Fitted {
        ["s" => Save] ("s", "keep") "Keep the fitted system in your folder, and work in it";
    }
    Keeping {
        ["s" => Save] ("s", "keep") "Keep it in the session, with a note";
    }
    Citation {
        ["e" => Export] ("e", "export") "Export it";
    }
    Diagnosis {
        ["Enter" => Enter] ("Enter", "his worksheet") "Set his worksheet beside the right one";
        ["j" => Move(Down), "k" => Move(Up), "Down" => Move(Down), "Up" => Move(Up)] ("j/k", "choose") "Choose a slip";
        ["/" => Find] "Find a line";
        ["e" => Export] ("e", "export") "Export the diagnosis";
        ["Esc" => Back] ("Esc", "close") "Close";
    }
    Preview {
        ["l" => Sideways(1), "h" => Sideways(-1), "Right" => Sideways(1), "Left" => Sideways(-1)] ("h/l", "column") "Next or previous column";
        ["o" => Options] ("o", "role") "Give the column another role";
        ["s" => Save] ("s", "layout") "Save or use a layout; see the tidy rows; give the year, quantity or encoding";
        ["Enter" => Enter] ("Enter", "result") "Go on to the report, or the audit";
        ["Tab" => Part(1)] ("Tab", "sheet") "The workbook's next sheet";
        ["j" => Move(Down), "k" => Move(Up), "Down" => Move(Down), "Up" => Move(Up)] ("j/k", "scroll") "Scroll the rows";
        ["Esc" => Back] ("Esc", "close") "Close";
    }
    Prompt {
        ["Enter" => Enter] ("Enter", "accept") "Accept";
        ["Esc" => Back] ("Esc", "cancel") "Cancel";
    }
    Notes {
        ["Tab" => Part(1)] ("Tab", "done") "Keep what is written, and close";
        ["Enter" => Enter] ("Enter", "new line") "Begin a new line";
        ["Down" => Move(Down), "Up" => Move(Up)] "To the next or previous line";
        ["Esc" => Back] ("Esc", "cancel") "Put the note back as it was; undo brings your words again";
    }
    Reading {
        ["j" => Move(Down), "k" => Move(Up), "Down" => Move(Down), "Up" => Move(Up)] ("j/k", "scroll") "Scroll";
        ["PgDn" => Move(PageDown), "PgUp" => Move(PageUp), "Ctrl-D" => Move(PageDown), "Ctrl-U" => Move(PageUp)] ("PgDn/PgUp", "page") "A page down or up";
        ["g" => Move(First), "G" => Move(Last), "Home" => Move(First), "End" => Move(Last)] "To the beginning or the end";
        ["/" => Find] ("/", "find") "Find a line";
        ["Esc" => Back, "Enter" => Back] ("Esc", "close") "Close";
        ["q" => Quit] "Quit";
    }
    Question {
        ["y" => Yes] ("y", "yes") "Yes";
        ["n" => Back, "Esc" => Back] ("n", "no") "No";
    }
    Always {
        ["Ctrl-C" => Quit] "Quit; the next start goes on where you were";
        ["Ctrl-Z" => Suspend] "Suspend, until the shell's fg";
        ["Ctrl-L" => Repaint] "Draw the screen afresh";
    }
}
