//! The results that a session records, by which a change is noticed when it is opened.

use std::collections::BTreeMap;

use crate::{
    reckon::{Context, Input, digest},
    sexagesimal::Notation,
    table::Table,
};

/// Begins the key under which a result records what a witness held.
const WITNESS: &str = "witness of ";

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

fn held_by(witness: &Table) -> (String, String) {
    (format!("{WITNESS}{}", witness.id()), digest(witness))
}

/// None if it cannot be worked.
pub(super) fn today(input: &Input, context: &Context) -> Option<Record> {
    let worksheet = input.worksheet(context).ok()?;
    let findings = worksheet.outcome.findings().into_iter();
    let findings = findings.map(|own| (own.key.to_owned(), own.datum.write(Notation::Sexagesimal)));
    Some(findings.chain(worksheet.question.witnesses.all().iter().map(|table| held_by(table))).collect())
}

/// What each witness holds, for work that has no one result.
pub(super) fn witnesses(input: &Input, context: &Context) -> Record {
    input.all_witnesses(context).iter().map(|table| held_by(table)).collect()
}

pub fn differences(input: &Input, saved: &Record, context: &Context) -> Vec<Difference> {
    let today = match saved.keys().all(|key| key.starts_with(WITNESS)) {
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
