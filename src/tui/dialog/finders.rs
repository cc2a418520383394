//! The lists in which things are found by typing, and the glossary.

use super::{Dialog, Item, Pick, Picker};
use crate::{
    reckon::{Input, canon_named, canons, choices, systems},
    research::{
        compare,
        precepts::{Demonstration, precepts},
    },
    session::Pane,
    system::Field,
    text::fold,
    tui::{
        keys::{Action, Context, KEY_MAP},
        model::{Screen, Workbench},
        pen::run,
        scroll::Scroll,
        theme::Role,
    },
};

/// A term, the stems by which it is known in a line, and what it means.
const GLOSSARY: &str = include_str!("glossary.tsv");

impl Dialog {
    /// Every term: first those that `line` has.
    pub fn glossary(line: &str) -> Self {
        let line = format!(" {}", fold(line));
        let lines = GLOSSARY.lines().chain(systems().flat_map(|system| system.glossary.lines()));
        let mut entries: Vec<[&str; 3]> =
            lines.filter_map(|entry| entry.split('\t').collect::<Vec<_>>().try_into().ok()).collect();
        entries.sort_unstable();
        entries.dedup();
        let (here, rest): (Vec<_>, Vec<_>) = entries
            .into_iter()
            .partition(|[_, stems, _]| stems.split('|').any(|stem| line.contains(&format!(" {stem}"))));
        let mut paragraphs = Vec::new();
        for (title, entries) in
            [("Here", here), ("\nElsewhere", rest)].into_iter().filter(|(_, entries)| !entries.is_empty())
        {
            paragraphs.push((String::new(), run(Role::Heading, title)));
            paragraphs
                .extend(entries.into_iter().map(|[term, _, meaning]| (term.to_owned(), run(Role::Text, meaning))));
        }
        Self::Text { title: "What the words mean".into(), paragraphs, scroll: Scroll::default() }
    }

    /// Every command of every screen: first those that apply now.
    pub fn palette(present: &[Context]) -> Self {
        let mut bindings: Vec<_> = KEY_MAP.iter().filter(|binding| !binding.context.is_dialog()).collect();
        bindings.sort_by_key(|binding| !present.contains(&binding.context));
        let mut items = Vec::new();
        for binding in bindings {
            let first_of_its_kind = |&(index, (_, action)): &(usize, &(&str, Action))| {
                binding.keys[..index].iter().all(|(_, own)| own != action)
            };
            items.extend(binding.keys.iter().enumerate().filter(first_of_its_kind).map(|(_, &(key, action))| Item {
                name: binding.help.into(),
                about: format!("{key:<6} {}", binding.context.title()),
                pick: Pick::Command(binding.context, action),
            }));
        }
        Self::Picker(Picker::new("Commands", items, 0))
    }

    pub fn precepts() -> Self {
        let item = |(index, precept): (usize, crate::research::precepts::Precept)| Item {
            name: format!("{} {}", precept.number, precept.teaches),
            about: precept.system.name.into(),
            pick: Pick::Precept(index),
        };
        Self::Picker(Picker::new("Precepts", precepts().into_iter().enumerate().map(item).collect(), 0))
    }

    pub fn tables(shown: &str) -> Self {
        let item = |canon: &'static crate::table::Canon| Item {
            name: canon.layout.id.into(),
            about: format!("{:<11} {}", canon.provenance().id(), canon.layout.title),
            pick: Pick::Table(canon),
        };
        let at = canons().position(|canon| canon.layout.id == shown).unwrap_or(0);
        Self::Picker(Picker::new("Tables", canons().map(item).collect(), at))
    }

    /// The values of a field, for the screens that have no Input pane.
    pub fn values(field: Field, input: &Input) -> Self {
        let item = |name: &'static str, about: &str| Item {
            name: name.into(),
            about: about.into(),
            pick: Pick::Value(field, name),
        };
        let items: Vec<Item> = match field {
            Field::Subject => compare::subjects().map(|subject| item(subject.id, subject.summary)).collect(),
            _ => choices(field, "", input).into_iter().map(|choice| item(choice.value, choice.about)).collect(),
        };
        let at = items.iter().position(|item| item.name == input.get(field)).unwrap_or(0);
        Self::Picker(Picker::new("Choose", items, at))
    }
}

impl Workbench {
    pub(super) fn take_pick(&mut self, pick: Pick) {
        match pick {
            Pick::Calculation(index) => self.go_to_calculation(index),
            Pick::Export(format, copied) => self.export(format, copied),
            // The preview has its own list.
            Pick::Role(_) => {}
            Pick::Table(canon) => self.show_table(canon),
            Pick::Value(field, value) => {
                self.remember();
                self.set_field(field, value);
            }
            Pick::Precept(index) => {
                match precepts().into_iter().nth(index).map(|own| (own.number, own.demonstration)) {
                    Some((number, Demonstration::Calculation { input, step })) => {
                        self.open_live(&format!("precept {number}"), input, step)
                    }
                    Some((_, Demonstration::Table(id))) => {
                        canon_named(id).into_iter().for_each(|canon| self.show_table(canon))
                    }
                    None => {}
                }
            }
            Pick::Command(context, action) => {
                if let Some(screen) = context.screen().filter(|_| !self.contexts().contains(&context)) {
                    self.show(screen);
                    self.refresh();
                    self.dialog = None;
                    let panes = [
                        (Context::Input, Pane::Input),
                        (Context::Worksheet, Pane::Worksheet),
                        (Context::Table, Pane::Table),
                    ];
                    let pane = panes.into_iter().find(|&(own, _)| own == context && screen == Screen::Reckon);
                    self.session.view.pane = pane.map_or(self.session.view.pane, |(_, pane)| pane);
                }
                self.act(action);
            }
        }
    }
}
