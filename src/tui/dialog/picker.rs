//! A list in which a line is found by typing.

use ratatui::layout::Rect;

use crate::{
    export::Format,
    system::Field,
    table::Canon,
    text::{fold, pad, printable, width},
    tui::{
        editor::Editor,
        keys::{Action, Context},
        pen::{Pen, run, split_left, split_top},
        scroll::{Move, Scroll},
        theme::Role,
        update::Typed,
    },
};

/// What picking a line does.
#[derive(Clone, Copy, Debug)]
pub enum Pick {
    Calculation(usize),
    /// And whether it goes to the clipboard.
    Export(Format, bool),
    Table(&'static Canon),
    Value(Field, &'static str),
    Precept(usize),
    Command(Context, Action),
    /// For a file's column, by its place in the list; or none of the user's.
    Role(Option<usize>),
}

pub struct Item {
    pub name: String,
    pub about: String,
    pub pick: Pick,
}

pub struct Picker {
    title: &'static str,
    items: Vec<Item>,
    /// The items that hold every word typed.
    found: Vec<usize>,
    at: usize,
    editor: Editor,
    scroll: Scroll,
}

impl Picker {
    pub fn new(title: &'static str, items: Vec<Item>, at: usize) -> Self {
        Self {
            title,
            found: (0..items.len()).collect(),
            items,
            at,
            editor: Editor::default(),
            scroll: Scroll::default(),
        }
    }

    pub fn type_in(&mut self, typed: Typed) {
        if typed.goes_into(&mut self.editor) {
            let wanted = fold(self.editor.text());
            let holds_all = |item: &Item| {
                let text = fold(&format!("{} {}", item.name, item.about));
                wanted.split(' ').all(|word| text.contains(word))
            };
            self.found = (0..self.items.len()).filter(|&index| holds_all(&self.items[index])).collect();
            self.found.sort_by_cached_key(|&index| {
                fold(&self.items[index].name).strip_prefix(&wanted).map_or(2, |rest| rest.len().min(1))
            });
            self.at = 0;
        }
    }

    pub fn move_by(&mut self, movement: Move) {
        self.at = self.scroll.moved(self.at, movement, self.found.len());
    }

    pub fn picked(&self) -> Option<Pick> {
        self.found.get(self.at).map(|&index| self.items[index].pick)
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect) {
        let widest = |text: fn(&Item) -> &str| self.items.iter().map(|item| width(text(item))).max().unwrap_or(0);
        let names = widest(|item| &item.name)
            .min(usize::from(area.width).saturating_sub(8 + widest(|item| &item.about).min(20)));
        let size =
            ((names + widest(|item| &item.about) + 4).clamp(40, 130) as u16, self.items.len().min(1000) as u16 + 1);
        let (line, list) = split_top(pen.window(area, size, self.title), 1);
        let lead = pen.text(line, 0, Role::Faint, "Find ");
        self.editor.draw(pen, split_left(line, lead).1);
        if self.found.is_empty() {
            pen.text(list, 0, Role::Faint, "  Nothing has those words.");
        }
        for (row, at) in self.scroll.window(self.at..self.at + 1, list.height.into(), self.found.len()).enumerate() {
            let (item, marker) = (&self.items[self.found[at]], if at == self.at { "> " } else { "  " });
            let name = pad(&printable(&item.name), names);
            pen.line(list, row, &[run(Role::Text, format!("{marker}{name}  ")), run(Role::Faint, &item.about)]);
            if at == self.at {
                pen.highlight(list, row, Role::Selected);
            }
        }
    }
}
