//! The Table pane: it follows the selected step, and shows how its figure was got.

use ratatui::layout::Rect;

use super::{Steps, explanation::of_mark};
use crate::{
    reckon::Worksheet,
    session::Pane,
    sexagesimal::{Notation, Ranging, Unit, Value, in_full_places},
    table::{Sum, Summand},
    text::{pad, width},
    tui::{
        desk::Desk,
        pen::{Pen, Run, inset, run, split_left, split_top, wrapped},
        theme::Role,
        widgets::{Browser, role_of},
    },
    worksheet::Work,
};

/// A name and its figure; on two lines, if one cannot hold them.
fn entry(name: &str, figure: &str, room: usize, role: Role) -> Vec<Vec<Run>> {
    let line = |name: &str| vec![run(role, pad(name, room.saturating_sub(width(figure)))), run(role, figure)];
    if width(name) + width(figure) < room { vec![line(name)] } else { vec![vec![run(role, name)], line("")] }
}

fn abridged(label: &str) -> String {
    let forms = [
        ("minutes", "min."),
        ("seconds", "sec."),
        (" years", " yr"),
        (" of Christ", ""),
        (" days", " d"),
        (" day", " d"),
    ];
    forms.into_iter().fold(label.to_owned(), |label, (long, short)| label.replace(long, short))
}

/// Each row of a mean motion, and their sum, in as many columns as the height calls for and the width allows.
fn draw_sum(pen: &mut Pen, area: Rect, sum: &Sum, column: usize, notation: Notation) {
    let (height, is_short) = (usize::from(area.height).max(1), sum.summands().len() >= area.height.into());
    let figure =
        |amount| in_full_places(&Value::new(amount, Unit::Arc, sum.table.headings[column].places).write(notation));
    let row = |&summand: &Summand| {
        let (label, mark) = (sum.label(summand), sum.table.mark(summand.row.into(), column));
        let letter = if mark == sum.table.provenance { ' ' } else { mark.letter() };
        let role = if letter != ' ' && role_of(mark) == Role::Caution { Role::Caution } else { Role::Text };
        (
            if is_short { abridged(&label) } else { label },
            format!("{}{letter}", figure(sum.term(summand, column).abs())),
            role,
        )
    };
    let mut rows: Vec<(String, String, Role)> = sum.summands().iter().map(row).collect();
    let total = ("Sum".to_owned(), format!("{} ", figure(sum.total(column))), Role::Key);
    let needed =
        rows.iter().chain([&total]).map(|(label, figure, _)| width(label) + width(figure) + 1).max().unwrap_or(1);
    let columns = (rows.len() + 1).div_ceil(height).min(usize::from(area.width) / needed).max(1);
    if rows.len() >= columns * height {
        rows.truncate((columns * height).saturating_sub(2));
        rows.push((format!("{} more: c", sum.summands().len() - rows.len()), String::new(), Role::Faint));
    }
    rows.push(total);
    let (each, room) = (rows.len().div_ceil(columns), (usize::from(area.width) / columns).min(40).max(needed));
    for (index, (label, figure, role)) in rows.into_iter().enumerate() {
        let line = [run(role, pad(&label, room - width(&figure))), run(role, figure)];
        pen.line(split_left(area, (index / each * room) as u16).1, index % each, &line);
    }
}

/// For a step that reads no table: the figures that it was made from.
fn draw_working(pen: &mut Pen, area: Rect, worksheet: &Worksheet, selected: &Steps, notation: Notation) {
    let (steps, index, room) = (worksheet.steps.all(), selected.index(), usize::from(area.width).min(56));
    let (sources, figure) = (worksheet.steps.sources(index), |index: usize| worksheet.show(&steps[index], notation));
    let ranging = Ranging::of(sources.iter().copied().chain([index]).map(figure));
    let entry = |index: usize, role| entry(&worksheet.label(&steps[index]), &ranging.set(&figure(index)), room, role);
    let (mut listed, own): (Vec<_>, _) =
        (sources.iter().map(|&source| entry(source, Role::Source)).collect(), entry(index, Role::Title));
    let rule: Vec<_> = selected.rule.iter().flat_map(|rule| wrapped(Role::Text, rule, area.width)).collect();
    // The step and its rule have the room first.
    while listed.concat().len() + own.len() + rule.len() >= area.height.into() && listed.pop().is_some() {}
    let mut lines = listed.concat();
    match sources.len() - listed.len() {
        _ if sources.is_empty() => {}
        0 => lines.push(vec![run(Role::Rule, "─".repeat(room))]),
        more => lines.push(vec![run(Role::Faint, format!("and {more} more, which i lists"))]),
    }
    lines.extend(own);
    lines.extend(rule);
    if let Some(mark) = steps[index].provenance() {
        lines.extend(wrapped(role_of(mark), &of_mark(mark), area.width));
    }
    lines.extend(wrapped(Role::Text, steps[index].remark, area.width));
    pen.lines(area, lines);
}

pub fn draw(steps: &Steps, browser: &Browser, pen: &mut Pen, area: Rect, desk: &Desk) {
    let (notation, focused) = (desk.notation(), desk.view().pane == Pane::Table);
    let (Some(worksheet), Some(step)) = (desk.worksheet(), steps.selected(desk)) else {
        pen.pane(area, "Table", "", focused);
        return;
    };
    let Some(table) = &browser.table else {
        let inside = pen.pane(area, "Table", "(this step reads none)", focused);
        return draw_working(pen, inset(inside), worksheet, steps, notation);
    };
    let mut inside = pen.pane(
        area,
        "Table",
        &format!(
            "({}) {}",
            table.witness.as_ref().map_or(table.provenance.id(), |own| &own.mark),
            table.canon.layout.title
        ),
        focused,
    );
    if desk.view().zoomed {
        let layout = &table.canon.layout;
        let about = format!("{}, {}. {} {}", layout.latin, layout.source, layout.note, step.remark);
        let lines: Vec<_> = wrapped(Role::Faint, about.trim(), inside.width - 2).collect();
        let (top, rest) = split_top(inside, lines.len() as u16);
        pen.lines(inset(top), lines);
        inside = rest;
    }
    match &step.work {
        Work::Summed(sum, column) if inside.width >= 84 => {
            let (rows, grid) = split_left(inside, 40);
            draw_sum(pen, inset(rows), sum, *column, notation);
            browser.draw(pen, grid, notation, focused, None);
        }
        Work::Summed(sum, column) if !focused => draw_sum(pen, split_left(inside, 1).1, sum, *column, notation),
        _ => browser.draw(pen, inside, notation, focused, None),
    }
}
