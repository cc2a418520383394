//! Drawing the whole screen.

use ratatui::{Frame, layout::Rect};

use super::{
    dialog::Dialog,
    keys::{Action, Context, bindings},
    model::{Screen, Workbench},
    pen::{Pen, Run, inset, run, split_bottom, split_left, split_top, wrapped},
    theme::Role,
};
use crate::text::width;

pub const LEAST_SIZE: (u16, u16) = (80, 24);

pub fn draw(workbench: &Workbench, frame: &mut Frame) {
    let area = frame.area();
    let mut pen = Pen { buffer: frame.buffer_mut(), theme: workbench.theme(), cursor: None, targets: Vec::new() };
    pen.fill(area, Role::Text, ' ');
    if area.width < LEAST_SIZE.0 || area.height < LEAST_SIZE.1 {
        let state = match (&workbench.dialog, &workbench.draft_fault) {
            (Some(Dialog::Question(question, _)), _) => format!("y or n: {question}"),
            (_, Some(_)) => "Unsaved work cannot be kept.".into(),
            (_, None) => "Your work is safe. Ctrl-C quits.".into(),
        };
        let text = format!("Too small: logista needs 80x24, and has {}x{}. {state}", area.width, area.height);
        return pen.lines(area, wrapped(Role::Text, &text, area.width));
    }
    let (header, rest) = split_top(area, 1);
    let (body, hints) = split_bottom(rest, 1);
    let set_out = |notices: &[(Role, String)]| -> Vec<_> {
        notices.iter().flat_map(|(role, text)| wrapped(*role, text, body.width - 2)).take(6).collect()
    };
    let (mut lasting, mut notice) = (set_out(&workbench.standing_notices()), set_out(&workbench.notice));
    // A passing word takes the place of the hints. Anything more gets rows of its own, and covers nothing.
    let passing = notice.len() == 1 && workbench.notice[0].0 == Role::Key;
    if !passing {
        lasting.append(&mut notice);
        lasting.truncate(8);
    }
    let (body, below) = split_bottom(body, if lasting.is_empty() { 0 } else { lasting.len() as u16 + 1 });
    draw_header(workbench, &mut pen, header);
    match workbench.screen {
        Screen::Reckon => workbench.draw_reckon(&mut pen, body),
        Screen::Tables => workbench.draw_tables(&mut pen, body),
        Screen::Eclipses => workbench.draw_eclipses(&mut pen, body),
        Screen::Compare => workbench.draw_compare(&mut pen, body),
        Screen::Examples => workbench.draw_examples(&mut pen, body),
        Screen::Sessions => workbench.draw_sessions(&mut pen, body),
        Screen::Ephemeris => workbench.draw_ephemeris(&mut pen, body),
    }
    if let Some(dialog) = &workbench.dialog {
        dialog.draw(&mut pen, body);
    }
    let (rule, below) = split_top(below, 1);
    pen.fill(rule, Role::Rule, '─');
    pen.lines(inset(below), lasting);
    if passing {
        pen.lines(inset(hints), notice);
    } else {
        draw_hints(&workbench.contexts(), &mut pen, inset(hints));
    }
    if workbench.limits.ascii {
        for cell in &mut pen.buffer.content {
            if !cell.symbol().is_ascii() {
                let c = cell.symbol().chars().next().unwrap_or(' ');
                cell.set_char(crate::figure::ascii_for(c));
            }
        }
    }
    workbench.targets.replace(pen.targets);
    if let Some(cursor) = pen.cursor {
        frame.set_cursor_position(cursor);
    }
}

fn draw_header(workbench: &Workbench, pen: &mut Pen, area: Rect) {
    let is_wide = area.width >= 110;
    let mut used = pen.text(area, 0, Role::Title, if is_wide { " logista " } else { "" });
    // A narrow screen gives the seventh tab's room to the session's name.
    for screen in
        Screen::ALL.into_iter().filter(|&screen| is_wide || screen != Screen::Ephemeris || screen == workbench.screen)
    {
        let (role, tab) = match format!("{} {}", screen as u8, screen.name()) {
            tab if screen == workbench.screen => (Role::Focus, format!("[{tab}]")),
            tab if is_wide => (Role::Faint, format!(" {tab} ")),
            tab if screen as u8 == workbench.screen as u8 + 1 => (Role::Faint, tab),
            tab => (Role::Faint, format!(" {tab}")),
        };
        let rest = split_left(area, used).1;
        let width = pen.text(rest, 0, role, &tab);
        pen.targets.push((split_left(rest, width).0, Action::Show(screen)));
        used += width;
    }
    let (session, room) = (&workbench.session, inset(split_left(area, used).1));
    let mark = if workbench.is_dirty() { " *" } else { "" };
    let title = crate::text::clip(&crate::text::printable(session.title()), usize::from(room.width).saturating_sub(2));
    pen.right(room, 0, Role::Title, &format!("{title}{mark}"));
}

/// As many hints as fit. The last four of a screen (save, menu, help, quit) always do.
fn draw_hints(contexts: &[Context], pen: &mut Pen, area: Rect) {
    let mut hints: Vec<(&str, &str)> = Vec::new();
    for (keys, word) in bindings(contexts).map(|binding| binding.hint) {
        if !keys.is_empty() && hints.iter().all(|&(shown, _)| shown != keys) {
            hints.push((keys, word));
        }
    }
    let length = |hints: &[(&str, &str)]| hints.iter().map(|(keys, word)| width(keys) + width(word) + 3).sum::<usize>();
    while hints.len() > 4 && length(&hints) > usize::from(area.width) + 2 {
        hints.remove(hints.len() - 5);
    }
    let runs = hints
        .iter()
        .flat_map(|&(keys, word)| [run(Role::Key, keys), run(Role::Faint, format!(" {word}")), run(Role::Faint, "  ")]);
    let mut runs: Vec<Run> = runs.collect();
    runs.pop();
    pen.line(area, 0, &runs);
}
