//! Browsing a table: a cursor, and a jump to any argument.

use std::{cell::Cell, collections::BTreeMap};

use ratatui::layout::Rect;

use super::{
    Editor, Scroll, Typed,
    grid::{Copied, Grid, role_of},
};
use crate::{
    error::Error,
    export::table::Showing,
    held::Held,
    reckon::Input,
    research::look_up::{LookUp, REVERSE},
    session::{Exhibit, Kind},
    sexagesimal::{Notation, Ratio, Unit, Value},
    system::Field,
    table::{Reading, Table},
    text::capitalised,
    tui::{
        keys::Action,
        pen::{Pen, Run, inset, run, split_bottom, split_left, wrapped},
        theme::Role,
    },
    worksheet::{Method, Step, Work},
};

/// An argument that is being typed.
struct Typing {
    editor: Editor,
    complaint: String,
    /// How the browser stood before: for Esc, and while what is typed is no good.
    before: (Shown, (usize, usize), bool),
}

/// The cells that are marked, and what was made of them.
#[derive(Clone, Default)]
struct Shown {
    cells: Vec<(usize, usize)>,
    /// A step's.
    reading: Option<Reading>,
    /// The user's own.
    look_up: Option<LookUp>,
}

#[derive(Default)]
pub struct Browser {
    pub table: Option<Held<Table>>,
    shown: Shown,
    pub cursor: (usize, usize),
    /// Whether the cursor has left the cells of the step.
    moved: bool,
    typing: Option<Typing>,
    rows: Scroll,
    first_column: Cell<usize>,
    /// A user's copy, whose cells stand in place of the table's.
    pub copy: BTreeMap<(usize, usize), Copied>,
}

/// Of a whole table. Its input names only the edition, the witness and any system file.
pub fn exhibit_of(kind: Kind, table: &Table, showing: Showing) -> Exhibit {
    let mut own = Input::default().with(Field::System, table.constants.changes().map_or("", |own| &own.address));
    own.set(Field::Method, if showing == Showing::Recomputed { Method::Recomputed.id() } else { "" });
    own.set(
        Field::Witness,
        table.witness.as_ref().map(|own| format!("{}={}", table.id(), own.path.display())).unwrap_or_default(),
    );
    Exhibit { table: table.id().into(), difference: showing == Showing::Difference, ..Exhibit::of(kind, &own) }
}

impl Browser {
    pub fn of(table: impl Into<Held<Table>>) -> Self {
        Self::at(table.into(), (0, 0))
    }

    pub fn at(table: Held<Table>, cursor: (usize, usize)) -> Self {
        Self { cursor, table: Some(table), ..Self::default() }
    }

    /// Shows the table's other edition at the same place, and enters it again if it was entered.
    pub fn change_edition(&mut self, table: Held<Table>) {
        let steps = table.across().map_or(1, |across| across.count);
        let again = |old: Reading| {
            table.read(old.columns[0] / steps, old.argument, old.across.map_or(Ratio::ZERO, |across| across.0))
        };
        let Shown { reading, look_up, .. } = &mut self.shown;
        *reading = reading.take().and_then(again).map(|own| own.held_by(table.clone()));
        *look_up = look_up.take().and_then(|own| LookUp::of(&table, own.column, &own.typed).ok());
        self.table = Some(table);
    }

    /// Brings up the cells that `step` read.
    pub fn follow(&mut self, step: &Step) {
        let (table, marked) = step.cells().map_or((None, Vec::new()), |(table, cells)| (Some(table.clone()), cells));
        let reading = if let Work::LookedUp(reading) = &step.work { Some(Reading::clone(reading)) } else { None };
        (self.table, self.cursor, self.moved) = (table, marked.first().copied().unwrap_or_default(), false);
        self.shown = Shown { cells: marked, reading, look_up: None };
        self.rows.recentre();
        self.first_column.set(0);
    }

