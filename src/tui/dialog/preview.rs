//! A file's first rows under the role of each column, which can be changed; and what comes of reading it so.

use ratatui::layout::Rect;

use super::{Item, Picker, Prompt, Reader, directions};
use crate::{
    export::reading,
    session::Use,
    source::{Assignment, Directions, KeptFile, letter},
    system::Field,
    text::{capitalised, printable, width},
    tui::{
        component::{Component, Errand, Queue},
        desk::Desk,
        exporter::path_of,
        jobs::Job,
        keys::{Action, Scope},
        message::Command,
        pen::{Pen, Run, run, split_top, wrapped},
        theme::Role,
        trial::{Found, Order, Task, Trial},
        widgets::{
            Scroll,
            sheet::{self, Line, Sheet},
        },
    },
};

/// The grid has so many rows at least, whatever there is to say below it.
const FEWEST_ROWS: usize = 5;

pub struct Preview {
    trial: Trial,
    /// What was last asked for. Until its trial comes, the one before is shown.
    order: Order,
    column: usize,
    down: Scroll,
    sheet: Sheet,
}

impl Preview {
    pub fn new(trial: Trial) -> Self {
        let order = Order { is_previewed: true, ..trial.order.clone() };
        Self { trial, order, column: 0, down: Scroll::default(), sheet: Sheet::default() }
    }

    fn is_waiting(&self) -> bool {
        self.order.directions != self.trial.order.directions
    }

    fn columns(&self) -> usize {
        self.trial.rows.iter().map(|row| row.cells.len()).max().unwrap_or(1)
    }

    fn given(&self, column: usize) -> Option<&Assignment> {
        self.order.directions.roles.iter().find(|own| own.column == letter(column))
    }

    fn role(&self, column: usize) -> &str {
        let found = self
            .trial
            .roles
            .get(column)
            .and_then(Option::as_deref)
            .filter(|_| !self.is_waiting() || self.given(column).is_none());
        // It is the commonest role on a printed page, whose columns are narrow.
        found
            .map(|role| if role == "next-place" { "+" } else { role })
            .or(self
                .given(column)
                .map(|own| own.role.as_str())
                .filter(|_| self.is_waiting() || self.trial.roles.is_empty()))
            .unwrap_or("aside")
    }

    fn roles(&self) -> Picker {
        let item = |name: &str, about: &str, role| {
            Item::new(name, about, move |_, queue| queue.push(Errand::Act(Action::Role(role))))
        };
        let named = self.trial.role_names.iter().enumerate().map(|(index, name)| item(name, "", Some(index)));
        Picker::new(
            "The column's role",
            [item("as found", "by its heading, or its cells", None)].into_iter().chain(named).collect(),
        )
    }

    fn give_role(&mut self, role: Option<usize>) {
        self.order.directions.layout = None;
        let (column, roles) = (letter(self.column), &mut self.order.directions.roles);
        roles.retain(|own| own.column != column);
        roles.extend(
            role.and_then(|role| self.trial.role_names.get(role)).map(|role| Assignment { column, role: role.clone() }),
        );
    }

    /// The roles were of the last sheet's columns.
    fn next_sheet(&mut self) {
        let (sheets, now) = (&self.trial.sheets, self.order.directions.sheet.as_ref().or(self.trial.sheet.as_ref()));
        if let Some(at) = sheets.iter().position(|name| Some(name) == now).filter(|_| sheets.len() > 1) {
            self.order.directions.sheet = Some(sheets[(at + 1) % sheets.len()].clone());
            (self.order.directions.roles, self.column) = (Vec::new(), 0);
        }
    }

    /// A file that reads goes straight to its result. One that does not is shown, to be given roles.
    pub fn go_on(trial: Trial, queue: &mut Queue) {
        match trial.found.clone() {
            Err(_) => return queue.open(Self::new(trial)),
            Ok(Found::Report(document, ..)) => queue.open(Reader::report(*document)),
            Ok(Found::Fit(document, _, system)) => queue.open(Reader::fit(*document, system)),
            Ok(Found::Dated(document, ..)) => queue.open(Reader::dates(*document)),
            Ok(Found::Audit(audit)) => {
                queue.tell(format!(
                    "The menu's Columns shows how it was read; {}",
                    printable(&audit.copy.reading.first_row)
                ));
                queue.push(Errand::Audited(audit, trial.order.path.clone()));
            }
        }
        queue.push(Errand::Studied(Box::new(trial)));
    }

    fn outcome(&self, room: u16) -> Vec<Vec<Run>> {
        match &self.trial.found {
            _ if self.is_waiting() => vec![vec![run(Role::Faint, "Reading it again.")]],
            Err(fault) => {
                let cause = format!("{}.", fault.cause.message.trim_end_matches('.'));
                let mut lines: Vec<_> = wrapped(Role::Error, &capitalised(&printable(&cause)), room).collect();
                lines.extend(wrapped(
                    Role::Faint,
                    "Here, go to a column with h and l, and give it a role with o. For a year or a layout, press s.",
                    room,
                ));
                lines
            }
            Ok(found) => {
                let mut paragraphs = reading::paragraphs(found.reading());
                paragraphs.retain(|(lead, _)| !["Sheet", "Columns"].contains(lead));
                let account = reading::lines(&paragraphs).into_iter().map(|line| vec![run(Role::Text, &line[2..])]);
                wrapped(Role::Heading, &found.summary(), room).chain(account).collect()
            }
        }
    }

