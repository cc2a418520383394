//! A user's file, read by their directions and then identified, fitted, dated or audited. This is done off the input thread.

use crate::table::Edition;
use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use crate::{
    error::Error,
    export::{self, Document},
    reckon::{Context, Input, Request, canon_named},
    research::{
        Watcher,
        audit::{Audit, audit, find_table},
        fit::{Fitted, Wishes, fit},
        source::Systems,
        study::{self, Study},
        when::{self, Dating, Sought},
    },
    session::{Source, Use},
    sexagesimal::Notation,
    source::{
        Directions, Layout, Page, Reading, Row,
        almanac::{self, Asked},
        copy::Original,
        lone,
    },
    system::Field,
    table::Canon,
    text::FileError,
    tui::desk::Desk,
};

/// So many rows are kept to be shown.
const SHOWN: usize = 200;

#[derive(Clone, Debug)]
pub enum Task {
    Identify(Box<(Request, Asked)>, Context, Notation),
    Fit(Box<(Request, Asked, Wishes)>, Context, Notation),
    When(Box<(Request, Asked, Sought)>, Context, Notation),
    Audit(&'static Canon),
    /// Of whichever table it is most like.
    AuditAny,
}

#[derive(Clone, Debug)]
pub struct Order {
    /// For a source, a `*` in the file's name stands for any letters.
    pub path: PathBuf,
    pub task: Task,
    /// That from which the task was made.
    pub input: Input,
    pub directions: Directions,
    /// A layout that is yet to be loaded.
    pub layout: Option<PathBuf>,
    /// Whether the preview is to take its directions, which were given at a prompt.
    pub is_redirected: bool,
    /// Whether the user is in the preview, and so is not to be taken to the result.
    pub is_previewed: bool,
    /// The session's source whose place it is to take, though its file has moved.
    pub replaces: Option<Source>,
}

#[derive(Clone, Debug)]
pub enum Found {
    Report(Box<Document>, Arc<Study>),
    /// With the system's file, if the source is of dated places.
    Fit(Box<Document>, Box<Reading>, Option<String>),
    Dated(Box<Document>, Box<Reading>, Box<Dating>),
    Audit(Box<Audit>),
}

#[derive(Clone, Debug)]
pub struct Trial {
    pub order: Order,
    pub rows: Vec<Row>,
    pub sheet: Option<String>,
    pub sheets: Vec<String>,
    /// Each column's; and all that a column can be given.
    pub roles: Vec<Option<String>>,
    pub role_names: Vec<String>,
    pub found: Result<Found, FileError>,
    /// What the session is to keep of it.
    pub source: Option<Source>,
}

impl Task {
    /// What it is called while it is under way, if it may be long.
    pub fn doing(&self) -> Option<&'static str> {
        match self {
            Self::Fit(..) => Some("Fitting"),
            Self::When(..) => Some("Searching"),
            _ => None,
        }
    }

    pub fn identify(desk: &Desk) -> Result<Self, Error> {
        Self::identify_by(&desk.input().clone().with(Field::Body, ""), desk)
    }

    fn identify_by(input: &Input, desk: &Desk) -> Result<Self, Error> {
        let (request, asked) = (input.request_for_any(desk.context())?, input.asked(desk.context())?);
        Ok(Self::Identify(Box::new((request, asked)), desk.context().clone(), desk.notation()))
    }

    /// The date in hand is not given to it, for then a lone table would pass for the places of that day.
    pub fn fit(desk: &Desk) -> Result<Self, Error> {
        let mut task = Self::identify(desk)?.fitting();
        if let Self::Fit(asked, ..) = &mut task {
            asked.1.date.clear();
        }
        Ok(task)
    }

    /// A fit of what it would identify.
    #[must_use]
    pub fn fitting(self) -> Self {
        let Self::Identify(asked, context, notation) = self else { return self };
        Self::Fit(Box::new((asked.0, asked.1, Wishes::default())), context, notation)
    }
}

