//! The frame about the components: the screens' names, the session's line, notices and the key hints.

use ratatui::{Frame, layout::Rect};

use super::{
    desk::Desk,
    keys::{Action, Hint, Scope, bindings},
    pen::{Pen, Run, inset, run, split_bottom, split_left, split_top, wrapped},
    screens::Screen,
    theme::Role,
    workbench::Workbench,
};
use crate::text::{clip, printable, width};

const LEAST_SIZE: (u16, u16) = (80, 24);

pub fn is_too_small(area: Rect) -> bool {
    area.width < LEAST_SIZE.0 || area.height < LEAST_SIZE.1
}

pub fn draw(workbench: &Workbench, frame: &mut Frame) {
    let (area, look) = (frame.area(), &workbench.look);
    let (theme, cell_ratio) = (look.theme(), look.settings.cell_ratio);
    let mut pen = Pen { buffer: frame.buffer_mut(), theme, cell_ratio, cursor: None, targets: Vec::new() };
    pen.fill(area, Role::Text, ' ');
    if is_too_small(area) {
        return draw_too_small(workbench, &mut pen, area);
    }
    let (header, rest) = split_top(area, 1);
    let (rest, hints) = split_bottom(rest, 1);
    let (body, status) = split_bottom(rest, 1);
    let set_out = |notices: &[Run]| -> Vec<_> {
        notices.iter().flat_map(|(role, text)| wrapped(*role, text, body.width - 2)).take(6).collect()
    };
    let (mut lasting, mut passing) = (set_out(&standing_notices(workbench)), set_out(&workbench.notices));
    // A passing word takes the session's line. Anything more gets rows of its own, and covers nothing.
    if passing.len() != 1 {
        lasting.append(&mut passing);
        lasting.truncate(7);
    }
    let (body, below) = split_bottom(body, if lasting.is_empty() { 0 } else { lasting.len() as u16 + 1 });
    draw_header(workbench.screens.in_sight, &mut pen, header);
    workbench.screens.shown().draw(&mut pen, body, &workbench.desk);
    for dialog in &workbench.dialogs {
        pen.cursor = None;
        dialog.draw(&mut pen, body, &workbench.desk);
    }
    let (rule, below) = split_top(below, 1);
    pen.fill(rule, Role::Rule, '─');
    pen.lines(inset(below), lasting);
    match passing.is_empty() {
        true => draw_session(&workbench.desk, workbench.filing.is_dirty(&workbench.desk), &mut pen, status),
        false => pen.lines(inset(status), passing),
    }
    draw_hints(&workbench.scopes(), &mut pen, split_left(hints, 1).1);
    if look.is_ascii {
        for cell in pen.buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
            cell.set_char(crate::figure::ascii_for(cell.symbol().chars().next().unwrap_or(' ')));
        }
    }
    workbench.targets.replace(pen.targets);
    if let Some(cursor) = pen.cursor {
        frame.set_cursor_position(cursor);
    }
}

fn draw_too_small(workbench: &Workbench, pen: &mut Pen, area: Rect) {
    let question = workbench.dialogs.last().filter(|_| workbench.scopes().contains(&Scope::Question));
    let state = match (question, &workbench.filing.draft_fault) {
        (Some(_), _) => "",
        (_, Some(_)) => "Unsaved work cannot be kept.",
        (_, None) => "Your work is safe. Ctrl-C quits.",
    };
    let text = format!("Too small: logista needs 80x24, and has {}x{}. {state}", area.width, area.height);
    let lines: Vec<_> = wrapped(Role::Text, &text, area.width).collect();
    let (top, rest) = split_top(area, lines.len() as u16);
    pen.lines(top, lines);
    question.into_iter().for_each(|question| question.draw(pen, rest, &workbench.desk));
}

/// What stays in sight for as long as it is so, whatever keys are pressed.
fn standing_notices(workbench: &Workbench) -> Vec<Run> {
    let fault = workbench
        .filing
        .draft_fault
        .iter()
        .map(|error| run(Role::Error, format!("Unsaved work cannot be kept: {error}")));
    let export =
        workbench.exporter.percent().map(|own| format!("Exporting: {own}%. Esc stops it, and so does quitting."));
    let fit = workbench.fitting.as_ref().map(|own| format!("{}: {}%. Esc stops it.", own.doing, own.percent));
    fault.chain(export.into_iter().chain(fit).map(|text| run(Role::Key, text))).collect()
}

