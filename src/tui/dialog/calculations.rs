//! The list of a session's calculations, and the naming of one.

use super::{Item, Picker, Prompt, Reader, menu};
use crate::{
    error::Error,
    reckon::canon_named,
    session::{Exhibit, Source, Use, check_name},
    tui::{
        component::Queue,
        desk::Desk,
        jobs::Job,
        keys::{Action, COMMANDS},
        message::Command,
        screens::Screen,
        trial::Order,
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
    let sources = desk.session().sources.iter().enumerate().map(|(at, own)| {
        let source = own.clone();
        Item::new(own.title(), &own.table, move |_, queue| queue.open(of_source(at, source)))
    });
    let items = menu::calculations(desk, "")
        .chain(kept)
        .chain(sources)
        .chain(commands.map(|command| menu::command(command, "")));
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

fn open_source(at: usize, source: &Source, desk: &mut Desk, queue: &mut Queue) -> Result<(), Error> {
    match source.kind {
        Use::Identify => {
            desk.view_mut().source = at;
            queue.show(Screen::Source);
            return Ok(());
        }
        Use::Audit => queue.run(Command::Work(Job::Read(Box::new(Order::of(source, desk)?)))),
        Use::Collate => queue.run(Command::Work(Job::Collate(
            source.paths(),
            canon_named(&source.table)?,
            Box::new(source.directions()?),
        ))),
    }
    source.files.iter().filter_map(|own| own.fate()).for_each(|own| queue.warn(own));
    Ok(())
}

fn of_source(at: usize, source: Source) -> Picker {
    let other = source.clone();
    let items = vec![
        Item::new("Open it", "", move |desk, queue| {
            open_source(at, &source, desk, queue).unwrap_or_else(|cause| queue.warn(cause))
        }),
        Item::new("Remove it", "u brings it back", move |desk, _| desk.remove_source(&other)),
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
