//! What is kept in a session beside its calculations: a cited cell or step, a comparison, a figure, an almanac's page.
//!
//! It is kept as what was asked, so that a report works it again, in any format and notation.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::view::is_default;
use crate::{
    figure::Magnify,
    reckon::Input,
    research::observed::Observed,
    system::Field,
    text::{loose, loose_map},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    #[default]
    Cells,
    Beside,
    Page,
    Step,
    Figure,
    Comparison,
    Almanac,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Exhibit {
    pub kind: Kind,
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "loose")]
    pub note: String,
    /// The id of a table, and of one of its columns.
    #[serde(default, skip_serializing_if = "is_default")]
    pub table: String,
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "loose")]
    pub column: String,
    /// Whether the table is shown as its departures from the model.
    #[serde(default, skip_serializing_if = "is_default")]
    pub difference: bool,
    /// What the table is entered with, as it was typed; an almanac's month.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "loose")]
    pub at: String,
    /// The table that stands beside it; the system that is laid over an eclipse.
    #[serde(default, skip_serializing_if = "is_default")]
    pub beside: String,
    /// The step that is cited, or marked in the figure.
    #[serde(default, skip_serializing_if = "is_default")]
    pub step: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub magnify: Magnify,
    #[serde(default, skip_serializing_if = "is_default")]
    pub looped: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub about_sun: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub modern_meridian: bool,
    /// Of a table, only its method and its witness count.
    #[serde(default, skip_serializing_if = "is_default")]
    pub input: Input,
    /// As a calculation's.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "loose_map")]
    pub result: BTreeMap<String, String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub observed: Vec<Observed>,
}

impl Exhibit {
    pub fn of(kind: Kind, input: &Input) -> Self {
        Self { kind, input: input.clone(), ..Self::default() }
    }

    /// The same without what was recorded at a save.
    pub fn work(&self) -> Self {
        Self { result: BTreeMap::new(), ..self.clone() }
    }

    /// Whether it rests on one worksheet, whose result is then recorded.
    pub(super) fn has_result(&self) -> bool {
        matches!(self.kind, Kind::Step | Kind::Figure)
    }

    /// `figure: solar-eclipse, 1560-08-21`
    pub fn title(&self) -> String {
        let [subject, date] = [Field::Subject, Field::Date].map(|field| self.input.get(field));
        match self.kind {
            Kind::Cells => format!("cells: {} at {}", self.table, self.at),
            Kind::Beside => format!("tables: {} beside {}", self.table, self.beside),
            Kind::Page => format!("pages: {}", self.table),
            Kind::Step => format!("step: {}, {date}", self.step),
            Kind::Figure => format!("figure: {subject}, {date}"),
            Kind::Comparison => format!("comparison: {subject}, {date}"),
            Kind::Almanac => format!("almanac: {}, {}", self.at, self.input.get(Field::System)),
        }
    }
}