impl Found {
    pub fn reading(&self) -> &Reading {
        match self {
            Self::Report(_, study) => study.reading(),
            Self::Fit(_, reading, _) | Self::Dated(_, reading, _) => reading,
            Self::Audit(audit) => &audit.copy.reading,
        }
    }

    pub fn summary(&self) -> String {
        match self {
            Self::Report(document, ..) | Self::Fit(document, ..) | Self::Dated(document, ..) => {
                document.report.title.clone()
            }
            Self::Audit(audit) => export::audit::audit_summary(audit),
        }
    }
}

/// The files that a name with a `*` stands for, in the order of their names.
fn files_named(path: &Path) -> Vec<PathBuf> {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let Some((start, end)) = name.split_once('*').filter(|_| !path.exists()) else { return vec![path.into()] };
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let names =
        folder.read_dir().into_iter().flatten().flatten().filter_map(|entry| entry.file_name().into_string().ok());
    let is_named =
        |own: &String| !own.starts_with('.') && own.strip_prefix(start).is_some_and(|rest| rest.ends_with(end));
    let mut files: Vec<PathBuf> =
        names.filter(is_named).map(|own| path.with_file_name(own)).filter(|own| own.is_file()).collect();
    files.sort();
    if files.is_empty() { vec![path.into()] } else { files }
}

fn fitted(found: Fitted, notation: Notation) -> Found {
    let (reading, file) = match &found {
        Fitted::Places(own) => (own.almanac.reading.clone(), Some(own.file.clone())),
        Fitted::Table(own) => (own.reading.clone(), None),
    };
    Found::Fit(Box::new(export::fit::document(found, notation)), Box::new(reading), file)
}

impl Order {
    pub fn new(path: PathBuf, task: Task) -> Self {
        Self {
            path,
            task,
            input: Input::default(),
            directions: Directions { is_date_incidental: true, ..Directions::default() },
            layout: None,
            is_redirected: false,
            is_previewed: false,
            replaces: None,
        }
    }

    /// To read again what a session keeps. A collation is no order.
    pub fn of(source: &Source, desk: &Desk) -> Result<Self, Error> {
        let task = match source.kind {
            Use::Identify => Task::identify_by(&source.input, desk)?,
            _ => Task::Audit(canon_named(&source.table)?),
        };
        let path = source.paths().into_iter().next().ok_or("The session names no file for it.")?;
        Ok(Self { input: source.input.clone(), directions: source.directions()?, ..Self::new(path, task) })
    }

    pub fn paths(&self) -> Vec<PathBuf> {
        match &self.directions.kept[..] {
            [] => files_named(&self.path),
            kept => kept.iter().map(|own| own.path.clone()).collect(),
        }
    }

    fn trial(
        &self,
        pages: &[Page],
        found: Result<Found, FileError>,
        roles: impl FnOnce() -> Vec<Option<String>>,
        role_names: Vec<String>,
    ) -> Trial {
        // The first page that is read, for a text may begin with other tables.
        let passed_over = found.as_ref().map_or(&[][..], |found| &found.reading().passed_over);
        let is_read = |&at: &usize| !passed_over.iter().any(|own| own.page == at && own.line.is_none());
        let page = &pages[(0..pages.len()).find(is_read).unwrap_or(0)];
        let read =
            found.as_ref().ok().map(|found| found.reading().columns.iter().map(|own| own.role.clone()).collect());
        let (rows, roles) = (page.rows_from(0).take(SHOWN).collect(), read.unwrap_or_else(roles));
        Trial {
            order: self.clone(),
            rows,
            sheet: page.sheet.clone(),
            sheets: page.sheets.clone(),
            roles,
            role_names,
            found,
            source: None,
        }
    }

