//! The Precept pane: the words of the precept that the selected step cites, from the user's text, with its term marked.

use std::{cell::RefCell, ops::Range};

use ratatui::layout::Rect;

use crate::{
    research::precepts::Precept,
    source::treatise::{Passage, marks},
    text::{capitalised, printable, width},
    tui::{
        desk::Desk,
        pen::{Pen, Run, run, split_bottom, split_left, wrapped, wrapped_within},
        theme::Role,
        widgets::{Move, Scroll},
    },
    worksheet::Step,
};

#[derive(Default)]
pub struct Words {
    pub precept: Option<Precept>,
    passage: Option<Passage>,
    term: &'static str,
    marked: Vec<Range<usize>>,
    /// As they were last set out, and for what width.
    lines: RefCell<(u16, Vec<Vec<Run>>)>,
    scroll: Scroll,
}

/// Whether the user has a text of the calculation's book, or of one whose precepts it follows.
pub fn has_text(desk: &Desk) -> bool {
    let Some(worksheet) = desk.worksheet().filter(|_| !desk.texts.is_empty()) else { return false };
    let (system, mut steps) = (worksheet.question.part().book, worksheet.steps.all().iter());
    desk.texts.contains_key(system.id) && steps.any(|step| Precept::cited(system, step.precept()).is_some())
}

impl Words {
    pub fn of(step: Option<&Step>, desk: &Desk) -> Self {
        let cited =
            step.zip(desk.worksheet()).and_then(|(step, own)| Precept::cited(own.question.part().book, step.precept()));
        let precept = cited.filter(|own| desk.texts.contains_key(own.system.id));
        let passage = precept.as_ref().and_then(|own| desk.texts.get(own.system.id)?.passage(&own.cue));
        let term = step.map(Step::latin).filter(|own| !own.starts_with('[')).unwrap_or_default();
        Self {
            marked: passage.iter().flat_map(|own| marks(&own.words, term)).collect(),
            precept,
            passage,
            term,
            ..Self::default()
        }
    }

    pub fn shift(&self, movement: Move) {
        self.scroll.shift(movement);
    }

    /// A marked word stands in guillemets too, so that it is seen without colour.
    fn set_out(&self, words: &str, room: usize) -> Vec<Vec<Run>> {
        let (mut lines, mut at) = (Vec::new(), 0);
        for paragraph in words.split('\n') {
            let (mut line, mut used) = (Vec::new(), 0);
            let is_marked = |word: std::ops::Range<usize>| {
                self.marked.iter().any(|own| own.start < word.end && word.start < own.end)
            };
            for word in paragraph.split(' ') {
                let end = at + word.len();
                let own = if is_marked(at..end) {
                    let opens = if is_marked(at.saturating_sub(2)..at) { "" } else { "«" };
                    let closes = if is_marked(end..end + 2) { "" } else { "»" };
                    run(Role::Cell, format!("{opens}{}{closes}", printable(word)))
                } else {
                    run(Role::Text, printable(word))
                };
                if used > 0 && used + width(&own.1) > room {
                    lines.push(std::mem::take(&mut line));
                    used = 0;
                }
                (used, at) = (used + width(&own.1) + 1, at + word.len() + 1);
                line.extend([own, run(Role::Text, " ")]);
            }
            lines.push(line);
        }
        lines
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect, focused: bool) {
        let name = self.precept.as_ref().map_or("Precept".into(), |own| capitalised(&own.name()));
        let about = self.passage.as_ref().map(|own| format!("line {}", own.line)).unwrap_or_default();
        let inside = split_left(pen.pane(area, &name, &about, focused), 1).1;
        let room = inside.width.saturating_sub(1);
        let Some(Passage { words, remarks, .. }) = &self.passage else {
            let cause = if self.precept.is_some() {
                "It is not found in your text. o lets you set where it begins."
            } else {
                "This step cites no precept of your text."
            };
            return pen.lines(inside, wrapped(Role::Faint, cause, room));
        };
        let lacks = (self.marked.is_empty() && !self.term.is_empty()).then(|| "The term is not found here.".to_owned());
        let foot = wrapped_within(
            Role::Caution,
            &Vec::from_iter(lacks.iter().chain(remarks).cloned()).join(" "),
            room,
            1 + usize::from(area.height / 12),
        );
        let (body, below) = split_bottom(inside, foot.len() as u16);
        pen.lines(below, foot);
        if self.lines.borrow().0 != room {
            let lines = self.set_out(words, room.into());
            let first = lines.iter().position(|line| line.iter().any(|own| own.0 == Role::Cell));
            self.scroll.jump(first.unwrap_or(0).saturating_sub(usize::from(body.height) / 3));
            self.lines.replace((room, lines));
        }
        let lines = &self.lines.borrow().1;
        let page = self.scroll.page(body.height.into(), lines.len());
        let body = pen.scrollbar(body, &page, lines.len());
        pen.lines(body, lines[page].iter().cloned());
    }

    pub fn remarks(&self) -> &[String] {
        self.passage.as_ref().map_or(&[], |own| &own.remarks)
    }
}
