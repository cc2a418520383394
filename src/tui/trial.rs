//! A user's file, read by their directions and then identified or audited. This is done off the input thread.

use std::path::PathBuf;

use crate::{
    almanac,
    export::{self, Document, table::Showing},
    reckon::Input,
    research::{
        audit::{Audit, audit, find_table},
        identify::identify_page,
    },
    source::{
        Directions, Page, Reading, Row,
        copy::{Original, Transcription},
    },
    system::{Field, Refusal},
    table::Canon,
    text::FileError,
    worksheet::Method,
};

/// So many rows are kept to be shown.
const SHOWN: usize = 200;

#[derive(Clone, Debug)]
pub enum Task {
    Identify(Input, Method),
    Audit(&'static Canon),
    /// Of whichever table it is most like.
    AuditAny,
}

#[derive(Clone, Debug)]
pub struct Request {
    pub path: PathBuf,
    pub task: Task,
    pub directions: Directions,
    /// Whether the user is in the preview, and so is not to be taken to the result.
    pub is_previewed: bool,
}

#[derive(Clone, Debug)]
pub enum Found {
    Report(Box<Document>, Box<Reading>),
    Audit(Box<Audit>),
}

#[derive(Clone, Debug)]
pub struct Trial {
    pub request: Request,
    pub rows: Vec<Row>,
    pub sheet: Option<String>,
    pub sheets: Vec<String>,
    /// Each column's; and all that a column can be given.
    pub roles: Vec<Option<String>>,
    pub role_names: Vec<String>,
    pub found: Result<Found, FileError>,
}

impl Task {
    /// A bad field is refused here, for it would rule out every system and seem the file's fault.
    pub fn identify(input: &Input) -> Result<Self, Refusal> {
        let input = input.clone().with(Field::Subject, "").with(Field::Body, "");
        // The date serves only rows that have none, and is judged with them.
        let method = input.clone().with(Field::Date, "").question()?.method;
        Ok(Self::Identify(input, method))
    }
}

impl Found {
    pub fn reading(&self) -> &Reading {
        match self {
            Self::Report(_, reading) => reading,
            Self::Audit(audit) => &audit.copy.reading,
        }
    }

    pub fn summary(&self) -> String {
        match self {
            Self::Report(document, _) => document.report.title.clone(),
            Self::Audit(audit) => export::audit::audit_summary(audit),
        }
    }
}

impl Request {
    pub fn new(path: PathBuf, task: Task) -> Self {
        Self { path, task, directions: Directions::default(), is_previewed: false }
    }

    fn trial(
        &self,
        page: Page,
        found: Result<Found, FileError>,
        roles: Vec<Option<String>>,
        role_names: Vec<String>,
    ) -> Trial {
        let rows = page.rows_from(0).take(SHOWN).collect();
        Trial { request: self.clone(), rows, sheet: page.sheet, sheets: page.sheets, roles, role_names, found }
    }

    /// The error is of a file that has no grid to show.
    pub fn run(&self) -> Result<Trial, FileError> {
        let (path, sheet, roles) = (&self.path, self.directions.sheet.as_deref(), &self.directions.roles);
        match &self.task {
            Task::Identify(input, method) => {
                let page = almanac::open(path, sheet)?;
                let found = identify_page(input, &page, roles, None).map(|found| {
                    let document = export::identification::document(&found, &path.to_string_lossy(), *method);
                    Found::Report(Box::new(document), Box::new(found.reading))
                });
                let (roles, names) = (almanac::roles(&page, roles), almanac::role_names());
                Ok(self.trial(page, found, roles, names.into_iter().map(String::from).collect()))
            }
            Task::AuditAny => {
                let (canon, remark) = find_table(path, &self.directions, None)?;
                let mut trial = Self { task: Task::Audit(canon), ..self.clone() }.run()?;
                if let Ok(Found::Audit(audit)) = &mut trial.found {
                    audit.copy.reading.remarks.insert(0, remark);
                }
                Ok(trial)
            }
            Task::Audit(canon) => {
                let original = Original::of(Showing::Recomputed.table(canon));
                let page = original.open(path, sheet)?;
                let found =
                    Transcription::read(&page, roles, original).map(|copy| Found::Audit(Box::new(audit(canon, copy))));
                let roles = original.roles(&page, roles);
                Ok(self.trial(page, found, roles, original.role_names()))
            }
        }
    }
}
