//! The menu, in which anything is found by typing; and its shorter forms.

use super::{Item, Picker};
use crate::{
    reckon::{canon_named, canons, systems},
    research::{
        examples::titles,
        precepts::{Demonstration, Precept, precepts},
    },
    session::{Keeping, Listed, Opened},
    sexagesimal::Notation,
    system::{Field, subject},
    table::Canon,
    tui::{
        component::Errand,
        desk::Desk,
        keys::{Action, COMMANDS, Named, Scope},
        screens::{Screen, open_listed},
        theme::Theme,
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
fn value(screen: Screen, field: Field, value: &'static str, name: &str, about: &str) -> Item {
    Item::new(name, format!("{}: {about}", field.id()), move |desk, queue| {
        desk.choose(field, value, queue);
        queue.show(if screen.shows(field) { screen } else { Screen::Reckon });
    })
}

fn table(canon: &'static Canon, kind: &str) -> Item {
    let about = format!("{kind}{}, {}", canon.layout.title, canon.provenance().id());
    Item::new(canon.layout.id, about, move |_, queue| queue.push(Errand::ShowTable(canon)))
}

fn precept(Precept { system, number, teaches, demonstration }: Precept) -> Item {
    let name = format!("precept {number}");
    Item::new(name.clone(), format!("{teaches} ({})", system.name), move |desk, queue| match demonstration {
        Demonstration::Calculation { input, step } => desk.open_live(&name, input, step, queue),
        Demonstration::Table(id) => canon_named(id).into_iter().for_each(|canon| queue.push(Errand::ShowTable(canon))),
    })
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
    items.extend(systems().map(|own| value(screen, Field::System, own.id, own.id, own.source)));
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
    items.extend(precepts().into_iter().map(precept));
    items.extend(canons().map(|canon| table(canon, "table: ")));
    items.extend(
        titles().map(|(id, title)| Item::new(title, "example", move |_, queue| queue.push(Errand::ShowExample(id)))),
    );
    Picker::new("Menu: type a command, subject, book, table, precept, example or session", items)
}

/// The commands that belong to what is in sight, and then those for the session.
pub fn options(present: &[Scope]) -> Picker {
    let own = COMMANDS.iter().filter(|own| own.scope != Scope::Anywhere && present.contains(&own.scope));
    let usual = [Action::NewSession, Action::Save, Action::Export, Action::Calculations, Action::Identify];
    let usual = COMMANDS.iter().filter(|own| usual.contains(&own.action));
    Picker::new("What can be done here", own.chain(usual).map(|own| command(own, "")).collect())
}

pub fn tables(shown: &Canon) -> Picker {
    let at = canons().position(|canon| canon.layout.id == shown.layout.id).unwrap_or(0);
    Picker::new("Tables", canons().map(|canon| table(canon, "")).collect()).at(at)
}
