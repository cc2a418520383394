//! What opens over a screen: a prompt, a question, a list to pick from, the notes, or a text to read.

mod calculator;
mod finders;
mod help;
mod notes;
mod picker;
mod preview;

use std::path::PathBuf;

use calculator::Calculator;
use notes::Notes;
pub use picker::{Item, Pick, Picker};
pub use preview::Preview;
use ratatui::layout::Rect;

use super::{
    editor::Editor,
    exporting::path_of,
    jobs::Job,
    keys::{Action, Context},
    message::Command,
    model::Workbench,
    outgoing::{Contents, Export},
    pen::{Pen, Run, split_top, wrapped},
    scroll::Scroll,
    theme::Role,
    trial::{Request, Task},
    update::Typed,
};
use crate::{
    export::{Document, Format},
    session::check_name,
    system::Field,
    table::Canon,
    text::Consent,
};

/// What a prompt's answer is for.
#[derive(Clone, Debug)]
pub enum Purpose {
    SaveAs,
    RenameSession(PathBuf),
    AddCalculation,
    RenameCalculation,
    Export(Contents),
    Identify,
    Audit(&'static Canon),
    Span,
    Give,
}

impl Purpose {
    fn title(&self) -> &'static str {
        match self {
            Self::SaveAs => "Save the session as",
            Self::RenameSession(_) => "Rename the session",
            Self::AddCalculation => "Name the new calculation",
            Self::RenameCalculation => "Rename the calculation",
            Self::Export(_) => "Export to the file",
            Self::Identify => "Identify: a file with date, body and longitude",
            Self::Audit(_) => "Audit: a file that is a copy of this table",
            Self::Span => "Two dates or years: 1550 to 1600",
            Self::Give => "A figure in place of this step's; empty for its own",
        }
    }
}

pub enum Dialog {
    Prompt {
        purpose: Purpose,
        editor: Editor,
        complaint: String,
    },
    /// The command is carried out on a yes.
    Question(String, Command),
    Picker(Picker),
    Preview(Box<Preview>),
    Notes(Notes),
    Calculator(Calculator),
    /// With its lines as text, and the keys that it has beside those for reading.
    Report(Box<Document>, Vec<String>, Scroll, Context),
    /// Paragraphs, each with a lead in the margin.
    Text {
        title: String,
        paragraphs: Vec<(String, Run)>,
        scroll: Scroll,
    },
}

impl Dialog {
    pub fn prompt(purpose: Purpose, offered: &str) -> Self {
        Self::Prompt { purpose, editor: Editor::offering(offered), complaint: String::new() }
    }

    pub fn text(title: &str, paragraphs: Vec<Run>) -> Self {
        let paragraphs = paragraphs.into_iter().map(|paragraph| (String::new(), paragraph)).collect();
        Self::Text { title: title.into(), paragraphs, scroll: Scroll::default() }
    }

    pub fn notes(text: &str) -> Self {
        Self::Notes(Notes::new(text))
    }

    pub fn calculator(expression: &str) -> Self {
        let mut calculator = Calculator::default();
        calculator.editor = Editor::holding(expression, expression.len());
        calculator.work(None, "");
        Self::Calculator(calculator)
    }

    pub fn report(document: Document, keys: Context) -> Self {
        let lines = document.report.write(Format::Text).lines().map(String::from).collect();
        Self::Report(Box::new(document), lines, Scroll::default(), keys)
    }

    pub fn contexts(&self) -> Vec<Context> {
        vec![match self {
            Self::Prompt { .. } => Context::Prompt,
            Self::Picker(_) => Context::Typing,
            Self::Preview(preview) if preview.picker.is_some() => Context::Typing,
            Self::Preview(_) => Context::Preview,
            Self::Question(..) => Context::Question,
            Self::Notes(_) => Context::Notes,
            Self::Calculator(_) => Context::Calculator,
            Self::Report(.., keys) => return vec![*keys, Context::Reading],
            Self::Text { .. } => Context::Reading,
        }]
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect) {
        match self {
            Self::Prompt { purpose, editor, complaint } => {
                let complaint: Vec<_> = wrapped(Role::Error, complaint, 56).collect();
                let (line, below) = split_top(pen.window(area, (56, 1 + complaint.len() as u16), purpose.title()), 1);
                editor.draw(pen, line);
                pen.lines(below, complaint);
            }
            Self::Question(question, _) => {
                let mut lines: Vec<_> = wrapped(Role::Text, question, 56).collect();
                lines.extend(wrapped(Role::Key, "\ny yes    n no", 56));
                let inside = pen.window(area, (56, lines.len() as u16), "Question");
                pen.lines(inside, lines);
            }
            Self::Picker(picker) => picker.draw(pen, area),
            Self::Preview(preview) => preview.draw(pen, area),
            Self::Notes(notes) => notes.draw(pen, area),
            Self::Calculator(calculator) => calculator.draw(pen, area),
            Self::Report(_, lines, scroll, keys) => {
                let room = area.width.saturating_sub(4).min(102);
                let fitted = |line: &String| match crate::text::width(line) <= room.into() {
                    true => vec![vec![(Role::Text, line.clone())]],
                    false => wrapped(Role::Text, line, room).collect(),
                };
                draw_page(
                    pen,
                    area,
                    (if *keys == Context::Citation { "Citation" } else { "Report" }, room),
                    &lines.iter().take(2000).flat_map(fitted).collect::<Vec<_>>(),
                    scroll,
                );
            }
            Self::Text { title, paragraphs, scroll } => {
                let room = area.width.saturating_sub(4).min(92);
                draw_page(pen, area, (title, room), &help::set_out(paragraphs, room), scroll);
            }
        }
    }
}

