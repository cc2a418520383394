//! One line of typing.

use crossterm::event::{Event, KeyEvent};
use ratatui::layout::Rect;
use tui_input::{Input, InputRequest, backend::crossterm::to_input_request};

use crate::tui::{pen::Pen, theme::Role};

/// Enough for any field; a paste beyond it is refused whole.
pub const LONGEST_LINE: usize = 2000;

/// Something typed or pasted that is no command.
#[derive(Clone, Copy)]
pub enum Typed<'a> {
    Key(KeyEvent),
    Paste(&'a str),
}

#[derive(Clone, Debug, Default)]
pub struct Editor {
    line: Input,
    /// The text is still the one offered, and the first character typed replaces it.
    offered: bool,
}

impl Editor {
    pub fn offering(text: &str) -> Self {
        Self { line: Input::new(text.to_owned()), offered: !text.is_empty() }
    }

    /// With the cursor before character `cursor`.
    pub fn holding(text: &str, cursor: usize) -> Self {
        Self { line: Input::new(text.to_owned()).with_cursor(cursor), offered: false }
    }

    pub fn text(&self) -> &str {
        self.line.value()
    }

    pub fn cursor(&self) -> usize {
        self.line.cursor()
    }

    /// What the user has typed, as against what was offered.
    pub fn typed(&self) -> &str {
        if self.offered { "" } else { self.text() }
    }

    /// Says whether the text changed.
    pub fn type_in(&mut self, typed: Typed) -> bool {
        match typed {
            Typed::Key(key) => to_input_request(&Event::Key(key)).is_some_and(|request| self.request(request)),
            Typed::Paste(text) => {
                self.paste(text);
                true
            }
        }
    }

    fn request(&mut self, request: InputRequest) -> bool {
        let inserts = matches!(request, InputRequest::InsertChar(_));
        if std::mem::take(&mut self.offered) && inserts {
            self.line.reset();
        }
        (!inserts || self.text().len() < LONGEST_LINE) && self.line.handle(request).is_some_and(|changed| changed.value)
    }

    /// Inserts pasted text as one line.
    fn paste(&mut self, text: &str) {
        for c in text.trim_matches(['\r', '\n']).chars() {
            self.request(InputRequest::InsertChar(if c.is_control() { ' ' } else { c }));
        }
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect) {
        let hidden = self.line.visual_scroll(usize::from(area.width).saturating_sub(1));
        let mut skipped = 0;
        let shown: String = (self.text().chars())
            .skip_while(|c| {
                let skip = skipped < hidden;
                skipped += unicode_width::UnicodeWidthChar::width(*c).unwrap_or(0);
                skip
            })
            .map(|c| if c.is_control() { '?' } else { c })
            .collect();
        pen.text(area, 0, if self.offered { Role::Selected } else { Role::Title }, &shown);
        pen.cursor = Some((area.x + self.line.visual_cursor().saturating_sub(hidden) as u16, area.y));
    }
}
