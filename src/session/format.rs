//! What a session holds, and its TOML.
//!
//! A released format is never changed: a new field means a new number, a migration here, and a new fixture.

use super::{Kind, Source};
use crate::reckon::system_file::CarriedSystem;
use std::{
    collections::{BTreeMap, BTreeSet},
    path::Path,
};

use chrono::{DateTime, SubsecRound, Utc};
use serde::{Deserialize, Deserializer, Serialize, de::Error as _};

use super::{
    exhibit::Exhibit,
    files::{check_size, parse_toml},
    record::{Difference, differences, today},
    view::{View, is_default},
};
use crate::{
    error::Error,
    reckon::{Carried, Context, Input},
    research::{exercise::Progress, observed::Observed},
    system::{Field, subject},
    text::{FileError, loose, loose_map},
};

const FORMAT: u32 = 3;
const LONGEST_NAME: usize = 60;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Session {
    pub(super) format: u32,
    #[serde(default, deserialize_with = "loose")]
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
    #[serde(default, rename = "kept", skip_serializing_if = "Vec::is_empty")]
    pub exhibits: Vec<Exhibit>,
    #[serde(default, rename = "source", skip_serializing_if = "Vec::is_empty")]
    pub sources: Vec<Source>,
    #[serde(default, rename = "witness", skip_serializing_if = "Vec::is_empty")]
    pub witnesses: Vec<Carried>,
    #[serde(default, rename = "system", skip_serializing_if = "Vec::is_empty")]
    pub systems: Vec<CarriedSystem>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Calculation {
    #[serde(default, deserialize_with = "loose")]
    pub name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub note: String,
    pub input: Input,
    /// The result as it was when saved. Empty once the input has changed.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty", deserialize_with = "loose_map")]
    pub result: BTreeMap<String, String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub observed: Vec<Observed>,
    /// If it is an exercise.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub practice: Option<Progress>,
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
    // With no offset it is taken as universal time, and with no hour as midnight.
    let whole = ["", "Z", "T00:00:00Z"].into_iter().find_map(|rest| format!("{text}{rest}").parse().ok());
    whole.map(Some).ok_or_else(|| D::Error::custom("a time stamp is written as 2026-12-21T09:30:00Z"))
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
        (&self.name, &self.note, &self.input, &self.observed, &self.practice)
            == (&other.name, &other.note, &other.input, &other.observed, &other.practice)
    }

    /// Whether it is an exercise whose figures are not yet to be seen.
    pub fn is_hidden(&self) -> bool {
        self.practice.as_ref().is_some_and(|own| !own.over)
    }

    pub fn differences(&self, context: &Context) -> Vec<Difference> {
        differences(&self.input, &self.result, context)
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
            exhibits: Vec::new(),
            sources: Vec::new(),
            witnesses: Vec::new(),
            systems: Vec::new(),
        }
    }

    /// Every body, today.
    pub fn blank() -> Self {
        Self::of(Calculation::new("", Input::default().with(Field::Subject, subject::POSITIONS.id)))
    }

    pub fn parse(path: &Path, bytes: &[u8]) -> Result<Self, FileError> {
        let mut session: Self = parse_toml(path, bytes, FORMAT)?;
        // Each format only adds fields, and their defaults are what the earlier meant.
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

    /// Every input that it holds.
    pub fn inputs_mut(&mut self) -> impl Iterator<Item = &mut Input> {
        let of_exhibits = self.exhibits.iter_mut().map(|own| &mut own.input);
        self.calculations.iter_mut().map(|own| &mut own.input).chain(of_exhibits).chain(&mut self.view.browsing)
    }

    /// Records today's results, and the witnesses and systems that gave them. What cannot be worked today keeps its last record.
    pub fn record_results(&mut self, context: &Context) {
        let exhibits =
            self.exhibits.iter_mut().filter(|own| own.has_result()).map(|own| (&mut own.input, &mut own.result));
        let calculations = self.calculations.iter_mut().filter(|own| !own.is_hidden());
        for (input, result) in calculations.map(|own| (&mut own.input, &mut own.result)).chain(exhibits) {
            input.settle_now(context);
            today(input, context).into_iter().for_each(|today| *result = today);
        }
        for own in self.exhibits.iter_mut().filter(|own| !own.has_result()) {
            own.result.extend(super::record::witnesses(&own.input, context));
        }
        let (mut named, mut carried) = (BTreeSet::new(), BTreeMap::new());
        for input in self
            .inputs_mut()
            .filter(|input| named.insert([Field::Witness, Field::System].map(|own| input.get(own).to_owned())))
        {
            let own = input.all_witnesses(context).into_iter().filter_map(|table| Carried::of(&table));
            carried.extend(own.map(|own| ((own.table.clone(), own.file.clone()), own)));
        }
        for own in self.witnesses.drain(..).filter(|own| named.iter().any(|[entry, _]| entry.contains(&own.file))) {
            carried.entry((own.table.clone(), own.file.clone())).or_insert(own);
        }
        self.witnesses = carried.into_values().collect();
        let overlaid = self.exhibits.iter().filter(|own| own.kind == Kind::Figure).map(|own| own.beside.clone());
        self.carry_systems(named.into_iter().map(|[_, system]| system).chain(overlaid).collect(), context);
    }

    /// While one of them cannot be read, all that it carries already stay.
    fn carry_systems(&mut self, named: BTreeSet<String>, context: &Context) {
        let systems = Vec::from_iter(named.iter().filter(|own| !own.is_empty()).map(|own| context.system(own)));
        let mut carried = BTreeMap::new();
        let older = self.systems.drain(..).filter(|_| systems.iter().any(Result::is_err));
        for own in older.chain(systems.iter().flatten().flat_map(|own| own.files()).map(CarriedSystem::from)) {
            carried.insert(own.system.clone(), own);
        }
        self.systems = carried.into_values().collect();
    }

    /// Of all its calculations. Each figure says what it is of.
    pub fn observed(&self) -> Vec<Observed> {
        [self.current()].into_iter().chain(&self.calculations).flat_map(|own| own.observed.clone()).collect()
    }

    pub fn current(&self) -> &Calculation {
        &self.calculations[self.view.calculation]
    }

    pub fn current_mut(&mut self) -> &mut Calculation {
        &mut self.calculations[self.view.calculation]
    }

    /// Whether the two hold the same work, however it is viewed.
    pub fn same_work(&self, other: &Self) -> bool {
        (&self.notes, &self.sources) == (&other.notes, &other.sources)
            && self.exhibits.iter().map(Exhibit::work).eq(other.exhibits.iter().map(Exhibit::work))
            && self.view.same_surveys(&other.view)
            && self.calculations.len() == other.calculations.len()
            && self.calculations.iter().zip(&other.calculations).all(|(own, other)| own.same_work(other))
    }

    /// The name, or a word that stands for one.
    pub fn title(&self) -> &str {
        if self.name.is_empty() { "untitled" } else { &self.name }
    }
}
