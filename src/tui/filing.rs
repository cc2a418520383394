//! The session and its files: opening, saving, keeping what is unsaved, and leaving.
//!
//! Work that cannot be kept is left only by the user's choice.

use std::path::{Path, PathBuf};

use super::{
    component::{Errand, Queue},
    desk::Desk,
    dialog::{Paragraph, Prompt, Question, Reader},
    exporter::path_of,
    message::Command,
    theme::Role,
};
use crate::{
    reckon::Context,
    session::{
        Draft, FileError, Freshness, Keeping, Opened, Origin, Renaming, SaveError, Saving, Session, Store, check_name,
        rescued,
    },
    text::{counted, quoted},
};

#[derive(Clone, Debug)]
pub enum Leaving {
    Quit,
    For(Box<Opened>),
}

#[derive(Default)]
pub struct Filing {
    /// Where the user's own sessions are.
    folder: PathBuf,
    /// The session's file, if it has one.
    origin: Option<Origin>,
    /// The session as it was opened or last saved. None if all of it is unsaved.
    unchanged: Option<Session>,
    /// What the draft on disk holds.
    pub drafted: Option<Draft>,
    /// Why the draft cannot be written, for as long as it cannot.
    pub draft_fault: Option<FileError>,
    /// The file that the next start has been told to open.
    noted: Option<Option<PathBuf>>,
}

/// The session to start on, unless one was `asked` for; and what must be said of it.
pub fn first_session(store: &Store, asked: Option<Opened>, queue: &mut Queue) -> Opened {
    let mut drafts: Vec<Opened> = Vec::new();
    let mut damaged: Vec<FileError> = Vec::new();
    for listed in store.unsaved() {
        listed.map_or_else(|fault| damaged.push(fault), |draft| drafts.push(draft));
    }
    if asked.is_none() && store.is_new() {
        queue.tell("Welcome. This is Reinhold's own example; o offers a new session.");
    }
    let opened = asked.or_else(|| {
        let found = store.last(&Vec::from_iter(drafts.iter().filter(|draft| !draft.is_stale()).cloned()));
        found.fault.iter().for_each(|fault| queue.warn(format!("The last session is not opened. {fault}")));
        found.last
    });
    let opened = opened.unwrap_or_else(|| Opened::example(Session::blank()));
    drafts.retain(|draft| draft.origin != opened.origin);
    if opened.keeping == Keeping::Unsaved {
        queue.tell(format!("Your unsaved work on {} is restored; s saves it.", quoted(opened.session.title())));
    }
    if !drafts.is_empty() {
        queue.tell(format!("Unsaved work was kept from {}; 6 lists it.", counted(drafts.len() as i64, "session")));
    }
    if let Some(fault) = damaged.first() {
        let count = counted(damaged.len() as i64, "draft");
        queue.warn(format!("Unsaved work cannot be read in {count}, which 6 lists. {fault}"));
    }
    for path in rescued(store).iter().take(2) {
        queue.warn(format!("Unsaved work was stranded in {}. Open that file, save it, and delete it.", path.display()));
    }
    if store.has_newer_last() {
        queue.warn("last.toml is from a newer logista. It is left alone, so this one opens your latest work instead.");
    }
    opened
}

/// Both results, wherever today's is not the one that was saved.
fn differences(desk: &Desk) -> Option<Reader> {
    let (session, mut lines) = (desk.session(), Vec::new());
    let calculations = session.calculations.iter().map(|own| (own.title().to_owned(), &own.input, &own.result));
    let kept = session.exhibits.iter().map(|own| (own.title(), &own.input, &own.result));
    for (title, input, saved) in calculations.chain(kept) {
        let differences = crate::session::differences(input, saved, desk.context());
        lines.extend((!differences.is_empty()).then(|| Paragraph::new(Role::Heading, title)));
        for part in differences {
            lines.push(Paragraph::new(Role::Text, part.describe()));
        }
    }
    let by = if session.program.is_empty() { String::new() } else { format!(" by {}", session.program) };
    let head =
        format!("These results are not what was saved{by}. Saving again records today's, where there is one.\n\n");
    lines.insert(0, Paragraph::new(Role::Text, head));
    (lines.len() > 1).then(|| Reader::new("Results have changed", lines))
}

impl Filing {
    pub fn of(store: &Store) -> Self {
        Self { folder: std::path::absolute(store.sessions()).unwrap_or_else(|_| store.sessions()), ..Self::default() }
    }

    /// The session's file, if that is not among the user's own.
    fn outside(&self) -> Option<&Path> {
        self.origin.as_ref().map(|origin| origin.path.as_path()).filter(|path| !path.starts_with(&self.folder))
    }

    pub fn is_dirty(&self, desk: &Desk) -> bool {
        self.unchanged.as_ref().is_none_or(|unchanged| !unchanged.same_work(desk.session()))
    }

    /// Has the draft on disk follow the session.
    pub fn keep_draft(&mut self, desk: &Desk, commands: &mut Vec<Command>) {
        let wanted = self.is_dirty(desk).then_some((desk.session(), &self.origin));
        // First, so that it is done before a quit, or before an older draft is deleted.
        let at = commands.iter().rposition(|command| matches!(command, Command::SetDraftAside)).map_or(0, |at| at + 1);
        let file = self.origin.as_ref().map(|origin| origin.path.clone());
        if self.noted.as_ref() != Some(&file) {
            self.noted = Some(file.clone());
            commands.insert(at, Command::NoteFile(file));
        }
        if wanted != self.drafted.as_ref().map(|draft| (&draft.session, &draft.origin)) {
            self.drafted = wanted.map(|(session, origin)| Draft { session: session.clone(), origin: origin.clone() });
            commands.insert(
                at,
                self.drafted.clone().map_or(Command::DiscardDraft, |draft| Command::KeepDraft(Box::new(draft))),
            );
        }
    }

