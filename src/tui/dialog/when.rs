//! Dating a chart, and opening a date that fits it.

use super::{Item, Picker, Prompt};
use crate::{
    error::Error,
    export,
    reckon::Input,
    research::when::Dating,
    system::{Field, subject},
    time::Clock,
    tui::{
        desk::Desk,
        exporter::path_of,
        jobs::Job,
        message::Command,
        trial::{Order, Task},
    },
};

fn task(typed: &str, input: &Input, desk: &Desk) -> Result<Task, Error> {
    let (input, context) = (input.clone().with(Field::Body, ""), desk.context());
    let (dates, system) =
        typed.split_once(" by ").map_or((typed, None), |(dates, system)| (dates, Some(system.trim())));
    let (from, to) = dates.split_once(" to ").unwrap_or((dates, dates));
    let sought = (system.map(|own| context.system(own)).transpose()?, input.span(from, to, context)?);
    Ok(Task::When(
        Box::new((input.request_for_any(context)?, input.asked(context)?, sought)),
        context.clone(),
        desk.notation(),
    ))
}

/// For the files of this `order`, whose task is replaced.
pub fn ask_span(order: Order) -> Prompt {
    let prompt = Prompt::new("The years to search", "1400 to 1700", move |typed, desk, queue| {
        queue
            .run(Command::Work(Job::Read(Box::new(Order { task: task(typed, &order.input, desk)?, ..order.clone() }))));
        Ok(())
    });
    prompt.noting("Every system is tried. For one alone, add its name: 1500 to 1600 by prutenic")
}

pub fn ask_file() -> Prompt {
    Prompt::new("When? A file with one chart's bodies", "", |path, desk, queue| {
        queue.open(ask_span(Order { input: desk.input().clone(), ..Order::new(path_of(path)?, Task::AuditAny) }));
        Ok(())
    })
}

/// Each opens the positions at that date, in the system that found it.
pub fn dates(dating: &Dating) -> Picker {
    let item = |own: &crate::research::when::Candidate| {
        let (system, moment, place) = (own.system.clone(), own.moment, dating.site.clone());
        let about = format!("{}, {:.0}%", own.system.id, 100.0 * own.share);
        Item::new(export::when::dated(dating, own).join(" "), about, move |desk, queue| {
            let mut input = desk.about(&subject::POSITIONS, moment).with(Field::Clock, Clock::Apparent.id());
            input.carry_to(&system, desk.context());
            place.iter().for_each(|name| _ = input.change(Field::Place, name, desk.context()));
            queue.close();
            desk.open_row(input, queue);
        })
    };
    Picker::new("Open the positions on", dating.candidates.iter().take(200).map(item).collect())
}
