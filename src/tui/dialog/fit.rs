//! What can be asked of a fit, and keeping the system that comes of it.

use super::{Item, Picker, Prompt, directions::asking, systems::path_for};
use crate::{
    error::Error,
    reckon::Context,
    research::fit::{Wishes, table::function_named},
    tui::{
        component::Queue,
        jobs::Job,
        message::Command,
        trial::{Found, Order, Task, Trial},
    },
};

/// Changes what is asked of a fit. Nothing typed puts back the default.
fn wish(
    order: &mut Order,
    typed: &str,
    give: impl FnOnce(&mut Wishes, Option<&str>, &Context) -> Result<(), Error>,
) -> Result<(), Error> {
    let Task::Fit(asked, context, _) = &mut order.task else { return Ok(()) };
    give(&mut asked.2, Some(typed.trim()).filter(|own| !own.is_empty()), context)
}

/// The first two are for dated places, and the others for a table.
pub(super) fn choices(order: &Order) -> [Item; 4] {
    [
        asking(
            "Choose the base",
            "a book, or a system of yours",
            "The base, or nothing for the best",
            order,
            |order, typed| {
                wish(order, typed, |own, typed, context| {
                    typed.map(|own| context.system(own)).transpose().map(|base| own.of_places.base = base)
                })
            },
        ),
        asking(
            "Free only some constants",
            "as jupiter.orb, mars",
            "What is freed, or nothing for all",
            order,
            |order, typed| {
                wish(order, typed, |own, typed, _| {
                    own.of_places.free = typed
                        .iter()
                        .flat_map(|own| own.split([',', ' ']))
                        .filter(|own| !own.is_empty())
                        .map(String::from)
                        .collect();
                    Ok(())
                })
            },
        ),
        asking(
            "Fit one column",
            "of a lone table",
            "Its heading or letter, or nothing for all",
            order,
            |order, typed| {
                wish(order, typed, |own, typed, _| {
                    own.of_table.column = typed.map(String::from);
                    Ok(())
                })
            },
        ),
        asking(
            "Try one function",
            "as kepler, on a lone table",
            "The function, or nothing for all",
            order,
            |order, typed| {
                wish(order, typed, |own, typed, _| {
                    typed.map(function_named).transpose().map(|function| own.of_table.function = function)
                })
            },
        ),
    ]
}

/// After `identify`, fits the same file as it was read. After a fit, offers to do it otherwise; after a chart is dated, its dates.
pub fn go_on_from(Trial { order, found, .. }: &Trial, queue: &mut Queue) {
    let mut order = Order { is_previewed: false, ..order.clone() };
    if let Ok(Found::Dated(.., dating)) = found {
        match dating.candidates.is_empty() {
            true => queue.tell("No date fits."),
            false => queue.open(super::when::dates(dating)),
        }
    } else if let Ok(Found::Fit(.., system)) = found {
        let suited = choices(&order).into_iter().skip(if system.is_some() { 0 } else { 2 }).take(2);
        queue.open(Picker::new("Fit it again", suited.collect()));
    } else if order.directions.group.is_some() {
        queue.warn("A fit is of one source, and this file is grouped into many.");
    } else {
        order.task = order.task.fitting();
        queue.run(Command::Work(Job::Read(Box::new(order))));
    }
}

/// The report stays open under the prompt, and closes with it if the system is kept.
pub(super) fn ask_name(file: String, queue: &mut Queue) {
    let prompt = Prompt::new("A name for the fitted system", "", move |name, desk, queue| {
        let path = path_for(name, desk)?;
        queue.close();
        queue.run(Command::WriteSystem(path, file.clone()));
        Ok(())
    });
    queue.open(prompt.noting("It is written in your systems folder, and the calculation is then worked in it."));
}
