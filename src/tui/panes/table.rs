//! The Table pane: it follows the selected step, and shows how its figure was got.

use ratatui::layout::Rect;

use super::worksheet::role_of;
use crate::{
    reckon::Worksheet,
    sexagesimal::{Notation, Unit, Value},
    table::Sum,
    text::{pad, width},
    tui::{
        model::Workbench,
        pen::{Pen, Run, inset, run, split_left, split_top, wrapped},
        theme::Role,
    },
    worksheet::Work,
};

fn entry(label: &str, value: &str, room: usize, role: Role) -> Vec<Run> {
    vec![run(role, pad(label, room.saturating_sub(width(value)))), run(role, value)]
}

/// Each row of a mean motion, and their sum, in as many columns as the height calls for.
fn draw_sum(pen: &mut Pen, area: Rect, sum: &Sum, column: usize, notation: Notation) {
    let places = sum.table.headings[column].places;
    let count = sum.summands().len() + 1;
    let columns = count.div_ceil(usize::from(area.height).max(1)).min(3);
    let room = (usize::from(area.width) / columns).min(40);
    let row = |label: &str, amount, mark: char, role: Role| {
        let value = Value::new(amount, Unit::Arc, places).write(notation);
        let label = if room < 30 {
            label
                .replace("minutes", "min.")
                .replace("seconds", "sec.")
                .replace(" years", " yr")
                .replace(" of Christ", "")
                .replace(" days", " d")
                .replace(" day", " d")
        } else {
            label.into()
        };
        match room < 30 && mark == ' ' {
            true => entry(&label, &format!(" {value} "), room, role),
            false => entry(&label, &format!(" {value} {mark}"), room - 1, role),
        }
    };
    let rows = sum.summands().iter().map(|&summand| {
        let mark = sum.table.mark(summand.row.into(), column);
        let (role, letter) = if mark == sum.table.provenance { (Role::Text, ' ') } else { (Role::Text, mark.letter()) };
        row(
            &sum.label(summand),
            sum.term(summand, column).abs(),
            letter,
            if letter == ' ' || role_of(mark) == Role::Faint { role } else { Role::Caution },
        )
    });
    let per_column = count.div_ceil(columns);
    for (index, line) in rows.chain([row("Sum", sum.total(column), ' ', Role::Key)]).enumerate() {
        pen.line(split_left(area, (index / per_column * room) as u16).1, index % per_column, &line);
    }
}

/// For a step that reads no table: the figures that it was made from.
fn draw_working(pen: &mut Pen, area: Rect, worksheet: &Worksheet, index: usize, notation: Notation) {
    let (steps, room) = (worksheet.steps.all(), usize::from(area.width).min(52));
    let line =
        |index: usize, role| entry(steps[index].term.label, &worksheet.write(&steps[index], notation), room, role);
    let mut lines: Vec<_> =
        worksheet.steps.sources(index).into_iter().map(|source| line(source, Role::Source)).collect();
    if !lines.is_empty() {
        lines.push(vec![run(Role::Rule, "─".repeat(room))]);
    }
    lines.push(line(index, Role::Title));
    if let Some(mark) = steps[index].provenance() {
        lines.extend(wrapped(
            role_of(mark),
            &format!("{}: {}.", crate::text::capitalised(mark.id()), mark.meaning()),
            area.width,
        ));
    }
    lines.extend(wrapped(Role::Text, steps[index].remark, area.width));
    pen.lines(area, lines);
}

pub fn draw(workbench: &Workbench, pen: &mut Pen, area: Rect, focused: bool) {
    let (reckon, notation) = (&workbench.reckon, workbench.session.view.notation);
    let (Some(worksheet), Some(step)) = (&reckon.worksheet, reckon.selected()) else {
        pen.pane(area, "Table", "", focused);
        return;
    };
    let Some(table) = reckon.browser.table else {
        let inside = pen.pane(area, "Table", "none is read for this step", focused);
        return draw_working(pen, inset(inset(inside)), worksheet, reckon.step, notation);
    };
    // The provenance comes first, so that a narrow pane cannot cut it off.
    let mut inside =
        pen.pane(area, "Table", &format!("{}: {}", table.provenance.id(), table.canon.layout.title), focused);
    if workbench.session.view.zoomed {
        let layout = &table.canon.layout;
        let about = format!("{}, {}. {} {}", layout.latin, layout.source, layout.note, step.remark);
        let lines: Vec<_> = wrapped(Role::Faint, about.trim(), inside.width - 2).collect();
        let (top, rest) = split_top(inside, lines.len() as u16);
        pen.lines(inset(top), lines);
        inside = rest;
    }
    match &step.work {
        Work::Summed(sum, column) if inside.width >= 78 => {
            let (rows, grid) = split_left(inside, 34);
            draw_sum(pen, inset(rows), sum, *column, notation);
            reckon.browser.draw(pen, grid, notation, focused, None);
        }
        Work::Summed(sum, column) if !focused => draw_sum(pen, split_left(inside, 1).1, sum, *column, notation),
        _ => reckon.browser.draw(pen, inside, notation, focused, None),
    }
}
