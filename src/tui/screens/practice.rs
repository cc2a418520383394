//! The Reckon screen of an exercise: the steps so far, the table to read, and a line to type in.

use ratatui::layout::Rect;

use crate::{
    error::Error,
    export::{self, Format},
    research::{
        exercise::{Exercise, Part, Progress, Verdict},
        precepts::teaching,
    },
    sexagesimal::Ranging,
    system::Field,
    text::{capitalised, counted, pad, width},
    tui::{
        component::{Component, Errand, Explanation, Queue, ScreenComponent},
        desk::Desk,
        dialog::{Calculator, Paragraph, Prompt, Values},
        exporter::Outgoing,
        keys::{Action, Scope},
        pen::{Pen, Run, inset, run, split_bottom, split_left, split_top, wrapped},
        theme::Role,
        widgets::{Browser, Editor, List, Typed},
    },
};

#[derive(Default)]
pub struct Practice {
    editor: Editor,
    /// Whether he has left the line, so that the keys are commands.
    has_left_line: bool,
    /// Whether the keys that move are the steps', and not the table's.
    is_in_steps: bool,
    list: List,
    browser: Browser,
    /// The id of the step in hand, and how many of its hints he has had.
    step: (String, usize),
    /// The answer to his last figure.
    said: Option<Run>,
    seen: u64,
}

fn in_hand(desk: &Desk) -> Option<(&Exercise, usize)> {
    desk.exercise().and_then(|(own, progress)| Some((own, own.next(progress)?)))
}

impl Practice {
    fn hint(&mut self, exercise: &Exercise, at: usize, desk: &Desk) -> String {
        let hints = exercise.hints(at, desk.notation());
        self.step.1 += 1;
        if let Some((_, cells)) = exercise.step(at).cells().filter(|_| self.step.1 >= hints.len()) {
            self.browser.place_cursor(cells.first().map(|&own| own.into()));
        }
        match hints.get(..self.step.1) {
            Some(given) => given.join(" "),
            None => format!("Type ? for the answer. {}", hints.last().map_or("", String::as_str)),
        }
    }

    /// Nothing asks for a hint, and `?` for the answer.
    fn answer(&mut self, typed: &str, desk: &mut Desk) {
        let Some((exercise, at)) = in_hand(desk) else { return desk.progress(|own| own.over = true) };
        let (id, step) = (exercise.step(at).id(), exercise.step(at));
        let ours = format!("{} is {}", exercise.number(at), exercise.worksheet.show(step, desk.notation()));
        let [right, shown, wrong]: [fn(&mut Progress, String); 3] = [
            |own, id| own.right.push(id),
            |own, id| own.shown.push(id),
            |own, _| own.wrong = own.wrong.saturating_add(1),
        ];
        let (said, change) = match exercise.judge(at, typed) {
            _ if typed.is_empty() => (run(Role::Text, self.hint(exercise, at, desk)), None),
            _ if typed == "?" => {
                let working = exercise
                    .worksheet
                    .rule(at, desk.notation())
                    .into_iter()
                    .chain(export::step::working(step, desk.notation()));
                (run(Role::Text, format!("{ours}: {}", Vec::from_iter(working).join("; "))), Some(shown))
            }
            Err(cause) => (run(Role::Error, capitalised(&cause.message)), None),
            Ok(Verdict::Right) => (run(Role::Key, format!("Right: {ours}.")), Some(right)),
            Ok(Verdict::Near) => (run(Role::Key, format!("Near enough. Go on with ours: {ours}.")), Some(right)),
            Ok(Verdict::Short(places)) => (
                run(Role::Caution, format!("Right so far; carry it to {}.", counted(i64::from(places), "place"))),
                None,
            ),
            Ok(Verdict::Slip(words)) => {
                (run(Role::Error, format!("Not {typed}. That would come of {words}.")), Some(wrong))
            }
            Ok(Verdict::Wrong) => {
                (run(Role::Error, format!("Not {typed}. {}", self.hint(exercise, at, desk))), Some(wrong))
            }
        };
        self.said = Some(said);
        if let Some(change) = change {
            self.editor = Editor::offering(typed);
            desk.progress(|own| change(own, id));
        }
    }

