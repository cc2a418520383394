//! The Figure pane.

use ratatui::layout::Rect;

use crate::{
    figure::{Figure, Picture},
    text::width,
    tui::{
        model::Workbench,
        pen::{Pen, run, split_bottom, split_left, split_top},
        theme::Role,
    },
};

/// Draws a figure with as much of its caption as there is room for: beside it if the area is wide, else below.
pub fn draw_figure(pen: &mut Pen, area: Rect, figure: &Figure, cell_ratio: f64) {
    let size = figure.bounds[1] - figure.bounds[0];
    let (widest, count) =
        (figure.caption.iter().map(|line| width(line)).max().unwrap_or(0) as u16 + 2, figure.caption.len() as u16);
    let columns_at_full_height = (f64::from(area.height) * cell_ratio * size.x / size.y) as u16;
    let canvas = if area.width >= widest + columns_at_full_height * if count > 2 { 2 } else { 3 } / 3
        && area.height >= count
        && area.width > 2 * widest
    {
        let (canvas, side) = split_left(area, area.width - widest);
        let side = split_left(split_top(side, (side.height - count) / 2).1, 1).1;
        pen.lines(
            side,
            figure
                .caption
                .iter()
                .enumerate()
                .map(|(index, line)| vec![run(if index == 0 { Role::Title } else { Role::Text }, line)]),
        );
        canvas
    } else {
        let rows_at_full_width = (f64::from(area.width) / cell_ratio * size.y / size.x).ceil() as u16;
        let (canvas, below) = split_bottom(
            area,
            area.height.saturating_sub(rows_at_full_width).max(area.height / 6).clamp(1, count.max(1)),
        );
        let ranged = split_left(below, below.width.saturating_sub(widest - 2) / 2).1;
        for (row, line) in figure.caption.iter().enumerate() {
            match below.height {
                1 | 2 => pen.centred(below, row, Role::Text, line),
                _ => {
                    pen.text(ranged, row, if row == 0 { Role::Title } else { Role::Text }, line);
                }
            }
        }
        canvas
    };
    draw_picture(pen, canvas, figure, cell_ratio);
}

pub fn draw_picture(pen: &mut Pen, canvas: Rect, figure: &Figure, cell_ratio: f64) {
    let picture = Picture::of(figure, canvas.width, canvas.height, cell_ratio);
    for (y, row) in (canvas.y..).zip(picture.rows()) {
        for (x, (c, ink)) in (canvas.x..).zip(row).filter(|(_, (c, _))| *c != ' ') {
            pen.fill(Rect::new(x, y, 1, 1), ink.into(), c);
        }
    }
}

pub fn draw(workbench: &Workbench, pen: &mut Pen, area: Rect, focused: bool) {
    let eclipse = workbench.eclipse().map(|eclipse| workbench.drawing().eclipse(eclipse));
    let figure = eclipse.as_ref().or(workbench.reckon.figure.as_ref());
    let inside = pen.pane(area, "Figure", figure.map_or("", |figure| &figure.title), focused);
    if let Some(figure) = figure {
        draw_figure(pen, inside, figure, workbench.settings.cell_ratio);
    }
}
