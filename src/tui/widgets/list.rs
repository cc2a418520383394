//! A cursor in a list, which the keys move and `/` sends to a line.

use ratatui::layout::Rect;

use super::{Editor, Move, Scroll, Typed};
use crate::{
    text::fold,
    tui::{
        keys::Action,
        pen::{Pen, Run, inset, split_bottom, split_left},
        theme::Role,
    },
};

/// Finds what is typed, from a line on (1) or back (-1).
pub trait Seek: Fn(&str, usize, i64) -> Option<usize> {}

impl<F: Fn(&str, usize, i64) -> Option<usize>> Seek for F {}

/// Seeks a line that has every word, going round. Figures and dates must stand as they are typed.
pub fn by_words(length: usize, text: impl Fn(usize) -> String) -> impl Seek {
    move |wanted: &str, from: usize, direction: i64| {
        let wanted = fold(wanted);
        let is_figure = !wanted.contains(char::is_alphabetic);
        let has_it = |&line: &usize| match fold(&text(line)) {
            text if is_figure => text.contains(&wanted),
            text => wanted.split(' ').all(|word| text.contains(word)),
        };
        (0..length as i64).map(|on| (from as i64 + direction * on).rem_euclid(length as i64) as usize).find(has_it)
    }
}

struct Finder {
    editor: Editor,
    /// Where the cursor was.
    from: usize,
    is_lost: bool,
}

#[derive(Default)]
pub struct List {
    pub at: usize,
    pub scroll: Scroll,
    finder: Option<Finder>,
}

impl List {
    pub fn is_finding(&self) -> bool {
        self.finder.is_some()
    }

    /// Says whether the action was the list's.
    pub fn act(&mut self, action: Action, length: usize, seek: impl Seek) -> bool {
        match (&self.finder, action) {
            (Some(finder), Action::Back) => (self.at, self.finder) = (finder.from, None),
            (Some(_), Action::Enter) => self.finder = None,
            (Some(finder), Action::Move(movement)) => {
                let direction = if movement == Move::Up { -1 } else { 1 };
                let from = (self.at as i64 + direction).rem_euclid(length.max(1) as i64) as usize;
                self.at = seek(finder.editor.text(), from, direction).unwrap_or(self.at);
            }
            (Some(_), _) => {}
            (None, Action::Find) => {
                self.finder = Some(Finder { editor: Editor::default(), from: self.at, is_lost: false })
            }
            (None, Action::Move(movement)) => self.at = self.scroll.moved(self.at, movement, length),
            (None, Action::Line(line)) => self.at = line.min(length.saturating_sub(1)),
            (None, _) => return false,
        }
        true
    }

    /// Says whether anything is being sought.
    pub fn type_in(&mut self, typed: Typed, seek: impl Seek) -> bool {
        let Some(finder) = &mut self.finder else { return false };
        if finder.editor.type_in(typed) {
            let wanted = finder.editor.text().trim();
            let found = if wanted.is_empty() { Some(finder.from) } else { seek(wanted, finder.from, 1) };
            (self.at, finder.is_lost) = (found.unwrap_or(finder.from), found.is_none());
        }
        true
    }

    /// Draws what is being sought on the last row, if anything is, and gives the rows left.
    pub fn draw_finder(&self, pen: &mut Pen, area: Rect) -> Rect {
        let Some(finder) = &self.finder else { return area };
        let (rest, line) = split_bottom(area, 1);
        let lead = match finder.is_lost {
            true => pen.text(inset(line), 0, Role::Error, "Not found: "),
            false => pen.text(inset(line), 0, Role::Key, "Find: "),
        };
        finder.editor.draw(pen, split_left(inset(line), lead).1);
        rest
    }

    /// Draws the lines that are in view, with the one at the cursor marked.
    pub fn draw(&self, pen: &mut Pen, area: Rect, length: usize, mut line: impl FnMut(usize) -> Vec<Run>) {
        let area = self.draw_finder(pen, area);
        let window = self.scroll.window(self.at..self.at + 1, area.height.into(), length);
        let area = pen.scrollbar(area, &window, length);
        for (row, index) in window.enumerate() {
            pen.line(split_left(area, 1).1, row, &line(index));
            pen.target_row(area, row, index);
            if index == self.at {
                pen.text(area, row, Role::Text, ">");
                pen.highlight(area, row, Role::Selected);
            }
        }
    }
}
