//! What a session holds, and its TOML.
//!
//! A released format is never changed: a new field means a new number, a migration here, and a new fixture.

use std::{collections::BTreeMap, path::Path};

use chrono::{DateTime, SubsecRound, Utc};
use serde::{Deserialize, Deserializer, Serialize, de::Error as _};

use super::{
    files::{check_size, parse_toml},
    view::{View, is_default},
};
use crate::{
    error::Error,
    reckon::{Context, Input, digest},
    sexagesimal::Notation,
    system::{Field, subject},
    text::FileError,
};

const FORMAT: u32 = 2;
/// Begins the key under which a result records what a witness held.
const WITNESS: &str = "witness of ";
const LONGEST_NAME: usize = 60;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Session {
    pub(super) format: u32,
    #[serde(default)]
    pub name: String,
    /// The program and version that saved it.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub program: String,
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "stamp")]
    pub created: Option<DateTime<Utc>>,
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "stamp")]
    pub saved: Option<DateTime<Utc>>,
    #[serde(default)]
    pub notes: String,
    #[serde(default)]
    pub view: View,
    /// Never empty.
    #[serde(rename = "calculation", deserialize_with = "at_least_one")]
    pub calculations: Vec<Calculation>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Calculation {
    #[serde(default)]
    pub name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub note: String,
    pub input: Input,
    /// The result as it was when saved. Empty once the input has changed.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub result: BTreeMap<String, String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub observed: Vec<Observed>,
}

/// A figure from the user's source, which stands beside the systems' wherever the same thing is compared.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Observed {
    pub subject: String,
    /// Its key in a result.
    pub quantity: String,
    pub place: String,
    /// Julian, in local apparent time. For an event it is the day alone.
    pub date: String,
    /// As it was typed.
    pub figure: String,
}

/// A part of a result that is not today what it was when saved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    pub key: String,
    pub saved: String,
    pub today: String,
}

impl Difference {
    /// `middle: saved 03:48:49, today 03:47:36`
    pub fn describe(&self) -> String {
        let Self { key, saved, today } = self;
        match key.strip_prefix(WITNESS) {
            Some(table) if today == "none" => format!("The witness of {table} has gone, or cannot be read."),
            Some(table) => format!("The witness of {table} has changed: it had {saved}, and has {today}."),
            None => format!("{key}: saved {saved}, today {today}"),
        }
    }

    pub fn is_of_witness(&self) -> bool {
        self.key.starts_with(WITNESS)
    }
}

/// A saved part of a result, for a reader. A saved date is Julian, whatever calendar was asked for.
pub fn as_saved(key: &str, text: &str) -> String {
    if key == "date" { format!("{text} Julian") } else { text.to_owned() }
}

fn at_least_one<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Calculation>, D::Error> {
    let calculations = Vec::deserialize(deserializer)?;
    if calculations.is_empty() {
        Err(D::Error::custom("a session needs at least one [[calculation]]"))
    } else {
        Ok(calculations)
    }
}

/// A time stamp, in quotation marks or as TOML's own date-time.
fn stamp<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<DateTime<Utc>>, D::Error> {
    let text = match toml::Value::deserialize(deserializer)? {
        toml::Value::String(text) => text,
        other => other.to_string(),
    };
    text.parse().map(Some).map_err(|_| D::Error::custom("a time stamp is written as 2026-12-21T09:30:00Z"))
}

/// Whether `name` will do for a session or a calculation.
pub fn check_name(name: &str) -> Result<(), Error> {
    match name.trim().chars().count() {
        0 => Err("Type a name.".into()),
        1..=LONGEST_NAME => Ok(()),
        _ => Err(invalid!("A name has at most {LONGEST_NAME} characters.")),
    }
}

impl Calculation {
    pub fn new(name: impl Into<String>, input: Input) -> Self {
        Self { name: name.into(), input, ..Self::default() }
    }

    /// `moon, prutenic, 1490-05-17 10:00, Ansbach`
    pub fn summary(&self) -> String {
        let calendar = if self.input.is_set(Field::Calendar) { self.input.get(Field::Calendar) } else { "" };
        let [subject, system, date, place] =
            [Field::Subject, Field::System, Field::Date, Field::Place].map(|field| self.input.get(field));
        let parts = [subject, system, date, calendar, place];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }

