//! The Input pane's keys: choosing a field, and typing in it.

use crate::{
    reckon::{Choice, choices},
    session::Pane,
    system::Field,
    text::fold,
    tui::{
        component::Queue,
        desk::{Desk, Snapshot},
        keys::Action,
        widgets::{Editor, List, Move, Scroll, Seek, Typed, by_words, cycle},
    },
};

/// A field that is being typed in.
pub struct Editing {
    pub field: Field,
    pub editor: Editor,
    pub choices: Vec<Choice>,
    pub chosen: Option<usize>,
    pub scroll: Scroll,
    /// The pane and zoom to go back to.
    came_from: (Pane, bool),
    /// The work and the selected step, as Esc puts them back.
    before: (Snapshot, String),
}

#[derive(Default)]
pub struct Fields {
    pub editing: Option<Editing>,
    pub list: List,
}

fn seek(desk: &Desk) -> impl Seek {
    let fields = desk.input().fields(desk.context());
    by_words(fields.len(), move |at| format!("{} {}", fields[at].id(), desk.input().get(fields[at])))
}

impl Fields {
    pub fn selected(desk: &Desk) -> Field {
        desk.view().field.filter(|field| desk.input().fields(desk.context()).contains(field)).unwrap_or(Field::Date)
    }

    pub fn is_editing(&self) -> bool {
        self.editing.is_some()
    }

    pub fn edit(&mut self, field: Field, desk: &mut Desk) {
        let input = desk.input();
        let (editor, choices) = (Editor::offering(input.get(field)), choices(field, "", input, desk.context()));
        let chosen = choices.iter().position(|choice| fold(&choice.value) == fold(editor.text()));
        let (before, view) = ((desk.snapshot(), desk.view().step.clone()), desk.view_mut());
        let came_from = (view.pane, view.zoomed);
        (view.field, view.pane, view.zoomed) = (Some(field), Pane::Input, view.zoomed && view.pane == Pane::Input);
        self.editing = Some(Editing { field, editor, choices, chosen, scroll: Scroll::default(), came_from, before });
    }

    pub fn type_in(&mut self, typed: Typed, desk: &mut Desk, queue: &mut Queue) -> bool {
        let Some(editing) = &mut self.editing else {
            let is_finding = self.list.type_in(typed, seek(desk));
            if is_finding {
                desk.view_mut().field = desk.input().fields(desk.context()).get(self.list.at).copied();
            }
            return is_finding;
        };
        if editing.editor.type_in(typed) {
            let (field, mut text) = (editing.field, editing.editor.text().to_owned());
            editing.choices = choices(field, &text, desk.input(), desk.context());
            editing.chosen = (!editing.choices.is_empty() && !text.trim().is_empty()).then_some(0);
            if let (true, Some(best)) = (field.is_closed(), editing.chosen) {
                text = editing.choices[best].value.to_string();
            }
            // Half a path may name a file that is long in the reading.
            if field != Field::Witness {
                desk.set_field(field, &text, queue);
            }
        }
        true
    }

    pub fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        if self.editing.is_some() {
            return self.act_in_field(action, desk, queue);
        }
        let (fields, field) = (desk.input().fields(desk.context()), Self::selected(desk));
        self.list.at = fields.iter().position(|&own| own == field).unwrap_or(0);
        match action {
            _ if self.list.act(action, fields.len(), seek(desk)) => {
                desk.view_mut().field = fields.get(self.list.at).copied()
            }
            Action::Enter => self.edit(field, desk),
            Action::Sideways(by) => desk.turn_field(field, by, queue),
            _ => {}
        }
    }

    fn act_in_field(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        let Some(editing) = &mut self.editing else { return };
        let field = editing.field;
        match action {
            Action::Move(movement) if !editing.choices.is_empty() => {
                let to = editing.chosen.map_or(0, |at| editing.scroll.moved(at, movement, editing.choices.len()));
                let value = &editing.choices[to].value;
                (editing.chosen, editing.editor) = (Some(to), Editor::offering(value));
                desk.set_field(field, value, queue);
            }
            Action::Move(Move::Up | Move::Down) => {
                self.accept(desk, queue);
                desk.view_mut().pane = Pane::Input;
                self.act(action, desk, queue);
            }
            Action::Part(by) => {
                self.accept(desk, queue);
                self.edit(cycle(&desk.input().fields(desk.context()), field, by), desk);
            }
            Action::Enter => self.accept(desk, queue),
            Action::Back => self.cancel(desk),
            _ => {}
        }
    }

    /// A text that is not yet good gives way to the chosen completion.
    fn accept(&mut self, desk: &mut Desk, queue: &mut Queue) {
        let Some(editing) = self.editing.take() else { return };
        if editing.field == Field::Witness {
            desk.set_field(editing.field, editing.editor.text(), queue);
        }
        let refused = desk.refusal().is_some_and(|refusal| refusal.field == editing.field);
        if let (true, Some(chosen)) = (refused, editing.chosen) {
            desk.set_field(editing.field, &editing.choices[chosen].value, queue);
        }
        desk.settle();
        desk.remember_from(editing.before.0);
        (desk.view_mut().pane, desk.view_mut().zoomed) = editing.came_from;
    }

    fn cancel(&mut self, desk: &mut Desk) {
        let Some(Editing { came_from, before: (work, step), .. }) = self.editing.take() else { return };
        desk.put_back(work);
        let view = desk.view_mut();
        ((view.pane, view.zoomed), view.step) = (came_from, step);
    }
}
