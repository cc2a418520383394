//! Writing on the screen by role. Everything passes through here, and so stays text and within its pane.

use std::ops::Range;

use ratatui::{
    buffer::Buffer,
    layout::{Flex, Rect},
    style::{Modifier, Style},
    widgets::{Block, Cell, Row, Scrollbar, ScrollbarOrientation, ScrollbarState, StatefulWidget, Table, Widget},
};

use super::{
    keys::Action,
    theme::{Role, Theme},
};
use crate::text::{clip, printable, width, wrap};

/// A run of text in one role.
pub type Run = (Role, String);

pub fn run(role: Role, text: impl Into<String>) -> Run {
    (role, text.into())
}

/// `text` wrapped to `room`, as lines of one role.
pub fn wrapped(role: Role, text: &str, room: u16) -> impl Iterator<Item = Vec<Run>> + use<> {
    let lines: Vec<String> =
        text.lines().flat_map(|line| wrap(&format!("{}\n", printable(line)), room.into())).collect();
    lines.into_iter().map(move |line| vec![(role, line)])
}

/// The same in at most `rows` lines. If more is left, the last says which key shows it.
pub fn wrapped_within(role: Role, text: &str, room: u16, rows: usize) -> Vec<Vec<Run>> {
    const MORE: &str = " i: the rest";
    let mut lines: Vec<_> = wrapped(role, text, room).collect();
    if lines.len() > rows {
        lines.truncate(rows);
        if let Some(last) = lines.last_mut() {
            *last = vec![
                run(role, clip(&format!("{}…", last[0].1), usize::from(room).saturating_sub(MORE.len()))),
                run(Role::Key, MORE),
            ];
        }
    }
    lines
}

/// The first `rows` of an area, and the rest.
pub fn split_top(area: Rect, rows: u16) -> (Rect, Rect) {
    let rows = rows.min(area.height);
    (Rect { height: rows, ..area }, Rect { y: area.y + rows, height: area.height - rows, ..area })
}

/// All but the last `rows` of an area, and those.
pub fn split_bottom(area: Rect, rows: u16) -> (Rect, Rect) {
    split_top(area, area.height.saturating_sub(rows))
}

/// The first `columns` of an area, and the rest.
pub fn split_left(area: Rect, columns: u16) -> (Rect, Rect) {
    let columns = columns.min(area.width);
    (Rect { width: columns, ..area }, Rect { x: area.x + columns, width: area.width - columns, ..area })
}

/// Without a column at either side.
pub fn inset(area: Rect) -> Rect {
    Rect { x: area.x + 1, width: area.width.saturating_sub(2), ..area }
}

fn row_of(area: Rect, row: usize) -> Rect {
    split_top(split_top(area, row as u16).1, 1).0
}

fn room_in_rule(area: Rect, name: &str) -> usize {
    usize::from(area.width).saturating_sub(width(name) + 5)
}

/// Where a title that is wider than `room` breaks: after a clause if it can, else after a word.
fn break_of(title: &str, room: usize) -> usize {
    let last = |marks: &[&str]| {
        let ends = marks.iter().flat_map(|mark| title.match_indices(mark).map(|(at, mark)| at + mark.len() - 1));
        ends.filter(|&end| width(&title[..end]) <= room).max()
    };
    if width(title) <= room { title.len() } else { last(&[": ", ", ", ") "]).or_else(|| last(&[" "])).unwrap_or(0) }
}

/// The first of these wordings that a pane's rule can hold; or the last.
pub fn fitting<const N: usize>(area: Rect, name: &str, wordings: [String; N]) -> String {
    let fits = wordings.iter().find(|wording| width(wording) <= room_in_rule(area, name));
    fits.or(wordings.last()).cloned().unwrap_or_default()
}

pub struct Pen<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: &'a Theme,
    /// A character cell's height over its width.
    pub cell_ratio: f64,
    /// Where typing goes, if anywhere.
    pub cursor: Option<(u16, u16)>,
    /// What a click does in each part of the frame.
    pub targets: Vec<(Rect, Action)>,
}

