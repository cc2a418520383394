//! Writing a note. It goes into the session as it is typed, so that a dropped link loses none of it.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use unicode_width::UnicodeWidthChar;

use crate::tui::{
    component::{Component, Queue},
    desk::{Desk, Snapshot},
    keys::{Action, Scope},
    pen::Pen,
    theme::Role,
    widgets::{Editor, Move, Scroll, Typed},
};

/// Where on the desk a note is kept.
type Slot = fn(&mut Desk) -> &mut String;

pub struct Notes {
    title: &'static str,
    slot: Slot,
    before: Snapshot,
    lines: Vec<String>,
    /// The line in the editor.
    at: usize,
    editor: Editor,
    scroll: Scroll,
}

impl Notes {
    pub fn new(title: &'static str, slot: Slot, desk: &mut Desk) -> Self {
        let lines: Vec<String> = slot(desk).split('\n').map(String::from).collect();
        let (editor, scroll) = Default::default();
        let mut notes = Self { title, slot, before: desk.snapshot(), at: 0, lines, editor, scroll };
        notes.go_to(notes.lines.len() - 1, usize::MAX);
        notes
    }

    fn go_to(&mut self, line: usize, cursor: usize) {
        (self.at, self.editor) = (line, Editor::holding(&self.lines[line], cursor));
    }

    /// Puts `text`, which may hold several lines, in at the cursor.
    fn insert(&mut self, text: &str) {
        let line = &self.lines[self.at];
        let (before, after) =
            line.split_at(line.char_indices().nth(self.editor.cursor()).map_or(line.len(), |(at, _)| at));
        let mut new: Vec<String> = format!("{before}{text}").split('\n').map(String::from).collect();
        let last = new.len() - 1;
        let cursor = new[last].chars().count();
        new[last].push_str(after);
        self.lines.splice(self.at..=self.at, new);
        self.go_to(self.at + last, cursor);
    }
}

impl Component for Notes {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        vec![Scope::Notes]
    }

    fn type_in(&mut self, typed: Typed, desk: &mut Desk, _: &mut Queue) -> bool {
        match typed {
            Typed::Paste(text) => self.insert(&crate::text::with_newlines(text)),
            Typed::Key(key) if key.code == KeyCode::Backspace && self.editor.cursor() == 0 && self.at > 0 => {
                let (joined, cursor) = (self.lines.remove(self.at), self.lines[self.at - 1].chars().count());
                self.lines[self.at - 1].push_str(&joined);
                self.go_to(self.at - 1, cursor);
            }
            Typed::Key(_) => {
                self.editor.type_in(typed);
                self.editor.text().clone_into(&mut self.lines[self.at]);
            }
        }
        *(self.slot)(desk) = self.lines.join("\n");
        true
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        match action {
            Action::Enter => _ = self.type_in(Typed::Paste("\n"), desk, queue),
            Action::Part(_) => {
                desk.remember_from(self.before.clone());
                queue.close();
            }
            Action::Back => {
                if desk.revert_to(self.before.clone()) {
                    queue.tell("The note is as it was. u brings your words back.");
                }
                queue.close();
            }
            Action::Move(movement @ (Move::Up | Move::Down)) => {
                self.go_to(self.scroll.moved(self.at, movement, self.lines.len()), self.editor.cursor());
            }
            _ => {}
        }
    }

    fn draw(&self, pen: &mut Pen, area: Rect, _: &Desk) {
        let inside = pen.window(area, (72, 14), self.title);
        let room = usize::from(inside.width).saturating_sub(1);
        let (mut rows, mut cursor) = (Vec::<String>::new(), (0, 0));
        for (index, line) in self.lines.iter().enumerate() {
            let (mut used, mut count) = (0, 0);
            rows.push(String::new());
            // The space added at the end gives the cursor somewhere to stand.
            for word in format!("{line} ").split_inclusive(' ') {
                for (at, c) in word.chars().map(|c| if c.is_control() { '?' } else { c }).enumerate() {
                    let needed = if at == 0 { crate::text::width(word).min(room) } else { c.width().unwrap_or(0) };
                    if used + needed > room {
                        rows.push(String::new());
                        used = 0;
                    }
                    if (index, count) == (self.at, self.editor.cursor()) {
                        cursor = (used, rows.len() - 1);
                    }
                    rows.last_mut().into_iter().for_each(|row| row.push(c));
                    (used, count) = (used + c.width().unwrap_or(0), count + 1);
                }
            }
        }
        let window = self.scroll.window(cursor.1..cursor.1 + 1, inside.height.into(), rows.len());
        pen.cursor = Some((inside.x + cursor.0 as u16, inside.y + cursor.1.saturating_sub(window.start) as u16));
        let inside = pen.scrollbar(inside, &window, rows.len());
        pen.lines(inside, rows[window].iter().map(|row| vec![(Role::Text, row.clone())]));
    }
}
