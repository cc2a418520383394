//! A file's first rows under the role of each column, which can be changed; and what comes of reading it so.

use ratatui::layout::Rect;

use super::{Dialog, Item, Pick, Picker};
use crate::{
    export::reading,
    source::{Assignment, letter},
    text::{capitalised, pad, printable, width},
    tui::{
        jobs::Job,
        keys::{Action, Context},
        message::Command,
        model::Workbench,
        pen::{Pen, Run, run, split_top, wrapped},
        scroll::{Move, Scroll},
        theme::Role,
        trial::{Found, Request, Trial},
    },
};

const WIDEST_COLUMN: usize = 20;
/// For the rows' numbers.
const MARGIN: usize = 5;
/// The grid has so many rows at least, whatever there is to say below it.
const FEWEST_ROWS: usize = 5;

pub struct Preview {
    trial: Trial,
    /// What was last asked for. Until its trial comes, the one before is shown.
    request: Request,
    column: usize,
    across: Scroll,
    down: Scroll,
    pub picker: Option<Picker>,
}

impl Preview {
    fn new(trial: Trial) -> Self {
        let request = Request { is_previewed: true, ..trial.request.clone() };
        Self { trial, request, column: 0, across: Scroll::default(), down: Scroll::default(), picker: None }
    }

    fn is_waiting(&self) -> bool {
        self.request.directions != self.trial.request.directions
    }

    fn columns(&self) -> usize {
        self.trial.rows.iter().map(|row| row.cells.len()).max().unwrap_or(1)
    }

    fn given(&self, column: usize) -> Option<&Assignment> {
        self.request.directions.roles.iter().find(|own| own.column == letter(column))
    }

    fn role(&self, column: usize) -> &str {
        let found = self
            .trial
            .roles
            .get(column)
            .and_then(Option::as_deref)
            .filter(|_| !self.is_waiting() || self.given(column).is_none());
        found
            .or(self
                .given(column)
                .map(|own| own.role.as_str())
                .filter(|_| self.is_waiting() || self.trial.roles.is_empty()))
            .unwrap_or("aside")
    }

    fn ask_role(&mut self) {
        let item = |(index, name): (usize, &String)| Item {
            name: name.clone(),
            about: String::new(),
            pick: Pick::Role(Some(index)),
        };
        let found =
            Item { name: "as found".into(), about: "by its heading, or its cells".into(), pick: Pick::Role(None) };
        let items = [found].into_iter().chain(self.trial.role_names.iter().enumerate().map(item));
        self.picker = Some(Picker::new("The column's role", items.collect(), 0));
    }

    fn give_role(&mut self, role: Option<usize>) {
        let (column, roles) = (letter(self.column), &mut self.request.directions.roles);
        roles.retain(|own| own.column != column);
        roles.extend(
            role.and_then(|role| self.trial.role_names.get(role)).map(|role| Assignment { column, role: role.clone() }),
        );
    }

    /// The roles were of the last sheet's columns.
    fn next_sheet(&mut self) {
        let (sheets, now) = (&self.trial.sheets, self.request.directions.sheet.as_ref().or(self.trial.sheet.as_ref()));
        if let Some(at) = sheets.iter().position(|name| Some(name) == now).filter(|_| sheets.len() > 1) {
            self.request.directions.sheet = Some(sheets[(at + 1) % sheets.len()].clone());
            (self.request.directions.roles, self.column) = (Vec::new(), 0);
        }
    }

    /// Says whether the file must be read again.
    fn act(&mut self, action: Action) -> bool {
        let before = self.request.directions.clone();
        match (&mut self.picker, action) {
            (Some(_), Action::Back) => self.picker = None,
            (Some(picker), Action::Move(movement)) => picker.move_by(movement),
            (Some(picker), Action::Enter | Action::Complete) => {
                if let Some(Pick::Role(role)) = picker.picked() {
                    self.picker = None;
                    self.give_role(role);
                }
            }
            (None, Action::Sideways(by)) => {
                self.column = self.across.moved(self.column, if by < 0 { Move::Up } else { Move::Down }, self.columns())
            }
            (None, Action::Move(movement)) => self.down.shift(movement),
            (None, Action::Choose) => self.ask_role(),
            (None, Action::Next(_)) => self.next_sheet(),
            _ => {}
        }
        before != self.request.directions
    }

