//! The calculator of the Logistice, over any screen.

use ratatui::layout::Rect;

use crate::{
    sexagesimal::{Evaluation, Fault, Notation, evaluate},
    tui::{
        component::{Component, Queue},
        desk::{Desk, HIDDEN},
        keys::{Action, Scope},
        pen::{Pen, Run, run, split_left, split_top, wrapped},
        theme::Role,
        widgets::{Editor, Scroll, Typed},
    },
};

const GUIDE: &str = "+ - * / sqrt ( ) mod 360\n1 : 0;4,35 :: 0;17,52    a proportional part\n\
    14 degrees in hours      or sixtieths, or days\nto 2 places; in decimal  after any of these\n\
    @ or @moon.anomaly       the selected step, or any other";

#[derive(Default)]
pub struct Calculator {
    editor: Editor,
    /// As it is worked: an exercise's lines are named by their ids.
    text: String,
    in_columns: bool,
    worked: Option<Result<Evaluation, Fault>>,
    scroll: Scroll,
}

impl Calculator {
    pub fn new(expression: &str, desk: &Desk) -> Self {
        let mut calculator = Self { editor: Editor::holding(expression, expression.len()), ..Self::default() };
        calculator.work(desk);
        calculator
    }

    fn work(&mut self, desk: &Desk) {
        let selected = desk.view().step.as_str();
        let exercise = desk.exercise().filter(|_| desk.is_practising());
        let step = |id: &str| match exercise {
            Some((exercise, progress)) => exercise.figure_done(id, progress).ok_or(HIDDEN.into()),
            None => desk.sound_worksheet()?.figure_of(if id.is_empty() { selected } else { id }),
        };
        self.text = exercise.map_or(self.editor.text().into(), |own| own.0.by_ids(self.editor.text()));
        self.worked = Some(&self.text).filter(|text| !text.trim().is_empty()).map(|text| evaluate(text, &step));
    }

    fn lines(&self, room: u16) -> Vec<Vec<Run>> {
        let line = |role, text: String| vec![run(role, text)];
        match &self.worked {
            None => GUIDE.lines().map(|text| line(Role::Faint, format!("  {text}"))).collect(),
            Some(Err(fault)) => {
                let pointing = fault.pointing(&self.text).map(|text| line(Role::Error, format!("  {text}")));
                pointing.into_iter().chain(wrapped(Role::Error, &fault.to_string(), room)).collect()
            }
            Some(Ok(found)) => {
                let mut answers: Vec<String> = Vec::new();
                for answer in [found.notation, Notation::Sexagesimal, Notation::Sexagenes, Notation::Decimal]
                    .map(|own| found.write(own))
                {
                    answers.extend((!answers.contains(&answer)).then_some(answer));
                }
                let role = |index| if index == 0 { Role::Title } else { Role::Faint };
                let mut lines: Vec<_> = answers
                    .iter()
                    .enumerate()
                    .map(|(index, answer)| line(role(index), format!("= {answer}")))
                    .collect();
                for working in found.workings.iter().filter(|_| self.in_columns).take(8) {
                    lines.extend(
                        [String::new()].into_iter().chain(working.in_columns(6)).map(|text| line(Role::Text, text)),
                    );
                }
                lines
            }
        }
    }
}

impl Component for Calculator {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        vec![Scope::Calculator]
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        match (action, &self.worked) {
            (Action::Back, _) => queue.close(),
            (Action::Part(_), _) => self.in_columns = !self.in_columns,
            (Action::Enter, Some(Ok(found))) => {
                let answer = found.write(Notation::Sexagesimal);
                self.editor = Editor::holding(&answer, answer.len());
                self.work(desk);
            }
            (Action::Move(movement), _) => self.scroll.shift(movement),
            _ => {}
        }
    }

    fn type_in(&mut self, typed: Typed, desk: &mut Desk, _: &mut Queue) -> bool {
        self.editor.type_in(typed);
        self.work(desk);
        true
    }

    fn draw(&self, pen: &mut Pen, area: Rect, _: &Desk) {
        let room = area.width.saturating_sub(6).min(if self.in_columns { 110 } else { 74 });
        let lines = self.lines(room);
        let (line, below) = split_top(pen.window(area, (room, lines.len().max(5) as u16 + 1), "Logistice"), 1);
        pen.text(line, 0, Role::Key, ">");
        self.editor.draw(pen, split_left(line, 2).1);
        let page = self.scroll.page(below.height.into(), lines.len());
        let below = pen.scrollbar(below, &page, lines.len());
        pen.lines(below, lines[page].iter().cloned());
    }
}