fn draw_header(in_sight: Screen, pen: &mut Pen, area: Rect) {
    let is_wide = area.width >= 100;
    let mut used = pen.text(area, 0, Role::Title, if is_wide { " logista " } else { "" });
    for screen in Screen::ALL {
        // Eighty columns have no room for every name in full, nor for a space on both sides of each.
        let name = if !is_wide && screen == Screen::Ephemeris && in_sight != screen { "Ephem." } else { screen.name() };
        let name = if !is_wide && screen == Screen::Examples && in_sight == Screen::Ephemeris { "Exam." } else { name };
        let (role, tab) = match format!("{} {name}", screen as u8) {
            tab if screen == in_sight => (Role::Focus, format!("[{tab}]")),
            tab => (Role::Faint, format!(" {tab} ")),
        };
        let is_tight = !is_wide && screen != in_sight && screen as u8 != in_sight as u8 + 1;
        let rest = split_left(area, used).1;
        let tab = if screen == Screen::Source { tab.trim_end() } else { &tab };
        let width = pen.text(rest, 0, role, if is_tight { &tab[1..] } else { tab });
        pen.targets.push((split_left(rest, width).0, Action::Show(screen)));
        used += width;
    }
}

/// The session's name, its calculations, and the current one's note.
fn draw_session(desk: &Desk, is_dirty: bool, pen: &mut Pen, area: Rect) {
    let session = desk.session();
    pen.fill(area, Role::Rule, '─');
    let name = |text: &str| clip(&printable(text), 24);
    let title = format!(" {}{} ", name(session.title()), if is_dirty { " *" } else { "" });
    let mut rest = split_left(area, 1).1;
    rest = split_left(rest, pen.text(rest, 0, Role::Title, &title) + 1).1;
    if desk.has_strayed() {
        let back = format!(" browsing: Esc goes back to {} ", name(session.current().title()));
        pen.text(rest, 0, Role::Caution, &back);
        return;
    }
    let (at, calculations) = (session.view.calculation, &session.calculations);
    let room = |index: usize| width(&name(calculations[index].title())) + 2;
    let fits = |first: &usize| (*first..=at).map(room).sum::<usize>() + 2 <= rest.width.into();
    let first = (0..=at).rev().take_while(fits).last().unwrap_or(at);
    rest = split_left(rest, pen.text(rest, 0, Role::Faint, if first > 0 { "…" } else { "" })).1;
    for (index, calculation) in calculations.iter().enumerate().skip(first).take(rest.width.into()) {
        let used = match name(calculation.title()) {
            name if index == at => pen.text(rest, 0, Role::Key, &format!("[{name}]")),
            name => pen.text(rest, 0, Role::Faint, &format!(" {name} ")),
        };
        pen.targets.push((split_left(rest, used).0, Action::Calculation(index)));
        rest = split_left(rest, used).1;
    }
    if let Some(note) = session.current().note.lines().next().filter(|_| rest.width > 8) {
        pen.text(split_left(rest, 1).1, 0, Role::Latin, &format!(" {note} "));
    }
}

/// As many hints as fit. The last four of a screen (more, menu, help, quit) always do.
fn draw_hints(scopes: &[Scope], pen: &mut Pen, area: Rect) {
    let mut hints: Vec<Hint> = Vec::new();
    for hint in bindings(scopes).filter_map(|binding| binding.hint) {
        if hints.iter().all(|shown| shown.keys != hint.keys) {
            hints.push(hint);
        }
    }
    let length = |hints: &[Hint]| hints.iter().map(|hint| width(hint.keys) + width(hint.word) + 3).sum::<usize>();
    while hints.len() > 4 && length(&hints) > usize::from(area.width) + 2 {
        hints.remove(hints.len() - 5);
    }
    let runs = hints.iter().flat_map(|hint| {
        [run(Role::Key, hint.keys), run(Role::Faint, format!(" {}", hint.word)), run(Role::Faint, "  ")]
    });
    let mut runs: Vec<Run> = runs.collect();
    runs.pop();
    pen.line(area, 0, &runs);
}