    fn outcome(&self, room: u16) -> Vec<Vec<Run>> {
        match &self.trial.found {
            _ if self.is_waiting() => vec![vec![run(Role::Faint, "Reading it again.")]],
            Err(fault) => {
                // Its remedies name options, and here there are keys.
                let with_option = fault.cause.rsplit_once("; ").filter(|(_, remedy)| remedy.contains(" --"));
                let cause = with_option.map_or(fault.cause.clone(), |(cause, _)| format!("{cause}."));
                let mut lines: Vec<_> = wrapped(Role::Error, &capitalised(&printable(&cause)), room).collect();
                lines.extend(wrapped(Role::Faint, "Go to a column with h and l, and give it a role with r.", room));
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

    fn grid(&self, room: usize, height: usize) -> Vec<Vec<Run>> {
        let (rows, count) = (&self.trial.rows, self.columns());
        let own_width = |column: usize| {
            // A title is cut, and does not widen its column.
            let cells = rows.iter().filter(|row| row.filled().count() > 1).map(|row| width(row.cell(column)));
            cells.chain([width(self.role(column)) + 1]).max().unwrap_or(0).min(WIDEST_COLUMN) + 2
        };
        let mut first = self.column;
        while first > 0 && MARGIN + (first - 1..=self.column).map(own_width).sum::<usize>() <= room {
            first -= 1;
        }
        let mut shown: Vec<(usize, usize)> = Vec::new();
        for column in first..count {
            if MARGIN + shown.iter().map(|(_, width)| width).sum::<usize>() >= room {
                break;
            }
            shown.push((column, own_width(column)));
        }
        let line = |lead: String, cell: &dyn Fn(usize) -> (Role, String)| {
            let cells = shown.iter().map(|&(column, room)| (cell(column), room));
            let cells = cells
                .flat_map(|((role, text), room)| [run(role, pad(&printable(&text), room - 2)), run(Role::Text, "  ")]);
            [run(Role::Faint, format!("{lead:>0$} ", MARGIN - 1))].into_iter().chain(cells).collect()
        };
        let is_aside = |column: usize| self.role(column) == "aside";
        let chosen = |column: usize, role: Role| if column == self.column { Role::Selected } else { role };
        let mark = |column: usize| if column == self.column { format!("[{}]", letter(column)) } else { letter(column) };
        let given = |column: usize| if self.given(column).is_some() { "*" } else { "" };
        let mut lines = vec![
            line(if first > 0 { "<" } else { "" }.into(), &|at| (chosen(at, Role::Faint), mark(at))),
            line(String::new(), &|at| {
                (
                    chosen(at, if is_aside(at) { Role::Faint } else { Role::Key }),
                    format!("{}{}", self.role(at), given(at)),
                )
            }),
        ];
        for row in &rows[self.down.page(height.saturating_sub(2), rows.len())] {
            lines.push(line(row.line.to_string(), &|at| {
                (if is_aside(at) { Role::Faint } else { Role::Text }, row.cell(at).into())
            }));
        }
        lines
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect) {
        let (room, Trial { rows, sheet, sheets, .. }) = (area.width.saturating_sub(4).min(140), &self.trial);
        let name = self.request.path.file_name().unwrap_or_default().to_string_lossy();
        let at = sheets.iter().position(|own| Some(own) == sheet.as_ref()).filter(|_| sheets.len() > 1);
        let sheet = at.map(|at| format!(", sheet {} of {}: {}", at + 1, sheets.len(), sheets[at])).unwrap_or_default();
        let outcome = self.outcome(room);
        let height = rows.len().min(30) + 3 + outcome.len();
        let inside = pen.window(area, (room, height.min(200) as u16), &printable(&format!("{name}{sheet}")));
        let grid = usize::from(inside.height).saturating_sub(outcome.len() + 1).max(rows.len().min(FEWEST_ROWS) + 2);
        let (top, bottom) = split_top(inside, grid as u16);
        pen.lines(top, self.grid(inside.width.into(), grid));
        pen.lines(split_top(bottom, 1).1, outcome);
        if let Some(picker) = &self.picker {
            picker.draw(pen, area);
        }
    }
}

impl Workbench {
    /// A file that reads goes straight to its result. One that does not is shown, to be given roles.
    pub fn tried(&mut self, trial: Trial) {
        match &mut self.dialog {
            Some(Dialog::Preview(preview)) if trial.request.is_previewed => {
                if trial.request.directions == preview.request.directions {
                    preview.trial = trial;
                }
            }
            _ if trial.request.is_previewed => {}
            _ => {
                self.notice.clear();
                self.go_on(Preview::new(trial));
            }
        }
    }

    fn go_on(&mut self, preview: Preview) {
        match preview.trial.found.clone() {
            Err(_) => return self.dialog = Some(Dialog::Preview(Box::new(preview))),
            Ok(Found::Report(document, _)) => self.dialog = Some(Dialog::report(*document, Context::Report)),
            Ok(Found::Audit(audit)) => {
                let first = printable(&audit.copy.reading.first_row);
                self.audited(audit, preview.request.path.clone());
                self.tell(format!("c shows how it was read; {first}"));
            }
        }
        self.last_file = Some(Box::new(preview));
    }

    pub fn show_preview(&mut self) {
        match self.last_file.take() {
            Some(preview) => self.dialog = Some(Dialog::Preview(preview)),
            None => self.tell("No file has been read yet: a audits one, and I identifies one."),
        }
    }

    pub(super) fn act_in_preview(&mut self, mut preview: Box<Preview>, action: Action) {
        match action {
            // A reading that is still under way is given up.
            Action::Back if preview.picker.is_none() => self.last_file = Some(Box::new(Preview::new(preview.trial))),
            Action::Enter if preview.picker.is_none() && !preview.is_waiting() => self.go_on(*preview),
            _ => {
                if preview.act(action) {
                    self.commands.push(Command::Work(Job::Read(Box::new(preview.request.clone()))));
                }
                self.dialog = Some(Dialog::Preview(preview));
            }
        }
    }
}
