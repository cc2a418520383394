//! Writing a session's notes.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use unicode_width::UnicodeWidthChar;

use crate::tui::{
    editor::Editor,
    keys::Action,
    pen::Pen,
    scroll::{Move, Scroll},
    theme::Role,
    update::Typed,
};

pub struct Notes {
    lines: Vec<String>,
    /// The line in the editor.
    at: usize,
    editor: Editor,
    scroll: Scroll,
}

impl Notes {
    pub fn new(text: &str) -> Self {
        let lines: Vec<String> = text.split('\n').map(String::from).collect();
        let mut notes = Self { at: 0, lines, editor: Editor::default(), scroll: Scroll::default() };
        notes.go_to(notes.lines.len() - 1, usize::MAX);
        notes
    }

    pub fn text(&self) -> String {
        self.lines.join("\n")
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

    pub fn type_in(&mut self, typed: Typed) {
        match typed {
            Typed::Paste(text) => self.insert(&text.replace("\r\n", "\n").replace('\r', "\n")),
            Typed::Key(key) if key.code == KeyCode::Backspace && self.editor.cursor() == 0 && self.at > 0 => {
                let (joined, cursor) = (self.lines.remove(self.at), self.lines[self.at - 1].chars().count());
                self.lines[self.at - 1].push_str(&joined);
                self.go_to(self.at - 1, cursor);
            }
            Typed::Key(key) => {
                self.editor.key(key);
                self.editor.text().clone_into(&mut self.lines[self.at]);
            }
        }
    }

    pub fn act(&mut self, action: Action) {
        match action {
            Action::Enter => self.insert("\n"),
            Action::Move(movement @ (Move::Up | Move::Down)) => {
                self.go_to(self.scroll.moved(self.at, movement, self.lines.len()), self.editor.cursor());
            }
            _ => {}
        }
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect) {
        let inside = pen.window(area, (72, 14), "Notes");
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
        pen.lines(inside, rows[window].iter().map(|row| vec![(Role::Text, row.clone())]));
    }
}