    pub fn place_cursor(&mut self, cell: Option<[usize; 2]>) {
        if let (Some([row, column]), Some(table)) = (cell, &self.table) {
            (self.cursor, self.moved) = ((row.min(table.rows() - 1), column.min(table.columns() - 1)), true);
        }
    }

    pub fn moved_cursor(&self) -> Option<[usize; 2]> {
        self.moved.then_some(self.cursor.into())
    }

    /// The user's look-up, if the cursor is among its cells; else the cursor's own cell.
    pub fn exhibit(&self, showing: Showing) -> Option<Exhibit> {
        let (table, (row, column)) = (self.table.as_ref()?, self.cursor);
        let own = self.shown.look_up.as_ref().filter(|_| self.shown.cells.contains(&self.cursor));
        let read = self
            .shown
            .reading
            .as_ref()
            .filter(|own| own.key.is_none() && self.shown.cells.contains(&self.cursor) && table.is_interpolated());
        let exact = |figure| Value::exact(figure, Unit::Ratio).figure(Notation::Sexagesimal);
        let of_step = read
            .map(|own| exact(own.argument) + &own.across.map(|own| format!(" / {}", exact(own.0))).unwrap_or_default());
        let (column, at) = own.map_or_else(
            || (column, of_step.unwrap_or_else(|| table.label(row))),
            |own| (own.column, own.typed.clone()),
        );
        Some(Exhibit { column: table.headings[column].id.clone(), at, ..exhibit_of(Kind::Cells, table, showing) })
    }

    /// The words that the glossary is to explain first.
    pub fn words(&self) -> String {
        let words = |table: &Table| {
            format!("{} {} {}", table.canon.layout.title, table.argument_name(), table.headings[self.cursor.1].title)
        };
        self.table.as_deref().map(words).unwrap_or_default()
    }

    pub fn is_typing(&self) -> bool {
        self.typing.is_some()
    }

    pub fn act(&mut self, action: Action) {
        let Some(table) = &self.table.clone() else { return };
        let (row, column) = self.cursor;
        match action {
            Action::Find | Action::Seek => {
                let editor = Editor::holding(&String::from_iter((action == Action::Seek).then_some(REVERSE)), 1);
                let before = (self.shown.clone(), self.cursor, self.moved);
                self.typing = Some(Typing { editor, complaint: String::new(), before });
            }
            Action::Enter => _ = self.typing.take_if(|own| own.complaint.is_empty()),
            Action::Back => {
                self.typing.take().into_iter().for_each(|own| (self.shown, self.cursor, self.moved) = own.before)
            }
            Action::Move(movement) => self.place_cursor(Some([self.rows.moved(row, movement, table.rows()), column])),
            Action::Sideways(by) => self.place_cursor(Some([row, column.saturating_add_signed(by as isize)])),
            _ => {}
        }
    }

    pub fn type_in(&mut self, typed: Typed) -> bool {
        let Some(mut typing) = self.typing.take() else { return false };
        typing.editor.type_in(typed);
        let text = typing.editor.text().trim();
        (self.shown, self.cursor, self.moved) = typing.before.clone();
        let is_begun = !text.trim_start_matches(REVERSE).is_empty();
        typing.complaint =
            is_begun.then(|| self.jump(text).err()).flatten().map(|error| error.message).unwrap_or_default();
        self.typing = Some(typing);
        true
    }

    /// Enters the cursor's column.
    fn jump(&mut self, text: &str) -> Result<(), Error> {
        let Some(table) = &self.table else { return Ok(()) };
        let look_up = LookUp::of(table, self.cursor.1, text)?;
        if look_up.entries.is_empty() {
            return Err(invalid!("{}", look_up.answer(Notation::default())));
        }
        self.rows.recentre();
        self.shown = Shown { cells: look_up.cells(), reading: None, look_up: Some(look_up) };
        self.place_cursor(self.shown.cells.first().map(|&cell| cell.into()));
        Ok(())
    }