impl Pen<'_> {
    /// Writes runs one after another on a row of `area`, and gives the cells used.
    pub fn line(&mut self, area: Rect, row: usize, runs: &[Run]) -> u16 {
        runs.iter().fold(0, |used, (role, text)| used + self.text(split_left(area, used).1, row, *role, text))
    }

    pub fn text(&mut self, area: Rect, row: usize, role: Role, text: &str) -> u16 {
        let area = area.intersection(self.buffer.area);
        if row >= area.height.into() {
            return 0;
        }
        let style = self.style(role);
        let plain = text.len() <= area.width.into() && text.bytes().all(|byte| (b' '..=b'~').contains(&byte));
        if plain {
            for (x, c) in (area.x..).zip(text.chars()) {
                self.buffer[(x, area.y + row as u16)].set_char(c).set_style(style);
            }
            return text.len() as u16;
        }
        let text = clip(&printable(text), area.width.into());
        self.buffer.set_stringn(area.x, area.y + row as u16, text, area.width.into(), style).0 - area.x
    }

    pub fn lines(&mut self, area: Rect, lines: impl IntoIterator<Item = Vec<Run>>) {
        for (row, line) in lines.into_iter().take(area.height.into()).enumerate() {
            self.line(area, row, &line);
        }
    }

    /// Shows at the right edge where a `window` stands among all the lines, if there are more. Gives the area left.
    pub fn scrollbar(&mut self, area: Rect, window: &Range<usize>, length: usize) -> Rect {
        let (rest, edge) = split_left(area.intersection(self.buffer.area), area.width.saturating_sub(1));
        if window.len() >= length || edge.is_empty() {
            return area;
        }
        let mut state = ScrollbarState::new(length - window.len() + 1).position(window.start);
        let bar = Scrollbar::new(ScrollbarOrientation::VerticalRight).begin_symbol(None).end_symbol(None);
        let bar = bar.track_symbol(Some("┊")).track_style(self.style(Role::Rule));
        bar.thumb_symbol("┃").thumb_style(self.style(Role::Key)).render(edge, self.buffer, &mut state);
        rest
    }

    /// Rows of cells in columns of these `widths`, which are so many spaces `apart`.
    pub fn table(&mut self, area: Rect, (widths, apart): (&[u16], u16), rows: impl IntoIterator<Item = Vec<Run>>) {
        let cell = |((role, text), &room): (Run, &u16)| {
            Cell::new(clip(&printable(&text), room.into())).style(self.style(role))
        };
        let rows = rows.into_iter().take(area.height.into()).map(|row| Row::new(row.into_iter().zip(widths).map(cell)));
        let table = Table::new(rows, widths.iter().copied()).column_spacing(apart).flex(Flex::Start);
        Widget::render(table, area.intersection(self.buffer.area), self.buffer);
    }

    fn style(&self, role: Role) -> Style {
        Style::reset().patch(self.theme.style(role))
    }

    /// Has a click on a row choose the line `index`.
    pub fn target_row(&mut self, area: Rect, row: usize, index: usize) {
        self.targets.push((row_of(area, row), Action::Line(index)));
    }

    /// Fills an area with one character.
    pub fn fill(&mut self, area: Rect, role: Role, c: char) {
        let style = self.style(role);
        for position in area.intersection(self.buffer.area).positions() {
            self.buffer[position].set_char(c).set_style(style);
        }
    }

    /// Gives a whole row the look of `role`, and keeps its text.
    pub fn highlight(&mut self, area: Rect, row: usize, role: Role) {
        self.buffer.set_style(row_of(area, row), self.style(role));
    }

    /// Shows that what stands in `area` is out of date.
    pub fn dim(&mut self, area: Rect) {
        self.buffer.set_style(area, self.style(Role::Faint).add_modifier(Modifier::DIM));
    }

    /// Draws a pane's rule with its name and what it now shows, and gives the area below. What the rule cannot hold goes
    /// on under it.
    pub fn pane(&mut self, area: Rect, name: &str, about: &str, focused: bool) -> Rect {
        let (rule, inside) = split_top(area, 1);
        self.fill(rule, Role::Rule, '─');
        let title = if focused { run(Role::Focus, format!("[{name}]")) } else { run(Role::Title, format!(" {name} ")) };
        let about = printable(about);
        let (first, rest) = about.split_at(break_of(&about, room_in_rule(area, name)));
        let gap = if focused { " " } else { "" };
        let first = if first.is_empty() { String::new() } else { format!("{gap}{first} ") };
        self.line(split_left(rule, 1).1, 0, &[title, run(Role::Text, first)]);
        let rest: Vec<_> = wrapped(Role::Text, rest.trim(), area.width.saturating_sub(2)).take(2).collect();
        let (under, inside) = split_top(inside, rest.len() as u16);
        self.lines(inset(under), rest);
        inside
    }

    /// Draws a line down between two panes side by side, after their rules are drawn.
    pub fn divider(&mut self, area: Rect) {
        for position in area.intersection(self.buffer.area).positions() {
            let ruled = |x: u16| self.buffer.cell((x, position.y)).is_some_and(|cell| cell.symbol() == "─");
            let joint = match (ruled(position.x.wrapping_sub(1)), ruled(position.x + 1)) {
                (true, true) if position.y == area.y => '┬',
                (true, true) => '┼',
                (true, false) => '┤',
                (false, true) => '├',
                (false, false) => '│',
            };
            self.fill(Rect::new(position.x, position.y, 1, 1), Role::Rule, joint);
        }
    }

    /// Clears a box in the middle of `within`, and gives its inside.
    pub fn window(&mut self, within: Rect, (columns, rows): (u16, u16), title: &str) -> Rect {
        let (columns, rows) = ((columns + 4).min(within.width), (rows + 2).min(within.height));
        let outer =
            Rect::new(within.x + (within.width - columns) / 2, within.y + (within.height - rows) / 3, columns, rows);
        let frame = Block::bordered().border_style(self.style(Role::Key));
        let inner = frame.inner(outer);
        self.fill(outer, Role::Text, ' ');
        frame.render(outer, self.buffer);
        self.text(inset(inset(outer)), 0, Role::Title, &format!(" {title} "));
        inset(inner)
    }
}
