//! What can be said of a file beyond its columns' roles, and done with its layout.

use super::{Item, Picker, Prompt, Reader};
use crate::{
    error::Error,
    source::{Quantity, file::encoding},
    text::{Consent, quoted},
    tui::{
        component::Queue,
        exporter::path_of,
        jobs::Job,
        message::Command,
        outgoing::{Contents, Export},
        trial::{Found, Order, Task},
    },
};

fn read_again(order: Order, queue: &mut Queue) {
    queue.run(Command::Work(Job::Read(Box::new(Order { is_redirected: true, ..order }))));
}

/// An item that asks for something, and reads the file again with it.
pub(super) fn asking(
    name: &str,
    about: &str,
    title: &'static str,
    order: &Order,
    give: fn(&mut Order, &str) -> Result<(), Error>,
) -> Item {
    let order = order.clone();
    Item::new(name, about, move |_, queue| {
        queue.open(Prompt::new(title, "", move |typed, _, queue| {
            let mut order = order.clone();
            give(&mut order, typed).map(|()| read_again(order, queue))
        }));
    })
}

fn saving(layout: String) -> Item {
    Item::new("Save the layout", "to correct in an editor, and use again", move |_, queue| {
        queue.open(Prompt::new("Save the layout to the file", "layout.toml", move |path, _, queue| {
            let contents = Contents::Text(layout.clone());
            queue.run(Command::Export(Export { path: path_of(path)?, contents, consent: Consent::Withheld }));
            Ok(())
        }));
    })
}

fn give_year(order: &mut Order, typed: &str) -> Result<(), Error> {
    let year = typed.parse().ok().filter(|year| (1..=9999).contains(year));
    order.directions.year = year;
    if year.is_some() || typed.is_empty() {
        Ok(())
    } else {
        Err(invalid!("{} is no year; type one such as 1612.", quoted(typed)))
    }
}

pub fn picker(order: &Order, found: Option<&Found>) -> Picker {
    let mut items = Vec::new();
    let layout = found.map(|found| &found.reading().layout).filter(|layout| !layout.plans.is_empty());
    items.extend(layout.map(|layout| saving(layout.write())));
    items.push(asking(
        "Use a layout",
        "or none, to have one proposed",
        "The layout's file, or nothing",
        order,
        |order, typed| {
            (order.layout, order.directions.layout) = (path_of(typed).ok(), None);
            Ok(())
        },
    ));
    if let Some(Found::Report(_, study)) = found {
        let study = study.clone();
        items.push(Item::new("The tidy rows", "every figure as it is read", move |desk, queue| {
            queue.open(Reader::report(crate::export::figures::document(study.corpus.almanac.clone(), desk.notation())))
        }));
    }
    if matches!(order.task, Task::Fit(..)) {
        items.extend(super::fit::choices(order));
    }
    if matches!(order.task, Task::Identify(..) | Task::Fit(..)) {
        items.push(asking("Give the year", "for a page that has none", "The year of the page", order, give_year));
        let grouping = asking(
            "Group by a column",
            "for many charts in one file",
            "The column's heading or letter, or nothing",
            order,
            |order, typed| {
                order.directions.group = (!typed.is_empty()).then(|| typed.into());
                Ok(())
            },
        );
        items.extend(matches!(order.task, Task::Identify(..)).then_some(grouping));
        for quantity in Quantity::ALL {
            let mut order = order.clone();
            order.directions.quantity = Some(quantity);
            let name = format!("The figures are {}s", quantity.id());
            items.push(Item::new(name, "where no heading says", move |_, queue| read_again(order, queue)));
        }
    }
    items.push(asking(
        "Give the encoding",
        "if letters are garbled",
        "The encoding, such as mac-roman",
        order,
        |order, typed| {
            order.directions.encoding = (!typed.is_empty()).then(|| encoding::named(typed)).transpose()?;
            Ok(())
        },
    ));
    Picker::new("How the file is read", items)
}
