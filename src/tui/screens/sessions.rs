//! The Sessions screen: what is saved, the examples, and what was left unsaved.

use std::path::{Path, PathBuf};

use ratatui::layout::Rect;

use super::Screen;
use crate::{
    error::Error,
    export::Format,
    session::{Keeping, Listed, Opened, Renaming, SaveError, as_saved, check_name},
    text::{pad, printable, quoted},
    tui::{
        component::{Component, Explanation, Queue, ScreenComponent},
        desk::Desk,
        dialog::{Prompt, Question},
        exporter::Outgoing,
        keys::{Action, Scope},
        message::{Command, Listing},
        pen::{Pen, Run, inset, run, split_left, wrapped},
        theme::Role,
        widgets::{List, Seek, Typed, by_words},
    },
};

#[derive(Default)]
pub struct Sessions {
    listed: Vec<Listed>,
    list: List,
    /// The file to select when the list next comes.
    wanted: Option<PathBuf>,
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

fn state(listed: &Listed) -> Run {
    match listed {
        Ok(Opened { keeping: Keeping::Saved, session, .. }) => {
            run(Role::Faint, session.saved.map(|saved| saved.format("%Y-%m-%d").to_string()).unwrap_or_default())
        }
        Ok(Opened { keeping: Keeping::Example, .. }) => run(Role::Faint, "example"),
        Ok(opened) if opened.is_stale() => run(Role::Faint, "outdated"),
        Ok(_) => run(Role::Caution, "unsaved"),
        Err(_) => run(Role::Error, "unreadable"),
    }
}

fn seek(listed: &[Listed]) -> impl Seek {
    by_words(listed.len(), |at| {
        let calculations = listed[at].iter().flat_map(|opened| &opened.session.calculations);
        calculations.fold(format!("{} {}", name(&listed[at]), state(&listed[at]).1), |all, own| {
            format!("{all} {} {}", own.name, own.summary())
        })
    })
}

/// A file is read again, for it may have changed since it was listed.
pub fn open_listed(listed: &Listed, queue: &mut Queue) {
    match listed {
        Ok(Opened { origin: Some(origin), keeping, .. }) => queue.run(Command::Load(origin.path.clone(), *keeping)),
        Ok(example) => queue.open_session(example.clone()),
        Err(error) => queue.run(Command::Load(error.path.clone(), Keeping::Saved)),
    }
}

impl Sessions {
    pub fn show(&mut self, listed: Vec<Listed>) {
        let wanted = self.wanted.take().and_then(|wanted| listed.iter().position(|own| path(own) == Some(&wanted)));
        (self.list.at, self.listed) = (wanted.unwrap_or(self.list.at).min(listed.len().saturating_sub(1)), listed);
    }

    pub fn renamed(&mut self, name: &str, result: Result<Renaming, SaveError>, queue: &mut Queue) {
        match result {
            Ok(renaming) => self.wanted = Some(renaming.after.path),
            Err(SaveError::Failed(error)) => queue.warn(format!("Not renamed. {error}")),
            Err(_) => queue.warn(format!("Not renamed: a session named {} exists already.", quoted(name))),
        }
        queue.run(Command::List(Listing::Screen));
    }
}

fn act_on(listed: &Listed, action: Action, queue: &mut Queue) {
    match (action, path(listed).map(Path::to_owned), listed) {
        (Action::Enter, ..) => open_listed(listed, queue),
        (Action::Rename, Some(path), Ok(Opened { keeping: Keeping::Saved, session, .. })) => {
            queue.open(Prompt::new("Rename the session", &session.name, move |name, _, queue| {
                check_name(name).map(|()| queue.run(Command::Rename { path: path.clone(), name: name.into() }))
            }));
        }
        (Action::Rename, ..) => {
            queue.tell("Only a saved session can be renamed. Open this one, and save it under a name.")
        }
        (Action::Remove, Some(path), _) => {
            let is_unsaved = matches!(listed, Ok(Opened { keeping: Keeping::Unsaved, .. }));
            let question = format!(
                "Delete {}{} for good?",
                if is_unsaved { "the unsaved work on " } else { "" },
                quoted(&name(listed))
            );
            queue.open(Question::new(question, Command::Delete(path)));
        }
        (Action::Remove, ..) => queue.tell("An example is built in, and cannot be deleted."),
        _ => {}
    }
}

impl Component for Sessions {
    fn scopes(&self, _: &Desk) -> Vec<Scope> {
        if self.list.is_finding() { vec![Scope::Finding] } else { vec![Scope::Sessions, Scope::Anywhere] }
    }

    fn act(&mut self, action: Action, _: &mut Desk, queue: &mut Queue) {
        match action {
            _ if self.list.act(action, self.listed.len(), seek(&self.listed)) => {}
            Action::Back => queue.show(Screen::Reckon),
            _ => self.listed.get(self.list.at).into_iter().for_each(|listed| act_on(listed, action, queue)),
        }
    }

    fn type_in(&mut self, typed: Typed, _: &mut Desk, _: &mut Queue) -> bool {
        self.list.type_in(typed, seek(&self.listed))
    }

    fn draw(&self, pen: &mut Pen, area: Rect, _: &Desk) {
        let (left, right) = split_left(area, (area.width * 2 / 5).clamp(36, 76));
        let (divider, right) = split_left(right, 1);
        let list = pen.pane(left, "Sessions", "", true);
        self.list.draw(pen, list, self.listed.len(), |at| {
            let name = pad(&printable(&name(&self.listed[at])), usize::from(list.width) - 14);
            vec![run(Role::Text, format!(" {name} ")), state(&self.listed[at])]
        });
        let inside = inset(pen.pane(right, "Preview", "", false));
        let paragraphs = self.listed.get(self.list.at).into_iter().flat_map(|listed| preview(listed, inside));
        pen.lines(inside, paragraphs.flat_map(|(role, text)| wrapped(role, &text, inside.width)));
        pen.divider(divider);
    }
}

impl ScreenComponent for Sessions {
    fn enter(&mut self, _: &mut Desk, queue: &mut Queue) {
        queue.run(Command::List(Listing::Screen));
    }

    fn exported(&self, _: Format, desk: &Desk) -> Result<Outgoing, Error> {
        let session = &self.listed.get(self.list.at).ok_or("No session is selected.")?.clone()?.session;
        Ok(Outgoing::of(
            session.title(),
            crate::export::session::report(session, desk.context(), session.view.notation),
        ))
    }

    fn explained(&self, _: &Desk) -> Explanation {
        Explanation::default()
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
        paragraphs.push(run(Role::Heading, format!("\n{}", printable(calculation.title()))));
        paragraphs.extend(calculation.note.lines().take(3).map(|line| run(Role::Latin, line)));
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