    fn draw_grid(&self, pen: &mut Pen, area: Rect) {
        let (rows, mut widths) = (&self.trial.rows, sheet::widths(self.trial.rows.iter().cloned()));
        widths.iter_mut().enumerate().for_each(|(at, own)| *own = 1 + (*own).max(width(self.role(at)) + 1).max(3));
        let by_role = |at: usize, role: Role| if self.role(at) == "aside" { Role::Faint } else { role };
        let chosen = |at: usize, role: Role| if at == self.column { Role::Selected } else { role };
        let mark = |at: usize| if at == self.column { format!("[{}]", letter(at)) } else { letter(at) };
        let role = |at: usize| format!("{}{}", self.role(at), if self.given(at).is_some() { "*" } else { "" });
        let mut lines: Vec<Line> = vec![
            (String::new(), Box::new(|at| run(chosen(at, Role::Faint), mark(at)))),
            (String::new(), Box::new(|at| run(chosen(at, by_role(at, Role::Key)), role(at)))),
        ];
        for row in &rows[self.down.page(usize::from(area.height).saturating_sub(2), rows.len())] {
            lines.push((row.line.to_string(), Box::new(move |at| run(by_role(at, Role::Text), row.cell(at)))));
        }
        self.sheet.draw(pen, area, (&widths, self.column), lines);
    }
}

impl Component for Preview {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        vec![Scope::Preview]
    }

    fn act(&mut self, action: Action, _: &mut Desk, queue: &mut Queue) {
        let before = self.order.directions.clone();
        match action {
            // A reading that is still under way is given up.
            Action::Back => {
                queue.close();
                queue.push(Errand::Keep(Box::new(self.trial.clone())));
            }
            Action::Enter if !self.is_waiting() => {
                queue.close();
                Self::go_on(self.trial.clone(), queue);
            }
            Action::Sideways(by) => {
                self.column = self.column.saturating_add_signed(by as isize).min(self.columns().saturating_sub(1));
            }
            Action::Move(movement) => self.down.shift(movement),
            Action::Options => queue.open(self.roles()),
            Action::Save => queue.open(directions::picker(&self.order, self.trial.found.as_ref().ok())),
            Action::Role(role) => self.give_role(role),
            Action::Part(_) => self.next_sheet(),
            _ => {}
        }
        if before != self.order.directions {
            queue.run(Command::Work(Job::Read(Box::new(self.order.clone()))));
        }
    }

    fn hear(&mut self, trial: &Trial) {
        if trial.order.is_redirected && trial.order.path == self.order.path {
            self.order = Order { is_redirected: false, ..trial.order.clone() };
        }
        if (&trial.order.path, &trial.order.directions) == (&self.order.path, &self.order.directions) {
            self.trial = trial.clone();
        }
    }

    fn draw(&self, pen: &mut Pen, area: Rect, _: &Desk) {
        let (room, Trial { rows, sheet, sheets, .. }) = (area.width.saturating_sub(4).min(140), &self.trial);
        let name = self.order.path.file_name().unwrap_or_default().to_string_lossy();
        let at = sheets.iter().position(|own| Some(own) == sheet.as_ref()).filter(|_| sheets.len() > 1);
        let sheet = at.map(|at| format!(", sheet {} of {}: {}", at + 1, sheets.len(), sheets[at])).unwrap_or_default();
        let outcome = self.outcome(room);
        let height = rows.len().min(30) + 3 + outcome.len();
        let inside = pen.window(area, (room, height.min(200) as u16), &printable(&format!("{name}{sheet}")));
        let grid = usize::from(inside.height).saturating_sub(outcome.len() + 1).max(rows.len().min(FEWEST_ROWS) + 2);
        let (top, bottom) = split_top(inside, grid as u16);
        self.draw_grid(pen, top);
        pen.lines(split_top(bottom, 1).1, outcome);
    }
}

/// Asks for the file that is to be identified or audited.
pub fn ask_file(task: Task) -> Prompt {
    let title = match task {
        Task::Identify(..) | Task::When(..) => "Identify: a file of dated figures, or several by a *",
        Task::Fit(..) => "Fit: a file of dated figures, or a lone table",
        Task::AuditAny => "Audit: a file that is a copy of some table",
        Task::Audit(_) => "Audit: a file that is a copy of this table",
    };
    Prompt::new(title, "", move |path, desk, queue| {
        let mut order =
            Order { input: desk.input().clone().with(Field::Body, ""), ..Order::new(path_of(path)?, task.clone()) };
        // To read a file again loses neither its emendations nor its directions.
        let whole = Vec::from_iter(order.paths().iter().map(|own| KeptFile::whole(own)));
        let earlier = desk.session().sources.iter().find(|own| own.kind == Use::Identify && own.paths() == whole);
        if let (Some(earlier), Task::Identify(..) | Task::Fit(..)) = (earlier, &task) {
            order.directions = Directions { kept: Vec::new(), ..earlier.directions()? };
        }
        queue.run(Command::Work(Job::Read(Box::new(order))));
        // A fit says how far it has come.
        if !matches!(task, Task::Fit(..)) {
            queue.tell("Working; the result will open by itself.");
        }
        Ok(())
    })
}
