//! Choosing the user's text of a book, and where a precept begins in it.

use super::Prompt;
use crate::{
    research::precepts::{Precept, precepts_of},
    text::from_home,
    tui::{component::Queue, desk::Desk, message::Command},
};

pub fn ask_text(desk: &Desk, queue: &mut Queue) {
    let Some(system) = desk.worksheet().map(|own| own.question.part().book).filter(|&own| !precepts_of(own).is_empty())
    else {
        return queue
            .warn("This book's precepts are not indexed. Those of Reinhold, Tycho, Longomontanus and Kepler are.");
    };
    let offered = desk.texts.get(system.id).map(|own| own.path.display().to_string()).unwrap_or_default();
    let prompt = Prompt::new(format!("Your text of the book: {}", system.name), &offered, move |path, _, queue| {
        queue.run(Command::ChooseText(system, Some(path).filter(|own| !own.is_empty()).map(from_home)));
        Ok(())
    });
    queue.open(prompt.noting("A file of plain text or TEI. The choice is kept."));
}

pub fn ask_beginning(precept: Option<Precept>, desk: &Desk, queue: &mut Queue) {
    let Some((text, precept)) = precept.and_then(|own| Some((desk.texts.get(own.system.id)?.clone(), own))) else {
        return queue.warn("Select a step that cites a precept, in a book whose text you have chosen.");
    };
    let prompt = Prompt::new(format!("Where {} begins", precept.name()), "", move |typed, _, queue| {
        if !typed.is_empty() {
            text.place_of(typed)?;
        }
        queue.run(Command::SetBeginning(Box::new(precept.clone()), text.clone(), typed.into()));
        Ok(())
    });
    queue.open(prompt.noting("Its first words, or the number of its line; empty to have it sought again."));
}
