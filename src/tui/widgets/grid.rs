//! A table's cells in rows and columns, with its headings and arguments always in view.

use std::{cell::Cell, collections::BTreeMap};

use ratatui::layout::Rect;

use super::Scroll;
use crate::{
    sexagesimal::{Notation, Ratio, Unit, Value, in_full_places},
    table::{Provenance, Table, Title},
    text::{clip, pad, width},
    tui::{
        pen::{Pen, Run, run, split_top},
        theme::Role,
    },
};

pub fn role_of(provenance: Provenance) -> Role {
    if matches!(provenance, Provenance::Emended | Provenance::Supplied | Provenance::Conjectural) {
        Role::Caution
    } else {
        Role::Faint
    }
}

/// A cell of a user's copy.
pub struct Copied {
    /// None if it is unreadable.
    pub figure: Option<Ratio>,
    /// What is wrong with it.
    pub remark: Option<String>,
}

pub struct Grid<'a> {
    pub copy: &'a BTreeMap<(usize, usize), Copied>,
    pub table: &'a Table,
    /// If given, each cell shows how far it stands from this table's.
    pub against: Option<&'a Table>,
    /// The cells that a look-up read.
    pub marked: &'a [(usize, usize)],
    /// The cell to keep in view.
    pub focus: (usize, usize),
    pub has_cursor: bool,
    pub notation: Notation,
    pub rows: &'a Scroll,
    pub first_column: &'a Cell<usize>,
}

/// How one column is set: figures are ranged on their point.
struct Setting {
    column: usize,
    /// The column beside the one in focus: of its differences; or of our own cells, if it is a copy.
    is_difference: bool,
    title: Option<Title>,
    heading: String,
    before_point: usize,
    figure: usize,
    width: usize,
}

fn before_point(figure: &str) -> usize {
    width(figure.split([';', '.', '°']).next().unwrap_or(figure))
}