    /// What stands under the grid: the interpolation, and what is known of the cells.
    fn footnotes(&self, table: &Table, notation: Notation, has_cursor: bool, room: u16) -> Vec<Vec<Run>> {
        let mut lines = Vec::new();
        if let Some(Copied { figure, remark }) = self.copy.get(&self.cursor) {
            let plain =
                if figure.is_some() { "w: from your copy. Ours is this:" } else { "The copy is unreadable here." };
            lines.extend(wrapped(Role::Caution, remark.as_deref().unwrap_or(plain), room));
        }
        let Shown { cells, reading, look_up } = &self.shown;
        let of_step = reading.iter().flat_map(|own| {
            own.written_out(notation).into_iter().chain(own.mirror_differs(notation).filter(|_| has_cursor))
        });
        let mut working: Vec<String> = of_step.filter(|_| !has_cursor || cells.contains(&self.cursor)).collect();
        if let Some(own) = look_up {
            let here = own.entries.iter().find(|entry| entry.cells.contains(&self.cursor));
            let is_long = own.is_reverse || here.is_some_and(|entry| entry.cells.len() > 1 && !table.is_interpolated());
            lines.extend(
                is_long.then(|| wrapped(Role::Title, &capitalised(&own.answer(notation)), room)).into_iter().flatten(),
            );
            working.extend(here.into_iter().flat_map(|entry| own.working(entry, notation)));
        }
        for line in working {
            // A long line breaks after the argument.
            let is_long = (usize::from(room) + 1..2 * usize::from(room) - 20).contains(&crate::text::width(&line))
                && look_up.is_none();
            lines.extend(wrapped(Role::Text, &if is_long { line.replacen(": ", ":\n", 1) } else { line }, room));
        }
        let doubtful = cells.iter().copied().filter(|&(row, column)| {
            role_of(table.mark(row, column)) == Role::Caution && table.mark(row, column) != table.provenance
        });
        for (row, column) in if has_cursor { vec![self.cursor] } else { doubtful.collect() } {
            lines.extend(wrapped(role_of(table.mark(row, column)), &table.describe_cell(row, column, notation), room));
        }
        lines
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect, notation: Notation, has_cursor: bool, against: Option<&Table>) {
        let Some(table) = &self.table.clone() else { return };
        let room = area.width - 2;
        let mut foot = self.footnotes(table, notation, has_cursor, room);
        if let Some(Typing { complaint, .. }) = &self.typing {
            if !complaint.is_empty() {
                foot = wrapped(Role::Error, complaint, room).collect();
            }
            foot.insert(0, Vec::new());
        }
        // With a cursor the foot keeps its height, so that the grid does not jump as the cursor moves.
        let rows = if has_cursor && area.height >= 14 {
            if table.across().is_some() { 6 } else { 4 }
        } else if has_cursor && table.across().is_some() && area.height >= 10 {
            4
        } else if has_cursor {
            3
        } else {
            foot.len() as u16
        };
        let rows = rows.min(area.height.saturating_sub(3));
        if foot.len() > rows.into() && !has_cursor {
            foot.drain(..foot.len() - usize::from(rows));
        }
        let (cells, below) = split_bottom(area, rows);
        let (marked, focus) = (&self.shown.cells, self.cursor);
        Grid {
            table,
            against,
            copy: &self.copy,
            marked,
            focus,
            has_cursor,
            notation,
            rows: &self.rows,
            first_column: &self.first_column,
        }
        .draw(pen, cells);
        pen.lines(inset(below), foot);
        if let Some(Typing { editor, .. }) = &self.typing {
            let second = table.across().map(|across| format!(" / {}", across.name)).unwrap_or_default();
            let lead = pen.line(
                inset(below),
                0,
                &[run(Role::Key, format!("{}{second}, or {REVERSE}figure: ", table.argument_name()))],
            );
            editor.draw(pen, split_left(inset(below), lead).1);
        }
    }
}
