//! The Worksheet pane.

use ratatui::layout::Rect;

use crate::{
    reckon::Worksheet,
    session::as_saved,
    table::Provenance,
    text::{list, pad, width},
    tui::{
        model::Workbench,
        pen::{Pen, Run, inset, run, split_bottom, split_left, split_top, wrapped},
        theme::Role,
    },
    worksheet::Step,
};

pub fn role_of(provenance: Provenance) -> Role {
    if matches!(provenance, Provenance::Emended | Provenance::Supplied | Provenance::Conjectural) {
        Role::Caution
    } else {
        Role::Faint
    }
}

enum Line {
    Section(&'static str),
    Step(usize),
}

fn outline(steps: &[Step]) -> Vec<Line> {
    let mut lines = Vec::with_capacity(steps.len() + 8);
    for (index, step) in steps.iter().enumerate() {
        if index == 0 || steps[index - 1].section.title != step.section.title {
            lines.push(Line::Section(step.section.title));
        }
        lines.push(Line::Step(index));
    }
    lines
}

/// The selected step's Latin name, precept and provenance, the steps that it came from, and any remark.
fn details(worksheet: &Worksheet, index: usize, area: Rect) -> Vec<Vec<Run>> {
    let (steps, step) = (worksheet.steps.all(), &worksheet.steps.all()[index]);
    let mut first =
        vec![run(Role::Latin, step.latin()), run(Role::Faint, if step.latin().is_empty() { "" } else { ", " })];
    first.push(run(Role::Faint, step.precept()));
    let mut lines = vec![first];
    let sources = worksheet.steps.sources(index);
    if !sources.is_empty() {
        let names = list(sources.iter().map(|&source| steps[source].term.label), "and");
        lines.push(vec![run(Role::Faint, "from "), run(Role::Source, names)]);
    }
    lines.extend(wrapped(Role::Text, step.remark, area.width));
    lines
}

pub fn draw(workbench: &Workbench, pen: &mut Pen, area: Rect, focused: bool) {
    let (reckon, notation) = (&workbench.reckon, workbench.session.view.notation);
    let inside =
        pen.pane(area, "Worksheet", &reckon.worksheet.as_ref().map(Worksheet::title).unwrap_or_default(), focused);
    let Some(worksheet) = &reckon.worksheet else {
        return pen.lines(
            inset(inside),
            wrapped(Role::Faint, "The worksheet appears when the input is good.", inside.width - 2),
        );
    };
    let mut head = vec![vec![run(Role::Key, "= "), run(Role::Title, worksheet.headline(notation))]];
    if let Some(refusal) = &reckon.refusal {
        head[0].insert(0, run(Role::Text, format!("(before the {} changed) ", refusal.field.id())));
    } else if worksheet.rests_on().contains(Provenance::Conjectural) {
        head[0].push(run(Role::Caution, if inside.width < 66 { " (c)" } else { " (partly conjectural)" }));
    }
    head.extend(
        worksheet.caveats().into_iter().flat_map(|caveat| wrapped(Role::Caution, caveat, inside.width)).take(4),
    );
    let saved = reckon
        .differences
        .iter()
        .take(2)
        .map(|part| format!("  saved {} was {}", part.key, as_saved(&part.key, &part.saved)));
    head.extend(saved.map(|line| vec![run(Role::Caution, line)]));
    let (top, rest) = split_top(inside, head.len() as u16);
    pen.lines(top, head);
    let (body, foot) = split_bottom(rest, if inside.height >= 18 { 4 } else { 2 });
    let foot = if foot.height > 2 { split_top(foot, 1).1 } else { foot };
    pen.lines(split_left(foot, 2).1, details(worksheet, reckon.step, inset(inset(foot))));

    let (steps, sources) = (worksheet.steps.all(), worksheet.steps.sources(reckon.step));
    let lines = outline(steps);
    let at = lines.iter().position(|line| matches!(line, Line::Step(index) if *index == reckon.step)).unwrap_or(0);
    let room = usize::from(body.width);
    // As the pane widens it gains the Latin, then the provenance in full, then the precept.
    let (has_latin, spelled_out, has_precept) = (room >= 70, room >= 90, room >= 104);
    for (row, line) in reckon
        .steps_scroll
        .window(at.saturating_sub(1)..(at + 2).min(lines.len()), body.height.into(), lines.len())
        .enumerate()
    {
        let index = match lines[line] {
            Line::Section(title) => {
                pen.text(inset(body), row, Role::Heading, title);
                continue;
            }
            Line::Step(index) => index,
        };
        let step = &steps[index];
        let (marker, role) = match index {
            _ if index == reckon.step => ('>', Role::Text),
            _ if sources.contains(&index) => ('+', Role::Source),
            _ => (' ', Role::Text),
        };
        let (value, provenance) = (worksheet.write(step, notation), step.provenance());
        let mark = match provenance {
            _ if spelled_out => pad(step.mark_in_words(), 14),
            _ => format!("{} ", provenance.map_or(step.mark().chars().next().unwrap_or(' '), Provenance::letter)),
        };
        let precept = if has_precept { pad(step.precept(), 14) } else { String::new() };
        let names = room.min(112).saturating_sub(width(&value) + width(&mark) + precept.len() + 4);
        let label = if has_latin { 28.min(names) } else { names };
        pen.line(
            body,
            row,
            &[
                run(role, format!("{marker} {}", pad(step.term.label, label))),
                run(Role::Latin, pad(if has_latin { step.latin() } else { "" }, names - label)),
                run(role, format!(" {value} ")),
                run(provenance.map_or(Role::Faint, role_of), mark),
                run(Role::Faint, precept),
            ],
        );
        pen.target_row(body, row, index);
        if index == reckon.step {
            pen.highlight(body, row, Role::Selected);
        }
    }
}
