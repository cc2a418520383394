//! A witness as a session carries it, so that the session works where the file is not.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::{
    error::Error,
    sexagesimal::{Notation, Ratio, Unit, Value},
    table::{Table, Witness},
    text::{from_home, printable},
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Carried {
    pub table: String,
    /// Where it was read from, as the calculations name it.
    pub file: String,
    /// What was said of it then.
    pub caveat: String,
    /// A line of the columns' ids, and then one for each row of the table. A cell that the witness lacks is empty.
    pub cells: String,
}

fn ids(table: &Table) -> impl Iterator<Item = &str> {
    table.headings.iter().map(|heading| heading.id.as_str())
}

impl Carried {
    pub fn of(table: &Table) -> Option<Self> {
        let mut rows = vec![vec![String::new(); table.columns()]; table.rows()];
        for ((row, column), figure) in table.witnessed() {
            let places = Value::places_needed(figure);
            rows[row][column] = Value::new(figure, Unit::Ratio, places).figure(Notation::Sexagesimal);
        }
        let line = |(row, cells): (usize, Vec<String>)| {
            format!("{} | {}", table.label(row), cells.join(" | ")).trim_end_matches([' ', '|']).to_owned() + "\n"
        };
        let head = format!("{} | {}\n", table.argument_name(), Vec::from_iter(ids(table)).join(" | "));
        let Witness { path, caveat, .. } = table.witness.as_ref()?;
        let cells = [head].into_iter().chain(rows.into_iter().enumerate().map(line)).collect();
        Some(Self { table: table.id().into(), file: path.display().to_string(), caveat: caveat.clone(), cells })
    }

    pub fn stands_for(&self, table: &str, path: &Path) -> bool {
        let whole = |path: PathBuf| std::path::absolute(&path).unwrap_or(path);
        self.table == table && whole(from_home(&self.file)) == whole(path.into())
    }

    /// Laid over `ours`.
    pub fn over(&self, ours: &Table, path: &Path) -> Result<Table, Error> {
        let damaged = |at: &str| {
            error!(
                BadFile,
                "the session's copy of {} is damaged at {}; mend it, or give the file",
                ours.id(),
                printable(at)
            )
        };
        let mut lines = self.cells.lines().filter(|line| !line.trim().is_empty());
        if lines.next().is_none_or(|head| head.split('|').skip(1).map(str::trim).ne(ids(ours))) {
            return Err(damaged("its headings"));
        }
        let mut cells = Vec::new();
        for row in 0..ours.rows() {
            let (label, mut own) = (ours.label(row), lines.next().unwrap_or_default().split('|').map(str::trim));
            let in_row = || damaged(&format!("row {label}"));
            if own.next() != Some(&label) {
                return Err(in_row());
            }
            for (column, text) in own.enumerate().filter(|(_, text)| !text.is_empty()) {
                let figure = text.parse().ok().and_then(Ratio::from_exact);
                let figure = figure.filter(|own| column < ours.columns() && own.abs() < Ratio::whole(100_000_000));
                cells.push(((row, column), figure.ok_or_else(in_row)?));
            }
        }
        let name = printable(self.file.rsplit(['/', '\\']).next().unwrap_or_default());
        const CARRIED: &str = " The file is not here, so the session's own copy of it is used.";
        let caveat = printable(self.caveat.trim_end_matches(CARRIED)) + CARRIED;
        let witness =
            Witness { path: path.into(), mark: format!("witness {name}"), name, caveat, laid_over: ours.provenance };
        Ok(ours.overlaid(witness, cells))
    }
}
