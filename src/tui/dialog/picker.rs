//! A list in which a line is found by typing.

use ratatui::layout::Rect;

use crate::{
    text::{fold, pad, printable, width},
    tui::{
        component::{Component, Queue},
        desk::Desk,
        keys::{Action, Scope},
        pen::{Pen, run, split_left, split_top},
        theme::Role,
        widgets::{Editor, List, Typed},
    },
};

type Deed = dyn FnOnce(&mut Desk, &mut Queue);

pub struct Item {
    name: String,
    about: String,
    /// The name, and then all that it is found by, without case or accents.
    folded: (String, String),
    deed: Box<Deed>,
}

impl Item {
    pub fn new(
        name: impl AsRef<str>,
        about: impl AsRef<str>,
        deed: impl FnOnce(&mut Desk, &mut Queue) + 'static,
    ) -> Self {
        let (name, about) = (printable(name.as_ref()), printable(about.as_ref()));
        let folded = (fold(&name), fold(&format!("{name} {about}")));
        Self { name, about, folded, deed: Box::new(deed) }
    }

    /// How well it answers to what was typed, the best first. None if it lacks a word.
    fn rank(&self, wanted: &str) -> Option<u8> {
        let (name, all) = &self.folded;
        let begins_words = |text: &str| wanted.split(' ').all(|word| text.split(' ').any(|own| own.starts_with(word)));
        let begins_whole = name.strip_prefix(wanted).is_some_and(|rest| rest.starts_with(' '));
        let tests = [
            name == wanted,
            begins_whole,
            name.starts_with(wanted),
            begins_words(name),
            begins_words(all),
            wanted.split(' ').all(|word| all.contains(word)),
        ];
        tests.iter().position(|&passes| passes).map(|rank| rank as u8)
    }
}

pub struct Picker {
    title: &'static str,
    items: Vec<Item>,
    /// The items that hold every word typed.
    found: Vec<usize>,
    list: List,
    editor: Editor,
    /// Gives more items for what is typed; and how many there are without those.
    searcher: Option<(Box<Searcher>, usize)>,
}

type Searcher = dyn Fn(&str) -> Vec<Item>;

impl Picker {
    pub fn new(title: &'static str, items: Vec<Item>) -> Self {
        Self {
            title,
            found: (0..items.len()).collect(),
            items,
            list: List::default(),
            editor: Editor::default(),
            searcher: None,
        }
    }

    #[must_use]
    pub fn searching(self, searcher: impl Fn(&str) -> Vec<Item> + 'static) -> Self {
        Self { searcher: Some((Box::new(searcher), self.items.len())), ..self }
    }

    #[must_use]
    pub fn at(mut self, at: usize) -> Self {
        self.list.at = at;
        self
    }
}

impl Component for Picker {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        vec![Scope::Picking]
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        match (action, self.found.get(self.list.at)) {
            (Action::Back, _) => queue.close(),
            (Action::Enter, Some(&index)) => {
                queue.close();
                self.found.clear();
                (self.items.swap_remove(index).deed)(desk, queue);
            }
            (Action::Move(movement), _) => {
                self.list.at = self.list.scroll.moved(self.list.at, movement, self.found.len())
            }
            _ => {}
        }
    }

    fn type_in(&mut self, typed: Typed, _: &mut Desk, _: &mut Queue) -> bool {
        if self.editor.type_in(typed) {
            let wanted = fold(self.editor.text());
            self.items.truncate(self.searcher.as_ref().map_or(usize::MAX, |own| own.1));
            let ranked = self.items.iter().enumerate().filter_map(|(index, item)| Some((item.rank(&wanted)?, index)));
            let mut ranked: Vec<(u8, usize)> = ranked.collect();
            ranked.sort_unstable();
            (self.found, self.list.at) = (ranked.into_iter().map(|(_, index)| index).collect(), 0);
            for item in self.searcher.iter().flat_map(|own| own.0(self.editor.text())) {
                self.found.push(self.items.len());
                self.items.push(item);
            }
        }
        true
    }

    fn draw(&self, pen: &mut Pen, area: Rect, _: &Desk) {
        let widest = |text: fn(&Item) -> &str| self.items.iter().map(|item| width(text(item))).max().unwrap_or(0);
        let size = (widest(|item| &item.name) + widest(|item| &item.about) + 5).clamp(40, 140);
        let (line, list) =
            split_top(pen.window(area, (size as u16, self.items.len().min(40) as u16 + 1), self.title), 1);
        let lead = pen.text(line, 0, Role::Faint, "Find ");
        self.editor.draw(pen, split_left(line, lead).1);
        if self.found.is_empty() {
            pen.text(list, 0, Role::Faint, "  Nothing has those words.");
        }
        // A long name pushes its own line out, and not the whole column.
        let names = self.found.iter().map(|&index| width(&self.items[index].name)).max().unwrap_or(0);
        let names = names.min(usize::from(list.width) * 2 / 3);
        self.list.draw(pen, list, self.found.len(), |at| {
            let item = &self.items[self.found[at]];
            let name = pad(&item.name, names.max(width(&item.name)));
            vec![run(Role::Text, format!(" {name}  ")), run(Role::Faint, &item.about)]
        });
    }
}
