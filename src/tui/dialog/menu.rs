//! The menu, in which anything is found by typing; and its shorter forms.

use super::{Item, Paragraph, Picker, Reader};
use crate::{
    reckon::{book_of, books as books_of_ours, canon_named, canons, choices, systems},
    research::{
        beside::{candidates, counterpart},
        examples::titles,
        precepts::{Demonstration, Precept, precepts, precepts_of},
    },
    session::{Keeping, Listed, Opened},
    sexagesimal::Notation,
    system::{Field, System, subject},
    table::Canon,
    tui::{
        component::Errand,
        desk::{Desk, Texts},
        keys::{Action, COMMANDS, Named, Scope},
        screens::{Screen, open_listed},
        theme::{Role, Theme},
    },
    worksheet::Method,
};

/// `kind` leads what is said of it.
pub(super) fn command(command: &'static Named, kind: &str) -> Item {
    let key = command.key().map(|key| format!("key {key}"));
    let about: Vec<&str> = [kind].into_iter().chain(key.as_deref()).filter(|part| !part.is_empty()).collect();
    Item::new(command.name, about.join(", "), |_, queue| queue.push(Errand::Command(command.scope, command.action)))
}

pub(super) fn calculations(desk: &Desk, kind: &str) -> impl Iterator<Item = Item> {
    desk.session().calculations.iter().enumerate().map(move |(index, calculation)| {
        let note = calculation.note.lines().next().filter(|note| !note.is_empty());
        let about = note.map_or_else(|| calculation.summary(), |note| format!("{note} ({})", calculation.summary()));
        Item::new(calculation.title(), format!("{kind}{about}"), move |_, queue| {
            queue.push(Errand::Act(Action::Calculation(index)));
        })
    })
}

/// The screen that is in sight stays, if it shows the field.
fn value(screen: Screen, field: Field, value: &str, name: &str, about: &str) -> Item {
    let value = value.to_owned();
    Item::new(name, format!("{}: {about}", field.id()), move |desk, queue| {
        let screen = if screen.shows(field) { screen } else { Screen::Reckon };
        desk.browse(screen.browses());
        desk.choose(field, &value, queue);
        queue.show(screen);
    })
}

fn table(canon: &'static Canon, kind: &str) -> Item {
    let about = format!("{kind}{}, {}", canon.layout.title, canon.provenance().id());
    Item::new(canon.layout.id, about, move |_, queue| queue.push(Errand::ShowTable(canon)))
}

/// `about` is what it teaches, or some of its words.
fn precept(precept: Precept, about: &str) -> Item {
    let name = precept.name();
    Item::new(name.clone(), format!("{about} ({})", precept.system.name), move |desk, queue| {
        match precept.demonstration {
            Demonstration::Calculation { input, step } => desk.open_live(&name, input, step, queue),
            Demonstration::Table(id) => {
                canon_named(id).into_iter().for_each(|canon| queue.push(Errand::ShowTable(canon)));
                let passage = desk.texts.get(precept.system.id).and_then(|text| text.passage(&precept.cue));
                passage.into_iter().for_each(|own| {
                    queue.open(Reader::new("The precept", vec![Paragraph::new(Role::Text, own.words)]))
                });
            }
        }
    })
}

/// The precepts whose own words hold what is typed.
fn in_texts(texts: &Texts, typed: &str) -> Vec<Item> {
    let read = books_of_ours().filter(|_| typed.chars().filter(|c| c.is_alphabetic()).count() >= 4);
    let read = read.filter_map(|system| Some((precepts_of(system), texts.get(system.id)?)));
    let found = read.flat_map(|(all, text)| {
        let item = move |(number, words): (u32, String)| {
            Some(precept(all.iter().find(|own| own.cue.number == number)?.clone(), &format!("…{words}…")))
        };
        text.search(typed).into_iter().filter_map(item)
    });
    found.collect()
}

