//! Compare's two panes: the figures at one moment, and the plot of the errors.

use ratatui::layout::Rect;

use super::{Compare, Compared};
use crate::{
    export::{
        Grid, Row,
        compare::{moment_grid, nearest_to_observed, observers, statistics_cells},
    },
    text::width,
    tui::{
        desk::Desk,
        pen::{Pen, fitting, inset, run, split_bottom, split_left, split_top, wrapped_within},
        theme::Role,
        widgets::draw_picture,
    },
};

/// The fewest rows in which a strip has its name, and its scale on both sides of zero.
const STRIP: u16 = 5;
/// With its rule, its axis and the cursor's line.
const LEAST_PLOT: u16 = STRIP + 3;

/// The grid of as many quantities as have room, with the plotted one among them; and the gap between its columns.
fn fitted_grid(compared: &Compared, room: usize, desk: &Desk) -> (Grid, Vec<usize>, usize) {
    let (comparison, chosen) = (&compared.in_hand.comparison, compared.quantity(desk));
    let count = comparison.quantities.len();
    let mut shown: Vec<usize> = (0..count).collect();
    loop {
        let grid = moment_grid(&compared.errors.rivals, comparison, &shown, desk.notation());
        let (widths, gaps) = (grid.columns.iter().map(|column| column.width).sum::<usize>(), grid.columns.len() - 1);
        let gap = (room.saturating_sub(widths) / gaps).min(5);
        if gap >= 2 || shown.len() == 1 {
            return (grid, shown, gap.max(1));
        }
        shown.remove(if shown.last() == Some(&chosen) { 0 } else { shown.len() - 1 });
    }
}

/// Gives the area that is left for the plot.
pub(super) fn draw_figures(compare: &Compare, compared: &Compared, pen: &mut Pen, area: Rect, desk: &Desk) -> Rect {
    let (rivals, comparison) = (&compared.errors.rivals, &compared.in_hand.comparison);
    let (name, calendar, books) =
        (crate::export::compare::subject_of(rivals), rivals.asked.shown_in, rivals.books.len());
    let about =
        format!("{name}, {}, {}{} apparent", rivals.place(), comparison.moment.write(calendar), calendar.style());
    let inside = pen.pane(area, "Compare", &about, true);
    let (grid, shown, gap) = fitted_grid(compared, usize::from(area.width) - 3, desk);
    let text = |row: &Row| match row {
        Row::Cells(cells) => grid.ranged(cells).join(&" ".repeat(gap)),
        _ => String::new(),
    };
    let nearest = nearest_to_observed(rivals, comparison, compared.quantity(desk), desk.notation());
    let notes = nearest
        .into_iter()
        .chain(observers(comparison))
        .chain(compared.notes.iter().cloned())
        .collect::<Vec<_>>()
        .join(" ");
    let notes = wrapped_within(Role::Faint, &notes, area.width - 2, if area.height < 28 { 2 } else { 5 });
    // The books scroll before the plot goes blank.
    let rows = (1 + grid.rows.len() + notes.len()) as u16;
    let (top, below) = split_top(inside, rows.min(inside.height.saturating_sub(STRIP + 2)));
    let (head, rest) = split_top(top, 1);
    let headings = text(&grid.headings());
    let used = pen.text(split_left(head, 1).1, 0, Role::Heading, &headings);
    let is_cut = shown.len() < comparison.quantities.len();
    let more = if usize::from(area.width - used) > width(" › Tab") + 1 { " › Tab" } else { "›" };
    pen.text(split_left(head, used + 1).1, 0, Role::Key, if is_cut { more } else { "" });
    let (rest, foot) = split_bottom(rest, notes.len() as u16);
    // The sky's row, and the observed, stay in sight below the books'.
    let (list, fixed) = split_bottom(rest, (grid.rows.len() - books) as u16);
    pen.lines(split_left(fixed, 1).1, grid.rows[books..].iter().map(|row| vec![run(Role::Title, text(row))]));
    compare.list.draw(pen, list, books, |book| {
        vec![run(if compared.is_hidden(book, desk) { Role::Faint } else { Role::Text }, text(&grid.rows[book]))]
    });
    pen.lines(inset(foot), notes);
    below
}

pub(super) fn draw_plot(compare: &Compare, compared: &Compared, pen: &mut Pen, area: Rect, desk: &Desk) {
    let (errors, index, against) = (&compared.errors, compared.quantity(desk), desk.view().compare.against);
    let (rivals, quantity, plotted) =
        (&errors.rivals, compared.in_hand.comparison.quantities[index], compared.plotted(desk));
    let (notation, cursor, book) = (desk.notation(), compared.at(compare.cursor), compare.list.at);
    let about = match (&compare.search, errors.samples.last()) {
        (Some(_), last) => {
            format!(
                "working, {:.0}%; Esc stops",
                100.0 * last.map_or(0.0, |last| errors.span.passed(last.comparison.moment))
            )
        }
        _ if plotted.is_empty() && !rivals.books.is_empty() => "every system is hidden; Delete puts one back".into(),
        _ => {
            let what = format!("in {}, against {}", quantity.key, against.id());
            fitting(area, "Error", [format!("{what}, {}", errors.span.describe()), what])
        }
    };
    let inside = pen.pane(area, "Error", &about, compare.is_zoomed);
    let inside = if compare.is_zoomed { compare.list.draw_finder(pen, inside) } else { inside };
    let (canvas, foot) = split_bottom(inset(inside), 1);
    // Only the strips from the selected one's on have room.
    let strips = usize::from(canvas.height.saturating_sub(1) / STRIP).max(1);
    let first = plotted.partition_point(|&own| own < book).min(plotted.len().saturating_sub(strips));
    let plotted = &plotted[first..plotted.len().min(first + strips)];
    let mut plot = errors.plot(plotted, index, against);
    if let Some(system) = rivals.books.get(book).map(|own| own.system.clone()) {
        let error =
            cursor.comparison.error(book, index).map_or("none".into(), |error| quantity.write_error(error, notation));
        let date = cursor.comparison.moment.write_briefly(errors.span.calendar);
        let hint = match () {
            _ if compared.is_hidden(book, desk) => format!("{} is hidden.", system.name),
            _ if area.height < LEAST_PLOT => "z enlarges the plot.".into(),
            _ if !plot.has_one_scale() => "The scales differ.".into(),
            _ => "Enter opens it.".into(),
        };
        let reading = format!("{} at {date}: {error}. ", system.name);
        pen.line(foot, 0, &[run(Role::Marked, reading), run(Role::Faint, hint)]);
    }
    let summary = |book: usize| {
        let name = &rivals.books.get(book)?.system.name;
        let [rms, mean, ..] = statistics_cells(errors.statistics(book, index)?, quantity, notation);
        Some(format!("{name}: rms {rms}, mean {mean}"))
    };
    if canvas.height < STRIP {
        pen.text(canvas, 0, Role::Text, &summary(book).unwrap_or_default());
        return;
    }
    plot.cursor = Some(cursor.argument(against)).filter(|along| plot.span.contains(along));
    // A book has a strip if it has any error, and so a summary.
    plot.series
        .iter_mut()
        .zip(plotted.iter().filter_map(|&book| summary(book)))
        .for_each(|(own, name)| own.name = name);
    let figure =
        plot.figure((canvas.width, canvas.height), pen.cell_ratio, |error| quantity.write_error(error, notation));
    draw_picture(pen, canvas, &figure);
}