    /// The error is of a file that has no grid to show.
    pub fn run(&self, watcher: Watcher) -> Result<Trial, FileError> {
        let (path, directions) = (&self.path, &self.directions);
        if let Some(layout) = &self.layout {
            let directions =
                Directions { layout: Some(Layout::load(layout)?), roles: Vec::new(), ..directions.clone() };
            return Self { directions, layout: None, ..self.clone() }.run(watcher);
        }
        match &self.task {
            Task::Identify(asked, context, notation) => {
                let systems = Systems::new(asked.0.clone(), asked.1.clone(), context);
                let (paths, method) = (self.paths(), systems.request.method);
                let [original, pages] = study::open(&paths, directions)?;
                let mut source = Source::of(Use::Identify, &paths, &original, directions);
                source.input = self.input.clone();
                let found = Study::of(&systems, [original, pages.clone()], directions).map(|own| {
                    let mut report = export::source::report(&own, method, *notation);
                    let first = own.corpus.groups.first().filter(|_| !own.is_corpus);
                    let chart = || study::horoscope(&first?.found, &source.name(), &systems.request, context);
                    report.figure = report.figure.or_else(chart);
                    Found::Report(Box::new(report), Arc::new(own))
                });
                let names = almanac::role_names().into_iter().map(String::from).collect();
                let trial = self.trial(&pages, found, || almanac::roles(&pages, directions, &context.places), names);
                Ok(Trial { source: Some(source), ..trial })
            }
            Task::Fit(asked, context, notation) => {
                let systems = Systems::new(asked.0.clone(), asked.1.clone(), context);
                let [_, pages] = study::open(&self.paths(), directions)?;
                let found = fit(&systems, (&pages, directions), &asked.2, watcher);
                let is_dated = match &found {
                    Ok(own) => matches!(own, Fitted::Places(_)),
                    Err(_) => !lone::has_roles(directions) && !asked.2.of_table.is_given(),
                };
                let found = found.map(|own| fitted(own, *notation)).map_err(|cause| FileError::new(path, None, cause));
                let (mut names, of_table) = (almanac::role_names(), lone::ROLES.to_vec());
                names.retain(|own| is_dated && !of_table.contains(own));
                let roles = || {
                    if is_dated {
                        almanac::roles(&pages, directions, &context.places)
                    } else {
                        lone::roles(&pages[0], directions)
                    }
                };
                Ok(self.trial(&pages, found, roles, of_table.into_iter().chain(names).map(String::from).collect()))
            }
            Task::When(asked, context, notation) => {
                let systems = Systems::new(asked.0.clone(), asked.1.clone(), context);
                let [_, pages] = study::open(&self.paths(), directions)?;
                let found =
                    when::date(&systems, (&pages, directions), asked.2.clone(), watcher).map(|(dating, reading)| {
                        Found::Dated(
                            Box::new(export::when::document(&dating, &reading, *notation)),
                            Box::new(reading),
                            Box::new(dating),
                        )
                    });
                let names = almanac::role_names().into_iter().map(String::from).collect();
                Ok(self.trial(&pages, found, || almanac::roles(&pages, directions, &context.places), names))
            }
            Task::AuditAny => {
                let (canon, remark) = find_table(path, &self.directions, None)?;
                let mut trial = Self { task: Task::Audit(canon), ..self.clone() }.run(watcher)?;
                if let Ok(Found::Audit(audit)) = &mut trial.found {
                    audit.copy.reading.remarks.insert(0, remark);
                }
                Ok(trial)
            }
            Task::Audit(canon) => {
                let original = Original::of(canon.table(Edition::Recomputed));
                let pages = original.open(path, directions)?;
                let found = original.read(&pages, directions).map(|copy| Found::Audit(Box::new(audit(canon, copy))));
                let mut source = Source::of(Use::Audit, std::slice::from_ref(path), &pages, directions);
                source.table = canon.layout.id.into();
                let trial = self.trial(&pages, found, || original.roles(&pages, directions), original.role_names());
                Ok(Trial { source: Some(source), ..trial })
            }
        }
    }
}
