//! The Sessions screen: what is saved, the examples, and what was left unsaved.

use std::path::{Path, PathBuf};

use ratatui::layout::Rect;

use crate::{
    session::{Keeping, Listed, Opened, as_saved},
    text::{pad, printable, quoted},
    tui::{
        dialog::{Dialog, Purpose},
        keys::Action,
        message::Command,
        model::Workbench,
        pen::{Pen, Run, inset, run, split_left, wrapped},
        scroll::Scroll,
        theme::Role,
    },
};

#[derive(Default)]
pub struct Sessions {
    listed: Vec<Listed>,
    at: usize,
    wanted: Option<PathBuf>,
    scroll: Scroll,
}

fn path(listed: &Listed) -> Option<&Path> {
    match listed {
        Ok(opened) => opened.origin.as_ref().map(|origin| origin.path.as_path()),
        Err(error) => Some(&error.path),
    }
}

fn name(listed: &Listed) -> String {
    match listed {
        Ok(opened) => opened.session.title().to_owned(),
        Err(error) => error.path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
    }
}

impl Sessions {
    pub fn show(&mut self, listed: Vec<Listed>) {
        let wanted = self.wanted.take().and_then(|wanted| listed.iter().position(|own| path(own) == Some(&wanted)));
        (self.at, self.listed) = (wanted.unwrap_or(self.at).min(listed.len().saturating_sub(1)), listed);
    }

    pub fn select_next_time(&mut self, path: PathBuf) {
        self.wanted = Some(path);
    }
}

impl Workbench {
    pub fn act_in_sessions(&mut self, action: Action) {
        let sessions = &mut self.sessions;
        let Some(listed) = sessions.listed.get(sessions.at).cloned() else { return };
        match (action, path(&listed).map(Path::to_owned), &listed) {
            (Action::Move(movement), ..) => {
                sessions.at = sessions.scroll.moved(sessions.at, movement, sessions.listed.len())
            }
            // The file is read again, for it may have changed since the list was made.
            (Action::Enter, Some(path), _) => {
                self.commands.push(Command::Load(path, listed.as_ref().map_or(Keeping::Saved, |opened| opened.keeping)))
            }
            (Action::Enter, None, Ok(example)) => self.open(example.clone()),
            (Action::Rename, Some(path), Ok(Opened { keeping: Keeping::Saved, session, .. })) => {
                self.dialog = Some(Dialog::prompt(Purpose::RenameSession(path), &session.name));
            }
            (Action::Rename, ..) => {
                self.tell("Only a saved session can be renamed. Open this one, and save it under a name.")
            }
            (Action::Delete, Some(path), _) => {
                let unsaved = if matches!(listed, Ok(Opened { keeping: Keeping::Unsaved, .. })) {
                    "the unsaved work on "
                } else {
                    ""
                };
                self.dialog = Some(Dialog::Question(
                    format!("Delete {unsaved}{} for good?", quoted(&name(&listed))),
                    Command::Delete(path),
                ));
            }
            (Action::Delete, ..) => self.tell("An example is built in, and cannot be deleted."),
            _ => {}
        }
    }

    pub fn draw_sessions(&self, pen: &mut Pen, area: Rect) {
        let Sessions { listed, at, scroll, .. } = &self.sessions;
        let (left, right) = split_left(area, (area.width * 2 / 5).clamp(36, 64));
        let (divider, right) = split_left(right, 1);
        let list = pen.pane(left, "Sessions", "", true);
        for (row, index) in scroll.window(*at..at + 1, list.height.into(), listed.len()).enumerate() {
            let saved = |opened: &Opened| opened.session.saved.map(|saved| saved.format("%Y-%m-%d").to_string());
            let state = match &listed[index] {
                Ok(opened @ Opened { keeping: Keeping::Saved, .. }) => {
                    run(Role::Faint, saved(opened).unwrap_or_default())
                }
                Ok(Opened { keeping: Keeping::Example, .. }) => run(Role::Faint, "example"),
                Ok(opened) if opened.is_stale() => run(Role::Faint, "outdated"),
                Ok(_) => run(Role::Caution, "unsaved"),
                Err(_) => run(Role::Error, "unreadable"),
            };
            let name = pad(&printable(&name(&listed[index])), usize::from(list.width) - 14);
            pen.line(list, row, &[run(Role::Text, format!("{} {name} ", if index == *at { '>' } else { ' ' })), state]);
            if index == *at {
                pen.highlight(list, row, Role::Selected);
            }
        }
        let inside = inset(pen.pane(right, "Preview", "", false));
        if let Some(listed) = listed.get(*at) {
            pen.lines(
                inside,
                preview(listed, inside).into_iter().flat_map(|(role, text)| wrapped(role, &text, inside.width)),
            );
        }
        pen.divider(divider);
    }
}

fn preview(listed: &Listed, area: Rect) -> Vec<Run> {
    let session = match listed {
        Ok(opened) => &opened.session,
        Err(error) => {
            return vec![run(Role::Error, error.to_string()), run(Role::Text, "\nThe file is left as it is.")];
        }
    };
    let mut paragraphs = vec![run(Role::Title, session.title())];
    if listed.as_ref().is_ok_and(Opened::is_stale) {
        paragraphs.push(run(Role::Caution, "Unsaved work, from before the session was last saved."));
    }
    for (word, stamp) in [("Begun", session.created), ("Written", session.saved)] {
        paragraphs
            .extend(stamp.map(|stamp| run(Role::Faint, format!("{word} {}", stamp.format("%Y-%m-%d %H:%M UTC")))));
    }
    if !session.notes.is_empty() {
        let opening: String = session.notes.chars().take(area.area() as usize / 3).collect();
        paragraphs.push(run(
            Role::Text,
            format!("\n{opening}{}", if opening.len() < session.notes.len() { "…" } else { "" }),
        ));
    }
    for calculation in session.calculations.iter().take(area.height.into()) {
        paragraphs.push(run(Role::Heading, format!("\n{}", printable(&calculation.name))));
        paragraphs.push(run(Role::Text, calculation.summary()));
        let result: Vec<String> = calculation
            .result
            .iter()
            .map(|(key, value)| format!("{} {}", key.replace('_', " "), as_saved(key, value)))
            .collect();
        paragraphs.push(run(Role::Faint, result.join(", ")));
    }
    paragraphs
}
