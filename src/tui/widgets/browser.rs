//! Browsing a table: a cursor, and a jump to any argument.

use std::{cell::Cell, collections::BTreeMap};

use ratatui::layout::Rect;

use super::{
    Editor, Scroll, Typed,
    grid::{Copied, Grid, role_of},
};
use crate::{
    error::Error,
    export::{self, Document, table::Showing},
    held::Held,
    sexagesimal::{Notation, Ratio},
    table::{Reading, Table},
    text::{capitalised, fold, quoted},
    tui::{
        keys::Action,
        pen::{Pen, Run, inset, run, split_bottom, split_left, wrapped},
        theme::Role,
    },
    worksheet::{Step, Work},
};

/// An argument that is being typed.
struct Typing {
    editor: Editor,
    complaint: String,
    /// How the browser stood before, for Esc.
    marked: Vec<(usize, usize)>,
    reading: Option<Reading>,
    cursor: ((usize, usize), bool),
}

#[derive(Default)]
pub struct Browser {
    pub table: Option<Held<Table>>,
    marked: Vec<(usize, usize)>,
    reading: Option<Reading>,
    pub cursor: (usize, usize),
    /// Whether the cursor has left the cells of the step.
    moved: bool,
    typing: Option<Typing>,
    rows: Scroll,
    first_column: Cell<usize>,
    /// A user's copy, whose cells stand in place of the table's.
    pub copy: BTreeMap<(usize, usize), Copied>,
}

impl Browser {
    pub fn of(table: &'static Table) -> Self {
        Self::at(table.into(), (0, 0))
    }

    pub fn at(table: Held<Table>, cursor: (usize, usize)) -> Self {
        Self { cursor, table: Some(table), ..Self::default() }
    }

    /// Shows the table's other edition at the same place, and enters it again if it was entered.
    pub fn change_edition(&mut self, table: &'static Table) {
        let steps = table.across().map_or(1, |across| across.count);
        let again = |old: Reading| {
            table.read(old.columns[0] / steps, old.argument, old.across.map_or(Ratio::ZERO, |across| across.0))
        };
        (self.table, self.reading) =
            (Some(table.into()), self.reading.take().and_then(again).map(|own| own.held_by(table.into())));
    }

    /// Brings up the cells that `step` read.
    pub fn follow(&mut self, step: &Step) {
        let (table, marked) = step.cells().map_or((None, Vec::new()), |(table, cells)| (Some(table.clone()), cells));
        self.reading = if let Work::LookedUp(reading) = &step.work { Some(Reading::clone(reading)) } else { None };
        (self.table, self.cursor, self.moved) = (table, marked.first().copied().unwrap_or_default(), false);
        self.marked = marked;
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

    /// The cells of the look-up, if the cursor is among them; else the cursor's own.
    pub fn citation(&self, showing: Showing, notation: Notation) -> Option<Document> {
        let (table, reading) =
            (self.table.as_ref()?, self.reading.as_ref().filter(|_| self.marked.contains(&self.cursor)));
        let cells = reading.map_or(vec![self.cursor], |reading| reading.cells());
        let mut document = export::table::extract(table, showing, notation, &cells);
        let described =
            cells.iter().map(|&(row, column)| capitalised(&table.describe_cell(row, column, notation)) + ".");
        let described = described.filter(|_| showing.against(table.canon).is_none());
        document
            .report
            .notes
            .splice(..0, described.chain(reading.into_iter().flat_map(|own| own.written_out(notation))));
        Some(Document { figure: None, ..document })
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
            Action::Find => {
                let (editor, complaint) = Default::default();
                let (marked, cursor) = (self.marked.clone(), (self.cursor, self.moved));
                self.typing = Some(Typing { editor, complaint, marked, reading: self.reading.clone(), cursor });
            }
            Action::Enter => self.typing = None,
            Action::Back => {
                if let Some(Typing { marked, reading, cursor, .. }) = self.typing.take() {
                    (self.marked, self.reading, (self.cursor, self.moved)) = (marked, reading, cursor);
                }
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
        typing.complaint =
            if text.is_empty() { None } else { self.jump(text).err().map(|error| error.message) }.unwrap_or_default();
        self.typing = Some(typing);
        true
    }

    /// Goes to a row by its label, or enters the cursor's column with `argument` or `argument / second`.
    fn jump(&mut self, text: &str) -> Result<(), Error> {
        let Some(table) = &self.table.clone() else { return Ok(()) };
        self.rows.recentre();
        if table.scale().is_none() {
            let labels: Vec<String> = (0..table.rows()).map(|row| fold(&table.label(row))).collect();
            let found = |ending: &str| labels.iter().position(|label| label.starts_with(&(fold(text) + ending)));
            let row =
                found(" ").or_else(|| found("")).ok_or_else(|| invalid!("no row begins with {}", quoted(text)))?;
            self.place_cursor(Some([row, self.cursor.1]));
            return Ok(());
        }
        let number = |text: &str| Ratio::from_exact(text.parse()?).ok_or_else(|| error!(OutOfRange, "it is too large"));
        let (first, second) = text.split_once('/').map_or((text, None), |(first, second)| (first, Some(second)));
        let argument = number(first)?;
        table.admit(argument)?;
        let steps = table.across().map_or(1, |across| across.count);
        let across = match (table.across(), second) {
            (Some(across), Some(second)) => across.admit(number(second)?)?,
            (Some(across), None) => across.at(self.cursor.1 % steps),
            (None, Some(_)) => return Err("this table has one argument".into()),
            (None, None) => Ratio::ZERO,
        };
        self.reading = table.read(self.cursor.1 / steps, argument, across).map(|own| own.held_by(table.clone()));
        self.marked = self.reading.iter().flat_map(Reading::cells).collect();
        self.place_cursor(self.marked.first().map(|&cell| cell.into()));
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
        if let Some(reading) = self.reading.as_ref().filter(|_| !has_cursor || self.marked.contains(&self.cursor)) {
            for line in reading.written_out(notation) {
                // A long line breaks after the argument.
                let line = if crate::text::width(&line) > room.into() { line.replacen(": ", ":\n", 1) } else { line };
                lines.extend(wrapped(Role::Text, &line, room));
            }
        }
        let doubtful = self.marked.iter().copied().filter(|&(row, column)| {
            role_of(table.mark(row, column)) == Role::Caution && table.mark(row, column) != table.provenance
        });
        for (row, column) in if has_cursor { vec![self.cursor] } else { doubtful.collect() } {
            lines.extend(wrapped(role_of(table.mark(row, column)), &table.describe_cell(row, column, notation), room));
        }
        lines
    }

    pub fn draw(
        &self,
        pen: &mut Pen,
        area: Rect,
        notation: Notation,
        has_cursor: bool,
        against: Option<&'static Table>,
    ) {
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
        let (marked, focus) = (&self.marked, self.cursor);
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
            let lead = pen.line(inset(below), 0, &[run(Role::Key, format!("{}{second}: ", table.argument_name()))]);
            editor.draw(pen, split_left(inset(below), lead).1);
        }
    }
}
