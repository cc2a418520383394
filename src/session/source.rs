//! A user's source as a session keeps it: its files, how they are read, and his emendations.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use serde::{Deserialize, Serialize};

use super::view::is_default;
use crate::{
    error::Error,
    reckon::Input,
    source::{Directions, Emendation, KeptFile, Layout, Page, Quantity, file::encoding},
};

/// What is made of the files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Use {
    #[default]
    Identify,
    Audit,
    Collate,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Source {
    pub kind: Use,
    /// That of which the files are copies.
    #[serde(skip_serializing_if = "is_default")]
    pub table: String,
    /// What serves the rows that do not say: the place, the date, the method.
    #[serde(skip_serializing_if = "is_default")]
    pub input: Input,
    sheet: Option<String>,
    encoding: Option<String>,
    /// Each as `C=longitude`.
    #[serde(skip_serializing_if = "is_default")]
    pub roles: Vec<String>,
    /// The text of a layout's file.
    pub layout: Option<String>,
    year: Option<i32>,
    quantity: Option<Quantity>,
    pub group: Option<String>,
    #[serde(rename = "emendation", skip_serializing_if = "is_default")]
    pub emendations: Vec<Emendation>,
    #[serde(rename = "file")]
    pub files: Vec<Arc<KeptFile>>,
}

impl Source {
    /// `pages` are those of the `paths`, as they came.
    pub fn of(kind: Use, paths: &[PathBuf], pages: &[Page], directions: &Directions) -> Self {
        let Directions { sheet, encoding, roles, layout, year, quantity, group, emendations, kept, .. } =
            directions.clone();
        let file = |path: &PathBuf| {
            let standing_in = kept.iter().find(|own| own.path == *path && own.fate().is_some());
            standing_in.cloned().unwrap_or_else(|| Arc::new(KeptFile::of(path, pages)))
        };
        Self {
            encoding: encoding.map(|own| own.name().into()),
            roles: roles.iter().map(|own| format!("{}={}", own.column, own.role)).collect(),
            layout: layout.map(|own| own.write()),
            files: paths.iter().map(file).collect(),
            kind,
            sheet,
            year,
            quantity,
            group,
            emendations,
            ..Self::default()
        }
    }

    pub fn directions(&self) -> Result<Directions, Error> {
        let Self { sheet, year, quantity, group, emendations, files: kept, .. } = self.clone();
        Ok(Directions {
            encoding: self.encoding.as_deref().map(encoding::named).transpose()?,
            roles: self.roles.iter().map(|own| own.parse()).collect::<Result<_, _>>()?,
            layout: self
                .layout
                .as_ref()
                .map(|own| Layout::parse(Path::new("the session's layout"), own))
                .transpose()?,
            is_date_incidental: true,
            sheet,
            year,
            quantity,
            group,
            emendations,
            kept,
            ..Directions::default()
        })
    }

    pub fn paths(&self) -> Vec<PathBuf> {
        self.files.iter().map(|own| own.path.clone()).collect()
    }

    /// Whether the two make the same use of the same files.
    pub fn is_of(&self, other: &Self) -> bool {
        (self.kind, &self.table, self.paths()) == (other.kind, &other.table, other.paths())
    }

    /// `march.csv and 2 more`
    pub fn name(&self) -> String {
        let first = self.files.first().and_then(|own| own.path.file_name()).unwrap_or_default().to_string_lossy();
        if self.files.len() > 1 { format!("{first} and {} more", self.files.len() - 1) } else { first.into() }
    }

    /// `audit: copy.csv`
    pub fn title(&self) -> String {
        format!("{}: {}", ["source", "audit", "collation"][self.kind as usize], self.name())
    }
}