    /// Takes up a session, in place of any other.
    pub fn adopt(
        &mut self,
        Opened { session, keeping, origin, parent }: Opened,
        context: Context,
        queue: &mut Queue,
    ) -> Desk {
        if self.drafted.take().is_some() {
            queue.run(Command::SetDraftAside);
        }
        session
            .sources
            .iter()
            .flat_map(|own| &own.files)
            .filter_map(|own| own.fate())
            .take(3)
            .for_each(|own| queue.warn(own));
        if keeping == Keeping::Unsaved {
            origin.into_iter().for_each(|origin| queue.run(Command::SupersedeDraft(origin.path)));
            if parent.as_ref().is_some_and(|parent| parent.freshness != Freshness::Latest) {
                let name = quoted(session.title());
                queue.warn(format!("{name} has been saved since, with other work. Another name will keep both."));
            }
            self.origin = parent.map(|parent| parent.origin);
        } else {
            self.origin = origin;
        }
        if let Some(path) = self.outside() {
            queue.tell(format!("s writes to {}. o offers to keep it among your own sessions.", path.display()));
        }
        let desk = Desk::of(session, self.origin.is_some(), context);
        self.unchanged = (keeping != Keeping::Unsaved).then(|| desk.session().clone());
        differences(&desk).into_iter().for_each(|reader| queue.open(reader));
        desk
    }

    /// `kept` is whether all unsaved work is on disk. If not, the user is asked.
    pub fn may_leave(&self, leaving: &Leaving, kept: Result<(), FileError>, desk: &Desk, queue: &mut Queue) -> bool {
        if let Err(error) = kept {
            let deed = if matches!(leaving, Leaving::Quit) { "Quit" } else { "Open the other session" };
            let question = format!(
                "Your unsaved work cannot be kept. {deed}, and lose it? If not, you can save or export it, or mend this:\n{error}"
            );
            queue.open(Question::new(question, Command::Abandon(leaving.clone())));
            return false;
        }
        if self.drafted.is_some() && matches!(leaving, Leaving::For(_)) {
            queue.tell(format!("The unsaved work on {} is kept in Sessions.", quoted(desk.session().title())));
        }
        true
    }

    /// A session goes back to its own file, unless it is given another name or is to be kept `among_own`.
    pub fn ask_name(&self, among_own: bool, desk: &Desk) -> Prompt {
        let (name, folder) = (&desk.session().name, self.folder.display());
        let note = match self.origin.as_ref().filter(|_| !among_own) {
            Some(own) => {
                format!("It is written to {}. Under another name it goes among your own sessions.", own.path.display())
            }
            None => format!("It goes among your own sessions, in {folder}."),
        };
        Prompt::new("Save the session as", name, move |name, _, queue| {
            check_name(name).map(|()| queue.push(Errand::SaveAs(name.to_owned(), among_own)))
        })
        .noting(note)
    }

    pub fn ask_file() -> Prompt {
        Prompt::new("Open a session's file", "", |path, _, queue| {
            path_of(path).map(|path| queue.run(Command::Load(path, Keeping::Saved)))
        })
    }

    pub fn save_as(&self, name: &str, among_own: bool, desk: &mut Desk, queue: &mut Queue) {
        let stays = name == desk.session().name && !(among_own && self.outside().is_some());
        let origin = self.origin.clone().filter(|_| stays);
        let mut session = desk.for_saving(name);
        if origin.is_none() {
            session.created = None;
        }
        session.stamp();
        let former = self.origin.as_ref().map(|origin| origin.path.clone());
        queue.run(Command::Save(Box::new(Saving { session, origin, former, replacing: None })));
    }

    pub fn saved(&mut self, saving: Saving, result: Result<Origin, SaveError>, desk: &mut Desk, queue: &mut Queue) {
        let name = quoted(&saving.session.name);
        let (question, found) = match result {
            Ok(origin) => {
                (self.unchanged, self.origin) = (Some(saving.session.clone()), Some(origin));
                desk.saved_as(saving.session);
                let place = self.outside().map(|path| format!(" in {}", path.display())).unwrap_or_default();
                return queue.tell(format!("Saved {name}{place}."));
            }
            Err(SaveError::Failed(error)) => return queue.warn(format!("Not saved; your work is still here. {error}")),
            Err(SaveError::Taken(found) | SaveError::Changed(found)) if saving.replacing.is_some() => (
                format!("Not saved: {name} was saved again by another while you were asked. Replace that work too?"),
                found,
            ),
            Err(SaveError::Taken(found)) => (format!("A session named {name} exists already. Replace it?"), found),
            Err(SaveError::Changed(found)) if self.unchanged.is_none() => {
                (format!("{name} has been saved since this work was begun, and holds newer work. Replace that?"), found)
            }
            Err(SaveError::Changed(found)) => (
                format!("{name} has been changed by another program since it was opened here. Replace those changes?"),
                found,
            ),
        };
        queue.open(Question::new(question, Command::Save(Box::new(Saving { replacing: Some(found), ..saving }))));
    }

    /// The session in hand follows its file to a new name.
    pub fn renamed(&mut self, Renaming { before, after, name }: &Renaming, desk: &mut Desk) {
        if let Some(origin) = self.origin.as_ref().and_then(|own| own.renamed(before, after)) {
            self.origin = Some(origin);
            desk.rename(name.clone());
        }
    }

    pub fn deleted(&mut self, path: &Path) {
        if self.origin.take_if(|own| own.path == path).is_some() {
            self.unchanged = None;
        }
    }
}
