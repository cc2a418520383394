//! A question, before something that cannot be undone.

use ratatui::layout::Rect;

use crate::tui::{
    component::{Component, Queue},
    desk::Desk,
    keys::{Action, Scope},
    message::Command,
    pen::{Pen, wrapped},
    theme::Role,
    view::is_too_small,
};

const WIDTH: u16 = 56;

pub struct Question {
    text: String,
    on_yes: Command,
}

impl Question {
    pub fn new(text: String, on_yes: Command) -> Self {
        Self { text, on_yes }
    }
}

impl Component for Question {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        vec![Scope::Question]
    }

    fn act(&mut self, action: Action, _: &mut Desk, queue: &mut Queue) {
        if matches!(action, Action::Back | Action::Yes) {
            queue.close();
        }
        if action == Action::Yes {
            queue.run(self.on_yes.clone());
        }
    }

    fn draw(&self, pen: &mut Pen, area: Rect, _: &Desk) {
        // It must be answered, however small the window is.
        if is_too_small(pen.buffer.area) {
            return pen.lines(area, wrapped(Role::Text, &format!("y or n: {}", self.text), area.width));
        }
        let mut lines: Vec<_> = wrapped(Role::Text, &self.text, WIDTH).collect();
        lines.extend(wrapped(Role::Key, "\ny yes    n no", WIDTH));
        let inside = pen.window(area, (WIDTH, lines.len() as u16), "Question");
        pen.lines(inside, lines);
    }
}
