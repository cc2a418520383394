//! The commands of the menu, each once. Most have no key of their own.

use super::{Action, Deed, Scope, bindings};
use crate::{system::Field, tui::screens::Screen};

pub struct Named {
    /// Where it works. The menu goes there first.
    pub scope: Scope,
    pub action: Action,
    pub name: &'static str,
}

macro_rules! commands {
    ($($scope:ident { $($action:expr => $name:literal;)* })*) => {
        pub const COMMANDS: &[Named] = {
            use Action::*;
            &[$($(Named { scope: Scope::$scope, action: $action, name: $name },)*)*]
        };
    };
}

commands! {
    Reckon {
        Cite => "Cite the selected step";
        CiteFigure => "Cite or keep the figure";
        SetBeginning => "Set where this precept begins in your text";
        Give => "Give a figure in place of the step's";
        Diagnose(false) => "Diagnose an author's result: find his slip";
        Diagnose(true) => "His figure for this step, to narrow the diagnosis";
        Edit(Field::Witness) => "Witness: work on your own copy of the tables";
        Edit(Field::Carry) => "Habit: how many places he carries";
        Edit(Field::Rounding) => "Habit: rounding, or cutting off";
        Edit(Field::Entering) => "Habit: interpolating, or the nearest row";
        Edit(Field::Equating) => "Habit: the equation of days";
        Edit(Field::Calendar) => "Choose the calendar";
        Edit(Field::Clock) => "Choose the clock";
        Edit(Field::Meridian) => "Type a meridian";
        Edit(Field::Pole) => "Type a pole";
    }
    Practice {
        Answer => "Show the answer to this step";
        Key => "Export the exercise's key";
        EndExercise => "End the exercise, and see the worksheet";
    }
    OfEclipse {
        Play => "Play the eclipse";
        Overlay => "Overlay another book's eclipse";
        Contact(1) => "Show the next contact";
    }
    OfModel {
        Loop => "Loop of the planet, or its model";
        AboutSun => "About the Sun, as Copernicus has it, or about the Earth";
        Magnify => "Magnify the small circles more, or not at all";
    }
    Tables {
        ChooseTable => "Choose a table";
        Seek => "Reverse look-up: the arguments that give a figure";
        Beside => "Beside another table, with their difference";
        AsPrinted => "As printed: the book's page, or back";
        Edition => "Edition: printed, recomputed, or their difference";
        TypeCell => "Type this cell, into your own copy";
        ChooseWitness => "Your copy of this table: choose its file, or none";
        Audit => "Audit a file that is a copy of this table";
        Collate => "Collate several copies of this table";
    }
    Canon {
        FilterKind => "Filter by kind: lunar or solar; transits; occultations";
        FilterExtent => "Filter by extent: total, annular, partial or penumbral";
        FilterDigits => "Filter by the least digits, or the most";
        FilterChronicle => "Filter by a chronicle's season, weekday, feast or hour";
        Edit(Field::Star) => "Choose the one star whose occultations are listed";
        Edit(Field::With) => "Choose the one planet whose occultations are listed";
        FilterVisible => "Filter to the visible, above the horizon, or back";
    }
    Compare {
        Edit(Field::Body) => "Choose the body that is compared";
        Edit(Field::Allow) => "Allow for parallax and refraction in an altitude";
        Observe => "Observed figure: set one beside the systems";
        ModernMeridian => "Modern meridian for every book, or each one's own";
        Cite => "Cite, export or keep the table of figures";
        Against => "Plot against time, elongation, longitude or anomaly";
        Remove => "Hide the selected system from the plot, or show it";
    }
    Ephemeris {
        Cite => "Almanac: the month's page";
    }
    Source {
        Source(Deed::Emend) => "Emend this cell";
        Source(Deed::Role) => "Give this column another role";
        Source(Deed::Report) => "The report on this source";
        Source(Deed::Apparatus) => "Apparatus of the emendations";
        Source(Deed::Fit) => "Fit constants to this source";
        Source(Deed::Date) => "Date this chart";
        Source(Deed::Group) => "List the charts of a corpus, by this column; or undo that";
        Source(Deed::Directions) => "How it is read: its layout, sheet, year and encoding";
        Source(Deed::TakeUp) => "Take up the file as it now is, or where it now lies";
    }
    Sessions {
        Rename => "Rename the selected session";
        Remove => "Delete the selected session";
    }
    Anywhere {
        NewSession => "New session";
        Save => "Save the session";
        SaveAmongOwn => "Keep the session among your own";
        OpenFile => "Open a session's file";
        Notes => "Notes of the session";
        Calculations => "Calculations of the session";
        Report => "Report: the whole session as one document";
        ChooseText => "Your text of this book: choose its file";
        OpenSystem => "System file: work in one of your own";
        CopySystem => "System file: begin one from this book";
        Constants => "Constants of this system";
        Note => "Note on this calculation";
        AddCalculation => "Add a copy of this calculation";
        RenameCalculation => "Rename this calculation";
        RemoveCalculation => "Remove this calculation";
        Practise(false) => "Practise: work this calculation by hand";
        Practise(true) => "Practise on a random date";
        Identify => "Identify the tables behind a file of positions";
        Fit => "Fit an author's constants to his positions, or to a lone table";
        When => "When? Date a chart from a file of its bodies";
        Stars => "Stars: list them at this date, with their names";
        AuditAny => "Which table is this file? Find it, and audit it";
        Preview => "Columns of the last file: how it was read";
        Export => "Export, or copy to the clipboard";
        Explain => "Explain the selected line; the glossary";
        Calculator => "Calculator";
        Edit(Field::Subject) => "Choose the subject";
        Edit(Field::System) => "Choose the book";
        Edit(Field::Date) => "Type a date";
        Edit(Field::Place) => "Type a place";
        StepDate(1) => "Step the date on";
        StepDate(-1) => "Step the date back";
        Stride(1) => "Longer step of the date";
        Stride(-1) => "Shorter step of the date";
        Eclipse(1) => "Next eclipse";
        Eclipse(-1) => "Previous eclipse";
        Undo => "Undo";
        Redo => "Redo";
        Find => "Find a line";
        Zoom => "Zoom";
        Ascii => "ASCII only, or back";
        Show(Screen::Reckon) => "Reckon screen";
        Show(Screen::Tables) => "Tables screen";
        Show(Screen::Eclipses) => "Eclipses screen";
        Show(Screen::Compare) => "Compare screen";
        Show(Screen::Examples) => "Examples screen";
        Show(Screen::Sessions) => "Sessions screen";
        Show(Screen::Ephemeris) => "Ephemeris screen";
        Show(Screen::Source) => "Source screen";
        Help => "Help";
        Quit => "Quit";
    }
}

impl Named {
    /// The key that does the same, if one does.
    pub fn key(&self) -> Option<&'static str> {
        let scopes = [self.scope, Scope::Anywhere];
        let mut keys = bindings(&scopes).flat_map(|binding| binding.keys);
        keys.find(|&&(_, action)| action == self.action).map(|&(name, _)| name)
    }
}