    fn draw_steps(&self, pen: &mut Pen, area: Rect, desk: &Desk, (exercise, progress): (&Exercise, &Progress)) {
        let (sheet, next) = (&exercise.worksheet, exercise.next(progress));
        let inside = pen.pane(
            area,
            "Exercise",
            &format!("{}, {}", sheet.question.offer.subject.name, sheet.question.system.name),
            self.is_in_steps,
        );
        let date = sheet.question.moment.write_briefly(sheet.question.shown_in);
        let about = format!("{date} {}, {}", sheet.question.clock.id(), sheet.question.site.called());
        let (head, inside) = split_top(inside, 2);
        pen.lines(
            inset(head),
            [about, export::exercise::standing(exercise, progress)].map(|own| vec![run(Role::Faint, own)]),
        );
        let figure =
            |at: usize| next.is_none_or(|next| at < next).then(|| sheet.show(exercise.step(at), desk.notation()));
        let ranging =
            Ranging::of(exercise.lines.iter().filter_map(|own| figure(own.0)).filter(|own| !own.contains(' ')));
        self.list.draw(pen, inside, exercise.lines.len(), |line| {
            let (at, part) = exercise.lines[line];
            let (role, mark) = match part {
                _ if next.is_some_and(|next| at >= next) => (Role::Faint, ' '),
                Part::Asked if progress.shown.contains(&exercise.step(at).id()) => (Role::Caution, '?'),
                Part::Asked => (Role::Text, '+'),
                _ => (Role::Latin, ' '),
            };
            let figure =
                figure(at).map(|own| if own.contains(' ') { own } else { ranging.set(&own) }).unwrap_or_default();
            let name = format!("{:>4} {}", exercise.number(at), sheet.label(exercise.step(at)));
            vec![run(
                role,
                format!("{} {figure}{mark}", pad(&name, usize::from(inside.width).saturating_sub(width(&figure) + 4))),
            )]
        });
    }

    /// The table, or else the figures that the step is made from.
    fn draw_table(&self, pen: &mut Pen, area: Rect, desk: &Desk) {
        if let Some(table) = &self.browser.table {
            let inside = pen.pane(area, "Table", table.canon.layout.title, !self.is_in_steps);
            return self.browser.draw(pen, inside, desk.notation(), true, None);
        }
        let inside = inset(pen.pane(area, "Figures", "", false));
        let Some((exercise, at)) = in_hand(desk) else { return };
        let source = |own: usize| {
            let (sheet, step) = (&exercise.worksheet, exercise.step(own));
            [
                run(Role::Faint, format!("{} {}", exercise.number(own), sheet.label(step))),
                run(Role::Text, format!("    {}", sheet.show(step, desk.notation()))),
            ]
        };
        pen.lines(inside, exercise.worksheet.steps.sources(at).into_iter().flat_map(source).map(|own| vec![own]));
    }
}

impl Component for Practice {
    fn scopes(&self, desk: &Desk) -> Vec<Scope> {
        if self.has_left_line || in_hand(desk).is_none() {
            vec![Scope::Practice, Scope::Anywhere]
        } else {
            vec![Scope::Answering]
        }
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        let lines = desk.exercise().map_or(0, |own| own.0.lines.len());
        match action {
            Action::Enter if self.has_left_line && in_hand(desk).is_some() => self.has_left_line = false,
            Action::Enter if desk.exercise().is_some() => {
                let typed = self.editor.typed().trim().to_owned();
                self.answer(&typed, desk);
            }
            Action::Back => self.has_left_line = true,
            Action::Answer => self.answer("?", desk),
            Action::EndExercise => desk.progress(|own| own.over = true),
            Action::Key => {
                let key = desk.exercise().map(|own| Box::new(export::exercise::document(own.0, true, desk.notation())));
                queue.push(Errand::AskFormat(key));
            }
            Action::Calculator => queue.open(Calculator::new("", desk)),
            Action::Part(by) if !self.has_left_line => {
                let columns = self.browser.table.as_ref().map_or(1, |own| own.columns()) as i64;
                let (row, column) = self.browser.cursor;
                self.browser.place_cursor(Some([row, (column as i64 + by).rem_euclid(columns) as usize]));
            }
            Action::Part(_) => self.is_in_steps = !self.is_in_steps,
            Action::Edit(Field::Date) => queue.open(Prompt::new(
                "Begin again on this date",
                desk.input().get(Field::Date),
                |date, desk, queue| {
                    desk.input().clone().with(Field::Date, date).question(desk.context())?;
                    desk.choose(Field::Date, date, queue);
                    Ok(())
                },
            )),
            Action::Edit(field) => queue.open(Values::new(field, desk)),
            Action::Move(_) if self.is_in_steps || self.browser.table.is_none() => {
                _ = self.list.act(action, lines, |_: &str, _, _| None)
            }
            // To seek an argument would interpolate for him.
            Action::Move(_) | Action::Sideways(_) => self.browser.act(action),
            Action::Find | Action::Cite => queue.tell(crate::tui::desk::HIDDEN),
            _ => {}
        }
    }

