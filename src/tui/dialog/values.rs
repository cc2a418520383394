//! Typing one field's value, on a screen that has no Input pane.

use ratatui::layout::Rect;

use crate::{
    reckon::{Choice, choices},
    research::compare,
    system::Field,
    text::{capitalised, pad, width},
    tui::{
        component::{Component, Queue},
        desk::Desk,
        keys::{Action, Scope},
        pen::{Pen, run, split_top},
        theme::Role,
        widgets::{Editor, List, Typed},
    },
};

pub struct Values {
    field: Field,
    editor: Editor,
    choices: Vec<Choice>,
    list: List,
}

impl Values {
    pub fn new(field: Field, desk: &Desk) -> Self {
        let mut values = Self { field, editor: Editor::default(), choices: Vec::new(), list: List::default() };
        values.complete(desk);
        values.list.at = values.choices.iter().position(|own| own.value == desk.input().get(field)).unwrap_or(0);
        values
    }

    fn complete(&mut self, desk: &Desk) {
        // Every book's subjects can be compared, if the sky has them too.
        let is_subject = self.field == Field::Subject;
        let input = if is_subject {
            desk.input().clone().with(Field::System, crate::sky::BOOK.id)
        } else {
            desk.input().clone()
        };
        (self.choices, self.list.at) = (choices(self.field, self.editor.text(), &input, desk.context()), 0);
        self.choices.retain(|choice| !is_subject || compare::subjects().any(|own| own.id == choice.value));
    }
}

impl Component for Values {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        vec![Scope::Picking]
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        match (action, self.choices.get(self.list.at)) {
            (Action::Back, _) => queue.close(),
            (Action::Enter, Some(choice)) => {
                queue.close();
                desk.choose(self.field, &choice.value, queue);
            }
            (Action::Move(movement), _) => {
                self.list.at = self.list.scroll.moved(self.list.at, movement, self.choices.len())
            }
            _ => {}
        }
    }

    fn type_in(&mut self, typed: Typed, desk: &mut Desk, _: &mut Queue) -> bool {
        if self.editor.type_in(typed) {
            self.complete(desk);
        }
        true
    }

    fn draw(&self, pen: &mut Pen, area: Rect, _: &Desk) {
        let (line, list) = split_top(pen.window(area, (72, 13), &capitalised(self.field.id())), 1);
        self.editor.draw(pen, line);
        if self.choices.is_empty() {
            let more = match self.field {
                Field::Place => " Reckon also takes a meridian and a pole.",
                Field::Star => " A planet has its own line in the o menu.",
                _ => "",
            };
            pen.text(list, 0, Role::Faint, &format!("None has that name.{more}"));
        }
        let names = self.choices.iter().map(|choice| width(&choice.value)).max().unwrap_or(0).min(30);
        self.list.draw(pen, list, self.choices.len(), |at| {
            vec![
                run(Role::Text, format!(" {}  ", pad(&self.choices[at].value, names))),
                run(Role::Faint, &*self.choices[at].about),
            ]
        });
    }
}
