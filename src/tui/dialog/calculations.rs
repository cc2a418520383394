//! The list of a session's calculations, and the naming of one.

use super::{Item, Picker, Prompt, Reader, menu};
use crate::{
    session::{Exhibit, check_name},
    tui::{
        desk::Desk,
        keys::{Action, COMMANDS},
    },
};

/// Each with its note, and what is kept; and then what can be done with the current one.
pub fn calculations(desk: &Desk) -> Picker {
    use Action::*;
    let deeds = [AddCalculation, Note, RenameCalculation, RemoveCalculation, Notes, Report];
    let commands = deeds.into_iter().filter_map(|deed| COMMANDS.iter().find(|own| own.action == deed));
    let kept = desk.session().exhibits.iter().enumerate().map(|(at, own)| {
        let exhibit = own.clone();
        Item::new(own.title(), &own.note, move |_, queue| queue.open(of_exhibit(at, exhibit)))
    });
    let items = menu::calculations(desk, "").chain(kept).chain(commands.map(|command| menu::command(command, "")));
    Picker::new("Calculations of this session", items.collect()).at(desk.view().calculation)
}

fn of_exhibit(at: usize, exhibit: Exhibit) -> Picker {
    let note = Prompt::new("Its note", &exhibit.note, move |note, desk, _| {
        desk.exhibits_mut().get_mut(at).into_iter().for_each(|own| own.note = note.into());
        Ok(())
    });
    let items = vec![
        Item::new("Read it", "", move |desk, queue| Reader::cite(exhibit, desk, queue)),
        Item::new("Change its note", "", move |_, queue| queue.open(note)),
        Item::new("Remove it", "u brings it back", move |desk, _| drop(desk.exhibits_mut().remove(at))),
    ];
    Picker::new("Kept in this session", items)
}

pub(super) fn keep(exhibit: Exhibit) -> Prompt {
    Prompt::new("Keep it in the session, with this note", "", move |note, desk, queue| {
        desk.exhibits_mut().push(Exhibit { note: note.into(), ..exhibit.clone() });
        queue.tell("Kept. a lists it, and the session's report has it.");
        Ok(())
    })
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
