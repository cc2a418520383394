//! A system file's TOML, as tables of texts that each know their line.

use std::path::Path;

use toml::de::{DeTable, DeValue};

use crate::{
    error::Error,
    text::{FileError, fold, line_at, list, quoted, suggest},
};

/// One `key = value`. A number or a date that has no quotation marks is taken as it is written.
#[derive(Clone, Debug)]
pub struct Entry {
    /// Folded, with `_` between its words.
    pub key: String,
    pub typed: String,
    pub text: String,
    pub line: usize,
}

/// The top of the file has no name.
#[derive(Clone, Debug, Default)]
pub struct Section {
    pub name: String,
    pub line: usize,
    pub entries: Vec<Entry>,
}

/// What is wrong, and on which line.
pub type Fault = (usize, Error);

impl Entry {
    pub fn new(typed: &str, text: String, line: usize) -> Self {
        Self { key: fold(typed).replace([' ', '-'], "_"), typed: typed.into(), text, line }
    }

    pub fn fault(&self, cause: Error) -> Fault {
        (self.line, cause.of(crate::text::printable(&self.typed)))
    }

    pub fn read<T>(&self, parse: impl FnOnce(&str) -> Result<T, Error>) -> Result<T, Fault> {
        parse(self.text.trim()).map_err(|cause| self.fault(cause))
    }
}

impl Section {
    pub fn get(&self, key: &str) -> Option<&Entry> {
        self.entries.iter().find(|own| own.key == key)
    }
}

/// `"obr" is no key of [mars]. Perhaps orb? It has ...`
pub fn unknown(typed: &str, what: &str, known: &[String]) -> Error {
    let likely = list(suggest(typed, known.iter().map(String::as_str)).into_iter().take(3), "or");
    let likely = if likely.is_empty() { likely } else { format!(" Perhaps {likely}?") };
    let usual = known.iter().filter(|own| !own.ends_with("_epoch") && !own.ends_with("_motion"));
    error!(UnknownName, "{} is no {what}.{likely} There are {}", quoted(typed), list(usual, "and"))
}

fn unreadable(text: &str, error: &toml::de::Error) -> Fault {
    let line = error.span().map_or(1, |span| line_at(text, span.start));
    let value = text.lines().nth(line - 1).and_then(|own| own.split_once('=')).map(|own| own.1.trim());
    let remedy = match value {
        _ if error.message().contains("duplicate") => "keep one of the two",
        Some(value) if value.contains(['“', '”', '„', '‘', '’']) => "use straight quotation marks",
        Some(value) if !value.starts_with(['"', '\'']) => "put the figure in quotation marks, as \"307;14,59\"",
        _ => "write it as key = \"figure\"",
    };
    (line, invalid!("{}; {remedy}", error.message().replace('\n', ", ")))
}

fn section(name: &str, line: usize, table: &DeTable, text: &str, all: &mut Vec<Section>) -> Result<(), Fault> {
    let at = all.len();
    if !name.is_empty() && all.iter().any(|own| own.name == fold(name)) {
        return Err((line, invalid!("{} is there twice; join the two", quoted(name))));
    }
    all.push(Section { name: fold(name), line, entries: Vec::new() });
    for (key, value) in table {
        let (typed, line) = (key.get_ref().to_string(), line_at(text, key.span().start));
        let entry = |text: String| Entry::new(&typed, text, line);
        let written = text.get(value.span()).unwrap_or_default();
        let entry = match value.get_ref() {
            DeValue::Table(own) if at == 0 => {
                section(&typed, line, own, text, all)?;
                continue;
            }
            DeValue::String(own) => entry(own.to_string()),
            DeValue::Float(own) => entry(own.as_str().parse::<f64>().map_or(written.into(), |own| own.to_string())),
            DeValue::Integer(_) => entry(written.replace('_', "")),
            DeValue::Datetime(_) => entry(written.replace('T', " ")),
            _ if name == "tables" => {
                return Err((line, "put the table's id in quotation marks, as \"tycho.sun\"".into()));
            }
            _ => return Err(entry(String::new()).fault("it takes one figure or one text, in quotation marks".into())),
        };
        if let Some(first) = all[at].get(&entry.key) {
            return Err(entry.fault(invalid!("it is on line {} too; keep one of the two", first.line)));
        }
        all[at].entries.push(entry);
    }
    all[at].entries.sort_by_key(|own| own.line);
    Ok(())
}

/// The top first.
pub fn read(text: &str) -> Result<Vec<Section>, Fault> {
    let table = DeTable::parse(text).map_err(|error| unreadable(text, &error))?;
    let mut all = Vec::new();
    section("", 1, table.get_ref(), text, &mut all)?;
    Ok(all)
}

pub fn in_file(path: &Path, (line, cause): Fault) -> Error {
    FileError::new(path, Some(line), cause).into()
}