    /// The name, or failing that the subject.
    pub fn title(&self) -> &str {
        if self.name.is_empty() { self.input.get(Field::Subject) } else { &self.name }
    }

    /// Whether the two are the same, whatever results were saved with them.
    pub fn same_work(&self, other: &Self) -> bool {
        (&self.name, &self.note, &self.input, &self.observed)
            == (&other.name, &other.note, &other.input, &other.observed)
    }

    fn result_today(&self, context: &Context) -> BTreeMap<String, String> {
        let Ok(worksheet) = self.input.worksheet(context) else { return BTreeMap::new() };
        let findings = worksheet
            .outcome
            .findings()
            .into_iter()
            .map(|own| (own.key.to_owned(), own.datum.write(Notation::Sexagesimal)));
        let witnesses =
            worksheet.question.witnesses.all().iter().map(|table| (format!("{WITNESS}{}", table.id()), digest(table)));
        findings.chain(witnesses).collect()
    }

    pub fn differences(&self, context: &Context) -> Vec<Difference> {
        let today = if self.result.is_empty() { BTreeMap::new() } else { self.result_today(context) };
        let differing = self.result.iter().filter(|&(key, saved)| today.get(key) != Some(saved));
        differing
            .map(|(key, saved)| Difference {
                key: key.clone(),
                saved: saved.clone(),
                today: today.get(key).cloned().unwrap_or_else(|| "none".into()),
            })
            .collect()
    }
}

impl Session {
    pub fn of(calculation: Calculation) -> Self {
        let (name, program, notes) = Default::default();
        Self {
            format: FORMAT,
            name,
            program,
            created: None,
            saved: None,
            notes,
            view: View::default(),
            calculations: vec![calculation],
        }
    }

    /// Every body, today.
    pub fn blank() -> Self {
        Self::of(Calculation::new("", Input::default().with(Field::Subject, subject::POSITIONS.id)))
    }

    pub fn parse(path: &Path, bytes: &[u8]) -> Result<Self, FileError> {
        let mut session: Self = parse_toml(path, bytes, FORMAT)?;
        // Format 2 only adds fields, and their defaults are what format 1 meant.
        session.format = FORMAT;
        if session.name.trim().is_empty() && session.saved.is_none() {
            session.name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        }
        session.view.calculation = session.view.calculation.min(session.calculations.len() - 1);
        Ok(session)
    }

    /// Refuses a text that could not be opened again.
    pub(super) fn check(path: &Path, text: &str, limit: u64) -> Result<(), FileError> {
        check_size(path, text, limit)?;
        Self::parse(path, text.as_bytes()).map(drop)
    }

    pub fn to_toml(&self) -> String {
        // Every field has a TOML form. Were this to fail, `check` would refuse the empty text.
        toml::to_string(self).unwrap_or_default()
    }

    /// Marks the session as saved now, by this program.
    pub fn stamp(&mut self) {
        let now = Utc::now().trunc_subsecs(0);
        self.program = crate::PROGRAM.into();
        (self.created, self.saved) = (self.created.or(Some(now)), Some(now));
    }

    /// Records today's result with each calculation.
    pub fn record_results(&mut self, context: &Context) {
        for calculation in &mut self.calculations {
            calculation.input.settle_now(context);
            calculation.result = calculation.result_today(context);
        }
    }

    pub fn current(&self) -> &Calculation {
        &self.calculations[self.view.calculation]
    }

    pub fn current_mut(&mut self) -> &mut Calculation {
        &mut self.calculations[self.view.calculation]
    }

    /// Whether the two hold the same work, however it is viewed.
    pub fn same_work(&self, other: &Self) -> bool {
        self.notes == other.notes
            && self.view.same_surveys(&other.view)
            && self.calculations.len() == other.calculations.len()
            && self.calculations.iter().zip(&other.calculations).all(|(own, other)| own.same_work(other))
    }

    /// The name, or a word that stands for one.
    pub fn title(&self) -> &str {
        if self.name.is_empty() { "untitled" } else { &self.name }
    }
}
