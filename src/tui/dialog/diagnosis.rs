//! The slips that would explain an author's figure.

use ratatui::layout::Rect;

use super::{Prompt, Reader};
use crate::{
    export::{
        Grid, Row,
        diagnosis::{FIRST_WRONG, account, document, grid, side_by_side, title},
    },
    reckon::{SEVERAL, each_of},
    research::diagnose::{Claim, Diagnosis, Printed},
    system::Field,
    text::{pad, width},
    tui::{
        component::{Component, Errand, Queue},
        desk::Desk,
        jobs::Job,
        keys::{Action, Scope},
        message::Command,
        pen::{Pen, run, split_bottom, split_left, split_top, wrapped},
        theme::Role,
        widgets::{List, Seek, Typed, by_words},
    },
};

/// Asks for his figures, which are kept with the calculation. With `of_step`, for one more, of the selected step.
pub fn ask_printed(of_step: bool, desk: &Desk) -> Prompt {
    let (own, kept) = (format!("{}=", desk.view().step), desk.input().get(Field::Printed).to_owned());
    let (title, offered) = if of_step {
        ("His figure for this step", "")
    } else {
        ("His result; or several figures, as step=figure | figure", kept.as_str())
    };
    let others: Vec<String> = each_of(&kept).filter(|entry| !entry.starts_with(&own)).map(String::from).collect();
    Prompt::new(title, offered, move |text, desk, queue| {
        let all =
            if of_step { [&others[..], &[format!("{own}{text}")]].concat().join(SEVERAL) } else { text.to_owned() };
        if !all.is_empty() {
            let claims = Claim::all(&all)?;
            Printed::all(&claims, desk.sound_worksheet()?)?;
            queue.run(Command::Work(Job::Diagnose(
                desk.input().request(desk.context())?.into(),
                claims,
                desk.context().clone().into(),
            )));
        }
        desk.choose(Field::Printed, &all, queue);
        Ok(())
    })
}

pub struct Slips {
    diagnosis: Box<Diagnosis>,
    grid: Grid,
    list: List,
}

fn line(grid: &Grid, row: &Row) -> String {
    // The number is for the command line.
    if let Row::Cells(cells) = row { grid.ranged(cells)[1..].join("  ") } else { String::new() }
}

/// The names give way to the figures.
fn fitted(grid: &Grid, row: &Row, room: usize) -> String {
    let Row::Cells(cells) = row else { return String::new() };
    let (mut cells, mut widths) = (grid.ranged(cells), [1, 2].map(|at| grid.columns[at].width));
    for _ in room..width(&line(grid, &grid.headings())) {
        let wider = usize::from(widths[1] > widths[0]);
        widths[wider] = widths[wider].saturating_sub(1);
    }
    (1..).zip(widths).for_each(|(at, room)| cells[at] = pad(cells[at].trim_end(), room));
    cells[1..].join("  ")
}

fn seek(grid: &Grid) -> impl Seek {
    by_words(grid.rows.len(), |at| line(grid, &grid.rows[at]))
}

impl Slips {
    pub fn new(diagnosis: Box<Diagnosis>, desk: &Desk) -> Self {
        Self { grid: grid(&diagnosis, desk.notation()), diagnosis, list: List::default() }
    }
}

impl Component for Slips {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        vec![if self.list.is_finding() { Scope::Finding } else { Scope::Diagnosis }]
    }

    fn act(&mut self, action: Action, desk: &mut Desk, queue: &mut Queue) {
        match action {
            _ if self.list.act(action, self.grid.rows.len(), seek(&self.grid)) => {}
            Action::Back => queue.close(),
            Action::Enter => match side_by_side(&self.diagnosis, self.list.at, desk.notation()) {
                Ok(document) => queue.open(Reader::worksheets(document, FIRST_WRONG)),
                Err(_) => queue.close(),
            },
            Action::Export => queue.push(Errand::AskFormat(Some(Box::new(document(&self.diagnosis, desk.notation()))))),
            _ => {}
        }
    }

    fn type_in(&mut self, typed: Typed, _: &mut Desk, _: &mut Queue) -> bool {
        self.list.type_in(typed, seek(&self.grid))
    }

    fn draw(&self, pen: &mut Pen, area: Rect, desk: &Desk) {
        let room = area.width.saturating_sub(4).min(110);
        let mut head: Vec<_> = wrapped(Role::Title, &title(&self.diagnosis), room).collect();
        head.extend(wrapped(Role::Text, &(account(&self.diagnosis, desk.notation()).join(" ") + "\n\n"), room));
        let rows = self.grid.rows.len();
        let line = |row: &Row| fitted(&self.grid, row, usize::from(room) - 2);
        head.extend((rows > 0).then(|| vec![run(Role::Heading, format!(" {}", line(&self.grid.headings())))]));
        let inside = pen.window(area, (room, (head.len() + rows + 3) as u16), "Diagnosis");
        let (top, rest) = split_top(inside, head.len() as u16);
        pen.lines(top, head);
        let (list, foot) = split_bottom(rest, 2);
        self.list.draw(pen, list, rows, |at| vec![run(Role::Text, line(&self.grid.rows[at]))]);
        // A narrow screen cuts the names, so the selected line has them again.
        if let Some(Row::Cells(cells)) = self.grid.rows.get(self.list.at) {
            pen.text(split_left(foot, 1).1, 1, Role::Faint, &format!("{}: {}.", cells[1], cells[2]));
        }
    }
}
