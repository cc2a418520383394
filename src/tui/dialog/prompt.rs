//! One line to type.

use ratatui::layout::Rect;

use crate::{
    error::Error,
    tui::{
        component::{Component, Queue},
        desk::Desk,
        keys::{Action, Scope},
        pen::{Pen, split_top, wrapped},
        theme::Role,
        widgets::{Editor, Typed},
    },
};

const WIDTH: u16 = 60;

/// Takes the text, or says what is wrong with it.
type Answer = dyn Fn(&str, &mut Desk, &mut Queue) -> Result<(), Error>;

pub struct Prompt {
    title: String,
    editor: Editor,
    complaint: String,
    /// What stands under the line.
    note: String,
    answer: Box<Answer>,
}

impl Prompt {
    pub fn new(
        title: impl Into<String>,
        offered: &str,
        answer: impl Fn(&str, &mut Desk, &mut Queue) -> Result<(), Error> + 'static,
    ) -> Self {
        Self {
            title: title.into(),
            editor: Editor::offering(offered),
            complaint: String::new(),
            note: String::new(),
            answer: Box::new(answer),
        }
    }

    #[must_use]
    pub fn noting(self, note: impl Into<String>) -> Self {
        Self { note: note.into(), ..self }
    }
}

impl Component for Prompt {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        vec![Scope::Prompt]
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        match action {
            Action::Back => queue.close(),
            Action::Enter => {
                let taken = queue.close_after(|queue| (self.answer)(self.editor.text().trim(), desk, queue));
                self.complaint = taken.err().map(|error| error.message).unwrap_or_default();
            }
            _ => {}
        }
    }

    fn type_in(&mut self, typed: Typed, _: &mut Desk, _: &mut Queue) -> bool {
        self.editor.type_in(typed);
        self.complaint.clear();
        true
    }

    fn draw(&self, pen: &mut Pen, area: Rect, _: &Desk) {
        let complaint: Vec<_> =
            wrapped(Role::Error, &self.complaint, WIDTH).chain(wrapped(Role::Faint, &self.note, WIDTH)).collect();
        let (line, below) = split_top(pen.window(area, (WIDTH, 1 + complaint.len() as u16), &self.title), 1);
        self.editor.draw(pen, line);
        pen.lines(below, complaint);
    }
}
