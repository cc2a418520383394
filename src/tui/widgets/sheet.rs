//! The cells of a user's file, in their columns.

use std::{cell::Cell, ops::Range};

use ratatui::layout::Rect;

use crate::{
    source::Row,
    text::width,
    tui::{
        pen::{Pen, Run, run},
        theme::Role,
    },
};

const WIDEST_COLUMN: usize = 20;

/// Of each column's cells. A title is cut, and does not widen its column.
pub fn widths(rows: impl Iterator<Item = Row>) -> Vec<usize> {
    let mut widths = vec![1];
    for row in rows {
        widths.resize(widths.len().max(row.cells.len()), 1);
        let cells = row.cells.iter().zip(&mut widths).filter(|_| row.filled().count() > 1);
        cells.for_each(|(cell, most)| *most = width(cell).min(WIDEST_COLUMN).max(*most));
    }
    widths
}

/// Which columns are in view.
#[derive(Default)]
pub struct Sheet {
    first: Cell<usize>,
}

/// What stands in the margin, and in any column.
pub type Line<'a> = (String, Box<dyn Fn(usize) -> Run + 'a>);

impl Sheet {
    /// As few changes as keep the `wanted` column in view, and its minutes after it.
    fn columns(&self, widths: &[usize], wanted: usize, room: usize) -> Range<usize> {
        let fits = |columns: Range<usize>| widths[columns].iter().map(|own| own + 1).sum::<usize>() <= room;
        let wanted = wanted.min(widths.len().saturating_sub(1));
        let first = (self.first.get().min(wanted)..wanted)
            .find(|&own| fits(own..widths.len().min(wanted + 2)))
            .unwrap_or(wanted);
        self.first.set(first);
        first
            ..(first + 2..=widths.len())
                .take_while(|&own| fits(first..own))
                .last()
                .unwrap_or(widths.len().min(first + 1))
    }

    /// The first line is marked at either end if there are more columns there.
    pub fn draw(&self, pen: &mut Pen, area: Rect, (widths, wanted): (&[usize], usize), lines: Vec<Line>) {
        let margin = lines.iter().map(|own| width(&own.0)).max().unwrap_or(0).max(3);
        let columns = self.columns(widths, wanted, usize::from(area.width).saturating_sub(margin + 1));
        let shown =
            Vec::from_iter([margin].into_iter().chain(widths[columns.clone()].iter().copied()).map(|own| own as u16));
        let row = |(lead, cell): Line| {
            [run(Role::Faint, format!("{lead:>margin$}"))].into_iter().chain(columns.clone().map(cell)).collect()
        };
        pen.table(area, (&shown, 1), lines.into_iter().map(row));
        pen.text(area, 0, Role::Key, if columns.start > 0 { "‹" } else { "" });
        pen.text(
            Rect { x: area.right().saturating_sub(1), width: 1, ..area },
            0,
            Role::Key,
            if columns.end < widths.len() { "›" } else { "" },
        );
    }
}
