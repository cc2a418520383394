//! What can be done from the Source screen.

use super::Shown;
use crate::{
    export,
    place::{Meridian, write_longitude},
    reckon::SEVERAL,
    research::{
        diagnose::Claim,
        identify::Slip,
        study::{Seen, Whereabouts},
    },
    session::Source,
    sexagesimal::{Hours, Notation, SECONDS, Unit},
    source::{Emendation, Quantity, letter},
    system::{Field, subject},
    tui::{
        component::{Errand, Queue},
        desk::Desk,
        dialog::{self, Item, Picker, Preview, Prompt, Reader},
        exporter::path_of,
        jobs::Job,
        keys::Deed,
        message::Command,
        trial::{Found, Order},
    },
};

/// The figure's worksheet, as `identify` worked it, with the author's figure.
pub fn open(seen: &Seen, source: &Source, desk: &mut Desk, queue: &mut Queue) {
    let Some((computed, answer)) = seen.computed.zip(seen.answer) else {
        return queue.tell("No system has that figure.");
    };
    let (own, context, mut input) = (seen.position, desk.context(), source.input.clone());
    let site = seen.found.almanac.sites.get(own.site).filter(|site| !site.place.is_empty() || site.meridian.is_some());
    if let Some(site) = site {
        let meridian = site.meridian.map(|own| match own {
            Meridian::EastOfGreenwich(east) => write_longitude(east.to_f64()),
            Meridian::EastOfBook(_) => site.written.clone(),
        });
        input = input.with(Field::Place, &site.place).with(Field::Meridian, meridian.unwrap_or_default());
    }
    // Where no place is named, each book is at its own.
    match input.is_set(Field::Place) || input.is_set(Field::Meridian) {
        true => input.carry_to(&computed.system, context),
        false => _ = input.change(Field::System, computed.system.address(), context),
    }
    input =
        input.with(Field::Clock, answer.way.clock.id()).with(Field::Given, "").with(Field::Calendar, own.calendar.id());
    input.set_moment((own.moment + Hours::from_f64(answer.offset)).round(SECONDS), own.calendar);
    let key = match own.quantity {
        Quantity::Altitude if !own.has_hour => "meridian_altitude",
        quantity => quantity.id(),
    };
    let (subject, body) =
        if own.quantity.is_oblique() { (subject::HORIZON.id, own.body.id) } else { (own.body.id, "") };
    let printed = format!("{key}={}", own.write(own.value, Notation::Sexagesimal));
    let input = input.with(Field::Subject, subject).with(Field::Body, body).with(Field::Printed, &printed);
    // A slip of the pen is named already. Any other is sought in the calculation.
    if let (Some((Slip::Unexplained, _)), Ok(request), Ok(claims)) =
        (computed.slip, input.request(context), Claim::all(&printed))
    {
        queue.run(Command::Work(Job::Diagnose(request.into(), claims, context.clone().into())));
    }
    desk.open_live(&format!("{}, row {}", own.body.name, own.line), input, "", queue);
    let (mut words, note) = (export::source::in_words(seen), desk.calculation_note());
    if answer.offset.abs() >= 1.0 / 60.0 {
        words += &format!(
            " His hour is moved by {}, as fits the source best.",
            export::bodies::hours(answer.offset, Unit::HoursAdded)
        );
    }
    if note.is_empty() {
        *note = format!("{}: {words} A later emendation does not change this worksheet.", source.name());
    }
    queue.tell(format!("{words} 8 goes back."));
}

fn emend(shown: &Shown, (page, line, column): Whereabouts, source: &Source) -> Prompt {
    let cell = Emendation::of(&shown.study.original, page, line, column);
    let (earlier, was) = (shown.emendation(source, (page, line, column)).cloned(), &cell.was);
    let offered = earlier.as_ref().map_or(was.clone(), |own| {
        if own.note.is_empty() { own.reading.clone() } else { format!("{}{SEVERAL}{}", own.reading, own.note) }
    });
    let about = format!(
        "The page has \"{was}\"; type that to restore it. A note may follow a bar: 23 | the 2 is turned. The file is not altered."
    );
    let prompt = Prompt::new(
        format!("Your reading of row {line}, column {}", letter(column)),
        &offered,
        move |typed, desk, _| {
            let (reading, note) = typed.split_once(SEVERAL.trim()).unwrap_or((typed, ""));
            let own = Emendation { reading: reading.trim().into(), note: note.trim().into(), ..cell.clone() };
            desk.change_source(|source| {
                source.emendations.retain(|other| Some(other) != earlier.as_ref());
                source.emendations.extend(Some(own).filter(|own| own.reading != own.was));
            });
            Ok(())
        },
    );
    prompt.noting(about)
}

fn roles(shown: &Shown, column: usize) -> Picker {
    let item = |name: &str, about: &str, role: Option<String>| {
        Item::new(name, about, move |desk, _| {
            desk.change_source(|source| {
                let own = format!("{}=", letter(column));
                source.roles.retain(|other| !other.starts_with(&own));
                source.roles.extend(role.map(|role| own + &role));
                source.layout = None;
            })
        })
    };
    let named = shown.trial.role_names.iter().map(|name| item(name, "", Some(name.clone())));
    Picker::new(
        "The column's role",
        [item("as found", "by its heading, or its cells", None)].into_iter().chain(named).collect(),
    )
}

/// Reads the files afresh; or, if there is but one, from where it now lies.
pub fn take_up(desk: &Desk, queue: &mut Queue) {
    let Some(source) = desk.source().cloned() else { return queue.tell("There is no source.") };
    let offered = source.paths().first().map(|own| own.display().to_string()).unwrap_or_default();
    let prompt = Prompt::new("The file as it now is; or several, by a *", &offered, move |path, desk, queue| {
        let mut order = Order { path: path_of(path)?, ..Order::of(&source, desk)? };
        (order.directions.kept, order.replaces) = (Vec::new(), Some(source.clone()));
        queue.run(Command::Work(Job::Read(Box::new(order))));
        Ok(())
    });
    queue.open(prompt.noting("It takes the place of the session's copy. Your emendations are kept, and serve wherever their rows are as they were."));
}

pub fn act(deed: Deed, shown: &Shown, cell: Whereabouts, desk: &mut Desk, queue: &mut Queue) {
    let Some(source) = desk.source().cloned() else { return };
    let mut trial = shown.trial.clone();
    // The session's source may be ahead of what is shown.
    trial.order = Order::of(&source, desk).unwrap_or(trial.order);
    trial.source = Some(source.clone());
    match deed {
        Deed::Emend => queue.open(emend(shown, cell, &source)),
        Deed::Role => queue.open(roles(shown, cell.2)),
        Deed::Apparatus => queue.open(Reader::citation(export::source::apparatus(&source, &shown.study))),
        Deed::Group => desk.change_source(|own| own.group = own.group.is_none().then(|| letter(cell.2))),
        Deed::TakeUp => take_up(desk, queue),
        Deed::Directions => queue.open(Preview::new(trial)),
        Deed::Fit => dialog::fit::go_on_from(&trial, queue),
        Deed::Date => queue.open(dialog::when::ask_span(trial.order)),
        Deed::Report => {
            if let Ok(Found::Report(report, _)) = &trial.found {
                queue.open(Reader::report(export::Document::clone(report)));
            }
            queue.push(Errand::Keep(Box::new(trial)));
        }
    }
}