impl Grid<'_> {
    fn amount(&self, row: usize, column: usize, is_difference: bool, title: Option<Title>) -> Option<Ratio> {
        let cell = |row| match self.against {
            Some(other) => self.table.departure(other, row, column),
            None => self.copy.get(&(row, column)).and_then(|own| own.figure).unwrap_or(self.table.cell(row, column)),
        };
        let amount = if is_difference && !self.copy.is_empty() {
            self.table.cell(row, column)
        } else if is_difference {
            (row + 1 < self.table.rows()).then(|| cell(row + 1) - cell(row))?
        } else {
            cell(row)
        };
        Some(amount.negated_if(title == Some(Title::Subtract)))
    }

    fn figure(&self, amount: Ratio, column: usize, is_difference: bool) -> String {
        let heading = &self.table.headings[column];
        let signed = (is_difference && self.copy.is_empty() || self.against.is_some()) && heading.unit.is_circular();
        in_full_places(
            &Value::new(amount, if signed { Unit::Angle } else { heading.unit }, heading.places).figure(self.notation),
        )
    }

    fn setting(&self, column: usize, is_difference: bool) -> Setting {
        let title = self.table.titles(column);
        let amounts = (0..self.table.rows()).filter_map(|row| self.amount(row, column, is_difference, title));
        let (least, greatest) =
            amounts.fold((0, 0), |(least, greatest), amount| (amount.floor().min(least), amount.floor().max(greatest)));
        // The widest figure has every place full.
        let full = if self.table.headings[column].places == 0 { Ratio::ZERO } else { Ratio::literal("0;11,11,11") };
        let widest = [
            Ratio::whole(least) + full,
            Ratio::whole(greatest) + full,
            Ratio::whole(greatest.min(359) / 30 * 30 + 11).min(Ratio::whole(greatest)) + full,
        ]
        .map(|amount| self.figure(amount, column, is_difference));
        let before = widest.iter().map(|figure| before_point(figure)).max().unwrap_or(0);
        let figure = before + widest.iter().map(|figure| width(figure) - before_point(figure)).max().unwrap_or(0);
        let heading = if is_difference {
            if self.copy.is_empty() { "diff." } else { "ours" }.into()
        } else {
            in_full_places(&self.table.headings[column].title)
        };
        Setting {
            column,
            is_difference,
            title,
            before_point: before,
            figure,
            width: (figure + 3).max(width(&heading) + 2),
            heading,
        }
    }

    /// The columns that fit in `room`, which include the one in focus.
    fn settings(&self, room: usize) -> Vec<Setting> {
        let is_interpolated = self.table.scale().is_some() && self.table.across().is_none();
        let with_differences = (is_interpolated || !self.copy.is_empty()) && self.against.is_none();
        let of_column = |column: usize| {
            let beside = (with_differences && column == self.focus.1).then(|| self.setting(column, true));
            [self.setting(column, false)].into_iter().chain(beside)
        };
        let last_wanted = self
            .marked
            .iter()
            .map(|&(_, column)| column)
            .filter(|&column| column == self.focus.1 + 1)
            .max()
            .unwrap_or(self.focus.1);
        let mut used = 0;
        let fitting = (0..=last_wanted).rev().take_while(|&column| {
            used += of_column(column).map(|setting| setting.width).sum::<usize>();
            used <= room
        });
        let first =
            self.first_column.get().clamp(fitting.last().unwrap_or(self.focus.1).min(self.focus.1), self.focus.1);
        self.first_column.set(first);
        let mut used = 0;
        let fits = |setting: &Setting| {
            used += setting.width;
            used <= room || used == setting.width
        };
        (first..self.table.columns()).flat_map(of_column).take_while(fits).collect()
    }

    fn cell(&self, row: usize, setting: &Setting) -> Vec<Run> {
        let Some(amount) = self.amount(row, setting.column, setting.is_difference, setting.title) else {
            return vec![run(Role::Text, " ".repeat(setting.width))];
        };
        let copied = self.copy.get(&(row, setting.column)).filter(|_| !setting.is_difference);
        let figure = match copied {
            Some(Copied { figure: None, .. }) => "**".into(),
            _ => self.figure(amount, setting.column, setting.is_difference),
        };
        let lead = setting.before_point.saturating_sub(before_point(&figure));
        let at = (row, setting.column);
        let (role, [open, close]) = match setting.is_difference {
            true => (Role::Faint, [' ', ' ']),
            _ if self.marked.contains(&at) => {
                (if self.has_cursor && at == self.focus { Role::Selected } else { Role::Cell }, ['[', ']'])
            }
            _ if self.has_cursor && at == self.focus => (Role::Selected, ['<', '>']),
            _ if self.against.is_some() && amount == Ratio::ZERO || !self.copy.is_empty() && copied.is_none() => {
                (Role::Faint, [' ', ' '])
            }
            _ => (Role::Text, [' ', ' ']),
        };
        let mark = self.table.mark(row, setting.column);
        let differs = !setting.is_difference && mark != self.table.provenance;
        let margin = " ".repeat(setting.width - setting.figure - 3 + lead);
        let after = " ".repeat(setting.figure.saturating_sub(lead + width(&figure)));
        let role = if differs && role == Role::Text { role_of(mark) } else { role };
        let (role, letter, letter_role) = match copied.is_some_and(|own| own.remark.is_some()) {
            true => (if role == Role::Selected { role } else { Role::Error }, '!', Role::Error),
            false if copied.is_some() => (role, Provenance::Witness.letter(), Role::Faint),
            false => (role, if differs { mark.letter() } else { ' ' }, role_of(mark)),
        };
        vec![
            run(Role::Text, margin),
            run(role, format!("{open}{figure}{close}")),
            run(letter_role, format!("{letter}{after}")),
        ]
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect) {
        let table = self.table;
        let label =
            |row: usize| if table.scale().is_some() { in_full_places(&table.label(row)) } else { table.label(row) };
        let returning_label = |row: usize| table.returning_label(row).map(|label| in_full_places(&label));
        let returning = returning_label(0).map_or(0, |label| label.len().max(3) + 1);
        let longest = if table.scale().is_some() {
            [0, table.rows() - 1].map(|row| label(row).len()).into_iter().max().unwrap_or(0)
        } else {
            (0..table.rows()).map(|row| width(&table.label(row))).max().unwrap_or(0)
        };
        let labels = longest.max(if area.width > 70 { table.argument_name().len() } else { 3 });
        let settings = self.settings(usize::from(area.width).saturating_sub(labels + returning + 4));
        let more = |hidden: bool, sign: &str| run(Role::Key, if hidden { sign } else { " " });
        let (before, after) = (
            settings.first().is_some_and(|first| first.column > 0),
            settings.last().is_some_and(|last| last.column + 1 < table.columns()),
        );

        let name = Some(table.argument_name()).filter(|name| name.len() <= labels).unwrap_or("arg");
        let mut head = vec![run(Role::Heading, format!(" {name:>labels$}")), more(before, "‹")];
        head.extend(settings.iter().map(|setting| {
            run(Role::Heading, format!("{:>1$} ", clip(&setting.heading, setting.width - 1), setting.width - 1))
        }));
        head.push(more(after, "›"));
        let mut heads = vec![head];
        if let (Some(across), true) = (table.across(), area.height >= 7) {
            heads.insert(0, vec![run(Role::Faint, format!(" {:labels$}  across: {}", "", across.name))]);
        }
        if area.height >= 7 && self.against.is_none() && settings.iter().any(|setting| setting.title.is_some()) {
            let titles = settings.iter().map(|setting| match setting.title {
                Some(Title::Add) if !setting.is_difference => format!("{:>1$} ", "add/sub", setting.width - 1),
                Some(Title::Subtract) if !setting.is_difference => format!("{:>1$} ", "sub/add", setting.width - 1),
                _ => " ".repeat(setting.width),
            });
            heads.push(vec![run(Role::Faint, pad("", labels + 2) + &titles.collect::<String>())]);
        }
        let (top, body) = split_top(area, heads.len() as u16);
        pen.lines(top, heads);

        let beside = self.marked.iter().map(|&(row, _)| row).filter(|row| row.abs_diff(self.focus.0) == 1);
        let wanted =
            beside.fold(self.focus.0..self.focus.0 + 1, |wanted, row| wanted.start.min(row)..wanted.end.max(row + 1));
        let window = self.rows.window(wanted, body.height.into(), table.rows());
        let body = pen.scrollbar(body, &window, table.rows());
        for (line, row) in window.enumerate() {
            let read = self.marked.iter().any(|&(marked, _)| marked == row);
            let role = if read || self.has_cursor && row == self.focus.0 { Role::Key } else { Role::Faint };
            let mut runs = vec![run(role, format!("{}{:>labels$} ", if read { '>' } else { ' ' }, label(row)))];
            runs.extend(settings.iter().flat_map(|setting| self.cell(row, setting)));
            runs.extend(returning_label(row).map(|label| run(role, format!("{label:>returning$}"))));
            pen.line(body, line, &runs);
        }
    }
}
