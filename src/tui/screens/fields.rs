//! Changing the input: typing in a field, turning it through its values, and stepping the date.

use crate::{
    reckon::{Choice, choices},
    session::Pane,
    system::Field,
    text::fold,
    time::{Day, Stride},
    tui::{
        editor::Editor,
        keys::Action,
        model::Workbench,
        scroll::{Move, Scroll, cycle},
        update::Typed,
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
}

impl Workbench {
    pub fn selected_field(&self) -> Field {
        let fields = self.session.current().input.fields();
        self.session.view.field.filter(|field| fields.contains(field)).unwrap_or(Field::Date)
    }

    pub fn set_field(&mut self, field: Field, text: &str) {
        let calculation = self.session.current_mut();
        if calculation.input.get(field) != text {
            let also = calculation.input.change(field, text);
            calculation.result.clear();
            self.recompute();
            also.into_iter().for_each(|also| self.tell(also));
        }
    }

    /// Puts `figure` in place of the selected step's own; or, if it is empty, takes back what was put there.
    pub fn give(&mut self, figure: &str) -> Result<(), String> {
        let (input, own) = (&self.session.current().input, format!("{}=", self.session.view.step));
        let figure = (!figure.is_empty())
            .then(|| figure.parse::<crate::Sexagesimal>())
            .transpose()
            .map_err(|error| error.to_string())?;
        let others =
            input.get(Field::Given).split_whitespace().filter(|given| !given.starts_with(&own)).map(String::from);
        let given = others.chain(figure.map(|figure| format!("{own}{figure}"))).collect::<Vec<_>>().join(" ");
        input.clone().with(Field::Given, &given).worksheet().map_err(|refusal| refusal.cause)?;
        self.remember();
        self.set_field(Field::Given, &given);
        Ok(())
    }

    pub fn edit(&mut self, field: Field) {
        self.remember();
        let input = &self.session.current().input;
        let (editor, choices) = (Editor::offering(input.get(field)), choices(field, "", input));
        let chosen = choices.iter().position(|choice| fold(choice.value) == fold(editor.text()));
        let view = &mut self.session.view;
        let came_from = self.reckon.editing.as_ref().map_or((view.pane, view.zoomed), |editing| editing.came_from);
        (view.field, view.pane, view.zoomed) = (Some(field), Pane::Input, view.zoomed && view.pane == Pane::Input);
        self.reckon.editing = Some(Editing { field, editor, choices, chosen, scroll: Scroll::default(), came_from });
    }

    pub fn type_in_field(&mut self, typed: Typed) -> bool {
        let Some(editing) = &mut self.reckon.editing else { return false };
        if typed.goes_into(&mut editing.editor) {
            let (field, mut text) = (editing.field, editing.editor.text().to_owned());
            editing.choices = choices(field, &text, &self.session.current().input);
            editing.chosen = (!editing.choices.is_empty() && !text.trim().is_empty()).then_some(0);
            if let (true, Some(best)) = (field.is_closed(), editing.chosen) {
                text = editing.choices[best].value.into();
            }
            self.set_field(field, &text);
        }
        true
    }

    pub fn act_in_field(&mut self, action: Action) {
        let Some(editing) = &mut self.reckon.editing else { return };
        let field = editing.field;
        match action {
            Action::Move(movement) if !editing.choices.is_empty() => {
                let to = editing.chosen.map_or(0, |at| editing.scroll.moved(at, movement, editing.choices.len()));
                let value = editing.choices[to].value;
                (editing.chosen, editing.editor) = (Some(to), Editor::offering(value));
                self.set_field(field, value);
            }
            Action::Move(movement) => {
                self.finish_editing(true);
                self.session.view.pane = Pane::Input;
                self.act_in_input(Action::Move(movement));
            }
            Action::Complete => {
                let came_from = editing.came_from;
                self.finish_editing(true);
                (self.session.view.pane, self.session.view.zoomed) = came_from;
                self.edit(cycle(&self.session.current().input.fields(), field, 1));
            }
            Action::Enter | Action::Back => self.finish_editing(action == Action::Enter),
            _ => {}
        }
    }

    /// With `complete`, a text that is not yet good gives way to the chosen completion.
    fn finish_editing(&mut self, complete: bool) {
        let Some(editing) = self.reckon.editing.take() else { return };
        let refused = self.reckon.refusal.as_ref().is_some_and(|refusal| refusal.field == editing.field);
        if let (true, Some(chosen)) = (complete && refused, editing.chosen) {
            self.set_field(editing.field, editing.choices[chosen].value);
        }
        self.session.current_mut().input.settle_now();
        (self.session.view.pane, self.session.view.zoomed) = editing.came_from;
    }

    pub fn act_in_input(&mut self, action: Action) {
        let (fields, field) = (self.session.current().input.fields(), self.selected_field());
        match action {
            Action::Enter => self.edit(field),
            Action::Sideways(by) => self.turn_field(field, by),
            Action::Move(movement) => {
                let at = fields.iter().position(|&own| own == field).unwrap_or(0);
                let to = match movement {
                    Move::Down | Move::Up => self.reckon.fields_scroll.moved(at, movement, fields.len()),
                    Move::PageUp | Move::First => 0,
                    Move::PageDown | Move::Last => fields.len() - 1,
                };
                self.session.view.field = Some(fields[to]);
            }
            _ => {}
        }
    }

    /// Gives a field its next or previous value.
    pub fn turn_field(&mut self, field: Field, by: i64) {
        let input = &self.session.current().input;
        if field == Field::Date {
            return self.step_date(by);
        }
        let values: Vec<&str> = choices(field, "", input).iter().map(|choice| choice.value).collect();
        let present = values.iter().copied().find(|value| fold(value) == fold(input.get(field)));
        if !values.is_empty() {
            self.remember();
            self.set_field(field, cycle(&values, present.unwrap_or(""), by));
        }
    }

    fn step_date(&mut self, count: i64) {
        let mut input = self.session.current().input.clone();
        let question = match input.question() {
            Ok(question) => question,
            Err(refusal) => return self.warn(format!("Mend the input first. {refusal}")),
        };
        let Some(moment) = self.session.view.stride.advance(question.moment, count, question.calendar) else {
            return self.warn(format!("date: {}", Day::OUT_OF_RANGE));
        };
        input.set_moment(moment, question.calendar);
        self.remember();
        self.set_field(Field::Date, input.get(Field::Date));
    }

    pub fn change_stride(&mut self, by: i64) {
        let at = (self.session.view.stride as i64 + by).clamp(0, Stride::ALL.len() as i64 - 1);
        self.session.view.stride = Stride::ALL[at as usize];
        self.tell(format!("The date now steps by one {}.", self.session.view.stride.id()));
    }
}
