//! The results that a session records, by which a change is noticed when it is opened.

use crate::text::fnv;
use crate::{
    reckon::system_file,
    system::{Question, System},
    table::Provenance,
};
use std::collections::BTreeMap;

use crate::{
    reckon::{Context, Input, digest},
    sexagesimal::Notation,
    table::Table,
};

/// Begins the key under which a result records what a witness held.
const WITNESS: &str = "witness of ";

/// The key under which it records the constants of a system file.
const SYSTEM: &str = "system file";

/// Each part of a result as text, by its key.
pub type Record = BTreeMap<String, String>;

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
            None if key == SYSTEM && today == "none" => "The system file cannot be read.".into(),
            None if key == SYSTEM => "The constants of the system file have changed.".into(),
            None => format!("{key}: saved {saved}, today {today}"),
        }
    }

    /// Whether it is of a user's file, and no figure.
    pub fn is_of_file(&self) -> bool {
        is_of_file(&self.key)
    }
}

fn is_of_file(key: &str) -> bool {
    key.starts_with(WITNESS) || key == SYSTEM
}

/// A file's comments may change, and its constants not.
fn of_system(system: &System) -> Option<(String, String)> {
    let lines = system.file.as_ref().and_then(|_| system_file::lines(system).ok())?;
    let changed = lines.iter().filter(|own| own.provenance == Some(Provenance::File) && !own.is_other_way);
    let books = system.parts_of_bodies.map(|at| system.parts[at].book.id.to_owned());
    let all: String =
        books.into_iter().chain(changed.map(|own| format!("{}.{}={} ", own.section, own.key, own.text))).collect();
    Some((SYSTEM.into(), format!("digest {:016x}", fnv(all.as_bytes()))))
}

/// A saved part of a result, for a reader. A saved date is Julian, whatever calendar was asked for.
pub fn as_saved(key: &str, text: &str) -> String {
    if key == "date" { format!("{text} Julian") } else { text.to_owned() }
}

fn held_by(witness: &Table) -> (String, String) {
    (format!("{WITNESS}{}", witness.id()), digest(witness))
}

/// None if it cannot be worked.
pub(super) fn today(input: &Input, context: &Context) -> Option<Record> {
    let worksheet = input.worksheet(context).ok()?;
    let findings = worksheet.outcome.findings().into_iter();
    let findings = findings.map(|own| (own.key.to_owned(), own.datum.write(Notation::Sexagesimal)));
    let Question { system, witnesses, .. } = &worksheet.question;
    let witnesses = witnesses.all().iter().chain(system.parts.iter().flat_map(|own| &own.witnesses));
    Some(findings.chain(witnesses.map(|table| held_by(table))).chain(of_system(system)).collect())
}

/// What each witness and the system file hold, for work that has no one result.
pub(super) fn witnesses(input: &Input, context: &Context) -> Record {
    let system = input.system(context).ok().and_then(|own| of_system(&own));
    input.all_witnesses(context).iter().map(|table| held_by(table)).chain(system).collect()
}

pub fn differences(input: &Input, saved: &Record, context: &Context) -> Vec<Difference> {
    let today = match saved.keys().all(|key| is_of_file(key)) {
        _ if saved.is_empty() => Record::new(),
        true => witnesses(input, context),
        false => today(input, context).unwrap_or_default(),
    };
    let differing = saved.iter().filter(|&(key, saved)| today.get(key) != Some(saved));
    let part = |(key, saved): (&String, &String)| Difference {
        key: key.clone(),
        saved: saved.clone(),
        today: today.get(key).cloned().unwrap_or_else(|| "none".into()),
    };
    differing.map(part).collect()
}
