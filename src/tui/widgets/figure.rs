//! Drawing a figure with its caption.

use ratatui::layout::Rect;

use crate::{
    figure::{Figure, Picture},
    text::{width, wrap},
    tui::{
        pen::{Pen, run, split_bottom, split_left, split_top},
        theme::Role,
    },
};

/// Writes lines as a block in the middle of `area`.
fn draw_caption(pen: &mut Pen, area: Rect, lines: &[String]) {
    let widest = lines.iter().map(|line| width(line)).max().unwrap_or(0) as u16;
    let block = split_left(area, area.width.saturating_sub(widest) / 2).1;
    let block = split_top(block, area.height.saturating_sub(lines.len() as u16) / 2).1;
    let role = |index: usize| if index == 0 && lines.len() > 3 { Role::Title } else { Role::Text };
    pen.lines(block, lines.iter().enumerate().map(|(index, line)| vec![run(role(index), line)]));
}

/// The whole caption stands beside the figure or below it. Where neither has room, its brief form stands below.
pub fn draw_figure(pen: &mut Pen, area: Rect, figure: &Figure) {
    let size = figure.bounds[1] - figure.bounds[0];
    let fitted = |lines: &[String]| lines.iter().flat_map(|line| wrap(line, area.width.into())).collect::<Vec<_>>();
    let caption = fitted(&figure.caption);
    let (widest, count) = (caption.iter().map(|line| width(line)).max().unwrap_or(0) as u16 + 2, caption.len() as u16);
    // The rows that the figure can fill of a canvas.
    let filled = |columns: u16, rows: u16| (f64::from(columns) / pen.cell_ratio * size.y / size.x).min(rows.into());
    let beside = if count <= area.height { filled(area.width.saturating_sub(widest), area.height) } else { 0.0 };
    let below = filled(area.width, area.height.saturating_sub(count));
    let best = filled(area.width, area.height);
    let (canvas, words, lines) = if beside > below && beside >= 0.55 * best.max(16.0) {
        let (canvas, side) = split_left(area, area.width - widest);
        (canvas, side, caption)
    } else {
        let brief =
            if figure.brief.is_empty() { &figure.caption[..figure.caption.len().min(1)] } else { &figure.brief };
        let lines = if below >= (0.85 * best).min(12.0) { caption } else { fitted(brief) };
        let (canvas, foot) = split_bottom(area, lines.len() as u16);
        (canvas, foot, lines)
    };
    draw_caption(pen, words, &lines);
    draw_picture(pen, canvas, figure);
}

pub fn draw_picture(pen: &mut Pen, canvas: Rect, figure: &Figure) {
    let picture = Picture::of(figure, canvas.width, canvas.height, pen.cell_ratio);
    for (y, row) in (canvas.y..).zip(picture.rows()) {
        for (x, (c, ink)) in (canvas.x..).zip(row).filter(|(_, (c, _))| *c != ' ') {
            pen.fill(Rect::new(x, y, 1, 1), ink.into(), c);
        }
    }
}