fn session(opened: Opened) -> Item {
    let about = match opened.keeping {
        Keeping::Saved => "session",
        Keeping::Example => "session: an example",
        Keeping::Unsaved => "session: unsaved work",
    };
    let name = opened.session.title().to_owned();
    Item::new(name, about, |_, queue| open_listed(&Ok(opened), queue))
}

/// Everything, each once. Of two that answer equally well to what is typed, the earlier here is first.
pub fn menu(screen: Screen, present: &[Scope], desk: &Desk, themes: &[Theme], sessions: Vec<Listed>) -> Picker {
    let mut commands: Vec<&Named> = COMMANDS.iter().collect();
    commands.sort_by_key(|own| (own.scope != Scope::Anywhere, !present.contains(&own.scope)));
    let mut items: Vec<Item> =
        commands.into_iter().map(|own| command(own, own.scope.screen().map_or("", Screen::name))).collect();
    items.extend(subject::ALL.iter().map(|own| value(screen, Field::Subject, own.id, own.name, own.summary)));
    let systems = choices(Field::System, "", desk.input(), desk.context());
    items.extend(systems.iter().map(|own| value(screen, Field::System, &own.value, &own.value, &own.about)));
    items.extend(Method::ALL.map(|own| value(screen, Field::Method, own.id(), own.id(), "how the figures are got")));
    items.extend(
        Notation::ALL
            .map(|own| Item::new(own.id(), "notation of figures", move |desk, _| desk.view_mut().notation = own)),
    );
    let theme = |(index, theme): (usize, &Theme)| {
        Item::new(&theme.name, "theme", move |_, queue| queue.push(Errand::Theme(index)))
    };
    items.extend(themes.iter().enumerate().map(theme));
    items.extend(calculations(desk, "calculation: "));
    items.extend(sessions.into_iter().flatten().map(session));
    items.extend(precepts().into_iter().map(|own| precept(own.clone(), own.teaches)));
    items.extend(canons().map(|canon| table(canon, "table: ")));
    items.extend(
        titles().map(|(id, title)| Item::new(title, "example", move |_, queue| queue.push(Errand::ShowExample(id)))),
    );
    let texts = desk.texts.clone();
    Picker::new("Menu: type a command, subject, book, table, precept, example or session", items)
        .searching(move |typed| in_texts(&texts, typed))
}

/// The commands that belong to what is in sight, and then those for the session.
pub fn options(present: &[Scope]) -> Picker {
    let own = COMMANDS.iter().filter(|own| own.scope != Scope::Anywhere && present.contains(&own.scope));
    let usual = [
        Action::NewSession,
        Action::Save,
        Action::SaveAmongOwn,
        Action::OpenFile,
        Action::Export,
        Action::Calculations,
        Action::Identify,
    ];
    let usual = COMMANDS.iter().filter(|own| usual.contains(&own.action));
    Picker::new("What can be done here", own.chain(usual).map(|own| command(own, "")).collect())
}

pub fn tables(shown: &Canon) -> Picker {
    let at = canons().position(|canon| canon.layout.id == shown.layout.id).unwrap_or(0);
    Picker::new("Tables", canons().map(|canon| table(canon, "")).collect()).at(at)
}

/// Each book's table that is most like the one shown.
pub fn books(shown: &'static Canon) -> Picker {
    let books = Vec::from_iter(systems().filter_map(|system| Some((system, counterpart(shown, system)?))));
    let item = |&(system, canon): &(&System, &'static Canon)| {
        Item::new(&system.id, canon.layout.id, move |_, queue| queue.push(Errand::ShowTable(canon)))
    };
    Picker::new("Book", books.iter().map(item).collect())
        .at(books.iter().position(|own| own.0.book == book_of(shown)).unwrap_or(0))
}

pub fn tables_beside(shown: &Canon) -> Picker {
    let item = |canon: &'static Canon| {
        Item::new(canon.layout.id, canon.layout.title, move |_, queue| queue.push(Errand::ShowBeside(canon)))
    };
    Picker::new("Beside it", candidates(shown).into_iter().map(item).collect())
}
