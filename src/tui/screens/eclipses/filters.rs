//! Asking what the canon is to list.

use crate::{
    eclipse::{Extent, Luminary},
    error::Error,
    reckon::Span,
    research::chronicle::Told,
    system::{Field, Subject, subject},
    tui::{
        component::Queue,
        desk::Desk,
        dialog::{Item, Picker, Prompt},
        keys::Action,
    },
};

pub const KINDS: [Option<Luminary>; 3] = [None, Some(Luminary::Moon), Some(Luminary::Sun)];
const EXTENTS: [Option<Extent>; 5] =
    [None, Some(Extent::Total), Some(Extent::Annular), Some(Extent::Partial), Some(Extent::Penumbral)];

type Part = fn(&mut Told) -> &mut String;

const CHRONICLE: [(&str, &str, Part); 4] = [
    ("Season", "spring, summer, autumn or winter; or a month", |own| &mut own.season),
    ("Weekday", "Friday, or feria sexta", |own| &mut own.weekday),
    ("Feast", "Lammas, Tuesday after Easter, about Michaelmas", |own| &mut own.feast),
    ("Hour", "9:30, 9 to 11, third hour of the day, night", |own| &mut own.hour),
];

fn kinds() -> Picker {
    let eclipses = |kind: Option<Luminary>| {
        Item::new(kind.map_or("both", Luminary::kind), "eclipses", move |desk, queue| {
            if desk.input().subject().is_ok_and(Subject::is_covering) {
                desk.choose(Field::Subject, subject::MOON.id, queue);
            }
            desk.surveys_mut().eclipses.kind = kind;
        })
    };
    let coverings = [
        ("transits", "of Mercury and Venus", &subject::TRANSIT),
        ("occultations", "of stars and planets", &subject::OCCULTATION),
    ];
    let coverings = coverings.map(|(name, about, own)| {
        Item::new(name, about, move |desk, queue| desk.choose(Field::Subject, own.id, queue))
    });
    Picker::new("Kind", KINDS.map(eclipses).into_iter().chain(coverings).collect())
}

/// `6`, `6 to 9`, or nothing.
fn digits(text: &str) -> Result<(u8, Option<u8>), Error> {
    let whole = |text: &str| {
        text.trim()
            .parse()
            .ok()
            .filter(|&digits| digits <= 22)
            .ok_or("Type a whole number from 0 to 22, or two, as 6 to 9.")
    };
    match text.split_once(" to ").or(text.split_once('-')) {
        _ if text.is_empty() => Ok((0, None)),
        Some((least, most)) if whole(least)? > whole(most)? => Err("The lesser number comes first.".into()),
        Some((least, most)) => Ok((whole(least)?, Some(whole(most)?))),
        None => Ok((whole(text)?, None)),
    }
}

fn chronicle(desk: &Desk, span: Span) -> Picker {
    let item = |(name, about, part): (&'static str, &'static str, Part)| {
        let now = part(&mut desk.view().eclipses.chronicle.clone()).clone();
        Item::new(name, if now.is_empty() { about.into() } else { format!("now {now}") }, move |_, queue| {
            let prompt = Prompt::new(format!("{name}; empty for any"), &now, move |text, desk, _| {
                let mut told = desk.view().eclipses.chronicle.clone();
                text.clone_into(part(&mut told));
                told.read(span).map(|_| desk.surveys_mut().eclipses.chronicle = told)
            });
            queue.open(prompt.noting(about));
        })
    };
    let clear =
        Item::new("Nothing", "forget all four", |desk, _| desk.surveys_mut().eclipses.chronicle = Told::default());
    Picker::new("What the chronicle says", CHRONICLE.map(item).into_iter().chain([clear]).collect())
}

pub fn ask(action: Action, span: Option<Span>, desk: &Desk, queue: &mut Queue) {
    let extent = |extent: Option<Extent>| {
        Item::new(extent.map_or("any", Extent::id), "", move |desk, _| desk.surveys_mut().eclipses.extent = extent)
    };
    match action {
        Action::FilterKind => queue.open(kinds()),
        Action::FilterExtent => queue.open(Picker::new("Extent", EXTENTS.map(extent).into())),
        Action::FilterChronicle => span.into_iter().for_each(|span| queue.open(chronicle(desk, span))),
        _ => queue.open(Prompt::new("The least digits, or as 6 to 9; empty for any", "", |text, desk, _| {
            let (digits, own) = (digits(text)?, &mut desk.surveys_mut().eclipses);
            (own.least_digits, own.most_digits) = digits;
            Ok(())
        })),
    }
}