    fn type_in(&mut self, typed: Typed, desk: &mut Desk, _: &mut Queue) -> bool {
        let is_typing = self.scopes(desk) == [Scope::Answering];
        is_typing.then(|| self.editor.type_in(typed)).is_some()
    }

    fn draw(&self, pen: &mut Pen, area: Rect, desk: &Desk) {
        let Some(own) = desk.exercise() else {
            let inside = inset(pen.pane(area, "Exercise", "", true));
            let cause = desk.refusal().map(|own| format!("{own}. u takes back the last change.")).unwrap_or_default();
            return pen.lines(inside, wrapped(Role::Error, &cause, inside.width));
        };
        let (top, foot) = split_bottom(area, 6);
        let (steps, table) = split_left(top, (area.width / 2).min(56));
        let (divider, table) = split_left(table, 1);
        self.draw_steps(pen, steps, desk, own);
        self.draw_table(pen, table, desk);
        let (name, task) = match in_hand(desk) {
            Some((own, at)) => {
                (format!("{} {}", own.number(at), own.worksheet.label(own.step(at))), own.task(at) + ".")
            }
            None => (
                "Done".into(),
                format!("{}. Enter opens the whole worksheet.", own.0.worksheet.headline(desk.notation())),
            ),
        };
        let (words, line) = split_bottom(
            inset(pen.pane(foot, &name, in_hand(desk).map_or("", |own| own.0.step(own.1).precept()), false)),
            1,
        );
        let said = self.said.iter().flat_map(|(role, text)| wrapped(*role, text, words.width));
        pen.lines(words, wrapped(Role::Title, &task, words.width).chain(said));
        if self.scopes(desk) == [Scope::Answering] {
            let lead = pen.text(line, 0, Role::Key, "Your figure: ");
            self.editor.draw(pen, split_left(line, lead).1);
            if self.editor.text().is_empty() {
                pen.text(split_left(line, lead + 1).1, 0, Role::Faint, "or nothing, for a hint; or ?, for the answer");
            }
        }
        pen.divider(divider);
    }
}

impl ScreenComponent for Practice {
    fn refresh(&mut self, desk: &mut Desk, _: &mut Queue) {
        if std::mem::replace(&mut self.seen, desk.revision()) == desk.revision() {
            return;
        }
        let step = in_hand(desk).map(|(own, at)| own.step(at));
        let id = format!("{:?} {:?}", desk.input(), step.map(|own| own.id()));
        if std::mem::replace(&mut self.step.0, id.clone()) == id {
            return;
        }
        (self.step.1, self.editor, self.is_in_steps) = (0, Editor::default(), false);
        // The table opens at its head, unless he has it open already.
        let table = step.and_then(|own| own.cells()).map(|own| own.0.clone());
        if table.as_ref().map(|own| own.id()) != self.browser.table.as_ref().map(|own| own.id()) {
            self.browser = table.map(Browser::of).unwrap_or_default();
        }
        if let Some((exercise, progress)) = desk.exercise() {
            let next = exercise.next(progress).unwrap_or(usize::MAX);
            self.list.at = exercise.lines.partition_point(|own| own.0 < next).min(exercise.lines.len() - 1);
            if *progress == Progress::default() {
                (self.said, self.has_left_line) = (None, false);
            }
        }
    }

    fn exported(&self, _: Format, desk: &Desk) -> Result<Outgoing, Error> {
        let (exercise, _) = desk.exercise().ok_or("There is no exercise.")?;
        Ok(Outgoing::of("exercise", export::exercise::document(exercise, false, desk.notation())))
    }

    fn explained(&self, desk: &Desk) -> Explanation {
        let Some((exercise, at)) = in_hand(desk) else { return Explanation::default() };
        let step = exercise.step(at);
        let taught = teaching(exercise.worksheet.question.part().book, step.precept());
        let paragraphs = Vec::from_iter(taught.map(|own| Paragraph::led(capitalised(step.precept()), own.text)));
        Explanation { paragraphs, words: format!("{} {}", step.term.label, step.latin()) }
    }
}