fn draw_page(pen: &mut Pen, area: Rect, (title, room): (&str, u16), lines: &[Vec<Run>], scroll: &Scroll) {
    let inside = pen.window(area, (room, lines.len().min(1000) as u16), title);
    let page = scroll.page(inside.height.into(), lines.len());
    if page.end < lines.len() {
        pen.right(Rect { y: inside.bottom(), height: 1, ..inside }, 0, Role::Key, " more ");
    }
    pen.lines(inside, lines[page].iter().cloned());
}

impl Workbench {
    pub fn type_in_dialog(&mut self, typed: Typed) -> bool {
        match &mut self.dialog {
            Some(Dialog::Prompt { editor, complaint, .. }) => {
                typed.goes_into(editor);
                complaint.clear();
            }
            Some(Dialog::Picker(picker)) => picker.type_in(typed),
            Some(Dialog::Preview(preview)) => {
                return preview.picker.as_mut().map(|picker| picker.type_in(typed)).is_some();
            }
            Some(Dialog::Calculator(calculator)) => {
                typed.goes_into(&mut calculator.editor);
                calculator.work(self.reckon.worksheet.as_ref(), &self.session.view.step);
            }
            Some(Dialog::Notes(notes)) => {
                notes.type_in(typed);
                self.session.notes = notes.text();
            }
            _ => return false,
        }
        true
    }

    pub fn act_in_dialog(&mut self, action: Action) {
        let mut dialog = match self.dialog.take() {
            Some(Dialog::Preview(preview)) => return self.act_in_preview(preview, action),
            Some(dialog) => dialog,
            None => return,
        };
        match (&mut dialog, action) {
            (_, Action::Back) => return,
            (Dialog::Question(_, command), Action::Yes) => return self.commands.push(command.clone()),
            (Dialog::Prompt { purpose, editor, complaint }, Action::Enter) => {
                match self.answer(purpose, editor.text().trim()) {
                    Ok(()) => return,
                    Err(cause) => *complaint = cause,
                }
            }
            (Dialog::Picker(picker), Action::Enter | Action::Complete) => {
                if let Some(pick) = picker.picked() {
                    return self.take_pick(pick);
                }
            }
            (Dialog::Picker(picker), Action::Move(movement)) => picker.move_by(movement),
            (Dialog::Notes(notes), _) => {
                notes.act(action);
                self.session.notes = notes.text();
            }
            (Dialog::Calculator(calculator), _) => {
                calculator.act(action);
                calculator.work(self.reckon.worksheet.as_ref(), &self.session.view.step);
            }
            (Dialog::Report(report, ..), Action::Export) => return self.ask_format(Some(report.clone())),
            (Dialog::Report(..), Action::Preview) => return self.show_preview(),
            (Dialog::Text { scroll, .. } | Dialog::Report(_, _, scroll, _), Action::Move(movement)) => {
                scroll.shift(movement)
            }
            _ => {}
        }
        self.dialog = Some(dialog);
    }

    fn answer(&mut self, purpose: &Purpose, text: &str) -> Result<(), String> {
        let name = || check_name(text).map(|()| text);
        match purpose {
            Purpose::SaveAs => self.save_as(name()?),
            Purpose::RenameSession(path) => {
                self.commands.push(Command::Rename { path: path.clone(), name: name()?.into() })
            }
            Purpose::AddCalculation => self.add_calculation(name()?, self.session.current().input.clone()),
            Purpose::RenameCalculation => self.rename_calculation(name()?),
            Purpose::Export(contents) => {
                let export = Export { path: path_of(text)?, contents: contents.clone(), consent: Consent::Withheld };
                self.commands.push(Command::Export(export));
            }
            Purpose::Identify => {
                let input = self.session.current().input.clone().with(Field::Subject, "").with(Field::Body, "");
                self.commands
                    .push(Command::Work(Job::Read(Box::new(Request::new(path_of(text)?, Task::Identify(input))))));
                self.tell("Working; the report will open by itself.");
            }
            Purpose::Audit(canon) => {
                self.commands.push(Command::Work(Job::Read(Box::new(Request::new(path_of(text)?, Task::Audit(canon))))))
            }
            Purpose::Span => self.take_span(text)?,
            Purpose::Give => self.give(text)?,
        }
        Ok(())
    }
}
