//! The list of a session's calculations, and the naming of one.

use super::{Picker, Prompt, menu};
use crate::{
    session::check_name,
    tui::{
        desk::Desk,
        keys::{Action, COMMANDS},
    },
};

/// Each with its note; and then what can be done with the current one.
pub fn calculations(desk: &Desk) -> Picker {
    let deeds =
        [Action::AddCalculation, Action::Note, Action::RenameCalculation, Action::RemoveCalculation, Action::Notes];
    let commands = deeds.into_iter().filter_map(|deed| COMMANDS.iter().find(|own| own.action == deed));
    let items = menu::calculations(desk, "").chain(commands.map(|command| menu::command(command, "")));
    Picker::new("Calculations of this session", items.collect()).at(desk.view().calculation)
}

pub fn add_calculation(desk: &Desk) -> Prompt {
    let offered = format!("calculation {}", desk.session().calculations.len() + 1);
    Prompt::new("Name the new calculation", &offered, |name, desk, _| {
        check_name(name).map(|()| desk.add_calculation(name, desk.input().clone()))
    })
}

pub fn rename_calculation(desk: &Desk) -> Prompt {
    Prompt::new("Rename the calculation", &desk.session().current().name, |name, desk, _| {
        check_name(name).map(|()| desk.rename_calculation(name))
    })
}
